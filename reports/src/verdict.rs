//! Answers "does it conform?".
//!
//! This is the one place where a verdict is worked out. The terminal, every report format and the exit
//! status follow it. It rests on what was really compared: the plain "Conforms" needs every aspect of
//! every case that ran, and a lesser pass names what was left out.

use crate::run::Run;
use crate::words::counted;
use crate::{Case, Findings, Results, Status, Tally};

/// How a verdict is shown.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub(crate) enum Tone {
    /// Passed, with nothing to add.
    Good,
    /// Passed, but that proves less than conformance.
    Qualified,
    /// Nothing failed, but not all was run.
    Open,
    /// Failed.
    Bad,
}

impl Tone {
    pub fn name(self) -> &'static str {
        match self {
            Self::Good => "good",
            Self::Qualified => "qualified",
            Self::Open => "open",
            Self::Bad => "bad",
        }
    }
}

/// What some results amount to.
#[derive(Clone, Debug)]
pub(crate) struct Verdict {
    pub tone: Tone,
    pub words: String,
    /// What was not compared although the cases state it, such as `values` or `spans (in part)`.
    pub left_out: Vec<String>,
}

impl Verdict {
    fn new(tone: Tone, words: &str) -> Self {
        Self { tone, words: words.to_owned(), left_out: Vec::new() }
    }

    pub fn passed(&self) -> bool {
        self.tone <= Tone::Qualified
    }

    /// `left out: values, spans (in part)`, for a pass that left something out.
    pub fn caveat(&self) -> Option<String> {
        (self.passed() && !self.left_out.is_empty())
            .then(|| format!("left out: {}", self.left_out.join(", ")))
    }

    /// Its words, followed by its caveat.
    pub fn in_full(&self) -> String {
        self.caveat()
            .map_or_else(|| self.words.clone(), |caveat| format!("{}; {caveat}", self.words))
    }

    /// The verdict on a run that has just ended. If it is a shard, the other shards are not its concern.
    pub fn of_results(results: &Results) -> Self {
        Self::decide(results, &Tally::of(&results.cases), results.complete)
    }

    pub fn of_run(run: &Run) -> Self {
        Self::of_cases(run, &run.results.cases)
    }

    /// The verdict on some of the cases of `run`.
    pub fn of_cases<'a>(run: &Run, cases: impl IntoIterator<Item = &'a Case>) -> Self {
        Self::decide(&run.results, &Tally::of(cases), run.is_whole())
    }

    fn decide(results: &Results, tally: &Tally, is_whole: bool) -> Self {
        let any = |status: Status| tally.count(status) > 0;
        let mut left_out = tally.left_out();
        if !left_out.is_empty() && !results.dropped.both.is_empty() {
            left_out.push(format!("all {} tokens", results.dropped.both.join(", ")));
        }
        let (tone, words) = if any(Status::Fail) || (results.strict && any(Status::Differs)) {
            (Tone::Bad, "Does not conform")
        } else if any(Status::Fixed) {
            (Tone::Bad, "Known-failure list is out of date")
        } else if results.complete && !results.problems.is_empty() {
            (Tone::Bad, "The run has problems")
        } else if !is_whole {
            (Tone::Open, "Incomplete")
        } else if tally.total() == tally.count(Status::Skipped) {
            (Tone::Open, "Nothing was checked")
        } else if any(Status::Known) {
            (Tone::Qualified, "Passes with known failures")
        } else if results.filter.is_some() {
            (Tone::Qualified, "The selected cases pass")
        } else if !left_out.is_empty() {
            (Tone::Qualified, "Conforms in what it reports")
        } else {
            (Tone::Good, "Conforms")
        };
        Self { left_out, ..Self::new(tone, words) }
    }

    pub fn of_findings(findings: &Findings) -> Self {
        match findings.findings.len() {
            0 if !findings.complete => Self::new(Tone::Open, "Incomplete"),
            0 if findings.inputs == 0 => Self::new(Tone::Open, "Nothing was checked"),
            0 if findings.accepted > 0 => Self::new(Tone::Qualified, "No new findings"),
            0 => Self::new(Tone::Good, "No findings"),
            count => Self::new(Tone::Bad, &counted(count, "finding")),
        }
    }

    /// One verdict for a whole report: the worst tone in it.
    pub fn of_all(runs: &[Run], searches: &[Findings]) -> Self {
        let of_runs: Vec<Self> = runs.iter().map(Self::of_run).collect();
        let lexers = match of_runs.as_slice() {
            [] => None,
            [only] => Some(only.clone()),
            all => all.iter().map(|verdict| verdict.tone).max().map(|tone| {
                let passed = all.iter().filter(|verdict| verdict.passed()).count();
                let verb = if passed == 1 { "passes" } else { "pass" };
                Self::new(tone, &format!("{passed} of {} lexers {verb}", all.len()))
            }),
        };
        let found: usize = searches.iter().map(|search| search.findings.len()).sum();
        let fuzzing = match found {
            0 => searches.iter().map(Self::of_findings).max_by_key(|verdict| verdict.tone),
            _ => Some(Self::new(Tone::Bad, &counted(found, "finding"))),
        };
        // Of two equal tones `max_by_key` takes the last, so the verdict on the cases becomes the
        // headline.
        let worst = fuzzing.into_iter().chain(lexers).max_by_key(|verdict| verdict.tone);
        worst.unwrap_or_else(|| Self::new(Tone::Open, "Nothing was checked"))
    }
}
