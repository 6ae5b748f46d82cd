//! Settles how a lexer counts, by a vote among its replies.
//!
//! Each reply votes for the answers under which it has the fewest flaws. The answers with the most
//! votes stay possible, so a question that no reply bears on stays open.

use super::super::conventions::Conventions;
use super::super::counting::{Question, Way, Ways, Width};
use super::super::lossless::gaps;
use super::super::positions::Reader;
use super::super::spans::Layout;
use super::super::text::{Relation, is_blank_character, is_in_word};
use super::probes::Probes;
use crate::model::{Reply, Unit};

/// A reply has no vote if more ways of counting than this are still possible for it.
const MOST_WAYS: usize = 64;
/// An impossible span outweighs any number of odd ones.
const IMPOSSIBLE: usize = 1 << 20;

/// Takes the answers that the profile gives.
pub fn take_stated(conventions: &mut Conventions) {
    let (dialect, ways) = (&conventions.dialect, &mut conventions.ways);
    let (stated, counting) = (dialect.stated, dialect.counting);
    let width = dialect.columns.map(|unit| match unit {
        Unit::Bytes => Width::Bytes,
        Unit::Chars => Width::Chars,
        Unit::Utf16 => Width::Utf16,
    });
    ways.keep(Question::OffsetUnit, |it| !stated.offsets || it.offsets.unit == counting.unit);
    ways.keep(Question::OffsetBom, |it| {
        !stated.strips_bom || it.offsets.strips_bom == counting.strips_bom
    });
    ways.keep(Question::OffsetCrlf, |it| {
        !stated.folds_crlf || it.offsets.folds_crlf == counting.folds_crlf
    });
    ways.keep(Question::LineBase, |it| {
        !stated.line_base || (it.line_base == 0) == dialect.lines_from_zero
    });
    ways.keep(Question::ColumnBase, |it| {
        !stated.column_base || (it.column_base == 0) == dialect.columns_from_zero
    });
    ways.keep(Question::Width, |it| width.is_none_or(|width| it.width == width));
}

/// Settles `questions` by a vote. The first `basic` of them matter in every source, so they are
/// settled together. The rest are settled one at a time.
fn settle(
    mut ways: Ways,
    (questions, basic): (&[Question], usize),
    probes: &Probes<'_, '_>,
    flaws: impl Fn(&str, &Reply, &Way) -> usize,
) -> Ways {
    let groups = [&questions[..basic]].into_iter().chain(questions[basic..].chunks(1));
    for group in groups {
        let mut choices = vec![ways.clone()];
        for &question in group {
            choices = choices.iter().flat_map(|it| it.split(question)).collect();
        }
        let mut votes = vec![0; choices.len()];
        let bears_on_it = |source: &str| {
            let source = source.as_bytes();
            group[0].matters(source) && choices[0].count(questions, source) <= MOST_WAYS
        };
        for (source, reply) in probes.all().filter(|it| choices.len() > 1 && bears_on_it(it.0)) {
            let fewest = |choice: &Ways| {
                let ways = choice.each(questions, source.as_bytes());
                ways.iter().map(|way| flaws(source, reply, way)).min()
            };
            let counts: Vec<_> = choices.iter().map(fewest).collect();
            for (count, votes) in counts.iter().zip(&mut votes) {
                *votes += usize::from(Some(count) == counts.iter().min());
            }
        }
        let mut winners = choices.iter().zip(&votes).filter(|it| Some(it.1) == votes.iter().max());
        if let Some((first, _)) = winners.next() {
            ways = first.clone();
            winners.for_each(|(other, _)| ways.merge(other));
        }
    }
    ways
}

pub fn settle_offsets(probes: &Probes<'_, '_>, conventions: &mut Conventions) {
    if !conventions.has_offsets {
        return;
    }
    let oddness = |source: &str, reply: &Reply, way: &Way| {
        let layout = Layout::new(source, reply, way, conventions);
        layout.flaws.len() * IMPOSSIBLE + oddities(source, &layout)
    };
    let ways = settle(conventions.ways.clone(), (Question::ABOUT_OFFSETS, 2), probes, oddness);
    conventions.ways = ways;
    // Some lexers add a line break to the source. Its token shows by ending one past the end, and
    // by having a blank kind that an empty source does not get.
    let way = conventions.ways.likeliest();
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
    let flaws = |source: &str, reply: &Reply, way: &Way| {
        let layout = Layout::best(source, reply, conventions);
        Reader::new(source, reply, way, conventions).misfits(&layout)
    };
    let ways = settle(conventions.ways.clone(), (Question::ABOUT_POSITIONS, 3), probes, flaws);
    conventions.ways = ways;

    // Sees whether the lexer's diagnostics have the line and column of their `start`. Only sources
    // of one ASCII line are used, since there is little to miscount in those.
    conventions.places_diagnostics = true;
    let is_plain = |source: &str| source.is_ascii() && !source.contains(['\n', '\r', '\t']);
    let has_both =
        |reply: &Reply| reply.diagnostics.iter().any(|it| it.line.and(it.start).is_some());
    let agrees = |(source, reply): &(&str, &Reply)| {
        let ways = conventions.ways.each(Question::ABOUT_POSITIONS, source.as_bytes());
        ways.iter().any(|way| Reader::new(source, reply, way, conventions).has_right_diagnostics())
    };
    let plain = probes.all().filter(|(source, reply)| is_plain(source) && has_both(reply));
    let (right, wrong): (Vec<_>, Vec<_>) = plain.partition(agrees);
    conventions.places_diagnostics = right.len() >= wrong.len();
}
