//! Each mistake in a grammar is an error with its line and a cure.

use super::{grammar, language, rules, rules_and};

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
        ("{kind: a, words: [y], not_before: ab, wins: true}", &["one character"]),
        (r"{kind: a, pattern: '(y)\1'}", &["use `until`"]),
        ("{kind: a, words: [y], until: 'z[yz]'}", &["one exact text", "`shortest`"]),
        ("{kind: a, pattern: '(?<t>y)', until: '(?&t)(?&t)'}", &["only once"]),
        ("{kind: a, pattern: '(?<t>y)', until: '(?&u)'}", &["unknown definition `u`"]),
        ("{kind: a, words: [y], body: b}", &["goes with `until`"]),
        ("{kind: a, between: ['<', '>'], before: y}", &["goes with `pattern` or `words`"]),
        ("{kind: a, words: [y], after: [')']}", &["unknown kind or label `)`", "`labels`"]),
        ("{kind: a, words: [y], after: a}", &["can never win", "ever comes before it"]),
        ("{skip: true, words: [y], value: {}}", &["`value` goes with `kind`"]),
        ("{kind: a, words: [y], value: {radix: 1}}", &["from 2 to 36"]),
        ("{kind: a, words: [y], value: {max: 1}}", &["`max` goes with `radix`"]),
        ("{kind: a, words: [y], value: {radix: 2, max: 1.5}}", &["`1.5` is no limit"]),
        ("{kind: a, words: [y], value: {radix: 2, max: nan}}", &["is no limit"]),
        ("{kind: a, words: [y], value: {radix: 2, min: 2, max: 1}}", &["above `max`"]),
        ("{kind: a, words: [y], value: {radix: 2, min: 1, else: wrap}}", &["`wrap` beside `max`"]),
        ("{kind: a, words: [y], value: {radix: 2, max: 1, else: bad}}", &["`{error: CODE}`"]),
        ("{kind: a, words: [y], value: {radix: 2, max: 1, else: {error: odd}}}", &["a warning"]),
        ("{kind: a, words: [y], value: {escapes: e}}", &["unknown table `e`"]),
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
fn in_the_other_keys() {
    let mistakes: &[(&str, &[&str])] = &[
        ("unicode: '99.0'", &["no version of Unicode", "after 16.0"]),
        ("splices: ['']", &["the empty text"]),
        ("modes: {n: {may_end: true}}", &["unknown mode `n`", "`push`"]),
        ("modes: {m: {like: m}}", &["`m` is like itself"]),
        ("indentation: {indent: a}", &["`dedent` is missing"]),
        ("indentation: {indent: a, dedent: b, tab: 0}", &["1 to 100"]),
        ("escapes: {e: [{pattern: 'y*', text: z}]}", &["the empty text"]),
        ("escapes: {e: [{text: z}]}", &["an escape needs one of `named`, `pattern`"]),
        ("escapes: {e: [{pattern: y, text: z, radix: 2}]}", &["only one of"]),
        ("escapes: {e: [{pattern: y, max: 2}]}", &["`max` goes with `radix`"]),
        ("escapes: {e: [{pattern: y, radix: 2, bytes: true, max: 256}]}", &["from 0 to 0xFF"]),
        ("escapes: {e: [{pattern: y, radix: 2, only: ab}]}", &["one character"]),
        ("escapes: {e: [{pattern: y, radix: 2, surrogates: pairs}]}", &["did you mean `pair`?"]),
        ("escapes: {e: [{pattern: '(?&e)'}]}", &["refers to itself"]),
    ];
    for (key, words) in mistakes {
        refuses(&rules_and(&["{in: [main, m], kind: b, words: [x], push: m}"], &[key]), 7, words);
    }
}

#[test]
fn a_lazy_repeat_and_unicode_case_get_a_warning_with_the_cure() {
    let warnings = |rule| grammar(&rules_and(&[rule], &["define: {lazy: '.*?'}"])).warnings.clone();
    for (rule, start, cure) in [
        ("{kind: a, pattern: '<.*?>'}", "g.yaml:6: a lazy repeat", "`shortest: true`"),
        ("{kind: a, pattern: '<(?&lazy)>'}", "g.yaml:7: a lazy repeat", "`shortest: true`"),
        ("{kind: a, pattern: '(?i)select'}", "g.yaml:6: `(?i)`", "`ignore_case: true`"),
        ("{kind: a, pattern: 'x(?i:s)'}", "g.yaml:6: `(?i)`", "`ignore_case: true`"),
    ] {
        assert!(matches!(&warnings(rule)[..], [it] if it.starts_with(start) && it.contains(cure)));
    }
    for cured in
        ["{kind: a, pattern: '<(?&lazy)>', shortest: true}", "{kind: a, pattern: '(?i-u)s'}"]
    {
        assert_eq!(warnings(cured), [""; 0]);
    }
}
