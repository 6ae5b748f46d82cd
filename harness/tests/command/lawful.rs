//! Nobody fails for a lawful choice, and a lexer that does what its spec forbids still fails.
//!
//! Each test gives the fake lexer its own answers to the sources of a few bundled cases. On every
//! other source it answers as the reference does, so the verdict turns on those answers alone.

use serde_json::{Value, json};

use crate::support::Scratch;

crate::tests! {
    concerto_allows_other_readings, concerto_still_binds,
    cursive_allows_other_readings, cursive_still_binds,
    prototypical_allows_other_readings, prototypical_still_binds,
    sls_allows_other_readings, sls_still_binds,
    vibefun_allows_other_readings, vibefun_still_binds,
    a_string_that_a_crlf_cuts_may_be_reported_at_the_lf,
    an_optional_newline_may_lie_on_the_lf_of_a_crlf,
    diff_lets_an_inserted_semicolon_move_but_not_go_missing,
    a_warning_that_is_only_permitted_may_be_left_out_under_strict,
    replies_carry_the_alternatives_and_the_suggested_fix,
    a_stored_declaration_need_not_know_later_rulings_or_alternatives,
    an_added_case_is_told_of_the_alternatives_that_it_lacks,
}

/// A case's id without its language, the case's source, and the lexer's reply to it.
type Answer = (&'static str, &'static [u8], Value);

/// A reply of tokens, each a kind, a text and perhaps a value.
fn tokens(tokens: &[&[&str]]) -> Value {
    let tokens = tokens.iter().map(|it| json!({"kind": it[0], "text": it[1], "value": it.get(2)}));
    json!({"tokens": tokens.chain([json!({"kind": "eof"})]).collect::<Vec<_>>()})
}

fn error(code: &str, start: usize) -> Value {
    json!({"diagnostics": [{"code": code, "start": start}]})
}

/// `reply` with one more field.
fn with(mut reply: Value, key: &str, value: Value) -> Value {
    reply[key] = value;
    reply
}

/// A folder with the answers for the fake lexer, and their sources as a corpus for `diff`.
fn scratch_with(answers: &[Answer]) -> Scratch {
    let scratch = Scratch::new();
    let replies = answers.iter().map(|(_, source, reply)| (hex::encode(source), reply.clone()));
    scratch.write("answers.json", Value::Object(replies.collect()).to_string());
    for (index, (_, source, _)) in answers.iter().enumerate() {
        scratch.write(&format!("corpus/{index}"), source);
    }
    scratch
}

/// Checks that `run` and `diff` both put up with the answers.
fn are_lawful(language: &str, answers: &[Answer]) {
    let scratch = scratch_with(answers);
    scratch.against(&format!("run {language} --bytes"), "answers=answers.json").exits(0);
    let asked = scratch.read("answered");
    for (id, source, _) in answers {
        assert!(asked.lines().any(|it| it == hex::encode(source)), "{id} has another source");
    }
    let diff = format!("diff {language} --bytes --corpus corpus --inputs 300");
    scratch.against(&diff, "answers=answers.json").exits(0);
}

/// Checks that `run` fails exactly the answered cases, and that `diff` has a finding.
fn are_unlawful(language: &str, answers: &[Answer]) {
    let scratch = scratch_with(answers);
    scratch.against(&format!("run {language} --bytes"), "answers=answers.json").exits(1);
    let mut expected: Vec<_> = answers.iter().map(|(id, ..)| format!("{language}/{id}")).collect();
    let mut failed = scratch.with_status("fail");
    expected.sort();
    failed.sort();
    assert_eq!(failed, expected);
    let diff = format!("diff {language} --bytes --corpus corpus --inputs 300");
    scratch.against(&diff, "answers=answers.json").exits(1);
}

#[rustfmt::skip]
fn concerto_allows_other_readings() {
    let attached = json!([{"attached": true}, {"attached": true}]);
    let a = json!([{"kind": "identifier", "start": 0, "end": 1}]);
    are_lawful("concerto", &[
        ("escapes/backslash-at-end-of-input", br#""a\"#, error("invalid-escape", 2)),
        ("interpolation/input-ends-in-last-piece", br#""a${x}b"#, error("unterminated-string", 0)),
        ("interpolation/bad-escape-in-last-piece", br#""a${x}\q" y }"#, error("invalid-escape", 0)),
        ("raw-strings/no-quote", b"r#x r##", error("unexpected-character", 0)),
        ("identifiers/non-ascii-cannot-continue", "naïve e\u{301} x٣".as_bytes(), error("unexpected-character", 0)),
        ("source/stray-continuation-byte", b"a \x80 b", with(error("invalid-utf8", 2), "tokens", a)),
        ("interpolation/no-expression", br#""a${}b""#, error("unexpected-character", 4)),
        ("comments/doc-before-blank-line", b"/// Loose\n \t\r\n/// Held\nfn", with(tokens(&[&["keyword", "fn"]]), "docs", attached)),
    ]);
}

#[rustfmt::skip]
fn concerto_still_binds() {
    are_unlawful("concerto", &[
        ("escapes/backslash-at-end-of-input", br#""a\"#, tokens(&[&["string", r#""a\"#]])),
        ("interpolation/input-ends-in-last-piece", br#""a${x}b"#, error("invalid-escape", 0)),
        ("raw-strings/no-quote", b"r#x r##", error("unexpected-character", 4)),
        ("interpolation/errors-in-expression", br#""a${~x #}b" y"#, error("unexpected-character", 0)),
        ("interpolation/no-expression", br#""a${}b""#, tokens(&[&["string", r#""a${}b""#, "ab"]])),
        ("comments/doc-ends-before-crlf", b"/// One\r\nfn", with(tokens(&[&["keyword", "fn"]]), "docs", json!([{"attached": false}]))),
    ]);
}

#[rustfmt::skip]
fn cursive_allows_other_readings() {
    are_lawful("cursive", &[
        ("line-endings/cr-after-backslash-in-string", b"\"ab\\\rc", error("E-SRC-0302", 3)),
        ("chars/backslash-at-end-of-input", br"'\", error("E-SRC-0302", 1)),
        ("ingestion/faults-in-source-order", "a\x02\x02é\u{FEFF}\r\n\0".as_bytes(), error("E-SRC-0103", 5)),
        ("ingestion/fault-of-each-sort", b"a\x01 \xEF\xBB\xBF \xFF", error("E-SRC-0104", 1)),
        ("floats/exponent-without-digits", b"1e 1.5e+ 2e- 3ex", error("E-SRC-0304", 3)),
        ("integers/out-of-range-for-its-type", b"256u8 2147483648 18446744073709551616", error("E-SRC-0304", 0)),
        ("errors/stray-hash", b"a # b", tokens(&[&["identifier", "a"], &["punctuation", "#"], &["identifier", "b"]])),
        ("errors/stray-dollar", b"a $ b", tokens(&[&["identifier", "a"], &["operator", "$"], &["identifier", "b"]])),
        ("chars/label", b"'outer: loop", tokens(&[&["identifier", "'outer"], &["punctuation", ":"], &["keyword", "loop"]])),
        ("operators/no-increment-or-decrement", b"++ -- -->", tokens(&[&["operator", "++"], &["operator", "--"], &["operator", "-->"]])),
    ]);
}

#[rustfmt::skip]
fn cursive_still_binds() {
    let wrapped: &[&[&str]] = &[&["integer", "256u8", "0"], &["integer", "2147483648"], &["integer", "18446744073709551616"]];
    are_unlawful("cursive", &[
        ("ingestion/faults-in-source-order", "a\x02\x02é\u{FEFF}\r\n\0".as_bytes(), error("E-SRC-0101", 1)),
        ("ingestion/fault-hides-lexical-errors", b"1_ $ let if \"\\q\" \x1A", error("E-SRC-0304", 0)),
        ("integers/digit-outside-binary", b"0b2 0b102", tokens(&[&["integer", "0b2"], &["integer", "0b102"]])),
        ("integers/out-of-range-for-its-type", b"256u8 2147483648 18446744073709551616", tokens(wrapped)),
        ("errors/stray-hash", b"a # b", tokens(&[&["identifier", "a"], &["identifier", "b"]])),
        ("chars/two-characters", b"'ab' c", tokens(&[&["char", "'ab'"], &["identifier", "c"]])),
        ("chars/unclosed-at-end-of-input", b"'1", tokens(&[&["identifier", "'1"]])),
        ("operators/inclusive-range-before-equals", b"..==", tokens(&[&["operator", ".."], &["operator", "=="]])),
    ]);
}

#[rustfmt::skip]
fn prototypical_allows_other_readings() {
    let kinds = "identifier = number ; identifier ( identifier ) ; identifier ; eof".split(' ');
    let with_semicolons = json!({"tokens": kinds.map(|kind| json!({"kind": kind})).collect::<Vec<_>>()});
    are_lawful("prototypical", &[
        ("layout/no-semicolon-at-line-breaks", b"x = 1\nf(x)\n\ny\n", with_semicolons),
        ("source/windows-1252", b"x = 1; # \x93quoted\x94\n", tokens(&[&["identifier", "x"], &["=", "="], &["number", "1"], &[";", ";"]])),
    ]);
}

#[rustfmt::skip]
fn prototypical_still_binds() {
    let kinds = "identifier = identifier ( number + ; number , number ) ; eof".split(' ');
    let after_plus = json!({"tokens": kinds.map(|kind| json!({"kind": kind})).collect::<Vec<_>>()});
    are_unlawful("prototypical", &[
        ("layout/no-semicolon-in-unfinished-expression", b"x =\nf(\n1 +\n2,\n3);\n", after_plus),
    ]);
}

#[rustfmt::skip]
fn sls_allows_other_readings() {
    let with_comma: &[&[&str]] = &[&["punctuation", "["], &["integer", "1"], &["operator", ","], &["integer", "2"], &["punctuation", "]"]];
    are_lawful("sls", &[
        ("strings/backslash-at-end-of-input", br#""ab\"#, error("invalid-escape", 3)),
        ("chars/backslash-at-end-of-input", br"'\", error("invalid-escape", 1)),
        ("annotations/on-integer", b"7:i16", tokens(&[&["integer", "7:i16", "7"]])),
        ("annotations/without-name", b"7:", error("invalid-number", 0)),
        ("annotations/array-takes-no-commas", b"[1, 2]", tokens(with_comma)),
        ("source/latin-1", b"\"caf\xE9 noir\" print", json!({"tokens": [{"kind": "string"}, {"kind": "identifier"}]})),
    ]);
}

#[rustfmt::skip]
fn sls_still_binds() {
    let without_comma: &[&[&str]] = &[&["punctuation", "["], &["integer", "1"], &["integer", "2"], &["punctuation", "]"]];
    are_unlawful("sls", &[
        ("strings/closing-quote-escaped", br#""ab\""#, error("invalid-escape", 3)),
        ("annotations/on-integer", b"7:i16", error("invalid-number", 0)),
        ("annotations/on-hex", b"0xAB:u8", tokens(&[&["integer", "0xAB:u8", "0"]])),
        ("annotations/array-takes-no-commas", b"[1, 2]", tokens(without_comma)),
    ]);
}

#[rustfmt::skip]
fn vibefun_allows_other_readings() {
    const LARGEST: &str = "340282366920938463463374607431768211455";
    are_lawful("vibefun", &[
        ("strings/backslash-continues-no-line", b"\"up\\\nx", error("invalid-escape", 3)),
        ("integers/first-that-a-float-rounds", b"9007199254740993", tokens(&[&["integer", "9007199254740993", "9007199254740992"]])),
        ("integers/largest-with-a-value", LARGEST.as_bytes(), tokens(&[&["integer", LARGEST, "3.402823669209385e+38"]])),
        ("floats/separator-before-dot", b"1_.5", tokens(&[&["float", "1_.5", "1.5"]])),
        ("floats/separator-before-exponent", b"1_e5", tokens(&[&["float", "1_e5", "100000"]])),
    ]);
}

#[rustfmt::skip]
fn vibefun_still_binds() {
    are_unlawful("vibefun", &[
        ("strings/escaped-backslash-at-end-of-input", br#""a\\"#, error("invalid-escape", 3)),
        ("integers/first-that-a-float-rounds", b"9007199254740993", tokens(&[&["integer", "9007199254740993", "9007199254740994"]])),
        ("floats/separator-before-dot", b"1_.5", tokens(&[&["float", "1_.5", "1"]])),
        ("floats/doubled-separator-before-dot", b"1__.5", tokens(&[&["float", "1__.5", "1.5"]])),
        ("floats/trailing-separator", b"3.14_", tokens(&[&["float", "3.14_", "3.14"]])),
    ]);
}

fn a_string_that_a_crlf_cuts_may_be_reported_at_the_lf() {
    for (language, code) in [
        ("vibefun", "unterminated-string"),
        ("vibefun@asi", "unterminated-string"),
        ("vibefun@2026-07", "VF1001"),
    ] {
        are_lawful(language, &[("cut-by-crlf", b"\"up\r\nx", error(code, 4))]);
    }
    let on_the_next_line = error("unterminated-string", 5);
    are_unlawful("vibefun", &[("strings/cut-by-crlf", b"\"up\r\nx", on_the_next_line)]);
}

fn an_optional_newline_may_lie_on_the_lf_of_a_crlf() {
    let with = |newline: Value| {
        let (name, eof) = (json!({"kind": "identifier"}), json!({"kind": "eof"}));
        [("whitespace/crlf", &b"a\r\nb"[..], json!({"tokens": [name, newline, name, eof]}))]
    };
    let at =
        |start, end| json!({"kind": "newline", "start": start, "end": end, "column": start + 1});
    are_lawful("vibefun@2026-07", &with(at(2, 3)));
    are_lawful("vibefun@2026-07", &with(json!({"kind": "newline", "text": "\n"})));
    are_unlawful("vibefun@2026-07", &with(at(3, 4)));
    // This spec asks for the token, and makes the CRLF one line ending.
    are_unlawful("vibefun", &with(at(2, 3)));
}

fn a_warning_that_is_only_permitted_may_be_left_out_under_strict() {
    let run = "run cursive --strict --filter cursive/ingestion/bom-alone";
    for (reply, status) in [(tokens(&[]), 0), (error("E-SRC-0103", 0), 1)] {
        let scratch = scratch_with(&[("ingestion/bom-alone", "\u{FEFF}".as_bytes(), reply)]);
        scratch.against(run, "answers=answers.json").exits(status);
    }
}

fn replies_carry_the_alternatives_and_the_suggested_fix() {
    let requests = [r#""a\"#, "0xGHI"]
        .map(|source| format!("{}\n", json!({"id": 1, "language": "vibefun", "source": source})));
    let replies = Scratch::new().feed("serve", requests.concat().as_bytes()).exits(0).json_lines();
    let [string, number] = [0, 1].map(|index| &replies[index]["diagnostics"][0]);
    assert_eq!(
        string["or"],
        json!([{"code": "invalid-escape", "severity": "error", "start": 2, "end": 3}])
    );
    assert_eq!(number["message"], "invalid number `0xGHI`: `G` is an invalid hex digit");
    assert!(number["help"].as_str().unwrap().starts_with("use only digits of that base"));
    assert_eq!(number.get("or"), None);
}

const UNCLOSED: &str =
    r#"{name: unclosed, source: '"a\', diagnostics: [{code: unterminated-string, text: '"a\'}]}"#;

fn a_stored_declaration_need_not_know_later_rulings_or_alternatives() {
    let scratch = Scratch::with_words(&["a"]);
    let comma =
        "{name: comma, source: ',', diagnostics: [{code: unexpected-character, text: ','}]}";
    scratch.write("small/sls/old.yaml", format!("cases: [{comma}, {UNCLOSED}]"));
    let codes = "codes: [{id: unexpected-character}, {id: unterminated-string}]";
    let declaration = format!("{}\n{codes}", scratch.read("small/sls/language.yaml"));
    scratch.write("small/sls/language.yaml", &declaration);
    scratch.lexcheck("run --suite small").exits(0);
    // Once it declares the ruling, its cases are held to it.
    let ruling = "rulings: [{id: other-symbols, question: Q, choice: C}]";
    scratch.write("small/sls/language.yaml", format!("{declaration}\n{ruling}"));
    scratch.lexcheck("run --suite small").exits(1).says("the reference reports [other-symbols]");
}

fn an_added_case_is_told_of_the_alternatives_that_it_lacks() {
    let scratch = Scratch::new();
    scratch.write("more/sls/mine.yaml", format!("cases: [{UNCLOSED}]"));
    let ran = scratch.lexcheck("run --suite more --filter sls/mine/").exits(0);
    ran.says("lists the alternatives [], and the reference reports [invalid-escape at 2..3]");
}

/// No case has this source, so the reference alone says what is right.
fn diff_lets_an_inserted_semicolon_move_but_not_go_missing() {
    let token = |kind, start, end| json!({"kind": kind, "start": start, "end": end});
    let (first, last, eof) = (token("float", 0, 3), token("float", 6, 9), token("eof", 9, 9));
    for (semicolon, status) in [(Some((4, 5)), 0), (Some((6, 6)), 0), (Some((5, 7)), 1), (None, 1)]
    {
        let semicolon = semicolon.map(|(start, end)| token("punctuation", start, end));
        let given: Vec<_> = [&first].into_iter().chain(&semicolon).chain([&last, &eof]).collect();
        let scratch = scratch_with(&[("", b"7.5 \n 8.5", json!({"tokens": given}))]);
        scratch
            .against("diff vibefun@asi --corpus corpus --inputs 1", "answers=answers.json")
            .exits(status);
    }
}
