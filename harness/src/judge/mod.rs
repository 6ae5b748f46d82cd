//! Decides whether an answer is right. `run`, the trials and `diff` all judge here.
//!
//! Judging has three steps. `normalise` rewrites the lexer's reply in the suite's names and in bytes.
//! `comparison` compares it with each lawful outcome, and gives typed differences. `evidence` cuts out
//! what the results keep. This layer knows nothing of processes, and prints nothing.

mod comparison;
pub mod describe;
mod difference;
mod evidence;
mod normalise;
mod tokens;
mod unmapped;

use std::borrow::Cow;

use comparison::{Comparison, FirstError};
pub use difference::{Class, Difference};
use lexcheck_reports::{Aspect, Status};
pub use unmapped::Unmapped;

use crate::drivers::profile::Dialect;
use crate::languages::Language;
use crate::model::{Answer, Reply};

/// The rules for one lexer and one language.
#[derive(Clone, Copy)]
pub struct Judge<'a> {
    pub language: &'a Language,
    pub dialect: &'a Dialect,
    /// Whether recovery, exact diagnostic spans and warnings are binding.
    pub strict: bool,
}

/// What one source must give.
#[derive(Clone, Copy)]
pub struct Expectation<'a> {
    pub source: &'a [u8],
    /// The expected outcome, then the other lawful ones.
    pub outcomes: &'a [Reply],
    pub rests_on_ruling: bool,
}

/// Which aspects were compared, and which a reply left out.
#[derive(Clone, Copy, Debug, Default)]
pub struct Aspects {
    checked: u8,
    unreported: u8,
}

impl Aspects {
    fn note(&mut self, aspect: Aspect, is_reported: bool, is_whole: bool) {
        self.checked |= u8::from(is_reported) << aspect as u8;
        self.unreported |= u8::from(!is_whole) << aspect as u8;
    }

    fn list(bits: u8) -> Vec<Aspect> {
        Aspect::ALL.iter().copied().filter(|&aspect| bits & 1 << aspect as u8 != 0).collect()
    }

    pub fn merge(&mut self, other: Self) {
        self.checked |= other.checked;
        self.unreported |= other.unreported;
    }

    pub fn record_in(self, case: &mut lexcheck_reports::Case) {
        (case.checked, case.unreported) = (Self::list(self.checked), Self::list(self.unreported));
    }
}

/// How an answer fared, and why.
#[derive(Debug, Default)]
pub struct Verdict {
    /// `Pass`, `Fail` or `Differs`.
    pub status: Status,
    /// How it differs from the expected outcome, gravest first. Empty for a pass.
    pub differences: Vec<Difference>,
    /// Whether it passed on another lawful outcome.
    pub took_also: bool,
    /// The normalised reply, if there was one.
    pub actual: Option<Reply>,
    pub aspects: Aspects,
    pub stderr: Option<String>,
}

/// Whether two things are equal as far as both are stated.
fn agree<T: PartialEq>(a: Option<T>, b: Option<T>) -> bool {
    a.zip(b).is_none_or(|(a, b)| a == b)
}

impl Judge<'_> {
    /// `outcome` without the kinds that the profile drops on both sides.
    fn as_compared<'o>(&self, outcome: &'o Reply) -> Cow<'o, Reply> {
        let mut outcome = Cow::Borrowed(outcome);
        for kind in &self.dialect.drop_both {
            outcome.to_mut().tokens.retain(|token| token.kind != *kind);
        }
        outcome
    }

    /// Takes an oracle's answer as the right one, and gives it in the suite's names and in bytes.
    pub fn as_oracle(&self, source: &[u8], answer: Answer) -> Result<Reply, Difference> {
        let mut reply = answer.reply.map_err(Difference::NoReply)?;
        reply.rulings.retain(|id| self.language.info.rulings.iter().any(|ruling| ruling.id == *id));
        let normalised = self.normalise(source, reply, None);
        let flaw = normalised.broken.or_else(|| unmapped::first(&normalised.reply, true));
        flaw.map_or(Ok(normalised.reply), Err)
    }

    pub fn verdict(&self, expectation: Expectation<'_>, answer: Answer) -> Verdict {
        let Expectation { source, outcomes, rests_on_ruling } = expectation;
        let mut verdict = Verdict { stderr: answer.stderr, ..Verdict::default() };
        let reply = match answer.reply {
            Ok(reply) => reply,
            Err(why) => return Verdict { differences: vec![Difference::NoReply(why)], ..verdict },
        };
        let faults = outcomes.iter().filter(|_| !self.strict).filter_map(FirstError::of);
        let mut normalised =
            self.normalise(source, reply, faults.map(|it| it.start.unwrap_or(0)).min());
        for (index, expected) in outcomes.iter().enumerate() {
            let expected = self.as_compared(expected);
            let comparison = Comparison::of(self, source, &expected, &normalised);
            if index == 0 || comparison.differences.is_empty() {
                (verdict.differences, verdict.aspects) =
                    (comparison.differences, comparison.aspects);
                verdict.took_also = index > 0;
            }
            if verdict.differences.is_empty() {
                break;
            }
        }
        let lacking = Aspects::list(verdict.aspects.unreported);
        let lacking = self.dialect.require.iter().find(|aspect| lacking.contains(aspect));
        let unreported = lacking.copied().map(Difference::Unreported);
        let unmapped = unmapped::first(&normalised.reply, self.strict || outcomes[0].is_valid());
        if let Some(grave) = normalised.broken.take().or(unmapped) {
            verdict.differences = vec![grave];
        }
        verdict.differences.extend(unreported);
        let is_open = rests_on_ruling && outcomes.len() == 1;
        verdict.status = match &verdict.differences[..] {
            [] => Status::Pass,
            all if is_open && !all.iter().any(|it| it.class().is_never_lawful()) => Status::Differs,
            _ => Status::Fail,
        };
        verdict.actual = Some(normalised.reply);
        verdict
    }
}
