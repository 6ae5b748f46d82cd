//! The inputs that cover a grammar.
//!
//! The *core* takes each rule, word, count, transition, pair of rules and mode at least once. The
//! *sweep* is larger, and each of its inputs is less likely to find something: it tries every ASCII
//! character in every state, and the characters just outside each Unicode class.
//!
//! A lexer may report any fault of a source first. So each faulty text is also sent as the only fault
//! of a source, in the place of a *good* text that it differs from.

mod context;

use std::collections::{HashMap, HashSet};
use std::time::Instant;

use super::spell::UNUSUAL;
use super::texts::{ends_of, near_misses, texts_of, without_first};
use crate::languages::grammar::automaton::{DEAD, State};
use crate::languages::grammar::rule::Shape;
use crate::languages::grammar::{Grammar, Site};

/// The most inputs and bytes in the core, and again in the sweep. Only a huge grammar comes near them.
const MOST_INPUTS: usize = 100_000;
const MOST_BYTES: usize = 16 << 20;
/// A state that it takes more bytes than this to reach gets only its transitions, and those in the sweep.
const DEEPEST_SWEPT: usize = 24;
/// The most bytes that lead to a state whose wrong letters and digits are in the core.
const DEEPEST_CHOICE: usize = 2;

#[derive(Clone, Copy, PartialEq, Eq)]
enum Part {
    Core,
    Sweep,
}

struct Writer<'a> {
    grammar: &'a Grammar,
    /// The inputs of each part, and their bytes.
    parts: [(Vec<String>, usize); 2],
    seen: HashSet<String>,
    finish_by: Option<Instant>,
}

impl Grammar {
    /// The core and the sweep. No input is in them twice. At `finish_by`, they end where they are.
    pub fn covering_inputs(&self, finish_by: Option<Instant>) -> [Vec<String>; 2] {
        let (parts, seen) = Default::default();
        let mut writer = Writer { grammar: self, parts, seen, finish_by };
        let (packs, outside) = self.unicode_boundaries();
        // A slow lexer gets only the first inputs, so those that reach most come first.
        for (rule, example) in self.examples.iter().enumerate() {
            writer.add_both(Part::Core, self.home(rule), self.good_text(rule), &example.text);
        }
        packs.into_iter().for_each(|pack| writer.add(Part::Core, Some(pack)));
        writer.rules();
        writer.values();
        writer.modes();
        writer.layout();
        writer.lookaheads();
        writer.transitions();
        writer.pairs();
        writer.contexts();
        writer.wrong_choices();
        outside.into_iter().for_each(|source| writer.add(Part::Sweep, Some(source)));
        writer.characters();
        let [(core, _), (mut sweep, _)] = writer.parts;
        fastrand::Rng::with_seed(0).shuffle(&mut sweep);
        [core, sweep]
    }

    /// The example of `rule`. An error has no good form, so it stands in the place of the empty text.
    fn good_text(&self, rule: usize) -> &str {
        if self.rules[rule].rejects() { "" } else { &self.examples[rule].text }
    }
}

impl Writer<'_> {
    fn is_full(&self, part: Part) -> bool {
        let (inputs, bytes) = &self.parts[part as usize];
        inputs.len() >= MOST_INPUTS
            || *bytes >= MOST_BYTES
            || self.finish_by.is_some_and(|it| Instant::now() >= it)
    }

    fn add(&mut self, part: Part, source: Option<String>) {
        if let Some(source) =
            source.filter(|it| !self.is_full(part) && self.seen.insert(it.clone()))
        {
            let (inputs, bytes) = &mut self.parts[part as usize];
            *bytes += source.len();
            inputs.push(source);
        }
    }

    fn add_well(&mut self, part: Part, site: Site, good: &str, text: &str) {
        if !self.is_full(part) {
            self.add(part, self.grammar.ended_well(site, good, text));
        }
    }

    /// Adds `text` ended well, and cut short.
    fn add_both(&mut self, part: Part, site: Site, good: &str, text: &str) {
        self.add_well(part, site, good, text);
        if !self.is_full(part) {
            self.add(part, self.grammar.cut_short(site, text));
        }
    }

    /// Each word and its near misses, each alternative and count of a pattern, and each delimited text.
    fn rules(&mut self) {
        let grammar = self.grammar;
        for (index, rule) in grammar.rules.iter().enumerate() {
            let (site, good) = (grammar.home(index), grammar.good_text(index));
            for text in texts_of(rule) {
                self.add_both(Part::Core, site, good, &text);
                let is_spelled = text.len() > 1 && text.chars().all(char::is_alphabetic);
                if is_spelled || matches!(rule.shape, Shape::Words(_)) {
                    for miss in near_misses(&text, rule.ignores_case) {
                        self.add_well(Part::Core, site, good, &miss);
                    }
                }
            }
            let Some(ends) = ends_of(rule) else { continue };
            let around = |inside: &str| ends.join(inside);
            for other in &grammar.examples {
                self.add_well(Part::Core, site, good, &around(&other.text));
            }
            for inside in self.insertions() {
                self.add_well(Part::Sweep, site, good, &around(&inside));
            }
        }
    }

    /// Each rule in each of its modes, and modes nested in one another, closed and left open.
    fn modes(&mut self) {
        let grammar = self.grammar;
        let mut first_views = HashMap::new();
        for site in grammar.sites().filter(|&it| grammar.cut_short(it, "").is_some()) {
            // A mode's other views differ from its first only in the rules that ask for a context.
            let is_first = *first_views.entry(site.mode).or_insert(site.view) == site.view;
            for &rule in &grammar.modes[site.mode].rules {
                if !is_first && !grammar.rules[rule].depends_on_previous() {
                    continue;
                }
                let text = &grammar.examples[rule].text;
                self.add_both(Part::Core, site, grammar.good_text(rule), text);
                if grammar.rules[rule].push.is_some() && !self.is_full(Part::Core) {
                    self.nest(grammar.cut_short(site, text), rule);
                }
            }
        }
    }

    /// Goes on from `source` into ever deeper modes. Each `turn` picks another way down.
    fn nest(&mut self, source: Option<String>, turn: usize) {
        let (grammar, Some(mut source)) = (self.grammar, source) else { return };
        for depth in 2..=40 {
            let mode = grammar.scan_all(&source).0.site.mode;
            let goes_down = |&&rule: &&usize| {
                let rule = &grammar.rules[rule];
                rule.push.is_some() && !rule.pops && !rule.rejects()
            };
            let ways: Vec<_> = grammar.modes[mode].rules.iter().filter(goes_down).collect();
            let Some(&&rule) = ways.iter().cycle().nth(turn + depth) else { return };
            source = grammar.followed_by(&source, mode, &grammar.examples[rule].text);
            if [2, 3, 5, 9, 17, 40].contains(&depth) {
                self.add(Part::Core, Some(grammar.closed(source.clone())));
                self.add(Part::Core, Some(source.clone()));
            }
        }
    }

    /// Tries `next` in `state`, which `before` leads to, and ends the token as well as it can.
    fn step(&mut self, part: Part, (site, state): (Site, State), before: &str, next: &str) {
        let (grammar, text) = (self.grammar, format!("{before}{next}"));
        if let Some((ending, _)) = grammar.prospect(grammar.automaton.after(state, next)) {
            let good = text + &ending;
            self.add_well(part, site, &good, &good);
        } else if let Some((ending, _)) = grammar.prospect(state) {
            // A lexer may wrongly take it as one more character, or in place of the one that was due.
            let good = format!("{before}{ending}");
            self.add_well(part, site, &good, &format!("{text}{ending}"));
            self.add_well(part, site, &good, &(text + without_first(&ending)));
        }
    }

    /// Each transition, ended well and cut short. Modes that share rules have states that look the
    /// same, and only the first of those is in the core.
    fn transitions(&mut self) {
        let (grammar, mut seen) = (self.grammar, HashSet::new());
        let automaton = &grammar.automaton;
        for &(site, state) in &grammar.paths.in_order {
            if self.is_full(Part::Core) {
                return;
            }
            let before = grammar.paths.text_to(automaton, state);
            let is_first = seen.insert((before.clone(), grammar.prospect(state)));
            // The edges of a long count are in the core already.
            let part =
                if is_first && before.len() <= DEEPEST_SWEPT { Part::Core } else { Part::Sweep };
            if let Some((ending, _)) = grammar.prospect(state) {
                // A lexer may wrongly do without the character that is due.
                let [good, short] =
                    [&*ending, without_first(&ending)].map(|it| before.clone() + it);
                self.add_well(part, site, &good, &short);
            }
            for (class, _) in automaton.transitions(state) {
                let next = automaton.alphabet.samples[class].to_string();
                self.add(part, grammar.cut_short(site, &format!("{before}{next}")));
                self.step(part, (site, state), &before, &next);
            }
        }
    }

    /// Each rule after each other one, with and without a blank between them.
    fn pairs(&mut self) {
        let grammar = self.grammar;
        let firsts = (0..grammar.rules.len()).filter(|&it| !grammar.rules[it].rejects());
        for source in
            firsts.filter_map(|it| grammar.cut_short(grammar.home(it), grammar.good_text(it)))
        {
            let mode = grammar.scan_all(&source).0.site.mode;
            for &second in &grammar.modes[mode].rules {
                for gap in ["", &grammar.surroundings().blanks[mode], "\n"] {
                    if self.is_full(Part::Core) {
                        return;
                    }
                    let pair = [&source, gap, &grammar.examples[second].text].concat();
                    self.add(Part::Core, Some(grammar.closed(pair)));
                }
            }
        }
    }

    /// Each letter and digit that cannot go on with a token that has just begun, as in `"\0"` and `0xg`.
    /// Lexers borrow these from other languages, and a short search may never get to them in the sweep.
    fn wrong_choices(&mut self) {
        let (grammar, mut seen) = (self.grammar, HashSet::new());
        let automaton = &grammar.automaton;
        for &(site, state) in &grammar.paths.in_order {
            let before = grammar.paths.text_to(automaton, state);
            if before.len() > DEEPEST_CHOICE || self.is_full(Part::Core) {
                continue;
            }
            let Some((ending, _)) = grammar.prospect(state) else { continue };
            let is_unfinished = !before.is_empty() && !ending.is_empty();
            if !is_unfinished || !seen.insert((before.clone(), ending.clone())) {
                continue;
            }
            let (good, rest) = (format!("{before}{ending}"), without_first(&ending));
            for next in ('0'..='z').filter(char::is_ascii_alphanumeric) {
                if grammar.prospect(automaton.next(state, next)).is_none() {
                    self.add_well(Part::Core, site, &good, &format!("{before}{next}{rest}"));
                }
            }
        }
    }

    /// Every ASCII character, some others, and the texts that open or close something.
    fn insertions(&self) -> Vec<String> {
        let characters = ('\0'..='\x7f').chain(UNUSUAL.chars()).map(String::from);
        let delimiters = self.grammar.rules.iter().filter_map(ends_of).flatten();
        characters.chain(delimiters).chain(["\r\n".to_owned()]).collect()
    }

    /// Each of the insertions in each state. The many states inside keywords differ only in the letter
    /// that they expect, so one of them stands for all.
    fn characters(&mut self) {
        let (grammar, insertions, mut seen) = (self.grammar, self.insertions(), HashSet::new());
        let automaton = &grammar.automaton;
        let is_in_a_word = |it: char| it.is_alphabetic() || it == '_';
        for &(site, state) in &grammar.paths.in_order {
            let before = grammar.paths.text_to(automaton, state);
            if before.len() > DEEPEST_SWEPT || self.is_full(Part::Sweep) {
                return;
            }
            let is_a_word = !before.is_empty() && before.chars().all(is_in_a_word);
            let row = automaton.row(state).iter().zip(&automaton.alphabet.samples);
            let row = row.filter(|(_, it)| !(is_a_word && is_in_a_word(**it)));
            let prospects: Vec<_> = row.map(|(step, _)| grammar.prospect(step.next)).collect();
            let look = (Some(before.clone()).filter(|_| !is_a_word), prospects);
            if grammar.prospect(state).is_some() && seen.insert(look) {
                insertions.iter().for_each(|it| self.step(Part::Sweep, (site, state), &before, it));
                if !is_a_word {
                    self.last_letters((site, state), &before);
                }
            }
        }
    }

    /// Each letter that can end a token by looping in `state`, before each sign that can start the next
    /// token. The automaton forgets which letter came last, but a lexer may not, as with the `e` of `0xe+1`.
    fn last_letters(&mut self, (site, state): (Site, State), before: &str) {
        let automaton = &self.grammar.automaton;
        let after = |state, character| automaton.next(state, character);
        if !self.grammar.prospect(state).is_some_and(|(ending, _)| ending.is_empty()) {
            return;
        }
        let signs = ('!'..='~').filter(char::is_ascii_punctuation);
        for sign in signs.filter(|&it| after(state, it) == DEAD && after(site.state, it) != DEAD) {
            let Some((ending, _)) = self.grammar.prospect(after(site.state, sign)) else {
                continue;
            };
            for letter in ('a'..='z').filter(|&it| after(state, it) == state) {
                let text = format!("{before}{letter}{sign}{ending}");
                self.add_well(Part::Sweep, site, &text, &text);
            }
        }
    }
}
