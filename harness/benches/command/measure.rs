//! Timing one command and watching its memory.

use std::fmt;
use std::fs::File;
use std::path::Path;
use std::process::{Command, Stdio};
use std::sync::atomic::{AtomicBool, Ordering};
use std::time::{Duration, Instant};

/// Stands for the binary in a command line, whatever its path holds.
pub const LEXCHECK: &str = "{lexcheck}";

pub struct Cost {
    pub seconds: f64,
    /// The most resident memory in kB; known only on Linux, and not for the briefest commands.
    peak: Option<u32>,
}

impl fmt::Display for Cost {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "{:.1} ms", self.seconds * 1000.0)?;
        self.peak.map_or(Ok(()), |peak| write!(f, " in {:.0} MB", f64::from(peak) / 1000.0))
    }
}

fn peak_of(process: u32) -> Option<u32> {
    let status = std::fs::read_to_string(format!("/proc/{process}/status")).ok()?;
    status.split_once("VmHWM:")?.1.split_whitespace().next()?.parse().ok()
}

fn once(folder: &Path, line: &str, input: Option<&Path>, code: i32) -> Cost {
    let binary = env!("CARGO_BIN_EXE_lexcheck");
    let mut command = Command::new(binary);
    command.args(line.split(' ').map(|word| word.replace(LEXCHECK, binary))).current_dir(folder);
    command
        .stdin(input.map_or_else(Stdio::null, |path| File::open(path).expect("the input").into()));
    let started = Instant::now();
    let mut child = command.stdout(Stdio::null()).stderr(Stdio::null()).spawn().expect("lexcheck");
    let (process, has_ended) = (child.id(), AtomicBool::new(false));
    std::thread::scope(|scope| {
        let watcher = scope.spawn(|| {
            let mut peak = None;
            while !has_ended.load(Ordering::SeqCst) {
                std::thread::sleep(Duration::from_millis(2));
                peak = peak.max(peak_of(process));
            }
            peak
        });
        let status = child.wait().expect("an exit status");
        let seconds = started.elapsed().as_secs_f64();
        has_ended.store(true, Ordering::SeqCst);
        assert_eq!(status.code(), Some(code), "lexcheck {line}");
        Cost { seconds, peak: watcher.join().expect("the watcher") }
    })
}

/// The best time and the worst memory of `lexcheck <line>`, which must exit with `code`.
pub fn best_of(runs: usize, folder: &Path, line: &str, input: Option<&Path>, code: i32) -> Cost {
    let costs = (0..runs).map(|_| once(folder, line, input, code));
    let merge =
        |a: Cost, b: Cost| Cost { seconds: a.seconds.min(b.seconds), peak: a.peak.max(b.peak) };
    costs.reduce(merge).expect("a run")
}
