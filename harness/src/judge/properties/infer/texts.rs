//! Infers which kinds have the source's own text, and in what ways the lexer rewrites texts.

use std::collections::BTreeSet;

use super::super::conventions::{Conventions, Kinds};
use super::super::rewrite::{Rewrite, is_off_by_one};
use super::super::spans::Layout;
use super::super::text::{
    Relation, end_of, is_blank, is_number, may_be_inserted, occurrences, skip_blanks,
};
use super::probes::Probes;
use crate::judge::votes::Votes;
use crate::model::Reply;

/// Tokens that some lexers rewrite, and that samples seldom have. Each is sent alone, since a lexer may
/// stop at its first error.
#[rustfmt::skip]
const RARE_TOKENS: &[&str] = &[
    "`ab`", "r#ab", "@ab", "$ab", "[ab]", "007", "0x1F", "1.500", "1_000", "1e3", "a\\\nb",
    "a\\u0062c", "a\\62 c", "aﬁb", "ae\u{301}b", "\"e\u{301}b\"", "a\u{200d}b", "\"a\0b\"", "<>", "<:", "^=",
];

/// The rewrites that `reply` shows. A text that is off by one shows none.
fn rewrites(source: &str, reply: &Reply, conventions: &Conventions) -> Vec<Rewrite> {
    let layout = Layout::best(source, reply, conventions);
    let shown = reply.tokens.iter().zip(&layout.places).filter_map(|(token, place)| {
        let place = place.as_ref().filter(|it| it.has_end)?;
        match place.relation? {
            _ if is_off_by_one(&source[place.span.clone()], token.text.as_deref()?) => None,
            Relation::Cooked => place.rewrite.or(Some(Rewrite::Numbers)),
            _ => place.rewrite,
        }
    });
    shown.collect()
}

pub fn learn(probes: &mut Probes<'_, '_>, conventions: &mut Conventions) {
    let (mut seen, mut has_spans) = (BTreeSet::new(), false);
    for (source, reply) in probes.all().filter(|(_, it)| conventions.accepts(it)) {
        seen.extend(rewrites(source, reply, conventions));
        has_spans |= reply.tokens.iter().any(|it| it.end.is_some() && it.text.is_some());
    }
    if has_spans {
        for token in RARE_TOKENS {
            let source = format!("{0} {token} {0}", probes.word);
            if let Some(reply) = probes.aside(&source).filter(|it| conventions.accepts(it)) {
                seen.extend(rewrites(&source, &reply, conventions));
            }
        }
    }
    conventions.rewrites = seen;
    learn_kinds(probes, conventions);
}

/// Sees which kinds have the source's text, and whether any has a value in its place.
fn learn_kinds(probes: &Probes<'_, '_>, conventions: &mut Conventions) {
    let (mut verbatim, mut blank, mut cooks) = (Votes::default(), Votes::default(), false);
    let (mut unquoted, mut bare) = (Kinds::new(), Votes::default());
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
            let at_span = place.as_ref().filter(|it| it.has_end).map(|it| &source[it.span.clone()]);
            let is_slip =
                at_span.zip(token.text.as_deref()).is_some_and(|it| is_off_by_one(it.0, it.1));
            let lacks_marks = relation == Some(Relation::Cooked) && !at_span.is_some_and(is_number);
            if relation == Some(Relation::Cooked) && !is_slip {
                cooks = true;
                if lacks_marks {
                    unquoted.insert(token.kind.to_string());
                }
            }
            // A kind may lose one mark throughout, as a label loses its colon.
            bare.add(&token.kind, lacks_marks);
            match relation {
                // A number or an operator that is off by one is the source's text, with a bug.
                Some(_) if is_slip && !lacks_marks => verbatim.add(&token.kind, true),
                Some(Relation::Same | Relation::Normalised) => verbatim.add(&token.kind, true),
                Some(Relation::Cooked | Relation::Unrelated) => verbatim.add(&token.kind, false),
                _ => {}
            }
            if let Some(text) = at_span.or(token.text.as_deref()) {
                blank.add(&token.kind, is_blank(text) && relation != Some(Relation::Cooked));
            }
        }
    }
    unquoted.extend(bare.kinds(|_, no| no == 0));
    (conventions.cooks, conventions.unquoted_kinds) = (cooks || !unquoted.is_empty(), unquoted);
    conventions.verbatim_kinds = verbatim.kinds(|yes, no| yes > no).collect();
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
