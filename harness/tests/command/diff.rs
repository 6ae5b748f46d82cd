//! `lexcheck diff`.

use serde_json::Value;

use crate::support::{LEXCHECK, Ran, Scratch};

crate::tests! {
    serve_gives_no_findings, each_planted_bug_is_one_short_finding, bugs_do_not_hide_each_other,
    a_hang_is_shrunk_and_then_avoided, rulings_are_counted_apart, the_same_seed_gives_the_same_findings,
    findings_replay_as_cases_and_can_be_accepted, real_files_are_tried,
    another_lexer_can_be_the_oracle, time_bounds_a_search, a_dead_lexer_is_no_success,
}

fn findings(scratch: &Scratch, key: &str) -> Vec<Value> {
    scratch.json("r.json")[key].as_array().unwrap().clone()
}

fn sources(scratch: &Scratch) -> Vec<String> {
    findings(scratch, "findings")
        .iter()
        .map(|it| it["source"].as_str().unwrap().to_owned())
        .collect()
}

fn serve_gives_no_findings() {
    let scratch = Scratch::new();
    for language in lexcheck_lexers::Language::ALL {
        let line = format!("diff {language} --inputs 3000 --strict --bytes --json r.json --");
        Ran::of(scratch.command(LEXCHECK, &line).args([LEXCHECK, "serve"]), b"").exits(0);
        let results = scratch.json("r.json");
        assert_eq!((&results["format"], &results["inputs"]), (&1.into(), &3000.into()));
        assert!((1500..3000).contains(&results["valid_inputs"].as_u64().unwrap()));
        assert!(sources(&scratch).is_empty() && findings(&scratch, "on_rulings").is_empty());
    }
}

fn each_planted_bug_is_one_short_finding() {
    let scratch = Scratch::new();
    for (bug, mark) in [
        ("flat-comments", "/*/*"),
        ("double-underscore", "0__0"),
        ("astral-twice", ""),
        ("utf16", ""),
        ("wrong-span", "0"),
    ] {
        scratch.against("diff vibefun --inputs 6000", bug).exits(1);
        let found = sources(&scratch);
        assert!(
            found.len() == 1 && found[0].len() <= 12 && found[0].contains(mark),
            "{bug}: {found:?}"
        );
        assert!(findings(&scratch, "findings")[0]["hits"].as_u64().unwrap() > 1);
    }
}

fn bugs_do_not_hide_each_other() {
    let scratch = Scratch::new();
    scratch
        .against(
            "diff vibefun --inputs 8000",
            "flat-comments double-underscore astral-twice crash-on=~ wrong-kind",
        )
        .exits(1);
    let mut found: Vec<_> = findings(&scratch, "findings")
        .iter()
        .map(|it| it["signature"].as_str().unwrap().to_owned())
        .collect();
    found.sort();
    let expected = [
        "accepted:invalid-number:w__w",
        "accepted:unterminated-comment:/*/*/",
        "crash:unexpected-character",
        "kind:float as integer",
        "position:astral",
    ];
    assert_eq!(found, expected);
}

fn a_hang_is_shrunk_and_then_avoided() {
    let scratch = Scratch::new();
    scratch
        .against("diff vibefun --inputs 1500 --timeout 1", "hang-on=@")
        .exits(1)
        .says("to keep clear of a known crash or hang");
    assert_eq!(sources(&scratch), ["@"]);
    assert_eq!(scratch.json("r.json")["inputs"], 1500);
}

fn rulings_are_counted_apart() {
    let scratch = Scratch::new();
    scratch.write("real/a.vf", "let a = try + 1");
    scratch
        .against("diff vibefun --inputs 500 --corpus real", "try-keyword")
        .exits(0)
        .says("0 findings, 1 more on rulings");
    assert_eq!(findings(&scratch, "on_rulings")[0]["source"], "try");
    scratch.against("diff vibefun --inputs 500 --corpus real --strict", "try-keyword").exits(1);
    assert_eq!(sources(&scratch), ["try"]);
}

fn the_same_seed_gives_the_same_findings() {
    let scratch = Scratch::new();
    let search = |seed| {
        scratch
            .against(
                &format!("diff concerto --inputs 1500 --seed {seed}"),
                "flat-comments wrong-value",
            )
            .exits(1);
        let found = findings(&scratch, "findings");
        found.iter().map(|it| (it["source"].clone(), it["hits"].clone())).collect::<Vec<_>>()
    };
    assert_eq!(search(5), search(5));
    assert_ne!(search(5), search(6));
}

fn findings_replay_as_cases_and_can_be_accepted() {
    let scratch = Scratch::new();
    let (line, bugs) = ("diff vibefun --inputs 3000", "flat-comments wrong-kind");
    scratch.against(&format!("{line} --out found"), bugs).exits(1).says("2 findings");
    let found = findings(&scratch, "findings");
    std::fs::rename(scratch.path("r.json"), scratch.path("old.json")).unwrap();
    scratch
        .lexcheck("run --suite found --filter /finding")
        .exits(0)
        .says("2 passed")
        .never_says("note");
    scratch
        .against("run --suite found --filter /finding", bugs)
        .exits(1)
        .says("0 passed, 2 failed");
    assert!(found.iter().all(|it| {
        scratch.with_status("fail").contains(&it["case"]["id"].as_str().unwrap().to_owned())
    }));
    scratch.lexcheck("report old.json --html r.html").exits(0);
    assert!(scratch.read("r.html").contains("wrong kind"));

    scratch
        .against(&format!("{line} --seed 9 --accepted old.json"), bugs)
        .exits(0)
        .says("2 accepted");
    scratch
        .against(&format!("{line} --accept accepted:unterminated-comment:/*/*/"), bugs)
        .exits(1)
        .says("1 finding, ");
}

fn real_files_are_tried() {
    let scratch = Scratch::new();
    scratch.write(
        "real/deep/a.sls",
        format!("{}xyzzy_plugh {}", "1 dup ".repeat(2000), "2 drop ".repeat(2000)),
    );
    scratch.write("real/b.sls", b"\xff");
    scratch.against("diff sls --inputs 200", "crash-on=xyzzy_plugh").exits(0);
    scratch
        .against("diff sls --inputs 200 --corpus real", "crash-on=xyzzy_plugh")
        .exits(1)
        .says("1 file in the corpus could not be sent");
    assert_eq!(sources(&scratch), ["xyzzy_plugh"]);
}

fn another_lexer_can_be_the_oracle() {
    let scratch = Scratch::new();
    let line = "diff vibefun --inputs 2000 --oracle old.yaml";
    scratch.profile("old.yaml", "flat-comments throws utf16", "offsets: utf16");
    scratch.against(line, "flat-comments").exits(0);
    scratch.against(line, "").exits(1).says("1 finding, ");
    // Two checkouts, each with its own copy of a suite.
    for side in ["old", "new"] {
        scratch.write(
            &format!("{side}/sls/language.yaml"),
            "spec: {title: T}\nkinds: [{id: identifier}]",
        );
        scratch.profile(
            &format!("{side}/p.yaml"),
            "kinds-only",
            "suite: .\nkinds: {'*': identifier}\ncodes: {}",
        );
    }
    scratch.lexcheck("diff sls --inputs 100 --oracle old/p.yaml --profile new/p.yaml").exits(0);
    // A language that nothing declares.
    scratch.profile("old.yaml", "once=sls", "mode: once");
    scratch.write("real/a.txt", "2.5 dup");
    let line = "diff mine --inputs 60 --corpus real --oracle old.yaml --mode once";
    scratch.against(line, "once=sls wrong-kind").exits(1).says("wrong kind: expected float");
    scratch.against("diff mine", "").exits(2).says("unknown language");
}

fn time_bounds_a_search() {
    let scratch = Scratch::new();
    scratch.against("diff sls --time 2", "").exits(0);
    assert!(scratch.json("r.json")["inputs"].as_u64().unwrap() > 0);
}

fn a_dead_lexer_is_no_success() {
    let scratch = Scratch::new();
    scratch.against("diff sls", "stillborn").exits(1).says("INCOMPLETE").says("never answered");
    scratch.lexcheck("diff sls -- ./no-such-lexer").exits(2).says("cannot start");
}
