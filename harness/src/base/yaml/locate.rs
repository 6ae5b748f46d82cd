//! Finds where and how each parsed item was written.
//!
//! The parser reports values only: it gives no positions, and hides comments, anchors, aliases
//! and most tags. This module walks through the text and the items side by side, and records each
//! item's line and [`Layout`]. It never changes a value. For `a: &x b #c` the parser gives the
//! map of `a` to `b`, and the walk adds that `b` is plain, has an anchor and ends before ` #c`.

use std::collections::HashMap;

use super::cursor::Cursor;
use super::problem::{Problem, Refusal};
use super::tree::{Content, Item, Layout, Style};
use super::verbatim::typed_from;

/// The tags that programs write before a scalar. They change nothing, since every scalar is text.
const HARMLESS_TAGS: &[&str] =
    &["str", "int", "float", "bool", "null", "timestamp", "python/str", "python/unicode"];

/// Gives each item its line and layout. Returns a cursor at whatever follows the document.
pub fn locate<'t>(text: &'t str, items: &mut [Item]) -> Result<Cursor<'t>, Refusal> {
    let mut walk = Walk { text, cursor: Cursor::new(text), items, anchors: HashMap::new() };
    walk.cursor.skip_space();
    while walk.cursor.peek() == Some(b'%') {
        walk.cursor.skip_line();
        walk.cursor.skip_space();
    }
    walk.skip_marker("---");
    walk.node(0, Some(0))?;
    while walk.skip_marker("...") {}
    Ok(walk.cursor)
}

struct Walk<'t, 'i> {
    text: &'t str,
    cursor: Cursor<'t>,
    items: &'i mut [Item],
    /// The index of the item that each anchor was last put on.
    anchors: HashMap<&'t str, usize>,
}

/// In each method, `indent` is [`Layout::indent`]: it is `None` inside brackets.
impl Walk<'_, '_> {
    /// Steps over a document marker if one comes next.
    fn skip_marker(&mut self, marker: &str) -> bool {
        self.cursor.skip_space();
        let is_next = self.cursor.column() == 0 && self.cursor.is_at_word(marker);
        self.cursor.at += if is_next { marker.len() } else { 0 };
        is_next
    }

    /// Steps over `sign` if it comes next. Outside brackets, a sign needs a blank after it.
    fn eat(&mut self, sign: &str, indent: Option<usize>) -> bool {
        let mut ahead = self.cursor;
        ahead.skip_space();
        let is_next =
            if indent.is_some() { ahead.is_at_word(sign) } else { ahead.rest().starts_with(sign) };
        if is_next {
            ahead.bump();
            self.cursor = ahead;
        }
        is_next
    }

    fn require(&self, is_as_parsed: bool) -> Result<(), Refusal> {
        if is_as_parsed { Ok(()) } else { Err(Problem::UnknownLayout.at(self.cursor.at)) }
    }

    fn node(&mut self, index: usize, indent: Option<usize>) -> Result<(), Refusal> {
        let lead = self.cursor;
        let mut start = lead;
        loop {
            start.skip_space();
            match start.peek() {
                Some(b'&') => start.take_name(),
                Some(b'!') => start.take_tag(),
                _ => break,
            };
        }
        // What stands at `start` is not always this node's own text. It may be the first key of
        // this map or, if this node is empty, the key that comes after it. An anchor or a tag on a
        // key's line belongs to that key.
        let is_on_later_line = indent.is_some() && start.line > lead.line;
        let is_own = match &self.items[index].content {
            Content::Map => match start.peek() {
                Some(b'*') => !is_key(start),
                next => next == Some(b'{'),
            },
            Content::Text(text) if text.is_empty() => match start.peek() {
                Some(b'"' | b'\'' | b'*') => !is_on_later_line || !is_key(start),
                next => matches!(next, Some(b'|' | b'>')),
            },
            _ => true,
        };
        if is_own && start.peek() == Some(b'*') {
            self.cursor = start;
            return self.alias(index);
        }
        let is_map = self.items[index].content == Content::Map;
        let own_end = match (is_own, is_map) {
            (false, true) if indent.is_none() => lead.at,
            (false, true) => start.line_start,
            (false, false) if is_on_later_line && start.peek().is_some() => start.line_start,
            _ => start.at,
        };
        self.items[index].layout = Layout { lead: lead.at, indent, ..Layout::default() };
        self.anchor_and_tag(index, own_end)?;
        if is_own || is_map {
            self.cursor.skip_space();
        }
        let start = self.cursor;
        let style = match self.items[index].content {
            Content::List => self.list(index)?,
            Content::Map => self.map(index, is_own, indent)?,
            Content::Text(_) if is_own => self.scalar(index)?,
            Content::Text(_) => Style::Empty,
        };
        let has_children = self.items[index].size > 1;
        self.items[index].line = if has_children { self.items[index + 1].line } else { start.line };
        self.items[index].layout.style = style;
        self.items[index].layout.span = start.at..self.cursor.at;
        Ok(())
    }

    /// Records the anchor and the tag that stand before the offset `end`.
    fn anchor_and_tag(&mut self, index: usize, end: usize) -> Result<(), Refusal> {
        while self.cursor.at < end {
            let mut ahead = self.cursor;
            ahead.skip_space();
            let (item, at) = (&mut self.items[index], ahead.at);
            if at >= end {
                break;
            } else if ahead.peek() == Some(b'&') {
                self.anchors.insert(ahead.take_name(), index);
                item.layout.has_unused_anchor = true;
            } else {
                let tag = ahead.take_tag();
                let long_form = || tag.strip_prefix("!<tag:yaml.org,2002:")?.strip_suffix('>');
                let name = tag.strip_prefix("!!").or_else(long_form).unwrap_or(tag);
                match (&item.content, name) {
                    (Content::Text(_), "binary") => item.layout.is_binary = true,
                    (_, "binary") => return Err(Problem::BadBase64.at(at)),
                    (Content::Text(_), _) if !HARMLESS_TAGS.contains(&name) => {
                        let typed = typed_from(self.text, at, item.layout.indent);
                        return Err(Problem::Tag(typed).at(at));
                    }
                    _ => {}
                }
            }
            self.cursor = ahead;
        }
        Ok(())
    }

    /// Gives the items of an alias the layout of their originals, and the line of the alias.
    fn alias(&mut self, index: usize) -> Result<(), Refusal> {
        let at = self.cursor.at;
        let name = self.cursor.take_name();
        let &anchor = self.anchors.get(name).ok_or(Problem::UnknownLayout.at(at))?;
        self.items[anchor].layout.has_unused_anchor = false;
        for offset in 0..self.items[index].size {
            let (original, copy) = (&self.items[anchor + offset], &self.items[index + offset]);
            // Once a name has been used twice, the parser may confuse it with a later anchor.
            if original.content != copy.content || original.size != copy.size {
                return Err(Problem::RepeatedAnchor(name.to_owned()).at(at));
            }
            let layout = Layout { has_unused_anchor: false, ..original.layout.clone() };
            self.items[index + offset].layout = layout;
            self.items[index + offset].line = self.cursor.line;
        }
        Ok(())
    }

    fn scalar(&mut self, index: usize) -> Result<Style, Refusal> {
        let style = match self.cursor.peek() {
            Some(b'"') => Style::DoubleQuoted,
            Some(b'\'') => Style::SingleQuoted,
            Some(b'|' | b'>') => Style::Block,
            _ => Style::Plain,
        };
        if style == Style::Block {
            self.cursor.skip_line();
        }
        let is_as_parsed = match (&self.items[index].content, style) {
            (Content::Text(text), Style::Plain | Style::Block) => self.cursor.skip_unquoted(text),
            _ => self.cursor.skip_quoted(),
        };
        self.require(is_as_parsed).map(|()| style)
    }

    fn list(&mut self, index: usize) -> Result<Style, Refusal> {
        let column = self.cursor.column();
        let indent = if self.eat("[", None) { None } else { Some(column) };
        let mut child = index + 1;
        while child < index + self.items[index].size {
            if indent.is_some() {
                let has_dash = self.eat("-", indent);
                self.require(has_dash)?;
            } else {
                self.refuse_question_mark(child)?;
            }
            self.node(child, indent)?;
            if indent.is_none() {
                self.eat(",", None);
            }
            child += self.items[child].size;
        }
        let is_closed = indent.is_some() || self.eat("]", None);
        self.require(is_closed).map(|()| if indent.is_some() { Style::Block } else { Style::Flow })
    }

    /// Refuses an item in brackets whose `?` YAML took for the start of a key, as it does in
    /// `[operator, ?.]`. Whoever means a key puts a blank after the `?`, and then the key.
    fn refuse_question_mark(&self, index: usize) -> Result<(), Refusal> {
        let mut start = self.cursor;
        start.skip_space();
        let has_key = || self.items[index + 1].content != Content::Text(String::new());
        if start.peek() != Some(b'?') || start.is_at_word("?") && has_key() {
            return Ok(());
        }
        Err(Problem::Punctuation(typed_from(self.text, start.at, None)).at(start.at))
    }

    fn map(
        &mut self,
        index: usize,
        has_braces: bool,
        indent: Option<usize>,
    ) -> Result<Style, Refusal> {
        let indent = if has_braces { None } else { indent.map(|_| self.cursor.column()) };
        if has_braces {
            self.cursor.bump();
        }
        let mut key = index + 1;
        while key < index + self.items[index].size {
            self.cursor.skip_space();
            if !matches!(self.items[key].content, Content::Text(_)) {
                return Err(Problem::CollectionAsKey.at(self.cursor.at));
            }
            self.eat("?", indent);
            self.node(key, indent)?;
            let value = key + 1;
            if self.eat(":", indent) {
                self.node(value, indent)?;
            } else {
                let at = self.cursor.at;
                self.items[value].line = self.cursor.line;
                self.items[value].layout = Layout { lead: at, span: at..at, ..Layout::default() };
            }
            if has_braces {
                self.eat(",", None);
            }
            key = value + self.items[value].size;
        }
        let is_closed = !has_braces || self.eat("}", None);
        self.require(is_closed).map(|()| if indent.is_some() { Style::Block } else { Style::Flow })
    }
}

/// Whether the alias or quoted scalar at `cursor` is a key.
fn is_key(mut cursor: Cursor<'_>) -> bool {
    if cursor.peek() == Some(b'*') {
        cursor.take_name();
    } else {
        cursor.skip_quoted();
    }
    cursor.is_before_colon()
}
