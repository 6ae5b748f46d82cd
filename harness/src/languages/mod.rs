//! Languages and their cases: the bundled ones, and those in users' folders.
//!
//! A [`Language`] holds what its `language.yaml` declares, and owns its oracle and its generator if
//! it has them. A [`Suite`] is a language with its cases. This layer knows nothing of the lexers
//! under test.

pub mod bundled;
pub mod case;
mod catalog;
mod changes;
mod coverage;
pub mod draft;
pub mod export;
pub mod generate;
pub mod grammar;
pub mod language;
pub mod line_breaks;
mod load;
mod lone_faults;
pub mod page;
pub mod parts;
pub mod reference;
pub mod revision;
#[cfg(any(feature = "cli", feature = "own-fuzz-targets"))]
pub mod snippet;
mod suite;

use std::fmt::Debug;

pub use bundled::may_be_undeclared;
pub use case::Case;
pub use language::{Language, bare_name, is_valid_name};
pub use load::{Loaded, Revisions, Wanted, load, relatives};
pub use suite::Suite;

use crate::model::Reply;

/// Knows the right reply to any source of one language.
pub trait Oracle: Debug + Send + Sync {
    /// The reply, in the suite's names and with offsets in bytes.
    fn lex(&self, source: &[u8]) -> Reply;

    /// Turns a reply of this oracle's into what `diff` expects of another lexer. Where the judge can
    /// itself allow every lawful choice, this says so, and takes out the ruling that would excuse
    /// any answer at all. It may also add a ruling that only matters when lexers are compared.
    fn loosen(&self, _source: &[u8], _reply: &mut Reply) {}
}

/// Writes valid programs of one language.
pub trait Generator: Debug + Send + Sync {
    /// The program that these random bytes choose. The same bytes always give the same program.
    fn program(&self, choices: &[u8]) -> Vec<u8>;
}

impl dyn Generator {
    /// Short programs without end, which are the same in every run.
    pub fn programs(&self) -> impl Iterator<Item = Vec<u8>> {
        (0..).map(fastrand::Rng::with_seed).map(|mut rng| {
            let choices: [u8; 24] = std::array::from_fn(|_| rng.u8(..));
            self.program(&choices)
        })
    }
}
