//! The lexer to beat: Concerto's tokens in logos.
//!
//! It accepts the same valid programs and makes the same checks (escapes, underscores, the range of
//! integers, nested comments, interpolation), but only says that there is an error, not which.

use lexcheck_lexers::Kind;
use logos::{FilterResult, Lexer, Logos};

/// An open `${`.
pub struct Interpolation {
    multi_line: bool,
    braces: u32,
}

#[derive(Logos, Clone, Copy)]
#[logos(extras = Vec<Interpolation>)]
#[logos(skip r"[ \t\r\n]+")]
#[logos(skip(r"//[^\n]*", allow_greedy = true))]
#[logos(subpattern digits = r"[0-9]+(_[0-9]+)*")]
#[logos(subpattern exponent = r"[eE][+-]?(?&digits)")]
pub enum Rival {
    #[regex("let|mut|const|fn|agent|tool|struct|enum|trait|impl|schema|type|pub|use|mod|if")]
    #[regex("else|match|for|while|loop|break|continue|return|try|catch|throw|async|await")]
    #[regex("emit|pipeline|stage|hashmap|connect|with|true|false|nil|self|as|in")]
    Keyword,
    #[regex("[a-zA-Z_][a-zA-Z0-9_]*", priority = 1)]
    Identifier,
    #[regex("(?&digits)", |lexer| fits(lexer.slice(), 10))]
    #[regex("0x[0-9a-fA-F]+(_[0-9a-fA-F]+)*", |lexer| fits(&lexer.slice()[2..], 16))]
    #[regex("0o[0-7]+(_[0-7]+)*", |lexer| fits(&lexer.slice()[2..], 8))]
    #[regex("0b[01]+(_[01]+)*", |lexer| fits(&lexer.slice()[2..], 2))]
    Integer,
    #[regex(r"(?&digits)(\.(?&digits)(?&exponent)?|(?&exponent))")]
    Float,
    #[regex(r"[-+*/%=!<>]=?|&&|\|[|>]?|\?\??|\.(\.=?)?|->|=>|::|@")]
    Operator,
    #[regex(r"[()\[\],;:]")]
    Punctuation,
    #[token("{", open_brace)]
    #[token("}", close_brace)]
    #[token("\"", |lexer| text(lexer, false, true))]
    #[token("\"\"\"", |lexer| text(lexer, true, true))]
    #[regex("r#+\"", raw_string)]
    #[token("/*", block_comment)]
    Decided(Kind),
}

impl Rival {
    pub fn kind(self) -> Kind {
        match self {
            Self::Keyword => Kind::Keyword,
            Self::Identifier => Kind::Identifier,
            Self::Integer => Kind::Integer,
            Self::Float => Kind::Float,
            Self::Operator => Kind::Operator,
            Self::Punctuation => Kind::Punctuation,
            Self::Decided(kind) => kind,
        }
    }
}

/// The parts of a string's text.
#[derive(Logos)]
enum Text {
    #[regex(r#"([^"\\$\n]|\\[\\"nrt0])+"#)]
    Plain,
    #[token("$")]
    Dollar,
    #[regex(r"\\u\{[0-9a-fA-F]{1,6}\}", |lexer| is_scalar(lexer.slice()))]
    Unicode,
    #[token("\n")]
    LineBreak,
    #[token("\"")]
    Quote,
    #[token("${")]
    Interpolation,
}

fn is_scalar(escape: &str) -> bool {
    u32::from_str_radix(&escape[3..escape.len() - 1], 16)
        .is_ok_and(|code| char::from_u32(code).is_some())
}

fn fits(digits: &str, radix: u32) -> bool {
    digits.len() < 16
        || u64::from_str_radix(&digits.replace('_', ""), radix)
            .is_ok_and(|magnitude| magnitude <= 1 << 63)
}

fn text(lexer: &mut Lexer<'_, Rival>, multi_line: bool, is_first: bool) -> Option<Kind> {
    let mut parts = Text::lexer(lexer.remainder());
    let kind = loop {
        match parts.next()?.ok()? {
            Text::LineBreak if !multi_line => return None,
            Text::Quote if !multi_line || parts.remainder().starts_with("\"\"") => {
                parts.bump(if multi_line { 2 } else { 0 });
                break if is_first { Kind::String } else { Kind::StringEnd };
            }
            Text::Interpolation => {
                lexer.extras.push(Interpolation { multi_line, braces: 0 });
                break if is_first { Kind::StringStart } else { Kind::StringMiddle };
            }
            _ => {}
        }
    };
    lexer.bump(parts.span().end);
    Some(kind)
}

fn open_brace(lexer: &mut Lexer<'_, Rival>) -> Kind {
    if let Some(open) = lexer.extras.last_mut() {
        open.braces += 1;
    }
    Kind::Punctuation
}

fn close_brace(lexer: &mut Lexer<'_, Rival>) -> Option<Kind> {
    if let Some(closed) = lexer.extras.pop_if(|open| open.braces == 0) {
        return text(lexer, closed.multi_line, false);
    }
    if let Some(open) = lexer.extras.last_mut() {
        open.braces -= 1;
    }
    Some(Kind::Punctuation)
}

fn raw_string(lexer: &mut Lexer<'_, Rival>) -> Option<Kind> {
    let (opener, rest) = (lexer.slice().as_bytes(), lexer.remainder().as_bytes());
    let fence = &opener[1..opener.len() - 1];
    let quote =
        memchr::memchr_iter(b'"', rest).find(|quote| rest[quote + 1..].starts_with(fence))?;
    lexer.bump(quote + 1 + fence.len());
    Some(Kind::String)
}

fn block_comment(lexer: &mut Lexer<'_, Rival>) -> FilterResult<Kind, ()> {
    let (rest, mut at, mut depth) = (lexer.remainder().as_bytes(), 0, 1);
    while depth > 0 {
        let Some(skipped) = memchr::memchr2(b'*', b'/', &rest[at..]) else {
            return FilterResult::Error(());
        };
        let (length, change) = match rest[at + skipped..] {
            [b'/', b'*', ..] => (2, 1),
            [b'*', b'/', ..] => (2, -1),
            _ => (1, 0),
        };
        at += skipped + length;
        depth += change;
    }
    lexer.bump(at);
    FilterResult::Skip
}
