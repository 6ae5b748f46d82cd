//! Infers what a lexer's kinds are for.

use super::super::conventions::{Conventions, Kinds};
use super::super::spans::Layout;
use super::super::text::is_blank_character;
use super::probes::{Probes, WORDS};
use crate::judge::votes::Votes;
use crate::model::Reply;

pub fn kinds(reply: Option<&Reply>) -> Vec<String> {
    reply.iter().flat_map(|it| &it.tokens).map(|it| it.kind.to_string()).collect()
}

/// The kinds of which `more` has more tokens than `fewer`.
pub fn added(fewer: &[String], more: &[String]) -> Kinds {
    let count = |list: &[String], kind| list.iter().filter(|it| *it == kind).count();
    more.iter().filter(|kind| count(more, *kind) > count(fewer, *kind)).cloned().collect()
}

/// Tells the kinds of words from those of layout, by what each adds to a reply.
pub fn learn_layout_kinds(probes: &mut Probes<'_, '_>, conventions: &mut Conventions) {
    conventions.end_kinds = kinds(probes.ask("")).into_iter().collect();
    let (mut one, mut two) = (kinds(probes.ask_template("W")), kinds(probes.ask_template("W W")));
    if one == kinds(probes.reply("")) {
        // The lexer may lose its last token, so each source gets a space after it.
        let space = kinds(probes.ask(" "));
        one = Vec::from_iter(added(&space, &kinds(probes.ask_template("W "))));
        two = kinds(probes.ask_template("W W "));
        one.extend(conventions.end_kinds.iter().cloned());
    }
    let (of_word, of_space): (Kinds, Kinds) =
        added(&one, &two).into_iter().partition(|it| one.contains(it));
    let mut blank_kinds = &conventions.end_kinds | &of_space;
    for template in ["W", "W\n  W\n\nW\n", " ", "\n"] {
        blank_kinds.extend(probes.kinds(&probes.fill(template), conventions).unwrap_or_default());
    }
    conventions.whitespace_kinds =
        [" ", "\n"].iter().flat_map(|it| kinds(probes.reply(it))).collect();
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

/// Sees which characters the lexer passes over between two words.
pub fn learn_blanks(probes: &mut Probes<'_, '_>, conventions: &mut Conventions) {
    let mut count = |template: &str| {
        let kinds = probes.kinds(&probes.fill(template), conventions)?;
        Some(kinds.iter().filter(|it| conventions.solid_kinds.contains(*it)).count())
    };
    // Only words count, so each of these has as many as `W W W` if its character is passed over.
    let three = count("W W W");
    let templates = [
        (' ', "W W W"),
        ('\n', "W\nW W"),
        ('\t', "W\tW\tW\n"),
        ('\r', "W\rW W"),
        ('\u{b}', "W\u{b}W W"),
        ('\u{c}', "W\u{c}W W"),
    ];
    let passed = templates.into_iter().filter(|it| three.is_some() && count(it.1) == three);
    conventions.blanks = passed.map(|it| it.0).collect();
}

/// Sees which kinds are followed by other tokens, and which of those with only a start stand for text.
pub fn learn_from_places(probes: &Probes<'_, '_>, conventions: &mut Conventions) {
    let (mut inner, mut solid) = (Kinds::new(), Votes::default());
    for (source, reply) in probes.all().filter(|(_, it)| conventions.accepts(it)) {
        let own = reply.tokens.iter().filter(|it| !conventions.end_kinds.contains(&*it.kind));
        inner.extend(own.rev().skip(1).map(|it| it.kind.to_string()));
        let layout = Layout::best(source, reply, conventions);
        for (token, place) in reply.tokens.iter().zip(&layout.places) {
            if let (Some(place), None, None) = (place, token.end, &token.text) {
                let sharing = reply.tokens.iter().filter(|it| it.start == token.start).count();
                let is_on_text =
                    source[place.span.start..].starts_with(|it| !is_blank_character(it));
                solid.add(&token.kind, is_on_text && sharing == 1);
            }
        }
    }
    conventions.inner_kinds = inner;
    let solid = solid.kinds(|_, no| no == 0).filter(|it| !conventions.blank_kinds.contains(it));
    conventions.solid_kinds.extend(solid);
}
