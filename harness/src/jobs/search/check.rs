//! What a search can look for: any check that passes or fails on a source.
//!
//! The search knows only this trait. Comparing a lexer with an oracle is one check (`differential`).

use std::ops::ControlFlow;
use std::time::Instant;

use lexcheck_reports::{self as reports, Findings};

use crate::drivers::Stop;
use crate::judge::Verdict;
use crate::model::Reply;

/// A source, and what is known to be right for it before the lexer is asked.
#[derive(Clone, Debug)]
pub struct Input {
    pub source: Vec<u8>,
    pub expected: Reply,
}

/// An input, and how the lexer fared on it.
#[derive(Debug)]
pub struct Examined {
    pub input: Input,
    pub verdict: Verdict,
}

/// Takes each verdict with the index of its input. `Break` abandons the other inputs.
pub type Verdicts<'a> = dyn FnMut(usize, Verdict) -> ControlFlow<()> + 'a;

/// Something that must hold of a lexer on every source.
pub trait Check {
    /// Works out what is right for each source, and leaves out those that cannot be checked. A
    /// check that has no oracle knows nothing in advance, and keeps this default.
    fn prepare(
        &mut self,
        sources: Vec<Vec<u8>>,
        _deadline: Option<Instant>,
    ) -> Result<Vec<Input>, Stop> {
        Ok(sources
            .into_iter()
            .map(|source| Input { source, expected: Reply::unstated() })
            .collect())
    }

    /// How many sources `prepare` has had to leave out.
    fn left_out(&self) -> usize {
        0
    }

    /// Checks the inputs, and gives `each` their verdicts.
    fn run(&mut self, inputs: &[Input], each: &mut Verdicts<'_>) -> Result<(), Stop>;

    /// Whether it can be given sources that are not UTF-8.
    fn takes_bytes(&self) -> bool {
        false
    }

    /// Whether to wait only briefly for the lexer, as when a hang is being shrunk.
    fn set_hurried(&mut self, _hurried: bool) {}

    /// What the findings keep of a failure.
    fn record(&self, examined: &Examined) -> reports::Case;

    /// Adds to `findings` what was checked against what, and any notes.
    fn describe(&self, _findings: &mut Findings) {}

    /// Checks one source. `None` if it cannot be checked.
    fn examine(&mut self, source: &[u8]) -> Result<Option<Examined>, Stop> {
        if !self.takes_bytes() && str::from_utf8(source).is_err() {
            return Ok(None);
        }
        let (mut inputs, mut verdict) = (self.prepare(vec![source.to_vec()], None)?, None);
        self.run(&inputs, &mut |_, it| {
            verdict = Some(it);
            ControlFlow::Continue(())
        })?;
        Ok(inputs.pop().zip(verdict).map(|(input, verdict)| Examined { input, verdict }))
    }
}
