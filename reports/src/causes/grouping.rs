//! Decides which failures belong together.
//!
//! 1. Failures with the same effect start out as one group.
//! 2. A group is divided if no trigger explains all of it, and two explain a part each. Wrong values
//!    in strings with `\t` and in strings with `\u` are two bugs, if other strings with escapes pass.
//!    Parts whose cases test the same requirement stay together.
//! 3. Groups are joined if they are wrong in the same manner, or if one trigger explains them both.

use std::cmp::Reverse;
use std::collections::{BTreeMap, BTreeSet};

use super::effect::{Effect, Failure, Manner};
use super::trigger::{Census, Evidence, Trigger};
use crate::SymptomSort as Sort;

/// With fewer passing cases than this, it means little that none of them has some trigger.
const FEW_PASSING: usize = 10;

/// Ways to divide a group are tried until their number, times the size of the group, passes this.
const MOST_WORK: usize = 2000;

type Failures<'f, 'a> = Vec<&'f Failure<'a>>;

struct Group<'f, 'a> {
    failures: Failures<'f, 'a>,
    /// The triggers that three in four of the failures have, sorted.
    shared: Vec<Evidence<'a>>,
    /// The manner that most of them have, if there is one.
    manner: Option<Manner<'a>>,
}

impl<'f, 'a> Group<'f, 'a> {
    fn new(failures: Failures<'f, 'a>, census: &Census<'a>) -> Self {
        let mut shared = census.survey(&failures);
        shared.retain(|it| 4 * it.failing >= 3 * failures.len());
        let is_usual = |manner: &Manner| {
            2 * failures.iter().filter(|it| it.manner == Some(*manner)).count() > failures.len()
        };
        let mut manners: Vec<_> = failures.iter().filter_map(|it| it.manner).collect();
        manners.sort();
        let manner = manners.get(manners.len() / 2).copied().filter(is_usual);
        Self { failures, shared, manner }
    }

    /// Whether the bug behind this group would also explain `other`, which is no larger.
    fn explains(&self, other: &Self, census: &Census) -> bool {
        if self.failures[0].effect.family() != other.failures[0].effect.family() {
            return false;
        }
        if self.manner.is_some() && self.manner == other.manner {
            return true;
        }
        let together = other.shared.iter().filter_map(|theirs| {
            let at = self.shared.binary_search_by_key(&theirs.trigger, |it| it.trigger).ok()?;
            let ours = self.shared[at];
            let passing = ours.passing.max(theirs.passing);
            Some(Evidence { failing: ours.failing + theirs.failing, passing, ..ours })
        });
        together.filter(Evidence::is_strong).any(|it| it.failing + census.passing >= FEW_PASSING)
    }
}

/// Puts each failure into exactly one group.
pub(super) fn group<'f, 'a>(
    failures: &'f [Failure<'a>],
    census: &Census<'a>,
) -> Vec<Failures<'f, 'a>> {
    let mut by_effect: BTreeMap<Effect, Failures> = BTreeMap::new();
    for failure in failures {
        by_effect.entry(failure.effect).or_default().push(failure);
    }
    let parts = by_effect.into_values().flat_map(|same| divide(same, census));
    let mut parts: Vec<Group> = parts.map(|part| Group::new(part, census)).collect();
    parts.sort_by_key(|part| Reverse(part.failures.len()));

    // A part is compared with each of the parts that a cause was made of, and not with the cause as
    // a whole. What all the failures of a large cause share can be too general to tell anything.
    let mut causes: Vec<Vec<Group>> = Vec::new();
    for part in parts {
        match causes.iter_mut().find(|cause| cause.iter().any(|it| it.explains(&part, census))) {
            Some(cause) => cause.push(part),
            None => causes.push(vec![part]),
        }
    }
    causes.into_iter().map(|parts| parts.into_iter().flat_map(|it| it.failures).collect()).collect()
}

/// Divides failures that have one effect, if they seem to have two bugs.
fn divide<'f, 'a>(failures: Failures<'f, 'a>, census: &Census<'a>) -> Vec<Failures<'f, 'a>> {
    let depends_on_source = match failures[0].effect {
        Effect::Plain(sort, _) => matches!(sort, Sort::Crash | Sort::Hang),
        effect => !matches!(effect, Effect::Fixed | Effect::Stateful),
    };
    let evidence = census.survey(&failures);
    let explains_all = |it: &Evidence, part: &[&Failure]| it.failing == part.len();
    let is_one_bug = evidence.iter().any(|it| explains_all(it, &failures) && it.is_fair());
    if !depends_on_source || is_one_bug || census.passing < FEW_PASSING {
        return vec![failures];
    }
    let mut candidates: Vec<_> = evidence
        .iter()
        .filter(|it| it.is_strong() && it.failing > 1 && !it.may_be_chance())
        .collect();
    candidates.sort_by_key(|it| (Reverse(it.failing), it.passing));
    let has =
        |failure: &Failure, trigger: &Trigger| failure.triggers.binary_search(trigger).is_ok();
    // An effect that says little, as with a lexer that reports little, is likelier to hide two bugs.
    let is_vague = matches!(
        failures[0].effect,
        Effect::Plain(..) | Effect::Count(_) | Effect::Rejected("") | Effect::Accepted("")
    );
    let (mut best, mut tried) = (None, BTreeSet::new());
    for Evidence { trigger, .. } in candidates {
        let sides: Vec<bool> = failures.iter().map(|failure| has(failure, trigger)).collect();
        if tried.len() * failures.len() > MOST_WORK || !tried.insert(sides) {
            continue;
        }
        let (with, without): (Failures, Failures) =
            failures.iter().partition(|failure| has(failure, trigger));
        if without.len() < 2 || test_one_requirement(&with, &without) {
            continue;
        }
        let rest = census.survey(&without);
        if rest.iter().any(|it| explains_all(it, &without) && it.is_strong()) {
            return vec![with, without];
        }
        if is_vague && with.len().min(without.len()) >= 3 {
            best = best.or(Some(vec![with, without]));
        }
    }
    best.unwrap_or_else(|| vec![failures])
}

/// Whether some requirement is cited by half of the cases of each part.
fn test_one_requirement(first: &[&Failure], second: &[&Failure]) -> bool {
    let is_usual = |id: &String, part: &[&Failure]| {
        2 * part.iter().filter(|it| it.case.covers.contains(id)).count() >= part.len()
    };
    let cited: BTreeSet<&String> = first.iter().flat_map(|it| &it.case.covers).collect();
    cited.into_iter().any(|id| is_usual(id, first) && is_usual(id, second))
}
