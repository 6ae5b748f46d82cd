//! Infers what a lexer's kinds are for, and which of them have the source's own text.

use std::collections::BTreeMap;

use super::super::conventions::{Conventions, Kinds};
use super::super::spans::Layout;
use super::super::text::{
    Relation, end_of, is_blank, is_number, may_be_inserted, occurrences, skip_blanks,
};
use super::probes::{Probes, WORDS};
use crate::model::{Reply, Token};

fn kinds(reply: Option<&Reply>) -> Vec<String> {
    reply.iter().flat_map(|it| &it.tokens).map(|it| it.kind.to_string()).collect()
}

/// The kinds of which `more` has more tokens than `fewer`.
fn added(fewer: &[String], more: &[String]) -> Kinds {
    let count = |list: &[String], kind| list.iter().filter(|it| *it == kind).count();
    more.iter().filter(|kind| count(more, *kind) > count(fewer, *kind)).cloned().collect()
}

/// Tells the kinds of words from those of layout, by what each adds to a reply.
pub fn learn_layout_kinds(probes: &mut Probes<'_, '_>, conventions: &mut Conventions) {
    conventions.end_kinds = kinds(probes.ask("")).into_iter().collect();
    let (one, two) = (kinds(probes.ask_template("W")), kinds(probes.ask_template("W W")));
    let (of_word, of_space): (Kinds, Kinds) =
        added(&one, &two).into_iter().partition(|it| one.contains(it));
    let mut blank_kinds = &conventions.end_kinds | &of_space;
    for template in ["W", "W\n  W\n\nW\n", " ", "\n"] {
        blank_kinds.extend(probes.kinds(&probes.fill(template), conventions).unwrap_or_default());
    }
    // If two words give no more tokens than one word does, the kinds of a word are found by
    // comparing one word with the empty source.
    let of_word = if of_word.is_empty() { added(&kinds(probes.reply("")), &one) } else { of_word };
    conventions.blank_kinds = &blank_kinds - &of_word;
    conventions.space_kinds = of_space;
    let mut lawful = Kinds::new();
    for word in WORDS.iter().chain(&["(", "+"]) {
        lawful.extend(probes.kinds(word, conventions).unwrap_or_default());
    }
    if added(&one, &two).iter().any(|it| one.contains(it)) {
        conventions.solid_kinds = &(&lawful | &of_word) - &conventions.blank_kinds;
    }
    // A kind that a control character gets may only mean "anything else", and then lawful
    // characters get it too. So no kind that occurs in the samples is taken for an error.
    for sample in &probes.samples {
        lawful.extend(kinds(probes.reply(sample)));
    }
    lawful.extend(of_word.into_iter().chain(blank_kinds));
    let with_control: Kinds = kinds(probes.ask_template("W \u{1} W")).into_iter().collect();
    conventions.illegal_kinds = &with_control - &lawful;
}

/// How often the text of each kind was the source's, and how often it was not.
#[derive(Default)]
struct Votes<'a>(BTreeMap<&'a str, (usize, usize)>);

impl<'a> Votes<'a> {
    fn add(&mut self, token: &'a Token, is_yes: bool) {
        let (yes, no) = self.0.entry(&token.kind).or_default();
        *(if is_yes { yes } else { no }) += 1;
    }

    fn kinds(&self, passes: impl Fn(usize, usize) -> bool) -> Kinds {
        let passing = self.0.iter().filter(|(_, (yes, no))| passes(*yes, *no));
        passing.map(|(kind, _)| (*kind).to_owned()).collect()
    }
}

/// Sees which kinds have the source's text, and whether any has a value in its place.
pub fn learn_texts(probes: &Probes<'_, '_>, conventions: &mut Conventions) {
    let (mut verbatim, mut blank, mut cooks) = (Votes::default(), Votes::default(), false);
    let mut unquoted = Kinds::new();
    for (source, reply) in probes.all().filter(|(_, it)| conventions.accepts(it)) {
        let layout = Layout::best(source, reply, conventions);
        let mut cursor = 0;
        for (token, place) in reply.tokens.iter().zip(&layout.places) {
            let relation = match (place, token.text.as_deref()) {
                (Some(place), _) => place.relation,
                // Such a token may name the encoding or the end, and is not in the source.
                (None, _) if conventions.end_kinds.contains(&*token.kind) => None,
                (None, Some(text)) => follow(source, &mut cursor, text),
                (None, None) => None,
            };
            if relation == Some(Relation::Cooked) {
                cooks = true;
                if !place.as_ref().is_some_and(|it| is_number(&source[it.span.clone()])) {
                    unquoted.insert(token.kind.to_string());
                }
            }
            match relation {
                Some(Relation::Same | Relation::Normalised) => verbatim.add(token, true),
                Some(Relation::Cooked | Relation::Unrelated) => verbatim.add(token, false),
                _ => {}
            }
            let at_span = place.as_ref().filter(|it| it.has_end).map(|it| &source[it.span.clone()]);
            if let Some(text) = at_span.or(token.text.as_deref()) {
                blank.add(token, is_blank(text) && relation != Some(Relation::Cooked));
            }
        }
    }
    (conventions.cooks, conventions.unquoted_kinds) = (cooks, unquoted);
    conventions.verbatim_kinds = verbatim.kinds(|yes, no| yes > no);
    conventions.blank_kinds.extend(blank.kinds(|_, no| no == 0));
}

/// Follows a token that has no offsets through the source, and says how its text stands there.
fn follow(source: &str, cursor: &mut usize, text: &str) -> Option<Relation> {
    let next = skip_blanks(source, *cursor);
    let rest = &source[next..];
    let quote = rest.chars().next().filter(|it| matches!(it, '"' | '\'' | '`'));
    let start =
        if text.starts_with(char::is_whitespace) { *cursor..next + 1 } else { next..next + 1 };
    let here = occurrences(source, start, text).next().filter(|_| !text.is_empty());
    if let Some(span) = here {
        *cursor = span.end;
        return Some(Relation::Same);
    }
    let is_quoted =
        |quote| end_of(source, next + 1, text).is_some_and(|end| source[end..].starts_with(quote));
    if may_be_inserted(text) && !quote.is_some_and(is_quoted) {
        return None;
    }
    let length = match quote {
        Some(quote) => rest[1..].find(quote).map_or(rest.len(), |it| it + 2),
        None if is_number(rest) && is_number(text) => {
            rest.find(char::is_whitespace).unwrap_or(rest.len())
        }
        None => {
            // A comment was passed over, or this is the text inside one.
            *cursor = occurrences(source, next..source.len(), text).next()?.end;
            return None;
        }
    };
    *cursor = next + length;
    Some(Relation::Cooked)
}
