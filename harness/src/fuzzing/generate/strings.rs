//! The contents of string and character literals.

use super::dice::Dice;
use super::writer::Writer;

/// Source text and the value that it spells, grown side by side.
#[derive(Default)]
pub(super) struct Text {
    pub spelling: String,
    pub value: String,
    /// How many unescaped `"` end the spelling.
    quotes: usize,
}

impl Text {
    /// A literal that so far is only its opening delimiter.
    pub(super) fn opened(opener: &str) -> Self {
        Self { spelling: opener.to_owned(), ..Self::default() }
    }

    /// Appends `spelling`, which reads as `value`.
    pub(super) fn spell(&mut self, spelling: &str, value: &str) {
        self.spelling.push_str(spelling);
        self.value.push_str(value);
        self.quotes = if spelling == "\"" { self.quotes + 1 } else { 0 };
    }

    /// Appends text that stands for itself.
    pub(super) fn push(&mut self, text: &str) {
        self.spell(text, text);
    }

    pub(super) fn push_char(&mut self, c: char) {
        self.push(c.encode_utf8(&mut [0; 4]));
    }

    /// Appends the closing delimiter, keeping a quote of the text from running into it.
    pub(super) fn close(&mut self, closer: &str) {
        if self.quotes > 0 && closer == TRIPLE {
            self.push(" ");
        }
        self.spell(closer, "");
    }
}

/// The delimiter of multi-line strings.
pub(super) const TRIPLE: &str = "\"\"\"";

/// Characters that mean something elsewhere, need an escape, or sit at the edge of an encoded
/// width. Any sequence of them is in NFC.
const CHARACTERS: &str = "aZ 0fnux{}$#/*'\"\"\\\\\n\r\t\0\u{1b}\u{7f}\u{80}éÿ\u{7ff}\u{800}語\
    \u{2028}\u{d7ff}\u{e000}\u{feff}\u{ffff}\u{10000}😀𝒳\u{10ffff}";

/// Any character of a literal. With `composed`, none that could take a string out of NFC.
pub(super) fn character(dice: &mut Dice<'_>, composed: bool) -> char {
    let roll = dice.below(64);
    match CHARACTERS.chars().nth(roll) {
        Some(c) => c,
        None if roll == 63 && !composed => {
            char::from_u32(dice.below(0x11_0000) as u32).unwrap_or(char::REPLACEMENT_CHARACTER)
        }
        None if roll == 62 && !composed => '\u{301}',
        None => char::from(b' ' + dice.below(95) as u8),
    }
}

/// How a language's literals spell a character.
pub(super) struct Escapes {
    /// The characters that have an escape such as `\n`, each with the letter after the backslash.
    pub named: &'static [(char, char)],
    /// Whether `\xNN` exists.
    pub hex: bool,
    /// Whether `\uXXXX` exists.
    pub braceless: bool,
    /// The fewest digits that the spec shows in `\u{…}`.
    pub settled_digits: usize,
    /// Characters that the source may not hold, even inside a literal.
    pub forbidden: &'static [char],
    /// Whether `${` opens an interpolation.
    pub interpolates: bool,
    /// Whether a string that is not in NFC takes a ruling.
    pub prefers_nfc: bool,
}

impl Escapes {
    /// What most of the languages do. Each states where it differs.
    pub(super) const USUAL: Self = Self {
        named: NAMED,
        hex: true,
        braceless: false,
        settled_digits: 1,
        forbidden: &[],
        interpolates: false,
        prefers_nfc: false,
    };

    /// Writes a one-line string.
    pub(super) fn write_string(&self, w: &mut Writer<'_>) {
        let mut text = Text::opened("\"");
        self.fill(&mut w.dice, &mut text, "\"");
        text.close("\"");
        w.valued("string", &text.spelling, text.value);
    }

    /// Writes a character literal.
    pub(super) fn write_char(&self, w: &mut Writer<'_>) {
        let mut text = Text::opened("'");
        let c = character(&mut w.dice, false);
        self.spell(&mut w.dice, &mut text, c, "'");
        text.close("'");
        w.valued("char", &text.spelling, text.value);
    }

    /// Appends a few characters, and no line break, to a literal that `delimiter` will close.
    pub(super) fn fill(&self, dice: &mut Dice<'_>, text: &mut Text, delimiter: &str) {
        let roll = dice.below(16);
        for _ in 0..roll % 5 {
            let c = character(dice, self.prefers_nfc && !dice.is_bold());
            self.spell(dice, text, c, delimiter);
        }
        if roll == 15 {
            text.push(&dice.long_run());
            self.fill(dice, text, delimiter);
        }
    }

    fn spell(&self, dice: &mut Dice<'_>, text: &mut Text, c: char, delimiter: &str) {
        let may_stand_bare = match c {
            '\\' | '\n' | '\r' => false,
            '"' if delimiter == TRIPLE => text.quotes < 2,
            '{' => !(self.interpolates && text.spelling.ends_with('$')),
            _ => !delimiter.starts_with(c) && !self.forbidden.contains(&c),
        };
        let code = u32::from(c);
        let named = self.named.iter().find(|(meaning, _)| *meaning == c);
        let roll = dice.below(16);
        let digits = |width: usize| match roll % 2 {
            0 => format!("{code:0width$X}"),
            _ => format!("{code:0width$x}"),
        };
        let escape = match (roll, named) {
            (0..=7, _) | (8..=10, None) if may_stand_bare => return text.push_char(c),
            (0..=10, Some((_, letter))) => format!("\\{letter}"),
            (0..=12, _) if self.hex && code <= if dice.is_bold() { 0xFF } else { 0x7F } => {
                format!("\\x{}", digits(2))
            }
            (12 | 13, _) if self.braceless && code <= 0xFFFF => format!("\\u{}", digits(4)),
            _ => {
                let fewest = if dice.is_bold() { 1 } else { self.settled_digits };
                format!("\\u{{{}}}", digits(fewest + dice.below(7 - fewest)))
            }
        };
        text.spell(&escape, c.encode_utf8(&mut [0; 4]));
    }
}

/// The named escapes of Cursive and SLS. Concerto lacks the first and Vibefun the last.
pub(super) const NAMED: &[(char, char)] =
    &[('\'', '\''), ('"', '"'), ('\\', '\\'), ('\n', 'n'), ('\r', 'r'), ('\t', 't'), ('\0', '0')];

/// A line ending inside a multi-line string, where CRLF reads as LF by a ruling.
pub(super) fn line_ending(dice: &mut Dice<'_>) -> &'static str {
    dice.pick_or_dare(&["\n", "\n"], &["\r\n"])
}
