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

use std::borrow::Cow;
use std::collections::HashSet;

use super::Example;
use crate::base::seen::Seen;
use crate::jobs::search::checks::{Sort, Way};
use crate::jobs::search::inputs::{Kept, Pool};
use crate::judge;
use crate::model::source::cut::{Cut, Kind, Piece, SKIPPED, characters};
use crate::model::source::trigger::{Class, Unit};

/// The most characters in a mark.
const LONGEST_TEXT: usize = 4;
/// Marks are taken from this many characters at the start of a piece.
const MOST_CHARACTERS: usize = 40;
/// A token that needs this many characters of any sort fails for its size.
const LONG: usize = 6;
/// Stands for the start of a piece in a text.
const START: char = '\u{e000}';

#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub enum Mark {
    /// What the failure itself says of its cause, such as where the lexer crashed, or its signature.
    Cause(String),
    /// A failing source: the example's own, or one that it shrinks to.
    Source(Vec<u8>),
    Kind(String),
    /// Some characters side by side, as [`fold`] gives them.
    Text(Vec<char>),
    /// The need for a character beyond ASCII, in a failure to count.
    Width,
    /// The need for a long token of this kind, whatever it holds.
    Size(Option<Kind>),
}

/// One character for all those that lexers seldom tell apart.
fn fold(character: char) -> char {
    match Class::of(character) {
        Class::Digit => '0',
        Class::Wide | Class::Wider => 'é',
        Class::Astral => '😀',
        _ => character.to_ascii_lowercase(),
    }
}

/// Each short text in `pieces`, with the kind of the piece in which it starts. Skipped text has no kind
/// of its own, so its opener, such as `/*`, counts as that.
fn texts<'k>(
    pieces: impl Iterator<Item = (&'k str, Vec<char>)>,
    mut each: impl FnMut(&str, &[char]),
) {
    let (mut kinds, mut all) = (Vec::new(), Vec::new());
    for (kind, text) in pieces {
        let opener = text.iter().take(2).take_while(|it| it.is_ascii_punctuation());
        let kind = if kind == SKIPPED { opener.copied().collect() } else { Cow::Borrowed(kind) };
        let start = all.len();
        all.extend([START].into_iter().chain(text.into_iter().take(MOST_CHARACTERS).map(fold)));
        kinds.push((kind, start..all.len()));
    }
    for (kind, span) in kinds {
        for (start, length) in span.flat_map(|at| (1..=LONGEST_TEXT).map(move |it| (at, it))) {
            all.get(start..start + length).inspect(|text| each(&kind, text));
        }
    }
}

/// What the lexer gets right.
#[derive(Default)]
pub struct Right {
    /// A kind, a text in it, and whether the lexer was also seen to count that text rightly.
    texts: Seen,
    /// How many sources it has learnt from.
    sources: usize,
}

impl Right {
    /// Takes in the sources that are new in `pool`.
    pub fn learn(&mut self, pool: &Pool) {
        for Kept { cut, has_passed, is_read_rightly } in
            &pool.kept[std::mem::replace(&mut self.sources, pool.kept.len())..]
        {
            let mut add = |cut: &Cut, pieces: &[Piece], is_counted: bool| {
                let pieces = pieces
                    .iter()
                    .map(|it| (&*it.kind, characters(cut.text(it)).map(|it| it.1).collect()));
                texts(pieces, |kind, text| _ = self.texts.insert((kind, text, is_counted)));
            };
            if *is_read_rightly {
                // The pieces of a source that crashes a lexer are guessed.
                let guessed = Cut::guessed(&cut.source);
                add(&guessed, &guessed.pieces, false);
                add(cut, cut.judged(), false);
            }
            // A piece is only seen to be counted rightly by the place of a token after it.
            if let (true, Some(last)) =
                (has_passed, cut.judged().iter().rposition(|it| !it.is_between_tokens()))
            {
                add(cut, &cut.pieces[..last], true);
            }
        }
    }

    pub fn marks(&self, example: &Example) -> HashSet<Mark> {
        let (cut, way) = (&example.shown.cut, &example.failure().way);
        let mut marks: HashSet<_> =
            example.failure().causes.iter().cloned().map(Mark::Cause).collect();
        let Some(trigger) = example.triggers.first() else { return marks };
        marks.extend(example.shrinks_to.iter().chain([&cut.source]).cloned().map(Mark::Source));
        marks.insert(Mark::Cause(example.signature()));
        let is_right = |kind: &str, text: &[char]| {
            self.texts.contains((kind, text, way.sort.is_about_positions()))
        };
        let own_kind = |text: String| {
            cut.pieces.iter().find(|it| cut.text(it) == text.as_bytes()).map(|it| &*it.kind)
        };
        let parts = trigger.parts.iter().filter_map(|it| {
            let kind = it.kind.as_deref().or(own_kind(it.text()))?;
            Some((kind, it.units.iter().map(Unit::plainest).collect()))
        });
        texts(parts, |kind, text| {
            if !is_right(kind, &[START]) {
                marks.insert(Mark::Kind(kind.to_owned()));
            } else if !is_right(kind, text) {
                marks.insert(Mark::Text(text.to_vec()));
            }
        });
        for part in &trigger.parts {
            if is_miscount(way) && part.units.iter().any(|it| !it.plainest().is_ascii()) {
                marks.insert(Mark::Width);
            }
            if part.units.iter().filter(|it| it.classes.contains(&Class::Digit)).count() >= LONG {
                marks.insert(Mark::Size(part.kind.clone()));
            }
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
    let causes_differ = a.way.sort.is_no_reply() && a.causes != b.causes;
    // What only a ruling makes wrong is no bug, and must not link two that are.
    let are_alike = a.on_ruling == b.on_ruling && are_related(&a.way, &b.way);
    are_alike && !causes_differ && !ours.is_disjoint(theirs)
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

#[cfg(test)]
mod tests {
    use super::super::{Showing, Shown};
    use super::*;
    use crate::jobs::search::checks::{Failure, Input};
    use crate::judge::Class::{Crash, Rejected, Value};
    use crate::model::source::trigger::{Part, Trigger};

    /// How many bugs the `wrong` sources are, if the lexer reads the source `right` rightly.
    /// Any letter may stand in place of an `é`.
    fn bugs(wrong: &[(judge::Class, &str)], right: &str) -> usize {
        let (mut pool, mut known) = (Pool::default(), Right::default());
        let cut = Cut::guessed(right.as_bytes());
        pool.kept.push(Kept { cut, has_passed: true, is_read_rightly: true });
        known.learn(&pool);
        let examples = Vec::from_iter(wrong.iter().map(|&(class, source)| {
            let (input, cut) = (Input::question(source.into()), Cut::guessed(source.as_bytes()));
            let parts = cut.pieces.iter().map(|it| Part::exact(it.kind.clone(), cut.text(it)));
            let mut triggers = vec![Trigger { parts: parts.collect(), ..Trigger::default() }];
            let units = triggers[0].parts.iter_mut().flat_map(|it| &mut it.units);
            units.filter(|it| it.character == 'é').for_each(|it| it.classes.push(Class::Letter));
            let failure = Failure::new(Sort::Judged(class), String::new(), None);
            let shown = Shown { input, cut, failure, is_valid: true, record: Default::default() };
            Example { triggers, ..Example::new(shown, Showing::Alone) }
        }));
        group(&Vec::from_iter(examples.iter().map(|it| (it, known.marks(it))))).len()
    }

    #[test]
    fn only_what_no_right_source_has_makes_examples_one_bug() {
        let wrong = [(Value, r#""\t""#), (Value, r"'\t'"), (Value, r#""\r""#)];
        assert_eq!(bugs(&wrong, r#""t" 't' "r" "\n" '\n'"#), 2);
        assert_eq!(bugs(&wrong, "no strings"), 1);
    }

    #[test]
    fn a_character_that_does_not_matter_is_no_mark() {
        assert_eq!(bugs(&[(Value, r#""é\t""#), (Value, r#""é\r""#)], r#""a\n""#), 2);
    }

    #[test]
    fn a_misreading_can_be_one_bug_with_any_wrong_reply_but_not_with_a_crash() {
        assert_eq!(bugs(&[(Rejected, "@"), (Value, "@a")], "a + 1"), 1);
        assert_eq!(bugs(&[(Rejected, "@"), (Crash, "@a")], "a + 1"), 2);
    }
}
