//! The verdict on a lexer's answer. `run`, the test trials and `diff` all judge here.

mod compare;
mod evidence;
mod normalise;
mod tokens;
mod unmapped;
mod value;

use std::borrow::Cow;

use compare::{Comparison, FirstFault};
use lexcheck_reports::{Aspect, Status};
pub use unmapped::{Unmapped, is_unmapped};
pub use value::ValueType;

use crate::driver::{Answer, Fault, FaultKind};
use crate::outcome::Outcome;
use crate::profile::Dialect;
use crate::suite::Language;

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
    pub outcomes: &'a [Outcome],
    pub rests_on_ruling: bool,
}

/// A sort of mismatch.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub enum Class {
    Crash,
    Hang,
    Protocol,
    BrokenSpan,
    Unmapped,
    Unreported,
    Eof,
    Accepted,
    Rejected,
    Code,
    ErrorPlace,
    /// Another split into tokens.
    Tokens,
    Kind,
    Span,
    Position,
    Value,
    Diagnostics,
    Docs,
}

impl Class {
    /// Whether there was no reply to judge.
    pub fn is_fault(self) -> bool {
        self <= Self::Protocol
    }

    /// Whether no ruling can excuse it.
    pub fn is_never_lawful(self) -> bool {
        self <= Self::Eof
    }
}

/// One way in which an answer is wrong.
#[derive(Clone, Debug)]
pub struct Mismatch {
    pub class: Class,
    /// Where in the source.
    pub at: Option<usize>,
    /// The kinds or the code concerned.
    pub detail: String,
    pub cause: String,
}

impl Mismatch {
    fn new(class: Class, cause: String) -> Self {
        Self { class, at: None, detail: String::new(), cause }
    }
}

impl From<Fault> for Mismatch {
    fn from(fault: Fault) -> Self {
        let class = match fault.kind {
            FaultKind::Crash => Class::Crash,
            FaultKind::Hang => Class::Hang,
            FaultKind::Protocol => Class::Protocol,
        };
        Self::new(class, fault.cause)
    }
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
#[derive(Debug)]
pub struct Verdict {
    /// `Pass`, `Fail` or `Differs`.
    pub status: Status,
    /// Against the expected outcome, gravest first; empty for a pass.
    pub mismatches: Vec<Mismatch>,
    /// Whether it passed on another lawful outcome.
    pub took_also: bool,
    pub actual: Option<Outcome>,
    pub aspects: Aspects,
    pub stderr: Option<String>,
}

/// Whether two things are equal as far as both are stated.
fn agree<T: PartialEq>(a: Option<T>, b: Option<T>) -> bool {
    a.zip(b).is_none_or(|(a, b)| a == b)
}

impl Judge<'_> {
    /// `outcome` without the kinds that the profile drops on both sides.
    fn as_compared<'o>(&self, outcome: &'o Outcome) -> Cow<'o, Outcome> {
        let mut outcome = Cow::Borrowed(outcome);
        for kind in &self.dialect.drop_both {
            outcome.to_mut().tokens.retain(|token| token.kind.first() != kind);
        }
        outcome
    }

    /// Takes an answer for the right one: its outcome, and the rulings that it rests on.
    pub fn as_oracle(
        &self,
        source: &[u8],
        answer: Answer,
    ) -> Result<(Outcome, Vec<String>), Mismatch> {
        let mut reply = answer.reply?;
        let mut rulings = std::mem::take(&mut reply.rulings);
        rulings.retain(|id| self.language.info.rulings.iter().any(|ruling| ruling.id == *id));
        let reply = self.normalise(source, reply, None);
        match reply.broken.or_else(|| unmapped::mismatch(&reply.outcome, true)) {
            Some(mismatch) => Err(mismatch),
            None => Ok((reply.outcome, rulings)),
        }
    }

    pub fn verdict(&self, expectation: Expectation<'_>, answer: Answer) -> Verdict {
        let Expectation { source, outcomes, rests_on_ruling } = expectation;
        let mut verdict = Verdict {
            status: Status::Fail,
            mismatches: Vec::new(),
            took_also: false,
            actual: None,
            aspects: Aspects::default(),
            stderr: answer.stderr,
        };
        let reply = match answer.reply {
            Ok(reply) => reply,
            Err(fault) => return Verdict { mismatches: vec![fault.into()], ..verdict },
        };
        let faults = outcomes.iter().filter(|_| !self.strict).filter_map(FirstFault::of);
        let mut reply = self.normalise(source, reply, faults.map(|it| it.start.unwrap_or(0)).min());
        for (index, expected) in outcomes.iter().enumerate() {
            let expected = self.as_compared(expected);
            let comparison = Comparison::of(self, source, &expected, &reply);
            if index == 0 || comparison.mismatches.is_empty() {
                (verdict.mismatches, verdict.aspects) = (comparison.mismatches, comparison.aspects);
                verdict.took_also = index > 0;
            }
            if verdict.mismatches.is_empty() {
                break;
            }
        }
        let lacking = Aspects::list(verdict.aspects.unreported);
        let lacking = self.dialect.require.iter().find(|aspect| lacking.contains(aspect));
        let unreported = lacking.map(|aspect| {
            Mismatch::new(
                Class::Unreported,
                format!("the reply does not give the {aspect} that are required"),
            )
        });
        let unmapped = unmapped::mismatch(&reply.outcome, self.strict || outcomes[0].is_valid());
        if let Some(grave) = reply.broken.take().or(unmapped) {
            verdict.mismatches = vec![grave];
        }
        verdict.mismatches.extend(unreported);
        let is_open = rests_on_ruling && outcomes.len() == 1;
        verdict.status = match &verdict.mismatches[..] {
            [] => Status::Pass,
            all if is_open && !all.iter().any(|it| it.class.is_never_lawful()) => Status::Differs,
            _ => Status::Fail,
        };
        verdict.actual = Some(reply.outcome);
        verdict
    }
}
