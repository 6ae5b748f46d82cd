//! The inputs of `fuzz`, which it learns from the lexer's own replies.
//!
//! The user's files go first, whole. The reply to each says where its tokens are, which gives each
//! token alone, each line, and the prefixes that end at a token. After those come mutations. An input
//! that brings a new kind, pair of kinds or error is kept, and later inputs are made from those kept.

use std::collections::{HashSet, VecDeque};
use std::hash::{DefaultHasher, Hash, Hasher};
use std::sync::Arc;

use fastrand::Rng;

use super::fragments::SOURCES;
use super::mutate::{Mutator, Pieces};
use super::{Corpus, Inputs, LanguageInputs};
use crate::base::wording::count;
use crate::jobs::search::Examined;
use crate::jobs::search::fuzz::{Pump, Shared};
use crate::judge::properties::Properties;
use crate::model::Reply;

/// The longest input that is kept, and the longest token text.
const KEPT_BYTES: usize = 160;
const WORD_BYTES: usize = 40;
/// The longest prefix of a file that is sent. Further in, a prefix starts at its own line.
const PREFIX_BYTES: usize = 4096;
/// Bounds on what is held, for a lexer with endless kinds or a corpus of any size.
const MOST_KEPT: usize = 10_000;
const MOST_WORDS: usize = 2_000;
const MOST_PLANNED: usize = 5_000;

/// The sources that the user's files lead to, in the order of their turn.
#[derive(Clone, Copy)]
enum Plan {
    Token,
    Line,
    Prefix,
}

pub struct LearningInputs {
    rng: Rng,
    shared: Arc<Shared>,
    corpus: Corpus,
    /// Files that have been read and not yet sent, and the digests of those that await their replies.
    files: VecDeque<Vec<u8>>,
    awaited: HashSet<u64>,
    planned: [VecDeque<String>; 3],
    /// The language's cases and generator, if it has any.
    language: Option<LanguageInputs>,
    accepted: Vec<Pieces>,
    rejected: Vec<Pieces>,
    words: Vec<String>,
    /// Digests of what has been seen: kinds, pairs, errors, words and planned sources.
    seen: HashSet<u64>,
    kinds: usize,
}

fn digest(value: impl Hash) -> u64 {
    let mut hasher = DefaultHasher::new();
    value.hash(&mut hasher);
    hasher.finish()
}

/// Cuts the source at the lexer's token boundaries, or between sorts of character if it gives none.
fn cut(source: &str, spans: &[Option<std::ops::Range<usize>>]) -> Vec<usize> {
    let mut cuts: Vec<_> = spans.iter().flatten().flat_map(|it| [it.start, it.end]).collect();
    if spans.iter().flatten().count() * 2 <= spans.len() {
        let sort = |it: char| (it.is_alphanumeric(), it.is_whitespace());
        let pairs = source.chars().zip(source.char_indices().skip(1));
        let changes = pairs.filter(|(a, (_, b))| sort(*a) != sort(*b) || a.is_ascii_punctuation());
        cuts.extend(changes.map(|(_, (at, _))| at));
    }
    cuts.extend([0, source.len()]);
    cuts.retain(|at| source.is_char_boundary(*at));
    cuts.sort_unstable();
    cuts.dedup();
    cuts
}

impl LearningInputs {
    /// `files` are the first of the corpus, which have been read already.
    pub fn new(
        seed: u64,
        shared: Arc<Shared>,
        (files, corpus): (Vec<Vec<u8>>, Corpus),
        language: Option<LanguageInputs>,
    ) -> Self {
        let (awaited, mut planned, accepted, rejected, words, seen) =
            <(_, [VecDeque<String>; 3], _, _, _, _)>::default();
        planned[Plan::Line as usize].extend(SOURCES.iter().map(|&it| it.to_owned()));
        let (rng, files) = (Rng::with_seed(seed), files.into());
        Self {
            rng,
            shared,
            corpus,
            files,
            awaited,
            planned,
            language,
            accepted,
            rejected,
            words,
            seen,
            kinds: 0,
        }
    }

    fn is_new(&mut self, what: impl Hash) -> bool {
        self.seen.insert(digest(what))
    }

    fn plan(&mut self, plan: Plan, source: &str) {
        if self.planned[plan as usize].len() < MOST_PLANNED && self.is_new(("source", source)) {
            self.planned[plan as usize].push_back(source.to_owned());
        }
    }

    /// Plans the tokens, lines and prefixes of one of the user's files.
    fn plan_from(&mut self, source: &str, cuts: &[usize]) {
        for pair in cuts.windows(2) {
            let (text, end) = (&source[pair[0]..pair[1]], pair[1]);
            let near = source.floor_char_boundary(pair[0].saturating_sub(KEPT_BYTES));
            let line = source[near..pair[0]].rfind('\n').map_or(near, |it| near + it + 1);
            if text.len() <= KEPT_BYTES && self.is_new(("text", text)) {
                self.plan(Plan::Token, text);
                self.plan(Plan::Line, &source[line..end]);
                self.add_word(text);
            }
            let start = if end <= PREFIX_BYTES { 0 } else { line };
            self.plan(Plan::Prefix, &source[start..end]);
        }
        let lines: Vec<_> = source.split_inclusive('\n').collect();
        for index in 0..lines.len() {
            for length in [1, 3] {
                let text = lines[index..lines.len().min(index + length)].concat();
                if text.len() <= KEPT_BYTES {
                    self.plan(Plan::Line, &text);
                }
            }
        }
    }

    fn add_word(&mut self, text: &str) {
        if text.len() <= WORD_BYTES && self.words.len() < MOST_WORDS && self.is_new(("word", text))
        {
            self.words.push(text.to_owned());
        }
    }

    /// Notes the reply's kinds, pairs of kinds and errors. Gives whether any is new, and the indices
    /// of the tokens whose kinds are.
    fn note(&mut self, reply: &Reply, is_accepted: bool, is_kept: bool) -> (bool, Vec<usize>) {
        let (mut is_new, mut firsts, mut last) = (false, Vec::new(), "");
        for (index, token) in reply.tokens.iter().enumerate() {
            // What only a long file has shown is still to be shown by a source that can be kept.
            if self.is_new((last, &token.kind, is_accepted, is_kept)) {
                is_new = true;
                firsts.extend(self.is_new(("kind", &token.kind)).then_some(index));
            }
            last = &token.kind;
        }
        let codes = reply.diagnostics.iter().take(2).map(|it| &it.code).collect::<Vec<_>>();
        (self.is_new((codes, last, is_kept)) | is_new, firsts)
    }

    /// Gives `linear` a new kind's token to repeat: whole, without its end, and its inside.
    fn add_pumps(&self, text: &str) {
        let middle = text.floor_char_boundary(text.len().div_ceil(2));
        let (head, tail) = text.split_at(middle);
        self.shared.add_pump(Pump::new("", format!("{text} "), ""));
        if text.starts_with(|it: char| it.is_ascii_punctuation()) {
            let opener =
                &text[..text.find(|it: char| !it.is_ascii_punctuation()).unwrap_or(text.len())];
            self.shared.add_pump(Pump::new("", opener, ""));
            self.shared.add_pump(Pump::new(opener, " ", ""));
            self.shared.add_pump(Pump::new(opener, "a", ""));
        } else if let Some(last) =
            head.chars().next_back().filter(|_| !text.chars().all(char::is_alphabetic))
        {
            self.shared.add_pump(Pump::new(head, last.to_string(), tail));
        } else {
            self.shared.add_pump(Pump::new(text, " ", ""));
        }
    }

    fn learn_from(&mut self, source: &str, reply: &Reply, properties: &Properties) {
        let is_file = !self.awaited.is_empty() && self.awaited.remove(&digest(source.as_bytes()));
        let (is_accepted, is_short) = (properties.accepts(reply), source.len() <= KEPT_BYTES);
        let (is_new, firsts) = self.note(reply, is_accepted, is_short);
        // A lexer with few kinds would otherwise leave next to nothing to build on.
        let is_scarce = is_accepted && self.accepted.len() < 200 && self.is_new(("kept", source));
        if !(is_new || is_file || is_scarce) {
            return;
        }
        let spans = properties.locate(source.as_bytes(), reply);
        self.kinds += firsts.len();
        for text in firsts
            .iter()
            .filter_map(|&it| source.get(spans[it].clone()?))
            .filter(|it| !it.is_empty())
        {
            self.add_word(text);
            self.add_pumps(text);
        }
        let cuts = cut(source, &spans);
        if is_file {
            self.plan_from(source, &cuts);
        }
        let kept = if is_accepted { &mut self.accepted } else { &mut self.rejected };
        if is_short && kept.len() < MOST_KEPT {
            kept.push(cuts.windows(2).map(|it| source[it[0]..it[1]].to_owned()).collect());
        }
    }

    fn next_planned(&mut self) -> Option<String> {
        // Prefixes are long, so they are spread over the run.
        let plan = match self.rng.u8(..16) {
            0..6 => Plan::Token,
            6..11 => Plan::Line,
            11 => Plan::Prefix,
            _ if self.accepted.is_empty() => Plan::Line,
            _ => return None,
        };
        self.planned[plan as usize].pop_front()
    }

    fn mutation(&mut self) -> Vec<u8> {
        let fallback = [vec![SOURCES[self.rng.usize(..SOURCES.len())].to_owned()]];
        let pools = match self.rng.u8(..5) {
            0 => [&self.rejected[..], &self.accepted, &fallback],
            _ => [&self.accepted[..], &self.rejected, &fallback],
        };
        let others = pools.into_iter().find(|it| !it.is_empty()).unwrap_or(&fallback);
        // The earliest are the user's own lines and the plainest sources, so they come up more often.
        let most = self.rng.usize(1..=others.len());
        let pieces = others[self.rng.usize(..most)].clone();
        let mut mutator = Mutator { rng: &mut self.rng, words: &self.words, others };
        let mut source = mutator.mutate(pieces).into_bytes();
        if self.shared.takes_bytes && self.rng.u8(..32) == 0 {
            source.insert(self.rng.usize(..=source.len()), self.rng.u8(0x80..));
        }
        source
    }
}

impl Inputs for LearningInputs {
    fn batch(&mut self, size: usize, _wants_valid: bool) -> Vec<Vec<u8>> {
        if self.files.is_empty() {
            self.files = self.corpus.next_files(size.min(16), self.shared.takes_bytes).into();
        }
        if !self.files.is_empty() {
            let files: Vec<_> = self.files.drain(..size.min(self.files.len())).collect();
            self.awaited.extend(files.iter().map(|it| digest(&it[..])));
            return files;
        }
        let from_language = |it: &mut LanguageInputs| {
            let mut sources = it.cases(size / 8);
            sources.extend(it.covering(size - sources.len()));
            sources.extend(it.batch((size - sources.len()).min(size / 8), false));
            sources
        };
        let mut sources = self.language.as_mut().map(from_language).unwrap_or_default();
        // Length is for `linear` to try.
        sources.retain(|it| it.len() <= PREFIX_BYTES);
        while sources.len() < size {
            let planned = self.next_planned().map(String::into_bytes);
            sources.push(planned.unwrap_or_else(|| self.mutation()));
        }
        sources
    }

    fn learn(&mut self, examined: &Examined) {
        self.language.iter_mut().for_each(|it| it.note_exercised(examined));
        let source = str::from_utf8(&examined.input.source).ok();
        let Some((source, properties)) = source.zip(self.shared.learnt()) else { return };
        // Even a file that got no reply has lines and prefixes.
        match &examined.verdict.actual {
            Some(reply) => self.learn_from(source, reply, &properties),
            None if self.awaited.remove(&digest(source.as_bytes())) => {
                self.plan_from(source, &cut(source, &[]));
            }
            None => {}
        }
    }

    fn largest_batch(&self) -> usize {
        1024
    }

    fn given_left(&self) -> usize {
        self.files.len() + self.corpus.left() + self.language.as_ref().map_or(0, Inputs::given_left)
    }

    fn notes(&self) -> Vec<String> {
        let (kinds, kept) =
            (count(self.kinds, "kind"), count(self.accepted.len() + self.rejected.len(), "input"));
        let mut notes = self.corpus.notes();
        notes.extend(self.language.iter().flat_map(Inputs::notes));
        notes.push(format!("the search saw {kinds}, and kept {kept} to build on"));
        notes
    }
}
