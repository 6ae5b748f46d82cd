//! Real tokens of each kind, each with the line that it stood in, and sources that are made from them.
//!
//! Samples come from what the oracle says about valid inputs, so nothing here knows any language. The
//! line matters where a token only exists in some context. From the lines `Hi {{ a }}!` and
//! `{% if b %}`, the pair of `}}` and `{%` with a blank is `Hi {{ a }} {% if b %}`.

use std::collections::{BTreeMap, VecDeque};
use std::ops::Range;

use fastrand::Rng;
use memchr::memmem;

use crate::model::{Reply, Token};

/// The most samples of one kind. No two have the same text.
const MOST_SAMPLES: usize = 48;
/// The most bytes in a sample's token, and in its line.
const LONGEST_TOKEN: usize = 40;
const LONGEST_LINE: usize = 200;

/// A token in its line.
pub struct Sample {
    line: Vec<u8>,
    span: Range<usize>,
}

impl Sample {
    pub fn text(&self) -> &[u8] {
        &self.line[self.span.clone()]
    }

    /// Its line, with `text` in the token's place.
    pub fn replaced_by(&self, text: &[u8]) -> Vec<u8> {
        [&self.line[..self.span.start], text, &self.line[self.span.end..]].concat()
    }

    fn is_word(&self) -> bool {
        self.text().iter().all(u8::is_ascii_alphabetic)
    }
}

/// One way to set two tokens side by side.
#[derive(Clone, Copy)]
struct Pair {
    /// The kinds, as indices.
    first: usize,
    second: usize,
    has_blank: bool,
    /// Whether the first keeps the start of its line, and the second the end of its line.
    has_context: bool,
}

#[derive(Default)]
pub struct Samples {
    /// The samples of each kind, in the order in which the kinds were met.
    kinds: Vec<Vec<Sample>>,
    indices: BTreeMap<String, usize>,
    /// The pairs that have not been tried yet. Those with context are at the front.
    untried: VecDeque<Pair>,
}

/// Where `token` is: at its span, or else where its text next stands after `from`.
fn locate(token: &Token, source: &[u8], from: usize) -> Option<Range<usize>> {
    if let Some((start, end)) = token.start.zip(token.end) {
        return source.get(start..end).map(|_| start..end);
    }
    let text = token.text.as_ref()?.as_bytes();
    let start = token.start.or_else(|| Some(from + memmem::find(source.get(from..)?, text)?))?;
    source.get(start..start + text.len()).map(|_| start..start + text.len())
}

impl Samples {
    /// Takes samples from a valid source and the right reply to it.
    pub fn learn(&mut self, source: &[u8], reply: &Reply) {
        let mut from = 0;
        for token in &reply.tokens {
            let Some(span) = locate(token, source, from) else { continue };
            from = span.end;
            if !(1..=LONGEST_TOKEN).contains(&span.len()) {
                continue;
            }
            let index = self.index_of(&token.kind);
            let samples = &mut self.kinds[index];
            if samples.len() < MOST_SAMPLES
                && samples.iter().all(|it| *it.text() != source[span.clone()])
            {
                let reach = span.start.saturating_sub(LONGEST_LINE)
                    ..source.len().min(span.end + LONGEST_LINE);
                let start = memchr::memrchr(b'\n', &source[reach.start..span.start])
                    .map_or(0, |at| reach.start + at + 1);
                let end = memchr::memchr(b'\n', &source[span.end..reach.end])
                    .map_or(source.len(), |at| span.end + at);
                let line = if end - start <= LONGEST_LINE { start..end } else { span.clone() };
                let span = span.start - line.start..span.end - line.start;
                samples.push(Sample { line: source[line].to_vec(), span });
            }
        }
    }

    /// The index of `kind`. A new kind is paired with every kind, itself included, in both orders.
    fn index_of(&mut self, kind: &str) -> usize {
        if let Some(&index) = self.indices.get(kind) {
            return index;
        }
        let new = self.kinds.len();
        self.kinds.push(Vec::new());
        self.indices.insert(kind.to_owned(), new);
        for (first, second) in (0..new).map(|old| (old, new)).chain((0..=new).map(|old| (new, old)))
        {
            for has_blank in [false, true] {
                self.untried.push_front(Pair { first, second, has_blank, has_context: true });
                self.untried.push_back(Pair { first, second, has_blank, has_context: false });
            }
        }
        new
    }

    /// A source for the next pair of kinds that has not been tried.
    pub fn untried_pair(&mut self, rng: &mut Rng) -> Option<Vec<u8>> {
        let pair = self.untried.pop_front()?;
        self.write(pair, rng)
    }

    pub fn any_pair(&self, rng: &mut Rng) -> Option<Vec<u8>> {
        let (first, second) = (rng.choice(0..self.kinds.len())?, rng.choice(0..self.kinds.len())?);
        self.write(Pair { first, second, has_blank: rng.bool(), has_context: rng.bool() }, rng)
    }

    fn write(&self, pair: Pair, rng: &mut Rng) -> Option<Vec<u8>> {
        let (first, second) =
            (rng.choice(&self.kinds[pair.first])?, rng.choice(&self.kinds[pair.second])?);
        let (left, right) = match pair.has_context {
            true => (&first.line[..first.span.end], &second.line[second.span.start..]),
            false => (first.text(), second.text()),
        };
        Some([left, if pair.has_blank { b" " } else { b"" }, right].concat())
    }

    pub fn any(&self, rng: &mut Rng) -> Option<&Sample> {
        let samples = rng.choice(&self.kinds)?;
        rng.choice(samples)
    }

    /// A token that is probably a name: a word, of the kind whose samples are words of the most
    /// different sorts. Keywords are words too, but names also come as single letters.
    pub fn name(&self, rng: &mut Rng) -> Option<&Sample> {
        let score = |samples: &&Vec<Sample>| {
            let words = samples.iter().filter(|it| it.is_word());
            words.map(|it| if it.text().len() == 1 { 10 } else { 1 }).sum::<usize>()
        };
        let words: Vec<_> =
            self.kinds.iter().max_by_key(score)?.iter().filter(|it| it.is_word()).collect();
        rng.choice(words)
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn every_ordered_pair_of_kinds_comes_with_and_without_a_blank() {
        let token = |kind, text: &str| Token { text: Some(text.to_owned()), ..Token::new(kind) };
        let tokens = vec![token("open", "{{"), token("name", "a"), token("close", "}}")];
        let (mut samples, mut rng) = (Samples::default(), Rng::with_seed(1));
        samples.learn(b"{{a}}", &Reply { tokens, ..Reply::default() });
        let made: Vec<_> = std::iter::from_fn(|| samples.untried_pair(&mut rng)).collect();
        assert_eq!(made.len(), 3 * 3 * 4);
        for wanted in ["}}{{", "}} {{", "aa", "a a", "{{a}} {{a}}", "{{}}"] {
            assert!(made.contains(&wanted.into()), "{wanted}");
        }
    }
}
