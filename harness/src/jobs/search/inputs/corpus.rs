//! The user's own files, which a search tries whole before it tries anything else.
//!
//! Files are read only when their turn comes. One that cannot be sent is counted, and the count is
//! reported, so that nobody takes it for tested.

use std::collections::VecDeque;
use std::path::{Path, PathBuf};

use crate::base::error::{Error, Result};
use crate::base::files;
use crate::base::wording::count;
use crate::model::LARGE_SOURCE;

#[derive(Default)]
pub struct Corpus {
    untried: VecDeque<PathBuf>,
    passed_over: usize,
}

impl Corpus {
    /// Adds the files below `folder` that have `extension`, or all its files if none has.
    pub fn add(&mut self, folder: &Path, extension: &str) -> Result<()> {
        let mut all = files::walk(folder)?;
        let is_wanted =
            |path: &PathBuf| path.extension().is_some_and(|it| it.eq_ignore_ascii_case(extension));
        if all.iter().any(is_wanted) {
            all.retain(is_wanted);
        }
        if all.is_empty() {
            return Err(Error::in_file(folder, "the folder has no files"));
        }
        self.untried.extend(all);
        Ok(())
    }

    /// How many files are yet to be tried.
    pub fn left(&self) -> usize {
        self.untried.len()
    }

    /// The contents of the next `most` files that can be sent.
    pub fn next_files(&mut self, most: usize, takes_bytes: bool) -> Vec<Vec<u8>> {
        let can_send =
            |it: &Vec<u8>| it.len() <= LARGE_SOURCE && (takes_bytes || str::from_utf8(it).is_ok());
        let mut sources = Vec::new();
        while sources.len() < most
            && let Some(path) = self.untried.pop_front()
        {
            match files::read(&path, LARGE_SOURCE).ok().filter(can_send) {
                Some(source) => sources.push(source),
                None => self.passed_over += 1,
            }
        }
        sources
    }

    pub fn notes(&self) -> Vec<String> {
        let mut notes = Vec::new();
        if self.passed_over > 0 {
            let files = count(self.passed_over, "file");
            notes.push(format!(
                "{files} in the corpus could not be sent: unreadable, over 2 MiB or not UTF-8"
            ));
        }
        if self.left() > 0 {
            let files = count(self.left(), "file");
            notes.push(format!("the search ended with {files} of the corpus untried"));
        }
        notes
    }
}
