//! Another revision of a language, which a lexer's replies fit better than the one that ran.

use serde::{Deserialize, Serialize};

use super::is_default;

/// A revision under which some failures of a run would vanish, and fewer cases would newly fail.
///
/// It is found by judging the replies of the run again. The lexer is asked nothing more.
#[derive(Clone, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
#[serde(default)]
#[non_exhaustive]
pub struct BetterRevision {
    /// The language that ran, such as `vibefun`.
    pub language: String,
    /// The language that fits better, such as `vibefun@2026-07`.
    pub revision: String,
    /// The ids of the failing cases that would not fail under that revision.
    pub vanishing: Vec<String>,
    /// Those of them that vanish only because that revision has neither a case with their source
    /// nor an oracle.
    #[serde(skip_serializing_if = "is_default")]
    pub unjudged: Vec<String>,
    /// The ids of the cases that do not fail now, but whose replies that revision refuses.
    pub newly_failing: Vec<String>,
    /// The command that runs the same lexer on that revision.
    #[serde(skip_serializing_if = "is_default")]
    pub command: Option<String>,
}
