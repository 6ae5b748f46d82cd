//! Searches for sources on which a lexer fails a check, and makes one small finding of each bug.
//! `diff` and `fuzz` are this one search, with different `checks`.
//!
//! The `engine` takes batches from the `inputs`, and its `workers` check them. `findings` decides which
//! failures are known bugs, and shrinks the others. `evidence` counts what was really checked,
//! and `thrift` keeps crashes from using up the time.
//!
//! The same seed and number of workers give the same findings, unless a time limit ends the search.

mod checks;
mod engine;
mod evidence;
mod findings;
mod inputs;
mod summary;
mod thrift;
mod workers;

pub use self::checks::{Check, Differential, PropertyCheck, Sort};
pub use self::engine::{Bounds, Progress, Search};
pub use self::findings::{Accepted, Example, Found, Showing, StoredFile};
pub use self::inputs::{Corpus, Inputs};
