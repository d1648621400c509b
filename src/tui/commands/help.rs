//! `?`, from the list of commands.

use super::glossary::GLOSSARY;
use super::{Command, GROUPS};
use crate::tui::app::App;
use crate::tui::layers::Reader;
use crate::tui::look::Role;
use crate::tui::widgets::text::{Line, pad};

/// What is left of 80 columns beside the word.
const MEANING_WIDTH: usize = 62;

pub fn show(app: &mut App, _: &str) {
    let (keymap, page) = (&app.around.keymap, app.page());
    let line = |command: &Command| {
        let keys: Vec<_> = keymap.keys(command.name).iter().map(ToString::to_string).collect();
        Line::from("  ")
            .and(Role::Key, pad(&keys.join(" "), 11))
            .plain(format!("{:<51} ", command.help))
            .and(Role::Muted, command.name)
    };
    let mut lines = vec![
        Line::of(Role::Heading, format!("{}: {}", app.view().name, page.title)),
        keymap.fill_in(page.about).into(),
    ];
    lines.extend(page.commands.iter().map(line));
    lines.push(Line::of(Role::Muted, "Below: the words that andal uses, and then the keys of every page."));
    lines.extend([Line::default(), Line::of(Role::Heading, "Words")]);
    for (word, meaning) in GLOSSARY {
        let heads = [*word].into_iter().chain(std::iter::repeat(""));
        let line = |(head, part): (&str, Line)| Line::from("  ").and(Role::Key, pad(head, 11)).then(part);
        lines.extend(heads.zip(Line::from(*meaning).wrap(MEANING_WIDTH)).map(line));
    }
    for (title, commands) in GROUPS {
        lines.extend([Line::default(), Line::of(Role::Heading, title)]);
        lines.extend(commands.iter().map(line));
    }
    lines.extend([Line::default(), Line::of(Role::Heading, "Marks")]);
    lines.extend(
        [
            "  3→1   changed, from the saved value",
            "  +     a new row",
            "  !     needs attention",
            "  -     not known",
            "  ◄ ►   more columns",
        ]
        .map(Line::from),
    );
    app.open(Reader::new("Help", lines));
}
