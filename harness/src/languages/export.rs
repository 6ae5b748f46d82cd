//! Writes the suite as JSON, for people who have a test runner of their own.
//!
//! Every offset is worked out, so such a runner need not search the source for texts as ours does.

use serde_json::{Map, Value, json};

use super::line_breaks;
use super::{Case, Language, Suite};
use crate::model::{Diagnostic, LARGE_SOURCE, Locator, Reply, Token};

/// `object` without its nulls.
fn compact(object: Value) -> Map<String, Value> {
    let Value::Object(mut object) = object else { return Map::new() };
    object.retain(|_, value| !value.is_null());
    object
}

/// An outcome as the protocol would carry it, with each token's text, line and column filled in.
fn outcome(outcome: &Reply, source: &[u8], language: &Language) -> Map<String, Value> {
    let mut locator = Locator::new(source, language.counting);
    let tokens = outcome.tokens.iter().map(|token| {
        let (line, column) = token.start.map(|start| locator.locate(start)).unzip();
        let text = token.lexeme(source).map(|text| String::from_utf8_lossy(text).into_owned());
        Token { line, column, text, ..token.clone() }
    });
    let diagnostics =
        outcome.diagnostics.iter().map(|it| Diagnostic { message: None, ..it.clone() });
    let (tokens, diagnostics): (Vec<_>, Vec<_>) = (tokens.collect(), diagnostics.collect());
    compact(json!({"tokens": tokens, "diagnostics": diagnostics, "docs": outcome.docs}))
}

fn case(case: &Case, language: &Language) -> Map<String, Value> {
    let source = case.source.bytes();
    let text = str::from_utf8(&source).ok();
    let also: Vec<_> = case.outcomes[1..].iter().map(|it| outcome(it, &source, language)).collect();
    let mut object = compact(json!({
        "id": case.id, "language": language.label(), "covers": case.covers, "rulings": case.rulings,
        "source": text, "source_hex": text.is_none().then(|| hex::encode(&source)), "also": also,
    }));
    object.extend(outcome(&case.outcomes[0], &source, language));
    object
}

/// The whole export. Without `large`, the cases over 2 MiB are only named, under `omitted`.
pub fn export(suites: &[Suite], large: bool) -> Value {
    let (mut languages, mut cases, mut omitted) = (Vec::new(), Vec::new(), Vec::new());
    for Suite { language, cases: all, .. } in suites {
        let mut object = compact(json!(language.info));
        object.extend(compact(json!({
            "extends": language.base().map(Language::label),
            "extension": language.extension,
            "columns": language.counting.width.name(),
            "line_breaks": match &Vec::from_iter(line_breaks::all(&language.counting).map(|it| it.0))[..] {
                [_, _] => json!("lf"),
                [_, _, "\r"] => json!("any"),
                all => json!(all),
            },
            "eof": if language.demands_eof { "required" } else { "optional" },
        })));
        let value_types =
            language.kinds().map(|it| (it.into(), json!(language.value_type(it).name())));
        object.insert("values".to_owned(), Value::Object(value_types.collect()));
        languages.push(object);
        for one in all {
            if large || one.source.len() <= LARGE_SOURCE {
                cases.push(case(one, language));
            } else {
                omitted.push(&one.id);
            }
        }
    }
    json!({"format": 1, "languages": languages, "cases": cases, "omitted": omitted})
}
