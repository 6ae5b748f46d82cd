//! From many disagreements to one finding for each fault: which to shrink, and which to stop sending.

use std::collections::BTreeMap;
use std::time::{Duration, Instant};

use lexcheck_reports::{self as reports, Status};
use memchr::memmem;

use super::check::{Check, Examined, Identity, Input, Violation};
use super::is_past;
use super::shrink::Shrinker;
use super::signature::{Signature, detail, family, is_same, shape, signature};
use crate::drivers::Stop;
use crate::judge::{Class, Difference};

/// How many unexplained hits of one sort are shrunk before it is taken as understood. After that,
/// only its 16th hit, its 64th and so on are.
const MOST_SHRINKS: usize = 12;
/// How long past its time limit a search may go on shrinking what it has found.
const GRACE: Duration = Duration::from_secs(2);

/// One fault, on the smallest source found for it.
#[derive(Clone, Debug)]
pub struct Found {
    pub signature: Signature,
    pub input: Input,
    pub record: reports::Case,
    pub on_ruling: bool,
    pub hits: usize,
    /// The name of the check that failed, if the checks have names.
    pub check: Option<&'static str>,
    /// The sources that the lexer must be sent first for the fault to show.
    pub before: Vec<Vec<u8>>,
    class: Class,
}

impl Found {
    pub fn identity(&self) -> (&Signature, &[u8]) {
        (&self.signature, &self.input.source)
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
    fn of(examined: &Examined, difference: &Difference) -> Self {
        Self {
            class: difference.class(),
            detail: detail(difference, &examined.input.expected),
            on_ruling: examined.verdict.status == Status::Differs,
        }
    }

    /// The difference in `examined` that is still this fault, if there is one.
    fn shown_by<'e>(&self, examined: &'e Examined) -> Option<&'e Difference> {
        let keeps_detail = matches!(self.class, Class::Accepted | Class::Code | Class::Kind);
        let is_excused = examined.verdict.status == Status::Differs && !self.on_ruling;
        let is_it = |it: &&Difference| {
            family(it.class()) == family(self.class)
                && (!keeps_detail || detail(it, &examined.input.expected) == self.detail)
        };
        examined.verdict.differences.iter().find(is_it).filter(|_| !is_excused)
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
    own: BTreeMap<Identity, Found>,
    /// Inputs that hold this text and have this first code would crash or hang the lexer again.
    avoided: Vec<(Vec<u8>, Option<String>)>,
    /// Whether a hang has been confirmed, after which no input is waited for long.
    is_hurried: bool,
    pub deadline: Option<Instant>,
}

impl Triage {
    pub fn avoids(&self, input: &Input) -> bool {
        self.avoided.iter().any(|(text, code)| {
            code.as_deref() == input.expected.first_code()
                && memmem::find(&input.source, text).is_some()
        })
    }

    fn avoid(&mut self, text: &[u8], like: &Input) {
        let code = like.expected.first_code().map(str::to_owned);
        // Empty text is in every input, and valid inputs are most of them.
        if !text.is_empty() || code.is_some() {
            self.avoided.push((text.to_vec(), code));
        }
    }

    /// Counts each difference of `hit` towards a finding. Even after a stop none is lost: it only
    /// stays unshrunk.
    pub fn take(&mut self, hit: &Examined, check: &mut dyn Check) -> Result<(), Stop> {
        let mut outcome = Ok(());
        for sort in hit.verdict.differences.iter().map(|difference| Sort::of(hit, difference)) {
            let bucket = self.buckets.entry(sort.clone()).or_default();
            bucket.hits += 1;
            // A lexer that dies on every error of one sort would otherwise be restarted without end.
            if sort.class.is_no_reply() && bucket.hits > 3 {
                self.avoid(b"", &hit.input);
            }
            match self.explanation(&hit.input, &sort) {
                Some(index) => {
                    self.found[index].hits += 1;
                    if sort.class.is_no_reply() {
                        self.avoid(&self.found[index].input.source.clone(), &hit.input);
                    }
                }
                None => outcome = outcome.and(self.investigate(hit, sort, check)),
            }
        }
        for violation in &hit.violations {
            outcome = outcome.and(self.take_violation(hit, violation, check));
        }
        outcome
    }

    fn take_violation(
        &mut self,
        hit: &Examined,
        violation: &Violation,
        check: &mut dyn Check,
    ) -> Result<(), Stop> {
        let identity = &violation.identity;
        if let Some(found) = self.own.get_mut(identity) {
            found.hits += 1;
            return Ok(());
        }
        let (mut best, mut stop) = (None, None);
        let deadline = self.deadline.map(|deadline| deadline + GRACE);
        let mut shrinker = Shrinker::new(&hit.input.source, |candidate: &[u8]| {
            let examined = check.examine(candidate).map_err(|it| stop = Some(it)).ok()?;
            let examined =
                examined.filter(|it| it.violations.iter().any(|it| it.identity == *identity));
            let shows = examined.is_some();
            best = examined.or(best.take());
            (!is_past(deadline)).then_some(shows)
        });
        if !violation.is_smallest && violation.before.is_empty() {
            shrinker.reduce();
            shrinker.simplify();
        }
        if !violation.before.is_empty() {
            best = check.examine_after(&violation.before, &hit.input.source)?;
        }
        let best = best.as_ref().unwrap_or(hit);
        let shown = best.violations.iter().find(|it| it.identity == *identity).unwrap_or(violation);
        let mut record = check.record(best);
        (record.status, record.cause, record.first_difference) =
            (Status::Fail, Some(shown.sentence.clone()), shown.at);
        let parts = [identity.check, identity.rule, &identity.detail];
        let parts: Vec<_> = parts.into_iter().filter(|it| !it.is_empty()).collect();
        let found = Found {
            signature: Signature::parse(&parts.join(":")),
            input: best.input.clone(),
            record,
            on_ruling: false,
            hits: 1,
            check: Some(identity.check),
            before: violation.before.clone(),
            class: Class::Docs,
        };
        self.own.insert(identity.clone(), found);
        stop.map_or(Ok(()), Err)
    }

    /// The earlier finding that a hit is put down to. A wrong guess hides nothing for long: the
    /// other fault will also show on an input that lacks this one's text.
    fn explanation(&self, hit: &Input, sort: &Sort) -> Option<usize> {
        let bucket = self.buckets.get(sort)?;
        let its_shape = shape(&hit.source);
        let explains = |index: usize| {
            let Found { input, class, on_ruling, .. } = &self.found[index];
            let is_of_its_sort = bucket.found.contains(&index);
            if *on_ruling {
                is_of_its_sort
                    && input.expected.rulings.iter().all(|it| hit.expected.rulings.contains(it))
            } else if class.is_no_reply() || sort.class.is_no_reply() {
                let holds_it = memmem::find(&hit.source, &input.source).is_some();
                *class == sort.class && holds_it && !input.source.is_empty()
            } else {
                (is_of_its_sort && its_shape.contains(&shape(&input.source)))
                    || is_same(self.found[index].identity(), (&Signature::default(), &hit.source))
            }
        };
        let is_due = bucket.hits.is_power_of_two() && bucket.hits.ilog2().is_multiple_of(2);
        let is_understood =
            (bucket.found.len() >= MOST_SHRINKS && !is_due) || is_past(self.deadline);
        let explained = (0..self.found.len()).find(|&index| explains(index));
        explained.or(bucket.found.first().copied().filter(|_| is_understood))
    }

    fn investigate(
        &mut self,
        hit: &Examined,
        sort: Sort,
        check: &mut dyn Check,
    ) -> Result<(), Stop> {
        let is_hang = sort.class == Class::Hang;
        let outcome = self.shrink(&hit.input, &sort, check);
        let shrunk = outcome.as_ref().ok().and_then(Option::as_ref);
        // A reply that was only too late for the hurried wait is no hang.
        if shrunk.is_some() || !(is_hang && self.is_hurried) {
            let index = self.add(shrunk.unwrap_or(hit), &sort, check);
            self.found[index].hits += 1;
            self.buckets.entry(sort).or_default().found.push(index);
        }
        self.is_hurried |= is_hang && shrunk.is_some();
        check.set_hurried(self.is_hurried);
        outcome.map(drop)
    }

    /// The smallest source that shows the fault, judged afresh and without hurry; `None` if not
    /// even `hit` shows it again.
    fn shrink(
        &mut self,
        hit: &Input,
        sort: &Sort,
        check: &mut dyn Check,
    ) -> Result<Option<Examined>, Stop> {
        let (mut stop, mut now) = (None, sort.clone());
        let deadline = self.deadline.map(|deadline| deadline + GRACE);
        check.set_hurried(self.is_hurried || sort.class == Class::Hang);
        let mut shrinker = Shrinker::new(&hit.source, |candidate: &[u8]| {
            let examined = check.examine(candidate).map_err(|it| stop = Some(it)).ok()?;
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
        check.set_hurried(false);
        for source in [&simplified, &hit.source] {
            if let Some(again) = check.examine(source)?.filter(|it| sort.shown_by(it).is_some()) {
                if sort.class.is_no_reply() {
                    self.avoid(&reduced, hit);
                }
                return Ok(Some(again));
            }
        }
        Ok(None)
    }

    fn add(&mut self, examined: &Examined, sort: &Sort, check: &dyn Check) -> usize {
        let Examined { input, verdict, .. } = examined;
        let difference = sort.shown_by(examined).unwrap_or(&verdict.differences[0]);
        let Sort { class, detail, on_ruling } = Sort::of(examined, difference);
        let signature = match on_ruling {
            true => Signature::of_rulings(&input.expected.rulings),
            false => signature(class, &detail, &input.source),
        };
        let known =
            self.found.iter().position(|it| it.identity() == (&signature, &input.source[..]));
        known.unwrap_or_else(|| {
            let mut record = check.record(examined);
            (record.cause, record.first_difference) =
                (Some(difference.describe(&input.source)), difference.at());
            self.found.push(Found {
                signature,
                input: input.clone(),
                record,
                on_ruling,
                hits: 0,
                check: check.name(class),
                before: Vec::new(),
                class,
            });
            self.found.len() - 1
        })
    }

    /// What was found, shortest source first, with each fault once.
    pub fn distinct(&self) -> Vec<Found> {
        let mut all: Vec<_> = self.found.iter().collect();
        all.sort_by_key(|it| (it.input.source.len(), &it.input.source, &it.signature.text));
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
        distinct.extend(self.own.values().cloned());
        distinct
    }
}
