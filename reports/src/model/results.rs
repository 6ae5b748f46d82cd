//! One run of one lexer.

use serde::{Deserialize, Serialize};

use super::{BetterRevision, Case, Cause, FORMAT, Language, is_default};
use crate::verdict::Verdict;

/// What `lexcheck run --json` writes.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(default)]
#[non_exhaustive]
pub struct Results {
    /// The version of this format.
    pub format: u32,
    /// The lexer under test.
    pub lexer: Lexer,
    /// The release of lexcheck that ran.
    pub tool_version: String,
    /// Whether recovery, exact diagnostic spans, warnings and rulings were binding.
    pub strict: bool,
    /// False when the run stopped before its last case; `problems` says why.
    pub complete: bool,
    /// The part of the suite that this run took.
    #[serde(skip_serializing_if = "is_default")]
    pub shard: Option<Shard>,
    /// The text that selected the cases.
    #[serde(skip_serializing_if = "is_default")]
    pub filter: Option<String>,
    /// The tokens that the profile kept from being compared.
    #[serde(skip_serializing_if = "is_default")]
    pub dropped: Dropped,
    /// Faults of the run as a whole, such as a gap in coverage. Each fails the run.
    pub problems: Vec<String>,
    /// Advice that fails nothing, such as a suggested map entry. A note may have several lines.
    pub notes: Vec<String>,
    /// For each language that ran, the revision that the lexer's replies fit better, if there is one.
    #[serde(skip_serializing_if = "is_default")]
    pub better_revisions: Vec<BetterRevision>,
    /// The languages that ran.
    pub languages: Vec<Language>,
    /// The failures, grouped by [`find_causes`](Self::find_causes).
    pub causes: Vec<Cause>,
    /// The verdicts, in the suite's order.
    pub cases: Vec<Case>,
}

impl Default for Results {
    fn default() -> Self {
        Self {
            format: FORMAT,
            lexer: Lexer::default(),
            tool_version: String::new(),
            strict: false,
            complete: true,
            shard: None,
            filter: None,
            dropped: Dropped::default(),
            problems: Vec::new(),
            notes: Vec::new(),
            better_revisions: Vec::new(),
            languages: Vec::new(),
            causes: Vec::new(),
            cases: Vec::new(),
        }
    }
}

impl Results {
    /// Whether something was checked, the run reached its end, and nothing in it fails.
    pub fn passed(&self) -> bool {
        Verdict::of_results(self).passed()
    }

    /// The declarations of the language called `name`.
    pub fn language(&self, name: &str) -> Option<&Language> {
        self.languages.iter().find(|language| language.name == name)
    }
}

/// The tokens that a profile leaves out before comparing.
#[derive(Clone, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
#[serde(default)]
#[non_exhaustive]
pub struct Dropped {
    /// The suite's kinds that were left out of both answers (`drop_both`).
    pub both: Vec<String>,
    /// The lexer's own kinds that were left out of its answers (`drop`).
    pub lexer: Vec<String>,
    /// Whether its tokens that stand on no text were left out (`drop_inserted`).
    pub inserted: bool,
}

/// Who answered.
#[derive(Clone, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
#[serde(default)]
#[non_exhaustive]
pub struct Lexer {
    /// Its name.
    pub name: String,
    /// Its version, when it has stated one.
    #[serde(skip_serializing_if = "is_default")]
    pub version: Option<String>,
    /// Its command; empty for a lexer that ran in process.
    #[serde(skip_serializing_if = "is_default")]
    pub command: Vec<String>,
}

/// One part of a run that was split with `--shard`.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
#[non_exhaustive]
pub struct Shard {
    /// Which part, from 1.
    pub index: usize,
    /// How many parts there are.
    pub count: usize,
}
