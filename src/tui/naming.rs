//! Places and edits in words, for those who have never seen a path.

use crate::project::schema::Field;
use crate::project::schema::Kind;
use crate::project::{Edit, Node, Path, Project, Step};

/// What one entry of each of the project's lists is called.
const NOUNS: [(&str, &str); 7] = [
    ("parts", "part"),
    ("assets", "asset"),
    ("classes", "class"),
    ("experts", "expert"),
    ("fluids", "fluid"),
    ("scenarios", "scenario"),
    ("windows", "window"),
];

const SCORES: [(&str, &str); 3] = [("s", "severity"), ("o", "occurrence"), ("d", "detection")];

fn look_up(words: &[(&str, &'static str)], key: Option<&str>) -> Option<&'static str> {
    words.iter().find(|(own, _)| Some(*own) == key).map(|(_, word)| *word)
}

/// What an entry of `list` is called, if the list is one of the project's own.
pub fn noun(list: &Path) -> Option<&'static str> {
    look_up(&NOUNS, list.key_at(0)).filter(|_| list.0.len() == 1)
}

/// A place in few words: `K11 life.shape`, `class pumps`, `K11 "Plate cracks" severity by maker`.
pub fn short_name(project: &Project, path: &Path) -> String {
    let name = |depth: usize| entry_name(project, &path.start(depth + 1));
    let after = |steps: usize| Path(path.0[steps..].to_vec()).to_string();
    let (entry, within) = match (path.key_at(0), path.0.len()) {
        (_, 0 | 1) => return path.to_string(),
        (Some("assets"), 4..) if matches!(path.key_at(2), Some("modes" | "jobs")) => {
            (format!("{} \"{}\"", name(1), name(3)), scores(project, path).unwrap_or_else(|| after(4)))
        }
        (Some("assets"), 3..) => (name(1), after(2)),
        (Some("events"), _) => match project.get(&path.start(2)) {
            Some(event) => {
                let [tag, kind, date] = ["tag", "kind", "date"].map(|key| event.at(key).show());
                (format!("{tag}'s {kind} of {date}{}", if path.0.len() > 2 { "," } else { "" }), after(2))
            }
            None => return path.to_string(),
        },
        _ => match noun(&path.start(1)) {
            Some(noun) => (format!("{noun} {}", name(1)), after(2)),
            None => return path.to_string(),
        },
    };
    format!("{entry} {within}").trim_end().into()
}

fn entry_name(project: &Project, entry: &Path) -> String {
    match entry.0.last() {
        Some(Step::Key(name) | Step::Name(name)) => name.to_string(),
        Some(Step::Position(at)) => (Kind::at(entry).ok().zip(project.get(entry)))
            .and_then(|(kind, node)| kind.name_of(node))
            .map_or_else(|| format!("#{}", at + 1), Into::into),
        None => String::new(),
    }
}

/// The words for a place within a mode that is a score or a set of them.
fn scores(project: &Project, path: &Path) -> Option<String> {
    let (whose, depth) = match path.key_at(4)? {
        "rating" => (String::new(), 5),
        "after" => (" after action".into(), 5),
        "ratings" if path.0.len() > 5 => match &*entry_name(project, &path.start(6)) {
            "*" => (" by every expert".into(), 6),
            expert => (format!(" by {expert}"), 6),
        },
        _ => return None,
    };
    let what = if path.0.len() == depth { "scores" } else { look_up(&SCORES, path.key_at(depth))? };
    Some(format!("{what}{whose}"))
}

/// An edit that a scenario holds: "K11 interval → 120 d".
pub fn describe_edit(project: &Project, edit: &Edit) -> String {
    let place = short_name(project, edit.path());
    match edit {
        Edit::Set { value: Node::Null, .. } | Edit::Remove { .. } => format!("delete {place}"),
        Edit::Set { value, .. } => format!("{place} → {}", value.show()),
        Edit::Add { value, .. } => format!("add to {place}: {}", value.show()),
        Edit::Rename { to, .. } => format!("rename {place} to {to}"),
        Edit::Move { to, .. } => format!("move {place} to {}", short_name(project, to)),
    }
}

pub fn last_key(path: &Path) -> &str {
    path.key_at(path.0.len().saturating_sub(1)).unwrap_or_default()
}

/// "K11 interval: 295 d → 120 d".
pub fn describe_set(project: &Project, path: &Path, new: &str) -> String {
    let old = project.get(path).or(project.inherited(path)).map(Node::show).or(default_of(path).map(Into::into));
    let brief = |text: &str| crate::text::cut(text, 60);
    format!(
        "{}: {} → {}",
        short_name(project, path),
        old.as_deref().map_or("none".into(), brief),
        if new.trim().is_empty() { "none".into() } else { brief(new.trim()) }
    )
}

/// An entry of a list or dictionary has no help of its own, and takes that of the whole.
pub fn help_of(path: &Path) -> &'static str {
    Field::at(path).or_else(|| Field::at(&path.parent())).map_or("", |field| field.help)
}

pub fn default_of(path: &Path) -> Option<&'static str> {
    Field::at(path)?.default
}

pub fn yes_or_no(truth: bool) -> &'static str {
    if truth { "yes" } else { "no" }
}
