//! Which column of a table of lives is which: by its name where there is a header, else by what it holds.

use super::lines::{Line, is_data, is_number, is_open_end};
use super::{no_times, state::State};
use crate::import::value::{is_nothing, truth};
use crate::import::vocabulary::{WORDS, words};
use crate::import::workbook::{Cell, Value, column_letter};
use crate::text::quoted;
use std::collections::BTreeSet;

/// How a table tells failures from suspensions. The numbers are columns.
#[derive(Clone, Copy)]
pub enum States {
    Unstated { time: usize },
    Column { time: usize, state: usize, one: Option<State> },
    TimesOfEach { failed: usize, running: usize },
    CountsOfEach { time: usize, failed: usize, running: usize },
}

pub struct Columns {
    pub states: States,
    pub start: Option<usize>,
    pub entry: Option<usize>,
    pub count: Option<usize>,
    pub width: usize,
}

#[derive(Clone, Copy, PartialEq, Eq)]
enum Role {
    Time,
    Start,
    End,
    Entry,
    State,
    Count,
    Named(State),
}

fn role(header: &Cell) -> Option<Role> {
    let meaning = |found: &str| match found {
        "time" => Role::Time,
        "start" => Role::Start,
        "end" => Role::End,
        "entry" => Role::Entry,
        "state" => Role::State,
        _ => Role::Count,
    };
    let name = header.text.split(['(', '[', '（']).next().unwrap_or_default();
    let exact = WORDS.life_columns.exact(name).map(meaning);
    let named = || State::of_one(&header.text).or_else(|| State::of(name)).map(Role::Named);
    let within = || {
        let found = WORDS.life_columns.within(name);
        // `Start hours` is a start.
        found
            .iter()
            .find(|found| ["start", "end", "entry"].contains(&found.meaning))
            .or(found.first())
            .map(|found| meaning(found.meaning))
    };
    exact
        .or_else(named)
        .or_else(within)
        .or_else(|| WORDS.life_states.best(name).map(|state| Role::Named(State::named(state))))
}

/// The line that names the most columns, among those before the data.
pub fn find_header(lines: &[Line]) -> Option<usize> {
    let before_data = lines.iter().take(50).take_while(|line| !is_data(line)).enumerate();
    let wordy = before_data.filter(|(_, line)| !line.filled().any(is_number));
    let named = wordy.map(|(at, line)| (line.filled().filter_map(role).count(), line.filled().count(), at));
    // One word over several columns is a title.
    let fits = |&(names, cells, at): &(usize, usize, usize)| {
        let first_numbers = lines[at..].iter().find(|line| line.filled().any(is_number));
        names > 0 && (cells > 1 || first_numbers.is_none_or(|line| line.filled().count() == 1))
    };
    named.filter(fits).max().map(|(_, _, at)| at)
}

impl Columns {
    /// The columns, and the lines that must each be a life.
    pub fn find(lines: &[Line]) -> Result<(Self, &[Line]), String> {
        let header = find_header(lines);
        let below = header.map_or(0, |at| at + 1);
        let is_life = |line: &Line| match header {
            Some(_) => !line.filled().all(is_unit_or_remark),
            None => is_data(line) || could_be_data(line),
        };
        let first = below + lines[below..].iter().position(is_life).ok_or_else(no_times)?;
        let mut data = &lines[first..];
        if let [rest @ .., last] = data
            && last.filled().any(|cell| WORDS.marks.exact(&cell.text) == Some("total"))
        {
            data = rest;
        }
        let header = header.map(|at| &lines[at]);
        let width = header.map_or(data.iter().map(|line| line.cells.len()).max().unwrap_or(0), |line| line.cells.len());
        Ok((Table { header, data, width }.columns()?, data))
    }

    pub fn times(&self) -> impl Iterator<Item = usize> {
        let (time, other) = match self.states {
            States::TimesOfEach { failed, running } => (failed, Some(running)),
            States::Unstated { time } | States::Column { time, .. } | States::CountsOfEach { time, .. } => {
                (time, self.start)
            }
        };
        [time].into_iter().chain(other).chain(self.entry)
    }
}

fn is_unit_or_remark(cell: &Cell) -> bool {
    let text = &cell.text;
    let is_unit = WORDS.units.exact(text).is_some() || WORDS.life_columns.exact(text).is_some();
    is_unit || text == "-" || text.starts_with("# ") || (text.starts_with(['(', '[']) && !is_number(cell))
}

/// Without a header, a mistyped first life must not pass for a title.
fn could_be_data(line: &Line) -> bool {
    let is_short = |cell: &Cell| !cell.text.contains(' ') && cell.text.starts_with(|c: char| c.is_ascii_digit());
    let has_state = line.filled().count() > 1 && line.filled().any(|cell| State::of(&cell.text).is_some());
    let is_gap = |cell: &Cell| {
        is_nothing(cell)
            || cell.text.parse::<f64>().is_ok()
            || (cell.text.starts_with('#') && cell.text.ends_with(['!', '?']))
    };
    // `about 12.5`, but not `Pump 12` or `Table 4.1 Seal lives`
    let is_remarked = |cell: &Cell| {
        cell.text
            .split_once(' ')
            .is_some_and(|(word, number)| word.starts_with(char::is_lowercase) && is_number(&Cell::text(number)))
    };
    has_state
        || line
            .filled()
            .next()
            .is_some_and(|cell| is_short(cell) || is_gap(cell) || is_remarked(cell) || cell.value != Value::Text)
}

struct Table<'a> {
    header: Option<&'a Line>,
    data: &'a [Line],
    width: usize,
}

impl Table<'_> {
    fn columns(&self) -> Result<Columns, String> {
        let roles: Vec<_> = (0..self.width).map(|at| self.header.and_then(|line| role(line.cell(at)))).collect();
        let all = |wanted: Role| (0..self.width).filter(|&at| roles[at] == Some(wanted)).collect::<Vec<_>>();
        let numeric = |wanted: Role| {
            let mut found = all(wanted);
            if found.len() > 1 || wanted == Role::Count {
                found.retain(|&at| self.mostly(at, is_number) && !(wanted == Role::Count && self.is_row_number(at)));
            }
            match found[..] {
                [first, second, ..] => {
                    Err(format!("{} and {} could be the same thing; delete one", self.name(first), self.name(second)))
                }
                _ => Ok(found.first().copied()),
            }
        };
        let (mut start, mut count, mut time) = (numeric(Role::Start)?, numeric(Role::Count)?, numeric(Role::Time)?);
        let end = numeric(Role::End)?;
        // An `entry` may also be a line's number in a log, or its date.
        let is_age = |&at: &usize| !self.counts_up(at) && self.mostly(at, |cell| is_number(cell) || is_open_end(cell));
        let entry = numeric(Role::Entry)?.filter(is_age);
        // Beside a time, a start and an end that are no numbers are dates.
        let is_bound = |column: Option<usize>| column.filter(|&at| time.is_none() || self.mostly(at, is_number));
        start = is_bound(start).filter(|_| time.is_none() || end.is_none());
        time = time.or(end);

        let by_words = (0..self.width).filter(|&at| self.mostly(at, |cell| State::of(&cell.text).is_some()));
        let worded = by_words.min_by_key(|&at| roles[at].is_none());
        let (failed, running) = (all(Role::Named(State::Failed)).pop(), all(Role::Named(State::Running)).pop());
        let mut unnamed: Vec<_> =
            (0..self.width).filter(|&at| roles[at].is_none() && self.mostly(at, is_number)).collect();
        if self.header.is_none() {
            self.by_position(&unnamed, worded, &mut start, &mut time, &mut count)?;
        } else if time.is_none() {
            unnamed.retain(|&at| !self.is_row_number(at) && !self.is_flags(at));
            time = if let [only] = unnamed[..] { Some(only) } else { None };
        }

        let states = match (time, worded, failed, running) {
            (Some(time), None, Some(failed), Some(running)) => States::CountsOfEach { time, failed, running },
            (None, None, Some(failed), Some(running)) => States::TimesOfEach { failed, running },
            (None, None, Some(time), None) => self.with_time(time, None, count)?,
            (Some(time), ..) => {
                self.with_time(time, worded.or(failed).or(running).or(all(Role::State).pop()), count)?
            }
            (None, ..) => {
                return Err("no column is named as the time; name the columns time,state or start,end,state".into());
            }
        };
        Ok(Columns { states, start, entry, count, width: self.width })
    }

    fn by_position(
        &self,
        numbers: &[usize],
        state: Option<usize>,
        start: &mut Option<usize>,
        time: &mut Option<usize>,
        count: &mut Option<usize>,
    ) -> Result<(), String> {
        let is_label = |at: usize| !self.cells(at).any(|cell| cell.text.starts_with(|c: char| c.is_ascii_digit()));
        let rest_is_labels = (0..self.width).all(|at| numbers.contains(&at) || Some(at) == state || is_label(at));
        (*start, *time, *count) = match (numbers, state) {
            ([], _) => return Err(no_times()),
            (&[time], _) if rest_is_labels => (None, Some(time), None),
            (&[time, count], Some(state)) if time < state && state < count => (None, Some(time), Some(count)),
            (&[start, end], Some(state)) if end < state && !self.is_row_number(start) => (Some(start), Some(end), None),
            (&[start, end, count], Some(state)) if end < state && state < count => {
                (Some(start), Some(end), Some(count))
            }
            (_, None) if numbers.iter().any(|&at| self.is_flags(at)) => return Err(unexplained_flags("a column")),
            _ => {
                return Err(
                    "without a header the columns could mean several things; add one such as time,state,count".into()
                );
            }
        };
        let tenths = |cell: &Cell| cell.text.ends_with(",0") || cell.text.ends_with(",1");
        if state.is_none()
            && self.cells(numbers[0]).all(tenths)
            && self.cells(numbers[0]).any(|cell| cell.text.ends_with('1'))
        {
            return Err(unexplained_flags("the part after the comma"));
        }
        Ok(())
    }

    fn with_time(&self, time: usize, state: Option<usize>, count: Option<usize>) -> Result<States, String> {
        let Some(state) = state else {
            // To read every row as a failure while some other column says otherwise would be the worst mistake.
            let others = (0..self.width).filter(|&at| at != time && Some(at) != count);
            let suspect = others.into_iter().find(|&at| {
                let kinds: BTreeSet<_> = self.cells(at).map(|cell| &cell.text).collect();
                let (filled, has_text) = (self.cells(at).count(), !self.mostly(at, is_number));
                let splits_rows = kinds.len() == 2 || (kinds.len() == 1 && filled < self.data.len());
                splits_rows && (self.is_flags(at) || (has_text && kinds.len() < filled))
            });
            return match suspect {
                Some(at) if self.is_flags(at) => Err(unexplained_flags(&self.name(at))),
                Some(at) => {
                    Err(format!("{} may say which units failed; write F and S in it, or delete it", self.name(at)))
                }
                None => Ok(States::Unstated { time }),
            };
        };
        let one = self.header.and_then(|line| State::of_one(&line.cell(state).text));
        if one.is_none() && self.is_flags(state) {
            return Err(unexplained_flags(&self.name(state)));
        }
        Ok(States::Column { time, state, one })
    }

    fn cells(&self, column: usize) -> impl Iterator<Item = &Cell> {
        self.data.iter().take(1000).map(move |line| line.cell(column)).filter(|cell| !cell.is_empty())
    }

    fn mostly(&self, column: usize, holds: impl Fn(&Cell) -> bool) -> bool {
        let matching = self.cells(column).filter(|cell| holds(cell)).count();
        matching > 0 && matching * 2 >= self.cells(column).count()
    }

    fn is_flags(&self, column: usize) -> bool {
        self.cells(column).next().is_some() && self.cells(column).all(|cell| truth(cell).is_some())
    }

    /// 1, 2, 3 and so on, unless the header plainly calls it a count.
    fn is_row_number(&self, column: usize) -> bool {
        let vague = self.header.map(|line| line.cell(column)).is_none_or(|name| {
            role(name).is_none() || words(&name.text).iter().any(|word| word == "number" || word == "n")
        });
        vague && self.counts_up(column)
    }

    fn counts_up(&self, column: usize) -> bool {
        self.data.len() > 2 && self.cells(column).zip(1..).all(|(cell, number)| cell.text.parse() == Ok(number))
    }

    fn name(&self, column: usize) -> String {
        match self.header.map(|line| line.cell(column)).filter(|cell| !cell.is_empty()) {
            Some(cell) => format!("the column {}", quoted(&cell.text)),
            None => format!("column {}", column_letter(column)),
        }
    }
}

fn unexplained_flags(column: &str) -> String {
    format!(
        "{column} holds 0 and 1 or yes and no, and programs differ on which means failed; name it `failed` or `suspended`, or write F and S"
    )
}
