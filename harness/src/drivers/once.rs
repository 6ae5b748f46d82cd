//! The mode `once`, in which each source gets a new process.
//!
//! All of standard output is the reply. An exit code other than 0 is a crash, unless the profile
//! lists it under `rejects`; death by a signal is always a crash.

use std::process::ExitStatus;
use std::sync::Arc;
use std::time::{Duration, Instant};

use serde::de::IgnoredAny;

use super::process::{Event, Process, describe_exit, reply_limit, too_long};
use super::profile::Profile;
use super::{Request, Stop, Waited, children};
use crate::base::error::Error;
use crate::model::wire::parse_reply;
use crate::model::{Diagnostic, NoReply, Reply};

/// The lexer's process for one source.
pub struct Run {
    pub process: Process,
    profile: Arc<Profile>,
    /// The end of its standard error, once it has exited.
    stderr: Option<String>,
    /// The folder with the source's file, which must last as long as the process.
    _folder: Option<tempfile::TempDir>,
}

impl Run {
    pub fn start(profile: &Arc<Profile>, request: Request<'_>) -> Result<Self, Stop> {
        let saved = profile.wants_file().then(|| save(request)).transpose();
        let saved =
            saved.map_err(|error| Error::new(format!("cannot write a temporary file: {error}")))?;
        let (folder, path) = saved.unzip();
        let path = path.unwrap_or_default();
        let fill = |word: &str| {
            word.replace("{language}", &request.language.label()).replace("{file}", &path)
        };

        let mut process = Process::start(profile, fill)?;
        if folder.is_none() {
            process.send(request.source.to_vec());
        }
        process.close_input();
        Ok(Self { process, profile: Arc::clone(profile), stderr: None, _folder: folder })
    }

    /// Waits for the process to exit. Gives `None` when the time is up, and can then be called again.
    pub fn wait(&mut self, source_length: usize, time: Duration) -> Waited {
        let (deadline, most) = (Instant::now() + time, reply_limit(source_length));
        let process = &mut self.process;
        let status = loop {
            match process.read(deadline)? {
                _ if process.output.len() > most => {
                    return Ok(Some(Err(too_long(&process.output, most))));
                }
                Event::Output if Instant::now() < deadline => {}
                Event::Closed => break process.wait(deadline),
                Event::Output | Event::TimedOut => break None,
            }
        };
        children::check_interrupt()?;
        let Some(status) = status else { return Ok(None) };
        self.stderr = process.finish();
        Ok(Some(interpret(&self.profile, status, &process.output, self.stderr.as_deref())))
    }

    /// Kills the process if it still runs, and gives the end of its standard error.
    pub fn finish(mut self) -> Option<String> {
        self.stderr.take().or_else(|| self.process.finish())
    }
}

/// Writes the source to a file with the language's extension, and gives the file's folder and path.
/// Dropping the folder deletes it.
fn save(request: Request<'_>) -> std::io::Result<(tempfile::TempDir, String)> {
    let folder = tempfile::Builder::new().prefix("lexcheck-").tempdir()?;
    let path =
        std::path::absolute(folder.path().join(format!("case.{}", request.language.extension)))?;
    std::fs::write(&path, request.source)?;
    Ok((folder, path.to_string_lossy().into_owned()))
}

/// Makes a reply of what a finished process printed and how it exited.
fn interpret(
    profile: &Profile,
    status: ExitStatus,
    output: &[u8],
    stderr: Option<&str>,
) -> Result<Reply, NoReply> {
    if status.success() {
        let parsed = match &profile.dump {
            Some(dump) => dump.parse(output),
            None => parse_reply(output, None),
        };
        let fault = |it| NoReply { first_line: banner(profile, output), ..NoReply::protocol(it) };
        return parsed.map_err(fault);
    }
    let Some(code) = status.code().filter(|code| profile.rejects.contains(code)) else {
        let hint = status
            .code()
            .map(|code| format!("; if that means \"rejected\", give `rejects` the code {code}"));
        return Err(NoReply::crash(describe_exit(status) + &hint.unwrap_or_default()));
    };
    // The exit code already says that the source is rejected, so the output may hold an error
    // message for people. Any tokens that are printed with it are still judged.
    let mut reply = match &profile.dump {
        Some(dump) => dump.parse_among_prose(output),
        None => reply_among_prose(output).map_err(NoReply::protocol)?,
    };
    if reply.diagnostics.iter().all(|diagnostic| diagnostic.warning) {
        let said = stderr.and_then(|text| text.lines().last());
        let message = said.map_or_else(|| format!("exit code {code}"), str::to_owned);
        reply.diagnostics.push(Diagnostic::error().message(message));
    }
    Ok(reply)
}

/// The first reply that starts a line of `output`, or an empty reply if there is none. JSON with
/// neither `tokens` nor `diagnostics` is taken for an error message.
fn reply_among_prose(output: &[u8]) -> Result<Reply, String> {
    #[derive(serde::Deserialize)]
    struct Keys {
        tokens: Option<IgnoredAny>,
        diagnostics: Option<IgnoredAny>,
    }
    let text = String::from_utf8_lossy(output);
    let mut rest = text.trim_start_matches('\u{feff}').trim_start();
    while !rest.is_empty() {
        if rest.starts_with('{') {
            let mut objects = serde_json::Deserializer::from_str(rest).into_iter::<Keys>();
            match objects.next() {
                Some(Ok(keys)) if keys.tokens.or(keys.diagnostics).is_some() => {
                    return parse_reply(&rest.as_bytes()[..objects.byte_offset()], None);
                }
                // The lines that this attempt has read are not tried again, which keeps it linear.
                Some(Err(error)) => rest = skip_lines(rest, error.line().saturating_sub(1).max(1)),
                _ => rest = &rest[objects.byte_offset()..],
            }
        } else {
            rest = skip_lines(rest, 1);
        }
        rest = rest.trim_start();
    }
    Ok(Reply::default())
}

fn skip_lines(text: &str, count: usize) -> &str {
    text.splitn(count + 1, '\n').nth(count).unwrap_or_default()
}

/// The first line of `output`, if it comes before the reply instead of being part of it.
fn banner(profile: &Profile, output: &[u8]) -> Option<String> {
    let is_reply = |line: &str| match &profile.dump {
        Some(dump) => dump.parse(line.as_bytes()).is_ok(),
        None => line.starts_with('{'),
    };
    let output = String::from_utf8_lossy(output);
    let mut lines = output.lines().filter(|line| !line.trim().is_empty());
    let first = lines.next().filter(|line| !is_reply(line))?;
    lines.any(is_reply).then(|| first.to_owned())
}
