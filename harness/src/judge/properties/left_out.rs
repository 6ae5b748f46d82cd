//! The sorts of text that a lexer was seen to leave out, although it reports its spaces.

use std::collections::BTreeSet;
use std::ops::Range;

use super::text::{is_blank, is_blank_character, is_line_break};

/// How a tag of a template opens and closes.
pub type Tag = (&'static str, &'static str);

#[derive(Clone, Debug, Default)]
pub struct LeftOut {
    pub line_breaks: bool,
    pub indentation: bool,
    /// It takes the line breaks off both ends of a source before it starts.
    pub outer_line_breaks: bool,
    /// A backslash before a line break, which joins two lines.
    pub continuations: bool,
    /// A first line that starts with `#!`.
    pub shebang: bool,
    /// The first characters of the comments and quotes that it passes over.
    pub openers: BTreeSet<char>,
    /// The tags that may strip the whitespace beside them, as `{%- if a -%}` does.
    pub tags: Vec<Tag>,
    /// The control characters at which it takes the source to end.
    pub end_marks: Vec<char>,
}

pub fn is_beside((opener, closer): Tag, source: &str, gap: &Range<usize>) -> bool {
    source[gap.end..].trim_start().starts_with(opener)
        || source[..gap.start].trim_end().ends_with(closer)
}

impl LeftOut {
    pub fn excuses(&self, source: &str, gap: &Range<usize>) -> bool {
        let text = source[gap.clone()].trim_start_matches('\u{feff}');
        let is_breaks = text.chars().all(is_line_break);
        let is_outer = gap.start == 0 || gap.end == source.len();
        let starts_line = gap.start == 0 || source[..gap.start].ends_with(['\n', '\r']);
        let has_break = text.contains(['\n', '\r']);
        let first = text.trim_start_matches(is_blank_character).chars().next();
        // The mark itself may be in the last token.
        let is_past_end_mark = gap.end == source.len()
            && (text.starts_with(&self.end_marks[..])
                || source[..gap.start].ends_with(&self.end_marks[..]));
        match first {
            _ if text.is_empty() || (self.outer_line_breaks && is_breaks && is_outer) => true,
            _ if is_past_end_mark => true,
            Some('\\') if self.continuations && has_break && is_blank(&text.replace('\\', "")) => {
                true
            }
            Some(_) if self.shebang && gap.start == 0 && text.starts_with("#!") => true,
            Some(first) => self.openers.contains(&first),
            None => {
                (self.line_breaks && (has_break || !text.contains([' ', '\t'])))
                    || (self.indentation && (starts_line || has_break))
                    || self.tags.iter().any(|it| is_beside(*it, source, gap))
            }
        }
    }

    /// Each sort in words.
    pub fn describe(&self) -> Vec<String> {
        let openers =
            format!("text that starts with one of `{}`", String::from_iter(&self.openers));
        let sorts = [
            (self.line_breaks, "line breaks"),
            (self.outer_line_breaks, "line breaks at either end"),
            (self.indentation, "indentation"),
            (self.continuations, "line continuations"),
            (self.shebang, "a `#!` line"),
            (!self.tags.is_empty(), "whitespace beside tags"),
            (!self.end_marks.is_empty(), "what follows an end-of-file character"),
            (!self.openers.is_empty(), &openers),
        ];
        sorts.iter().filter(|it| it.0).map(|it| it.1.to_owned()).collect()
    }
}
