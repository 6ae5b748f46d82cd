//! From many disagreements to one finding for each fault: which to shrink, and which to stop sending.

use std::collections::BTreeMap;
use std::time::{Duration, Instant};

use lexcheck_reports::{self as reports, Status};
use memchr::memmem;

use super::is_past;
use super::pair::{Examined, Expected, Pair};
use super::shrink::Shrinker;
use super::signature::{family, is_same, shape, signature};
use crate::driver::Stop;
use crate::judge::{Class, Mismatch};

/// How many unexplained hits of one sort are shrunk before it is taken as understood. After that,
/// only its 16th hit, its 64th and so on are.
const MOST_SHRINKS: usize = 12;
/// How long past its time limit a search may go on shrinking what it has found.
const GRACE: Duration = Duration::from_secs(2);

/// One fault, on the smallest source found for it.
#[derive(Clone, Debug)]
pub struct Found {
    pub signature: String,
    pub expected: Expected,
    pub record: reports::Case,
    pub on_ruling: bool,
    pub hits: usize,
    class: Class,
}

impl Found {
    pub fn identity(&self) -> (&str, &[u8]) {
        (&self.signature, &self.expected.source)
    }
}

/// What a hit looks like before it is shrunk.
#[derive(Clone, PartialEq, Eq, PartialOrd, Ord)]
struct Sort {
    class: Class,
    detail: String,
    on_ruling: bool,
}

impl Sort {
    fn of(examined: &Examined, mismatch: &Mismatch) -> Self {
        let code = examined.expected.outcome.first_code().filter(|_| mismatch.class.is_fault());
        let detail = code.unwrap_or(&mismatch.detail).to_owned();
        Self {
            class: mismatch.class,
            detail,
            on_ruling: examined.verdict.status == Status::Differs,
        }
    }

    /// The mismatch in `examined` that is still this fault, if there is one.
    fn shown_by<'e>(&self, examined: &'e Examined) -> Option<&'e Mismatch> {
        let keeps_detail = matches!(self.class, Class::Accepted | Class::Code | Class::Kind);
        let is_excused = examined.verdict.status == Status::Differs && !self.on_ruling;
        let is_it = |it: &&Mismatch| {
            family(it.class) == family(self.class) && (!keeps_detail || it.detail == self.detail)
        };
        examined.verdict.mismatches.iter().find(is_it).filter(|_| !is_excused)
    }
}

/// The hits of one sort.
#[derive(Default)]
struct Bucket {
    hits: usize,
    /// What each of its shrunk hits came to, as an index.
    found: Vec<usize>,
}

#[derive(Default)]
pub struct Triage {
    buckets: BTreeMap<Sort, Bucket>,
    found: Vec<Found>,
    /// Inputs that hold this text and have this first code would crash or hang the lexer again.
    avoided: Vec<(Vec<u8>, Option<String>)>,
    /// Whether a hang has been confirmed, after which no input is waited for long.
    is_hurried: bool,
    pub deadline: Option<Instant>,
}

impl Triage {
    pub fn avoids(&self, input: &Expected) -> bool {
        self.avoided.iter().any(|(text, code)| {
            code.as_deref() == input.outcome.first_code()
                && memmem::find(&input.source, text).is_some()
        })
    }

    fn avoid(&mut self, text: &[u8], like: &Expected) {
        let code = like.outcome.first_code().map(str::to_owned);
        // Empty text is in every input, and valid inputs are most of them.
        if !text.is_empty() || code.is_some() {
            self.avoided.push((text.to_vec(), code));
        }
    }

    /// Counts each mismatch of `hit` towards a finding. Even after a stop none is lost: it only
    /// stays unshrunk.
    pub fn take(&mut self, hit: &Examined, pair: &mut Pair<'_>) -> Result<(), Stop> {
        let mut outcome = Ok(());
        for sort in hit.verdict.mismatches.iter().map(|mismatch| Sort::of(hit, mismatch)) {
            let bucket = self.buckets.entry(sort.clone()).or_default();
            bucket.hits += 1;
            // A lexer that dies on every error of one sort would otherwise be restarted without end.
            if sort.class.is_fault() && bucket.hits > 3 {
                self.avoid(b"", &hit.expected);
            }
            match self.explanation(&hit.expected, &sort) {
                Some(index) => {
                    self.found[index].hits += 1;
                    if sort.class.is_fault() {
                        self.avoid(&self.found[index].expected.source.clone(), &hit.expected);
                    }
                }
                None => outcome = outcome.and(self.investigate(hit, sort, pair)),
            }
        }
        outcome
    }

    /// The earlier finding that a hit is put down to. A wrong guess hides nothing for long: the
    /// other fault will also show on an input that lacks this one's text.
    fn explanation(&self, hit: &Expected, sort: &Sort) -> Option<usize> {
        let bucket = self.buckets.get(sort)?;
        let its_shape = shape(&hit.source);
        let explains = |index: usize| {
            let Found { expected, class, on_ruling, .. } = &self.found[index];
            let is_of_its_sort = bucket.found.contains(&index);
            if *on_ruling {
                is_of_its_sort && expected.rulings.iter().all(|it| hit.rulings.contains(it))
            } else if class.is_fault() || sort.class.is_fault() {
                let holds_it = memmem::find(&hit.source, &expected.source).is_some();
                *class == sort.class && holds_it && !expected.source.is_empty()
            } else {
                (is_of_its_sort && its_shape.contains(&shape(&expected.source)))
                    || is_same(self.found[index].identity(), ("", &hit.source))
            }
        };
        let is_due = bucket.hits.is_power_of_two() && bucket.hits.ilog2().is_multiple_of(2);
        let is_understood =
            (bucket.found.len() >= MOST_SHRINKS && !is_due) || is_past(self.deadline);
        let explained = (0..self.found.len()).find(|&index| explains(index));
        explained.or(bucket.found.first().copied().filter(|_| is_understood))
    }

    fn investigate(&mut self, hit: &Examined, sort: Sort, pair: &mut Pair<'_>) -> Result<(), Stop> {
        let is_hang = sort.class == Class::Hang;
        let outcome = self.shrink(&hit.expected, &sort, pair);
        let shrunk = outcome.as_ref().ok().and_then(Option::as_ref);
        // A reply that was only too late for the hurried wait is no hang.
        if shrunk.is_some() || !(is_hang && self.is_hurried) {
            let index = self.add(shrunk.unwrap_or(hit), &sort, pair);
            self.found[index].hits += 1;
            self.buckets.entry(sort).or_default().found.push(index);
        }
        self.is_hurried |= is_hang && shrunk.is_some();
        pair.set_hurried(self.is_hurried);
        outcome.map(drop)
    }

    /// The smallest source that shows the fault, judged afresh and without hurry; `None` if not
    /// even `hit` shows it again.
    fn shrink(
        &mut self,
        hit: &Expected,
        sort: &Sort,
        pair: &mut Pair<'_>,
    ) -> Result<Option<Examined>, Stop> {
        let (mut stop, mut now) = (None, sort.clone());
        let deadline = self.deadline.map(|deadline| deadline + GRACE);
        pair.set_hurried(self.is_hurried || sort.class == Class::Hang);
        let mut shrinker = Shrinker::new(&hit.source, |candidate: &[u8]| {
            let examined = pair.examine(candidate).map_err(|it| stop = Some(it)).ok()?;
            let examined = examined.filter(|it| now.shown_by(it).is_some());
            // Once it shows without a ruling, it is a finding and must stay one.
            now.on_ruling &=
                examined.as_ref().is_none_or(|it| it.verdict.status == Status::Differs);
            (!is_past(deadline)).then_some(examined.is_some())
        });
        shrinker.reduce();
        let reduced = shrinker.best();
        shrinker.simplify();
        let simplified = shrinker.best();
        stop.map_or(Ok(()), Err)?;
        pair.set_hurried(false);
        for source in [&simplified, &hit.source] {
            if let Some(again) = pair.examine(source)?.filter(|it| sort.shown_by(it).is_some()) {
                if sort.class.is_fault() {
                    self.avoid(&reduced, hit);
                }
                return Ok(Some(again));
            }
        }
        Ok(None)
    }

    fn add(&mut self, examined: &Examined, sort: &Sort, pair: &Pair<'_>) -> usize {
        let Examined { expected, verdict } = examined;
        let mismatch = sort.shown_by(examined).unwrap_or(&verdict.mismatches[0]);
        let Sort { class, detail, on_ruling } = Sort::of(examined, mismatch);
        let signature = match on_ruling {
            true => format!("ruling:{}", expected.rulings.join(",")),
            false => signature(class, &detail, &expected.source),
        };
        let known =
            self.found.iter().position(|it| it.identity() == (&*signature, &expected.source[..]));
        known.unwrap_or_else(|| {
            let mut record = pair.record(examined);
            (record.cause, record.first_difference) = (Some(mismatch.cause.clone()), mismatch.at);
            self.found.push(Found {
                signature,
                expected: expected.clone(),
                record,
                on_ruling,
                hits: 0,
                class,
            });
            self.found.len() - 1
        })
    }

    /// What was found, shortest source first, with each fault once.
    pub fn distinct(&self) -> Vec<Found> {
        let mut all: Vec<_> = self.found.iter().collect();
        all.sort_by_key(|it| (it.expected.source.len(), &it.expected.source, &it.signature));
        let mut distinct: Vec<Found> = Vec::new();
        // Those that were merged away still vouch for their own look-alikes.
        let mut seen: Vec<(&Found, usize)> = Vec::new();
        for found in all {
            let is_its = |known: &Found| match known.on_ruling {
                true => known.signature == found.signature,
                false => is_same(known.identity(), found.identity()),
            };
            let index = seen.iter().find(|(known, _)| is_its(known)).map(|&(_, index)| index);
            match index {
                Some(index) => distinct[index].hits += found.hits,
                None => distinct.push(found.clone()),
            }
            seen.push((found, index.unwrap_or(distinct.len() - 1)));
        }
        distinct
    }
}
