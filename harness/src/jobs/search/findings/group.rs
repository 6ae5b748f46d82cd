//! Decides which examples are one finding, so that each bug is shown once. This is a guess, which is
//! fine for reading. Accepting may not guess, and does not rest on it (see `accept`).
//!
//! There is one rule: **two examples are one bug if they fail in related ways, and share a mark.** A
//! *mark* is something that no source has which the lexer gets right. Take a lexer that gives wrong
//! values to these three, and the right ones to `"a"` and `"\n"`:
//!
//! | source | marks |
//! |---|---|
//! | `"\t"` | the text `\t` |
//! | `'\t'` | the text `\t` |
//! | `"😀"` | an astral character |
//!
//! The backslash is no mark, because `"\n"` was right. So the first two are one finding, and the third
//! is another. If `"a"` had been wrong too, the kind of strings would be a mark of all of them.

use std::collections::HashSet;

use super::Example;
use super::trigger::Class;
use crate::jobs::search::checks::{Sort, Way};
use crate::jobs::search::cut::{Cut, characters};
use crate::judge;

/// The most characters in a mark.
const LONGEST_TEXT: usize = 4;
/// Marks are taken from this many characters at the start of a source.
const MOST_CHARACTERS: usize = 200;
/// Stands for the start of a piece in a text.
const START: char = '\u{e000}';

#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub enum Mark {
    /// What the failure itself says of its cause, such as where the lexer crashed.
    Cause(String),
    /// A failing source: the example's own, or one that it shrinks to.
    Source(Vec<u8>),
    Kind(String),
    /// Some characters side by side, as [`fold`] gives them.
    Text(String),
    /// The need for a character beyond ASCII, in a failure to count.
    Width,
}

/// One character for all those that lexers seldom tell apart.
fn fold(character: char) -> char {
    match Class::of(character) {
        Class::Digit => '0',
        Class::Wide => 'é',
        Class::Astral => '😀',
        _ => character.to_ascii_lowercase(),
    }
}

/// Each short text in `pieces`, with the kind of the piece in which it starts.
fn texts<'k>(pieces: impl Iterator<Item = (&'k str, Vec<char>)>) -> Vec<(&'k str, String)> {
    let folded = pieces.flat_map(|(kind, text)| {
        [START].into_iter().chain(text.into_iter().map(fold)).map(move |it| (kind, it))
    });
    let all: Vec<_> = folded.take(MOST_CHARACTERS).collect();
    let windows = (1..=LONGEST_TEXT).flat_map(|length| all.windows(length));
    windows.map(|it| (it[0].0, it.iter().map(|it| it.1).collect())).collect()
}

/// The texts of the sources that the lexer gets right, by kind.
#[derive(Default)]
pub struct Right {
    texts: HashSet<(String, String)>,
    /// How many sources have been offered to [`Self::learn`].
    sources: usize,
}

impl Right {
    /// Takes in those of `sources` that are new. The list must only ever grow.
    pub fn learn<'c>(&mut self, sources: impl Iterator<Item = &'c Cut>) {
        for cut in sources.skip(self.sources) {
            self.sources += 1;
            // The pieces of a source that crashes a lexer are guessed.
            for cut in [cut, &Cut::guessed(&cut.source)] {
                let pieces = cut
                    .pieces
                    .iter()
                    .map(|it| (&*it.kind, characters(cut.text(it)).map(|it| it.1).collect()));
                self.texts
                    .extend(texts(pieces).into_iter().map(|(kind, text)| (kind.to_owned(), text)));
            }
        }
    }

    fn has(&self, kind: &str, text: &str) -> bool {
        self.texts.contains(&(kind.to_owned(), text.to_owned()))
    }

    pub fn marks(&self, example: &Example) -> HashSet<Mark> {
        let mut marks: HashSet<_> =
            example.failure().cause.iter().cloned().map(Mark::Cause).collect();
        let Some(trigger) = example.triggers.first() else { return marks };
        marks.extend(
            example.shrinks_to.iter().cloned().chain([example.source().to_vec()]).map(Mark::Source),
        );
        let (cut, start) = (&example.shown.cut, START.to_string());
        let kind_of = |text: &str| {
            cut.pieces.iter().find(|it| cut.text(it) == text.as_bytes()).map_or("", |it| &it.kind)
        };
        let parts = trigger.parts.iter().map(|it| {
            (it.kind.as_deref().unwrap_or_else(|| kind_of(&it.text())), it.text().chars().collect())
        });
        for (kind, text) in texts(parts) {
            if !self.has(kind, &start) {
                marks.extend((!kind.is_empty()).then(|| Mark::Kind(kind.to_owned())));
            } else if !self.has(kind, &text) {
                marks.insert(Mark::Text(text));
            }
        }
        let mut units = trigger.parts.iter().flat_map(|it| &it.units);
        if is_miscount(&example.failure().way)
            && units.any(|it| !it.character.is_ascii() && !it.classes.contains(&Class::Letter))
        {
            marks.insert(Mark::Width);
        }
        marks
    }
}

/// Whether a lexer that counts wrongly can fail in this way.
fn is_miscount(way: &Way) -> bool {
    use judge::Class::{Diagnostics, Docs, Position, Span};
    matches!(
        way.sort,
        Sort::Judged(Span | Position | Docs | Diagnostics)
            | Sort::Rule("spans" | "positions", _)
            | Sort::Rule("unicode", "width")
    )
}

fn are_related(a: &Way, b: &Way) -> bool {
    let is_rule = |it: &Way| matches!(it.sort, Sort::Rule(..));
    a.can_lead_to(b)
        || b.can_lead_to(a)
        || (is_rule(a) && is_rule(b))
        || (is_miscount(a) && is_miscount(b))
        || (a.sort == b.sort && !a.sort.is_no_reply())
}

/// An example with its marks.
pub type Marked<'e> = (&'e Example, HashSet<Mark>);

pub fn is_same_bug((a, ours): &Marked<'_>, (b, theirs): &Marked<'_>) -> bool {
    let (a, b) = (a.failure(), b.failure());
    let causes_differ = a.way.sort.is_no_reply() && a.cause != b.cause;
    are_related(&a.way, &b.way) && !causes_differ && !ours.is_disjoint(theirs)
}

/// The sets of examples that are one bug. Each keeps the order of `examples`, and so do their first ones.
pub fn group<'e>(examples: &[Marked<'e>]) -> Vec<Vec<&'e Example>> {
    let mut sets: Vec<Vec<usize>> = Vec::new();
    for (index, example) in examples.iter().enumerate() {
        let linked =
            sets.extract_if(.., |set| set.iter().any(|&it| is_same_bug(&examples[it], example)));
        let mut set: Vec<_> = linked.flatten().chain([index]).collect();
        set.sort_unstable();
        sets.push(set);
    }
    sets.sort();
    sets.iter().map(|set| set.iter().map(|&it| examples[it].0).collect()).collect()
}
