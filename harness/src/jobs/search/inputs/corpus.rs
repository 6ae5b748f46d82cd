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
use crate::model::source::cut::{BLANK, guesses};

/// The most tokens in one source, as far as they can be guessed. Each takes about 600 bytes of memory
/// while the replies are compared.
const MOST_TOKENS: usize = 500_000;

/// `source` whole, or cut at line breaks if it has too many tokens.
fn in_parts(source: Vec<u8>) -> VecDeque<Vec<u8>> {
    let Some((_, over)) = guesses(&source).filter(|it| it.0 != BLANK).nth(MOST_TOKENS) else {
        return [source].into();
    };
    let line_start = memchr::memrchr(b'\n', &source[..over.start]).map_or(0, |it| it + 1);
    let at = if line_start > over.start / 2 { line_start } else { over.start };
    let mut parts = in_parts(source[at..].to_vec());
    parts.push_front(source[..at].to_vec());
    parts
}

#[derive(Default)]
pub struct Corpus {
    untried: VecDeque<PathBuf>,
    /// What is left of the file that was read last.
    parts: VecDeque<Vec<u8>>,
    passed_over: usize,
    cut_up: usize,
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

    /// How many sources are yet to be tried.
    pub fn left(&self) -> usize {
        self.untried.len() + self.parts.len()
    }

    /// The first `bytes` of each file, or a few more.
    pub fn starts(&self, bytes: usize) -> impl Iterator<Item = Vec<u8>> {
        self.untried.iter().filter_map(move |path| files::read(path, bytes).ok())
    }

    /// The contents of the next file that can be sent, or the next part of them.
    pub fn next(&mut self, takes_bytes: bool) -> Option<Vec<u8>> {
        let can_send =
            |it: &Vec<u8>| it.len() <= LARGE_SOURCE && (takes_bytes || str::from_utf8(it).is_ok());
        while self.parts.is_empty() {
            match files::read(&self.untried.pop_front()?, LARGE_SOURCE).ok().filter(can_send) {
                Some(source) => self.parts = in_parts(source),
                None => self.passed_over += 1,
            }
            self.cut_up += usize::from(self.parts.len() > 1);
        }
        self.parts.pop_front()
    }

    pub fn notes(&self) -> Vec<String> {
        let mut notes = Vec::new();
        if self.passed_over > 0 {
            let files = count(self.passed_over, "file");
            notes.push(format!(
                "{files} in the corpus could not be sent: unreadable, over 2 MiB or not UTF-8"
            ));
        }
        if self.cut_up > 0 {
            let files = count(self.cut_up, "file");
            notes.push(format!(
                "sent in parts, for having over {MOST_TOKENS} tokens: {files} of the corpus"
            ));
        }
        if self.left() > 0 {
            let files = count(self.left(), "file");
            notes.push(format!("the search ended with {files} of the corpus untried"));
        }
        notes
    }
}
