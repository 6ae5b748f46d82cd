//! Settles how a lexer counts, by a vote among its replies.

use super::super::conventions::Conventions;
use super::super::lossless::gaps;
use super::super::positions::{self, Reader};
use super::super::spans::Layout;
use super::super::text::{Relation, is_blank_character, is_in_word};
use super::probes::Probes;
use crate::model::counting::Question;
use crate::model::{Counting, Countings, Reply, Token};

/// An impossible span outweighs any number of odd ones.
const IMPOSSIBLE: usize = 1 << 20;

/// Settles `questions` by a vote among the replies to the probes.
fn settle(
    ways: Countings,
    questions: (&[Question], usize),
    probes: &Probes<'_, '_>,
    flaws: impl Fn(&str, &Reply, &Counting) -> usize,
) -> Countings {
    let replies = Vec::from_iter(probes.all().map(|it| (it.0.as_bytes(), it)));
    ways.settled(questions, &replies, |(source, reply), way| flaws(source, reply, way))
}

pub fn settle_offsets(probes: &Probes<'_, '_>, conventions: &mut Conventions) {
    if !conventions.has_offsets {
        return;
    }
    let oddness = |source: &str, reply: &Reply, way: &Counting| {
        let layout = Layout::new(source, reply, way, conventions);
        layout.flaws.len() * IMPOSSIBLE + oddities(source, reply, &layout, conventions)
    };
    // However many replies look less odd under a way of counting, it loses to one that makes more of
    // them possible.
    let basic = (&Question::ABOUT_OFFSETS[..2], 2);
    let plain = probes.all().filter(|it| it.0.is_ascii() && !it.0.contains('\r'));
    let plain = Vec::from_iter(plain.map(|it| (it.0.as_bytes(), it)));
    let ways = conventions.habits.countings.settled(basic, &plain, |(source, reply), way| {
        Layout::new(source, reply, way, conventions).flaws.len()
    });
    let ways = settle(ways, (Question::ABOUT_OFFSETS, 2), probes, oddness);
    conventions.habits.countings = ways;
    // Some lexers add a line break to the source. Its token shows by ending one past the end, and
    // by having a blank kind that an empty source does not get.
    let way = conventions.habits.countings.likeliest();
    let past = probes.word.len() + way.offset_base + usize::from(!way.end_is_inclusive);
    let mut tokens = probes.reply(&probes.word).into_iter().flat_map(|it| &it.tokens);
    conventions.adds_line_break = tokens.any(|it| {
        it.end == Some(past)
            && !conventions.end_kinds.contains(&*it.kind)
            && conventions.blank_kinds.contains(&*it.kind)
    });
}

/// Counts the signs that spans, though possible, were read in the wrong way: text that is in no
/// token, a token whose text differs from its span, or a token that starts inside a word.
fn oddities(source: &str, reply: &Reply, layout: &Layout, conventions: &Conventions) -> usize {
    // A way of counting gains nothing by stretching an end token over text, or an error token over
    // what the lexer did not get to.
    let is_rejected = !conventions.accepts(reply);
    let mut spans =
        Vec::from_iter(layout.places.iter().zip(&reply.tokens).map(|(place, token)| {
            let is_end = conventions.end_kinds.contains(&*token.kind);
            if is_end { None } else { Some(place.as_ref()?.span.clone()) }
        }));
    if is_rejected {
        spans = vec![Some(0..source.len())];
    }
    let left_out = gaps(source, &spans).into_iter().flat_map(|it| source[it].chars());
    let left_out = left_out.filter(|it| !is_blank_character(*it)).count();
    let odd = layout.solid().map(|(index, place)| {
        // What an error covers is the lexer's own affair.
        if conventions.means_error(&reply.tokens[index].kind) && place.relation.is_none() {
            return 0;
        }
        let starts_blank = source[place.span.start..].starts_with(is_blank_character);
        usize::from(place.relation.is_some_and(|it| it != Relation::Same))
            + usize::from(is_in_word(source, place.span.start))
            + usize::from(!place.has_end && starts_blank)
    });
    left_out + odd.sum::<usize>()
}

pub fn settle_positions(probes: &Probes<'_, '_>, conventions: &mut Conventions) {
    if !conventions.has_positions {
        return;
    }
    let flaws = |source: &str, reply: &Reply, way: &Counting| {
        let layout = Layout::best(source, reply, conventions);
        Reader::new(source, reply, way, conventions).misfits(&layout)
    };
    let ways = settle(conventions.habits.countings, (Question::ABOUT_POSITIONS, 3), probes, flaws);
    conventions.habits.countings = ways;

    // Sees whether the lexer's diagnostics have the line and column of their `start`. Only sources
    // of one ASCII line are used, since there is little to miscount in those.
    conventions.places_diagnostics = true;
    let is_plain = |source: &str| source.is_ascii() && !source.contains(['\n', '\r', '\t']);
    let has_both =
        |reply: &Reply| reply.diagnostics.iter().any(|it| it.line.and(it.start).is_some());
    let agrees = |(source, reply): &(&str, &Reply)| {
        let ways = conventions.habits.countings.each(Question::ABOUT_POSITIONS, source.as_bytes());
        ways.iter().any(|way| Reader::new(source, reply, way, conventions).has_right_diagnostics())
    };
    let plain = probes.all().filter(|(source, reply)| is_plain(source) && has_both(reply));
    let (right, wrong): (Vec<_>, Vec<_>) = plain.partition(agrees);
    conventions.places_diagnostics = right.len() >= wrong.len();
}

/// Notes the questions that were left open, and whether `positions` could fail at all. That is tried
/// by putting wrong lines and columns into the lexer's own replies.
pub fn find_what_is_unchecked(probes: &Probes<'_, '_>, conventions: &mut Conventions) {
    let spoil = |number: &mut Option<usize>| *number = number.map(|it| it.wrapping_add(70));
    let is_noticed = |(source, reply): (&str, &Reply)| {
        let mut reply = reply.clone();
        for it in &mut reply.tokens {
            [&mut it.line, &mut it.column, &mut it.end_line, &mut it.end_column]
                .into_iter()
                .for_each(spoil);
        }
        reply.diagnostics.iter_mut().for_each(|it| spoil(&mut it.line));
        let layout = Layout::best(source, &reply, conventions);
        positions::check(source, &reply, &layout, conventions).is_some()
    };
    conventions.has_unplaced_positions = conventions.has_positions && !probes.all().any(is_noticed);

    let any = |test: fn(&Token) -> bool| probes.all().any(|(_, it)| it.tokens.iter().any(test));
    let bears_on_it = |question: &Question| match question {
        Question::OffsetEnd => any(|it| it.end.is_some()),
        Question::OffsetBase | Question::OffsetUnit => conventions.has_offsets,
        Question::EndAnchor => any(|it| it.end_column.is_some()),
        Question::ColumnBase | Question::Width | Question::Tab => any(|it| it.column.is_some()),
        Question::LineBase => any(|it| it.line.is_some()),
        // The others are about rare characters, which most lexers reject.
        _ => false,
    };
    let is_open = |question: &Question| conventions.habits.countings.words(*question).is_none();
    conventions.open_questions =
        Question::ALL.iter().copied().filter(is_open).filter(bears_on_it).collect();
}
