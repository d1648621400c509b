//! Where an export goes as it is made, and who is told how far it has got.

use super::Revisions;
use std::io::{self, Write};

pub struct Sink<'a> {
    pub(super) out: &'a mut (dyn Write + Send),
    pub(super) meter: Meter<'a>,
    pub(super) revisions: &'a Revisions,
}

#[derive(Clone, Copy)]
pub struct Meter<'a> {
    progress: &'a (dyn Fn(f64) + Sync),
    table: usize,
    tables: usize,
}

impl<'a> Sink<'a> {
    /// `progress` is told the share done, from 0 to 1.
    pub fn new(out: &'a mut (dyn Write + Send), progress: &'a (dyn Fn(f64) + Sync), revisions: &'a Revisions) -> Self {
        Self { out, revisions, meter: Meter { progress, table: 0, tables: 1 } }
    }

    /// All that `write` sends, for an export that is known to be small.
    pub fn gather(write: impl FnOnce(&mut Sink) -> io::Result<()>) -> Result<Vec<u8>, String> {
        let mut bytes = Vec::new();
        write(&mut Sink::new(&mut bytes, &|_| {}, &Revisions::default())).map_err(|error| error.to_string())?;
        Ok(bytes)
    }
}

impl Meter<'_> {
    pub fn start_table(&mut self, table: usize, tables: usize) {
        (self.table, self.tables) = (table, tables);
        self.row(0, 1);
    }

    pub fn row(&self, row: usize, rows: usize) {
        if row.is_multiple_of(1000) {
            (self.progress)((self.table as f64 + row as f64 / rows as f64) / self.tables as f64);
        }
    }
}
