//! The check `unicode`: inside a string or comment, one letter is as good as another.
//!
//! The source under test has an accented or astral letter, and is compared with the same source
//! with `q` in its place. No language is known here, so a third source, the *control*, shows
//! whether the letter is inside a string or comment at all. It has `q ~ q` in place of the letter,
//! which leaves the kinds unchanged only there. So must a `~` alone, since `q` may itself open a
//! string, as in Perl. A language may forbid letters beyond ASCII, so refusing an accented letter is lawful.

use super::conventions::Conventions;
use super::violation::{Flaw, Violation};
use super::{Lex, has_same_kinds};
use crate::model::counting::Question;
use crate::model::{Counting, Reply, Token};

/// Letters of each length in UTF-8. Some look like something else to careless code: the last byte of `à` is
/// a no-break space in Latin-1, that of `Å` a line break, and U+0122 ends like `"`.
pub const LETTERS: &[char] = &['é', '𐐷', 'à', 'Å', 'Ģ', 'İ', '𠮷', '中'];
const PLAIN: &str = "q";
const FREE_TEXT: &str = "q ~ q";
const MARK: &str = "~";

/// The letter that is put to the test: the last accented one, or of [`LETTERS`].
#[derive(Clone, Copy, Debug)]
pub struct Site<'a> {
    source: &'a str,
    at: usize,
    letter: char,
}

impl<'a> Site<'a> {
    pub fn of(source: &'a str) -> Option<Self> {
        let is_tested = |it: char| {
            let is_accented = ('\u{c0}'..='\u{24f}').contains(&it) && it.is_alphabetic();
            is_accented || LETTERS.contains(&it) || matches!(it, '😀' | '𝒜')
        };
        let (at, letter) = source.char_indices().rfind(|it| is_tested(it.1))?;
        let (before, after) = (&source[..at], &source[at + letter.len_utf8()..]);
        // Every string and comment has an opener. An escape or a combining mark changes the letter.
        let is_free = before.contains(|it: char| it.is_ascii_punctuation())
            && !before.ends_with('\\')
            && !after.starts_with(is_mark);
        is_free.then_some(Self { source, at, letter })
    }

    /// The source that this one is compared with.
    pub fn plain(&self) -> String {
        self.with(PLAIN)
    }

    fn with(&self, text: &str) -> String {
        [&self.source[..self.at], text, &self.source[self.at + self.letter.len_utf8()..]].concat()
    }
}

/// Whether `character` is a combining mark, such as an accent for the letter before it.
fn is_mark(character: char) -> bool {
    ('\u{300}'..='\u{36f}').contains(&character)
}

pub fn check(
    site: Site<'_>,
    reply: &Reply,
    conventions: &Conventions,
    lex: &mut Lex<'_>,
) -> Option<Violation> {
    let mut accepted = |text: &str| {
        lex(site.with(text).as_bytes()).filter(|it| conventions.accepts(it) && !it.omits_tokens)
    };
    let plain = accepted(PLAIN)?;
    let is_alike = conventions.accepts(reply) && has_same_kinds(reply, &plain);
    let is_astral = site.letter.len_utf16() == 2;
    if (is_alike && Trial { site, reply, plain: &plain, control: None }.flaw(conventions).is_none())
        || !(is_astral || conventions.accepts(reply))
    {
        return None;
    }
    let [control, marked] =
        [FREE_TEXT, MARK].map(|text| accepted(text).filter(|it| has_same_kinds(it, &plain)));
    // If the mark moves a token, the letter was at the edge of one.
    let place = |it: &Token| (it.start, it.end, it.column, it.text.as_ref().map(String::len));
    let has_not_moved = marked?.tokens.iter().map(place).eq(plain.tokens.iter().map(place));
    let control = if has_not_moved { control? } else { return None };
    let (flaw, token) = if is_alike {
        Trial { site, reply, plain: &plain, control: Some(&control) }.flaw(conventions)?
    } else if conventions.accepts(reply) {
        // A string may have another kind once it is not ASCII, or come in more pieces.
        let runs = |it: &Reply| it.tokens.chunk_by(|a, b| a.kind == b.kind).count();
        let is_recut = reply.tokens.len() != plain.tokens.len() && runs(reply) != runs(&plain);
        let first = reply.tokens.iter().zip(&plain.tokens).position(|(a, b)| a.kind != b.kind);
        (is_recut.then_some(Flaw::LetterChangesKinds(site.letter))?, first)
    } else {
        accepted("ā").filter(|it| has_same_kinds(it, &plain))?;
        (Flaw::AstralRejected(site.letter), None)
    };
    Some(Violation { flaw, token, at: Some(site.at) })
}

/// Replies that have the same kinds: to the source, to its plain form and to the one with free text.
struct Trial<'a> {
    site: Site<'a>,
    reply: &'a Reply,
    plain: &'a Reply,
    /// The control costs a request, so a first trial goes without it. A flaw that is found then is
    /// only a suspicion.
    control: Option<&'a Reply>,
}

impl Trial<'_> {
    fn flaw(&self, conventions: &Conventions) -> Option<(Flaw, Option<usize>)> {
        let indices = || 0..self.reply.tokens.len();
        let value = indices().find_map(|index| Some((self.wrong_value(index)?, Some(index))));
        value.or_else(|| {
            let questions = [Question::OffsetUnit, Question::Width];
            let ways = conventions.habits.countings.each(&questions, self.site.source.as_bytes());
            let misplaced =
                |way: &Counting| indices().find(|&index| !self.has_moved_right(index, way));
            let all: Option<Vec<usize>> = ways.iter().map(misplaced).collect();
            Some((Flaw::LetterMovesTokens(self.site.letter), Some(*all?.first()?)))
        })
    }

    fn wrong_value(&self, index: usize) -> Option<Flaw> {
        let cooked = |reply: &'_ Reply| -> Option<String> {
            let token = &reply.tokens[index];
            token.value.clone().or_else(|| token.text.clone())
        };
        let (given, plain) = (cooked(self.reply)?, cooked(self.plain)?);
        let letter = self.site.letter;
        let is_at = |at: usize| {
            let (before, after) = (&plain[..at], &plain[at + PLAIN.len()..]);
            let middle = given.strip_prefix(before).and_then(|it| it.strip_suffix(after));
            middle.is_some_and(|it| spells(it, letter))
        };
        let mut places = plain.match_indices(PLAIN).map(|(at, _)| at);
        let Some(control) = self.control else {
            let is_right = given == plain || places.any(is_at);
            return (!is_right)
                .then(|| Flaw::LetterChangesValue { letter, expected: plain.clone() });
        };
        let control = cooked(control)?;
        let replaced = |at: usize, text: &str| [&plain[..at], text, &plain[at + 1..]].concat();
        let at = places.find(|&at| replaced(at, FREE_TEXT) == control)?;
        let expected = replaced(at, letter.encode_utf8(&mut [0; 4]));
        (!is_at(at)).then_some(Flaw::LetterChangesValue { letter, expected })
    }

    /// Whether each number of the token has stayed, or moved by the letter's width, as it should.
    fn has_moved_right(&self, index: usize, way: &Counting) -> bool {
        let letter = self.site.letter;
        let units = letter.encode_utf8(&mut [0; 4]).bytes().map(|it| way.unit.weight(it)).sum();
        // The column of a tab stop does not follow from a width.
        let columns = (!self.site.source.contains('\t')).then(|| way.width.of(letter));
        let numbers =
            |it: &Token| [it.start, it.end, it.column, it.end_column, it.line, it.end_line];
        let widths = [Some(units), Some(units), columns, columns, Some(1), Some(1)];
        let given = numbers(&self.reply.tokens[index]);
        let plain = numbers(&self.plain.tokens[index]);
        let control = self.control.map(|it| numbers(&it.tokens[index]));
        (0..widths.len()).all(|field| {
            let (Some(given), Some(plain), Some(width)) =
                (given[field], plain[field], widths[field])
            else {
                return true;
            };
            let moved = plain.wrapping_add(width - 1);
            match control.and_then(|it| it[field]).map(|it| it.wrapping_sub(plain)) {
                Some(0) => given == plain,
                Some(shift) => shift != FREE_TEXT.len() - PLAIN.len() || given == moved,
                // Without the control it is not known which numbers come after the letter. One that
                // has not moved is accepted only if it is an offset before the letter, or a
                // position that `positions` has checked.
                None if field < 2 => given == moved || (given == plain && plain <= self.site.at),
                None => {
                    given == moved || (given == plain && self.reply.tokens[index].start.is_some())
                }
            }
        })
    }
}

/// Whether `text` is `letter` itself, its decomposed form, or an escape for it.
fn spells(text: &str, letter: char) -> bool {
    let is_decomposed =
        text.len() > 1 && text.chars().skip(1).all(is_mark) && text.ends_with(is_mark);
    let is_other_case = text.chars().eq(letter.to_lowercase());
    let is_escape = text.starts_with(['\\', '%', '&']) && {
        // Half of a surrogate pair is no escape for the letter.
        let halves = text.to_ascii_lowercase().matches("\\ud").count();
        halves != 1
    };
    text.chars().eq([letter]) || is_decomposed || is_other_case || is_escape
}
