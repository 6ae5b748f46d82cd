//! Words that are names in most programs and keywords in some language, to find one that is wrongly reserved.

use std::sync::LazyLock;

use fastrand::Rng;

use super::pool::Pool;

static WORDS: LazyLock<Vec<&str>> =
    LazyLock::new(|| include_str!("words.txt").split_whitespace().collect());

#[derive(Default)]
pub struct Words {
    taken: usize,
}

impl Words {
    /// Each word is tried alone, then in the place of a name in a real line, and then with a capital.
    pub fn next(&mut self, pool: &Pool, rng: &mut Rng) -> Option<Vec<u8>> {
        let word = WORDS[self.taken % WORDS.len()];
        let source = match self.taken / WORDS.len() {
            0 => word.into(),
            1 => pool.name(rng).map_or(word.into(), |name| name.replaced_by(word.as_bytes())),
            2 => (word[..1].to_uppercase() + &word[1..]).into(),
            _ => return None,
        };
        self.taken += 1;
        Some(source)
    }
}
