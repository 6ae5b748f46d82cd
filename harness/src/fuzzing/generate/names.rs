//! Identifiers.

use super::dice::Dice;
use super::strings::Text;

/// A piece of a name: its spelling, and how it reads in the value.
pub(super) type Letter = (&'static str, &'static str);

/// Letters of two, three and four bytes that every Unicode rule accepts and NFC leaves alone.
pub(super) const WIDE_LETTERS: &[Letter] =
    &[("é", "é"), ("λ", "λ"), ("Ж", "Ж"), ("ʰ", "ʰ"), ("語", "語"), ("𝒳", "𝒳"), ("𠮷", "𠮷")];

/// The ends of each ASCII range, and the letters that mean something in a number or a prefix.
const STARTS: &[char] = &['a', 'z', 'A', 'Z', '_', 'x', 'b', 'o', 'e', 'E', 'r', 'f', 'u', 'n'];

/// What a language's names are made of.
pub(super) struct Names<'a> {
    /// Words that are not names. Near misses of them are.
    pub reserved: &'a [&'a [&'a str]],
    /// Letters beyond ASCII.
    pub letters: &'a [&'a [Letter]],
    /// Characters beyond ASCII that only continue a name.
    pub tails: &'a [Letter],
}

impl Names<'_> {
    pub(super) fn name(&self, dice: &mut Dice<'_>) -> Text {
        let mut name = Text::default();
        let shape = dice.below(8);
        if shape == 7 {
            let list = dice.pick(self.reserved);
            let word = dice.pick(list);
            match dice.below(3) {
                0 => name.push(&word[..word.len() - 1]),
                1 => name.push(&(word[..1].to_uppercase() + &word[1..])),
                _ => {
                    name.push(word);
                    self.extend(dice, &mut name);
                }
            }
        } else {
            for _ in 0..=shape / 2 {
                self.extend(dice, &mut name);
            }
        }
        if self.reserved.iter().any(|list| list.contains(&name.value.as_str())) {
            name.push("_");
        }
        name
    }

    fn extend(&self, dice: &mut Dice<'_>, name: &mut Text) {
        let started = !name.spelling.is_empty();
        let (spelling, value) = match dice.below(32) {
            roll @ 14..=19 if started => {
                return name.push(["0", "9", "1", "5", "_", "_"][roll - 14]);
            }
            20..=26 if !self.letters.is_empty() => {
                let list = dice.pick(self.letters);
                dice.pick(list)
            }
            27 | 28 if started && !self.tails.is_empty() => dice.pick(self.tails),
            29 => return name.push_char(char::from(b'a' + dice.below(26) as u8)),
            30 => return name.push_char(char::from(b'A' + dice.below(26) as u8)),
            31 if dice.one_in(4) => return name.push(&dice.long_run()),
            roll => return name.push_char(STARTS[roll % STARTS.len()]),
        };
        name.spell(spelling, value);
    }
}
