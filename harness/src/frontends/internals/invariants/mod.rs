//! Invariants that must hold of a lexer on every input. The fuzz targets check them.
//!
//! An invariant takes any [`PieceLexer`], and every [`Clause`] must have a test in which a broken
//! lexer fails it. A *piece* is a token, or trivia such as a comment or rejected text.

mod lexer;
mod never_panics;
mod spans;
mod structured;

use std::fmt::Debug;

use lexcheck_lexers::Language;

pub use self::lexer::{LexerOutput, Parts, Piece, PieceDiagnostic, PieceLexer, Reference};
pub use self::never_panics::{never_panics, renders};
pub use self::spans::spans_round_trip;
pub use self::structured::{structured, structured_with_errors};

/// A check of one lexer, in one language, on fuzzer data. Its error is the first clause that fails.
pub type Invariant = fn(&dyn PieceLexer, Language, &[u8]) -> Result<(), BrokenClause>;

/// One statement of an invariant.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Clause {
    /// Lexing, cooking values and wording diagnostics do not panic.
    Reads,
    /// There is at most one piece for each byte, plus the final `eof` and any inserted semicolons.
    Ends,
    /// A message and its help are each one line of visible text.
    Wording,
    /// Rendering diagnostics does not panic.
    Renders,
    /// Each diagnostic is rendered with its code, and with nothing that a terminal would act on.
    Rendering,
    /// The pieces cover the input in order. Only the final `eof` and inserted semicolons are empty.
    Tiling,
    /// A piece's text is the input at its span.
    Text,
    /// Errors lie in rejected pieces, in order, and each rejected piece has one.
    Diagnostics,
    /// Only a source with an error has alternatives to it, and they lie on its characters.
    Alternatives,
    /// Spans lie on character boundaries.
    Boundaries,
    /// Input that is not UTF-8 is one rejected piece.
    Refusal,
    /// Lines and columns agree with a naive count, in whatever order they are asked for.
    Positions,
    /// Skipping trivia gives the same tokens as filtering it out.
    Skipping,
    /// A piece that does not depend on its neighbours is the same when it is lexed alone.
    Alone,
    /// A generated program's tokens come back with their kinds and spans.
    Tokens,
    /// A generated program's tokens come back with their values.
    Values,
    /// A generated program gets exactly the errors that were written into it.
    Errors,
    /// A generated program's doc comments come back, each attached or not as it was written.
    Docs,
    /// The lexer names no ruling for a generated program that needs none.
    Rulings,
}

/// A clause that does not hold.
#[derive(Clone, Debug, thiserror::Error)]
#[error("{language}: {clause:?} fails on {input}\n{detail}")]
#[non_exhaustive]
pub struct BrokenClause {
    /// The clause.
    pub clause: Clause,
    /// The language in which it fails.
    pub language: Language,
    /// The source, quoted and escaped.
    pub input: String,
    /// What was expected and what was found.
    pub detail: String,
}

/// Checks one reference lexer. This is the whole of a fuzz target.
///
/// The first byte of `input` chooses the language or revision, and the invariant gets the rest. A fuzzer then
/// spends time on a source only in the languages in which that source reaches something new.
///
/// # Panics
///
/// On a broken, which is how a fuzzer learns of it.
pub fn enforce(invariant: Invariant, input: &[u8]) {
    let (&choice, data) = input.split_first().unwrap_or((&0, &[]));
    let mut languages = Language::with_revisions();
    let index = usize::from(choice) % languages.clone().count();
    let language = languages.nth(index).expect("the index is below the count");
    if let Err(broken) = invariant(&Reference, language, data) {
        panic!("{broken}");
    }
}

/// The input that makes [`enforce`] check `data` in `language`.
pub fn input(language: Language, data: &[u8]) -> Vec<u8> {
    let choice = Language::with_revisions().take_while(|&other| other != language).count();
    [&[choice as u8], data].concat()
}

/// Checks clauses on one source, and names that source and its language in each broken.
#[derive(Clone, Copy)]
struct Checker<'a> {
    language: Language,
    source: &'a [u8],
}

impl Checker<'_> {
    #[cold]
    fn broken(self, clause: Clause, detail: String) -> BrokenClause {
        let input = match str::from_utf8(self.source) {
            Ok(text) => format!("{text:?}"),
            Err(_) => format!("b\"{}\"", self.source.escape_ascii()),
        };
        BrokenClause { clause, language: self.language, input, detail }
    }

    fn require(self, clause: Clause, holds: bool, place: &dyn Debug) -> Result<(), BrokenClause> {
        if holds { Ok(()) } else { Err(self.broken(clause, format!("at {place:?}"))) }
    }

    fn require_equal<T: Debug + PartialEq>(
        self,
        clause: Clause,
        expected: T,
        found: T,
    ) -> Result<(), BrokenClause> {
        if expected == found {
            return Ok(());
        }
        Err(self.broken(clause, format!("expected {expected:?}\n   found {found:?}")))
    }

    /// Requires two sequences to be equal, and names the first place where they are not.
    fn require_same<T: Debug + PartialEq>(
        self,
        clause: Clause,
        expected: impl IntoIterator<Item = T>,
        found: impl IntoIterator<Item = T>,
    ) -> Result<(), BrokenClause> {
        let mut found = found.into_iter();
        for expected in expected {
            self.require_equal(clause, Some(expected), found.next())?;
        }
        self.require_equal(clause, None, found.next())
    }
}
