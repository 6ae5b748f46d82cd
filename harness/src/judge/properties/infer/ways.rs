//! Settles how a lexer counts, by a vote among its replies.

use super::super::conventions::Conventions;
use super::super::lossless::gaps;
use super::super::positions::Reader;
use super::super::spans::Layout;
use super::super::text::{Relation, is_blank_character, is_in_word};
use super::probes::Probes;
use crate::model::counting::Question;
use crate::model::{Counting, Countings, Reply};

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
        layout.flaws.len() * IMPOSSIBLE + oddities(source, &layout)
    };
    let ways = settle(conventions.habits.countings, (Question::ABOUT_OFFSETS, 2), probes, oddness);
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
fn oddities(source: &str, layout: &Layout) -> usize {
    let spans: Vec<_> = layout.places.iter().map(|it| Some(it.as_ref()?.span.clone())).collect();
    let left_out = gaps(source, &spans).into_iter().flat_map(|it| source[it].chars());
    let left_out = left_out.filter(|it| !is_blank_character(*it)).count();
    let odd = layout.solid().map(|(_, place)| {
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
