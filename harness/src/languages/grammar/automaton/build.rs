//! Has regex-automata work out the automaton, and copies it into a table.
//!
//! Its lazy DFA makes a state only when it is asked for one. So the work can stop as soon as a limit is
//! passed, however large the whole automaton would be.

use std::collections::{HashMap, HashSet, VecDeque};

use regex_automata::hybrid::LazyStateID;
use regex_automata::hybrid::dfa::{Cache, DFA};
use regex_automata::nfa::thompson::{self, WhichCaptures};
use regex_automata::util::start;
use regex_automata::{Anchored, MatchKind};
use regex_syntax::hir::{Class, Hir};

use super::{Automaton, BEHIND, DEAD, MOST_STATES, NO_RULE, Refusal, State, Step};
use crate::languages::grammar::Mode;
use crate::languages::grammar::alphabet::{Alphabet, holds};
use crate::languages::grammar::rule::Rule;

/// The most bytes for the lazy DFA of one mode, and for the NFAs of all modes.
const MOST_DFA_BYTES: usize = 64 << 20;
const MOST_NFA_BYTES: usize = 8 << 20;
const MOST_CELLS: usize = 4 << 20;
/// A state is a set of places in the patterns, and each class of character is tried on each of them.
/// This is the most such tries, which bounds the time that a few very large states can take.
const MOST_WORK: usize = 30_000_000;

const TOO_LARGE: Refusal = Refusal::TooLarge(None);

/// For each column: the state that it leads to, and the rule that wins before it.
type LazyRow = Vec<(LazyStateID, u16)>;

/// The lazy DFA of one mode.
struct Lazy {
    dfa: DFA,
    cache: Cache,
    /// The rule of each of its patterns.
    rules: Vec<usize>,
    met: HashSet<LazyStateID>,
}

impl Lazy {
    fn new(patterns: &[(usize, &Hir)], most_nfa_bytes: usize) -> Option<Self> {
        let (rules, hirs): (_, Vec<_>) = patterns.iter().copied().unzip();
        let config = thompson::Config::new()
            .which_captures(WhichCaptures::None)
            .nfa_size_limit(Some(most_nfa_bytes));
        let nfa = thompson::Compiler::new().configure(config).build_many_from_hir(&hirs).ok()?;
        let config = DFA::config()
            .match_kind(MatchKind::All)
            .cache_capacity(MOST_DFA_BYTES)
            .minimum_cache_clear_count(Some(0));
        let dfa = DFA::builder().configure(config).build_from_nfa(nfa).ok()?;
        Some(Self { cache: dfa.create_cache(), dfa, rules, met: HashSet::new() })
    }

    fn start(&mut self, behind: Option<u8>) -> Option<LazyStateID> {
        let config = start::Config::new().anchored(Anchored::Yes).look_behind(behind);
        self.dfa.start_state(&mut self.cache, &config).ok()
    }

    fn next(&mut self, state: LazyStateID, byte: Option<u8>) -> Option<LazyStateID> {
        let next = match byte {
            Some(byte) => self.dfa.next_state(&mut self.cache, state, byte).ok()?,
            None => self.dfa.next_eoi_state(&mut self.cache, state).ok()?,
        };
        if !next.is_dead() {
            self.met.insert(next);
        }
        Some(next)
    }

    /// The row of `state`. The rules that match there are marked in the builder.
    fn row(&mut self, state: LazyStateID, builder: &mut Builder<'_>) -> Option<LazyRow> {
        let Builder { alphabet, rules, matches, .. } = builder;
        let mut row = Vec::with_capacity(alphabet.len() + 1);
        for class in 0..=alphabet.len() {
            let (stand_in, sample) = (alphabet.stand_ins.get(class), alphabet.samples.get(class));
            let mut buffer = [0; 4];
            let mut bytes = stand_in.map_or("", |it| it.encode_utf8(&mut buffer)).bytes();
            // The DFA reports a match one byte after it has ended.
            let first = self.next(state, bytes.next())?;
            let count = if first.is_match() { self.dfa.match_len(&self.cache, first) } else { 0 };
            let mut winner = NO_RULE;
            for index in 0..count {
                let rule = self.rules[self.dfa.match_pattern(&self.cache, first, index).as_usize()];
                let barred = rules[rule].not_before.as_ref().zip(sample);
                if !barred.is_some_and(|(barred, &next)| holds(barred, next)) {
                    (matches[rule], winner) = (true, winner.min(rule as u16));
                }
            }
            row.push((bytes.try_fold(first, |state, byte| self.next(state, Some(byte)))?, winner));
        }
        Some(row)
    }

    /// About how many bytes its states take for their sets of places.
    fn bytes_in_sets(&self) -> usize {
        let per_state = 4 * self.dfa.byte_classes().alphabet_len().next_power_of_two() + 64;
        self.cache.memory_usage().saturating_sub(self.met.len() * per_state)
    }
}

/// The table while it is made. Its cells hold the numbers of states, and it still has hopeless ones.
struct Builder<'a> {
    alphabet: &'a Alphabet,
    rules: &'a [Rule],
    rows: Vec<Vec<Step>>,
    starts: Vec<[State; 5]>,
    matches: Vec<bool>,
    nfa_bytes: usize,
    work: usize,
}

impl<'a> Builder<'a> {
    fn new(alphabet: &'a Alphabet, rules: &'a [Rule]) -> Self {
        let rows = vec![vec![Step { next: DEAD, winner: NO_RULE }; alphabet.len() + 1]];
        let matches = vec![false; rules.len()];
        Self { alphabet, rules, rows, starts: Vec::new(), matches, nfa_bytes: 0, work: 0 }
    }

    fn add_mode(&mut self, patterns: &[(usize, &Hir)]) -> Result<(), Refusal> {
        let room = MOST_NFA_BYTES.saturating_sub(self.nfa_bytes);
        let mut lazy = Lazy::new(patterns, room).ok_or(TOO_LARGE)?;
        self.nfa_bytes += lazy.dfa.get_nfa().memory_usage();
        let starts = BEHIND.iter().map(|&behind| lazy.start(behind));
        let starts = starts.collect::<Option<Vec<_>>>().ok_or(TOO_LARGE)?;

        // States that differ only in the match that they report have equal rows, and become one.
        let mut by_row = HashMap::<LazyRow, usize>::new();
        let mut numbers = HashMap::new();
        let (mut queue, mut queued) = (VecDeque::from(starts.clone()), HashSet::new());
        let (columns, earlier_work) = (self.alphabet.len() + 1, self.work);
        while let Some(state) = queue.pop_front() {
            let row = lazy.row(state, self).ok_or(TOO_LARGE)?;
            let winner = row.iter().map(|cell| cell.1).min().filter(|&it| it != NO_RULE);
            if let Some(rule) = winner.filter(|_| starts.contains(&state)) {
                return Err(Refusal::MatchesEmpty(rule.into()));
            }
            let next = row[..columns - 1].iter().map(|cell| cell.0);
            queue.extend(next.filter(|&it| !it.is_dead() && queued.insert(it)));
            let count = self.rows.len() + by_row.len();
            numbers.insert(state, *by_row.entry(row).or_insert(count) as State);
            self.work = earlier_work + lazy.bytes_in_sets() * columns;
            if count > MOST_STATES || count * columns > MOST_CELLS || self.work > MOST_WORK {
                return Err(TOO_LARGE);
            }
        }

        self.rows.resize(self.rows.len() + by_row.len(), Vec::new());
        for (row, number) in by_row {
            let step = |(next, winner)| Step { next: *numbers.get(&next).unwrap_or(&DEAD), winner };
            self.rows[number] = row.into_iter().map(step).collect();
            self.rows[number][columns - 1].next = DEAD;
        }
        self.starts.push(std::array::from_fn(|index| numbers[&starts[index]]));
        Ok(())
    }

    /// Whether some rule can still match, for each state.
    fn hopeful(&self) -> Vec<bool> {
        let mut sources = vec![Vec::new(); self.rows.len()];
        for (number, row) in self.rows.iter().enumerate() {
            for step in row {
                let list = &mut sources[step.next as usize];
                list.extend((list.last() != Some(&number)).then_some(number));
            }
        }
        let has_winner = |row: &Vec<Step>| row.iter().any(|step| step.winner().is_some());
        let mut hopeful: Vec<_> = self.rows.iter().map(has_winner).collect();
        let mut open: Vec<_> = (0..hopeful.len()).filter(|&it| hopeful[it]).collect();
        while let Some(number) = open.pop() {
            let sources = sources[number].iter().copied();
            open.extend(sources.filter(|&it| !std::mem::replace(&mut hopeful[it], true)));
        }
        hopeful
    }

    /// The cells and the starts, with [`DEAD`] in place of every state from which nothing matches.
    fn finish(&self) -> (Vec<Step>, Vec<[State; 5]>) {
        let hopeful = self.hopeful();
        let mut is_kept = hopeful.clone();
        self.starts.iter().flatten().chain([&DEAD]).for_each(|&it| is_kept[it as usize] = true);
        let kept: Vec<_> = (0..self.rows.len()).filter(|&it| is_kept[it]).collect();
        let mut states = vec![DEAD; self.rows.len()];
        for (index, &number) in kept.iter().enumerate() {
            states[number] = (index * (self.alphabet.len() + 1)) as State;
        }
        let cells = kept.iter().flat_map(|&number| &self.rows[number]).map(|&step| {
            let next = step.next as usize;
            Step { next: if hopeful[next] { states[next] } else { DEAD }, ..step }
        });
        let starts = self.starts.iter().map(|starts| starts.map(|it| states[it as usize]));
        (cells.collect(), starts.collect())
    }
}

impl Automaton {
    pub(in super::super) fn build(rules: &[Rule], modes: &[Mode]) -> Result<Self, Refusal> {
        let hirs: Vec<_> = rules.iter().map(Rule::hir).collect();
        let barred = rules.iter().filter_map(|rule| rule.not_before.clone());
        let barred: Vec<_> = barred.map(|it| Hir::class(Class::Unicode(it))).collect();
        let alphabet = Alphabet::new(hirs.iter().flatten().chain(&barred)).ok_or(TOO_LARGE)?;
        let hirs: Vec<_> = hirs.into_iter().map(|it| Some(alphabet.rewrite(&it?))).collect();
        let mut builder = Builder::new(&alphabet, rules);
        for mode in modes {
            let patterns = mode.rules.iter().filter_map(|&it| Some((it, hirs[it].as_ref()?)));
            let patterns: Vec<_> = patterns.collect();
            builder.add_mode(&patterns).map_err(|refusal| match refusal {
                Refusal::TooLarge(_) => Refusal::TooLarge(culprit(&patterns, &alphabet, rules)),
                other => other,
            })?;
        }
        let ((cells, starts), matches) = (builder.finish(), builder.matches);
        Ok(Self { alphabet, cells, starts, matches })
    }
}

/// The first rule that is too large by itself. The search ends when those that it has tried are too
/// large together, so that it takes no longer than a few builds.
fn culprit(patterns: &[(usize, &Hir)], alphabet: &Alphabet, rules: &[Rule]) -> Option<usize> {
    let (mut states, mut work) = (0, 0);
    for pattern in patterns {
        let mut builder = Builder::new(alphabet, rules);
        if let Err(Refusal::TooLarge(_)) = builder.add_mode(&[*pattern]) {
            return Some(pattern.0);
        }
        (states, work) = (states + builder.rows.len(), work + builder.work);
        if states > MOST_STATES || work > MOST_WORK {
            break;
        }
    }
    None
}
