//! Scanners that the languages share, each parameterised by what differs between them.

pub(crate) mod comment;
pub(crate) mod escape;
mod line_breaks;
mod nfc;
pub(crate) mod number;
pub(crate) mod quoted;
mod source;
mod symbols;
mod window;
mod words;

pub(crate) use line_breaks::LineBreaks;
pub(crate) use nfc::nfc;
pub(crate) use source::{Source, is_word_byte, mark_len};
pub(crate) use symbols::Symbols;
pub(crate) use window::{Marks, Window};
pub(crate) use words::Words;
