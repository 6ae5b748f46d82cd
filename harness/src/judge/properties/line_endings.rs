//! The check `line-endings`: CRLF in place of LF changes neither acceptance nor the kinds.
//!
//! The source under test is the one with CRLF, and it is compared with its form with LF. Whitespace
//! may be cut differently in the two, and so may a string or comment that comes in several tokens.

use std::ops::Range;

use super::conventions::Conventions;
use super::violation::{Flaw, Violation};
use super::{Lex, has_same_kinds};
use crate::model::{Reply, Token};

/// With more places than this for a character literal, a source is not judged.
const MOST_LITERALS: usize = 4;

/// The source with LF for each CRLF, if it is one that the check is about.
pub fn with_lf(source: &str) -> Option<String> {
    let plain = source.contains("\r\n").then(|| source.replace("\r\n", "\n"))?;
    let is_mixed =
        plain.contains('\r') || plain.matches('\n').count() != source.len() - plain.len();
    if is_mixed { None } else { Some(plain) }
}

/// Whether an LF of `source` may be a character literal, which has no room for a CR too. At such a
/// place, the lexer takes one letter as it takes the LF, and two letters otherwise.
pub fn may_have_literal(
    source: &str,
    reply: &Reply,
    conventions: &Conventions,
    lex: &mut Lex<'_>,
) -> bool {
    let follows_mark = |at: &usize| source[..*at].ends_with(|it: char| it.is_ascii_punctuation());
    let places = Vec::from_iter(source.match_indices('\n').map(|it| it.0).filter(follows_mark));
    if places.len() > MOST_LITERALS {
        return true;
    }
    let mut is_alike = |at: usize, text: &str| {
        let other = lex([&source[..at], text, &source[at + 1..]].concat().as_bytes())?;
        Some(conventions.accepts(&other) && has_same_kinds(&other, reply))
    };
    let mut is_literal = |at| Some(is_alike(at, "n")? && !is_alike(at, "nn")?);
    places.into_iter().any(|at| is_literal(at).unwrap_or(true))
}

/// The kinds that must stay the same, each with the index of its first token. A kind that quotes its
/// token, as `Comment("a\r")` does, is taken without the CR.
fn kinds(
    reply: &Reply,
    conventions: &Conventions,
    is_only_cr: impl Fn(usize) -> bool,
) -> Vec<(usize, String)> {
    let counts = |(index, token): &(usize, &Token)| {
        let is_of_layout = conventions.blank_kinds.contains(&*token.kind);
        !conventions.space_kinds.contains(&*token.kind) && (is_of_layout || !is_only_cr(*index))
    };
    let tokens = reply.tokens.iter().enumerate().filter(counts);
    let mut kinds: Vec<_> =
        tokens.map(|(index, it)| (index, it.kind.replace('\r', "").replace("\\r", ""))).collect();
    kinds.dedup_by(|next, first| next.1 == first.1 && !conventions.blank_kinds.contains(&next.1));
    kinds
}

/// Compares the reply to a source with CRLF with the reply to its form with LF. `spans` are the
/// bytes of the first one's tokens.
pub fn check(
    (source, spans): (&str, &[Option<Range<usize>>]),
    with_crlf: &Reply,
    with_lf: &Reply,
    conventions: &Conventions,
) -> Option<Violation> {
    let is_accepted = conventions.accepts(with_crlf);
    if is_accepted != conventions.accepts(with_lf) {
        return Some(Violation {
            flaw: Flaw::CrlfChangesVerdict { is_accepted },
            token: None,
            at: None,
        });
    }
    // A lexer may recover from an error in any way, so the kinds of a rejected source are not
    // compared.
    if !is_accepted {
        return None;
    }
    let is_only_cr = |index: usize| spans[index].clone().is_some_and(|it| &source[it] == "\r");
    let (ours, theirs) =
        (kinds(with_crlf, conventions, is_only_cr), kinds(with_lf, conventions, |_| false));
    let differs =
        |&index: &usize| ours.get(index).map(|it| &it.1) != theirs.get(index).map(|it| &it.1);
    let index = (0..ours.len().max(theirs.len())).find(differs)?;
    let flaw = Flaw::CrlfChangesKinds { with_lf: theirs.get(index).map(|it| it.1.clone()) };
    Some(Violation { flaw, token: ours.get(index).map(|it| it.0), at: None })
}
