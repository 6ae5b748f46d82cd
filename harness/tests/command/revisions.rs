//! Revisions: users' dialects, the errors in their declarations, and the hint that another fits better.

use serde_json::{Value, json};

use crate::support::{Scratch, bundled};

crate::tests! {
    a_revision_inherits_all_but_what_it_supersedes, a_revision_of_a_revision_keeps_renamed_codes,
    a_dialect_of_a_bundled_language_has_its_cases_but_no_oracle,
    mistakes_in_a_revision_name_the_line_and_the_cure, a_name_selects_one_revision,
    a_profile_for_the_base_serves_a_revision, an_inherited_known_failure_remembers_its_suite,
    the_hint_works_in_both_directions, the_hint_is_given_only_when_it_is_true,
    explain_shows_what_differs, only_the_reference_runs_revisions_unasked,
    a_bundled_revision_is_recognised_by_its_replies,
}

const TOY: &str = "\
spec: {title: Toy, revision: one}
extension: toy
eof: required
sections: [{id: s, title: Words}]
requirements: [{id: words, section: s, text: Words are tokens.}]
kinds: [{id: name}]
codes: [{id: stray}]
";

const TOY_CASES: &str = "\
language: toy
cases:
  - {name: a, covers: words, source: a, tokens: [[name, a]]}
  - {name: if, source: if, tokens: [[name, if]]}
  - {name: stray, source: '?', diagnostics: [{code: stray}]}
";

const TOY_2: &str = "\
extends: toy
spec: {revision: two}
kinds: [{id: keyword, about: The word if.}]
codes: [{id: E1, aliases: [stray]}]
superseded: [{cases: [w/i*], reason: It is a keyword now.}]
";

/// With the folder `s`: the language `toy`, and `toy@2`, in which `if` is a keyword.
fn toys() -> Scratch {
    let scratch = Scratch::new();
    scratch.write("s/toy/language.yaml", TOY);
    scratch.write("s/toy/w.yaml", TOY_CASES);
    scratch.write("s/toy@2/language.yaml", TOY_2);
    scratch.write("s/toy@2/w.yaml", "cases: [{name: if, source: if, tokens: [[keyword, if]]}]");
    scratch
}

/// Writes the profile `p.yaml` of a lexer that gives `a` and `if` these kinds, and `?` this code.
fn toy_lexer(scratch: &Scratch, [a, r#if, code]: [&str; 3], rest: &str) {
    let word = |kind| json!({"tokens": [{"kind": kind}, {"kind": "eof"}]});
    let stray = json!({"tokens": [], "diagnostics": [{"code": code}]});
    let answers = json!({"61": word(a), "6966": word(r#if), "3f": stray});
    scratch.write("answers.json", answers.to_string());
    scratch.profile("p.yaml", "answers=answers.json", rest);
}

fn export(scratch: &Scratch, language: &str) -> Value {
    scratch.lexcheck(&format!("export {language} --suite s")).exits(0).json_lines().remove(0)
}

fn ids(list: &Value) -> Vec<&str> {
    list.as_array().unwrap().iter().map(|it| it["id"].as_str().unwrap()).collect()
}

fn a_revision_inherits_all_but_what_it_supersedes() {
    let export = export(&toys(), "toy@2");
    let (language, cases) = (&export["languages"][0], &export["cases"]);
    assert_eq!(ids(cases), ["toy@2/w/a", "toy@2/w/stray", "toy@2/w/if"]);
    assert_eq!(cases[1]["diagnostics"][0]["code"], "E1");
    assert_eq!(cases[2]["tokens"][0]["kind"], "keyword");
    assert_eq!(ids(&language["kinds"]), ["name", "keyword"]);
    assert_eq!(ids(&language["codes"]), ["E1"]);
    assert_eq!(language["spec"], json!({"title": "Toy", "source": "", "revision": "two"}));
    let stated = ["extends", "extension", "eof"].map(|key| language[key].as_str().unwrap());
    assert_eq!(stated, ["toy", "toy", "required"]);
}

fn a_revision_of_a_revision_keeps_renamed_codes() {
    let scratch = toys();
    // Its folder comes before its base's, and its name needs no `@`.
    scratch.write(
        "s/mine/language.yaml",
        "extends: toy@2\neof: optional\ncodes: [{id: X, aliases: [E1]}]\n\
         removed: {sections: [s], requirements: [words]}\nsuperseded: [{cases: w/a, reason: r}]",
    );
    let before = export(&scratch, "mine");
    assert_eq!(ids(&before["cases"]), ["mine/w/stray", "mine/w/if"]);
    assert_eq!(before["cases"][0]["diagnostics"][0]["code"], "X");
    assert_eq!(before["languages"][0]["requirements"], json!([]));
    assert_eq!(before["languages"][0]["eof"], "optional");

    scratch.write("s/toy/language.yaml", format!("{TOY}columns: bytes"));
    let version = |export: &Value| export["languages"][0]["suite_version"].clone();
    assert_ne!(version(&export(&scratch, "mine")), version(&before));
}

fn a_dialect_of_a_bundled_language_has_its_cases_but_no_oracle() {
    let scratch = Scratch::new();
    scratch.write("s/sls@mine/language.yaml", "extends: sls");
    scratch.write("s/sls/more.yaml", "cases: [{name: a, source: a, tokens: [[identifier, a]]}]");
    let (base, dialect) = (export(&scratch, "sls"), export(&scratch, "sls@mine"));
    let renamed = ids(&base["cases"]).into_iter().map(|id| id.replacen("sls", "sls@mine", 1));
    assert_eq!(ids(&dialect["cases"]), renamed.collect::<Vec<_>>());
    assert!(ids(&dialect["cases"]).contains(&"sls@mine/more/a"));
    scratch.lexcheck("run sls@mine --suite s").exits(2).says("`sls@mine` has no reference lexer");
    scratch.against_profile("run sls@mine --suite s", "speaks=sls").exits(0);
    assert_eq!(scratch.read("asked"), "sls@mine\n");
}

fn mistakes_in_a_revision_name_the_line_and_the_cure() {
    let superseding =
        "extends: toy\nkinds: [{id: keyword}]\nsuperseded: [{cases: w/if, reason: r}]";
    let with = |rest: &str| format!("{superseding}\n{rest}");
    for (declaration, place, cure) in [
        ("kinds: []".into(), "language.yaml:1", "add `extends: toy`"),
        ("\nremoved: {kinds: [name]}".into(), "language.yaml:2", "add `extends: toy`"),
        ("\nextends: tooy".into(), "language.yaml:2", "did you mean `toy`?"),
        ("extends: toy@9".into(), "language.yaml:1", "unknown revision `toy@9`; expected one of"),
        ("extends: toy@2".into(), "language.yaml:1", "cannot extend itself"),
        (with("name: toy@2@3"), "language.yaml:4", "one `@` before a revision"),
        (with("removed: {kinds: [nam]}"), "language.yaml:4", "did you mean `name`?"),
        (with("removed: {sections: [s]}"), "language.yaml:4", "remove that requirement too"),
        (with("removed: {kinds: [name]}"), "w.yaml:3", "list `w/a` under `superseded`"),
        (with("removed: {requirements: words}"), "w.yaml:3", "requirement `words` was removed"),
        (
            with("codes: [{id: A, aliases: [stray]}, {id: B, aliases: [stray]}]"),
            "w.yaml:5",
            "may now mean any of `A`, `B`",
        ),
        (
            superseding.replace("w/if", "[w/if, w/iff]"),
            "language.yaml:3",
            "no case of `toy` matches",
        ),
        (superseding.replace("w/if", "[]"), "language.yaml:3", "name at least one case"),
        (superseding.replace(", reason: r", ""), "language.yaml:3", "give a `reason`"),
        (superseding.replace("w/if", "w/a"), "w.yaml:1", "list it under `superseded`"),
    ] {
        let scratch = toys();
        scratch.write("s/toy@2/language.yaml", declaration);
        scratch.lexcheck("export toy@2 --suite s").exits(2).says(&format!("{place}: ")).says(cure);
    }

    let scratch = toys();
    scratch.write("s/toy/w.yaml", TOY_CASES.replace("[name, a]", "[nam, a]"));
    let export = || scratch.lexcheck("export toy@2 --suite s").exits(2);
    export().says("did you mean `name`?").never_says("superseded");
    scratch.write("s/toy/language.yaml", "extends: toy@2");
    export().says("in a circle: `toy` extends `toy@2` extends `toy`");
    scratch.against("fuzz sls@9", "").exits(2).says("unknown revision `sls@9`");
}

fn a_name_selects_one_revision() {
    let scratch = toys();
    toy_lexer(&scratch, ["name", "name", "stray"], "suite: s");
    let languages = |arguments: &str| {
        scratch.lexcheck(&format!("run --profile p.yaml --json r.json {arguments}"));
        let mut names: Vec<_> = (ids(&scratch.json("r.json")["cases"]).iter())
            .map(|id| id.split('/').next().unwrap().to_owned())
            .collect();
        names.dedup();
        names
    };
    assert_eq!(languages(""), ["toy", "toy@2"]);
    assert_eq!(languages("toy"), ["toy"]);
    assert_eq!(languages("toy@2"), ["toy@2"]);
    assert_eq!(languages("--filter toy"), ["toy"]);
    assert_eq!(languages("--filter toy@2"), ["toy@2"]);
    toy_lexer(&scratch, ["name", "name", "stray"], "suite: s\nlanguages: [toy]");
    assert_eq!(languages(""), ["toy"]);
}

fn a_profile_for_the_base_serves_a_revision() {
    let scratch = toys();
    let maps = "suite: s\nlanguages: toy@2\nkinds: {ID: name}\ncodes: {BAD: stray}";
    toy_lexer(&scratch, ["ID", "keyword", "BAD"], maps);
    scratch.lexcheck("run --profile p.yaml").exits(0).says("3 passed");

    // The old name of a code that was split counts as any of the new ones, unless it is mapped.
    let split = "[{id: E0, aliases: [stray]}, {id: E1, aliases: [stray]}]";
    let declaration = TOY_2.replace("[{id: E1, aliases: [stray]}]", split);
    scratch.write("s/toy@2/language.yaml", declaration.replace("w/i*", "w/if, w/stray"));
    scratch.write("s/toy@2/e.yaml", "cases: [{name: e, source: '?', diagnostics: [{code: E1}]}]");
    let run = || scratch.lexcheck("run toy@2 --filter /e/ --profile p.yaml");
    run().exits(0);
    toy_lexer(&scratch, ["name", "keyword", "stray"], "suite: s\ncodes: {stray: E0}");
    run().exits(1);
}

fn an_inherited_known_failure_remembers_its_suite() {
    let scratch = Scratch::new();
    scratch.write("s/sls@mine/language.yaml", "extends: sls");
    scratch.profile("p.yaml", "speaks=sls wrong-value", "languages: sls\nknown_failures: k.yaml");
    let line = "run sls@mine --suite s --profile p.yaml --filter /integers/";
    scratch.lexcheck(line).exits(1);
    scratch.lexcheck(&format!("{line} --update-known")).exits(0);
    assert!(scratch.read("k.yaml").contains("sls@mine/integers/"));
    scratch.lexcheck(line).exits(0);
    scratch.lexcheck("run --profile p.yaml --filter /comments/").never_says("unknown case");
}

fn the_hint_works_in_both_directions() {
    for (replies, ran, fits, failing) in [
        (["name", "keyword", "E1"], "toy", "toy@2", json!(["toy/w/if", "toy/w/stray"])),
        (["name", "name", "stray"], "toy@2", "toy", json!(["toy@2/w/if"])),
    ] {
        let scratch = toys();
        toy_lexer(&scratch, replies, "suite: s");
        let hint = format!("in {ran} would vanish under {fits}.");
        let line = format!("run {ran} --profile p.yaml --json r.json");
        scratch.lexcheck(&line).exits(1).says(&hint).says(&format!("run {fits} --profile p.yaml"));
        assert_eq!(scratch.json("r.json")["better_revisions"][0]["vanishing"], failing);
        scratch.lexcheck("report r.json --html r.html --markdown r.md");
        assert!(scratch.read("r.html").contains(&hint) && scratch.read("r.md").contains(&hint));
        scratch.lexcheck(&format!("run {fits} --profile p.yaml")).exits(0).never_says("hint:");
    }
}

fn the_hint_is_given_only_when_it_is_true() {
    let scratch = toys();
    let run = |ran: &str, replies| {
        toy_lexer(&scratch, replies, "suite: s\nknown_failures: k.yaml");
        scratch.lexcheck(&format!("run {ran} --profile p.yaml"))
    };
    run("toy@2", ["keyword", "keyword", "E1"]).exits(1).never_says("hint:");
    run("toy", ["keyword", "keyword", "stray"]).says("1 of the 2 failures in toy would vanish");
    // Under `toy`, one failure would vanish, but the new code would be a new one.
    run("toy@2", ["name", "name", "E1"]).exits(1).never_says("hint:");
    run("toy@2 --update-known", ["name", "name", "stray"]).exits(0).never_says("hint:");

    // With no case on the same source and no oracle, the hint says how little is known.
    scratch.write("s/toy@2/w.yaml", "cases: [{name: if, source: 'if ', tokens: [[keyword, if]]}]");
    run("toy", ["name", "keyword", "stray"]).says("only because toy@2 has no such case");
    run("toy", ["keyword", "keyword", "stray"]).exits(1).never_says("hint:");
}

fn only_the_reference_runs_revisions_unasked() {
    let scratch = Scratch::new();
    let languages = || {
        let results = scratch.json("r.json");
        let all = results["languages"].as_array().unwrap().iter();
        all.map(|it| it["name"].as_str().unwrap().to_owned()).collect::<Vec<_>>()
    };
    scratch.lexcheck("run --filter /identifiers/ --json r.json").exits(0);
    assert_eq!(languages(), bundled());
    scratch.against("run --filter /identifiers/", "").exits(0);
    assert_eq!(languages(), ["concerto", "cursive", "prototypical", "sls", "vibefun"]);
    scratch.against("run --filter vibefun@asi/identifiers/", "").exits(0);
    assert_eq!(languages(), ["vibefun@asi"]);
}

fn a_bundled_revision_is_recognised_by_its_replies() {
    for (ran, spoken) in [
        ("concerto", "concerto@2026-02"),
        ("vibefun@2026-07", "vibefun"),
        ("vibefun@2026-07", "vibefun@asi"),
    ] {
        let scratch = Scratch::new();
        let ran_all = scratch.against(&format!("run {ran}"), &format!("speaks={spoken}")).exits(1);
        let failures = scratch.with_status("fail");
        ran_all.says(&format!("in {ran} would vanish under {spoken}.\n"));
        assert_eq!(scratch.json("r.json")["better_revisions"][0]["vanishing"], json!(failures));
        assert!(scratch.read("asked").lines().all(|asked| asked == ran));
    }
}

fn explain_shows_what_differs() {
    let scratch = toys();
    let explain = |rest: &str| scratch.lexcheck(&format!("explain {rest} --suite s")).exits(0);
    explain("toy").says("Other revisions: toy@2.");
    explain("toy@2")
        .says("inherits 2 cases and supersedes 1. It has 1 case of its own.")
        .says("new kind keyword    The word if.")
        .says("renamed code stray  Now E1.")
        .says("  It is a keyword now.\n    w/if\n");
    explain("toy@2 w/if").says("case toy@2/w/if").says("superseded case toy/w/if\nIt is a keyword");
    explain("toy@2 --markdown")
        .says("| `keyword` | new kind | The word if. |")
        .says("| It is a keyword now. | `w/if` |");
}
