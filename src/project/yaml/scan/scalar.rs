//! Where plain, quoted and block text ends.

use super::{END, Fault, Kind, Prefix, Scanned, Scanner, is_blank, is_break, is_space};

impl<'a> Scanner<'a> {
    /// Any value but a block. Plain text may go on over lines that are indented past `wraps_past`.
    pub(super) fn inline_value(&mut self, prefix: Prefix<'a>, wraps_past: Option<isize>) -> Scanned {
        let start = self.at;
        let kind = match self.byte(start) {
            b'[' | b'{' => return self.flow_collection(prefix),
            b'*' => return self.alias(prefix),
            b'"' => Kind::DoubleQuoted,
            b'\'' => Kind::SingleQuoted,
            b'-' if self.in_flow && self.opens_line() && is_blank(self.byte(start + 1)) => {
                let message = "a bracket or brace on this line is not closed; close it after its last entry";
                return Err(Fault::new(self.last_open_bracket(), message));
            }
            b'-' | b'?' | b':' if is_blank(self.byte(start + 1)) => return Err(self.reserved_start()),
            b'?' if self.in_flow => return Err(self.reserved_start()),
            b',' | b']' | b'}' | b'&' | b'!' | b'|' | b'>' | b'%' | b'@' | b'`' => return Err(self.reserved_start()),
            _ => Kind::Plain,
        };
        self.at = match (kind, wraps_past) {
            (Kind::Plain, Some(parent)) => self.plain_end(start, parent),
            (Kind::Plain, None) => self.plain_line_end(start),
            _ => self.quoted_end(start).ok_or_else(|| self.unclosed_quote(start))?,
        };
        self.leaf(kind, prefix, start..self.at)
    }

    fn last_open_bracket(&self) -> usize {
        self.outline.items.iter().rfind(|item| item.after == 0).map_or(self.at, |item| item.start())
    }

    pub(super) fn quoted_end(&self, start: usize) -> Option<usize> {
        let (quote, mut at) = (self.byte(start), start + 1);
        loop {
            match self.byte(at) {
                END => return None,
                b'\\' if quote == b'"' => at += 2,
                b'\'' if quote == b'\'' && self.byte(at + 1) == b'\'' => at += 2,
                byte if byte == quote => return Some(at + 1),
                _ => at += 1,
            }
        }
    }

    /// Where the plain text that starts at `start` ends on this line, without the spaces after it.
    pub(super) fn plain_line_end(&self, start: usize) -> usize {
        let (mut at, mut end) = (start, start);
        loop {
            match self.byte(at) {
                b'\n' | b'\r' | END => return end,
                b' ' | b'\t' => {}
                b'#' if at > end || at == start => return end,
                b':' if is_blank(self.byte(at + 1)) => return end,
                b',' | b'[' | b']' | b'{' | b'}' if self.in_flow => return end,
                _ => end = at + 1,
            }
            at += 1;
        }
    }

    fn plain_end(&self, start: usize, parent: isize) -> usize {
        let mut end = self.plain_line_end(start);
        while is_break(self.byte(self.run(end, is_space))) {
            let next = self.run(end, is_blank);
            let indentation = self.text.as_bytes()[..next].iter().rev().take_while(|&&byte| is_space(byte)).count();
            if (indentation as isize) <= parent || self.is_marker(next) {
                break;
            }
            match self.plain_line_end(next) {
                further if further > next && (self.in_flow || self.byte(next - indentation) != b'\t') => end = further,
                _ => break,
            }
        }
        end
    }

    /// Text under `|` or `>`. It ends with its last line that is not blank.
    pub(super) fn block_text(&mut self, prefix: Prefix<'a>, parent: isize) -> Scanned {
        let start = self.at;
        let mut end = self.run(start + 1, |byte| matches!(byte, b'+' | b'-' | b'1'..=b'9'));
        let after_header = self.byte(self.run(end, is_space));
        if !is_break(after_header) && after_header != b'#' {
            return Err(self.reserved_start());
        }
        let least = (parent + 1).max(1) as usize;
        let stated = self.text[start..end].bytes().find(u8::is_ascii_digit);
        let mut indentation = stated.map(|digit| parent.max(0) as usize + usize::from(digit - b'0'));
        let mut line_end = self.run(end, |byte| !is_break(byte));
        let mut deepest_blank = 0;
        self.at = line_end;
        while line_end < self.text.len() {
            let content = self.run(line_end + 1, |byte| byte == b' ');
            let spaces = content - (line_end + 1);
            line_end = self.run(content, |byte| !is_break(byte));
            // serde_yaml cannot find the indentation of a block that starts with a tab, so it is told.
            if indentation.is_none() && self.byte(content) == b'\t' && spaces >= least.max(deepest_blank) {
                let header = format!("{}{}", &self.text[start..=start], spaces - parent.max(0) as usize);
                self.stand_in(start..start + 1, header);
            }
            if content == line_end {
                deepest_blank = deepest_blank.max(spaces);
            } else if spaces >= *indentation.get_or_insert(spaces.max(least).max(deepest_blank)) {
                (end, self.at) = (line_end, line_end);
            } else {
                break;
            }
        }
        self.leaf(Kind::BlockText, prefix, start..end)
    }
}
