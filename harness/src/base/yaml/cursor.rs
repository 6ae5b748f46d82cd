//! A position in YAML text that can step over blanks, comments, names and scalars.
//!
//! The cursor interprets nothing, and relies on the parser having accepted the text. It only
//! moves forward and counts lines as it goes, so a walk through a file takes linear time.

#[derive(Clone, Copy)]
pub struct Cursor<'t> {
    text: &'t str,
    pub at: usize,
    pub line: usize,
    /// The offset at which the current line starts.
    pub line_start: usize,
}

pub fn is_blank(byte: u8) -> bool {
    matches!(byte, b' ' | b'\t' | b'\n')
}

impl<'t> Cursor<'t> {
    pub fn new(text: &'t str) -> Self {
        Self { text, at: 0, line: 1, line_start: 0 }
    }

    pub fn rest(&self) -> &'t str {
        self.text.get(self.at..).unwrap_or_default()
    }

    pub fn peek(&self) -> Option<u8> {
        self.text.as_bytes().get(self.at).copied()
    }

    pub fn column(&self) -> usize {
        self.at - self.line_start
    }

    /// Steps over one byte.
    pub fn bump(&mut self) {
        let Some(byte) = self.peek() else { return };
        self.at += 1;
        if byte == b'\n' {
            self.line += 1;
            self.line_start = self.at;
        }
    }

    /// Steps over bytes for as long as they are `wanted`, and returns them.
    pub fn take_while(&mut self, wanted: impl Fn(u8) -> bool) -> &'t str {
        let start = self.at;
        while self.peek().is_some_and(&wanted) {
            self.bump();
        }
        self.text.get(start..self.at).unwrap_or_default()
    }

    pub fn skip_line(&mut self) {
        self.take_while(|byte| byte != b'\n');
    }

    /// Steps over blanks and comments. The parser counts a byte-order mark that starts a line as
    /// a blank, so this does too.
    pub fn skip_space(&mut self) {
        loop {
            match self.peek() {
                Some(b' ' | b'\t' | b'\n') => self.bump(),
                Some(b'#') => self.skip_line(),
                Some(0xef) if self.column() == 0 && self.rest().starts_with('\u{feff}') => {
                    self.at += '\u{feff}'.len_utf8();
                }
                _ => return,
            }
        }
    }

    /// Whether `word` comes next, with a blank or the end of the file after it.
    pub fn is_at_word(&self, word: &str) -> bool {
        self.rest().strip_prefix(word).is_some_and(|it| it.bytes().next().is_none_or(is_blank))
    }

    /// Whether the next thing on this line is a colon, which makes a key of what came before.
    pub fn is_before_colon(mut self) -> bool {
        self.take_while(|byte| matches!(byte, b' ' | b'\t'));
        self.peek() == Some(b':')
    }

    /// Steps over `&name` or `*name`, and returns the name.
    pub fn take_name(&mut self) -> &'t str {
        self.bump();
        self.take_while(|byte| byte.is_ascii_alphanumeric() || matches!(byte, b'_' | b'-'))
    }

    /// Steps over a tag such as `!!str` or `!<tag:yaml.org,2002:str>`, and returns it.
    pub fn take_tag(&mut self) -> &'t str {
        let is_verbatim = self.rest().starts_with("!<");
        self.take_while(|byte| !is_blank(byte) && (is_verbatim || byte != b','))
    }

    /// Steps over the quoted scalar that starts here. Returns false if it is never closed.
    pub fn skip_quoted(&mut self) -> bool {
        let quote = self.peek();
        self.bump();
        while let Some(byte) = self.peek() {
            self.bump();
            match (quote, byte) {
                (Some(b'"'), b'\\') => self.bump(),
                (Some(b'\''), b'\'') if self.peek() == quote => self.bump(),
                _ if Some(byte) == quote => return true,
                _ => {}
            }
        }
        false
    }

    /// Steps over the plain scalar or block that the parser read as `value`. These have no
    /// escapes, so they differ from their value only in blanks. Returns false if this one does not.
    pub fn skip_unquoted(&mut self, value: &str) -> bool {
        value.bytes().filter(|&byte| !is_blank(byte)).all(|byte| {
            while self.peek().is_some_and(is_blank) {
                self.bump();
            }
            let is_same = self.peek() == Some(byte);
            self.bump();
            is_same
        })
    }
}
