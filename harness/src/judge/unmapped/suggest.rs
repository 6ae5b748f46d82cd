//! Suggests entries for a profile's maps, from where the unmapped names stand in the cases.
//!
//! Each time an unmapped name stands where a case has one of ours, that is a vote. Only a reply that
//! lines up with its case from start to end may vote, so a lexer's bugs do not end up in its map.

use std::collections::{BTreeMap, BTreeSet};

use super::alignment::{align, can_align};
use super::unmapped;
use crate::base::wording::count;
use crate::base::yaml::word;
use crate::judge::difference::NameSort;
use crate::judge::{Class, Difference, Verdict};
use crate::model::{Diagnostic, Name, Reply, Token};

/// How often a name stood where the cases have each of ours. `None` is where they have no token.
type Votes = BTreeMap<Option<String>, usize>;

/// Names of the lexer's, each with the names of ours that it stands for.
pub type Entries = Vec<(String, Vec<String>)>;

/// Collects the unmapped names of a run.
#[derive(Debug, Default)]
pub struct Unmapped {
    kinds: BTreeMap<String, Votes>,
    codes: BTreeMap<String, Votes>,
    /// Votes from replies that do not line up as a whole, by tokens whose own span is right. They
    /// count only for a kind that has no other votes.
    weak: BTreeMap<String, Votes>,
    /// Replies that give only kinds. They can be lined up once it is known which kinds to skip.
    unplaced: Vec<Unplaced>,
    cases: usize,
}

#[derive(Debug)]
struct Unplaced {
    expected: Vec<String>,
    actual: Vec<Token>,
}

/// What the cases suggest for the profile.
#[derive(Default)]
pub struct Suggestion {
    pub kinds: Entries,
    pub codes: Entries,
    /// The kinds that stand on no token of ours, as comments do.
    pub dropped: Vec<String>,
    /// The kinds and the codes about which no case tells anything.
    pub untold_kinds: Vec<String>,
    untold_codes: Vec<String>,
}

/// The most names that are listed, and the most bytes in one of them.
const MOST_NAMES: usize = 200;
const LONGEST_NAME: usize = 80;
/// A reply that gives only kinds is kept only if it has at most this many tokens.
const MOST_UNPLACED_TOKENS: usize = 2000;

fn vote(all: &mut BTreeMap<String, Votes>, name: &str, ours: Option<&str>) {
    *all.entry(name.to_owned()).or_default().entry(ours.map(str::to_owned)).or_default() += 1;
}

impl Unmapped {
    /// How many different unmapped names a reply has.
    pub fn count_in(reply: &Reply) -> usize {
        let kinds = reply.tokens.iter().map(Token::name);
        let names = kinds.chain(reply.diagnostics.iter().filter_map(|it| it.name()));
        names.filter_map(unmapped).collect::<BTreeSet<_>>().len()
    }

    /// Learns from `verdict`, if it is a failure on an unmapped name.
    pub fn learn(&mut self, source: &[u8], expected: &Reply, verdict: &Verdict) {
        let first = verdict.differences.first().filter(|it| it.class() == Class::Unmapped);
        let Some((first, actual)) = first.zip(verdict.actual.as_ref()) else { return };
        self.cases += 1;
        for name in actual.tokens.iter().filter_map(|token| unmapped(token.name())) {
            self.kinds.entry(name.to_owned()).or_default();
        }
        if expected.is_valid() && actual.is_valid() {
            self.learn_kinds(source, &expected.tokens, actual);
        }
        let error = actual.errors().next();
        let (name, facing) = match (error.and_then(|it| unmapped(it.name()?)), first) {
            (Some(name), _) => {
                // An error that is about other text than ours need not mean the same.
                let is_on_it = |ours: &&Diagnostic| {
                    let at = error.and_then(|it| it.start);
                    ours.end.zip(at).is_none_or(|(end, at)| at <= end)
                };
                (name, expected.errors().next().filter(is_on_it))
            }
            // A warning or a later error, which strict judging compares too.
            (None, Difference::Unmapped { sort: NameSort::Code, name, at }) => {
                (&**name, expected.diagnostics.iter().find(|it| it.start == *at))
            }
            _ => return,
        };
        self.codes.entry(name.to_owned()).or_default();
        if let Some(code) = facing.and_then(|it| it.code.as_deref()) {
            vote(&mut self.codes, name, Some(code));
        }
    }

    fn learn_kinds(&mut self, source: &[u8], expected: &[Token], reply: &Reply) {
        let actual = &reply.tokens;
        if !can_align(expected, actual) {
            if actual.len() <= MOST_UNPLACED_TOKENS {
                let expected = expected.iter().map(|token| token.kind.to_string()).collect();
                self.unplaced.push(Unplaced { expected, actual: actual.clone() });
            }
        } else if let Some(alignment) = align(source, expected, actual) {
            for (index, (token, facing)) in actual.iter().zip(alignment).enumerate() {
                let Some(name) = unmapped(token.name()) else { continue };
                let is_last = index + 1 == actual.len() && reply.eof.is_empty();
                let is_eof = is_last && token.lexeme(source).is_none_or(<[u8]>::is_empty);
                vote(&mut self.kinds, name, facing.map(|it| &*it.kind).or(is_eof.then_some("eof")));
            }
        } else if source.is_ascii() {
            for token in actual.iter().filter(|it| it.name().is_unmapped()) {
                let found = expected.binary_search_by_key(&token.start, |it| it.start);
                if let Some(facing) =
                    found.ok().map(|at| &expected[at]).filter(|it| it.end == token.end)
                {
                    vote(&mut self.weak, &token.kind, Some(&facing.kind));
                }
            }
        }
    }

    pub fn merge(&mut self, other: Self) {
        self.cases += other.cases;
        self.unplaced.extend(other.unplaced);
        let pairs = [
            (&mut self.kinds, other.kinds),
            (&mut self.codes, other.codes),
            (&mut self.weak, other.weak),
        ];
        for (mine, theirs) in pairs {
            for (name, votes) in theirs {
                let mine = mine.entry(name).or_default();
                votes.into_iter().for_each(|(vote, times)| *mine.entry(vote).or_default() += times);
            }
        }
    }

    /// The kinds that must be skipped for the replies that give only kinds to line up with their cases.
    fn skipped_kinds(&self) -> BTreeSet<&str> {
        let lasts = self.unplaced.iter().filter_map(|reply| unmapped(reply.actual.last()?.name()));
        let mut candidates: Vec<&str> =
            self.kinds.keys().take(MOST_NAMES).map(|it| &**it).collect();
        // Of kinds that serve equally well, the one that ends the replies is likeliest to be `eof`.
        candidates.sort_by_cached_key(|name| lasts.clone().filter(|last| last == name).count());
        let mut skipped = BTreeSet::new();
        let mut surplus: Vec<isize> = self.unplaced.iter().map(Unplaced::surplus).collect();
        while !self.unplaced.is_empty() {
            // Skipping a kind must shorten replies that are too long, and leave hardly any too short.
            let gain = |name: &&&str| {
                let counts = self.unplaced.iter().map(|reply| reply.count(name));
                let changed = counts.zip(&surplus).filter(|(count, _)| *count > 0);
                changed
                    .map(|(count, &surplus)| if count <= surplus { 1 } else { -9 })
                    .sum::<isize>()
            };
            let best = candidates.iter().filter(|it| !skipped.contains(**it)).max_by_key(gain);
            let Some(&name) = best.filter(|name| gain(name) > 0) else { break };
            self.unplaced.iter().zip(&mut surplus).for_each(|(it, left)| *left -= it.count(name));
            skipped.insert(name);
        }
        skipped
    }

    /// All the votes on kinds.
    fn kind_votes(&self) -> BTreeMap<String, Votes> {
        let (mut votes, skipped) = (self.kinds.clone(), self.skipped_kinds());
        let is_skipped = |it: &&Token| unmapped(it.name()).is_some_and(|it| skipped.contains(it));
        let is_always_last = |name: &str| {
            self.unplaced.iter().all(|it| it.actual.last().is_some_and(|last| last.kind == name))
        };
        for &name in &skipped {
            vote(&mut votes, name, is_always_last(name).then_some("eof"));
        }
        for Unplaced { expected, actual } in &self.unplaced {
            let kept: Vec<_> = actual.iter().filter(|it| !is_skipped(it)).collect();
            let pairs = || kept.iter().map(|token| token.name()).zip(expected);
            let agrees =
                |(name, ours): (Name<'_>, &String)| name.is_unmapped() || name.may_be(ours);
            if kept.len() == expected.len() && pairs().all(agrees) {
                for (name, ours) in pairs().filter(|(name, _)| name.is_unmapped()) {
                    vote(&mut votes, name.text, Some(ours));
                }
            }
        }
        for (name, weak) in &self.weak {
            votes.entry(name.clone()).and_modify(|it| {
                if it.is_empty() {
                    it.clone_from(weak);
                }
            });
        }
        votes
    }

    pub fn suggestion(&self) -> Suggestion {
        let mut all = Suggestion::default();
        for (votes, entries, untold) in [
            (&self.kind_votes(), &mut all.kinds, &mut all.untold_kinds),
            (&self.codes, &mut all.codes, &mut all.untold_codes),
        ] {
            for (name, votes) in votes.iter().take(MOST_NAMES) {
                let name = name[..name.floor_char_boundary(LONGEST_NAME)].to_owned();
                match winners(votes) {
                    Some(ours) if ours.is_empty() => all.dropped.push(name),
                    Some(ours) => entries.push((name, ours)),
                    None => untold.push(name),
                }
            }
        }
        all
    }

    /// One message for the whole run, ending in lines to paste into the profile.
    pub fn problem(&self) -> Option<String> {
        if self.cases == 0 {
            return None;
        }
        let names = count(self.kinds.len() + self.codes.len(), "unmapped name");
        let mut lines = vec![format!(
            "{names} kept {} from being judged. The cases suggest this for the profile:",
            count(self.cases, "case")
        )];
        let Suggestion { kinds, codes, dropped, untold_kinds, untold_codes } = self.suggestion();
        for (key, entries, untold, hint) in [
            ("kinds", kinds, untold_kinds, "; if it marks an error, see `error_kinds`"),
            ("codes", codes, untold_codes, ""),
        ] {
            lines.extend((entries.len() + untold.len() > 0).then(|| format!("{key}:")));
            lines.extend(entries.iter().map(|it| format!("  {}", entry(it))));
            lines.extend(untold.iter().map(|it| format!("  # {}: no case tells{hint}", word(it))));
        }
        lines.extend((!dropped.is_empty()).then(|| format!("drop: {}", flow_list(&dropped))));
        Some(lines.join("\n"))
    }
}

impl Unplaced {
    fn surplus(&self) -> isize {
        self.actual.len().cast_signed() - self.expected.len().cast_signed()
    }

    fn count(&self, kind: &str) -> isize {
        self.actual.iter().filter(|token| token.kind == kind).count().cast_signed()
    }
}

/// `NUMBER: [integer, float]`.
pub fn entry((name, ours): &(String, Vec<String>)) -> String {
    match &ours[..] {
        [one] => format!("{}: {}", word(name), word(one)),
        several => format!("{}: {}", word(name), flow_list(several)),
    }
}

/// `[a, b]`, as YAML.
pub fn flow_list(names: &[String]) -> String {
    format!("[{}]", names.iter().map(|name| word(name)).collect::<Vec<_>>().join(", "))
}

/// The names of ours that have at least a twentieth of the votes. Rarer ones are more likely to be
/// bugs of the lexer. The list is empty for a kind that mostly stands where the cases have no
/// token. The result is `None` if there are no votes.
fn winners(votes: &Votes) -> Option<Vec<String>> {
    let total: usize = votes.values().sum();
    let (winner, _) = votes.iter().max_by_key(|&(_, times)| times)?;
    let common = votes.iter().filter(|&(_, times)| winner.is_some() && times * 20 >= total);
    let common = common.filter_map(|(name, _)| name.clone());
    let is_eof = winner.as_deref() == Some("eof");
    Some(common.filter(|name| (name == "eof") == is_eof).collect())
}
