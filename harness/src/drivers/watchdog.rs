//! Kills the lexers when this process dies without the chance to do so itself, as on SIGKILL.
//!
//! The watchdog is one small shell for the whole run. It reads from a pipe, and each line gives it the
//! current list of lexers. However this process ends, the system closes the pipe, and the watchdog
//! kills the lexers on the last line. Where there is no `/bin/sh`, there is no watchdog.

use std::io::{self, Write};
use std::process::{Child, Command, Stdio};

/// `/proc` also leads to the descendants that have left a lexer's process group. Only Linux has it.
const SCRIPT: &str = r#"
end() {
    for list in /proc/"$1"/task/*/children; do
        children=
        read -r children < "$list"
        for child in $children; do end "$child"; done
    done
    kill -s KILL -- "-$1"
    kill -s KILL "$1"
}
while read -r line; do lexers=$line; done
for lexer in $lexers; do end "$lexer"; done
"#;

/// The watchdog's process, once one has been started.
pub struct Watchdog(Option<Child>);

impl Watchdog {
    pub const NOT_STARTED: Self = Self(None);

    /// Replaces the list of process groups to kill, starting the watchdog if it is not running.
    pub fn watch(&mut self, groups: &[u32]) {
        let line = groups.iter().map(|group| format!("{group} ")).collect::<String>() + "\n";
        if cfg!(unix) && !self.send(&line) && !groups.is_empty() {
            self.0 = start().ok();
            self.send(&line);
        }
    }

    fn send(&mut self, line: &str) -> bool {
        let pipe = self.0.as_mut().and_then(|child| child.stdin.as_mut());
        pipe.is_some_and(|pipe| pipe.write_all(line.as_bytes()).is_ok())
    }
}

fn start() -> io::Result<Child> {
    let mut command = Command::new("/bin/sh");
    command.args(["-c", SCRIPT, "lexcheck-watchdog"]).env_clear().current_dir("/");
    // In a group of its own, it is spared by a signal to our whole group, such as Ctrl-\ sends.
    #[cfg(unix)]
    std::os::unix::process::CommandExt::process_group(&mut command, 0);
    command.stdin(Stdio::piped()).stdout(Stdio::null()).stderr(Stdio::null()).spawn()
}
