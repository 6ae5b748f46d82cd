//! Keeps hangs from using up a search.
//!
//! The search waits only a short time for each reply, and shrinks a source that overstays it as if it
//! had hung. Another process then gives the result its whole time-out while the search goes on. If a
//! reply comes after all, the lexer is only slow: the example is dropped, and the search waits in full.

use std::collections::HashSet;
use std::thread::JoinHandle;
use std::time::{Duration, Instant};

use super::Example;
use crate::drivers::{Limit, Stop};
use crate::jobs::search::checks::{Check, Input, Sort};
use crate::model::{Answer, NoReplyKind};

/// How long the search waits for a reply until it has met a hang, or a lexer that is slow.
const FIRST_PATIENCE: Duration = Duration::from_millis(500);
/// The most hangs that are waited out at once. A lexer that has so many is not merely slow.
const MOST_WATCHED: usize = 4;
/// A source of this many bytes or more may be slow just because it is long.
pub const LONG: usize = 1000;

pub struct Hangs {
    /// How long to wait for each reply. `None` is the whole time-out.
    pub patience: Option<Duration>,
    /// The length of the shortest source that was too long to be answered in time.
    pub too_long: Option<usize>,
    watched: Vec<Watched>,
    /// The sources whose shrunk forms were only slow.
    slow: HashSet<Vec<u8>>,
}

struct Watched {
    source: Vec<u8>,
    /// The input that was shrunk to it.
    hit: Input,
    answer: JoinHandle<Result<Answer, Stop>>,
    started: Instant,
}

impl Default for Hangs {
    fn default() -> Self {
        let (too_long, watched, slow) = Default::default();
        Self { patience: Some(FIRST_PATIENCE), too_long, watched, slow }
    }
}

impl Hangs {
    pub fn is_only_slow(&self, source: &[u8]) -> bool {
        self.patience.is_none() && self.slow.contains(source)
    }

    pub fn note_too_long(&mut self, source: &[u8]) {
        self.too_long = Some(source.len().min(self.too_long.unwrap_or(usize::MAX)));
    }

    /// Makes the search wait in full, and gives `input` to be sent again.
    pub fn wait_longer(&mut self, input: Input) -> Input {
        self.patience = None;
        Input::new(input.source, input.origin.repeated())
    }

    /// Starts to wait out `example`, if it is a hang. It was shrunk from `hit`.
    pub fn watch(
        &mut self,
        example: &mut Example,
        hit: Input,
        check: &mut dyn Check<'_>,
        limit: Limit,
    ) -> Result<(), Stop> {
        let (way, source) = (&example.failure().way, example.source().to_vec());
        if way.sort == Sort::HANG && self.watched.len() < MOST_WATCHED {
            let answer =
                check.session(way.is_oracles).ask_in_background(&source, limit.patient())?;
            self.watched.push(Watched { source, hit, answer, started: Instant::now() });
            self.patience = limit.brief().patience;
            example.is_pending = true;
        }
        Ok(())
    }

    /// Takes in the answers that have come, or with `must_wait` all of them. Gives the inputs that are to
    /// be sent again, because they were only slow.
    pub fn settle(&mut self, examples: &mut Vec<Example>, must_wait: bool) -> Vec<Input> {
        let mut again = Vec::new();
        let ended: Vec<_> =
            self.watched.extract_if(.., |it| must_wait || it.answer.is_finished()).collect();
        for Watched { source, hit, answer, started } in ended {
            let answer = answer.join().unwrap_or_else(|panic| std::panic::resume_unwind(panic));
            let Some(index) = examples.iter().position(|it| it.is_pending && it.source() == source)
            else {
                continue;
            };
            let sentence = match answer.map(|it| it.reply) {
                Ok(Err(why)) if why.kind == NoReplyKind::Hang => why.to_string(),
                Err(_) if source.len() < LONG || examples[index].stored.is_some() => format!(
                    "the lexer hung, or is very slow: no reply in {:.1} s, when the search ended",
                    started.elapsed().as_secs_f64().max(0.1)
                ),
                _ => {
                    examples.remove(index);
                    self.slow.insert(hit.source.clone());
                    again.push(self.wait_longer(hit));
                    continue;
                }
            };
            let failure = &mut examples[index].shown.failure;
            let whose = if failure.way.is_oracles { "the oracle is at fault: " } else { "" };
            failure.sentence = format!("{whose}{sentence}");
            examples[index].is_pending = false;
        }
        again
    }
}
