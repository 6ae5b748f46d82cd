//! Makes an example of a *leak*: state that a lexer carries over from one source to the next.
//!
//! A leak can spoil any reply, and the source on which it shows is then innocent. So a leak is known by
//! its *culprit*, the earlier source that leaves the state behind.

use super::inquiry::{Inquiry, Shown};
use super::{Example, Showing};
use crate::drivers::{Limit, Stop, find_culprits, is_past};
use crate::jobs::search::checks::{Check, Sort};
use crate::model::source::shrink::shrink;

/// The most fresh lexers that are started to shrink the culprits, and again for the failing source.
const RESTARTS: usize = 100;
/// Culprits are shrunk one by one only if there are no more than this many.
const FEW: usize = 3;

/// Whether `source` fails on a fresh lexer. Most leaks spoil only the next reply, so it is first sent
/// twice to the one that is running, which costs no restart.
pub fn shows_alone(inquiry: &mut Inquiry<'_, '_>, source: &[u8]) -> bool {
    let _ = inquiry.ask(source, None);
    let second = inquiry.ask(source, None);
    second.is_some_and(|it| inquiry.failure.among(&it.failures).is_some())
        && inquiry.confirm(&[], source).is_some()
}

/// Puts `hit`, which a fresh lexer gets right, down to a leak. It was sent in `turns`, and is the
/// `count`th such hit. Tracking one down takes many restarts, so after the first few only some are.
pub fn track(
    examples: &mut Vec<Example>,
    hit: Shown,
    turns: [usize; 2],
    count: usize,
    check: &mut dyn Check<'_>,
    limit: Limit,
) -> Result<(), Stop> {
    let (known, sort) =
        (examples.iter().position(|it| !it.before().is_empty()), hit.failure.way.sort);
    let mut found = None;
    if count <= FEW || count.is_power_of_two() {
        // The known culprits are taken out, so that another leak can show.
        let culprits: Vec<_> =
            examples.iter().flat_map(Example::before).filter(|it| !it.is_empty()).collect();
        let is_known =
            |source: &Vec<u8>| culprits.iter().any(|it| memchr::memmem::find(source, it).is_some());
        for &turn in &turns[usize::from(turns[0] == turns[1])..] {
            let mut history = check.session(false).history(turn);
            history.retain(|it| !is_known(it));
            found = found
                .map_or_else(|| investigate(&hit, &history, check, limit), |it| Ok(Some(it)))?;
        }
    }
    let is_same = |it: &Example| match &found {
        Some(found) => !it.before().is_empty() && it.failure().causes == found.failure().causes,
        None => it.showing == Showing::Once && it.failure().way == hit.failure.way,
    };
    match (examples.iter().position(is_same), found, known) {
        (Some(index), ..) | (None, None, Some(index)) => examples[index].hits += 1,
        (None, Some(found), _) => examples.push(found),
        // The reply to a related source was spoilt, and the check `repeatable` will show that.
        (None, None, None) if matches!(sort, Sort::Rule(..)) && sort != Sort::OTHER_REPLY => {}
        (None, None, None) => examples.push(Example::new(hit, Showing::Once)),
    }
    Ok(())
}

/// The example of `hit` with the sources of `history` that it needs, if those bring it back.
fn investigate(
    hit: &Shown,
    history: &[Vec<u8>],
    check: &mut dyn Check<'_>,
    limit: Limit,
) -> Result<Option<Example>, Stop> {
    let limit = if hit.failure.way.sort == Sort::HANG { limit.brief() } else { limit };
    let restarts = std::cell::Cell::new(0);
    let mut shown = None;
    // Whatever else a spoilt reply breaks, `fuzz` reports it as one that differs.
    let mut shows = |before: &[Vec<u8>], source: &[u8]| {
        restarts.set(restarts.get() + 1);
        let Some(examined) = check.examine_afresh(before, source, limit)? else { return Ok(false) };
        let differs = examined.failures.iter().find(|it| it.way.sort == Sort::OTHER_REPLY);
        let Some(failure) = differs.or(hit.failure.among(&examined.failures)) else {
            return Ok(false);
        };
        shown = Some(Example::new(
            Shown::new(&examined, failure, check),
            Showing::After(before.to_vec()),
        ));
        Ok(true)
    };
    let (source, has_time) =
        (&hit.input.source, || restarts.get() < RESTARTS && !is_past(limit.deadline));
    let Some(mut before) = find_culprits(history, has_time, |it| shows(it, source))? else {
        return Ok(None);
    };
    let mut test = |before: &[Vec<u8>], source: &[u8]| {
        if has_time() { shows(before, source).ok() } else { None }
    };
    restarts.set(0);
    // A lexer that fails after so many requests, or after any text, does not care what they hold.
    for plain in ["", "0"].map(|it| vec![Vec::from(it); before.len()]) {
        if test(&plain, source) == Some(true) {
            before = plain;
            break;
        }
    }
    for index in 0..if before.len() <= FEW { before.len() } else { 0 } {
        let mut others = before.clone();
        before[index] = shrink(&before[index], &[], &mut |candidate| {
            others[index] = candidate.to_vec();
            test(&others, source)
        });
    }
    restarts.set(0);
    shrink(source, &[], &mut |candidate| test(&before, candidate));
    if let Some(example) = &mut shown {
        name_culprit(example, check, limit);
    }
    Ok(shown)
}

/// Sets the cause of a leak's example: the kinds of its last culprit, with its text if that is valid.
/// A lexer that does not clean up after one error seldom does after another.
pub fn name_culprit(example: &mut Example, check: &mut dyn Check<'_>, limit: Limit) {
    let Some(culprit) = example.before().last() else { return };
    let cause = match check.examine_afresh(&[], culprit, limit) {
        Ok(Some(examined)) if !examined.is_valid => {
            format!("after {:?}", check.cut(&examined).kinds().last())
        }
        _ => format!("after {culprit:?}"),
    };
    example.shown.failure.causes = vec![cause];
}
