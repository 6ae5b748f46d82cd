//! Learns which of our kinds and codes each of a lexer's names stands for.
//!
//! Evidence is counted in different texts, so that a common token weighs no more than a rare one. A name
//! stands for each of ours that it covers throughout. If it covers none so, it is a part of one, as `HEX`
//! is of integers. Take a lexer that calls all identifiers `Name`:
//!
//! | of 22 keywords | `Name` stands for |
//! |---|---|
//! | all are `Name` | an identifier or a keyword |
//! | 21 are `Keyword`, or each has a kind of its own, and one is `Name` | an identifier, so that one is a bug |
//!
//! The reserved words of all our kinds count together. So a lexer that has a kind for the 22 keywords, and
//! calls `true` and `false` `Name`, has a bug too, although those two are all of their own kind.

use std::collections::{BTreeMap, BTreeSet};

use super::alignment::{Facing, LinedUp};
use super::roles::is_stated;
use super::{Inferred, Sample, is_throughout};
use crate::drivers::profile::Habits;
use crate::languages::Language;

/// A name that covers nothing throughout may be a part of several of ours, if it has so many texts in each.
const FEWEST_IN_PART: usize = 3;
/// The most names that are learnt. A lexer with more has put something else into them.
const MOST_NAMES: usize = 2000;

type Texts<'a> = BTreeSet<&'a [u8]>;

/// The texts of each class of ours, and those of them that got each of the lexer's names.
#[derive(Default)]
struct Table<'a> {
    classes: BTreeMap<&'a str, Texts<'a>>,
    names: BTreeMap<&'a str, BTreeMap<&'a str, Texts<'a>>>,
}

impl<'a> Table<'a> {
    fn add(&mut self, name: &'a str, class: &'a str, text: &'a [u8]) {
        self.classes.entry(class).or_default().insert(text);
        self.names.entry(name).or_default().entry(class).or_default().insert(text);
    }

    /// The classes that `name` stands for.
    fn classes_of(&self, name: &str) -> Vec<&'a str> {
        let counts = self.names.get(name).into_iter().flatten();
        let counts = Vec::from_iter(
            counts.map(|(&class, texts)| (class, texts.len(), self.classes[class].len())),
        );
        let share = |it: &(&str, usize, usize)| it.1 * 10_000 / it.2;
        let largest = counts.iter().map(share).max().unwrap_or(0);
        let covers_any = counts.iter().any(|it| is_throughout(it.1, it.2));
        let is_its = |it: &&(&str, usize, usize)| match covers_any {
            true => is_throughout(it.1, it.2),
            false => share(it) == largest || (share(it) * 2 >= largest && it.1 >= FEWEST_IN_PART),
        };
        counts.iter().filter(is_its).map(|it| it.0).collect()
    }

    /// Whether the lexer gives reserved words other names than `name` throughout.
    fn tells_reserved_words_from(&self, name: &str) -> bool {
        let count = |classes: &BTreeMap<&str, Texts<'_>>| {
            let reserved = classes.iter().filter(|it| is_of_reserved_words(&self.classes[it.0]));
            reserved.map(|it| it.1.len()).sum::<usize>()
        };
        let all = count(&self.classes);
        is_throughout(all - count(&self.names[name]), all)
    }

    /// Whether most texts of `class` have a name that no other text has.
    fn is_split(&self, class: &str) -> bool {
        let single = self.names.values().filter(|it| it.get(class).is_some_and(|it| it.len() == 1));
        let single = single.count();
        single > 2 && single * 2 > self.classes[class].len()
    }
}

/// The texts of each kind of ours. Where the spec leaves a choice, a sample only tells of names that no
/// other sample has.
fn table_of_kinds<'a>(lined_up: &[LinedUp<'a>], known: &Habits) -> Table<'a> {
    let mut table = Table::default();
    for is_certain in [true, false] {
        let told = BTreeSet::from_iter(table.names.keys().copied());
        let is_open = |kind: &str| !known.means_error(kind) && !told.contains(kind);
        for it in lined_up.iter().filter(|it| it.sample.is_certain == is_certain) {
            for (token, facing) in it.tokens().filter(|it| is_open(&it.0.kind)) {
                if let Facing::Token(expected) = facing {
                    let text = expected.lexeme(it.sample.source).unwrap_or_default();
                    table.add(&token.kind, &expected.kind, text);
                }
            }
        }
    }
    table
}

pub fn learn_kinds(
    lined_up: &[LinedUp<'_>],
    stated: &Habits,
    language: &Language,
    inferred: &mut Inferred,
) {
    let known = stated.with(&inferred.names);
    let by_kind = table_of_kinds(lined_up, &known);
    // Where the language has a kind for each keyword or operator, those count as two classes.
    let class_of = |kind| match Vec::from_iter(&by_kind.classes[kind])[..] {
        [text] if is_word(text) => "(keywords)",
        [text @ [_, ..]] if text.iter().all(u8::is_ascii_punctuation) => "(operators)",
        _ => kind,
    };
    let mut table = Table::default();
    for (name, kinds) in &by_kind.names {
        for (&kind, texts) in kinds {
            texts.iter().for_each(|text| table.add(name, class_of(kind), text));
        }
    }
    let ours = |name: &str, class: &str| {
        let seen = by_kind.names[name].keys().filter(|it| class_of(it) == class);
        // Within such a class, one of our names stands for itself alone.
        let is_in_class =
            by_kind.classes.get_key_value(name).is_some_and(|it| class_of(it.0) == class);
        Vec::from_iter(seen.filter(|it| !is_in_class || **it == name).map(|it| (*it).to_owned()))
    };
    let has_own_names = table.names.keys().any(|it| !language.has_kind(it));
    let names = BTreeSet::from_iter(
        lined_up.iter().flat_map(|it| &it.sample.reply.tokens).map(|it| &*it.kind),
    );
    for name in names.into_iter().filter(|it| !is_stated(it, &known)).take(MOST_NAMES) {
        let mut classes = table.classes_of(name);
        classes.retain(|class| !is_extra_keyword(&table.names[name][class], &table.classes[class]));
        if classes.iter().any(|it| is_of_names(&table.classes[it]))
            && table.tells_reserved_words_from(name)
        {
            classes.retain(|it| !is_of_reserved_words(&table.classes[it]));
        }
        if let [first, second] = classes[..]
            && !are_akin(&table.classes[first], &table.classes[second])
        {
            let is_second = second == name
                || (first != name && table.classes[second].len() > table.classes[first].len());
            classes.remove(usize::from(!is_second));
        }
        let mut kinds = Vec::from_iter(classes.iter().flat_map(|class| ours(name, class)));
        if language.has_kind(name) {
            // A lexer that speaks our names means them as we do, but that it may call keywords names.
            let is_for_names = by_kind.classes.get(name).is_some_and(is_of_names);
            kinds.retain(|it| {
                it != name
                    && (has_own_names
                        || (is_for_names
                            && are_akin(&by_kind.classes[name], &by_kind.classes[&**it])))
            });
            if !kinds.is_empty() && language.file.is_some() {
                kinds.insert(0, name.to_owned());
                inferred.names.kinds.insert(name, &kinds);
            }
        } else if table.names.contains_key(name) {
            inferred.names.kinds.insert(name, &kinds);
        } else {
            inferred.untold_kinds.push(name.to_owned());
        }
    }
    let split = by_kind.classes.keys().filter(|it| has_own_names && table.is_split(class_of(it)));
    inferred.split_kinds = split.map(|it| (*it).to_owned()).collect();
}

/// Whether lexers are known to give two classes one name: both are words, numbers, quoted texts or marks.
/// A name for two others, and for no more, is a mix-up.
fn are_akin(first: &Texts<'_>, second: &Texts<'_>) -> bool {
    let sorts: [fn(&[u8]) -> bool; 4] = [
        |text| {
            text.first().is_some_and(|it| it.is_ascii_alphabetic() || *it == b'_' || !it.is_ascii())
        },
        |text| text.iter().take(2).any(u8::is_ascii_digit),
        |text| matches!(text, [.., b'"' | b'\'' | b'`']),
        |text| text.iter().all(|it| it.is_ascii_punctuation() || it.is_ascii_whitespace()),
    ];
    let is_of = |texts: &Texts<'_>, sort: fn(&[u8]) -> bool| {
        is_throughout(texts.iter().filter(|it| sort(it)).count(), texts.len())
    };
    sorts.into_iter().any(|sort| is_of(first, sort) && is_of(second, sort))
}

/// Whether a kind that has only these `texts` is a keyword, in a class of names with `all` those.
fn is_extra_keyword(texts: &Texts<'_>, all: &Texts<'_>) -> bool {
    is_of_names(all) && texts.len() == 1 && texts.iter().all(|it| is_word(it))
}

/// Whether a class is that of names. Keywords are words too, but only names come as single letters.
fn is_of_names(texts: &Texts<'_>) -> bool {
    texts.iter().any(|it| matches!(it, [letter] if letter.is_ascii_alphabetic()))
}

/// Whether a class is one of reserved words, such as keywords or booleans.
fn is_of_reserved_words(texts: &Texts<'_>) -> bool {
    !is_of_names(texts) && is_throughout(texts.iter().filter(|it| is_word(it)).count(), texts.len())
}

/// Whether `text` is spelt as a keyword is.
fn is_word(text: &[u8]) -> bool {
    text.len() > 1 && text.iter().all(u8::is_ascii_alphabetic)
}

/// A lexer with codes of its own may divide the errors among them in any way. So each stands for all of
/// ours that it was seen on.
pub fn learn_codes(
    samples: &[Sample<'_>],
    stated: &Habits,
    language: &Language,
    inferred: &mut Inferred,
) {
    let known = stated.with(&inferred.names);
    let is_ours = |code: &str| language.has_code(code) || !language.aliased(code).is_empty();
    let (mut table, mut names) = (Table::default(), BTreeSet::new());
    for Sample { source, expected, reply, is_certain } in samples {
        names.extend(reply.diagnostics.iter().filter_map(|it| it.code.as_deref()));
        let token = reply.tokens.iter().find(|it| known.means_error(&it.kind));
        let first = match (reply.errors().next(), token) {
            (Some(error), Some(token))
                if token.start.zip(error.start).is_none_or(|(a, b)| a > b) =>
            {
                error.code.as_deref()
            }
            (_, Some(token)) => Some(&*token.kind),
            (error, None) => error.and_then(|it| it.code.as_deref()),
        };
        // Of several faults a lexer may report any, so those say nothing.
        let mut codes = expected.errors().map(|it| it.code.as_deref());
        if let (Some(name), Some(Some(code)), true) = (first, codes.next(), *is_certain)
            && codes.all(|it| it == Some(code))
        {
            table.add(name, code, source);
        }
        let warning =
            |reply: &'_ crate::model::Reply| reply.diagnostics.iter().position(|it| it.warning);
        if let (Some(ours), Some(theirs)) = (warning(expected), warning(reply))
            && let (Some(code), Some(name)) =
                (&expected.diagnostics[ours].code, &reply.diagnostics[theirs].code)
        {
            table.add(name, code, source);
        }
    }
    // If most of its codes are ours, another one is a mistake.
    if table.names.keys().filter(|it| is_ours(it)).count() * 2 > table.names.len() {
        return;
    }
    // A lexer's only kind of error token is no code.
    let has_choice = table.names.len() > 1;
    names.extend(table.names.keys().filter(|_| has_choice));
    for name in
        names.into_iter().filter(|it| !is_ours(it) && !stated.codes.has(it)).take(MOST_NAMES)
    {
        let seen = table.names.get(name).into_iter().flat_map(BTreeMap::keys);
        match Vec::from_iter(seen.map(|it| (*it).to_owned())) {
            codes if codes.is_empty() => inferred.untold_codes.push(name.to_owned()),
            codes => inferred.names.codes.insert(name, &codes),
        }
    }
}
