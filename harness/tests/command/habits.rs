//! A lexer with no profile is judged by its inferred habits, which `infer` prints.

use crate::support::{Scratch, fake};

crate::tests! {
    a_foreign_lexer_needs_no_profile,
    the_printed_profile_gives_the_same_verdicts,
    a_bug_shows_behind_inferred_habits,
    a_common_crash_or_hang_spoils_no_other_habit,
    what_the_spec_states_is_not_inferred,
    an_oracle_and_a_profile_keep_their_meaning,
    infer_needs_no_language_and_names_a_lexer_that_fails,
}

const FOREIGN: &str = "foreign utf16 tab-stops";

fn a_foreign_lexer_needs_no_profile() {
    let scratch = Scratch::new();
    for command in ["run sls", "run sls --filter sls/floats/", "diff sls --inputs 300 --jobs 2"] {
        let ran = scratch.against(command, "foreign utf16").exits(0).says("kinds (in part)");
        ran.says("inferred offsets: in UTF-16 units; positions: columns from 0").says("`NUM`");
    }
    scratch.profile("p.yaml", FOREIGN, "infer: true\nkinds: {NUM: integer}");
    scratch
        .lexcheck("run sls --profile p.yaml")
        .exits(1)
        .says("tab stops every 8")
        .says("to float tokens");
}

fn the_printed_profile_gives_the_same_verdicts() {
    let (scratch, quirks) = (Scratch::new(), format!("{FOREIGN} wrong-value"));
    let printed = scratch
        .command(crate::support::LEXCHECK, "infer sls --")
        .args(fake(&quirks))
        .output()
        .unwrap();
    scratch.write("p.yaml", &printed.stdout);
    assert!(scratch.read("p.yaml").contains("\n  NUM: [float, integer]\n"), "{printed:?}");
    scratch.against("run sls", &quirks).exits(1);
    let inferring = scratch.with_status("fail");
    scratch.lexcheck("run --profile p.yaml --json r.json").exits(1).never_says("inferred");
    assert_eq!(scratch.with_status("fail"), inferring);
    let again = scratch.lexcheck("infer --profile p.yaml").exits(0).stdout;
    let keys =
        |text: &str| text.lines().filter(|it| !it.starts_with('#')).collect::<Vec<_>>().join("\n");
    assert_eq!(keys(&again), keys(&scratch.read("p.yaml")));
}

fn a_bug_shows_behind_inferred_habits() {
    let scratch = Scratch::new();
    scratch
        .against("diff vibefun --inputs 300", "foreign chars tab-as-t")
        .exits(1)
        .says("1 finding,")
        .says("wrong value");
}

fn a_common_crash_or_hang_spoils_no_other_habit() {
    let scratch = Scratch::new();
    scratch
        .against("run sls --filter sls/floats/", "foreign utf16 crash-on=\"")
        .exits(0)
        .says("`NUM`");
    // The search's very first source hangs the lexer, which must not be taken for a slow start.
    let scratch = Scratch::new();
    scratch.write("corpus/a.sls", "boom");
    scratch.write("s/sls/language.yaml", "spec: {title: T}\nkinds: [{id: identifier}]\ngrammar: {rules: [{kind: identifier, pattern: '[a-z]+'}]}");
    scratch.profile("p.yaml", "on-boom=hang", "startup_timeout: 600\ntimeout: 2");
    let line = "diff sls --suite s --corpus corpus --inputs 1 --profile p.yaml";
    scratch.lexcheck(line).exits(1).says("the lexer hung").says("1 finding");
}

fn what_the_spec_states_is_not_inferred() {
    let scratch = Scratch::new();
    scratch.against("run concerto", "chars").exits(1).says("cure, in the profile: offsets: chars");
    scratch
        .against("run vibefun", "byte-columns")
        .exits(1)
        .says("columns count bytes; vibefun counts characters");
    scratch.against("run sls", "byte-columns").exits(0);
}

fn an_oracle_and_a_profile_keep_their_meaning() {
    let scratch = Scratch::new();
    scratch.profile("oracle.yaml", "", "");
    let line = "diff sls --source 'é'1";
    scratch.against(line, "utf16").exits(0);
    scratch
        .against(&format!("{line} --oracle oracle.yaml"), "utf16")
        .exits(1)
        .never_says("inferred");
    scratch.against_profile(line, "utf16").exits(1).never_says("inferred");
}

fn infer_needs_no_language_and_names_a_lexer_that_fails() {
    let scratch = Scratch::new();
    scratch.profile("calc.yaml", "calc", "");
    scratch.lexcheck("infer --profile calc.yaml").exits(0).says("\noffset_base: 0\n");
    scratch.profile("dead.yaml", "banner", "");
    scratch.lexcheck("infer sls --profile dead.yaml").exits(2).says("Lexer 1");
}
