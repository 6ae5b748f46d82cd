//! Generates programs of `concerto@2026-02`. The tables here must come from the spec, never from our lexer.

use super::{KEYWORDS, Vocabulary};
use crate::languages::generate::writer::{Syntax, Writer};

pub(in super::super) const SYNTAX: Syntax =
    Syntax { token: |w| super::token(w, &VOCABULARY), ..super::SYNTAX };

const VOCABULARY: Vocabulary =
    Vocabulary { reserved: &[KEYWORDS, NEW_KEYWORDS], keyword, lists_lone_pipe: true };

const NEW_KEYWORDS: &[&str] = &["model", "ledger", "memory", "listen", "mock", "mcp"];

/// The words on which the chapters disagree. By rulings, all but `connect` are keywords.
const CONTESTED: &[&str] = &["agent", "ledger", "memory", "listen", "mock", "mcp", "connect"];

/// Writes a word that either revision reserves.
fn keyword(w: &mut Writer<'_>) {
    let list = w.choices.pick_or_ruled(&[KEYWORDS], &[CONTESTED]);
    match w.choices.pick(list) {
        word if CONTESTED.contains(&word) && !w.choices.allows_rulings() => {
            w.without_value("keyword", "model")
        }
        "connect" => w.with_value("identifier", "connect", "connect"),
        word => w.without_value("keyword", word),
    }
}
