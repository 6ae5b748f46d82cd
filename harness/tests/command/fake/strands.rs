//! A lexer for two languages of a few letters each, whose habits show only on a corpus.
//!
//! It rejects any source with another character. Its offsets count from 1, and include the end.

use std::io::BufRead;
use std::process::ExitCode;

use serde_json::{Value, json};

use super::Quirks;

/// A token is a run of one letter. With `ends-early`, a run of the language's first letter is too short.
fn lex(quirks: &Quirks<'_>, letters: &[u8], source: &[u8]) -> Value {
    if !source.iter().all(|it| letters.contains(it) || it.is_ascii_whitespace()) {
        return json!({"tokens": [], "diagnostics": [{}]});
    }
    let (mut tokens, mut at) = (Vec::new(), 0);
    for run in source.chunk_by(|a, b| a == b) {
        let is_short = quirks.has("ends-early") && run.len() > 1 && run[0] == letters[0];
        let (text, end) = (str::from_utf8(run).unwrap(), at + run.len() - usize::from(is_short));
        if letters.contains(&run[0]) {
            tokens.push(json!({"kind": text[..1], "text": text, "start": at + 1, "end": end}));
        }
        at += run.len();
    }
    json!({"tokens": tokens})
}

pub fn main(quirks: &Quirks<'_>) -> ExitCode {
    for line in std::io::stdin().lock().lines() {
        let request: Value = serde_json::from_str(&line.unwrap()).unwrap();
        let letters = if request["language"] == "notes" { "DEFH" } else { "GACT" };
        let source = request["source"].as_str().unwrap();
        let mut reply = lex(quirks, letters.as_bytes(), source.as_bytes());
        reply["id"] = request["id"].clone();
        println!("{reply}");
    }
    ExitCode::SUCCESS
}
