//! What a grammar makes of a source.

use regex_automata::nfa::thompson::pikevm::PikeVM;
use regex_automata::{Anchored, Input, MatchKind};

use super::{EVERYTHING, check, grammar, language, rules};
use crate::base::yaml::quoted;
use crate::languages::grammar::scan::Reading;

#[test]
fn each_sort_of_rule() {
    check(
        EVERYTHING,
        &[
            ("", ""),
            ("let letter if_ a·b", "word:let name:letter name:if_ name:a·b"),
            ("1_0 1_ 0a", "number:1_0 !bad:1_ !bad:0a"),
            ("a/* /* */ */b // c\nd", "name:a name:b name:d"),
            ("a /* /* */", "name:a !open:/* /* */"),
            ("/*/", "!open:/*/"),
            (r"`a\`b` `\a`", r"a:`a\`b` a:`\a`"),
            (r"`a\`", r"!:`a\`"),
            ("\u{feff}a", "name:a"),
            ("a \u{feff}", "name:a !:\u{feff}"),
        ],
    );
}

#[test]
fn modes_are_a_stack() {
    check(
        EVERYTHING,
        &[
            (
                r#""a {b "c"}d""#,
                r#"quote:" text:a  b:{ name:b quote:" text:c quote:" b:} text:d quote:""#,
            ),
            (r#""a"#, r#"quote:" text:a !:"#),
            // The string is still open beneath `main`.
            (r#""{a"#, r#"quote:" b:{ name:a !:"#),
            ("} a", "b:} name:a"),
        ],
    );
    let replacing = rules(&[
        "{kind: a, words: [a], push: one}",
        "{in: one, kind: a, words: [a], pop: true, push: two}",
        "{in: two, kind: b, words: [a], pop: true}",
    ]);
    check(&replacing, &[("aaa", "a:a a:a b:a"), ("aa", "a:a a:a !:")]);
}

#[test]
fn the_longest_match_wins_and_then_the_first_rule() {
    let yaml = rules(&[
        "{kind: a, pattern: 'x|xy|xyz+?'}",
        "{kind: b, pattern: '[x-z]{1,2}|<[a-z>]*'}",
        "{kind: text, between: ['<', '>']}",
    ]);
    check(
        &yaml,
        &[
            ("xy", "a:xy"),
            ("xyzz", "a:xyzz"),
            ("xz", "b:xz"),
            ("<a>", "b:<a>"),
            ("<a>b", "b:<a>b"),
            ("<a b>", "text:<a b>"),
            ("<a b", "!:<a b"),
        ],
    );
}

#[test]
fn an_escape_may_start_with_the_closer() {
    let yaml = rules(&[r#"{kind: text, between: ["'", "'"], escapes: ["''"]}"#]);
    check(&yaml, &[("''", "text:''"), ("'a''b'", "text:'a''b'"), ("'''", "!:'''")]);
}

#[test]
fn stray_text_runs_to_where_the_longest_attempt_failed() {
    let yaml =
        rules(&[r#"{kind: text, pattern: '"([^"\\\n]|\\n)*"'}"#, r"{skip: true, pattern: '\s'}"]);
    check(
        &yaml,
        &[(r#""a\q"#, r#"!:"a\q"#), ("\"ab\n", "!:\"ab"), ("\"ab", "!:\"ab"), ("é", "!:é")],
    );
}

#[test]
fn a_rule_may_look_at_the_characters_around_it() {
    let yaml = rules(&[
        r"{skip: true, pattern: '(?m)^#.*$|\s'}",
        r"{kind: a, pattern: '[0-9]+\.', not_before: '[.\p{L}]'}",
        "{kind: number, pattern: '[0-9]+'}",
        "{kind: b, pattern: '[#.é]'}",
    ]);
    check(
        &yaml,
        &[
            ("\u{feff}#1\n1#2\n#3", "number:1 b:# number:2"),
            ("1. 1..2 1.é 1.", "a:1. number:1 b:. b:. number:2 number:1 b:. b:é a:1."),
        ],
    );
}

#[test]
fn a_definition_is_a_group_wherever_it_stands() {
    let yaml = r"
  define: {either: '(?<it>a)|b', spaced: '(?x) c d # no (?&reference)', twice: '(?&either){2}'}
  rules:
    - {kind: a, pattern: '(?&twice)(?&spaced)'}
    - {kind: b, pattern: '(\(?&either)'}";
    check(yaml, &[("abcdbacd", "a:abcd a:bacd"), ("(&either", "b:(&either")]);
}

#[test]
fn a_reply_has_positions_values_and_warnings() {
    let yaml = rules(&[
        "{kind: name, pattern: '[a-zé]+'}",
        "{kind: number, pattern: '[0-9]+'}",
        r"{skip: true, pattern: '\s'}",
        "{error: odd, words: ['~']}",
    ]);
    let oracle = language(&yaml).unwrap().oracle.unwrap();
    let reply = oracle.lex("a\né ~1".as_bytes());
    let tokens = reply.tokens.iter().map(|it| (&*it.kind, it.line, it.column, it.value.as_deref()));
    assert_eq!(
        tokens.collect::<Vec<_>>(),
        [
            ("name", Some(1), Some(1), Some("a")),
            ("name", Some(2), Some(1), Some("é")),
            ("number", Some(2), Some(4), None),
            ("eof", Some(2), Some(5), None),
        ]
    );
    assert!(reply.is_valid() && reply.diagnostics.len() == 1);
    let refused = oracle.lex(b"a \xff");
    assert_eq!((refused.tokens.len(), refused.errors().next().unwrap().start), (0, Some(2)));
}

/// The work is counted, not timed. Without the memory of dead ends it would grow a hundredfold.
#[test]
fn rescanning_after_failed_matches_is_linear() {
    let hostile = [
        (["a*b", "a"], "a"),
        (["(ab)*c", "[ab]"], "ab"),
        (["(é{7})*b", "é"], "é"),
        (["<[^>]*>", "[<a]"], "<a"),
    ];
    for (patterns, unit) in hostile {
        let [first, second] = patterns.map(|it| format!("{{kind: a, pattern: '{it}'}}"));
        let grammar = grammar(&rules(&[&first, &second]));
        let [small, large] = [1000, 10_000].map(|times| {
            let source = unit.repeat(times);
            let mut scanner = grammar.scan(&source);
            let pieces = scanner.by_ref().filter(|it| it.reading == Reading::Rule(1)).count();
            assert_eq!(pieces, source.chars().count());
            scanner.matcher.steps
        });
        assert!(large < 12 * small, "{patterns:?}: {small} steps, and then {large}");
    }
}

fn random_pattern(rng: &mut fastrand::Rng, depth: usize) -> String {
    let atoms =
        ["a", "b", "é", "[ab]", "[^a]", r"\p{L}", "(?i:é)", r"\n", "😀", "(?m:^)a", "b(?m:$)"];
    let choice = if depth == 0 { 0 } else { rng.u8(..7) };
    let mut part = || random_pattern(rng, depth - 1);
    match choice {
        0 => rng.choice(atoms).unwrap().to_owned(),
        1 | 2 => part() + &part(),
        3 => format!("(?:{}|{})", part(), part()),
        4 | 5 => format!("(?:{})*{}", part(), part()),
        _ => format!("(?:{}){{1,3}}", part()),
    }
}

/// Compares the table, its alphabet and its dead ends with a slow matcher that has none of them.
#[test]
fn random_grammars_agree_with_a_plain_matcher() {
    let (mut rng, mut compared) = (fastrand::Rng::with_seed(7), 0);
    for _ in 0..120 {
        let patterns = [(); 3].map(|()| random_pattern(&mut rng, 2));
        let written = patterns.each_ref().map(|it| format!("{{kind: a, pattern: {}}}", quoted(it)));
        let Ok(language) = language(&rules(&written.each_ref().map(String::as_str))) else {
            continue;
        };
        let matchers = patterns.each_ref().map(|it| {
            let config = PikeVM::config().match_kind(MatchKind::All);
            PikeVM::builder().configure(config).build(it).unwrap()
        });
        let mut caches = matchers.each_ref().map(PikeVM::create_cache);
        let runs = (0..6).map(|_| {
            let letter = rng.choice(["a", "b", "é", "É", "\n", "😀", "ab"]).unwrap();
            letter.repeat(if rng.bool() { 1 } else { rng.usize(..40) })
        });
        let source: String = runs.collect();
        for piece in language.grammar.unwrap().scan(&source) {
            let input = Input::new(&source).range(piece.span.start..).anchored(Anchored::Yes);
            let ends =
                matchers.iter().zip(&mut caches).map(|(it, cache)| it.find(cache, input.clone()));
            let ends = ends.enumerate().filter_map(|(rule, it)| Some((rule, it?.end())));
            let longest = ends.min_by_key(|&(rule, end)| (std::cmp::Reverse(end), rule));
            let expected =
                longest.map_or((Reading::Stray, piece.span.end), |it| (Reading::Rule(it.0), it.1));
            assert_eq!((piece.reading, piece.span.end), expected, "{patterns:?} on {source:?}");
            compared += 1;
        }
    }
    assert!(compared > 1000, "{compared}");
}
