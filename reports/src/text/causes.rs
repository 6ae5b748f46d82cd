//! The causes of a run's failures, as plain text.

use anstyle::{AnsiColor, Style};

use super::failure::source;
use super::{Page, failure_text, style_of};
use crate::causes::{Explained, headline};
use crate::words::{counted, shorten};
use crate::{Case, Results, Status};

/// How many cases are explained in full, unless the caller asks for another number.
const EXPLAINED: usize = 20;
/// The most causes in the opening list.
const LISTED: usize = 50;
/// The most ids that are named under one cause.
const NAMED: usize = 3;

/// Explains what did not pass in a run: a list of the causes, then each with its smallest case.
///
/// `most` is how many cases to explain in full. Once each cause has one, the rest go to the causes'
/// other cases, and then to differences on rulings. Without it, no cause has more than one.
pub fn causes_text(results: &Results, most: Option<usize>, colour: bool) -> String {
    let mut page = Page { text: String::new(), colour };
    let causes = results.current_causes();
    let causes = Explained::all(&causes, results);
    list_causes(&mut page, &causes, results);

    let in_full = |page: &mut Page, case: &Case| {
        page.text += &failure_text(case, results.language(case.language()), colour);
    };
    let mut left = most.unwrap_or(EXPLAINED);
    let mut spare = most.map_or(0, |most| most.saturating_sub(causes.len()));
    for (number, cause) in (1..).zip(causes.iter().take(left)) {
        let heading = format!("Cause {number} ({}): {}", cause.count(), cause.cause.summary);
        page.styled(Style::new().bold().underline(), &shorten(&heading, 400));
        let (shown, folded) = cause.others.split_at(spare.min(cause.others.len()));
        (spare, left) = (spare - shown.len(), left - 1 - shown.len());
        let cites = |id: &String| cause.example.covers.contains(id) && !cause.is_behind_names();
        if let Some(rule) = cause.requirement.filter(|rule| !cites(&rule.id)) {
            page.line(&format!("  breaks (§{}, {}): {}", rule.section, rule.id, rule.text));
        }
        if cause.is_behind_names() {
            page.line(&format!("  smallest case: {}", cause.example.id));
            page.line(&format!("  cause: {}", cause.message().unwrap_or_default()));
            source(&mut page, cause.example);
        } else {
            in_full(&mut page, cause.example);
        }
        for case in shown {
            in_full(&mut page, case);
        }
        if !folded.is_empty() {
            let mut ids: Vec<_> = folded.iter().take(NAMED).map(|it| it.id.clone()).collect();
            ids.extend(
                (folded.len() > NAMED).then(|| format!("and {} more", folded.len() - NAMED)),
            );
            page.styled(Style::new().dimmed(), &format!("  same cause: {}", ids.join(", ")));
        }
        page.line("");
    }
    let is_open = |case: &&Case| case.status == Status::Differs && !results.strict;
    let open: Vec<_> = results.cases.iter().filter(is_open).collect();
    // Beside real failures, differences on rulings would only be noise, and often have the same causes.
    let shown = if causes.is_empty() { left } else { spare }.min(open.len());
    for case in &open[..shown] {
        in_full(&mut page, case);
        page.line("");
    }
    let listed: usize = causes.iter().map(|cause| 1 + cause.others.len()).sum();
    let explained = most.unwrap_or(EXPLAINED) - left + shown;
    if let rest @ 1.. = listed + open.len() - explained {
        let rest = counted(rest, "more case");
        page.line(&format!(
            "{rest} did not pass; `--show N` prints more, and `--html FILE` has them all"
        ));
        page.line("");
    }
    page.text
}

fn list_causes(page: &mut Page, causes: &[Explained], results: &Results) {
    if causes.is_empty() {
        return;
    }
    page.styled(style_of(Status::Fail), &headline(causes.len(), results));
    for (number, cause) in (1..).zip(causes.iter().take(LISTED)) {
        let summary = shorten(&cause.cause.summary, 400);
        page.line(&format!("  {number}. {summary} ({})", cause.count()));
        if let Some(cure) = &cause.cause.cure {
            // A map is long, and the run's problem has it already, a name a line.
            let cure = if cause.is_cured_by_map() { "the map suggested below" } else { cure };
            page.styled(
                AnsiColor::Green.on_default(),
                &format!("     cure, in the profile: {cure}"),
            );
        }
    }
    if causes.len() > LISTED {
        page.line(&format!("  and {} more", causes.len() - LISTED));
    }
    page.line("");
}
