//! A lexer and its oracle, asked the same questions.

use std::ops::ControlFlow;
use std::time::Instant;

use lexcheck_reports::{self as reports, Findings};

use super::is_past;
use crate::driver::{Driver, Request, Stop};
use crate::error::{count, quote};
use crate::judge::{Class, Expectation, Judge, Verdict};
use crate::outcome::Outcome;
use crate::subject::Subject;
use crate::suite::Language;

/// A source and what the oracle makes of it.
#[derive(Clone, Debug)]
pub struct Expected {
    pub source: Vec<u8>,
    pub outcome: Outcome,
    pub rulings: Vec<String>,
}

impl Expected {
    fn expectation(&self) -> Expectation<'_> {
        let outcomes = std::slice::from_ref(&self.outcome);
        Expectation { source: &self.source, outcomes, rests_on_ruling: !self.rulings.is_empty() }
    }
}

/// That, and how the lexer fared on it.
#[derive(Debug)]
pub struct Examined {
    pub expected: Expected,
    pub verdict: Verdict,
}

struct Side<'a> {
    subject: &'a Subject,
    judge: Judge<'a>,
    driver: Box<dyn Driver>,
}

pub struct Pair<'a> {
    language: &'a Language,
    oracle: Side<'a>,
    lexer: Side<'a>,
    /// How many inputs the oracle itself could not answer, and the first of them with the cause.
    pub oracle_faults: usize,
    first_oracle_fault: Option<String>,
}

impl<'a> Pair<'a> {
    pub fn new(
        language: &'a Language,
        oracle: &'a Subject,
        lexer: &'a Subject,
        strict: bool,
    ) -> Self {
        let side = |subject: &'a Subject| Side {
            subject,
            judge: subject.judge(language, strict),
            driver: subject.driver(),
        };
        Self {
            language,
            oracle: side(oracle),
            lexer: side(lexer),
            oracle_faults: 0,
            first_oracle_fault: None,
        }
    }

    /// Asks the oracle. The sources that it cannot answer, or has no time for, are left out.
    pub fn expect(
        &mut self,
        sources: Vec<Vec<u8>>,
        deadline: Option<Instant>,
    ) -> Result<Vec<Expected>, Stop> {
        let requests: Vec<_> =
            sources.iter().map(|source| Request { language: self.language, source }).collect();
        let mut answers = vec![None; sources.len()];
        let mut unmapped = None;
        let outcome = self.oracle.driver.ask(&requests, &mut |index, answer| {
            match self.oracle.judge.as_oracle(&sources[index], answer) {
                Ok(answer) => answers[index] = Some(answer),
                Err(mismatch) if mismatch.class == Class::Unmapped => {
                    unmapped = Some(mismatch.cause)
                }
                Err(mismatch) => {
                    self.oracle_faults += 1;
                    let example = || format!("{}: {}", quote(&sources[index]), mismatch.cause);
                    self.first_oracle_fault.get_or_insert_with(example);
                }
            }
            if is_past(deadline) { ControlFlow::Break(()) } else { ControlFlow::Continue(()) }
        });
        if let Some((cause, profile)) = unmapped.zip(self.oracle.subject.profile()) {
            return Err(profile
                .error(format!("{cause}; `run` with this profile suggests a map"))
                .into());
        }
        outcome.map_err(|stop| match stop {
            Stop::GaveUp(reason) => Stop::GaveUp(format!("the oracle failed: {reason}")),
            other => other,
        })?;
        let answered = sources.into_iter().zip(answers).filter_map(|(source, answer)| {
            answer.map(|(outcome, rulings)| Expected { source, outcome, rulings })
        });
        Ok(answered.collect())
    }

    /// Asks the lexer, and gives `each` the verdicts.
    pub fn judge(
        &mut self,
        inputs: &[Expected],
        each: &mut dyn FnMut(usize, Verdict) -> ControlFlow<()>,
    ) -> Result<(), Stop> {
        let requests: Vec<_> = inputs
            .iter()
            .map(|it| Request { language: self.language, source: &it.source })
            .collect();
        let judge = self.lexer.judge;
        self.lexer.driver.ask(&requests, &mut |index, answer| {
            each(index, judge.verdict(inputs[index].expectation(), answer))
        })
    }

    /// Asks both about one source. `None` if it cannot be sent, or the oracle has no answer.
    pub fn examine(&mut self, source: &[u8]) -> Result<Option<Examined>, Stop> {
        if !self.takes_bytes() && str::from_utf8(source).is_err() {
            return Ok(None);
        }
        let Some(expected) = self.expect(vec![source.to_vec()], None)?.pop() else {
            return Ok(None);
        };
        let answer = self.lexer.driver.ask_one(Request { language: self.language, source })?;
        let verdict = self.lexer.judge.verdict(expected.expectation(), answer);
        Ok(Some(Examined { expected, verdict }))
    }

    pub fn takes_bytes(&self) -> bool {
        self.oracle.subject.takes_bytes() && self.lexer.subject.takes_bytes()
    }

    pub fn set_hurried(&mut self, hurried: bool) {
        self.lexer.driver.set_hurried(hurried);
    }

    pub fn record(&self, examined: &Examined) -> reports::Case {
        let mut record =
            self.lexer.judge.record(examined.expected.expectation(), &examined.verdict);
        record.rulings.clone_from(&examined.expected.rulings);
        record
    }

    pub fn blank_findings(&self) -> Findings {
        let mut findings = Findings::default();
        crate::VERSION.clone_into(&mut findings.tool_version);
        (findings.lexer, findings.oracle) = (self.lexer.subject.info(), self.oracle.subject.info());
        findings.language = self.language.info.clone();
        findings
    }

    pub fn oracle_note(&self) -> Option<String> {
        let example = self.first_oracle_fault.as_ref()?;
        Some(format!(
            "the oracle had no answer to {}, the first being {example}",
            count(self.oracle_faults, "input")
        ))
    }
}
