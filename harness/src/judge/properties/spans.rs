//! The check `spans`: tokens are in order, apart, inside the source, and where their text is.
//!
//! It also gives the other checks a [`Layout`], which says in bytes where each token stands. A token
//! that stands for no text, such as an indent, may lie anywhere in the source.

use std::ops::Range;

use super::conventions::Conventions;
use super::rewrite::Rewrite;
use super::text::{Relation, end_of, is_blank, may_be_inserted, occurrences, relation};
use super::violation::{Flaw, Violation};
use crate::model::counting::Question;
use crate::model::{Counting, Landing, Offsets, Reply, Token};

/// Where one token stands.
#[derive(Clone, Debug, Default)]
pub struct Place {
    /// Its bytes. They are empty if only its start is known.
    pub span: Range<usize>,
    pub has_end: bool,
    /// Whether it stands for no text of its own.
    pub is_inserted: bool,
    pub relation: Option<Relation>,
    /// The rewrite that its text needs.
    pub rewrite: Option<Rewrite>,
}

/// Where the tokens of a reply stand, and what is wrong with their spans.
#[derive(Debug, Default)]
pub struct Layout {
    /// One for each token; `None` if it has no start, or an impossible span.
    pub places: Vec<Option<Place>>,
    pub flaws: Vec<(usize, Flaw)>,
}

impl Layout {
    pub fn new(source: &str, reply: &Reply, way: &Counting, conventions: &Conventions) -> Self {
        let offsets = Offsets::new(source.as_bytes(), way);
        let mut reader =
            Reader { source, reply, offsets, way, conventions, has_added_break: false };
        let mut layout = Self::default();
        for (index, token) in reply.tokens.iter().enumerate() {
            let place = token.start.map(|start| reader.place(token, start)).transpose();
            let place = place.map_err(|flaw| layout.flaws.push((index, flaw)));
            layout.places.push(place.ok().flatten());
        }
        layout.find_borrowed_spans(reply);
        layout.check_order(source, conventions);
        layout.flaws.sort_by_key(|(index, _)| *index);
        layout
    }

    /// The layout under the first way of counting in which the spans are right, or else under the
    /// likeliest.
    pub fn best(source: &str, reply: &Reply, conventions: &Conventions) -> Self {
        let ways = conventions.habits.countings.each(Question::ABOUT_OFFSETS, source.as_bytes());
        let mut layouts = ways.iter().map(|way| Self::new(source, reply, way, conventions));
        let likeliest = layouts.next().unwrap_or_default();
        if likeliest.flaws.is_empty() {
            return likeliest;
        }
        layouts.find(|it| it.flaws.is_empty()).unwrap_or(likeliest)
    }

    /// Marks the inserted tokens that have been given a neighbour's span. Where tokens of different
    /// kinds share one span, only one of them is taken to stand for its text.
    fn find_borrowed_spans(&mut self, reply: &Reply) {
        let is_same = |a: &Option<Place>, b: &Option<Place>| {
            a.as_ref().zip(b.as_ref()).is_some_and(|(a, b)| a.span == b.span)
        };
        let mut first = 0;
        for group in self.places.chunk_by_mut(is_same) {
            let tokens = &reply.tokens[first..first + group.len()];
            if tokens.iter().any(|it| it.kind != tokens[0].kind) {
                let has_text = |it: &Place| it.relation == Some(Relation::Same);
                let owner = group.iter().flatten().position(has_text).unwrap_or(0);
                for (index, place) in group.iter_mut().flatten().enumerate() {
                    place.is_inserted |= index != owner;
                }
            }
            first += group.len();
        }
    }

    fn check_order(&mut self, source: &str, conventions: &Conventions) {
        let mut last: Option<(usize, &Place)> = None;
        for (index, place) in self.places.iter().enumerate() {
            let Some(place) = place.as_ref().filter(|it| !it.is_inserted) else { continue };
            if place.relation == Some(Relation::Misplaced) {
                self.flaws.push((index, Flaw::OtherText));
            }
            if let Some((other, before)) = last.filter(|(_, it)| place.span.start < it.span.end) {
                if before.span.start < place.span.end {
                    self.flaws.push((index, Flaw::Overlap(other)));
                } else if !conventions.may_move_heredoc(source) {
                    self.flaws.push((index, Flaw::OutOfOrder(other)));
                }
            }
            last = Some((index, place));
        }
    }

    /// Whether a wrong span may be the reason for `wrong`, which is about a position.
    pub fn may_cause(&self, wrong: &Violation, source: &str, reply: &Reply) -> bool {
        let Some(&(first, _)) = self.flaws.first() else { return false };
        let (Flaw::Position(_), Some(index), Some(start)) = (&wrong.flaw, wrong.token, wrong.at)
        else {
            return true;
        };
        let text = reply.tokens[index].text.as_deref();
        index > first || text.and_then(|it| end_of(source, start, it)).is_none()
    }

    /// Each token that stands for text of its own, with its index.
    pub fn solid(&self) -> impl Iterator<Item = (usize, &Place)> {
        let places = self.places.iter().enumerate();
        places.filter_map(|(index, it)| Some((index, it.as_ref().filter(|it| !it.is_inserted)?)))
    }
}

struct Reader<'a> {
    source: &'a str,
    reply: &'a Reply,
    offsets: Offsets<'a>,
    way: &'a Counting,
    conventions: &'a Conventions,
    /// Whether a token has shown that the lexer put a line break or an end mark after the source.
    has_added_break: bool,
}

impl Reader<'_> {
    /// How far `offset` is past the end, if that is little enough for something added to the source.
    fn excess(&self, offset: usize) -> Option<usize> {
        (0..=2).find(|&excess| {
            let back = offset.checked_sub(excess).map(|it| self.offsets.landing(it));
            back == Some(Landing::At(self.source.len()))
        })
    }

    fn byte(&self, offset: usize, token: &Token) -> Result<usize, Flaw> {
        match self.offsets.landing(offset) {
            Landing::At(at) => Ok(at),
            // An error may point at one unit of a wider character, as it may in `run`.
            Landing::Inside(at) if self.conventions.declares_error(&token.kind) => Ok(at),
            Landing::Inside(_) => Err(Flaw::InsideCharacter),
            Landing::Beyond => Err(Flaw::OutsideSource),
        }
    }

    fn place(&mut self, token: &Token, start: usize) -> Result<Place, Flaw> {
        let (source, text) = (self.source, token.text.as_deref());
        let end = token.end.map(|end| end.wrapping_add(self.way.end_is_inclusive.into()));
        let has_no_text = || text.is_none_or(|it| may_be_inserted(it) || !source.contains(it));
        let span = source.len()..source.len();
        let at_the_end = Place { span, has_end: true, is_inserted: true, ..Place::default() };
        // Lexers give -1, or 0 where they count from 1, for the place of a token that they made up.
        let is_nowhere = |it: usize| it.wrapping_add(1) == self.way.offset_base;
        if is_nowhere(start) && token.end.is_none_or(is_nowhere) && has_no_text() {
            return Ok(at_the_end);
        }
        if end.is_some_and(|end| end.cast_signed() < start.cast_signed()) {
            return Err(Flaw::Reversed);
        }
        let excesses = (self.excess(start), end.and_then(|end| self.excess(end)));

        match excesses {
            (Some(0), Some(1)) if has_no_text() => self.has_added_break = true,
            (Some(1), _) if has_no_text() && (self.has_added_break || end.is_none()) => {}
            _ => return self.place_within(token, start, end, excesses.1 == Some(1)),
        }
        Ok(at_the_end)
    }

    fn place_within(
        &mut self,
        token: &Token,
        start: usize,
        end: Option<usize>,
        is_one_too_long: bool,
    ) -> Result<Place, Flaw> {
        let (source, text) = (self.source, token.text.as_deref());
        let start = self.byte(start, token)?;
        let Some(end) = end else { return Ok(self.place_by_start(token, start)) };
        let takes_added_break = is_one_too_long
            && match text {
                Some(text) => text.strip_suffix('\n').is_some_and(|it| source.ends_with(it)),
                None => self.conventions.adds_line_break,
            };
        self.has_added_break |= takes_added_break;
        let span = start..if takes_added_break { source.len() } else { self.byte(end, token)? };
        let (mut relation, rewrite) = text.map(|text| relation(source, span.clone(), text)).unzip();
        let rewrite = rewrite.flatten();
        let is_lawful = match rewrite {
            // No habit is known of what a lexer does to the texts in a source that it rejects.
            Some(it) => self.conventions.may_rewrite(&token.kind, it) || !self.reply.is_valid(),
            None => relation != Some(Relation::Unrelated),
        };
        if !is_lawful && !self.conventions.may_rename(&token.kind) {
            relation = Some(Relation::Misplaced);
        }
        // With inclusive ends, an empty token may give its start as its end.
        let may_be_empty = self.way.end_is_inclusive
            && token.start == token.end
            && !self.conventions.solid_kinds.contains(&*token.kind)
            && text.is_none();
        let is_empty = span.is_empty() && relation != Some(Relation::Misplaced);
        let is_inserted = is_empty || may_be_empty || relation == Some(Relation::Inserted);
        Ok(Place { span, has_end: true, is_inserted, relation, rewrite })
    }

    /// The place of a token that has a start and no end.
    fn place_by_start(&self, token: &Token, start: usize) -> Place {
        let mut place = Place { span: start..start, ..Place::default() };
        let Some(text) = token.text.as_deref() else {
            place.is_inserted = !self.conventions.solid_kinds.contains(&*token.kind);
            return place;
        };
        let rest = &self.source[start..];
        let is_word = text.starts_with(char::is_alphabetic);
        let unprefixed = rest.trim_start_matches(|it: char| it.is_ascii_alphanumeric());
        let opens = rest.starts_with(|it: char| it.is_ascii_punctuation())
            || unprefixed.starts_with(['"', '\'', '\\']);
        let nearby = start.saturating_sub(16)..start + 16;
        match end_of(self.source, start, text) {
            _ if text.is_empty() => place.is_inserted = true,
            // A value may match the source by chance: that of the string `''''` is `'`.
            Some(_) if self.conventions.cooks && opens => place.relation = Some(Relation::Cooked),
            Some(end) => {
                (place.span.end, place.has_end, place.relation) = (end, true, Some(Relation::Same));
            }
            None if may_be_inserted(text) || is_blank(rest) && !is_word => place.is_inserted = true,
            None if opens && !self.conventions.verbatim_kinds.contains(&*token.kind) => {
                place.relation = Some(Relation::Cooked);
            }
            None if is_word && !opens && occurrences(self.source, nearby, text).any(|_| true) => {
                let is_known = self.conventions.verbatim_kinds.contains(&*token.kind);
                place.relation = is_known.then_some(Relation::Misplaced);
                place.is_inserted = !is_known;
            }
            None => place.is_inserted = true,
        }
        place
    }
}

/// The first thing that is wrong with the spans.
pub fn check(source: &str, reply: &Reply, layout: &Layout) -> Option<Violation> {
    if let Some((index, flaw)) = layout.flaws.first() {
        let before = layout.places[..=*index].iter().flatten().next_back();
        let at = before.map(|it| it.span.start);
        return Some(Violation { flaw: flaw.clone(), token: Some(*index), at });
    }
    // An error may point just past the end. Its unit is not known, but no unit gives a larger
    // offset than bytes do.
    let is_outside = |start: usize| start.cast_signed() > source.len().cast_signed() + 1;
    let index = reply.diagnostics.iter().position(|it| it.start.is_some_and(is_outside))?;
    Some(Violation { flaw: Flaw::DiagnosticOutsideSource(index), token: None, at: None })
}
