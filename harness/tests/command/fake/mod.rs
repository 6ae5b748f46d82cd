//! An external lexer with quirks: the reference's answers, bent or withheld as its arguments say.
//! The ways to misbehave apply only to the source `boom`.

mod answer;
mod calc;
mod conventions;
mod semicolons;
mod strands;
pub mod sums;

use std::io::{BufRead, BufWriter, Read, Write};
use std::process::{Command, ExitCode, Stdio};
use std::time::Duration;

use serde_json::{Value, json};

pub struct Quirks<'a>(&'a [String]);

impl Quirks<'_> {
    pub fn has(&self, quirk: &str) -> bool {
        self.0.iter().any(|given| given == quirk)
    }

    /// What follows `name=`.
    fn value(&self, name: &str) -> Option<&str> {
        self.0.iter().find_map(|given| given.strip_prefix(name)?.strip_prefix('='))
    }
}

fn hang() -> ! {
    std::thread::sleep(Duration::from_secs(600));
    std::process::exit(9)
}

/// Starts a process that outlasts this one, and records both in the file `pids`.
#[cfg_attr(not(unix), allow(unused_variables))]
fn leave_descendant(own_group: bool) {
    let mut command = Command::new(std::env::current_exe().unwrap());
    command.args(["--be-lexer", "deaf"]).stdin(Stdio::null());
    #[cfg(unix)]
    if own_group {
        std::os::unix::process::CommandExt::process_group(&mut command, 0);
    }
    let ids = format!("{} {} ", std::process::id(), command.spawn().unwrap().id());
    append("pids", &ids);
}

pub fn main(arguments: &[String]) -> ExitCode {
    let quirks = Quirks(arguments);
    if quirks.has("descendant") || quirks.has("daemon") {
        leave_descendant(quirks.has("daemon"));
    }
    if quirks.has("calc") {
        return calc::main(&quirks);
    }
    if quirks.has("sums") {
        return sums::main(&quirks);
    }
    if quirks.has("strands") {
        return strands::main(&quirks);
    }
    if quirks.has("deaf") {
        hang();
    }
    if quirks.has("slow-start") {
        std::thread::sleep(Duration::from_millis(1500));
    }
    if quirks.has("stillborn") {
        eprintln!("no such module");
        return ExitCode::from(4);
    }
    if quirks.has("banner") {
        println!("Lexer 1");
    }
    let mut out = BufWriter::with_capacity(1 << 20, std::io::stdout());
    match quirks.value("once") {
        Some(language) => once(&quirks, language, &mut out),
        None => stream(&quirks, &mut out),
    }
}

/// The reply to `source` in the JSON file that `answers=` names, whose keys are sources in
/// hexadecimal. Each key that is used is added to the file `answered`.
fn given_answer(quirks: &Quirks<'_>, source: &[u8]) -> Option<Value> {
    static ANSWERS: std::sync::OnceLock<Value> = std::sync::OnceLock::new();
    let file = quirks.value("answers")?;
    let answers =
        ANSWERS.get_or_init(|| serde_json::from_slice(&std::fs::read(file).unwrap()).unwrap());
    let key = hex::encode(source);
    let reply = answers.get(&key)?.clone();
    append("answered", &format!("{key}\n"));
    Some(reply)
}

/// The language to lex a request in. With `speaks=`, it is that one whatever was `asked` for, and each
/// change in what is asked for is added to the file `asked`.
fn spoken<'a>(quirks: &'a Quirks<'_>, asked: &'a str, last_asked: &mut String) -> &'a str {
    let Some(language) = quirks.value("speaks") else { return asked };
    if asked != last_asked {
        asked.clone_into(last_asked);
        append("asked", &format!("{asked}\n"));
    }
    language
}

fn append(file: &str, text: &str) {
    let mut file = std::fs::File::options().create(true).append(true).open(file).unwrap();
    file.write_all(text.as_bytes()).unwrap();
}

fn stream(quirks: &Quirks<'_>, out: &mut impl Write) -> ExitCode {
    let mut input = std::io::BufReader::new(std::io::stdin());
    let mut line = String::new();
    let mut last_asked = String::new();
    let mut is_leaking = false;
    let mut has_seen_taint = false;
    for count in 1.. {
        line.clear();
        if input.read_line(&mut line).unwrap() == 0 {
            break;
        }
        if quirks.has("dies-once") && count == 3 && std::fs::File::create_new("died").is_ok() {
            std::process::exit(3);
        }
        let request: Value = serde_json::from_str(&line).unwrap();
        let source = match request["source"].as_str() {
            Some(text) => text.as_bytes().to_vec(),
            None => hex::decode(request["source_hex"].as_str().unwrap()).unwrap(),
        };
        let language = spoken(quirks, request["language"].as_str().unwrap(), &mut last_asked);
        let mut reply =
            given_answer(quirks, &source).unwrap_or_else(|| answer::to(quirks, language, &source));
        reply["id"] = request["id"].clone();
        if std::mem::replace(
            &mut is_leaking,
            quirks.has("leaks-after-tilde") && source.contains(&b'~'),
        ) {
            reply["tokens"].as_array_mut().unwrap().insert(0, json!({"kind": "operator"}));
        }
        // A lexer whose state leaks: it goes wrong on `victim`, but only once it has seen `taint`.
        has_seen_taint |=
            source == b"taint" || quirks.value("tires-after") == Some(&(count - 1).to_string());
        match quirks.value("tainted").filter(|_| has_seen_taint && source == b"victim") {
            Some("exit") => std::process::exit(3),
            Some("hang") => hang(),
            Some(_) => reply["tokens"] = json!([]),
            None => {}
        }
        misbehave(quirks, &source, &mut reply, out);
        writeln!(out, "{reply}").unwrap();
        let is_holding =
            quirks.has("no-flush") || (quirks.has("lazy-flush") && !input.buffer().is_empty());
        if !is_holding {
            out.flush().unwrap();
        }
    }
    ExitCode::SUCCESS
}

fn once(quirks: &Quirks<'_>, language: &str, out: &mut impl Write) -> ExitCode {
    let mut source = Vec::new();
    match quirks.value("file") {
        Some(path) => {
            assert!(path.ends_with(".sls"));
            source = std::fs::read(path).unwrap();
        }
        None => drop(std::io::stdin().read_to_end(&mut source)),
    }
    let mut reply = answer::to(quirks, language, &source);
    misbehave(quirks, &source, &mut reply, out);
    if quirks.has("exit-on-error") && reply["diagnostics"] != json!([]) {
        eprintln!("bad token");
        return ExitCode::from(65);
    }
    if quirks.has("dump") {
        writeln!(out, "-- tokens --").unwrap();
        for token in reply["tokens"].as_array().unwrap() {
            let value = token.get("value").map(Value::to_string).unwrap_or_default();
            let kind = token["kind"].as_str().unwrap();
            writeln!(out, "{kind}@{}..{} {value}", token["start"], token["end"]).unwrap();
        }
        for error in reply["diagnostics"].as_array().unwrap() {
            writeln!(out, "oops {} at {}", error["code"].as_str().unwrap(), error["start"])
                .unwrap();
        }
    } else {
        writeln!(out, "{reply:#}").unwrap();
    }
    if quirks.has("prose-on-error") && reply["diagnostics"] != json!([]) {
        writeln!(out, "{{sorry}}, that is no program").unwrap();
        return ExitCode::from(65);
    }
    ExitCode::SUCCESS
}

fn misbehave(quirks: &Quirks<'_>, source: &[u8], reply: &mut Value, out: &mut impl Write) {
    let holds = |name| {
        quirks
            .value(name)
            .is_some_and(|text| memchr::memmem::find(source, text.as_bytes()).is_some())
    };
    if holds("crash-on") || (quirks.has("crash-on-errors") && reply["diagnostics"] != json!([])) {
        std::process::exit(3);
    }
    if holds("hang-on") {
        hang();
    }
    if holds("wait-on") {
        // It replies only once a later request has been seen, which another process must have got.
        while !std::path::Path::new("seen").exists() {
            std::thread::sleep(Duration::from_millis(10));
        }
    }
    if holds("signal-on") {
        std::fs::write("seen", "").unwrap();
    }
    if source != b"boom" {
        return;
    }
    eprintln!("last words \u{1b}[2J");
    let flood = vec![b'x'; 1 << 16];
    match quirks.value("on-boom") {
        Some("hang") => {
            std::fs::write("hanging", "").unwrap();
            hang();
        }
        Some("wait") => {
            std::fs::write("hanging", "").unwrap();
            while std::path::Path::new("hanging").exists() {
                std::thread::sleep(Duration::from_millis(10));
            }
        }
        Some("exit") => std::process::exit(3),
        Some("java") => {
            let frames = "\tat Lexer.next(Lexer.java:40)\n".repeat(1024);
            eprint!(
                "java.lang.IllegalStateException: no rule\n\tat Lexer.fail(Lexer.java:7)\n{frames}"
            );
            std::process::exit(1)
        }
        Some("infinity") => {
            writeln!(out, r#"{{"tokens": [{{"kind": "float", "value": Infinity}}]}}"#).unwrap()
        }
        Some("quit") => std::process::exit(0),
        Some("abort") => std::process::abort(),
        Some("garbage") => writeln!(out, "debug: hello").unwrap(),
        Some("half") => {
            write!(out, "{{\"tokens\":[").and_then(|()| out.flush()).unwrap();
            hang();
        }
        Some("wrong-id") => reply["id"] = json!(987_654),
        Some("far-span") => reply["tokens"][0]["end"] = json!(u64::MAX),
        Some("reversed-span") => {
            (reply["tokens"][0]["start"], reply["tokens"][0]["end"]) = (json!(3), json!(1))
        }
        Some("endless") => while out.write_all(&flood).is_ok() {},
        Some("blank-lines") => while writeln!(out).and_then(|()| out.flush()).is_ok() {},
        Some("endless-stderr") => while std::io::stderr().write_all(&flood).is_ok() {},
        Some("noisy") => (0..200).for_each(|_| std::io::stderr().write_all(&flood).unwrap()),
        _ => {}
    }
}
