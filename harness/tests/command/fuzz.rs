//! `lexcheck fuzz`: each check finds its planted bug, and lawful lexers give no finding.

use serde_json::json;

use crate::support::{LEXCHECK, Ran, Scratch};

crate::tests![
    each_check_finds_its_bug_and_nothing_else,
    state_that_leaks_is_shown_with_the_source_before,
    steep_growth_is_found_and_replayed,
    one_jump_in_speed_is_no_growth,
    a_lawful_lexer_gives_no_finding_and_its_ways_are_printed,
    a_check_that_does_not_apply_is_named,
    a_profile_is_believed_over_the_replies,
    a_process_for_each_source_and_a_dump_work_too,
    findings_are_saved_replayed_and_accepted,
    every_report_shows_a_finding_without_an_oracle,
    the_references_give_no_finding,
    small_grammars_give_no_finding_without_a_corpus,
    only_the_lexer_has_to_be_named,
];

const FUZZ: &str = "fuzz --corpus corpus --without linear --timeout 60";

fn with_corpus() -> Scratch {
    let scratch = Scratch::new();
    scratch.write("corpus/area.calc", "# An area.\nwidth = 12\narea = width * \\\n  (3 + 4);\n");
    scratch.write("corpus/greet.calc", "if (name == \"Ada\")\n\tprint(\"Good\nday\") + 1\n");
    scratch
}

fn each_check_finds_its_bug_and_nothing_else() {
    for (bug, check, source, sentence) in [
        ("dies-on-open-string", "survives", "(\"", "the lexer crashed"),
        ("short-span", "spans", "==", "a token's text should be the source at its span"),
        ("loses-last-number", "lossless", "0", "is given only if a line break follows"),
        ("strings-have-no-lines", "positions", "\"\n\"", "should end at 2:1, not 1:3"),
        ("joins-only-lf", "line-endings", "\\\r\n", "CRLF should be as good as LF"),
        ("latin-1", "unicode", "\"é\"", "to `é`, but it is `Ã©`"),
        ("bad-three-bytes", "unicode", "\"中\"", "to `中`, but it is"),
    ] {
        let scratch = with_corpus();
        scratch
            .against(&format!("{FUZZ} --inputs 1500"), &format!("calc {bug}"))
            .exits(1)
            .says(sentence);
        let found = scratch.findings();
        assert!(found.iter().all(|it| it["check"] == check), "{bug}: {found:?}");
        assert!(found.iter().any(|it| it["source"] == source), "{bug}: {found:?}");
    }
}

fn state_that_leaks_is_shown_with_the_source_before() {
    let scratch = with_corpus();
    scratch.against(&format!("{FUZZ} --inputs 4000 --out found"), "calc leaks").exits(1);
    let [finding] = &scratch.findings()[..] else { panic!("{:?}", scratch.findings()) };
    assert_eq!((&finding["check"], &finding["source"]), (&json!("repeatable"), &json!("")));
    assert_eq!(finding["before"], json!(["!"]));
    scratch.against("fuzz --replay found", "calc leaks").exits(1).says("the same reply every time");
    scratch.against("fuzz --replay found", "calc").exits(0);
}

/// The planted bug sleeps, and grows so steeply that no load on the machine can hide it.
fn steep_growth_is_found_and_replayed() {
    let scratch = with_corpus();
    let line = "fuzz --corpus corpus --inputs 200 --timeout 60 --out found";
    scratch.against(line, "calc cubic-spaces").exits(1).says("repeats of ` ` take");
    let [finding] = &scratch.findings()[..] else { panic!("{:?}", scratch.findings()) };
    assert_eq!(finding["check"], "linear");
    scratch.against("fuzz --replay found --timeout 60", "calc cubic-spaces").exits(1);
    scratch.against("fuzz --replay found --timeout 60", "calc").exits(0);
}

/// Beyond 800 bytes, this lexer is far slower for each byte, but no more so for longer sources.
fn one_jump_in_speed_is_no_growth() {
    let line = "fuzz --corpus corpus --inputs 200 --timeout 60";
    with_corpus().against(line, "calc slower-when-long").exits(0).says("linear (on ");
}

fn a_lawful_lexer_gives_no_finding_and_its_ways_are_printed() {
    with_corpus()
        .against(&format!("{FUZZ} --inputs 4000 --jobs 2"), "calc")
        .exits(0)
        .says("inferred offsets: from 0, in UTF-16 units")
        .says("lines from 1, columns from 0, in UTF-16 units, tab stops every 8")
        .says("inferred whitespace: not reported")
        .says("applied: survives, spans, lossless, positions, repeatable, line-endings, unicode\n");
}

fn a_check_that_does_not_apply_is_named() {
    let scratch = with_corpus();
    scratch.profile("p.yaml", "calc dump", "dump: {token: '^(?<kind>[A-Z]+)', error: '^error'}");
    scratch
        .lexcheck(&format!("{FUZZ} --inputs 20 --profile p.yaml"))
        .exits(0)
        .says("not applied: `spans`, because its tokens have no `start`")
        .says("not applied: `positions`, because it gives no `line` or `column`")
        .says("not applied: `linear`, because it was left out on request");
    scratch
        .against(&format!("{FUZZ} --inputs 300 --without spans,positions"), "calc short-span")
        .exits(0);
}

fn a_profile_is_believed_over_the_replies() {
    let scratch = with_corpus();
    scratch.against(&format!("{FUZZ} --inputs 500 --offsets chars"), "calc").exits(1);
    assert!(scratch.findings().iter().any(|it| it["check"] == "spans"));
    scratch.profile("p.yaml", "calc", "column_base: 1");
    scratch
        .lexcheck(&format!("{FUZZ} --inputs 50 --profile p.yaml"))
        .exits(1)
        .says("positions:column");
}

fn a_process_for_each_source_and_a_dump_work_too() {
    let scratch = with_corpus();
    let once = format!("{FUZZ} --inputs 40 --mode once");
    scratch.against(&once, "calc whole").exits(0);
    scratch.against(&once, "calc whole short-span").exits(1).says("spans:text");
    let patterns = r"dump:
  token: '^(?<kind>[A-Z]+) (?<line>\d+),(?<column>\d+)-(?<end_line>\d+),(?<end_column>\d+) (?<text>.*)'
  error: '^error (?<line>\d+),(?<column>\d+)'
  quoted: true";
    scratch.profile("right.yaml", "calc dump", patterns);
    scratch.profile("wrong.yaml", "calc dump strings-have-no-lines", patterns);
    scratch.lexcheck(&format!("{FUZZ} --inputs 40 --profile right.yaml")).exits(0);
    scratch
        .lexcheck(&format!("{FUZZ} --inputs 2 --profile wrong.yaml"))
        .exits(1)
        .says("positions:end");
}

fn findings_are_saved_replayed_and_accepted() {
    let scratch = with_corpus();
    let line = format!("{FUZZ} --inputs 300");
    scratch.against(&format!("{line} --out found"), "calc short-span").exits(1);
    scratch.write("known.json", scratch.read("r.json"));
    assert_eq!(scratch.json("r.json")["samples"][0], scratch.read("corpus/area.calc"));
    scratch.against("fuzz --replay found", "calc short-span").exits(1).says("spans:text");
    scratch.against("fuzz --replay found", "calc").exits(0);
    scratch
        .against(&format!("{line} --accept spans:text"), "calc short-span")
        .exits(0)
        .says("1 accepted");
    scratch.against(&format!("{line} --accepted known.json"), "calc short-span").exits(0);
    scratch.against(&format!("{line} --accepted known.json"), "calc short-span latin-1").exits(1);
    scratch.lexcheck("fuzz vibefun --corpus corpus --json corpus/area.calc").exits(2);
}

fn every_report_shows_a_finding_without_an_oracle() {
    let scratch = with_corpus();
    scratch.against(&format!("{FUZZ} --inputs 100"), "calc short-span").exits(1);
    scratch
        .lexcheck("report r.json --html r.html --junit r.xml --markdown r.md --badge r.svg")
        .exits(0);
    for name in ["r.html", "r.xml", "r.md"] {
        let report = scratch.read(name);
        assert!(report.contains("text should be the source at its span"), "{name}");
        assert!(
            !report.contains("against unnamed") && !report.contains("expected, + actual"),
            "{name}"
        );
    }
    assert!(scratch.read("r.svg").contains("1 finding"));
    scratch.lexcheck("report r.json --annotations").says("::error");
}

fn the_references_give_no_finding() {
    let scratch = Scratch::new();
    for language in ["concerto", "cursive", "prototypical", "sls", "vibefun"] {
        let line =
            format!("fuzz {language} --inputs 2000 --without linear --timeout 60 --bytes --");
        Ran::of(scratch.command(LEXCHECK, &line).args([LEXCHECK, "serve"]), b"").exits(0).says(
            "applied: survives, spans, lossless, positions, repeatable, line-endings, unicode\n",
        );
    }
}

/// Few of these have words, numbers or strings, from which `fuzz` would learn the most.
fn small_grammars_give_no_finding_without_a_corpus() {
    for (tokens, skipped) in [
        (r"[-+<>\[\].,]", r"[^-+<>\[\].,]+"),
        (r"[-+<>\[\].,]", r"[ \n]+"),
        (r"[ACGT]{3}", r"\s+"),
        (r"Ook[.!?]", r"[^O]+"),
        (r"[01]", r"_"),
        (r"[()]", r"[ \t\r\n]"),
        (r"[ \t\n]", r"[^ \t\n]+"),
        (r"[^,\r\n]+|,", r"\r?\n"),
        (r"[.-]+|/", r" +"),
        (r"[IVXLCDM]+", r"[ \n]+"),
        (r"[←→😀]", r"\s+"),
        (r"<[^>]*>|[^<\r\n]+", r"[\r\n]"),
    ] {
        let scratch = Scratch::new();
        let rules =
            format!("[{{kind: it, pattern: '{tokens}'}}, {{skip: true, pattern: '{skipped}'}}]");
        let head = "spec: {title: Small}\nextension: small\nkinds: [{id: it}]";
        scratch.write("small/language.yaml", format!("{head}\ngrammar: {{rules: {rules}}}"));
        let line = "fuzz small --suite small --inputs 1000 --without linear --timeout 60 --";
        Ran::of(scratch.command(LEXCHECK, line).args([LEXCHECK, "serve", "--suite", "small"]), b"")
            .exits(0);
    }
}

fn only_the_lexer_has_to_be_named() {
    let scratch = Scratch::new();
    scratch
        .against("fuzz --inputs 1000 --without linear", "calc latin-1")
        .exits(1)
        .says("unicode:value");
    scratch.against("fuzz my-language --inputs 50 --without linear", "calc").exits(0);
    assert_eq!(scratch.json("r.json")["language"]["name"], "my-language");
    scratch.lexcheck("fuzz").exits(2).says("name the lexer");
    scratch.lexcheck("fuzz --without speed -- x").exits(2).says("line-endings");
}
