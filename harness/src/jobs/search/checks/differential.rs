//! The check behind `diff`: a lexer must agree with an oracle, by the same rules as in `run`.
//!
//! An oracle that is another lexer is believed as far as it speaks. What it leaves unsaid is not
//! compared, so a lexer that is compared with itself has no finding. If the oracle crashes, hangs or
//! contradicts itself, that is a finding against the oracle.

use std::collections::HashMap;
use std::ops::ControlFlow;
use std::sync::Arc;
use std::time::Instant;

use lexcheck_reports::{self as reports, Aspect, Findings, Status};

use super::binding::{self, BindingCases};
use super::{Check, Examined, Failure, Input, Sort};
use crate::base::wording::quote;
use crate::drivers::profile::Habits;
use crate::drivers::{LexerUnderTest, Limit, Session, Stop, is_past};
use crate::jobs::habits;
use crate::judge::habits::missing_names;
use crate::judge::properties::Property;
use crate::judge::unicode_tables::Tables;
use crate::judge::{Authority, Class, Difference, Expectation, Judge, Verdict};
use crate::languages::{Case, Language, Suite};
use crate::model::Reply;

/// One of the two lexers.
struct Side<'a> {
    session: Session<'a>,
    /// Its habits, which also drop whatever the other side's drop from both answers.
    habits: Habits,
}

pub struct Differential<'a> {
    suite: &'a Suite,
    strict: bool,
    oracle: Side<'a>,
    lexer: Side<'a>,
    cases: Arc<BindingCases<'a>>,
    /// For the source of a case: the case that the lexer's last answer to it failed.
    failed_cases: HashMap<Vec<u8>, &'a Case>,
    /// What is known of the lexer's version of Unicode, if the oracle is a grammar that depends on it.
    tables: Option<Arc<Tables<'a>>>,
    /// The shortest source on which the lexer differs only for characters that are unassigned here.
    beyond_our_tables: Option<Vec<u8>>,
    /// What was inferred of the lexer, and how many of its replies had an unmapped name.
    notes: Vec<String>,
    unmapped: usize,
}

impl<'a> Differential<'a> {
    /// The source of each of the `binding` cases is judged by that case too.
    pub fn new(
        suite: &'a Suite,
        binding: &'a [Case],
        [oracle, lexer]: [&'a LexerUnderTest; 2],
        strict: bool,
    ) -> Self {
        let side = |under_test: &'a LexerUnderTest, other: &Habits| {
            let mut habits = under_test.habits().clone();
            // The reference's tokens are dropped only when they are compared, so that this is noted.
            if !under_test.is_reference() {
                habits.drop_both.extend_from_slice(&other.drop_both);
                habits.drop_inserted = habits.drop_inserted.max(other.drop_inserted);
                habits.infers &= oracle.is_reference();
            }
            Side { session: Session::new(&suite.language, under_test), habits }
        };
        let (oracle, lexer) = (side(oracle, lexer.habits()), side(lexer, oracle.habits()));
        let (cases, failed_cases) = (Arc::new(BindingCases::new(binding)), HashMap::new());
        let (tables, beyond_our_tables, notes, unmapped) = Default::default();
        Self {
            suite,
            strict,
            oracle,
            lexer,
            cases,
            failed_cases,
            tables,
            beyond_our_tables,
            notes,
            unmapped,
        }
    }

    fn language(&self) -> &'a Language {
        &self.suite.language
    }

    fn is_by_grammar(&self) -> bool {
        self.oracle.session.lexer.grammar(self.language()).is_some()
    }

    /// The oracle's answer to each source.
    fn ask_oracle(
        &mut self,
        sources: &[&[u8]],
        limit: Limit,
    ) -> Result<Vec<Result<Reply, Difference>>, Stop> {
        let language = self.language();
        let Side { session, habits } = &mut self.oracle;
        let judge = Judge { language, habits, strict: self.strict };
        let own_oracle = if session.lexer.is_reference() { language.oracle.as_ref() } else { None };
        let mut answers: Vec<Result<Reply, Difference>> = Vec::with_capacity(sources.len());
        while answers.len() < sources.len() {
            let open = &sources[answers.len()..];
            let outcome = session.ask(open, limit, |index, answer| {
                let mut answer = judge.as_oracle(open[index], answer);
                if let (Some(oracle), Ok(reply)) = (own_oracle, &mut answer) {
                    oracle.loosen(open[index], reply);
                }
                answers.push(answer);
                ControlFlow::Continue(())
            });
            outcome.map_err(|stop| match stop {
                Stop::GaveUp(reason) => Stop::GaveUp(format!("the oracle failed: {reason}")),
                other => other,
            })?;
        }
        Ok(answers)
    }

    /// An oracle that gives no tokens with an error does not say how early the error may be put. So it
    /// is asked about the text before its error: a token there with a gap after it is a good one.
    fn find_good_text(&mut self, inputs: &mut [Input], limit: Limit) -> Result<(), Stop> {
        let tokenless = inputs.iter_mut().filter(|input| input.expected.stated_tokens().is_none());
        let (prefixes, errors): (Vec<_>, Vec<_>) = tokenless
            .filter_map(|Input { source, expected, .. }| {
                let error = expected.diagnostics.iter_mut().find(|it| !it.warning)?;
                let prefix = &source[..error.start?];
                prefix.iter().any(u8::is_ascii_whitespace).then_some((prefix, error))
            })
            .unzip();
        let answers = self.ask_oracle(&prefixes, limit)?;
        for ((prefix, error), answer) in prefixes.iter().zip(errors).zip(answers) {
            let tokens = answer.ok().filter(Reply::is_valid).unwrap_or_default().tokens;
            let is_before_a_gap =
                |&end: &usize| prefix.get(end).is_some_and(u8::is_ascii_whitespace);
            error.not_before = tokens.iter().filter_map(|token| token.end).rfind(is_before_a_gap);
        }
        Ok(())
    }

    /// Whether the lexer gets `source` right. `None` if it gives no reply.
    fn passes(&mut self, source: &[u8], limit: Limit) -> Result<Option<bool>, Stop> {
        let examined = self.examine(source, limit)?;
        Ok(examined.filter(|it| it.verdict.actual.is_some()).map(|it| it.has_passed()))
    }

    /// Takes the blame off a wrong reply if the lexer's Unicode tables alone explain it.
    fn allow_for_tables(&mut self, examined: &mut Examined, limit: Limit) -> Result<(), Stop> {
        let (Some(tables), source) = (self.tables.clone(), &examined.input.source) else {
            return Ok(());
        };
        let Some(twin) = tables.twin(source) else { return Ok(()) };
        if self.passes(&twin, limit)? == Some(true) {
            let at = examined.failures.first().and_then(|it| it.at);
            examined.failures = Vec::from_iter(tables.failure(at));
            (examined.verdict.status, examined.verdict.differences) = (Status::Pass, Vec::new());
            if self.beyond_our_tables.as_ref().is_none_or(|it| source.len() < it.len()) {
                self.beyond_our_tables = Some(source.clone());
            }
        }
        Ok(())
    }

    /// Whether the lexer gives tokens to one of a few valid sources, or the language has none to try.
    fn lexes_anything(&mut self, limit: Limit) -> Result<bool, Stop> {
        let (suite, mut has_tried) = (self.suite, false);
        let cases = suite
            .cases
            .iter()
            .filter(|it| it.source.len() <= 200)
            .map(|it| it.source.bytes().into_owned());
        let programs = suite.language.generator.iter().flat_map(|it| it.programs().take(16));
        for source in programs.chain(cases).take(100) {
            let Some(Examined { input, verdict, is_valid: true, .. }) =
                self.examine(&source, limit)?
            else {
                continue;
            };
            has_tried |= !input.expected.tokens.is_empty();
            if verdict.actual.is_some_and(|it| it.is_valid() && !it.tokens.is_empty()) {
                return Ok(true);
            }
        }
        Ok(!has_tried)
    }

    fn examined(&self, input: Input, verdict: Verdict, turn: usize) -> Examined {
        let failure = |difference| {
            let mut failure = Failure::judged(
                difference,
                &input.source,
                &input.expected,
                verdict.stderr.as_deref(),
            );
            failure.on_ruling = verdict.status == Status::Differs;
            // Such a failure cannot shrink: the ruling excuses every source but that of its case.
            if !failure.way.sort.is_no_reply() {
                let cause = |it| format!("{it} {:?} {}", failure.way.sort, failure.detail);
                failure.causes.extend(input.expected.rulings.iter().map(cause));
            }
            failure
        };
        let failures = verdict.differences.iter().map(failure).collect();
        let is_valid = input.expected.is_valid() && input.oracle_flaw.is_none();
        Examined { input, verdict, failures, is_valid, turns: [turn; 2] }
    }
}

fn expectation<'e>(input: &'e Input, oracle: &'e Side<'_>) -> Expectation<'e> {
    let is_reference = oracle.session.lexer.is_reference();
    let authority =
        if is_reference { Authority::Reference } else { Authority::Lexer(&oracle.habits) };
    Expectation::of_oracle(&input.source, &input.expected, authority)
}

impl<'a> Check<'a> for Differential<'a> {
    fn start(&mut self, finish_by: Option<Instant>, limit: Limit) -> Result<Vec<Vec<u8>>, Stop> {
        if self.lexer.habits.infers {
            let learnt = habits::learn(self.suite, self.lexer.session.lexer, finish_by);
            (self.lexer.habits, self.notes) = (learnt.habits, learnt.summary);
        }
        let grammar = self.oracle.session.lexer.grammar(self.language());
        let Some(grammar) = grammar.filter(|it| it.uses_unicode_tables()) else {
            return Ok(Vec::new());
        };
        let mut passes = |source: &[u8]| {
            if is_past(finish_by) { Ok(None) } else { self.passes(source, limit.patient()) }
        };
        self.tables = Tables::probe(grammar, &mut passes)?.map(Arc::new);
        self.lexer.session.restart();
        Ok(self.tables.iter().filter_map(|it| it.witness()).collect())
    }

    fn fork(&self) -> Box<dyn Check<'a> + 'a> {
        let lexers = [self.oracle.session.lexer, self.lexer.session.lexer];
        let (cases, tables) = (Arc::clone(&self.cases), self.tables.clone());
        let mut fork = Self { cases, tables, ..Self::new(self.suite, &[], lexers, self.strict) };
        fork.lexer.habits.clone_from(&self.lexer.habits);
        Box::new(fork)
    }

    fn session(&mut self, of_oracle: bool) -> &mut Session<'a> {
        if of_oracle { &mut self.oracle.session } else { &mut self.lexer.session }
    }

    fn adapt(&self, source: &mut Vec<u8>) {
        let older = self.tables.as_ref().filter(|it| it.are_older());
        if let Some(twin) = older.and_then(|it| it.twin(source)) {
            *source = twin;
        }
    }

    fn prepare(&mut self, inputs: &mut [Input], limit: Limit) -> Result<(), Stop> {
        let answers =
            self.ask_oracle(&Vec::from_iter(inputs.iter().map(|it| &it.source[..])), limit)?;
        for (input, answer) in inputs.iter_mut().zip(answers) {
            match (answer, self.oracle.session.lexer.profile()) {
                (Ok(expected), _) => input.expected = expected,
                (Err(flaw), Some(profile)) if flaw.class() == Class::Unmapped => {
                    let cause = flaw.describe(&input.source);
                    return Err(profile
                        .error(format!("{cause}; `run` with this profile suggests a map"))
                        .into());
                }
                (Err(flaw), _) => input.oracle_flaw = Some(Box::new(flaw)),
            }
        }
        self.find_good_text(inputs, limit)
    }

    fn run(
        &mut self,
        inputs: &mut Vec<Input>,
        results: &mut Vec<Examined>,
        limit: Limit,
    ) -> Result<(), Stop> {
        let turn = self.lexer.session.turn();
        if let Some(flaw) = inputs[0].oracle_flaw.clone() {
            let verdict = Verdict {
                status: Status::Fail,
                differences: vec![Difference::Oracle(flaw)],
                ..Verdict::default()
            };
            results.push(self.examined(inputs.remove(0), verdict, turn));
            return Ok(());
        }
        let sources: Vec<_> = inputs
            .iter()
            .take_while(|it| it.oracle_flaw.is_none())
            .map(|it| &it.source[..])
            .collect();
        let judge =
            Judge { language: self.language(), habits: &self.lexer.habits, strict: self.strict };
        // A grammar says nothing of recovery or of exact spans, so only cases can bind a lexer to those.
        let by_oracle = Judge { strict: self.strict && !self.is_by_grammar(), ..judge };
        let mut verdicts = Vec::with_capacity(sources.len());
        let outcome = self.lexer.session.ask(&sources, limit, |index, answer| {
            let input = &inputs[index];
            if let Some((case, verdict)) = self.cases.failure(&judge, &input.source, &answer) {
                self.failed_cases.insert(input.source.clone(), case);
                verdicts.push(verdict);
            } else {
                self.failed_cases.remove(&input.source);
                let mut verdict = by_oracle.verdict(expectation(input, &self.oracle), answer);
                if let (Status::Pass, Some(actual)) = (verdict.status, &mut verdict.actual)
                    && !input.expected.omits_tokens
                {
                    // Two tokens are all the evidence needed. Freeing the rest at once is much faster.
                    actual.tokens = actual.tokens.drain(..).take(2).collect();
                }
                verdicts.push(verdict);
            }
            ControlFlow::Continue(())
        });
        for (index, (input, verdict)) in inputs.drain(..verdicts.len()).zip(verdicts).enumerate() {
            let mut examined = self.examined(input, verdict, turn + index);
            if examined.verdict.status == Status::Fail && examined.verdict.actual.is_some() {
                self.allow_for_tables(&mut examined, limit)?;
            }
            self.unmapped += usize::from(
                examined.failures.iter().any(|it| it.way.sort == Sort::Judged(Class::Unmapped)),
            );
            results.push(examined);
        }
        outcome
    }

    fn examine_afresh(
        &mut self,
        before: &[Vec<u8>],
        source: &[u8],
        limit: Limit,
    ) -> Result<Option<Examined>, Stop> {
        self.oracle.session.start_with(before, limit)?;
        self.lexer.session.start_with(before, limit)?;
        self.examine(source, limit)
    }

    fn takes_bytes(&self) -> bool {
        self.oracle.session.lexer.takes_bytes() && self.lexer.session.lexer.takes_bytes()
    }

    fn blind_spot(
        &mut self,
        signature: &str,
        examined: &Examined,
        limit: Limit,
    ) -> Result<Option<String>, Stop> {
        if Property::named_in(signature).is_some_and(|it| it != Property::Survives) {
            return Ok(Some("it was found by `fuzz`".to_owned()));
        }
        let needed = match signature.split(':').next() {
            Some("kind" | "tokens") => Some(Aspect::Kinds),
            Some("span") if examined.is_valid => Some(Aspect::Spans),
            Some("span") => Some(Aspect::ErrorPlaces),
            Some("position") => Some(Aspect::Positions),
            Some("value") => Some(Aspect::Values),
            Some("code") => Some(Aspect::Codes),
            Some("docs") => Some(Aspect::Docs),
            _ => None,
        };
        let mut compared = reports::Case::default();
        examined.verdict.aspects.record_in(&mut compared);
        if let Some(aspect) =
            needed.filter(|it| compared.unreported.contains(it) && !compared.checked.contains(it))
        {
            return Ok(Some(format!(
                "the reply to {} has no {aspect}",
                quote(&examined.input.source)
            )));
        }
        let reason = "the lexer gives no tokens to valid sources";
        Ok(if self.lexes_anything(limit)? { None } else { Some(reason.to_owned()) })
    }

    fn record(&self, examined: &Examined, failure: &Failure) -> reports::Case {
        let Examined { input, verdict, .. } = examined;
        let judge =
            Judge { language: self.language(), habits: &self.lexer.habits, strict: self.strict };
        if let (Sort::Judged(_), Some(case)) =
            (failure.way.sort, self.failed_cases.get(&input.source))
        {
            return binding::record(&judge, case, &input.source, verdict);
        }
        let mut record = judge.record(expectation(input, &self.oracle), verdict);
        record.rulings.clone_from(&input.expected.rulings);
        record
    }

    fn describe(&self, findings: &mut Findings) {
        findings.lexer = self.lexer.session.lexer.info([self.language()]);
        findings.oracle = self.oracle.session.lexer.info([self.language()]);
        findings.language = self.language().info.clone();
        findings.notes.extend_from_slice(&self.notes);
        if self.unmapped > 0 && findings.notes.iter().all(|it| !it.contains("unmapped name")) {
            let (inferred, _) =
                habits::infer(self.suite, self.lexer.session.lexer, None).unwrap_or_default();
            findings.notes.extend(missing_names(&inferred, self.unmapped, self.language()));
        }
        if self.strict && self.is_by_grammar() {
            let note =
                "a grammar does not say how to recover, so `--strict` binds only cases and rulings";
            findings.notes.push(note.to_owned());
        }
        let beyond = self.tables.as_ref().zip(self.beyond_our_tables.as_ref());
        findings.notes.extend(beyond.and_then(|(tables, source)| tables.note(source)));
    }
}
