//! What the keys do in a form.

use super::{input, nudge, structure};
use crate::project::Path;
use crate::project::schema::Kind;
use crate::tui::app::App;
use crate::tui::layers::Form;

/// `form` is what the form shows, and `row` the field or entry under its cursor.
pub fn act(app: &mut App, command: &str, form: &Path, row: Option<Path>) {
    let kind = |path: &Path| Kind::at(path).unwrap_or(&Kind::Any);
    let (is_collection, own) = (kind(form).entry().is_some(), row.as_ref().map_or(&Kind::Any, kind));
    match (command, row) {
        ("add", _) if is_collection => structure::add_to(app, form.clone()),
        ("add", Some(row)) if own.entry().is_some() => structure::add_to(app, row),
        // One word would look unset in the form of its parts.
        ("open", Some(row)) if matches!(own, Kind::Either { .. }) => input::edit(app, row, None),
        ("open" | "right", Some(row)) if own.scalar().is_none() || !own.fields().is_empty() => Form::open(app, row),
        ("open" | "edit", Some(row)) => input::edit(app, row, None),
        ("more", Some(row)) => nudge::nudge(app, &row, 1.0, None),
        ("less", Some(row)) => nudge::nudge(app, &row, -1.0, None),
        ("delete", Some(row)) => structure::delete(app, row),
        ("rename", Some(row)) if is_collection => structure::rename(app, row),
        ("rename", _) => structure::rename(app, form.clone()),
        ("copy", Some(row)) if is_collection => structure::copy(app, row),
        ("move", Some(row)) if is_collection => structure::move_entry(app, row),
        _ => {}
    }
}
