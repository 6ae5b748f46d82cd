//! The characters that keep a source from being lexed at all (§2.3.4[3]).

use std::ops::Range;

use super::Cursive;
use crate::fault::Fault;
use crate::references::Grammar;
use crate::ruling::Rulings;
use crate::scan::{Marks, Source, Window, mark_len, quoted};
use crate::{Kind, Token};

/// The size of source that every implementation must accept (§2.1.3[5]).
const LEAST_SIZE_LIMIT: usize = 1 << 20;

/// Notes the rulings on the checks that come before lexing, whether or not the source passes them.
pub(crate) fn ingestion_rulings(bytes: &[u8], rulings: &mut Rulings) {
    rulings.add_if("bom-warning", mark_len(bytes) > 0);
    rulings.add_if("size-limit", bytes.len() > LEAST_SIZE_LIMIT);
}

/// The span of each U+FEFF past the start, each NUL, and each other control character that is no
/// whitespace and stands outside a literal.
pub(crate) fn forbidden_characters(source: Source<'_>) -> impl Iterator<Item = Range<usize>> {
    forbidden_outside(source, quoted::is_literal)
}

/// Those spans, and the control characters in unclosed literals, which only a ruling allows.
pub(crate) fn forbidden_on_any_reading(source: Source<'_>) -> impl Iterator<Item = Range<usize>> {
    forbidden_outside(source, |source, piece| {
        let is_unclosed = matches!(
            piece.fault(),
            Some(Fault::CutString | Fault::UnclosedString | Fault::UnclosedChar)
        );
        quoted::is_literal(source, piece) && !is_unclosed
    })
}

fn forbidden_outside(
    source: Source<'_>,
    is_literal: impl Fn(Source<'_>, Token) -> bool,
) -> impl Iterator<Item = Range<usize>> {
    let mut at = mark_len(source.bytes());
    // Lexing only catches up when a control character needs it, which in most sources is never.
    let (mut grammar, mut lexed) = (Cursive::default(), at);
    let mut piece = Token::new(Kind::Whitespace, 0..0);
    let mut is_in_literal = move |offset: usize| {
        while piece.end() <= offset {
            piece = grammar.next::<true>(source, &mut lexed);
        }
        is_literal(source, piece)
    };
    std::iter::from_fn(move || {
        loop {
            let start = source.skip(at, |bytes| !may_start_forbidden(bytes));
            let character = source.char(start)?;
            at = start + character.len_utf8();
            if matches!(character, '\0' | '\u{FEFF}')
                || character.is_control() && !is_in_literal(start)
            {
                return Some(start..at);
            }
        }
    })
}

/// An ASCII control that is no whitespace, or the first byte of U+0080 to U+009F or of U+FEFF.
#[inline]
fn may_start_forbidden(bytes: Window) -> Marks {
    (bytes.within(0x00..=0x1F) & !bytes.any_of(b"\t\n\x0C\r")) | bytes.any_of(b"\x7F\xC2\xEF")
}
