//! Each way in which a lexer can misbehave costs one case, and leaves nothing running.

use crate::support::Scratch;

crate::tests! {
    each_fault_of_a_stream_costs_one_case, each_fault_of_a_single_process_costs_one_case,
    a_crash_is_blamed_on_its_case_though_earlier_replies_were_lost,
    a_crash_that_does_not_come_back_still_fails, a_span_inside_a_character_fails,
    a_crash_is_never_a_rejection, noise_on_standard_error_is_never_judged,
    start_up_has_its_own_time_out, a_lexer_that_does_not_flush_ends_the_run,
    a_lexer_that_never_reads_ends_the_run, a_lexer_that_dies_at_once_ends_the_run,
    restarts_are_capped, an_odd_number_is_an_answer_and_no_fault, jobs_keep_the_order,
    #[cfg(target_os = "linux")] no_descendant_outlives_the_run,
    #[cfg(target_os = "linux")] an_interrupt_kills_the_lexer_and_keeps_the_results,
    a_closed_pipe_is_no_panic, a_fault_is_not_forgiven_because_another_case_has_one,
    #[cfg(target_os = "linux")] a_hung_lexer_ends_when_lexcheck_is_killed,
}

const WORDS: &[&str] = &["a", "b", "c", "boom", "d", "e"];

fn assert_only_boom_fails(scratch: &Scratch, flags: &str, quirks: &str, cause: &str) {
    // Generous where no time-out is expected, so that a busy machine changes nothing.
    let timeout = if cause.contains("timed out") { 1 } else { 60 };
    let ran = scratch.against(&format!("run --suite small --timeout {timeout} {flags}"), quirks);
    ran.exits(1).says(cause).says("5 passed, 1 failed").never_says("\u{1b}");
    assert_eq!(scratch.with_status("fail"), ["sls/w/3"], "{quirks}");
    assert_eq!(scratch.json("r.json")["complete"], true);
}

fn each_fault_of_a_stream_costs_one_case() {
    let scratch = Scratch::with_words(WORDS);
    for (fault, cause) in [
        ("hang", "timed out"),
        ("exit", "crashed: it exited with code 3"),
        ("quit", "exited with code 0 before it replied"),
        ("abort", "crashed"),
        ("garbage", "it printed `debug: hello`"),
        ("half", "timed out, with no reply in 1."),
        ("wrong-id", "wrong id: `987654`"),
        ("endless", "passed the limit of 16 MiB"),
        ("blank-lines", "timed out"),
        ("endless-stderr", "timed out"),
    ] {
        assert_only_boom_fails(&scratch, "", &format!("on-boom={fault}"), cause);
        let stderr = scratch.cases()[3]["stderr"].as_str().unwrap().to_owned();
        assert!(
            stderr.contains(if fault == "endless-stderr" { "xxx" } else { "last words" }),
            "{fault}"
        );
        assert!(stderr.len() < 3000);
    }
    assert_only_boom_fails(&scratch, "", "on-boom=far-span", "past the end of the source");
    assert_only_boom_fails(&scratch, "", "on-boom=reversed-span", "ends before it starts");
}

fn each_fault_of_a_single_process_costs_one_case() {
    let scratch = Scratch::with_words(WORDS);
    for (fault, cause) in [
        ("hang", "timed out"),
        ("exit", "crashed: it exited with code 3"),
        ("quit", "where a JSON object was due"),
        ("garbage", "it printed `debug: hello"),
        ("endless", "passed the limit of 16 MiB"),
    ] {
        assert_only_boom_fails(
            &scratch,
            "--mode once",
            &format!("once=sls on-boom={fault}"),
            cause,
        );
    }
    // A signal is a crash whatever the exit codes mean.
    assert_only_boom_fails(&scratch, "--rejects 1,6,134", "once=sls on-boom=abort", "crashed");
}

fn a_crash_is_blamed_on_its_case_though_earlier_replies_were_lost() {
    let scratch = Scratch::with_words(WORDS);
    assert_only_boom_fails(&scratch, "", "lazy-flush on-boom=exit", "exited with code 3");
    assert_only_boom_fails(&scratch, "", "lazy-flush on-boom=hang", "timed out");
}

fn a_crash_that_does_not_come_back_still_fails() {
    let scratch = Scratch::with_words(WORDS);
    scratch.against_profile("run --suite small", "dies-once").exits(1).says("not when asked again");
    assert_eq!(scratch.with_status("fail"), ["sls/w/2"]);
    let inferring = Scratch::with_words(WORDS).against("run --suite small", "dies-once");
    inferring.exits(1).says("while its habits were inferred");
}

fn a_fault_is_not_forgiven_because_another_case_has_one() {
    let scratch = Scratch::with_words(&["taint", "a", "victim", "b", "boom"]);
    scratch.write("known.yaml", "sls/w/4: it explodes");
    for (quirks, timeout) in [
        ("tainted=exit on-boom=exit", 60),
        ("tainted=exit on-boom=exit lazy-flush", 60),
        ("tainted=hang on-boom=hang", 1),
        ("dies-once on-boom=exit", 60),
    ] {
        scratch.profile(
            "p.yaml",
            quirks,
            &format!("suite: small\nknown_failures: known.yaml\ntimeout: {timeout}"),
        );
        scratch.lexcheck("run --profile p.yaml --json r.json").exits(1).says("1 known");
        assert_eq!(scratch.with_status("fail"), ["sls/w/2"], "{quirks}");
    }
}

fn a_span_inside_a_character_fails() {
    let scratch = Scratch::new();
    scratch
        .write("more/vibefun/a.yaml", "cases: [{name: n, source: é, tokens: [[identifier, é]]}]");
    let ran = scratch.against("run --suite more --filter vibefun/a/n", "split-character");
    ran.exits(1).says("the span 0..1 of a token has an offset inside a character");
}

fn a_crash_is_never_a_rejection() {
    let scratch = Scratch::new();
    scratch.against("run sls", "crash-on-errors").exits(1);
    assert_eq!(scratch.json("r.json")["complete"], true);
    for case in scratch.cases().iter().filter(|case| case["status"] != "skipped") {
        let is_invalid = case["expected"].get("diagnostics").is_some();
        assert_eq!(case["status"], if is_invalid { "fail" } else { "pass" }, "{}", case["id"]);
    }
}

fn noise_on_standard_error_is_never_judged() {
    Scratch::with_words(WORDS).against("run --suite small", "on-boom=noisy").exits(0);
}

fn start_up_has_its_own_time_out() {
    let scratch = Scratch::with_words(WORDS);
    scratch.against("run --suite small --timeout 1", "slow-start").exits(0);
    let ran =
        scratch.against("run --suite small --timeout 0.2 --startup-timeout 0.2", "slow-start");
    ran.exits(1).says("startup_timeout");
}

fn assert_ends_early(scratch: &Scratch) {
    assert_eq!(scratch.json("r.json")["complete"], false);
    assert_eq!(scratch.with_status("pass"), [""; 0]);
    let sent = scratch.cases().len() - scratch.with_status("skipped").len();
    assert!((1..10).contains(&sent), "{sent} cases were sent");
}

fn a_lexer_that_does_not_flush_ends_the_run() {
    let scratch = Scratch::new();
    scratch
        .against("run sls --timeout 1 --startup-timeout 1", "no-flush")
        .exits(1)
        .says("flush")
        .says("INCOMPLETE");
    assert_ends_early(&scratch);
}

fn a_lexer_that_never_reads_ends_the_run() {
    // The first request is far more than a pipe holds.
    let long = "a".repeat(300_000);
    let scratch = Scratch::with_words(&[&long, "b", "c"]);
    let ran = scratch.against("run --suite small --timeout 0.3 --startup-timeout 0.3", "deaf");
    ran.exits(1).says("never answered").says("flush");
    assert_ends_early(&scratch);
}

fn a_lexer_that_dies_at_once_ends_the_run() {
    let scratch = Scratch::with_words(&["a"; 100]);
    scratch
        .against("run --suite small", "stillborn")
        .exits(1)
        .says("no such module")
        .says("never answered");
    assert_ends_early(&scratch);
}

fn an_odd_number_is_an_answer_and_no_fault() {
    let (scratch, line) = (Scratch::new(), "run sls --filter /integers/");
    scratch.against(line, "float-offsets").exits(0);
    scratch
        .against(line, "negative-column")
        .exits(1)
        .says("wrong position")
        .says(":-3")
        .never_says("broke the protocol");
}

fn restarts_are_capped() {
    let scratch = Scratch::with_words(&["a", "boom"].repeat(10));
    scratch.profile("p.yaml", "on-boom=exit", "suite: small\nmax_restarts: 2");
    scratch
        .lexcheck("run --profile p.yaml")
        .exits(1)
        .says("more than 2 restarts")
        .says("3 passed, 3 failed");
}

fn jobs_keep_the_order() {
    let scratch = Scratch::new();
    let verdicts = |jobs| {
        scratch
            .against(&format!("run sls prototypical --jobs {jobs}"), "wrong-value crash-on=@")
            .exits(1);
        scratch
            .cases()
            .iter()
            .map(|case| (case["id"].clone(), case["status"].clone()))
            .collect::<Vec<_>>()
    };
    assert_eq!(verdicts(1), verdicts(4));
}

#[cfg(target_os = "linux")]
fn assert_all_gone(scratch: &Scratch) {
    let pids = scratch.read("pids");
    assert!(pids.split_whitespace().count() >= 2);
    for pid in pids.split_whitespace() {
        assert!(!std::path::Path::new("/proc").join(pid).exists(), "{pid} is still there");
    }
}

#[cfg(target_os = "linux")]
fn no_descendant_outlives_the_run() {
    for quirks in ["descendant", "daemon"] {
        let scratch = Scratch::with_words(WORDS);
        assert_only_boom_fails(
            &scratch,
            "",
            &format!("{quirks} on-boom=exit"),
            "exited with code 3",
        );
        scratch
            .against(
                "run --suite small --filter sls/w/0 --mode once",
                &format!("{quirks} once=sls"),
            )
            .exits(0);
        assert_all_gone(&scratch);
    }
}

#[cfg(target_os = "linux")]
fn an_interrupt_kills_the_lexer_and_keeps_the_results() {
    use rustix::process::{Pid, Signal, kill_process};

    use crate::support::{LEXCHECK, Ran};

    for signal in [Signal::INT, Signal::TERM] {
        let scratch = Scratch::with_words(WORDS);
        let mut command = scratch.command(
            LEXCHECK,
            "run --suite small --timeout 500 --json r.json --html r.html --profile p.yaml",
        );
        scratch.profile("p.yaml", "daemon on-boom=hang", "");
        let mut child = command.spawn().unwrap();
        while !scratch.path("hanging").exists() && child.try_wait().unwrap().is_none() {
            std::thread::sleep(std::time::Duration::from_millis(20));
        }
        std::thread::sleep(std::time::Duration::from_millis(300));
        kill_process(Pid::from_child(&child), signal).unwrap();
        Ran::wait(child).exits(130).says("INCOMPLETE").says("3 passed, 0 failed");
        assert_eq!(scratch.json("r.json")["complete"], false);
        assert!(scratch.read("r.html").contains("interrupted"));
        assert_all_gone(&scratch);
    }
}

#[cfg(target_os = "linux")]
fn a_hung_lexer_ends_when_lexcheck_is_killed() {
    use rustix::process::{Pid, Signal, kill_process};

    use crate::support::LEXCHECK;

    fn wait_until(what: &str, holds: impl Fn() -> bool) {
        let pause = |_: &u32| std::thread::sleep(std::time::Duration::from_millis(20));
        assert!((0..3000).inspect(pause).any(|_| holds()), "gave up waiting until {what}");
    }
    // A dead process stays in `/proc` as a zombie until its new parent collects it.
    let is_dead = |pid: &str| {
        std::fs::read_to_string(format!("/proc/{pid}/stat")).map_or(true, |it| it.contains(") Z "))
    };
    let me = std::env::current_exe().unwrap();
    for (program, line, quirks, signal) in [
        (LEXCHECK, "run --profile p.yaml", "daemon", Signal::KILL),
        (LEXCHECK, "run --profile p.yaml --mode once", "descendant once=sls", Signal::QUIT),
        (me.to_str().unwrap(), "", "descendant", Signal::KILL),
    ] {
        let scratch = Scratch::with_words(&["boom"]);
        scratch.profile("p.yaml", &format!("{quirks} on-boom=hang"), "suite: small\ntimeout: 500");
        let mut command = scratch.command(program, line);
        let mut child =
            command.env("BE_TRIALS", "all").env("LEXCHECK_PROFILE", "p.yaml").spawn().unwrap();
        wait_until("the lexer hangs", || scratch.path("hanging").exists());
        kill_process(Pid::from_child(&child), signal).unwrap();
        // A shell starts a background job with SIGQUIT ignored, and the tests may be such a job.
        child.kill().and_then(|()| child.wait()).unwrap();
        let pids = scratch.read("pids");
        assert_eq!(pids.split_whitespace().count(), 2);
        wait_until("the lexer has ended", || pids.split_whitespace().all(is_dead));
    }
}

fn a_closed_pipe_is_no_panic() {
    use crate::support::{LEXCHECK, Ran};

    let scratch = Scratch::with_words(WORDS);
    scratch.write("a.sls", "1 ".repeat(100_000));
    let request = br#"{"id":1,"language":"sls","source":"1"}"#;
    for line in [
        "run --suite small --json r.json",
        "lex a.sls",
        "lex --json a.sls",
        "serve",
        "export sls",
        "explain sls",
        "completions bash",
        "--version",
    ] {
        let (reader, writer) = std::io::pipe().unwrap();
        drop(reader);
        let ran = Ran::of(scratch.command(LEXCHECK, line).stdout(writer), request).exits(0);
        assert_eq!(ran.stderr, "", "{line}");
    }
    assert_eq!(scratch.with_status("pass").len(), WORDS.len());
}
