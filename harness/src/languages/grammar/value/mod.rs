//! Works out what a token stands for, by its rule's `value`. That is called *cooking* the token.

pub mod escapes;
pub mod number;

use std::borrow::Cow;
use std::sync::Arc;

use escapes::Table;
use number::Number;

use super::automaton::Finder;
use super::rule::Code;

#[derive(Debug)]
pub struct Value {
    pub prefix: Option<Finder>,
    pub suffix: Option<Finder>,
    pub escapes: Option<Arc<Table>>,
    pub is_lowercase: bool,
    pub number: Option<Number>,
}

/// What came of cooking a token.
#[derive(Debug, Default)]
pub struct Cooked<'g> {
    /// `None` if the grammar cannot know it, or it is no Unicode text.
    pub value: Option<String>,
    /// The token's kind, if that is not its rule's.
    pub kind: Option<&'g str>,
    pub rulings: Vec<&'g str>,
    /// The first fault with each code.
    pub faults: Vec<Fault<'g>>,
}

#[derive(Debug)]
pub struct Fault<'g> {
    pub code: Option<&'g Code>,
    pub message: String,
}

impl<'g> Cooked<'g> {
    fn fault(&mut self, code: Option<&'g Code>, message: impl FnOnce() -> String) {
        let id = |code: Option<&'g Code>| code.map(|it| &it.id);
        if self.faults.iter().all(|it| id(it.code) != id(code)) {
            self.faults.push(Fault { code, message: message() });
        }
    }
}

impl Value {
    /// `text` in three parts: its prefix, what makes its value, and its suffix.
    pub fn parts<'t>(&self, text: &'t str) -> [&'t str; 3] {
        let length = |affix: &Option<Finder>, text: &str| {
            affix.as_ref().and_then(|it| it.longest(text, None)).unwrap_or(0)
        };
        let (prefix, rest) = text.split_at(length(&self.prefix, text));
        let (middle, suffix) = rest.split_at(rest.len() - length(&self.suffix, rest));
        [prefix, middle, suffix]
    }

    /// `text` is the token's, without any opener and closer.
    pub fn cook(&self, text: &str) -> Cooked<'_> {
        let (middle, mut cooked) = (self.parts(text)[1], Cooked::default());
        let text = match &self.escapes {
            Some(table) => table.replace(middle, &mut cooked).map(Cow::Owned),
            None => Some(Cow::Borrowed(middle)),
        };
        cooked.value = text.and_then(|text| match &self.number {
            Some(number) => number.cook(&text, &mut cooked),
            None if self.is_lowercase => Some(text.to_ascii_lowercase()),
            None => Some(text.into_owned()),
        });
        cooked
    }
}
