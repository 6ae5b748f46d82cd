//! Kinds and codes that a profile does not map, and the entries that the cases suggest for them.

use std::collections::BTreeMap;

use memchr::memmem;

use super::difference::NameSort;
use super::{Class, Difference, Verdict};
use crate::base::wording::{count, shorten};
use crate::base::yaml::word;
use crate::model::{Name, Reply, Token};

fn unmapped(name: Name<'_>) -> Option<&str> {
    name.is_unmapped().then_some(name.text)
}

/// The first unmapped name among those that count. The first error's code and the kinds before that
/// error always count; other codes and kinds count only if the flags say so.
pub(super) fn first(actual: &Reply, all_codes: bool, all_kinds: bool) -> Option<Difference> {
    let error = actual.errors().next();
    let counts = |token: &&Token| {
        all_kinds
            || token.start.zip(error.and_then(|it| it.start)).is_none_or(|(at, error)| at < error)
    };
    let mut tokens = actual.tokens.iter().take_while(counts);
    let kind =
        tokens.find_map(|token| Some((NameSort::Kind, unmapped(token.name())?, token.start)));
    let mut counted = error.into_iter().chain(actual.diagnostics.iter().filter(|_| all_codes));
    let code = || counted.find_map(|it| Some((NameSort::Code, unmapped(it.name()?)?, it.start)));
    let (sort, name, at) = kind.or_else(code)?;
    Some(Difference::Unmapped { sort, name: name.to_owned(), at })
}

/// How often a name stood where the cases have each of ours. `None` is where they have nothing.
type Votes = BTreeMap<Option<String>, usize>;

/// Collects the unmapped names of a run.
#[derive(Debug, Default)]
pub struct Unmapped {
    kinds: BTreeMap<String, Votes>,
    codes: BTreeMap<String, Votes>,
    cases: usize,
}

/// The most names that are listed.
const MOST: usize = 200;

impl Unmapped {
    /// Learns from `verdict`, if it is a failure on an unmapped name.
    pub fn learn(&mut self, source: &[u8], expected: &Reply, verdict: &Verdict) {
        let is_on_a_name =
            verdict.differences.first().is_some_and(|it| it.class() == Class::Unmapped);
        let Some(actual) = verdict.actual.as_ref().filter(|_| is_on_a_name) else { return };
        self.cases += 1;
        let is_trusted = expected.is_valid() && actual.is_valid();
        let mut from = 0;
        for (index, token) in actual.tokens.iter().enumerate() {
            let by_text = || {
                let text = token.text.as_ref()?;
                let start = from + memmem::find(source.get(from..)?, text.as_bytes())?;
                from = start + text.len();
                Some(start)
            };
            let start = token.start.or_else(by_text);
            let Some(name) = unmapped(token.name()) else { continue };
            let is_last = index + 1 == actual.tokens.len();
            let in_step = actual.tokens.len().abs_diff(expected.tokens.len()) <= 1;
            let is_empty = token.lexeme(source).is_none_or(<[u8]>::is_empty);
            let facing = match start {
                Some(_) if is_last && is_empty && token.lexeme(source).is_some() => None,
                Some(_) => {
                    let found = expected.tokens.binary_search_by_key(&start, |it| it.start);
                    found.ok().map(|index| &expected.tokens[index])
                }
                None => expected.tokens.get(index),
            };
            let vote = facing.map(|it| &*it.kind).or((is_last && is_empty).then_some("eof"));
            let votes = self.kinds.entry(name.to_owned()).or_default();
            if is_trusted && (start.is_some() || in_step) {
                *votes.entry(vote.map(str::to_owned)).or_default() += 1;
            }
        }
        if let Some(name) = actual.errors().next().and_then(|it| unmapped(it.name()?)) {
            let votes = self.codes.entry(name.to_owned()).or_default();
            if let Some(code) = expected.first_code() {
                *votes.entry(Some(code.to_owned())).or_default() += 1;
            }
        } else if let Some(Difference::Unmapped { sort: NameSort::Code, name, at }) =
            verdict.differences.first()
        {
            // A warning or a later error, which strict judging compares too.
            let facing = expected
                .diagnostics
                .iter()
                .find(|it| it.start == *at)
                .and_then(|it| it.code.as_deref());
            let votes = self.codes.entry(name.clone()).or_default();
            if let Some(code) = facing {
                *votes.entry(Some(code.to_owned())).or_default() += 1;
            }
        }
    }

    pub fn merge(&mut self, other: Self) {
        self.cases += other.cases;
        for (mine, theirs) in [(&mut self.kinds, other.kinds), (&mut self.codes, other.codes)] {
            for (name, votes) in theirs {
                let mine = mine.entry(name).or_default();
                votes.into_iter().for_each(|(vote, times)| *mine.entry(vote).or_default() += times);
            }
        }
    }

    /// One message for the all_kinds run, ending in lines to paste into the profile.
    pub fn problem(&self) -> Option<String> {
        let names = count(self.kinds.len() + self.codes.len(), "unmapped name");
        let mut lines = vec![format!(
            "{names} kept {} from being judged. The cases suggest this for the profile:",
            count(self.cases, "case")
        )];
        let mut dropped = Vec::new();
        for (key, names) in [("kinds", &self.kinds), ("codes", &self.codes)] {
            let mut entries = Vec::new();
            for (name, votes) in names.iter().take(MOST) {
                let name = word(&shorten(name.as_bytes(), 80));
                match suggestion(votes) {
                    Some(targets) if targets.is_empty() => dropped.push(name),
                    Some(targets) if targets.len() == 1 => {
                        entries.push(format!("  {name}: {}", targets[0]))
                    }
                    Some(targets) => entries.push(format!("  {name}: [{}]", targets.join(", "))),
                    None => entries.push(format!(
                        "  # {name}: no case tells; if it marks an error, see `error_kinds`"
                    )),
                }
            }
            lines.extend((!entries.is_empty()).then(|| format!("{key}:")));
            lines.extend(entries);
        }
        lines.extend((!dropped.is_empty()).then(|| format!("drop: [{}]", dropped.join(", "))));
        (self.cases > 0).then(|| lines.join("\n"))
    }
}

/// The names with a twentieth of the votes or more: rarer ones are likelier the lexer's bugs.
/// Empty where the kind mostly stands on no token, as a comment does.
fn suggestion(votes: &Votes) -> Option<Vec<String>> {
    let total: usize = votes.values().sum();
    let (winner, _) = votes.iter().max_by_key(|&(_, times)| times)?;
    let common = votes.iter().filter(|&(_, times)| winner.is_some() && times * 20 >= total);
    let common = common.filter_map(|(name, _)| name.as_deref());
    let is_eof = winner.as_deref() == Some("eof");
    Some(common.filter(|name| (*name == "eof") == is_eof).map(word).collect())
}
