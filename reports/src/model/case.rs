//! The verdict on one case, with the evidence for it.

use std::fmt;

use serde::{Deserialize, Serialize};

use super::{Symptom, is_default};

/// One case as it ran. Offsets count bytes of the whole source.
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
#[non_exhaustive]
pub struct Case {
    /// `language/file/name`.
    pub id: String,
    /// The verdict.
    pub status: Status,
    /// The file that holds the case.
    #[serde(default, skip_serializing_if = "is_default")]
    pub file: String,
    /// The absolute path of that file, where it is a user's. It is kept for cases that did not pass.
    #[serde(default, skip_serializing_if = "is_default")]
    pub path: Option<String>,
    /// Its line there, from 1.
    #[serde(default, skip_serializing_if = "is_default")]
    pub line: usize,
    /// The ids of the requirements that it tests.
    #[serde(default, skip_serializing_if = "is_default")]
    pub covers: Vec<String>,
    /// The ids of the rulings that it rests on.
    #[serde(default, skip_serializing_if = "is_default")]
    pub rulings: Vec<String>,
    /// The source, cut around the difference when it is long.
    #[serde(default)]
    pub source: Excerpt,
    /// The answer that the case asks for.
    #[serde(default)]
    pub expected: Outcome,
    /// Whether no answer is asked for, as in a finding of `lexcheck fuzz`. `diff` then lists the
    /// lexer's own answer.
    #[serde(default, skip_serializing_if = "is_default")]
    pub expects_nothing: bool,
    /// The lexer's answer, where it gave one that is not `expected`. A passing case has one when
    /// the lexer chose another lawful outcome.
    #[serde(default, skip_serializing_if = "is_default")]
    pub actual: Option<Outcome>,
    /// Why the case did not pass, in a line.
    #[serde(default, skip_serializing_if = "is_default")]
    pub cause: Option<String>,
    /// Each way in which the answer is wrong, for a case that fails its run.
    #[serde(default, skip_serializing_if = "is_default")]
    pub symptoms: Vec<Symptom>,
    /// The byte at which the two answers first differ.
    #[serde(default, skip_serializing_if = "is_default")]
    pub first_difference: Option<usize>,
    /// The two answers compared, a token or diagnostic a line.
    #[serde(default, skip_serializing_if = "is_default")]
    pub diff: Vec<DiffLine>,
    /// The reason that the known-failure list gives.
    #[serde(default, skip_serializing_if = "is_default")]
    pub known: Option<String>,
    /// The tail of the lexer's standard error.
    #[serde(default, skip_serializing_if = "is_default")]
    pub stderr: Option<String>,
    /// A shell command that runs this case alone; kept for cases that did not pass.
    #[serde(default, skip_serializing_if = "is_default")]
    pub rerun: Option<String>,
    /// Present if the failure went away when the case was asked alone, in a fresh process.
    #[serde(default, skip_serializing_if = "is_default")]
    pub passes_alone: Option<PassesAlone>,
    /// The aspects that were compared.
    #[serde(default, skip_serializing_if = "is_default")]
    pub checked: Vec<Aspect>,
    /// The aspects that the case could have compared and the reply left out, wholly or in part.
    #[serde(default, skip_serializing_if = "is_default")]
    pub unreported: Vec<Aspect>,
    /// Those of them that the reply did give, but under names that the profile does not map.
    #[serde(default, skip_serializing_if = "is_default")]
    pub unmapped: Vec<Aspect>,
}

impl Case {
    /// The name of its language: the first part of its id.
    pub fn language(&self) -> &str {
        self.id.split('/').next().unwrap_or_default()
    }
}

/// What is known about a failure that goes away when its case is asked alone.
#[derive(Clone, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
#[serde(default)]
#[non_exhaustive]
pub struct PassesAlone {
    /// The cases that bring the failure back when the same process gets them first. Each item is an
    /// id, or `FIRST..LAST` for a stretch of the suite. It is empty if the failure did not come back.
    pub fails_after: Vec<String>,
}

/// A verdict.
#[derive(
    Clone, Copy, Debug, Default, PartialEq, Eq, PartialOrd, Ord, Hash, Serialize, Deserialize,
)]
#[serde(rename_all = "lowercase")]
#[non_exhaustive]
pub enum Status {
    /// The answer is the expected one, or another lawful one.
    Pass,
    /// It is not; or the lexer crashed, hung or broke the protocol.
    #[default]
    Fail,
    /// Another answer to a question that the spec leaves open.
    Differs,
    /// A failure on the known-failure list.
    Known,
    /// On the known-failure list, yet passing.
    Fixed,
    /// The source could not be sent.
    Skipped,
}

impl Status {
    /// Every verdict.
    pub const ALL: &[Self] =
        &[Self::Pass, Self::Fail, Self::Differs, Self::Known, Self::Fixed, Self::Skipped];

    /// Its name in results.
    pub fn name(self) -> &'static str {
        match self {
            Self::Pass => "pass",
            Self::Fail => "fail",
            Self::Differs => "differs",
            Self::Known => "known",
            Self::Fixed => "fixed",
            Self::Skipped => "skipped",
        }
    }

    /// Whether one case with this verdict fails the run.
    pub fn fails_run(self, strict: bool) -> bool {
        matches!(self, Self::Fail | Self::Fixed) || (strict && self == Self::Differs)
    }
}

impl fmt::Display for Status {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.pad(self.name())
    }
}

/// Something about a lexer's answer that can be compared.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash, Serialize, Deserialize)]
#[serde(rename_all = "lowercase")]
#[non_exhaustive]
pub enum Aspect {
    /// The kind of each token.
    Kinds,
    /// Where each token starts and ends.
    Spans,
    /// Lines and columns.
    Positions,
    /// The cooked values of identifiers and literals.
    Values,
    /// Diagnostic codes.
    Codes,
    /// Doc comments.
    Docs,
    /// Where an error is.
    #[serde(rename = "error-places")]
    ErrorPlaces,
}

impl Aspect {
    /// Every aspect.
    pub const ALL: &[Self] = &[
        Self::Kinds,
        Self::Spans,
        Self::Positions,
        Self::Values,
        Self::Codes,
        Self::Docs,
        Self::ErrorPlaces,
    ];

    /// Its name in results and profiles.
    pub fn name(self) -> &'static str {
        match self {
            Self::Kinds => "kinds",
            Self::Spans => "spans",
            Self::Positions => "positions",
            Self::Values => "values",
            Self::Codes => "codes",
            Self::Docs => "docs",
            Self::ErrorPlaces => "error-places",
        }
    }
}

impl fmt::Display for Aspect {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.pad(&self.name().replace('-', " "))
    }
}

/// A source, or a stretch of it.
#[derive(Clone, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
#[serde(default)]
#[non_exhaustive]
pub struct Excerpt {
    #[serde(skip_serializing_if = "is_default")]
    text: String,
    #[serde(skip_serializing_if = "is_default", with = "hex")]
    hex: Vec<u8>,
    /// Where the stretch starts in the source.
    #[serde(skip_serializing_if = "is_default")]
    pub offset: usize,
    /// The length of the whole source.
    pub length: usize,
}

impl Excerpt {
    /// The stretch `bytes`, found at `offset` in a source of `length` bytes.
    pub fn new(bytes: &[u8], offset: usize, length: usize) -> Self {
        let (text, hex) = match str::from_utf8(bytes) {
            Ok(text) => (text.to_owned(), Vec::new()),
            Err(_) => (String::new(), bytes.to_vec()),
        };
        Self { text, hex, offset, length }
    }

    /// The bytes of the stretch.
    pub fn bytes(&self) -> &[u8] {
        if self.hex.is_empty() { self.text.as_bytes() } else { &self.hex }
    }
}

/// An answer, expected or actual. A long one is cut around the difference.
#[derive(Clone, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
#[serde(default)]
#[non_exhaustive]
pub struct Outcome {
    /// The tokens, without the closing `eof`.
    #[serde(skip_serializing_if = "is_default")]
    pub tokens: Vec<Token>,
    /// How many tokens were cut before those.
    #[serde(skip_serializing_if = "is_default")]
    pub cut_before: usize,
    /// How many were cut after them.
    #[serde(skip_serializing_if = "is_default")]
    pub cut_after: usize,
    /// The errors and warnings.
    #[serde(skip_serializing_if = "is_default")]
    pub diagnostics: Vec<Diagnostic>,
}

/// A token. A lexer may report as little as its kind, and a wrong span may overlap its neighbours.
#[derive(Clone, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
#[serde(default)]
#[non_exhaustive]
pub struct Token {
    /// Its kind.
    pub kind: String,
    /// Its first byte.
    #[serde(skip_serializing_if = "is_default")]
    pub start: Option<usize>,
    /// The byte after its last.
    #[serde(skip_serializing_if = "is_default")]
    pub end: Option<usize>,
    /// Its text, where the lexer reported that.
    #[serde(skip_serializing_if = "is_default")]
    pub text: Option<String>,
    /// Its cooked value.
    #[serde(skip_serializing_if = "is_default")]
    pub value: Option<String>,
    /// Whether the other answer has no token to match it.
    #[serde(skip_serializing_if = "is_default")]
    pub differs: bool,
}

/// An error or warning.
#[derive(Clone, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
#[serde(default)]
#[non_exhaustive]
pub struct Diagnostic {
    /// Its code.
    #[serde(skip_serializing_if = "is_default")]
    pub code: Option<String>,
    /// Whether it is only a warning.
    #[serde(skip_serializing_if = "is_default")]
    pub warning: bool,
    /// The first byte of the faulty text.
    #[serde(skip_serializing_if = "is_default")]
    pub start: Option<usize>,
    /// The byte after its last.
    #[serde(skip_serializing_if = "is_default")]
    pub end: Option<usize>,
    /// The lexer's words.
    #[serde(skip_serializing_if = "is_default")]
    pub message: Option<String>,
}

/// A line of a token diff.
#[derive(Clone, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
#[non_exhaustive]
pub struct DiffLine {
    /// Which answer has it.
    pub side: Side,
    /// The token or diagnostic, described.
    pub text: String,
}

impl DiffLine {
    /// A line on `side`.
    pub fn new(side: Side, text: String) -> Self {
        Self { side, text }
    }
}

/// Which answer a line of a diff belongs to.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
#[serde(rename_all = "lowercase")]
#[non_exhaustive]
pub enum Side {
    /// Both agree on it.
    #[default]
    Both,
    /// Only the case has it.
    Expected,
    /// Only the lexer has it.
    Actual,
    /// It stands for lines that were left out.
    Gap,
}
