//! Where Cursive's result rests on a ruling.
//!
//! A ruling is noted wherever another reading of the spec could give other tokens, and nowhere
//! else: `diff` excuses every disagreement on a source that has one.

use unicode_ident::is_xid_continue;

use super::{ESCAPES, EXTRA_OPERATORS, NUMBERS, starts_identifier};
use crate::fault::Fault;
use crate::ruling::Rulings;
use crate::scan::{LineBreaks, Source, nfc, number, quoted};
use crate::{Kind, Token};

/// The keywords that a name usually follows. We reject a keyword only directly after the first six.
#[rustfmt::skip]
const BEFORE_NAME: &[&str] = &[
    "let", "var", "procedure", "record", "enum", "modal",
    "type", "module", "import", "behavior", "contract", "region", "const", "static",
];

/// What the tokens so far mean for the rulings on the next.
#[derive(Clone, Debug, Default)]
pub(super) struct Context {
    /// Whether the last token, newlines aside, is one of [`BEFORE_NAME`].
    awaits_name: bool,
    /// Whether the line has had a `<`, which may have opened generic arguments.
    after_angle: bool,
}

impl Context {
    /// Notes the rulings on a piece. `previous` is the last one that is no whitespace or comment.
    pub fn note(
        &mut self,
        source: Source<'_>,
        previous: Token,
        piece: Token,
        rulings: &mut Rulings,
    ) {
        let (kind, text) = (piece.kind(), source.of(piece));
        match (kind, text) {
            _ if kind.is_layout() => return,
            (Kind::Newline, _) => {
                self.after_angle = false;
                return rulings.add_if("comment-newlines", piece.is_continuation());
            }
            (Kind::Identifier, _) => rulings.add_if("identifier-not-normalised", nfc(text) != text),
            (Kind::Keyword, _) => {
                rulings.add_if("keyword-as-name", self.awaits_name || source.of(previous) == ".")
            }
            (Kind::Operator, "<") => self.after_angle = true,
            (Kind::Operator, ">>" | ">>=") => rulings.add_if("closing-angles", self.after_angle),
            (Kind::Operator, _) => {
                rulings.add_if("extra-operators", EXTRA_OPERATORS.contains(&text))
            }
            (Kind::Punctuation, "[" | "]") => {
                rulings.add_if("double-bracket", source.has(piece.end(), text))
            }
            (Kind::Punctuation, ".") => number::dot_ruling(source, previous, piece, rulings),
            (Kind::Integer | Kind::Float, _) => number_rulings(kind, text, rulings),
            _ => quoted::escape_rulings(&ESCAPES, source, piece, rulings),
        }
        self.awaits_name = kind == Kind::Keyword && BEFORE_NAME.contains(&text);
        rulings.add_if("operator-list", may_be_one_operator(source, previous, piece));
        NUMBERS.value_rulings(source, piece, rulings);
        fault_rulings(source, previous, piece, rulings);
    }
}

/// Whether two tokens touch that a longer list of operators could join, as it could `|` and `>`.
fn may_be_one_operator(source: Source<'_>, left: Token, right: Token) -> bool {
    let is_symbol = |it: Token| it.kind() == Kind::Operator || matches!(source.of(it), "." | ":");
    let closes_comment = (source.of(left), source.of(right)) == ("*", "/");
    left.end() == right.start() && is_symbol(left) && is_symbol(right) && !closes_comment
}

fn number_rulings(kind: Kind, text: &str, rulings: &mut Rulings) {
    rulings.add_if("repeated-underscore", text.contains("__"));
    if kind == Kind::Float {
        let is_rounded = |value: f64| f64::from(value as f32) != value;
        rulings.add_if("exponent-spelling", text.contains('E'));
        rulings.add_if(
            "f32-value",
            text.ends_with("f32") && NUMBERS.float(text).is_some_and(is_rounded),
        );
    } else if let Some(value) = NUMBERS.integer(text) {
        rulings.add_if("literal-range", value > largest_of_its_type(text));
    } else {
        rulings.add("huge-integer");
    }
}

/// The largest value of an integer's type, which is `i32` without a suffix (§2.3.3[5]). The types
/// `isize` and `usize` are only sure to have 32 bits.
fn largest_of_its_type(text: &str) -> u128 {
    let suffix = text.find(['i', 'u']).map_or("i32", |at| &text[at..]);
    let bits: u32 = suffix[1..].parse().unwrap_or(32);
    u128::MAX >> (u128::BITS - bits + u32::from(suffix.starts_with('i')))
}

fn fault_rulings(source: Source<'_>, previous: Token, piece: Token, rulings: &mut Rulings) {
    let Some(fault) = piece.fault() else { return };
    let text = source.of(piece);
    match fault {
        Fault::StrayCharacter => rulings.add("stray-character"),
        Fault::CutString | Fault::UnclosedString | Fault::UnclosedChar => {
            let needs_literal = |c: char| c.is_control() && !matches!(c, '\t' | '\x0C');
            rulings.add_if("control-in-unclosed-literal", text.contains(needs_literal));
        }
        Fault::NonXidWord => rulings.add_if("non-xid-word", !text.starts_with(starts_identifier)),
        Fault::KeywordAsName => {
            rulings.add_if("keyword-after-declarer", !matches!(source.of(previous), "let" | "var"))
        }
        Fault::NoDigits | Fault::DigitOutsideBase | Fault::EmptyExponent => {
            rulings.add("incomplete-number")
        }
        Fault::Underscore => rulings.add_if("underscore-beside-marker", is_beside_marker(text)),
        _ => number::fault_rulings(piece, rulings),
    }
    rulings.add_if("label", may_be_label(text));
    quoted::line_break_ruling(LineBreaks::Any, source, piece, rulings);
}

/// Whether rejected text starts with a quote and a name that no quote closes, as `'outer:` does.
fn may_be_label(text: &str) -> bool {
    text.strip_prefix('\'').is_some_and(|name| {
        name.starts_with(starts_identifier)
            && !name.trim_start_matches(is_xid_continue).starts_with('\'')
    })
}

/// Whether a number's misplaced underscores stand beside its dot or its exponent's marker. §2.3.3[5]
/// forbids one only at the end, after a base prefix and before a suffix.
fn is_beside_marker(text: &str) -> bool {
    if matches!(text.as_bytes(), [b'0', b'x' | b'o' | b'b', ..]) {
        return false;
    }
    // From `_` after the marker on, the rest could also be an identifier: `1e_` as `1` and `e_`.
    let end = ["e_", "E_", "+_", "-_"].iter().filter_map(|marker| text.find(marker)).min();
    let number = &text[..end.map_or(text.len(), |marker| marker + 1)];
    let starts_suffix = |c: char| c.is_alphabetic() && !matches!(c, 'e' | 'E');
    !number.ends_with('_') && !number.split('_').skip(1).any(|it| it.starts_with(starts_suffix))
}
