//! The ways into lexcheck: the command, the libtest-mimic trials, and the fuzz targets.
//!
//! Each turns its own arguments into a job and shows the outcome. None of them imports another.

#[cfg(feature = "cli")]
pub mod cli;
#[cfg(feature = "own-fuzz-targets")]
pub mod fuzzing;
pub mod trials;

#[cfg(test)]
mod schema_tests;
