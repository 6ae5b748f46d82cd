//! Asks a lexer about some known sources, so that `judge::habits` can infer its habits from the replies.
//!
//! The sources depend on the language alone. So `run`, `diff`, `infer` and the trials all come to the same
//! habits, whichever cases they then judge.

use std::ops::ControlFlow;
use std::time::{Duration, Instant};

use crate::base::error::{Error, Result};
use crate::base::wording::quote;
use crate::drivers::profile::Habits;
use crate::drivers::{LexerUnderTest, Limit, Request, is_past};
use crate::judge::habits::{self, Inferred, Known, Sample};
use crate::languages::Suite;
use crate::model::{NoReplyKind, Reply};

/// The inference makes do with what it has after this many crashes, or this many hangs.
const MOST_CRASHES: usize = 30;
const MOST_HANGS: usize = 2;
/// How long it waits for the reply to one of its short sources.
const PATIENCE: Duration = Duration::from_secs(2);

pub struct Learnt {
    /// The habits that are stated for the lexer, together with those that were inferred.
    pub habits: Habits,
    /// The lines of a summary that say what was inferred.
    pub summary: Vec<String>,
    /// How the lexer first died on a case, if it did.
    pub crash: Option<String>,
}

pub fn learn(suite: &Suite, lexer: &LexerUnderTest, finish_by: Option<Instant>) -> Learnt {
    let (stated, language) = (lexer.habits(), &suite.language);
    let (found, crash) = infer(suite, lexer, finish_by).unwrap_or_default();
    let mut inferred = found.habits(language, stated);
    let mut habits = stated.with(&inferred);
    habits.infers &= !found.is_refused;
    habits.countings = habits.countings.but_for(&language.counting);
    inferred.countings = inferred.countings.without(&stated.countings);
    Learnt { habits, summary: habits::summary(&inferred, language), crash }
}

/// What the lexer's replies show, and how it first died. It is an error if it gives no reply at all.
pub fn infer(
    suite: &Suite,
    lexer: &LexerUnderTest,
    finish_by: Option<Instant>,
) -> Result<(Inferred, Option<String>)> {
    let (known, language) = (Known::of(suite), &suite.language);
    let (mut driver, mut replies) = (lexer.driver(), Vec::<(usize, Reply)>::new());
    let (mut crashes, mut hangs, mut fault, mut crash) = (0, 0, None, None);
    let limit = Limit { deadline: finish_by, patience: Some(PATIENCE) };
    let requests =
        Vec::from_iter(known.iter().map(|it| Request { language, source: &it.source, limit }));
    let outcome = driver.ask(&requests, &mut |index, answer| {
        fault = fault.take().or(answer.reply.as_ref().err().map(ToString::to_string));
        match answer.reply {
            Ok(reply) => replies.push((index, reply)),
            Err(why) if why.kind == NoReplyKind::Hang => {
                hangs += if replies.is_empty() { MOST_HANGS } else { 1 }
            }
            Err(why) => {
                crashes += 1;
                if known[index].is_case {
                    crash.get_or_insert_with(|| {
                        format!("on {}, {why}", quote(&known[index].source))
                    });
                }
            }
        }
        match crashes >= MOST_CRASHES || hangs >= MOST_HANGS || is_past(finish_by) {
            true => ControlFlow::Break(()),
            false => ControlFlow::Continue(()),
        }
    });
    let samples = Vec::from_iter(replies.iter().map(|(index, reply)| {
        let Known { source, expected, is_certain, .. } = &known[*index];
        Sample { source, expected, reply, is_certain: *is_certain }
    }));
    match outcome.err().map(|it| it.to_string()).or(fault) {
        Some(cause) if samples.is_empty() => Err(Error::new(cause)),
        _ => Ok((habits::infer(&samples, language, lexer.habits()), crash)),
    }
}
