//! Things that views draw.

pub mod plot;
