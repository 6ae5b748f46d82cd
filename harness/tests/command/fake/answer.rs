//! The fake lexer's replies: the reference's, with planted bugs and foreign conventions.

use lexcheck_lexers::{Language, Lexer};
use serde_json::{Value, json};

use super::Quirks;

/// Quirks that accept a faulty text, by reading a valid one of the same length in its place.
const LENIENCIES: [(&str, &str, &str); 8] = [
    ("nul-escape", r"\0", r"\n"),
    ("bell-escape", r"\a", r"\n"),
    ("arabic-digit", "x٣", "xé"),
    ("short-hex", r#"\x4""#, r#"\n4""#),
    ("form-feed", "\u{c}", " "),
    ("bare-exponent", "1.5e ", "1.50 "),
    ("bare-exponent", "1.5e- ", "1.500 "),
    ("bare-exponent", "2.5e+", "2.500"),
];

/// The source as a lexer with a planted bug in effect reads it. Offsets stay the same.
fn misread(quirks: &Quirks<'_>, language: Language, source: &[u8]) -> Vec<u8> {
    let mut source = source.to_vec();
    if quirks.has("c-string") {
        source.truncate(memchr::memchr(0, &source).unwrap_or(source.len()));
    }
    for at in (0..source.len()).filter(|_| quirks.has("double-underscore")) {
        if let [b'0'..=b'9', b'_', b'_', b'0'..=b'9', ..] = source[at..] {
            source[at + 2] = b'0';
        }
    }
    for (quirk, faulty, mended) in LENIENCIES {
        while quirks.has(quirk)
            && let Some(at) = memchr::memmem::find(&source, faulty.as_bytes())
        {
            source[at..at + faulty.len()].copy_from_slice(mended.as_bytes());
        }
    }
    while quirks.has("flat-comments") {
        let inner_opener = Lexer::new(language, &source).find_map(|piece| {
            let inside = source[piece.span()].strip_prefix(b"/*")?;
            let opener = memchr::memmem::find(inside, b"/*")?;
            let is_first = memchr::memmem::find(inside, b"*/").is_none_or(|closer| opener < closer);
            is_first.then_some(piece.start() + 2 + opener)
        });
        let Some(at) = inner_opener else { break };
        source[at] = b'x';
    }
    source
}

pub fn to(quirks: &Quirks<'_>, language: &str, original: &[u8]) -> Value {
    let language = Language::from_name(language).unwrap();
    let source = misread(quirks, language, original);
    let before = |offset: usize| String::from_utf8_lossy(&source[..offset]);
    let count = |text: &str| match () {
        () if quirks.has("utf16") => text.encode_utf16().count(),
        () if quirks.has("chars") => text.chars().count(),
        () => text.len(),
    };
    let offset = |offset: usize| match () {
        () if str::from_utf8(&source).is_err() => offset,
        () if quirks.has("normalises") => {
            count(&before(offset).replace("\r\n", "\n"))
                - usize::from(offset > 0 && source.starts_with("\u{feff}".as_bytes()))
        }
        () => count(&before(offset)),
    };
    let mut lexer = Lexer::new(language, &source);
    let (mut tokens, mut diagnostics) = (Vec::new(), Vec::new());
    while let Some(piece) = lexer.next() {
        for found in lexer.diagnostics(piece) {
            let (start, end) = (offset(found.span().start), offset(found.span().end));
            diagnostics.push(json!({"code": found.code(), "severity": found.severity().name(), "start": start, "end": end}));
        }
        if quirks.has("throws") && diagnostics.iter().any(|it| it["severity"] == "error") {
            break;
        }
        let kind = lexer.kind_name(piece);
        if lexer.refused()
            || (piece.kind().is_trivia() && !(kind == "comment" && quirks.has("foreign")))
        {
            continue;
        }
        let at = lexer.position(piece.start());
        let mut column = at.column;
        if quirks.has("astral-twice") {
            column += before(piece.start())
                .rsplit('\n')
                .next()
                .unwrap()
                .chars()
                .filter(|it| it.len_utf16() == 2)
                .count();
        }
        if quirks.has("byte-columns") {
            let before = before(piece.start());
            let line = before.trim_start_matches('\u{feff}').rsplit('\n').next().unwrap();
            column += line.len() - line.chars().count();
        }
        let (start, end) = (offset(piece.start()), offset(piece.end()));
        let mut token =
            json!({"kind": kind, "start": start, "end": end, "line": at.line, "column": column});
        if let Some(value) = lexer.value(piece) {
            token["value"] = json!(value.to_string());
        }
        if let [b'"', b'"', b'"', inside @ .., b'"', b'"', b'"'] = &source[piece.span()]
            && quirks.has("untrimmed")
            && !inside.contains(&b'\\')
        {
            token["value"] = json!(String::from_utf8_lossy(inside));
        }
        tokens.push(token);
    }
    if quirks.has("loses-last-token") {
        tokens.retain(|token| token["kind"] == "eof" || token["end"] != source.len());
    }
    super::semicolons::reshape(quirks, &source, &mut tokens);
    tokens.retain(|token| !(quirks.has("no-newlines") && token["kind"] == "newline"));
    tokens.iter_mut().for_each(|token| bend_token(quirks, token));
    diagnostics.iter_mut().for_each(|diagnostic| bend_diagnostic(quirks, diagnostic));
    tokens.retain(|token| !(quirks.has("no-eof") && token["kind"] == "eof"));
    diagnostics.retain(|_| !quirks.has("accepts-all"));
    super::conventions::apply(quirks, &source, &mut tokens, &mut diagnostics);
    let mut reply = json!({"tokens": tokens, "diagnostics": diagnostics});
    if quirks.has("docs-adrift") {
        reply["docs"] = lexer.docs().map(|_| json!({"attached": false})).collect();
    }
    reply
}

fn add(number: &mut Value, amount: i64) {
    *number = json!(number.as_i64().unwrap() + amount);
}

fn recook(token: &mut Value, change: impl Fn(&str) -> String) {
    token["value"] = json!(change(token["value"].as_str().unwrap()));
}

fn bend_token(quirks: &Quirks<'_>, token: &mut Value) {
    let kind = token["kind"].as_str().unwrap().to_owned();
    for quirk in quirks.0 {
        match (quirk.as_str(), kind.as_str()) {
            ("wrong-kind", "float") => token["kind"] = json!("integer"),
            ("wrong-span", "integer") => add(&mut token["end"], -1),
            ("float-offsets", _) => token["start"] = json!(token["start"].as_f64()),
            ("negative-column", "integer") => token["column"] = json!(-3),
            ("wrong-line", "integer") => add(&mut token["line"], 1),
            ("uncooked", "string") => {
                token["value"] = json!(token["value"].as_str().unwrap().replace('\n', "\\n"))
            }
            ("tab-as-t", "string") => recook(token, |value| value.replace('\t', "t")),
            ("astral-lost", "string") => {
                recook(token, |value| value.replace(|it: char| it.len_utf16() == 2, "?"))
            }
            ("every-string", "string") => recook(token, |value| format!("<{value}>")),
            ("long-names-cut", "identifier") => {
                recook(token, |value| value.chars().take(255).collect())
            }
            ("extra-keyword", "identifier") if token["value"] == "value" => {
                token["kind"] = json!("keyword")
            }
            ("wrong-value", "integer") => token["value"] = json!(41),
            ("split-character", "identifier") if token["value"] == "é" => {
                add(&mut token["end"], -1)
            }
            ("try-keyword", "identifier") if token["value"] == "try" => {
                token["kind"] = json!("keyword")
            }
            ("wrong-past-line-3", "integer") if token["line"].as_u64() > Some(3) => {
                token["kind"] = json!("float")
            }
            ("late-start", "string") => {
                add(&mut token["start"], 1);
                add(&mut token["column"], 1);
            }
            ("spans-in-kinds", _) => {
                token["kind"] = json!(format!("{kind}({}..{})", token["start"], token["end"]))
            }
            ("semicolons", "newline") => {
                (token["kind"], token["end"]) = (json!("punctuation"), token["start"].clone())
            }
            ("kinds-only", _) => *token = json!({"kind": token["kind"]}),
            ("starts-only", _) => *token = json!({"kind": token["kind"], "start": token["start"]}),
            ("foreign", _) => {
                add(&mut token["column"], -1);
                token["kind"] = json!(match kind.as_str() {
                    "integer" | "float" => "NUM".to_owned(),
                    "operator" => format!(
                        "OP_{}",
                        token["end"].as_i64().unwrap() - token["start"].as_i64().unwrap()
                    ),
                    other => other.to_uppercase(),
                });
            }
            _ => {}
        }
    }
}

fn bend_diagnostic(quirks: &Quirks<'_>, diagnostic: &mut Value) {
    let code = diagnostic["code"].as_str().unwrap().to_owned();
    for quirk in quirks.0 {
        match quirk.as_str() {
            "wrong-code" if code == "invalid-escape" => {
                diagnostic["code"] = json!("invalid-number")
            }
            "old-code" if code == "E-SRC-0304" => diagnostic["code"] = json!("E02-206"),
            "empty-errors" => diagnostic["end"] = diagnostic["start"].clone(),
            "errors-at-zero" => (diagnostic["start"], diagnostic["end"]) = (json!(0), json!(0)),
            "throws" => diagnostic["end"] = Value::Null,
            "kinds-only" => *diagnostic = json!({"severity": diagnostic["severity"]}),
            "foreign" => diagnostic["code"] = json!(code.to_uppercase()),
            _ => {}
        }
    }
}
