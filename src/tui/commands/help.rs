//! `?`, from the list of commands.

use super::{Command, GROUPS};
use crate::tui::app::App;
use crate::tui::layers::Reader;
use crate::tui::look::Role;
use crate::tui::widgets::text::{Line, pad};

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
