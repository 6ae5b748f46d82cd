//! Random valid programs: tokens spelled from the rules, with or without blanks between them.

use std::hash::{DefaultHasher, Hash, Hasher};

use fastrand::Rng;

use super::spell::{self, random_character};
use crate::languages::Generator;
use crate::languages::grammar::alphabet::class_of;
use crate::languages::grammar::delimited::Delimited;
use crate::languages::grammar::rule::{Rule, Shape};
use crate::languages::grammar::{Grammar, MAIN};

/// How many random bytes it takes to choose one more token.
const CHOICES_PER_TOKEN: usize = 5;
/// About the most parts of a pattern that are spelled for one token.
const FUEL: usize = 60;

fn random_enclosed(delimited: &Delimited, rng: &mut Rng, depth: usize) -> String {
    let (mut text, any) = (delimited.opener.clone(), class_of([('\0', char::MAX)]));
    for _ in 0..rng.usize(..6) {
        match rng.u8(..8) {
            0 | 1 => text.extend(rng.choice(&delimited.escapes).cloned()),
            2 if delimited.nests && depth < 4 => {
                text += &random_enclosed(delimited, rng, depth + 1)
            }
            3 => text.extend(rng.choose_multiple(delimited.closer.chars(), 1)),
            _ => text.extend(random_character(&any, rng)),
        }
    }
    text + &delimited.closer
}

fn random_text(rule: &Rule, rng: &mut Rng) -> String {
    match &rule.shape {
        Shape::Words(words) => rng.choice(words).cloned().unwrap_or_default(),
        Shape::Delimited(delimited) => random_enclosed(delimited, rng, 0),
        Shape::Pattern { hir, .. } => {
            let mut text = String::new();
            spell::random(hir, rng, &mut { FUEL }, &mut text);
            text
        }
    }
}

impl Generator for Grammar {
    fn program(&self, choices: &[u8]) -> Vec<u8> {
        let mut hasher = DefaultHasher::new();
        choices.hash(&mut hasher);
        let rng = &mut Rng::with_seed(hasher.finish());
        let (mut source, mut mode, mut program) = (String::new(), MAIN, String::new());
        for _ in 0..=(choices.len() / CHOICES_PER_TOKEN).min(100) {
            let rules = &self.modes[mode].rules;
            let usable = |it: &&Rule| !it.rejects() && it.rulings.is_empty();
            let mut tries = (0..8).filter_map(|_| rng.choice(rules)).map(|&it| &self.rules[it]);
            let Some(rule) = tries.find(usable) else { continue };
            let gap = match rng.u8(..8) {
                0 | 1 => "",
                2 => "\n",
                _ => &self.surroundings().blanks[mode],
            };
            let longer = [&source, gap, &random_text(rule, rng)].concat();
            let (scanner, is_clean) = self.scan_all(&longer);
            if is_clean {
                mode = scanner.site.mode;
                if scanner.opened_at().is_none() {
                    program.clone_from(&longer);
                }
                source = longer;
            }
        }
        // If the open modes cannot be closed, the program ends where none was open.
        Some(self.closed(source)).filter(|it| self.accepts(it)).unwrap_or(program).into_bytes()
    }
}
