//! Decides what the user has accepted. Accepting one bug must never silence another.
//!
//! A stored finding counts only if its source still gets the same wrong answer. It then becomes an
//! example like any other, and silences just the failures that `triage` shows to be its bug.
//!
//! A trigger is found by trying a few changes, so it can be too wide: a bug in decimal numbers seems to
//! be one in all numbers. And once a second bug has come, the lexer can no longer show where the first
//! one ended. So a finding is stored with its *near misses*, the sources like it that were right. If one
//! of those fails later, that is a new bug, whatever it looks like.

use std::collections::{BTreeMap, BTreeSet};

use lexcheck_reports::Finding;

use super::inquiry::Shown;
use super::{Example, Showing, Triage, earlier, leaks};
use crate::drivers::{Limit, Stop};
use crate::jobs::search::checks::{Check, Failure, Input, Origin, Sort};
use crate::jobs::search::inputs::Pool;
use crate::model::source::cut::{SKIPPED, characters, spliced};
use crate::model::source::outline::sources_outlined_in;
use crate::model::source::trigger::{Class, Part};

/// The restarts that looking for the near misses of one example may cause.
const RESTARTS: usize = 8;
/// The most characters of a source in whose place every other letter or digit is tried.
const MOST_CHARACTERS: usize = 12;
/// The most near misses of one example that are taken from the search's own inputs.
const MOST_SEEN: usize = 64;

/// What the user has accepted.
#[derive(Clone, Default)]
pub struct Accepted {
    /// The signatures that the user has typed.
    pub signatures: Vec<String>,
    pub files: Vec<StoredFile>,
}

#[derive(Clone)]
pub struct StoredFile {
    pub findings: Vec<Finding>,
    /// Whether the same command wrote it for the same language, so that this search can tell what is fixed.
    pub is_comparable: bool,
}

/// Each example of a stored finding, its own first.
pub fn stored_examples(finding: &Finding) -> Vec<Finding> {
    let rest =
        if finding.given.is_some() { finding.examples.clone() } else { earlier::examples(finding) };
    [finding.clone()].into_iter().chain(rest).collect()
}

impl Triage {
    /// Tries the sources of all that is `accepted`, and queues their near misses. Gives a note for each
    /// stored finding that cannot be checked, by its file and place.
    pub fn accept(
        &mut self,
        accepted: &Accepted,
        with_near_misses: bool,
        check: &mut dyn Check<'_>,
        limit: Limit,
    ) -> Result<BTreeMap<(usize, usize), String>, Stop> {
        let mut unchecked = BTreeMap::new();
        for (file, stored) in accepted.files.iter().enumerate() {
            for (place, finding) in stored.findings.iter().enumerate() {
                for example in stored_examples(finding) {
                    let is_it = |it: &Example| match &example.given {
                        Some(given) if it.failure().given != *given => false,
                        Some(_) => it.is_of_the_sort_of(&example.signature),
                        None => earlier::is_reproduced(&example, it),
                    };
                    let blind_spot =
                        self.reproduce(&example, Some((file, place)), &is_it, check, limit)?;
                    unchecked.extend(blind_spot.map(|it| ((file, place), it)));
                }
                if with_near_misses {
                    let input = |it: &String| Input::new(it.clone().into(), Origin::NearMiss(file));
                    self.questions.extend(finding.near_misses.iter().map(input));
                }
            }
        }
        // A signature outlines its source. Trying that makes it mean the same under every seed.
        for signature in &accepted.signatures {
            for source in sources_outlined_in(signature) {
                let mut finding = Finding::default();
                finding.source = source;
                self.reproduce(&finding, None, &|it| it.signature() == *signature, check, limit)?;
            }
        }
        Ok(unchecked)
    }

    /// Adds the failures of a `finding`'s source that are still its own as examples. If the source
    /// passes, says why that proves nothing, if there is a reason.
    fn reproduce(
        &mut self,
        finding: &Finding,
        stored: Option<(usize, usize)>,
        is_it: &dyn Fn(&Example) -> bool,
        check: &mut dyn Check<'_>,
        limit: Limit,
    ) -> Result<Option<String>, Stop> {
        let (before, source) = (finding.before_bytes(), finding.source_bytes());
        if finding.signature.starts_with("linear") {
            check.revisit(&source, limit)?;
        }
        let limit = if finding.signature.starts_with("hang") { limit.brief() } else { limit };
        let showing =
            if before.is_empty() { Showing::Alone } else { Showing::After(before.clone()) };
        let mut examined = if before.is_empty() { check.examine(&source, limit)? } else { None };
        if examined.as_ref().is_none_or(|it| it.has_passed() && stored.is_some()) {
            examined = check.examine_afresh(&before, &source, limit)?;
        }
        let Some(examined) = examined else {
            return Ok(Some("the lexer takes only UTF-8".to_owned()));
        };
        for failure in &examined.failures {
            let mut example = Example {
                hits: 0,
                stored,
                ..Example::new(Shown::new(&examined, failure, check), showing.clone())
            };
            if !is_it(&example) {
                continue;
            }
            if before.is_empty() {
                let mut inquiry = self.inquiry(check, failure, limit);
                // A signature names a shrunk source. If this one shrinks further, a wider bug has come.
                let (cut, is_cheap) = (&example.shown.cut, !failure.way.sort.is_no_reply());
                if stored.is_none() && is_cheap && inquiry.shrink(cut, None, None).is_some() {
                    continue;
                }
                example.triggers.push(self.generalise(&mut inquiry, &example.shown).trigger);
                inquiry.stop.map_or(Ok(()), Err)?;
                self.hangs.watch(&mut example, examined.input.clone(), check, limit)?;
            }
            leaks::name_culprit(&mut example, check, limit);
            self.examples.push(example);
        }
        if examined.has_passed() && stored.is_some() {
            return check.blind_spot(&finding.signature, &examined, limit);
        }
        // The source may also fail in a way that is not accepted.
        let is_replied = |it: &Failure| {
            let is_it = |known: &Example| known.failure().way == it.way && known.source() == source;
            !it.way.sort.is_no_reply() || !self.examples.iter().any(is_it)
        };
        if before.is_empty() && stored.is_some() && examined.failures.iter().any(is_replied) {
            self.questions.push(Input::question(source));
        }
        Ok(None)
    }

    /// Looks for more near misses of each new example: the same source with the lexer's other tokens,
    /// letters and digits in it, where its trigger would take those.
    pub fn find_near_misses(&mut self, pool: &Pool, check: &mut dyn Check<'_>, limit: Limit) {
        for index in 0..self.examples.len() {
            let example = &self.examples[index];
            if example.stored.is_some()
                || example.triggers.is_empty()
                || example.failure().way.sort == Sort::GROWTH
            {
                continue;
            }
            let mut inquiry = self.inquiry(check, example.failure(), limit);
            inquiry.restarts = RESTARTS;
            let mut sources = Vec::from_iter(neighbours(example, pool));
            sources.sort_by_key(|it| it.0);
            let passes =
                |source: &Vec<u8>| inquiry.ask(source, None).is_some_and(|it| it.has_passed());
            let passing: Vec<_> = sources.into_iter().map(|it| it.1).filter(passes).collect();
            let example = &mut self.examples[index];
            example.near_misses.extend(passing);
            example.near_misses.extend(passing_with_trigger(example, pool));
        }
    }
}

/// Sources that passed in the search, although they hold a trigger of `example` in some place and kind.
/// Each holds it in a text that no earlier one does. Another bug may hide that a text is right on its own.
fn passing_with_trigger(example: &Example, pool: &Pool) -> Vec<Vec<u8>> {
    let mut texts = BTreeSet::from_iter(example.near_misses.iter().map(|it| &it[..]));
    let mut triggers = example.triggers.clone();
    for trigger in &mut triggers {
        trigger.ends = [false; 2];
        trigger.parts.iter_mut().for_each(|it| it.kind = None);
    }
    let mut passing = Vec::from_iter(pool.kept.iter().filter(|it| it.has_passed).map(|it| &it.cut));
    passing.retain(|cut| {
        let spans = triggers.iter().filter_map(|it| it.find(cut)).flatten();
        let held = spans.map(|it| cut.source[it].trim_ascii());
        held.filter(|it| texts.insert(it)).count() > 0
    });
    passing.iter().take(MOST_SEEN).map(|it| it.source.clone()).collect()
}

/// The sources that could be near misses of `example`, each with a rank: the lowest are most worth a restart.
fn neighbours(example: &Example, pool: &Pool) -> BTreeSet<(usize, Vec<u8>)> {
    let (cut, mut sources) = (&example.shown.cut, BTreeSet::new());
    let parts = || example.triggers.iter().flat_map(|it| &it.parts);
    for piece in cut.pieces.iter().take(if cut.source.len() <= 100 { 4 } else { 0 }) {
        let with = |text: &[u8]| spliced(&cut.source, piece.span.clone(), text);
        let own = cut.text(piece);
        // Where a crash leaves the pieces to be guessed, `**` counts as twice `*`.
        sources.extend(
            [
                [own, own].concat(),
                [own, b"="].concat(),
                [own, b">"].concat(),
                own.to_ascii_uppercase(),
            ]
            .map(|it| (0, with(&it))),
        );
        // A token that is lost has no kind, so any other could be taken for it.
        let matters = piece.kind != SKIPPED && parts().any(|it| it.find(own).is_some());
        for (kind, rank, text) in pool.texts_by_variety() {
            let mut rest = text.iter();
            let would_shrink_to_it = own.iter().all(|byte| rest.any(|it| it == byte));
            if !matters || would_shrink_to_it || parts().any(|it| it.find(text).is_some()) {
                sources.insert((1 + rank + 2 * usize::from(kind != piece.kind), with(text)));
            }
        }
        for (span, _) in characters(own).take(MOST_CHARACTERS).filter(|it| !it.1.is_ascii()) {
            let others =
                ["é", "ā", "中", "𐐷", "😀"].map(|it| spliced(own, span.clone(), it.as_bytes()));
            sources.extend(others.map(|it| (0, with(&it))));
        }
        for (at, byte) in own.iter().enumerate().take(MOST_CHARACTERS) {
            let class = Class::of(char::from(*byte));
            let is_wide = |it: &Part| {
                it.find(own).is_some()
                    && it.units.get(at).is_some_and(|it| it.classes.contains(&class))
            };
            if byte.is_ascii_graphic() && parts().any(is_wide) {
                let others = (b'!'..=b'~').filter(|&it| Class::of(it.into()) == class);
                sources.extend(others.map(|it| (3, with(&spliced(own, at..at + 1, &[it])))));
            }
        }
    }
    sources.retain(|it| it.1 != cut.source);
    sources
}
