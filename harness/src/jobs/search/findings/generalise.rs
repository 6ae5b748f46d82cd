//! Finds the trigger of a shrunk source, by asking the lexer which parts of it matter.
//!
//! Each token, each character and each place between two characters is changed in a few ways that keep
//! the kinds of the pieces. What can be changed while the failure stays does not matter. It is also
//! replaced by the plainest thing that will do, so that one bug tends to one source.
//!
//! A single change that still fails proves nothing, since it may have met another bug: `"\0"` can be
//! wrong as well as `"\t"`. So it always takes several. Whatever is not known is taken to matter.

use super::inquiry::{Inquiry, Shown};
use super::trigger::{Class, Part, Trigger, Unit};
use crate::jobs::search::checks::Examined;
use crate::jobs::search::cut::{BLANK, Cut};

/// Tokens that most languages have, and characters of each class. The plainest come first.
const TOKENS: &[&str] = &["0", "a", "+", "\"a\"", "(", "=", ";"];
const CLASSES: &[(Class, &str)] = &[
    (Class::Digit, "01927"),
    (Class::Letter, "aZfnetrx"),
    (Class::Space, " \t"),
    (Class::Wide, "é中ā€§"),
    (Class::Astral, "😀𐐷𝒜🙂"),
    (Class::Mark, "+(@_;*$<~-^`,"),
    (Class::Control, "\u{1}\u{7f}\u{2}"),
];
/// With more pieces, or more characters in a piece, equal ones are changed together.
const FEW: usize = 10;
/// The most pieces, and characters of a piece, that are changed.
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
        kinds: cut.pieces.iter().map(|it| it.kind.to_string()).collect(),
        texts: cut.texts().map(|it| String::from_utf8_lossy(it).into_owned()).collect(),
        parts: parts.collect(),
        is_valid: shown.is_valid,
        judged: cut.judged().iter().filter(|it| !it.is_between_tokens()).count(),
        plain: None,
        last: None,
        near_misses: Vec::new(),
    };
    let (mut ends, mut is_anywhere) = ([cut.pieces.is_empty(); 2], false);
    if str::from_utf8(&cut.source).is_ok() {
        (ends, is_anywhere) =
            (work.ends(), shown.failure.way.sort.is_no_reply() && work.fails_in_quotes());
        for same in groups(&work.texts).into_iter().take(MOST) {
            let is_token = !cut.pieces[same[0]].is_between_tokens();
            if is_anywhere || !is_token || !work.any_token_will_do(&same) {
                work.find_gaps(&same, is_token && !is_anywhere);
                work.find_classes(&same);
            }
        }
    }
    let Work { mut parts, plain, near_misses, inquiry, .. } = work;
    // From where a lexer misreads a source, its tokens are not the oracle's, and only the text counts.
    let misread = shown.failure.at.filter(|_| shown.failure.way.sort.is_misreading());
    for part in
        parts.iter_mut().skip(misread.map_or(usize::MAX, |at| cut.index_at(at) + 1)).flatten()
    {
        part.kind = None;
        part.open_ends();
    }
    for (part, piece) in parts.iter_mut().zip(&cut.pieces) {
        part.iter_mut().filter(|_| piece.is_between_tokens()).for_each(Part::open_ends);
    }
    ends[0] &= parts.first().is_none_or(Option::is_some);
    ends[1] &= parts.last().is_none_or(Option::is_some);
    let mut parts: Vec<_> = parts.into_iter().flatten().collect();
    if is_anywhere {
        let units: Vec<_> = parts.into_iter().flat_map(|it| it.units).collect();
        parts = vec![Part { kind: None, gaps: vec![false; units.len() + 1], units }];
        parts[0].open_ends();
    }
    let plain = plain.and_then(|it| inquiry.shown(&it));
    General { trigger: Trigger { parts, ends, is_anywhere }, plain, near_misses }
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
    /// How many tokens come up to and including the first error.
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
            return None;
        }
        self.near_misses.push(source.into());
        (examined.is_valid == self.is_valid || failure.way.sort.is_no_reply()).then_some(false)
    }

    /// Whether the source fails with `text` for the pieces at `same`, which must keep their kinds
    /// unless `may_change`.
    fn fails_with(&mut self, same: &[usize], text: &str, may_change: bool) -> Option<bool> {
        let (mut texts, mut kinds) =
            (self.texts.clone(), Vec::from_iter(self.kinds.iter().cloned().map(Some)));
        for &index in same {
            text.clone_into(&mut texts[index]);
            kinds[index].take_if(|_| may_change);
        }
        kinds.retain(|it| it.as_deref() != Some(BLANK));
        let judged = self.judged;
        let is_alike = |cut: &Cut| {
            let (theirs, tokens) = (cut.kinds(), cut.judged().iter().filter(|it| !it.is_between_tokens()).count());
            tokens == judged && theirs.len() == kinds.len()
                && kinds
                    .iter()
                    .zip(theirs)
                    .all(|(ours, it)| ours.as_deref().is_none_or(|ours| ours == it))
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

    fn fails_in_quotes(&mut self) -> bool {
        let source = self.texts.concat();
        let is_one_piece = |cut: &Cut| cut.pieces.len() == 1;
        !source.is_empty()
            && self.fails(&format!("\"a{source}a\""), Some(&is_one_piece)) == Some(true)
    }

    /// Whether the failure stays with every other token that can stand there, and there are several.
    fn any_token_will_do(&mut self, same: &[usize]) -> bool {
        let (mut plainest, mut failing) = (None, 0);
        for &token in TOKENS {
            let spaced = format!(" {token} ");
            let fails = match self.fails_with(same, token, true) {
                Some(true) => {
                    Some(plainest.get_or_insert_with(|| (token, self.last.take())).0 != "")
                }
                None => self.fails_with(same, &spaced, true),
                passes => passes,
            };
            match fails {
                Some(true) => failing += 1,
                Some(false) => return false,
                None => {}
            }
        }
        if failing < 3 {
            return false;
        }
        if let Some((token, examined)) = plainest {
            let kinds =
                examined.as_ref().map(|it| self.inquiry.check.cut(it)).unwrap_or_default().pieces;
            if kinds.len() == self.kinds.len() {
                self.kinds = kinds.iter().map(|it| it.kind.to_string()).collect();
                self.adopt(same, token, examined);
            }
        }
        same.iter().for_each(|&index| self.parts[index] = None);
        true
    }

    fn update(&mut self, same: &[usize], change: impl Fn(&mut Part)) {
        same.iter().for_each(|&index| self.parts[index].iter_mut().for_each(&change));
    }

    /// Finds where more text may stand. In a long piece, the middle stands for all of the inside.
    fn find_gaps(&mut self, same: &[usize], with_ends: bool) {
        let text: Vec<char> = self.texts[same[0]].chars().collect();
        let inside: Vec<_> = match text.len() {
            length if length > FEW => vec![(length / 2, 1..length)],
            length => (1..length).map(|at| (at, at..at + 1)).collect(),
        };
        let ends = [0, text.len()].map(|at| (at, at..at + 1)).into_iter().filter(|_| with_ends);
        for (at, gaps) in ends.chain(inside) {
            let is_open = ['a', '0', ' '].into_iter().find_map(|filler| {
                let longer: String =
                    text[..at].iter().chain(&[filler]).chain(&text[at..]).collect();
                // A space at the end of a token is no part of it.
                if filler == ' ' && at % text.len() == 0 {
                    None
                } else {
                    self.fails_with(same, &longer, false)
                }
            });
            self.update(same, |part| part.gaps[gaps.clone()].fill(is_open == Some(true)));
        }
    }

    /// Finds what may stand in place of each character.
    fn find_classes(&mut self, same: &[usize]) {
        let text: Vec<char> = self.texts[same[0]].chars().collect();
        // A long number or name fails for its size. Its first two characters may be a prefix, like `0x`.
        let mut body: Vec<_> =
            (2..text.len()).filter(|&at| text[at].is_ascii_alphanumeric()).collect();
        let mut fills = "019af".chars().filter(|_| body.len() >= FEW / 2);
        match fills.find_map(|it| Some((it, self.replaced(same, &body, it).filter(|it| it.0)?))) {
            Some((character, (_, changed))) => {
                let examined = self.last.take();
                self.adopt(same, &changed, examined);
                let unit = Unit { character, classes: vec![Class::Digit, Class::Letter] };
                self.update(same, |part| body.iter().for_each(|&at| part.units[at] = unit.clone()));
            }
            None => body.clear(),
        }
        let rest: Vec<_> = (0..text.len()).filter(|at| body.binary_search(at).is_err()).collect();
        for group in groups(&Vec::from_iter(rest.iter().map(|&at| text[at]))) {
            let places: Vec<_> = group.iter().map(|&it| rest[it]).collect();
            let unit = self.unit(same, &places, text[places[0]]);
            self.update(same, |part| places.iter().for_each(|&at| part.units[at] = unit.clone()));
        }
    }

    /// Whether the source fails with `character` at the `places` of a piece, and that piece's text.
    fn replaced(
        &mut self,
        same: &[usize],
        places: &[usize],
        character: char,
    ) -> Option<(bool, String)> {
        let mut text: Vec<char> = self.texts[same[0]].chars().collect();
        places.iter().for_each(|&at| text[at] = character);
        let text = String::from_iter(text);
        Some((self.fails_with(same, &text, false)?, text))
    }

    /// The unit for `own`, which stands at the `places` of a piece.
    fn unit(&mut self, same: &[usize], places: &[usize], own: char) -> Unit {
        let mut unit = Unit { character: own, classes: Vec::new() };
        let mut may_replace = Class::of(own) != Class::Space;
        for &(class, members) in CLASSES {
            // Marks differ more from each other than letters do. Digits pass or fail by arithmetic.
            let enough = if class == Class::Mark { 4 } else { 2 };
            let (mut failing, mut plainest, mut is_before_own) = (0, None, may_replace);
            for member in members.chars() {
                is_before_own &= member != own;
                match if member == own { None } else { self.replaced(same, places, member) } {
                    Some((true, text)) => {
                        failing += 1;
                        plainest
                            .get_or_insert_with(|| (is_before_own, member, text, self.last.take()));
                    }
                    Some((false, _)) if class != Class::Digit || !own.is_ascii_digit() => {
                        failing = 0
                    }
                    _ => continue,
                }
                if failing == 0 || failing == enough {
                    break;
                }
            }
            let is_own_space = class == Class::Space && Class::of(own) == class;
            if failing >= 2 || (failing == 1 && is_own_space) {
                unit.classes.push(class);
                let is_plainer = |it: &(bool, char, _, _)| {
                    it.0 && class != Class::Mark && it.1.len_utf8() <= own.len_utf8()
                };
                if let Some((_, member, text, examined)) = plainest.filter(is_plainer) {
                    self.adopt(same, &text, examined);
                    unit.character = if Class::of(own) == class { member } else { own };
                }
                may_replace = false;
            }
            may_replace &= Class::of(own) != class;
        }
        unit
    }
}
