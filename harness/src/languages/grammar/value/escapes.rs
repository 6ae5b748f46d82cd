//! Tables of escapes, and replacing those in a text.

use std::ops::{Range, RangeInclusive};

use regex_syntax::hir::{ClassUnicode, Hir};

use super::Cooked;
use crate::base::wording::quote;
use crate::languages::grammar::alphabet::holds;
use crate::languages::grammar::automaton::{Automaton, DEAD, Matcher};
use crate::languages::grammar::rule::Code;

pub const LEADS: RangeInclusive<u32> = 0xd800..=0xdbff;
pub const TRAILS: RangeInclusive<u32> = 0xdc00..=0xdfff;

/// The escapes of one or more of a grammar's tables.
#[derive(Debug)]
pub struct Table {
    pub names: Vec<String>,
    pub escapes: Vec<Escape>,
    /// Its rules are the escapes.
    pub automaton: Automaton,
}

#[derive(Clone, Debug)]
pub struct Escape {
    pub line: usize,
    pub hir: Hir,
    pub meaning: Meaning,
    pub rulings: Vec<String>,
}

#[derive(Clone, Debug)]
pub enum Meaning {
    Text(String),
    Numbered(Box<Numbered>),
    Error(Option<Code>),
    Unknown,
}

/// An escape that gives a character or a byte by its number.
#[derive(Clone, Debug)]
pub struct Numbered {
    pub radix: u32,
    pub range: RangeInclusive<u32>,
    pub only: Option<ClassUnicode>,
    pub is_byte: bool,
    pub pairs_surrogates: bool,
    pub allows_lone_surrogates: bool,
    /// What a forbidden number stands for: a text or an error.
    pub otherwise: Meaning,
}

impl Numbered {
    /// The number that the digits of `text` spell, if it is in range.
    fn number(&self, text: &str) -> Option<u32> {
        let mut digits = text.chars().filter_map(|it| it.to_digit(self.radix));
        let number = digits.try_fold(0_u32, |sum, it| sum.checked_mul(self.radix)?.checked_add(it));
        number.filter(|it| self.range.contains(it))
    }

    fn allows(&self, number: u32) -> bool {
        match char::from_u32(number) {
            Some(character) => self.only.as_ref().is_none_or(|it| holds(it, character)),
            None => self.only.is_none() && (self.allows_lone_surrogates || number > *TRAILS.end()),
        }
    }
}

/// One pass over a text.
struct Replacer<'g, 't> {
    table: &'g Table,
    matcher: Matcher<'g>,
    text: &'t str,
    at: usize,
}

impl<'g, 't> Replacer<'g, 't> {
    fn new(table: &'g Table, text: &'t str) -> Self {
        Self { table, matcher: Matcher::new(&table.automaton), text, at: 0 }
    }

    /// Moves over an escape, or else over one character, and says where that lay.
    fn advance(&mut self) -> Option<(Range<usize>, Option<&'g Escape>)> {
        let (start, next) = (self.at, self.text[self.at..].chars().next()?);
        let (escape, end) = self.escape().unzip();
        self.at = end.unwrap_or(start + next.len_utf8());
        Some((start..self.at, escape))
    }

    /// The longest escape that starts here, and where it ends.
    fn escape(&mut self) -> Option<(&'g Escape, usize)> {
        let automaton = &self.table.automaton;
        let state = automaton.start(0, self.text[..self.at].bytes().next_back());
        if automaton.step(state, automaton.alphabet.class_at(self.text, self.at).0).next == DEAD {
            return None;
        }
        let attempt = self.matcher.attempt(self.text, (self.at, state), |_, _| true);
        Some((&self.table.escapes[attempt.winner?], attempt.end))
    }

    /// The number of the escape `written`, which has just been read. If it starts a pair of surrogates,
    /// this reads the second one too. `None` if the number is forbidden.
    fn number(&mut self, numbered: &Numbered, written: &str) -> Option<u32> {
        let mut number = numbered.number(written)?;
        if numbered.pairs_surrogates
            && LEADS.contains(&number)
            && let Some((Escape { meaning: Meaning::Numbered(second), .. }, end)) = self.escape()
            && let Some(trail) = second.number(&self.text[self.at..end])
            && second.pairs_surrogates
            && TRAILS.contains(&trail)
        {
            number = 0x10000 + ((number - LEADS.start()) << 10) + (trail - TRAILS.start());
            self.at = end;
        }
        numbered.allows(number).then_some(number)
    }
}

impl Table {
    /// The escapes in `text` that are held to a class by `only`, each with its place and its character.
    pub fn letters(&self, text: &str) -> Vec<(Range<usize>, &Escape, char)> {
        let (mut pass, mut letters) = (Replacer::new(self, text), Vec::new());
        while let Some((span, escape)) = pass.advance() {
            if let Some(escape @ Escape { meaning: Meaning::Numbered(numbered), .. }) = escape
                && numbered.only.is_some()
                && let Some(letter) = numbered.number(&text[span.clone()]).and_then(char::from_u32)
            {
                letters.push((span, escape, letter));
            }
        }
        letters
    }

    /// `text` with its escapes replaced, if that is known and is Unicode text.
    pub fn replace<'g>(&'g self, text: &str, cooked: &mut Cooked<'g>) -> Option<String> {
        let mut pass = Replacer::new(self, text);
        let (mut value, mut is_known) = (Vec::with_capacity(text.len()), true);
        while let Some((span, escape)) = pass.advance() {
            let written = &text[span];
            let Some(escape) = escape else {
                value.extend(written.as_bytes());
                continue;
            };
            for ruling in &escape.rulings {
                if !cooked.rulings.contains(&&**ruling) {
                    cooked.rulings.push(ruling);
                }
            }
            let mut meaning = &escape.meaning;
            if let Meaning::Numbered(numbered) = meaning {
                match pass.number(numbered, written).map(|it| (it, char::from_u32(it))) {
                    Some((byte, _)) if numbered.is_byte => value.push(byte as u8),
                    Some((_, Some(it))) => value.extend(it.encode_utf8(&mut [0; 4]).as_bytes()),
                    Some((_, None)) => is_known = false,
                    None => meaning = &numbered.otherwise,
                }
            }
            match meaning {
                Meaning::Text(text) => value.extend(text.as_bytes()),
                Meaning::Error(code) => {
                    cooked
                        .fault(code.as_ref(), || format!("{} is not allowed here", quote(written)));
                }
                Meaning::Unknown => is_known = false,
                Meaning::Numbered(_) => {}
            }
        }
        String::from_utf8(value).ok().filter(|_| is_known)
    }
}
