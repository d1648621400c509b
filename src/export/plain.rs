//! Tables that belong to no project, such as the fit of a file of times.

use super::grid::Grid;
use super::{Excerpt, Sink, csv, json, markdown, text};
use crate::tables::Table;

const LINE: usize = 80;

#[derive(Clone, Copy, PartialEq, clap::ValueEnum)]
pub enum PlainFormat {
    Text,
    Json,
    Csv,
    #[value(alias = "md")]
    Markdown,
}

impl PlainFormat {
    pub fn is_for_reading(self) -> bool {
        matches!(self, Self::Text | Self::Markdown)
    }

    pub fn render(self, tables: &[Table]) -> Result<Vec<u8>, String> {
        let write = |table: &Table| {
            let excerpt = Excerpt { table, rows: &table.all_rows() };
            match self {
                Self::Text => {
                    let mut grid = Grid::of(excerpt);
                    grid.notes.iter_mut().for_each(|note| textwrap::fill_inplace(note, LINE));
                    Ok(text::table(&grid).into_bytes())
                }
                Self::Json => Sink::gather(|sink| json::table(excerpt, sink)),
                Self::Csv => Sink::gather(|sink| csv::table(excerpt, sink)),
                Self::Markdown => Ok(markdown::table(&Grid::of(excerpt)).into_bytes()),
            }
        };
        Ok(tables.iter().map(write).collect::<Result<Vec<_>, _>>()?.join(&b'\n'))
    }
}
