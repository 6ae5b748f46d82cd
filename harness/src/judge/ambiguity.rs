//! Tells a case that is ambiguous from a lexer that is wrong.
//!
//! A case gives texts, and their places are guessed by searching the source. In `# the answer⏎a = 42`
//! the first `a` is found inside the comment. A lexer that puts its `a` on the second line differs from
//! that guess, but is not to blame: the case needs an `at`. It still does not pass, because only its
//! author knows which `a` was meant.

use super::positions::Positions;
use super::{Authority, Class, Difference, Judge};
use crate::model::{Placement, Reply};

/// The difference that stands in for `differences`, if a wrong guess explains them.
pub fn find(
    judge: &Judge<'_>,
    source: &[u8],
    expected: &Reply,
    actual: &Reply,
    differences: &[Difference],
) -> Option<Difference> {
    let mut locator = Positions::new(judge, source, Authority::UsersCase).locator;
    // Where the lexer puts something, if the source has `text` there and the lexer's span is no longer.
    let mut place_of = |text: &[u8],
                        (start, end): (Option<usize>, Option<usize>),
                        position: Option<(usize, usize)>| {
        let start = start.or_else(|| locator.find(position?))?;
        (source[start..].starts_with(text) && end.is_none_or(|end| end == start + text.len()))
            .then_some(start)
    };
    let ambiguous =
        |text: &[u8], guessed, at| Difference::AmbiguousCase { text: text.to_vec(), guessed, at };

    if let Difference::ErrorPlace(pair) = differences.first()? {
        let (wanted, given) = (&pair.expected, &pair.actual);
        let text = source.get(wanted.start?..wanted.end?)?;
        let at = place_of(text, (given.start, given.end), given.line.zip(given.column))?;
        return (wanted.placement == Placement::Guessed && Some(at) > wanted.start)
            .then(|| ambiguous(text, wanted.start, at));
    }
    if !differences.iter().all(|it| matches!(it.class(), Class::Span | Class::Position)) {
        return None;
    }
    let (mut moved, mut previous_end) = (None, 0);
    for (wanted, given) in expected.tokens.iter().zip(&actual.tokens) {
        let text = wanted.lexeme(source)?;
        if text.is_empty() {
            continue;
        }
        let at = place_of(text, (given.start, given.end), given.line.zip(given.column))
            .filter(|&at| at >= previous_end)?;
        let has_moved = Some(at) != wanted.start;
        if given.text.as_ref().is_some_and(|it| it.as_bytes() != text)
            || (has_moved && wanted.placement != Placement::Guessed)
        {
            return None;
        }
        moved = moved.or_else(|| has_moved.then(|| ambiguous(text, wanted.start, at)));
        previous_end = at + text.len();
    }
    moved
}
