//! The check `lossless`: no text goes missing.
//!
//! It has two halves. First, if a lexer reports its whitespace, its tokens must cover every source
//! that it accepts, except for the sorts of text that it always leaves out. Second, if any lexer
//! gives a last token when a line break follows, it must also give it when the source ends there.

use std::ops::Range;

use super::Lex;
use super::conventions::Conventions;
use super::spans::{Layout, Place};
use super::text::{end_of, is_blank, is_blank_character, may_be_inserted, occurrences};
use super::violation::{Flaw, Violation};
use crate::model::counting::Question;
use crate::model::{Reply, Token};

/// How far ahead the text of a token with no offsets is looked for.
const LOOK_AHEAD: usize = 4096;

/// The bytes of each token, found by its offsets or else by its text. `None` where neither tells.
pub fn locate(
    source: &str,
    reply: &Reply,
    layout: &Layout,
    conventions: &Conventions,
) -> Vec<Option<Range<usize>>> {
    let mut cursor = 0;
    let places = reply.tokens.iter().zip(&layout.places).map(|(token, place)| {
        if token.start.is_some() {
            let is_whole = |it: &&Place| {
                it.has_end
                    || (it.is_inserted && conventions.end_kinds.contains(&*token.kind))
                    || token.text.as_deref() == Some("")
            };
            return place.as_ref().filter(is_whole).map(|it| it.span.clone());
        }
        let is_end = conventions.end_kinds.contains(&*token.kind)
            && !conventions.space_kinds.contains(&*token.kind);
        let Some(text) = token.text.as_deref() else { return is_end.then_some(cursor..cursor) };
        let span = occurrences(source, cursor..cursor + LOOK_AHEAD, text).next();
        // A text such as `;` may have been inserted, so it counts only if it comes next in the
        // source. Otherwise a later, real `;` would be taken for it.
        let is_its =
            |it: &Range<usize>| !may_be_inserted(text) || is_blank(&source[cursor..it.start]);
        // The last token may hold a line break that the lexer has added to the source.
        let last = || {
            let own = text.strip_suffix('\n').filter(|it| !it.is_empty())?;
            occurrences(source, cursor..cursor + LOOK_AHEAD, own).find(|it| it.end == source.len())
        };
        let span = span
            .filter(is_its)
            .or_else(last)
            .or((is_end || may_be_inserted(text)).then_some(cursor..cursor))?;
        cursor = span.end;
        Some(span)
    });
    places.collect()
}

/// The stretches of the source that are in no token.
pub fn gaps(source: &str, spans: &[Option<Range<usize>>]) -> Vec<Range<usize>> {
    let mut spans: Vec<_> = spans.iter().flatten().filter(|it| !it.is_empty()).cloned().collect();
    spans.sort_by_key(|it| it.start);
    spans.push(source.len()..source.len());
    let (mut gaps, mut covered) = (Vec::new(), 0);
    for span in spans {
        gaps.extend((covered < span.start).then_some(covered..span.start));
        covered = covered.max(span.end);
    }
    gaps
}

/// The first text that a lexer which reports its whitespace has lost.
pub fn check_coverage(
    source: &str,
    reply: &Reply,
    layout: &Layout,
    conventions: &Conventions,
    lex: &mut Lex<'_>,
) -> Option<Violation> {
    let left_out = conventions.whitespace.as_ref()?;
    // What a lexer does with the text after an error, or with one that it warns of, is its own affair.
    if !reply.diagnostics.is_empty() || reply.omits_tokens {
        return None;
    }
    let spans = locate(source, reply, layout, conventions);
    let mut lost = gaps(source, &spans).into_iter().filter(|it| !left_out.excuses(source, it));
    let gap = lost.next()?;
    let stopped = reply.tokens.iter().zip(&spans).any(|(token, span)| {
        conventions.means_error(&token.kind) && span.as_ref().is_none_or(|it| it.is_empty())
    });
    let last = reply.tokens.iter().rfind(|it| it.text.as_deref() != Some(""));
    let ends_in_error = last.is_some_and(|it| conventions.means_error(&it.kind));
    if stopped || (ends_in_error && gap.end == source.len()) {
        return None;
    }
    let is_by_text = reply.tokens.iter().any(|it| it.start.is_none() && it.text.is_some());
    let may_be_normalised = |it: char| !it.is_ascii() || it.is_control() || it == '\\';
    let is_unsure = spans.iter().any(Option::is_none)
        && (!is_by_text || source.replace('\n', "").contains(may_be_normalised));
    // A text may have been found inside a comment that was passed over.
    let may_mislead = conventions.may_move_heredoc(source)
        || source.contains(|it| left_out.openers.contains(&it));
    // A lexer that has made an LF of a lone CR may have taken a line break beside it as part of it.
    let may_be_folded = Question::LoneCr.matters(source.as_bytes())
        && source[gap.clone()].trim_matches(['\r', '\n']).is_empty()
        && !reply.tokens.iter().flat_map(|it| &it.text).any(|it| it.contains('\r'));
    if is_unsure || (is_by_text && (may_mislead || may_be_folded || holds_all(source, reply))) {
        return None;
    }
    if gap.end == source.len() && is_ended(&source[..gap.start], reply, conventions, lex) {
        return None;
    }
    let after = spans.iter().rposition(|it| it.as_ref().is_some_and(|it| it.end == gap.start));
    Some(Violation { at: Some(gap.start), token: after, flaw: Flaw::LostText(gap) })
}

/// Whether the language ends after `read`, as Ruby does after `__END__`. Then the last token has a kind
/// that was never seen to be followed by another, and the lexer does not read plain words after it either.
fn is_ended(read: &str, reply: &Reply, conventions: &Conventions, lex: &mut Lex<'_>) -> bool {
    let ours = solid_kinds(reply, conventions);
    if ours.last().is_none_or(|it| conventions.inner_kinds.contains(&*it.1.kind)) {
        return false;
    }
    let with_words = lex(format!("{read}\n{0} {0}\n", conventions.word).as_bytes());
    let without_end = |it: &Reply| {
        let own = it.tokens.iter().filter(|it| !conventions.end_kinds.contains(&*it.kind));
        Vec::from_iter(own.cloned())
    };
    with_words.is_none_or(|it| without_end(&it) == without_end(reply))
}

/// Whether the texts of the tokens hold every character of the source, in order.
fn holds_all(source: &str, reply: &Reply) -> bool {
    let mut given = reply.tokens.iter().filter_map(|it| it.text.as_deref()).flat_map(str::chars);
    source.chars().all(|wanted| given.any(|it| it.eq_ignore_ascii_case(&wanted)))
}

/// Whether the last character of the source may be in no token, so that it is worth asking again.
pub fn may_lose_last_token(
    source: &str,
    reply: &Reply,
    layout: &Layout,
    conventions: &Conventions,
) -> bool {
    let ends_it = |(token, place): (&Token, &Option<Place>)| match place {
        Some(place) if place.has_end => !place.span.is_empty() && place.span.end == source.len(),
        _ => token.text.as_deref().is_some_and(|it| !is_blank(it) && source.ends_with(it)),
    };
    source.ends_with(|it| !is_blank_character(it))
        && !reply.omits_tokens
        && reply.diagnostics.is_empty()
        && conventions.accepts(reply)
        && !reply.tokens.iter().zip(&layout.places).rev().take(8).any(ends_it)
}

/// The token that ends the source and is given only if something follows it.
pub fn check_last_token(
    source: &str,
    reply: &Reply,
    conventions: &Conventions,
    lex: &mut Lex<'_>,
) -> Option<Violation> {
    let longer = format!("{source}\n");
    let other = lex(longer.as_bytes()).filter(|it| conventions.accepts(it))?;
    let (ours, theirs) = (solid_kinds(reply, conventions), solid_kinds(&other, conventions));
    let lost = theirs.len().checked_sub(1).filter(|&count| count == ours.len())?;
    let (index, token) = theirs[lost];
    if ours.iter().zip(&theirs).any(|(a, b)| a.1.kind != b.1.kind) {
        return None;
    }
    let layout = Layout::best(&longer, &other, conventions);
    let at = match (&layout.places[index], token.text.as_deref()) {
        (Some(place), _) if place.span.start >= source.len() => return None,
        // A start alone does not show that the token stands for text.
        (Some(place), None) if !place.has_end => None,
        (Some(place), _) if place.is_inserted => return None,
        (Some(place), _) => Some(place.span.start),
        (None, Some(text)) => {
            let text = text.strip_suffix('\n').unwrap_or(text);
            let start = source.len().checked_sub(text.len())?;
            let stands = !may_be_inserted(text) && end_of(source, start, text).is_some();
            if stands { Some(start) } else { None }
        }
        (None, None) => None,
    };
    // If the token's place is not known, it may stand for the added line break. To rule that out,
    // it must also be given when a space follows, and have a kind that whitespace does not get.
    if at.is_none() {
        if conventions.whitespace_kinds.contains(&*token.kind) {
            return None;
        }
        let spaced = lex(format!("{source} ").as_bytes()).filter(|it| conventions.accepts(it))?;
        let spaced = solid_kinds(&spaced, conventions);
        // If its value depends on what was added, it holds that.
        spaced.get(lost).filter(|it| it.1.kind == token.kind && it.1.value == token.value)?;
    }
    Some(Violation { flaw: Flaw::LostLastToken(Box::new(token.clone())), token: None, at })
}

/// The tokens that are neither whitespace nor layout, with their indices.
fn solid_kinds<'r>(reply: &'r Reply, conventions: &Conventions) -> Vec<(usize, &'r Token)> {
    let is_solid = |token: &Token| {
        let is_empty = token.start.is_some()
            && token.start == token.end
            && !conventions.habits.countings.likeliest().end_is_inclusive;
        !(is_empty
            || token.text.as_deref().is_some_and(is_blank)
            || conventions.blank_kinds.contains(&*token.kind))
    };
    reply.tokens.iter().enumerate().filter(|(_, token)| is_solid(token)).collect()
}
