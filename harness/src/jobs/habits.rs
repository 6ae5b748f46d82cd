//! Asks a lexer about some known sources, so that `judge::habits` can infer its habits from the replies.
//!
//! The sources depend on the language alone. So `run`, `diff`, `infer` and the trials all come to the same
//! habits, whichever cases they then judge.

use std::ops::ControlFlow;
use std::time::{Duration, Instant};

use crate::base::error::{Error, Result};
use crate::base::wording::quote;
use crate::drivers::profile::Habits;
use crate::drivers::{LexerUnderTest, Limit, Session, is_past};
use crate::judge::habits::{self, Inferred, Known, Sample};
use crate::languages::Suite;
use crate::model::{NoReplyKind, Reply};

/// The inference makes do with what it has after this many crashes, or this many hangs.
const MOST_CRASHES: usize = 30;
const MOST_HANGS: usize = 4;
/// How long it waits for the reply to one of its short sources.
const PATIENCE: Duration = Duration::from_secs(1);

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
    let mut summary = habits::summary(&inferred, language);
    if found.is_cut_short && !summary.is_empty() {
        summary.push(
            "the inference was cut short, so any name that it did not meet passes".to_owned(),
        );
    }
    Learnt { habits, summary, crash }
}

/// What the lexer's replies show, and how it first died. It is an error if it gives no reply at all.
pub fn infer(
    suite: &Suite,
    lexer: &LexerUnderTest,
    finish_by: Option<Instant>,
) -> Result<(Inferred, Option<String>)> {
    let (known, language) = (Known::of(suite), &suite.language);
    let (mut session, mut replies) = (Session::new(language, lexer), Vec::<(usize, Reply)>::new());
    let (mut crashes, mut hangs, mut fault, mut crash) = (0, 0, None, None);
    let (mut limit, mut left) =
        (Limit { deadline: finish_by, patience: Some(PATIENCE) }, Vec::from_iter(0..known.len()));
    while !left.is_empty() && crashes < MOST_CRASHES && hangs < MOST_HANGS && !is_past(finish_by) {
        let sources = Vec::from_iter(left.iter().map(|&it| &known[it].source[..]));
        let (mut answered, mut death) = (0, None);
        let outcome = session.ask(&sources, limit, |place, answer| {
            answered += 1;
            match answer.reply {
                Ok(reply) => replies.push((left[place], reply)),
                Err(why) => death = Some((&known[left[place]], why)),
            }
            ControlFlow::Continue(())
        });
        left.drain(..answered);
        let (Ok(()), Some((deadly, why))) = (&outcome, death) else {
            fault = outcome.err().map(|it| it.to_string()).or(fault);
            break;
        };
        // Short sources come first, so the characters that are new in this one are the likely cause.
        let is_new = |byte: &&u8| replies.iter().all(|it| !known[it.0].source.contains(byte));
        let suspects = Vec::from_iter(deadly.source.iter().filter(is_new));
        left.retain(|&it| {
            suspects.is_empty() || !suspects.iter().all(|byte| known[it].source.contains(byte))
        });
        fault.get_or_insert_with(|| why.to_string());
        if why.kind == NoReplyKind::Hang {
            (hangs, limit) =
                (hangs + if replies.is_empty() { MOST_HANGS / 2 } else { 1 }, limit.brief());
        } else {
            crashes += 1;
            if deadly.is_case {
                crash.get_or_insert_with(|| format!("on {}, {why}", quote(&deadly.source)));
            }
        }
    }
    let samples = Vec::from_iter(replies.iter().map(|(index, reply)| {
        let Known { source, expected, is_certain, .. } = &known[*index];
        Sample { source, expected, reply, is_certain: *is_certain }
    }));
    if let (Some(cause), []) = (fault, &samples[..]) {
        return Err(Error::new(cause));
    }
    let mut inferred = habits::infer(&samples, language, lexer.habits());
    inferred.is_cut_short = replies.len() + crashes + hangs < known.len();
    Ok((inferred, crash))
}
