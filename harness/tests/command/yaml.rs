//! YAML gives the source that was typed, or an error that names the line and the cure.

use serde_json::{Value, json};

use crate::support::{Ran, Scratch};

crate::tests! {
    a_source_that_yaml_would_change_is_refused, a_doubtful_source_that_used_to_open_gets_a_warning, yaml_that_is_written_on_purpose_keeps_its_meaning,
    a_bare_operator_is_read_or_its_quotes_are_shown, the_cure_that_an_error_names_works,
    a_missing_bracket_is_not_blamed_on_quotes, binary_gives_bytes_in_a_case_and_nowhere_else,
    a_fault_is_reported_on_its_own_line, an_alias_never_gives_another_anchors_text,
    profiles_and_lists_keep_their_comments_and_anchors,
}

/// Exports a file with one case, whose `body` starts on line 3 and is indented by two spaces.
fn export(body: &str) -> Ran {
    let scratch = Scratch::new();
    scratch.write("s/x/language.yaml", "spec: {title: T}\nkinds: [{id: op}]");
    scratch.write("s/x/c.yaml", format!("cases:\n- name: n\n  {body}\n"));
    scratch.lexcheck("export x --suite s")
}

#[track_caller]
fn case(body: &str) -> Value {
    serde_json::from_str::<Value>(&export(body).exits(0).stdout).unwrap()["cases"][0].take()
}

#[track_caller]
fn refused(body: &str, line: usize, cure: &str) {
    export(body).exits(2).says(&format!("c.yaml:{line}: ")).says(cure);
}

fn a_source_that_yaml_would_change_is_refused() {
    let sources = [
        "#!/bin/vf",
        "# all",
        "a #b",
        "a #",
        "\"a\"#b",
        "&mut x",
        "&x",
        "!!x y",
        "!x y",
        "! x",
        "*p",
        ">",
        "|",
        ">-",
        ">= 1",
        "[]",
        "{}",
        "{a: 1}",
        "a: b",
        "- a",
        "\"a\" b",
    ];
    for source in sources {
        let cure = format!("put it in quotes: {}", json!(source));
        refused(&format!("source: {source}\n  tokens: []"), 3, &cure);
    }
    refused("source:\n    #!/bin/vf\n    a", 4, "quotes: \"#!/bin/vf\"");
    refused("source: |\n      a\n    #b", 5, "quotes: \"#b\"");
    refused("source: [\"a\", {repeat: &x , times: 2}]", 3, "quotes: \"&x\"");
    refused("source: a,\n  diagnostics: [{text: ,}]", 4, "quotes: \",\"");
    refused("source: a\n  tokens:\n  - kind: op\n    text: a\n    value: a #b", 7, "\"a #b\"");
    refused("source:\n    if a:\n      b", 4, "needs `|` before it");
}

fn a_doubtful_source_that_used_to_open_gets_a_warning() {
    let scratch = Scratch::new();
    let run = |body: &str| {
        scratch.write("more/sls/c.yaml", format!("cases:\n- name: n\n  source: {body}"));
        scratch.lexcheck("run --suite more --filter sls/c/n")
    };
    run("[1, 2]\n  tokens: [[integer, 12]]")
        .exits(0)
        .says("c.yaml:3: ")
        .says(r#"in quotes: "[1, 2]""#);

    run("[1, 2]\n  tokens: [[punctuation, '[']]").exits(2).says(r#"in quotes: "[1, 2]""#);
    for folded in ["a\n    b", "a\n\n    b", "'a\n    b'", "\"a\n    b\"", "\"a\n\n    b\""] {
        let body = format!("{folded}\n  tokens: [[identifier, a], [identifier, b]]");
        run(&body).exits(0).says("c.yaml:3: ").says("write it as a `|` block");
    }
}

fn yaml_that_is_written_on_purpose_keeps_its_meaning() {
    let long = "x".repeat(70);
    let sources = [
        ("a # why", "a"),
        ("a   ## why\n  #tokens: []", "a"),
        ("a#b &c !d *e", "a#b &c !d *e"),
        ("\"a\" #why", "a"),
        ("\"\" # why", ""),
        ("", ""),
        ("\n  # why", ""),
        ("|-", ""),
        ("# why\n    \"a\"", "a"),
        ("&s a\n  tokens: [[op, *s]]", "a"),
        ("&spare \"a\"\n  tokens: &spare2 [[op, a]]", "a"),
        ("!!str 1", "1"),
        ("!!int 0x1F", "0x1F"),
        ("| # why\n    #!x\n    &a !!b #c\n    ---\n  #tokens: []", "#!x\n&a !!b #c\n---\n"),
        (">-\n    a\n    b", "a b"),
        ("\"a\\\n    b\"", "ab"),
        ("'a\n\n    b\n\n    '", "a\nb\n"),
        (&format!("{long}\n    y"), &format!("{long} y")),
        ("[a, \"b\", hex: 63]", "abc"),
        ("\n  - a\n  - b", "ab"),
        ("a\n...\n# The end.", "a"),
    ];
    for (written, meant) in sources {
        assert_eq!(case(&format!("source: {written}"))["source"], meant, "{written}");
    }
}

fn a_bare_operator_is_read_or_its_quotes_are_shown() {
    let body = |operator: &str| {
        let source = json!(format!("{operator} z"));
        format!("source: {source}\n  tokens:\n  - [op, {operator}]\n  - [op, \"z\"]")
    };
    let operators = "?. := ?? ? ?: : :: <: , [ ] { } [] {} ${ # & && &x * ** *p ! != | || > >= % @ \" ' \
                     a[0]";
    for operator in operators.split(' ').chain(["a: b", "? a"]) {
        refused(&body(operator), 5, &format!("put it in quotes: {}", json!(operator)));
    }
    for operator in ["-", "->", "+", "<<", "=", "...", "---", "~", "\\"] {
        assert_eq!(case(&body(operator))["tokens"][0]["end"], operator.len());
    }
    refused("source: a\n  tokens: [[op, :=], [op, ::]]", 4, "quotes: \":=\"");
    refused("source: a\n  diagnostics: [{text: ?.}]", 4, "quotes: \"?.\"");
}

fn the_cure_that_an_error_names_works() {
    let cures = [
        ("\"\\ud83d\\ude00\"", "\\U0001F600", "\"\\U0001F600\"", "😀"),
        ("\"\\ud83d\"", "single quotes", "'\\ud83d'", "\\ud83d"),
        ("\"\\u{41}\"", "`\\u{41}` is not an escape", "'\\u{41}'", "\\u{41}"),
        ("\"\\d\"", "double the backslash", "\"\\\\d\"", "\\d"),
        ("|\n    \ta", "`|2`", "|2\n    \ta", "\ta\n"),
        ("|-\n\n      \ta", "`|4-`", "|4-\n\n      \ta", "\n\ta"),
        ("|\n      a\n    b", "`|2`", "|2\n      a\n    b", "  a\nb\n"),
    ];
    for (wrong, cure, right, meant) in cures {
        refused(&format!("source: {wrong}"), 3, cure);
        assert_eq!(case(&format!("source: {right}"))["source"], meant);
    }
}

fn a_missing_bracket_is_not_blamed_on_quotes() {
    for tokens in ["[[op, a], [op, b]", "[[op, a]]]", "[[op, \"a\"] [op, b]]"] {
        export(&format!("source: a b\n  tokens: {tokens}")).exits(2).never_says("quotes");
    }
}

fn binary_gives_bytes_in_a_case_and_nowhere_else() {
    let sources = [
        ("!!binary /w==", "ff"),
        ("!!binary |\n    /2Fi\n    Yw==", "ff616263"),
        ("!<tag:yaml.org,2002:binary> \"/w==\"", "ff"),
        ("[&b !!binary /w==, *b]", "ffff"),
        ("{repeat: !!binary /w==, times: 2}", "ffff"),
    ];
    for (written, hex) in sources {
        assert_eq!(case(&format!("source: {written}"))["source_hex"], hex, "{written}");
    }
    let token = &case("source: !!binary Yf8=\n  tokens: [[op, !!binary /w==, !!binary Yg==]]");
    assert_eq!(token["tokens"][0]["start"], 1);
    assert_eq!(token["tokens"][0]["value"], "b");
    refused("source: !!binary a?", 3, "not Base64");
    refused("source: a\n  tokens: [[!!binary b3A=, a]]", 4, "only for a case's source");
}

fn a_fault_is_reported_on_its_own_line() {
    let first = "source: a\n  tokens: &t\n  - [op, a]\n- name: m\n  source: b\n";
    refused(&format!("{first}  tokens: *t"), 8, "`a` is not in the source");
    refused("source: a\n\n---\ncases: []", 5, "second YAML document");
    refused("source: a\n---\n[", 4, "second YAML document");
    refused("source: a\n  diagnostics:\n  - text:\n      \"\\t\"", 6, "not in the source");
    refused("source: a\n  also: [&o {tokens: []}]\n  <<: *o", 5, "write the keys out");
}

fn an_alias_never_gives_another_anchors_text() {
    let twice = "source: [&s \"a\", &s \"b\", *s";
    assert_eq!(case(&format!("{twice}]"))["source"], "abb");
    refused(&format!("{twice}, &t \"c\"]"), 3, "give each a name of its own");
}

fn profiles_and_lists_keep_their_comments_and_anchors() {
    let scratch = Scratch::with_words(&["a"]);
    scratch.write("k.yaml", "sls/w/0: wrong since\n  the rewrite #12\n");
    let profile = "suite: small #ours\nknown_failures: &k k.yaml\nkinds: {<<: identifier}\n";
    scratch.profile("p.yaml", "", profile);
    scratch.lexcheck("run --profile p.yaml --json r.json");
    assert_eq!(scratch.cases()[0]["known"], "wrong since the rewrite");
    for (line, cure) in
        [("drop: [?.]", "\"?.\""), ("drop: [&x]", "\"&x\""), ("drop: [{x}]", "\"{x}\"")]
    {
        scratch.profile("p.yaml", "", line);
        scratch.lexcheck("run --profile p.yaml").exits(2).says("p.yaml:2: ").says(cure);
    }
}
