//! Declared grammars. The lexer under test is mostly `serve` with another grammar, which has the bug.

use serde_json::{Value, json};

use crate::support::{LEXCHECK, Ran, Scratch};

crate::tests! {
    lex_and_serve_answer_by_the_grammar, a_mistake_stops_every_command,
    cases_and_the_grammar_check_each_other, the_grammar_settles_where_a_token_lies,
    generated_cases_pass_and_replace_nothing, diff_finds_bugs_with_no_cases,
    an_error_has_any_code_and_a_stretch_of_places, a_ruling_excuses_another_reading,
    older_unicode_tables_are_one_finding_that_hides_no_other, newer_unicode_tables_are_a_note,
    fuzz_sends_the_covering_inputs, a_dialect_keeps_a_grammar_that_still_fits,
    the_examples_agree_with_the_reference_lexers, a_revision_gets_generated_cases_of_its_own,
    diff_finds_bugs_in_values_and_layout, each_example_passes_its_generated_cases,
    an_accepted_escape_hides_no_other, a_ruling_has_its_line_beside_a_like_bug,
}

const TOY: &str = r##"spec: {title: Toy}
extension: toy
kinds: [{id: keyword}, {id: name, value: lexeme}, {id: number}, {id: quote}, {id: text}]
codes: [{id: invalid-number, about: Digits run into a letter.}]
grammar:
  rules:
    - {skip: true, pattern: '[ \r\n]+|#[^\n]*'}
    - {skip: true, nested: ["/*", "*/"]}
    - {kind: keyword, words: [let]}
    - {kind: name, pattern: '[a-z]+'}
    - {kind: number, pattern: '[0-9]+|\$[0-9]{2,6}'}
    - {error: invalid-number, pattern: '[0-9]+[a-z]+'}
    - {kind: quote, words: ['"'], push: string}
    - {in: string, kind: text, pattern: '[^"]+'}
    - {in: string, kind: quote, words: ['"'], pop: true}
"##;

fn toy() -> Scratch {
    with_grammar(TOY)
}

fn with_grammar(declaration: &str) -> Scratch {
    let scratch = Scratch::new();
    scratch.write("toy/language.yaml", declaration);
    scratch
}

/// Runs `line` against a lexer that follows `declaration`, with the findings in `r.json`.
fn against(scratch: &Scratch, line: &str, declaration: &str) -> Ran {
    scratch.write("other/toy/language.yaml", declaration);
    let mut command = scratch.command(LEXCHECK, line);
    command
        .args(["--suite", "toy", "--json", "r.json", "--", LEXCHECK, "serve", "--suite", "other"]);
    Ran::of(&mut command, b"")
}

fn findings(scratch: &Scratch, field: &str) -> Vec<String> {
    let all = scratch.json("r.json")["findings"].as_array().unwrap().clone();
    all.iter().map(|it| it[field].as_str().unwrap().to_owned()).collect()
}

fn lex_and_serve_answer_by_the_grammar() {
    let scratch = toy();
    scratch.write("a.toy", "let x # c\n 0a");
    let table =
        scratch.lexcheck("lex --suite toy a.toy").exits(1).says("1:5       4..5          name");
    table
        .says("a.toy:2:2: error[invalid-number]: Digits run into a letter: `0a`")
        .says("on line 12");
    scratch.lexcheck("lex --suite toy --trivia a.toy").says("6..9          skipped");
    scratch
        .lexcheck("lex --suite toy --yaml a.toy")
        .exits(0)
        .says("{code: invalid-number, text: \"0a\"}");

    let lexed = scratch.lexcheck("lex --suite toy --json a.toy").json_lines().remove(0);
    let name = json!({"kind": "name", "start": 4, "end": 5, "line": 1, "column": 5, "value": "x"});
    assert_eq!(lexed["tokens"][1], name);
    let requests = ["toy", "sls", "none"]
        .map(|it| json!({"id": 1, "language": it, "source": scratch.read("a.toy")}));
    let requests = requests.map(|it| it.to_string()).join("\n");
    let served = scratch.feed("serve --suite toy", requests.as_bytes()).exits(0).json_lines();
    assert_eq!(
        (&served[0]["tokens"], &served[0]["diagnostics"]),
        (&lexed["tokens"], &lexed["diagnostics"])
    );
    assert_eq!(served[1]["tokens"][0]["kind"], "identifier");
    assert!(served[2]["error"].as_str().unwrap().contains("unknown language"));
    scratch.lexcheck("explain toy --suite toy").exits(0).says("line 11: number").says("`$11` ");
    scratch.lexcheck("explain toy text --suite toy").says("in string").never_says("keyword");
}

fn a_mistake_stops_every_command() {
    let scratch = with_grammar(
        &TOY.replace("[a-z]+'}\n    - {kind: number", "[a-z]*'}\n    - {kind: number"),
    );
    for line in ["run", "lex -", "serve", "generate", "explain toy", "diff toy --profile p.yaml"] {
        scratch.profile("p.yaml", "", "");
        let ran = scratch.lexcheck(&format!("{line} --suite toy")).exits(2);
        ran.says("language.yaml:10: this rule matches the empty text");
    }
}

fn cases_and_the_grammar_check_each_other() {
    let scratch = toy();
    scratch.write(
        "toy/c.yaml",
        r#"cases:
  - {name: right, source: "let 007", tokens: [[keyword, let], [number, "007", "7"]]}
  - {name: at-the-quote, source: 'a "b', tokens: [[name, a]], diagnostics: [{text: '"'}]}
  - {name: any-recovery, source: "? a", diagnostics: [{code: invalid-number, text: "?"}]}
  - {name: wrong-kind, source: "lets", tokens: [[keyword, lets]]}
  - {name: wrong-verdict, source: "0a", tokens: [[number, "0"], [name, a]]}
"#,
    );
    scratch.lexcheck("run --suite toy --json r.json").exits(1);
    assert_eq!(scratch.with_status("fail"), ["toy/c/wrong-kind", "toy/c/wrong-verdict"]);
    assert_eq!(scratch.with_status("pass").len(), 3);
}

fn the_grammar_settles_where_a_token_lies() {
    let scratch = toy();
    let case = r##"cases: [{name: n, source: "# a 0a\na 0a", tokens: [[name, a]], diagnostics: [{text: 0a}]}]"##;
    scratch.write("toy/c.yaml", case);
    let exported = scratch.lexcheck("export --suite toy").exits(0).stdout;
    let case = &serde_json::from_str::<Value>(&exported).unwrap()["cases"][0];
    assert_eq!([&case["tokens"][0]["start"], &case["diagnostics"][0]["start"]], [7, 9]);
    scratch.lexcheck("run --suite toy --filter n").exits(0);
}

fn generated_cases_pass_and_replace_nothing() {
    let scratch = toy();
    scratch.lexcheck("generate --suite toy").exits(0).says("generated.yaml");
    let cases = scratch.read("toy/generated.yaml");
    assert!(cases.starts_with("# Generated by") && cases.lines().count() < 150, "{cases}");
    // With no filter, this also demands a case for every kind and code.
    scratch.lexcheck("run --suite toy").exits(0);
    against(&scratch, "run", &TOY.replace("nested", "between")).exits(1);
    scratch.lexcheck("generate --suite toy").exits(2).says("it exists already");
    assert_eq!(scratch.lexcheck("generate --suite toy --out -").exits(0).stdout, cases);
    with_grammar("spec: {title: T}\nkinds: []")
        .lexcheck("generate --suite toy")
        .exits(2)
        .says("no `grammar`");
}

fn diff_finds_bugs_with_no_cases() {
    let scratch = toy();
    let ran = against(&scratch, "diff toy --inputs 5000 --strict", TOY).exits(0);
    ran.says("grammar exercised: 9 of 9 rules, 20 of 20 states, ").never_says("unsent");
    let bugs = [
        ("{2,6}", "{2,7}", "$0000000"),
        ("{2,6}", "{1,6}", "$0"),
        ("words: [let]", "pattern: '(?i)let'", "Let"),
        ("nested", "between", "/*/*/"),
        ("'[0-9]+[a-z]+'", "'[0-9]+[b-z]+'", "0a"),
    ];
    for (right, wrong, source) in bugs {
        let ran = against(&scratch, "diff toy --inputs 500", &TOY.replace(right, wrong)).exits(1);
        ran.says("covering inputs unsent");
        let found = findings(&scratch, "source");
        assert!(found.iter().any(|it| it.eq_ignore_ascii_case(source)), "{wrong}: {found:?}");
    }
}

fn an_error_has_any_code_and_a_stretch_of_places() {
    let scratch = toy();
    let first = json!([{"kind": "name", "start": 0, "end": 1}]);
    let verdicts = [
        ("a  $1 b", 0, 1),
        ("a  $1 b", 1, 0),
        ("a  $1 b", 5, 0),
        ("a  $1 b", 6, 1),
        ("a  \"bc", 3, 0),
        ("a  \"bc", 0, 1),
    ];
    for (source, start, status) in verdicts {
        let reply = json!({"tokens": first, "diagnostics": [{"code": "E17", "start": start}]});
        scratch.write("a.json", Value::from_iter([(hex::encode(source), reply)]).to_string());
        scratch.profile("p.yaml", "answers=a.json", "");
        let mut command =
            scratch.command(LEXCHECK, "diff toy --suite toy --strict --profile p.yaml");
        let ran = Ran::of(command.args(["--source", source]), b"").never_says("unmapped");
        assert_eq!(ran.code, Some(status), "{source} at {start}: {}", ran.stdout);
    }
}

fn a_ruling_excuses_another_reading() {
    let rulings =
        "rulings: [{id: r, question: Q, choice: C}, {id: leading-bom, question: Q, choice: C}]";
    let scratch = with_grammar(
        &(TOY.replace("[a-z]+'}\n    - {kind: quote", "[a-z]+', rulings: r}\n    - {kind: quote")
            + rulings),
    );
    let other = TOY.replace("'[0-9]+[a-z]+'", "'!'");
    against(&scratch, "diff toy --inputs 400", &other).exits(0).says("on a ruling (r): `0a`");
    against(&scratch, "diff toy --inputs 400 --strict", &other).exits(1);
    let marked = scratch.feed("lex --suite toy --json -", "\u{feff}a".as_bytes()).exits(0);
    assert_eq!(marked.json_lines()[0]["rulings"], json!(["leading-bom"]));
}

/// A language of names, whose later characters are those of `class`.
fn names(class: &str) -> String {
    let rules = format!("[{{skip: true, words: [' ']}}, {{kind: name, pattern: 'a{class}*'}}]");
    format!("spec: {{title: T}}\nkinds: [{{id: name}}]\ngrammar: {{rules: {rules}}}")
}

fn older_unicode_tables_are_one_finding_that_hides_no_other() {
    let scratch = with_grammar(&names(r"\p{XID_Continue}"));
    // The four that are named could not continue a name before Unicode 15.1.
    let older = r"[\p{XID_Continue}&&\p{Age=13.0}--[\u200c\u200d\u30fb\uff65]]";
    against(&scratch, "diff toy --inputs 600", &names(older))
        .exits(1)
        .says("characters of Unicode 13.0");
    assert_eq!(findings(&scratch, "signature"), ["unicode-tables:older"]);
    let again = format!("diff toy --source {}", findings(&scratch, "source")[0]);
    against(&scratch, &again, &names(older)).exits(1).says("older Unicode tables");
    against(&scratch, "diff toy --inputs 600 --accept unicode-tables:older", &names(older))
        .exits(0);

    against(&scratch, "diff toy --inputs 600", &names(&format!(r"[{older}--\u203f]"))).exits(1);
    assert_eq!(findings(&scratch, "source").len(), 2);
    assert!(findings(&scratch, "source").contains(&"a\u{203f}".to_owned()));
    // A lexer that knows few letters of any version has a bug, and not old tables.
    against(&scratch, "diff toy --inputs 100", &names(r"[\p{XID_Continue}&&\x00-\u024f]"))
        .exits(1)
        .never_says("older");
}

fn newer_unicode_tables_are_a_note() {
    let scratch = with_grammar(&names(r"\p{XID_Continue}"));
    let newer = names(r"[\p{XID_Continue}\u088f]");
    against(&scratch, "diff toy --source a\u{88f}", &newer).exits(0).says("may have newer tables");
    // Where the grammar names no property, no version of Unicode is to blame.
    let scratch = with_grammar(&names(r"[\u0880-\u088e]"));
    against(&scratch, "diff toy --inputs 1000", &names(r"[\u0880-\u088f]")).exits(1);
}

fn fuzz_sends_the_covering_inputs() {
    let ran = against(&toy(), "fuzz toy --inputs 600 --without linear", TOY).exits(0);
    ran.says("grammar exercised: 9 of 9 rules, 20 of 20 states");
}

fn a_dialect_keeps_a_grammar_that_still_fits() {
    let scratch = toy();
    scratch.write("toy/c.yaml", "cases: [{name: n, source: a, tokens: [[name, a]]}]");
    let lex = |more: &str| {
        scratch.write("more/toy@2/language.yaml", format!("extends: toy\n{more}"));
        scratch.feed("lex --suite toy --suite more -l toy@2 -", b"let")
    };
    lex("columns: bytes").exits(0).says("keyword");
    lex("grammar: {rules: [{kind: text, pattern: .+}]}").exits(0).says("text");
    lex("removed: {kinds: [keyword]}").exits(2).says("no reference lexer");
    lex("superseded: [{cases: c/n, reason: R}]").exits(2).says("no reference lexer");
}

/// A short form of the measurement in docs/grammar.md, on the sources of the bundled cases.
fn the_examples_agree_with_the_reference_lexers() {
    let folder = std::path::Path::new(env!("CARGO_MANIFEST_DIR")).join("../examples/grammars");
    for language in ["sls", "concerto"] {
        let exported = Scratch::new().lexcheck(&format!("export {language}")).stdout;
        let exported: Value = serde_json::from_str(&exported).unwrap();
        let cases = exported["cases"].as_array().unwrap();
        let sources =
            cases.iter().filter_map(|it| it["source"].as_str()).filter(|it| it.len() < 10_000);
        let requests =
            sources.map(|it| json!({"id": it, "language": language, "source": it}).to_string());
        let requests = requests.collect::<Vec<_>>().join("\n");
        let scratch = Scratch::new();
        let reference = scratch.feed("serve", requests.as_bytes()).json_lines();
        let mut serve = scratch.command(LEXCHECK, "serve --suite");
        let by_grammar =
            Ran::of(serve.arg(folder.join(language)), requests.as_bytes()).json_lines();
        assert!(reference.len() > 200 && reference.len() == by_grammar.len());

        let reading = |reply: &Value| {
            let tokens = reply["tokens"].as_array().unwrap().iter();
            let tokens = tokens
                .map(|it| json!([it["kind"], it["start"], it["end"], it["line"], it["column"]]));
            (reply["diagnostics"] == json!([])).then(|| tokens.collect::<Vec<_>>())
        };
        let mut values = 0;
        for (expected, actual) in reference.iter().zip(&by_grammar) {
            assert_eq!(reading(expected), reading(actual), "{}", expected["id"]);
            let tokens = |reply: &Value| reply["tokens"].as_array().unwrap().clone();
            let pairs = tokens(expected).into_iter().zip(tokens(actual));
            for (expected, actual) in pairs.filter(|_| reading(expected).is_some()) {
                if let Some(value) = actual["value"].as_str() {
                    let float = |it: &Value| it["value"].as_str()?.parse::<f64>().ok();
                    let is_same_float =
                        actual["kind"] == "float" && float(&expected) == float(&actual);
                    assert!(expected["value"] == value || is_same_float, "{expected} {actual}");
                    values += usize::from(actual["kind"] != "identifier");
                }
            }
        }
        assert!(values > 200, "{values}");
    }
}

fn a_revision_gets_generated_cases_of_its_own() {
    let scratch = toy();
    scratch.write("toy2/language.yaml", "name: toy@2\nextends: toy\n");
    for language in ["toy@2", "toy"] {
        scratch.lexcheck(&format!("generate {language} --suite toy --suite toy2")).exits(0);
    }
    scratch.lexcheck("run toy@2 --suite toy --suite toy2").exits(0);
}

const LAID_OUT: &str = r#"spec: {title: Toy}
kinds: [{id: name}, {id: integer}, {id: string}, {id: newline}, {id: indent}, {id: dedent}]
grammar:
  indentation: {indent: indent, dedent: dedent, tab: [8, 1]}
  escapes:
    escape: [{named: {'\n': "\n"}}, {pattern: '\\[0-9]{1,3}', radix: 10, max: 127}]
  rules:
    - {insert: newline, words: ["\n"], not_after: [start, newline]}
    - {skip: true, pattern: '[ \t]+|\n'}
    - {kind: name, pattern: '[a-z]'}
    - {kind: integer, pattern: '[0-9]+', value: {radix: 10, max: 65535}}
    - {kind: string, pattern: '"(?:[a-z]|(?&escape))*"', value: {prefix: '"', suffix: '"', escapes: escape}}
    - {kind: string, pattern: '<(?<level>=*)<', until: '>(?&level)>'}
"#;

fn diff_finds_bugs_in_values_and_layout() {
    let scratch = with_grammar(LAID_OUT);
    scratch
        .feed("lex --yaml -l toy --suite toy -", b"a \n b")
        .says("[indent, \"\"]")
        .never_says("at:");
    against(&scratch, "diff toy --inputs 1500", LAID_OUT)
        .exits(0)
        .says("checked: kinds, spans, positions, values");
    for (right, wrong, shown) in [
        ("max: 65535", "max: 65536", "65536"),
        ("max: 127", "max: 126", r#""\127""#),
        (r#"'\n': "\n""#, r#"'\n': "n""#, r#""\n""#),
        ("tab: [8, 1]", "tab: 8", "\t"),
        ("'>(?&level)>'", "'>>'", "<=<"),
    ] {
        against(&scratch, "diff toy --inputs 1500", &LAID_OUT.replace(right, wrong)).exits(1);
        let sources = findings(&scratch, "source");
        assert!(sources[0].contains(shown), "{wrong}: {sources:?}");
    }
}

fn each_example_passes_its_generated_cases() {
    let examples = std::path::Path::new(env!("CARGO_MANIFEST_DIR")).join("../examples/grammars");
    for entry in examples.read_dir().unwrap() {
        let (scratch, folder) = (Scratch::new(), entry.unwrap().path());
        let name = folder.file_name().unwrap().to_str().unwrap();
        let declaration = std::fs::read_to_string(folder.join("language.yaml")).unwrap();
        scratch.write(&format!("{name}/language.yaml"), &declaration);
        scratch.lexcheck(&format!("generate --suite {name}")).exits(0);
        scratch.lexcheck(&format!("run --suite {name}")).exits(0);
    }
}

fn an_accepted_escape_hides_no_other() {
    let right = LAID_OUT.replace(r#"'\n': "\n""#, r#"'\a': "\a", '\f': "\f""#);
    let old_bug = right.replace("radix: 10, max: 127", "text: digits");
    let scratch = with_grammar(&right);
    against(&scratch, r#"diff toy --source "\0""#, &old_bug).exits(1);
    // With no near misses, only the lexer's answers can tell the two bugs apart.
    let mut stored = scratch.json("r.json");
    stored["findings"][0]["near_misses"] = json!([]);
    scratch.write("accepted.json", stored.to_string());
    let both = old_bug.replace(r#"'\a': "\a""#, r#"'\a': "a""#);
    against(&scratch, r#"diff toy --accepted accepted.json --source "\1""#, &both).exits(0);
    against(&scratch, r#"diff toy --accepted accepted.json --source "\a""#, &both).exits(1);
}

fn a_ruling_has_its_line_beside_a_like_bug() {
    let with = |rules: &str| format!("{TOY}{rules}rulings: [{{id: r, question: Q, choice: C}}]\n");
    let errors = "    - {error: invalid-number, words: ['%'], rulings: r}\n    - {error: invalid-number, words: ['&']}\n";
    let scratch = with_grammar(&with(errors));
    let lenient = with("    - {kind: text, words: ['%', '&']}\n");
    against(&scratch, "diff toy --inputs 600", &lenient).exits(1).says("on a ruling (r): `%`");
}
