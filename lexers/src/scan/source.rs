//! Admitted text, and the ways to move through it.

use std::ops::Range;

use super::window::{Marks, Window};
use crate::fault::Fault;
use crate::{Kind, Token};

/// The length of the byte-order mark that `bytes` start with, or 0.
pub(crate) fn mark_len(bytes: &[u8]) -> usize {
    const MARK: &[u8] = "\u{FEFF}".as_bytes();
    if bytes.starts_with(MARK) { MARK.len() } else { 0 }
}

/// `[a-zA-Z0-9_]`
#[inline]
pub(crate) fn is_word_byte(byte: u8) -> bool {
    byte.is_ascii_alphanumeric() || byte == b'_'
}

/// The text being lexed. Offsets past its end are allowed, and find nothing.
#[derive(Clone, Copy, Debug, Default)]
pub(crate) struct Source<'a>(&'a str);

impl<'a> Source<'a> {
    #[inline]
    pub fn new(text: &'a str) -> Self {
        Self(text)
    }

    pub fn from_utf8(bytes: &'a [u8]) -> Option<Self> {
        simdutf8::basic::from_utf8(bytes).ok().map(Self)
    }

    #[inline]
    pub fn bytes(self) -> &'a [u8] {
        self.0.as_bytes()
    }

    #[inline]
    pub fn len(self) -> usize {
        self.0.len()
    }

    /// The byte at an offset. Past the end it is 0, which no rule looks for: only
    /// [`char`](Self::char) tells the end of input from a NUL.
    #[inline]
    pub fn byte(self, at: usize) -> u8 {
        self.bytes().get(at).copied().unwrap_or(0)
    }

    #[inline]
    pub fn char(self, at: usize) -> Option<char> {
        self.0.get(at..)?.chars().next()
    }

    #[inline]
    pub fn has(self, at: usize, text: &str) -> bool {
        self.bytes().get(at..).is_some_and(|rest| rest.starts_with(text.as_bytes()))
    }

    #[inline]
    pub fn slice(self, span: Range<usize>) -> &'a str {
        &self.0[span]
    }

    #[inline]
    pub fn of(self, token: Token) -> &'a str {
        self.slice(token.span())
    }

    /// The next sixteen bytes as a little-endian number, padded with zeros.
    #[inline(always)]
    pub(super) fn peek(self, at: usize) -> u128 {
        self.window(at).map_or_else(|| self.peek_near_end(at), |bytes| u128::from_le_bytes(*bytes))
    }

    #[cold]
    #[inline(never)]
    fn peek_near_end(self, at: usize) -> u128 {
        let rest = self.bytes().get(at..).unwrap_or_default();
        match self.bytes().last_chunk() {
            Some(last) if !rest.is_empty() => {
                u128::from_le_bytes(*last) >> (8 * (Window::LEN - rest.len()))
            }
            _ => rest.iter().rfold(0, |later, &byte| later << 8 | u128::from(byte)),
        }
    }

    #[inline(always)]
    fn window(self, at: usize) -> Option<&'a [u8; Window::LEN]> {
        self.bytes().get(at..at + Window::LEN)?.first_chunk()
    }

    /// The end of the run of bytes from `at` on that `belong`. NUL must not: it ends the input.
    #[inline(always)]
    pub fn skip(self, at: usize, belong: impl Fn(Window) -> Marks) -> usize {
        match self.window(at).and_then(|bytes| Window::new(*bytes).run(&belong)) {
            Some(length) => at + length,
            None => self.skip_far(at, belong),
        }
    }

    #[cold]
    #[inline(never)]
    fn skip_far(self, mut at: usize, belong: impl Fn(Window) -> Marks) -> usize {
        loop {
            match Window::new(self.peek(at).to_le_bytes()).run(&belong) {
                Some(length) => return at + length,
                None => at += Window::LEN,
            }
        }
    }

    /// The end of the run of characters from `at` on that `belong`.
    pub fn skip_chars(self, at: usize, belong: impl Fn(char) -> bool) -> usize {
        let rest = &self.0[at..];
        at + rest.find(|character| !belong(character)).unwrap_or(rest.len())
    }

    /// The end of a run of `[a-zA-Z0-9_]` and of the other characters that `belong`.
    #[inline(always)]
    pub fn skip_word(self, at: usize, belong: impl Fn(char) -> bool) -> usize {
        let end = self.skip(at, Window::word_bytes);
        if self.byte(end).is_ascii() {
            return end;
        }
        self.skip_chars(end, |c| if c.is_ascii() { is_word_byte(c as u8) } else { belong(c) })
    }

    /// The piece where no rule applies: one rejected character, or the end of input.
    #[cold]
    pub fn stray(self, start: usize) -> Token {
        match self.char(start) {
            Some(stray) => Token::rejected(Fault::StrayCharacter, start..start + stray.len_utf8()),
            None => Token::new(Kind::Eof, start..start),
        }
    }
}
