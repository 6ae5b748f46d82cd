//! Sorts all characters into classes, such that no rule tells two members of one class apart.
//!
//! The automaton reads classes, not bytes. So `\p{XID_Continue}` costs it no more than `[a-z]` does,
//! and each of its states stands between two whole characters, where an input can be cut.

use std::collections::BTreeSet;

use regex_syntax::hir::{Class, ClassUnicode, ClassUnicodeRange, Hir, HirKind};

/// The most classes. Each needs a stand-in below the surrogates, and a column of the automaton.
const MOST_CLASSES: usize = 5000;

/// The characters that read best in an example, in order.
const READABLE: &str = "abcdefghijklmnopqrstuvwxyz1234567890ABCDEFGHIJKLMNOPQRSTUVWXYZ \
                        _+-*/=.,:;!?@#$%&|^~<>()[]{}'\"`\\\n\téλ中😀";

#[derive(Debug)]
pub struct Alphabet {
    ascii: [u16; 128],
    /// The first character and the class of each run of characters of one class, in order.
    runs: Vec<(char, u16)>,
    /// The members of each class. The classes with the most readable members come first.
    pub members: Vec<ClassUnicode>,
    /// The most readable member of each class.
    pub samples: Vec<char>,
    /// The character that stands for each class in the patterns that regex-automata is given.
    pub stand_ins: Vec<char>,
}

pub fn class_of(ranges: impl IntoIterator<Item = (char, char)>) -> ClassUnicode {
    ClassUnicode::new(ranges.into_iter().map(|(first, last)| ClassUnicodeRange::new(first, last)))
}

pub fn holds(class: &ClassUnicode, character: char) -> bool {
    let next = class.ranges().partition_point(|range| range.end() < character);
    class.ranges().get(next).is_some_and(|range| range.start() <= character)
}

/// The characters of a class of a pattern. A class of bytes can hold only ASCII.
pub fn characters(class: &Class) -> ClassUnicode {
    match class {
        Class::Unicode(class) => class.clone(),
        Class::Bytes(class) => class.to_unicode_class().unwrap_or_else(ClassUnicode::empty),
    }
}

/// The member of `class` that reads best, if it has any.
pub fn most_readable(class: &ClassUnicode) -> Option<char> {
    let readable = READABLE.chars().find(|&it| holds(class, it));
    readable.or_else(|| Some(class.ranges().first()?.start()))
}

/// Adds each set of characters that `hir` names.
fn collect(hir: &Hir, sets: &mut BTreeSet<Vec<(char, char)>>) {
    match hir.kind() {
        HirKind::Literal(text) => {
            sets.extend(String::from_utf8_lossy(&text.0).chars().map(|it| vec![(it, it)]));
        }
        HirKind::Class(class) => {
            sets.insert(characters(class).iter().map(|it| (it.start(), it.end())).collect());
        }
        HirKind::Look(_) => {
            let word = vec![('0', '9'), ('A', 'Z'), ('_', '_'), ('a', 'z')];
            sets.extend([vec![('\n', '\n')], vec![('\r', '\r')], word]);
        }
        other => other.subs().iter().for_each(|it| collect(it, sets)),
    }
}

/// Splits all characters into the fewest classes of which each of `sets` is a union.
fn partition(sets: &BTreeSet<Vec<(char, char)>>) -> Vec<ClassUnicode> {
    let after = |last: char| (last..=char::MAX).nth(1);
    let edges = sets.iter().flatten().flat_map(|&(first, last)| [Some(first), after(last)]);
    let starts = Vec::from_iter(edges.flatten().chain(['\0']).collect::<BTreeSet<_>>());
    // Each set moves its part of each class to a new class, whose number is noted with the set's.
    let (mut classes, mut moved_to) = (vec![0; starts.len()], vec![None]);
    for (number, set) in sets.iter().enumerate() {
        for (first, last) in set {
            let runs =
                starts.partition_point(|it| it < first)..starts.partition_point(|it| it <= last);
            for class in &mut classes[runs] {
                let known = moved_to[*class].filter(|&(by, _)| by == number).map(|(_, new)| new);
                let new = known.unwrap_or(moved_to.len());
                moved_to.resize(moved_to.len().max(new + 1), None);
                moved_to[*class] = Some((number, new));
                *class = new;
            }
        }
        if moved_to.len() > 4 * starts.len() {
            // Most numbers now stand for classes that have become empty.
            let used = Vec::from_iter(classes.iter().copied().collect::<BTreeSet<_>>());
            classes.iter_mut().for_each(|class| *class = used.partition_point(|it| it < class));
            moved_to = vec![None; used.len()];
        }
    }
    let mut members = vec![Vec::new(); moved_to.len()];
    for (index, &first) in starts.iter().enumerate() {
        let last = starts.get(index + 1).and_then(|&next| (first..next).next_back());
        members[classes[index]].push((first, last.unwrap_or(char::MAX)));
    }
    members.into_iter().filter(|it| !it.is_empty()).map(class_of).collect()
}

impl Alphabet {
    /// The classes that `patterns` tell apart. `None` if there are too many.
    pub fn new<'a>(patterns: impl Iterator<Item = &'a Hir>) -> Option<Self> {
        let mut sets = BTreeSet::new();
        patterns.for_each(|hir| collect(hir, &mut sets));
        let mut members = Some(partition(&sets)).filter(|it| it.len() <= MOST_CLASSES)?;
        members.sort_by_cached_key(|class| {
            let sample = most_readable(class);
            (sample.and_then(|it| READABLE.find(it)).unwrap_or(usize::MAX), sample)
        });
        let numbered = || members.iter().zip(0..);
        let mut runs: Vec<_> = numbered()
            .flat_map(|(class, number)| class.iter().map(move |it| (it.start(), number)))
            .collect();
        runs.sort_unstable();
        // An ASCII member stands for its class, so that `^`, `$` and `\b` keep their meaning.
        let stand_ins = numbered().map(|(class, number)| {
            let first = Some(class.ranges().first()?.start()).filter(char::is_ascii);
            first.or(char::from_u32(0x80 + u32::from(number)))
        });
        let mut alphabet = Self {
            ascii: [0; 128],
            runs,
            samples: members.iter().map(most_readable).collect::<Option<_>>()?,
            stand_ins: stand_ins.collect::<Option<_>>()?,
            members,
        };
        alphabet.ascii = std::array::from_fn(|byte| alphabet.look_up(char::from(byte as u8)));
        Some(alphabet)
    }

    fn look_up(&self, character: char) -> u16 {
        self.runs[self.runs.partition_point(|run| run.0 <= character) - 1].1
    }

    pub fn len(&self) -> usize {
        self.members.len()
    }

    pub fn class(&self, character: char) -> usize {
        let known = self.ascii.get(character as usize).copied();
        known.unwrap_or_else(|| self.look_up(character)).into()
    }

    /// The class of the character at byte `at`, and its length. The end of the source has a class of
    /// its own, after all the others.
    #[inline]
    pub fn class_at(&self, source: &str, at: usize) -> (usize, usize) {
        match source.as_bytes().get(at) {
            Some(&byte @ ..0x80) => (self.ascii[usize::from(byte)].into(), 1),
            _ => match source[at..].chars().next() {
                Some(character) => (self.look_up(character).into(), character.len_utf8()),
                None => (self.len(), 0),
            },
        }
    }

    /// Each two neighbours beyond ASCII that are of different classes.
    pub fn boundaries(&self) -> impl Iterator<Item = [char; 2]> {
        let firsts = self.runs.iter().map(|run| run.0).filter(|it| !it.is_ascii());
        firsts.filter_map(|first| Some([('\0'..first).next_back()?, first]))
    }

    /// `hir` with the stand-ins in place of its characters.
    pub fn rewrite(&self, hir: &Hir) -> Hir {
        super::hirs::map(hir, &|leaf| match leaf.kind() {
            HirKind::Literal(text) => {
                let text = String::from_utf8_lossy(&text.0);
                let stand_ins = text.chars().map(|it| self.stand_ins[self.class(it)]);
                Hir::literal(stand_ins.collect::<String>().into_bytes())
            }
            HirKind::Class(class) => {
                let class = characters(class);
                let pairs = self.samples.iter().zip(&self.stand_ins);
                let held = pairs.filter(|(sample, _)| holds(&class, **sample));
                Hir::class(Class::Unicode(class_of(held.map(|(_, &it)| (it, it)))))
            }
            _ => leaf.clone(),
        })
    }
}
