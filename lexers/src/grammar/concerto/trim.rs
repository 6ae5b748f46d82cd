//! Trimming a `"""` string by the indentation of its closer.

use std::borrow::Cow;

use super::strings::{MULTI_LINE, is_multi_line};
use super::{Concerto, ESCAPES};
use crate::fault::Fault;
use crate::grammar::Grammar;
use crate::ruling::Rulings;
use crate::scan::Source;
use crate::{Kind, Token};

const BLANKS: [char; 2] = [' ', '\t'];

/// How a string's closing `"""` stands.
#[derive(Clone, Copy, Debug)]
pub(super) enum Closer<Indentation> {
    /// The input ends first.
    Missing,
    /// After text on its line.
    Inline,
    /// On a line of its own.
    Alone(Indentation),
}

/// The start and end of some indentation.
type Offsets = (u32, u32);

impl Closer<Offsets> {
    /// The closer that a string's last piece ends in.
    fn ending(source: Source<'_>, last: Token) -> Self {
        if last.fault() == Some(Fault::UnclosedString) {
            return Self::Missing;
        }
        let end = last.end() - MULTI_LINE.quote.len();
        let before = source.slice(last.start()..end).trim_end_matches(BLANKS);
        if before.ends_with('\n') {
            Self::Alone(((last.start() + before.len()) as u32, end as u32))
        } else {
            Self::Inline
        }
    }
}

/// The closers found by the last look ahead, each with its string's opening, in source order.
///
/// A piece before `${` needs a closer that is yet to come. Looking ahead for it also passes those
/// of the strings nested on the way; keeping them is what makes deep nesting linear.
#[derive(Clone, Debug, Default)]
pub(super) struct Closers(Vec<(u32, Closer<Offsets>)>);

impl Closers {
    /// The closer of the string that `piece` belongs to.
    pub fn of<'a>(&mut self, source: Source<'a>, piece: Token, is_last: bool) -> Closer<&'a str> {
        let closer = match self.index(piece) {
            _ if is_last => Closer::ending(source, piece),
            Some(index) => self.0[index].1,
            None => self.look_ahead(source, piece),
        };
        match closer {
            Closer::Missing => Closer::Missing,
            Closer::Inline => Closer::Inline,
            Closer::Alone((start, end)) => {
                Closer::Alone(source.slice(start as usize..end as usize))
            }
        }
    }

    fn index(&self, piece: Token) -> Option<usize> {
        self.0.binary_search_by_key(&piece.opening(), |&(opening, _)| opening as usize).ok()
    }

    /// Lexes from the `${` that ends `from` to the end of its string.
    fn look_ahead(&mut self, source: Source<'_>, from: Token) -> Closer<Offsets> {
        self.0.clear();
        self.0.push((from.opening() as u32, Closer::Missing));
        let (mut grammar, mut at) = (Concerto::default(), from.end());
        grammar.open.enter(from.opening());
        while let depth @ 1.. = grammar.open.depth() {
            let piece = grammar.next::<false>(source, &mut at);
            if piece.kind() == Kind::Eof {
                break;
            } else if grammar.open.depth() > depth && is_multi_line(source, piece.opening()) {
                self.0.push((piece.opening() as u32, Closer::Missing));
            } else if grammar.open.depth() < depth
                && let Some(index) = self.index(piece)
            {
                self.0[index].1 = Closer::ending(source, piece);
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
    pub closer: Closer<&'a str>,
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
                (&self.text[..self.text.len() - indentation.len()], indentation)
            }
            Closer::Alone(indentation) => (self.text, indentation),
            Closer::Inline => (self.text, ""),
        };
        let mut cooked = String::with_capacity(text.len());
        for (index, line) in
            text.split_inclusive('\n').enumerate().skip(self.drops_opening_line().into())
        {
            // The first line is the rest of one that began before this piece.
            let shared = if index == 0 { 0 } else { common_prefix(line, indentation) };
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
            Closer::Inline => rulings.add_if("trim-inline-closer", self.text.contains('\n')),
            Closer::Alone("") => {}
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
                        !is_empty && common_prefix(rest, indentation) < indentation.len(),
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

fn common_prefix(line: &str, indentation: &str) -> usize {
    line.bytes().zip(indentation.bytes()).take_while(|(a, b)| a == b).count()
}
