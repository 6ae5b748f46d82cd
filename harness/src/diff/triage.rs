//! From many disagreements to one finding for each fault: which to shrink, and which to stop sending.

use std::collections::BTreeMap;
use std::time::Instant;

use lexcheck_reports::{self as reports, Status};
use memchr::memmem;

use super::is_past;
use super::pair::{Examined, Expected, Pair};
use super::shrink::Shrinker;
use super::signature::{family, is_same, shape, signature};
use crate::driver::Stop;
use crate::judge::{Class, Mismatch};

/// How many hits of one sort are shrunk before it is taken as understood. After that, only the
/// 16th, the 64th and so on are.
const MOST_SHRINKS: usize = 6;

/// One fault, on the smallest source found for it.
#[derive(Clone, Debug)]
pub struct Found {
    pub signature: String,
    pub expected: Expected,
    pub record: reports::Case,
    pub on_ruling: bool,
    pub hits: usize,
}

/// What a hit looks like before it is shrunk.
#[derive(Clone, PartialEq, Eq, PartialOrd, Ord)]
struct Sort {
    class: Class,
    detail: String,
    on_ruling: bool,
}

/// The hits of one sort.
#[derive(Default)]
struct Bucket {
    hits: usize,
    shrinks: usize,
    /// Indices of what they have shrunk to.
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
}

fn is_fault(class: Class) -> bool {
    matches!(class, Class::Crash | Class::Hang | Class::Protocol)
}

/// The mismatch in `examined` that is still the fault `sort`, if there is one.
fn shows<'e>(examined: &'e Examined, sort: &Sort) -> Option<&'e Mismatch> {
    let keeps_detail = matches!(sort.class, Class::Accepted | Class::Code | Class::Kind);
    let is_excused = examined.verdict.status == Status::Differs && !sort.on_ruling;
    examined.verdict.mismatches.iter().find(|it| {
        family(it.class) == family(sort.class)
            && (!keeps_detail || it.detail == sort.detail)
            && !is_excused
    })
}

impl Triage {
    pub fn avoids(&self, input: &Expected) -> bool {
        let applies = |(text, code): &(Vec<u8>, Option<String>)| {
            code.as_deref() == input.outcome.first_code()
                && memmem::find(&input.source, text).is_some()
        };
        self.avoided.iter().any(applies)
    }

    pub fn take(
        &mut self,
        hit: &Examined,
        pair: &mut Pair<'_>,
        deadline: Option<Instant>,
    ) -> Result<(), Stop> {
        let mut outcome = Ok(());
        for mismatch in &hit.verdict.mismatches {
            let code = hit.expected.outcome.first_code().filter(|_| is_fault(mismatch.class));
            let detail = code.unwrap_or(&mismatch.detail).to_owned();
            let sort = Sort {
                class: mismatch.class,
                detail,
                on_ruling: hit.verdict.status == Status::Differs,
            };
            outcome = outcome.and(self.take_one(hit, sort, pair, deadline));
        }
        outcome
    }

    fn take_one(
        &mut self,
        hit: &Examined,
        sort: Sort,
        pair: &mut Pair<'_>,
        deadline: Option<Instant>,
    ) -> Result<(), Stop> {
        let source = &hit.expected.source;
        let code = hit.expected.outcome.first_code().map(str::to_owned);
        let bucket = self.buckets.entry(sort.clone()).or_default();
        bucket.hits += 1;
        let its_shape = shape(source);
        let explains = |found: &Found| match sort.class {
            _ if found.on_ruling => {
                found.expected.rulings.iter().all(|it| hit.expected.rulings.contains(it))
            }
            _ if is_fault(sort.class) => memmem::find(source, &found.expected.source).is_some(),
            _ => its_shape.contains(&shape(&found.expected.source)),
        };
        let explained = bucket.found.iter().copied().find(|&index| explains(&self.found[index]));
        let is_due = bucket.hits.is_power_of_two() && bucket.hits.ilog2().is_multiple_of(2);
        let most =
            if sort.on_ruling || is_fault(sort.class) { 3 * MOST_SHRINKS } else { MOST_SHRINKS };
        let is_understood = (bucket.shrinks >= most && !is_due) || is_past(deadline);
        // A lexer that dies on every error of one sort would otherwise be restarted without end.
        if is_fault(sort.class) && code.is_some() && bucket.hits > 3 {
            self.avoided.push((Vec::new(), code.clone()));
        }
        if let Some(index) = explained.or(bucket.found.first().copied().filter(|_| is_understood)) {
            self.found[index].hits += 1;
            return Ok(());
        }
        bucket.shrinks += 1;

        let was_hurried = self.is_hurried;
        pair.set_hurried(was_hurried || sort.class == Class::Hang);
        let shrunk = shrink(source, &sort, pair, deadline);
        pair.set_hurried(false);
        let confirmed = shrunk.and_then(|(reduced, simplified)| {
            let confirm = |pair: &mut Pair<'_>, it: &[u8]| {
                Ok(pair.examine(it)?.filter(|it| shows(it, &sort).is_some()))
            };
            let known = self
                .found
                .iter()
                .position(|it| is_fault(sort.class) && it.expected.source == simplified);
            let again = match known {
                Some(_) => None,
                None => confirm(pair, &simplified)?
                    .map_or_else(|| confirm(pair, source), |it| Ok::<_, Stop>(Some(it)))?,
            };
            Ok((reduced, known, again))
        });
        let stop = confirmed.as_ref().err().cloned();
        let (reduced, known, again) = confirmed.unwrap_or_default();
        let is_real = known.is_some() || again.is_some();
        self.is_hurried |= sort.class == Class::Hang && is_real;
        pair.set_hurried(self.is_hurried);
        if is_fault(sort.class) && is_real && !reduced.is_empty() {
            self.avoided.push((reduced, code));
        }
        // A reply that was only late for the hurried wait is no hang.
        if is_real || !(was_hurried && sort.class == Class::Hang) {
            let index =
                known.unwrap_or_else(|| self.add(again.as_ref().unwrap_or(hit), &sort, pair));
            self.found[index].hits += 1;
            self.buckets.entry(sort).or_default().found.push(index);
        }
        stop.map_or(Ok(()), Err)
    }

    fn add(&mut self, examined: &Examined, sort: &Sort, pair: &Pair<'_>) -> usize {
        let Examined { expected, verdict } = examined;
        let mut mismatch = shows(examined, sort).unwrap_or(&verdict.mismatches[0]).clone();
        if is_fault(mismatch.class) {
            expected.outcome.first_code().unwrap_or_default().clone_into(&mut mismatch.detail);
        }
        let on_ruling = verdict.status == Status::Differs;
        let signature = match on_ruling {
            true => format!("ruling:{}", expected.rulings.join(",")),
            false => signature(&mismatch, &expected.source),
        };
        let is_it = |it: &Found| it.signature == signature && it.expected.source == expected.source;
        self.found.iter().position(is_it).unwrap_or_else(|| {
            let mut record = pair.record(examined);
            (record.cause, record.first_difference) = (Some(mismatch.cause), mismatch.at);
            self.found.push(Found {
                signature,
                expected: expected.clone(),
                record,
                on_ruling,
                hits: 0,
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
            let is_its = |known: &Found| {
                let by_source = is_same(known.identity(), found.identity());
                if known.on_ruling { known.signature == found.signature } else { by_source }
            };
            let index = seen.iter().find(|(known, _)| is_its(known)).map(|&(_, index)| index);
            match index {
                Some(index) => distinct[index].hits += found.hits,
                None => distinct.push(found.clone()),
            }
            if !found.on_ruling || index.is_none() {
                seen.push((found, index.unwrap_or(distinct.len() - 1)));
            }
        }
        distinct
    }
}

impl Found {
    pub fn identity(&self) -> (&str, &[u8]) {
        (&self.signature, &self.expected.source)
    }
}

/// The source with all deleted that can be, and that again with its characters made plain.
fn shrink(
    source: &[u8],
    sort: &Sort,
    pair: &mut Pair<'_>,
    deadline: Option<Instant>,
) -> Result<(Vec<u8>, Vec<u8>), Stop> {
    let mut stop = None;
    let mut sort = sort.clone();
    let mut shrinker = Shrinker::new(source, |candidate: &[u8]| {
        let examined = pair.examine(candidate).map_err(|it| stop = Some(it)).ok()?;
        let examined = examined.filter(|it| shows(it, &sort).is_some());
        // Once it shows without a ruling, it is a finding and must stay one.
        sort.on_ruling &= examined.as_ref().is_none_or(|it| it.verdict.status == Status::Differs);
        // A search that is out of time still gets a little to finish what it found.
        let grace = deadline.map(|deadline| deadline + std::time::Duration::from_secs(2));
        (!is_past(grace)).then_some(examined.is_some())
    });
    shrinker.reduce();
    let reduced = shrinker.best();
    shrinker.simplify();
    let simplified = shrinker.best();
    stop.map_or(Ok((reduced, simplified)), Err)
}
