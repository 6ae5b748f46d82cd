//! What a search can look for: anything that a lexer passes or fails on a source.
//!
//! The rest of the search knows only the [`Check`] trait. `differential` compares a lexer with an
//! oracle, for `diff`. `properties` holds it to its own habits, for `fuzz`.

mod binding;
mod differential;
mod linear;
mod properties;

use std::time::Instant;

use lexcheck_reports::{self as reports, Findings, Status};

pub use self::differential::Differential;
pub use self::properties::PropertyCheck;
use crate::drivers::{Limit, Session, Stop};
pub use crate::judge::failure::{Failure, Sort, Way};
use crate::judge::properties::Property;
use crate::judge::{Difference, Verdict};
use crate::model::Reply;
use crate::model::source::cut::Cut;

/// Why a source is tried.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub enum Origin {
    /// It is the source of one of the suite's cases.
    Case,
    /// It is one of the user's files.
    File,
    /// It was made only to be long, so a lexer may be too slow for it.
    Long,
    /// It is any other input.
    Made,
    /// The lexer got it right when the accepted file with this number was written.
    NearMiss(usize),
    /// It is tried to learn more about a failure, and does not count as an input.
    #[default]
    Question,
}

impl Origin {
    /// Whether it counts towards `--inputs`.
    pub fn is_an_input(self) -> bool {
        matches!(self, Self::File | Self::Long | Self::Made)
    }

    /// The origin of the same source when it is sent again, so that it is not counted twice.
    pub fn repeated(self) -> Self {
        if matches!(self, Self::Long | Self::NearMiss(_)) { self } else { Self::Question }
    }
}

/// A source, and what is known to be right for it before the lexer is asked.
#[derive(Clone, Debug)]
pub struct Input {
    pub source: Vec<u8>,
    pub origin: Origin,
    /// Whether the trigger of a crash or hang has been taken out of it.
    pub is_changed: bool,
    pub expected: Reply,
    /// What was wrong with the oracle's own answer, if that is why nothing is known.
    pub oracle_flaw: Option<Box<Difference>>,
}

impl Input {
    pub fn new(source: Vec<u8>, origin: Origin) -> Self {
        Self { source, origin, is_changed: false, expected: Reply::unstated(), oracle_flaw: None }
    }

    pub fn question(source: Vec<u8>) -> Self {
        Self::new(source, Origin::Question)
    }

    /// Its pieces, as far as they are known before the lexer is asked.
    pub fn cut(&self) -> Cut {
        Cut::by_oracle(&self.source, &self.expected)
    }
}

/// An input, and how the lexer fared on it.
#[derive(Debug)]
pub struct Examined {
    pub input: Input,
    pub verdict: Verdict,
    /// The gravest first.
    pub failures: Vec<Failure>,
    /// Whether the source counts as valid.
    pub is_valid: bool,
    /// The turns of the session in which it was sent: the first and the last.
    pub turns: [usize; 2],
}

impl Examined {
    /// The reply that says what the source holds: the oracle's, or else the lexer's own.
    pub fn reading(&self) -> &Reply {
        match &self.verdict.actual {
            Some(actual) if self.input.expected.omits_tokens => actual,
            _ => &self.input.expected,
        }
    }

    pub fn has_passed(&self) -> bool {
        self.failures.is_empty() && self.verdict.status == Status::Pass
    }
}

/// Something that must hold of a lexer on every source. Each worker of a search has a check of its
/// own, which talks to its own copy of the lexer.
pub trait Check<'a>: Send {
    /// Learns what must be known about the lexer before it is judged, if possible by `finish_by`. Gives
    /// the sources on which it met a failure, which become inputs.
    fn start(&mut self, finish_by: Option<Instant>, limit: Limit) -> Result<Vec<Vec<u8>>, Stop>;

    /// The same check for another worker.
    fn fork(&self) -> Box<dyn Check<'a> + 'a>;

    /// The session with the lexer, or with the oracle if it is asked for and there is one.
    fn session(&mut self, of_oracle: bool) -> &mut Session<'a>;

    /// Works out what is right for each input. A check that has no oracle knows nothing in advance.
    fn prepare(&mut self, _inputs: &mut [Input], _limit: Limit) -> Result<(), Stop> {
        Ok(())
    }

    /// Moves some inputs from the front of `inputs` to `results`: at least one, and none after one that
    /// kills the lexer.
    fn run(
        &mut self,
        inputs: &mut Vec<Input>,
        results: &mut Vec<Examined>,
        limit: Limit,
    ) -> Result<(), Stop>;

    /// Rewrites an input that the search has made, if it would only show again what is known.
    fn adapt(&self, _source: &mut Vec<u8>) {}

    /// Does any work of its own between two batches, given a text for each kind of token that has
    /// been seen. Gives the sources on which it met a failure, which become inputs.
    fn explore(
        &mut self,
        _texts: &[&[u8]],
        _finish_by: Option<Instant>,
        _limit: Limit,
    ) -> Result<Vec<Vec<u8>>, Stop> {
        Ok(Vec::new())
    }

    /// Does that same work on one source, so that a finding of [`Self::explore`] shows again.
    fn revisit(&mut self, _source: &[u8], _limit: Limit) -> Result<(), Stop> {
        Ok(())
    }

    /// The pieces of a source. If the lexer gave no reply, they must be those of [`Input::cut`].
    fn cut(&self, examined: &Examined) -> Cut {
        examined.input.cut()
    }

    /// Whether it can be given sources that are not UTF-8.
    fn takes_bytes(&self) -> bool;

    /// Whether the user has asked not to hear of failures of this `property`.
    fn excuses(&self, _property: Property) -> bool {
        false
    }

    /// How many tokens of the lexer's were checked on this input.
    fn count_tokens(&self, Examined { input, verdict, .. }: &Examined) -> usize {
        verdict.actual.as_ref().map_or(0, |it| it.tokens.len().min(input.expected.tokens.len()))
    }

    /// Why a pass of `examined` does not show that the stored finding with this `signature` is gone.
    fn blind_spot(
        &mut self,
        signature: &str,
        examined: &Examined,
        limit: Limit,
    ) -> Result<Option<String>, Stop>;

    /// What the findings keep of a failure.
    fn record(&self, examined: &Examined, failure: &Failure) -> reports::Case;

    /// Adds to `findings` what was checked against what, and any notes.
    fn describe(&self, findings: &mut Findings);

    /// Checks one source in the process that is running. `None` if it cannot be checked.
    fn examine(&mut self, source: &[u8], limit: Limit) -> Result<Option<Examined>, Stop> {
        if !self.takes_bytes() && str::from_utf8(source).is_err() {
            return Ok(None);
        }
        let (mut inputs, mut results) = (vec![Input::question(source.to_vec())], Vec::new());
        self.prepare(&mut inputs, limit)?;
        self.run(&mut inputs, &mut results, limit)?;
        Ok(results.pop())
    }

    /// Checks one source on a fresh lexer that has first been sent the sources `before`.
    fn examine_afresh(
        &mut self,
        before: &[Vec<u8>],
        source: &[u8],
        limit: Limit,
    ) -> Result<Option<Examined>, Stop>;
}
