//! The values of numbers, strings and names, and their limits.

use super::{language, rules, rules_and};

pub const VALUES: &str = r#"
  escapes:
    escape:
      - named: {'\n': "\n", '\\': '\'}
      - {pattern: '\\\n *', text: ''}
      - {pattern: '\\[0-9]{1,3}', radix: 10, bytes: true, else: {error: bad}}
      - {pattern: '\\u[0-9a-f]{4}', radix: 16, surrogates: pair, else: {error: open}}
      - {pattern: '\\u\{[0-9a-f]+\}', radix: 16, min: 1, surrogates: alone, else: {text: '?'}}
      - {pattern: '\\N'}
      - {pattern: '\\q', error: bad}
    letter:
      - {pattern: '^%[0-9a-f]{2}', radix: 16, only: '[A-Za-z]'}
      - {pattern: '%[0-9a-f]{2}', radix: 16, only: '[A-Za-z0-9]'}
  rules:
    - {skip: true, pattern: ' '}
    - {kind: text, pattern: 'u?"(?:[^"\\]|(?&escape)|\\q)*"', value: {prefix: 'u?"', suffix: '"', escapes: escape}}
    - {kind: quote, between: ['<', '>'], value: {}}
    - {kind: name, pattern: '(?:[a-zA-ZÉ]|(?&letter))+', value: {escapes: letter, lowercase: true}}
    - {kind: number, pattern: '-?[0-9][0-9_]*', value: {radix: 10, min: -128, max: 255, else: {error: bad}}}
    - {kind: number, pattern: '0x[0-9a-f]+', value: {radix: 16, min: -128, max: 127, else: wrap}}
    - {kind: number, pattern: '0b[01]+(?:u1)?', value: {radix: 2, suffix: u1, max: 3, else: {kind: float}}}
    - {kind: float, pattern: '[0-9_]+\.[0-9]*(?:e[-+]?[0-9]+)?', value: {radix: 10}}
    - {kind: float, pattern: '0x[0-9a-f]+\.[0-9a-f]*(?:p[-+]?[0-9]+)?', value: {radix: 16}}"#;

/// Each source is one token. Its result is `kind=value`, a bare `kind` if it has no value, or `!code`.
#[track_caller]
fn cooks(yaml: &str, examples: &[(&str, &str)]) {
    let oracle = language(yaml).unwrap().oracle.unwrap();
    for (source, expected) in examples {
        let reply = oracle.lex(source.as_bytes());
        let result = match (reply.diagnostics.first(), &reply.tokens[0]) {
            (Some(error), _) => format!("!{}", error.code.as_deref().unwrap_or_default()),
            (None, token) => {
                token.kind.to_string()
                    + &token.value.iter().map(|it| format!("={it}")).collect::<String>()
            }
        };
        assert_eq!(result, *expected, "on {source:?}");
    }
}

#[test]
fn escapes_are_replaced() {
    cooks(
        VALUES,
        &[
            ("\"\"", "text="),
            ("u\"é\\n\\\\n\\\n  b\"", "text=é\n\\nb"),
            (r#""\0651\195\169""#, "text=A1é"),
            (r#""\ud83d\ude00\u00e9""#, "text=😀é"),
            (r#""\u{0}\u{10ffff}\u{110000}\u{fffffffff}""#, "text=?\u{10ffff}??"),
            (r"<\n>", r"quote=\n"),
            ("A%42%31É", "name=ab1É"),
        ],
    );
}

#[test]
fn a_value_that_is_unknown_or_no_text_is_left_out() {
    let long = "0x".to_owned() + &"1".repeat(5000);
    cooks(
        VALUES,
        &[
            (r#""\N""#, "text"),
            (r#""\255""#, "text"),
            (r#""\u{d83d}\u{de00}""#, "text"),
            (&long, "number"),
        ],
    );
}

#[test]
fn a_forbidden_escape_is_an_error() {
    let lone = [
        (r#""\ud83d""#, "!open"),
        (r#""\ude00\ud83d""#, "!open"),
        (r#""\ud83d\u{de00}""#, "!open"),
    ];
    cooks(VALUES, &lone);
    cooks(VALUES, &[(r#""\256""#, "!bad"), (r#""\q""#, "!bad"), ("%31", "!"), ("a%20", "!")]);
    // A lexer may report either fault first.
    let reply = language(VALUES).unwrap().oracle.unwrap().lex(br#""\q\q\ud800""#);
    let others = reply.diagnostics[0].alternatives.iter().map(|it| it.code.as_deref());
    assert_eq!(Vec::from_iter(others), [Some("open")]);
}

#[test]
fn integers_have_limits() {
    let long = "9".repeat(5000);
    cooks(
        VALUES,
        &[
            ("0_255", "number=255"),
            ("256", "!bad"),
            (&long, "!bad"),
            ("-128", "number=-128"),
            ("-129", "!bad"),
        ],
    );
    cooks(VALUES, &[("0x7f", "number=127"), ("0x80", "number=-128"), ("0x1ff", "number=-1")]);
    cooks(VALUES, &[("0b11u1", "number=3"), ("0b100", "float=4.0")]);
}

#[test]
fn floats_are_rounded_once_to_the_nearest() {
    cooks(
        VALUES,
        &[
            ("1_0.50e-1", "float=1.05"),
            ("0.", "float=0.0"),
            ("1.e99999999999999999999", "float=inf"),
            ("0xa.8p-1", "float=5.25"),
            // Half way between two floats goes to the even one, and anything more goes up.
            ("0x1.00000000000008", "float=1.0"),
            ("0x1.000000000000080001", "float=1.0000000000000002"),
            ("0x1.p-1074", "float=5e-324"),
            ("0x1.p-1075", "float=0.0"),
            ("0x1.p1024", "float=inf"),
            ("0x0.p99999", "float=0.0"),
        ],
    );
    let finite = rules(&[
        "{kind: float, pattern: '[0-9e]+', value: {radix: 10, max: 1.7976931348623157e308}}",
    ]);
    cooks(&finite, &[("1e308", "float=1e308"), ("2e308", "!")]);
}

#[test]
fn an_escape_or_an_open_mode_may_rest_on_a_ruling() {
    let list =
        ["{kind: a, pattern: '[a-z]+', value: {escapes: e}}", "{kind: b, words: ['('], push: m}"];
    let keys = ["escapes: {e: [{pattern: q, rulings: r}]}", "modes: {m: {like: main, rulings: r}}"];
    let yaml = rules_and(&list, &keys) + "\nrulings: [{id: r, question: Q, choice: C}]";
    let oracle = language(&yaml).unwrap().oracle.unwrap();
    assert_eq!(["ab", "aqq", "("].map(|it| oracle.lex(it.as_bytes()).rulings.len()), [0, 1, 1]);
}
