//! Keeps a search clear of the crashes and hangs that it has already found.
//!
//! Each of those costs a restart or a time-out, so a common one would use up the whole search. An
//! input is left unsent only if it is like one that really failed, and the search counts such inputs.

use memchr::memmem;

use super::check::Input;

/// A source of this many bytes or more may be slow just because it is long.
pub const LONG: usize = 1000;

#[derive(Default)]
pub struct Avoided {
    /// Inputs that hold this text and have this first error code would fail again.
    texts: Vec<(Vec<u8>, Option<String>)>,
    /// Sources that hold one of these would crash or hang the oracle again.
    oracle_texts: Vec<Vec<u8>>,
    /// The length of the shortest source that was too long to be answered in time.
    pub too_long: Option<usize>,
}

impl Avoided {
    /// Whether `source` should be kept from the oracle as well as from the lexer.
    pub fn holds_source(&self, source: &[u8]) -> bool {
        self.too_long.is_some_and(|length| source.len() >= length)
            || self.oracle_texts.iter().any(|text| memmem::find(source, text).is_some())
    }

    /// Whether `input`, which the oracle has answered, should be kept from the lexer.
    pub fn holds(&self, input: &Input) -> bool {
        self.texts.iter().any(|(text, code)| {
            code.as_deref() == input.expected.first_code()
                && memmem::find(&input.source, text).is_some()
        })
    }

    /// Avoids the inputs that hold `text` and are valid or invalid in the same way as `like`.
    pub fn add(&mut self, text: &[u8], like: &Input) {
        if like.oracle_flaw.is_some() {
            if !text.is_empty() && !self.holds_source(text) {
                self.oracle_texts.push(text.to_vec());
            }
            return;
        }
        let entry = (text.to_vec(), like.expected.first_code().map(str::to_owned));
        // The empty text is in every input, so with no code it would rule out all the valid ones.
        let is_too_wide = text.is_empty() && entry.1.is_none();
        if !is_too_wide && !self.texts.contains(&entry) {
            self.texts.push(entry);
        }
    }

    /// Takes note of a source that was not answered in time, perhaps only because it is long.
    pub fn add_slow(&mut self, source: &[u8]) {
        if source.len() >= LONG {
            self.too_long = Some(source.len().min(self.too_long.unwrap_or(usize::MAX)));
        }
    }
}
