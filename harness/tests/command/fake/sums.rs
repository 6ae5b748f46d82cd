//! A lexer for the small language of [`SUMS`], in which any number of bugs of one sort can be planted.
//!
//! Most bugs are given as `BUG=TARGET`. The target is a kind, or some text that a token must hold.

use std::io::BufRead;
use std::process::ExitCode;
use std::time::Duration;

use serde_json::{Value, json};

use super::{Quirks, append};

/// The `language.yaml` that this lexer follows when it has no bug.
pub const SUMS: &str = r##"spec: {title: Sums}
extension: sums
kinds: [{id: name}, {id: number}, {id: operator}, {id: string}]
grammar:
  rules:
    - {skip: true, pattern: '[ \t\r\n]+'}
    - {kind: name, pattern: '[A-Za-z_][A-Za-z0-9_]*'}
    - {kind: number, pattern: '[0-9]+|0x[0-9]*\.[0-9]+'}
    - {kind: operator, words: ["+", "-", "*", "**", "/", "//", "=", "(", ")"]}
    - {kind: string, pattern: '"[^"]*"'}
"##;

fn run(text: &str, test: fn(char) -> bool) -> usize {
    text.find(|it| !test(it)).unwrap_or(text.len())
}

/// The length of a number such as `0x1.8` at the start of `rest`.
fn fraction(rest: &str) -> Option<usize> {
    let digits = |it: char| it.is_ascii_digit();
    let after = rest.strip_prefix("0x")?.trim_start_matches(digits).strip_prefix('.')?;
    after.starts_with(digits).then(|| rest.len() - after.trim_start_matches(digits).len())
}

/// The kind and length of the token that starts `rest`. `None` for an error.
fn scan(quirks: &Quirks<'_>, rest: &str) -> Option<(&'static str, usize)> {
    Some(match rest.chars().next()? {
        ' ' | '\t' | '\r' | '\n' => ("blank", 1),
        '"' => ("string", rest[1..].find('"')? + 2),
        '0'..='9' => ("number", fraction(rest).unwrap_or(run(rest, |it| it.is_ascii_digit()))),
        'a'..='z' | 'A'..='Z' | '_' => {
            ("name", run(rest, |it| it.is_ascii_alphanumeric() || it == '_'))
        }
        _ if rest.starts_with("**") || rest.starts_with("//") => ("operator", 2),
        '+' | '-' | '*' | '/' | '=' | '(' | ')' => ("operator", 1),
        _ => ("blank", targets(quirks, "skips").find(|it| rest.starts_with(it))?.len()),
    })
}

/// What follows each `bug=`.
fn targets<'a>(quirks: &'a Quirks<'_>, bug: &'a str) -> impl Iterator<Item = &'a str> {
    quirks.0.iter().filter_map(move |given| given.strip_prefix(bug)?.strip_prefix('='))
}

fn number(quirks: &Quirks<'_>, name: &str) -> Option<usize> {
    quirks.value(name).map(|it| it.parse().unwrap())
}

/// Dies as Python does, on a line of its own for each `place`.
fn crash(place: &str, text: &str) -> ! {
    let line: u32 = place.bytes().map(u32::from).sum();
    eprintln!(
        "Traceback (most recent call last):\n  File \"lexer.py\", line 9, in main\n    scan()\n  \
         File \"lexer.py\", line {line}, in scan\n    read()\nValueError: cannot read '{text:.20}'"
    );
    std::process::exit(1)
}

fn is_in_operand(character: char) -> bool {
    character.is_ascii_alphanumeric() || "\")".contains(character)
}

fn lex(quirks: &Quirks<'_>, source: &str) -> Value {
    let has_mark = source.starts_with('\u{feff}') && !quirks.has("rejects-bom");
    let (mut at, mut line, mut column) = (if has_mark { 3 } else { 0 }, 1, 1);
    let (mut tokens, mut depth, mut loses_blank) = (Vec::new(), 0_usize, false);
    while at < source.len() {
        let scanned = scan(quirks, &source[at..]);
        let (kind, length) = scanned.unwrap_or(("", 0));
        let (text, end) = (&source[at..at + length], at + length);
        let hit = |bug| {
            targets(quirks, bug).find(|&it| it == kind || (kind != "string" && text.contains(it)))
        };
        if scanned.is_none() && quirks.has("crashes-on-strays") {
            crash("stray", &source[at..]);
        }
        if scanned.is_none() || hit("rejects").is_some() {
            let error = json!({"start": at, "line": line, "column": column});
            return json!({"tokens": tokens, "diagnostics": [error]});
        }
        while hit("hangs").is_some() {
            std::thread::park();
        }
        if let Some(target) = hit("crashes") {
            crash(target, text);
        }
        if kind == "number"
            && quirks.has("crashes-on-suffixes")
            && source[end..].starts_with(['L', 'U'])
        {
            crash("suffix", &source[at..=end]);
        }
        if kind == "number" && number(quirks, "most-digits").is_some_and(|it| length > it) {
            crash("digits", text);
        }
        depth = (depth + usize::from(text == "(")).saturating_sub(usize::from(text == ")"));
        if number(quirks, "deepest").is_some_and(|it| depth > it) {
            crash("depth", text);
        }
        let token = json!({
            "kind": if hit("as-string").is_some() { "string" } else { kind },
            "text": if hit("miswrites").is_some() { "?".repeat(length) } else { text.to_owned() },
            "start": at,
            "end": end - usize::from(hit("ends-early").is_some()),
            "line": line,
            "column": column + usize::from(hit("misplaces").is_some()),
        });
        let is_last_indent = end == source.len()
            && kind == "blank"
            && source[..at].strip_suffix('\n').is_some_and(|it| it.ends_with(is_in_operand));
        let is_lost = hit("loses").is_some()
            || (loses_blank && text == " ")
            || (is_last_indent && quirks.has("loses-last-indent"));
        if !is_lost && (kind != "blank" || quirks.has("gives-blanks")) {
            tokens.push(token);
        }
        for character in text.chars() {
            (line, column) = if character == '\n' { (line + 1, 1) } else { (line, column + 1) };
        }
        column += usize::from(hit("column-after").is_some());
        line += usize::from(hit("line-after").is_some());
        (at, loses_blank) = (end, hit("loses-space-after").is_some());
    }
    json!({"tokens": tokens})
}

/// The reply of a lexer that lexes nothing, in the way that `gives=` names.
fn empty_reply(way: &str, source: &str) -> Value {
    let whole = |kind| json!({"kind": kind, "text": source, "start": 0, "end": source.len()});
    let eof = json!({"kind": "eof"});
    match way {
        "nothing" => json!({"tokens": []}),
        "error" => json!({"tokens": [], "diagnostics": [{"start": 0}]}),
        "eof" => json!({"tokens": [eof]}),
        "eof-and-error" => json!({"tokens": [eof], "diagnostics": [{"start": 0}]}),
        "error-token" => json!({"tokens": [whole("ERROR")]}),
        "inline-html" => json!({"tokens": [whole("T_INLINE_HTML")]}),
        _ => panic!("no way called {way}"),
    }
}

/// With `keeps-log`, it adds a line to the file `starts` as it starts, and the length of each source to
/// the file `lengths`.
pub fn main(quirks: &Quirks<'_>) -> ExitCode {
    if quirks.has("keeps-log") {
        append("starts", "\n");
    }
    std::thread::sleep(Duration::from_millis(number(quirks, "starts-in-ms").unwrap_or(0) as u64));
    for line in std::io::stdin().lock().lines() {
        let request: Value = serde_json::from_str(&line.unwrap()).unwrap();
        let source = request["source"].as_str().unwrap();
        if quirks.has("keeps-log") {
            append("lengths", &format!("{}\n", source.len()));
        }
        let is_foreign = quirks.value("only").is_some_and(|it| request["language"] != it);
        let mut reply = match quirks.value("gives").or(is_foreign.then_some("error")) {
            Some(way) => empty_reply(way, source),
            None => lex(quirks, source),
        };
        reply["id"] = request["id"].clone();
        println!("{reply}");
    }
    ExitCode::SUCCESS
}
