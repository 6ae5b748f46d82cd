//! Puts a token's text into a source: enters its mode before it, and closes every mode after it.

use std::collections::{HashMap, VecDeque};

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
    /// A blank and a plain token, to show whether a lexer has found the end of the text before them.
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
                    && rule.rulings.is_empty()
            };
            let plain = self.modes[MAIN].rules.iter().filter(is_plain);
            let token = plain.map(|&it| &self.examples[it].text).min_by_key(|it| it.len());
            let follower = token.filter(|_| !blanks[MAIN].is_empty());
            Surroundings {
                leads: self.leads(),
                closers: self.closers(),
                follower: follower.map(|it| blanks[MAIN].clone() + it).unwrap_or_default(),
                blanks,
            }
        })
    }

    fn blank(&self, mode: usize) -> String {
        let site = self.automaton.site(mode, Some(b'a'));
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

    fn leads(&self) -> HashMap<Site, String> {
        let first = self.automaton.site(MAIN, None);
        let (mut leads, mut queue) =
            (HashMap::from([(first, String::new())]), VecDeque::from([first]));
        while let Some(site) = queue.pop_front() {
            let examples = self.modes[site.mode].rules.iter().map(|&it| &*self.examples[it].text);
            for text in [" ", "\n", "\r"].into_iter().chain(examples) {
                let lead = self.joined(&leads[&site], text, " ");
                if let (scanner, true) = self.scan_all(&lead)
                    && !leads.contains_key(&scanner.site)
                {
                    queue.push_back(scanner.site);
                    leads.insert(scanner.site, lead.clone());
                }
            }
        }
        leads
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
            for (closer, mode) in closers.iter_mut().zip(&self.modes).filter(|it| it.0.is_none()) {
                *closer =
                    mode.rules.iter().find(leads_out).map(|&it| self.examples[it].text.clone());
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
        Some(self.followed_by(self.surroundings().leads.get(&site)?, site.mode, text))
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
        Some(self.whole_like(site, good, text)? + &self.surroundings().follower)
    }
}
