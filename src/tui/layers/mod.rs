//! Popups, as a stack of layers. The top one gets the keys.

mod form;
mod menu;
mod prompt;
mod reader;
mod suggestion;

pub use form::Form;
pub use menu::Menu;
pub use prompt::Prompt;
pub use reader::Reader;
pub use suggestion::Suggestion;

use super::app::App;
use super::config::Key;
use super::widgets::text::Painter;
use crate::project::Project;
use crossterm::event::KeyCode;
use ratatui::layout::{Position, Rect};

#[derive(PartialEq)]
pub enum Then {
    Stay,
    Close,
}

pub trait Layer {
    /// The layer is off the stack meanwhile; any that it opens go above it.
    fn press(&mut self, app: &mut App, key: Key) -> Then;

    fn paste(&mut self, _app: &mut App, _text: &str) -> Then {
        Then::Stay
    }

    /// Returns where the text cursor is, if it has one.
    fn draw(&self, app: &App, painter: &mut Painter, screen: Rect) -> Option<Position>;

    /// Keys and what they do, for the key bar.
    fn hints(&self) -> Vec<(String, &'static str)>;

    fn fit_to(&mut self, _screen: Rect) {}

    /// Undoes what its Esc did.
    fn reopen(&mut self, _app: &mut App) {}

    /// Keeps to the same entry when an edit renames it.
    fn follow(&mut self, _before: &Project, _after: &Project) {}
}

impl App {
    pub fn open(&mut self, layer: impl Layer + 'static) {
        self.layers.push(Box::new(layer));
    }

    /// Returns the layer if it closed and left no other in its place.
    pub fn with_top_layer(&mut self, act: impl FnOnce(&mut dyn Layer, &mut App) -> Then) -> Option<Box<dyn Layer>> {
        let mut layer = self.layers.pop()?;
        let below = self.layers.len();
        if act(layer.as_mut(), self) == Then::Close {
            return (self.layers.len() == below).then_some(layer);
        }
        self.layers.insert(below.min(self.layers.len()), layer);
        None
    }
}

pub fn hints(pairs: &[(&str, &'static str)]) -> Vec<(String, &'static str)> {
    pairs.iter().map(|&(key, label)| (key.into(), label)).collect()
}

/// Where a movement key takes a cursor among `all` rows; `None` for any other key.
pub fn moved(key: Key, row: usize, all: usize, page: usize) -> Option<usize> {
    let row = match key.code {
        _ if key.ctrl => return None,
        KeyCode::Down | KeyCode::Char('j') => row + 1,
        KeyCode::Up | KeyCode::Char('k') => row.saturating_sub(1),
        KeyCode::PageDown => row + page,
        KeyCode::PageUp => row.saturating_sub(page),
        KeyCode::Home | KeyCode::Char('g') => 0,
        KeyCode::End | KeyCode::Char('G') => all,
        _ => return None,
    };
    Some(row.min(all.saturating_sub(1)))
}

/// A box of at most this size in the middle of the screen, below the title.
pub fn centred(screen: Rect, width: u16, height: u16) -> Rect {
    let (width, height) = (width.min(screen.width), height.min(screen.height.saturating_sub(1)));
    Rect { x: (screen.width - width) / 2, y: (screen.height + 1 - height) / 2, width, height }
}
