//! Each name, number, string and comment with other characters in it and at its ends, each token beside
//! those, and the first sources with CRLF.
//!
//! Many bugs need just one unusual character in a token. Chance would find them under some seeds and
//! not under others, so that a bug which is old would seem new. These inputs are the same under any seed.

use super::pool::{Pool, Sample};
use crate::base::wording::floor_boundary;
use crate::model::source::{cut::spliced, with_crlf};

/// What is put into the middle of a token, and what is put at each of its ends.
#[rustfmt::skip]
const INSIDE: &[&str] = &[
    "𐐷", "é", "_", "0123456789", "中", "'", "/", "abcdef", "ABCDEF", "ghijklmnopqrstuvwxyz", "GHIJKLMNOPQRSTUVWXYZ",
    "\n", "\t", " !#$%&()+,-.:;<=>?@[]^{|}~*", "\\n", "\\t", "\\r", "\\\\", "\\\"", "\\x41", "\\u0041", "1e1", "1E1",
    "1111111111111111111111111111111111111111111111111111111111111111",
];
const OUTSIDE: &[&str] = &["_", "0", "9", "Z"];
/// So many of the pool's oldest sources are tried with CRLF.
const WITH_CRLF: usize = 100;
/// The most kinds that a token is set beside.
const COMPANY: usize = 8;

#[derive(Default)]
pub struct Variants {
    /// How many variants each of the pool's `varied` texts has had.
    made: Vec<usize>,
    /// How many samples of each kind have been set beside the others.
    accompanied: Vec<usize>,
    /// How many of the pool's sources have had their turn.
    sources: usize,
}

impl Variants {
    /// A variant of the text that has had the fewest.
    pub fn of_token(&mut self, pool: &Pool) -> Option<Vec<u8>> {
        self.made.resize(pool.varied.len(), 0);
        let (text, made) = pool.varied.iter().zip(&mut self.made).min_by_key(|it| *it.1)?;
        let (at, more) = match made.checked_sub(INSIDE.len()) {
            None => (floor_boundary(text, text.len().div_ceil(2)), INSIDE[*made]),
            Some(index) => (index % 2 * text.len(), *OUTSIDE.get(index / 2)?),
        };
        *made += 1;
        let variant = spliced(text, at..at, more.as_bytes());
        // The token comes twice: once before another on its line, and once at the end.
        Some([&variant, &b" "[..], text, b"\n", &variant].concat())
    }

    /// A sample that has not had its turn, on each side of a name, a number, a string and the like.
    pub fn in_company(&mut self, pool: &Pool) -> Option<Vec<u8>> {
        self.accompanied.resize(pool.kinds.len(), 0);
        let kinds = pool.kinds.iter().zip(&mut self.accompanied);
        let ((_, samples), done) =
            kinds.filter(|it| *it.1 < it.0.1.len()).min_by_key(|it| *it.1)?;
        let text = samples[std::mem::replace(done, *done + 1)].text();
        let is_varied = |it: &&[Sample]| pool.varied.iter().any(|text| text == it[0].text());
        let kinds = pool.kinds.iter().map(|it| &it.1[..]).filter(is_varied);
        let others = kinds.filter_map(|it| it.iter().map(Sample::text).min_by_key(|it| it.len()));
        Some(
            others
                .take(COMPANY)
                .flat_map(|it| [text, b" ", it, b" ", text, b"\n"].concat())
                .collect(),
        )
    }

    pub fn with_crlf(&mut self, pool: &Pool) -> Option<Vec<u8>> {
        for kept in pool.kept.iter().take(WITH_CRLF).skip(self.sources) {
            self.sources += 1;
            let source = String::from_utf8_lossy(&kept.cut.source);
            if source.contains('\n') {
                return Some(with_crlf(&source).into());
            }
        }
        None
    }
}
