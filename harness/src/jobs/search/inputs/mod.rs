//! Where a search gets the sources that it tries. Each file here is one source of inputs.
//!
//! The suite's cases and the user's files are tried whole, and so are the inputs that cover the
//! language's grammar, if it has one. Then come the inputs that each get one turn, such as pairs of
//! kinds, among generated programs and mutations of what the `pool` has kept.
//!
//! The same seed and the same replies give the same sources, so that a search can be repeated.

mod corpus;
mod covering;
mod excerpts;
mod long;
mod mutate;
mod pairs;
mod pool;
mod programs;
mod variants;
mod words;

use std::collections::VecDeque;
use std::time::Instant;

use fastrand::Rng;

pub use self::corpus::Corpus;
use self::covering::Covering;
use self::excerpts::Excerpts;
use self::long::Long;
use self::mutate::Mutator;
use self::pairs::Pairs;
pub use self::pool::{Kept, Pool};
use self::programs::{Programs, programs};
use self::variants::Variants;
use self::words::Words;
use super::checks::{Check, Examined, Input, Origin};
use crate::base::{error::Result, wording::count};
use crate::languages::Suite;
use crate::model::LARGE_SOURCE;
use crate::model::source::cut::SKIPPED;

/// A batch ends once it has this many bytes, since the replies to it are held in memory together.
const BATCH_BYTES: usize = 256 << 10;
/// The longest case that is sent when there is no oracle. Length is then for `linear` to try.
const LONGEST_PLAIN_CASE: usize = 4096;

pub struct Inputs {
    pub pool: Pool,
    rng: Rng,
    /// Whether the lexer is compared with an oracle, which gives valid and long sources more worth.
    has_oracle: bool,
    takes_bytes: bool,
    cases: VecDeque<Vec<u8>>,
    corpus: Corpus,
    covering: Option<Covering>,
    programs: Option<Programs>,
    excerpts: Excerpts,
    pairs: Pairs,
    variants: Variants,
    words: Words,
    long: Long,
    made: usize,
}

impl Inputs {
    /// The inputs that cover a grammar are made at once, until `finish_by` at the latest.
    pub fn new(
        suite: &Suite,
        corpus: Corpus,
        seed: u64,
        has_oracle: bool,
        takes_bytes: bool,
        finish_by: Option<Instant>,
    ) -> Result<Self> {
        let (grammar, longest) = (
            suite.language.grammar.as_ref(),
            if has_oracle { LARGE_SOURCE } else { LONGEST_PLAIN_CASE },
        );
        let cases = suite
            .cases
            .iter()
            .filter(|it| it.source.len() <= longest)
            .map(|it| it.source.bytes().into_owned());
        Ok(Self {
            pool: Pool::default(),
            rng: Rng::with_seed(seed),
            has_oracle,
            // A grammar does not say what becomes of a source that is not UTF-8.
            takes_bytes: takes_bytes && !(has_oracle && grammar.is_some()),
            cases: cases.filter(|it| takes_bytes || str::from_utf8(it).is_ok()).collect(),
            corpus,
            covering: grammar.map(|it| Covering::new(it, finish_by)),
            programs: suite.language.generator.clone().map(|it| programs(it, seed)).transpose()?,
            excerpts: Excerpts::default(),
            pairs: Pairs::default(),
            variants: Variants::default(),
            words: Words::default(),
            long: Long::FIRST,
            made: 0,
        })
    }

    /// The next batch, of about `size` sources. No more than `most` of them count as inputs, which the
    /// cases for an oracle do not. With `wants_valid`, too few of the inputs so far have been valid.
    pub fn batch(&mut self, size: usize, most: usize, wants_valid: bool) -> Vec<Input> {
        let (origin, cases) =
            if self.has_oracle { (Origin::Case, size) } else { (Origin::Made, most.min(size / 4)) };
        let (mut batch, mut bytes) = (Vec::new(), 0);
        let mut add = |batch: &mut Vec<Input>, source: Vec<u8>, origin| {
            bytes += source.len();
            batch.push(Input::new(source, origin));
            bytes < BATCH_BYTES
        };
        let mut has_room = true;
        while has_room
            && batch.len() < cases
            && let Some(source) = self.cases.pop_front()
        {
            has_room = add(&mut batch, source, origin);
        }
        // The cases matter most, so the other inputs hold back until those are done.
        let end = if origin == Origin::Case && !batch.is_empty() {
            batch.len() + most.min(size / 4)
        } else {
            most.min(size)
        };
        let has_files = self.corpus.left() > 0;
        while has_room
            && batch.len() < end
            && let Some(source) = self.corpus.next(self.takes_bytes)
        {
            has_room = add(&mut batch, source, Origin::File);
        }
        // What is made next should build on the files.
        if has_files && !batch.is_empty() {
            return batch;
        }
        let covering =
            self.covering.as_mut().map(|it| it.take(end - batch.len())).unwrap_or_default();
        covering.into_iter().for_each(|source| has_room = add(&mut batch, source, Origin::Made));
        while has_room && batch.len() < end {
            let (source, origin) = self.make(wants_valid && self.has_oracle);
            has_room = add(&mut batch, source, origin);
        }
        batch
    }

    fn make(&mut self, wants_valid: bool) -> (Vec<u8>, Origin) {
        self.made += 1;
        // With no generator and no cases, even the likely ones can stay invalid, so some turns are kept.
        let source = if wants_valid && !self.made.is_multiple_of(4) {
            self.program()
        } else if self.has_oracle
            && let Some(source) = self.long.next(self.made, &self.pool, &mut self.rng)
        {
            return (self.as_sendable(source), Origin::Long);
        } else {
            self.untried().unwrap_or_else(|| self.random())
        };
        (self.as_sendable(source), Origin::Made)
    }

    fn as_sendable(&self, source: Vec<u8>) -> Vec<u8> {
        match self.takes_bytes || str::from_utf8(&source).is_ok() {
            true => source,
            false => source.utf8_chunks().flat_map(|it| it.valid().bytes()).collect(),
        }
    }

    /// In most turns, a source that has not had its one turn yet.
    fn untried(&mut self) -> Option<Vec<u8>> {
        let Self { pool, rng, excerpts, pairs, variants, words, .. } = self;
        match rng.u8(..8) {
            0 | 1 => excerpts.next(rng).or_else(|| pairs.next(pool, rng)),
            2 => excerpts.next(rng).or_else(|| words.next(pool, rng)),
            3..=5 => variants
                .of_token(pool)
                .or_else(|| words.next(pool, rng))
                .or_else(|| excerpts.next(rng)),
            6 => variants.with_crlf(pool).or_else(|| variants.in_company(pool)),
            _ => None,
        }
    }

    fn random(&mut self) -> Vec<u8> {
        let (turn, mut mutator) =
            (self.rng.u8(..20), Mutator { rng: &mut self.rng, pool: &self.pool });
        let mut source = match turn {
            0 => return pairs::any(&self.pool, &mut self.rng).unwrap_or_default(),
            1 | 2 => mutator.spell().into_bytes(),
            3 => return self.program(),
            4..14 if self.has_oracle && self.programs.is_some() => return self.program(),
            _ => mutator.mutate().into_bytes(),
        };
        if self.takes_bytes && self.rng.u8(..32) == 0 {
            source.insert(self.rng.usize(..=source.len()), self.rng.u8(0x80..));
        }
        source
    }

    /// A generated program. For a language with no generator, it is valid sources set side by side.
    fn program(&mut self) -> Vec<u8> {
        let generated = self.programs.as_mut().and_then(Iterator::next);
        generated
            .unwrap_or_else(|| Mutator { rng: &mut self.rng, pool: &self.pool }.join().into_bytes())
    }

    /// Hears how the lexer fared on an input, whether it passed or not. Stored near misses are not built
    /// on, since accepting a finding must not steer the search.
    pub fn learn(&mut self, examined: &Examined, check: &dyn Check<'_>) {
        if let Some(covering) = &mut self.covering {
            covering.learn(&examined.input.source);
        }
        if examined.input.origin == Origin::File {
            let cut = check.cut(examined);
            self.excerpts.take_from(&cut, &mut self.pool);
            self.pool.add(examined, cut);
        } else if !matches!(examined.input.origin, Origin::NearMiss(_)) && self.pool.wants(examined)
        {
            self.pool.add(examined, check.cut(examined));
        }
    }

    /// How many of the suite's cases for an oracle are yet to be tried.
    pub fn cases_left(&self) -> usize {
        if self.has_oracle { self.cases.len() } else { 0 }
    }

    /// How many of the other sources that are sure to come, such as the user's files, are yet to be tried.
    pub fn given_left(&self) -> usize {
        self.corpus.left() + self.covering.as_ref().map_or(0, Covering::left)
    }

    /// What the user should know about the inputs when the search ends.
    pub fn notes(&self) -> Vec<String> {
        let mut notes = self.corpus.notes();
        notes.extend(self.covering.iter().flat_map(Covering::notes));
        if !self.has_oracle {
            let (kinds, kept) = (
                count(self.pool.kinds.iter().filter(|it| it.0 != SKIPPED).count(), "kind"),
                count(self.pool.kept.len(), "input"),
            );
            notes.push(format!("the search saw {kinds}, and kept {kept} to build on"));
        }
        notes
    }
}
