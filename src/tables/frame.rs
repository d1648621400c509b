//! Filtering, sorting and grouped counts, on polars frames. A column becomes a series the first time that it is needed.

use super::query::{self, Comparison, Test};
use super::{Column, Format, Table, Value};
use crate::project::units::day_number;
use crate::text::fold;
use polars::prelude::{
    self as pl, ChunkCompareEq, ChunkCompareIneq, ChunkFillNullValue, ChunkFull, IntoColumn, NewChunkedArray,
};
use std::panic::resume_unwind;

/// Fewer rows than this are not worth starting threads for.
const PARALLEL_FROM: usize = 20_000;

#[derive(Clone, Debug, PartialEq)]
pub struct Sort {
    pub key: String,
    pub descending: bool,
}

/// Rows that agree in the grouping columns.
pub struct Group {
    /// One of them, to read the shared values from.
    pub row: usize,
    pub count: usize,
}

/// polars shares 8 MB of zeros among its masks. Taken at the start, from fresh memory, they are never written and cost
/// nothing. Taken at the first filter, they would have to be cleared, and would then stay resident.
pub fn reserve_zeros() {
    pl::BooleanChunked::full("".into(), false, 1);
}

fn fault(error: pl::PolarsError) -> String {
    format!("the table could not be arranged: {error}")
}

impl Table {
    /// Numbers and dates as floats; all else as folded text, so that letter case never matters.
    fn series<'a>(&self, column: &'a Column) -> &'a pl::Column {
        column.series.get_or_init(|| {
            let values = (0..self.rows).map(|row| column.value(row));
            if column.format.is_numeric() || column.format == Format::Date {
                let number =
                    |value| if let Value::Date(date) = value { Some(day_number(date) as f64) } else { value.number() };
                return pl::Float64Chunked::from_iter_options(column.key.into(), values.map(number)).into_column();
            }
            let text = |value| match value {
                Value::Unknown => None,
                Value::Text(text) => Some(fold(&text)),
                other => Some(fold(&other.show(column.format))),
            };
            pl::StringChunked::from_iter_options(column.key.into(), values.map(text)).into_column()
        })
    }

    fn frame(&self, columns: impl IntoIterator<Item = pl::Column>) -> pl::PolarsResult<pl::DataFrame> {
        let index = pl::UInt32Chunked::from_vec("#".into(), (0..self.rows as u32).collect()).into_column();
        pl::DataFrame::new(self.rows, [index].into_iter().chain(columns).collect())
    }

    fn passes(&self, column: &Column, test: &Test) -> pl::PolarsResult<pl::BooleanChunked> {
        let series = self.series(column);
        let mask = match *test {
            Test::IsUnknown => series.is_null(),
            Test::Is(ref word) => series.str()?.equal(word.as_str()),
            Test::Contains(ref part) => {
                series.str()?.iter().map(|text| text.is_some_and(|text| text.contains(part.as_str()))).collect()
            }
            Test::Compare(Comparison::Less, limit) => series.f64()?.lt(limit),
            Test::Compare(Comparison::AtMost, limit) => series.f64()?.lt_eq(limit),
            Test::Compare(Comparison::Equal, limit) => series.f64()?.equal(limit),
            Test::Compare(Comparison::AtLeast, limit) => series.f64()?.gt_eq(limit),
            Test::Compare(Comparison::Greater, limit) => series.f64()?.gt(limit),
        };
        mask.fill_null_with_values(false)
    }

    /// A bare word is looked for in several columns, and in a long table each gets a thread.
    fn try_each(&self, tests: &[(&Column, Test)]) -> Vec<pl::PolarsResult<pl::BooleanChunked>> {
        if self.rows < PARALLEL_FROM || !(2..=query::SEARCHED.len()).contains(&tests.len()) {
            return tests.iter().map(|(column, test)| self.passes(column, test)).collect();
        }
        // Not rayon's threads: one of those, waiting for a cell's result, could take up work that needs the same result.
        std::thread::scope(|scope| {
            let threads: Vec<_> =
                tests.iter().map(|(column, test)| scope.spawn(|| self.passes(column, test))).collect();
            threads.into_iter().map(|thread| thread.join().unwrap_or_else(|panic| resume_unwind(panic))).collect()
        })
    }

    fn mask(&self, filter: &str) -> Result<pl::BooleanChunked, String> {
        let mut all = pl::BooleanChunked::full("".into(), true, self.rows);
        for term in query::parse(self, filter)? {
            let mut any = pl::BooleanChunked::full("".into(), false, self.rows);
            for passed in self.try_each(&term.tests) {
                any = any | passed.map_err(fault)?;
            }
            all = all & if term.negated { !any } else { any };
        }
        Ok(all)
    }

    /// What a column sorts by: risks by their size, and K2 before K10.
    fn sort_series(&self, column: &Column) -> pl::PolarsResult<pl::Column> {
        let series = self.series(column);
        let Ok(texts) = series.str() else { return Ok(series.clone()) };
        let key = |text: &str| match column.format {
            Format::Risk => ["l", "m", "h"].iter().position(|risk| *risk == text).unwrap_or_default().to_string(),
            _ => natural_order(text),
        };
        Ok(pl::StringChunked::from_iter_options(column.key.into(), texts.iter().map(|text| text.map(key)))
            .into_column())
    }

    /// The rows that pass `filter`, in order. Unknown values sort last either way, and ties keep the table's order.
    pub fn select(&self, filter: &str, sort: Option<&Sort>) -> Result<Vec<usize>, String> {
        if filter.trim().is_empty() && sort.is_none() {
            return Ok(self.all_rows());
        }
        let (mask, by) = (self.mask(filter)?, sort.map(|sort| self.column_called(&sort.key)).transpose()?);
        let arrange = || {
            let mut frame = self.frame(by.map(|column| self.sort_series(column)).transpose()?)?.filter(&mask)?;
            // polars sorts an empty frame into one row.
            if let Some((column, sort)) = by.zip(sort).filter(|_| frame.height() > 1) {
                let order = pl::SortMultipleOptions::new()
                    .with_order_descending(sort.descending)
                    .with_nulls_last(true)
                    .with_maintain_order(true);
                frame = frame.sort([column.key], order)?;
            }
            Ok(frame.column("#")?.u32()?.iter().flatten().map(|row| row as usize).collect())
        };
        arrange().map_err(fault)
    }

    /// How many of the rows that pass `filter` share each combination of `keys`, in order of first appearance.
    pub fn count_by(&self, filter: &str, keys: &[&str]) -> Result<Vec<Group>, String> {
        let (mask, columns) =
            (self.mask(filter)?, keys.iter().map(|key| self.column_called(key)).collect::<Result<Vec<_>, _>>()?);
        let count = || {
            let frame = self.frame(columns.iter().map(|column| self.series(column).clone()))?.filter(&mask)?;
            let (groups, rows) =
                (frame.group_by_stable(columns.iter().map(|column| column.key))?, frame.column("#")?.u32()?);
            let groups = groups.get_groups().iter().filter(|group| !group.is_empty());
            Ok(groups
                .filter_map(|group| Some(Group { row: rows.get(group.first() as usize)? as usize, count: group.len() }))
                .collect())
        };
        count().map_err(fault)
    }
}

/// Puts each run of digits' length before it, so that text order is numeric order.
fn natural_order(text: &str) -> String {
    let mut key = String::with_capacity(text.len() + 4);
    let mut rest = text;
    while let Some(start) = rest.find(|c: char| c.is_ascii_digit()) {
        let digits =
            rest[start..].find(|c: char| !c.is_ascii_digit()).map_or(&rest[start..], |end| &rest[start..start + end]);
        let significant = digits.trim_start_matches('0');
        key.push_str(&rest[..start]);
        key.extend(['0', char::from(b'a' + significant.len().min(25) as u8)]);
        key.push_str(significant);
        rest = &rest[start + digits.len()..];
    }
    key + rest
}
