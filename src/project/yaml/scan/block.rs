//! Lists and maps that are laid out by indentation.

use super::{Fault, Kind, Prefix, Scanned, Scanner, is_blank, is_break, is_space};
use crate::text::quoted;

/// What introduces a value.
#[derive(Clone, Copy, PartialEq)]
pub enum After {
    Key,
    Dash,
    /// The `?` or `:` of an explicit key, or the start of the document.
    Indicator,
}

const INDENTATION: &str =
    "this line is not indented like its neighbours; line it up with them, or end the line above with `:`";

impl<'a> Scanner<'a> {
    /// A value inside a collection whose entries stand at column `parent`. Gives the offset of its end.
    pub(super) fn block_value(&mut self, lead: usize, parent: isize, after: After) -> Scanned<usize> {
        let id = self.outline.items.len();
        let prefix = self.prefix(lead);
        self.block_content(prefix, parent, after)?;
        Ok(self.outline.items[id].end())
    }

    fn block_content(&mut self, mut prefix: Prefix<'a>, parent: isize, after: After) -> Scanned {
        loop {
            self.skip()?;
            let dash = self.is_indicator(self.at, b'-');
            // A list may stand at the same column as its key.
            let least = if dash && after != After::Dash { parent } else { parent + 1 };
            if self.at_end() || (self.opens_line() && self.column() < least) {
                return self.empty(prefix);
            }
            if self.opens_line() || (after != After::Key && prefix.is_bare()) {
                if dash {
                    return self.block_list(prefix);
                }
                if self.is_indicator(self.at, b'?') || self.key_ahead() {
                    return self.block_map(prefix);
                }
            }
            if !self.property(&mut prefix)? {
                break;
            }
        }
        match self.byte(self.at) {
            b'|' | b'>' => self.block_text(prefix, parent),
            _ => self.inline_value(prefix, Some(parent)),
        }
    }

    /// Whether this line goes on with a key and its colon.
    fn key_ahead(&self) -> bool {
        let mut at = self.at;
        while matches!(self.byte(at), b'&' | b'!') {
            at = self.run(self.run(at, |byte| !is_blank(byte)), is_space);
        }
        let end = match self.byte(at) {
            b'[' | b'{' | b'#' | b'|' | b'>' => None,
            b'"' | b'\'' => self.quoted_end(at).filter(|&end| !self.spans_lines(at..end)),
            b'*' => Some(self.name_end(at)),
            _ => Some(self.plain_line_end(at)),
        };
        end.is_some_and(|end| self.is_indicator(self.run(end, is_space), b':'))
    }

    fn block_list(&mut self, prefix: Prefix<'a>) -> Scanned {
        let column = self.column();
        let id = self.open(Kind::BlockList, prefix)?;
        loop {
            self.at += 1;
            let end = self.block_value(self.at - 1, column, After::Dash)?;
            if !(self.next_entry(column)? && self.is_indicator(self.at, b'-')) {
                self.close(id, end);
                return Ok(());
            }
        }
    }

    fn block_map(&mut self, prefix: Prefix<'a>) -> Scanned {
        let column = self.column();
        let id = self.open(Kind::BlockMap, prefix)?;
        loop {
            let end = match self.is_indicator(self.at, b'?') {
                true => self.explicit_entry(column)?,
                false => self.simple_entry(column)?,
            };
            if !self.next_entry(column)? {
                self.close(id, end);
                return Ok(());
            }
        }
    }

    fn simple_entry(&mut self, column: isize) -> Scanned<usize> {
        let (key, mut prefix) = (self.outline.items.len(), self.prefix(self.at));
        if self.is_indicator(self.at, b'-') {
            return Err(Fault::new(self.at, "this list entry stands among keys; line its `-` up with its list's"));
        }
        while self.property(&mut prefix)? {
            self.at = self.run(self.at, is_space);
        }
        if is_break(self.byte(self.at)) || matches!(self.byte(self.at), b'#' | b'[' | b'{' | b']' | b'}') {
            return Err(self.not_an_entry(prefix.lead));
        }
        let lead = prefix.lead;
        self.inline_value(prefix, None)?;
        self.accept_key(key)?;
        self.at = self.run(self.at, is_space);
        if !self.is_indicator(self.at, b':') {
            return Err(self.not_an_entry(lead));
        }
        self.at += 1;
        self.block_value(self.at, column, After::Key)
    }

    fn explicit_entry(&mut self, column: isize) -> Scanned<usize> {
        let key = self.outline.items.len();
        self.at += 1;
        self.block_value(self.at - 1, column, After::Indicator)?;
        self.accept_key(key)?;
        if self.next_entry(column)? && self.is_indicator(self.at, b':') {
            self.at += 1;
            return self.block_value(self.at, column, After::Indicator);
        }
        self.missing_value()?;
        Ok(self.last_end())
    }

    /// Moves to the next token, and tells whether it stands at `column`.
    fn next_entry(&mut self, column: isize) -> Scanned<bool> {
        self.skip()?;
        if self.at_end() {
            return Ok(false);
        }
        if !self.opens_line() || self.column() > column {
            return Err(self.stray());
        }
        Ok(self.column() == column)
    }

    fn rest_of_line(&self, from: usize) -> String {
        quoted(&self.text[from..self.run(from, |byte| !is_break(byte))])
    }

    fn not_an_entry(&self, at: usize) -> Fault {
        let cure = "write a colon and a space after the key, or start a comment with `#`";
        Fault::new(at, format!("{} is not `key: value`; {cure}", self.rest_of_line(at)))
    }

    /// Explains a token that belongs to nothing.
    pub(super) fn stray(&self) -> Fault {
        let rest = self.rest_of_line(self.at);
        let last = self.outline.items.last().filter(|last| last.kind == Kind::Plain && self.byte(self.at) == b':');
        let message = match last {
            _ if self.opens_line() => INDENTATION.into(),
            Some(text) if self.spans_lines(text.span()) => {
                let key = self.outline.items.iter().nth_back(1);
                if key.is_none_or(|key| key.kind.is_collection() || self.spans_lines(key.end()..text.start())) {
                    return self.not_an_entry(text.start());
                }
                INDENTATION.into()
            }
            Some(text) => {
                format!("{} has a colon that reads as a key's; put it in quotes", self.rest_of_line(text.start()))
            }
            None if matches!(self.byte(self.at), b']' | b'}') => format!("{rest} closes nothing; remove the bracket"),
            None => format!(
                "{rest} follows a finished value; remove it, or put the whole value in single quotes \
                 (a single quote inside them is written twice)"
            ),
        };
        Fault::new(self.at, message)
    }
}
