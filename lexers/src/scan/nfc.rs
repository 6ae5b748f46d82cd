//! Normalisation Form C (UAX #15), over the tables of `unicode-normalization`.
//!
//! That crate's own iterator buffers a run of marks at a dozen times its size. This reads the run
//! once for each combining class in it, of which Unicode has fewer than sixty.

use std::borrow::Cow;

use unicode_normalization::char::{
    canonical_combining_class as class_of, compose, decompose_canonical,
};
use unicode_normalization::{IsNormalized, is_nfc_quick};

/// The length of the longest canonical decomposition.
const MAX_PARTS: usize = 4;

/// The text in NFC, borrowed if it already is.
#[inline]
pub(crate) fn nfc(text: &str) -> Cow<'_, str> {
    if text.is_ascii() || is_nfc_quick(text.chars()) == IsNormalized::Yes {
        return Cow::Borrowed(text);
    }
    let normal = normalise(text);
    if normal == text { Cow::Borrowed(text) } else { Cow::Owned(normal) }
}

/// A character's canonical decomposition.
fn decompose(character: char) -> impl Iterator<Item = char> + Clone {
    let (mut parts, mut count) = (['\0'; MAX_PARTS], 0);
    decompose_canonical(character, |part| {
        parts[count] = part;
        count += 1;
    });
    parts.into_iter().take(count)
}

fn normalise(text: &str) -> String {
    let mut normal = String::with_capacity(text.len());
    let (mut starter, mut rest) = (None, text.chars().flat_map(decompose));
    loop {
        push_composed(&mut normal, starter, rest.clone().take_while(|&mark| class_of(mark) != 0));
        let Some(next) = rest.find(|&later| class_of(later) == 0) else { return normal };
        // Two adjacent starters may compose too, as Hangul's do.
        let pair = normal.chars().next_back().and_then(|last| compose(last, next));
        if pair.is_some() {
            normal.pop();
        }
        starter = pair.or(Some(next));
    }
}

/// Appends a starter, composed with the marks that it can reach, and the others in class order.
fn push_composed(
    normal: &mut String,
    mut starter: Option<char>,
    marks: impl Iterator<Item = char> + Clone,
) {
    let (place, mut class) = (normal.len(), 0);
    while let Some(next_class) = marks.clone().map(class_of).filter(|&later| later > class).min() {
        class = next_class;
        // A mark that stays blocks the later ones of its class.
        let mut is_blocked = false;
        for mark in marks.clone().filter(|&mark| class_of(mark) == class) {
            match starter.filter(|_| !is_blocked).and_then(|starter| compose(starter, mark)) {
                Some(composed) => starter = Some(composed),
                None => {
                    is_blocked = true;
                    normal.push(mark);
                }
            }
        }
    }
    if let Some(starter) = starter {
        normal.insert(place, starter);
    }
}

#[cfg(test)]
mod tests {
    use unicode_normalization::UnicodeNormalization;

    use super::*;

    #[test]
    fn every_decomposition_fits() {
        let lengths = ('\0'..=char::MAX).map(|character| decompose(character).count());
        assert_eq!(lengths.max(), Some(MAX_PARTS));
    }

    #[test]
    fn agrees_with_the_crate_that_has_the_tables() {
        // Latin, Greek, Hangul, Oriya's two-part vowel, exclusions, singletons, and marks of five classes.
        let alphabet: Vec<char> =
            "aeoé\u{1EA1}\u{3B1}\u{1100}\u{1161}\u{11A8}\u{AC00}\u{B47}\u{B3E}\u{958}\u{212B}\
            \u{301}\u{302}\u{305}\u{313}\u{31B}\u{323}\u{327}\u{344}\u{345}\u{F73}"
                .chars()
                .collect();
        let mut random = fastrand::Rng::with_seed(1);
        for _ in 0..20_000 {
            let text: String =
                (0..random.usize(..7)).map(|_| alphabet[random.usize(..alphabet.len())]).collect();
            let expected: String = text.nfc().collect();
            let found = nfc(&text);
            assert_eq!(found, expected, "{text:?}");
            assert_eq!(matches!(found, Cow::Borrowed(_)), expected == text, "{text:?}");
        }
    }
}
