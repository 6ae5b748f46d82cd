//! A lexer for a language that lexcheck knows nothing of, with a planted bug for each check of `fuzz`.
//!
//! Without a bug it is lawful but odd: it counts UTF-16 units, its columns start at 0 and have tab stops,
//! it makes tokens up for indentation, and it stops at the first error.

use std::io::{BufRead, Read};
use std::process::ExitCode;
use std::time::Duration;

use serde_json::{Value, json};

use super::Quirks;

/// The kind and length of the token that starts `rest`. `None` for an error.
fn scan(quirks: &Quirks<'_>, rest: &str) -> Option<(&'static str, usize)> {
    let run = |test: fn(char) -> bool| rest.find(|it| !test(it)).unwrap_or(rest.len());
    Some(match rest.chars().next()? {
        ' ' | '\t' | '\r' | '\n' => ("blank", 1),
        '\\' if rest.starts_with("\\\n") => ("blank", 2),
        '\\' if rest.starts_with("\\\r\n") && !quirks.has("joins-only-lf") => ("blank", 3),
        '#' => ("blank", run(|it| it != '\n')),
        '"' => ("STRING", rest[1..].find('"')? + 2),
        '0'..='9' => ("NUMBER", run(|it| it.is_ascii_digit())),
        'a'..='z' | 'A'..='Z' => ("NAME", run(|it| it.is_ascii_alphanumeric())),
        '=' if rest.starts_with("==") => ("MARK", 2),
        '(' | ')' | '+' | '*' | '=' | ';' => ("MARK", 1),
        _ => return None,
    })
}

fn lex(quirks: &Quirks<'_>, source: &str, pending: &mut Vec<Value>) -> Value {
    if quirks.has("dies-on-open-string") && source.ends_with("(\"") {
        std::process::exit(3);
    }
    if quirks.has("cubic-spaces") && source.starts_with("    ") {
        std::thread::sleep(Duration::from_nanos(2 * (source.len() as u64).min(870).pow(3)));
    }
    if quirks.has("slower-when-long") && source.starts_with("    ") && source.len() > 800 {
        std::thread::sleep(Duration::from_micros(130 * source.len().min(2500) as u64));
    }
    let (mut tokens, mut at, mut offset, mut line, mut column) =
        (std::mem::take(pending), 0, 0, 1, 0);
    while at < source.len() {
        let Some((kind, length)) = scan(quirks, &source[at..]) else {
            if quirks.has("leaks") && source[at..].starts_with('!') {
                pending.push(json!({"kind": "MARK"}));
            }
            let error = json!({"start": offset, "line": line, "column": column});
            return json!({"tokens": tokens, "diagnostics": [error]});
        };
        let text = &source[at..at + length];
        let mut token =
            json!({"kind": kind, "text": text, "start": offset, "line": line, "column": column});
        for character in text.chars() {
            offset += character.len_utf16();
            (line, column) = match character {
                '\n' if !(quirks.has("strings-have-no-lines") && kind == "STRING") => (line + 1, 0),
                '\t' => (line, column / 8 * 8 + 8),
                _ => (line, column + character.len_utf16()),
            };
        }
        at += length;
        token["end"] = json!(offset - usize::from(quirks.has("short-span") && text == "=="));
        (token["end_line"], token["end_column"]) = (json!(line), json!(column));
        let inside = text.trim_matches('"');
        token["value"] = match quirks.has("latin-1")
            || (quirks.has("bad-three-bytes") && inside.contains(|it: char| it.len_utf8() == 3))
        {
            true => inside.bytes().map(char::from).collect::<String>().into(),
            false => inside.into(),
        };
        let is_lost = quirks.has("loses-last-number") && kind == "NUMBER" && at == source.len();
        if text == "\n" && source[at..].starts_with(' ') {
            tokens.push(json!({"kind": "INDENT", "text": "", "start": offset, "end": offset, "line": line, "column": 99}));
        } else if kind != "blank" && !is_lost {
            tokens.push(token);
        }
    }
    json!({"tokens": tokens})
}

/// `KIND 1,0-1,2 "ab"`, and `error 1,3`.
fn dump(reply: &Value) {
    for it in reply["tokens"].as_array().unwrap().iter().filter(|it| it["kind"] != "INDENT") {
        let (kind, text) = (it["kind"].as_str().unwrap(), &it["text"]);
        println!(
            "{kind} {},{}-{},{} {text}",
            it["line"], it["column"], it["end_line"], it["end_column"]
        );
    }
    for error in reply["diagnostics"].as_array().into_iter().flatten() {
        println!("error {},{}", error["line"], error["column"]);
    }
}

pub fn main(quirks: &Quirks<'_>) -> ExitCode {
    let (mut input, mut pending) = (std::io::stdin().lock(), Vec::new());
    if quirks.has("whole") || quirks.has("dump") {
        let mut source = String::new();
        input.read_to_string(&mut source).unwrap();
        let reply = lex(quirks, &source, &mut pending);
        if quirks.has("dump") {
            dump(&reply)
        } else {
            println!("{reply}")
        }
        return ExitCode::SUCCESS;
    }
    for line in input.lines() {
        let request: Value = serde_json::from_str(&line.unwrap()).unwrap();
        let mut reply = lex(quirks, request["source"].as_str().unwrap(), &mut pending);
        reply["id"] = request["id"].clone();
        println!("{reply}");
    }
    ExitCode::SUCCESS
}
