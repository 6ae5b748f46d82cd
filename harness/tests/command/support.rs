//! A scratch folder to run `lexcheck` in, and checks on what came of it.

use std::io::Write;
use std::path::PathBuf;
use std::process::{Command, Stdio};

use serde_json::{Value, json};

pub const LEXCHECK: &str = env!("CARGO_BIN_EXE_lexcheck");

/// The command of the fake lexer with the given quirks.
pub fn fake(quirks: &str) -> Vec<String> {
    let me = std::env::current_exe().unwrap().to_string_lossy().into_owned();
    [me, "--be-lexer".to_owned()]
        .into_iter()
        .chain(quirks.split_whitespace().map(String::from))
        .collect()
}

/// The names of all the bundled languages and revisions.
pub fn bundled() -> Vec<&'static str> {
    let declarations = lexcheck_conformance::FILES.iter().filter(|it| it.name == "language.yaml");
    declarations.map(|file| file.language).collect()
}

pub struct Scratch(tempfile::TempDir);

impl Scratch {
    pub fn new() -> Self {
        Self(tempfile::Builder::new().prefix("lexcheck test ").tempdir().unwrap())
    }

    /// With the folder `small`: a language `sls` of its own, with one case for each of `words`.
    pub fn with_words(words: &[&str]) -> Self {
        let scratch = Self::new();
        scratch.write(
            "small/sls/language.yaml",
            "spec: {title: T}\nextension: sls\nkinds: [{id: identifier}]",
        );
        let cases = words.iter().enumerate().map(|(index, word)| {
            json!({"name": index, "source": word, "tokens": [["identifier", word]]})
        });
        scratch.write("small/sls/w.yaml", json!({"cases": cases.collect::<Vec<_>>()}).to_string());
        scratch
    }

    pub fn path(&self, name: &str) -> PathBuf {
        self.0.path().join(name)
    }

    pub fn write(&self, name: &str, content: impl AsRef<[u8]>) {
        std::fs::create_dir_all(self.path(name).parent().unwrap()).unwrap();
        std::fs::write(self.path(name), content).unwrap();
    }

    pub fn read(&self, name: &str) -> String {
        std::fs::read_to_string(self.path(name)).unwrap()
    }

    pub fn json(&self, name: &str) -> Value {
        serde_json::from_str(&self.read(name)).unwrap()
    }

    /// Writes a profile for the fake lexer, with `rest` after its command.
    pub fn profile(&self, name: &str, quirks: &str, rest: &str) {
        self.write(name, format!("command: {}\n{rest}", json!(fake(quirks))));
    }

    pub fn command(&self, program: &str, line: &str) -> Command {
        let mut command = Command::new(program);
        command.args(line.split_whitespace()).current_dir(self.0.path());
        command.env_remove("CLICOLOR_FORCE").env_remove("NO_COLOR").env_remove("LEXCHECK_PROFILE");
        command.stdin(Stdio::piped()).stdout(Stdio::piped()).stderr(Stdio::piped());
        command
    }

    pub fn lexcheck(&self, line: &str) -> Ran {
        self.feed(line, b"")
    }

    /// Runs `export` on every bundled language and revision, with these further `arguments`.
    pub fn export_all(&self, arguments: &str) -> Ran {
        self.lexcheck(&format!("export {} {arguments}", bundled().join(" "))).exits(0)
    }

    pub fn feed(&self, line: &str, input: &[u8]) -> Ran {
        Ran::of(&mut self.command(LEXCHECK, line), input)
    }

    /// As [`Self::against`], but with a profile that states nothing, so that no habit is inferred.
    pub fn against_profile(&self, line: &str, quirks: &str) -> Ran {
        let _ = std::fs::remove_file(self.path("r.json"));
        self.profile("plain.yaml", quirks, "");
        self.lexcheck(&format!("{line} --json r.json --profile plain.yaml"))
    }

    /// Runs `line -- <the fake lexer>`, with its results in `r.json`.
    pub fn against(&self, line: &str, quirks: &str) -> Ran {
        // Findings may not replace results, nor results findings.
        if !line.contains("r.json") {
            let _ = std::fs::remove_file(self.path("r.json"));
        }
        Ran::of(
            self.command(LEXCHECK, line).args(["--json", "r.json", "--"]).args(fake(quirks)),
            b"",
        )
    }

    /// The list under `key` in `r.json`.
    pub fn list(&self, key: &str) -> Vec<Value> {
        self.json("r.json")[key].as_array().unwrap().clone()
    }

    pub fn findings(&self) -> Vec<Value> {
        self.list("findings")
    }

    pub fn cases(&self) -> Vec<Value> {
        self.list("cases")
    }

    /// The ids of the cases with `status`.
    pub fn with_status(&self, status: &str) -> Vec<String> {
        let cases = self.cases().into_iter().filter(|case| case["status"] == status);
        cases.map(|case| case["id"].as_str().unwrap().to_owned()).collect()
    }
}

#[derive(Debug)]
pub struct Ran {
    pub code: Option<i32>,
    pub stdout: String,
    pub stderr: String,
}

impl Ran {
    pub fn of(command: &mut Command, input: &[u8]) -> Self {
        let mut child = command.spawn().unwrap();
        let mut stdin = child.stdin.take().unwrap();
        std::thread::scope(|scope| {
            scope.spawn(move || stdin.write_all(input));
            Self::wait(child)
        })
    }

    pub fn wait(child: std::process::Child) -> Self {
        let output = child.wait_with_output().unwrap();
        let text = |bytes| String::from_utf8(bytes).unwrap();
        Self {
            code: output.status.code(),
            stdout: text(output.stdout),
            stderr: text(output.stderr),
        }
    }

    #[track_caller]
    pub fn exits(self, code: i32) -> Self {
        assert_eq!(self.code, Some(code), "{}{}", self.stdout, self.stderr);
        self
    }

    #[track_caller]
    pub fn says(self, text: &str) -> Self {
        let all = format!("{}{}", self.stdout, self.stderr);
        assert!(all.contains(text), "no {text:?} in:\n{all}");
        self
    }

    #[track_caller]
    pub fn never_says(self, text: &str) -> Self {
        let all = format!("{}{}", self.stdout, self.stderr);
        assert!(!all.contains(text), "{text:?} in:\n{all}");
        self
    }

    pub fn json_lines(&self) -> Vec<Value> {
        self.stdout.lines().map(|line| serde_json::from_str(line).unwrap()).collect()
    }
}
