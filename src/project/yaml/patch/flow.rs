//! Adding and removing the entries, and commas, between brackets or braces.

use super::align::Gap;
use super::{Collection, Patcher};
use crate::project::yaml::outline::{Entry, Id};
use crate::project::yaml::write;
use std::ops::Range;

impl Patcher<'_> {
    pub(super) fn flow_entries(&mut self, collection: &Collection) {
        // Where no comma has a space, a new one with a space would make the others look like decimal commas.
        let mut commas = collection.written.iter().filter_map(|&entry| self.comma(entry)).peekable();
        let is_tight = commas.peek().is_some()
            && commas.clone().any(|comma| !self.source.0[comma + 1..].starts_with(char::is_whitespace))
            && commas
                .all(|comma| self.source.closes_line(comma + 1) || self.source.after_spaces(comma + 1) == comma + 1);
        for gap in &collection.plan.gaps {
            if !gap.removed.is_empty() || !gap.added.is_empty() {
                self.flow_gap(collection, gap, if is_tight { "," } else { ", " });
            }
            if let Some(kept) = gap.next {
                self.entry(collection, kept.old, kept.new);
            }
        }
    }

    fn flow_gap(&mut self, collection: &Collection, gap: &Gap, separator: &str) {
        let (source, written) = (self.source, &collection.written);
        let model = written[gap.previous.unwrap_or(0)];
        let span = self.entry_span(model);
        gap.removed.clone().for_each(|index| self.forget_entry(written[index]));
        let added: Vec<_> = gap.added.clone().map(|new| self.flow_entry(collection, model, new)).collect();
        let ends_with_comma = gap.next.is_some() || self.comma(written[written.len() - 1]).is_some();
        let mut previous_needs_comma = ends_with_comma;
        // A comma may not touch the colon of a key whose value is, and stays, empty.
        let is_edited = self.splices.last().is_some_and(|splice| splice.range.end == span.end);
        if gap.previous.is_some() && !added.is_empty() && !is_edited && source.0[..span.end].ends_with(':') {
            self.splice(span.end..span.end, " ");
        }
        if let Some(lines) = self.flow_lines(model).filter(|_| !added.is_empty()) {
            let (margin, line_break) = (source.margin(span.start), source.line_break(span.end));
            let mut text = String::new();
            for (index, entry) in added.iter().enumerate() {
                let comma = if ends_with_comma || index + 1 < added.len() { "," } else { "" };
                text.extend([margin, entry, comma, line_break]);
            }
            let at = if gap.previous.is_some() { lines.end } else { lines.start };
            self.splice(at..at, text);
            previous_needs_comma = true;
        } else if gap.previous.is_some() {
            self.splice(span.end..span.end, added.iter().flat_map(|entry| [separator, entry]).collect::<String>());
        } else if !added.is_empty() {
            let last = if gap.next.is_some() { separator } else { "" };
            self.splice(span.start..span.start, added.join(separator) + last);
        }
        match gap.previous.map(|_| self.comma(model)) {
            Some(None) if previous_needs_comma => self.splice(span.end..span.end, ","),
            Some(Some(comma)) if !previous_needs_comma => self.remove_comma(comma),
            _ => {}
        }
        gap.removed.clone().for_each(|index| self.remove_flow_entry(written[index]));
    }

    pub(super) fn remove_flow_entry(&mut self, entry: Entry) {
        if let Some(lines) = self.flow_lines(entry) {
            return self.splice(lines, "");
        }
        self.splice(self.entry_span(entry), "");
        if let Some(comma) = self.comma(entry) {
            self.remove_comma(comma);
        }
    }

    fn remove_comma(&mut self, comma: usize) {
        let end = if self.source.closes_line(comma + 1) { comma + 1 } else { self.source.after_spaces(comma + 1) };
        self.splice(comma..end, "");
    }

    fn comma(&self, entry: Entry) -> Option<usize> {
        Some(self.source.next_token(self.entry_span(entry).end)).filter(|&at| self.source.0[at..].starts_with(','))
    }

    /// The entry's lines, if it shares them with nothing but its comma and a comment.
    fn flow_lines(&self, entry: Entry) -> Option<Range<usize>> {
        let (source, span) = (self.source, self.entry_span(entry));
        let end = match self.comma(entry) {
            Some(comma) if comma == source.after_spaces(span.end) => comma + 1,
            Some(_) => return None,
            None => span.end,
        };
        (source.opens_line(span.start) && source.closes_line(end))
            .then(|| source.line_start(span.start)..source.next_line(end))
    }

    /// The text of the entry `new`, in the style of `model`.
    fn flow_entry(&mut self, collection: &Collection, model: Entry, new: usize) -> String {
        if let Some(old) = collection.plan.moved_from[new] {
            let moved = self.moved_entry(collection, old, new, self.entry_span(collection.written[old]));
            return if moved.ends_with(':') { moved + " " } else { moved };
        }
        let (value, mut out) = (collection.new[new], String::new());
        if let Some(key) = value.key {
            write::flow_key(&mut out, key, collection.context);
        }
        let is_spread = match self.outline.items[model.value].kind.is_collection() {
            true => self.spread_step(model.value).is_some(),
            false => true,
        };
        let start = self.entry_span(model).start;
        match self.spread_step(collection.id).filter(|_| is_spread && self.source.opens_line(start)) {
            Some(step) => write::spread(&mut out, value.node, collection.context, self.source.margin(start), step),
            None => out.push_str(&self.inline_like(model.value, value.node, collection.context)),
        }
        self.source.localise(out, start)
    }

    /// How far the entries of the flow collection `id` are indented, if they start below its bracket.
    pub(super) fn spread_step(&self, id: Id) -> Option<&str> {
        let first = self.outline.items[self.outline.children(id).next()?].lead();
        let inner = self.source.opens_line(first).then(|| self.source.margin(first))?;
        Some(inner.strip_prefix(self.source.margin(self.outline.items[id].start())).unwrap_or("  "))
    }
}
