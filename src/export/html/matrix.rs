//! The risk matrix laid out as a matrix.

use crate::analysis::Analysis;
use crate::export::grid::readable;
use crate::project::model::{Consequence, Frequency, Keyword};
use crate::tables::matrix::counts;
use crate::text::number::grouped;
use serde::Serialize;

#[derive(Serialize)]
pub struct Matrix {
    consequences: Vec<String>,
    rows: Vec<Row>,
}

#[derive(Serialize)]
struct Row {
    name: String,
    mtbf: String,
    cells: Vec<Cell>,
}

#[derive(Serialize)]
struct Cell {
    risk: &'static str,
    index: Option<String>,
    count: String,
}

pub fn layout(analysis: &Analysis) -> Matrix {
    let matrix = &analysis.settings().matrix;
    let row = |(frequency, counts): (Frequency, Vec<usize>)| {
        let cell = |(consequence, count): (Consequence, usize)| Cell {
            risk: matrix.risk(frequency, consequence).word(),
            index: matrix.index(frequency, consequence).map(grouped),
            count: grouped(count as f64),
        };
        let band = matrix.band(frequency);
        Row {
            name: readable(format!("{} {}", band.name, band.label).trim_end()),
            mtbf: matrix.range(frequency),
            cells: (0..).map(Consequence).zip(counts).map(cell).collect(),
        }
    };
    Matrix {
        consequences: matrix.consequences.iter().map(|name| readable(name)).collect(),
        rows: (0..).map(Frequency).zip(counts(analysis, analysis.items().into_iter())).map(row).collect(),
    }
}
