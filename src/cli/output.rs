//! Results go to standard output or a file, and messages to standard error.

use crate::project::{Problems, disk};
use clap::CommandFactory;
use std::io::{ErrorKind, Write};
use std::path::Path;

/// A reader that has seen enough and closed the pipe is no error.
pub fn print(bytes: impl AsRef<[u8]>) -> Result<(), Problems> {
    let mut stdout = std::io::stdout().lock();
    match stdout.write_all(bytes.as_ref()).and_then(|()| stdout.flush()) {
        Err(error) if error.kind() != ErrorKind::BrokenPipe => {
            Err(format!("the output could not be written: {error}").into())
        }
        _ => Ok(()),
    }
}

pub fn deliver(bytes: impl AsRef<[u8]>, file: Option<&Path>) -> Result<(), Problems> {
    match file {
        Some(file) => crate::export::write_file(file, bytes.as_ref()),
        None => print(bytes),
    }
}

pub fn tell(message: impl std::fmt::Display) {
    writeln!(std::io::stderr(), "{message}").ok();
}

/// Ends with the usage and exit status 2.
pub fn wrong_call(message: impl std::fmt::Display) -> ! {
    super::Cli::command().error(clap::error::ErrorKind::ArgumentConflict, message).exit()
}

/// Writes a new project, and says how to open it.
pub fn create_project(file: &Path, text: &str) -> Result<(), Problems> {
    disk::create(file, text.as_bytes())?;
    tell(format!("Wrote {0}. Open it with: andal {0}", file.display()));
    Ok(())
}
