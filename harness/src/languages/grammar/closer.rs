//! The closer of a rule with `until`, which may repeat a part of the rule's opener: its *tag*.

use std::ops::Range;

use regex_automata::meta::Regex;
use regex_automata::{Anchored, Input};

use super::automaton::Finder;
use super::lines::LineBreaks;

#[derive(Debug)]
pub struct Closer {
    pub written: String,
    /// The opener's pattern, which must reach the end of its text, and the name of the tag's group in it.
    pub group: Option<(Regex, String)>,
    pub form: Form,
}

/// What stands before and after the tag in a closer.
#[derive(Debug)]
pub enum Form {
    /// Exact texts, and a pattern for what may follow them, such as a suffix. The closer may stand anywhere.
    Texts([String; 2], Box<Finder>),
    /// Patterns. The closer starts a line, and ends a here-document, which is a token of this kind.
    Line(Box<[Finder; 2]>, String),
}

impl Closer {
    pub fn body(&self) -> Option<&str> {
        match &self.form {
            Form::Texts(..) => None,
            Form::Line(_, kind) => Some(kind),
        }
    }

    /// Where the tag lies in the `opener` that stands in `source`. It is empty if there is none.
    pub fn tag(&self, source: &str, opener: Range<usize>) -> Range<usize> {
        let Some((regex, name)) = &self.group else { return 0..0 };
        let mut groups = regex.create_captures();
        let input = Input::new(&source[..opener.end]).range(opener.start..).anchored(Anchored::Yes);
        regex.search_captures(&input, &mut groups);
        groups.get_group_by_name(name).map_or(0..0, |span| span.range())
    }

    /// Where the first closer with this `tag` lies, from `start` on. Its optional end is left out.
    pub fn find(
        &self,
        source: &str,
        start: usize,
        tag: &str,
        breaks: &LineBreaks,
    ) -> Option<Range<usize>> {
        let [before, after] = match &self.form {
            Form::Texts([before, after], _) => {
                let closer = [before, tag, after].concat();
                let at = start + source[start..].find(&closer)?;
                return Some(at..at + closer.len());
            }
            Form::Line(finders, _) => &**finders,
        };
        let mut at = start;
        loop {
            let line_break = breaks.first(&source[at..]);
            let line = &source[at..line_break.as_ref().map_or(source.len(), |it| at + it.start)];
            let length = before.longest(line, None).and_then(|length| {
                let rest = line[length..].strip_prefix(tag)?;
                let taken = line.len() - rest.len();
                Some(taken + after.longest(rest, line[..taken].bytes().next_back())?)
            });
            if let Some(length) = length.filter(|_| at < source.len()) {
                return Some(at..at + length);
            }
            at += line_break?.end;
        }
    }
}
