//! Reads the nodes of a document as text, numbers, lists and maps.
//!
//! The reader says which type it wants, and YAML never chooses one. Every error names the file
//! and the line of the node.

use std::collections::HashSet;
use std::fmt::Display;

use base64::Engine;
use base64::prelude::BASE64_STANDARD;

use super::problem::{Problem, Refusal, quoting_advice};
use super::tree::{self, Content, Item, Style};
use super::{Document, verbatim};
use crate::base::error::{Error, Place, Result};
use crate::base::wording::{quote, unknown};

/// A scalar, list or map in a document.
#[derive(Clone, Copy)]
pub struct Node<'d> {
    document: &'d Document,
    index: usize,
}

impl<'d> Node<'d> {
    pub(super) fn root(document: &'d Document) -> Self {
        Self { document, index: 0 }
    }

    fn item(self) -> &'d Item {
        &self.document.items[self.index]
    }

    fn children(self) -> impl Iterator<Item = Self> {
        tree::children(&self.document.items, self.index).map(move |index| Self { index, ..self })
    }

    /// The node as it stands in the file.
    fn written(self) -> &'d str {
        &self.document.text[self.item().layout.span.clone()]
    }

    pub fn line(self) -> usize {
        self.item().line
    }

    pub fn place(self) -> Place {
        Place::new(&self.document.file, self.line())
    }

    pub fn error(self, cause: impl Display) -> Error {
        self.place().error(cause)
    }

    fn refuse(self, refusal: Refusal) -> Error {
        refusal.in_file(&self.document.file, &self.document.text)
    }

    fn warn(self, warning: Error) {
        self.document.warnings.borrow_mut().push(warning);
    }

    fn mismatch(self, wanted: &str) -> String {
        let found = match &self.item().content {
            Content::Text(_) if self.item().layout.is_binary => "`!!binary` bytes".to_owned(),
            Content::Text(text) if text.is_empty() => "nothing".to_owned(),
            Content::Text(text) => quote(text),
            Content::List => "a list".to_owned(),
            Content::Map => "keys and values".to_owned(),
        };
        format!("expected {wanted}, found {found}")
    }

    fn mistyped(self, wanted: &str) -> Error {
        self.error(self.mismatch(wanted))
    }

    /// The error for a list or map that stands where text is `wanted`. It may well be text that
    /// lacks its quotes, such as `{}` or `a: b`.
    pub fn not_text(self, wanted: &str) -> Error {
        let advice = match self.written() {
            lines if lines.contains('\n') => "text of several lines needs `|` before it".to_owned(),
            typed => quoting_advice(typed),
        };
        self.error(format!("{}; {advice}", self.mismatch(wanted)))
    }

    pub fn is_text(self) -> bool {
        matches!(self.item().content, Content::Text(_))
    }

    pub fn is_map(self) -> bool {
        self.item().content == Content::Map
    }

    pub fn text(self) -> Result<&'d str> {
        let Item { content, layout, .. } = self.item();
        match content {
            Content::Text(_) if layout.is_binary => Err(self.error(Problem::MisplacedBinary)),
            Content::Text(_) if layout.style == Style::Empty && layout.has_unused_anchor => {
                Err(self.refuse(verbatim::unused_anchor(&self.document.text, layout)))
            }
            Content::Text(text) => Ok(text),
            _ => Err(self.not_text("text")),
        }
    }

    pub fn string(self) -> Result<String> {
        self.text().map(str::to_owned)
    }

    /// Reads a scalar of which every byte matters, such as a source. Unlike [`Self::text`], this
    /// decodes `!!binary`, and refuses text that YAML has probably changed by accident.
    pub fn exact_bytes(self) -> Result<Vec<u8>> {
        let Item { content: Content::Text(text), layout, .. } = self.item() else {
            return Err(self.not_text("text"));
        };
        if layout.is_binary {
            let digits: String = text.split_ascii_whitespace().collect();
            return BASE64_STANDARD.decode(digits).map_err(|_| self.error(Problem::BadBase64));
        }
        match verbatim::check(&self.document.text, layout, text) {
            Err(folded) if folded.problem == Problem::FoldedLines => self.warn(self.refuse(folded)),
            checked => checked.map_err(|it| self.refuse(it))?,
        }
        Ok(text.as_bytes().to_vec())
    }

    /// Like [`Self::one_or_more`], for parts that are to be joined into one text. Brackets around
    /// nothing but plain scalars get a warning, because `[1, 2]` is hardly meant as the text `12`.
    /// Brackets around nothing at all are refused.
    pub fn exact_parts(self) -> Result<Vec<Self>> {
        let Item { content, layout, .. } = self.item();
        let is_plain = |part: Self| part.item().layout.style == Style::Plain && part.text().is_ok();
        if *content == Content::List && layout.style == Style::Flow && self.children().all(is_plain)
        {
            let error = self.error(Problem::PlainList(self.written().to_owned()));
            if self.children().next().is_none() {
                return Err(error);
            }
            self.warn(error);
        }
        Ok(self.one_or_more())
    }

    pub fn number(self) -> Result<usize> {
        let number = self.text().ok().and_then(|text| text.parse().ok());
        number.ok_or_else(|| self.mistyped("a whole number"))
    }

    pub fn flag(self) -> Result<bool> {
        match self.text().map(str::to_ascii_lowercase).as_deref() {
            Ok("true") => Ok(true),
            Ok("false") => Ok(false),
            _ => Err(self.mistyped("true or false")),
        }
    }

    /// Reads one of the names in `choices`, and gives its value. An error calls the name a `what`.
    pub fn choice<T: Copy>(self, what: &str, choices: &[(&str, T)]) -> Result<T> {
        let text = self.text()?;
        let found = choices.iter().find(|(name, _)| *name == text).map(|&(_, value)| value);
        found.ok_or_else(|| self.error(unknown(what, text, choices.iter().map(|(name, _)| *name))))
    }

    /// Reads an id, which must be one of `ids`. An error calls it a `what`.
    pub fn cite<'i, I>(self, what: &str, ids: impl Fn() -> I) -> Result<String>
    where
        I: Iterator<Item = &'i str>,
    {
        let id = self.text()?;
        if !ids().any(|known| known == id) {
            return Err(self.error(unknown(what, id, ids())));
        }
        Ok(id.to_owned())
    }

    /// Reads a list. A key with nothing after it counts as an empty list.
    pub fn list(self) -> Result<Vec<Self>> {
        match &self.item().content {
            Content::List => Ok(self.children().collect()),
            Content::Text(text) if text.is_empty() => Ok(Vec::new()),
            _ => Err(self.mistyped("a list")),
        }
    }

    /// Reads a list, or a single item that stands for a list of one.
    pub fn one_or_more(self) -> Vec<Self> {
        if self.item().content == Content::List { self.children().collect() } else { vec![self] }
    }

    /// Reads the keys and values of a map, in order. No key may be repeated.
    pub fn entries(self) -> Result<Vec<(Self, Self)>> {
        match &self.item().content {
            Content::Map => {}
            Content::Text(text) if text.is_empty() => {}
            _ => return Err(self.mistyped("keys and values")),
        }
        let (mut entries, mut seen) = (Vec::new(), HashSet::new());
        let mut children = self.children();
        while let (Some(key), Some(value)) = (children.next(), children.next()) {
            let name = key.text()?;
            // Before anything but maps, `<<` is an ordinary key, such as the name of an operator.
            if name == "<<" && value.one_or_more().iter().any(|it| it.is_map()) {
                return Err(key.error(Problem::MergeKey));
            }
            if !seen.insert(name) {
                return Err(key.error(format!("the key {} is repeated", quote(name))));
            }
            entries.push((key, value));
        }
        Ok(entries)
    }
}
