//! From failing inputs to findings: one for each bug, on a small source.
//!
//! `triage` knows a bug again by its trigger. It has a new one shrunk (through an `inquiry`) and its
//! trigger found (`generalise`), which gives an `example`. `hangs` and `leaks` look after the
//! failures that need more than one request. `accept` makes examples of stored findings, and `group`
//! decides which of the others are one finding.

mod accept;
mod earlier;
mod example;
mod generalise;
mod group;
mod hangs;
mod inquiry;
mod leaks;
mod signature;
mod triage;

use std::collections::BTreeSet;

pub use self::accept::{Accepted, StoredFile, stored_examples};
pub use self::example::{Example, Showing};
pub use self::group::Right;
use self::group::{Marked, group, is_same_bug};
pub use self::inquiry::Shown;
pub use self::triage::Triage;
use super::checks::{Failure, Sort};

/// So many findings that go wrong in a like way would be a flood, and are shown as one.
const FLOOD: usize = 8;

/// One bug, as far as the search can tell.
pub struct Found<'e> {
    /// The smallest first.
    pub examples: Vec<&'e Example>,
    pub signature: String,
}

/// The examples of a search, sorted into findings.
#[derive(Default)]
pub struct Sorted<'e> {
    /// The bugs that are not accepted. Those that matter most come first.
    pub found: Vec<Found<'e>>,
    /// How many accepted findings are still there.
    pub accepted: usize,
    /// The examples that are silenced without being named exactly, each with the signature that does it.
    pub silenced: Vec<(String, &'e Example)>,
}

/// Crashes come first, then misread valid input, then the handling of invalid input, then slow growth.
fn gravity(example: &Example) -> u8 {
    match example.failure().way.sort {
        Sort::GROWTH => 3,
        sort if sort.is_no_reply() => 0,
        Sort::Rule("line-endings" | "unicode" | "unicode-tables", _) => 1,
        _ if example.shown.is_valid => 1,
        _ => 2,
    }
}

/// Whether `other` is something else that is wrong with the same source. One mistake in counting wide
/// characters does show in several ways.
fn is_second_fault(first: &Example, other: &Example) -> bool {
    let can_follow = first.failure().way.can_lead_to(&other.failure().way);
    first.source() == other.source() && first.source().is_ascii() && !can_follow
}

/// Sorts `examples` into findings. Unless `must_group`, each is a finding of its own.
pub fn sort<'e>(
    examples: impl Iterator<Item = &'e Example>,
    right: &Right,
    accepted: &Accepted,
    must_group: bool,
) -> Sorted<'e> {
    let mut all: Vec<Marked<'e>> = examples.map(|it| (it, right.marks(it))).collect();
    all.sort_by_key(|(it, _)| {
        // A wrong span or position is easier to understand than a token that has moved.
        let Failure { on_ruling, way, .. } = it.failure();
        let is_indirect = way.sort == Sort::Rule("unicode", "width") || it.shrinks_to.is_some();
        (on_ruling, is_indirect, it.source().len(), it.source(), way)
    });
    let mut sorted = Sorted::default();
    let stored: Vec<_> = all.extract_if(.., |it| it.0.stored.is_some()).collect();
    let typed_for = |example: &Example| {
        let names = [example.signature(), example.broad_signature(), example.signature_of_many()];
        names.into_iter().find(|it| accepted.signatures.contains(it))
    };
    let typed: Vec<_> = all.extract_if(.., |it| typed_for(it.0).is_some()).collect();
    let is_met = |it: &&Marked<'_>| must_group || it.0.hits > 0;
    sorted.accepted = BTreeSet::from_iter(stored.iter().filter(is_met).map(|it| it.0.stored)).len();
    sorted.accepted += group(&Vec::from_iter(typed.iter().filter(is_met).cloned())).len();

    // A signature, and a finding from an earlier release, say too little to tell their own bug from a
    // new one. So these do silence what is grouped with them, and the summary lists all of that.
    let mut wide: Vec<_> = typed.iter().filter_map(|it| Some((typed_for(it.0)?, it))).collect();
    let is_broad = |(name, it): &&(String, &Marked<'_>)| {
        *name == it.0.broad_signature() || *name != it.0.signature()
    };
    sorted.silenced = wide.iter().filter(is_broad).map(|(name, it)| (name.clone(), it.0)).collect();
    for marked in &stored {
        let finding = marked.0.stored.map(|(file, place)| &accepted.files[file].findings[place]);
        wide.extend(
            finding.filter(|it| it.given.is_none()).map(|it| (it.signature.clone(), marked)),
        );
    }
    all.retain(|example| {
        let by = wide.iter().find(|(name, it)| {
            let is_alike = is_same_bug(it, example) || example.0.is_one_of_many(name, it.0);
            is_alike && !is_second_fault(it.0, example.0)
        });
        sorted.silenced.extend(by.map(|(name, _)| (name.clone(), example.0)));
        by.is_none()
    });

    let groups = if must_group { group(&all) } else { all.iter().map(|it| vec![it.0]).collect() };
    let mut open: Vec<_> =
        groups.into_iter().map(|it| Found { signature: it[0].signature(), examples: it }).collect();
    while !open.is_empty() {
        let look = |it: &Found<'e>| {
            let head = it.examples[0];
            (&head.failure().way, head.signature_of_many(), &head.failure().harm, &head.showing)
        };
        let first = look(&open[0]);
        let mut alike: Vec<_> = open.extract_if(.., |it| look(it) == first).collect();
        if must_group && alike.len() >= FLOOD {
            alike = vec![Found {
                signature: first.1,
                examples: alike.into_iter().flat_map(|it| it.examples).collect(),
            }];
        }
        sorted.found.append(&mut alike);
    }
    sorted.found.sort_by_key(|it| {
        (gravity(it.examples[0]), it.examples[0].source().len(), it.examples[0].source())
    });
    sorted
}
