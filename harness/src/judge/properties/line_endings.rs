//! The check `line-endings`: CRLF in place of LF changes neither acceptance nor the kinds.
//!
//! The source under test is the one with CRLF, and it is compared with its form with LF. Whitespace
//! may be cut differently in the two, and so may a string or comment that comes in several tokens.

use super::conventions::Conventions;
use super::violation::{Flaw, Violation};
use crate::model::Reply;

/// The source with LF for each CRLF, if it is one that the check is about.
pub fn with_lf(source: &str) -> Option<String> {
    let plain = source.contains("\r\n").then(|| source.replace("\r\n", "\n"))?;
    // A line break can be a character literal, which has no room for two characters.
    let is_literal = ["'\n'", "'\\\n'", "#\\\n", "?\n", "?\\\n", "$\n"];
    let is_mixed =
        plain.contains('\r') || plain.matches('\n').count() != source.len() - plain.len();
    (!is_mixed && !is_literal.iter().any(|it| plain.contains(it))).then_some(plain)
}

/// The kinds that must stay the same, each with the index of its first token.
pub fn kinds<'r>(reply: &'r Reply, conventions: &Conventions) -> Vec<(usize, &'r str)> {
    let all = reply.tokens.iter().map(|it| &*it.kind).enumerate();
    let mut kinds: Vec<_> = all.filter(|it| !conventions.space_kinds.contains(it.1)).collect();
    kinds.dedup_by(|next, first| next.1 == first.1 && !conventions.blank_kinds.contains(next.1));
    kinds
}

/// Compares the reply to a source with CRLF with the reply to its form with LF.
pub fn check(with_crlf: &Reply, with_lf: &Reply, conventions: &Conventions) -> Option<Violation> {
    let is_accepted = conventions.accepts(with_crlf);
    if is_accepted != conventions.accepts(with_lf) {
        return Some(Violation {
            flaw: Flaw::CrlfChangesVerdict { is_accepted },
            token: None,
            at: None,
        });
    }
    // How a lexer recovers from an error binds nobody.
    if !is_accepted {
        return None;
    }
    let (ours, theirs) = (kinds(with_crlf, conventions), kinds(with_lf, conventions));
    let kind = |kinds: &[(usize, &str)], index: usize| kinds.get(index).map(|it| it.1.to_owned());
    let length = ours.len().max(theirs.len());
    let index =
        (0..length).find(|&it| ours.get(it).map(|it| it.1) != theirs.get(it).map(|it| it.1))?;
    let flaw = Flaw::CrlfChangesKinds { with_lf: kind(&theirs, index) };
    Some(Violation { flaw, token: ours.get(index).map(|it| it.0), at: None })
}
