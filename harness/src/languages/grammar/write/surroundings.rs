//! Puts a token's text into a source: enters its mode before it, and closes every mode after it.

use std::collections::{HashMap, HashSet, VecDeque};

use crate::languages::grammar::rule::Gives;
use crate::languages::grammar::scan::{Reading, Scanner};
use crate::languages::grammar::{Grammar, MAIN, Site};

/// The most modes that are closed after one text.
const MOST_CLOSERS: usize = 200;

/// What stands around tokens.
#[derive(Debug)]
pub struct Surroundings {
    /// For each site that a valid source can reach, a short text that leads to it.
    leads: HashMap<Site, String>,
    /// For each mode, a text that it skips, or else the empty text.
    pub blanks: Vec<String>,
    /// For each mode, a token that leaves it, or that brings its end a step nearer.
    closers: Vec<Option<String>>,
    /// A plain token, which may stand anywhere in `main`.
    pub token: String,
    /// A blank and that token, to show whether a lexer has found the end of the text before them.
    pub follower: String,
}

impl Grammar {
    pub(super) fn surroundings(&self) -> &Surroundings {
        self.surroundings.get_or_init(|| {
            let blanks: Vec<_> = (0..self.modes.len()).map(|mode| self.blank(mode)).collect();
            let is_plain = |&&rule: &&usize| {
                let rule = &self.rules[rule];
                matches!(rule.gives, Gives::Token { .. })
                    && !rule.changes_mode()
                    && !rule.depends_on_previous()
                    && rule.rulings.is_empty()
            };
            let plain = self.modes[MAIN].rules.iter().filter(is_plain);
            let texts = plain.map(|&it| &self.examples[it].text);
            let token = texts.min_by_key(|it| (it.trim().is_empty(), it.len()));
            let follower = token.filter(|_| !blanks[MAIN].is_empty());
            Surroundings {
                leads: self.leads(),
                closers: self.closers(),
                follower: follower.map(|it| blanks[MAIN].clone() + it).unwrap_or_default(),
                token: token.cloned().unwrap_or_default(),
                blanks,
            }
        })
    }

    fn blank(&self, mode: usize) -> String {
        let site = self.site(self.views.at(mode, 0), Some(b'a'));
        let is_blank = |text: &&str| match self.first_reading(site, text) {
            Some((Reading::Rule(rule), length)) => {
                let rule = &self.rules[rule];
                length == text.len() && matches!(rule.gives, Gives::Nothing) && !rule.changes_mode()
            }
            _ => false,
        };
        let examples = self.modes[mode].rules.iter().map(|&it| &*self.examples[it].text);
        [" ", "\n", "\t"].into_iter().chain(examples).find(is_blank).unwrap_or_default().to_owned()
    }

    /// No lexer fails on a source that rests on a ruling, so a lead uses one only if it has to.
    fn leads(&self) -> HashMap<Site, String> {
        let mut leads = HashMap::from([(self.site(0, None), String::new())]);
        for may_use_rulings in [false, true] {
            let mut queue = VecDeque::from([(MAIN, String::new())]);
            let mut seen = HashSet::new();
            while let Some((mode, before)) = queue.pop_front() {
                let examples = self.modes[mode].rules.iter().map(|&it| &*self.examples[it].text);
                for text in [" ", "\n", "\r"].into_iter().chain(examples) {
                    let lead = self.joined(&before, text, " ");
                    if let (scanner, true) = self.scan_all(&lead)
                        && !seen.contains(&(scanner.site, scanner.context))
                        && (may_use_rulings || !self.uses_a_ruling(&lead))
                    {
                        seen.insert((scanner.site, scanner.context));
                        leads.entry(scanner.site).or_insert_with(|| lead.clone());
                        queue.push_back((scanner.site.mode, lead.clone()));
                    }
                }
            }
            if self.rules.iter().all(|it| it.rulings.is_empty()) {
                break;
            }
        }
        leads
    }

    /// Whether a rule that rests on a ruling takes a part of `source`.
    pub(super) fn uses_a_ruling(&self, source: &str) -> bool {
        let mut rules = self.scan(source).filter_map(|it| it.reading.rule());
        rules.any(|it| !self.rules[it].rulings.is_empty())
    }

    /// A site at which the rule at `index` wins its example, and if possible one that a source reaches.
    pub(super) fn home(&self, index: usize) -> Site {
        let mut sites = [self.examples[index].site].into_iter().chain(self.sites_of(index));
        let is_good = |site: &Site| {
            self.surroundings().leads.contains_key(site) && self.wins_at(index, *site)
        };
        sites.find(is_good).unwrap_or(self.examples[index].site)
    }

    fn wins_at(&self, index: usize, site: Site) -> bool {
        self.first_reading(site, &self.examples[index].text)
            .is_some_and(|it| it.0.rule() == Some(index))
    }

    fn closers(&self) -> Vec<Option<String>> {
        let mut closers = vec![None; self.modes.len()];
        // A rule that pops and pushes is a way out once the mode that it pushes has one.
        loop {
            let known = closers.clone();
            let leads_out = |&&rule: &&usize| {
                let rule = &self.rules[rule];
                let is_out = |mode: usize| mode == MAIN || known[mode].is_some();
                !rule.rejects() && rule.pops && rule.push.is_none_or(is_out)
            };
            for (index, mode) in self.modes.iter().enumerate().filter(|it| known[it.0].is_none()) {
                let is_beaten =
                    |rule| !self.sites().any(|it| it.mode == index && self.wins_at(rule, it));
                let ways = mode.rules.iter().filter(leads_out);
                let best =
                    ways.min_by_key(|&&it| (is_beaten(it), !self.rules[it].rulings.is_empty()));
                closers[index] = best.map(|&it| self.examples[it].text.clone());
            }
            if closers == known {
                return closers;
            }
        }
    }

    /// The scanner at the end of `text`, and whether it met no error on its way.
    pub(super) fn scan_all<'a>(&'a self, text: &'a str) -> (Scanner<'a>, bool) {
        let (mut scanner, mut is_clean) = (self.scan(text), true);
        while let Some(piece) = scanner.next_text() {
            is_clean &= !self.is_error(piece.reading);
        }
        (scanner, is_clean)
    }

    /// `text` after `before`, with `gap` between them if they would otherwise run together.
    fn joined(&self, before: &str, text: &str, gap: &str) -> String {
        let apart = |gap: &str| {
            let joined = [before, gap, text].concat();
            let start = before.len() + gap.len();
            let is_apart = before.is_empty() || self.scan(&joined).any(|it| it.span.start == start);
            is_apart.then_some(joined)
        };
        apart("")
            .or_else(|| apart(gap))
            .or_else(|| apart("\n"))
            .unwrap_or_else(|| [before, text].concat())
    }

    /// `text` after `before`, which ends in `mode`, and apart from it.
    pub(super) fn followed_by(&self, before: &str, mode: usize, text: &str) -> String {
        self.joined(before, text, &self.surroundings().blanks[mode])
    }

    /// A source that ends in `text`, which stands at `site`. `None` if no valid source leads there.
    pub(super) fn cut_short(&self, site: Site, text: &str) -> Option<String> {
        let leads = &self.surroundings().leads;
        // Sites share states, so another one may do as well.
        let after_first =
            |it: Site| text.chars().next().map(|next| self.automaton.next(it.state, next));
        let is_alike = |it: &Site| !text.is_empty() && after_first(*it) == after_first(site);
        let site = [site]
            .into_iter()
            .chain(self.sites().filter(is_alike))
            .find(|it| leads.contains_key(it))?;
        Some(self.followed_by(&leads[&site], site.mode, text))
    }

    /// `source` with every mode closed that it leaves open.
    pub(super) fn closed(&self, mut source: String) -> String {
        for _ in 0..if self.modes.len() > 1 { MOST_CLOSERS } else { 0 } {
            let scanner = self.scan_all(&source).0;
            let (mode, depth) = (scanner.site.mode, scanner.depth());
            let closer = scanner.opened_at().and(self.surroundings().closers[mode].as_ref());
            let Some(closer) = closer else { break };
            source = self.followed_by(&source, mode, closer);
            let scanner = self.scan_all(&source).0;
            if scanner.depth() >= depth && scanner.site.mode == mode {
                break;
            }
        }
        source
    }

    /// A source that holds `text` at `site`, and then closes every mode.
    pub(super) fn whole(&self, site: Site, text: &str) -> Option<String> {
        Some(self.closed(self.cut_short(site, text)?))
    }

    /// The same for a `text` that may be a faulty form of `good`. If it is faulty, it gets the closers
    /// that `good` needs, so that the source has no second fault. The scanner cannot say what is open
    /// after a fault: in `"\x4"`, it takes the closing quote for a part of the bad escape.
    pub(super) fn whole_like(&self, site: Site, good: &str, text: &str) -> Option<String> {
        let whole = self.whole(site, text)?;
        if self.modes.len() == 1 || self.accepts(&whole) {
            return Some(whole);
        }
        let start = self.cut_short(site, good)?;
        let closers = self.closed(start.clone()).split_off(start.len());
        Some([&start[..start.len() - good.len()], text, &closers].concat())
    }

    /// The same, with one more token at its end.
    pub(super) fn ended_well(&self, site: Site, good: &str, text: &str) -> Option<String> {
        Some(self.with_follower(self.whole_like(site, good, text)?))
    }

    /// `source` with its modes closed, and one more token at its end.
    pub(super) fn followed_well(&self, source: String) -> String {
        self.with_follower(self.closed(source))
    }

    fn with_follower(&self, source: String) -> String {
        let Surroundings { token, follower, .. } = self.surroundings();
        let longer = source.clone() + follower;
        // The closer of a here-document may need its line to itself.
        let needs_a_line = self.has_layout && !self.accepts(&longer) && self.accepts(&source);
        if needs_a_line { format!("{source}\n{token}") } else { longer }
    }
}
