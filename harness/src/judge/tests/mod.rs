//! Tests of the judge that need no process: worked examples, and a seeded property test.

mod aspects;
mod cases;
mod distortions;
mod errors;
mod habits;
mod leeway;
mod normalising;
mod oracles;
mod records;

use std::sync::LazyLock;

use lexcheck_reports::{self as reports, Status};

use super::{Authority, Class, Difference, Expectation, Judge, Verdict};
use crate::base::yaml::Document;
use crate::drivers::profile::{Habits, Profile};
use crate::languages::{Case, Suite};
use crate::model::wire::parse_reply;
use crate::model::{Answer, Reply};

/// A small language for the examples.
static TOY: LazyLock<Suite> = LazyLock::new(|| {
    let declaration = "spec: {title: T}
kinds: [{id: name}, {id: integer}, {id: sign}, {id: dedent}, {id: eof}]
codes: [{id: stray}, {id: number}, {id: escape}, {id: odd, severity: warning}]
rulings: [{id: open, question: Q, choice: C}]";
    Suite::declared(&Document::parse("toy", declaration.as_bytes()).unwrap(), "toy").unwrap()
});

/// The habits of a profile, given as the inside of a flow map.
fn habits(keys: &str) -> Habits {
    let document = Document::parse("profile", format!("{{{keys}}}").as_bytes()).unwrap();
    Profile::parse(&document, "profile".as_ref()).unwrap().habits
}

/// A case of the toy language, given as the inside of a flow map.
fn case(keys: &str) -> Case {
    let document = Document::parse("cases", format!("cases: [{{name: n, {keys}}}]").as_bytes());
    let mut suite = TOY.clone();
    suite.add(&document.unwrap(), "toy", false).unwrap();
    suite.cases.remove(0)
}

/// A reply in shorthand, with `;` between its items: `name 0..1 1:1 value=a; error 2..3 code=stray`.
/// An item starts with a kind, `error`, `warning` or `doc`, and either end of a pair may be left out.
fn answer(shorthand: &str) -> Answer {
    let mut reply = serde_json::json!({"diagnostics": []});
    for item in shorthand.split(';').filter(|item| !item.trim().is_empty()) {
        let mut words = item.split_whitespace();
        let (list, mut object) = match words.next().unwrap() {
            severity @ ("error" | "warning") => {
                ("diagnostics", serde_json::json!({"severity": severity}))
            }
            "doc" => ("docs", serde_json::json!({})),
            kind => ("tokens", serde_json::json!({"kind": kind})),
        };
        for word in words {
            let fields = match (word.split_once('='), word.split_once(".."), word.split_once(':')) {
                (Some(field), _, _) => vec![field],
                (_, Some((start, end)), _) => vec![("start", start), ("end", end)],
                (_, _, Some((line, column))) => vec![("line", line), ("column", column)],
                _ => panic!("{word}"),
            };
            for (key, value) in fields.into_iter().filter(|(_, value)| !value.is_empty()) {
                object[key] = serde_json::from_str(value).unwrap_or_else(|_| value.into());
            }
        }
        if reply[list].is_null() {
            reply[list] = serde_json::json!([]);
        }
        reply[list].as_array_mut().unwrap().push(object);
    }
    Ok(parse_reply(reply.to_string().as_bytes(), None).unwrap()).into()
}

/// The reply that [`answer`] reads from `shorthand`.
fn written(shorthand: &str) -> Reply {
    answer(shorthand).reply.unwrap()
}

/// The classes of a verdict's differences.
fn classes(verdict: &Verdict) -> Vec<Class> {
    assert_eq!(verdict.status == Status::Pass, verdict.differences.is_empty());
    verdict.differences.iter().map(Difference::class).collect()
}

/// Judges one answer to a case, and gives the record too.
fn judged(judge: Judge<'_>, case: &Case, answer: Answer) -> (Verdict, reports::Case) {
    let source = case.source.bytes();
    let expectation = Expectation::of(case, &source);
    let verdict = judge.verdict(expectation, answer);
    let record = judge.record(expectation, &verdict);
    (verdict, record)
}

/// Judges a lexer's answer by what an oracle that is another lexer said.
fn judged_by_oracle(
    judge: Judge<'_>,
    source: &[u8],
    oracle: &Habits,
    expected: &Reply,
    answer: Answer,
) -> Verdict {
    let outcomes = std::slice::from_ref(expected);
    judge.verdict(
        Expectation {
            source,
            outcomes,
            rests_on_ruling: false,
            authority: Authority::Lexer(oracle),
        },
        answer,
    )
}

/// Asserts the classes of the differences that each reply gives.
#[track_caller]
fn check(profile: &str, strict: bool, keys: &str, replies: &[(&str, &[Class])]) {
    let judge = Judge { language: &TOY.language, habits: &habits(profile), strict };
    for (reply, expected) in replies {
        assert_eq!(classes(&judged(judge, &case(keys), answer(reply)).0), *expected, "{reply}");
    }
}

const SUM: &str = r#"source: "a\n+ 12 ", tokens: [[name, a], [sign, +], [integer, 12, 12]]"#;
const STRAY: &str = r#"source: "a\nb  @@ c\nd", tokens: [[name, a], [name, b], [name, c], [name, d]], diagnostics: [{code: stray, text: "@@"}]"#;
