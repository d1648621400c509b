//! Questions about the lines around an offset.

const BREAKS: [char; 2] = ['\n', '\r'];
const SPACES: [char; 2] = [' ', '\t'];

#[derive(Clone, Copy)]
pub struct Source<'a>(pub &'a str);

impl<'a> Source<'a> {
    pub fn line_start(self, at: usize) -> usize {
        self.0[..at].rfind(BREAKS).map_or(0, |end| end + 1)
    }

    /// Before the line break.
    pub fn line_end(self, at: usize) -> usize {
        self.0[at..].find(BREAKS).map_or(self.0.len(), |length| at + length)
    }

    pub fn next_line(self, at: usize) -> usize {
        let end = self.line_end(at);
        if self.0[end..].starts_with("\r\n") { end + 2 } else { self.0.len().min(end + 1) }
    }

    /// The start of the line above the one that starts at `line`.
    pub fn previous_line(self, line: usize) -> Option<usize> {
        let above = &self.0[..line];
        Some(self.line_start(above.strip_suffix("\r\n").or_else(|| above.strip_suffix(BREAKS))?.len()))
    }

    pub fn column(self, at: usize) -> usize {
        at - self.line_start(at)
    }

    pub fn after_spaces(self, at: usize) -> usize {
        self.0.len() - self.0[at..].trim_start_matches(SPACES).len()
    }

    pub fn before_spaces(self, at: usize) -> usize {
        self.0[..at].trim_end_matches(SPACES).len()
    }

    /// The indentation of the line that holds `at`.
    pub fn margin(self, at: usize) -> &'a str {
        let start = self.line_start(at);
        &self.0[start..self.after_spaces(start)]
    }

    pub fn opens_line(self, at: usize) -> bool {
        self.0[..self.before_spaces(at)].chars().next_back().is_none_or(|c| BREAKS.contains(&c))
    }

    /// Whether only spaces follow on the line.
    pub fn is_blank(self, at: usize) -> bool {
        self.0[self.after_spaces(at)..].chars().next().is_none_or(|c| BREAKS.contains(&c))
    }

    pub fn is_comment(self, at: usize) -> bool {
        self.0[self.after_spaces(at)..].starts_with('#')
    }

    /// Whether at most a comment follows on the line.
    pub fn closes_line(self, at: usize) -> bool {
        self.is_blank(at) || self.is_comment(at)
    }

    /// Past blanks and comments.
    pub fn next_token(self, mut at: usize) -> usize {
        while at < self.0.len() && self.closes_line(at) {
            at = self.next_line(at);
        }
        self.after_spaces(at)
    }

    /// The start of the comment lines directly above the line of `at`, none of them before `floor`.
    pub fn comments_above(self, at: usize, floor: usize) -> usize {
        let above = |&line: &usize| self.previous_line(line).filter(|&line| line >= floor && self.is_comment(line));
        std::iter::successors(Some(self.line_start(at)), above).last().unwrap_or(at)
    }

    /// How the line that holds `at` ends, or else the line above.
    pub fn line_break(self, at: usize) -> &'static str {
        let (above, rest) = self.0.split_at(self.line_end(at));
        let above = if rest.is_empty() { &above[..self.line_start(at)] } else { "" };
        if rest.starts_with("\r\n") || above.ends_with("\r\n") {
            "\r\n"
        } else if rest.starts_with('\r') || above.ends_with('\r') {
            "\r"
        } else {
            "\n"
        }
    }

    /// New text with the line ends that are in use at `at`.
    pub fn localise(self, text: String, at: usize) -> String {
        if text.contains('\n') { text.replace('\n', self.line_break(at)) } else { text }
    }
}
