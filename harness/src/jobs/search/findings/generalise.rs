//! Finds the trigger of a shrunk source, by asking the lexer which parts of it matter.
//!
//! Each token, each character and each place between two characters is changed in a few ways that keep
//! the kinds of the pieces. What can be changed while the failure stays does not matter. It is also
//! replaced by the plainest thing that will do, so that one bug tends to one source.
//!
//! A single change that still fails proves nothing, since it may have met another bug: `"\0"` can be
//! wrong as well as `"\t"`. So it always takes several. Whatever is not known is taken to matter.

use std::ops::Range;

use super::inquiry::{Inquiry, Shown};
use crate::jobs::search::checks::{Examined, Failure};
use crate::model::source::cut::{BLANK, Cut, MARK, SKIPPED};
use crate::model::source::trigger::{Class, Part, Trigger, Unit};

/// Tokens that most languages have, and characters of each class. The plainest come first.
const TOKENS: &[&str] = &["0", "a", "+", "\"a\"", "(", "=", ";"];
const LETTERS: &str = "aZfnetrx";
const CLASSES: &[(Class, &str)] = &[
    (Class::Digit, "01927"),
    (Class::Letter, LETTERS),
    (Class::Space, " \t"),
    (Class::Mark, "+(@;*$<~-^`,"),
    (Class::Control, "\u{1}\u{7f}\u{2}"),
    (Class::Wide, "éā§ж×"),
    (Class::Wider, "中あ€→"),
    (Class::Astral, "😀𐐷𝒜🙂"),
];
/// With more pieces, equal ones are changed together.
const FEW: usize = 10;
/// The inside of a piece with more characters is only changed as a whole: if each failure costs a
/// restart, and if not.
const SHORT: [usize; 2] = [10, 24];
/// The most groups of pieces that are changed.
const MOST: usize = 16;

pub struct General {
    pub trigger: Trigger,
    /// The plainest form of the source, if that is another one.
    pub plain: Option<Shown>,
    /// The changed sources that the lexer got right.
    pub near_misses: Vec<Vec<u8>>,
}

pub fn generalise(inquiry: &mut Inquiry<'_, '_>, shown: &Shown) -> General {
    let cut = &shown.cut;
    let parts = cut.pieces.iter().map(|it| Some(Part::exact(it.kind.clone(), cut.text(it))));
    let mut work = Work {
        inquiry,
        kinds: kinds(cut).map(str::to_owned).collect(),
        texts: cut.texts().map(|it| String::from_utf8_lossy(it).into_owned()).collect(),
        parts: parts.collect(),
        is_valid: shown.is_valid,
        short: SHORT[usize::from(!shown.failure.way.sort.is_no_reply())],
        judged: judged(cut),
        plain: None,
        last: None,
        near_misses: Vec::new(),
    };
    let (mut ends, mut is_anywhere) = ([cut.pieces.is_empty(); 2], false);
    if str::from_utf8(&cut.source).is_ok() {
        (ends, is_anywhere) = (work.ends(), work.fails_anywhere());
        for same in groups(&work.texts) {
            let piece = &cut.pieces[same[0]];
            if is_anywhere || piece.kind == SKIPPED || !work.any_token_will_do(&same) {
                work.find_gaps(&same, piece.kind != BLANK && !is_anywhere);
                work.find_classes(&same);
            }
        }
    }
    let Work { mut parts, plain, near_misses, inquiry, .. } = work;
    // From where a lexer misreads a source, its tokens are not the oracle's, and only the text counts.
    let misread = if shown.failure.way.sort.is_misreading() { shown.failure.at } else { None };
    for part in
        parts.iter_mut().skip(misread.map_or(usize::MAX, |at| cut.index_at(at) + 1)).flatten()
    {
        part.kind = None;
        part.open_ends();
    }
    for (part, piece) in parts.iter_mut().zip(&cut.pieces) {
        if cut.text(piece).trim_ascii().is_empty() {
            part.iter_mut().for_each(Part::open_ends);
        }
    }
    // Marks that were only guessed to be apart are most likely one operator.
    for (index, pair) in cut.pieces.windows(2).enumerate() {
        if let ([Some(_), Some(part)], true) =
            (&mut parts[index..index + 2], pair.iter().all(|it| it.kind == MARK))
        {
            part.is_joined = true;
        }
    }
    ends[0] &= parts.first().is_none_or(Option::is_some);
    ends[1] &= parts.last().is_none_or(Option::is_some);
    let mut parts: Vec<_> = parts.into_iter().flatten().collect();
    if is_anywhere {
        let units: Vec<_> = parts.into_iter().flat_map(|it| it.units).collect();
        parts =
            vec![Part { kind: None, gaps: vec![false; units.len() + 1], units, is_joined: false }];
        parts[0].open_ends();
    }
    let plain = plain.and_then(|it| inquiry.shown(&it));
    General { trigger: Trigger { parts, ends, is_anywhere }, plain, near_misses }
}

/// The kind of each piece. Spaces are blanks, even for a lexer that gives them as tokens.
fn kinds(cut: &Cut) -> impl Iterator<Item = &str> {
    let is_spaces = |piece| cut.text(piece).iter().all(|&it| it == b' ');
    cut.pieces.iter().map(move |it| if is_spaces(it) { BLANK } else { &it.kind })
}

/// How many tokens come up to and including the first error.
fn judged(cut: &Cut) -> usize {
    kinds(cut).take(cut.judged().len()).filter(|&it| it != BLANK && it != SKIPPED).count()
}

/// The indices of `items`, in the groups in which they are changed.
fn groups<T: PartialEq>(items: &[T]) -> Vec<Vec<usize>> {
    let mut groups: Vec<Vec<usize>> = Vec::new();
    for (index, item) in items.iter().enumerate() {
        match groups.iter().position(|it| items.len() > FEW && items[it[0]] == *item) {
            Some(group) => groups[group].push(index),
            None if groups.len() < MOST => groups.push(vec![index]),
            None => {}
        }
    }
    groups
}

struct Work<'w, 'i, 'a> {
    inquiry: &'w mut Inquiry<'i, 'a>,
    /// The kind, the text and the part of each piece. A piece that does not matter has no part.
    kinds: Vec<String>,
    texts: Vec<String>,
    parts: Vec<Option<Part>>,
    is_valid: bool,
    short: usize,
    judged: usize,
    plain: Option<Examined>,
    /// The last changed source that failed.
    last: Option<Examined>,
    near_misses: Vec<Vec<u8>>,
}

impl Work<'_, '_, '_> {
    /// Whether `source` fails in the same way. `None` if it is not `wanted`, or fails in another way.
    fn fails(&mut self, source: &str, wanted: Option<&dyn Fn(&Cut) -> bool>) -> Option<bool> {
        let examined = self.inquiry.ask(source.as_bytes(), wanted)?;
        let failure = &self.inquiry.failure;
        if failure.among(&examined.failures).is_some() {
            self.last = Some(examined);
            return Some(true);
        }
        if !examined.has_passed() {
            self.last = None;
            let is_variant =
                |it: &Failure| it.way != failure.way && it.way.is_variant_of(&failure.way);
            return examined.failures.iter().any(is_variant).then_some(true);
        }
        self.near_misses.push(source.into());
        (examined.is_valid == self.is_valid || failure.way.sort.is_no_reply()).then_some(false)
    }

    /// Whether the source fails with `text` for the pieces at `same`, which must keep their kinds
    /// unless `may_change`.
    fn fails_with(&mut self, same: &[usize], text: &str, may_change: bool) -> Option<bool> {
        let (mut texts, mut ours) =
            (self.texts.clone(), Vec::from_iter(self.kinds.iter().cloned().map(Some)));
        for &index in same {
            text.clone_into(&mut texts[index]);
            ours[index].take_if(|_| may_change);
        }
        ours.retain(|it| it.as_deref() != Some(BLANK));
        let were_blank = same.iter().filter(|&&it| may_change && self.kinds[it] == BLANK);
        let tokens = self.judged + were_blank.count();
        let is_alike = |cut: &Cut| {
            let theirs = Vec::from_iter(kinds(cut).filter(|&it| it != BLANK));
            judged(cut) == tokens
                && theirs.len() == ours.len()
                && ours
                    .iter()
                    .zip(theirs)
                    .all(|(ours, it)| ours.as_ref().is_none_or(|ours| ours == it))
        };
        self.fails(&texts.concat(), Some(&is_alike))
    }

    /// Goes on with `text` for the pieces at `same`. `examined` is how the lexer fared on that source.
    fn adopt(&mut self, same: &[usize], text: &str, examined: Option<Examined>) {
        same.iter().for_each(|&index| text.clone_into(&mut self.texts[index]));
        self.plain = examined;
    }

    /// Whether the failure needs the source to start, and to end, where it does.
    fn ends(&mut self) -> [bool; 2] {
        let source = self.texts.concat();
        let mut passes =
            |before, after| self.fails(&format!("{before}{source}{after}"), None) == Some(false);
        if !passes(" ", " ") && !passes("", " a") {
            return [false; 2];
        }
        [passes(" ", ""), passes("", " ") || passes("", " a")]
    }

    /// Whether the text goes wrong even inside a string or, if the language has none, inside a comment.
    fn fails_anywhere(&mut self) -> bool {
        let (source, sort) = (self.texts.concat(), self.inquiry.failure.way.sort);
        let is_one_piece = |cut: &Cut| cut.pieces.len() == 1;
        if sort.is_misreading() {
            let mut passes = |text: &str| {
                let quoted = format!("\"a{text}a\"");
                self.inquiry.ask(quoted.as_bytes(), Some(&is_one_piece)).map(|it| it.has_passed())
            };
            return passes(&source) == Some(false)
                && passes(&"a".repeat(source.len())) == Some(true);
        }
        let mut wrappers = [("\"", "\""), ("#", ""), ("//", ""), ("--", "")].into_iter();
        let fails =
            |(open, close)| self.fails(&format!("{open}a{source}a{close}"), Some(&is_one_piece));
        sort.is_no_reply() && !source.is_empty() && wrappers.find_map(fails) == Some(true)
    }

    /// Whether the failure stays with several other tokens in that place. One may pass, since a second
    /// bug can make up for the first.
    fn any_token_will_do(&mut self, same: &[usize]) -> bool {
        let (mut plainest, mut failing, mut passing) = (None, 0, 0);
        for &token in TOKENS {
            let fails = self.fails_with(same, token, true);
            if fails == Some(true) && plainest.is_none() {
                plainest = Some((token, self.last.take()));
            }
            match fails.or_else(|| self.fails_with(same, &format!(" {token} "), true)) {
                Some(true) => failing += 1,
                Some(false) if passing == 1 => return false,
                Some(false) => passing += 1,
                None => {}
            }
        }
        if failing < 3 {
            return false;
        }
        if let Some((token, examined)) = plainest
            && self.kinds[same[0]] != BLANK
        {
            let cut = examined.as_ref().map(|it| self.inquiry.check.cut(it)).unwrap_or_default();
            if cut.pieces.len() == self.kinds.len() {
                self.kinds = kinds(&cut).map(str::to_owned).collect();
                self.adopt(same, token, examined);
            }
        }
        same.iter().for_each(|&index| self.parts[index] = None);
        true
    }

    fn update(&mut self, same: &[usize], change: impl Fn(&mut Part)) {
        same.iter().for_each(|&index| self.parts[index].iter_mut().for_each(&change));
    }

    /// Finds where more text may stand. All such places are tried at once first, since each try that
    /// still crashes the lexer costs a restart.
    fn find_gaps(&mut self, same: &[usize], with_ends: bool) {
        let text: Vec<char> = self.texts[same[0]].chars().collect();
        let (all, inside) = (0..text.len() + 1, 1..text.len());
        let is_long = text.len() > self.short;
        let single = all.clone().filter(|it| !is_long || !inside.contains(it));
        let mut open = vec![false; all.len()];
        for gaps in [all.clone(), inside.clone()].into_iter().chain(single.map(|at| at..at + 1)) {
            let is_inside = inside.start <= gaps.start && gaps.end <= inside.end;
            if !open[gaps.clone()].contains(&false) || !(with_ends || is_inside) {
                continue;
            }
            // A space at the end of a token would be no part of it.
            let is_open =
                ['a', '0', ' '].into_iter().take(2 + usize::from(is_inside)).find_map(|filler| {
                    let place = |at: usize| {
                        gaps.contains(&at)
                            .then_some(filler)
                            .into_iter()
                            .chain(text.get(at).copied())
                    };
                    self.fails_with(same, &String::from_iter(all.clone().flat_map(place)), false)
                });
            // The inside of a long piece may be a prefix such as `0x`, and then any number of digits.
            let longer =
                || String::from_iter(text[..=text.len() / 2].iter().chain(&text[text.len() / 2..]));
            if is_open == Some(true)
                || (is_long
                    && gaps == inside
                    && self.fails_with(same, &longer(), false) == Some(true))
            {
                open[gaps].fill(true);
            }
        }
        self.update(same, |part| part.gaps.clone_from(&open));
    }

    /// Finds what may stand in place of each character: first of all at once, then of all but a prefix or
    /// the quotes, and then of each.
    fn find_classes(&mut self, same: &[usize]) {
        let own: Vec<char> = self.texts[same[0]].chars().collect();
        let mut units: Vec<_> =
            own.iter().map(|&character| Unit { character, classes: Vec::new() }).collect();
        let length = own.len();
        let stretches = [0..length, 1..length - 1, 2..length, 2..length.saturating_sub(2)]
            .into_iter()
            .filter(|it| it.len() > 1);
        let single = (0..length).filter(|&at| length <= self.short || at < 2 || at + 1 == length);
        let all: Vec<_> = stretches.chain(single.map(|at| at..at + 1)).collect();
        for &(class, members) in CLASSES {
            // Meeting a known crash again is worth a restart only if it could lead to a plainer source.
            self.inquiry.avoids_all = class > Class::Mark;
            for places in &all {
                let units = &mut units[places.clone()];
                // A character that nothing could replace so far gets a turn of its own, to be made plainer.
                let is_mixed =
                    units.iter().any(|it| it.classes.is_empty() != units[0].classes.is_empty());
                if is_mixed || units.iter().any(|it| it.classes.contains(&class)) {
                    continue;
                }
                let found = self.class_will_do(same, places.clone(), class, members);
                let Some((member, text, examined)) = found else { continue };
                if class == Class::Digit && self.letters_matter(same, places.clone()) {
                    continue;
                }
                // The classes come in the order of their plainness, and so do their members.
                let rank = |it: char| (Class::of(it), members.find(it).unwrap_or(usize::MAX));
                let is_plainer =
                    |it: &Unit| it.classes.is_empty() && rank(member) <= rank(it.character);
                if class != Class::Mark && units.iter().all(is_plainer) {
                    self.adopt(same, &text, examined);
                    units
                        .iter_mut()
                        .filter(|it| Class::of(it.character) == class)
                        .for_each(|it| it.character = member);
                }
                units.iter_mut().for_each(|it| it.classes.push(class));
            }
        }
        self.inquiry.avoids_all = false;
        self.update(same, |part| part.units.clone_from(&units));
    }

    /// Whether the `places` of a piece hold letters, and other letters pass there. Digits that fail there
    /// then meet another bug, as `"\0"` may be wrong beside `"\a"`.
    fn letters_matter(&mut self, same: &[usize], places: Range<usize>) -> bool {
        let own = self.texts[same[0]].chars().take(places.end).skip(places.start);
        let (are_letters, passed) =
            (own.map(Class::of).all(|it| it == Class::Letter), self.near_misses.len());
        are_letters
            && self.class_will_do(same, places, Class::Letter, LETTERS).is_none()
            && self.near_misses.len() > passed
    }

    /// If the failure stays with other `members` of `class` at the `places` of a piece: the first of them,
    /// the piece's text with that one, and how the lexer fared on it.
    fn class_will_do(
        &mut self,
        same: &[usize],
        places: Range<usize>,
        class: Class,
        members: &str,
    ) -> Option<(char, String, Option<Examined>)> {
        let own: Vec<char> = self.texts[same[0]].chars().collect();
        let is_own_class = own[places.clone()].iter().all(|&it| Class::of(it) == class);
        let (mut failing, mut plainest) = (0, None);
        // Marks differ more from each other than letters do, and there is only one other space.
        let (enough, most) = match class {
            Class::Mark => (2, 4),
            Class::Space if is_own_class => (1, 1),
            _ => (2, 2),
        };
        for member in members.chars() {
            let mut text = own.clone();
            text[places.clone()].fill(member);
            if text == own {
                continue;
            }
            let text = String::from_iter(text);
            match self.fails_with(same, &text, false) {
                Some(true) => failing += 1,
                // Which digits pass is a matter of arithmetic.
                Some(false) if !(class == Class::Digit && is_own_class) => return None,
                _ => continue,
            }
            plainest.get_or_insert_with(|| (member, text, self.last.take()));
            if failing == most {
                break;
            }
        }
        if failing >= enough { plainest } else { None }
    }
}
