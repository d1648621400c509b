//! Random trees, random changes to them, and random ways to spell them.

use crate::project::Node;
use crate::project::yaml::quoting::{Context, is_escaped};
use crate::project::yaml::write::inline;
use rand::{RngExt, SeedableRng};
use rand_pcg::Pcg64;

const KEYS: [&str; 12] = ["tag", "name", "a", "b", "assets", "events", "é 泵", "007", "<<", "x: y", "", "it's"];
const WORDS: [&str; 26] = [
    "pump",
    "two words",
    "601.010",
    "7",
    "-1",
    "no",
    "null",
    "",
    " pad ",
    "a, b",
    "[x]",
    "a: b",
    "a #b",
    "it's \"so\"",
    "*x",
    "- a",
    "é 泵 🚢",
    "one\ntwo\n",
    "one\ntwo",
    "end\n\n",
    "\t\u{1b}\u{85}\u{2028}\u{feff}",
    "C:\\u",
    "---",
    "?",
    "2021-02-01",
    "|",
];

pub struct Random(Pcg64);

impl Random {
    pub fn new(seed: u64) -> Self {
        Self(Pcg64::seed_from_u64(seed))
    }

    pub fn below(&mut self, limit: usize) -> usize {
        self.0.random_range(0..limit)
    }

    pub fn one_in(&mut self, cases: usize) -> bool {
        self.below(cases) == 0
    }

    pub fn pick<T: Clone>(&mut self, choices: &[T]) -> T {
        choices[self.below(choices.len())].clone()
    }

    fn key(&mut self) -> String {
        if self.one_in(300) { "é".repeat(1100) } else { self.pick(&KEYS).into() }
    }

    pub fn tree(&mut self, depth: usize) -> Node {
        match self.below(if depth == 0 { 8 } else { 20 }) {
            0 => Node::Null,
            1 | 2 => Node::literal(self.pick(&WORDS)),
            3..8 => Node::text(self.pick(&WORDS)),
            8..13 => Node::list((0..self.below(5)).map(|_| self.tree(depth - 1))),
            _ => self.map(depth),
        }
    }

    pub fn map(&mut self, depth: usize) -> Node {
        let mut entries: Vec<(String, Node)> = Vec::new();
        for _ in 0..self.below(6) {
            let key = self.key();
            // Repeated values give aliases and merge keys something to share.
            let repeats = !entries.is_empty() && self.one_in(4);
            let value = if repeats { self.pick(&entries).1 } else { self.tree(depth - 1) };
            if entries.iter().all(|entry| entry.0 != key) {
                entries.push((key, value));
            }
        }
        Node::map(entries)
    }

    pub fn change(&mut self, node: &Node) -> Node {
        match node {
            _ if self.one_in(12) => self.tree(2),
            Node::List(items) => {
                let mut items: Vec<_> = items.iter().map(|item| self.maybe_change(item)).collect();
                let fresh = self.tree(2);
                self.rearrange(&mut items, Some(fresh));
                Node::list(items)
            }
            Node::Map(entries) => {
                let mut entries: Vec<_> =
                    entries.iter().map(|(key, value)| (key.to_string(), self.maybe_change(value))).collect();
                let mut key = Some(self.key()).filter(|key| entries.iter().all(|entry| entry.0 != *key));
                if !entries.is_empty() && key.is_some() && self.one_in(5) {
                    let at = self.below(entries.len());
                    entries[at].0 = key.take().unwrap();
                }
                let fresh = key.map(|key| (key, self.tree(2)));
                self.rearrange(&mut entries, fresh);
                Node::map(entries)
            }
            _ => self.tree(1),
        }
    }

    fn maybe_change(&mut self, node: &Node) -> Node {
        if self.one_in(3) { self.change(node) } else { node.clone() }
    }

    fn rearrange<T>(&mut self, entries: &mut Vec<T>, fresh: Option<T>) {
        let mut added: Vec<_> = fresh.filter(|_| self.one_in(3)).into_iter().collect();
        while !entries.is_empty() && self.one_in(3) {
            let removed = entries.remove(self.below(entries.len()));
            added.extend(self.one_in(2).then_some(removed));
        }
        for entry in added {
            entries.insert(self.below(entries.len() + 1), entry);
        }
    }

    /// A document that holds `node`. Each comment in it is `# c`, a number and a full stop.
    pub fn spell(&mut self, node: &Node) -> String {
        let mut speller = Speller { random: self, out: String::new(), anchors: Vec::new(), count: 0 };
        speller.document(node);
        let text = speller.out;
        match self.below(4) {
            0 => text.replace('\n', "\r\n"),
            1 if !text.contains('|') => text.trim_end().into(),
            _ => text,
        }
    }
}

struct Speller<'a> {
    random: &'a mut Random,
    out: String,
    anchors: Vec<(String, Node)>,
    count: usize,
}

impl Speller<'_> {
    fn document(&mut self, node: &Node) {
        self.out += self.random.pick(&["", "", "---\n", "# c0.\n\n"]);
        if node.entries().is_empty() || self.random.one_in(6) {
            self.flow(node, 0, Context::Flow);
            self.end_line();
        } else {
            self.block(node, 0, false);
        }
    }

    fn comment(&mut self) {
        self.count += 1;
        self.out += &format!("# c{}. [7,5, 'é", self.count);
    }

    fn end_line(&mut self) {
        if self.random.one_in(3) {
            self.out += "  ";
            self.comment();
        }
        self.out.push('\n');
    }

    fn start_line(&mut self, column: usize) {
        while self.random.one_in(6) {
            if self.random.one_in(2) {
                self.out += &" ".repeat(self.random.below(column + 1));
                self.comment();
            }
            self.out.push('\n');
        }
        self.out += &" ".repeat(column);
    }

    fn alias(&mut self, fits: impl Fn(&Node) -> bool) -> Option<(String, Node)> {
        self.anchors.iter().find(|anchor| fits(&anchor.1)).cloned().filter(|_| !self.random.one_in(4))
    }

    /// Writes `node` as an alias, or through `spell`, which is told whether an anchor went before.
    fn value(&mut self, node: &Node, spell: impl FnOnce(&mut Self, bool)) -> bool {
        if let Some((name, _)) = self.alias(|anchored| anchored == node) {
            self.out += &format!(" *{name}");
            return true;
        }
        self.count += 1;
        let name = self.random.one_in(6).then(|| format!("a{}", self.count));
        self.out.extend(name.iter().flat_map(|name| [" &", name]));
        spell(self, name.is_some());
        self.anchors.extend(name.map(|name| (name, node.clone())));
        false
    }

    /// A map's entries as written: `None` stands for a merge of the anchor named.
    fn entries(&mut self, node: &Node) -> Vec<(String, Option<Node>)> {
        let has = |key: &str| node.entries().iter().any(|entry| entry.0 == key);
        let base = self.alias(|base| !base.entries().is_empty() && base.entries().iter().all(|entry| has(&entry.0)));
        let own = node.entries().iter().filter(|it| base.as_ref().is_none_or(|base| !base.1.entries().contains(it)));
        let mut entries: Vec<_> = own.map(|(key, value)| (key.to_string(), Some(value.clone()))).collect();
        if let Some((name, _)) = base {
            entries.insert(self.random.below(entries.len() + 1), (format!("<<: *{name}"), None));
        }
        entries
    }

    fn block(&mut self, node: &Node, column: usize, mut on_line: bool) {
        for item in node.items() {
            if !std::mem::take(&mut on_line) {
                self.start_line(column);
            }
            self.out.push('-');
            self.block_value(item, column, true);
        }
        for (key, value) in self.entries(node) {
            if !std::mem::take(&mut on_line) {
                self.start_line(column);
            }
            let Some(value) = value else {
                self.out += &key;
                self.end_line();
                continue;
            };
            if key.len() > 1000 || self.random.one_in(40) {
                self.out += "? ";
                self.scalar(&Node::text(key), Context::Block);
                self.out += &format!("\n{:column$}", "");
            } else {
                self.scalar(&Node::text(key), Context::Block);
            }
            self.out.push(':');
            self.block_value(&value, column, false);
        }
    }

    fn block_value(&mut self, node: &Node, column: usize, after_dash: bool) {
        let is_alias = self.value(node, |this, anchored| {
            let step = 1 + this.random.below(4);
            if node.items().len() + node.entries().len() > 0 && !this.random.one_in(3) {
                if after_dash && !anchored && !this.random.one_in(5) {
                    this.out += &" ".repeat(step);
                    return this.block(node, column + 1 + step, true);
                }
                this.end_line();
                let flush = !after_dash && !node.items().is_empty() && this.random.one_in(3);
                return this.block(node, if flush { column } else { column + step }, false);
            }
            let margin = " ".repeat(column + step);
            match (node.as_str(), this.random.one_in(2)) {
                (Some(text @ ("one\ntwo\n" | "one\ntwo" | "a #b")), true) => {
                    this.out += if text.ends_with('\n') { " |" } else { " |-" };
                    this.end_line();
                    return this.out.extend(text.lines().flat_map(|line| [&margin, line, "\n"]));
                }
                (Some("two words"), true) => this.out += &format!(" two\n{margin}words"),
                (None, true) if node.is_null() => {}
                _ => {
                    if this.random.one_in(10) {
                        this.end_line();
                        this.out += &margin;
                    }
                    this.out.push(' ');
                    this.flow(node, column + step, Context::Block);
                }
            }
            this.end_line();
        });
        if is_alias {
            self.end_line();
        }
    }

    fn flow(&mut self, node: &Node, column: usize, context: Context) {
        let (brackets, entries) = match node {
            Node::List(items) => (['[', ']'], items.iter().map(|item| (String::new(), Some(item.clone()))).collect()),
            Node::Map(_) => (['{', '}'], self.entries(node)),
            _ => return self.scalar(node, context),
        };
        let breaks_one_in = self.random.pick(&[1, 3, 1000, 1000]);
        let gap = |this: &mut Self| {
            if this.random.one_in(breaks_one_in) {
                this.end_line();
                this.start_line(column + 1);
            }
        };
        self.out.push(brackets[0]);
        for (index, (key, value)) in entries.iter().enumerate() {
            gap(self);
            match value {
                None => self.out += key,
                Some(value) => self.flow_entry((brackets[0] == '{').then_some(key), value, column),
            }
            if index + 1 < entries.len() || self.random.one_in(5) {
                if self.random.one_in(10) {
                    gap(self);
                }
                self.out += self.random.pick(&[", ", ",", " , "]);
            }
        }
        gap(self);
        self.out.push(brackets[1]);
    }

    fn flow_entry(&mut self, key: Option<&str>, value: &Node, column: usize) {
        if let Some(key) = key {
            self.out += if key.len() > 1000 { "? " } else { "" };
            self.scalar(&Node::text(key), Context::Flow);
            if value.is_null() && self.random.one_in(2) {
                return self.out += self.random.pick(&["", ": "]);
            }
            self.out.push(':');
        }
        self.value(value, |this, _| {
            this.out.push(' ');
            this.flow(value, column + 2, Context::Flow);
        });
    }

    fn scalar(&mut self, node: &Node, context: Context) {
        self.out += &match (node.as_str(), self.random.below(5)) {
            (Some(text), 0) if !text.contains(is_escaped) => format!("'{}'", text.replace('\'', "''")),
            (Some(text), 1) => inline(&Node::text(text), Context::Json),
            _ => inline(node, context),
        };
    }
}
