//! Copying an entry; an asset as many times as wanted, with numbered tags and names.

use super::entries::{own_name, select_last};
use crate::project::schema::{Kind, Limits};
use crate::project::units::parse_number;
use crate::project::{Edit, Node, Path, Project};
use crate::text::same;
use crate::tui::app::App;
use crate::tui::layers::Prompt;
use crate::tui::naming::short_name;
use crate::tui::widgets::text::Line;
use std::ops::Range;

const COPIES: Limits = Limits::new(1.0, 500.0, "a whole number from 1 to 500").whole();

/// Where each whole number stands in `text`, with its value.
fn numbers(text: &str) -> impl DoubleEndedIterator<Item = (Range<usize>, u64)> {
    let is_digit = move |at: usize| text.as_bytes().get(at).is_some_and(u8::is_ascii_digit);
    (0..text.len()).filter(move |&at| is_digit(at) && !is_digit(at.wrapping_sub(1))).filter_map(move |start| {
        let place = start..(start..start + 15).find(|&at| !is_digit(at))?;
        Some((place.clone(), text[place].parse().ok()?))
    })
}

fn with_number(text: &str, place: Range<usize>, number: u64) -> String {
    format!("{}{number:0width$}{}", &text[..place.start], &text[place.end..], width = place.len())
}

/// `INJ-09` is followed by `INJ-10`, and `P` by `P-2`.
fn next(tag: &str) -> String {
    numbers(tag).next_back().map_or_else(|| format!("{tag}-2"), |(place, last)| with_number(tag, place, last + 1))
}

/// `first`, and the tags that follow it and are not taken.
fn free_tags<'a>(project: &'a Project, first: &str) -> impl Iterator<Item = String> + use<'a> {
    std::iter::successors(Some(first.to_string()), |tag| Some(next(tag))).filter(|tag| project.asset(tag).is_none())
}

/// The name of the copy with this `tag`, which is the `nth` from the original.
/// A number in the name counts on only if it is the original's own: the 50 of "Pump 50 m3/h" stays.
fn numbered_name(original: &Node, tag: &str, nth: u64) -> String {
    let (name, own_tag) = (original.at("name").to_text(), original.at("tag").to_text());
    let (own, new) = (numbers(&own_tag).next_back().map(|it| it.1), numbers(tag).next_back().map(|it| it.1));
    let in_name = |wanted: u64| {
        numbers(&name).rfind(|(place, it)| *it == wanted && !name[..place.start].ends_with(char::is_alphabetic))
    };
    match (own.and_then(in_name).zip(new), in_name(1)) {
        _ if name.is_empty() || new.is_none() => name.to_string(),
        (Some(((place, _), new)), _) => with_number(&name, place, new),
        (_, Some((place, _))) => with_number(&name, place, 1 + nth),
        _ => format!("{name} {}", new.filter(|_| own.is_none_or(|own| own <= 1)).unwrap_or(1 + nth)),
    }
}

/// `original` with these fields in place of its own, and none of its history.
fn copied(original: &Node, own: &[(&str, &str)]) -> Node {
    let dropped = |key: &str| ["history", "needs"].iter().any(|it| same(key, it));
    Node::map(original.entries().iter().filter(|(key, _)| !dropped(key)).map(|(key, value)| {
        (key.clone(), own.iter().find(|it| same(key, it.0)).map_or(value.clone(), |it| Node::text(it.1)))
    }))
}

fn copies(project: &Project, original: &Node, first: &str, count: usize) -> Result<Vec<Node>, String> {
    Kind::Name.check_text(first)?;
    if project.asset(first).is_some() {
        return Err("that tag is taken; choose another".into());
    }
    let copy =
        |(tag, nth): (String, u64)| copied(original, &[("tag", &tag), ("name", &numbered_name(original, &tag, nth))]);
    Ok(free_tags(project, first.trim()).zip(1..).take(count).map(copy).collect())
}

/// "INJ2 Injector 2 to INJ6 Injector 6".
fn span(copies: &[Node]) -> String {
    let heading = |copy: &Node| format!("{} {}", copy.at("tag").show(), copy.at("name").show()).trim_end().to_string();
    match copies {
        [first, .., last] => format!("{} to {}", heading(first), heading(last)),
        _ => copies.iter().map(heading).collect(),
    }
}

fn ask_first_tag(app: &mut App, original: Node, count: usize) {
    let tag = original.at("tag").to_text();
    let (offered, seen) = (free_tags(app.session.project(), &tag).next().unwrap_or_default(), original.clone());
    let comment = move |app: &App, first: &str| {
        Vec::from_iter(
            copies(app.session.project(), &seen, first, count).map(|all| Line::labelled("Makes", span(&all))),
        )
    };
    let accept = move |app: &mut App, first: &str| {
        let (all, list) = (copies(app.session.project(), &original, first, count)?, Path::of("assets"));
        let label = format!("copy {tag} as {}", span(&all));
        app.change(label, all.into_iter().map(|value| Edit::Add { path: list.clone(), value }).collect())?;
        select_last(app, &list);
        Ok(())
    };
    let title = if count == 1 { "Tag of the copy" } else { "Tag of the first copy; the others count on from it" };
    Prompt::new(title, "", accept).offering(offered).commenting(comment).open(app);
}

pub fn copy(app: &mut App, path: Path) {
    let project = app.session.project();
    let (Some(original), list) = (project.get(&path).cloned(), path.parent()) else { return };
    let (name, key) = (short_name(project, &path), Kind::at(&path).ok().and_then(Kind::name_key));
    let Some(old) = own_name(project, &path) else {
        let outcome = app.change(format!("copy {name}"), vec![Edit::Add { path: list.clone(), value: original }]);
        return app.or_warn(outcome).into_iter().for_each(|()| select_last(app, &list));
    };
    if key == Some("tag") {
        let accept = move |app: &mut App, text: &str| {
            let count = parse_number(text)?;
            COPIES.check(count, text).map(|()| ask_first_tag(app, original.clone(), count as usize))
        };
        let help = "Each gets its jobs, costs and life, but not its history, parts or events.";
        return Prompt::new(format!("How many copies of {old}?"), help, accept).offering("1").open(app);
    }
    let title = format!("Copy {name} as");
    let accept = move |app: &mut App, new: &str| {
        let new = new.trim();
        Kind::Name.check_text(new)?;
        let edit = match (key, Kind::at(&list)?) {
            (Some(key), _) => Edit::Add { path: list.clone(), value: copied(&original, &[(key, new)]) },
            (None, Kind::List(_)) => Edit::Add { path: list.clone(), value: Node::text(new) },
            _ if app.session.project().get(&list.clone().name(new)).is_some() => {
                return Err("that name is taken; choose another".into());
            }
            _ => Edit::Set { path: list.clone().name(new), value: original.clone() },
        };
        app.change(format!("copy {name} as {new}"), vec![edit])?;
        select_last(app, &list);
        Ok(())
    };
    Prompt::new(title, "", accept).offering(format!("{old}-2")).open(app);
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn tags_and_names_count_on_together() {
        for (tag, name, second) in [
            ("INJ1", "Fuel injector", "INJ3 Fuel injector 3"),
            ("CYL-08A", "Cylinder 8 liner", "CYL-10A Cylinder 10 liner"),
            ("601.010", "Generator No. 1", "601.012 Generator No. 3"),
            ("P", "Pump 50 m3/h", "P-3 Pump 50 m3/h 3"),
            ("K11", "Valve V1", "K13 Valve V1 3"),
            ("F1", "", "F3"),
        ] {
            let original = Node::map([("tag", Node::text(tag)), ("name", Node::text(name))]);
            let all = copies(&Project::empty("Ship"), &original, &next(tag), 2).unwrap();
            assert_eq!(span(&all[1..]), second);
        }
    }
}
