//! Rules that depend on more than their own text: closers, neighbours, priority and letters.

use super::{check, grammar, language, lexed, rules, rules_and};
use crate::languages::grammar::scan::Reading;
use crate::languages::grammar::{Substitution, UnicodeVersion};

pub const CLOSERS: &str = r#"
  rules:
    - {skip: true, pattern: '\s+'}
    - {skip: true, pattern: '--.*'}
    - {skip: true, pattern: '--\[(?<level>=*)\[', until: '\](?&level)\]', wins: true, unclosed: open}
    - {kind: quote, pattern: '\[(?<level>=*)\[', until: '\](?&level)\]', unclosed: open}
    - {kind: a, pattern: 'r(?<fence>#*)"', until: '"(?&fence)(?:_[0-9]+)?'}
    - {kind: b, pattern: '<<(?<tag>[A-Z]+)', until: '\t*(?&tag)$', body: text, unclosed: open, value: {}}
    - {kind: name, pattern: '[a-z]+|[#=\[\]]'}"#;

pub const CONTEXTS: &str = r#"
  modes: {head: {like: main, may_end: true}}
  rules:
    - {skip: true, pattern: '\s+'}
    - {kind: word, words: [if], labels: [if]}
    - {kind: word, words: [return]}
    - {kind: quote, pattern: '[a-z]+', before: ' *\('}
    - {kind: name, pattern: '[a-z]+'}
    - {kind: number, pattern: '[0-9]+'}
    - {kind: b, words: ['('], after: if, push: head}
    - {in: head, kind: b, words: [')'], pop: true}
    - {kind: b, words: [')', ']'], labels: [operand]}
    - {kind: text, pattern: '/[a-z]+/', not_after: [name, number, operand]}
    - {kind: a, words: ['/', '(']}"#;

#[test]
fn a_closer_repeats_its_opener() {
    check(
        CLOSERS,
        &[
            ("x=[===[a]==]]===]", "name:x name:= quote:[===[a]==]]===]"),
            (r##"r#"a"#_12r""_"##, r##"a:r#"a"#_12 a:r"" !:_"##),
            ("[[]=]]] [=[]]", "quote:[[]=]] name:] !open:[=[]]"),
            (r###"r"a"# r#"a"b"## r##""#"###, r###"a:r"a" name:# a:r#"a"b"# name:# !:r##""#"###),
        ],
    );
}

#[test]
fn a_here_document_starts_on_the_next_line() {
    check(
        CLOSERS,
        &[
            ("<<A x\n  a\nAB\n A\n\tA\ny", "b:<<A name:x text:  a\nAB\n A\n\tA name:y"),
            ("<<A <<B\nB\nA\nA\nB", "b:<<A b:<<B text:B\nA text:A\nB"),
            ("<<A [[\n]] --\r\nA\r\n", "b:<<A quote:[[\n]] text:A"),
            ("<<A\na\n", "b:<<A !open:a\n"),
            ("<<A", "b:<<A !open:"),
        ],
    );
    let reply = language(CLOSERS).unwrap().oracle.unwrap().lex(b"<<A\na\n\tA");
    assert_eq!(
        Vec::from_iter(reply.tokens.iter().map(|it| it.value.as_deref())),
        [None, Some("a\n"), None]
    );
}

#[test]
fn the_blank_lines_that_close_many_here_documents_are_read_once() {
    let list = [
        r"{skip: true, pattern: '\s+'}",
        "{kind: a, pattern: '<(?<t>A*)', until: '(?&t)$', body: b}",
    ];
    let (grammar, source) = (grammar(&rules(&list)), "<".repeat(2000) + &"\n".repeat(2001));
    let mut scanner = grammar.scan(&source);
    assert_eq!(scanner.by_ref().filter(|it| it.reading == Reading::Body(1)).count(), 2000);
    assert!(scanner.matcher.steps < 2 * source.len(), "{}", scanner.matcher.steps);
}

#[test]
fn a_rule_may_win_over_longer_matches() {
    check(CLOSERS, &[("--[[]]a --[ b\nc", "name:a name:c"), ("--[=[\n]]", "!open:--[=[\n]]")]);
    let delimited = rules(&[
        "{skip: true, pattern: '--.*'}",
        "{skip: true, between: ['--[[', ']]'], wins: true}",
        "{kind: number, pattern: '[0-9]+'}",
        "{kind: text, between: ['<', '>']}",
        "{kind: a, pattern: '<!+', wins: true}",
    ]);
    check(&delimited, &[("--[[]]0", "number:0"), ("<!!1<1>", "a:<!! number:1 text:<1>")]);
}

#[test]
fn a_pattern_may_stop_at_its_shortest_match() {
    let yaml = rules(&[
        r"{skip: true, pattern: '(?s)/\*.*\*/', shortest: true}",
        r"{kind: a, pattern: '/\*!.*!'}",
        "{kind: name, pattern: '[a-z ]+'}",
    ]);
    check(&yaml, &[("/*a*/ x /*b*/", "name: x "), ("/*!*/!", "a:/*!*/!"), ("/*/", "!:/*/")]);
}

#[test]
fn a_rule_may_depend_on_the_previous_token() {
    check(
        CONTEXTS,
        &[
            ("/a/ a /b/ 1", "text:/a/ name:a a:/ name:b a:/ number:1"),
            ("return /a/", "word:return text:/a/"),
            ("(1)/a/", "a:( number:1 b:) a:/ name:a a:/"),
            ("if (1) /a/", "word:if b:( number:1 b:) text:/a/"),
            ("if (", "word:if b:("),
        ],
    );
    let directives = rules(&[
        r#"{skip: true, words: ["\n"], labels: [new-line]}"#,
        "{skip: true, words: [' ']}",
        "{kind: word, words: ['#'], after: [start, new-line]}",
        "{kind: b, between: ['<', '>'], after: word}",
        "{kind: a, words: ['#', '<', '>']}",
    ]);
    check(&directives, &[(" # <> <>#\n #", "word:# b:<> a:< a:> a:# word:#")]);
}

#[test]
fn a_rule_may_look_ahead_by_a_pattern() {
    let one = rules(&[
        "{kind: a, words: [x], before: '[yz]', wins: true}",
        "{kind: b, pattern: 'xy?|z'}",
    ]);
    check(&one, &[("xzx", "a:x b:z b:x")]);
    check(CONTEXTS, &[("ab  ( c d", "quote:ab a:( name:c name:d")]);
    let yaml = rules(&[
        r"{kind: float, pattern: '[0-9]+\.', not_before: '\.|é+[a-z]|$'}",
        "{kind: number, pattern: '[0-9]+'}",
        "{kind: a, pattern: '[.éx]'}",
    ]);
    check(
        &yaml,
        &[("1.é1.éx1..1.", "float:1. a:é number:1 a:. a:é a:x number:1 a:. a:. number:1 a:.")],
    );
}

/// Were it tried anew for each token, this lookahead would read 5,000 million characters.
#[test]
fn a_far_lookahead_is_read_once() {
    let grammar =
        grammar(&rules(&["{kind: a, words: [a], before: 'a*;'}", "{kind: b, pattern: '[a;]'}"]));
    let source = "a".repeat(100_000) + ";a";
    assert_eq!(grammar.scan(&source).filter(|it| it.reading == Reading::Rule(0)).count(), 100_000);
}

#[test]
fn only_ascii_case_is_ignored() {
    let yaml = rules(&[
        "{kind: word, words: [select], ignore_case: true}",
        "{kind: text, pattern: 'e<[^x]>', ignore_case: true}",
        r"{kind: name, pattern: '\w+|[<> ]'}",
    ]);
    check(
        &yaml,
        &[
            ("SeLect ſelect", "word:SeLect name:  name:ſelect"),
            ("E<Y>", "text:E<Y>"),
            ("e<X>", "name:e name:< name:X name:>"),
        ],
    );
}

#[test]
fn properties_follow_the_named_version_of_unicode() {
    // U+1E4D0 is a letter of Unicode 15.0.
    let list = [r"{kind: name, pattern: '\p{L}[\p{L}_]'}", r"{kind: a, pattern: '[\P{L}]'}"];
    for (version, expected) in [("14.0.0", "a:\u{1e4d0} a:_"), ("15", "name:\u{1e4d0}_")] {
        let language = language(&rules_and(&list, &[&format!("unicode: {version}")])).unwrap();
        assert_eq!(lexed(&language, "\u{1e4d0}_"), expected);
        assert_eq!(
            language.grammar.unwrap().unicode_versions().next().unwrap().name[..2],
            version[..2]
        );
    }
}

#[test]
fn a_newer_letter_is_also_replaced_where_it_is_an_escape() {
    let rule = r"{kind: name, pattern: '(?:\p{L}|(?&e))+', value: {escapes: e}}";
    let table = r"escapes: {e: [{pattern: '%[0-9a-f]{4}', radix: 16, only: '\p{L}'}]}";
    let grammar = grammar(&rules_and(&[rule], &[table]));
    let [older, newest] = ["13.0", "16.0"].map(|it| UnicodeVersion::named(it.into()).unwrap());
    // U+A7D0 came with Unicode 14, and the last letter before it in Unicode 13 is U+A7CA.
    let twin = Substitution::of_newer(&grammar, &older, &newest).apply(b"%a7d0%00e9");
    assert_eq!(twin.unwrap(), b"%a7ca%00e9");
}
