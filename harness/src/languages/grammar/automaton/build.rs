//! Has regex-automata work out the automaton, and copies it into a table.
//!
//! Its lazy DFA makes a state only when it is asked for one. So the work can stop as soon as a limit is
//! passed, however large the whole automaton would be.
//!
//! That DFA follows all of its patterns to the end. Some rules must not match in some places, such as one
//! that has had its `shortest` match. So each of our states is one of its states with a set of *muted* rules.

use std::collections::{BTreeSet, VecDeque};
use std::hash::Hash;

use foldhash::{HashMap, HashMapExt, HashSet, HashSetExt};
use regex_automata::hybrid::LazyStateID;
use regex_automata::hybrid::dfa::{Cache, DFA};
use regex_automata::nfa::thompson::{self, WhichCaptures};
use regex_automata::util::start;
use regex_automata::{Anchored, MatchKind};
use regex_syntax::hir::{Class, Hir};

use super::{Automaton, BEHIND, DEAD, MOST_STATES, NO_RULE, Pattern, Start, State, Step, TooLarge};
use crate::languages::grammar::alphabet::{Alphabet, holds};
use crate::languages::grammar::hirs::may_start_with;

/// The most bytes for the lazy DFA of one family, and for the NFAs of all families.
const MOST_DFA_BYTES: usize = 64 << 20;
const MOST_NFA_BYTES: usize = 8 << 20;
const MOST_CELLS: usize = 4 << 20;
/// A state is a set of places in the patterns, and each class of character is tried on each of them.
/// This is the most such tries, which bounds the time that a few very large states can take.
const MOST_WORK: usize = 30_000_000;

const NOWHERE: Step = Step { next: DEAD, winner: NO_RULE, contenders: 0 };

/// A state of the lazy DFA, and the number of a set of muted rules.
type Key = (LazyStateID, u32);
/// For each column: the state that it leads to, and the rest of its cell.
type LazyRow = Vec<(Key, Step)>;

/// Gives each different item a number. The default item has 0.
struct Numbered<T> {
    items: Vec<T>,
    numbers: HashMap<T, usize>,
}

impl<T: Clone + Default + Eq + Hash> Numbered<T> {
    fn new() -> Self {
        Self { items: vec![T::default()], numbers: HashMap::from_iter([(T::default(), 0)]) }
    }

    fn number(&mut self, item: T) -> usize {
        *self.numbers.entry(item).or_insert_with_key(|item| {
            self.items.push(item.clone());
            self.items.len() - 1
        })
    }
}

/// The lazy DFA of one family.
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

    /// The rules that match the text which leads to `state` if `next` follows, and the state after `next`.
    fn step(
        &mut self,
        state: LazyStateID,
        next: Option<char>,
    ) -> Option<(Vec<usize>, LazyStateID)> {
        let mut buffer = [0; 4];
        let mut bytes = next.map_or("", |it| it.encode_utf8(&mut buffer)).bytes();
        // The DFA reports a match one byte after it has ended.
        let first = self.next(state, bytes.next())?;
        let count = if first.is_match() { self.dfa.match_len(&self.cache, first) } else { 0 };
        let rule = |index| self.rules[self.dfa.match_pattern(&self.cache, first, index).as_usize()];
        let matched = (0..count).map(rule).collect();
        Some((matched, bytes.try_fold(first, |state, byte| self.next(state, Some(byte)))?))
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
    /// By the index of each rule, and spelled with the alphabet's stand-ins.
    patterns: &'a [Pattern],
    rows: Vec<Vec<Step>>,
    starts: Vec<[State; 5]>,
    muted: Numbered<BTreeSet<usize>>,
    contenders: Numbered<Vec<u16>>,
    matches: Vec<bool>,
    nfa_bytes: usize,
    work: usize,
}

impl<'a> Builder<'a> {
    fn new(alphabet: &'a Alphabet, patterns: &'a [Pattern], starts: usize) -> Self {
        Self {
            alphabet,
            patterns,
            rows: vec![vec![NOWHERE; alphabet.len() + 1]],
            starts: vec![[DEAD; 5]; starts],
            muted: Numbered::new(),
            contenders: Numbered::new(),
            matches: vec![false; patterns.len()],
            nfa_bytes: 0,
            work: 0,
        }
    }

    /// One cell of the row of a state.
    fn cell(
        &mut self,
        lazy: &mut Lazy,
        key: Key,
        class: usize,
        is_start: bool,
    ) -> Option<(Key, Step)> {
        let (patterns, mut muted) = (self.patterns, key.1 as usize);
        let stand_in = self.alphabet.stand_ins.get(class).copied();
        let (mut matched, next) = lazy.step(key.0, stand_in)?;
        matched.retain(|rule| {
            let Pattern { barred, may_end_source, .. } = &patterns[*rule];
            let may_follow = |&next: &char| !barred.iter().any(|it| holds(it, next));
            self.alphabet.samples.get(class).map_or(*may_end_source, may_follow)
                && !self.muted.items[muted].contains(rule)
        });
        matched.iter().for_each(|&rule| self.matches[rule] = true);
        matched.sort_unstable_by_key(|&rule| (!patterns[rule].wins, rule));

        let mut step = NOWHERE;
        if let Some(&winner) = matched.first() {
            step.winner = winner as u16;
            if patterns[winner].looks_ahead {
                let list = matched.iter().map(|&it| it as u16).collect();
                step.contenders = self.contenders.number(list).try_into().ok()?;
            }
        }
        let Some(stand_in) = stand_in.filter(|_| !next.is_dead()) else {
            return Some(((next, 0), step));
        };
        let ends_a_rule = matched.iter().any(|&it| patterns[it].wins || patterns[it].is_shortest);
        if is_start || ends_a_rule {
            let mut set = self.muted.items[muted].clone();
            if is_start {
                // Forgetting the rules that have already failed lets different starts lead to one state.
                set.retain(|&rule| may_start_with(&patterns[rule].hir, stand_in));
            }
            set.extend(matched.iter().filter(|&&it| patterns[it].is_shortest));
            if matched.first().is_some_and(|&it| patterns[it].wins) {
                set.extend(lazy.rules.iter().filter(|&&it| !patterns[it].wins));
            }
            self.work += set.len();
            muted = self.muted.number(set);
        }
        Some(((next, muted as u32), step))
    }

    /// Adds the states of some starts, each of which comes with its index.
    fn add_family(&mut self, family: &[(usize, &[usize])]) -> Option<()> {
        let all = BTreeSet::from_iter(family.iter().flat_map(|it| it.1).copied());
        let hirs: Vec<_> = all.iter().map(|&it| (it, &self.patterns[it].hir)).collect();
        let mut lazy = Lazy::new(&hirs, MOST_NFA_BYTES.saturating_sub(self.nfa_bytes))?;
        self.nfa_bytes += lazy.dfa.get_nfa().memory_usage();
        let mut starts = Vec::new();
        for (_, rules) in family {
            let muted = self.muted.number(&all - &BTreeSet::from_iter(rules.iter().copied()));
            for behind in BEHIND {
                starts.push((lazy.start(behind)?, muted as u32));
            }
        }

        // States that differ only in the match that they report have equal rows, and become one.
        let mut by_row = HashMap::<LazyRow, usize>::new();
        let mut numbers = HashMap::new();
        let (mut queue, mut queued) = (VecDeque::new(), HashSet::new());
        queue.extend(starts.iter().copied().filter(|&it| queued.insert(it)));
        let (columns, start_count) = (self.alphabet.len() + 1, queue.len());
        while let Some(key) = queue.pop_front() {
            let is_start = numbers.len() < start_count;
            let row = (0..columns).map(|class| self.cell(&mut lazy, key, class, is_start));
            let row = row.collect::<Option<LazyRow>>()?;
            let next = row[..columns - 1].iter().map(|cell| cell.0);
            queue.extend(next.filter(|&it| !it.0.is_dead() && queued.insert(it)));
            let count = self.rows.len() + by_row.len();
            numbers.insert(key, *by_row.entry(row).or_insert(count) as State);
            let work = self.work + lazy.bytes_in_sets() * columns;
            if count > MOST_STATES || count * columns > MOST_CELLS || work > MOST_WORK {
                self.work = work;
                return None;
            }
        }
        self.work += lazy.bytes_in_sets() * columns;

        self.rows.resize(self.rows.len() + by_row.len(), Vec::new());
        for (row, number) in by_row {
            let step = |(key, step)| Step { next: *numbers.get(&key).unwrap_or(&DEAD), ..step };
            self.rows[number] = row.into_iter().map(step).collect();
            self.rows[number][columns - 1].next = DEAD;
        }
        for (&(index, _), keys) in family.iter().zip(starts.chunks(BEHIND.len())) {
            self.starts[index] = std::array::from_fn(|behind| numbers[&keys[behind]]);
        }
        Some(())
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
    /// `patterns` has an item for each rule, and `starts` name the rules by their indices.
    pub fn build(mut patterns: Vec<Pattern>, starts: &[Start<'_>]) -> Result<Self, TooLarge> {
        let barred = patterns.iter().flat_map(|it| it.barred.clone());
        let barred: Vec<_> = barred.map(|it| Hir::class(Class::Unicode(it))).collect();
        let alphabet = Alphabet::new(patterns.iter().map(|it| &it.hir).chain(&barred));
        let alphabet = alphabet.ok_or(TooLarge(None))?;
        patterns.iter_mut().for_each(|it| it.hir = alphabet.rewrite(&it.hir));
        let mut builder = Builder::new(&alphabet, &patterns, starts.len());
        for family in BTreeSet::from_iter(starts.iter().map(|it| it.family)) {
            let members = starts.iter().enumerate().filter(|(_, it)| it.family == family);
            let members: Vec<_> = members.map(|(index, it)| (index, it.rules)).collect();
            if builder.add_family(&members).is_none() {
                let rules = BTreeSet::from_iter(members.iter().flat_map(|it| it.1).copied());
                return Err(TooLarge(culprit(rules, &alphabet, &patterns)));
            }
        }
        let (cells, starts) = builder.finish();
        let Builder { matches, contenders, .. } = builder;
        Ok(Self { alphabet, cells, starts, contenders: contenders.items, matches })
    }

    /// The automaton in which all of `hirs` compete, at the start with the index 0.
    pub fn of(hirs: Vec<Hir>) -> Result<Self, TooLarge> {
        let rules = Vec::from_iter(0..hirs.len());
        let patterns = hirs.into_iter().map(Pattern::from).collect();
        Self::build(patterns, &[Start { family: 0, rules: &rules }])
    }
}

/// The first rule that is too large by itself. The search ends when those that it has tried are too
/// large together, so that it takes no longer than a few builds.
fn culprit(rules: BTreeSet<usize>, alphabet: &Alphabet, patterns: &[Pattern]) -> Option<usize> {
    let (mut states, mut work) = (0, 0);
    for rule in rules {
        let mut builder = Builder::new(alphabet, patterns, 1);
        if builder.add_family(&[(0, &[rule])]).is_none() {
            return Some(rule);
        }
        (states, work) = (states + builder.rows.len(), work + builder.work);
        if states > MOST_STATES || work > MOST_WORK {
            break;
        }
    }
    None
}
