//! One lexer's run, put together from its shards.

use std::collections::{BTreeSet, HashMap};
use std::sync::OnceLock;

use crate::causes::Explained;
use crate::words::{add_new_lines, name_of};
use crate::{Case, Cause, Results, Status};

/// One column of a report.
#[derive(Clone, Debug)]
pub(crate) struct Run {
    /// A name that no other run of the report has.
    pub name: String,
    /// Where its first part came from.
    pub label: String,
    /// All its parts as one.
    pub results: Results,
    /// Whether it was read from files, and so is meant to hold every shard.
    pub stored: bool,
    shards: BTreeSet<usize>,
    repeated: BTreeSet<usize>,
    /// The languages whose suite changed between shards.
    mixed: BTreeSet<String>,
    /// The causes of all its parts together, worked out when they are first asked for.
    causes: OnceLock<Vec<Cause>>,
}

impl Run {
    pub fn new(label: &str, results: Results, stored: bool) -> Self {
        Self {
            name: name_of(&results.lexer).into_owned(),
            label: label.to_owned(),
            shards: results.shard.iter().map(|shard| shard.index).collect(),
            repeated: BTreeSet::new(),
            mixed: BTreeSet::new(),
            causes: OnceLock::new(),
            results,
            stored,
        }
    }

    /// Whether `part` is a shard of this run: the same lexer, on the same selection of cases, split
    /// the same way.
    pub fn owns(&self, part: &Results) -> bool {
        fn key(results: &Results) -> impl PartialEq {
            let Results { lexer, strict, filter, shard, languages, .. } = results;
            // Under a filter, a shard declares only the languages of its own cases.
            let languages = languages.iter().filter(|_| filter.is_none());
            let languages: BTreeSet<_> = languages.map(|language| &language.name).collect();
            (&lexer.name, &lexer.command, strict, filter, shard.map(|shard| shard.count), languages)
        }
        // A lexer that never answered has stated no version.
        let versions = self.results.lexer.version.as_ref().zip(part.lexer.version.as_ref());
        part.shard.is_some()
            && key(&self.results) == key(part)
            && versions.is_none_or(|(ours, theirs)| ours == theirs)
    }

    /// Takes in a shard that it [owns](Self::owns).
    pub fn merge(&mut self, part: Results) {
        let whole = &mut self.results;
        // One shard alone lacks the passing cases that tell two bugs apart.
        whole.causes.clear();
        self.causes.take();
        if let Some(shard) = part.shard
            && !self.shards.insert(shard.index)
        {
            self.repeated.insert(shard.index);
        }
        for theirs in part.languages {
            match whole.language(&theirs.name) {
                None => whole.languages.push(theirs),
                Some(ours) if ours.suite_version == theirs.suite_version => {}
                Some(_) => self.mixed.extend([theirs.name]),
            }
        }
        whole.complete &= part.complete;
        whole.lexer.version = whole.lexer.version.take().or(part.lexer.version);
        add_new_lines(&mut whole.problems, part.problems);
        add_new_lines(&mut whole.notes, part.notes);
        part.better_revisions.into_iter().for_each(|it| whole.merge_better_revision(it));
        let places: HashMap<String, usize> =
            whole.cases.iter().enumerate().map(|(at, case)| (case.id.clone(), at)).collect();
        for case in part.cases {
            match places.get(&case.id) {
                // A second try must not hide a failure.
                Some(&at) if gravity(case.status) > gravity(whole.cases[at].status) => {
                    whole.cases[at] = case;
                }
                Some(_) => {}
                None => whole.cases.push(case),
            }
        }
        whole.cases.sort_by(|a, b| suite_order(a).cmp(&suite_order(b)));
    }

    /// Whether every selected case ran, against one suite.
    pub fn is_whole(&self) -> bool {
        self.results.complete && self.gaps().is_empty()
    }

    /// Why the shards do not add up to a run.
    pub fn gaps(&self) -> Vec<String> {
        let Some(shard) = self.results.shard else { return Vec::new() };
        let count = shard.count;
        let (lawful, stray): (Vec<usize>, Vec<usize>) =
            self.shards.iter().partition(|index| (1..=count).contains(index));
        let mut gaps = Vec::new();
        match count - lawful.len() {
            0 => {}
            1 => gaps.push(format!("shard {} of {count} is missing", absent(&lawful, count))),
            _ => gaps.push(format!("shards {} of {count} are missing", absent(&lawful, count))),
        }
        gaps.extend(stray.iter().map(|index| format!("there can be no shard {index} of {count}")));
        gaps.extend(
            self.mixed.iter().map(|name| format!("its shards ran different {name} suite versions")),
        );
        gaps
    }

    /// What a reader must know before trusting the counts.
    pub fn warnings(&self) -> impl Iterator<Item = String> {
        let stopped = (!self.results.complete).then(|| "the run stopped early".to_owned());
        let repeated = self.repeated.iter().map(|index| {
            format!("shard {index} was given more than once; each case counts once, at its worst")
        });
        let all = self.gaps().into_iter().chain(stopped).chain(repeated);
        all.map(|warning| format!("{}: {warning}", self.name))
    }

    /// How it was run, where that is not the default: `strict`, `2 of 3 shards`.
    pub fn settings(&self) -> Vec<String> {
        let Results { strict, filter, shard, .. } = &self.results;
        let shards = shard.map(|shard| match self.shards.len() {
            1 => format!("shard {} of {}", shard.index, shard.count),
            merged => format!("{merged} of {} shards merged", shard.count),
        });
        let filter = filter.as_ref().map(|filter| format!("only cases matching “{filter}”"));
        strict.then(|| "strict".to_owned()).into_iter().chain(filter).chain(shards).collect()
    }

    /// Its cases of one language.
    pub fn cases_of(&self, language: &str) -> impl Iterator<Item = &Case> {
        self.results.cases.iter().filter(move |case| case.language() == language)
    }

    /// The languages that it declares, then any others that its cases name.
    pub fn languages(&self) -> Vec<&str> {
        let declared = self.results.languages.iter().map(|language| language.name.as_str());
        distinct(declared.chain(self.results.cases.iter().map(Case::language)))
    }

    /// The causes of its failures, largest first.
    pub fn causes(&self) -> Vec<Explained<'_>> {
        let causes = self.causes.get_or_init(|| self.results.current_causes().into_owned());
        Explained::all(causes, &self.results)
    }

    /// Whether `case` fails this run.
    pub fn fails_on(&self, case: &Case) -> bool {
        case.status.fails_run(self.results.strict)
    }
}

/// The first of each name, in order.
pub(crate) fn distinct<'a>(names: impl IntoIterator<Item = &'a str>) -> Vec<&'a str> {
    let mut seen = BTreeSet::new();
    names.into_iter().filter(|name| seen.insert(*name)).collect()
}

/// Ranks verdicts by how much attention they need.
pub(crate) fn gravity(status: Status) -> u8 {
    match status {
        Status::Skipped => 0,
        Status::Pass => 1,
        Status::Differs => 2,
        Status::Known => 3,
        Status::Fixed => 4,
        Status::Fail => 5,
    }
}

fn suite_order(case: &Case) -> (&str, &str, usize, &str) {
    (case.language(), &case.file, case.line, &case.id)
}

/// The numbers up to `count` that the ascending list `present` lacks: `2, 4–9`.
fn absent(present: &[usize], count: usize) -> String {
    let firsts = [0].iter().chain(present).map(|index| index.checked_add(1));
    let lasts = present.iter().map(|index| index - 1).chain([count]);
    let ranges = firsts.zip(lasts).filter_map(|(first, last)| match last.checked_sub(first?)? {
        0 => Some(last.to_string()),
        _ => Some(format!("{}–{last}", first?)),
    });
    ranges.collect::<Vec<_>>().join(", ")
}
