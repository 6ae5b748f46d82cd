//! Each mistake in a grammar is an error with its line and a cure.

use super::{grammar, language, rules};

#[track_caller]
fn refuses(yaml: &str, line: usize, words: &[&str]) {
    let error = language(yaml).expect_err(yaml).to_string();
    assert!(error.starts_with(&format!("g.yaml:{line}: ")), "{error}");
    assert!(words.iter().all(|it| error.contains(it)), "{error}");
}

#[test]
fn in_one_rule() {
    let mistakes: &[(&str, &[&str])] = &[
        ("{kind: a, pattern: 'xé(y'}", &["character 3", "unclosed group", "backslash"]),
        (r"{kind: a, pattern: '\p{Nope}'}", &["property not found"]),
        ("{kind: a, pattern: 'a(?!b)'}", &["look-around", "`not_before`"]),
        (r"{kind: a, pattern: 'if\b'}", &["word boundary", "leave it out"]),
        ("{kind: a, pattern: '(?&x)'}", &["unknown definition `x`", "`define`"]),
        ("{kind: a, pattern: 'y*'}", &["the empty text", "`+` in place of `*`"]),
        ("{kind: a, pattern: 'y|$'}", &["the empty text"]),
        ("{kind: a, words: [y, '']}", &["the empty text"]),
        ("{kind: a, pattern: '[a&&b]'}", &["matches nothing"]),
        ("{kind: a, pattern: 'a^b'}", &["matches nothing"]),
        ("{kind: a, words: let if}", &["as a list"]),
        ("{kind: a, words: []}", &["matches nothing"]),
        ("{kind: nme, words: [y]}", &["unknown kind `nme`; did you mean `name`?", "`kinds`"]),
        ("{error: bda, words: [y]}", &["unknown code `bda`", "`codes`"]),
        ("{kind: a, words: [y], push: inner}", &["unknown mode `inner`", "`in`"]),
        ("{kind: a, words: [y], in: [mian]}", &["did you mean `main`?", "`push`"]),
        ("{kind: a, words: [y], in: [loop], push: loop}", &["can never win", "`push` it"]),
        ("{kind: a, words: [y], rulings: [r]}", &["unknown ruling `r`"]),
        ("{kind: a, words: [y], not_before: ab}", &["one character"]),
        ("{words: [y]}", &["needs one of `kind`, `error`, `skip`"]),
        ("{kind: a, words: [y], pattern: y}", &["only one of"]),
        ("{kind: a, words: [y], unclosed: open}", &["goes with `between` or `nested`"]),
        ("{kind: a, between: ['<']}", &["an opener and a closer"]),
        ("{kind: a, nested: ['|', '|']}", &["use `between`"]),
        ("{kind: a, between: ['<', '>'], escapes: ['>']}", &["never closes"]),
    ];
    refuses(&rules(&["skip: true\n      pattern: #.*"]), 7, &["`#.*`", "quotes"]);
    for (rule, words) in mistakes {
        refuses(&rules(&["{kind: b, words: [x]}", rule]), 7, words);
    }
}

#[test]
fn in_definitions() {
    let with = |define: &str| {
        format!("\n  define:\n    {define}\n  rules: [{{kind: a, pattern: '(?&x)'}}]")
    };
    refuses(&with("x: 'a(?&x)?'"), 6, &["`x` refers to itself", "`nested`"]);
    refuses(&with("x: '(?&y)'\n    y: '(?&x)'"), 7, &["refers to itself", "x > y > x"]);
    refuses(&with("x: a\n    unused: '['"), 7, &["unclosed character class"]);
    refuses(&with("y: a\n    x: '[(?&y)_]'"), 7, &["inside `[...]`"]);
    let chain: String = (0..5000).map(|it| format!("\n    d{it}: '(?&d{})'", it + 1)).collect();
    let error = language(&with(&format!("x: a{chain}\n    d5000: a"))).unwrap_err();
    assert!(error.to_string().contains("more than 100 deep"), "{error}");
}

#[test]
fn a_rule_that_never_wins_names_its_rival() {
    let pairs = [
        ["{kind: name, pattern: '[a-z]+'}", "{kind: word, words: [if, let]}"],
        ["{kind: name, pattern: '[a-z0-9]+'}", "{kind: number, pattern: '[0-9]+'}"],
        ["{kind: name, between: ['<', '>']}", "{kind: a, between: ['<', '>']}"],
        ["{kind: name, between: ['<', '>']}", "{kind: a, words: ['<']}"],
        ["{kind: name, between: ['<', '>']}", "{kind: a, pattern: '<[^>]*>'}"],
        ["{kind: name, pattern: '(?s).+'}", "{kind: a, nested: ['<', '>']}"],
    ];
    for pair in pairs {
        refuses(&rules(&pair), 7, &["can never win", "line 6 (`name`)", "move this rule up"]);
    }
}

#[test]
fn a_rule_that_seldom_wins_is_no_mistake() {
    let pairs = [
        ["{kind: name, pattern: '[a-z]{1,30}'}", "{kind: a, pattern: '[a-z]+'}"],
        ["{kind: name, pattern: '[a-z]+'}", "{kind: word, words: [if, '+']}"],
        ["{kind: name, between: ['<', '>']}", "{kind: a, pattern: '<.*!'}"],
        ["{kind: name, between: ['<', '>']}", "{kind: a, pattern: '[<=]x'}"],
        ["{kind: name, between: ['<', '>']}", "{kind: a, nested: ['<', '>']}"],
        ["{kind: name, pattern: '#.*'}", "{kind: a, between: ['#[', ']#']}"],
        ["{kind: name, pattern: 'x', not_before: y}", "{kind: a, pattern: x}"],
    ];
    for pair in pairs {
        assert_eq!(grammar(&rules(&pair)).examples.len(), 2);
    }
}

#[test]
fn a_huge_automaton_is_refused() {
    for pattern in ["[ab]*a[ab]{24}", "(((a{1000}){1000}){1000})", "(a?){4000}a{4000}"] {
        let rule = format!("{{kind: a, pattern: '{pattern}'}}");
        refuses(&rules(&["{kind: b, words: [x]}", &rule]), 7, &["this rule", "20000 states"]);
    }
    let doubling: String =
        (0..40).map(|it| format!("\n    d{}: '(?&d{it})(?&d{it})'", it + 1)).collect();
    let yaml =
        format!("\n  define:\n    d0: a{doubling}\n  rules: [{{kind: a, pattern: '(?&d40)'}}]");
    assert!(language(&yaml).unwrap_err().to_string().contains("too large"));
    // A Unicode class costs no more than any other.
    assert_eq!(
        grammar(&rules(&[r"{kind: a, pattern: '\w{1,255}'}"])).size(),
        "1 rule, 1 mode, 256 states"
    );
}

#[test]
fn a_lazy_repeat_gets_a_warning() {
    let grammar = grammar(&rules(&["{kind: a, pattern: '<.*?>'}"]));
    assert!(matches!(&grammar.warnings[..], [it] if it.starts_with("g.yaml:6: a lazy repeat")));
}
