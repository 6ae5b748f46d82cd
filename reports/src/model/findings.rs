//! What one search found, as `lexcheck diff --json` and `lexcheck fuzz --json` write it.
//!
//! Users keep these files to accept findings, so every key has a default and keeps its meaning.

use serde::{Deserialize, Serialize};

use super::{Case, FORMAT, Language, Lexer, is_default};

/// What `lexcheck diff --json` and `lexcheck fuzz --json` write.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(default)]
#[non_exhaustive]
pub struct Findings {
    /// The version of this format.
    pub format: u32,
    /// The release of lexcheck that ran.
    pub tool_version: String,
    /// The lexer under test.
    pub lexer: Lexer,
    /// The lexer whose answers counted as right.
    pub oracle: Lexer,
    /// The language of the inputs.
    pub language: Language,
    /// The seed that gives these inputs again.
    pub seed: u64,
    /// The seeds of the other searches that a [`Report`](crate::Report) has merged into this one.
    #[serde(skip_serializing_if = "is_default")]
    pub other_seeds: Vec<u64>,
    /// How many of the suite's cases were tried.
    #[serde(skip_serializing_if = "is_default")]
    pub suite_cases: usize,
    /// How many other inputs were compared, not counting those tried while shrinking.
    pub inputs: usize,
    /// How many of them the oracle accepted.
    pub valid_inputs: usize,
    /// False when the search stopped early or compared next to nothing. `notes` says why.
    pub complete: bool,
    /// Advice, and the aspects that could be compared.
    pub notes: Vec<String>,
    /// The disagreements, crashes and hangs: one for each distinct fault.
    pub findings: Vec<Finding>,
    /// The disagreements that rest on a ruling.
    pub on_rulings: Vec<Finding>,
    /// How many findings were left out because they had been accepted.
    pub accepted: usize,
    /// The signatures of the accepted findings that no longer show.
    #[serde(skip_serializing_if = "is_default")]
    pub fixed: Vec<String>,
    /// The sources from which `fuzz` inferred the lexer's habits. A replay uses them again.
    #[serde(skip_serializing_if = "is_default")]
    pub samples: Vec<String>,
    /// The extension of the files that `fuzz` gave the lexer, if it gave it files.
    #[serde(skip_serializing_if = "is_default")]
    pub extension: Option<String>,
}

impl Findings {
    /// Whether the lexer was compared with an oracle, as by `diff`, and not with itself, as by `fuzz`.
    pub fn has_oracle(&self) -> bool {
        self.oracle != Lexer::default()
    }

    /// Whether the search is complete, checked something, and has no finding that counts.
    pub fn passed(&self) -> bool {
        crate::verdict::Verdict::of_findings(self).passed()
    }
}

impl Default for Findings {
    fn default() -> Self {
        Self {
            format: FORMAT,
            tool_version: String::new(),
            lexer: Lexer::default(),
            oracle: Lexer::default(),
            language: Language::default(),
            seed: 0,
            other_seeds: Vec::new(),
            suite_cases: 0,
            inputs: 0,
            valid_inputs: 0,
            complete: true,
            notes: Vec::new(),
            findings: Vec::new(),
            on_rulings: Vec::new(),
            accepted: 0,
            fixed: Vec::new(),
            samples: Vec::new(),
            extension: None,
        }
    }
}

/// One fault, on the smallest source found to show it.
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
#[serde(default)]
#[non_exhaustive]
pub struct Finding {
    /// The shrunk source; bytes that are not UTF-8 read as U+FFFD.
    pub source: String,
    /// Its exact bytes, when it is not UTF-8.
    #[serde(skip_serializing_if = "is_default")]
    pub source_hex: Option<String>,
    /// The sources that the same process must be sent first, if the fault does not show without
    /// them. Bytes that are not UTF-8 read as U+FFFD.
    #[serde(skip_serializing_if = "is_default")]
    pub before: Vec<String>,
    /// The exact bytes of each source in `before`, when any of them is not UTF-8.
    #[serde(skip_serializing_if = "is_default")]
    pub before_hex: Vec<String>,
    /// The check that failed, such as `spans`. A disagreement with an oracle has none.
    #[serde(skip_serializing_if = "is_default")]
    pub check: Option<String>,
    /// A name for the sort of fault, by which it can be accepted.
    pub signature: String,
    /// What the lexer gave that is wrong, such as a value or a column. It may be empty. The finding
    /// can be accepted only for as long as this stays the same. Earlier releases did not store it.
    #[serde(skip_serializing_if = "is_default")]
    pub given: Option<String>,
    /// The other examples of the same bug. The `case` of each has only its own `cause`.
    #[serde(skip_serializing_if = "is_default")]
    pub examples: Vec<Finding>,
    /// Sources like these that the lexer got right. Accepting the finding never silences one of them.
    #[serde(skip_serializing_if = "is_default")]
    pub near_misses: Vec<String>,
    /// The sources of those `examples` that fail in the same way as this one.
    #[serde(skip_serializing_if = "is_default")]
    pub others: Vec<String>,
    /// How many inputs showed it.
    pub hits: usize,
    /// The comparison on the shrunk source.
    pub case: Case,
}

impl Finding {
    /// The exact bytes of the source.
    pub fn source_bytes(&self) -> Vec<u8> {
        exact(&self.source, self.source_hex.as_ref())
    }

    /// The exact bytes of the sources that go before it.
    pub fn before_bytes(&self) -> Vec<Vec<u8>> {
        self.before
            .iter()
            .enumerate()
            .map(|(index, text)| exact(text, self.before_hex.get(index)))
            .collect()
    }
}

fn exact(text: &str, digits: Option<&String>) -> Vec<u8> {
    digits.and_then(|digits| hex::decode(digits).ok()).unwrap_or_else(|| text.into())
}
