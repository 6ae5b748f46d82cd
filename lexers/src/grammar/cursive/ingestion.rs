//! The characters that keep a source from being lexed at all (§2.3.4[3]).

use std::ops::Range;

use super::Cursive;
use crate::grammar::Grammar;
use crate::scan::{Marks, Source, Window, mark_len, quoted};
use crate::{Kind, Token};

/// The span of each U+FEFF past the start, each NUL, and each other control character that is no
/// whitespace and stands outside a literal.
pub(crate) fn forbidden_characters(source: Source<'_>) -> impl Iterator<Item = Range<usize>> {
    let mut at = mark_len(source.bytes());
    // Lexing only catches up when a control character needs it, which in most sources is never.
    let (mut grammar, mut lexed) = (Cursive::default(), at);
    let mut piece = Token::new(Kind::Whitespace, 0..0);
    let mut is_in_literal = move |offset: usize| {
        while piece.end() <= offset {
            piece = grammar.next::<true>(source, &mut lexed);
        }
        quoted::is_literal(source, piece)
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
