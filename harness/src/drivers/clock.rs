//! Measures the time that a lexer has really had for a request.
//!
//! When several processes spin at once, each waits most of the time for a processor. That wait must
//! not count towards a time-out, or a slow case would be taken for a hang. So while a lexer is ready to
//! run, this clock advances only by the processor time that it gets. While it sleeps or blocks, the
//! clock keeps ordinary time. The figures come from Linux's `/proc`; without that, all time counts.

use std::fs;
use std::time::{Duration, Instant};

/// The unit of processor time in `/proc`.
const TICK: Duration = Duration::from_millis(10);
/// The usual size of a page. Memory is only estimated, so the real size does not matter.
const PAGE: u64 = 4096;

pub struct Clock {
    process: u32,
    last_update: Instant,
    last_processor_time: Option<Duration>,
    /// The time that counts so far.
    pub counted: Duration,
    /// The part of that time which the lexer spent computing.
    pub busy: Duration,
    /// The bytes of memory that the lexer holds.
    pub memory: u64,
}

impl Clock {
    /// Starts timing the process with this id, together with its descendants.
    pub fn start(process: u32) -> Self {
        let (last_processor_time, counted, busy, memory) = Default::default();
        Self { process, last_update: Instant::now(), last_processor_time, counted, busy, memory }
    }

    /// Whether this system can tell computing from waiting for a processor.
    pub fn is_exact() -> bool {
        Usage::default().add(std::process::id()).is_some()
    }

    /// Adds the time since the last update. Call it often: the lexer's state now stands for all of it.
    pub fn update(&mut self) {
        let elapsed = std::mem::replace(&mut self.last_update, Instant::now()).elapsed();
        let mut usage = Usage::default();
        if usage.add(self.process).is_none() {
            self.counted += elapsed;
            return;
        }
        let before =
            self.last_processor_time.replace(usage.processor_time).unwrap_or(usage.processor_time);
        // Several threads can use more processor time than has passed.
        let used = usage.processor_time.saturating_sub(before).min(elapsed + TICK);
        self.counted += if usage.is_ready_to_run { used } else { elapsed };
        self.busy += used;
        self.memory = usage.memory;
    }
}

/// The totals for a process and its descendants.
#[derive(Default)]
struct Usage {
    processor_time: Duration,
    memory: u64,
    /// Whether any thread is running, or is waiting for a processor.
    is_ready_to_run: bool,
}

impl Usage {
    fn add(&mut self, process: u32) -> Option<()> {
        let stat = fs::read(format!("/proc/{process}/stat")).ok()?;
        let number = |index| field(&stat, index)?.parse::<u32>().ok();
        // User and system time, of the process and of the children that it has collected.
        self.processor_time += (14..=17).filter_map(number).map(|ticks| TICK * ticks).sum();
        self.memory += PAGE * u64::from(number(24)?);
        let mut has_lists_of_children = false;
        for thread in fs::read_dir(format!("/proc/{process}/task")).ok()?.flatten() {
            // A thread or a child may end while it is being read.
            let stat = fs::read(thread.path().join("stat")).unwrap_or_default();
            self.is_ready_to_run |= field(&stat, 3) == Some("R");
            let Ok(children) = fs::read_to_string(thread.path().join("children")) else { continue };
            has_lists_of_children = true;
            for child in children.split_whitespace().filter_map(|id| id.parse().ok()) {
                self.add(child);
            }
        }
        has_lists_of_children.then_some(())
    }
}

/// A field of a `stat` file, numbered as in proc(5). The second is the program's name, which is in
/// brackets and may hold any character, so only the fields after it can be read.
fn field(stat: &[u8], number: usize) -> Option<&str> {
    let rest = str::from_utf8(&stat[memchr::memrchr(b')', stat)? + 1..]).ok()?;
    rest.split_whitespace().nth(number - 3)
}
