//! Which rules apply where.
//!
//! That depends on the mode and on the *context*: those kinds and labels of the previous token for which
//! some rule asks. A *view* is the set of rules that apply in one mode, in one or more contexts. All of
//! this is worked out once, so the scanner only looks it up.

use std::collections::{BTreeSet, HashMap, HashSet, VecDeque};

use super::automaton::Automaton;
use super::rule::Rule;
use super::{MAIN, Mode, Site};

/// The label of the place before the first token.
pub const START: &str = "start";
/// The most contexts, and the most views.
pub const MOST: usize = 2000;

#[derive(Debug)]
pub struct View {
    pub mode: usize,
    /// One of its contexts.
    pub context: usize,
    /// Its rules, in order.
    pub rules: Vec<usize>,
    /// Those with `between` or `nested`, which the automaton does not hold.
    pub delimited: Vec<usize>,
    /// Whether one of their openers starts with this byte.
    pub opens_with: [bool; 256],
}

/// The context and the view with the index 0 are those in which lexing starts.
#[derive(Debug)]
pub struct Views {
    /// Those that it takes the fewest tokens to reach come first.
    pub all: Vec<View>,
    /// By mode, and then by context.
    by_place: Vec<Vec<u16>>,
    /// By context, and then by rule: the context after that rule.
    next: Vec<Vec<u16>>,
}

type Context<'a> = BTreeSet<&'a str>;

/// Every context, and for each the one that follows after each rule.
fn contexts(rules: &[Rule]) -> Option<(Vec<Context<'_>>, Vec<Vec<u16>>)> {
    let asked = rules.iter().flat_map(|it| it.after.iter().chain(&it.not_after));
    let asked: HashSet<_> = asked.map(String::as_str).collect();
    let first = Context::from_iter(asked.get(START).copied());
    let (mut all, mut numbers) = (vec![first.clone()], HashMap::from([(first, 0)]));
    let mut next = Vec::new();
    while let Some(before) = all.get(next.len()).cloned() {
        let after = rules.iter().map(|rule| {
            let mut context = if rule.kind().is_some() { Context::new() } else { before.clone() };
            let names = rule.labels.iter().map(String::as_str).chain(rule.kind());
            context.extend(names.filter(|it| asked.contains(it)));
            *numbers.entry(context).or_insert_with_key(|context| {
                all.push(context.clone());
                (all.len() - 1) as u16
            })
        });
        next.push(after.collect());
        if all.len() > MOST {
            return None;
        }
    }
    Some((all, next))
}

/// For each mode, those to which `pop` can go back from it.
fn beneath(rules: &[Rule], modes: &[Mode]) -> Vec<BTreeSet<usize>> {
    let mut beneath = vec![BTreeSet::new(); modes.len()];
    let mut open = vec![(MAIN, MAIN)];
    let pushes = |mode: usize| {
        modes[mode].rules.iter().filter_map(|&it| Some((rules[it].push?, rules[it].pops)))
    };
    for mode in 0..modes.len() {
        open.extend(pushes(mode).filter(|(_, pops)| !pops).map(|(pushed, _)| (pushed, mode)));
    }
    while let Some((mode, below)) = open.pop() {
        if beneath[mode].insert(below) {
            open.extend(pushes(mode).filter(|(_, pops)| *pops).map(|(pushed, _)| (pushed, below)));
        }
    }
    beneath
}

impl View {
    fn new((mode, context): (usize, usize), rules: Vec<usize>, all: &[Rule]) -> Self {
        let (mut delimited, mut opens_with) = (Vec::new(), [false; 256]);
        for (rule, it) in rules.iter().filter_map(|&rule| Some((rule, all[rule].delimited()?))) {
            delimited.push(rule);
            opens_with[usize::from(it.opener.as_bytes()[0])] = true;
        }
        Self { mode, context, rules, delimited, opens_with }
    }
}

impl Views {
    /// The views that lexing may reach. `None` if there are too many.
    pub fn new(rules: &[Rule], modes: &[Mode]) -> Option<Self> {
        let ((contexts, next), beneath) = (contexts(rules)?, beneath(rules, modes));
        let (mut all, mut numbers) = (Vec::new(), HashMap::new());
        let mut by_place = vec![vec![None; contexts.len()]; modes.len()];
        let (mut queue, mut queued) = (VecDeque::from([(MAIN, 0)]), HashSet::from([(MAIN, 0)]));
        while let Some((mode, context)) = queue.pop_front() {
            let has_any =
                |names: &[String]| names.iter().any(|it| contexts[context].contains(&**it));
            let mut applying = modes[mode].rules.clone();
            applying.retain(|&it| {
                let Rule { after, not_after, .. } = &rules[it];
                (after.is_empty() || has_any(after)) && !has_any(not_after)
            });
            for &index in &applying {
                let targets = match (rules[index].push, rules[index].pops) {
                    (None, true) => Vec::from_iter(beneath[mode].iter().copied()),
                    (pushed, _) => vec![pushed.unwrap_or(mode)],
                };
                let places = targets.into_iter().map(|it| (it, next[context][index].into()));
                queue.extend(places.filter(|&it| queued.insert(it)));
            }
            let number = numbers.entry((mode, applying)).or_insert_with_key(|(_, applying)| {
                all.push(View::new((mode, context), applying.clone(), rules));
                (all.len() - 1) as u16
            });
            by_place[mode][context] = Some(*number);
            if all.len() > MOST || queued.len() > 10 * MOST {
                return None;
            }
        }
        // Only a text that is scanned out of its place can reach the places that are left.
        let filled = |row: Vec<Option<u16>>| {
            let usual = row.iter().flatten().next().copied().unwrap_or(0);
            row.into_iter().map(|it| it.unwrap_or(usual)).collect()
        };
        Some(Self { all, by_place: by_place.into_iter().map(filled).collect(), next })
    }

    #[inline]
    pub fn at(&self, mode: usize, context: usize) -> usize {
        self.by_place[mode][context].into()
    }

    /// The context after the rule with this index was used in `context`.
    #[inline]
    pub fn context_after(&self, context: usize, rule: usize) -> usize {
        self.next[context][rule].into()
    }

    pub fn sites(&self, automaton: &Automaton) -> impl Iterator<Item = Site> {
        self.all.iter().enumerate().flat_map(move |(view, &View { mode, .. })| {
            automaton.starts(view).map(move |state| Site { mode, view, state })
        })
    }

    pub fn has_contexts(&self) -> bool {
        self.next.len() > 1
    }
}
