//! The check `lossless`: no text goes missing.
//!
//! It has two halves. First, if a lexer reports its whitespace, its tokens must cover every source
//! that it accepts, except for the sorts of text that it always leaves out. Second, if any lexer
//! gives a last token when a line break follows, it must also give it when the source ends there.

use std::collections::BTreeSet;
use std::ops::Range;

use super::Lex;
use super::conventions::Conventions;
use super::spans::{Layout, Place, has_heredoc};
use super::text::{
    end_of, is_blank, is_blank_character, is_line_break, may_be_inserted, occurrences,
};
use super::violation::{Flaw, Violation};
use crate::model::{Reply, Token};

/// How far ahead the text of a token with no offsets is looked for.
const LOOK_AHEAD: usize = 4096;

/// What a lexer that reports its spaces leaves out all the same.
#[derive(Clone, Debug, Default)]
pub struct LeftOut {
    pub line_breaks: bool,
    pub indentation: bool,
    /// It takes the line breaks off both ends of a source before it starts.
    pub outer_line_breaks: bool,
    /// The first characters of the comments and quotes that it passes over.
    pub openers: BTreeSet<char>,
}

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

/// Whether whitespace at `gap` stands beside a tag of a template, which may strip it: `{%- if a -%}`.
pub fn is_beside_tag(source: &str, gap: &Range<usize>) -> bool {
    let (before, after) = (source[..gap.start].trim_end(), source[gap.end..].trim_start());
    ["{%", "{{", "{#", "<%"].iter().any(|it| after.starts_with(it))
        || ["%}", "}}", "#}", "%>", "?>"].iter().any(|it| before.ends_with(it))
}

impl LeftOut {
    fn excuses(&self, source: &str, gap: &Range<usize>) -> bool {
        let text = source[gap.clone()].trim_start_matches('\u{feff}');
        let is_breaks = text.chars().all(is_line_break);
        let is_outer = gap.start == 0 || gap.end == source.len();
        let starts_line = gap.start == 0 || source[..gap.start].ends_with(['\n', '\r']);
        let has_break = text.contains(['\n', '\r']);
        let first = text.trim_start_matches(is_blank_character).chars().next();
        match first {
            _ if text.is_empty() || (self.outer_line_breaks && is_breaks && is_outer) => true,
            // A backslash before a line break joins two lines.
            Some('\\') if has_break && is_blank(&text.replace('\\', "")) => true,
            Some(_) if gap.start == 0 && text.starts_with("#!") => true,
            Some(first) => self.openers.contains(&first),
            None => {
                (self.line_breaks && (has_break || !text.contains([' ', '\t'])))
                    || (self.indentation && (starts_line || has_break))
                    || is_beside_tag(source, gap)
            }
        }
    }
}

/// The first text that a lexer which reports its whitespace has lost.
pub fn check_coverage(
    source: &str,
    reply: &Reply,
    layout: &Layout,
    conventions: &Conventions,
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
    let may_mislead = has_heredoc(source) || source.contains(|it| left_out.openers.contains(&it));
    if is_unsure || (is_by_text && (may_mislead || holds_all(source, reply))) {
        return None;
    }
    let after = spans.iter().rposition(|it| it.as_ref().is_some_and(|it| it.end == gap.start));
    Some(Violation { at: Some(gap.start), token: after, flaw: Flaw::LostText(gap) })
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
    let is_rest_same = ours.iter().zip(&theirs).all(|(a, b)| a.1.kind == b.1.kind);
    let layout = Layout::best(&longer, &other, conventions);
    let at = match (&layout.places[index], token.text.as_deref()) {
        (Some(place), _) if place.is_inserted || place.span.start >= source.len() => return None,
        (Some(place), _) => Some(place.span.start),
        (None, Some(text)) => {
            let text = text.strip_suffix('\n').unwrap_or(text);
            let start = source.len().checked_sub(text.len())?;
            let stands = !may_be_inserted(text) && end_of(source, start, text).is_some();
            stands.then_some(start)
        }
        (None, None) => None,
    };
    // If the token's place is not known, it may stand for the added line break. To rule that out,
    // it must also be given when a space follows.
    if at.is_none() {
        let spaced = lex(format!("{source} ").as_bytes()).filter(|it| conventions.accepts(it))?;
        let spaced = solid_kinds(&spaced, conventions);
        spaced.get(lost).filter(|it| it.1.kind == token.kind)?;
    }
    let flaw = Flaw::LostLastToken(Box::new(token.clone()));
    is_rest_same.then_some(Violation { flaw, token: None, at })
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
