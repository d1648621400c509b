//! Adding and removing the lines of an indented list or map.

use super::align::Gap;
use super::source::Source;
use super::{Collection, Patcher};
use crate::project::Node;
use crate::project::yaml::outline::{Entry, Id, Kind, Outline};
use crate::project::yaml::quoting::Context;
use crate::project::yaml::write::{self, Layout};
use std::ops::Range;

/// How the text indents its blocks, judged by the first of each kind.
pub fn layout(outline: &Outline) -> Layout {
    const SAMPLE: usize = 2000;
    let (source, items) = (Source(outline.text), &outline.items);
    let maps = || (0..items.len().min(SAMPLE)).filter(|&id| items[id].kind == Kind::BlockMap);
    let step_to = |kind: Kind| {
        maps().find_map(|map| {
            let value = outline.entries(map).map(|entry| items[entry.value]).find(|value| value.kind == kind)?;
            source.column(value.start()).checked_sub(source.column(items[map].start()))
        })
    };
    let list_step = step_to(Kind::BlockList);
    let map_step = step_to(Kind::BlockMap).or(list_step).filter(|&step| step > 0).unwrap_or(2);
    Layout { map_step, list_step: list_step.unwrap_or(map_step), ..Layout::default() }
}

impl Patcher<'_> {
    pub(super) fn block_entries(&mut self, collection: &Collection, column: usize) {
        for gap in &collection.plan.gaps {
            if !gap.removed.is_empty() || !gap.added.is_empty() {
                self.block_gap(collection, gap, column);
            }
            if let Some(kept) = gap.next {
                self.entry(collection, kept.old, kept.new);
            }
        }
    }

    fn block_gap(&mut self, collection: &Collection, gap: &Gap, column: usize) {
        let written = &collection.written;
        let mut cuts = Vec::new();
        for index in gap.removed.clone() {
            self.forget_entry(written[index]);
            let moves = collection.plan.is_moved(index);
            let lines = self.own_lines(written[index], column);
            cuts.push(if moves { self.heading(collection, index).min(lines.start) } else { lines.start }..lines.end);
        }
        let mut added = self.added_lines(collection, gap, column);
        let first = self.entry_span(written[0]).start;
        if gap.previous.is_some() || self.source.opens_line(first) {
            let at = match gap.previous {
                Some(previous) => self.own_lines(written[previous], column).end,
                None => cuts.first().map_or_else(|| self.heading(collection, 0), |cut| cut.start),
            };
            self.splice(at..at, added);
        } else if !added.is_empty() {
            // The first entry shares its line with a dash, which now leads the added lines.
            added.drain(..added.bytes().take(column).take_while(|&byte| byte == b' ').count());
            if cuts.is_empty() {
                added.push_str(&" ".repeat(column));
            }
            self.splice(first..first, added);
        } else if let Some(next) = gap.next.map(|kept| self.entry_span(written[kept.old]).start) {
            let adjoin = cuts.windows(2).all(|pair| pair[0].end == pair[1].start);
            if adjoin && cuts.last().is_some_and(|cut| cut.end + column == next) {
                return self.splice(first..next, "");
            }
            self.splice(first..first, self.source.line_break(first));
        }
        cuts.into_iter().for_each(|cut| self.splice(cut, ""));
    }

    /// An entry's lines, with the comments below it that are indented as part of it.
    /// They start at the entry itself if a dash leads its line.
    pub(super) fn own_lines(&self, entry: Entry, column: usize) -> Range<usize> {
        let (source, span) = (self.source, self.entry_span(entry));
        let mut end = source.next_line(span.end);
        let mut line = end;
        while line < source.0.len() && source.closes_line(line) {
            let is_comment = source.is_comment(line);
            if is_comment && source.margin(line).len() <= column {
                break;
            }
            line = source.next_line(line);
            end = if is_comment { line } else { end };
        }
        (if source.opens_line(span.start) { source.line_start(span.start) } else { span.start })..end
    }

    /// Where the written entry `index` starts, with the comments directly above it.
    fn heading(&self, collection: &Collection, index: usize) -> usize {
        let start = self.entry_span(collection.written[index]).start;
        let floor = match index.checked_sub(1) {
            _ if !self.source.opens_line(start) => return start,
            Some(previous) => self.own_lines(collection.written[previous], self.source.column(start)).end,
            // What stands above a document's first key is about the whole file.
            None if collection.id == 0 => start,
            None => self.outline.items[collection.id].head(),
        };
        self.source.comments_above(start, floor)
    }

    fn added_lines(&mut self, collection: &Collection, gap: &Gap, column: usize) -> String {
        let mut out = String::new();
        if gap.added.is_empty() {
            return out;
        }
        let neighbour = gap.previous.unwrap_or(0);
        let model = collection.written[neighbour];
        let line_break = self.source.line_break(self.entry_span(model).end);
        let is_list = self.outline.items[collection.id].kind.is_list();
        let spacing = if is_list && self.is_spaced(collection, neighbour) { line_break } else { "" };
        for new in gap.added.clone() {
            let value = collection.new[new];
            let lines = if let Some(old) = collection.plan.moved_from[new] {
                let range = self.heading(collection, old)..self.own_lines(collection.written[old], column).end;
                let margin = if self.source.column(range.start) > 0 { column } else { 0 };
                " ".repeat(margin) + &self.moved_entry(collection, old, new, range)
            } else {
                let mut lines = String::new();
                match value.key {
                    Some(key) => self.map_entry_like(&mut lines, model.value, key, value.node, column),
                    None => self.list_entry_like(&mut lines, model.value, collection.name, value.node, column),
                }
                lines.replace('\n', line_break)
            };
            // A moved entry leaves its blank lines behind, so it needs no new ones.
            let spacing = if collection.plan.moved_from[new].is_some() { "" } else { spacing };
            out.extend(if gap.previous.is_some() { [spacing, &lines] } else { [&lines, spacing] });
        }
        out
    }

    /// Whether blank lines part the entries around `index`.
    fn is_spaced(&self, collection: &Collection, index: usize) -> bool {
        let index = index.max(1);
        let is_parted = |index: usize| {
            self.source.previous_line(self.heading(collection, index)).is_some_and(|line| self.source.is_blank(line))
        };
        index < collection.written.len() && is_parted(index) && (index == 1 || is_parted(index - 1))
    }

    fn map_entry_like(&self, out: &mut String, model: Id, key: &str, value: &Node, column: usize) {
        if self.outline.items[model].kind == Kind::BlockMap && !value.entries().is_empty() {
            write::block_key(out, key, column);
            out.push('\n');
            self.layout.block(out, key, value, column);
        } else {
            self.layout.map_entry(out, key, value, column);
        }
    }

    fn list_entry_like(&self, out: &mut String, model: Id, list: &str, value: &Node, column: usize) {
        let item = self.outline.items[model];
        let to_value = self.source.after_spaces(item.lead() + 1) - item.lead();
        let dash_step = if self.source.closes_line(item.lead() + 1) { 2 } else { to_value };
        let layout = Layout { dash_step, ..self.layout };
        let is_json = item.kind == Kind::FlowMap && self.flow_context(model) == Context::Json;
        if item.kind == Kind::BlockMap || (item.kind != Kind::FlowMap && write::is_block_entry(list, value, column)) {
            layout.block_list_entry(out, value, column);
        } else {
            let context = if is_json { Context::Json } else { Context::Block };
            layout.inline_list_entry(out, &self.inline_like(model, value, context), column);
        }
    }
}
