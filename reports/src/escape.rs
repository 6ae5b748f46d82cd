//! The escaper of all templates.

use std::fmt;

use askama::filters::{Escaper, Html};

use crate::visible;

/// Escapes for HTML and XML, after spelling out what markup cannot hold (NUL) or what would
/// rearrange the text around it (bidirectional controls).
#[derive(Clone, Copy)]
pub(crate) struct Markup;

impl Escaper for Markup {
    fn write_escaped_str<W: fmt::Write>(&self, dest: W, text: &str) -> fmt::Result {
        Html.write_escaped_str(dest, &visible(text))
    }
}
