//! Tells findings apart: decides which examples are one bug, so that each bug is shown once and none
//! is hidden behind another.
//!
//! The lexer's code cannot be seen, so the evidence is what it gets *right*. Two examples are one bug
//! if they share a feature that no rightly lexed token has (see `features`). Take a lexer that gives
//! wrong values to these three strings, and the right ones to `"a"` and `"\n"`:
//!
//! | source | suspect features |
//! |---|---|
//! | `"\t"` | the pair `\t`; a tab in the value |
//! | `"😀"` | an astral character in the text; one in the value |
//! | `"\u{10000}"` | an astral character in the value |
//!
//! The backslash is not suspect, because `"\n"` was right. So the last two are one finding and the
//! first is another. If `"\n"` had been wrong too, the backslash would be suspect, and all the escapes
//! would be one finding. If `"a"` had been wrong, every string would be.
//!
//! Two weaker rules follow. An example joins a smaller one whose source it only adds to. And three or
//! more that look alike but share no suspect feature become one finding that lists them all.
//!
//! Accepting a finding must never silence a different bug. So the weaker rules never make an accepted
//! example speak for one that is smaller, or for one that merely looks like it.

use super::example::{Example, Showing};
use super::features::{Cleared, Feature};
use super::signature::{Oddity, outline};
use super::symptom::Symptom;
use crate::judge::Class;

/// How many look-alikes it takes to make one finding of them.
const MANY: usize = 3;

/// One bug, as far as the search can tell.
#[derive(Clone, Debug)]
pub struct Found {
    /// Its smallest example.
    pub example: Example,
    pub signature: String,
    /// The sources of its other examples.
    pub others: Vec<Vec<u8>>,
    /// How many inputs showed it.
    pub hits: usize,
    pub acceptance: Acceptance,
}

#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Acceptance {
    NotAccepted,
    Accepted,
    /// It was accepted only by this broad signature, which would silence other bugs too.
    Broadly(String),
}

/// A symptom together with its suspect features.
pub struct Suspicion<'a> {
    symptom: &'a Symptom,
    pub suspects: Vec<Feature>,
}

impl<'a> Suspicion<'a> {
    pub fn new(symptom: &'a Symptom, cleared: &Cleared) -> Self {
        let suspects = symptom.subject.as_ref().map(|it| cleared.suspects(it)).unwrap_or_default();
        Self { symptom, suspects }
    }

    /// Whether a suspect feature that both have points to one bug.
    pub fn is_shared_with(&self, other: &Self) -> bool {
        let (a, b) = (self.symptom, other.symptom);
        let is_same_sort = a.sort == b.sort;
        if a.is_oracles != b.is_oracles
            || !(is_same_sort || a.sort.is_misreading() && b.sort.is_misreading())
        {
            return false;
        }
        let is_same_detail = a.steady_detail() == b.steady_detail();
        let is_same_place =
            (is_same_detail || !is_same_sort) && a.subject_name() == b.subject_name();
        // Where a whole kind is wrong, each of its characters is suspect for no reason of its own.
        let is_whole_kind = [self, other].iter().any(|it| it.suspects.contains(&Feature::Any));
        self.suspects.iter().filter(|it| other.suspects.contains(it)).any(|feature| match feature {
            Feature::Any | Feature::Long => is_same_place,
            Feature::StartsWith(_) | Feature::Holds(_) | Feature::ValueHolds(_) => {
                is_same_place || !is_whole_kind
            }
            Feature::HoldsPair(..) => true,
        })
    }
}

/// Whether two shrunk examples show the same mistake in counting. Such a mistake moves every later
/// token, so what matters is the character that was miscounted and not the token that was moved.
fn is_same_miscount(a: &Example, b: &Example) -> bool {
    let is_on_a_line_break = |it: &Example| {
        matches!(Oddity::of(it.source()), Some(Oddity::CarriageReturn | Oddity::LineBreak))
    };
    let is_plain = |it: &Example| Oddity::of(it.source()).is_none();
    let is_in_one_place = is_on_a_line_break(a)
        && is_on_a_line_break(b)
        && a.kind_around_line_break() == b.kind_around_line_break();
    let is_alike = a.symptom.sort == b.symptom.sort && a.symptom.direction == b.symptom.direction;
    a.symptom.sort.is_miscount() && is_alike && (is_in_one_place || is_plain(a) && is_plain(b))
}

/// Whether two examples fail cases on the same ruling in the same way. Such an example cannot shrink,
/// because the ruling excuses every source but the case's own, so its features say little.
fn is_against_one_ruling(a: &Example, b: &Example) -> bool {
    let is_shared = |ruling| b.input.expected.rulings.contains(ruling);
    let is_alike = a.symptom.sort == b.symptom.sort && a.symptom.detail == b.symptom.detail;
    is_alike && !a.symptom.sort.is_no_reply() && a.input.expected.rulings.iter().any(is_shared)
}

/// An example, with what is compared of it.
struct Entry<'a> {
    example: &'a Example,
    signature: String,
    suspicion: Suspicion<'a>,
}

impl Entry<'_> {
    fn is_same_bug(&self, other: &Self) -> bool {
        let (a, b) = (self.example, other.example);
        match (&a.showing, &b.showing) {
            _ if self.signature == other.signature => true,
            _ if !(self.is_comparable() && other.is_comparable()) => false,
            (Showing::Alone, Showing::Alone) => {
                is_same_miscount(a, b)
                    || is_against_one_ruling(a, b)
                    || self.is_same_arithmetic(other)
                    || self.suspicion.is_shared_with(&other.suspicion)
            }
            (Showing::After(_), Showing::After(_)) => {
                a.before() == b.before() || a.symptom.sort == b.symptom.sort
            }
            _ => false,
        }
    }

    /// Whether both are wrong values of numbers of one kind, with nothing special about either. That is
    /// how overflow and rounding look, since they depend on a number's size and not on its spelling.
    fn is_same_arithmetic(&self, other: &Self) -> bool {
        let is_plain_number = |it: &Self| {
            let symptom = &it.example.symptom;
            let is_about_size = |feature: &Feature| *feature == Feature::Long;
            symptom.sort.is(Class::Value)
                && symptom.direction == [None; 2]
                && it.suspicion.suspects.iter().all(is_about_size)
        };
        is_plain_number(self)
            && is_plain_number(other)
            && self.example.symptom.detail == other.example.symptom.detail
    }

    /// Whether anything but its signature can make it one finding with another example.
    fn is_comparable(&self) -> bool {
        self.example.symptom.sort.class().is_some() && !self.example.symptom.on_ruling
    }

    /// Whether `larger` is probably this example's bug again, with more text in it or around it.
    fn leads_to(&self, larger: &Self) -> bool {
        let (small, large) = (self.example, larger.example);
        let (cause, effect) = (&small.symptom.sort, &large.symptom.sort);
        let is_alone = small.showing == Showing::Alone && large.showing == Showing::Alone;
        if !(self.is_comparable() && is_alone && effect.class().is_some()) {
            return false;
        }
        let can_cause = cause == effect || (cause.is_misreading() && !effect.is_no_reply());
        let is_same_side = small.symptom.is_oracles == large.symptom.is_oracles;
        let is_ruled_twin =
            large.symptom.on_ruling && self.suspicion.is_shared_with(&larger.suspicion);
        is_ruled_twin || (can_cause && is_same_side && is_within(small.source(), large.source()))
    }

    /// Whether the two are wrong in the same way, on whatever text.
    fn looks_like(&self, other: &Self) -> bool {
        let look = |it: &Self| {
            let Example { symptom, showing, .. } = it.example;
            (
                symptom.sort.clone(),
                symptom.steady_detail().to_owned(),
                symptom.direction,
                showing.clone(),
            )
        };
        self.is_comparable() && other.is_comparable() && look(self) == look(other)
    }
}

/// Whether `large` is `small` with more characters around it, or between them if `small` is not very
/// short. A single ordinary character is in too many sources for that to mean anything.
fn is_within(small: &[u8], large: &[u8]) -> bool {
    let (small_outline, large_outline) = (outline(small), outline(large));
    let is_unusual = !small.iter().all(|byte| byte.is_ascii_graphic() || b" \t\r\n".contains(byte));
    match small_outline.len() {
        0 | 1 if !is_unusual => false,
        0..=2 => memchr::memmem::find(large, small).is_some(),
        _ => {
            let mut rest = large_outline.chars();
            small_outline.chars().all(|character| rest.any(|other| other == character))
        }
    }
}

/// Examples that are taken for one bug. The first is the smallest.
struct Group<'a> {
    entries: Vec<Entry<'a>>,
    signature: String,
    acceptance: Acceptance,
}

impl Group<'_> {
    fn is_accepted(&self) -> bool {
        self.acceptance != Acceptance::NotAccepted
    }

    /// Works out whether any of its examples has been accepted, by a file or by one of `signatures`.
    fn apply(&mut self, signatures: &Signatures) {
        let is_named = |entry: &Entry<'_>| signatures.exact.contains(&entry.signature);
        let mut broad = self.entries.iter().map(|entry| entry.example.broad_signature());
        if self.entries.iter().any(|entry| entry.example.is_accepted || is_named(entry)) {
            self.acceptance = Acceptance::Accepted;
        } else if let Some(broad) = broad.find(|it| signatures.broad.contains(it)) {
            self.acceptance = Acceptance::Broadly(broad);
        }
    }

    fn into_found(self) -> Found {
        let mut others: Vec<_> =
            self.entries.iter().map(|it| it.example.source().to_vec()).collect();
        others.sort_by(|a, b| (a.len(), a).cmp(&(b.len(), b)));
        others.dedup();
        let example = self.entries[0].example.clone();
        others.retain(|source| source != example.source());
        let hits = self.entries.iter().map(|entry| entry.example.hits).sum();
        Found { example, signature: self.signature, others, hits, acceptance: self.acceptance }
    }
}

/// The signatures that the user has accepted.
#[derive(Clone, Debug, Default)]
pub struct Signatures {
    /// Those that silence the finding with just that signature.
    pub exact: Vec<String>,
    /// Those that also silence every finding whose broad signature they are.
    pub broad: Vec<String>,
}

/// One finding for each bug that `examples` show, the smallest source first.
pub fn group(examples: &[Example], cleared: &Cleared, accepted: &Signatures) -> Vec<Found> {
    let entries = examples.iter().map(|example| Entry {
        example,
        signature: example.signature(),
        suspicion: Suspicion::new(&example.symptom, cleared),
    });
    let mut groups = by_shared_suspects(entries.collect());
    groups.iter_mut().for_each(|group| group.apply(accepted));
    let groups = gather_look_alikes(join_larger_to_smaller(groups), accepted);
    groups.into_iter().map(Group::into_found).collect()
}

/// The finding that `example` is when it is compared with no other.
pub fn alone(example: &Example, accepted: &Signatures) -> Found {
    group(std::slice::from_ref(example), &Cleared::default(), accepted).remove(0)
}

/// The order of examples: those that need no ruling first, and then the smallest.
fn rank<'a>(entry: &Entry<'a>) -> impl Ord + use<'a> {
    let Example { symptom, input, .. } = entry.example;
    (symptom.on_ruling, input.source.len(), &input.source, &symptom.sort)
}

fn by_shared_suspects(entries: Vec<Entry<'_>>) -> Vec<Group<'_>> {
    let mut sets: Vec<Vec<Entry<'_>>> = Vec::new();
    for entry in entries {
        let linked = sets.extract_if(.., |set| set.iter().any(|it| it.is_same_bug(&entry)));
        let mut set: Vec<_> = linked.flatten().collect();
        set.push(entry);
        set.sort_by_key(rank);
        sets.push(set);
    }
    sets.sort_by_key(|set| rank(&set[0]));
    let groups = sets.into_iter().map(|entries| {
        let signature = entries[0].signature.clone();
        Group { entries, signature, acceptance: Acceptance::NotAccepted }
    });
    groups.collect()
}

fn join_larger_to_smaller(groups: Vec<Group<'_>>) -> Vec<Group<'_>> {
    let mut kept: Vec<Group<'_>> = Vec::new();
    for group in groups {
        let leads_to_it =
            |it: &&mut Group<'_>| it.entries.iter().any(|it| it.leads_to(&group.entries[0]));
        match kept.iter_mut().find(leads_to_it) {
            Some(smaller) => smaller.entries.extend(group.entries),
            None => kept.push(group),
        }
    }
    kept
}

fn gather_look_alikes<'a>(mut groups: Vec<Group<'a>>, accepted: &Signatures) -> Vec<Group<'a>> {
    let mut gathered = Vec::new();
    while !groups.is_empty() {
        let mut first = groups.remove(0);
        let is_alike = |other: &Group<'_>| first.entries[0].looks_like(&other.entries[0]);
        let alike: Vec<_> = groups.extract_if(.., |other| is_alike(other)).collect();
        let many = first.entries[0].example.signature_of_many();
        let is_many_accepted = accepted.exact.contains(&many);
        let mut all: Vec<_> = [first].into_iter().chain(alike).collect();
        let mut open: Vec<_> =
            all.extract_if(.., |it| is_many_accepted || !it.is_accepted()).collect();
        if is_many_accepted || open.len() >= MANY {
            first = open.remove(0);
            first.entries.extend(open.drain(..).flat_map(|other| other.entries));
            first.signature = many;
            if is_many_accepted {
                first.acceptance = Acceptance::Accepted;
            }
            open.push(first);
        }
        gathered.extend(all.into_iter().chain(open));
    }
    gathered.sort_by_key(|group| rank(&group.entries[0]));
    gathered
}
