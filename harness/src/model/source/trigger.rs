//! A *trigger* is what a source must hold to meet one bug. It is how the search knows a bug again.
//!
//! A trigger is a list of parts, each of which must match a piece of the source, in order. A part has a
//! kind, characters, and *gaps* where more text may stand. From the example `"\t"` comes one part: a
//! string with `"`, a gap, `\t`, a gap and `"`. So `x = "a\tb"` holds that trigger, and `"\n"` does not.
//!
//! `generalise` makes a trigger no wider than the lexer's own answers show it to be.

use std::ops::Range;

use super::cut::{BLANK, Cut, Kind, Piece, SKIPPED, characters};

/// A class of characters that lexers tend to treat alike. The plainest come first.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub enum Class {
    Digit,
    Letter,
    Space,
    Mark,
    Control,
    /// These have two, three and four bytes of UTF-8.
    Wide,
    Wider,
    Astral,
}

impl Class {
    pub fn of(character: char) -> Self {
        match character {
            '0'..='9' => Self::Digit,
            'a'..='z' | 'A'..='Z' | '_' => Self::Letter,
            ' ' | '\t' => Self::Space,
            '!'..='~' => Self::Mark,
            '\0'..='\x7f' => Self::Control,
            '\u{80}'..='\u{7ff}' => Self::Wide,
            '\u{800}'..='\u{ffff}' => Self::Wider,
            _ => Self::Astral,
        }
    }
}

/// One character of a part.
#[derive(Clone, Debug)]
pub struct Unit {
    pub character: char,
    /// The classes whose members may stand in its place.
    pub classes: Vec<Class>,
}

impl Unit {
    /// Its character, or `a` for one beyond ASCII in whose place any letter will do.
    pub fn plainest(&self) -> char {
        let is_incidental = !self.character.is_ascii() && self.classes.contains(&Class::Letter);
        if is_incidental { 'a' } else { self.character }
    }

    fn takes(&self, character: char) -> bool {
        character == self.character || self.classes.contains(&Class::of(character))
    }
}

#[derive(Clone, Debug)]
pub struct Part {
    /// `None` for a piece of any kind.
    pub kind: Option<Kind>,
    pub units: Vec<Unit>,
    /// Whether there is a gap before each unit, and after the last.
    pub gaps: Vec<bool>,
    /// Whether its piece must follow that of the part before it at once.
    pub is_joined: bool,
}

impl Part {
    /// The part that only a piece of this kind and text matches.
    pub fn exact(kind: Kind, text: &[u8]) -> Self {
        let units: Vec<_> = characters(text)
            .map(|(_, character)| Unit { character, classes: Vec::new() })
            .collect();
        Self { kind: Some(kind), gaps: vec![false; units.len() + 1], units, is_joined: false }
    }

    pub fn text(&self) -> String {
        self.units.iter().map(|it| it.character).collect()
    }

    /// Whether only one text matches it, as with a keyword or an operator.
    pub fn is_rigid(&self) -> bool {
        !self.gaps.contains(&true) && self.units.iter().all(|it| it.classes.is_empty())
    }

    pub fn open_ends(&mut self) {
        (self.gaps[0], self.gaps[self.units.len()]) = (true, true);
    }

    /// The bytes of `text` from its first unit to its last, if `text` matches.
    pub fn find(&self, text: &[u8]) -> Option<Range<usize>> {
        if text.len() < self.units.len() {
            return None;
        }
        if self.units.len() > 1 && self.is_rigid() && text.is_ascii() {
            // A word that is wrong in one mixture of cases is wrong in too many to list.
            return self.text().as_bytes().eq_ignore_ascii_case(text).then_some(0..text.len());
        }
        let all: Vec<_> = characters(text).collect();
        let (mut next, mut from, mut start) = (0, 0, None);
        while next < self.units.len() {
            // The units up to the next gap must stand side by side.
            let end =
                (next + 1..self.units.len()).find(|&it| self.gaps[it]).unwrap_or(self.units.len());
            let latest = all.len().checked_sub(end - next)?;
            let earliest =
                if end == self.units.len() && !self.gaps[end] { latest.max(from) } else { from };
            let latest = if self.gaps[next] { latest } else { latest.min(from) };
            let fits = |at: &usize| {
                self.units[next..end].iter().zip(&all[*at..]).all(|(unit, it)| unit.takes(it.1))
            };
            let at = (earliest..=latest).find(fits)?;
            start.get_or_insert(all[at].0.start);
            (from, next) = (at + end - next, end);
        }
        Some(start.map_or(0..0, |start| start..all[from - 1].0.end))
    }

    fn has_kind_of(&self, piece: &Piece) -> bool {
        self.kind.as_ref().is_none_or(|it| *it == piece.kind)
    }
}

/// With no parts and no ends, a trigger is in every source.
#[derive(Clone, Debug, Default)]
pub struct Trigger {
    pub parts: Vec<Part>,
    /// Whether its first part must be the source's first piece, and its last part the last.
    pub ends: [bool; 2],
    /// Whether its one part may be any text, even inside another piece or across several.
    pub is_anywhere: bool,
}

impl Trigger {
    /// The stretches of the source that hold the trigger, or `None` if it is not there.
    pub fn find(&self, cut: &Cut) -> Option<Vec<Range<usize>>> {
        if self.is_anywhere {
            return Some(vec![self.parts[0].find(&cut.source)?]);
        }
        let Some(last) = self.parts.len().checked_sub(1) else {
            return (cut.pieces.is_empty() || self.ends == [false; 2]).then(Vec::new);
        };
        let (mut found, mut whole) = (Vec::new(), 0);
        for (index, piece) in cut.pieces.iter().enumerate() {
            let matches = |next: usize| {
                let is_too_late = self.ends[0] && next == 0 && index > 0;
                let is_too_early = self.ends[1] && next == last && index + 1 < cut.pieces.len();
                let part = &self.parts[next];
                !is_too_late
                    && !is_too_early
                    && part.has_kind_of(piece)
                    && part.find(cut.text(piece)).is_some()
            };
            let mut next = found.len() - whole;
            if self.parts[next].is_joined && !matches(next) {
                next = self.parts[..next].iter().rposition(|it| !it.is_joined).unwrap_or(0);
                found.truncate(whole + next);
            }
            if matches(next) {
                found.push(piece.span.clone());
                whole = if next == last { found.len() } else { whole };
            }
        }
        found.truncate(whole);
        (whole > 0).then_some(found)
    }

    pub fn is_in(&self, cut: &Cut) -> bool {
        self.find(cut).is_some()
    }

    /// The source with the trigger taken out, or `None` if it is not there.
    pub fn take_out(&self, cut: &Cut) -> Option<Vec<u8>> {
        let mut rest = without(&cut.source, &self.find(cut)?);
        // A long source may hold it too often to search from the start each time.
        let mut from = 0;
        while self.is_anywhere
            && let Some(span) = self.parts[0].find(&rest[from..rest.len().min(from + 4096)])
        {
            rest.drain(from + span.start..from + span.end);
            from += span.start;
        }
        Some(rest)
    }

    /// Whether the source has tokens of the same kinds in the same places, and the very same ones where a part is rigid.
    ///
    /// Shrinking can slip from one bug to another, as from `**` to `*`, or from the keyword `let` to the
    /// name `l`. A source that shrank to this trigger without such tokens has slipped.
    pub fn is_like(&self, cut: &Cut) -> bool {
        let mut loose = self.clone();
        loose.parts.retain(|it| {
            it.kind.is_some() && !(it.kind.as_deref() == Some(BLANK) && it.text() == " ")
        });
        for part in &mut loose.parts {
            let is_skipped = part.kind.as_deref() == Some(SKIPPED);
            if !part.is_rigid() {
                // Skipped text has no kind of its own, so its opener, such as `/*`, counts as that.
                let is_fixed =
                    |it: &&Unit| it.classes.is_empty() && it.character.is_ascii_punctuation();
                let opener = part
                    .units
                    .iter()
                    .take(if is_skipped { 2 } else { 0 })
                    .take_while(is_fixed)
                    .count();
                part.units.truncate(opener);
                part.gaps.truncate(opener + 1);
                part.open_ends();
            } else if is_skipped {
                // Tokens that are lost side by side leave one gap.
                part.open_ends();
            }
        }
        loose.ends = self.ends.map(|it| it && loose.parts.len() == self.parts.len());
        self.is_anywhere || loose.is_in(cut)
    }
}

/// `source` without the `spans`, which are in order. A space keeps the text on both sides apart.
pub fn without(source: &[u8], spans: &[Range<usize>]) -> Vec<u8> {
    let (mut rest, mut from) = (Vec::new(), 0);
    for span in spans {
        rest.extend_from_slice(&source[from..span.start]);
        if !source[span.clone()].trim_ascii().is_empty() && !rest.is_empty() {
            rest.push(b' ');
        }
        from = span.end;
    }
    rest.extend_from_slice(&source[from..]);
    rest
}

#[cfg(test)]
mod tests {
    use super::*;

    /// A part with a gap for each `…`, and in which `0` is any digit.
    fn part(kind: &'static str, pattern: &str) -> Part {
        let mut part = Part::exact(kind.into(), pattern.replace('…', "").as_bytes());
        for (index, (at, _)) in pattern.match_indices('…').enumerate() {
            part.gaps[pattern[..at].chars().count() - index] = true;
        }
        part.units
            .iter_mut()
            .filter(|it| it.character == '0')
            .for_each(|it| it.classes.push(Class::Digit));
        part
    }

    fn rest(parts: &[Part], ends: [bool; 2], source: &str) -> Option<String> {
        let trigger = Trigger { parts: parts.to_vec(), ends, is_anywhere: false };
        trigger.take_out(&Cut::guessed(source.as_bytes())).map(|it| String::from_utf8(it).unwrap())
    }

    #[test]
    fn text_may_stand_only_in_the_gaps() {
        let tab = [part("(quoted)", r#""…\t…""#)];
        assert_eq!(rest(&tab, [false; 2], r#"x="a\tb"+"\n"+"\t";"#).unwrap(), r#"x= +"\n"+ ;"#);
        assert_eq!(rest(&tab, [false; 2], r#""\n t" \t"#), None);
        let matches = |pattern, text: &str| part("", pattern).find(text.as_bytes()).is_some();
        assert!(matches("…_0", "a_1_2") && !matches("…_0", "a_1b") && !matches("_0…", "a_1"));
        assert!(matches("in", "In") && !matches("in", "line") && !matches("a…a", "a"));
    }

    #[test]
    fn parts_match_in_order_and_may_be_tied_to_an_end() {
        let pair = [part("(word)", "a"), part("(mark)", "(")];
        assert_eq!(rest(&pair, [false; 2], "b a+( a").unwrap(), "b  +  a");
        assert_eq!(rest(&pair, [false; 2], "(a"), None);
        assert_eq!(rest(&pair, [false, true], "a( "), None);
        assert_eq!(rest(&pair, [true, false], " a("), None);
        assert_eq!(
            (rest(&[], [true; 2], "a"), rest(&[], [true; 2], "")),
            (None, Some(String::new()))
        );
    }

    #[test]
    fn a_joined_part_must_follow_at_once() {
        let arrow = [part("(mark)", "="), Part { is_joined: true, ..part("(mark)", ">") }];
        assert_eq!(rest(&arrow, [false; 2], "a = b > c"), None);
        assert_eq!(rest(&arrow, [false; 2], "a==>b").unwrap(), "a=  b");
    }

    #[test]
    fn a_source_is_unlike_a_trigger_whose_kinds_or_rigid_tokens_it_lacks() {
        let is_like = |part, source: &str| {
            Trigger { parts: vec![part], ..Trigger::default() }
                .is_like(&Cut::guessed(source.as_bytes()))
        };
        assert!(is_like(part("(number)", "0…"), "0xF") && !is_like(part("(number)", "0…"), "a1"));
        assert!(is_like(part("(word)", "in"), "a in") && !is_like(part("(word)", "in"), "line"));
    }
}
