//! Text to a tree of nodes. The only module that names serde_yaml, which is archived upstream.
//!
//! serde_yaml retypes a plain scalar (`1e3`, `null`) unless asked for a string, and can only be
//! asked once the shape is known. So a first pass records the shape and a second reads the text.
//! It gives no positions either, but it lends most scalars straight from the input, and their
//! addresses give their lines.

use std::fmt;

use serde::de::{self, DeserializeSeed, Deserializer, MapAccess, SeqAccess, Visitor};

use super::{Content, Tree};
use crate::base::error::{Error, Result};

/// The deepest nesting that is read.
const MAX_DEPTH: usize = 32;
/// How much aliases may add to a document, in nodes and bytes of text.
const MAX_EXPANSION: usize = 1 << 20;

#[derive(Clone, Copy)]
enum Shape {
    Scalar,
    List(usize),
    Map(usize),
}

pub fn parse(file: &str, text: &str) -> Result<Tree> {
    if let Some((at, character)) = text.char_indices().find(|&(_, it)| !may_stand_raw(it)) {
        let code = u32::from(character);
        let cause =
            format!("U+{code:04X} cannot stand in YAML; write \\u{code:04X} in double quotes");
        return Err(Error::at(file, crate::base::files::lines_in(&text.as_bytes()[..at]), cause));
    }
    let located = |error: serde_yaml::Error| {
        let line = error.location().map_or(1, |location| location.line());
        let cause = error.to_string().replace("repetition limit exceeded", TOO_MANY_ALIASES);
        Error::at(file, line, lexcheck_reports::visible(&cause) + hint(text, line))
    };
    let budget = 2 * text.len() + MAX_EXPANSION;
    let mut survey = Survey { shapes: Vec::new(), depth: 0, budget, is_empty: false };
    (&mut survey).deserialize(serde_yaml::Deserializer::from_str(text)).map_err(located)?;
    if survey.is_empty {
        return Ok(Tree { line: 1, content: Content::Text(String::new()) });
    }
    let breaks = memchr::memchr_iter(b'\n', text.as_bytes()).collect();
    let mut reader = Reader { shapes: survey.shapes.into_iter(), text, breaks, line: 1, budget };
    (&mut reader).deserialize(serde_yaml::Deserializer::from_str(text)).map_err(located)
}

/// The parser refuses controls and non-characters, and would fold Unicode's own line breaks, with
/// the blanks around them, out of a source.
fn may_stand_raw(character: char) -> bool {
    let is_odd = matches!(character, '\u{2028}' | '\u{2029}' | '\u{fffe}' | '\u{ffff}');
    matches!(character, '\t' | '\n') || !(character.is_control() || is_odd)
}

/// The likely cause of a syntax error on `line`, where it is one that cannot be seen.
fn hint(text: &str, line: usize) -> &'static str {
    let mut near = text.lines().take(line).skip(line.saturating_sub(2));
    let found = near.find_map(|line| match line.trim_start_matches(' ') {
        rest if rest.starts_with('\t') => Some("; YAML is indented with spaces, never tabs"),
        rest if rest.starts_with("```") => Some("; remove the Markdown fence"),
        rest if rest.contains(":\u{a0}") => Some("; a no-break space (U+00A0) follows a colon"),
        _ => None,
    });
    found.unwrap_or_default()
}

const TOO_MANY_ALIASES: &str = "aliases expand the file past the limit of 1 MiB more";

fn spend<E: de::Error>(budget: &mut usize, cost: usize) -> Result<(), E> {
    *budget = budget.checked_sub(cost).ok_or_else(|| E::custom(TOO_MANY_ALIASES))?;
    Ok(())
}

/// The first pass: shapes in document order, within the limits.
struct Survey {
    shapes: Vec<Shape>,
    depth: usize,
    budget: usize,
    is_empty: bool,
}

impl Survey {
    fn scalar<E: de::Error>(&mut self, length: usize) -> Result<(), E> {
        self.shapes.push(Shape::Scalar);
        spend(&mut self.budget, length + 1)
    }

    fn collection<E: de::Error>(
        &mut self,
        shape: fn(usize) -> Shape,
        mut next: impl FnMut(&mut Self) -> Result<bool, E>,
    ) -> Result<(), E> {
        if self.depth == MAX_DEPTH {
            return Err(E::custom(format!("nested deeper than the limit of {MAX_DEPTH} levels")));
        }
        let slot = self.shapes.len();
        self.scalar(0)?;
        self.depth += 1;
        let mut length = 0;
        while next(self)? {
            length += 1;
        }
        self.depth -= 1;
        self.shapes[slot] = shape(length);
        Ok(())
    }
}

impl<'de> DeserializeSeed<'de> for &mut Survey {
    type Value = ();

    fn deserialize<D: Deserializer<'de>>(self, deserializer: D) -> Result<(), D::Error> {
        deserializer.deserialize_any(self)
    }
}

macro_rules! visit_as_scalar {
    ($($method:ident($($type:ty)?)),*) => {$(
        fn $method<E: de::Error>(self $(, _: $type)?) -> Result<(), E> {
            self.scalar(0)
        }
    )*};
}

impl<'de> Visitor<'de> for &mut Survey {
    type Value = ();

    fn expecting(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str("plain YAML with no tag (put text that starts with `!` in quotes)")
    }

    visit_as_scalar! {
        visit_bool(bool), visit_i64(i64), visit_i128(i128), visit_u64(u64), visit_u128(u128),
        visit_f64(f64), visit_unit()
    }

    fn visit_none<E: de::Error>(self) -> Result<(), E> {
        self.is_empty = true;
        Ok(())
    }

    fn visit_str<E: de::Error>(self, text: &str) -> Result<(), E> {
        self.scalar(text.len())
    }

    fn visit_seq<A: SeqAccess<'de>>(self, mut items: A) -> Result<(), A::Error> {
        self.collection(Shape::List, |survey| Ok(items.next_element_seed(survey)?.is_some()))
    }

    fn visit_map<A: MapAccess<'de>>(self, mut entries: A) -> Result<(), A::Error> {
        self.collection(Shape::Map, |survey| match entries.next_key_seed(&mut *survey)? {
            Some(()) => entries.next_value_seed(survey).map(|()| true),
            None => Ok(false),
        })
    }
}

/// The second pass: every scalar as it was typed.
struct Reader<'t> {
    shapes: std::vec::IntoIter<Shape>,
    text: &'t str,
    /// The offset of each line break.
    breaks: Vec<usize>,
    /// The line of the last scalar whose place is known.
    line: usize,
    budget: usize,
}

impl<'de> DeserializeSeed<'de> for &mut Reader<'_> {
    type Value = Tree;

    fn deserialize<D: Deserializer<'de>>(self, deserializer: D) -> Result<Tree, D::Error> {
        match self.shapes.next() {
            Some(Shape::List(length)) => deserializer.deserialize_seq(Next(self, length)),
            Some(Shape::Map(length)) => deserializer.deserialize_map(Next(self, length)),
            Some(Shape::Scalar) | None => deserializer.deserialize_str(Next(self, 0)),
        }
    }
}

/// Reads one node with the given number of children.
struct Next<'r, 't>(&'r mut Reader<'t>, usize);

impl<'de> Visitor<'de> for Next<'_, '_> {
    type Value = Tree;

    fn expecting(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str("YAML")
    }

    fn visit_borrowed_str<E: de::Error>(self, text: &'de str) -> Result<Tree, E> {
        let offset = text.as_ptr().addr().wrapping_sub(self.0.text.as_ptr().addr());
        if offset <= self.0.text.len() {
            self.0.line = self.0.breaks.partition_point(|&at| at < offset) + 1;
        }
        self.visit_str(text)
    }

    fn visit_str<E: de::Error>(self, text: &str) -> Result<Tree, E> {
        spend(&mut self.0.budget, text.len())?;
        Ok(Tree { line: self.0.line, content: Content::Text(text.to_owned()) })
    }

    fn visit_seq<A: SeqAccess<'de>>(self, mut access: A) -> Result<Tree, A::Error> {
        let mut items = Vec::with_capacity(self.1);
        while let Some(item) = access.next_element_seed(&mut *self.0)? {
            items.push(item);
        }
        let line = items.first().map_or(self.0.line, |first| first.line);
        Ok(Tree { line, content: Content::List(items) })
    }

    fn visit_map<A: MapAccess<'de>>(self, mut access: A) -> Result<Tree, A::Error> {
        let mut entries = Vec::with_capacity(self.1);
        while let Some(key) = access.next_key_seed(&mut *self.0)? {
            entries.push((key, access.next_value_seed(&mut *self.0)?));
        }
        let line = entries.first().map_or(self.0.line, |(key, _)| key.line);
        Ok(Tree { line, content: Content::Map(entries) })
    }
}
