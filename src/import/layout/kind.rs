//! Choosing the kind of a table.

use super::{Column, content::Content, names, sample::Sample};
use crate::import::{Field, Kind, Options, vocabulary::WORDS};

impl Sample<'_> {
    pub fn likeliest_kind(&self, options: &Options) -> Kind {
        let possible: Vec<_> =
            Kind::ALL.into_iter().filter(|&kind| options.map.iter().all(|(field, _)| field.belongs_to(kind))).collect();
        let fits = |kind: Kind| {
            let columns = self.columns(kind, options).unwrap_or_default();
            // An empty `Risk` column is no sign of failure modes.
            let counts = |column: &&Column| {
                !column.samples.is_empty() || WORDS.columns.best(&column.header) != Some("vague_mode")
            };
            let content =
                |field| Some(&self.contents[columns.iter().filter(counts).find(|column| column.field == field)?.index]);
            let has = |field| content(field).is_some();
            let count = |fields: &[Field]| fields.iter().filter(|&&field| has(field)).count();
            let is_scored =
                Field::SCORES.into_iter().any(|field| content(field).is_some_and(|scores| scores.filled > 0));
            let is_named_mode = |column: &Column| {
                column.field == Field::Mode && WORDS.columns.best(&column.header).is_some_and(|it| it.ends_with("mode"))
            };
            match kind {
                Kind::Fmea if count(&Field::SCORES) + count(&[Field::Rpn]) >= 3 && (is_scored || has(Field::Mode)) => 5,
                Kind::Fmea if has(Field::Mode) && count(&Field::SCORES) == 2 => 5,
                Kind::Fmea if has(Field::Mode) && has(Field::Consequence) && has(Field::EffectProbability) => 5,
                Kind::Events if has(Field::Date) => {
                    let is_log = content(Field::Tag).is_none_or(Content::repeats)
                        || has(Field::Downtime)
                        || content(Field::WorkType).is_some_and(|types| types.work_types >= 0.3);
                    let is_fact = |it: &Column| matches!(it.field, Field::Parent | Field::Mtbf | Field::Interval);
                    let is_register = self.columns(Kind::Assets, options).iter().flatten().any(is_fact);
                    if is_log || (!is_register && !has(Field::Name)) { 4 } else { 0 }
                }
                Kind::Fmea if count(&[Field::Cause, Field::Effect]) + count(&[Field::Mode]) >= 2 => 3,
                Kind::Rates if has(Field::Rate) && has(Field::Class) && !self.names_a_tag() => 2,
                Kind::Rates if has(Field::Mtbf) && has(Field::Class) && has(Field::Mode) && !self.names_a_tag() => 2,
                Kind::Fmea if has(Field::Mode) && columns.iter().any(is_named_mode) => 1,
                _ => 0,
            }
        };
        let best = possible
            .iter()
            .map(|&kind| (fits(kind), kind == Kind::Assets, kind))
            .max_by_key(|&(fit, is_default, _)| (fit, is_default));
        best.map_or(Kind::Assets, |(.., kind)| kind)
    }

    fn names_a_tag(&self) -> bool {
        let columns = self.headings.iter().zip(&self.contents);
        let mut fields = columns.flat_map(|(heading, content)| names::fields(heading, content, Kind::Assets));
        fields.any(|(field, weight)| matches!(field, Field::Tag | Field::Parent) && weight >= 0.75)
    }
}
