//! One module for each language: its tokens, their values, and the rulings that they rest on.
//!
//! A revision is a module inside its base's. It holds what differs, and calls the base for the rest.

mod concerto;
pub(crate) mod cursive;
pub(crate) mod prototypical;
mod sls;
mod vibefun;

pub(crate) use concerto::{Concerto, Concerto2026_02};
pub(crate) use cursive::Cursive;
pub(crate) use prototypical::Prototypical;
pub(crate) use sls::Sls;
pub(crate) use vibefun::{Vibefun, Vibefun2026_07, VibefunAsi};

use crate::ruling::Rulings;
use crate::scan::escape::Escapes;
use crate::scan::{Source, mark_len};
use crate::{Kind, Language, Token, Value};

/// A language's lexical rules. The implementing type holds what they remember between tokens.
pub(crate) trait Grammar {
    /// The end of the whitespace at `at`.
    fn skip_whitespace(&self, source: Source<'_>, at: usize) -> usize;

    /// The piece at `start`, where there is no whitespace.
    fn piece(&mut self, source: Source<'_>, start: usize) -> Token;

    /// The value of any piece of the source.
    fn value<'a>(&mut self, source: Source<'a>, token: Token) -> Option<Value<'a>>;

    /// Notes the rulings on the piece just read. `previous` is the last one before it that is no
    /// whitespace or comment.
    fn rulings(&mut self, source: Source<'_>, previous: Token, piece: Token, rulings: &mut Rulings);

    /// Notes the rulings on the source as a whole, for a spec that speaks of neither.
    fn source_rulings(&self, source: Source<'_>, rulings: &mut Rulings) {
        mark_ruling(source, rulings);
        lone_cr_ruling(source, rulings);
    }

    /// The piece at `at`, which moves past it. Passes over whitespace and comments unless `LAYOUT`.
    #[inline(never)]
    fn next<const LAYOUT: bool>(&mut self, source: Source<'_>, at: &mut usize) -> Token {
        loop {
            let start = self.skip_whitespace(source, *at);
            let piece = if LAYOUT && start > *at {
                Token::new(Kind::Whitespace, *at..start)
            } else {
                self.piece(source, start)
            };
            *at = piece.end();
            if LAYOUT || !piece.kind().is_layout() {
                return piece;
            }
        }
    }
}

fn mark_ruling(source: Source<'_>, rulings: &mut Rulings) {
    rulings.add_if("leading-bom", mark_len(source.bytes()) > 0);
}

fn lone_cr_ruling(source: Source<'_>, rulings: &mut Rulings) {
    let mut returns = memchr::memchr_iter(b'\r', source.bytes());
    rulings.add_if("lone-cr", returns.any(|at| source.byte(at + 1) != b'\n'));
}

/// Whether some libraries take a character for whitespace though Unicode does not: Python's does
/// so with U+001C to U+001F, and JavaScript's with U+FEFF.
fn is_whitespace_to_some(character: char) -> bool {
    matches!(character, '\x1C'..='\x1F' | '\u{FEFF}')
}

/// A language's escapes, if a backslash can be at fault in it.
pub(crate) fn escapes(language: Language) -> Option<&'static Escapes> {
    match language {
        Language::Concerto | Language::Concerto2026_02 => Some(&concerto::ESCAPES),
        Language::Vibefun | Language::Vibefun2026_07 | Language::VibefunAsi => {
            Some(&vibefun::ESCAPES)
        }
        Language::Cursive => Some(&cursive::ESCAPES),
        Language::Sls => Some(&sls::ESCAPES),
        Language::Prototypical => None,
    }
}
