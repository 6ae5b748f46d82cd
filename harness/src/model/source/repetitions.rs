//! Repetitions: sources that are one piece of text repeated many times, such as `((((`. `linear` times a
//! lexer on them.

use crate::base::wording::quote;

/// The longest piece that is repeated, and the longest text before or after the repeats.
pub const MOST_BYTES: usize = 24;
/// A source with fewer repeats than this is not taken for a repetition.
const FEWEST_REPEATS: usize = 50;

/// The built-in repetitions. Each gives the text before the repeats, the piece that is repeated, and the
/// text after them. Those most likely to show slow growth come first.
#[rustfmt::skip]
pub const COMMON: &[(&str, &str, &str)] = &[
    ("", " ", ""), ("", "a ", ""), ("", "a\n", ""), ("", "a", ""), ("\"", "a", "\""), ("", "(", ""),
    ("", "\n", ""), ("", "1", ""), ("\"", "a", ""), ("", "/* ", ""), ("\"", "\\\"", ""), ("", "\"", ""),
    ("", "\"a\" ", ""), ("", "1 ", ""), ("", "+", ""), ("", "<", ""), ("", "{", ""), ("", "[", ""),
    ("", "-", ""), ("", "#", ""), ("", "/", ""), ("", "*", ""), ("", ".", ""), ("", "'", ""),
    ("", "\\", ""), ("", "=", ""), ("a", " ", "a"), ("", "\t", ""), ("\"", "\\n", "\""), ("", "\"é\" ", ""),
    ("/*", "*", ""), ("/*", "a", "*/"), ("/*", "a\n", "*/"), ("//", "a", "\n"), ("#", "a", "\n"),
    ("", "# a\n", ""), ("", "// a\n", ""), ("'", "a", ""), ("'", "\\'", ""), ("\"", " ", ""), ("\"", "\\", ""),
    ("", "\r\n", ""), ("", " \n", ""), ("", "(* ", ""), ("", "{{", ""), ("", "{% ", ""), ("", "${", ""),
    ("", "\"${", ""), ("", "<a ", ""), ("", "<!--", ""), ("", "`", ""), ("", "$", ""), ("", "@", ""),
    ("", "é", ""), ("", "a.", ""), ("", "1_", ""), ("0.", "0", ""), ("0x", "f", ""), ("", "0", "a"),
    ("", "_", ""), ("", "\\\n", ""), ("", "a,", ""), ("", ";", ""), ("", ":", ""), ("", ")", ""),
    ("", "%", ""), ("", "&", ""), ("", "|", ""), ("", "!", ""), ("", "?", ""), ("", ">", ""), ("", "~", ""),
];

#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub struct Repetition {
    pub before: Vec<u8>,
    pub piece: Vec<u8>,
    pub after: Vec<u8>,
}

impl Repetition {
    pub fn new(before: impl AsRef<[u8]>, piece: impl AsRef<[u8]>, after: impl AsRef<[u8]>) -> Self {
        let (before, after) = (before.as_ref().to_vec(), after.as_ref().to_vec());
        Self { before, piece: piece.as_ref().to_vec(), after }
    }

    /// Those that try a token with this `text`: whole, without its end, and its inside.
    pub fn of_token(text: &str) -> Vec<Self> {
        let (head, tail) = text.split_at(text.floor_char_boundary(text.len().div_ceil(2)));
        let opener =
            &text[..text.find(|it: char| !it.is_ascii_punctuation()).unwrap_or(text.len())];
        let mut all = vec![Self::new("", format!("{text} "), "")];
        match head.chars().next_back() {
            _ if !opener.is_empty() => {
                all.extend([
                    Self::new("", opener, ""),
                    Self::new(opener, " ", ""),
                    Self::new(opener, "a", ""),
                ]);
            }
            Some(last) if !text.chars().all(char::is_alphabetic) => {
                all.push(Self::new(head, last.to_string(), tail))
            }
            _ => all.push(Self::new(text, " ", "")),
        }
        all
    }

    /// Whether [`Self::of`] can read it back from a source.
    pub fn is_small(&self) -> bool {
        let parts = [&self.before, &self.piece, &self.after];
        !self.piece.is_empty()
            && parts.iter().all(|it| it.len() <= MOST_BYTES && str::from_utf8(it).is_ok())
    }

    pub fn source(&self, count: usize) -> Vec<u8> {
        [&self.before[..], &self.piece.repeat(count), &self.after].concat()
    }

    /// A repetition and a count that give `source`, so that a stored finding can be timed again.
    pub fn of(source: &[u8]) -> Option<(Self, usize)> {
        let mut cuts =
            (0..=MOST_BYTES).flat_map(|start| (1..=MOST_BYTES).map(move |length| (start, length)));
        cuts.find_map(|(start, length)| {
            let piece = source.get(start..start + length)?;
            let count = source[start..].chunks(length).take_while(|it| *it == piece).count();
            let repetition = Self::new(&source[..start], piece, &source[start + count * length..]);
            (count >= FEWEST_REPEATS && repetition.is_small()).then_some((repetition, count))
        })
    }

    /// The repetition in words, such as `` `a` after `"` ``.
    pub fn describe(&self) -> String {
        match self.before.is_empty() {
            true => quote(&self.piece),
            false => format!("{} after {}", quote(&self.piece), quote(&self.before)),
        }
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn every_repetition_is_read_back_from_its_source() {
        for &(before, piece, after) in COMMON {
            let source = Repetition::new(before, piece, after).source(300);
            let (repetition, count) = Repetition::of(&source).unwrap();
            assert!(count >= 299 && repetition.source(count) == source, "{repetition:?}");
        }
        assert_eq!(Repetition::of(b"let a = 1"), None);
    }
}
