//! Runs a language's grammar over admitted text.

use crate::references::{
    Concerto, Concerto2026_02, Cursive, Grammar, Prototypical, Sls, Vibefun, Vibefun2026_07,
    VibefunAsi,
};
use crate::ruling::Rulings;
use crate::scan::{Source, mark_len};
use crate::{Kind, Language, Token, Value};

#[derive(Clone, Debug)]
#[repr(u8)] // A plain tag is quicker to dispatch on than one folded into a `Vec`.
enum AnyGrammar {
    Concerto(Concerto),
    Vibefun(Vibefun),
    Cursive(Cursive),
    Sls(Sls),
    Prototypical(Prototypical),
    Concerto2026_02(Concerto2026_02),
    Vibefun2026_07(Vibefun2026_07),
    VibefunAsi(VibefunAsi),
}

/// Evaluates `$body` with `$grammar` bound to the concrete type, so that each language is compiled apart.
macro_rules! with_grammar {
    ($any:expr, $grammar:ident => $body:expr) => {
        match $any {
            AnyGrammar::Concerto($grammar) => $body,
            AnyGrammar::Vibefun($grammar) => $body,
            AnyGrammar::Cursive($grammar) => $body,
            AnyGrammar::Sls($grammar) => $body,
            AnyGrammar::Prototypical($grammar) => $body,
            AnyGrammar::Concerto2026_02($grammar) => $body,
            AnyGrammar::Vibefun2026_07($grammar) => $body,
            AnyGrammar::VibefunAsi($grammar) => $body,
        }
    };
}

/// A place in a source, and what the grammar remembers there.
#[derive(Clone, Debug)]
pub(crate) struct Scanner<'a> {
    source: Source<'a>,
    at: usize,
    grammar: AnyGrammar,
}

impl<'a> Scanner<'a> {
    /// Starts after the byte-order mark, if there is one.
    pub fn new(language: Language, source: Source<'a>) -> Self {
        let grammar = match language {
            Language::Concerto => AnyGrammar::Concerto(Concerto::default()),
            Language::Vibefun => AnyGrammar::Vibefun(Vibefun),
            Language::Cursive => AnyGrammar::Cursive(Cursive::default()),
            Language::Sls => AnyGrammar::Sls(Sls),
            Language::Prototypical => AnyGrammar::Prototypical(Prototypical),
            Language::Concerto2026_02 => AnyGrammar::Concerto2026_02(Concerto2026_02::default()),
            Language::Vibefun2026_07 => AnyGrammar::Vibefun2026_07(Vibefun2026_07),
            Language::VibefunAsi => AnyGrammar::VibefunAsi(VibefunAsi::default()),
        };
        Self { source, at: mark_len(source.bytes()), grammar }
    }

    /// A scanner that has only the end of input to give, at the offset `at`.
    pub fn ended(language: Language, at: usize) -> Self {
        Self { at, ..Self::new(language, Source::default()) }
    }

    /// The next piece; whitespace and comments only if `LAYOUT`. The end of input repeats.
    #[inline]
    pub fn next<const LAYOUT: bool>(&mut self) -> Token {
        with_grammar!(&mut self.grammar, grammar => grammar.next::<LAYOUT>(self.source, &mut self.at))
    }

    #[inline]
    pub fn value(&mut self, token: Token) -> Option<Value<'a>> {
        with_grammar!(&mut self.grammar, grammar => grammar.value(self.source, token))
    }

    /// Reads the whole source for its rulings.
    pub fn rulings(mut self, rulings: &mut Rulings) {
        let source = self.source;
        with_grammar!(&self.grammar, grammar => grammar.source_rulings(source, rulings));
        let mut previous = Token::new(Kind::Whitespace, 0..0);
        while previous.kind() != Kind::Eof {
            let piece = self.next::<true>();
            with_grammar!(&mut self.grammar, grammar => grammar.rulings(source, previous, piece, rulings));
            if !piece.kind().is_layout() {
                previous = piece;
            }
        }
    }
}
