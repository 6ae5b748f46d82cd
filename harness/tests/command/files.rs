//! Files as people save them, and the files of this repository that must stay true.

use std::path::{Path, PathBuf};

use serde_json::{Value, json};

use crate::support::{LEXCHECK, Ran, Scratch, fake};

crate::tests! {
    every_way_of_saving_gives_the_same_results, a_legacy_code_page_is_named,
    a_checkout_with_crlf_is_the_same_suite, every_bundled_case_cites_a_requirement,
    the_language_pages_are_current, the_schemas_accept_our_files_and_refuse_mistakes,
    the_version_names_the_suite_and_unicode, #[cfg(unix)] files_of_format_1_open_whole,
    the_links_in_the_manual_lead_somewhere,
}

fn repository(path: &str) -> PathBuf {
    Path::new(env!("CARGO_MANIFEST_DIR")).join("..").join(path)
}

fn every_way_of_saving_gives_the_same_results() {
    let cases = "cases:\n  - name: é\n    source: |\n      é\n      😀\n    tokens: [[identifier, é], [\"unknown\", 😀]]\n";
    let profile = format!("command: {}\nname: é\nsuite: my cases\n", json!(fake("")));
    let savers: [fn(&str) -> Vec<u8>; 7] = [
        |text| text.into(),
        |text| format!("\u{feff}{text}").into(),
        |text| text.replace('\n', "\r\n").into(),
        |text| text.replace('\n', "\r").into(),
        |text| {
            format!("\u{feff}{text}")
                .replace('\n', "\r\n")
                .encode_utf16()
                .flat_map(u16::to_le_bytes)
                .collect()
        },
        |text| format!("\u{feff}{text}").encode_utf16().flat_map(u16::to_be_bytes).collect(),
        |text| text.encode_utf16().flat_map(u16::to_le_bytes).collect(),
    ];
    let scratch = Scratch::new();
    let results = savers.map(|save| {
        scratch.write("my cases/prototypical/a b.YML", save(cases));
        scratch.write("p.yml", save(&profile));
        scratch
            .lexcheck("run --profile p.yml --filter b/é --json r.json")
            .exits(0)
            .says("PASSED é: 1 passed");
        scratch.json("r.json")
    });
    assert!(results.iter().all(|it| *it == results[0]));
}

#[cfg(unix)]
fn files_of_format_1_open_whole() {
    let scratch = Scratch::new();
    for name in ["sls/language.yaml", "sls/cases.yaml", "known.yaml", "stream.yaml", "once.yaml"] {
        scratch
            .write(name, std::fs::read(repository("harness/tests/format-1").join(name)).unwrap());
    }
    std::os::unix::fs::symlink(std::env::current_exe().unwrap(), scratch.path("lexer")).unwrap();
    for profile in ["stream.yaml", "once.yaml"] {
        scratch
            .lexcheck(&format!("run --profile {profile}"))
            .exits(0)
            .says("3 passed, 0 failed, 1 known");
    }
}

fn the_links_in_the_manual_lead_somewhere() {
    let link = regex::Regex::new(r"\]\(([^):#]*)(?:#([^)]+))?\)").unwrap();
    let pages = std::fs::read_dir(repository("docs")).unwrap().map(|entry| entry.unwrap().path());
    let mut followed = 0;
    for page in pages.filter(|path| path.is_file()).chain([repository("README.md")]) {
        let text = std::fs::read_to_string(&page).unwrap();
        let outside_code = String::from_iter(text.split("```").step_by(2));
        for found in link.captures_iter(&outside_code) {
            let target =
                if found[1].is_empty() { page.clone() } else { page.with_file_name(&found[1]) };
            assert!(target.exists(), "{}: {}", page.display(), &found[0]);
            if let Some(anchor) = found.get(2) {
                let text = std::fs::read_to_string(target).unwrap().to_lowercase();
                // As GitHub makes an anchor of a heading.
                let text = text.replace(['.', ',', '`'], "").replace(' ', "-");
                let heading = format!("#-{}", anchor.as_str());
                assert!(
                    text.lines().any(|line| line.ends_with(&heading)),
                    "{}: {}",
                    page.display(),
                    &found[0]
                );
            }
            followed += 1;
        }
    }
    assert!(followed > 20);
}

fn a_legacy_code_page_is_named() {
    let scratch = Scratch::new();
    scratch.write("more/sls/a.yaml", b"cases:\n  - name: caf\xe9\n");
    scratch.lexcheck("run --suite more").exits(2).says("a.yaml:2: the byte 0xe9 is not UTF-8");
}

fn a_checkout_with_crlf_is_the_same_suite() {
    let scratch = Scratch::new();
    for file in lexcheck_conformance::FILES {
        let text = str::from_utf8(file.bytes).unwrap().replace("\r\n", "\n").replace('\n', "\r\n");
        scratch.write(&format!("crlf/{}/{}", file.language, file.name), text);
    }
    assert!(scratch.export_all("--suite crlf").stdout == scratch.export_all("").stdout);
}

fn every_bundled_case_cites_a_requirement() {
    let export = Scratch::new().export_all("").json_lines().remove(0);
    let cases = export["cases"].as_array().unwrap();
    assert!(cases.iter().all(|case| case["covers"] != json!([])));
    for language in lexcheck_lexers::Language::ALL {
        let is_program =
            |case: &&Value| case["source"].as_str().is_some_and(|it| it.lines().count() >= 100);
        assert!(
            cases
                .iter()
                .filter(|case| case["language"] == language.name())
                .filter(is_program)
                .count()
                >= 2
        );
    }
}

fn the_language_pages_are_current() {
    for language in crate::support::bundled() {
        let (path, line) =
            (format!("docs/languages/{language}.md"), format!("explain {language} --markdown"));
        let page = std::fs::read_to_string(repository(&path)).unwrap().replace("\r\n", "\n");
        assert!(
            page == Scratch::new().lexcheck(&line).stdout,
            "stale; run: cargo run -- {line} > {path}"
        );
    }
}

fn is_valid(schema: &str, value: &Value) -> Result<(), String> {
    let (mut schemas, mut compiler) = (boon::Schemas::new(), boon::Compiler::new());
    compiler.add_resource("urn:schema", serde_json::from_str(schema).unwrap()).unwrap();
    let index = compiler.compile("urn:schema", &mut schemas).unwrap();
    schemas.validate(value, index).map_err(|error| format!("{error:#}"))
}

fn the_schemas_accept_our_files_and_refuse_mistakes() {
    let scratch = Scratch::new();
    let [cases, language, profile, reply] = ["cases", "language", "profile", "reply"]
        .map(|name| scratch.lexcheck(&format!("schema {name}")).exits(0).stdout);
    let mut validated = 0;
    for entry in ["conformance", "examples", "harness/template"]
        .map(repository)
        .iter()
        .flat_map(walkdir::WalkDir::new)
    {
        let path = entry.unwrap().into_path();
        let schema = match path.file_name().unwrap().to_str().unwrap() {
            "language.yaml" => &language,
            "profile.yaml" | "inferring.yaml" => &profile,
            name if name.ends_with(".yaml") && name != "known-failures.yaml" => &cases,
            _ => continue,
        };
        // As an editor reads it: with `010` and `null` retyped.
        is_valid(schema, &as_an_editor_reads(&path))
            .unwrap_or_else(|error| panic!("{}: {error}", path.display()));
        validated += 1;
    }
    assert!(validated > 50);
    let lexed = scratch.feed("lex --json -l cursive -", "\u{feff}/// d\nx 1_ 'é' 1__0".as_bytes());
    is_valid(&reply, &lexed.json_lines()[0]).unwrap();
    for (schema, mistake) in [
        (&cases, json!({"cases": [{"name": "n", "source": "", "tokns": []}]})),
        (&cases, json!({"cases": [{"name": "n", "source": [{"repeat": "a"}]}]})),
        (&language, json!({"spec": {"title": "T"}})),
        (&language, json!({"extends": "sls", "superseded": [{"cases": "a/b"}]})),
        (&profile, json!({"command": "a b"})),
        (&reply, json!({"tokens": [{"start": 0}]})),
    ] {
        assert!(is_valid(schema, &mistake).is_err(), "{mistake}");
    }
}

/// With another YAML parser than the harness's.
fn as_an_editor_reads(path: &Path) -> Value {
    use yaml_rust2::Yaml;

    fn convert(yaml: &Yaml) -> Value {
        match yaml {
            Yaml::String(text) => json!(text),
            Yaml::Integer(number) => json!(number),
            Yaml::Real(_) => json!(yaml.as_f64()),
            Yaml::Boolean(flag) => json!(flag),
            Yaml::Array(items) => items.iter().map(convert).collect(),
            Yaml::Hash(map) => {
                let name = |key: &Yaml| {
                    key.as_str().map_or_else(|| convert(key).to_string(), str::to_owned)
                };
                map.iter().map(|(key, value)| (name(key), convert(value))).collect()
            }
            _ => Value::Null,
        }
    }
    convert(
        &yaml_rust2::YamlLoader::load_from_str(&std::fs::read_to_string(path).unwrap()).unwrap()[0],
    )
}

fn the_version_names_the_suite_and_unicode() {
    let ran = Ran::of(&mut Scratch::new().command(LEXCHECK, "--version"), b"").exits(0);
    ran.says(concat!("lexcheck ", env!("CARGO_PKG_VERSION"), " (suite "))
        .says("Unicode 1")
        .says("for grammars 1");
}
