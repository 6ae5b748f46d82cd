//! The first screen, and the changes since the baseline.

use super::case::Link;
use super::catalog::{Chapter, Shelf};
use crate::baseline::Changes;
use crate::run::{Run, distinct};
use crate::verdict::Verdict;
use crate::{Language, Status, Tally};

/// The table of scores, with a row for each language and a column for each lexer.
pub(super) struct Summary<'a> {
    pub columns: Vec<Column<'a>>,
    pub rows: Vec<Row<'a>>,
    /// The releases of lexcheck that ran.
    pub tool_versions: Vec<&'a str>,
}

pub(super) struct Column<'a> {
    pub run: &'a Run,
    pub score: Score,
}

pub(super) struct Row<'a> {
    pub language: &'a Language,
    pub suite_versions: Vec<&'a str>,
    /// For each lexer that ran the language: its score, and the anchor of its first failure or
    /// else of the guide.
    pub scores: Vec<Option<(Score, String)>>,
}

pub(super) struct Score {
    pub verdict: Verdict,
    pub tally: Tally,
}

impl Score {
    /// The verdicts that occur, with their counts.
    pub fn counts(&self) -> Vec<(Status, usize)> {
        let counts = Status::ALL.iter().map(|status| (*status, self.tally.count(*status)));
        counts.filter(|(_, count)| *count > 0).collect()
    }
}

impl<'a> Summary<'a> {
    pub fn new(runs: &'a [Run], chapters: &'a [Chapter]) -> Self {
        let column = |run: &'a Run| Column {
            run,
            score: Score { verdict: Verdict::of_run(run), tally: Tally::of(&run.results.cases) },
        };
        let tool_versions = runs.iter().map(|run| &*run.results.tool_version);
        Self {
            columns: runs.iter().map(column).collect(),
            rows: chapters.iter().map(|chapter| Row::new(runs, chapter)).collect(),
            tool_versions: distinct(tool_versions.filter(|version| !version.is_empty())),
        }
    }
}

impl<'a> Row<'a> {
    fn new(runs: &'a [Run], chapter: &'a Chapter) -> Self {
        let name = &*chapter.language.name;
        let score = |(column, run): (usize, &Run)| {
            if !run.languages().contains(&name) {
                return None;
            }
            let verdict = Verdict::of_cases(run, run.cases_of(name));
            let sections = chapter.language.sections.iter();
            let mut rules = sections.flat_map(|section| chapter.requirements_in(section));
            let failing = rules.find(|rule| chapter.fails_under(rule, run, column));
            let anchor = match failing {
                Some(rule) => chapter.group_anchor(Shelf::Failing, rule),
                None => chapter.anchor("guide", ""),
            };
            Some((Score { verdict, tally: Tally::of(run.cases_of(name)) }, anchor))
        };
        let declared = runs.iter().filter_map(|run| run.results.language(name));
        let versions = declared.map(|language| &*language.suite_version);
        Self {
            language: &chapter.language,
            suite_versions: distinct(versions.filter(|version| !version.is_empty())),
            scores: runs.iter().enumerate().map(score).collect(),
        }
    }
}

/// How one run compares with the baseline.
pub(super) struct Comparison<'a> {
    pub lexer: &'a str,
    pub broken: usize,
    pub mended: usize,
    pub lists: Vec<(&'static str, Vec<Link<'a>>)>,
}

impl<'a> Comparison<'a> {
    pub fn new(changes: &Changes<'a>) -> Self {
        let lists = changes.lists().into_iter();
        Self {
            lexer: &changes.run.name,
            broken: changes.broken.len(),
            mended: changes.mended.len(),
            lists: lists
                .map(|(heading, cases)| (heading, cases.iter().copied().map(Link::to).collect()))
                .collect(),
        }
    }
}
