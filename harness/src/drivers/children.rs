//! Starts and kills the lexers' processes.
//!
//! Nothing that a lexer starts may outlive the run, even after Ctrl-C. So each lexer is the leader
//! of a process group of its own, and is always killed together with that group. If this process is
//! itself killed, the [`Watchdog`] does that.

use std::io;
use std::process::{Child, Command};
use std::sync::Mutex;
use std::sync::atomic::{AtomicBool, Ordering};

use super::Stop;
use super::watchdog::Watchdog;
use crate::base::threads::lock;

/// The exit status after an interrupt, as shells give it.
pub const INTERRUPTED: u8 = 130;

static IS_INTERRUPTED: AtomicBool = AtomicBool::new(false);
static RUNNING: Mutex<Running> =
    Mutex::new(Running { leaders: Vec::new(), watchdog: Watchdog::NOT_STARTED });

struct Running {
    /// The process ids of the lexers that are running. Each is also the id of a process group.
    leaders: Vec<u32>,
    watchdog: Watchdog,
}

impl Running {
    fn tell_watchdog(&mut self) {
        self.watchdog.watch(&self.leaders);
    }
}

/// Starts `command` as the leader of a process group, so that all it starts can be killed with it.
pub(super) fn spawn(command: &mut Command) -> io::Result<Child> {
    #[cfg(unix)]
    std::os::unix::process::CommandExt::process_group(command, 0);
    let mut running = lock(&RUNNING);
    let child = command.spawn()?;
    running.leaders.push(child.id());
    running.tell_watchdog();
    Ok(child)
}

/// Kills `child` and its descendants. Calling it again does nothing.
pub(super) fn kill(child: &mut Child) {
    let mut running = lock(&RUNNING);
    if running.leaders.extract_if(.., |leader| *leader == child.id()).count() > 0 {
        // A process group outlives its leader. Windows has no such group: `taskkill` finds descendants
        // only through a process that still runs, and is slow to start.
        if cfg!(unix) || matches!(child.try_wait(), Ok(None)) {
            kill_tree(child.id());
        }
        running.tell_watchdog();
    }
    drop(running);
    let _ = child.kill();
    let _ = child.wait();
}

#[cfg(unix)]
fn kill_tree(leader: u32) {
    use rustix::process::{Pid, Signal, kill_process_group};
    if let Some(group) = i32::try_from(leader).ok().and_then(Pid::from_raw) {
        let _ = kill_process_group(group, Signal::KILL);
    }
}

#[cfg(not(unix))]
use taskkill as kill_tree;

/// Kills a process and its descendants on Windows. It is compiled everywhere, so that it is checked.
#[cfg_attr(unix, allow(dead_code))]
fn taskkill(leader: u32) {
    let _ = Command::new("taskkill").args(["/T", "/F", "/PID", &leader.to_string()]).output();
}

/// Makes Ctrl-C, or a request to terminate, kill every lexer. With `graceful`, this process
/// survives the first such signal, so that it can write the results so far. Otherwise it exits at
/// once.
pub fn handle_interrupts(graceful: bool) {
    // This fails only if the host program has a handler of its own, which then stays.
    let _ = ctrlc::set_handler(move || {
        let is_repeated = IS_INTERRUPTED.swap(true, Ordering::SeqCst);
        let running = lock(&RUNNING);
        running.leaders.iter().copied().for_each(kill_tree);
        if is_repeated || !graceful {
            std::process::exit(INTERRUPTED.into());
        }
    });
}

/// Fails once this process has been interrupted.
pub(super) fn check_interrupt() -> Result<(), Stop> {
    if IS_INTERRUPTED.load(Ordering::SeqCst) { Err(Stop::Interrupted) } else { Ok(()) }
}

/// Kills the descendants that have left their process group, as a daemon does. While this value
/// lives, Linux makes such orphans children of this process, and dropping the value kills them. On
/// other systems it does nothing.
pub struct OrphanReaper {
    /// The children that this process already had, such as the reader in a shell's `>(…)`. No lexer
    /// started them, so they are spared.
    #[cfg(target_os = "linux")]
    inherited: Vec<rustix::process::Pid>,
}

#[cfg(not(target_os = "linux"))]
impl OrphanReaper {
    pub fn open() -> Self {
        Self {}
    }
}

#[cfg(target_os = "linux")]
impl OrphanReaper {
    pub fn open() -> Self {
        let _ = rustix::process::set_child_subreaper(Some(rustix::process::getpid()));
        Self { inherited: Self::children() }
    }

    fn children() -> Vec<rustix::process::Pid> {
        let me = std::process::id().to_string();
        let processes = std::fs::read_dir("/proc").into_iter().flatten().flatten();
        let children = processes.filter_map(|entry| {
            let pid = rustix::process::Pid::from_raw(entry.file_name().to_str()?.parse().ok()?)?;
            let stat = std::fs::read(entry.path().join("stat")).ok()?;
            // The program's name is in brackets and may hold any character. The fields after it are
            // the state and the parent's id.
            let stat = String::from_utf8_lossy(&stat);
            (stat.rsplit_once(')')?.1.split_whitespace().nth(1)? == me).then_some(pid)
        });
        children.collect()
    }
}

#[cfg(target_os = "linux")]
impl Drop for OrphanReaper {
    fn drop(&mut self) {
        use rustix::process::{Signal, WaitOptions, kill_process, waitpid};
        // Killing an orphan makes orphans of its own children, so this takes several rounds.
        for _ in 0..64 {
            let mut orphans = Self::children();
            orphans.retain(|pid| {
                !self.inherited.contains(pid) && kill_process(*pid, Signal::KILL).is_ok()
            });
            if orphans.is_empty() {
                break;
            }
            for orphan in orphans {
                let _ = waitpid(Some(orphan), WaitOptions::empty());
            }
        }
    }
}
