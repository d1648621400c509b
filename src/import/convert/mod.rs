//! From a table to the project that results from importing it, and the edits that lead there.

mod assets;
mod classes;
mod draft;
mod events;
mod fmea;
mod modes;
mod native;
mod nodes;
mod place;
mod rates;
mod surroundings;
mod validate;

use super::table::{self, Section};
use super::{Field, Kind, Layout, Options, Progress, Refusal, Summary, Workbook, notes::Notes};
use crate::project::edit::difference;
use crate::project::{Edit, Problem, Problems, Project};
use crate::text::quoted;
use draft::Draft;
use surroundings::Surroundings;

pub struct Imported {
    /// Empty if the project already has everything.
    pub edits: Vec<Edit>,
    /// The project after `edits`, already checked.
    pub project: Project,
    pub summary: Summary,
}

/// What every kind of table is converted with.
struct Context<'a> {
    workbook: &'a Workbook,
    layout: &'a Layout,
    options: &'a Options,
    sections: &'a [Section<'a>],
    progress: Progress<'a>,
}

impl Context<'_> {
    fn report(&self, row: usize) {
        if row.is_multiple_of(2048) {
            (self.progress)(0.3 + 0.5 * row as f64 / self.workbook.sheets[self.layout.sheet].rows.len() as f64);
        }
    }
}

/// A bad cell costs that cell or its row. Only a question that needs the user, or a table with no usable row, fails.
pub fn convert(
    workbook: &Workbook,
    layout: &Layout,
    options: &Options,
    project: &Project,
    progress: Progress,
) -> Result<Imported, Refusal> {
    let sheet = |layout, project: &Project| {
        convert_sheet(workbook, layout, options, project, progress)
            .map_err(|refusal| Refusal { problems: workbook.blame(refusal.problems), ..refusal })
    };
    let is_whole = layout.native && layout.kind == Kind::Assets && options.sheet.is_none();
    let surroundings = if is_whole { Surroundings::find(workbook).map_err(|it| workbook.blame(it))? } else { None };
    let start = surroundings.as_ref().map_or(Ok(project.clone()), |surroundings| surroundings.before_assets(project));
    let (mut result, mut summary) = sheet(layout, &start.map_err(|problems| workbook.blame(problems))?)?;
    if let Some(companion) = &layout.companion {
        let (with_modes, more) = sheet(companion, &result)?;
        (result, summary.companion) = (with_modes, Some(more.into()));
    }
    if let Some(surroundings) = surroundings {
        let (whole, remark) =
            surroundings.after_assets(project, result).map_err(|problems| workbook.blame(problems))?;
        summary.notes.remark(remark);
        result = whole;
    }
    let edits = difference(project, &result).into_iter().map(|recorded| recorded.edit).collect();
    Ok(Imported { edits, project: result, summary })
}

fn convert_sheet(
    workbook: &Workbook,
    layout: &Layout,
    options: &Options,
    project: &Project,
    progress: Progress,
) -> Result<(Project, Summary), Refusal> {
    check_columns(layout, options)?;
    let mut notes = Notes::new(options.medium);
    if let Some(encoding) = workbook.guessed_encoding {
        notes.remark(format!(
            "The file is not Unicode and is read as {encoding}; if letters look wrong, save it as UTF-8."
        ));
    }
    if !layout.alternatives.is_empty() {
        let names: Vec<_> = layout.alternatives.iter().map(|name| quoted(name)).collect();
        let cure = options.medium.either("; --sheet picks one of", ":");
        notes.remark(format!("Other sheets are not imported{cure} {}.", names.join(", ")));
    }
    let (mut sections, read) = table::read(workbook, layout, options, &mut notes);
    progress(0.2);
    sections.iter_mut().try_for_each(|section| section.decide_formats(workbook, layout, options, &mut notes))?;

    let context = Context { workbook, layout, options, sections: &sections, progress };
    let mut draft = Draft::new(project);
    match layout.kind {
        _ if layout.native => native::convert(&context, &mut draft, &mut notes),
        Kind::Fmea => fmea::convert(&context, &mut draft, &mut notes)?,
        Kind::Assets => assets::convert(&context, &mut draft, &mut notes)?,
        Kind::Events => events::convert(&context, &mut draft, &mut notes),
        Kind::Rates => rates::convert(&context, &mut draft, &mut notes),
    }
    progress(0.8);
    let (result, gains) = validate::finish(draft, &mut notes)?;
    let mut summary = Summary::new(layout, &workbook.sheets[layout.sheet].name, read, gains, notes);
    summary.formats = sections.first().map(|section| section.formats.clone()).unwrap_or_default();
    if summary.is_fruitless() {
        let reasons = summary.notes.list.iter().map(|note| Problem::new(note.to_string()));
        let choices = options.medium.either("--as, --map and --header-row", "the kind, the header row and the columns");
        let verdict = format!("no row can be imported as {}; check {choices}", layout.kind.title());
        return Err(Problems::from([Problem::new(verdict)].into_iter().chain(reasons).collect::<Vec<_>>()).into());
    }
    Ok((result, summary))
}

fn check_columns(layout: &Layout, options: &Options) -> Result<(), String> {
    use Field::*;
    let needs: &[&[Field]] = match layout.kind {
        Kind::Fmea => &[&[Mode, Cause, Effect, S, Consequence]],
        Kind::Assets => &[&[Tag, Name, Group]],
        Kind::Events if options.tag.is_some() => &[&[Date]],
        Kind::Events => &[&[Date], &[Tag, Name]],
        Kind::Rates => &[&[Class], &[Rate, Mtbf]],
    };
    let is_met = |fields: &&&[Field]| layout.columns.iter().any(|column| fields.contains(&column.field));
    let Some(key) = needs.iter().find(|fields| !is_met(fields)).map(|fields| fields[0].key()) else { return Ok(()) };
    let headers: Vec<_> = layout.columns.iter().take(40).map(|column| quoted(&column.header)).collect();
    let (other_flag, other_choice) = if layout.kind == Kind::Events && key == "tag" {
        ("--tag TAG if all rows are of one item", "name one item for all rows")
    } else {
        ("--as if the table is of another kind", "another kind of table")
    };
    let flags = format!("give --map {key}=HEADER with one of {}, or {other_flag}", headers.join(", "));
    let choices = format!("choose the column that does, or {other_choice}");
    let (kind, row, cure) = (layout.kind.title(), layout.header_rows.end, options.medium.either(&flags, &choices));
    Err(format!("read as {kind}, no column in row {row} holds the {key}; {cure}"))
}
