//! Works out which expected token each of a lexer's tokens stands for, when its kinds are not known.
//!
//! Suggested kind maps are learnt from this, so it answers only when the whole reply lines up with the
//! case. A lexer that cuts `::name` into `COLON COLON NAME` teaches nothing about `COLON` there.

use memchr::memmem;

use crate::model::Token;

/// For each of the lexer's tokens, the expected token that it stands for. `None` is for one that
/// lies between the expected tokens, as a comment does.
pub type Alignment<'a> = Vec<Option<&'a Token>>;

/// Where one of the lexer's tokens lies, seen from the next expected token.
enum Place {
    OnIt,
    BeforeIt,
    Elsewhere,
}

/// Whether the tokens say enough to be lined up by [`align`].
pub fn can_align(expected: &[Token], actual: &[Token]) -> bool {
    // A closing `eof` often has neither offsets nor text.
    let placed = &actual[..actual.len().saturating_sub(1).max(1).min(actual.len())];
    expected.iter().all(|token| token.start.and(token.end).is_some())
        && placed.iter().all(|token| token.start.is_some() || token.text.is_some())
}

/// Lines the tokens up by their starts, or else by their texts.
pub fn align<'a>(source: &[u8], expected: &'a [Token], actual: &[Token]) -> Option<Alignment<'a>> {
    let by_start = |token: &Token, gap: (usize, usize), next: Option<&Token>| {
        let start = token.start?;
        let is_empty = |it: &Token| it.lexeme(source).is_some_and(<[u8]>::is_empty);
        Some(match next {
            Some(next) if start == gap.1 && (is_empty(next) || !is_empty(token)) => Place::OnIt,
            _ if (gap.0..=gap.1).contains(&start) => Place::BeforeIt,
            _ => Place::Elsewhere,
        })
    };
    let by_text = |token: &Token, gap: (usize, usize), next: Option<&Token>| {
        let text = token.text.as_ref()?.as_bytes();
        Some(if next.is_some_and(|next| next.lexeme(source) == Some(text)) {
            Place::OnIt
        } else if memmem::find(source.get(gap.0..gap.1)?, text).is_some() {
            Place::BeforeIt
        } else {
            Place::Elsewhere
        })
    };
    walk(source, expected, actual, by_start).or_else(|| walk(source, expected, actual, by_text))
}

/// Goes through both lists. `place` is given a token, the gap before the next expected token, and
/// that token.
fn walk<'a>(
    source: &[u8],
    expected: &'a [Token],
    actual: &[Token],
    place: impl Fn(&Token, (usize, usize), Option<&Token>) -> Option<Place>,
) -> Option<Alignment<'a>> {
    let (mut rest, mut gap_start) = (expected.iter().peekable(), 0);
    let mut alignment = Vec::new();
    for (index, token) in actual.iter().enumerate() {
        let next = rest.peek().copied();
        let gap_end = next.map_or(Some(source.len()), |next| next.start)?;
        match place(token, (gap_start, gap_end), next) {
            Some(Place::OnIt) => {
                gap_start = next?.end?;
                alignment.push(rest.next());
            }
            Some(Place::BeforeIt) => alignment.push(None),
            None if index + 1 == actual.len() => alignment.push(None),
            _ => return None,
        }
    }
    rest.next().is_none().then_some(alignment)
}
