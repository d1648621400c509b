//! Giving each column one field: the user's choices first, then the best guesses, then what the columns imply together.

use super::names::{self, FIRST_ITEM_DEPTH};
use super::{Column, sample::Sample, scores};
use crate::import::{Field, Kind, Options, native, vocabulary::WORDS};
use crate::text::fold;
use foldhash::{HashMap, HashSet};

impl Sample<'_> {
    pub fn columns(&self, kind: Kind, options: &Options) -> Result<Vec<Column>, String> {
        let mut fields: Vec<Option<Field>> = vec![None; self.headings.len()];
        for (field, name) in &options.map {
            if !field.belongs_to(kind) {
                let keys: Vec<_> = Field::all_for(kind).into_iter().map(Field::key).collect();
                let (title, key, keys) = (kind.title(), field.key(), keys.join(", "));
                return Err(format!("{title} has no field `{key}`; give --as, or --map one of {keys}"));
            }
            // The last word on a field holds, so that a preview can keep adding corrections.
            fields
                .iter_mut()
                .filter(|earlier| **earlier == Some(*field) && !field.repeats(kind))
                .for_each(|earlier| *earlier = None);
            fields[self.find(name)?] = Some(*field);
        }
        let chosen: Vec<bool> = fields.iter().map(Option::is_some).collect();
        let is_native = native::kind_of(&self.headers()) == Some(kind);
        for (field, header) in fields.iter_mut().zip(self.headers()) {
            *field = field.or(native::field_of(header, kind, is_native));
        }
        self.ignore_margins(&mut fields, kind);
        self.take_best_guesses(&mut fields, kind);
        let mut columns: Vec<_> =
            (0..fields.len()).map(|index| self.column(index, fields[index].unwrap_or(Field::Extra))).collect();
        if !is_native {
            self.settle_identity(&mut columns, &chosen, kind);
            self.settle_subject(&mut columns, &chosen, kind);
            settle_companions(&mut columns, &chosen, kind);
            scores::settle(&mut columns, &self.headings, &chosen, &self.rows);
        }
        columns.retain(|column| !(self.headings[column.index].own.is_empty() && column.samples.is_empty()));
        Ok(columns)
    }

    fn column(&self, index: usize, field: Field) -> Column {
        let (header, full_header) = (self.names[index].clone(), self.headings[index].full());
        Column { index, header, full_header, field, expert: None, samples: self.contents[index].samples.clone() }
    }

    /// A legend beside the table stands past an empty column, or under no header, and ends early.
    fn ignore_margins(&self, fields: &mut [Option<Field>], kind: Kind) {
        let is_unnamed = |at: usize| self.headings[at].own.is_empty();
        let is_sparse = |at: usize| self.contents[at].filled * 2 < self.rows.len();
        let is_gap = |&at: &usize| {
            is_unnamed(at) && self.contents[at].filled == 0 && (0..at).filter(|&left| !is_unnamed(left)).count() >= 3
        };
        let has_rpn = |at: usize| {
            names::fields(&self.headings[at], &self.contents[at], kind).iter().any(|(field, _)| *field == Field::Rpn)
        };
        let margin = (0..fields.len())
            .filter(is_gap)
            .find(|&gap| (gap..fields.len()).all(|at| (is_sparse(at) || is_unnamed(at)) && !has_rpn(at)));
        for (at, field) in fields.iter_mut().enumerate() {
            if margin.is_some_and(|margin| at > margin) || (is_unnamed(at) && is_sparse(at)) {
                field.get_or_insert(Field::Ignore);
            }
        }
    }

    fn take_best_guesses(&self, fields: &mut [Option<Field>], kind: Kind) {
        // Once the user has named a field's column, no other is guessed for it.
        let settled: HashSet<_> = fields.iter().flatten().copied().collect();
        let mut guesses = Vec::new();
        for (at, (heading, content)) in self.headings.iter().zip(&self.contents).enumerate() {
            let fullness = content.filled as f64 / self.rows.len().max(1) as f64;
            let adjusted = |(field, weight): (Field, f64)| match field {
                Field::Date => (at, field, weight * (0.3 + 0.7 * fullness)),
                Field::Tag if kind == Kind::Events => {
                    (at, field, weight * (0.5 + 0.5 * fullness) - if content.repeats() { 0.0 } else { 0.1 })
                }
                _ => (at, field, weight),
            };
            guesses.extend(names::fields(heading, content, kind).into_iter().map(adjusted));
        }
        guesses.sort_by(|a, b| b.2.total_cmp(&a.2));
        for (at, field, _) in guesses {
            let is_free = if field.repeats(kind) { !settled.contains(&field) } else { !fields.contains(&Some(field)) };
            if is_free && fields[at].is_none() {
                fields[at] = Some(field);
            }
        }
    }

    /// Columns such as System, Equipment and Component start as levels. The lowest is the item itself.
    fn settle_identity(&self, columns: &mut [Column], chosen: &[bool], kind: Kind) {
        let find = |columns: &[Column], field| columns.iter().position(|column| column.field == field);
        // A log's events belong to `Machine name` rather than to the `Component` or `System` beside it.
        if let (Some(tag), Some(name), Kind::Events) = (find(columns, Field::Tag), find(columns, Field::Name), kind)
            && !chosen[tag]
            && !chosen[name]
            && self.contents[tag].codes < 0.6
            && WORDS.columns.exact(&self.names[tag]).is_some_and(|meaning| !["tag", "equipment"].contains(&meaning))
            && WORDS
                .columns
                .within(&self.names[name])
                .iter()
                .any(|found| names::depth(found.meaning) >= Some(FIRST_ITEM_DEPTH))
        {
            (columns[tag].field, columns[name].field) = (Field::Extra, Field::Tag);
        }
        if let (Some(tag), Some(name)) = (find(columns, Field::Tag), find(columns, Field::Name))
            && kind != Kind::Assets
            && !chosen[name]
            && !self.determines(tag, name)
        {
            columns[name].field = Field::Extra;
        }
        let mut levels: Vec<_> = columns
            .iter()
            .filter(|column| column.field == Field::Group && !chosen[column.index])
            .map(|column| column.index)
            .collect();
        levels.sort_by_key(|&at| names::depth(&columns[at].full_header));
        let is_item =
            |at: usize| names::depth(&self.headings[at].full()).is_some_and(|depth| depth >= FIRST_ITEM_DEPTH);
        let is_function = |&at: &usize| !chosen[at] && WORDS.columns.best(&self.names[at]) == Some("function");
        if let Some(function) =
            find(columns, Field::Name).filter(is_function).filter(|_| levels.iter().any(|&at| is_item(at)))
        {
            columns[function].field = Field::Extra;
        }
        while let Some(lowest) = levels.pop() {
            let (tag, name, content) = (find(columns, Field::Tag), find(columns, Field::Name), &self.contents[lowest]);
            let is_key = content.codes >= 0.6
                || (kind == Kind::Assets && name.is_some() && !content.repeats() && is_item(lowest));
            let is_its_own = name.is_some_and(|name| {
                names::depth(&columns[name].full_header)
                    .is_none_or(|depth| Some(depth) <= names::depth(&columns[lowest].full_header))
            });
            columns[lowest].field = match (tag, name) {
                // Under one tag there may be several parts; they are then only a detail of each mode.
                (Some(tag), _) if kind == Kind::Fmea && is_item(lowest) && !self.determines(tag, lowest) => {
                    Field::Extra
                }
                (None, _) if is_key && (name.is_none() || is_its_own) && is_item(lowest) => Field::Tag,
                (None, None) => Field::Name,
                (Some(_), None)
                    if is_item(lowest)
                        && (content.codes < 0.6 || !content.repeats())
                        && !self.is_above_tags(lowest, columns, tag) =>
                {
                    Field::Name
                }
                _ => break,
            };
            if columns[lowest].field != Field::Extra {
                break;
            }
        }
        if find(columns, Field::Parent).is_some() {
            columns
                .iter_mut()
                .filter(|column| column.field == Field::Group && !chosen[column.index])
                .for_each(|column| column.field = Field::Extra);
        }
    }

    /// With no column known to name them, the modes or rates belong to the first words on their left.
    fn settle_subject(&self, columns: &mut [Column], chosen: &[bool], kind: Kind) {
        let (subject, body) = match kind {
            Kind::Fmea => (Field::Name, Field::Mode),
            Kind::Rates => (Field::Class, Field::Rate),
            _ => return,
        };
        let is_named = columns.iter().any(|column| [subject, Field::Tag, Field::Group].contains(&column.field));
        let end = columns.iter().position(|column| column.field == body).filter(|_| !is_named).unwrap_or(0);
        let is_words = |column: &&mut Column| {
            let content = &self.contents[column.index];
            let is_other = WORDS.columns.best(&column.header).is_some_and(|meaning| meaning != "description");
            column.field == Field::Extra
                && !chosen[column.index]
                && (kind == Kind::Rates || !is_other)
                && content.filled > 0
                && content.numbers.max(content.codes).max(content.dates).max(content.classes) < 0.5
        };
        columns[..end].iter_mut().find(is_words).into_iter().for_each(|column| column.field = subject);
    }

    /// Whether the tags were taken from a level column below `level`.
    fn is_above_tags(&self, level: usize, columns: &[Column], tag: Option<usize>) -> bool {
        let depth = |at: usize| {
            WORDS.columns.within(&columns[at].full_header).iter().filter_map(|found| names::depth(found.meaning)).max()
        };
        tag.and_then(depth).zip(depth(level)).is_some_and(|(tag, level)| tag > level)
    }

    /// Whether each value in `key`, carried down over blanks, goes with just one value in `other`.
    fn determines(&self, key: usize, other: usize) -> bool {
        let (mut pairs, mut current) = (HashMap::default(), "");
        let mut clashes = 0;
        for cells in &self.rows {
            let text = |column: usize| cells.get(column).map(|cell| cell.text.as_str()).filter(|text| !text.is_empty());
            current = text(key).unwrap_or(current);
            clashes += usize::from(
                text(other).is_some_and(|value| *pairs.entry(current).or_insert_with(|| fold(value)) != fold(value)),
            );
        }
        clashes * 5 <= pairs.len()
    }
}

/// Some fields mean nothing without another, and a rate beside an MTBF says the same thing twice.
fn settle_companions(columns: &mut [Column], chosen: &[bool], kind: Kind) {
    use Field::*;
    let is_numbered = |column: &Column| column.samples.iter().any(|sample| sample.parse::<f64>().is_ok());
    for at in (0..columns.len()).filter(|&at| !chosen[at]) {
        let needs: &[Field] = match columns[at].field {
            Over => &[Failures],
            Failures => &[Over],
            Shape => &[Scale],
            Scale | Location => &[Shape],
            // Alone, `Frequency: 6` is more likely months than a likelihood.
            Frequency if is_numbered(&columns[at]) => &[Consequence, Safety, Environment, Production],
            _ => continue,
        };
        if !columns.iter().any(|column| needs.contains(&column.field)) {
            columns[at].field = Extra;
        }
    }

    // A total makes its parts redundant, unless the user chose them instead.
    let has_chosen_parts = columns.iter().any(|column| column.field == CostPart && chosen[column.index]);
    if columns.iter().any(|column| column.field == Cost) {
        let redundant = if has_chosen_parts { Cost } else { CostPart };
        columns.iter_mut().filter(|column| column.field == redundant).for_each(|column| column.field = Extra);
    }

    let find = |field| columns.iter().position(|column| column.field == field && !column.samples.is_empty());
    if let (Some(rate), Some(mtbf)) = (find(Field::Rate), find(Field::Mtbf)) {
        let prefers_rate = chosen[rate] || (kind == Kind::Rates && !chosen[mtbf]);
        columns[if prefers_rate { mtbf } else { rate }].field = Field::Extra;
    }
}
