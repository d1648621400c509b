//! Results go to standard output or a file, and messages to standard error.

use super::meter::make_way;
use crate::project::disk::{self, Content};
use crate::project::{Document, Problems, Project};
use crate::text::printable;
use clap::CommandFactory;
use std::io::{ErrorKind, Write};
use std::path::Path;

pub fn print(bytes: impl AsRef<[u8]>) -> Result<(), Problems> {
    deliver(&|out| out.write_all(bytes.as_ref()), None)
}

/// A reader that has seen enough and closed the pipe is no error.
pub fn deliver(content: Content, file: Option<&Path>) -> Result<(), Problems> {
    if let Some(file) = file {
        return crate::export::write_file(file, content);
    }
    match disk::fill(std::io::stdout(), content) {
        Err(error) if error.kind() == ErrorKind::Other => Err(error.to_string().into()),
        Err(error) if error.kind() != ErrorKind::BrokenPipe => {
            Err(format!("the output could not be written: {error}").into())
        }
        _ => Ok(()),
    }
}

/// Whatever the message quotes, it cannot steer the terminal.
pub fn tell(message: impl std::fmt::Display) {
    let message = message.to_string();
    make_way(|| message.lines().for_each(|line| _ = writeln!(std::io::stderr(), "{}", printable(line))));
}

/// A file's name, safe to print.
pub fn name_of(file: &Path) -> String {
    printable(&file.to_string_lossy()).into()
}

fn warn_of(document: &Document, file: &Path) {
    for warning in document.reading_warning().as_deref().into_iter().chain(document.saving_warning()) {
        tell(format!("{}: warning: {warning}", name_of(file)));
    }
}

/// Reads a project, and tells of any doubt about how.
pub fn open_project(file: &Path, progress: &(dyn Fn(f64) + Sync)) -> Result<Project, Problems> {
    Document::open_with_progress(file, progress)
        .inspect(|document| warn_of(document, file))
        .map(|document| document.project)
}

/// As `Document::update`, with its warnings.
pub fn update_project(
    file: &Path,
    change: impl FnOnce(&Project) -> Result<Project, Problems>,
) -> Result<Project, Problems> {
    Document::update(file, change).inspect(|document| warn_of(document, file)).map(|document| document.project)
}

/// Ends as clap does, but without the control characters of the arguments that it quotes.
pub fn refuse(error: clap::Error) -> ! {
    let mut words = std::env::args_os().map(|word| word.to_string_lossy().into_owned());
    if error.use_stderr() && words.any(|word| printable(&word) != word) {
        tell(error.render());
        std::process::exit(error.exit_code());
    }
    error.exit()
}

/// Ends with the usage and exit status 2.
pub fn wrong_call(message: impl std::fmt::Display) -> ! {
    refuse(super::Cli::command().error(clap::error::ErrorKind::ArgumentConflict, message))
}

/// Writes a new project, and says how to open it.
pub fn create_project(file: &Path, text: &str) -> Result<(), Problems> {
    disk::create(file, text.as_bytes())?;
    tell(format!("Wrote {0}. Open it with: andal {0}", name_of(file)));
    Ok(())
}
