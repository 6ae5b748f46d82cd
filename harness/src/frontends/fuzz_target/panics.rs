//! Names the source on which a lexer panics.
//!
//! The checks also lex sources of their own, so that source need not be the fuzzer's input. Catching
//! the panic would come too late, because libfuzzer-sys aborts in its panic hook. So a hook of ours
//! runs before that one. It stays silent about any panic but the lexer's.

use std::cell::Cell;
use std::panic;
use std::sync::Once;

use crate::drivers::{Lexer, reply_of};
use crate::model::Reply;

thread_local! {
    /// The source that the lexer is working on, if it is.
    static LEXING: Cell<Option<Vec<u8>>> = const { Cell::new(None) };
}

/// The lexer's reply to `source`.
pub fn lex(lexer: &dyn Lexer, language: &str, source: &[u8]) -> Reply {
    static HOOK: Once = Once::new();
    HOOK.call_once(|| {
        let earlier_hook = panic::take_hook();
        panic::set_hook(Box::new(move |info| {
            if let Ok(Some(source)) = LEXING.try_with(Cell::take) {
                eprintln!(
                    "the check `survives` fails: every source should get a reply, but the lexer panicked\n  source: {}",
                    literal(&source)
                );
            }
            earlier_hook(info);
        }));
    });

    LEXING.set(Some(source.to_vec()));
    let reply = reply_of(lexer, language, source);
    LEXING.set(None);
    reply
}

/// The whole source as a Rust literal, which is safe to print and can be pasted into a test.
pub fn literal(source: &[u8]) -> String {
    match str::from_utf8(source) {
        Ok(text) => format!("{text:?}"),
        Err(_) => format!("b\"{}\"", source.escape_ascii()),
    }
}
