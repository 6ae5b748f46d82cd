//! What a grammar's Unicode properties have to do with the version of Unicode.
//!
//! Each version adds letters, so `\p{L}` means more in newer tables. This module gives the sources that
//! show whether a lexer knows a version, and rewrites sources without the characters of some versions.

use regex_syntax::hir::{Class, ClassUnicode, HirKind};

use super::Grammar;
use super::alphabet::{class_of, holds};
use super::value::escapes::{Escape, Meaning, Table};

/// Characters of two, three and four bytes that are unassigned, and that no script is about to take.
const UNASSIGNED: [char; 3] = ['\u{378}', '\u{2fe0}', '\u{50000}'];

/// Older characters that a version made letters, marks, name characters or no longer spaces.
const RECLASSIFIED: &[(&str, &[(char, char)])] = &[
    ("16.0", &[('\u{363}', '\u{36f}'), ('\u{1dd3}', '\u{1de6}'), ('\u{1171e}', '\u{1171e}')]),
    ("15.1", &[('\u{200c}', '\u{200d}'), ('\u{30fb}', '\u{30fb}'), ('\u{ff65}', '\u{ff65}')]),
    ("15.0", &[('\u{c04}', '\u{c04}'), ('\u{f82}', '\u{f83}'), ('\u{11080}', '\u{11081}')]),
    ("12.0", &[('\u{166d}', '\u{166d}'), ('\u{1cf2}', '\u{1cf3}')]),
    ("11.0", &[('\u{111c9}', '\u{111c9}')]),
    ("9.0", &[('\u{1885}', '\u{1886}')]),
    ("8.0", &[('\u{19b0}', '\u{19c0}'), ('\u{19c8}', '\u{19c9}')]),
    ("6.3", &[('\u{180e}', '\u{180e}')]),
];

/// How many of the characters that a version added to one class are tried in one place.
const PROBES_OF_A_CLASS: usize = 4;
const MOST_PLACES: usize = 4;

/// A version of Unicode, with all the characters that it has.
#[derive(Clone)]
pub struct UnicodeVersion {
    pub name: String,
    assigned: ClassUnicode,
}

impl UnicodeVersion {
    /// The versions that regex-syntax knows, from the newest.
    pub fn newest_first() -> impl Iterator<Item = Self> {
        let numbers = (2..40).flat_map(|major| (0..4).map(move |minor| format!("{major}.{minor}")));
        numbers.rev().filter_map(Self::named)
    }

    /// The version with a name such as `15.1`.
    pub fn named(name: String) -> Option<Self> {
        match regex_syntax::parse(&format!(r"\p{{Age={name}}}")).ok()?.into_kind() {
            HirKind::Class(Class::Unicode(assigned)) if name.parse::<f32>().is_ok() => {
                Some(Self { name, assigned })
            }
            _ => None,
        }
    }

    /// Its characters, but for those that a later version treats otherwise.
    fn settled(&self) -> ClassUnicode {
        let number = |name: &str| name.parse::<f32>().ok();
        let later = RECLASSIFIED.iter().filter(|it| number(it.0) > number(&self.name));
        let mut settled = self.assigned.clone();
        settled.difference(&class_of(later.flat_map(|it| it.1).copied()));
        settled
    }
}

/// Replaces some characters by others that the grammar does not tell from them.
pub struct Substitution<'a> {
    grammar: &'a Grammar,
    avoided: ClassUnicode,
    /// The characters that may take their place, by class.
    allowed: Vec<ClassUnicode>,
    /// The tables with an escape that is held to a class of characters.
    tables: Vec<&'a Table>,
}

impl<'a> Substitution<'a> {
    /// Replaces what `version` does not know, or knows otherwise than `newest`.
    pub fn of_newer(
        grammar: &'a Grammar,
        version: &UnicodeVersion,
        newest: &UnicodeVersion,
    ) -> Self {
        let (settled, mut avoided) = (version.settled(), newest.assigned.clone());
        avoided.difference(&settled);
        Self::new(grammar, avoided, &settled)
    }

    /// Replaces the characters to which a version after `newest` may give a meaning.
    pub fn of_unassigned(grammar: &'a Grammar, newest: &UnicodeVersion) -> Self {
        let allowed = class_of(UNASSIGNED.map(|it| (it, it)));
        let mut avoided = newest.assigned.clone();
        avoided.union(&allowed);
        avoided.negate();
        Self::new(grammar, avoided, &allowed)
    }

    fn new(grammar: &'a Grammar, avoided: ClassUnicode, allowed: &ClassUnicode) -> Self {
        let beyond_ascii = class_of([('\u{80}', char::MAX)]);
        let by_class = grammar.automaton.alphabet.members.iter().cloned().map(|mut class| {
            class.intersect(allowed);
            class.intersect(&beyond_ascii);
            class
        });
        let has_class =
            |it: &Escape| matches!(&it.meaning, Meaning::Numbered(it) if it.only.is_some());
        let tables = grammar.tables().filter(|it| it.escapes.iter().any(has_class)).collect();
        Self { grammar, avoided, allowed: by_class.collect(), tables }
    }

    /// The nearest character below `character` that may take its place, or else the nearest above.
    fn stand_in(&self, character: char) -> Option<char> {
        if character.is_ascii() || !holds(&self.avoided, character) {
            return None;
        }
        let ranges = self.allowed[self.grammar.automaton.alphabet.class(character)].ranges();
        match ranges.partition_point(|range| range.end() < character) {
            0 => Some(ranges.first()?.start()),
            next => Some(ranges[next - 1].end()),
        }
    }

    /// `source` with its characters replaced, also where a name has them as escapes. `None` if it has
    /// none to replace.
    pub fn apply(&self, source: &[u8]) -> Option<Vec<u8>> {
        let text = str::from_utf8(source).ok()?;
        let mut replaced: String = text.chars().map(|it| self.stand_in(it).unwrap_or(it)).collect();
        for table in &self.tables {
            for (span, escape, letter) in table.letters(&replaced).into_iter().rev() {
                let spellings = self.stand_in(letter).map(|it| table.spellings(escape, it.into()));
                if let Some(spelling) = spellings.iter().flatten().next() {
                    replaced.replace_range(span, spelling);
                }
            }
        }
        (replaced != text).then(|| replaced.into_bytes())
    }
}

impl Grammar {
    pub fn uses_unicode_tables(&self) -> bool {
        self.uses_unicode_tables
    }

    /// The version of its own properties, and then the earlier ones.
    pub fn unicode_versions(&self) -> impl Iterator<Item = UnicodeVersion> {
        let is_later =
            |it: &UnicodeVersion| self.unicode.as_ref().is_some_and(|own| *own != it.name);
        UnicodeVersion::newest_first().skip_while(is_later)
    }

    /// Valid sources that a lexer gets right only if it knows a character that `version` added to
    /// `previous`.
    pub fn probes(&self, version: &UnicodeVersion, previous: &UnicodeVersion) -> Vec<String> {
        let mut added = version.assigned.clone();
        added.difference(&previous.assigned);
        let mut probes = Vec::new();
        for (site, state) in self.unicode_places().into_iter().take(MOST_PLACES) {
            let readings = |source: &str| Vec::from_iter(self.scan(source).map(|it| it.reading));
            let source = |character| self.source_with(site, state, character);
            let if_unknown = source(UNASSIGNED[0]).map(|it| readings(&it));
            for mut class in self.automaton.alphabet.members.iter().cloned() {
                class.intersect(&added);
                let gap = class.ranges().len().div_ceil(PROBES_OF_A_CLASS).max(1);
                let characters = class.iter().step_by(gap).map(|range| range.start());
                let sources = characters.filter_map(source);
                probes.extend(
                    sources.filter(|it| self.accepts(it) && Some(readings(it)) != if_unknown),
                );
            }
        }
        probes
    }
}
