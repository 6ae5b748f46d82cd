//! What a search can look for: anything that a lexer passes or fails on a source.
//!
//! The search knows only the [`Check`] trait. Comparing a lexer with an oracle is one check
//! (`differential`). A check must give the same source the same verdict for as long as the lexer gives
//! it the same reply, because shrinking asks again and again.

use std::ops::ControlFlow;
use std::time::Instant;

use lexcheck_reports::{self as reports, Findings, Status};

use crate::drivers::Stop;
use crate::judge::{Class, Difference, Verdict};
use crate::model::Reply;

/// A source, and what is known to be right for it before the lexer is asked.
#[derive(Clone, Debug)]
pub struct Input {
    pub source: Vec<u8>,
    pub expected: Reply,
    /// What was wrong with the oracle's own answer, if that is why nothing is known.
    pub oracle_flaw: Option<Box<Difference>>,
}

/// What tells a check's own findings apart. Violations with equal identities are one finding, and
/// violations with different identities never are.
#[derive(Clone, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub struct Identity {
    /// The name of the check, such as `spans`.
    pub check: &'static str,
    /// Which of its rules was broken, such as `overlap`. It may be empty.
    pub rule: &'static str,
    /// What else sets this bug apart, such as a token's kind. Shrinking keeps it the same.
    pub detail: String,
}

/// A difference of a check's own: one that comparing two replies does not give.
#[derive(Clone, Debug)]
pub struct Violation {
    pub identity: Identity,
    /// What should have held and what happened instead, for people to read.
    pub sentence: String,
    /// The byte of the source at which it shows.
    pub at: Option<usize>,
    /// The earlier sources that led to it, if the check knows them. Otherwise the search finds them.
    pub before: Vec<Vec<u8>>,
    /// Whether the check has made the source as small as it should be, so that it is not shrunk.
    pub is_smallest: bool,
}

/// How a lexer fared on one input.
#[derive(Debug)]
pub struct Checked {
    /// The lexer's reply, and the differences that the judge found. A crash or hang is one of those.
    pub verdict: Verdict,
    pub violations: Vec<Violation>,
}

impl From<Verdict> for Checked {
    fn from(verdict: Verdict) -> Self {
        Self { verdict, violations: Vec::new() }
    }
}

/// An input, and how the lexer fared on it.
#[derive(Debug)]
pub struct Examined {
    pub input: Input,
    pub verdict: Verdict,
    pub violations: Vec<Violation>,
}

impl Examined {
    pub fn new(input: Input, Checked { verdict, violations }: Checked) -> Self {
        Self { input, verdict, violations }
    }

    pub fn has_passed(&self) -> bool {
        self.verdict.status == Status::Pass && self.violations.is_empty()
    }
}

/// Takes each result with the index of its input. `Break` abandons the other inputs.
pub type Verdicts<'a> = dyn FnMut(usize, Checked) -> ControlFlow<()> + 'a;

/// Something that must hold of a lexer on every source. Each worker of a search has a check of its
/// own, which talks to its own copy of the lexer.
pub trait Check: Send {
    /// Works out what is right for each source, and leaves out those that cannot be checked. A
    /// check that has no oracle knows nothing in advance, and keeps this default.
    fn prepare(
        &mut self,
        sources: Vec<Vec<u8>>,
        _deadline: Option<Instant>,
    ) -> Result<Vec<Input>, Stop> {
        Ok(sources
            .into_iter()
            .map(|source| Input { source, expected: Reply::unstated(), oracle_flaw: None })
            .collect())
    }

    /// Whether any token of the lexer's was checked on this input. A search in which none ever was is
    /// incomplete.
    fn has_checked_a_token(&self, examined: &Examined) -> bool {
        examined.verdict.actual.as_ref().is_some_and(|reply| !reply.tokens.is_empty())
    }

    /// Whether the input counts as a valid source.
    fn is_valid(&self, examined: &Examined) -> bool {
        examined.input.expected.is_valid()
    }

    /// Checks the inputs, and gives `each` their results.
    fn run(&mut self, inputs: &[Input], each: &mut Verdicts<'_>) -> Result<(), Stop>;

    /// Makes the next source go to a lexer that has seen no other.
    fn restart(&mut self) {}

    /// Whether it can be given sources that are not UTF-8.
    fn takes_bytes(&self) -> bool {
        false
    }

    /// Whether to wait only briefly for the lexer, as when a hang is being shrunk.
    fn set_hurried(&mut self, _hurried: bool) {}

    /// The name of the check that a difference of the judge's fails, if the checks have names.
    fn name(&self, _class: Class) -> Option<&'static str> {
        None
    }

    /// What the findings keep of a failure.
    fn record(&self, examined: &Examined) -> reports::Case;

    /// Adds to `findings` what was checked against what, and any notes.
    fn describe(&self, _findings: &mut Findings) {}

    /// Checks one source. `None` if it cannot be checked.
    fn examine(&mut self, source: &[u8]) -> Result<Option<Examined>, Stop> {
        if !self.takes_bytes() && str::from_utf8(source).is_err() {
            return Ok(None);
        }
        let inputs = self.prepare(vec![source.to_vec()], None)?;
        self.run_one(inputs)
    }

    /// Checks the only one of `inputs`, if there is one.
    fn run_one(&mut self, mut inputs: Vec<Input>) -> Result<Option<Examined>, Stop> {
        let mut checked = None;
        self.run(&inputs, &mut |_, it| {
            checked = Some(it);
            ControlFlow::Continue(())
        })?;
        Ok(inputs.pop().zip(checked).map(|(input, checked)| Examined::new(input, checked)))
    }

    /// Starts a fresh lexer, and sends it the sources `before`.
    fn start_with(&mut self, before: &[Vec<u8>]) -> Result<(), Stop> {
        self.restart();
        let earlier = self.prepare(before.to_vec(), None)?;
        self.run(&earlier, &mut |_, _| ControlFlow::Continue(()))
    }

    /// Checks one source on a fresh lexer that has first been sent the sources `before`.
    fn examine_after(
        &mut self,
        before: &[Vec<u8>],
        source: &[u8],
    ) -> Result<Option<Examined>, Stop> {
        self.start_with(before)?;
        self.examine(source)
    }
}
