//! Decides whether an answer is right. `run`, the trials and `diff` all judge here.
//!
//! Judging has three steps. `normalise` rewrites the lexer's reply in the suite's names and in bytes.
//! `comparison` compares it with each lawful outcome, and gives typed differences. `evidence` cuts out
//! what the results keep. This layer knows nothing of processes, and prints nothing.

mod adapter;
mod ambiguity;
mod aspects;
pub mod audit;
pub mod by_grammar;
pub mod causes;
mod comparison;
mod crash_site;
pub mod describe;
mod difference;
pub mod evidence;
pub mod failure;
mod faults;
pub mod habits;
mod leeway;
mod normalise;
mod positions;
pub mod properties;
mod tokens;
pub mod unicode_tables;
mod unmapped;
mod votes;

use std::borrow::Cow;

pub use adapter::AdapterMistakes;
pub use aspects::Aspects;
use comparison::Comparison;
pub use difference::{Class, Difference};
use lexcheck_reports::Status;
use normalise::Normalised;

use crate::drivers::profile::Habits;
use crate::languages::{Case, Language};
use crate::model::counting::Question;
use crate::model::{Answer, Counting, Countings, Reply};

/// The most ways of counting in which one answer is tried.
const MOST_WAYS: usize = 1024;

/// The rules for one lexer and one language.
#[derive(Clone, Copy)]
pub struct Judge<'a> {
    pub language: &'a Language,
    pub habits: &'a Habits,
    /// Whether recovery, exact diagnostic spans and warnings are binding.
    pub strict: bool,
}

/// What one source must give.
#[derive(Clone, Copy)]
pub struct Expectation<'a> {
    pub source: &'a [u8],
    /// The expected outcome, then the other lawful ones.
    pub outcomes: &'a [Reply],
    pub rests_on_ruling: bool,
    pub authority: Authority<'a>,
}

impl<'a> Expectation<'a> {
    /// What `case` demands. Its `source` is passed in, because a long one takes time to build.
    pub fn of(case: &'a Case, source: &'a [u8]) -> Self {
        let authority = if case.is_bundled { Authority::Reference } else { Authority::UsersCase };
        let rests_on_ruling = !case.rulings.is_empty();
        Self { source, outcomes: &case.outcomes, rests_on_ruling, authority }
    }

    /// What an oracle's `reply` to `source` demands.
    pub fn of_oracle(source: &'a [u8], reply: &'a Reply, authority: Authority<'a>) -> Self {
        let rests_on_ruling = !reply.rulings.is_empty();
        Self { source, outcomes: std::slice::from_ref(reply), rests_on_ruling, authority }
    }

    /// Whether the spec allows only one reply.
    fn is_certain(self) -> bool {
        self.outcomes.len() == 1 && !self.rests_on_ruling
    }
}

/// Where an expectation comes from, which decides how far it is believed.
#[derive(Clone, Copy)]
pub enum Authority<'a> {
    /// A bundled case or a language's own oracle. It is whole and exact.
    Reference,
    /// A user's case. It is whole, but the places of its texts are guesses unless it pins them.
    UsersCase,
    /// Another lexer, with these habits. It is believed as far as it speaks, and no further.
    Lexer(&'a Habits),
}

impl Authority<'_> {
    fn is_lexer(self) -> bool {
        matches!(self, Self::Lexer(_))
    }
}

/// How an answer fared, and why.
#[derive(Debug, Default)]
pub struct Verdict {
    /// `Pass`, `Fail` or `Differs`.
    pub status: Status,
    /// How it differs from the expected outcome, gravest first. Empty for a pass.
    pub differences: Vec<Difference>,
    /// Whether it passed on another lawful outcome.
    pub took_also: bool,
    /// The normalised reply, if there was one.
    pub actual: Option<Reply>,
    pub aspects: Aspects,
    pub stderr: Option<String>,
}

/// Whether two things are equal as far as both are stated.
fn agree<T: PartialEq>(a: Option<T>, b: Option<T>) -> bool {
    a.zip(b).is_none_or(|(a, b)| a == b)
}

impl Judge<'_> {
    /// How the lexer counts: as its habits say, and otherwise as the language does.
    pub fn counting(&self) -> Counting {
        self.habits.countings.nearest(&self.language.counting)
    }

    /// `outcome` without the kinds that the profile drops on both sides.
    fn as_compared<'o>(&self, outcome: &'o Reply) -> Cow<'o, Reply> {
        let mut outcome = Cow::Borrowed(outcome);
        for kind in &self.habits.drop_both {
            outcome.to_mut().tokens.retain(|token| token.kind != *kind);
        }
        outcome
    }

    /// Takes a lexer's answer as the right one, and gives it in the suite's names and in bytes. An
    /// answer that is no reply, or that contradicts itself or the source, cannot be right.
    pub fn as_oracle(&self, source: &[u8], answer: Answer) -> Result<Reply, Difference> {
        let mut reply = answer.reply.map_err(Difference::NoReply)?;
        reply.rulings.retain(|id| self.language.info.rulings.iter().any(|ruling| ruling.id == *id));
        let Normalised { mut reply, broken, contradiction } = self.normalise(source, reply, None);
        let unmapped = || unmapped::first(&reply, self.strict, self.strict);
        if let Some(flaw) = broken.or(contradiction).or_else(unmapped) {
            return Err(flaw);
        }
        // A lexer that gives up at an error often gives no tokens, which does not mean that there are none.
        reply.omits_tokens |= reply.tokens.is_empty() && !reply.is_valid();
        for token in reply.tokens.iter_mut().filter(|it| it.start.and(it.end).is_some()) {
            // The span already gives the text. Unlike the lexer's own `text`, it is right even if
            // the lexer has turned CRLF into LF.
            token.text = None;
        }
        Ok(reply)
    }

    /// Where the habits leave it open how the lexer counts, an answer passes if it does so in any way.
    pub fn verdict(&self, expectation: Expectation<'_>, answer: Answer) -> Verdict {
        // A profile that states `column_base` alone does not leave open what the column points at.
        let open = self.habits.countings.with(Question::ColumnBase, &Countings::default());
        if !(2..=MOST_WAYS).contains(&open.count(Question::ALL, expectation.source)) {
            return self.as_counted(expectation, answer);
        }
        let likeliest = self.as_counted(expectation, answer.clone());
        let ways = open.each_from(self.counting(), Question::ALL, expectation.source);
        for way in ways.iter().skip(1).take_while(|_| likeliest.status != Status::Pass) {
            let mut habits = self.habits.clone();
            habits.countings = Countings::only(way);
            let mut other =
                Judge { habits: &habits, ..*self }.as_counted(expectation, answer.clone());
            if other.status == Status::Pass {
                other.aspects.note_open(way, &ways[0]);
                return other;
            }
        }
        likeliest
    }

    fn as_counted(&self, expectation: Expectation<'_>, answer: Answer) -> Verdict {
        let Expectation { source, outcomes, rests_on_ruling, authority } = expectation;
        let mut verdict = Verdict { stderr: answer.stderr, ..Verdict::default() };
        let reply = match answer.reply {
            Ok(reply) => reply,
            Err(why) => return Verdict { differences: vec![Difference::NoReply(why)], ..verdict },
        };
        let errors = outcomes.iter().flat_map(Reply::errors);
        let first_fault = errors.map(|error| error.start.unwrap_or(0)).min();
        let Normalised { reply: actual, broken, contradiction } =
            self.normalise(source, reply, first_fault);

        // A lexer that leaves out an optional kind is told how it differs from the outcome without it.
        let trimmed = self.without_unused_kinds(expectation, &actual);
        for (index, outcome) in outcomes.iter().chain(&trimmed).enumerate() {
            let expected = self.as_compared(outcome);
            let mut comparison = Comparison::of(self, expectation, &expected, &actual);
            comparison.aspects.note_dropped(self, outcome);
            if index == 0 || index == outcomes.len() || comparison.differences.is_empty() {
                (verdict.differences, verdict.aspects) =
                    (comparison.differences, comparison.aspects);
                verdict.took_also = index > 0 && verdict.differences.is_empty();
            }
            if verdict.differences.is_empty() {
                break;
            }
        }
        if let Authority::UsersCase = authority
            && let Some(ambiguous) = ambiguity::find(
                self,
                source,
                &self.as_compared(&outcomes[0]),
                &actual,
                &verdict.differences,
            )
        {
            verdict.differences = vec![ambiguous];
        }

        let is_open = rests_on_ruling && outcomes.len() == 1;
        let all_tokens_count = self.strict || outcomes[0].is_valid();
        let contradiction = contradiction.filter(|_| is_open || verdict.differences.is_empty());
        // A grammar need not give its errors codes, and the lexer's own then need no map.
        let has_codes = outcomes.iter().any(|it| it.first_code().is_some());
        let needs_map = |it: &Difference| {
            let is_a_code =
                matches!(it, Difference::Unmapped { sort: difference::NameSort::Code, .. });
            !is_a_code || has_codes || self.language.grammar.is_none()
        };
        // A name that inference has left unmapped is no habit, so it is simply a wrong one.
        let unmapped = || match self.habits.infers {
            true => None,
            false => unmapped::first(&actual, self.strict, all_tokens_count).filter(needs_map),
        };
        if let Some(grave) = broken.or_else(unmapped).or(contradiction) {
            verdict.differences = vec![grave];
        }
        verdict.differences.extend(
            verdict.aspects.first_missing(&self.habits.require).map(Difference::Unreported),
        );

        verdict.status = match &verdict.differences[..] {
            [] => Status::Pass,
            all if is_open && !all.iter().any(|it| it.class().is_never_lawful()) => Status::Differs,
            _ => Status::Fail,
        };
        verdict.actual = Some(actual);
        verdict
    }
}

#[cfg(test)]
mod tests;
