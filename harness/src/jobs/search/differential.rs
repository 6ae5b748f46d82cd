//! The check behind `diff`: a lexer must agree with an oracle, by the same rules as in `run`.
//!
//! An oracle that is another lexer is believed as far as it speaks. What it leaves unsaid is not
//! compared, so a lexer that is compared with itself has no finding. If the oracle crashes, hangs or
//! contradicts itself, that is a finding against the oracle.

use std::ops::ControlFlow;
use std::time::Instant;

use lexcheck_reports::{self as reports, Findings, Status};

use super::binding::BindingCases;
use super::check::{Check, Examined, Input, Verdicts};
use super::is_past;
use crate::drivers::profile::Dialect;
use crate::drivers::{Driver, LexerUnderTest, Request, Stop};
use crate::judge::{Authority, Class, Difference, Expectation, Judge, Verdict};
use crate::languages::{Case, Language};
use crate::model::Reply;

/// One of the two lexers.
struct Side<'a> {
    under_test: &'a LexerUnderTest,
    /// Its profile's dialect, which also drops whatever the other side's drops from both answers.
    dialect: Dialect,
    driver: Box<dyn Driver>,
}

pub struct Differential<'a> {
    language: &'a Language,
    strict: bool,
    oracle: Side<'a>,
    lexer: Side<'a>,
    cases: BindingCases<'a>,
    is_hurried: bool,
}

impl<'a> Differential<'a> {
    pub fn new(
        language: &'a Language,
        oracle: &'a LexerUnderTest,
        lexer: &'a LexerUnderTest,
        strict: bool,
    ) -> Self {
        let side = |under_test: &'a LexerUnderTest, other: &Dialect| {
            let mut dialect = under_test.dialect().clone();
            // The reference's tokens are dropped only when they are compared, so that this is noted.
            if !under_test.is_reference() {
                dialect.drop_both.extend_from_slice(&other.drop_both);
                dialect.drop_inserted |= other.drop_inserted;
            }
            Side { under_test, dialect, driver: under_test.driver() }
        };
        let (oracle, lexer) = (side(oracle, lexer.dialect()), side(lexer, oracle.dialect()));
        Self { language, strict, oracle, lexer, cases: BindingCases::default(), is_hurried: false }
    }

    /// Makes it judge the source of each of `cases` by that case too.
    pub fn with_cases(self, cases: &'a [Case]) -> Self {
        Self { cases: BindingCases::new(cases), ..self }
    }

    fn is_by_grammar(&self) -> bool {
        self.oracle.under_test.grammar(self.language).is_some()
    }

    /// The oracle's answer to each source; `None` where the time ran out first.
    fn ask_oracle(
        &mut self,
        sources: &[&[u8]],
        deadline: Option<Instant>,
    ) -> Result<Vec<Option<Result<Reply, Difference>>>, Stop> {
        let language = self.language;
        let judge = Judge { language, dialect: &self.oracle.dialect, strict: self.strict };
        let own_oracle = language.oracle.as_ref().filter(|_| self.oracle.under_test.is_reference());
        let mut answers = vec![None; sources.len()];
        let (mut outcome, mut is_hurried) = (Ok(()), self.is_hurried);
        // After a hang, the rest are asked in a hurry. Otherwise one batch could take many time-outs.
        for _ in 0..2 {
            let open: Vec<_> =
                (0..sources.len()).filter(|&index| answers[index].is_none()).collect();
            let requests: Vec<_> =
                open.iter().map(|&index| Request { language, source: sources[index] }).collect();
            let mut has_hung = false;
            self.oracle.driver.set_hurried(is_hurried);
            outcome = self.oracle.driver.ask(&requests, &mut |slot, answer| {
                let mut answer = judge.as_oracle(sources[open[slot]], answer);
                if let (Some(oracle), Ok(reply)) = (own_oracle, &mut answer) {
                    oracle.loosen(sources[open[slot]], reply);
                }
                has_hung =
                    !is_hurried && answer.as_ref().is_err_and(|it| it.class() == Class::Hang);
                answers[open[slot]] = Some(answer);
                if has_hung || is_past(deadline) {
                    ControlFlow::Break(())
                } else {
                    ControlFlow::Continue(())
                }
            });
            if !has_hung || outcome.is_err() {
                break;
            }
            is_hurried = true;
        }
        outcome.map_err(|stop| match stop {
            Stop::GaveUp(reason) => Stop::GaveUp(format!("the oracle failed: {reason}")),
            other => other,
        })?;
        Ok(answers)
    }

    /// An oracle that gives no tokens with an error does not say how early the error may be put. So it
    /// is asked about the text before its error: a token there with a gap after it is a good one.
    fn find_good_text(
        &mut self,
        inputs: &mut [Input],
        deadline: Option<Instant>,
    ) -> Result<(), Stop> {
        let tokenless = inputs.iter_mut().filter(|input| input.expected.stated_tokens().is_none());
        let (prefixes, errors): (Vec<_>, Vec<_>) = tokenless
            .filter_map(|Input { source, expected, .. }| {
                let error = expected.diagnostics.iter_mut().find(|it| !it.warning)?;
                let prefix = &source[..error.start?];
                prefix.iter().any(u8::is_ascii_whitespace).then_some((prefix, error))
            })
            .unzip();
        let answers = self.ask_oracle(&prefixes, deadline)?;
        for ((prefix, error), answer) in prefixes.iter().zip(errors).zip(answers) {
            let tokens =
                answer.and_then(Result::ok).filter(Reply::is_valid).unwrap_or_default().tokens;
            let is_before_a_gap =
                |&end: &usize| prefix.get(end).is_some_and(u8::is_ascii_whitespace);
            error.not_before = tokens.iter().filter_map(|token| token.end).rfind(is_before_a_gap);
        }
        Ok(())
    }
}

fn expectation<'e>(input: &'e Input, oracle: &'e Side<'_>) -> Expectation<'e> {
    Expectation {
        source: &input.source,
        outcomes: std::slice::from_ref(&input.expected),
        rests_on_ruling: !input.expected.rulings.is_empty(),
        authority: authority(oracle),
    }
}

fn authority<'e>(oracle: &'e Side<'_>) -> Authority<'e> {
    if oracle.under_test.is_reference() {
        Authority::Reference
    } else {
        Authority::Lexer(&oracle.dialect)
    }
}

impl Check for Differential<'_> {
    /// Asks the oracle. The sources that it has no time for are left out.
    fn prepare(
        &mut self,
        sources: Vec<Vec<u8>>,
        deadline: Option<Instant>,
    ) -> Result<Vec<Input>, Stop> {
        let answers =
            self.ask_oracle(&sources.iter().map(Vec::as_slice).collect::<Vec<_>>(), deadline)?;
        let mut inputs = Vec::with_capacity(sources.len());
        for (source, answer) in sources.into_iter().zip(answers) {
            match (answer, self.oracle.under_test.profile()) {
                (None, _) => {}
                (Some(Ok(expected)), _) => {
                    inputs.push(Input { source, expected, oracle_flaw: None })
                }
                (Some(Err(flaw)), Some(profile)) if flaw.class() == Class::Unmapped => {
                    let cause = format!(
                        "{}; `run` with this profile suggests a map",
                        flaw.describe(&source)
                    );
                    return Err(profile.error(cause).into());
                }
                (Some(Err(flaw)), _) => {
                    inputs.push(Input {
                        source,
                        expected: Reply::unstated(),
                        oracle_flaw: Some(Box::new(flaw)),
                    });
                }
            }
        }
        self.find_good_text(&mut inputs, deadline)?;
        Ok(inputs)
    }

    fn has_checked_a_token(&self, examined: &Examined) -> bool {
        let has_tokens = |reply: &Reply| !reply.tokens.is_empty();
        has_tokens(&examined.input.expected)
            && examined.verdict.actual.as_ref().is_some_and(has_tokens)
    }

    fn run(&mut self, inputs: &[Input], each: &mut Verdicts<'_>) -> Result<(), Stop> {
        let language = self.language;
        let (mut indices, mut requests) = (Vec::new(), Vec::new());
        for (index, input) in inputs.iter().enumerate() {
            if let Some(flaw) = &input.oracle_flaw {
                let differences = vec![Difference::Oracle(flaw.clone())];
                if each(
                    index,
                    Verdict { status: Status::Fail, differences, ..Verdict::default() }.into(),
                )
                .is_break()
                {
                    return Ok(());
                }
            } else {
                indices.push(index);
                requests.push(Request { language, source: &input.source });
            }
        }
        let judge = Judge { language, dialect: &self.lexer.dialect, strict: self.strict };
        // A grammar says nothing of recovery or of exact spans, so only cases can bind a lexer to those.
        let by_oracle = Judge { strict: self.strict && !self.is_by_grammar(), ..judge };
        self.lexer.driver.ask(&requests, &mut |slot, answer| {
            let input = &inputs[indices[slot]];
            let failure = self.cases.failure(&judge, &input.source, &answer);
            let verdict = failure
                .unwrap_or_else(|| by_oracle.verdict(expectation(input, &self.oracle), answer));
            each(indices[slot], verdict.into())
        })
    }

    fn restart(&mut self) {
        self.oracle.driver.restart();
        self.lexer.driver.restart();
    }

    fn takes_bytes(&self) -> bool {
        self.oracle.under_test.takes_bytes() && self.lexer.under_test.takes_bytes()
    }

    fn set_hurried(&mut self, hurried: bool) {
        self.is_hurried = hurried;
        self.lexer.driver.set_hurried(hurried);
    }

    fn record(&self, examined: &Examined) -> reports::Case {
        let judge =
            Judge { language: self.language, dialect: &self.lexer.dialect, strict: self.strict };
        if let Some(record) = self.cases.record(&judge, &examined.input.source, &examined.verdict) {
            return record;
        }
        let mut record =
            judge.record(expectation(&examined.input, &self.oracle), &examined.verdict);
        record.rulings.clone_from(&examined.input.expected.rulings);
        record
    }

    fn describe(&self, findings: &mut Findings) {
        (findings.lexer, findings.oracle) = (
            self.lexer.under_test.info([self.language]),
            self.oracle.under_test.info([self.language]),
        );
        findings.language = self.language.info.clone();
        if self.strict && self.is_by_grammar() {
            let note =
                "a grammar does not say how to recover, so `--strict` binds only cases and rulings";
            findings.notes.push(note.to_owned());
        }
    }
}
