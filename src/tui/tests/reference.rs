//! The key reference is generated from the list of commands. `ANDAL_WRITE_DOCS=1 cargo test` rewrites it.

use crate::tui::commands::{Command, GROUPS, global};
use crate::tui::views::VIEWS;

fn row(command: &Command) -> String {
    let keys: Vec<_> = command.keys.split_whitespace().map(|key| format!("`{key}`")).collect();
    format!("| {} | {} | `{}` |", keys.join(" "), command.help.replace('<', "&lt;"), command.name)
}

fn section(title: &str, commands: &[Command]) -> String {
    let rows: String = commands
        .iter()
        .map(|command| {
            row(command)
                + "
"
        })
        .collect();
    format!(
        "
## {title}

| Keys | Does | Command |
|---|---|---|
{rows}"
    )
}

/// Each command once, with the panes that have it.
fn of_panes() -> String {
    let mut listed = Vec::<(&Command, Vec<&str>)>::new();
    for pane in VIEWS.iter().flat_map(|view| view.pages) {
        for command in pane.commands {
            match listed.iter_mut().find(|(known, _)| known.name == command.name) {
                Some((_, panes)) => panes.push(pane.title),
                None => listed.push((command, vec![pane.title])),
            }
        }
    }
    let rows: String = listed
        .iter()
        .map(|(command, panes)| {
            format!(
                "{} {} |
",
                row(command),
                panes.join(", ")
            )
        })
        .collect();
    format!(
        "
## In some panes

| Keys | Does | Command | Panes |
|---|---|---|---|
{rows}"
    )
}

#[test]
fn the_key_reference_is_current() {
    let mut page = String::from(
        "# Keys\n\n<!-- Generated from the list of commands: ANDAL_WRITE_DOCS=1 cargo test -->\n\n\
        `?` shows these in the workbench. Any command also runs by name after `:`, and can be [bound to other keys](terminal.md).\n\
        A pane's own keys come before the general ones.\n",
    );
    page.extend(GROUPS.iter().map(|(title, commands)| section(title, commands)));
    page += &of_panes();
    let file = concat!(env!("CARGO_MANIFEST_DIR"), "/docs/keys.md");
    if std::env::var_os("ANDAL_WRITE_DOCS").is_some() {
        std::fs::write(file, &page).unwrap();
    }
    assert_eq!(std::fs::read_to_string(file).unwrap(), page);
}

#[test]
fn keys_parse_and_a_name_means_one_command_wherever_it_is_used() {
    let pages = || VIEWS.iter().flat_map(|view| view.pages);
    let all: Vec<_> = global().chain(pages().flat_map(|page| page.commands)).collect();
    for command in &all {
        assert!(
            command.keys.split_whitespace().all(|key| key.parse::<crate::tui::config::Key>().is_ok()),
            "{}",
            command.name
        );
        assert!(all.iter().all(|other| other.name != command.name || other.keys == command.keys), "{}", command.name);
    }
    for page in pages() {
        let named = [page.about, page.empty]
            .into_iter()
            .flat_map(|text| text.split('{').skip(1))
            .filter_map(|rest| rest.split('}').next());
        for name in named.chain(page.hints.iter().map(|(name, _)| *name)) {
            assert!(all.iter().any(|command| command.name == name), "{}: {name}", page.id);
        }
        assert_eq!(pages().filter(|other| other.id == page.id).count(), 1, "{}", page.id);
    }
}
