//! Texts that try a rule's `value`: each escape, and each limit at its edge and one past it.

use std::collections::HashSet;

use num_bigint::{BigInt, Sign};

use super::texts::{distinct, ends_of, spelled, without_last};
use crate::languages::grammar::value::Value;
use crate::languages::grammar::value::escapes::{Escape, LEADS, Meaning, Numbered, TRAILS, Table};
use crate::languages::grammar::value::number::Number;
use crate::languages::grammar::{Example, Grammar};

/// The last numbers before a character's UTF-8 or UTF-16 takes another form, and a few that lexers treat apart.
const CHARACTER_EDGES: [u32; 14] = [
    0,
    9,
    0x21,
    0x40,
    0x5b,
    0x7f,
    0xff,
    0x7ff,
    0xd7ff,
    0xdbff,
    0xdfff,
    0xffff,
    0x10ffff,
    0x7fff_ffff,
];
/// The numbers of bits after which lexers' own integers and floats run out.
const WIDTHS: [u32; 6] = [31, 32, 53, 63, 64, 128];
/// Floats at the edges of their range, and some that are easily rounded wrongly.
#[rustfmt::skip]
const FLOATS: [&str; 12] = [
    "0.1", "0.3", "1.0e23", "9007199254740993.0", "1.7976931348623157e308", "1.7976931348623159e308",
    "4.9e-324", "2.0e-324", "2.2250738585072011e-308", "0x1.fffffffffffffp1023", "0x1.00000000000018p0",
    "0x1.0p-1074",
];
/// The most forms of one number or escape in which each edge is spelled.
const MOST_FORMS: usize = 6;
/// An escape that needs more bytes than this is taken for a limit on length.
const LONGEST_ESCAPE: usize = 12;
/// The most ranges of an escape's `only` whose edges are tried.
const MOST_RANGES: usize = 8;

/// `form` with `number` in place of its last digits: alone, filled up with zeros, and after a `0`.
fn with_number(form: &str, radix: u32, number: &BigInt) -> Vec<String> {
    let is_digit = |it: char| it.is_digit(radix);
    let end = form.trim_end_matches(|it| !is_digit(it)).len();
    let start = form[..end].trim_end_matches(is_digit).len();
    let sign = if number.sign() == Sign::Minus { "-" } else { "" };
    let (before, width) = (form[..start].trim_start_matches('-'), end - start);
    let digits = number.magnitude().to_str_radix(radix);
    let spellings =
        [format!("{digits:0>width$}"), format!("0{digits}"), digits.to_uppercase(), digits];
    distinct(spellings.map(|it| format!("{sign}{before}{it}{}", &form[end..])).into())
}

/// Some of `texts` that differ in more than their digits.
fn forms(mut texts: Vec<String>, radix: u32) -> Vec<String> {
    let mut seen = HashSet::new();
    texts.retain(|text| seen.insert(text.replace(|it: char| it.is_digit(radix), "")));
    texts.truncate(MOST_FORMS);
    texts
}

impl Number {
    /// Each limit, and the number just beyond it.
    fn edges(&self) -> Vec<BigInt> {
        let low = self.min.iter().flat_map(|it| [it.clone(), it - 1]);
        self.max.iter().flat_map(|it| [it.clone(), it + 1]).chain(low).collect()
    }
}

impl Numbered {
    /// Each limit and the number just beyond it, the stated ones first.
    fn edges(&self) -> Vec<u32> {
        let only = self.only.iter().flat_map(|it| it.iter().take(MOST_RANGES));
        let only = only.map(|it| (u32::from(it.start()), u32::from(it.end())));
        let ranges = [(*self.range.start(), *self.range.end())].into_iter().chain(only);
        let lasts = ranges.flat_map(|(first, last)| [last, first.saturating_sub(1)]);
        lasts.chain(CHARACTER_EDGES).flat_map(|it| [it, it.saturating_add(1)]).collect()
    }
}

impl Table {
    /// The escape that all of `text` is.
    fn read(&self, text: &str) -> Option<&Escape> {
        let automaton = &self.automaton;
        Some(
            &self.escapes
                [automaton.winner_at_end(automaton.after(automaton.start(0, None), text))?],
        )
    }

    /// The ways in which `escape` can spell `number`.
    pub fn spellings(&self, escape: &Escape, number: u32) -> Vec<String> {
        let Meaning::Numbered(numbered) = &escape.meaning else { return Vec::new() };
        let forms = forms(spelled(&escape.hir), numbered.radix);
        let all = forms.iter().flat_map(|it| with_number(it, numbered.radix, &number.into()));
        distinct(all.filter(|it| self.read(it).is_some()).collect())
    }

    /// Texts of `escape`, the letter `A` first if it can spell that.
    pub(super) fn examples(&self, escape: &Escape) -> impl Iterator<Item = String> {
        let mut letter = self.spellings(escape, 'A'.into());
        letter.retain(|it| self.read(it).is_some_and(|it| it.hir == escape.hir));
        letter.into_iter().chain(spelled(&escape.hir))
    }

    /// Each escape in each of its forms, cut short, and at each of its edges.
    fn texts(&self) -> Vec<String> {
        let mut texts: Vec<_> = self.escapes.iter().flat_map(|it| spelled(&it.hir)).collect();
        texts.extend(texts.clone().iter().map(|it| without_last(it).to_owned()));
        let (mut leads, mut trails) = (Vec::new(), Vec::new());
        for escape in &self.escapes {
            let Meaning::Numbered(numbered) = &escape.meaning else { continue };
            let spelling = |number: u32| self.spellings(escape, number).into_iter().next();
            texts.extend(numbered.edges().into_iter().flat_map(|it| self.spellings(escape, it)));
            leads.extend([*LEADS.start(), *LEADS.end()].into_iter().filter_map(spelling));
            trails.extend([*TRAILS.start(), *TRAILS.end()].into_iter().filter_map(spelling));
            if numbered.is_byte {
                texts.extend("é".bytes().map(|it| spelling(it.into())).collect::<Option<String>>());
            }
        }
        for (lead, trail) in leads.iter().flat_map(|lead| trails.iter().map(move |it| (lead, it))) {
            texts.extend([
                format!("{lead}{trail}"),
                format!("{trail}{lead}"),
                format!("{lead}{lead}{trail}"),
            ]);
        }
        texts.retain(|it| !it.is_empty());
        distinct(texts)
    }
}

impl Grammar {
    /// What stands before and after the value in a text of the rule at `index`.
    pub(super) fn around_value(&self, index: usize, value: &Value) -> [String; 2] {
        ends_of(&self.rules[index]).unwrap_or_else(|| {
            let Example { site, text } = &self.examples[index];
            let (text, ahead) = text.split_at(self.first_reading(*site, text).map_or(0, |it| it.1));
            let [prefix, _, suffix] = value.parts(text);
            [prefix.to_owned(), [suffix, ahead].concat()]
        })
    }

    /// What to put in the place of the value of the rule at `index`, to try its `table`. An escape such
    /// as `^.{64}` limits a length, so there are also values of each escape's length, and one short of it.
    pub(super) fn escape_texts(&self, index: usize, value: &Value, table: &Table) -> Vec<String> {
        let mut texts = table.texts();
        let lengths = table.escapes.iter().filter_map(|it| it.hir.properties().minimum_len());
        let lengths =
            Vec::from_iter(lengths.filter(|&it| it > LONGEST_ESCAPE).flat_map(|it| [it - 1, it]));
        for text in
            self.winning_texts(index).iter().take(if lengths.is_empty() { 0 } else { MOST_FORMS })
        {
            let own = value.parts(text)[1].chars().cycle();
            texts.extend(lengths.iter().map(|&it| String::from_iter(own.clone().take(it))));
        }
        distinct(texts)
    }

    /// Texts of the rule at `index` with numbers at its own limits, and those with numbers at the limits
    /// of machines.
    pub(super) fn number_texts(&self, index: usize) -> [Vec<String>; 2] {
        let Some(value) = &self.rules[index].value else { return Default::default() };
        let Some(number) = &value.number else { return Default::default() };
        let forms = forms(self.winning_texts(index), number.radix);
        let spell = |number_at_edge: BigInt| {
            let in_form = |[prefix, middle, suffix]: [&str; 3]| {
                let all = with_number(middle, number.radix, &number_at_edge).into_iter();
                all.map(|it| [prefix, &it, suffix].concat()).find(|it| self.takes_whole(index, it))
            };
            Vec::from_iter(forms.iter().map(|it| value.parts(it)).filter_map(in_form))
        };
        let powers = WIDTHS.into_iter().map(|bits| BigInt::from(1) << bits);
        let usual = powers.flat_map(|it: BigInt| [&it - 1, &it + 1, -&it, it]).flat_map(spell);
        let floats = FLOATS.map(|it| self.around_value(index, value).join(it));
        let floats = floats.into_iter().filter(|it| self.takes_whole(index, it));
        [number.edges().into_iter().flat_map(spell).collect(), usual.chain(floats).collect()]
    }
}
