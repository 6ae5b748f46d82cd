//! The rulings on what stands between `${` and `}`.
//!
//! The spec allows any valid expression there, and says nothing of anything else. A lexer can see
//! that two things are no expression: nothing at all, and brackets that do not pair up.

use super::Concerto;
use crate::Kind;
use crate::references::Grammar;
use crate::ruling::Rulings;
use crate::scan::{Source, mark_len};

/// Stands for `${` among the brackets that are open.
const INTERPOLATION: u8 = b'$';

/// Reads the whole source, if it may have an interpolation.
pub(super) fn rulings(source: Source<'_>, rulings: &mut Rulings) {
    if memchr::memmem::find(source.bytes(), b"${").is_none() {
        return;
    }
    let (mut grammar, mut at) = (Concerto::default(), mark_len(source.bytes()));
    let mut open = Vec::new();
    let mut is_empty = false;
    loop {
        let before = grammar.open.innermost();
        let piece = grammar.next::<false>(source, &mut at);
        let resumes = piece.is_continuation();
        let closes = match (piece.kind(), source.byte(piece.start())) {
            (Kind::Eof, _) => return,
            _ if resumes => Some(INTERPOLATION),
            _ if before.is_none() => None,
            (Kind::Punctuation, b')') => Some(b'('),
            (Kind::Punctuation, b']') => Some(b'['),
            (Kind::Punctuation, b'}') => Some(b'{'),
            (Kind::Punctuation, opener @ (b'(' | b'[' | b'{')) => {
                open.push(opener);
                None
            }
            _ => None,
        };
        rulings.add_if("empty-interpolation", resumes && is_empty);
        rulings.add_if("brackets-in-interpolation", closes.is_some() && open.pop() != closes);
        is_empty = grammar.open.innermost() == Some(piece.opening());
        if is_empty {
            open.push(INTERPOLATION);
        }
    }
}
