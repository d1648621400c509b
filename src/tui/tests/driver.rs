//! A workbench with no terminal: keys in, text out.

use crate::project::samples;
use crate::project::{Node, Project};
use crate::tui::Source;
use crate::tui::app::{App, Surroundings};
use crate::tui::commands::{Keymap, files};
use crate::tui::look::Look;
use ratatui::buffer::Buffer;
use ratatui::layout::Rect;
use std::path::Path;
use std::sync::Arc;
use unicode_width::UnicodeWidthStr;

pub struct Driver {
    pub app: App,
    pub size: (u16, u16),
    /// Holds the journal, and the file of `Driver::text`.
    pub folder: Option<tempfile::TempDir>,
}

impl Driver {
    /// At 80×24, on 2026-12-21.
    pub fn open(source: &Source, state_folder: Option<&Path>) -> Self {
        let around = Surroundings {
            look: Look::plain(),
            keymap: Keymap::new(&[], &mut Vec::new()),
            read_only: false,
            as_of: None,
            state_folder: state_folder.map(Into::into),
            wake: Arc::new(|| {}),
        };
        let today = jiff::civil::date(2026, 12, 21);
        let mut app = App::new(files::open_session(source, today, state_folder, &|_| {}).unwrap(), around);
        app.set_today(today);
        files::greet(&mut app, source);
        Self { app, size: (80, 24), folder: None }
    }

    pub fn sample(name: &str) -> Self {
        let folder = tempfile::tempdir().unwrap();
        let driver = Self::open(&Source::Sample(samples::find(name).unwrap()), Some(folder.path()));
        Self { folder: Some(folder), ..driver }
    }

    /// A project file with this text, in a folder of its own that also takes the journal.
    pub fn text(yaml: &str) -> Self {
        let folder = tempfile::tempdir().unwrap();
        let file = folder.path().join("project.yaml");
        std::fs::write(&file, yaml).unwrap();
        let driver = Self::open(&Source::File(file), Some(folder.path()));
        Self { folder: Some(folder), ..driver }
    }

    /// Presses each character, and named keys in braces: `2jj{Enter}{Ctrl-r}`.
    pub fn keys(&mut self, script: &str) -> &mut Self {
        let mut rest = script;
        while let Some(first) = rest.chars().next() {
            let named = rest
                .strip_prefix('{')
                .and_then(|inside| inside.split_once('}'))
                .and_then(|(name, after)| Some((name.parse().ok()?, after)));
            let (key, after) =
                named.unwrap_or((crossterm::event::KeyCode::Char(first).into(), &rest[first.len_utf8()..]));
            self.app.press(key);
            self.app.settle();
            self.app.fit_to(Rect::new(0, 0, self.size.0, self.size.1));
            rest = after;
        }
        self
    }

    /// Plays `script` as someone who has only the screen to go by, and counts the keys besides the `<typed values>`.
    /// Each must be an arrow, Enter, the number of a view, or in the key bar.
    #[track_caller]
    pub fn keys_on_screen(&mut self, script: &str) -> usize {
        let (mut rest, mut count) = (script.trim_start(), 0);
        while let Some(first) = rest.chars().next() {
            let end = if first == '<' {
                rest.find('>')
            } else if first == '{' {
                rest.find('}')
            } else {
                None
            };
            let (step, after) = rest.split_at(end.unwrap_or(0) + 1);
            rest = after.trim_start();
            let (key, screen) = (step.trim_matches(['{', '}', '<', '>']), self.screen());
            if first == '<' {
                assert!(screen.contains("Enter accept"), "{step} is typed outside a prompt:\n{screen}");
                self.keys(key);
                continue;
            }
            let in_bar =
                screen.lines().last().unwrap().split("  ").any(|hint| hint.split_whitespace().next() == Some(key));
            let is_view = first.is_ascii_digit() && self.app.layers.is_empty();
            assert!(
                in_bar || is_view || ["Up", "Down", "Left", "Right", "Enter"].contains(&key),
                "{key} is not offered:\n{screen}"
            );
            self.keys(step);
            count += 1;
        }
        count
    }

    pub fn buffer(&mut self) -> Buffer {
        let mut buffer = Buffer::empty(Rect::new(0, 0, self.size.0, self.size.1));
        self.app.settle();
        self.app.fit_to(buffer.area);
        self.app.draw(&mut buffer);
        self.app.around.look.finish(&mut buffer);
        buffer
    }

    pub fn screen(&mut self) -> String {
        let buffer = self.buffer();
        let line = |y| {
            let (mut text, mut x) = (String::new(), 0);
            while x < buffer.area.width {
                text.push_str(buffer[(x, y)].symbol());
                x += buffer[(x, y)].symbol().width().max(1) as u16;
            }
            format!("{}\n", text.trim_end())
        };
        (0..buffer.area.height).map(line).collect()
    }

    #[track_caller]
    pub fn shows(&mut self, text: &str) -> &mut Self {
        let screen = self.screen();
        assert!(screen.contains(text), "{text:?} is not on the screen:\n{screen}");
        self
    }

    pub fn project(&self) -> &Project {
        self.app.session.project()
    }

    /// The value at `path` as text; empty if it is not set.
    pub fn value(&self, path: &str) -> String {
        self.project().get(&path.parse().unwrap()).map(Node::show).unwrap_or_default()
    }
}
