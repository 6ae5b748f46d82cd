//! The reference lexers with their planted bugs, behind lexcheck's protocol.
//!
//! `PLANTED=name,name` switches bugs on. `REPORTS=little` makes the replies those of a lexer that
//! gives only kinds, has no codes, and stops at its first error.

use std::io::{self, Write};

use lexcheck_lexers::{Language, Lexer, Severity, planted};
use serde_json::{Value, json};

/// The bugs that `build.py` planted, a line each.
const NAMES: &str = include_str!("names.txt");

fn reply(language: Language, source: &[u8], reports_little: bool) -> Value {
    let mut lexer = Lexer::new(language, source);
    let (mut tokens, mut diagnostics) = (Vec::new(), Vec::new());
    while let Some(token) = lexer.next() {
        for found in lexer.diagnostics(token).take(100) {
            if reports_little && found.severity() == Severity::Error {
                return json!({"tokens": tokens, "diagnostics": [{"message": found.message()}]});
            }
            diagnostics.push(json!({
                "code": found.code(), "severity": found.severity().name(),
                "start": found.span().start, "end": found.span().end,
            }));
        }
        if token.kind().is_trivia() || lexer.refused() {
            continue;
        }
        let mut listed = json!({"kind": lexer.kind_name(token)});
        if !reports_little {
            let (span, at) = (planted::span(token), lexer.position(token.start()));
            (listed["start"], listed["end"]) = (span.start.into(), span.end.into());
            (listed["line"], listed["column"]) = (at.line.into(), at.column.into());
            if let Some(value) = lexer.value(token) {
                listed["value"] = value.to_string().into();
            }
        }
        tokens.push(listed);
    }
    let mut reply = json!({"tokens": tokens, "diagnostics": diagnostics});
    if language.has_doc_comments() && !reports_little {
        let docs = lexer.docs().map(|doc| {
            json!({
                "kind": doc.kind().name(), "attached": doc.attached(),
                "start": doc.span().start, "end": doc.span().end,
            })
        });
        reply["docs"] = docs.collect();
    }
    reply
}

fn main() -> Result<(), Box<dyn std::error::Error>> {
    if let Some(name) = planted::CHOSEN.iter().find(|name| !NAMES.lines().any(|it| it == *name)) {
        return Err(format!("no bug called `{name}` is planted").into());
    }
    let reports_little = std::env::var("REPORTS").is_ok_and(|it| it == "little");
    for line in io::stdin().lines() {
        let request: Value = serde_json::from_str(&line?)?;
        let language = request["language"].as_str().and_then(Language::from_name);
        let source = match request["source"].as_str() {
            Some(text) => text.as_bytes().to_vec(),
            None => hex::decode(request["source_hex"].as_str().ok_or("no source")?)?,
        };
        let mut reply = reply(language.ok_or("unknown language")?, &source, reports_little);
        reply["id"] = request["id"].clone();
        io::stdout().write_all(format!("{reply}\n").as_bytes())?;
    }
    Ok(())
}
