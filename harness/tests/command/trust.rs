//! Nobody passes on what was not checked, and an oracle is believed as far as it speaks.

use crate::support::Scratch;

crate::tests! {
    what_a_reply_says_beside_its_tokens_is_checked,
    a_thin_pass_names_what_was_left_out_in_every_format,
    require_fails_a_thin_pass,
    a_run_that_skips_every_case_does_not_pass,
    a_language_of_ones_own_has_no_oracle,
    a_lexer_agrees_with_itself_however_it_counts,
    an_oracle_is_believed_in_what_it_says,
    an_oracle_that_fails_is_a_finding,
}

fn what_a_reply_says_beside_its_tokens_is_checked() {
    let scratch = Scratch::new();
    scratch.against("run sls --strict", "later-garbage").exits(1).says("GARBAGE");
    scratch.against("run sls", "later-garbage").exits(0);
    scratch.against("run sls", "wild-eof").exits(1).says("99999..3");
    scratch.against("run sls", "errors-on-line-999").exits(1).says("(999:?)");
    scratch.against("run sls", "errors-nowhere").exits(0).says("left out: error places");
    scratch.against("run sls", "float-offsets").exits(0).says("verdict: Conforms\n");
    scratch
        .against("run sls", "negative-column")
        .exits(1)
        .says(":-3")
        .never_says("broke the protocol");
}

/// Three lexers that would pass every case, with their profiles and what goes unchecked.
fn thin_lexers(scratch: &Scratch) -> [(&'static str, String, &'static str); 3] {
    let export = scratch.lexcheck("export sls").json_lines().remove(0);
    let kinds = export["languages"][0]["values"].as_object().unwrap().keys();
    let kinds = serde_json::json!(kinds.filter(|it| *it != "eof").collect::<Vec<_>>());
    [
        ("all-x", format!("kinds: {{'*': {kinds}}}"), "kinds"),
        ("only-names-have-values", String::new(), "values"),
        ("", format!("drop_both: {kinds}"), "kinds"),
    ]
}

fn a_thin_pass_names_what_was_left_out_in_every_format() {
    let scratch = Scratch::new();
    let outputs =
        "--json r.json --html r.html --junit r.xml --markdown r.md --badge r.svg --annotations";
    for (quirk, keys, aspect) in thin_lexers(&scratch) {
        scratch.profile("p.yaml", quirk, &keys);
        let ran = scratch.lexcheck(&format!("run sls --profile p.yaml {outputs}")).exits(0);
        let ran = ran.says("::notice title=lexcheck%3A Conforms in what it reports");
        let files = ["r.html", "r.xml", "r.md", "r.svg"].map(|name| scratch.read(name));
        for text in files.iter().chain([&ran.stdout]) {
            assert!(text.contains("onforms in what it reports"), "{quirk}: {text}");
            assert!(text.contains(&format!("left out: {aspect}")), "{quirk}: {text}");
        }
    }
    assert!(scratch.json("r.json")["dropped"]["both"].to_string().contains("identifier"));
}

fn require_fails_a_thin_pass() {
    let scratch = Scratch::new();
    for (quirk, keys, aspect) in thin_lexers(&scratch) {
        scratch.profile("p.yaml", quirk, &format!("{keys}\nrequire: {aspect}"));
        scratch.lexcheck("run sls --profile p.yaml").exits(1).says("that are required");
    }
    // One kind is kept, but it has no values.
    scratch
        .write("s/sls/language.yaml", "spec: {title: T}\nkinds: [{id: integer}, {id: identifier}]");
    scratch.write(
        "s/sls/c.yaml",
        "cases: [{name: n, source: a 1, tokens: [[identifier, a], [integer, 1, 1]]}]",
    );
    scratch.profile("p.yaml", "", "suite: s\ndrop_both: integer\nrequire: values");
    scratch
        .lexcheck("run --profile p.yaml")
        .exits(1)
        .says("requires values, but none were compared");
}

fn a_run_that_skips_every_case_does_not_pass() {
    let scratch = Scratch::new();
    let ran = scratch.against("run sls --filter sls/source/at-size-limit --junit r.xml", "");
    ran.exits(1).says("Nothing was checked").never_says("PASSED");
    assert!(scratch.read("r.xml").contains("<error"));
    scratch.lexcheck("report r.json --check").exits(1);
}

fn a_language_of_ones_own_has_no_oracle() {
    let scratch = Scratch::with_words(&["a"]);
    let line = "diff sls --inputs 200 --suite";
    scratch
        .against(&format!("{line} small"), "no-tokens")
        .exits(2)
        .says("`sls` has no reference lexer");
    for file in lexcheck_conformance::FILES.iter().filter(|file| file.language == "sls") {
        scratch.write(&format!("copy/sls/{}", file.name), file.bytes);
    }
    scratch.against(&format!("{line} copy"), "").exits(0);
}

const DIFF: &str = "diff vibefun --inputs 700 --oracle o.yaml";

fn a_lexer_agrees_with_itself_however_it_counts() {
    let scratch = Scratch::new();
    for (quirks, keys) in [
        ("tab-stops no-eof", ""),
        ("normalises utf16", "offsets: utf16\nstrips_bom: true\nfolds_crlf: true"),
        ("throws no-tokens-on-error", "drop_both: newline"),
    ] {
        scratch.profile("o.yaml", quirks, keys);
        scratch.lexcheck(&format!("{DIFF} --strict --profile o.yaml")).exits(0).says("0 findings");
    }
    // The last oracle says nothing of tokens beside an error, nor of line breaks.
    scratch.against(DIFF, "").exits(0);
}

fn an_oracle_is_believed_in_what_it_says() {
    let scratch = Scratch::new();
    for (oracle, lexer, cause) in [
        ("throws", "errors-at-zero", "the error is in the wrong place"),
        (
            "throws no-tokens-on-error",
            "errors-at-zero no-tokens-on-error",
            "the error is in the wrong place",
        ),
        ("tab-stops", "", "wrong position"),
    ] {
        scratch.profile("o.yaml", oracle, "");
        scratch.against(DIFF, lexer).exits(1).says(cause);
    }
}

fn an_oracle_that_fails_is_a_finding() {
    let scratch = Scratch::new();
    scratch.profile("o.yaml", "crash-on=@", "");
    scratch.against(DIFF, "").exits(1).says("the oracle is at fault: the lexer crashed");
    assert_eq!(scratch.json("r.json")["findings"][0]["source"], "@");
    scratch.profile("o.yaml", "text-is-x", "");
    scratch.against(DIFF, "").exits(1).says("the oracle is at fault: a token's text is not");
    scratch.write("a.vf", "1");
    scratch
        .lexcheck("lex --yaml --profile o.yaml a.vf")
        .exits(2)
        .says("expected `1`, got integer `x`");
}
