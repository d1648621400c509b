//! One sheet as a table: what it is read as, how much it holds, and what it shares with another.

use super::{Column, Layout, header, sample::Sample};
use crate::import::workbook::{Cell, Sheet};
use crate::import::{Field, Kind, Options, native};
use crate::text::fold;
use compact_str::CompactString;
use foldhash::HashSet;

pub struct Candidate<'a> {
    pub index: usize,
    pub sample: Sample<'a>,
    pub layout: Result<Layout, String>,
    /// Whatever the user said.
    pub likeliest: Kind,
    pub merit: f64,
}

impl<'a> Candidate<'a> {
    pub fn of(sheet: &'a Sheet, index: usize, options: &Options) -> Option<Self> {
        let header_rows = header::find(sheet, options).filter(|rows| rows.end < sheet.rows.len())?;
        let sample = Sample::read(sheet, header_rows);
        let mut candidate = Self { index, sample, layout: Err(String::new()), likeliest: Kind::Assets, merit: 0.0 };
        candidate.read(options);
        Some(candidate)
    }

    pub fn read(&mut self, options: &Options) {
        let native = native::kind_of(&self.sample.headers());
        let (likeliest, rival) = native.map_or_else(|| self.sample.likeliest_kinds(options), |kind| (kind, None));
        let kind = options.kind.unwrap_or(likeliest);
        let columns = self.sample.columns(kind, options);
        let known =
            columns.iter().flatten().filter(|column| column.field.is_read() && !column.samples.is_empty()).count();

        self.merit = (known * known) as f64 * (1.0 + self.sample.rows_with_text() as f64).ln();
        self.merit *= if self.sample.sheet.hidden { 0.01 } else { 1.0 } * if kind == likeliest { 1.0 } else { 0.01 };
        self.merit *= match native {
            Some(Kind::Assets) => 1e12,
            Some(_) => 1e6,
            None => 1.0,
        };
        let rival = rival.filter(|_| options.kind.is_none());
        self.layout =
            columns.map(|columns| Layout { rival, native: native == Some(kind), ..self.laid_out(kind, columns) });
        self.likeliest = likeliest;
    }

    pub fn laid_out(&self, kind: Kind, columns: Vec<Column>) -> Layout {
        Layout {
            sheet: self.index,
            kind,
            header_rows: self.sample.header_rows.clone(),
            columns,
            native: false,
            rival: None,
            preface: self.sample.preface.clone(),
            siblings: Vec::new(),
            continuations: Vec::new(),
            companions: Vec::new(),
            left_out: Vec::new(),
            is_one_of_a_set: false,
        }
    }

    /// Whether both are filled in under much the same header.
    pub fn has_form_of(&self, other: &Self) -> bool {
        let names = |it: &Self| it.sample.headers().into_iter().filter(|name| !name.is_empty()).map(fold).collect();
        let (own, others): (HashSet<_>, HashSet<_>) = (names(self), names(other));
        own.intersection(&others).count() * 4 >= own.len().max(others.len()).max(1) * 3
    }
}

/// The rows that fill any of these fields, each as its values in them.
pub fn keys(sheet: &Sheet, layout: &Layout, fields: &[Field]) -> HashSet<CompactString> {
    let columns: Vec<_> = fields.iter().filter_map(|&field| layout.column(field)).collect();
    let key = |cells: &Vec<Cell>| {
        let texts: Vec<_> =
            columns.iter().map(|column| cells.get(column.index).map_or("", |cell| &cell.text)).collect();
        Some(fold(&texts.join("\n"))).filter(|key| !key.is_empty())
    };
    sheet.rows[layout.header_rows.end..].iter().filter_map(key).collect()
}

/// How much of the smaller set is in the larger.
pub fn overlap(a: &HashSet<CompactString>, b: &HashSet<CompactString>) -> f64 {
    a.intersection(b).count() as f64 / a.len().min(b.len()).max(1) as f64
}
