//! The check `repeatable`: a source gets the same reply whatever was sent before it.

use super::violation::{Flaw, Violation};
use crate::model::{Diagnostic, Reply};

/// Compares two replies to one source. Messages do not count: they may name a temporary file.
pub fn check(first: &Reply, later: &Reply) -> Option<Violation> {
    let judged = |it: &Diagnostic| Diagnostic { message: None, ..it.clone() };
    let is_same = first.tokens == later.tokens
        && first.docs == later.docs
        && first.diagnostics.iter().map(judged).eq(later.diagnostics.iter().map(judged));
    (!is_same).then(|| {
        let token = later.tokens.iter().zip(&first.tokens).position(|(a, b)| a != b);
        Violation { flaw: Flaw::OtherReply(Box::new(first.clone())), token, at: None }
    })
}
