//! Deciding, over a whole column, its decimal mark, its unit and its order of day and month.

use super::Section;
use crate::import::notes::Notes;
use crate::import::value::{DateEvidence, DateOrder, DecimalMark, Numeral, Unit};
use crate::import::vocabulary::{WORDS, words};
use crate::import::workbook::{Cell, Value};
use crate::import::{Column, Field, Layout, Options, Question, Refusal, Workbook};
use crate::project::Problem;
use crate::text::quoted;

#[derive(Clone, Copy, Debug, Default)]
pub struct Format {
    /// `None` where no number needs one, and for money whose marks can only part thousands.
    pub mark: Option<DecimalMark>,
    /// For the cells that name none.
    pub unit: Option<Unit>,
    pub currency: Option<&'static str>,
    /// The column that gives each row's own unit or currency.
    pub beside: Option<usize>,
    /// A share's bare numbers are hundredths.
    pub is_percent: bool,
    /// `None` where every date shows its own.
    pub dates: Option<DateOrder>,
}

#[derive(Clone, Copy, PartialEq)]
pub enum Quantity {
    Plain,
    Money,
    Time,
    Rate,
}

impl Quantity {
    pub fn of(field: Field) -> Option<Self> {
        use Field::*;
        match field {
            Failures | RunningHours | Shape | Share | EffectProbability => Some(Self::Plain),
            Cost | CostPart | PlannedCost | FailureCost => Some(Self::Money),
            Mtbf | Over | Interval | Scale | Location | Downtime => Some(Self::Time),
            Rate => Some(Self::Rate),
            _ => None,
        }
    }
}

struct Decider<'a> {
    section: &'a Section<'a>,
    workbook: &'a Workbook,
    layout: &'a Layout,
    options: &'a Options,
}

impl Section<'_> {
    /// Fails with every question that only the user can answer.
    pub fn decide_formats(
        &mut self,
        workbook: &Workbook,
        layout: &Layout,
        options: &Options,
        notes: &mut Notes,
    ) -> Result<(), Refusal> {
        let decider = Decider { section: self, workbook, layout, options };
        let (mut problems, mut question) = (Vec::new(), None);
        let format = |column: &Column| {
            decider.format(column, notes).unwrap_or_else(|refusal| {
                let subject = format!("column {}", quoted(&column.header));
                problems.extend(
                    refusal.problems.list.into_iter().map(|problem| Problem { subject: subject.clone(), ..problem }),
                );
                question = question.or(refusal.question);
                Format::default()
            })
        };
        self.formats = self.columns.iter().map(format).collect();
        if problems.is_empty() { Ok(()) } else { Err(Refusal { problems: problems.into(), question }) }
    }
}

impl Decider<'_> {
    fn format(&self, column: &Column, notes: &mut Notes) -> Result<Format, Refusal> {
        let is_path_to_date = || {
            crate::import::native::field_at(&column.header, self.layout.kind)
                .is_some_and(|(_, kind)| matches!(kind, crate::project::schema::Kind::Date))
        };
        if column.field == Field::Date || (column.field == Field::Verbatim && is_path_to_date()) {
            let order = self.date_order(column, notes).map_err(|message| Refusal::asking(Question::Dates, message))?;
            return Ok(Format { dates: order, ..Format::default() });
        }
        let Some(quantity) = Quantity::of(column.field) else {
            let native_mark = if self.workbook.separator == Some(';') {
                DecimalMark::proved_by(self.section.cells(column))
            } else {
                None
            };
            return Ok(Format { mark: self.options.decimal.or(native_mark), ..Format::default() });
        };
        let named_currency = || words(&column.full_header).iter().find_map(|word| WORDS.currencies.exact(word));
        let beside = self.beside(column, quantity);
        let mark = self.mark(column, quantity, notes).map_err(|message| Refusal::asking(Question::Decimal, message))?;
        let unit = match quantity {
            Quantity::Time | Quantity::Rate => {
                self.unit(column, notes).or_else(|message| beside.map(|_| None).ok_or(message))
            }
            _ => Ok(None),
        };
        let exceeds_one =
            |cell| Numeral::of(cell).is_some_and(|numeral| numeral.unit.is_empty() && numeral.value(mark) > Some(1.0));
        Ok(Format {
            mark,
            unit: unit.map_err(|message| Refusal::asking(Question::Unit(column.field), message))?,
            currency: named_currency().or(column.full_header.contains('£').then_some("GBP")),
            dates: None,
            beside,
            is_percent: quantity == Quantity::Plain
                && column.full_header.contains('%')
                && self.section.cells(column).any(exceeds_one),
        })
    }

    fn beside(&self, column: &Column, quantity: Quantity) -> Option<usize> {
        let mut spare = self.section.columns_of(Field::Extra);
        let holds_units = |other: &&Column| {
            let unit = if quantity == Quantity::Rate { Unit::of_rate } else { Unit::of_time };
            let is_unit = |text: &str| unit(text).is_some() && (quantity == Quantity::Rate || words(text).len() == 1);
            other.samples.iter().filter(|sample| is_unit(sample)).count() * 2 > other.samples.len()
        };
        let found = match quantity {
            Quantity::Plain => None,
            Quantity::Money => spare.find(|other| WORDS.columns.exact(&other.header) == Some("currency")),
            _ => spare.find(|other| other.index == column.index + 1).filter(holds_units),
        };
        found.map(|other| other.index)
    }

    fn row_of(&self, column: &Column, cell: &Cell) -> usize {
        self.section.rows.iter().find(|row| std::ptr::eq(row.cell(column), cell)).map_or(0, |row| row.number)
    }

    fn mark(&self, column: &Column, quantity: Quantity, notes: &mut Notes) -> Result<Option<DecimalMark>, String> {
        let cells = || self.section.cells(column);
        let is_doubtful = |cell: &&Cell| {
            cell.text.contains(['.', ',']) && Numeral::of(cell).is_some_and(|numeral| numeral.is_ambiguous())
        };
        let (None, Some(doubtful)) = (self.options.decimal, cells().find(is_doubtful)) else {
            return Ok(self.options.decimal);
        };
        let numeric = self.section.columns.iter().filter(|other| Quantity::of(other.field).is_some());
        let elsewhere = || DecimalMark::proved_by(numeric.flat_map(|other| self.section.cells(other)));
        let mark = match DecimalMark::proved_by(cells()) {
            Some(mark) => return Ok(Some(mark)),
            None if quantity == Quantity::Money => None,
            None => Some(elsewhere().or_else(|| DecimalMark::customary(cells(), self.workbook.separator)).ok_or_else(
                || {
                    let row = self.row_of(column, doubtful);
                    format!(
                        "{} in row {row} could have decimals or thousands; {}",
                        quoted(&doubtful.text),
                        self.options
                            .medium
                            .either("give --decimal point or --decimal comma", "choose the decimal mark")
                    )
                },
            )?),
        };
        let value = Numeral::of(doubtful)
            .and_then(|numeral| numeral.value(mark).or(numeral.as_thousands()))
            .unwrap_or_default();
        notes.remark(format!(
            "In {}, {} is read as {value}{}.",
            quoted(&column.header),
            quoted(&doubtful.text),
            self.options.medium.flag("; --decimal changes that")
        ));
        Ok(mark)
    }

    fn unit(&self, column: &Column, notes: &mut Notes) -> Result<Option<Unit>, String> {
        let is_rate = column.field == Field::Rate;
        let given = |field| {
            self.options
                .units
                .iter()
                .rev()
                .find(|(of, unit)| *of == field && unit.is_rate() == is_rate)
                .map(|(_, unit)| *unit)
        };
        let named = |column: &Column| {
            if is_rate { Unit::of_rate(&column.full_header) } else { Unit::of_time(&column.full_header) }
        };
        let of_scale = || {
            self.section
                .column(Field::Scale)
                .filter(|_| column.field == Field::Location)
                .and_then(|scale| given(Some(Field::Scale)).or(named(scale)))
        };
        if let Some(unit) = given(Some(column.field)).or(named(column)).or_else(of_scale).or(given(None)) {
            return Ok(Some(unit));
        }
        let is_bare = |cell: &&Cell| {
            Numeral::of(cell).is_some_and(|numeral| numeral.unit.is_empty() && numeral.value(None) != Some(0.0))
        };
        let Some(bare) = self.section.cells(column).find(is_bare) else { return Ok(None) };
        if let Some((unit, reason)) = is_rate.then(|| self.implied_rate_unit(column)).flatten() {
            notes.remark(format!(
                "{} is taken as {}, {reason}{}.",
                quoted(&column.header),
                unit.symbol(),
                self.options.medium.flag("; --unit changes that")
            ));
            return Ok(Some(unit));
        }
        let (key, row) = (column.field.key(), self.row_of(column, bare));
        let choices = if is_rate {
            "per-hour, per-million-hours, per-billion-hours or per-year"
        } else {
            "min, h, d, w, mo or y"
        };
        let flags = format!(
            "give --unit {key}=UNIT ({choices}), or keep the column as text with --map extra={}",
            column.letter()
        );
        let cure = self.options.medium.either(&flags, "choose its unit, or read the column as `extra`");
        Err(format!("{} in row {row} has no unit; {cure}", quoted(&bare.text)))
    }

    /// From an MTBF in hours beside the rate, or from a sentence above the table.
    fn implied_rate_unit(&self, rate: &Column) -> Option<(Unit, &'static str)> {
        let is_mtbf_in_hours = |column: &&Column| {
            WORDS.columns.best(&column.full_header) == Some("mtbf")
                && Unit::of_time(&column.full_header) == Some(Unit::Hours)
        };
        let by_mtbf = self.section.columns.iter().find(is_mtbf_in_hours).and_then(|mtbf| {
            let number = |cell| Numeral::of(cell)?.value(None);
            let products: Vec<_> = self
                .section
                .rows
                .iter()
                .filter_map(|row| Some(number(row.cell(rate))? * number(row.cell(mtbf))?))
                .collect();
            let scales = [
                (Unit::PerHour, 1.0),
                (Unit::PerMillionHours, 1e6),
                (Unit::PerBillionHours, 1e9),
                (Unit::PerYear, 8760.0),
            ];
            let agrees = |&(_, scale): &(Unit, f64)| {
                products.iter().filter(|&&product| (product / scale - 1.0).abs() < 0.1).count() * 2 > products.len()
            };
            Some((scales.into_iter().find(agrees)?.0, "which agrees with the MTBF beside it"))
        });
        let rows = &self.workbook.sheets[self.layout.sheet].rows;
        let preface = rows.iter().take(self.section.rows.first()?.number - 1).flatten().map(|cell| cell.text.as_str());
        let speaks_of_rates = |text: &&str| {
            WORDS.columns.within(text).iter().any(|found| found.meaning == "rate") && WORDS.units.best(text).is_some()
        };
        by_mtbf.or_else(|| {
            Some((preface.filter(speaks_of_rates).find_map(Unit::of_rate)?, "as the text above the table says"))
        })
    }

    fn date_order(&self, column: &Column, notes: &mut Notes) -> Result<Option<DateOrder>, String> {
        let own = DateEvidence::of(self.section.cells(column));
        let is_stored = |cell: &Cell| matches!(cell.value, Value::Date(_));
        let stored = || {
            self.section
                .cells(column)
                .filter_map(|cell| if let Value::Date(date) = cell.value { Some(date) } else { None })
        };
        if own.order().is_some()
            && own.ambiguous.is_none()
            && self.section.cells(column).any(is_stored)
            && stored().all(|date| date.day() <= 12)
        {
            notes.remark(format!("Check {}: only its dates with a day up to 12 are stored as dates, so the spreadsheet may have swapped their day and month.", quoted(&column.header)));
        }
        if let Some(example) = own.year_first.filter(|_| self.options.dates.is_none()) {
            let cure = self.options.medium.either("give --dates ymd, dmy or mdy", "choose the order");
            return Err(format!("{} could have the year first or last; {cure}", quoted(&example.text)));
        }
        if let Some(order) = self.options.dates.or(own.order()) {
            let is_news = self.options.dates.is_none() && own.ambiguous.is_some();
            is_news.then(|| {
                notes.remark(format!(
                    "Dates are read {} first, as others in the column must be.",
                    if order == DateOrder::Dmy { "day" } else { "month" }
                ))
            });
            return Ok(Some(order));
        }
        let cure = self.options.medium.either("give --dates dmy or --dates mdy", "choose the order");
        let place = |cell: &Cell| format!("{} in row {}", quoted(&cell.text), self.row_of(column, cell));
        if let (Some(day_first), Some(month_first)) = (own.day_first.first(), own.month_first.first()) {
            return Err(format!(
                "{} has the day first but {} the month; mend the file, or {cure} to skip the others",
                place(day_first),
                place(month_first)
            ));
        }
        let Some(doubtful) = own.ambiguous else { return Ok(None) };
        let is_date = |other: &&Column| {
            WORDS.columns.within(&other.full_header).iter().any(|found| found.meaning.ends_with("date"))
        };
        let others = self.section.columns.iter().filter(is_date).flat_map(|other| self.section.cells(other));
        let order = DateEvidence::of(others).order();
        let order =
            order.ok_or_else(|| format!("{} could have the day or the month first; {cure}", place(doubtful)))?;
        notes.remark(format!(
            "Dates are read {} first, as those in other columns must be.",
            if order == DateOrder::Dmy { "day" } else { "month" }
        ));
        Ok(Some(order))
    }
}
