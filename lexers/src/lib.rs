//! Lossless reference lexers for Concerto, Vibefun, Cursive, SLS and prototypical, and for some
//! [revisions](Language::REVISIONS) of them.
//!
//! A [`Lexer`] cuts any bytes into pieces that add up to the input, and goes on after an error.
//! A [`Token`] is only a kind and a span: its value, position and diagnostics are worked out when
//! you ask the lexer for them.
//!
//! ```
//! use lexcheck_lexers::{Kind, Language, Lexer};
//!
//! let mut lexer = Lexer::new(Language::Vibefun, b"let mask =\n  0xFF").with_file_name("a.vf");
//! let number = lexer.find(|token| token.kind() == Kind::Integer).unwrap();
//! assert_eq!(lexer.text(number), b"0xFF");
//! assert_eq!(lexer.value(number).unwrap().to_string(), "255");
//! assert_eq!(lexer.position(number.start()).to_string(), "a.vf:2:3");
//! ```
//!
//! Faulty text is a piece of the kind [`Kind::Rejected`]:
//!
//! ```
//! use lexcheck_lexers::{Language, Lexer};
//!
//! let mut lexer = Lexer::new(Language::Cursive, br#"say("a\qb", 1_)"#);
//! let mut found = Vec::new();
//! while let Some(piece) = lexer.next() {
//!     found.extend(lexer.diagnostics(piece).map(|error| (error.code(), error.span())));
//! }
//! assert_eq!(found, [("E-SRC-0302", 6..8), ("E-SRC-0304", 12..14)]);
//! ```

mod diagnostic;
mod docs;
mod fault;
mod kind;
mod language;
mod lexer;
mod position;
mod references;
mod ruling;
mod scan;
mod scanner;
mod token;
mod value;

pub use diagnostic::{Alternative, Diagnostic, Severity};
pub use docs::{Doc, DocKind};
pub use kind::Kind;
pub use language::Language;
pub use lexer::Lexer;
pub use position::Position;
pub use ruling::Ruling;
pub use token::Token;
pub use value::Value;

/// The size of the largest source that a lexer accepts: 64 MiB.
pub const MAX_SOURCE_BYTES: usize = 64 << 20;

/// The Unicode version behind Cursive's and Vibefun's identifiers and normalisation.
///
/// Prototypical's letters and whitespace are the standard library's: see [`char::UNICODE_VERSION`].
pub const UNICODE_VERSION: (u8, u8, u8) = unicode_ident::UNICODE_VERSION;
