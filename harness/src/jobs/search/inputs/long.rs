//! Long runs and large files, which find the limits of buffers and counters.
//!
//! Lengths lie just past the powers of two at which those usually end. Long sources cost more than
//! others, so the longer they are, the more seldom they come.

use fastrand::Rng;

use super::pool::Pool;
use crate::base::wording::floor_boundary;
use crate::model::LARGE_SOURCE;

/// What is often repeated between tokens. The last two are comments in many languages.
const FILLERS: &[(&str, &str)] = &[("", " "), ("", "\t"), ("//", "a"), ("#", "a")];

const LINES_IN_A_LARGE_FILE: usize = 24;
/// One input in this many has a long run.
const RUN_EVERY: usize = 64;

/// When the next long source is due.
pub struct Long {
    runs: usize,
    /// The number of the input that is the next large file, and its size. Each comes after 16 times as
    /// many inputs as the last and is four times as large, up to half of what a lexer must take.
    next_file: (usize, usize),
}

impl Long {
    pub const FIRST: Self = Self { runs: 0, next_file: (1500, 70_000) };

    /// A large file or a long run, if one is due after `made` inputs.
    pub fn next(&mut self, made: usize, pool: &Pool, rng: &mut Rng) -> Option<Vec<u8>> {
        let (due, size) = self.next_file;
        if made >= due {
            self.next_file = (due.saturating_mul(16), (size * 4).min(LARGE_SOURCE / 2));
            return large_file(size, pool, rng);
        }
        if made < (self.runs + 1) * RUN_EVERY {
            return None;
        }
        self.runs += 1;
        run(self.runs, pool, rng)
    }
}

/// How long the `number`th long source is, counting from 1. After the first few dozen, the costly
/// sorts come less often.
fn length(number: usize, rng: &mut Rng) -> usize {
    match number {
        _ if number % 128 == 24 => (1 << 16) + rng.usize(8..64),
        _ if number.is_multiple_of(if number < 64 { 3 } else { 12 }) => {
            (1 << rng.u32(10..=13)) + rng.usize(8..64)
        }
        _ => (1 << rng.u32(6..=8)) + rng.usize(8..64),
    }
}

/// The `number`th source with a long run: of one character in a token, of blanks, or of tokens.
fn run(number: usize, pool: &Pool, rng: &mut Rng) -> Option<Vec<u8>> {
    let length = length(number, rng);
    let sample = if rng.u8(..4) == 0 { pool.name(rng) } else { pool.any_sample(rng) }?;
    let text = sample.text();
    // Many tokens cost far more than one long one.
    let times = if length > 1 << 16 { 1100 } else { length.min(270) };
    let run = match rng.u8(..if number < 64 { 8 } else { 24 }) {
        0 => {
            let (opener, filler) = *rng.choice(FILLERS)?;
            let end = if opener.is_empty() { "" } else { "\n" };
            [opener.as_bytes(), filler.repeat(length).as_bytes(), end.as_bytes(), text].concat()
        }
        1 => [text, rng.choice([&b""[..], b" ", b"\n"])?].concat().repeat(times),
        2 => [&b"\n".repeat(times), text].concat(),
        _ => {
            // A letter or digit is what a name, number or string can have any number of.
            let places: Vec<_> =
                (0..text.len()).filter(|&at| text[at].is_ascii_alphanumeric()).collect();
            let Some(&at) = rng.choice(&places) else {
                let middle = floor_boundary(text, text.len() / 2);
                return Some([&text[..middle], &b"a".repeat(length), &text[middle..]].concat());
            };
            // Working out the value of a very long number is slow for any lexer.
            let length = if text[0].is_ascii_digit() { length.min(400) } else { length };
            [&text[..at], &vec![text[at]; length], &text[at..]].concat()
        }
    };
    Some(if rng.bool() { run } else { sample.replaced_by(&run) })
}

/// A file of at least `size` bytes: a few of the pool's lines, each padded with blanks. Many adapters count each
/// token's offset from the start of the file, so one with many tokens would take them minutes.
fn large_file(size: usize, pool: &Pool, rng: &mut Rng) -> Option<Vec<u8>> {
    let mut file = Vec::new();
    for _ in 0..LINES_IN_A_LARGE_FILE {
        file.extend_from_slice(pool.any_sample(rng)?.plain_line());
        file.resize(file.len() + size / LINES_IN_A_LARGE_FILE, b' ');
        file.push(b'\n');
    }
    Some(file)
}
