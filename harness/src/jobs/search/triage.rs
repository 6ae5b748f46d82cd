//! Decides which failures are worth shrinking.
//!
//! A failing input is a *hit*. One bug can give thousands, and shrinking one takes hundreds of requests.
//! So a hit that a known example explains is only counted, and the others are shrunk for as long as
//! that brings something new. The first hit of each sort always becomes an example, even if the search
//! is stopped, so no failure is lost. What is one finding is decided at the end, by `grouping`.

use std::collections::BTreeMap;
use std::time::{Duration, Instant};

use lexcheck_reports::Finding;
use memchr::memmem;

use super::avoid::Avoided;
use super::check::{Check, Examined};
use super::example::{Example, Showing};
use super::features::Cleared;
use super::grouping::{Found, Signatures, Suspicion, group};
use super::investigate::Investigation;
use super::is_past;
use super::signature::Oddity;
use super::symptom::{Sort, Symptom};
use crate::drivers::Stop;
use crate::judge::Class;

/// When this many hits of a bucket have shrunk to a known example, or this many to a new one, only
/// its 16th hit, its 32nd and so on are still shrunk.
const MOST_REPEATS: usize = 6;
const MOST_EXAMPLES: usize = 24;
/// A hit of up to this many bytes is cheap to shrink, so it may repeat four times as often.
const SHORT: usize = 12;
/// The most hits that are kept for a second look, and the longest of them in bytes.
const MOST_DOUBTFUL: usize = 400;
const LONGEST_DOUBTFUL: usize = 200;
/// The most faults whose earlier sources are searched for, since that takes many restarts.
const MOST_HISTORIES: usize = 3;
/// How long past its time limit a search may go on shrinking what it has found.
const GRACE: Duration = Duration::from_secs(2);

/// The hits that look the same before they are shrunk.
#[derive(Default)]
struct Bucket {
    /// How many no example has explained.
    unexplained: usize,
    /// What each of its shrunk hits came to, as an index into the examples.
    examples: Vec<usize>,
    /// How many of those were known already.
    repeats: usize,
}

/// A bucket's sort, the kind or code of its subject, and whether it rests on a ruling.
type BucketKey = (Sort, Option<String>, bool);

fn bucket_key(symptom: &Symptom) -> BucketKey {
    (symptom.sort.clone(), symptom.subject_name().map(str::to_owned), symptom.on_ruling)
}

#[derive(Default)]
pub struct Triage {
    examples: Vec<Example>,
    buckets: BTreeMap<BucketKey, Bucket>,
    /// Hits that an example seemed to explain while little was known of what the lexer gets right.
    doubtful: Vec<(Vec<u8>, Symptom)>,
    /// Whether a hang has been confirmed, after which no input is waited for long.
    pub is_hurried: bool,
    /// Whether the lexer has been sent sources of triage's own since this was last reset.
    pub has_used_the_lexer: bool,
    pub cleared: Cleared,
    pub avoided: Avoided,
    pub deadline: Option<Instant>,
}

impl Triage {
    /// Counts each symptom of `hit` towards an example. `history` is what its lexer was sent before.
    pub fn take(
        &mut self,
        hit: &Examined,
        history: &[Vec<u8>],
        check: &mut dyn Check,
    ) -> Result<(), Stop> {
        let mut outcome = Ok(());
        for symptom in Symptom::all(hit) {
            let source = &hit.input.source;
            let explained = self.explanation(source, &symptom);
            let Some(index) = explained.or_else(|| self.guess(source, &symptom)) else {
                outcome = outcome.and(self.investigate(hit, &symptom, history, check));
                continue;
            };
            self.examples[index].hits += 1;
            if symptom.sort.is_no_reply() {
                self.avoid_like(hit, index, &symptom);
            } else if explained.is_some()
                && self.doubtful.len() < MOST_DOUBTFUL
                && source.len() <= LONGEST_DOUBTFUL
            {
                self.doubtful.push((source.clone(), symptom));
            }
        }
        outcome
    }

    /// Takes a hit on a source that was made only to be long. Many lexers are slow on those, which is no
    /// fault, so running out of time counts only if a part of the source hangs the lexer too.
    pub fn take_long(
        &mut self,
        hit: &Examined,
        history: &[Vec<u8>],
        check: &mut dyn Check,
    ) -> Result<(), Stop> {
        let Some(hang) = Symptom::all(hit).find(|it| it.sort.is(Class::Hang)) else {
            return self.take(hit, history, check);
        };
        if self.explanation(&hit.input.source, &hang).is_some() {
            return self.take(hit, history, check);
        }
        self.has_used_the_lexer = true;
        self.avoided.add_slow(&hit.input.source);
        check.set_hurried(true);
        let mut investigation = Investigation::new(check, hit, &hang, self.deadline);
        let shrunk = investigation.shrink(None)?.simplified;
        if shrunk.len() < hit.input.source.len() / 2
            && let Some(example) = investigation.confirm(&[], &shrunk)?
        {
            self.add(Example { hits: 1, ..example });
        }
        check.set_hurried(self.is_hurried);
        Ok(())
    }

    /// Takes up again the hits whose explanation has since been disproved by inputs that passed.
    pub fn look_again(&mut self, check: &mut dyn Check) -> Result<(), Stop> {
        for (source, symptom) in std::mem::take(&mut self.doubtful) {
            if self.explanation(&source, &symptom).is_some() {
                self.doubtful.push((source, symptom));
            } else if self.guess(&source, &symptom).is_none() {
                self.has_used_the_lexer = true;
                let hit = check.examine(&source)?;
                if let Some((hit, symptom)) =
                    hit.as_ref().and_then(|it| Some((it, symptom.shown_by(it)?)))
                {
                    self.investigate(hit, &symptom, &[], check)?;
                }
            }
        }
        Ok(())
    }

    /// Tries the source of an accepted finding. If the lexer still gives it the same wrong answer, it
    /// becomes an accepted example. Another wrong answer is another bug, and is not accepted.
    ///
    /// Returns whether the stored signature is also to be taken broadly.
    pub fn take_accepted(&mut self, stored: &Finding, check: &mut dyn Check) -> Result<bool, Stop> {
        self.has_used_the_lexer = true;
        let (before, source) = (stored.before_bytes(), stored.source_bytes());
        let (examined, showing) = match before.is_empty() {
            true => (check.examine(&source)?, Showing::Alone),
            false => (check.examine_after(&before, &source)?, Showing::After(before)),
        };
        let Some(examined) = examined else { return Ok(false) };
        let mut is_broad = false;
        for symptom in Symptom::all(&examined) {
            let example = Example::new(&examined, symptom, showing.clone(), check);
            if example.is_of_the_sort_of(&stored.signature) && example.is_as_wrong_as(&stored.case)
            {
                is_broad |= example.was_stored_broadly_as(&stored.signature);
                self.examples.push(Example { is_accepted: true, ..example });
            }
        }
        Ok(is_broad)
    }

    /// The example that accounts for a hit. A wrong answer here hides nothing for long, because the
    /// other bug will also show on an input that has nothing in common with the example.
    fn explanation(&self, source: &[u8], symptom: &Symptom) -> Option<usize> {
        let suspicion = Suspicion::new(symptom, &self.cleared);
        let explains = |example: &Example| {
            let (known, small) = (&example.symptom, example.source());
            let is_alike = known.detail == symptom.detail && known.direction == symptom.direction;
            let holds_it = || !small.is_empty() && memmem::find(source, small).is_some();
            let oddity = Oddity::of(small).filter(|&it| it != Oddity::LineBreak);
            match known.sort.class() {
                None => true,
                _ if example.showing != Showing::Alone => false,
                // A shorter hit is worth shrinking, since it makes a better example.
                _ if source.len() < small.len() && symptom.subject.is_some() => false,
                _ if known.on_ruling && !symptom.on_ruling => false,
                Some(Class::Unmapped | Class::Unreported | Class::Eof) => true,
                Some(class) if class.is_no_reply() => holds_it(),
                Some(Class::Span | Class::Position) if oddity.is_some() => {
                    oddity.is_some_and(|it| it.is_in(source))
                }
                _ => {
                    (is_alike && holds_it())
                        || suspicion.is_shared_with(&Suspicion::new(known, &self.cleared))
                }
            }
        };
        let is_of_its_sort =
            |it: &Symptom| it.sort == symptom.sort && it.is_oracles == symptom.is_oracles;
        self.examples.iter().position(|it| is_of_its_sort(&it.symptom) && explains(it))
    }

    /// The example that an unexplained hit is put down to if it is not worth shrinking.
    fn guess(&mut self, source: &[u8], symptom: &Symptom) -> Option<usize> {
        let bucket = self.buckets.entry(bucket_key(symptom)).or_default();
        bucket.unexplained += 1;
        let most_repeats = if source.len() <= SHORT { 4 * MOST_REPEATS } else { MOST_REPEATS };
        let new = bucket.examples.len() - bucket.repeats;
        let is_understood = bucket.repeats >= most_repeats || new >= MOST_EXAMPLES;
        let is_skipped = is_understood && !bucket.unexplained.is_power_of_two();
        bucket.examples.first().copied().filter(|_| is_skipped || is_past(self.deadline))
    }

    /// Keeps later inputs clear of the crash or hang of `hit`, which the example at `index` shows.
    fn avoid_like(&mut self, hit: &Examined, index: usize, symptom: &Symptom) {
        let example = &self.examples[index];
        if example.showing != Showing::Alone {
            return;
        }
        self.avoided.add(example.source(), &hit.input);
        // A lexer that dies on every error of one code would otherwise be restarted without end.
        if self.buckets.get(&bucket_key(symptom)).is_some_and(|it| it.examples.len() > 3) {
            self.avoided.add(b"", &hit.input);
        }
    }

    fn investigate(
        &mut self,
        hit: &Examined,
        symptom: &Symptom,
        history: &[Vec<u8>],
        check: &mut dyn Check,
    ) -> Result<(), Stop> {
        self.has_used_the_lexer = true;
        let (known, is_hang) = (self.examples.len(), symptom.sort.is(Class::Hang));
        let was_hurried = is_hang && (self.is_hurried || symptom.is_oracles);
        check.set_hurried(self.is_hurried || is_hang);
        let outcome = self.find_example(hit, symptom, history, check);
        let index = match outcome {
            Ok(Some(index)) => index,
            // The reply was only too late for the short wait. The input must still be judged, and a
            // lexer that is this slow must get its full time from now on.
            Ok(None) if was_hurried => {
                self.is_hurried = false;
                check.set_hurried(false);
                let again = check.examine(&hit.input.source)?;
                return again.map_or(Ok(()), |again| self.take(&again, history, check));
            }
            Err(stop) if was_hurried => return Err(stop),
            Ok(None) => self.add(Example::new(hit, symptom.clone(), Showing::Once, check)),
            Err(_) => self.add(Example::new(hit, symptom.clone(), Showing::Alone, check)),
        };
        self.examples[index].hits += 1;
        let bucket = self.buckets.entry(bucket_key(symptom)).or_default();
        bucket.examples.push(index);
        bucket.repeats += usize::from(index < known);
        if symptom.sort.is_no_reply() {
            self.avoid_like(hit, index, symptom);
        }
        self.is_hurried |= is_hang && self.examples[index].showing != Showing::Once;
        check.set_hurried(self.is_hurried);
        outcome.map(drop)
    }

    /// Shrinks a hit, and gives the index of the example that it comes to. `None` if the fault does
    /// not show again.
    fn find_example(
        &mut self,
        hit: &Examined,
        symptom: &Symptom,
        history: &[Vec<u8>],
        check: &mut dyn Check,
    ) -> Result<Option<usize>, Stop> {
        let deadline = self.deadline.map(|deadline| deadline + GRACE);
        let violation = symptom.violation(hit);
        let named_history = violation.map(|it| &it.before[..]).filter(|it| !it.is_empty());
        let is_in_a_hurry = self.is_hurried && symptom.sort.is(Class::Hang);
        if violation.is_some_and(|it| it.is_smallest) || (is_past(deadline) && !is_in_a_hurry) {
            let showing = named_history.map_or(Showing::Alone, |it| Showing::After(it.to_vec()));
            return Ok(Some(self.add(Example::new(hit, symptom.clone(), showing, check))));
        }
        let mut investigation = Investigation::new(check, hit, symptom, deadline);
        if named_history.is_none() {
            let shrunk = investigation.shrink(None)?;
            let is_it = |it: &Example| {
                (it.source(), &it.symptom.sort) == (&shrunk.simplified, &symptom.sort)
                    && it.showing == Showing::Alone
                    && (symptom.on_ruling || !it.symptom.on_ruling)
            };
            let index = match self.examples.iter().position(is_it) {
                Some(index) => Some(index),
                None => investigation.confirm(&[], &shrunk.simplified)?.map(|it| self.add(it)),
            };
            if index.is_some() {
                if symptom.sort.is_no_reply() {
                    self.avoided.add(&shrunk.reduced, &hit.input);
                }
                return Ok(index);
            }
        }
        // A lexer that keeps state goes wrong in many ways, and each would cost many restarts.
        let has_history =
            |it: &Example| it.showing != Showing::Alone && it.symptom.sort.class().is_some();
        let earlier: Vec<_> =
            (0..self.examples.len()).filter(|&it| has_history(&self.examples[it])).collect();
        let same_sort =
            earlier.iter().copied().find(|&it| self.examples[it].symptom.sort == symptom.sort);
        let taken_for =
            same_sort.or(earlier.get(MOST_HISTORIES - 1).copied()).filter(|_| violation.is_none());
        let history = if taken_for.is_some() { &[] } else { named_history.unwrap_or(history) };
        let example = investigation.start_over(symptom, history)?;
        if example.as_ref().is_some_and(|it| it.showing == Showing::Alone)
            && symptom.sort.is(Class::Hang)
        {
            self.avoided.add_slow(&hit.input.source);
        }
        Ok(example.map(|it| self.add(it)).or(taken_for))
    }

    fn add(&mut self, example: Example) -> usize {
        self.examples.push(example);
        self.examples.len() - 1
    }

    /// One finding for each bug, the smallest source first.
    pub fn found(&self, accepted: &Signatures) -> Vec<Found> {
        group(&self.examples, &self.cleared, accepted)
    }
}
