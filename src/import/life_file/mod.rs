//! Tables of lives for `fit`, `trend` and pasting: `time,state[,count]`, `start,end,state[,count]` or a bare column.
//! A column named `entry` gives the age from which each unit was watched.

mod columns;
#[cfg(test)]
mod tests;

use super::value::{DecimalMark, Numeral};
use super::vocabulary::WORDS;
use super::workbook::{Cell, Origin, Sheet, Value, Workbook};
use crate::project::units::Unit;
use crate::project::{Problem, Problems};
use crate::stats::{Observation, Outcome};
use crate::text::quoted;
use columns::{Columns, State, States};
use compact_str::CompactString;
use std::path::Path;

#[derive(Clone, Copy, Debug, PartialEq)]
pub struct LifeRow {
    /// As a spreadsheet numbers it.
    pub row: usize,
    /// Only for a failure known to lie in (start, time]; 0 if it is only known to precede `time`.
    pub start: Option<f64>,
    /// Above zero.
    pub time: f64,
    pub failed: bool,
    /// One or more.
    pub count: u64,
    /// The age from which it was watched: 0 if from new, and always under `time`.
    pub entry: f64,
}

impl LifeRow {
    pub fn observation(&self) -> Observation {
        let outcome = match self.start {
            Some(start) => Outcome::FailedBetween { start, end: self.time },
            None if self.failed => Outcome::Failed(self.time),
            None => Outcome::Suspended(self.time),
        };
        Observation { outcome, count: self.count, entry: self.entry }
    }
}

const MOST_UNITS_IN_A_ROW: f64 = 1e9;

pub fn read(path: &Path) -> Result<Vec<LifeRow>, Problems> {
    let workbook = Workbook::open(path, &|_| ())?;
    read_workbook(&workbook).map_err(|problems| workbook.blame(problems))
}

pub fn read_text(text: &str) -> Result<Vec<LifeRow>, Problems> {
    // On one typed line, spaces part the times if there are any, and commas otherwise.
    let words: Vec<_> = text.split_whitespace().map(|word| word.trim_end_matches([',', ';'])).collect();
    let is_list = text.trim().lines().count() == 1 && words.iter().all(|word| Numeral::parse(word).is_some());
    let text = if is_list && words.len() > 1 { &words.join("\t") } else { text };
    read_workbook(&Workbook::from_text(text)?)
}

/// The unit that typed or pasted times name, beside a time or in their header.
pub fn unit_named(text: &str) -> Option<Unit> {
    let without_numbers = text.replace(|c: char| !c.is_alphabetic(), " ");
    Unit::parse(&super::Unit::of_time(&without_numbers)?.symbol()).ok()
}

fn read_workbook(workbook: &Workbook) -> Result<Vec<LifeRow>, Problems> {
    let has_numbers =
        |sheet: &&Sheet| !sheet.hidden && sheet.rows.iter().flatten().any(|cell| Numeral::of(cell).is_some());
    let tables: Vec<&Sheet> = match &workbook.sheets[..] {
        [only] => vec![only],
        sheets => sheets.iter().filter(has_numbers).collect(),
    };
    let outcomes: Vec<_> = tables.iter().map(|sheet| read_sheet(sheet, workbook.separator)).collect();
    let mut named = tables.iter().zip(&outcomes).filter(|(sheet, _)| columns::find_header(&lines(sheet)).is_some());
    match (named.next(), named.next(), &outcomes[..]) {
        (Some((_, outcome)), None, _) | (None, _, [outcome]) => outcome.clone(),
        (None, _, []) => Err(no_times().into()),
        _ => {
            let names: Vec<_> = tables.iter().map(|sheet| quoted(&sheet.name)).collect();
            Err(format!("the sheets {} could each hold the lives; save the one you mean alone", names.join(", "))
                .into())
        }
    }
}

fn no_times() -> String {
    "there are no times; give a column of them, or the columns time,state with state F or S".into()
}

/// A row that holds something, with the cells that were typed in it or merged down into it.
struct Line {
    row: usize,
    cells: Vec<Cell>,
}

impl Line {
    fn cell(&self, column: usize) -> &Cell {
        self.cells.get(column).unwrap_or(Cell::empty())
    }

    fn filled(&self) -> impl Iterator<Item = &Cell> {
        self.cells.iter().filter(|cell| !cell.is_empty())
    }
}

fn lines(sheet: &Sheet) -> Vec<Line> {
    let is_comment = |cell: &Cell| cell.text == "#" || cell.text.starts_with("# ");
    let rows = sheet.rows.iter().enumerate().filter(|(_, cells)| cells.iter().any(Cell::is_typed));
    let own = |cell: &Cell| if cell.origin == Origin::Left { Cell::default() } else { cell.clone() };
    let mut lines: Vec<_> =
        rows.map(|(at, cells)| Line { row: at + 1, cells: cells.iter().map(own).collect() }).collect();
    // A `#` row before the data may be its header.
    let first_data = lines.iter().find(|line| columns::is_data(line)).map_or(0, |line| line.row);
    lines.retain(|line| line.row < first_data || !is_comment(line.cell(0)));

    let is_alone = lines.len() == 1 && lines[0].cell(0).value == Value::Text;
    if lines.iter().all(|line| line.cells.len() == 1) {
        let in_columns = |line: &Line| {
            let last = line.cell(0).text.split_whitespace().skip(1).last();
            last.is_some_and(|word| {
                State::of(word).is_some()
                    || Numeral::parse(&line.cell(0).text).is_none() && Numeral::parse(word).is_some()
            })
        };
        if is_alone || lines.last().is_some_and(in_columns) {
            let whole =
                |line: &Line| Numeral::of(line.cell(0)).is_some_and(|number| WORDS.units.exact(&number.unit).is_some());
            for line in lines.iter_mut().filter(|line| !whole(line)) {
                let text = &line.cells[0].text;
                let is_list = is_alone && text.matches(',').count() > 1;
                line.cells = text
                    .split(|c: char| c == ' ' || (c == ',' && is_list))
                    .filter(|word| !word.is_empty())
                    .map(Cell::text)
                    .collect();
            }
        }
    }
    match &lines[..] {
        [list] if list.filled().all(|cell| Numeral::of(cell).is_some()) => {
            list.filled().map(|cell| Line { row: list.row, cells: vec![cell.clone()] }).collect()
        }
        _ => lines,
    }
}

fn read_sheet(sheet: &Sheet, separator: Option<char>) -> Result<Vec<LifeRow>, Problems> {
    let lines = lines(sheet);
    let (columns, data) = Columns::find(&lines)?;
    let times = || data.iter().flat_map(|line| columns.times().map(|column| line.cell(column)));
    let mark = DecimalMark::proved_by(times()).or_else(|| DecimalMark::customary(times(), separator));
    let mut reader = Reader { columns: &columns, mark, unit: None };
    let (mut rows, mut problems) = (Vec::new(), Vec::new());
    for line in data {
        match reader.read(line) {
            Ok(found) => rows.extend(found.into_iter().flatten().filter(|row| row.count > 0)),
            Err(message) => problems.push(Problem { subject: format!("row {}", line.row), ..Problem::new(message) }),
        }
    }
    match (problems.is_empty(), rows.is_empty()) {
        (false, _) => Err(problems.into()),
        (true, true) => Err(no_times().into()),
        (true, false) => Ok(rows),
    }
}

struct Reader<'a> {
    columns: &'a Columns,
    mark: Option<DecimalMark>,
    /// The first unit written beside a time.
    unit: Option<CompactString>,
}

impl Reader<'_> {
    /// A line gives two rows where failures and suspensions stand side by side.
    fn read(&mut self, line: &Line) -> Result<[Option<LifeRow>; 2], String> {
        if let Some(stray) = line.cells.iter().skip(self.columns.width).find(|cell| !cell.is_empty()) {
            return Err(format!(
                "{} stands beyond the last column; check for a decimal comma between commas",
                quoted(&stray.text)
            ));
        }
        let count = self.columns.count.map_or(Ok(1), |column| count(line.cell(column)))?;
        let Columns { states, start, .. } = *self.columns;
        let mut life = |time: usize, state: State, count: u64| self.life(line, time, state, count).map(Some);
        match states {
            States::Column { time, state, one } => Ok([life(time, State::read(line.cell(state), one)?, count)?, None]),
            States::Unstated { time } => {
                let open_ended = start.is_some() && is_open_end(line.cell(time));
                let state =
                    if open_ended || line.cell(time).text.ends_with('+') { State::Running } else { State::Failed };
                Ok([life(time, state, count)?, None])
            }
            States::TimesOfEach { failed, running } => {
                let mut given =
                    |time, state| if line.cell(time).is_empty() { Ok(None) } else { life(time, state, count) };
                Ok([given(failed, State::Failed)?, given(running, State::Running)?])
            }
            States::CountsOfEach { time, failed, running } => {
                let mut given = |column, state| match line.cell(column) {
                    cell if cell.is_empty() => Ok(None),
                    cell => life(time, state, self::count(cell)?.saturating_mul(count)),
                };
                Ok([given(failed, State::Failed)?, given(running, State::Running)?])
            }
        }
    }

    fn life(&mut self, line: &Line, time: usize, state: State, count: u64) -> Result<LifeRow, String> {
        let start = self.columns.start.map(|column| line.cell(column));
        let end = match start {
            Some(start) if state == State::Running && is_open_end(line.cell(time)) => start,
            _ => line.cell(time),
        };
        if end.text.ends_with('+') && state != State::Running {
            return Err(format!(
                "the + of {} means still running, but the row is a failure; remove one",
                quoted(&end.text)
            ));
        }
        let time = self.time(end)?;
        if time <= 0.0 {
            return Err(format!("the life {} is not above zero; correct it or delete the row", quoted(&end.text)));
        }
        let start = match (state, start) {
            (State::FailedBefore, _) => Some(0.0),
            (_, None) => None,
            (State::Running, Some(cell)) if cell.is_empty() => None,
            (_, Some(cell)) if cell.is_empty() => {
                return Err(
                    "the start is empty; write 0 if it failed before the end, or the end if it failed just then".into(),
                );
            }
            (_, Some(cell)) => match self.time(cell)? {
                start if !(0.0..=time).contains(&start) => {
                    return Err(format!("the start {} is not between 0 and the end; correct it", quoted(&cell.text)));
                }
                start => Some(start).filter(|&start| start < time && state == State::Failed),
            },
        };
        let entry = match self
            .columns
            .entry
            .map(|column| line.cell(column))
            .filter(|cell| !cell.is_empty() && cell.text != "-")
        {
            None => 0.0,
            Some(cell) => Some(self.time(cell)?).filter(|entry| (0.0..time).contains(entry)).ok_or_else(|| {
                format!(
                    "the entry age {} is not from 0 to under the time; give the age at which watching began",
                    quoted(&cell.text)
                )
            })?,
        };
        Ok(LifeRow { row: line.row, start, time, failed: state != State::Running, count, entry })
    }

    fn time(&mut self, cell: &Cell) -> Result<f64, String> {
        let text = || quoted(&cell.text);
        match cell.value {
            _ if cell.is_empty() => return Err("the time is empty; fill it in or delete the row".into()),
            Value::Date(_) | Value::Hours(_) => {
                return Err(format!("the spreadsheet holds {} as a date or clock time; retype it as a number", text()));
            }
            _ => {}
        }
        let unreadable = || format!("the time {} is not a number; correct it or delete the row", text());
        let numeral = Numeral::of(cell).filter(|numeral| numeral.currency.is_none()).ok_or_else(unreadable)?;
        let unit = numeral.unit.trim_end_matches(['+', ' ']);
        if !unit.is_empty() {
            let known = WORDS.units.exact(unit).or_else(|| WORDS.life_columns.exact(unit).map(|_| unit));
            let unit = known.ok_or_else(unreadable)?;
            let first = self.unit.get_or_insert_with(|| unit.into());
            if first != unit {
                return Err(format!("the time {} is not in {} like those above; use one unit", text(), quoted(first)));
            }
        }
        numeral.value(self.mark).ok_or_else(|| {
            format!(
                "{} could have decimals or thousands; remove thousands separators, or add a 0 to the decimals",
                text()
            )
        })
    }
}

fn is_open_end(cell: &Cell) -> bool {
    cell.is_empty() || ["inf", "infinity", "∞", "*", "-", "na"].iter().any(|word| cell.text.eq_ignore_ascii_case(word))
}

fn count(cell: &Cell) -> Result<u64, String> {
    let numeral = Numeral::of(cell).filter(|numeral| numeral.unit.is_empty());
    // `1.000` is one with three decimals, or a thousand.
    let count = numeral.and_then(|numeral| {
        numeral.value(None).or_else(|| numeral.as_thousands().filter(|count| count % 1000.0 != 0.0))
    });
    match count {
        Some(count) if count.fract() == 0.0 && (0.0..=MOST_UNITS_IN_A_ROW).contains(&count) => Ok(count as u64),
        _ if cell.is_empty() => Err("the count is empty; write how many units the row stands for".into()),
        _ => Err(format!(
            "the count {} is not a whole number up to a billion; write it in plain digits",
            quoted(&cell.text)
        )),
    }
}
