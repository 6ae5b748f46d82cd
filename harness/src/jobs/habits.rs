//! Asks a lexer about some known sources, so that `judge::habits` can infer its habits from the replies.
//!
//! The sources depend on the language alone. So `run`, `diff`, `infer` and the trials all come to the same
//! habits, whichever cases they then judge.

use std::ops::ControlFlow;
use std::time::{Duration, Instant};

use crate::base::error::Error;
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

/// The habits that are stated for `lexer` together with those that are to be inferred, and the lines of
/// a summary that say what was inferred. A lexer that fails is left for the run itself to report.
pub fn habits(
    suite: &Suite,
    lexer: &LexerUnderTest,
    finish_by: Option<Instant>,
) -> (Habits, Vec<String>) {
    let (stated, language) = (lexer.habits(), &suite.language);
    if !stated.infers {
        return (stated.clone(), Vec::new());
    }
    let mut inferred = infer(suite, lexer, finish_by).0.habits(language, stated);
    let all = stated.with(&inferred);
    inferred.countings = inferred.countings.without(&stated.countings);
    (all, habits::summary(&inferred, language))
}

/// What can be learnt from the replies that the lexer gives, and an error if it gives none.
pub fn infer(
    suite: &Suite,
    lexer: &LexerUnderTest,
    finish_by: Option<Instant>,
) -> (Inferred, Option<Error>) {
    let (known, language) = (Known::of(suite), &suite.language);
    let (mut driver, mut replies) = (lexer.driver(), Vec::<(usize, Reply)>::new());
    let (mut crashes, mut hangs, mut first_fault) = (0, 0, None);
    let limit = Limit { deadline: finish_by, patience: Some(PATIENCE) };
    let requests =
        Vec::from_iter(known.iter().map(|it| Request { language, source: &it.source, limit }));
    let outcome = driver.ask(&requests, &mut |index, answer| {
        first_fault = first_fault.take().or(answer.reply.as_ref().err().map(ToString::to_string));
        match answer.reply {
            Ok(reply) => replies.push((index, reply)),
            Err(why) if why.kind == NoReplyKind::Hang => {
                hangs += if replies.is_empty() { MOST_HANGS } else { 1 }
            }
            Err(_) => crashes += 1,
        }
        match crashes >= MOST_CRASHES || hangs >= MOST_HANGS || is_past(finish_by) {
            true => ControlFlow::Break(()),
            false => ControlFlow::Continue(()),
        }
    });
    let samples = Vec::from_iter(replies.iter().map(|(index, reply)| {
        let Known { source, expected, is_certain } = &known[*index];
        Sample { source, expected, reply, is_certain: *is_certain }
    }));
    let fault = outcome.err().map(|it| it.to_string()).or(first_fault).map(Error::new);
    (
        habits::infer(&samples, language, lexer.habits()),
        if samples.is_empty() { fault } else { None },
    )
}
