//! The check behind `diff`: a lexer must agree with an oracle, by the same rules as in `run`.

use std::ops::ControlFlow;
use std::time::Instant;

use lexcheck_reports::{self as reports, Findings};

use super::check::{Check, Examined, Input, Verdicts};
use super::is_past;
use crate::base::wording::{count, quote};
use crate::drivers::{Driver, LexerUnderTest, Request, Stop};
use crate::judge::{Class, Expectation, Judge};
use crate::languages::Language;

fn expectation(input: &Input) -> Expectation<'_> {
    let rests_on_ruling = !input.expected.rulings.is_empty();
    Expectation {
        source: &input.source,
        outcomes: std::slice::from_ref(&input.expected),
        rests_on_ruling,
    }
}

struct Side<'a> {
    under_test: &'a LexerUnderTest,
    judge: Judge<'a>,
    driver: Box<dyn Driver>,
}

pub struct Differential<'a> {
    language: &'a Language,
    oracle: Side<'a>,
    lexer: Side<'a>,
    /// How many inputs the oracle itself could not answer, and the first of them with the cause.
    oracle_faults: usize,
    first_oracle_fault: Option<String>,
}

impl<'a> Differential<'a> {
    pub fn new(
        language: &'a Language,
        oracle: &'a LexerUnderTest,
        lexer: &'a LexerUnderTest,
        strict: bool,
    ) -> Self {
        let side = |under_test: &'a LexerUnderTest| Side {
            under_test,
            judge: Judge { language, dialect: under_test.dialect(), strict },
            driver: under_test.driver(),
        };
        Self {
            language,
            oracle: side(oracle),
            lexer: side(lexer),
            oracle_faults: 0,
            first_oracle_fault: None,
        }
    }
}

impl Check for Differential<'_> {
    /// Asks the oracle. The sources that it cannot answer, or has no time for, are left out.
    fn prepare(
        &mut self,
        sources: Vec<Vec<u8>>,
        deadline: Option<Instant>,
    ) -> Result<Vec<Input>, Stop> {
        let requests: Vec<_> =
            sources.iter().map(|source| Request { language: self.language, source }).collect();
        let mut answers = vec![None; sources.len()];
        let mut unmapped = None;
        let outcome = self.oracle.driver.ask(&requests, &mut |index, answer| {
            match self.oracle.judge.as_oracle(&sources[index], answer) {
                Ok(answer) => answers[index] = Some(answer),
                Err(flaw) if flaw.class() == Class::Unmapped => {
                    unmapped = Some(flaw.describe(&sources[index]))
                }
                Err(flaw) => {
                    self.oracle_faults += 1;
                    let example = || {
                        format!("{}: {}", quote(&sources[index]), flaw.describe(&sources[index]))
                    };
                    self.first_oracle_fault.get_or_insert_with(example);
                }
            }
            if is_past(deadline) { ControlFlow::Break(()) } else { ControlFlow::Continue(()) }
        });
        if let Some((cause, profile)) = unmapped.zip(self.oracle.under_test.profile()) {
            return Err(profile
                .error(format!("{cause}; `run` with this profile suggests a map"))
                .into());
        }
        outcome.map_err(|stop| match stop {
            Stop::GaveUp(reason) => Stop::GaveUp(format!("the oracle failed: {reason}")),
            other => other,
        })?;
        let answered = sources
            .into_iter()
            .zip(answers)
            .filter_map(|(source, answer)| answer.map(|expected| Input { source, expected }));
        Ok(answered.collect())
    }

    fn left_out(&self) -> usize {
        self.oracle_faults
    }

    fn run(&mut self, inputs: &[Input], each: &mut Verdicts<'_>) -> Result<(), Stop> {
        let requests: Vec<_> = inputs
            .iter()
            .map(|it| Request { language: self.language, source: &it.source })
            .collect();
        let judge = self.lexer.judge;
        self.lexer.driver.ask(&requests, &mut |index, answer| {
            each(index, judge.verdict(expectation(&inputs[index]), answer).into())
        })
    }

    fn restart(&mut self) {
        self.lexer.driver = self.lexer.under_test.driver();
    }

    fn takes_bytes(&self) -> bool {
        self.oracle.under_test.takes_bytes() && self.lexer.under_test.takes_bytes()
    }

    fn set_hurried(&mut self, hurried: bool) {
        self.lexer.driver.set_hurried(hurried);
    }

    fn record(&self, examined: &Examined) -> reports::Case {
        let mut record = self.lexer.judge.record(expectation(&examined.input), &examined.verdict);
        record.rulings.clone_from(&examined.input.expected.rulings);
        record
    }

    fn describe(&self, findings: &mut Findings) {
        (findings.lexer, findings.oracle) =
            (self.lexer.under_test.info(), self.oracle.under_test.info());
        findings.language = self.language.info.clone();
        findings.notes.extend(self.first_oracle_fault.as_ref().map(|example| {
            let inputs = count(self.oracle_faults, "input");
            format!("the oracle had no answer to {inputs}, the first being {example}")
        }));
    }
}
