//! Lists in brackets and maps in braces.

use super::{Fault, Id, Kind, Prefix, Scanned, Scanner, is_blank, is_break, is_space};
use crate::project::yaml::outline::line_number;
use crate::text::quoted;

impl<'a> Scanner<'a> {
    pub(super) fn flow_collection(&mut self, prefix: Prefix<'a>) -> Scanned {
        let (kind, closer) = if self.byte(self.at) == b'[' { (Kind::FlowList, b']') } else { (Kind::FlowMap, b'}') };
        let id = self.open(kind, prefix)?;
        let was_in_flow = std::mem::replace(&mut self.in_flow, true);
        let (mut split_number, mut spaced_commas) = (None, false);
        self.at += 1;
        self.skip()?;
        while self.byte(self.at) != closer {
            if self.at_end() || matches!(self.byte(self.at), b',' | b']' | b'}') {
                return Err(self.unfinished(id, closer));
            }
            let first = self.outline.items.len();
            if kind == Kind::FlowMap { self.flow_entry().map(drop) } else { self.flow_list_entry() }?;
            self.skip()?;
            if self.byte(self.at) == b',' {
                let comma = self.at;
                self.at += 1;
                self.skip()?;
                if kind == Kind::FlowList {
                    spaced_commas |= self.at > comma + 1 && !self.opens_line() && self.byte(self.at) != closer;
                    split_number = split_number.or_else(|| self.splits_number(first, comma).then_some(first));
                }
            } else if self.byte(self.at) != closer {
                return Err(self.unfinished(id, closer));
            }
        }
        if let Some(number) = split_number.filter(|_| spaced_commas) {
            return Err(self.decimal_comma(number));
        }
        self.at += 1;
        self.in_flow = was_in_flow;
        self.close(id, self.at);
        Ok(())
    }

    /// Gives the offset of the value's end.
    fn flow_value(&mut self, lead: usize) -> Scanned<usize> {
        let (id, mut prefix) = (self.outline.items.len(), self.prefix(lead));
        self.skip()?;
        while self.property(&mut prefix)? {
            self.skip()?;
        }
        if self.at_end() || matches!(self.byte(self.at), b',' | b':' | b']' | b'}') {
            self.empty(prefix)?;
        } else {
            self.inline_value(prefix, Some(-1))?;
        }
        Ok(self.outline.items[id].end())
    }

    /// A key and its value. Gives the offset of the end.
    fn flow_entry(&mut self) -> Scanned<usize> {
        let (key, lead) = (self.outline.items.len(), self.at);
        if self.byte(lead) == b':' || (self.byte(lead) == b'?' && !is_blank(self.byte(lead + 1))) {
            return Err(self.reserved_start());
        }
        self.at += usize::from(self.byte(lead) == b'?');
        self.flow_value(lead)?;
        self.accept_key(key)?;
        self.skip()?;
        if self.byte(self.at) == b':' {
            self.at += 1;
            return self.flow_value(self.at);
        }
        self.missing_value()?;
        Ok(self.last_end())
    }

    fn flow_list_entry(&mut self) -> Scanned {
        let (id, lead) = (self.outline.items.len(), self.at);
        if !matches!(self.byte(lead), b'?' | b':') {
            let end = self.flow_value(lead)?;
            if self.byte(self.run(end, is_space)) != b':' || self.spans_lines(lead..end) {
                return Ok(());
            }
            // It was a key: scan it again inside a map.
            self.accept_key(id)?;
            if self.outline.anchors.last() == Some(&id) || self.outline.tags.contains_key(&id) {
                return Err(Fault::new(lead, "this key and its value have no braces; put `{` and `}` around them"));
            }
            self.outline.items.truncate(id);
            self.outline.aliases.remove(&id);
            self.at = lead;
        }
        self.open(Kind::Pair, self.prefix(lead))?;
        let end = self.flow_entry()?;
        self.close(id, end);
        Ok(())
    }

    fn splits_number(&self, before: Id, comma: usize) -> bool {
        self.byte(comma - 1).is_ascii_digit()
            && self.byte(comma + 1).is_ascii_digit()
            && self.outline.items[before].kind == Kind::Plain
            && self
                .outline
                .source(before)
                .trim_start_matches(['-', '+'])
                .bytes()
                .all(|b| b.is_ascii_digit() || b == b'.')
    }

    fn decimal_comma(&self, number: Id) -> Fault {
        let span = self.outline.items[number].span();
        let written = &self.text[span.start..self.run(span.end + 1, |byte| byte.is_ascii_digit())];
        let message = format!(
            "{} looks like a number with a decimal comma, which splits it in two; write a decimal point and no \
             thousands separator, or put a space after the comma if these are two numbers",
            quoted(written)
        );
        Fault::new(span.start, message)
    }

    /// Explains why the collection `id` neither goes on nor ends here.
    fn unfinished(&self, id: Id, closer: u8) -> Fault {
        let start = self.outline.items[id].start();
        let (opener, closer, found) = (char::from(self.byte(start)), char::from(closer), self.byte(self.at));
        let hangs = is_break(self.byte(self.run(start + 1, is_space)));
        let after_text = self.outline.items.iter().rfind(|item| item.kind != Kind::Missing).filter(|item| {
            item.kind == Kind::Plain && self.run(item.end(), is_space) == self.at && !self.spans_lines(item.span())
        });
        if let (Some(text), b'[' | b'{') = (after_text, found) {
            let shown = quoted(&self.text[text.start()..=self.at]);
            let message = format!("the bracket in {shown} ends the text inside `{opener}{closer}`");
            return Fault::new(self.at, format!("{message}; put the whole text or path in double quotes"));
        }
        if self.at_end() || (!hangs && self.spans_lines(start..self.at)) {
            let cure = format!("add `{closer}` after its last entry, and a comma between entries");
            return Fault::new(start, format!("the `{opener}` on this line is not closed; {cure}"));
        }
        let opened = format!("the `{opener}` of line {}", line_number(self.text, start));
        let message = match found {
            b',' => "there is nothing before this comma; remove it, or add the missing value".into(),
            b']' | b'}' => format!("`{}` does not close {opened}; close it with `{closer}`", char::from(found)),
            b':' => "a value runs into a colon; add the comma before the next key, or put the text in quotes".into(),
            _ => format!("an entry has no comma after it; add one, or close {opened} with `{closer}`"),
        };
        Fault::new(self.at, message)
    }
}
