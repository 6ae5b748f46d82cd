//! The choices that the revisions leave to a lexer fail nobody, and excuse no bug.

use serde_json::json;

use crate::support::{LEXCHECK, Ran, Scratch, fake};

crate::tests! {
    an_inserted_semicolon_may_take_any_usual_shape,
    a_semicolon_that_is_missing_misplaced_or_misspelt_fails,
    a_saved_finding_lets_an_inserted_semicolon_move,
    a_bug_after_a_line_break_is_found_with_or_without_newline_tokens,
    cases_with_line_breaks_bind_a_lexer_without_newline_tokens,
    a_disputed_word_has_two_readings_and_no_third,
    older_unicode_tables_are_no_failure,
}

fn an_inserted_semicolon_may_take_any_usual_shape() {
    let (scratch, source) = (Scratch::new(), "f(x, 1)// why\r\n\n  (7);\nlet y\nz");
    for shape in
        ["empty", "break", "one-wide", "previous", "previous no-offsets", "next", "nowhere"]
    {
        let quirks = format!("inserted={shape}");
        scratch.against("run vibefun@asi --filter programs", &quirks).exits(0);
        diff_source(&scratch, "vibefun@asi", source, &quirks).exits(0);
    }
    scratch.against("run vibefun@asi", "inserted=empty").exits(0);
    scratch.profile("p.yaml", "inserted=nowhere", "require: [spans, positions]");
    scratch.lexcheck("run vibefun@asi --filter insertions --profile p.yaml").exits(0);
}

fn a_semicolon_that_is_missing_misplaced_or_misspelt_fails() {
    let scratch = Scratch::new();
    let source = "x y, z\nw";
    let tokens = json!([
        ["identifier", "x"],
        ["identifier", "y"],
        ["punctuation", ","],
        ["identifier", "z"],
        ["punctuation", ""],
        ["identifier", "w"],
    ]);
    let cases = json!({"cases": [{"name": "n", "source": source, "tokens": tokens}]});
    scratch.write("own/vibefun@asi/mine.yaml", cases.to_string());
    let run = "run vibefun@asi --suite own --filter mine";
    scratch.against(run, "inserted=previous").exits(0);
    for shape in ["never", "early", "early no-offsets", "comma", "empty commas-too"] {
        scratch.against(run, &format!("inserted={shape}")).exits(1);
        diff_source(&Scratch::new(), "vibefun@asi", source, &format!("inserted={shape}")).exits(1);
    }
    scratch.against("run vibefun@asi --filter programs", "inserted=at-zero").exits(1);
}

/// Runs `diff` on one source, and saves what it finds in the folder `found`.
fn diff_source(scratch: &Scratch, language: &str, source: &str, quirks: &str) -> Ran {
    let mut diff = scratch.command(LEXCHECK, &format!("diff {language} --out found"));
    Ran::of(diff.args(["--source", source, "--"]).args(fake(quirks)), b"")
}

/// Checks that the saved finding fails the lexer with the `bug`, and none of the `lawful` ones.
fn replays_fairly(scratch: &Scratch, language: &str, bug: &str, lawful: &[&str]) {
    let replay = format!("run {language} --suite found --filter finding");
    scratch.against(&replay, bug).exits(1);
    scratch.lexcheck(&replay).exits(0).never_says("the reference reports");
    for quirks in lawful {
        scratch.against(&replay, quirks).exits(0);
    }
}

fn a_saved_finding_lets_an_inserted_semicolon_move() {
    let (scratch, bug) = (Scratch::new(), "inserted=never");
    diff_source(&scratch, "vibefun@asi", "7.5\n8.5", bug).exits(1);
    let lawful = ["inserted=empty", "inserted=break", "inserted=previous", "inserted=nowhere"];
    replays_fairly(&scratch, "vibefun@asi", bug, &lawful);
}

fn a_bug_after_a_line_break_is_found_with_or_without_newline_tokens() {
    let sorts = ["", "no-newlines"];
    for sort in sorts {
        let (scratch, bug) = (Scratch::new(), format!("{sort} wrong-past-line-3"));
        let lines = "a\n\r\nb // c\n\n7\n";
        diff_source(&scratch, "vibefun@2026-07", lines, sort).exits(0).says("0 more on rulings");
        diff_source(&scratch, "vibefun@2026-07", "\n\n\n7", &bug).exits(1);
        replays_fairly(&scratch, "vibefun@2026-07", &bug, &sorts);
    }
}

fn cases_with_line_breaks_bind_a_lexer_without_newline_tokens() {
    let scratch = Scratch::new();
    scratch.against("run vibefun@2026-07", "no-newlines").exits(0);
    assert_eq!(scratch.with_status("differs"), [""; 0]);
    let causes = ["", "no-newlines"].map(|sort| {
        let run = "run vibefun@2026-07 --filter no-semicolon-between-declarations";
        scratch.against(run, &format!("{sort} wrong-value")).exits(1);
        scratch.cases()[0]["cause"].clone()
    });
    assert_eq!(causes[0], causes[1], "the missing newline tokens are not the cause");
}

fn a_disputed_word_has_two_readings_and_no_third() {
    let scratch = Scratch::new();
    let words = ["agent", "ledger", "memory", "listen", "mock", "mcp", "connect"];
    for (kind, failures) in [("identifier", 0), ("keyword", 0), ("operator", words.len())] {
        let reply = json!({"tokens": [{"kind": kind}, {"kind": "eof"}]});
        let answers = words.map(|word| (hex::encode(word), reply.clone()));
        scratch.write("answers.json", json!(serde_json::Map::from_iter(answers)).to_string());
        scratch.against("run concerto@2026-02 --filter keywords", "answers=answers.json");
        assert_eq!(scratch.with_status("fail").len(), failures, "{kind}");
    }
}

fn older_unicode_tables_are_no_failure() {
    // An emoji of Unicode 15 and a letter of 15.1 are excused. Older characters are not.
    for (name, status) in [("\u{1fae8}", 0), ("\u{2ebf0}", 0), ("\u{1fae0}", 1), ("ñ", 1)] {
        let scratch = Scratch::new();
        let rejected = json!({"diagnostics": [{"code": "VF1400", "start": 0}]});
        scratch.write("answers.json", json!({hex::encode(name): rejected}).to_string());
        let diff = format!("diff vibefun@2026-07 --source {name}");
        scratch.against(&diff, "answers=answers.json").exits(status);
    }
}
