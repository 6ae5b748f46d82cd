//! Generates string and character literals.
//!
//! A literal's spelling and value grow together. A character that would end the literal early, or
//! open an interpolation, must be written as an escape.

use super::choices::Choices;
use super::writer::Writer;

/// Source text and the value that it spells, grown side by side.
#[derive(Default)]
pub(super) struct SpelledText {
    pub spelling: String,
    pub value: String,
    /// How many unescaped `"` end the spelling.
    quotes: usize,
}

impl SpelledText {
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

    /// Appends the closing delimiter, after a space if a quote of the text would run into it.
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

/// Picks a character for a literal. With `keep_nfc`, it picks none that NFC could change.
pub(super) fn character(choices: &mut Choices<'_>, keep_nfc: bool) -> char {
    let choice = choices.below(64);
    match CHARACTERS.chars().nth(choice) {
        Some(c) => c,
        None if choice == 63 && !keep_nfc => {
            char::from_u32(choices.below(0x11_0000) as u32).unwrap_or(char::REPLACEMENT_CHARACTER)
        }
        None if choice == 62 && !keep_nfc => '\u{301}',
        None => char::from(b' ' + choices.below(95) as u8),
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
    pub non_nfc: NonNfc,
}

/// When a string may get random characters that NFC could change, with the value left as written.
pub(super) enum NonNfc {
    Always,
    /// Only a ruling says that the value is not normalised.
    Ruled,
    /// The value is normalised.
    Never,
}

impl Escapes {
    /// The escapes of most of the languages. Each language overrides the fields that differ.
    pub(super) const USUAL: Self = Self {
        named: NAMED,
        hex: true,
        braceless: false,
        settled_digits: 1,
        forbidden: &[],
        interpolates: false,
        non_nfc: NonNfc::Always,
    };

    /// Writes a one-line string.
    pub(super) fn write_string(&self, w: &mut Writer<'_>) {
        let mut text = SpelledText::opened("\"");
        self.fill(&mut w.choices, &mut text, "\"");
        text.close("\"");
        w.with_value("string", &text.spelling, text.value);
    }

    /// Writes a character literal.
    pub(super) fn write_char(&self, w: &mut Writer<'_>) {
        let mut text = SpelledText::opened("'");
        let c = character(&mut w.choices, false);
        self.spell(&mut w.choices, &mut text, c, "'");
        text.close("'");
        w.with_value("char", &text.spelling, text.value);
    }

    /// Appends a few characters, and no line break, to a literal that `delimiter` will close.
    pub(super) fn fill(&self, choices: &mut Choices<'_>, text: &mut SpelledText, delimiter: &str) {
        let choice = choices.below(16);
        let keep_nfc = match self.non_nfc {
            NonNfc::Always => false,
            NonNfc::Ruled => !choices.allows_rulings(),
            NonNfc::Never => true,
        };
        for _ in 0..choice % 5 {
            let c = character(choices, keep_nfc);
            self.spell(choices, text, c, delimiter);
        }
        if choice == 15 {
            text.push(&choices.long_run());
            self.fill(choices, text, delimiter);
        }
    }

    fn spell(&self, choices: &mut Choices<'_>, text: &mut SpelledText, c: char, delimiter: &str) {
        let may_stand_bare = match c {
            '\\' | '\n' | '\r' => false,
            '"' if delimiter == TRIPLE => text.quotes < 2,
            '{' => !(self.interpolates && text.spelling.ends_with('$')),
            _ => !delimiter.starts_with(c) && !self.forbidden.contains(&c),
        };
        let code = u32::from(c);
        let named = self.named.iter().find(|(meaning, _)| *meaning == c);
        let choice = choices.below(16);
        let digits = |width: usize| match choice % 2 {
            0 => format!("{code:0width$X}"),
            _ => format!("{code:0width$x}"),
        };
        let escape = match (choice, named) {
            (0..=7, _) | (8..=10, None) if may_stand_bare => return text.push_char(c),
            (0..=10, Some((_, letter))) => format!("\\{letter}"),
            (0..=12, _)
                if self.hex && code <= if choices.allows_rulings() { 0xFF } else { 0x7F } =>
            {
                format!("\\x{}", digits(2))
            }
            (12 | 13, _) if self.braceless && code <= 0xFFFF => format!("\\u{}", digits(4)),
            _ => {
                let fewest = if choices.allows_rulings() { 1 } else { self.settled_digits };
                format!("\\u{{{}}}", digits(fewest + choices.below(7 - fewest)))
            }
        };
        text.spell(&escape, c.encode_utf8(&mut [0; 4]));
    }
}

/// The named escapes of Cursive and SLS. Concerto lacks the first and Vibefun the last.
pub(super) const NAMED: &[(char, char)] =
    &[('\'', '\''), ('"', '"'), ('\\', '\\'), ('\n', 'n'), ('\r', 'r'), ('\t', 't'), ('\0', '0')];

/// A line ending inside a multi-line string, where CRLF reads as LF by a ruling.
pub(super) fn line_ending(choices: &mut Choices<'_>) -> &'static str {
    choices.pick_or_ruled(&["\n", "\n"], &["\r\n"])
}
