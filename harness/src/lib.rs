//! The harness.

#[doc(hidden)]
pub mod fuzzing;
