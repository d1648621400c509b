//! The one place that uses serde_yaml.
//!
//! Left to guess a value's type, it turns `601.010` into 601.01. Here the outline tells it what to expect,
//! so each scalar is read as text, and any disagreement between the two is an error.

use super::outline::{Fault, Id, Kind, Outline};
use super::{characters, quoting};
use crate::project::Node;
use compact_str::CompactString;
use serde::de::{self, Deserialize, DeserializeSeed, Deserializer, IgnoredAny, MapAccess, SeqAccess, Visitor};
use std::borrow::Cow;
use std::fmt;
use std::ops::Range;
use std::sync::Arc;

pub const TAB: &str = "this line is indented with a tab, which YAML forbids; indent with spaces";

/// What the outline says a text holds.
#[derive(Clone, Copy)]
pub struct Guide<'a> {
    pub outline: &'a Outline<'a>,
    /// For some lists, in order, the leading items that the text leaves out.
    pub omitted: &'a [Range<Id>],
}

impl<'a> Guide<'a> {
    /// Reads `text` as the item `id`. Aliases come out as `Null`. A fault's offset is into `text`.
    pub fn read_value(self, text: &str, id: Id) -> Result<Node, Fault> {
        let value = Value { guide: self, id };
        value.deserialize(serde_yaml::Deserializer::from_str(text)).map_err(|error| explain(text, &error))
    }

    /// Reads `text` as a list of the items `ids`.
    pub fn read_entries(self, text: &str, ids: Range<Id>) -> Result<Vec<Node>, Fault> {
        let entries = List { guide: self, ids };
        serde_yaml::Deserializer::from_str(text).deserialize_seq(entries).map_err(|error| explain(text, &error))
    }

    fn value(self, id: Id) -> Value<'a> {
        Value { guide: self, id }
    }
}

impl<'a> Outline<'a> {
    /// A key's text, as `parse` gives it.
    pub fn key(&self, id: Id) -> Cow<'a, str> {
        let id = self.resolve(id);
        let source = self.source(id);
        let is_quoted = matches!(self.items[id].kind, Kind::SingleQuoted | Kind::DoubleQuoted);
        let inside = if is_quoted { &source[1..source.len() - 1] } else { source };
        if !inside.contains(['\\', '\'', '\n', '\r']) {
            return inside.into();
        }
        let respelt = source.starts_with('"').then(|| characters::respell(source)).flatten();
        serde_yaml::from_str::<String>(respelt.as_deref().unwrap_or(source)).map_or(source.into(), Cow::Owned)
    }
}

/// Whether serde_yaml reads the text with no outline to guide it.
#[cfg(test)]
pub fn accepts(text: &str) -> bool {
    serde_yaml::from_str::<IgnoredAny>(text).is_ok()
}

struct Value<'a> {
    guide: Guide<'a>,
    id: Id,
}

impl<'de> DeserializeSeed<'de> for Value<'_> {
    type Value = Node;

    fn deserialize<D: Deserializer<'de>>(self, input: D) -> Result<Node, D::Error> {
        let Self { guide, id } = self;
        let item = guide.outline.items[id];
        if item.kind.is_list() {
            let omitted = guide.omitted.binary_search_by_key(&(id + 1), |ids| ids.start);
            let ids = omitted.map_or(id + 1, |at| guide.omitted[at].end)..item.after();
            return input.deserialize_seq(List { guide, ids }).map(|items| Node::List(Arc::new(items)));
        }
        if item.kind.is_map() {
            return input.deserialize_map(Map { guide, id });
        }
        Ok(match (Option::<Text>::deserialize(input)?, item.kind) {
            (None, _) | (_, Kind::Alias) => Node::Null,
            (Some(Text(text)), Kind::Plain) if quoting::resembles_another_type(&text) => Node::Literal(text),
            (Some(Text(text)), _) => Node::Text(text),
        })
    }
}

struct Text(CompactString);

impl<'de> Deserialize<'de> for Text {
    fn deserialize<D: Deserializer<'de>>(input: D) -> Result<Self, D::Error> {
        input.deserialize_str(Self(CompactString::default()))
    }
}

impl Visitor<'_> for Text {
    type Value = Self;

    fn expecting(&self, f: &mut fmt::Formatter) -> fmt::Result {
        f.write_str("text")
    }

    fn visit_str<E>(self, text: &str) -> Result<Self, E> {
        Ok(Self(text.into()))
    }
}

struct List<'a> {
    guide: Guide<'a>,
    ids: Range<Id>,
}

impl<'de> Visitor<'de> for List<'_> {
    type Value = Vec<Node>;

    fn expecting(&self, f: &mut fmt::Formatter) -> fmt::Result {
        f.write_str("a list")
    }

    fn visit_seq<A: SeqAccess<'de>>(self, mut input: A) -> Result<Vec<Node>, A::Error> {
        let ids = || self.guide.outline.siblings(self.ids.clone());
        let mut items = Vec::with_capacity(ids().count());
        for id in ids() {
            items.push(input.next_element_seed(self.guide.value(id))?.ok_or_else(mismatch)?);
        }
        input.next_element::<IgnoredAny>()?.map_or(Ok(items), |_| Err(mismatch()))
    }
}

struct Map<'a> {
    guide: Guide<'a>,
    id: Id,
}

impl<'de> Visitor<'de> for Map<'_> {
    type Value = Node;

    fn expecting(&self, f: &mut fmt::Formatter) -> fmt::Result {
        f.write_str("a map")
    }

    fn visit_map<A: MapAccess<'de>>(self, mut input: A) -> Result<Node, A::Error> {
        let outline = self.guide.outline;
        let mut entries = Vec::with_capacity(outline.entries(self.id).count());
        for entry in outline.entries(self.id) {
            let Text(key) = input.next_key()?.ok_or_else(mismatch)?;
            entries.push((key, input.next_value_seed(self.guide.value(entry.value))?));
        }
        input.next_key::<IgnoredAny>()?.map_or(Ok(Node::Map(Arc::new(entries))), |_| Err(mismatch()))
    }
}

fn mismatch<E: de::Error>() -> E {
    E::custom("its entries are ambiguous")
}

fn explain(text: &str, error: &serde_yaml::Error) -> Fault {
    let at = error.location().map_or(0, |location| location.index());
    let said = error.to_string();
    let said = said.split(" at line ").next().unwrap_or_default();
    let message = if said.contains("tab character") || text.as_bytes().get(at) == Some(&b'\t') {
        TAB
    } else if said.contains("escape") || said.contains("hexadecimal") {
        "a backslash inside double quotes starts an unknown escape; write it twice, or use single quotes"
    } else if said.contains("unexpected ':'") {
        "a colon inside brackets or braces has no space after it; add the space, or put the text in quotes"
    } else if said.contains("expected ','") || said.contains("expected ':'") {
        "a key runs over a line end or is very long; add the missing comma or quote, or shorten the key"
    } else if said.contains("document indicator") {
        "a quote above this line is not closed; close it at the end of its text"
    } else {
        let cure = "check the indentation, commas and brackets, and put unusual text in quotes";
        return Fault::new(at, format!("the YAML cannot be read here ({said}); {cure}"));
    };
    Fault::new(at, message)
}
