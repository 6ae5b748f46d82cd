//! Random valid programs: tokens spelled from the rules, with or without blanks between them.

use std::hash::{DefaultHasher, Hash, Hasher};

use fastrand::Rng;
use regex_syntax::hir::Hir;

use super::spell::{self, random_character};
use crate::languages::Generator;
use crate::languages::grammar::Grammar;
use crate::languages::grammar::alphabet::class_of;
use crate::languages::grammar::delimited::Delimited;
use crate::languages::grammar::rule::Shape;
use crate::languages::grammar::value::escapes::Table;

/// How many random bytes it takes to choose one more token.
const CHOICES_PER_TOKEN: usize = 5;
/// About the most parts of a pattern that are spelled for one token.
const FUEL: usize = 60;
const INDENTED: [&str; 5] = ["\n ", "\n  ", "\n    ", "\n\t", "\n\t "];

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

fn random_match(hir: &Hir, rng: &mut Rng) -> String {
    let mut text = String::new();
    spell::random(hir, rng, &mut { FUEL }, &mut text);
    text
}

/// Escapes of `table` and plain characters.
fn random_escapes(table: &Table, rng: &mut Rng) -> String {
    let part = |_| match rng.choice(&table.escapes).filter(|_| rng.u8(..3) > 0) {
        Some(escape) => random_match(&escape.hir, rng),
        None => rng.alphanumeric().to_string(),
    };
    (0..3).map(part).collect()
}

impl Grammar {
    fn random_text(&self, index: usize, rng: &mut Rng) -> String {
        let rule = &self.rules[index];
        if let Some(value) = rule.value.as_ref().filter(|_| rng.u8(..3) == 0)
            && let Some(table) = &value.escapes
        {
            return self.around_value(index, value).join(&random_escapes(table, rng));
        }
        let mut text = match &rule.shape {
            Shape::Words(words) => rng.choice(words).cloned().unwrap_or_default(),
            Shape::Delimited(delimited) => random_enclosed(delimited, rng, 0),
            Shape::Pattern { hir, .. } => random_match(hir, rng),
        };
        if rule.ignores_case && rng.bool() {
            text = text
                .chars()
                .map(|it| if rng.bool() { it.to_ascii_uppercase() } else { it })
                .collect();
        }
        if let Some(ends) = rule.until.as_ref().map(|it| it.ends(&text)) {
            let is_closed = ends.iter().all(|it| !it.is_empty());
            text = if is_closed {
                random_enclosed(&Delimited::new(ends, Vec::new(), false), rng, 0)
            } else {
                text
            };
        }
        for lookahead in rule.lookaheads.iter().filter(|it| it.is_needed) {
            text += &random_match(&lookahead.hir, rng);
        }
        if !self.splices.is_empty() && rng.u8(..8) == 0 {
            text = rng.choice(self.spliced(&text)).unwrap_or(text);
        }
        text
    }

    /// What comes before a token in `mode`.
    fn random_gap(&self, mode: usize, rng: &mut Rng) -> &str {
        match rng.u8(..8) {
            0 | 1 => "",
            2 => "\n",
            3 if self.indentation.is_some() => rng.choice(INDENTED).unwrap_or_default(),
            _ => &self.surroundings().blanks[mode],
        }
    }
}

impl Generator for Grammar {
    fn program(&self, choices: &[u8]) -> Vec<u8> {
        let mut hasher = DefaultHasher::new();
        choices.hash(&mut hasher);
        let rng = &mut Rng::with_seed(hasher.finish());
        let (mut source, mut site, mut program) =
            (String::new(), self.site(0, None), String::new());
        for _ in 0..=(choices.len() / CHOICES_PER_TOKEN).min(100) {
            let usable =
                |&it: &usize| !self.rules[it].rejects() && self.rules[it].rulings.is_empty();
            let mut tries = (0..8).filter_map(|_| rng.choice(self.rules_at(site))).copied();
            let Some(rule) = tries.find(usable) else { continue };
            let longer =
                [&source, self.random_gap(site.mode, rng), &self.random_text(rule, rng)].concat();
            let (scanner, is_clean) = self.scan_all(&longer);
            if is_clean {
                site = scanner.site;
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
