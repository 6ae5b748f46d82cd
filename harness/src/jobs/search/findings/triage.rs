//! Decides whether a failure is a known bug again, and makes an example of it if it is not.
//!
//! There is one test for that, whether the known bug was found a moment ago or accepted long ago. The
//! failing source, or *hit*, must hold the bug's trigger. The trigger is then taken out, and the rest
//! is tried again. If that still fails, it is a hit of its own, so no bug hides behind another.
//!
//! A hit that holds no known trigger is shrunk. It may then turn out to be a known bug in other
//! words, or else it becomes a new example.

use std::collections::{BTreeMap, HashSet};

use super::generalise::{General, generalise};
use super::hangs::{Hangs, LONG};
use super::inquiry::{Inquiry, Shown};
use super::{Example, Showing, leaks};
use crate::drivers::{Limit, Stop};
use crate::jobs::search::checks::{Check, Examined, Failure, Input, Origin, Sort, Way};
use crate::model::source::cut::Cut;
use crate::model::source::trigger::{Trigger, without};

/// The restarts that shrinking a hit may cause, and again finding its trigger.
const RESTARTS: usize = 40;
/// So many examples of one way are confirmed on a fresh lexer: of a wrong reply, and of no reply.
const CONFIRMED: [usize; 2] = [8, 1];
/// Hits that look alike are only sampled once this many in a row have brought no new example, or
/// this many have brought one.
const MOST_FRUITLESS: usize = 24;
const MOST_EXAMPLES: usize = 64;

/// The hits that look the same before they are shrunk.
#[derive(Default)]
struct Bucket {
    hits: usize,
    fruitless: usize,
    examples: usize,
}

#[derive(Default)]
pub struct Triage {
    pub examples: Vec<Example>,
    /// The sources that are to be tried next, such as hits with a trigger taken out.
    pub questions: Vec<Input>,
    /// Whether the search has a finding that fails it. Until it has, every hit is looked into.
    pub has_failed: bool,
    /// Whether a failure that rests on a ruling fails the search.
    pub is_strict: bool,
    pub hangs: Hangs,
    /// How many hits there was no time to look into.
    pub unexamined: usize,
    buckets: BTreeMap<(Way, String, bool), Bucket>,
    /// How many hits were due to what the lexer had been sent before.
    spoilt: usize,
}

impl Triage {
    /// Puts each failure of `hit` down to an example. `limit` is the one under which it was sent.
    pub fn take(
        &mut self,
        hit: Examined,
        check: &mut dyn Check<'_>,
        limit: Limit,
    ) -> Result<(), Stop> {
        let (cut, origin, mut unexplained) = (check.cut(&hit), hit.input.origin, Vec::new());
        let mut rests = HashSet::new();
        for failure in &hit.failures {
            let mut candidates =
                self.examples.iter_mut().filter(|it| it.could_explain(failure, origin));
            if let Some((rest, example)) = candidates.find_map(|it| Some((it.take_out(&cut)?, it)))
            {
                example.hits += 1;
                if rest != cut.source && rests.insert(rest.clone()) {
                    self.questions.push(Input::question(rest));
                }
            } else if self.is_worth_a_look(failure) {
                unexplained.push(Shown::new(&hit, failure, check));
            }
        }
        let turns = hit.turns;
        drop(hit);
        unexplained.into_iter().try_for_each(|it| self.look_into(it, turns, check, limit))
    }

    fn bucket(&mut self, failure: &Failure) -> &mut Bucket {
        self.buckets
            .entry((failure.way.clone(), failure.detail.clone(), failure.on_ruling))
            .or_default()
    }

    fn is_worth_a_look(&mut self, failure: &Failure) -> bool {
        let can_fail_the_search = !self.has_failed && (self.is_strict || !failure.on_ruling);
        let bucket = self.bucket(failure);
        bucket.hits += 1;
        let is_understood = bucket.fruitless >= MOST_FRUITLESS || bucket.examples >= MOST_EXAMPLES;
        can_fail_the_search || !is_understood || bucket.hits.is_power_of_two()
    }

    fn count_of(&self, way: &Way) -> usize {
        self.examples.iter().filter(|it| it.failure().way == *way).count()
    }

    pub fn inquiry<'i, 'a>(
        &'i self,
        check: &'i mut dyn Check<'a>,
        failure: &Failure,
        limit: Limit,
    ) -> Inquiry<'i, 'a> {
        let limit = if failure.way.sort == Sort::HANG { limit.brief() } else { limit };
        let (known, failure, restarts) = (&self.examples, failure.clone(), RESTARTS);
        let (before, avoids_all, other_hang, stop) = Default::default();
        Inquiry { check, known, failure, limit, before, avoids_all, restarts, other_hang, stop }
    }

    /// Finds the trigger of `shown`.
    pub fn generalise(&self, inquiry: &mut Inquiry<'_, '_>, shown: &Shown) -> General {
        if shown.failure.way.sort == Sort::GROWTH {
            return General { trigger: Trigger::default(), plain: None, near_misses: Vec::new() };
        }
        inquiry.restarts = RESTARTS;
        generalise(inquiry, shown)
    }

    fn look_into(
        &mut self,
        hit: Shown,
        turns: [usize; 2],
        check: &mut dyn Check<'_>,
        limit: Limit,
    ) -> Result<(), Stop> {
        let (failure, known) = (hit.failure.clone(), self.examples.len());
        let is_hang = failure.way.sort == Sort::HANG;
        let mut other_hang = None;
        let (outcome, stop) = if is_hang && self.hangs.is_only_slow(&hit.input.source) {
            (Outcome::TooSlow, None)
        } else if is_hang && limit.patience.is_some() && hit.input.source.len() >= LONG {
            // Shrinking a source that is merely slow would take long, so it first gets its whole time.
            (Outcome::NotAlone, None)
        } else {
            let mut inquiry = self.inquiry(check, &failure, limit);
            let outcome = self.investigate(&mut inquiry, &hit);
            other_hang = inquiry.other_hang;
            (outcome, inquiry.stop)
        };
        match outcome {
            Outcome::Found(found) => {
                for finding in found {
                    self.add(finding, &hit, check, limit)?;
                }
            }
            Outcome::TooSlow if hit.input.origin == Origin::Long => {
                self.hangs.note_too_long(&hit.input.source)
            }
            Outcome::TooSlow => self.examples.push(Example::new(hit, Showing::Alone)),
            // With the time gone, a way of failing that is new must still be shown.
            Outcome::NotAlone if stop.is_some() && !is_hang && self.count_of(&failure.way) == 0 => {
                self.examples.push(Example::new(hit, Showing::Alone));
            }
            Outcome::NotAlone if stop.is_some() => self.unexamined += 1,
            Outcome::NotAlone if is_hang && limit.patience.is_some() => {
                self.questions.push(self.hangs.wait_longer(hit.input))
            }
            Outcome::NotAlone => {
                self.spoilt += 1;
                leaks::track(&mut self.examples, hit, turns, self.spoilt, check, limit)?;
            }
        }
        let is_fruitful = self.examples.len() > known;
        let bucket = self.bucket(&failure);
        bucket.examples += usize::from(is_fruitful);
        bucket.fruitless = if is_fruitful { 0 } else { bucket.fruitless + 1 };
        stop.map_or(Ok(()), Err)?;
        // No input may ever have had it, and until it is known it slows down every inquiry.
        other_hang.map_or(Ok(()), |it| self.take(it, check, limit))
    }

    fn investigate(&self, inquiry: &mut Inquiry<'_, '_>, hit: &Shown) -> Outcome {
        let (cut, at, origin) = (&hit.cut, hit.failure.at, hit.input.origin);
        match hit.failure.way.sort {
            Sort::OTHER_REPLY => return Outcome::NotAlone,
            Sort::GROWTH => {
                return self
                    .identify(inquiry, hit, None)
                    .map_or(Outcome::NotAlone, |it| Outcome::Found(vec![it]));
            }
            _ => {}
        }
        if self.spoilt > 0 && !leaks::shows_alone(inquiry, &cut.source) {
            return Outcome::NotAlone;
        }
        // A near miss must not shrink to the accepted bug, as it would inside a token.
        let has_own_pieces = |candidate: &Cut| {
            candidate.texts().all(|text| cut.texts().any(|it| it == text))
                && self
                    .examples
                    .iter()
                    .all(|it| it.may_be_in(origin) || it.source() != candidate.source)
        };
        let allowed = matches!(origin, Origin::NearMiss(_))
            .then_some(&has_own_pieces as &dyn Fn(&Cut) -> bool);
        let shrunk = inquiry.shrink(cut, at, allowed);
        let mut first = self.identify(inquiry, hit, shrunk);
        if first.is_none() && inquiry.confirm(&[], &cut.source).is_some() {
            // The state of the running lexer has misled the shrinking, so each try needs a fresh one.
            (inquiry.before, inquiry.restarts) = (Some(Vec::new()), RESTARTS);
            let shrunk = inquiry.shrink(cut, at, allowed);
            first = self.identify(inquiry, hit, shrunk);
        }
        let Some(first) = first else { return Outcome::NotAlone };
        let (example, trigger) = match &first {
            Identity::Known(index, trigger) => (&self.examples[*index], trigger),
            Identity::New(example) => (&**example, &None),
        };
        if example.triggers.iter().chain(trigger).any(|it| it.is_like(cut)) {
            return Outcome::Found(vec![first]);
        }
        // The shrinking has slipped to a failure that the hit need not have. So it starts again, and
        // keeps clear of that one and of all that are known.
        let is_own = |candidate: &Cut| {
            !self
                .examples
                .iter()
                .chain([example])
                .any(|it| it.could_explain(&hit.failure, origin) && it.is_in(candidate))
        };
        inquiry.restarts = RESTARTS;
        let shrunk = inquiry.shrink(cut, at, Some(&is_own));
        let mut second = self.identify(inquiry, hit, shrunk);
        if let (Identity::Known(index, _), Some(Identity::New(second))) = (&first, &mut second)
            && example.may_hide_in(&second.shown)
        {
            return Outcome::Found(vec![Identity::Known(*index, second.triggers.pop())]);
        }
        // Only a keyword or an operator that has turned into another shows that there are two bugs.
        let anywhere = Trigger { ends: [false; 2], ..example.triggers[0].clone() };
        let has_rigid_part = anywhere.parts.iter().any(|it| it.is_rigid());
        if let Some(Identity::New(second)) = &mut second
            && (!has_rigid_part || anywhere.is_like(&second.shown.cut))
        {
            second.shrinks_to = Some(example.source().to_vec());
        }
        let first = Some(first).filter(|it| matches!(it, Identity::New(_)));
        Outcome::Found(first.into_iter().chain(second).collect())
    }

    /// What bug the `shrunk` form of `hit` is, or `hit` itself if it has none. `None` if a fresh lexer
    /// does not show it.
    fn identify(
        &self,
        inquiry: &mut Inquiry<'_, '_>,
        hit: &Shown,
        shrunk: Option<Shown>,
    ) -> Option<Identity> {
        let known = |shown: &Shown| {
            let is_it = |it: &Example| {
                it.could_explain(&shown.failure, hit.input.origin) && it.is_in(&shown.cut)
            };
            self.examples.iter().position(is_it)
        };
        if let Some(index) = shrunk.as_ref().and_then(known) {
            return Some(Identity::Known(index, None));
        }
        let (way, source) = (&hit.failure.way, shrunk.as_ref().unwrap_or(hit).input.source.clone());
        let is_trusted = self.spoilt == 0
            && self.count_of(way) >= CONFIRMED[usize::from(way.sort.is_no_reply())];
        let shown = match shrunk {
            Some(shrunk) if is_trusted => shrunk,
            _ => inquiry.confirm(&[], &source)?,
        };
        let General { trigger, plain, near_misses } = self.generalise(inquiry, &shown);
        let mut example =
            Example { triggers: vec![trigger], near_misses, ..Example::new(shown, Showing::Alone) };
        if let Some(index) = known(&example.shown) {
            return Some(Identity::Known(index, None));
        }
        if let Some(plain) = plain {
            let is_it = |it: &Example| {
                it.could_explain(&plain.failure, Origin::Question) && it.is_in(&plain.cut)
            };
            let is_same =
                |it: &Example| it.source() == plain.cut.source && it.may_be_in(hit.input.origin);
            if let Some(index) = self.examples.iter().position(|it| is_same(it) && is_it(it)) {
                return Some(Identity::Known(index, example.triggers.pop()));
            }
            // Any other known source may have been reached by meeting another bug, so it counts only for grouping.
            match self.examples.iter().find(|it| is_it(it)) {
                Some(known) => example.shrinks_to = Some(known.source().to_vec()),
                None => example.shown = plain,
            }
        }
        Some(Identity::New(Box::new(example)))
    }

    /// Takes in what `hit` has turned out to be, and asks about the rest of it.
    fn add(
        &mut self,
        identity: Identity,
        hit: &Shown,
        check: &mut dyn Check<'_>,
        limit: Limit,
    ) -> Result<(), Stop> {
        let example = match identity {
            Identity::Known(index, trigger) => {
                let example = &mut self.examples[index];
                example.hits += 1;
                if example.triggers.len() < MOST_EXAMPLES {
                    example.triggers.extend(trigger);
                }
                &*example
            }
            Identity::New(mut example) => {
                // A near miss is not shrunk all the way, so a later example may be its smaller form.
                for larger in self
                    .examples
                    .iter_mut()
                    .filter(|it| it.is_near_miss && it.failure().way == example.failure().way)
                {
                    if example.is_in(&larger.shown.cut) {
                        larger.shrinks_to.get_or_insert_with(|| example.source().to_vec());
                    }
                }
                example.is_near_miss = matches!(hit.input.origin, Origin::NearMiss(_));
                self.hangs.watch(&mut example, hit.input.clone(), check, limit)?;
                self.examples.push_mut(*example)
            }
        };
        let (cut, at) = (&hit.cut, hit.failure.at);
        let culprit = at.and_then(|at| cut.pieces.get(cut.index_at(at)));
        let rest =
            example.take_out(cut).or_else(|| Some(without(&cut.source, &[culprit?.span.clone()])));
        self.questions.extend(rest.filter(|it| *it != cut.source).map(Input::question));
        Ok(())
    }
}

/// What looking into a hit has come to.
enum Outcome {
    Found(Vec<Identity>),
    /// No fresh lexer was seen to fail on it.
    NotAlone,
    /// It outlasts the time-out, but does not loop, so it cannot be shrunk.
    TooSlow,
}

enum Identity {
    /// The index of its example, and a trigger that this example does not have yet.
    Known(usize, Option<Trigger>),
    New(Box<Example>),
}
