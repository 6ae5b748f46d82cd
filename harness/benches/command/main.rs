//! The speed and growth of the `lexcheck` command, start-up included. docs/speed.md has the figures.

mod grammars;
mod measure;
#[path = "../../../lexers/benches/speed/programs.rs"]
mod programs;

use std::path::Path;

use measure::{LEXCHECK, best_of};
use serde_json::json;

/// A hostile source: its name, its language, and how to make about `size` bytes of it.
type Shape = (&'static str, &'static str, fn(usize) -> String);

const SHAPES: &[Shape] = &[
    ("one huge line", "vibefun", |size| "let é = f(1, \"s\") ".repeat(size / 20)),
    ("nested comments", "cursive", |size| "/*".repeat(size / 4) + &"*/".repeat(size / 4)),
    ("nested interpolations", "concerto", |size| "\"${".repeat(size / 5) + &"}\"".repeat(size / 5)),
    ("a raw string's fence", "concerto", |size| format!("r{0}\"x\"{0}", "#".repeat(size / 2))),
    ("one number", "vibefun", |size| "7".repeat(size)),
    ("combining marks", "vibefun", |size| format!("a{}", "\u{301}\u{323}".repeat(size / 4))),
    ("nothing but errors", "vibefun", |size| "@".repeat(size)),
];

fn write(path: &Path, content: &str) {
    std::fs::create_dir_all(path.parent().expect("a folder")).expect("a scratch folder");
    std::fs::write(path, content).expect("a scratch file");
}

fn whole_commands(scratch: &Path) {
    write(&scratch.join("small.vf"), "let x = 1\n");
    println!("the whole suite against the reference: {}", best_of(5, scratch, "run", None, 0));
    println!("lex on a small file: {}", best_of(20, scratch, "lex small.vf", None, 0));
    if cfg!(unix) {
        let endless = Some(Path::new("/dev/zero"));
        println!("lex refusing endless input: {}", best_of(3, scratch, "lex -l sls -", endless, 1));
    }
}

fn pipelining(scratch: &Path) {
    for language in lexcheck_lexers::Language::ALL {
        let rate = |inputs: u32, lexer: String| {
            let line = format!("diff {language} --inputs {inputs} {lexer}");
            f64::from(inputs) / best_of(3, scratch, &line, None, 0).seconds
        };
        let stream = rate(200_000, format!("-- {LEXCHECK} serve"));
        let once =
            rate(1500, format!("--mode once --rejects 1 -- {LEXCHECK} lex --json -l {language} -"));
        println!(
            "diff {language}: {stream:.0} inputs a second through serve, {once:.0} in the mode once: {:.0}x",
            stream / once
        );
    }
}

fn hostile_sources(scratch: &Path) {
    for (name, language, make) in SHAPES {
        for command in ["lex", "lex --json", "serve"] {
            let [small, large] = [1_000_000, 10_000_000].map(|size| {
                let (source, path) = (make(size), scratch.join("input"));
                if command == "serve" {
                    write(
                        &path,
                        &json!({"id": 1, "language": language, "source": source}).to_string(),
                    );
                    return best_of(3, scratch, command, Some(&path), 0);
                }
                write(&path, &source);
                let code = i32::from(source.starts_with('@'));
                best_of(3, scratch, &format!("{command} -l {language} input"), None, code)
            });
            println!(
                "{name}, {command}: 1 MB {small}; 10 MB {large}; {:.1}x",
                large.seconds / small.seconds
            );
        }
    }
}

fn large_suites(scratch: &Path) {
    let declare = |folder: &str, cases: &[serde_json::Value]| {
        let declaration = "spec: {title: T}\nkinds: [{id: identifier}, {id: integer}]";
        write(&scratch.join(folder).join("sls/language.yaml"), declaration);
        write(
            &scratch.join(folder).join("sls/all.yaml"),
            &format!("{:#}", json!({"cases": cases})),
        );
        format!("run --suite {folder} --json results.json")
    };
    let [small, large] = [1000, 10_000].map(|count| {
        let case = |n| json!({"name": n, "source": format!("a {n}"), "tokens": [["identifier", "a"], ["integer", n, n]]});
        best_of(5, scratch, &declare("many", &(0..count).map(case).collect::<Vec<_>>()), None, 0)
    });
    println!(
        "a suite of 1,000 cases: {small}; of 10,000: {large}; {:.1}x",
        large.seconds / small.seconds
    );
    let tokens = vec![["identifier", "1"]; 100_000];
    let line = declare(
        "long",
        &[json!({"name": "n", "source": "1 ".repeat(tokens.len()), "tokens": tokens})],
    );
    println!("one case of 100,000 tokens, all wrong: {}", best_of(3, scratch, &line, None, 1));
}

fn main() {
    let scratch = tempfile::tempdir().expect("a scratch folder");
    let parts = [
        ("commands", whole_commands as fn(&Path)),
        ("diff", pipelining),
        ("hostile", hostile_sources),
        ("suites", large_suites),
        ("grammars", grammars::against_the_references),
        ("grammars", grammars::on_hostile_sources),
    ];
    // `cargo bench -- grammars` runs only the parts of that name.
    let named: Vec<_> = std::env::args().skip(1).filter(|it| !it.starts_with('-')).collect();
    for (name, part) in parts {
        if named.is_empty() || named.iter().any(|it| it == name) {
            part(scratch.path());
        }
    }
}
