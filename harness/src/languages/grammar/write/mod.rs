//! Writes sources from a grammar: inputs that cover it, random programs, examples and a first suite.
//!
//! Nothing here decides what is right for a source. The scanner does that afterwards, so a text that is
//! read otherwise than was meant is only a less useful input, and never a wrong one.

mod boundaries;
mod covering;
mod describe;
mod describe_values;
mod enclosed;
mod layout;
mod programs;
mod spell;
mod starter;
mod surroundings;
mod texts;
mod values;

pub use surroundings::Surroundings;
pub use texts::texts_with_lookahead;
