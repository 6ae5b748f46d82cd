//! What `lexcheck init` writes. These tests start neither Python nor Node, since `cargo test` needs
//! only Rust; `scripts/try-installed` runs both adapters.

use crate::support::Scratch;

crate::tests! {
    it_writes_a_suite_and_overwrites_nothing, each_adapter_comes_with_its_own_command_and_unit,
    an_unknown_adapter_writes_nothing,
}

fn it_writes_a_suite_and_overwrites_nothing() {
    let scratch = Scratch::new();
    scratch.lexcheck("init mine").exits(0).says("lexcheck run --profile ");
    scratch.lexcheck("explain calc --suite mine").exits(0).says("integer.form");
    scratch.lexcheck("run --suite mine").exits(0).says("PASSED grammar: 6 passed");
    scratch.write("other/lexer.py", "mine");
    scratch.lexcheck("init other").exits(2).says("lexer.py: it exists already");
    assert_eq!(scratch.read("other/lexer.py"), "mine");
    assert!(!scratch.path("other/profile.yaml").exists());
}

fn each_adapter_comes_with_its_own_command_and_unit() {
    let python = if cfg!(windows) { "python" } else { "python3" };
    for (flag, program, extension, unit) in [
        ("", python, "py", "chars"),
        ("--adapter python", python, "py", "chars"),
        ("--adapter node", "node", "mjs", "utf16"),
    ] {
        let scratch = Scratch::new();
        scratch.lexcheck(&format!("init . {flag}")).exits(0).says(&format!("needs {program})"));
        let profile = yaml_rust2::YamlLoader::load_from_str(&scratch.read("profile.yaml"));
        let profile = &profile.unwrap()[0];
        assert_eq!(profile["command"][0].as_str(), Some(program));
        assert_eq!(profile["command"][1].as_str().unwrap(), format!("adapter.{extension}"));
        assert_eq!(profile["offsets"].as_str(), Some(unit));
        for other in ["py", "mjs"] {
            for stem in ["adapter", "lexer"] {
                assert_eq!(scratch.path(&format!("{stem}.{other}")).exists(), other == extension);
            }
        }
    }
}

fn an_unknown_adapter_writes_nothing() {
    let scratch = Scratch::new();
    scratch.lexcheck("init mine --adapter ruby").exits(2).says("python, node");
    assert!(!scratch.path("mine").exists());
}
