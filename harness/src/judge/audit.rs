//! Checks a case against the reference's reply, beyond whether the reference passes it.
//!
//! `run` takes rulings and alternatives from the cases, and `diff` takes them from the reference. The
//! two must agree, or one command would excuse what the other blames. But the reference learns of
//! more of both over time, and that must never fail a suite that a user wrote before.

use lexcheck_reports::Status;

use crate::base::wording::quote;
use crate::judge::Verdict;
use crate::languages::{Case, Language};
use crate::model::Reply;

/// The rulings of the first release. Any other is held against a case only if the case's language
/// declares it, so this list never grows.
#[rustfmt::skip]
const FIRST_RULINGS: &[&str] = &[
    "annotation-range", "backslash", "base-prefix-case", "boolean-as-name",
    "comment-hides-newlines", "comment-newlines", "contextual-words", "control-in-unclosed-literal",
    "crlf-in-string", "directive-extent", "doc-target", "dollar-escape", "dot-in-number",
    "dot-punctuation", "double-bracket", "exponent-spelling", "exponent-underscore",
    "exponent-without-dot", "extra-operators", "float-range", "four-slashes", "high-hex-escape",
    "huge-integer", "identifier-not-normalised", "integer-range", "keyword-after-declarer",
    "leading-bom", "leading-zeros", "line-break-in-interpolation", "line-break-in-string",
    "lone-cr", "lone-pipe", "loose-underscores", "marks-in-identifier", "minus-sign", "module-path",
    "negative-number", "no-exponent", "non-xid-word", "number-into-word", "operator-run",
    "other-whitespace", "prefix-in-value", "prefixed-keyword", "raw-string-lines",
    "repeated-underscore", "size-limit", "stray-character", "string-not-normalised",
    "trim-before-escapes", "trim-closing-line", "trim-inline-closer", "trim-opening-line",
    "trim-short-line", "unclosed-string", "underscore-placement", "unicode-classes",
    "unicode-escape", "unit-tokens", "upper-binary-prefix",
];

/// One way in which a case misdescribes the reference.
pub struct Objection {
    pub text: String,
    /// Whether it fails the run. Otherwise it is advice.
    pub is_problem: bool,
}

/// A case must list exactly the rulings and alternatives that the reference reports, state the
/// reference's outcome first, and quote its messages correctly.
pub fn audit(language: &Language, case: &Case, verdict: &Verdict) -> Vec<Objection> {
    let Some(actual) = &verdict.actual else { return Vec::new() };
    let is_expected = verdict.status == Status::Pass && !verdict.took_also;
    let misplaced = || "has the reference's outcome under `also`, not first".to_owned();
    let causes = [
        (other_rulings(language, case, actual), !case.is_added),
        (verdict.took_also.then(misplaced), !case.is_added),
        (missing_words(case, actual).filter(|_| is_expected), !case.is_added),
        (other_alternatives(case, actual).filter(|_| is_expected), case.is_bundled),
    ];
    let objections = causes.into_iter().filter_map(|(cause, is_problem)| {
        let text = format!("{}:{}: {} {}", case.file, case.line, case.id, cause?);
        Some(Objection { text, is_problem })
    });
    objections.collect()
}

fn other_rulings(language: &Language, case: &Case, actual: &Reply) -> Option<String> {
    let binds = |id: &&str| {
        case.is_bundled
            || FIRST_RULINGS.contains(id)
            || language.info.rulings.iter().any(|ruling| ruling.id == *id)
    };
    let compare = |reply: &Reply| {
        let reported = reply.rulings.iter().map(String::as_str).filter(binds);
        other_list("rulings", case.rulings.clone(), reported.map(str::to_owned).collect())
    };
    // A case that `diff` has saved lists the rulings that `diff` went by.
    let is_as_in_diff = || {
        language.oracle.as_ref().is_some_and(|oracle| {
            let mut loosened = actual.clone();
            oracle.loosen(&case.source.bytes(), &mut loosened);
            compare(&loosened).is_none()
        })
    };
    compare(actual).filter(|_| case.is_bundled || !is_as_in_diff())
}

fn other_alternatives(case: &Case, actual: &Reply) -> Option<String> {
    // A case that gives its error no place, as a draft may, need give the alternatives none.
    let has_places = case.outcomes[0].errors().all(|error| error.start.is_some());
    let of_first_error = |reply: &Reply| {
        let alternatives = reply.errors().take(1).flat_map(|error| &error.alternatives);
        let described = alternatives.map(|it| {
            let span = it
                .start
                .zip(it.end)
                .filter(|_| has_places)
                .map(|(start, end)| format!(" at {start}..{end}"));
            format!("{}{}", it.code.as_deref().unwrap_or("any code"), span.unwrap_or_default())
        });
        described.collect()
    };
    other_list("alternatives", of_first_error(&case.outcomes[0]), of_first_error(actual))
}

/// Says how two lists differ, unless they differ only in their order.
fn other_list(what: &str, mut listed: Vec<String>, mut reported: Vec<String>) -> Option<String> {
    listed.sort();
    reported.sort();
    (listed != reported).then(|| {
        let (listed, reported) = (listed.join(", "), reported.join(", "));
        format!("lists the {what} [{listed}], and the reference reports [{reported}]")
    })
}

fn missing_words(case: &Case, actual: &Reply) -> Option<String> {
    case.outcomes[0].diagnostics.iter().zip(&actual.diagnostics).find_map(|(wanted, given)| {
        let (words, message) =
            (wanted.message.as_ref()?, given.message.as_deref().unwrap_or_default());
        let cause =
            || format!("wants {} in the reference's message, which is: {message}", quote(words));
        (!message.contains(words)).then(cause)
    })
}
