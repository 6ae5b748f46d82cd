//! Measures the time that a lexer has really had for a request.
//!
//! When several of our lexers spin at once, each waits most of the time for a processor. That wait
//! must not count towards a time-out, or a slow case would be taken for a hang. So this clock
//! counts the least time in which the lexer could have got as far if it had run alone.
//!
//! While a lexer sleeps or blocks, that is ordinary time. While it is ready to run, it is the
//! processor time that it gets, or an equal part of ordinary time if that is more. For example, if
//! ten lexers spin for a second on two idle processors, each clock advances by 0.2 s. If other
//! programs take most of the processors, each still advances by 0.1 s, since a lexer that ran alone
//! would be slowed too.
//!
//! The figures come from Linux's `/proc`. Without that, all time counts.

use std::fs;
use std::sync::atomic::{AtomicU32, Ordering};
use std::time::{Duration, Instant};

/// The unit of processor time in `/proc`.
const TICK: Duration = Duration::from_millis(10);
/// The usual size of a page. Memory is only estimated, so the real size does not matter.
const PAGE: u64 = 4096;

/// How many of the lexers that have a clock were ready to run at its last update.
static READY: AtomicU32 = AtomicU32::new(0);

pub struct Clock {
    process: u32,
    last_update: Instant,
    is_ready_to_run: bool,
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
        Self {
            process,
            last_update: Instant::now(),
            is_ready_to_run: false,
            last_processor_time,
            counted,
            busy,
            memory,
        }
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
            self.set_ready(false);
            self.counted += elapsed;
            return;
        }
        let before =
            self.last_processor_time.replace(usage.processor_time).unwrap_or(usage.processor_time);
        // Several threads can use more processor time than has passed.
        let used = usage.processor_time.saturating_sub(before).min(elapsed + TICK);
        self.set_ready(usage.is_ready_to_run);
        self.memory = usage.memory;
        if usage.is_ready_to_run {
            let busy = used.max(elapsed / READY.load(Ordering::Relaxed).max(1));
            self.busy += busy;
            self.counted += busy;
        } else {
            self.counted += elapsed;
        }
    }

    fn set_ready(&mut self, is_ready: bool) {
        match (std::mem::replace(&mut self.is_ready_to_run, is_ready), is_ready) {
            (false, true) => _ = READY.fetch_add(1, Ordering::Relaxed),
            (true, false) => _ = READY.fetch_sub(1, Ordering::Relaxed),
            _ => {}
        }
    }
}

impl Drop for Clock {
    fn drop(&mut self) {
        self.set_ready(false);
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
