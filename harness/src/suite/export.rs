//! The suite as JSON with every offset resolved, for people with a runner of their own.

use serde_json::{Map, Value, json};

use super::{Case, Language, Suite};
use crate::outcome::{Name, Outcome};
use crate::setup::LARGE;
use crate::text::Locator;

/// `object` without its nulls.
fn compact(object: Value) -> Map<String, Value> {
    let Value::Object(mut object) = object else { return Map::new() };
    object.retain(|_, value| !value.is_null());
    object
}

fn outcome(outcome: &Outcome, source: &[u8], language: &Language) -> Map<String, Value> {
    let mut locator = Locator::new(source, language.grid);
    let tokens = outcome.tokens.iter().map(|token| {
        let (line, column) = token.start.map(|start| locator.locate(start)).unzip();
        compact(json!({
            "kind": token.kind.first(), "start": token.start, "end": token.end,
            "line": line, "column": column,
            "text": token.lexeme(source).map(String::from_utf8_lossy), "value": token.value,
        }))
    });
    let diagnostics = outcome.diagnostics.iter().map(|it| {
        let severity = if it.warning { "warning" } else { "error" };
        let code = it.code.as_ref().map(Name::first);
        compact(json!({"code": code, "severity": severity, "start": it.start, "end": it.end}))
    });
    let docs = outcome.docs.as_ref().map(|docs| {
        let docs = docs.iter().map(|it| {
            compact(
                json!({"kind": it.kind, "start": it.start, "end": it.end, "attached": it.attached}),
            )
        });
        docs.collect::<Vec<_>>()
    });
    let (tokens, diagnostics): (Vec<_>, Vec<_>) = (tokens.collect(), diagnostics.collect());
    compact(json!({"tokens": tokens, "diagnostics": diagnostics, "docs": docs}))
}

fn case(case: &Case, language: &Language) -> Map<String, Value> {
    let source = case.source.bytes();
    let text = str::from_utf8(&source).ok();
    let also: Vec<_> = case.outcomes[1..].iter().map(|it| outcome(it, &source, language)).collect();
    let mut object = compact(json!({
        "id": case.id, "language": language.name(), "covers": case.covers, "rulings": case.rulings,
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
            "extension": language.extension,
            "columns": language.grid.columns.name(),
            "line_breaks": if language.grid.lone_cr_breaks { "any" } else { "lf" },
            "eof": if language.demands_eof { "required" } else { "optional" },
        })));
        let value_types =
            language.kinds().map(|it| (it.into(), json!(language.value_type(it).name())));
        object.insert("values".to_owned(), Value::Object(value_types.collect()));
        languages.push(object);
        for one in all {
            if large || one.source.len() <= LARGE {
                cases.push(case(one, language));
            } else {
                omitted.push(&one.id);
            }
        }
    }
    json!({"format": 1, "languages": languages, "cases": cases, "omitted": omitted})
}
