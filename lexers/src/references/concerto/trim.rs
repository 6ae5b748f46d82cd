//! Trimming a `"""` string by the indentation of its closer.

use std::borrow::Cow;
use std::cmp::Ordering;
use std::num::NonZeroU32;

use super::strings::{MULTI_LINE, is_multi_line};
use super::{Concerto, ESCAPES};
use crate::fault::Fault;
use crate::references::Grammar;
use crate::ruling::Rulings;
use crate::scan::Source;
use crate::{Kind, Token};

const BLANKS: [char; 2] = [' ', '\t'];

/// How many closers' room is kept from one string to the next.
const SPARE_ROOM: usize = 16;

/// How a string's closing `"""` stands.
#[derive(Clone, Copy)]
pub(super) enum Closer<'a> {
    /// The input ends first.
    Missing,
    /// After text on its line.
    Inline,
    /// On a line of its own.
    Alone(Indentation<'a>),
}

/// The blanks that this text starts with. They are read only as far as a line shares them, since
/// measuring them for each of a string's pieces would take quadratic time.
#[derive(Clone, Copy)]
pub(super) struct Indentation<'a>(&'a str);

impl Indentation<'_> {
    /// How much of it `line` starts with.
    fn shared_with(self, line: &str) -> usize {
        line.chars().zip(self.0.chars()).take_while(|(a, b)| a == b && BLANKS.contains(a)).count()
    }

    fn is_longer_than(self, length: usize) -> bool {
        self.0[length..].starts_with(BLANKS)
    }
}

/// Where a string's text ends, less the blanks before its closer; none if it has no closer.
type TextEnd = Option<NonZeroU32>;

fn text_end(source: Source<'_>, last: Token) -> TextEnd {
    if last.fault() == Some(Fault::UnclosedString) {
        return None;
    }
    let before = source.slice(0..last.end() - MULTI_LINE.quote.len());
    NonZeroU32::new(before.trim_end_matches(BLANKS).len() as u32)
}

/// The closers found by the last look ahead, each with its string's opening, in source order.
///
/// A piece before `${` needs a closer that is yet to come. Looking ahead for it also passes those
/// of the strings nested on the way; keeping them is what makes deep nesting linear.
#[derive(Clone, Debug, Default)]
pub(super) struct Closers(Vec<(u32, TextEnd)>);

impl Closers {
    /// The closer of the string that `piece` belongs to.
    pub fn of<'a>(&mut self, source: Source<'a>, piece: Token, is_last: bool) -> Closer<'a> {
        let end = match self.index(piece) {
            Some(0) if is_last => self.finish(),
            Some(index) => self.0[index].1,
            None if is_last => text_end(source, piece),
            None => self.look_ahead(source, piece),
        };
        match end.map(|end| end.get() as usize) {
            None => Closer::Missing,
            Some(end) if source.byte(end - 1) == b'\n' => {
                Closer::Alone(Indentation(source.slice(end..source.len())))
            }
            Some(_) => Closer::Inline,
        }
    }

    fn index(&self, piece: Token) -> Option<usize> {
        self.0.binary_search_by_key(&piece.opening(), |&(opening, _)| opening as usize).ok()
    }

    /// Gives the outermost string's closer, and lets go of all.
    fn finish(&mut self) -> TextEnd {
        let (_, end) = self.0[0];
        self.0.clear();
        self.0.shrink_to(SPARE_ROOM);
        end
    }

    /// Lexes from the `${` that ends `from` to the end of its string.
    fn look_ahead(&mut self, source: Source<'_>, from: Token) -> TextEnd {
        self.0.clear();
        self.0.push((from.opening() as u32, None));
        let (mut grammar, mut at) = (Concerto::default(), from.end());
        grammar.open.enter(from.opening());
        while let before @ Some(_) = grammar.open.innermost() {
            let piece = grammar.next::<false>(source, &mut at);
            match grammar.open.innermost().cmp(&before) {
                _ if piece.kind() == Kind::Eof => break,
                Ordering::Greater if is_multi_line(source, piece.opening()) => {
                    self.0.push((piece.opening() as u32, None));
                }
                Ordering::Less if let Some(index) = self.index(piece) => {
                    self.0[index].1 = text_end(source, piece);
                }
                _ => {}
            }
        }
        self.0[0].1
    }
}

/// The text of a `"""` string between two of its quotes and interpolations.
pub(super) struct Piece<'a> {
    pub text: &'a str,
    pub is_first: bool,
    pub is_last: bool,
    pub closer: Closer<'a>,
}

impl<'a> Piece<'a> {
    fn drops_opening_line(&self) -> bool {
        let rest = self.text.trim_start_matches(BLANKS);
        self.is_first && (rest.starts_with('\n') || rest.starts_with("\r\n"))
    }

    /// The text, trimmed, and then with its escapes read.
    pub fn cook(&self) -> Cow<'a, str> {
        let (text, indentation) = match self.closer {
            Closer::Missing => return ESCAPES.cook(self.text),
            _ if !self.text.contains('\n') => return ESCAPES.cook(self.text),
            Closer::Alone(indentation) if self.is_last => {
                (self.text.trim_end_matches(BLANKS), indentation)
            }
            Closer::Alone(indentation) => (self.text, indentation),
            Closer::Inline => (self.text, Indentation("")),
        };
        let mut cooked = String::with_capacity(text.len());
        for (index, line) in
            text.split_inclusive('\n').enumerate().skip(self.drops_opening_line().into())
        {
            // The first line is the rest of one that began before this piece.
            let shared = if index == 0 { 0 } else { indentation.shared_with(line) };
            ESCAPES.cook_into(&mut cooked, &line[shared..]);
        }
        if self.drops_closing_line() {
            cooked.pop();
        }
        Cow::Owned(cooked)
    }

    fn drops_closing_line(&self) -> bool {
        self.is_last && matches!(self.closer, Closer::Alone(_))
    }

    pub fn rulings(&self, rulings: &mut Rulings) {
        match self.closer {
            Closer::Missing => return,
            Closer::Inline if self.text.contains('\n') => rulings.add("trim-inline-closer"),
            Closer::Inline => {
                rulings.add_if("trim-one-line", self.is_first && self.text.starts_with(BLANKS))
            }
            Closer::Alone(indentation) if !indentation.is_longer_than(0) => {}
            Closer::Alone(indentation) => {
                let mut escapes = ESCAPES.all(self.text);
                rulings.add_if(
                    "trim-before-escapes",
                    escapes.any(|escape| &self.text[escape.span] == "\\n"),
                );
                for (line_feed, _) in self.text.match_indices('\n') {
                    let rest = &self.text[line_feed + 1..];
                    let is_empty = rest.starts_with('\n') || rest.starts_with("\r\n");
                    rulings.add_if(
                        "trim-short-line",
                        !is_empty && indentation.is_longer_than(indentation.shared_with(rest)),
                    );
                    rulings.add_if(
                        "trim-before-escapes",
                        rest.trim_start_matches(BLANKS).starts_with("\\t"),
                    );
                }
            }
        }
        rulings.add_if("trim-opening-line", self.drops_opening_line());
        rulings.add_if("trim-closing-line", self.drops_closing_line());
    }
}
