//! The ways into lexcheck: the command; `Trials`, `fuzz` and `serve` for Rust lexers; and our own
//! fuzz targets.
//!
//! Each turns its own arguments into a job and shows the outcome. None of them imports another.

#[cfg(feature = "cli")]
pub mod cli;
pub mod fuzz_target;
#[cfg(feature = "own-fuzz-targets")]
pub mod internals;
pub mod serve;
pub mod trials;

#[cfg(test)]
mod schema_tests;
