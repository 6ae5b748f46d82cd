//! The checks behind `fuzz`: a lexer is held to the properties of `judge::properties`, must always
//! reply, and must take linear time.
//!
//! This module does the asking. Requests go out in chunks, so that they are pipelined: first the
//! inputs, then the related sources that their checks want, then some of the inputs again.

use std::collections::{BTreeSet, HashMap};
use std::sync::Arc;
use std::time::Instant;

use lexcheck_reports::{self as reports, Findings, Status};

use super::linear::Linear;
use super::{Check, Examined, Failure, Input, Origin, Sort};
use crate::base::error::{Error, Result};
use crate::drivers::profile::Habits;
use crate::drivers::{LexerUnderTest, Limit, Session, Stop, is_past};
use crate::judge::properties::{Properties, Property};
use crate::judge::{Difference, Verdict};
use crate::languages::Language;
use crate::model::source::cut::{Cut, Piece};
use crate::model::{Answer, NoReplyKind, Reply, Token};

/// One input in this many is sent a second time.
const REPEAT_EVERY: usize = 8;
/// A source of more bytes is sent only once, because several replies to it would take too much memory.
const LONGEST_COMPARED: usize = 256 << 10;

pub struct PropertyCheck<'a> {
    session: Session<'a>,
    /// The ordinary sources from which the lexer's habits are inferred.
    samples: Vec<Vec<u8>>,
    without: Vec<Property>,
    takes_bytes: bool,
    /// The checks, fitted to the lexer by [`Check::start`].
    properties: Arc<Properties>,
    /// Whether the lexer has accepted some source, and given it a token.
    lexes_anything: bool,
    was_cut_short: bool,
    linear: Linear,
    /// The related sources that got no reply. They wait here to become inputs.
    unanswered: Vec<Vec<u8>>,
}

impl<'a> PropertyCheck<'a> {
    pub fn new(
        language: &'a Language,
        lexer: &'a LexerUnderTest,
        samples: Vec<Vec<u8>>,
        without: &[Property],
        takes_bytes: bool,
    ) -> Self {
        Self {
            session: Session::new(language, lexer),
            samples,
            without: without.to_vec(),
            takes_bytes,
            properties: Arc::default(),
            lexes_anything: false,
            was_cut_short: false,
            linear: Linear::default(),
            unanswered: Vec::new(),
        }
    }

    /// The habits that it infers, as far as a profile can state them.
    pub fn habits(mut self) -> Result<Habits> {
        self.start(None, Limit::default()).map_err(|it| Error::new(it.to_string()))?;
        match self.lexes_anything {
            true => Ok(self.properties.habits()),
            false => Err(Error::new(
                "the lexer gave no token to any source that was tried; give a --corpus",
            )),
        }
    }

    fn examined(&self, input: Input, answer: Answer, turn: usize) -> Examined {
        let mut verdict =
            Verdict { status: Status::Pass, stderr: answer.stderr, ..Verdict::default() };
        let (mut failures, mut is_valid) = (Vec::new(), false);
        match answer.reply {
            Ok(reply) => {
                (is_valid, verdict.actual) = (self.properties.accepts(&reply), Some(reply))
            }
            Err(why) => {
                let (why, stderr) = (Difference::NoReply(why), verdict.stderr.as_deref());
                // The search must know of a crash to keep clear of it, even if it is not to be reported.
                failures.push(Failure::judged(&why, &input.source, &input.expected, stderr));
            }
        }
        Examined { input, verdict, failures, is_valid, turns: [turn; 2] }
    }

    /// Checks each reply. Some checks also want the reply to a related source, such as the same
    /// source with LF for CRLF. Those sources are collected and sent together, and then those checks
    /// run again. With `afresh`, each of them goes to a process of its own.
    fn judge(&mut self, chunk: &mut [Examined], afresh: bool, limit: Limit) -> Result<(), Stop> {
        let mut related: HashMap<Vec<u8>, Option<Reply>> = HashMap::new();
        let mut open: Vec<_> = chunk.iter_mut().collect();
        while !open.is_empty() {
            let mut wanted = Vec::new();
            open.retain_mut(|Examined { input, verdict, failures, .. }| {
                let (Some(reply), so_far) = (&verdict.actual, wanted.len()) else { return false };
                let violations = self.properties.check(&input.source, reply, &mut |other| {
                    if other.len() <= LONGEST_COMPARED && !related.contains_key(other) {
                        wanted.push(other.to_vec());
                    }
                    related.get(other)?.clone()
                });
                if wanted.len() == so_far {
                    failures.extend(
                        violations.iter().map(|it| Failure::broken(it, &input.source, reply)),
                    );
                }
                wanted.len() > so_far
            });
            for sources in wanted.chunks(if afresh { 1 } else { wanted.len().max(1) }) {
                if afresh {
                    self.session.restart();
                }
                let mut answers = self
                    .session
                    .answers(&Vec::from_iter(sources.iter().map(Vec::as_slice)), limit)?
                    .into_iter();
                for source in sources {
                    let reply = answers.next().map(|it| it.reply);
                    if matches!(reply, Some(Err(_))) {
                        self.unanswered.push(source.clone());
                    }
                    related.insert(source.clone(), reply.and_then(Result::ok));
                }
            }
        }
        Ok(())
    }

    /// Sends some inputs a second time, in reverse order so that each follows another source than it
    /// did before.
    fn repeat(&mut self, chunk: &mut [Examined], limit: Limit) -> Result<(), Stop> {
        let is_due = |it: &&mut Examined| {
            let Input { source, origin, .. } = &it.input;
            it.turns[0].is_multiple_of(REPEAT_EVERY)
                && *origin != Origin::Question
                && source.len() <= LONGEST_COMPARED
        };
        let due: Vec<_> = chunk.iter_mut().rev().filter(is_due).collect();
        let turn = self.session.turn();
        let answers = self
            .session
            .answers(&Vec::from_iter(due.iter().map(|it| &it.input.source[..])), limit)?;
        for (index, (examined, answer)) in due.into_iter().zip(answers).enumerate() {
            examined.turns[1] = turn + index;
            match answer.reply {
                Ok(reply) => compare(&reply, examined),
                Err(_) => self.unanswered.push(examined.input.source.clone()),
            }
        }
        Ok(())
    }
}

/// If `examined` has another reply than `other`, makes that its only failure. A reply that depends on the
/// lexer's state may break any property, and the source is then innocent.
fn compare(other: &Reply, examined: &mut Examined) {
    let Some(reply) = &examined.verdict.actual else { return };
    if let Some(change) = Properties::compare(other, reply) {
        examined.failures = vec![Failure::broken(&change, &examined.input.source, reply)];
    }
}

impl<'a> Check<'a> for PropertyCheck<'a> {
    fn start(&mut self, finish_by: Option<Instant>, limit: Limit) -> Result<Vec<Vec<u8>>, Stop> {
        let (mut outcome, mut limit, mut replies) = (Ok(()), limit, Vec::new());
        let mut crashing = BTreeSet::new();
        let properties =
            Properties::learn(self.session.lexer.habits(), &self.samples, &mut |source| {
                self.was_cut_short |= outcome.is_err() || is_past(finish_by);
                if self.was_cut_short {
                    return None;
                }
                let answer = self
                    .session
                    .answers(&[source], limit)
                    .map_err(|stop| outcome = Err(stop))
                    .ok()?
                    .pop()?;
                match &answer.reply {
                    Ok(reply) => replies.push(reply.clone()),
                    Err(why) => {
                        // A lexer that hangs on one of these sources may hang on many.
                        limit = if why.kind == NoReplyKind::Hang { limit.brief() } else { limit };
                        crashing.insert((source.len(), source.to_vec()));
                    }
                }
                answer.reply.ok()
            });
        self.lexes_anything =
            replies.iter().any(|it| properties.accepts(it) && properties.count_tokens(it) > 0);
        self.properties = Arc::new(properties.without(&self.without));
        if let Err(Stop::GaveUp(_)) = outcome {
            // The sources on which the lexer died must still be reported. A new session gets that far.
            self.session = Session::new(self.session.language, self.session.lexer);
        } else {
            outcome?;
        }
        Ok(crashing.into_iter().map(|(_, source)| source).collect())
    }

    fn fork(&self) -> Box<dyn Check<'a> + 'a> {
        let Session { language, lexer, .. } = self.session;
        let fresh = Self::new(language, lexer, Vec::new(), &self.without, self.takes_bytes);
        Box::new(Self { properties: Arc::clone(&self.properties), ..fresh })
    }

    fn session(&mut self, _: bool) -> &mut Session<'a> {
        &mut self.session
    }

    fn run(
        &mut self,
        inputs: &mut Vec<Input>,
        results: &mut Vec<Examined>,
        limit: Limit,
    ) -> Result<(), Stop> {
        let turn = self.session.turn();
        if let Some(failure) = self.linear.failure(&inputs[0].source) {
            let examined = self.examined(inputs.remove(0), Ok(Reply::unstated()).into(), turn);
            results.push(Examined { failures: vec![failure.clone()], ..examined });
            return Ok(());
        }
        let sources = inputs.iter().map(|it| &it.source[..]);
        let sources: Vec<_> = sources.take_while(|it| self.linear.failure(it).is_none()).collect();
        let answers = self.session.answers(&sources, limit)?;
        let answered = inputs.drain(..answers.len()).zip(answers).enumerate();
        let mut chunk: Vec<_> = answered
            .map(|(index, (input, answer))| self.examined(input, answer, turn + index))
            .collect();
        self.lexes_anything =
            self.lexes_anything || chunk.iter().any(|it| it.is_valid && self.count_tokens(it) > 0);
        self.judge(&mut chunk, false, limit)?;
        if self.properties.applies(Property::Repeatable)
            && chunk.iter().all(|it| it.verdict.actual.is_some())
        {
            self.repeat(&mut chunk, limit)?;
        }
        results.append(&mut chunk);
        Ok(())
    }

    fn explore(
        &mut self,
        texts: &[&[u8]],
        finish_by: Option<Instant>,
        limit: Limit,
    ) -> Result<Vec<Vec<u8>>, Stop> {
        let mut sources = std::mem::take(&mut self.unanswered);
        if self.properties.applies(Property::Linear) {
            sources.extend(self.linear.explore(&mut self.session, texts, finish_by, limit)?);
        }
        Ok(sources)
    }

    fn revisit(&mut self, source: &[u8], limit: Limit) -> Result<(), Stop> {
        match self.properties.applies(Property::Linear) {
            true => self.linear.revisit(&mut self.session, source, limit.patient()),
            false => Ok(()),
        }
    }

    fn examine_afresh(
        &mut self,
        before: &[Vec<u8>],
        source: &[u8],
        limit: Limit,
    ) -> Result<Option<Examined>, Stop> {
        if self.linear.failure(source).is_some()
            || str::from_utf8(source).is_err() && !self.takes_bytes
        {
            return self.examine(source, limit);
        }
        let ask_after = |session: &mut Session<'_>, before| {
            session.start_with(before, limit)?;
            session.answers(&[source], limit)?.pop().ok_or(Stop::Interrupted)
        };
        let is_compared = !before.is_empty() && self.properties.applies(Property::Repeatable);
        let alone = if is_compared { ask_after(&mut self.session, &[])?.reply.ok() } else { None };
        let answer = ask_after(&mut self.session, before)?;
        let mut examined =
            [self.examined(Input::question(source.to_vec()), answer, self.session.turn() - 1)];
        self.judge(&mut examined, true, limit)?;
        let [mut examined] = examined;
        alone.inspect(|alone| compare(alone, &mut examined));
        Ok(Some(examined))
    }

    fn cut(&self, Examined { input, verdict, failures, .. }: &Examined) -> Cut {
        let Some(reply) = &verdict.actual else { return input.cut() };
        let is_misplaced =
            failures.iter().any(|it| matches!(it.way.sort, Sort::Rule("spans" | "lossless", _)));
        let spans = match is_misplaced {
            true => self.properties.locate_by_text(&input.source, reply),
            false => self.properties.locate(&input.source, reply),
        };
        let piece = |(span, token): (Option<_>, &Token)| {
            Some(Piece { kind: token.kind.clone(), span: span? })
        };
        let known: Vec<_> = spans.into_iter().zip(&reply.tokens).filter_map(piece).collect();
        if known.len() * 2 < reply.tokens.len() {
            input.cut()
        } else {
            Cut::new(&input.source, known)
        }
    }

    fn count_tokens(&self, examined: &Examined) -> usize {
        examined.verdict.actual.as_ref().map_or(0, |it| self.properties.count_tokens(it))
    }

    fn takes_bytes(&self) -> bool {
        self.takes_bytes
    }

    fn excuses(&self, property: Property) -> bool {
        self.without.contains(&property)
    }

    fn blind_spot(
        &mut self,
        signature: &str,
        _: &Examined,
        _: Limit,
    ) -> Result<Option<String>, Stop> {
        let Some(property) = Property::named_in(signature) else {
            return Ok(Some("it was found by `diff`".to_owned()));
        };
        Ok(match self.properties.obstacle(property) {
            Some(reason) => {
                Some(format!("`{}` was not applied, because {reason}", property.name()))
            }
            None if self.lexes_anything => None,
            None => Some(
                "the lexer rejects every source that was tried, or gives it no tokens".to_owned(),
            ),
        })
    }

    fn record(&self, examined: &Examined, failure: &Failure) -> reports::Case {
        self.properties.record(&examined.input.source, &examined.verdict, failure.at.unwrap_or(0))
    }

    fn describe(&self, findings: &mut Findings) {
        if findings.lexer != reports::Lexer::default() {
            // The first worker has said it all.
            return;
        }
        findings.lexer = self.session.lexer.info([self.session.language]);
        findings.language = self.session.language.info.clone();
        findings.samples =
            self.samples.iter().map(|it| String::from_utf8_lossy(it).into_owned()).collect();
        if !self.session.lexer.shares_a_process() {
            findings.extension = Some(self.session.language.extension.clone());
        }
        let notes = &mut findings.notes;
        notes.extend(self.properties.inferred().iter().map(|it| format!("inferred {it}")));
        if self.was_cut_short {
            notes.push("the inference was cut short, so less could be checked".to_owned());
        }
        if !self.lexes_anything {
            // The checks have had nothing to work on.
            return;
        }
        let mut applied = Vec::new();
        for &(name, property) in Property::NAMES {
            let extent =
                if property == Property::Linear { self.linear.extent() } else { Ok(String::new()) };
            match self.properties.obstacle(property).map_or(extent, Err) {
                Ok(extent) => applied.push(format!("{name}{extent}")),
                Err(reason) => notes.push(format!("not applied: `{name}`, because {reason}")),
            }
        }
        notes.push(format!(
            "applied: {}",
            if applied.is_empty() { "nothing".to_owned() } else { applied.join(", ") }
        ));
    }
}
