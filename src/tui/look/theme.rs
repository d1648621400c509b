//! Theme files: finding them, reading them, and fitting them to a terminal's colours.

use super::Role;
use super::colour::{self, Depth};
use crate::project::{Node, Problem, Problems, folders, yaml};
use crate::text::{fold, nearest, quoted};
use crate::tui::config::{check_format, problem_at, read_text, switch, with_lines};
use ratatui::style::{Modifier, Style};
use std::path::PathBuf;

pub const DEFAULT: &str = "default";

pub(super) const BUILT_IN: [(&str, &str); 7] = [
    (DEFAULT, include_str!("../../../themes/default.yaml")),
    ("dark", include_str!("../../../themes/dark.yaml")),
    ("light", include_str!("../../../themes/light.yaml")),
    ("high-contrast", include_str!("../../../themes/high-contrast.yaml")),
    ("colour-blind", include_str!("../../../themes/colour-blind.yaml")),
    ("night", include_str!("../../../themes/night.yaml")),
    ("monochrome", include_str!("../../../themes/monochrome.yaml")),
];

const SWITCHES: [(&str, Modifier); 5] = [
    ("bold", Modifier::BOLD),
    ("dim", Modifier::DIM),
    ("italic", Modifier::ITALIC),
    ("underline", Modifier::UNDERLINED),
    ("reverse", Modifier::REVERSED),
];

/// The built-in themes, then the user's own.
pub fn theme_names() -> Vec<String> {
    let mut names: Vec<String> = BUILT_IN.iter().map(|(name, _)| name.to_string()).collect();
    let own = own_themes().into_iter().map(|(name, _)| name);
    names.extend(own.filter(|name| BUILT_IN.iter().all(|(taken, _)| *taken != fold(name))));
    names.dedup();
    names
}

fn is_yaml(file: &std::path::Path) -> bool {
    file.extension().is_some_and(|ending| ending == "yaml" || ending == "yml")
}

fn own_themes() -> Vec<(String, PathBuf)> {
    let entries = folders::config().and_then(|folder| folder.join("themes").read_dir().ok());
    let files = entries.into_iter().flatten().flatten().map(|entry| entry.path()).filter(|file| is_yaml(file));
    let mut themes: Vec<_> = files.filter_map(|file| Some((file.file_stem()?.to_str()?.to_owned(), file))).collect();
    themes.sort();
    themes
}

#[derive(Clone, Debug, Default, PartialEq)]
pub struct Theme([Style; Role::NAMES.len()]);

impl Theme {
    pub fn style(&self, role: Role) -> Style {
        self.0[role as usize]
    }

    pub fn standard() -> Self {
        Self::built_in(DEFAULT).unwrap_or_default()
    }

    pub fn built_in(name: &str) -> Option<Self> {
        let name = fold(name).replace("color", "colour");
        let (_, text) = BUILT_IN.iter().find(|(known, _)| *known == name)?;
        Self::default().overlaid(text).ok()
    }

    /// A user's theme comes before the built-in one of the same name, and starts from it.
    pub fn find(name: &str) -> Result<Self, Problems> {
        let own = || own_themes().into_iter().find(|(own, _)| fold(own) == fold(name)).map(|(_, file)| file);
        let file = if name.contains('/') || is_yaml(name.as_ref()) { Some(name.into()) } else { own() };
        let built_in = Self::built_in(name);
        let Some(file) = file else {
            return built_in.ok_or_else(|| {
                let cure = choose(name, &theme_names().iter().map(String::as_str).collect::<Vec<_>>());
                format!("there is no theme {}; {cure}", quoted(name)).into()
            });
        };
        let text = read_text(&file)?;
        built_in.unwrap_or_else(Self::standard).overlaid(&text).map_err(|problems| problems.in_file(&file))
    }

    /// This theme, or the file's `base`, with the roles that the file names replaced.
    pub fn overlaid(mut self, text: &str) -> Result<Self, Problems> {
        let root = yaml::parse(text)?;
        if !matches!(root, Node::Map(_) | Node::Null) {
            return Err(Problem::on_line(1, "this is not a theme; start it with `roles:`").into());
        }
        let mut problems = Vec::new();
        for (key, value) in root.entries() {
            let checked = match fold(key).as_str() {
                "format" => check_format(value),
                "base" => Self::base(value).map(|base| self = base),
                "roles" if matches!(value, Node::Map(_) | Node::Null) => Ok(()),
                "roles" => Err("this is not a map; write one role a line, such as `accent: cyan`".into()),
                other if role_position(other).is_some() => Err("this is a role; indent it under `roles:`".into()),
                _ => Err(format!("a theme has no such field; {}", choose(key, &["format", "base", "roles"]))),
            };
            problems.extend(checked.err().map(|message| problem_at(&[key], message)));
        }
        for (name, value) in root.get("roles").map_or(&[][..], Node::entries) {
            let unknown = || format!("there is no such role; {}", choose(name, &Role::NAMES));
            let read = role_position(name).ok_or_else(unknown).and_then(|at| style(value).map(|new| self.0[at] = new));
            problems.extend(read.err().map(|message| problem_at(&["roles", name], message)));
        }
        if problems.is_empty() { Ok(self) } else { Err(with_lines(text, problems)) }
    }

    fn base(value: &Node) -> Result<Self, String> {
        let name = value.as_str().unwrap_or_default();
        let unknown = || format!("{} is not built in; {}", quoted(name), choose(name, &BUILT_IN.map(|(name, _)| name)));
        Self::built_in(name).ok_or_else(unknown)
    }

    pub fn fitted(self, depth: Depth) -> Self {
        let text = self.style(Role::Text);
        match depth {
            Depth::True => self,
            Depth::Indexed => Self(self.0.map(|style| colour::in_256(style, text))),
            Depth::Sixteen => Self(self.0.map(|style| colour::in_16(style, text))).with_distinct_cursor(),
            Depth::None => Self::built_in("monochrome").unwrap_or_default(),
        }
    }

    /// Where the row and the cursor have come to one fill, the cursor is a gap in the row's bar.
    fn with_distinct_cursor(mut self) -> Self {
        let (row, cursor) = (self.style(Role::Selected), self.style(Role::Cursor));
        if row.add_modifier.contains(Modifier::REVERSED) && row.fg == cursor.bg {
            self.0[Role::Cursor as usize] = row.not_reversed().bold().underlined();
        }
        self
    }
}

fn role_position(name: &str) -> Option<usize> {
    let bare = |name: &str| fold(name).replace(['-', '_', ' '], "");
    let name = bare(name);
    Role::NAMES.iter().position(|known| bare(known) == name)
}

/// The cure for a wrong word.
fn choose(word: &str, known: &[&str]) -> String {
    match nearest(word, known.iter().copied()) {
        Some(near) => format!("did you mean `{near}`?"),
        None => format!("use one of {}", known.join(", ")),
    }
}

fn style(value: &Node) -> Result<Style, String> {
    let Node::Map(fields) = value else { return Ok(Style::new().fg(colour::parse(value)?)) };
    fields.iter().try_fold(Style::new(), |style, (key, value)| {
        let key = fold(key);
        match (key.as_str(), SWITCHES.iter().find(|(name, _)| *name == key)) {
            ("fg", _) => Ok(style.fg(colour::parse(value)?)),
            ("bg", _) => Ok(style.bg(colour::parse(value)?)),
            (_, Some((_, modifier))) if switch(value)? => Ok(style.add_modifier(*modifier)),
            (_, Some((_, modifier))) => Ok(style.remove_modifier(*modifier)),
            _ => {
                let known: Vec<_> = ["fg", "bg"].into_iter().chain(SWITCHES.map(|(name, _)| name)).collect();
                Err(format!("a role has no field {}; {}", quoted(&key), choose(&key, &known)))
            }
        }
    })
}
