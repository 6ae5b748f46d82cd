//! Block comments, which nest in every language that has them.

use super::Source;
use crate::fault::Fault;
use crate::{Kind, Token};

/// The comment whose `/*` is at `start`.
pub(crate) fn block(source: Source<'_>, start: usize) -> Token {
    match block_end(source.bytes(), start) {
        Ok(end) => Token::new(Kind::Comment, start..end),
        Err(_) => Token::rejected(Fault::UnclosedComment, start..source.len()),
    }
}

/// The end of the comment whose `/*` is at `start`, or else how many levels the input leaves open.
pub(crate) fn block_end(bytes: &[u8], start: usize) -> Result<usize, usize> {
    let (mut at, mut depth) = (start + 2, 1_usize);
    while depth > 0 {
        // Both delimiters hold a slash. No byte serves twice: `/*/` only opens, `*/*` only closes.
        let slash = at + memchr::memchr(b'/', &bytes[at..]).ok_or(depth)?;
        let closes = bytes[at..slash].ends_with(b"*");
        at = slash + 1;
        if closes {
            depth -= 1;
        } else if bytes[at..].starts_with(b"*") {
            depth += 1;
            at += 1;
        }
    }
    Ok(at)
}
