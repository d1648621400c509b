//! Finding the table in a workbook: its sheet, its header, its kind, and what each column holds.

mod assign;
mod content;
mod header;
mod heading;
mod kind;
mod names;
mod sample;
mod scores;

pub use header::is_header_like;
pub use names::{FIRST_ITEM_DEPTH, depth};

use super::workbook::{Sheet, column_letter};
use super::{Field, Kind, Options, Workbook, native};
use crate::project::Problems;
use crate::text::{nearest, quoted, same};
use sample::Sample;
use std::ops::Range;

#[derive(Clone, Debug)]
pub struct Layout {
    /// Its position in `Workbook::sheets`.
    pub sheet: usize,
    pub kind: Kind,
    /// Counted from zero.
    pub header_rows: Range<usize>,
    /// Left to right. A column with neither header nor values is left out.
    pub columns: Vec<Column>,
    /// andal wrote the sheet, so its cells are taken as they stand.
    pub native: bool,
    /// The FMECA sheet that goes with andal's own sheet of assets.
    pub companion: Option<Box<Layout>>,
    /// Other sheets that hold a table.
    pub alternatives: Vec<String>,
    /// Another sheet is filled in under the same header, as when each system has its own.
    pub is_one_of_a_set: bool,
}

#[derive(Clone, Debug)]
pub struct Column {
    pub index: usize,
    /// Unique in the table, and never empty.
    pub header: String,
    /// With whatever stands above and below the name, such as a unit.
    pub full_header: String,
    pub field: Field,
    /// Whose scores these are, where several sets stand side by side.
    pub expert: Option<String>,
    pub samples: Vec<String>,
}

impl Column {
    pub fn letter(&self) -> String {
        column_letter(self.index)
    }
}

/// Succeeds even if a needed column is not found, so that a preview can offer the choice; `convert` then refuses.
pub fn guess(workbook: &Workbook, options: &Options) -> Result<Layout, Problems> {
    choose(workbook, options).map_err(|message| workbook.blame(message))
}

/// The columns under a second header, at `row`, of a table of this kind.
pub fn columns_under(sheet: &Sheet, row: usize, kind: Kind, options: &Options) -> Vec<Column> {
    let table = Sample::read(sheet, row..row + 1);
    let known = options.map.iter().filter(|(_, name)| table.find(name).is_ok()).cloned().collect();
    table.columns(kind, &Options { map: known, ..options.clone() }).unwrap_or_default()
}

struct Candidate {
    layout: Result<Layout, String>,
    sheet: usize,
    merit: f64,
}

fn choose(workbook: &Workbook, options: &Options) -> Result<Layout, String> {
    let sheets = match &options.sheet {
        Some(name) => vec![find_sheet(workbook, name)?],
        None => (0..workbook.sheets.len()).collect(),
    };
    let mut candidates: Vec<_> = sheets.into_iter().filter_map(|sheet| candidate(workbook, sheet, options)).collect();
    candidates.sort_by(|a, b| b.merit.total_cmp(&a.merit));
    if candidates.is_empty() {
        let cure = options.medium.either("give --header-row", "choose the header row");
        return Err(format!("there is no table with a header and rows under it; check the file, or {cure}"));
    }
    let mut layout = candidates.remove(0).layout?;
    let is_companion =
        |other: &Candidate| other.layout.as_ref().is_ok_and(|other| other.native && other.kind == Kind::Fmea);
    if layout.native && layout.kind == Kind::Assets && options.kind.is_none() {
        let companion = candidates.iter().position(is_companion).map(|at| candidates.remove(at));
        layout.companion = companion.and_then(|companion| companion.layout.ok()).map(Box::new);
    }
    if options.sheet.is_some() {
        let others = (0..workbook.sheets.len()).filter(|&sheet| sheet != layout.sheet);
        candidates = others.filter_map(|sheet| candidate(workbook, sheet, &Options::default())).collect();
    }
    candidates.retain(|other| other.merit > 0.0 && !layout.native);
    candidates.sort_by_key(|other| other.sheet);
    layout.alternatives = candidates.iter().map(|other| workbook.sheets[other.sheet].name.clone()).collect();
    let headers = |layout: &Layout| layout.columns.iter().map(|column| column.header.clone()).collect::<Vec<_>>();
    let mut shown = candidates.iter().filter(|other| !workbook.sheets[other.sheet].hidden);
    layout.is_one_of_a_set =
        shown.any(|other| other.layout.as_ref().is_ok_and(|other| headers(other) == headers(&layout)));
    Ok(layout)
}

fn find_sheet(workbook: &Workbook, name: &str) -> Result<usize, String> {
    let names = || workbook.sheets.iter().map(|sheet| sheet.name.as_str());
    let by_number = || name.parse::<usize>().ok()?.checked_sub(1).filter(|&at| at < workbook.sheets.len());
    names().position(|known| same(known, name)).or_else(by_number).ok_or_else(|| {
        let cure = match nearest(name, names()) {
            _ if names().all(str::is_empty) => "a text file has no sheets, so leave out --sheet".into(),
            Some(near) => format!("did you mean {}?", quoted(near)),
            None => format!("give --sheet one of {}", names().map(quoted).collect::<Vec<_>>().join(", ")),
        };
        format!("there is no sheet {}; {cure}", quoted(name))
    })
}

fn candidate(workbook: &Workbook, index: usize, options: &Options) -> Option<Candidate> {
    let sheet = &workbook.sheets[index];
    let header_rows = header::find(sheet, options)?;
    let table = Sample::read(sheet, header_rows.clone());
    let rows = table.rows_with_text();
    if sheet.rows.len() <= header_rows.end {
        return None;
    }
    let native = native::kind_of(&table.headers());
    let likeliest = native.unwrap_or_else(|| table.likeliest_kind(options));
    let kind = options.kind.unwrap_or(likeliest);
    let columns = table.columns(kind, options);
    let is_known =
        |column: &&Column| !matches!(column.field, Field::Extra | Field::Ignore) && !column.samples.is_empty();
    let known = columns.iter().flatten().filter(is_known).count();

    let mut merit = (known * known) as f64 * (1.0 + rows as f64).ln();
    merit *= if sheet.hidden { 0.01 } else { 1.0 } * if kind == likeliest { 1.0 } else { 0.01 };
    merit *= match native {
        Some(Kind::Assets) => 1e12,
        Some(_) => 1e6,
        None => 1.0,
    };
    let layout = columns.map(|columns| Layout {
        sheet: index,
        kind,
        header_rows,
        columns,
        native: native == Some(kind),
        companion: None,
        alternatives: Vec::new(),
        is_one_of_a_set: false,
    });
    Some(Candidate { layout, sheet: index, merit })
}
