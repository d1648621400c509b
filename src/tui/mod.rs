//! The screen: state, commands, views, widgets, themes and the terminal.

mod config;
mod look;
pub mod terminal;
mod widgets;
