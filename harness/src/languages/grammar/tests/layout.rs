//! Line breaks, inserted tokens, indentation and splices.

use super::{check, language, rules, rules_and};

/// The indent is `a`, the dedent `b`, and the end of a line `word`.
pub const INDENTED: &str = r#"
  modes: {brackets: {like: main}}
  indentation: {indent: a, dedent: b, tab: [8, 1], unmatched: bad, mixed: open}
  rules:
    - {in: brackets, skip: true, words: ["\n"]}
    - {insert: word, words: ["\n"], not_after: [start, word]}
    - {skip: true, pattern: '[ \t\f]+|\n|\\\n'}
    - {skip: true, words: ['#']}
    - {kind: name, pattern: '[a-z]+'}
    - {kind: quote, words: ['('], push: brackets}
    - {kind: quote, words: [')'], pop: true}"#;

#[test]
fn indentation_gives_indents_and_dedents() {
    check(
        INDENTED,
        &[
            ("", ""),
            ("\n \n", ""),
            ("x\n y\n  z\nx", "name:x word: a: name:y word: a: name:z word: b: b: name:x word:"),
            ("x\n y\n\n#\n   #\n z\n", "name:x word: a: name:y word: name:z word: b:"),
            ("x(\n  y\n) \\\n z\nx", "name:x quote:( name:y quote:) name:z word: name:x word:"),
            ("x\n\ty\n \x0c\tz", "name:x word: a: name:y word: name:z word: b:"),
            ("(\n", "quote:( !:"),
        ],
    );
}

#[test]
fn bad_indentation_is_an_error_in_its_line() {
    let oracle = language(INDENTED).unwrap().oracle.unwrap();
    for (source, code, span) in [
        ("  x\n y z\n", "bad", 5..8),
        ("x\n\ty\n        z", "open", 13..14),
        ("x\n  y\n\tz", "open", 7..8),
    ] {
        let error = oracle.lex(source.as_bytes()).diagnostics.remove(0);
        assert_eq!(
            (error.code.unwrap(), error.start.unwrap()..error.end.unwrap()),
            (code.into(), span)
        );
    }
}

#[test]
fn a_token_is_inserted_after_certain_tokens_and_at_the_end() {
    let yaml = rules(&[
        r"{insert: b, pattern: '\n|<\n>', after: name}",
        r"{skip: true, pattern: '\s|<\n?>'}",
        "{kind: name, pattern: '[a-z]'}",
        "{kind: b, words: [';']}",
        "{kind: a, words: ['+']}",
    ]);
    check(
        &yaml,
        &[
            ("x\n\ny+\nz<>;\n", "name:x b: name:y a:+ name:z b:;"),
            ("x<\n>y ", "name:x b: name:y b:"),
        ],
    );
}

#[test]
fn a_splice_may_stand_inside_a_token() {
    let list = [
        "{kind: word, words: [if]}",
        "{kind: name, pattern: '[a-z]+'}",
        r"{skip: true, pattern: '\s|//.*'}",
    ];
    let yaml = rules_and(&list, &[r#"splices: ["\\\n"]"#]);
    check(
        &yaml,
        &[("\\\ni\\\n\\\nf\\\n x // \\\ny", "word:i\\\n\\\nf name:x"), ("\\\\\n\n", "!:\\")],
    );
    let reply = language(&yaml).unwrap().oracle.unwrap().lex(b"\\\nx\\\ny");
    assert_eq!((reply.tokens[0].value.as_deref(), reply.tokens[0].line), (Some("xy"), Some(2)));
}

#[test]
fn a_language_may_list_its_line_breaks() {
    let with = |breaks: &str| {
        language(&format!(
            "{}\nline_breaks: {breaks}",
            rules(&["{kind: a, words: [x]}", r"{skip: true, pattern: '\s'}"])
        ))
    };
    for (breaks, lines) in [
        (r#"["\n", "\r\n"]"#, [1, 2, 2, 2]),
        (r#"["\r", "\n\r"]"#, [1, 2, 3, 3]),
        (r#"["\r", "\u2028", "\u2029"]"#, [1, 3, 4, 5]),
    ] {
        let reply = with(breaks).unwrap().oracle.unwrap().lex("x\n\rx\rx\u{2028}x".as_bytes());
        assert_eq!(Vec::from_iter(reply.tokens.iter().take(4).filter_map(|it| it.line)), lines);
    }
    assert!(with(r"['\r']").unwrap_err().to_string().contains("in double quotes"));
    assert!(with(r#"["\u2028"]"#).unwrap_err().to_string().contains("both or neither"));
}
