//! Lexers that run inside this process: users' Rust lexers, and the oracles that languages own.
//!
//! A panic or a hang in a user's lexer must cost one request, and never the run.

use std::sync::Arc;
use std::sync::mpsc::{self, RecvTimeoutError};
use std::time::Duration;

use super::{Driver, Request, Sink, Stop, ask_in_turn};
use crate::base::threads;
use crate::model::{NoReply, Reply};

/// A lexer written in Rust. Hand it to [`Trials::lexer`](crate::Trials::lexer),
/// [`fuzz`](crate::fuzz) or [`serve`](crate::serve).
///
/// A panic or a hang fails the one case. Offsets count bytes.
pub trait Lexer: Send + Sync + 'static {
    /// Lexes `source`, which is in the language called `language`.
    fn lex(&self, language: &str, source: &str) -> Reply;

    /// Whether [`lex_bytes`](Self::lex_bytes) is implemented. If not, the cases whose source is
    /// not UTF-8 are skipped.
    fn takes_bytes(&self) -> bool {
        false
    }

    /// Lexes a source that is not UTF-8.
    fn lex_bytes(&self, language: &str, source: &[u8]) -> Reply {
        self.lex(language, &String::from_utf8_lossy(source))
    }
}

/// Gives `source` to whichever of the lexer's two methods can take it.
pub fn reply_of(lexer: &dyn Lexer, language: &str, source: &[u8]) -> Reply {
    match str::from_utf8(source) {
        Ok(text) => lexer.lex(language, text),
        Err(_) => lexer.lex_bytes(language, source),
    }
}

/// Runs each request on a thread of its own. A thread cannot be killed, so one that hangs is left
/// running.
pub struct RustDriver {
    pub lexer: Arc<dyn Lexer>,
    pub timeout: Duration,
}

impl Driver for RustDriver {
    fn ask(&mut self, requests: &[Request<'_>], sink: &mut Sink<'_>) -> Result<(), Stop> {
        ask_in_turn(requests, sink, |request| {
            let (language, source) =
                (request.language.label().into_owned(), request.source.to_vec());
            let (lexer, (sender, receiver)) = (Arc::clone(&self.lexer), mpsc::channel());
            let thread = threads::spawn(move || {
                let _ = sender.send(reply_of(&*lexer, &language, &source));
            })?;
            let reply = receiver.recv_timeout(self.timeout).map_err(|error| match error {
                RecvTimeoutError::Timeout => NoReply::timed_out(self.timeout),
                RecvTimeoutError::Disconnected => {
                    let panic = thread.join().err().unwrap_or_else(|| Box::new(()));
                    let owned = panic.downcast_ref::<String>().map(String::as_str);
                    let message = owned.or(panic.downcast_ref::<&str>().copied());
                    NoReply::crash(format!("it panicked: {}", message.unwrap_or("?")))
                }
            });
            Ok(reply.into())
        })
    }
}

/// Answers each request with the oracle that its language owns.
pub struct OracleDriver;

impl Driver for OracleDriver {
    fn ask(&mut self, requests: &[Request<'_>], sink: &mut Sink<'_>) -> Result<(), Stop> {
        ask_in_turn(requests, sink, |request| {
            let oracle = request.language.require_oracle("a lexer of your own")?;
            Ok(Ok(oracle.lex(request.source)).into())
        })
    }
}
