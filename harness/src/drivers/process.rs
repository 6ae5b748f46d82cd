//! One running process of a lexer, and its three pipes.
//!
//! Each pipe is served by a thread of its own, so the run never blocks on a lexer that stops
//! reading or floods its output. Dropping a [`Process`] kills it.

use std::io::{Read, Write};
use std::path::Path;
use std::process::{Child, Command, ExitStatus, Stdio};
use std::sync::mpsc::{self, Receiver, RecvTimeoutError, Sender};
use std::sync::{Arc, Mutex};
use std::thread;
use std::time::{Duration, Instant};

use super::profile::Profile;
use super::stderr::Stderr;
use super::{Stop, children};
use crate::base::threads::lock;
use crate::base::wording::{quote, shorten};
use crate::model::{LARGE_SOURCE, NoReply};

/// How often a waiting run looks for an exit or an interrupt.
const POLL_INTERVAL: Duration = Duration::from_millis(25);
/// How long pipes may take to drain after an exit.
const DRAIN_TIME: Duration = Duration::from_millis(500);

/// What ended a wait for output.
pub enum Event {
    Output,
    Closed,
    TimedOut,
}

pub struct Process {
    child: Child,
    input: Option<Sender<Vec<u8>>>,
    chunks: Receiver<Vec<u8>>,
    /// What the lexer has printed. The caller removes from the front what it has read.
    pub output: Vec<u8>,
    stderr: Arc<Mutex<Stderr>>,
    stderr_closed: Receiver<()>,
    exited_at: Option<Instant>,
}

/// Calls `take` with each chunk of `pipe`, on a new thread, until the pipe closes or `take` returns
/// false.
fn read_in_background(
    pipe: Option<impl Read + Send + 'static>,
    mut take: impl FnMut(&[u8]) -> bool + Send + 'static,
) -> std::io::Result<()> {
    let Some(mut pipe) = pipe else { return Ok(()) };
    let work = move || {
        let mut chunk = vec![0; 64 << 10];
        loop {
            match pipe.read(&mut chunk) {
                Err(error) if error.kind() == std::io::ErrorKind::Interrupted => {}
                Ok(length @ 1..) if take(&chunk[..length]) => {}
                _ => break,
            }
        }
    };
    thread::Builder::new().spawn(work).map(drop)
}

impl Process {
    /// Starts the profile's command, with each argument passed through `fill`.
    pub fn start(profile: &Profile, fill: impl Fn(&str) -> String) -> Result<Self, Stop> {
        let words: Vec<String> = profile.command.iter().map(|word| fill(word)).collect();
        let (program, arguments) = words.split_first().map_or(("", &[][..]), |(a, b)| (a, b));
        let start = || {
            let mut command = Command::new(super::program::resolve(profile, program)?);
            command.args(arguments).envs(profile.env.iter().cloned());
            if let Some(folder) = profile.folder() {
                command.current_dir(folder);
            }
            Self::attach(
                command.stdin(Stdio::piped()).stdout(Stdio::piped()).stderr(Stdio::piped()),
            )
        };
        start().map_err(|error| {
            let beside = profile.folder().unwrap_or(Path::new(".")).join(program);
            let hint = match error.kind() {
                std::io::ErrorKind::NotFound if beside.is_file() && !program.contains('/') => {
                    "; write `./` before a file's name"
                }
                std::io::ErrorKind::NotFound if program.contains(' ') => {
                    "; no shell reads the command, so give each argument apart"
                }
                _ => "",
            };
            profile.error(format!("cannot start {}: {error}{hint}", quote(program))).into()
        })
    }

    fn attach(command: &mut Command) -> std::io::Result<Self> {
        let child = children::spawn(command)?;
        let (input, requests) = mpsc::channel::<Vec<u8>>();
        let (chunk_sender, chunks) = mpsc::sync_channel(64);
        let (stderr_open, stderr_closed) = mpsc::channel();
        let (input, output, stderr) = (Some(input), Vec::new(), Arc::default());
        let mut this =
            Self { child, input, chunks, output, stderr, stderr_closed, exited_at: None };
        if let Some(mut stdin) = this.child.stdin.take() {
            let write = move || requests.iter().try_for_each(|bytes| stdin.write_all(&bytes));
            thread::Builder::new().spawn(write)?;
        }
        read_in_background(this.child.stdout.take(), move |chunk| {
            chunk_sender.send(chunk.to_vec()).is_ok()
        })?;
        let stderr = Arc::clone(&this.stderr);
        read_in_background(this.child.stderr.take(), move |chunk| {
            let _held_until_closed = &stderr_open;
            lock(&stderr).push(chunk);
            true
        })?;
        Ok(this)
    }

    pub fn id(&self) -> u32 {
        self.child.id()
    }

    /// Queues `bytes` for standard input. A failed write is not reported, because a lexer that
    /// stops reading also fails to reply, and that is reported.
    pub fn send(&self, bytes: Vec<u8>) {
        let _ = self.input.as_ref().map(|input| input.send(bytes));
    }

    pub fn close_input(&mut self) {
        self.input = None;
    }

    /// Waits for more of standard output.
    pub fn read(&mut self, deadline: Instant) -> Result<Event, Stop> {
        loop {
            let left = deadline.saturating_duration_since(Instant::now());
            // After an exit, the pipe is drained even if that takes until past the deadline.
            let pause =
                if self.exited_at.is_some() { POLL_INTERVAL } else { left.min(POLL_INTERVAL) };
            let received = self.chunks.recv_timeout(pause);
            children::check_interrupt()?;
            match received {
                Ok(chunk) => self.output.extend_from_slice(&chunk),
                Err(RecvTimeoutError::Disconnected) => return Ok(Event::Closed),
                Err(RecvTimeoutError::Timeout) => {
                    // A descendant may hold the pipe open after the lexer has gone.
                    if self.exited_at.is_none() && matches!(self.child.try_wait(), Ok(Some(_))) {
                        self.exited_at = Some(Instant::now());
                        children::kill(&mut self.child);
                    }
                    match self.exited_at {
                        Some(at) if at.elapsed() > DRAIN_TIME => {
                            return Ok(Event::Closed);
                        }
                        None if left.is_zero() => return Ok(Event::TimedOut),
                        _ => continue,
                    }
                }
            }
            return Ok(Event::Output);
        }
    }

    /// Waits until `deadline` for the process to exit, and gives its status if it did.
    pub fn wait(&mut self, deadline: Instant) -> Option<ExitStatus> {
        let mut pause = Duration::from_micros(20);
        loop {
            match self.child.try_wait() {
                Ok(None) if Instant::now() < deadline => thread::sleep(pause),
                status => return status.ok().flatten(),
            }
            pause = POLL_INTERVAL.min(pause * 2);
        }
    }

    /// Takes what is worth showing of standard error so far.
    pub fn take_stderr(&self) -> Option<String> {
        let stderr = std::mem::take(&mut *lock(&self.stderr));
        stderr.into_text()
    }

    /// Kills the process, and gives the end of its standard error.
    pub fn finish(&mut self) -> Option<String> {
        children::kill(&mut self.child);
        let _ = self.stderr_closed.recv_timeout(DRAIN_TIME);
        self.take_stderr()
    }
}

impl Drop for Process {
    fn drop(&mut self) {
        children::kill(&mut self.child);
    }
}

/// The longest reply that is read for a source of `length` bytes.
pub fn reply_limit(length: usize) -> usize {
    (16 << 20) + 128 * length.min(LARGE_SOURCE)
}

/// The fault of a lexer whose output has passed [`reply_limit`].
pub fn too_long(output: &[u8], limit: usize) -> NoReply {
    let start = shorten(output, 40);
    let cause =
        format!("its output passed the limit of {} MiB for this reply: `{start}`", limit >> 20);
    NoReply::protocol(cause)
}

/// Says how a process ended: `it exited with code 3`, or `it was killed by signal: 11 (SIGSEGV)`.
pub fn describe_exit(status: ExitStatus) -> String {
    match status.code() {
        Some(code) => describe_code(code),
        None => format!("it was killed by {status}"),
    }
}

/// A crash on Windows gives a negative code, which people know in hexadecimal, such as `0xC0000005`.
fn describe_code(code: i32) -> String {
    let code = if code < 0 { format!("{code:#X}") } else { code.to_string() };
    format!("it exited with code {code}")
}

#[cfg(test)]
mod tests {
    use super::describe_code;

    #[test]
    fn a_windows_crash_is_told_in_hexadecimal() {
        assert_eq!(describe_code(-1_073_741_819), "it exited with code 0xC0000005");
        assert_eq!(describe_code(255), "it exited with code 255");
    }
}
