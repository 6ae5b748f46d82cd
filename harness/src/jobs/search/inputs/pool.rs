//! What a search has learnt from its inputs so far: sources to build on, and tokens of each kind.
//!
//! A source is kept if it brings a new kind, pair of kinds or error. All of this comes from replies, the
//! oracle's or else the lexer's own, so nothing here knows any language.

use std::hash::Hash;
use std::ops::Range;

use fastrand::Rng;

use crate::base::seen::Seen;
use crate::jobs::search::checks::{Examined, Sort};
use crate::judge::Class;
use crate::model::source::cut::{BLANK, Cut, Kind, spliced};

/// The longest source that is kept, and the longest token and line of a sample.
pub const KEPT_BYTES: usize = 160;
const LONGEST_TOKEN: usize = 40;
/// So many sources are kept whatever they bring, and no more than so many at all.
const KEPT: Range<usize> = 1500..10_000;
/// So many samples of a kind are kept whatever they look like, and no more than so many at all.
const SAMPLES: Range<usize> = 48..96;
/// How many shapes of each kind are [`Pool::varied`].
const VARIED: usize = 3;
/// Bounds for a lexer with endless kinds.
const MOST_KINDS: usize = 1000;
const MOST_SEEN: usize = 1 << 20;

/// A token in its line. The line matters where a token only exists in some context.
pub struct Sample {
    pub line: Vec<u8>,
    pub span: Range<usize>,
    /// Whether no earlier sample of its kind has the same shape.
    is_unusual: bool,
}

impl Sample {
    pub fn text(&self) -> &[u8] {
        &self.line[self.span.clone()]
    }

    /// Its line, with `text` in the token's place.
    pub fn replaced_by(&self, text: &[u8]) -> Vec<u8> {
        spliced(&self.line, self.span.clone(), text)
    }

    /// Its line if that is printable ASCII, or else nothing.
    pub fn plain_line(&self) -> &[u8] {
        if self.line.iter().all(|it| (b' '..=b'~').contains(it)) { &self.line } else { b"" }
    }

    fn is_word(&self) -> bool {
        self.text().iter().all(u8::is_ascii_alphabetic)
    }
}

pub struct Kept {
    pub cut: Cut,
    pub has_passed: bool,
    /// Whether it passed but for failures that say nothing against its tokens, such as a wrong column.
    pub is_read_rightly: bool,
}

#[derive(Default)]
pub struct Pool {
    /// The oldest first.
    pub kept: Vec<Kept>,
    /// The indices of the invalid and of the valid ones.
    by_validity: [Vec<usize>; 2],
    /// The samples of each kind, in the order in which the kinds were met. None is without samples.
    pub kinds: Vec<(Kind, Vec<Sample>)>,
    /// A few texts of each kind whose tokens can be spelt in many ways.
    pub varied: Vec<Vec<u8>>,
    seen: Seen,
}

impl Pool {
    /// Notes `what`, and says whether it had not been seen before.
    pub fn is_new(&mut self, what: impl Hash) -> bool {
        self.seen.count() < MOST_SEEN && self.seen.insert(what)
    }

    /// Whether `examined` is worth cutting into pieces and [adding](Self::add).
    pub fn wants(&mut self, examined: &Examined) -> bool {
        let (reply, source) = (examined.reading(), &examined.input.source);
        let (mut is_new, mut last) = (false, "");
        if source.len() > KEPT_BYTES {
            return self.kept.len() < KEPT.start && source.len() <= 8 * KEPT_BYTES;
        }
        for token in &reply.tokens {
            is_new |= self.is_new((last, &token.kind, examined.is_valid));
            last = &token.kind;
        }
        let code = |index: usize| reply.diagnostics.get(index).map(|it| &it.code);
        is_new |= self.is_new((code(0), code(1), last));
        self.kept.len() < KEPT.end
            && (is_new || (self.kept.len() < KEPT.start && self.is_new(source)))
    }

    pub fn add(&mut self, examined: &Examined, cut: Cut) {
        if examined.is_valid && examined.input.expected.rulings.is_empty() {
            self.take_samples(&cut);
        }
        let is_harmless = |sort: Sort| {
            sort.is_about_positions()
                || matches!(sort, Sort::Judged(Class::Eof | Class::Docs | Class::Unreported))
        };
        if cut.source.len() <= KEPT_BYTES && str::from_utf8(&cut.source).is_ok() {
            self.by_validity[usize::from(examined.is_valid)].push(self.kept.len());
            let is_read_rightly = examined.failures.iter().all(|it| is_harmless(it.way.sort));
            self.kept.push(Kept { cut, has_passed: examined.has_passed(), is_read_rightly });
        }
    }

    pub(super) fn take_samples(&mut self, cut: &Cut) {
        let source = &cut.source;
        for piece in
            cut.pieces.iter().filter(|it| it.kind != BLANK && it.span.len() <= LONGEST_TOKEN)
        {
            let index =
                self.kinds.iter().position(|it| it.0 == piece.kind).unwrap_or(self.kinds.len());
            let (count, text) = (self.kinds.get(index).map_or(0, |it| it.1.len()), cut.text(piece));
            if index >= MOST_KINDS || count >= SAMPLES.end || !self.is_new((index, "text", text)) {
                continue;
            }
            let mut shape: Vec<_> = text.iter().map(|&it| fold(it)).collect();
            shape.dedup();
            let is_unusual = self.is_new((index, "shape", shape));
            if count < SAMPLES.start || is_unusual {
                let Range { start, end } = piece.span;
                let before = source[..start]
                    .iter()
                    .rev()
                    .take(KEPT_BYTES)
                    .take_while(|&&it| it != b'\n')
                    .count();
                let after =
                    source[end..].iter().take(KEPT_BYTES).take_while(|&&it| it != b'\n').count();
                let (before, after) =
                    if before + after < KEPT_BYTES { (before, after) } else { (0, 0) };
                let (line, span) =
                    (source[start - before..end + after].to_vec(), before..before + text.len());
                if count == 0 {
                    self.kinds.push((piece.kind.clone(), Vec::new()));
                }
                let samples = &mut self.kinds[index].1;
                samples.push(Sample { line, span, is_unusual });
                // A kind that has one text is a keyword, and its first text waits for a second.
                let shapes = samples.iter().filter(|it| it.is_unusual).take(VARIED);
                for text in Vec::from_iter(shapes.map(|it| it.text().to_vec())) {
                    if count > 0
                        && text.iter().any(u8::is_ascii_alphanumeric)
                        && self.is_new(("varied", &text))
                    {
                        self.varied.push(text);
                    }
                }
            }
        }
    }

    /// A source to build on: a valid one if that is wanted and there is one.
    pub fn source(&self, wants_valid: bool, rng: &mut Rng) -> Option<&Cut> {
        let mut lists =
            [wants_valid, !wants_valid].into_iter().map(|it| &self.by_validity[usize::from(it)]);
        let list = lists.find(|it| !it.is_empty())?;
        // The earliest are the user's own lines and the cases, so they come up more often.
        let most = rng.usize(1..=list.len());
        Some(&self.kept[list[rng.usize(..most)]].cut)
    }

    pub fn any_sample(&self, rng: &mut Rng) -> Option<&Sample> {
        let (_, samples) = rng.choice(&self.kinds)?;
        rng.choice(samples)
    }

    /// A token that is probably a name: a word, of the kind whose samples are words of the most
    /// different sorts. Keywords are words too, but names also come as single letters.
    pub fn name(&self, rng: &mut Rng) -> Option<&Sample> {
        let score = |(_, samples): &&(Kind, Vec<Sample>)| {
            let words = samples.iter().filter(|it| it.is_word());
            words.map(|it| if it.text().len() == 1 { 10 } else { 1 }).sum::<usize>()
        };
        let words: Vec<_> =
            self.kinds.iter().max_by_key(score)?.1.iter().filter(|it| it.is_word()).collect();
        rng.choice(words)
    }

    /// The kind and text of each sample, with 0 for the first of its shape and 1 for the others.
    pub fn texts_by_variety(&self) -> impl Iterator<Item = (&str, usize, &[u8])> {
        self.kinds.iter().flat_map(|(kind, all)| {
            all.iter().map(|it| (&**kind, usize::from(!it.is_unusual), it.text()))
        })
    }
}

/// One byte for all digits, one for all letters of each case, and one for all beyond ASCII.
fn fold(byte: u8) -> u8 {
    match byte {
        b'0'..=b'9' => b'0',
        b'a'..=b'z' => b'a',
        b'A'..=b'Z' => b'A',
        _ => byte.min(0x80),
    }
}
