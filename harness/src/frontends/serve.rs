//! A Rust lexer as a program that speaks the protocol.
//!
//! A panic is never caught here, so it ends the process and shows as a crash. Each reply is sent
//! before the next source is lexed, so that the crash is blamed on the source that caused it.

use std::io::{self, Read, Write};
use std::process::ExitCode;

use crate::base::error::Error;
use crate::base::terminal;
use crate::drivers::{Lexer, reply_of};
use crate::model::wire::server::{self, Flush};

/// The `main` of a program that answers the protocol's requests with `lexer`, until its input ends.
///
/// ```no_run
/// # struct Mine;
/// # impl lexcheck::Lexer for Mine {
/// #     fn lex(&self, _: &str, _: &str) -> lexcheck::Reply { lexcheck::Reply::default() }
/// # }
/// fn main() -> std::process::ExitCode {
///     lexcheck::serve(Mine)
/// }
/// ```
///
/// Name that program wherever the command takes a lexer: `lexcheck fuzz -- target/debug/mine`. Add
/// `--bytes` if the lexer [takes bytes](Lexer::takes_bytes). A panic ends the program, which the
/// command reports as a crash. A malformed request gets an `error` reply, and the program goes on.
///
/// Standard output carries the replies, so the lexer must print only to standard error.
pub fn serve(lexer: impl Lexer) -> ExitCode {
    // Standard output is not locked: a lexer that prints from another thread would wait for ever.
    match answer_all(&lexer, io::stdin().lock(), io::stdout()) {
        // A closed pipe means that the reader has had enough.
        Err(error) if error.kind() != io::ErrorKind::BrokenPipe => terminal::fail(&Error::new(
            format!("cannot read a request or write its reply: {error}"),
        )),
        _ => ExitCode::SUCCESS,
    }
}

fn answer_all(lexer: &dyn Lexer, input: impl Read, out: impl Write) -> io::Result<()> {
    server::serve(input, out, Flush::EachReply, |request, responder| {
        if !lexer.takes_bytes() && str::from_utf8(&request.source).is_err() {
            return responder.refuse("this lexer takes only UTF-8, so leave out `--bytes`");
        }
        let reply = reply_of(lexer, &request.language, &request.source);
        let mut out = responder.start()?;
        out.field("tokens", &reply.tokens)?;
        out.field("diagnostics", &reply.diagnostics)?;
        if let Some(docs) = &reply.docs {
            out.field("docs", docs)?;
        }
        if !reply.rulings.is_empty() {
            out.field("rulings", &reply.rulings)?;
        }
        out.end()
    })
}

#[cfg(test)]
mod tests {
    use std::io::BufRead;
    use std::sync::{Arc, Mutex};

    use super::*;
    use crate::model::wire::{parse_reply, write_request};
    use crate::model::{Diagnostic, Doc, Reply, Token};

    /// Gives every part of a reply, with the language as the kind and the source as the value.
    struct Echo {
        takes_bytes: bool,
    }

    impl Lexer for Echo {
        fn lex(&self, language: &str, source: &str) -> Reply {
            let token = Token::new(language.to_owned()).span(0..1).position(1, 1).value(source);
            Reply {
                tokens: vec![token],
                diagnostics: vec![Diagnostic::error().code("bad").span(1..2).message("m")],
                docs: Some(vec![Doc { attached: Some(true), ..Doc::default() }]),
                rulings: vec!["leading-bom".to_owned()],
                ..Reply::default()
            }
        }

        fn takes_bytes(&self) -> bool {
            self.takes_bytes
        }
    }

    fn replies(lexer: &dyn Lexer, input: &[u8]) -> Vec<String> {
        let mut out = Vec::new();
        answer_all(lexer, input, &mut out).unwrap();
        String::from_utf8(out).unwrap().lines().map(str::to_owned).collect()
    }

    #[test]
    fn a_reply_arrives_as_the_lexer_gave_it() {
        let (lexer, mut input) = (Echo { takes_bytes: true }, Vec::new());
        write_request(&mut input, 1, "mine", "é😀\n".as_bytes());
        write_request(&mut input, 2, "mine", b"\xff");
        let replies = replies(&lexer, &input);
        assert_eq!(parse_reply(replies[0].as_bytes(), Some(1)), Ok(lexer.lex("mine", "é😀\n")));
        assert_eq!(parse_reply(replies[1].as_bytes(), Some(2)), Ok(lexer.lex("mine", "\u{fffd}")));
    }

    #[test]
    fn a_request_that_cannot_be_served_gets_an_error_and_the_next_a_reply() {
        let input = br#"nonsense
            {"id":2,"language":"a"}
            {"id":3,"language":"a","source_hex":"ff"}
            {"id":4,"language":"a","source_hex":"78"}"#;
        let expected = [
            r#"{"id":null,"error":"request on line 1: a request is a JSON object"#,
            r#"{"id":2,"error":"request on line 2: give one of"#,
            r#"{"id":3,"error":"request on line 3: this lexer takes only UTF-8"#,
            r#"{"id":4,"tokens":[{"kind":"a""#,
        ];
        let replies = replies(&Echo { takes_bytes: false }, input);
        assert_eq!(replies.len(), expected.len());
        for (reply, start) in replies.iter().zip(expected) {
            assert!(reply.starts_with(start), "{reply}");
        }
    }

    /// Both a lexer and the pipe of its replies. A source says how many replies must have been sent.
    #[derive(Clone, Default)]
    struct Witness(Arc<Mutex<Vec<u8>>>);

    impl Write for Witness {
        fn write(&mut self, bytes: &[u8]) -> io::Result<usize> {
            self.0.lock().unwrap().write(bytes)
        }

        fn flush(&mut self) -> io::Result<()> {
            Ok(())
        }
    }

    impl Lexer for Witness {
        fn lex(&self, _: &str, source: &str) -> Reply {
            let sent = memchr::memchr_iter(b'\n', &self.0.lock().unwrap()).count();
            assert_eq!(sent.to_string(), source, "replies are held back");
            Reply::default()
        }
    }

    #[test]
    fn a_reply_is_sent_before_the_next_source_is_lexed() {
        let (witness, mut input) = (Witness::default(), Vec::new());
        for id in 0..3 {
            write_request(&mut input, id, "mine", id.to_string().as_bytes());
        }
        answer_all(&witness, &input[..], witness.clone()).unwrap();
        assert_eq!(witness.0.lock().unwrap().lines().count(), 3);
    }
}
