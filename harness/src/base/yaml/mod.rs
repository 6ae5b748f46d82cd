//! Reads the YAML of case files, declarations, profiles and known-failure lists.
//!
//! A [`Document`] is a tree of [`Node`]s, and three things hold for it:
//!
//! - Every scalar is text. `010` and `null` stay as they were typed.
//! - Every node knows its file and line, so that an error can name them.
//! - A source is never changed unseen: [`Node::exact_bytes`] refuses `source: a #b`, which YAML
//!   reads as `a`. A form that released files may use on purpose gets a warning instead.
//!
//! Reading has two steps. [`parse`] gets the values from the YAML parser, and [`locate`] finds
//! how each was written. If the parser fails, [`syntax`] looks for the cure.

mod cursor;
mod fields;
mod locate;
mod node;
mod parse;
mod problem;
mod syntax;
#[cfg(test)]
mod tests;
mod tree;
mod verbatim;
mod write;

use std::cell::RefCell;
use std::path::Path;

pub use self::fields::Fields;
pub use self::node::Node;
use self::problem::{Problem, Refusal};
use self::tree::Item;
pub use self::write::{quoted, word};
use crate::base::error::{Error, Result};
use crate::base::files;

/// The size of the largest YAML file that is read.
pub const MAX_BYTES: usize = 16 << 20;

/// One parsed file.
pub struct Document {
    pub file: String,
    /// The text of the file, decoded and with LF line endings.
    pub text: String,
    items: Vec<Item>,
    /// What YAML may have read otherwise than was meant, in the sources that have been read so far.
    warnings: RefCell<Vec<Error>>,
}

impl Document {
    pub fn read(path: &Path) -> Result<Self> {
        Self::parse(&path.to_string_lossy(), &files::read(path, MAX_BYTES)?)
    }

    /// Parses `bytes`. Errors name `file` as the place they came from.
    pub fn parse(file: &str, bytes: &[u8]) -> Result<Self> {
        if bytes.len() > MAX_BYTES {
            return Err(Error::in_file(file.as_ref(), "larger than the limit of 16 MiB for YAML"));
        }
        let text = files::decode(file, bytes)?;
        let items = read_items(&text).map_err(|refusal| refusal.in_file(file, &text))?;
        Ok(Self { file: file.to_owned(), text, items, warnings: RefCell::default() })
    }

    /// The warnings about the sources that have been read.
    pub fn take_warnings(&self) -> Vec<Error> {
        self.warnings.take()
    }

    pub fn root(&self) -> Node<'_> {
        Node::root(self)
    }
}

fn read_items(text: &str) -> Result<Vec<Item>, Refusal> {
    if let Some((at, character)) = text.char_indices().find(|&(_, it)| needs_escape(it)) {
        return Err(Problem::RawCharacter(character).at(at));
    }
    let mut parsed = parse::parse(text).map_err(|refusal| syntax::explain(text, refusal))?;
    match (locate::locate(text, &mut parsed.items), parsed.rest) {
        (end, None) => end.map(|_| parsed.items),
        (Ok(end), Some(_)) if end.is_at_word("---") => Err(Problem::SecondDocument.at(end.at)),
        (_, Some(refusal)) => Err(syntax::explain(text, refusal)),
    }
}

/// Whether `character` may appear in a file only as an escape. The parser refuses control
/// characters and non-characters. It accepts Unicode's own line breaks, but would drop the blanks
/// around them from a source.
fn needs_escape(character: char) -> bool {
    let is_odd = matches!(character, '\u{2028}' | '\u{2029}' | '\u{fffe}' | '\u{ffff}');
    is_odd || character.is_control() && !matches!(character, '\t' | '\n')
}
