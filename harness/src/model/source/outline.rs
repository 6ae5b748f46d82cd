//! Short forms of a source that can be typed, such as `0x0f_0` for `0x1F_250`.
//!
//! They stand in the signatures of findings. Users have those in their scripts, so they must not change.

/// The most characters of a source that a signature outlines.
const LONGEST_OUTLINE: usize = 40;

/// A capital that stands for a character which is hard to see or to type, or else the character.
fn mark(character: char) -> char {
    match character {
        '\n' => 'N',
        '\r' => 'R',
        '\t' => 'T',
        _ if character.is_control() => 'C',
        _ if character.is_ascii() => character.to_ascii_lowercase(),
        _ if character.len_utf16() == 2 => 'A',
        _ => 'U',
    }
}

/// `source` in marks, with each run of digits as `0` and no character more than three times in a row.
pub fn outline(source: &[u8]) -> String {
    let mut outline = String::new();
    for character in String::from_utf8_lossy(source).chars().map(mark) {
        let (character, most) = if character.is_ascii_digit() { ('0', 1) } else { (character, 3) };
        let run = outline.chars().rev().take_while(|&it| it == character).count();
        if run < most && outline.len() < LONGEST_OUTLINE {
            outline.push(character);
        }
    }
    outline
}

/// The sources that the end of `signature` may be the outline of.
pub fn sources_outlined_in(signature: &str) -> Vec<String> {
    let unmark = |character| match character {
        'N' => '\n',
        'R' => '\r',
        'T' => '\t',
        'C' => '\u{1}',
        'U' => 'é',
        'A' => '😀',
        other => other,
    };
    signature
        .match_indices(':')
        .map(|(at, _)| signature[at + 1..].chars().map(unmark).collect())
        .collect()
}

/// The sort of character in `source` that a lexer is most likely to have miscounted, if there is one.
pub fn hard_to_count(source: &[u8]) -> Option<&'static str> {
    let all = [
        ("astral", String::from_utf8_lossy(source).chars().any(|it| it.len_utf16() == 2)),
        ("multi-byte", !source.is_ascii()),
        ("cr", source.contains(&b'\r')),
        ("tab", source.contains(&b'\t')),
        ("line-break", source.contains(&b'\n')),
    ];
    all.into_iter().find(|it| it.1).map(|it| it.0)
}

/// `source` in marks, with each run of ASCII letters and digits as `w`.
pub fn shape(source: &[u8]) -> String {
    let mut shape = String::new();
    for character in String::from_utf8_lossy(source).chars() {
        if !character.is_ascii_alphanumeric() {
            shape.push(mark(character));
        } else if !shape.ends_with('w') {
            shape.push('w');
        }
    }
    shape
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn an_outline_keeps_letters_and_can_be_read_back() {
        assert_eq!(outline("0x1F_250 \"\\té😀\"\n------".as_bytes()), "0x0f_0 \"\\tUA\"N---");
        assert_eq!(sources_outlined_in("value:string:\"UN\""), ["string:\"é\n\"", "\"é\n\""]);
    }

    #[test]
    fn a_shape_keeps_no_letters() {
        assert_eq!(shape("0x1F_250 \"\\té😀\"\n------".as_bytes()), "w_w \"\\wUA\"N------");
    }
}
