//! Concerto's strings: interpolated, trimmed and raw.

use std::mem;

use crate::fuzzing::generate::comments::trivia;
use crate::fuzzing::generate::strings::{self, Escapes, NAMED, TRIPLE, Text};
use crate::fuzzing::generate::writer::Writer;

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
    let form = w.dice.below(8);
    if form == 1 || form == 2 {
        return raw(w);
    }
    let delimiter = if matches!(form, 3..=5) { TRIPLE } else { "\"" };
    let mut literal = Literal { w, delimiter, piece: Text::opened(delimiter), resumed: false };
    // Wherever the closer stands, a line break in the text takes a ruling.
    match form {
        4 | 5 if literal.w.dice.is_bold() => literal.lines(),
        _ => literal.line(),
    }
    literal.emit(delimiter, "string", "string_end");
}

/// A quoted string, written out as one token for each piece between its interpolations.
struct Literal<'w, 'a> {
    w: &'w mut Writer<'a>,
    delimiter: &'static str,
    piece: Text,
    /// Whether `piece` began at the `}` of an interpolation.
    resumed: bool,
}

impl Literal<'_, '_> {
    fn emit(&mut self, closer: &str, first_kind: &'static str, later_kind: &'static str) {
        let mut piece = mem::replace(&mut self.piece, Text::opened("}"));
        piece.close(closer);
        let kind = if self.resumed { later_kind } else { first_kind };
        self.w.valued(kind, &piece.spelling, piece.value);
        self.resumed = true;
    }

    /// Text and interpolations, with no line break in the text.
    fn line(&mut self) {
        ESCAPES.fill(&mut self.w.dice, &mut self.piece, self.delimiter);
        while self.w.depth < MAX_DEPTH && self.w.dice.one_in(3) {
            self.emit("${", "string_start", "string_middle");
            expression(self.w);
            ESCAPES.fill(&mut self.w.dice, &mut self.piece, self.delimiter);
        }
    }

    /// The inside of a multi-line string. The value is chosen first and then indented.
    fn lines(&mut self) {
        let closer_alone = !self.w.dice.one_in(4);
        let indent = match closer_alone {
            true => self.w.dice.pick(&["  ", "    ", "\t", " \t ", ""]),
            false => "",
        };
        // The break after a blank opening line is dropped; later ones separate lines of the value.
        let mut separator = "";
        if self.w.dice.one_in(4) {
            self.piece.push(self.w.dice.pick(&["a", "  a"]));
            self.line();
            separator = "\n";
        } else {
            self.piece.spell(self.w.dice.pick(&["", " ", "\t "]), "");
        }
        for _ in 0..self.w.dice.below(4) {
            self.line_break(mem::replace(&mut separator, "\n"));
            self.indented_line(indent);
        }
        if closer_alone {
            self.line_break("");
            self.piece.spell(indent, "");
        } else {
            self.line_break(separator);
            self.piece.push(self.w.dice.pick(&["z", "  z", "z  "]));
        }
    }

    fn indented_line(&mut self, indent: &str) {
        let dice = &mut self.w.dice;
        if !indent.is_empty() && dice.one_in(4) {
            // A line that parts from the indentation early loses only what it shares with it.
            let (shared, missing) = indent.split_at(dice.below(indent.len()));
            let other_blank = if missing.starts_with(' ') { "\t" } else { " " };
            self.piece.spell(shared, "");
            match dice.pick(&["", "s", other_blank]) {
                "" => return,
                start => self.piece.push(start),
            }
        } else {
            self.piece.spell(indent, "");
            self.piece.push(dice.pick(&["", "", " ", "\t", "\rx"]));
        }
        self.line();
    }

    fn line_break(&mut self, value: &str) {
        self.piece.spell(strings::line_ending(&mut self.w.dice), value);
    }
}

/// The tokens inside `${…}`, with braces in pairs.
fn expression(w: &mut Writer<'_>) {
    w.depth += 1;
    for _ in 0..=w.dice.below(2) {
        trivia(w);
        match w.dice.below(8) {
            6 if w.depth < MAX_DEPTH => {
                w.bare("punctuation", "{");
                expression(w);
                w.bare("punctuation", "}");
            }
            7 => string(w),
            _ => super::token(w),
        }
    }
    trivia(w);
    w.depth -= 1;
}

fn raw(w: &mut Writer<'_>) {
    let dice = &mut w.dice;
    let fence = "#".repeat(dice.pick(&[1, 1, 1, 2, 2, 3, 5, 17]));
    let mut text = Text::opened(&format!("r{fence}\""));
    for _ in 0..dice.below(5) {
        match dice.below(8) {
            // One `#` short of closing. The `x` keeps a later `#` from completing it.
            5 => text.push(&format!("\"{}x", &fence[1..])),
            6 if dice.is_bold() => text.spell(strings::line_ending(dice), "\n"),
            7 => text.push(dice.pick(&["${a}", "\\n", "\\u{", "r#\" ", "/*", "  "])),
            _ => match strings::character(dice, false) {
                '\n' | '\r' => text.push("\\"),
                '#' if text.value.trim_end_matches('#').ends_with('"') => text.push("\""),
                c => text.push_char(c),
            },
        }
    }
    text.close(&format!("\"{fence}"));
    w.valued("string", &text.spelling, text.value);
}
