//! The counts and the verdict that close a run, as plain text.

use anstyle::AnsiColor;

use super::{Page, style_of};
use crate::verdict::{Tone, Verdict};
use crate::{Results, Status, Tally};

/// The close of a run: counts for each language, skips, notes, problems, hints, aspects and the
/// verdict.
pub fn summary_text(results: &Results, colour: bool) -> String {
    let mut page = Page { text: String::new(), colour };
    let width = results.languages.iter().map(|language| language.name.chars().count()).max();
    for language in &results.languages {
        let tally = Tally::of(results.cases.iter().filter(|case| case.language() == language.name));
        page.line(&format!("{:1$}  {tally}", language.name, width.unwrap_or(0)));
    }
    let mut skips: Vec<(&str, usize)> = Vec::new();
    for case in results.cases.iter().filter(|case| case.status == Status::Skipped) {
        let cause = case.cause.as_deref().unwrap_or_default();
        match skips.iter_mut().find(|(seen, _)| *seen == cause) {
            Some((_, count)) => *count += 1,
            None => skips.push((cause, 1)),
        }
    }
    for (cause, count) in skips {
        page.line(&format!("skipped {count}: {cause}"));
    }
    for note in &results.notes {
        page.paragraph(AnsiColor::Yellow.on_default(), "note:", note);
    }
    for problem in &results.problems {
        page.paragraph(AnsiColor::Red.on_default(), "problem:", problem);
    }
    for hint in results.revision_hints() {
        page.paragraph(AnsiColor::Yellow.on_default(), "hint:", &hint);
    }
    let tally = Tally::of(&results.cases);
    page.line(&tally.aspects());
    let verdict = Verdict::of_results(results);
    page.line(&format!("verdict: {}", verdict.in_full()));
    let (status, verdict) = match verdict.tone {
        Tone::Good | Tone::Qualified => (Status::Pass, "PASSED"),
        Tone::Bad if results.complete => (Status::Fail, "FAILED"),
        Tone::Bad | Tone::Open => (Status::Fail, "INCOMPLETE"),
    };
    page.styled(style_of(status), &format!("{verdict} {}: {tally}", results.lexer.name));
    page.text
}
