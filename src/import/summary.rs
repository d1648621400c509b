//! What an import did with every row and column.

use super::notes::{Mapping, Notes, Outcome, ranges};
use super::{Field, Format, Kind, Layout, Medium};
use crate::text::{count, number::grouped, printable, quoted};
use foldhash::HashSet;
use std::fmt;

/// What the project gained.
#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub struct Gains {
    pub new_assets: usize,
    pub changed_assets: usize,
    pub modes: usize,
    pub events: usize,
    pub classes: usize,
}

#[derive(Clone, Debug)]
pub struct Summary {
    pub layout: Layout,
    pub sheet_name: String,
    /// Every row under the header that holds anything: `imported + repaired + skipped`.
    pub read: usize,
    pub imported: usize,
    pub repaired: usize,
    pub skipped: usize,
    pub gains: Gains,
    /// How each of the layout's columns was read.
    pub formats: Vec<Format>,
    pub notes: Notes,
    pub companion: Option<Box<Summary>>,
}

impl Summary {
    pub(super) fn new(layout: &Layout, sheet_name: &str, read: usize, gains: Gains, mut notes: Notes) -> Self {
        let rows = |notes: &Notes, outcomes: &[Outcome]| -> HashSet<usize> {
            let notes = notes.list.iter().filter(|note| outcomes.contains(&note.outcome));
            notes.flat_map(|note| note.rows.iter().copied()).collect()
        };
        let skipped = rows(&notes, &[Outcome::Skipped, Outcome::Known]);
        for note in &mut notes.list {
            if note.outcome >= Outcome::Repaired {
                note.rows.retain(|row| !skipped.contains(row));
                note.examples.retain(|(row, _)| !skipped.contains(row));
            }
            note.rows.sort_unstable();
            note.rows.dedup();
        }
        notes.list.retain(|note| !note.rows.is_empty());
        notes.list.sort_by_key(|note| note.outcome);
        notes.mappings.sort_by(|a, b| (a.of.key(), &a.from).cmp(&(b.of.key(), &b.from)));
        let (repaired, skipped) = (rows(&notes, &[Outcome::Repaired]).len(), skipped.len());
        let imported = read.saturating_sub(repaired + skipped);
        Self {
            layout: layout.clone(),
            sheet_name: sheet_name.into(),
            read,
            imported,
            repaired,
            skipped,
            gains,
            formats: Vec::new(),
            notes,
            companion: None,
        }
    }

    /// Whether no row was of use, not even to confirm what the project has.
    pub(super) fn is_fruitless(&self) -> bool {
        self.skipped == self.read && self.notes.list.iter().all(|note| note.outcome != Outcome::Known)
    }

    /// With those of the companion sheet, whose changed assets are mostly the same ones.
    pub fn all_gains(&self) -> Gains {
        let more = self.companion.as_ref().map(|companion| companion.gains).unwrap_or_default();
        let (new_assets, modes) = (self.gains.new_assets + more.new_assets, self.gains.modes + more.modes);
        let changed_assets = self.gains.changed_assets.max(more.changed_assets.saturating_sub(self.gains.new_assets));
        Gains { new_assets, modes, changed_assets, ..self.gains }
    }

    pub fn headline(&self) -> String {
        let [imported, repaired, skipped] =
            [self.imported, self.repaired, self.skipped].map(|rows| grouped(rows as f64));
        format!("{} read: {imported} imported, {repaired} repaired, {skipped} skipped", count(self.read, "row"))
    }

    /// A preview wraps the text to its own width.
    fn paragraph(&self, f: &mut fmt::Formatter, text: &str) -> fmt::Result {
        let width = if self.notes.medium == Medium::Preview { usize::MAX } else { 78 };
        let options = textwrap::Options::new(width).initial_indent("  ").subsequent_indent("    ").break_words(false);
        let options = options.word_splitter(textwrap::WordSplitter::NoHyphenation);
        writeln!(f, "{}", textwrap::fill(&printable(text), options))
    }

    fn write_columns(&self, f: &mut fmt::Formatter) -> fmt::Result {
        let columns = &self.layout.columns;
        writeln!(f, "\nColumns{}", self.notes.medium.flag(" (--map FIELD=HEADER changes them)"))?;
        for column in
            columns.iter().filter(|column| !matches!(column.field, Field::Extra | Field::Ignore | Field::Verbatim))
        {
            let expert = column.expert.as_ref().map(|expert| format!(" of {}", printable(expert))).unwrap_or_default();
            writeln!(f, "  {:>2} {} -> {}{expert}", column.letter(), quoted(&column.header), column.field.key())?;
        }
        for (field, fate) in [
            (Field::Verbatim, "taken as field paths"),
            (Field::Extra, "kept under `extra`"),
            (Field::Ignore, "left out"),
        ] {
            let headers: Vec<_> =
                columns.iter().filter(|column| column.field == field).map(|column| quoted(&column.header)).collect();
            if !headers.is_empty() {
                self.paragraph(f, &format!("{fate}: {}", headers.join(", ")))?;
            }
        }
        Ok(())
    }
}

impl fmt::Display for Summary {
    fn fmt(&self, f: &mut fmt::Formatter) -> fmt::Result {
        let Layout { kind, header_rows, .. } = &self.layout;
        let source =
            if self.sheet_name.is_empty() { "The file".into() } else { format!("Sheet {}", quoted(&self.sheet_name)) };
        let header: Vec<_> = header_rows.clone().map(|row| row + 1).collect();
        writeln!(f, "{source} is {}, with its header in {}.", kind.title(), ranges(&header, usize::MAX))?;
        writeln!(f, "{}.\n{}.", self.headline(), self.gains)?;
        self.write_columns(f)?;
        if !self.notes.mappings.is_empty() {
            const MOST_SHOWN: usize = 60;
            let title = match kind {
                Kind::Events => self.notes.medium.either("Work types (--kind-of TYPE=KIND changes them)", "Work types"),
                _ => self.notes.medium.either("Classes (--class VALUE=CLASS changes them)", "Classes"),
            };
            writeln!(f, "\n{title}")?;
            for Mapping { of, from, to, rows } in self.notes.mappings.iter().take(MOST_SHOWN) {
                let axis = if *of == Field::WorkType { String::new() } else { format!("{} ", of.key()) };
                writeln!(f, "  {axis}{} -> {}, {}", quoted(from), printable(to), count(*rows, "row"))?;
            }
            if self.notes.mappings.len() > MOST_SHOWN {
                writeln!(f, "  and {}", count(self.notes.mappings.len() - MOST_SHOWN, "other"))?;
            }
        }
        if !self.notes.remarks.is_empty() || !self.notes.list.is_empty() {
            writeln!(f, "\nNotes")?;
        }
        self.notes.remarks.iter().try_for_each(|remark| self.paragraph(f, remark))?;
        for note in &self.notes.list {
            self.paragraph(f, &note.to_string())?;
            note.examples
                .iter()
                .try_for_each(|(row, example)| writeln!(f, "      row {row}: {}", printable(example)))?;
        }
        self.companion.iter().try_for_each(|companion| write!(f, "\n{companion}"))
    }
}

impl fmt::Display for Gains {
    fn fmt(&self, f: &mut fmt::Formatter) -> fmt::Result {
        let classes =
            format!("{} new or changed {}", self.classes, if self.classes == 1 { "class" } else { "classes" });
        let counted = [
            (self.new_assets, "new asset"),
            (self.changed_assets, "changed asset"),
            (self.modes, "new failure mode"),
            (self.events, "new event"),
        ];
        let counted =
            counted.map(|(number, noun)| (number, count(number, noun))).into_iter().chain([(self.classes, classes)]);
        let parts: Vec<_> = counted.filter(|(number, _)| *number > 0).map(|(_, text)| text).collect();
        if parts.is_empty() {
            write!(f, "The project already has all of it")
        } else {
            write!(f, "{}", parts.join(", "))
        }
    }
}
