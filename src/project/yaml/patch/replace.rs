//! Putting a new value in the place of an old one.

use super::{Parent, Patcher, Place};
use crate::project::Node;
use crate::project::yaml::outline::{Id, Item, Kind};
use crate::project::yaml::quoting::{self, Context};
use crate::project::yaml::write;

fn brackets(item: Item) -> &'static str {
    if item.kind.is_list() { "[]" } else { "{}" }
}

impl Patcher<'_> {
    /// The value's own anchor stays, as do the comments around it.
    pub(super) fn replace(&mut self, id: Id, new: &Node, place: Place) {
        let (source, item) = (self.source, self.outline.items[id]);
        self.forget(id + 1..item.after());
        if let Some(tag) = self.outline.tags.get(&id) {
            self.splice(tag.clone(), "");
        }
        if place.parent == Parent::Document && item.kind == Kind::Empty {
            let at = if source.opens_line(item.start()) { item.start() } else { source.next_line(item.start()) };
            return self.splice(at..at, source.localise(write::write(new), at));
        }
        let is_commented_blank =
            item.after() == id + 1 && item.kind.is_collection() && source.0[item.span()].contains('#');
        if is_commented_blank
            && matches!((item.kind, new), (Kind::FlowList, Node::List(_)) | (Kind::FlowMap, Node::Map(_)))
        {
            let (text, inside) = (write::inline(new, place.context), item.start() + 1);
            let space = if source.0[inside..].starts_with('#') { " " } else { "" };
            return self.splice(inside..inside, [&text[1..text.len() - 1], space].concat());
        }
        if let (Parent::Block { column }, Some(key)) = (place.parent, place.key)
            && !item.kind.is_block_collection()
            && item.kind != Kind::BlockText
            && write::is_block(key, new, column)
        {
            let (mut lines, below) = (String::new(), source.next_line(item.end()));
            self.layout.block(&mut lines, key, new, column);
            let space = if source.0[item.end()..].starts_with('#') { " " } else { "" };
            self.splice(source.before_spaces(item.start())..item.end(), space);
            return self.splice(below..below, source.localise(lines, item.end()));
        }
        let mut text = self.spelling(id, new, place);
        match item.kind {
            Kind::BlockList | Kind::BlockMap if place.parent != Parent::Document && source.opens_line(item.start()) => {
                self.splice(item.head()..item.head(), format!(" {text}"));
                for entry in self.outline.entries(id) {
                    self.splice(self.own_lines(entry, source.column(item.start())), "");
                }
            }
            Kind::FlowList | Kind::FlowMap if text == brackets(item) && self.has_comment_lines(id) => {
                self.outline.entries(id).for_each(|entry| self.remove_flow_entry(entry));
            }
            Kind::BlockText => self.replace_block_text(item, new, text),
            _ => {
                // A value needs a space after a colon or anchor, unless it is JSON's, and one before a comment.
                let before = &source.0[..item.start()];
                let after_colon = before.ends_with(':') && place.context != Context::Json;
                if after_colon || (item.kind == Kind::Empty && !before.ends_with([' ', '[', ','])) {
                    text.insert(0, ' ');
                }
                if source.0[item.end()..].starts_with('#') {
                    text.push(' ');
                }
                self.splice(item.span(), text);
            }
        }
    }

    /// Whether a comment stands between the entries of a flow collection, other than at the end of one's line.
    fn has_comment_lines(&self, id: Id) -> bool {
        let (item, mut from) = (self.outline.items[id], None);
        let spans = self.outline.entries(id).map(|entry| self.entry_span(entry));
        spans.chain(std::iter::once(item.end()..item.end())).any(|span| {
            let between = &self.source.0[from.unwrap_or(item.start())..span.start];
            let own_line = usize::from(from.replace(span.end).is_some());
            between.split(['\n', '\r']).skip(own_line).any(|line| line.contains('#'))
        })
    }

    fn spelling(&self, id: Id, new: &Node, place: Place) -> String {
        let item = self.outline.items[id];
        if let Parent::Flow { id: parent } = place.parent
            && place.context == Context::Json
            && new.as_str().is_none()
            && let Some(step) = self.spread_step(parent)
        {
            let mut text = String::new();
            write::spread(&mut text, new, place.context, self.source.margin(item.start()), step);
            return self.source.localise(text, item.start());
        }
        self.inline_like(id, new, place.context)
    }

    /// One line for `value`, quoted as the item `model` is where that can be done.
    pub(super) fn inline_like(&self, model: Id, value: &Node, context: Context) -> String {
        match (self.outline.items[model].kind, value.as_str()) {
            (Kind::DoubleQuoted, Some(_)) if context == Context::Json => write::inline(value, context),
            (Kind::DoubleQuoted, Some(text)) => write::inline(&Node::text(text), Context::Json),
            (Kind::SingleQuoted, Some(text)) if !text.contains(quoting::is_escaped) => {
                format!("'{}'", text.replace('\'', "''"))
            }
            _ => write::inline(value, context),
        }
    }

    /// Keeps the `|` or `>` if the new text suits it, and the comment after it in any case.
    fn replace_block_text(&mut self, item: Item, new: &Node, inline: String) {
        let source = self.source;
        let old = &source.0[item.span()];
        let header_end = item.end().min(source.line_end(item.start()));
        let header = &source.0[item.start()..header_end];
        let comment = header.trim_start_matches(['|', '>', '+', '-']);
        let text = new.as_str().unwrap_or_default();
        let body = text.strip_suffix('\n').unwrap_or(text);
        // The file's last line may have no line end for a block to keep.
        let may_lose_line_end = body != text && source.next_line(item.end()) == source.0.len();
        let suits = header_end < item.end()
            && !may_lose_line_end
            && !comment.starts_with(|c: char| c.is_ascii_digit())
            && !body.is_empty()
            && body.trim() == body
            && !body.contains(|c| c != '\n' && quoting::is_escaped(c));
        if !suits {
            let comment = comment.trim_start_matches(|c: char| c.is_ascii_digit() || c == '+' || c == '-');
            let space = if comment.starts_with('#') || source.0[item.end()..].starts_with('#') { " " } else { "" };
            return self.splice(item.span(), format!("{inline}{space}{comment}"));
        }
        let first_line = old[header.len()..].split(['\n', '\r']).find(|line| !line.trim_matches(' ').is_empty());
        let margin = first_line.map_or("", |line| &line[..line.len() - line.trim_start_matches(' ').len()]);
        let sign = if body.contains('\n') { "|" } else { &header[..1] };
        let mut block = format!("{sign}{}{comment}", if body == text { "-" } else { "" });
        for line in body.split('\n') {
            block.extend(["\n", if line.is_empty() { "" } else { margin }, line]);
        }
        self.splice(item.span(), source.localise(block, item.start()));
    }
}
