//! A user's settings and key bindings. Nothing wrong with them stops the program.

mod key;
pub mod recent;
#[cfg(test)]
mod tests;

pub use key::Key;

use crate::project::{Node, Path, Problem, Problems, Step, disk, folders, yaml};
use crate::text::{decode, fold};

#[derive(Clone, Debug, Default, PartialEq)]
pub struct Config {
    pub theme: Option<String>,
    pub ascii: bool,
    /// Command names, each with the keys that replace its usual ones.
    pub keys: Vec<(String, Vec<Key>)>,
}

impl Config {
    /// The settings that could be read, and a warning for each that could not.
    pub fn load() -> (Self, Vec<String>) {
        folders::config().map(|folder| Self::read(&folder.join("settings.yaml"))).unwrap_or_default()
    }

    fn read(file: &std::path::Path) -> (Self, Vec<String>) {
        let mut config = Self::default();
        let read = if file.exists() { read_text(file).and_then(|text| config.take(&text)) } else { Ok(()) };
        let warnings = read.map_err(|problems| problems.in_file(file).to_string()).err().unwrap_or_default();
        (config, warnings.lines().map(String::from).collect())
    }

    /// Takes every sound setting, even when others are wrong.
    fn take(&mut self, text: &str) -> Result<(), Problems> {
        let root = yaml::parse(text)?;
        if !matches!(root, Node::Map(_) | Node::Null) {
            return Err(Problem::on_line(1, "these are not settings; write one a line, such as `theme: dark`").into());
        }
        let mut problems = Vec::new();
        for (name, value) in root.entries().iter().filter(|(_, value)| !value.is_null()) {
            let taken = match (fold(name).as_str(), value.as_str()) {
                ("format", _) => check_format(value),
                ("theme", theme) => {
                    self.theme = theme.map(String::from);
                    theme.map(drop).ok_or("this is not a name; write, for example, `theme: dark`".into())
                }
                ("ascii", _) => switch(value).map(|ascii| self.ascii = ascii),
                ("keys", _) if matches!(value, Node::Map(_)) => Ok(()),
                ("keys", _) => Err("this is not a map; write one command a line, such as `undo: Ctrl-u`".into()),
                _ => Err("there is no such setting; use theme, ascii or keys".into()),
            };
            problems.extend(taken.err().map(|message| problem_at(&[name], message)));
        }
        for (command, value) in root.get("keys").map_or(&[][..], Node::entries) {
            let names = if matches!(value, Node::List(_)) { value.items() } else { std::slice::from_ref(value) };
            let key = |name: &Node| name.as_str().ok_or("there is no key here; put punctuation in quotes")?.parse();
            match names.iter().map(key).collect() {
                Ok(keys) => self.keys.push((command.to_string(), keys)),
                Err(message) => problems.push(problem_at(&["keys", command], message)),
            }
        }
        if problems.is_empty() { Ok(()) } else { Err(with_lines(text, problems)) }
    }
}

pub(super) fn read_text(file: &std::path::Path) -> Result<String, Problems> {
    let (text, _) = decode(&disk::read(file)?).map_err(|cause| Problems::from(cause).in_file(file))?;
    Ok(text)
}

pub(super) fn check_format(value: &Node) -> Result<(), String> {
    let is_known = value.as_str() == Some("1");
    if is_known { Ok(()) } else { Err("this version reads format 1 only; write `format: 1` or upgrade andal".into()) }
}

pub(super) fn switch(value: &Node) -> Result<bool, String> {
    match fold(value.as_str().unwrap_or_default()).as_str() {
        "true" | "yes" | "on" => Ok(true),
        "false" | "no" | "off" => Ok(false),
        _ => Err("a switch has some other value; write true or false".into()),
    }
}

pub(super) fn problem_at(keys: &[&str], message: String) -> Problem {
    let place = keys.iter().fold(Path::default(), |path, key| path.then(Step::Key((*key).into())));
    Problem { place, subject: keys.join("."), ..Problem::new(message) }
}

pub(super) fn with_lines(text: &str, problems: Vec<Problem>) -> Problems {
    let places: Vec<_> = problems.iter().map(|problem| problem.place.clone()).collect();
    let lined = problems.into_iter().zip(yaml::lines(text, &places));
    lined.map(|(problem, line)| Problem { line, ..problem }).collect::<Vec<_>>().into()
}
