//! What the fuzz targets and their seeded tests share, and what the benchmarks need from inside.

pub mod corpus;

pub mod invariants;
pub mod parsers;

pub use crate::languages::generate;

use crate::base::yaml::Document;
use crate::languages::Suite;

/// A function that lexes a source by the grammar in `declaration`, and adds up where its tokens end.
/// The benchmark times this, because the command spends most of its time in printing.
pub fn token_ends(declaration: &str) -> impl Fn(&[u8]) -> usize + use<> {
    let document = Document::parse("language.yaml", declaration.as_bytes());
    let suite = document.and_then(|it| Suite::declared(&it, "timed")).expect("a declaration");
    let grammar = suite.language.grammar.expect("a grammar");
    move |source| grammar.token_spans(str::from_utf8(source).expect("UTF-8")).map(|it| it.end).sum()
}
