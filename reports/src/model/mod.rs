//! The stored formats. Later releases must read what this one writes, so a field is only ever
//! added, and with a default.

mod case;
mod cause;
mod findings;
mod language;
mod results;
mod revision;

pub use case::{
    Aspect, Case, Diagnostic, DiffLine, Excerpt, Outcome, PassesAlone, Side, Status, Token,
};
pub use cause::{Cause, Item, Symptom, SymptomSort};
pub use findings::{Finding, Findings};
pub use language::{Language, Requirement, Ruling, Section, Spec, Term};
pub use results::{Dropped, Lexer, Results, Shard};
pub use revision::BetterRevision;

/// The version of the formats that this release writes.
pub const FORMAT: u32 = 1;

fn is_default<T: Default + PartialEq>(value: &T) -> bool {
    *value == T::default()
}
