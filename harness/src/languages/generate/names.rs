//! Generates identifiers. They often come close to a reserved word, but must never be one.

use super::choices::Choices;
use super::strings::SpelledText;

/// A letter of a name: its spelling in the source, and its form in the token's value.
pub(super) type Letter = (&'static str, &'static str);

/// Letters of two, three and four bytes that every Unicode rule accepts and NFC leaves alone.
pub(super) const WIDE_LETTERS: &[Letter] =
    &[("é", "é"), ("λ", "λ"), ("Ж", "Ж"), ("ʰ", "ʰ"), ("語", "語"), ("𝒳", "𝒳"), ("𠮷", "𠮷")];

/// The ends of each ASCII range, and the letters that mean something in a number or a prefix.
const STARTS: &[char] = &['a', 'z', 'A', 'Z', '_', 'x', 'b', 'o', 'e', 'E', 'r', 'f', 'u', 'n'];

/// What a language's names are made of.
pub(super) struct Names<'a> {
    /// Words that are not names. Some names are made by changing one of them slightly.
    pub reserved: &'a [&'a [&'a str]],
    /// Letters beyond ASCII.
    pub letters: &'a [&'a [Letter]],
    /// Characters beyond ASCII that only continue a name.
    pub continuations: &'a [Letter],
}

impl Names<'_> {
    pub(super) fn name(&self, choices: &mut Choices<'_>) -> SpelledText {
        let mut name = SpelledText::default();
        let shape = choices.below(8);
        if shape == 7 {
            let list = choices.pick(self.reserved);
            let word = choices.pick(list);
            match choices.below(3) {
                0 => name.push(&word[..word.len() - 1]),
                1 => name.push(&(word[..1].to_uppercase() + &word[1..])),
                _ => {
                    name.push(word);
                    self.extend(choices, &mut name);
                }
            }
        } else {
            for _ in 0..=shape / 2 {
                self.extend(choices, &mut name);
            }
        }
        if self.reserved.iter().any(|list| list.contains(&name.value.as_str())) {
            name.push("_");
        }
        name
    }

    fn extend(&self, choices: &mut Choices<'_>, name: &mut SpelledText) {
        let started = !name.spelling.is_empty();
        let (spelling, value) = match choices.below(32) {
            choice @ 14..=19 if started => {
                return name.push(["0", "9", "1", "5", "_", "_"][choice - 14]);
            }
            20..=26 if !self.letters.is_empty() => {
                let list = choices.pick(self.letters);
                choices.pick(list)
            }
            27 | 28 if started && !self.continuations.is_empty() => {
                choices.pick(self.continuations)
            }
            29 => return name.push_char(char::from(b'a' + choices.below(26) as u8)),
            30 => return name.push_char(char::from(b'A' + choices.below(26) as u8)),
            31 if choices.one_in(4) => return name.push(&choices.long_run()),
            choice => return name.push_char(STARTS[choice % STARTS.len()]),
        };
        name.spell(spelling, value);
    }
}
