//! Operators and punctuation, by longest match.

use super::Source;
use crate::{Kind, Token};

/// One for each ASCII punctuation character that a language uses, and 0 for all other bytes.
const CLASSES: usize = 32;

/// What two bytes start with.
#[derive(Clone, Copy)]
struct Entry {
    /// The longest symbol within the two bytes, and its length.
    symbol: Option<(Kind, u8)>,
    /// The byte that would make them an operator of three.
    third: Option<u8>,
}

/// A language's symbols as a table, built at compile time.
pub(crate) struct Symbols {
    classes: [u8; 256],
    pairs: [[Entry; CLASSES]; CLASSES],
}

impl Symbols {
    /// Takes lists of symbols of one to three bytes, each with its kind.
    pub const fn new(mut lists: &[(Kind, &[&str])]) -> Self {
        let mut table = Self {
            classes: [0; 256],
            pairs: [[Entry { symbol: None, third: None }; CLASSES]; CLASSES],
        };
        let mut classes = 0;
        while let [(kind, list), later_lists @ ..] = lists {
            let mut list = *list;
            while let [symbol, later_symbols @ ..] = list {
                let mut bytes = symbol.as_bytes();
                while let [byte, later_bytes @ ..] = bytes {
                    if table.class(*byte) == 0 {
                        classes += 1;
                        assert!(classes < CLASSES);
                        table.classes[*byte as usize] = classes as u8;
                    }
                    bytes = later_bytes;
                }
                table.insert(*kind, symbol.as_bytes());
                list = later_symbols;
            }
            lists = later_lists;
        }
        table
    }

    const fn insert(&mut self, kind: Kind, symbol: &[u8]) {
        let row = self.class(symbol[0]);
        match *symbol {
            [_] => {
                let mut column = 0;
                while column < CLASSES {
                    if self.pairs[row][column].symbol.is_none() {
                        self.pairs[row][column].symbol = Some((kind, 1));
                    }
                    column += 1;
                }
            }
            [_, second] => self.pairs[row][self.class(second)].symbol = Some((kind, 2)),
            [_, second, third] if matches!(kind, Kind::Operator) => {
                self.pairs[row][self.class(second)].third = Some(third)
            }
            _ => panic!("a symbol has one or two bytes, or is an operator of three"),
        }
    }

    #[inline]
    const fn class(&self, byte: u8) -> usize {
        self.classes[byte as usize] as usize % CLASSES
    }

    /// The longest symbol at `start`.
    #[inline(always)]
    pub fn get(&self, source: Source<'_>, start: usize) -> Option<Token> {
        let [first, second, third, ..] = source.peek(start).to_le_bytes();
        let entry = self.pairs[self.class(first)][self.class(second)];
        let (kind, length) =
            if entry.third == Some(third) { (Kind::Operator, 3) } else { entry.symbol? };
        Some(Token::new(kind, start..start + usize::from(length)))
    }
}
