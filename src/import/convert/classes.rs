//! Severities and likelihoods in words, as classes of the project's risk matrix.

use super::Job;
use super::draft::Draft;
use super::nodes::put;
use crate::import::summary::Notes;
use crate::import::table::Record;
use crate::import::value::is_nothing;
use crate::import::vocabulary::WORDS;
use crate::import::{Column, Field};
use crate::project::model::Matrix;
use crate::project::{Node, Project};
use crate::text::{quoted, same};
use compact_str::CompactString;

pub const CONSEQUENCES: [(Field, &str); 6] = [
    (Field::Consequence, "consequence"),
    (Field::Safety, "consequence.safety"),
    (Field::Environment, "consequence.environment"),
    (Field::Production, "consequence.production"),
    (Field::Containment, "consequence.containment"),
    (Field::CostConsequence, "consequence.cost"),
];

const OTHER_MATRIX: &str = "hazard-index";

/// One axis of a matrix, from its mildest class to its worst.
struct Axis {
    names: Vec<CompactString>,
    labels: Vec<CompactString>,
}

pub struct Classes<'a> {
    consequences: Axis,
    frequencies: Axis,
    given: &'a [(String, String)],
}

#[derive(Clone, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub struct Class {
    /// Higher is worse.
    rank: usize,
    name: CompactString,
}

impl Class {
    pub fn node(&self) -> Node {
        Node::text(&self.name)
    }
}

impl Axis {
    fn position(&self, text: &str) -> Option<usize> {
        self.names
            .iter()
            .position(|name| same(name, text))
            .or_else(|| self.labels.iter().position(|label| same(label, text)))
    }

    fn find(&self, text: &str, given: &[(String, String)]) -> Option<Class> {
        let by_user =
            given.iter().rev().filter(|(value, _)| same(value, text)).find_map(|(_, class)| self.position(class));
        let by_word = |text: &str| self.position(text).or_else(|| self.position(WORDS.classes.exact(text)?));
        // `C3 - High`, `II (Critical)`
        let by_start = || by_word(text.split(['-', '–', '(', ':', '=']).next()?);
        let by_code =
            || self.position(text.split(' ').next().filter(|code| code.contains(|c: char| c.is_ascii_digit()))?);
        let rank = by_user.or_else(|| by_word(text)).or_else(by_start).or_else(by_code)?;
        Some(Class { rank, name: self.names[rank].clone() })
    }
}

impl<'a> Classes<'a> {
    fn of(matrix: &Matrix, given: &'a [(String, String)]) -> Self {
        let bands = || matrix.bands.iter().rev();
        let frequencies = Axis {
            names: bands().map(|band| band.name.clone()).collect(),
            labels: bands().map(|band| band.label.clone()).collect(),
        };
        Self { consequences: Axis { names: matrix.consequences.clone(), labels: Vec::new() }, frequencies, given }
    }

    /// The project's matrix or, if it has not used one yet, the built-in one that the table's words fit best.
    pub fn choose(job: &Job<'a>, draft: &mut Draft, notes: &mut Notes) -> Self {
        let own = Self::of(&draft.project.settings.matrix, &job.options.classes);
        let unused = |project: &Project| {
            let has_classes = |asset: &Node| {
                ["consequence", "frequency"].iter().any(|key| asset.get(key).is_some())
                    || asset.at("modes").items().iter().any(|mode| mode.get("severity").is_some())
            };
            project.root().at("method").get("matrix").is_none()
                && project.root().get("fluids").is_none()
                && !project.root().at("assets").items().iter().any(has_classes)
        };
        let mut root = Project::empty("").root().clone();
        put(&mut root, "name", Some(Node::text(OTHER_MATRIX)));
        put(&mut root, "method.matrix", Some(Node::text(OTHER_MATRIX)));
        let other =
            Project::from_node(root, None).ok().map(|project| Self::of(&project.settings.matrix, &job.options.classes));
        match other.filter(|other| other.fit(job) > own.fit(job) && unused(draft.project)) {
            Some(other) => {
                put(&mut draft.root, "method.matrix", Some(Node::text(OTHER_MATRIX)));
                notes.remark(format!(
                    "The classes are those of the `{OTHER_MATRIX}` matrix, so the project now uses it."
                ));
                other
            }
            None => own,
        }
    }

    fn axis(&self, column: &Column) -> Option<&Axis> {
        let key = if column.field == Field::Verbatim { column.header.as_str() } else { column.field.key() };
        match key.split('.').next()? {
            "frequency" => Some(&self.frequencies),
            "consequence" | "severity" => Some(&self.consequences),
            _ => None,
        }
    }

    /// How many of the first cells of the class columns name a class.
    fn fit(&self, job: &Job) -> usize {
        let columns =
            job.sections.iter().flat_map(|section| section.columns.iter().map(move |column| (section, column)));
        let fit = |(section, column): (&crate::import::table::Section, &Column)| {
            let axis = self.axis(column)?;
            Some(
                section
                    .cells(column)
                    .filter(|cell| !cell.is_empty())
                    .take(500)
                    .filter(|cell| axis.find(&cell.text, self.given).is_some())
                    .count(),
            )
        };
        columns.filter_map(fit).sum()
    }

    pub fn check_options(&self) -> Result<(), String> {
        let is_known = |class: &str| self.consequences.position(class).or(self.frequencies.position(class)).is_some();
        let Some((_, class)) = self.given.iter().find(|(_, class)| !is_known(class)) else { return Ok(()) };
        let names = [&self.consequences.names[..], &self.frequencies.names[..]].concat();
        Err(format!("the risk matrix has no class {}; give --class one of {}", quoted(class), names.join(", ")))
    }

    pub fn read(&self, record: &mut Record, field: Field) -> Option<Class> {
        let column = record.section.column(field)?;
        let (axis, cell) = (self.axis(column)?, Some(record.at(column)).filter(|cell| !is_nothing(cell))?);
        let Some(class) = axis.find(&cell.text, self.given) else {
            return record
                .refuse(column, &format!("is none of {} (--class VALUE=CLASS says which)", axis.names.join(", ")));
        };
        if !same(&class.name, &cell.text) {
            record.notes.map(&cell.text, &class.name);
        }
        Some(class)
    }
}
