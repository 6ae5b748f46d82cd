//! The ways of counting that one lexer may have: for each question, the answers that are possible.
//!
//! A reply is wrong only if no combination of those explains it, so a question that was never settled
//! raises no false alarm.

use super::{Counting, Question};
use crate::base::error::Result;
use crate::base::yaml::{Fields, Node};

/// A reply has no vote if more ways of counting than this are still possible for it.
const MOST_WAYS: usize = 64;
/// The value by which a profile leaves a question open.
const ANY: &str = "any";

/// The default says nothing about any question.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub struct Countings {
    /// For each question, a bit for each possible answer. With no bit, nothing has been said of it.
    possible: [u8; Question::ALL.len()],
}

impl Countings {
    /// Reads the keys of the questions. A value may be one answer, a list of answers, or `any`.
    pub fn read(fields: &Fields<'_>) -> Result<Self> {
        let mut stated = Self::default();
        for &question in Question::ALL {
            for (place, key) in question.keys().iter().enumerate() {
                let mut choices = Vec::new();
                for value in question.answers().iter().map(|it| it.0[place]) {
                    if choices.iter().all(|&(name, _)| name != value) {
                        choices.push((
                            value,
                            bits(question, |index| question.answers()[index].0[place] == value),
                        ));
                    }
                }
                let read = |node: Node<'_>| match (node.text()?, choices[0].0) {
                    (ANY, _) => Ok(bits(question, |_| true)),
                    (_, "false") => Ok(choices[usize::from(node.flag()?)].1),
                    _ => node.choice(&format!("value of `{key}`"), &choices),
                };
                if let Some(given) = fields.one_or_more(key, read)?.into_iter().reduce(|a, b| a | b)
                {
                    stated.possible[question as usize] = stated.all_open().bits(question) & given;
                }
            }
        }
        Ok(stated)
    }

    /// The answers that `counting` gives, and no others.
    pub fn only(counting: &Counting) -> Self {
        let mut only = Self::default();
        Question::ALL.iter().for_each(|&it| only.state(it, counting));
        only
    }

    /// Takes the answer that `counting` gives to `question`.
    pub fn state(&mut self, question: Question, counting: &Counting) {
        self.possible[question as usize] = bits(question, |index| {
            let mut changed = *counting;
            question.answers()[index].2(&mut changed);
            changed == *counting
        });
    }

    fn bits(&self, question: Question) -> u8 {
        self.possible[question as usize]
    }

    fn answers(&self, question: Question) -> impl Iterator<Item = usize> + use<> {
        let bits = self.bits(question);
        (0..8).filter(move |index| bits & (1 << index) != 0)
    }

    /// These answers, and those of `other` where nothing is said here.
    #[must_use]
    pub fn or(mut self, other: &Self) -> Self {
        for (ours, theirs) in self.possible.iter_mut().zip(other.possible) {
            *ours = if *ours == 0 { theirs } else { *ours };
        }
        self
    }

    /// With every answer possible where nothing is said.
    #[must_use]
    pub fn all_open(self) -> Self {
        self.or(&Self { possible: std::array::from_fn(|it| bits(Question::ALL[it], |_| true)) })
    }

    /// With the answers of `other` to `question`.
    #[must_use]
    pub fn with(mut self, question: Question, other: &Self) -> Self {
        self.possible[question as usize] = other.bits(question);
        self
    }

    /// With nothing said of the questions that `other` answers.
    #[must_use]
    pub fn without(self, other: &Self) -> Self {
        Self {
            possible: std::array::from_fn(|at| {
                if other.possible[at] == 0 { self.possible[at] } else { 0 }
            }),
        }
    }

    /// With nothing said where the only answer is that of `usual`, which makes [`Self::nearest`] quicker.
    #[must_use]
    pub fn but_for(mut self, usual: &Counting) -> Self {
        for (ours, usual) in self.possible.iter_mut().zip(Self::only(usual).possible) {
            *ours = if *ours == usual { 0 } else { *ours };
        }
        self
    }

    /// Only those answers that are `allowed`. Where none of them is, the first allowed one is taken.
    #[must_use]
    pub fn within(mut self, allowed: &Self) -> Self {
        for (ours, allowed) in self.possible.iter_mut().zip(allowed.all_open().possible) {
            let first = 1 << allowed.trailing_zeros();
            *ours = if *ours != 0 && *ours & allowed == 0 { first } else { *ours & allowed };
        }
        self
    }

    pub fn is_open(&self, question: Question) -> bool {
        self.bits(question).count_ones() > 1
    }

    /// The most usual of these ways. It is as `usual` wherever that is possible, or nothing is said.
    pub fn nearest(&self, usual: &Counting) -> Counting {
        let mut counting = *usual;
        for &question in Question::ALL.iter().filter(|it| self.bits(**it) != 0) {
            let with = |index: usize| {
                let mut changed = counting;
                question.answers()[index].2(&mut changed);
                changed
            };
            if self.answers(question).all(|it| with(it) != counting) {
                counting = with(self.bits(question).trailing_zeros() as usize);
            }
        }
        counting
    }

    pub fn likeliest(&self) -> Counting {
        self.nearest(&Counting::PLAIN)
    }

    /// Every possible way of counting, the likeliest first. The ways differ only in those of the
    /// `questions` that make a difference in `source`.
    pub fn each(&self, questions: &[Question], source: &[u8]) -> Vec<Counting> {
        self.each_from(self.likeliest(), questions, source)
    }

    /// The same, starting with `first`.
    pub fn each_from(
        &self,
        first: Counting,
        questions: &[Question],
        source: &[u8],
    ) -> Vec<Counting> {
        let mut ways = vec![first];
        for &question in questions.iter().filter(|it| self.is_open(**it) && it.matters(source)) {
            let so_far = ways.len();
            for index in self.answers(question) {
                for at in 0..so_far {
                    let mut way = ways[at];
                    question.answers()[index].2(&mut way);
                    if way != ways[at] {
                        ways.push(way);
                    }
                }
            }
        }
        ways
    }

    /// How many ways [`Self::each`] would give.
    pub fn count(&self, questions: &[Question], source: &[u8]) -> usize {
        let open = questions.iter().filter(|it| self.is_open(**it) && it.matters(source));
        open.map(|it| self.answers(*it).count()).product()
    }

    /// Settles `questions` by a vote among `replies`, each of which comes with its source. A reply votes
    /// for the answers under which it has the fewest `flaws`, and the answers with the most votes stay
    /// possible. So a question that no reply bears on stays open.
    ///
    /// The first `basic` questions matter in every source, so they are settled together.
    #[must_use]
    pub fn settled<R>(
        mut self,
        (questions, basic): (&[Question], usize),
        replies: &[(&[u8], R)],
        flaws: impl Fn(&R, &Counting) -> usize,
    ) -> Self {
        for group in [&questions[..basic]].into_iter().chain(questions[basic..].chunks(1)) {
            let mut choices = vec![self];
            for &question in group {
                choices = choices.iter().flat_map(|it| it.split(question)).collect();
            }
            // For each choice, whether each reply has voted for it.
            let mut votes = vec![Vec::new(); choices.len()];
            let bears_on_it = |source: &[u8]| {
                group[0].matters(source) && choices[0].count(questions, source) <= MOST_WAYS
            };
            for (source, reply) in
                replies.iter().filter(|it| choices.len() > 1 && bears_on_it(it.0))
            {
                let fewest = |choice: &Self| {
                    choice.each(questions, source).iter().map(|way| flaws(reply, way)).min()
                };
                let counts: Vec<_> = choices.iter().map(fewest).collect();
                for (count, votes) in counts.iter().zip(&mut votes) {
                    votes.push(Some(count) == counts.iter().min());
                }
            }
            // A lexer that counts one way here and another way there has a bug, and not two habits.
            let best = votes.iter().rev().max_by_key(|it| it.iter().filter(|&&vote| vote).count());
            let winners = choices.iter().zip(&votes).filter(|it| Some(it.1) == best);
            self.possible = std::array::from_fn(|at| {
                winners.clone().fold(0, |all, it| all | it.0.possible[at])
            });
        }
        self
    }

    /// One set for each possible answer to `question`, in which it is the only one.
    fn split(self, question: Question) -> impl Iterator<Item = Self> {
        self.answers(question).map(move |index| {
            let mut only = self;
            only.possible[question as usize] = 1 << index;
            only
        })
    }

    /// The answer to `question` in words, if it is settled.
    pub fn words(&self, question: Question) -> Option<&'static str> {
        match self.answers(question).collect::<Vec<_>>()[..] {
            [only] => Some(question.answers()[only].1),
            // "From 1 at the last character" and "from 0 at the end" differ only for a token that
            // ends in a line break or a tab, so they count as one answer.
            [2, 5] if question == Question::ColumnBase => Some(question.answers()[2].1),
            _ => None,
        }
    }

    /// The answers to those of `questions` that are settled: `from 0, in bytes`.
    pub fn describe(&self, questions: &[Question]) -> String {
        let told = questions.iter().filter(|it| it.is_notable() || self.bits(**it) != 1);
        told.filter_map(|it| self.words(*it)).collect::<Vec<_>>().join(", ")
    }

    /// The keys and values by which a profile states the answers to `question`.
    pub fn lines(&self, question: Question) -> Vec<(&'static str, String)> {
        let line = |(place, key): (usize, &&'static str)| {
            let mut values =
                Vec::from_iter(self.answers(question).map(|it| question.answers()[it].0[place]));
            values.truncate(if self.words(question).is_some() { 1 } else { values.len() });
            values.sort_unstable();
            values.dedup();
            Some((
                *key,
                match values[..] {
                    [] => return None,
                    [only] => only.to_owned(),
                    _ if self.answers(question).count() == question.answers().len() => {
                        ANY.to_owned()
                    }
                    _ => format!("[{}]", values.join(", ")),
                },
            ))
        };
        let mut lines = Vec::from_iter(question.keys().iter().enumerate().filter_map(line));
        // A second key has its usual value unless it is given.
        lines.retain(|it| {
            it.0 == question.keys()[0] || !it.1.contains(question.answers()[0].0[1]) && it.1 != ANY
        });
        lines
    }
}

/// A bit for each answer to `question` whose index is `wanted`.
fn bits(question: Question, wanted: impl Fn(usize) -> bool) -> u8 {
    (0..question.answers().len()).filter(|&it| wanted(it)).map(|it| 1 << it).sum()
}
