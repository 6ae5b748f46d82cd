//! Proves that each rule can win, by finding a text on which it does. That text is its example.

use super::automaton::State;
use super::rule::Shape;
use super::scan::Reading;
use super::write::texts_with_lookahead;
use super::{Example, Grammar, MAIN, Site};
use crate::base::error::{Error, Result};
use crate::base::wording::quote;

/// How many of a rule's texts are varied in the search for one that no other rule takes.
const MOST_VARIED: usize = 20;

impl Grammar {
    /// An example of each rule, or the error about the first rule that has none.
    pub(super) fn check(&self) -> Result<Vec<Example>> {
        self.check_modes_are_entered()?;
        // For each rule, the states in which the automaton lets it win, each with what must follow.
        let mut wins = vec![Vec::new(); self.rules.len()];
        for &(site, state) in &self.paths.in_order {
            if let Some(rule) = self.automaton.winner_at_end(state) {
                wins[rule].push((site, state, None));
            }
            let steps = self.automaton.row(state).iter().zip(&self.automaton.alphabet.samples);
            for (step, &next) in steps {
                if let Some(rule) = step.winner().filter(|&it| wins[it].is_empty()) {
                    wins[rule].push((site, state, Some(next)));
                }
            }
        }
        let examples = wins.iter().enumerate().map(|(rule, wins)| {
            self.example(rule, wins).ok_or_else(|| self.why_it_never_wins(rule))
        });
        examples.collect()
    }

    /// What the first piece of `text` is read as at `site`, and how long it is.
    pub(super) fn first_reading(&self, site: Site, text: &str) -> Option<(Reading, usize)> {
        self.scan_from(site, text).next().map(|piece| (piece.reading, piece.span.end))
    }

    /// The sites at which the rule at `index` applies.
    pub(super) fn sites_of(&self, index: usize) -> impl Iterator<Item = Site> {
        self.sites().filter(move |&site| self.rules_at(site).binary_search(&index).is_ok())
    }

    fn example(&self, index: usize, wins: &[(Site, State, Option<char>)]) -> Option<Example> {
        let rule = &self.rules[index];
        let sites: Vec<_> = self.sites_of(index).collect();
        let texts = texts_with_lookahead(rule);
        let written = texts
            .iter()
            .flat_map(|text| sites.iter().map(|&site| Example { site, text: text.clone() }));
        let reached = wins.iter().map(|&(site, state, next)| {
            let mut text = self.paths.text_to(&self.automaton, state);
            text.extend(next);
            Example { site, text }
        });
        let reading = |it: &Example| self.first_reading(it.site, &it.text);
        let wins_whole = |it: &Example| reading(it) == Some((Reading::Rule(index), it.text.len()));
        let wins_a_part = |it: &Example| reading(it).is_some_and(|it| it.0.rule() == Some(index));
        let wins_well = |it: &Example| reading(it).is_some_and(|it| it.0 == Reading::Rule(index));
        let mut all = written.chain(reached);
        let found = all.clone().find(wins_whole).or_else(|| all.clone().find(wins_well));
        if let Some(example) = found.or_else(|| all.clone().find(wins_a_part)) {
            return Some(example);
        }
        if wins.is_empty() && rule.delimited().is_none() {
            return None;
        }
        // The automaton does not know the rules with delimiters, so it cannot say who wins against one.
        all.by_ref().take(MOST_VARIED).flat_map(|it| self.varied(it)).find(wins_a_part)
    }

    /// `example` with another character or a closer at one of its first places.
    fn varied(&self, Example { site, text }: Example) -> Vec<Example> {
        let ascii = ('\0'..='\x7f').chain(self.automaton.alphabet.samples.iter().copied());
        let closers = self.rules.iter().filter_map(|it| it.delimited()).map(|it| &it.closer);
        let inserts: Vec<_> = (ascii.take(300).map(String::from))
            .chain(closers.take(20).flat_map(|it| [it.clone(), it.repeat(2)]))
            .collect();
        let mut varied = Vec::new();
        for (at, replaced) in text.char_indices().take(10) {
            for insert in &inserts {
                for rest in [at, at + replaced.len_utf8()] {
                    let text = [&text[..at], insert, &text[rest..]].concat();
                    varied.push(Example { site, text });
                }
            }
        }
        varied
    }

    fn why_it_never_wins(&self, index: usize) -> Error {
        let rule = &self.rules[index];
        let Some(site) = self.sites_of(index).next() else {
            let cause = "no token that its `after` and `not_after` allow ever comes before it";
            return rule.error(format!("this rule can never win: in its modes, {cause}"));
        };
        if rule.delimited().is_none() && !self.automaton.matches[index] {
            let cure = match rule.shape {
                _ if self.rules.iter().any(|it| it.wins) => {
                    "look for a class with no members, or a rule with `wins` that takes its start"
                }
                Shape::Words(_) => "give it at least one word",
                _ => "look for a class with no members, or a `^` or `$` in the middle",
            };
            return rule.error(format!("this rule matches nothing; {cure}"));
        }
        let rival = texts_with_lookahead(rule).into_iter().find_map(|text| {
            let rival = self.first_reading(site, &text)?.0.rule()?;
            Some((text, &self.rules[rival]))
        });
        let reason =
            rival.map_or("earlier rules take all that it matches".to_owned(), |(text, it)| {
                format!(
                    "{} goes to the rule on line {} ({})",
                    quote(text),
                    it.line,
                    quote(it.name())
                )
            });
        let cure = "of equal matches the first wins, so move this rule up, or take it out";
        rule.error(format!("this rule can never win: {reason}; {cure}"))
    }

    /// A mode that is pushed only from modes that are never entered is never entered either.
    fn check_modes_are_entered(&self) -> Result<()> {
        let mut is_entered = vec![false; self.modes.len()];
        let mut open = vec![MAIN];
        while let Some(mode) = open.pop() {
            if !std::mem::replace(&mut is_entered[mode], true) {
                open.extend(self.modes[mode].rules.iter().filter_map(|&it| self.rules[it].push));
            }
        }
        let Some(rule) = self.rules.iter().find(|it| it.modes.iter().all(|&it| !is_entered[it]))
        else {
            return Ok(());
        };
        let mode = quote(&self.modes[rule.modes[0]].name);
        let cause =
            format!("this rule can never win: no rule leads from `main` to the mode {mode}");
        Err(rule.error(format!("{cause}; `push` it from a mode that is entered")))
    }
}
