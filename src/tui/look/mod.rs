//! How things look: the roles that views draw with, the theme that styles them, and what the terminal can show.

mod colour;
mod glyphs;
#[cfg(test)]
mod tests;
mod theme;

pub use glyphs::Glyphs;
pub use theme::theme_names;

use crate::project::Problems;
use colour::Depth;
use ratatui::{buffer::Buffer, style::Style};
use theme::Theme;

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum Role {
    /// Laid under everything else, so it may set the background.
    Text,
    Muted,
    Title,
    Heading,
    Border,
    Accent,
    Key,
    Tab,
    ActiveTab,
    /// The row, patched over each cell's own role.
    Selected,
    /// The cell in that row, patched over `Selected`.
    Cursor,
    Changed,
    Good,
    Warning,
    Bad,
    RiskHigh,
    RiskMedium,
    RiskLow,
    Curve,
    Curve2,
    Curve3,
    Bound,
    Bar,
}

impl Role {
    /// As theme files name them, in the order of declaration.
    #[rustfmt::skip]
    const NAMES: [&str; Self::Bar as usize + 1] = [
        "text", "muted", "title", "heading", "border", "accent", "key", "tab", "active-tab", "selected", "cursor",
        "changed", "good", "warning", "bad", "risk-high", "risk-medium", "risk-low",
        "curve", "curve-2", "curve-3", "bound", "bar",
    ];
}

/// A theme fitted to one terminal.
#[derive(Clone, Debug)]
pub struct Look {
    pub glyphs: Glyphs,
    depth: Depth,
    name: String,
    theme: Theme,
}

impl Look {
    /// The default theme on a capable terminal, whatever the environment says.
    pub fn plain() -> Self {
        let (name, theme) = (theme::DEFAULT.into(), Theme::standard());
        Self { glyphs: Glyphs::Braille, depth: Depth::True, name, theme }
    }

    /// Reads the environment only: a query would cost a round trip, and may never be answered.
    pub fn detect(theme: Option<&str>, ascii: bool) -> Result<Self, Problems> {
        let variable = |name: &str| std::env::var_os(name).unwrap_or_default().to_string_lossy().into_owned();
        Self::for_terminal(variable, ascii).with_theme(theme.unwrap_or(theme::DEFAULT))
    }

    fn for_terminal(variable: impl Fn(&str) -> String, ascii: bool) -> Self {
        let term = variable("TERM").to_lowercase();
        let is_antique = term == "dumb" || term.starts_with("vt") && !term.starts_with("vte");
        let is_console = term.starts_with("linux") || term.ends_with(".linux") || term.starts_with("cons");
        let locale = ["LC_ALL", "LC_CTYPE", "LANG"].map(&variable).into_iter().find(|value| !value.is_empty());
        let is_utf8 = locale.is_some_and(|locale| locale.to_lowercase().replace('-', "").contains("utf8"));
        let glyphs = match () {
            () if ascii || is_antique || !is_utf8 => Glyphs::Ascii,
            () if is_console => Glyphs::Blocks,
            () => Glyphs::Braille,
        };
        let says_true = matches!(variable("COLORTERM").to_lowercase().as_str(), "truecolor" | "24bit");
        let is_rich = ["256", "kitty", "alacritty", "foot", "ghostty", "wezterm"].iter().any(|n| term.contains(n));
        let depth = match () {
            () if !variable("NO_COLOR").is_empty() || is_antique => Depth::None,
            () if term.ends_with("-mono") || term.ends_with("-m") => Depth::None,
            () if is_console => Depth::Sixteen,
            () if says_true || term.ends_with("-direct") => Depth::True,
            () if is_rich => Depth::Indexed,
            () => Depth::Sixteen,
        };
        Self { glyphs, depth, ..Self::plain() }
    }

    /// The same terminal with a built-in theme, one from the user's folder, or the one at a path.
    pub fn with_theme(&self, name: &str) -> Result<Self, Problems> {
        Ok(Self { theme: Theme::find(name)?.fitted(self.depth), name: name.into(), ..self.clone() })
    }

    pub fn theme_name(&self) -> &str {
        &self.name
    }

    pub fn style(&self, role: Role) -> Style {
        self.theme.style(role)
    }

    /// The last pass over a frame: leaves only what this terminal can show, each cell at its old width.
    pub fn finish(&self, buffer: &mut Buffer) {
        self.glyphs.restrict(buffer);
    }
}
