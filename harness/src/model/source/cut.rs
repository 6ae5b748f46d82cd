//! A source, cut into *pieces*: its tokens, its errors, and the text between them.
//!
//! The search knows no language, so this is all the structure that it sees. The pieces come from the
//! oracle's reply, or from the lexer's own. Where there is neither, as after a crash, they are guessed.

use std::borrow::Cow;
use std::ops::Range;

use crate::model::{Reply, Token};

pub type Kind = Cow<'static, str>;

/// The kinds of what lies between tokens: whitespace, and any other text, such as a comment.
pub const BLANK: &str = "(blank)";
pub const SKIPPED: &str = "(skipped)";
/// The kinds of what is guessed to be a string or a comment, a number, and any other character.
const QUOTED: &str = "(quoted)";
const NUMBER: &str = "(number)";
pub const MARK: &str = "(mark)";

#[derive(Clone, Debug)]
pub struct Piece {
    /// A token's kind or an error's code, or else [`BLANK`] or [`SKIPPED`].
    pub kind: Kind,
    pub span: Range<usize>,
}

impl Piece {
    pub fn is_between_tokens(&self) -> bool {
        self.kind == BLANK || self.kind == SKIPPED
    }
}

/// The pieces are in order and cover the whole source. None is empty.
#[derive(Clone, Debug, Default)]
pub struct Cut {
    pub source: Vec<u8>,
    pub pieces: Vec<Piece>,
    /// Where the first error starts, if that is known. A lexer is not judged on what follows it.
    pub first_error: Option<usize>,
}

impl Cut {
    /// The cut of `source` with these `known` pieces. Of two that overlap, the one that starts first wins.
    pub fn new(source: &[u8], mut known: Vec<Piece>) -> Self {
        known.sort_by_key(|it| it.span.start);
        let mut cut = Self { source: source.to_vec(), ..Self::default() };
        let mut end = 0;
        for piece in known {
            if end <= piece.span.start && !piece.span.is_empty() && piece.span.end <= source.len() {
                cut.fill(end..piece.span.start);
                end = piece.span.end;
                cut.pieces.push(piece);
            }
        }
        cut.fill(end..source.len());
        cut
    }

    fn fill(&mut self, gap: Range<usize>) {
        let text = &self.source[gap.clone()];
        let start = gap.end - text.trim_ascii_start().len();
        let end = start + text.trim_ascii().len();
        for (kind, span) in
            [(BLANK, gap.start..start), (SKIPPED, start..end), (BLANK, end..gap.end)]
        {
            if !span.is_empty() {
                self.pieces.push(Piece { kind: kind.into(), span });
            }
        }
    }

    /// The cut that an oracle's reply gives, or a guess if the reply does not place its tokens.
    pub fn by_oracle(source: &[u8], reply: &Reply) -> Self {
        let errors = reply.errors().filter_map(|error| {
            let start = error.start?;
            let end = error.end.unwrap_or_else(|| start + guess_piece(&source[start..]).1);
            Some(Piece { kind: error.code.clone().unwrap_or("(error)".into()), span: start..end })
        });
        let mut from = 0;
        let tokens = reply.tokens.iter().filter_map(|token| {
            let span = locate(token, source, from)?;
            from = span.end;
            Some(Piece { kind: token.kind.clone(), span })
        });
        let known: Vec<_> = errors.chain(tokens).collect();
        let is_whole = reply.is_valid() && reply.stated_tokens().is_some_and(<[_]>::is_empty);
        if known.is_empty() && !is_whole {
            return Self::guessed(source);
        }
        Self {
            first_error: reply.errors().filter_map(|it| it.start).min(),
            ..Self::new(source, known)
        }
    }

    /// The cut that most languages would make.
    pub fn guessed(source: &[u8]) -> Self {
        let pieces =
            guesses(source).map(|(kind, span)| Piece { kind: kind.into(), span }).collect();
        Self { source: source.to_vec(), pieces, first_error: None }
    }

    /// For a guessed cut, the cuts of what may be tokens of their own: the inside of each string or
    /// comment, and the letters after a number.
    pub fn other_guesses(&self) -> impl Iterator<Item = Self> {
        self.pieces.iter().filter_map(|piece| {
            let text = self.text(piece);
            match &*piece.kind {
                QUOTED => Some(Self::guessed(&text[1..text.len() - 1])),
                NUMBER => {
                    Some(Self::guessed(&text[text.iter().position(|it| !it.is_ascii_digit())?..]))
                }
                _ => None,
            }
        })
    }

    pub fn text(&self, piece: &Piece) -> &[u8] {
        &self.source[piece.span.clone()]
    }

    pub fn texts(&self) -> impl Iterator<Item = &[u8]> {
        self.pieces.iter().map(|it| self.text(it))
    }

    /// The pieces up to and including the first error.
    pub fn judged(&self) -> &[Piece] {
        &self.pieces[..self
            .pieces
            .partition_point(|it| self.first_error.is_none_or(|at| it.span.start <= at))]
    }

    /// The kinds in order, without the blanks.
    pub fn kinds(&self) -> Vec<&str> {
        self.pieces.iter().map(|it| &*it.kind).filter(|&it| it != BLANK).collect()
    }

    /// The index of the piece that holds the byte `at`, or else of the last one.
    pub fn index_at(&self, at: usize) -> usize {
        self.pieces.partition_point(|it| it.span.end <= at).min(self.pieces.len().saturating_sub(1))
    }
}

/// Where `token` is: at its span, or else where its text next stands after `from`.
fn locate(token: &Token, source: &[u8], from: usize) -> Option<Range<usize>> {
    if let Some((start, end)) = token.start.zip(token.end) {
        return Some(start..end);
    }
    let text = token.text.as_ref()?.as_bytes();
    let start =
        token.start.or_else(|| Some(from + memchr::memmem::find(source.get(from..)?, text)?))?;
    Some(start..start + text.len())
}

/// The kind and place of each piece of [`Cut::guessed`].
pub fn guesses(source: &[u8]) -> impl Iterator<Item = (&'static str, Range<usize>)> {
    let mut end = 0;
    std::iter::from_fn(move || {
        let (kind, length) = guess_piece(&source[end..]);
        end += length;
        (length > 0).then_some((kind, end - length..end))
    })
}

/// The kind and length of the piece that `text` seems to start with.
fn guess_piece(text: &[u8]) -> (&'static str, usize) {
    /// How far a closer is looked for, which keeps the guessing linear.
    const REACH: usize = 400;
    let run = |is_in: fn(&u8) -> bool| text.iter().take_while(|it| is_in(it)).count();
    let is_in_word = |it: &u8| it.is_ascii_alphanumeric() || *it == b'_';
    let near = &text[..text.len().min(REACH)];
    match near {
        [] => (BLANK, 0),
        [first, ..] if first.is_ascii_whitespace() => (BLANK, run(u8::is_ascii_whitespace)),
        [b'0'..=b'9', ..] => (NUMBER, run(is_in_word)),
        [first, ..] if is_in_word(first) => ("(word)", run(is_in_word)),
        [quote @ (b'"' | b'\''), inside @ ..] => {
            let mut is_escaped = false;
            let closer = inside.iter().take_while(|&&it| it != b'\n').position(|it| {
                let closes = !is_escaped && it == quote;
                is_escaped = !is_escaped && *it == b'\\';
                closes
            });
            closer.map_or((MARK, 1), |at| (QUOTED, at + 2))
        }
        [b'/', b'*', inside @ ..] => {
            memchr::memmem::find(inside, b"*/").map_or((MARK, 1), |at| (QUOTED, at + 4))
        }
        _ => (MARK, characters(near).next().map_or(1, |(span, _)| span.len())),
    }
}

/// Each character of `text` with its place. A byte that is not UTF-8 reads as U+FFFD.
pub fn characters(text: &[u8]) -> impl Iterator<Item = (Range<usize>, char)> {
    let widths = text.utf8_chunks().flat_map(|chunk| {
        let valid = chunk.valid().chars().map(|it| (it.len_utf8(), it));
        valid.chain(chunk.invalid().iter().map(|_| (1, char::REPLACEMENT_CHARACTER)))
    });
    widths.scan(0, |end, (width, character)| {
        *end += width;
        Some((*end - width..*end, character))
    })
}

/// `source` with `text` in place of `span`.
pub fn spliced(source: &[u8], span: Range<usize>, text: &[u8]) -> Vec<u8> {
    [&source[..span.start], text, &source[span.end..]].concat()
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::model::Diagnostic;

    fn texts(cut: &Cut) -> Vec<&str> {
        cut.texts().map(|it| str::from_utf8(it).unwrap()).collect()
    }

    #[test]
    fn an_oracle_gives_tokens_and_errors_and_the_rest_is_filled_in() {
        let tokens = vec![Token::new("name").span(0..1), Token::new("eof").span(11..11)];
        let diagnostics = vec![Diagnostic::error().code("stray").span(10..11)];
        let cut =
            Cut::by_oracle(b"a /* b */ @", &Reply { tokens, diagnostics, ..Reply::default() });
        assert_eq!(texts(&cut), ["a", " ", "/* b */", " ", "@"]);
        assert_eq!(cut.kinds(), ["name", SKIPPED, "stray"]);
    }

    #[test]
    fn a_guess_tells_a_closed_string_from_an_open_one() {
        let cut = Cut::guessed(r#"x1 "a\"b"é "c"#.as_bytes());
        assert_eq!(texts(&cut), ["x1", " ", r#""a\"b""#, "é", " ", "\"", "c"]);
    }
}
