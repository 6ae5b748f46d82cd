//! Generates Concerto's strings: interpolated, multi-line and raw.
//!
//! Inside an interpolation, braces must come in pairs, or a `}` would resume the string early.

use std::mem;

use super::super::comments::trivia;
use super::super::strings::{self, Escapes, NAMED, SpelledText, TRIPLE};
use super::super::writer::Writer;

const ESCAPES: Escapes = Escapes {
    named: NAMED.split_at(1).1,
    hex: false,
    settled_digits: 4,
    interpolates: true,
    ..Escapes::USUAL
};

/// Bounds the generator's own recursion.
const MAX_DEPTH: usize = 24;

pub(super) fn string(w: &mut Writer<'_>) {
    let form = w.choices.below(8);
    if form == 1 || form == 2 {
        return raw(w);
    }
    let delimiter = if matches!(form, 3..=5) { TRIPLE } else { "\"" };
    let mut literal =
        Literal { w, delimiter, piece: SpelledText::opened(delimiter), resumed: false };
    // The value of a string with a line break always needs a ruling.
    match form {
        4 | 5 if literal.w.choices.allows_rulings() => literal.lines(),
        _ => literal.line(),
    }
    literal.emit(delimiter, "string", "string_end");
}

/// A quoted string, written out as one token for each piece between its interpolations.
struct Literal<'w, 'a> {
    w: &'w mut Writer<'a>,
    delimiter: &'static str,
    piece: SpelledText,
    /// Whether `piece` began at the `}` of an interpolation.
    resumed: bool,
}

impl Literal<'_, '_> {
    fn emit(&mut self, closer: &str, first_kind: &'static str, later_kind: &'static str) {
        let mut piece = mem::replace(&mut self.piece, SpelledText::opened("}"));
        piece.close(closer);
        // Only a ruling keeps blanks that directly follow three opening quotes.
        let starts_with_blank =
            piece.spelling.strip_prefix(TRIPLE).is_some_and(|text| text.starts_with([' ', '\t']));
        if starts_with_blank && !self.w.choices.allows_rulings() {
            piece.spelling.insert(TRIPLE.len(), 'a');
            piece.value.insert(0, 'a');
        }
        let kind = if self.resumed { later_kind } else { first_kind };
        self.w.with_value(kind, &piece.spelling, piece.value);
        self.resumed = true;
    }

    /// Writes text and interpolations, with no line break in the text.
    fn line(&mut self) {
        ESCAPES.fill(&mut self.w.choices, &mut self.piece, self.delimiter);
        while self.w.depth < MAX_DEPTH && self.w.choices.one_in(3) {
            self.emit("${", "string_start", "string_middle");
            expression(self.w);
            ESCAPES.fill(&mut self.w.choices, &mut self.piece, self.delimiter);
        }
    }

    /// Writes the inside of a multi-line string. The value is chosen first and then indented.
    fn lines(&mut self) {
        let closer_alone = !self.w.choices.one_in(4);
        let indent = match closer_alone {
            true => self.w.choices.pick(&["  ", "    ", "\t", " \t ", ""]),
            false => "",
        };
        // The break after a blank opening line is dropped; later ones separate lines of the value.
        let mut separator = "";
        if self.w.choices.one_in(4) {
            self.piece.push(self.w.choices.pick(&["a", "  a"]));
            self.line();
            separator = "\n";
        } else {
            self.piece.spell(self.w.choices.pick(&["", " ", "\t "]), "");
        }
        for _ in 0..self.w.choices.below(4) {
            self.line_break(mem::replace(&mut separator, "\n"));
            self.indented_line(indent);
        }
        if closer_alone {
            self.line_break("");
            self.piece.spell(indent, "");
        } else {
            self.line_break(separator);
            self.piece.push(self.w.choices.pick(&["z", "  z", "z  "]));
        }
    }

    fn indented_line(&mut self, indent: &str) {
        let choices = &mut self.w.choices;
        if !indent.is_empty() && choices.one_in(4) {
            // A line that starts with only a part of the indentation loses only that part.
            let (shared, missing) = indent.split_at(choices.below(indent.len()));
            let other_blank = if missing.starts_with(' ') { "\t" } else { " " };
            self.piece.spell(shared, "");
            match choices.pick(&["", "s", other_blank]) {
                "" => return,
                start => self.piece.push(start),
            }
        } else {
            self.piece.spell(indent, "");
            self.piece.push(choices.pick(&["", "", " ", "\t", "\rx"]));
        }
        self.line();
    }

    fn line_break(&mut self, value: &str) {
        self.piece.spell(strings::line_ending(&mut self.w.choices), value);
    }
}

/// Writes the tokens inside `${…}`, with brackets in pairs.
fn expression(w: &mut Writer<'_>) {
    w.depth += 1;
    for _ in 0..=w.choices.below(2) {
        trivia(w);
        match w.choices.below(8) {
            6 if w.depth < MAX_DEPTH => {
                let (opener, closer) =
                    w.choices.pick(&[("{", "}"), ("{", "}"), ("(", ")"), ("[", "]")]);
                w.without_value("punctuation", opener);
                expression(w);
                w.without_value("punctuation", closer);
            }
            7 => string(w),
            _ => (w.syntax.token)(w),
        }
    }
    trivia(w);
    w.depth -= 1;
}

fn raw(w: &mut Writer<'_>) {
    let choices = &mut w.choices;
    let hashes = "#".repeat(choices.pick(&[1, 1, 1, 2, 2, 3, 5, 17]));
    let mut text = SpelledText::opened(&format!("r{hashes}\""));
    for _ in 0..choices.below(5) {
        match choices.below(8) {
            // This is one `#` short of the closer. The `x` keeps a later `#` from completing it.
            5 => text.push(&format!("\"{}x", &hashes[1..])),
            6 if choices.allows_rulings() => text.spell(strings::line_ending(choices), "\n"),
            7 => text.push(choices.pick(&["${a}", "\\n", "\\u{", "r#\" ", "/*", "  "])),
            _ => match strings::character(choices, false) {
                '\n' | '\r' => text.push("\\"),
                '#' if text.value.trim_end_matches('#').ends_with('"') => text.push("\""),
                c => text.push_char(c),
            },
        }
    }
    text.close(&format!("\"{hashes}"));
    w.with_value("string", &text.spelling, text.value);
}
