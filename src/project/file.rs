//! A project and the file that it came from.

use super::disk::{self, Stamp, Turn};
use super::{Problems, Project, yaml};
use crate::text::{Encoding, decode_unmixed};
use std::path::{Path, PathBuf};
use std::sync::Arc;

#[derive(Clone, Debug)]
pub struct Document {
    pub project: Project,
    text: Arc<str>,
    encoding: Encoding,
    /// `None` for a sample or a new project that has no file yet.
    pub file: Option<PathBuf>,
    stamp: Option<Stamp>,
}

pub enum Saved {
    Done(Document),
    /// Nothing was written, because the file now holds this.
    FileChanged(Document),
}

impl Document {
    pub fn from_text(text: &str) -> Result<Self, Problems> {
        Ok(Self {
            project: Project::parse(text)?,
            text: text.into(),
            encoding: Encoding::Utf8 { bom: false },
            file: None,
            stamp: None,
        })
    }

    pub fn open(file: &Path) -> Result<Self, Problems> {
        Self::open_with_progress(file, &|_| {})
    }

    pub fn open_with_progress(file: &Path, progress: &(dyn Fn(f64) + Sync)) -> Result<Self, Problems> {
        // Stamped first: a write during the read is then seen as a change.
        let stamp = Stamp::of(file);
        Self::from_bytes(disk::read(file)?, file, stamp, progress)
    }

    fn from_bytes(
        bytes: Vec<u8>,
        file: &Path,
        stamp: Option<Stamp>,
        progress: &(dyn Fn(f64) + Sync),
    ) -> Result<Self, Problems> {
        let (text, encoding) = decode_unmixed(&bytes).map_err(|cause| Problems::from(cause).in_file(file))?;
        drop(bytes);
        let project = Project::parse_with_progress(&text, progress).map_err(|problems| problems.in_file(file))?;
        Ok(Self { project, text: text.into(), encoding, file: Some(file.into()), stamp })
    }

    /// Reads, changes and writes a file in one turn, so that no other writer's work is lost.
    pub fn update(file: &Path, change: impl FnOnce(&Project) -> Result<Project, Problems>) -> Result<Self, Problems> {
        let turn = Turn::take(file)?;
        let document = Self::from_bytes(turn.read()?, file, None, &|_| {})?;
        let project = change(&document.project).map_err(|problems| problems.or_in_file(file))?;
        document.replace(turn, project, |_| {})
    }

    pub fn is_stale(&self) -> Option<Stamp> {
        Stamp::of(self.file.as_ref()?).filter(|stamp| Some(stamp) != self.stamp.as_ref())
    }

    /// Writes `project` over the file, unless someone else has changed it. `announce` sees the new text first.
    pub fn save(&self, project: &Project, announce: impl FnOnce(&str)) -> Result<Saved, Problems> {
        let file = self.file.as_ref().ok_or_else(|| "there is no file yet; use save as".to_string())?;
        let turn = Turn::take(file)?;
        let bytes = turn.read()?;
        if self.encoding.encode(&self.text).as_ref() != Some(&bytes) {
            return Self::from_bytes(bytes, file, Stamp::of(file), &|_| {}).map(Saved::FileChanged);
        }
        self.replace(turn, project.clone(), announce).map(Saved::Done)
    }

    /// Writes `project` to a file that does not exist yet, with this document's comments and layout.
    pub fn save_as(&self, project: &Project, file: &Path) -> Result<Self, Problems> {
        // A layout that cannot take the edits must not cost the user the edits.
        let (mut copy, bytes) =
            self.patched(project.clone()).or_else(|_| self.with_text(yaml::write(project.root()), project.clone()))?;
        disk::create(file, &bytes)?;
        (copy.file, copy.stamp) = (Some(file.into()), Stamp::of(file));
        Ok(copy)
    }

    pub fn text(&self) -> &str {
        &self.text
    }

    fn replace(&self, turn: Turn, project: Project, announce: impl FnOnce(&str)) -> Result<Self, Problems> {
        if project.root() == self.project.root() {
            return Ok(Self { project, ..self.clone() });
        }
        let (mut document, bytes) = self.patched(project)?;
        announce(&document.text);
        document.stamp = Some(turn.replace(&bytes)?);
        Ok(document)
    }

    fn patched(&self, project: Project) -> Result<(Self, Vec<u8>), Problems> {
        let text = yaml::patch(&self.text, self.project.root(), project.root()).map_err(|problem| Problems {
            file: self.file.as_ref().map(|file| file.display().to_string()),
            list: vec![problem],
        })?;
        self.with_text(text, project)
    }

    /// Text that Windows-1252 cannot hold makes the file UTF-8, with a mark so that Windows still reads it.
    fn with_text(&self, text: String, project: Project) -> Result<(Self, Vec<u8>), Problems> {
        let encodings = [self.encoding, Encoding::Utf8 { bom: true }].into_iter();
        let mut written = encodings.filter_map(|encoding| Some((encoding, encoding.encode(&text)?)));
        let readable = written.find(|(_, bytes)| decode_unmixed(bytes).is_ok_and(|(read, _)| read == text));
        let (encoding, bytes) =
            readable.ok_or_else(|| "the text cannot be encoded; remove its odd characters".to_string())?;
        Ok((Self { project, text: text.into(), encoding, ..self.clone() }, bytes))
    }
}
