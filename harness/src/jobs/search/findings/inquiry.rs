//! Asks the lexer about changed forms of one failing source, within a budget.
//!
//! A question that crashes or hangs the lexer costs a restart, so those are counted. Once the budget or
//! the time is spent, every answer is "not known", and the work ends with what it has.

use super::Example;
use crate::drivers::{Limit, Stop};
use crate::jobs::search::checks::{Check, Examined, Failure, Input, Sort};
use crate::model::source::cut::Cut;
use crate::model::source::shrink::shrink;

/// A hang that is not the failure in question tells nothing, and is slow. It counts as so many restarts.
const OTHER_HANG: usize = 10;

/// A source on which the failure shows.
pub struct Shown {
    pub input: Input,
    pub cut: Cut,
    pub failure: Failure,
    pub is_valid: bool,
    pub record: lexcheck_reports::Case,
}

impl Shown {
    pub fn new(examined: &Examined, failure: &Failure, check: &dyn Check<'_>) -> Self {
        let (cut, record) = (check.cut(examined), check.record(examined, failure));
        let (input, failure) = (examined.input.clone(), failure.clone());
        Self { input, cut, failure, is_valid: examined.is_valid, record }
    }
}

pub struct Inquiry<'i, 'a> {
    pub check: &'i mut dyn Check<'a>,
    /// The examples so far, whose crashes and hangs are not worth meeting again.
    pub known: &'i [Example],
    pub failure: Failure,
    pub limit: Limit,
    /// If given, each question goes to a fresh lexer that has first been sent these sources.
    pub before: Option<Vec<Vec<u8>>>,
    /// Whether it keeps clear even of the known crashes and hangs that are like its own.
    pub avoids_all: bool,
    /// How many more restarts it may cause.
    pub restarts: usize,
    /// The first hang that it met, unless that is the failure in question.
    pub other_hang: Option<Examined>,
    /// Why the lexer can be asked no more, once that is so.
    pub stop: Option<Stop>,
}

impl Inquiry<'_, '_> {
    pub fn is_spent(&self) -> bool {
        self.restarts == 0 || self.stop.is_some()
    }

    /// How the lexer fares on `source`. `None` if that is not known, or if its cut is not `wanted`.
    pub fn ask(
        &mut self,
        source: &[u8],
        wanted: Option<&dyn Fn(&Cut) -> bool>,
    ) -> Option<Examined> {
        if self.is_spent() || (!self.check.takes_bytes() && str::from_utf8(source).is_err()) {
            return None;
        }
        let examined =
            self.examine(source, wanted).map_err(|stop| self.stop = Some(stop)).ok()??;
        let has_died = examined.verdict.actual.is_none();
        let is_astray = |it: &Failure| it.way.sort == Sort::HANG && it.way != self.failure.way;
        if examined.failures.iter().any(is_astray) {
            self.restarts = self.restarts.saturating_sub(OTHER_HANG);
            self.other_hang.get_or_insert(examined);
            return None;
        }
        self.restarts -= usize::from(has_died || self.before.is_some());
        let is_wanted = self.failure.way.sort.is_no_reply()
            || wanted.is_none_or(|it| it(&self.check.cut(&examined)));
        is_wanted.then_some(examined)
    }

    fn examine(
        &mut self,
        source: &[u8],
        wanted: Option<&dyn Fn(&Cut) -> bool>,
    ) -> Result<Option<Examined>, Stop> {
        if let Some(before) = &self.before {
            return self.check.examine_afresh(before, source, self.limit);
        }
        let (mut inputs, mut results) = (vec![Input::question(source.to_vec())], Vec::new());
        self.check.prepare(&mut inputs, self.limit)?;
        let way = &self.failure.way;
        // A ruling would excuse whatever the lexer said, so it need not be asked.
        if !self.failure.on_ruling
            && !way.sort.is_no_reply()
            && !inputs[0].expected.rulings.is_empty()
        {
            return Ok(None);
        }
        let is_avoided =
            |it: &&Example| it.is_deadly() && (self.avoids_all || it.failure().way != *way);
        let mut others = self.known.iter().filter(is_avoided).peekable();
        // Unless the pieces come from the lexer's reply, it need not be asked about a source that is not wanted.
        let is_cut_known = way.sort.is_no_reply() || !inputs[0].expected.omits_tokens;
        let wanted = if is_cut_known { wanted } else { None };
        if wanted.is_some() || others.peek().is_some() {
            let cut = inputs[0].cut();
            if others.any(|it| it.is_in(&cut)) || wanted.is_some_and(|it| !it(&cut)) {
                return Ok(None);
            }
        }
        self.check.run(&mut inputs, &mut results, self.limit)?;
        Ok(results.pop())
    }

    /// `source` with its failure, if a fresh lexer that has been sent `before` shows it.
    pub fn confirm(&mut self, before: &[Vec<u8>], source: &[u8]) -> Option<Shown> {
        let (restarts, usual) = (self.restarts, self.before.replace(before.to_vec()));
        self.restarts += 1;
        let examined = self.ask(source, None);
        (self.restarts, self.before) = (restarts, usual);
        self.shown(&examined?)
    }

    pub fn shown(&self, examined: &Examined) -> Option<Shown> {
        Some(Shown::new(examined, self.failure.among(&examined.failures)?, self.check))
    }

    /// The smallest form of `hit` that fails in the same way and that is `allowed`. `None` if no smaller
    /// one was found.
    pub fn shrink(
        &mut self,
        hit: &Cut,
        at: Option<usize>,
        allowed: Option<&dyn Fn(&Cut) -> bool>,
    ) -> Option<Shown> {
        // The piece at the failure is often enough, or else those just before it. A crash has no place.
        let last = at.map(|at| hit.index_at(at));
        let mut likely: Vec<_> = match last {
            Some(last) if !hit.pieces.is_empty() => [0, 1, 3]
                .map(|back| {
                    hit.pieces[last.saturating_sub(back)].span.start..hit.pieces[last].span.end
                })
                .into(),
            _ => {
                let pieces = hit.pieces.iter().take(60).map(|it| it.span.clone());
                let marks = pieces.clone().filter(|it| hit.source[it.start].is_ascii_punctuation());
                pieces.chain(marks.map(|it| it.start..it.start + 1)).collect()
            }
        };
        likely.sort_by_key(|it| it.len());
        let (mut best, mut rulings): (_, Option<Vec<String>>) = (None, None);
        shrink(&hit.source, &likely, &mut |candidate| {
            if self.is_spent() {
                return None;
            }
            let Some(examined) = self.ask(candidate, allowed) else { return Some(false) };
            let Some(failure) = self.failure.among(&examined.failures).cloned() else {
                return Some(false);
            };
            // One ruling must not turn into another.
            let theirs = &examined.input.expected.rulings;
            if failure.on_ruling
                && rulings.as_ref().is_some_and(|ours| theirs.iter().any(|it| !ours.contains(it)))
            {
                return Some(false);
            }
            (self.failure, rulings) = (failure, Some(theirs.clone()));
            // The replies to a long source are large, so they are not held while another is made.
            best = (candidate.len() < 1 << 16).then_some(examined).ok_or(candidate.to_vec()).into();
            Some(true)
        });
        let examined = match best? {
            Ok(examined) => examined,
            Err(source) => self.check.examine(&source, self.limit).ok()??,
        };
        self.shown(&examined)
    }
}
