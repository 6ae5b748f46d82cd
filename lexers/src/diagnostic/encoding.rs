//! Guesses at what a source is, when it is not the UTF-8 that it should be.

/// How much of the start is looked at.
const SAMPLE: usize = 64;

/// Whether the bytes start with a UTF-16 byte-order mark, or are mostly ASCII with a NUL on one side.
pub(super) fn looks_like_utf16(bytes: &[u8]) -> bool {
    let (units, _) = bytes[..bytes.len().min(SAMPLE)].as_chunks::<2>();
    let mostly_ascii = |decode: fn([u8; 2]) -> u16| {
        let ascii = units.iter().filter(|&&unit| matches!(decode(unit), 0x01..=0x7F)).count();
        units.len() > 1 && 2 * ascii > units.len()
    };
    matches!(units.first(), Some([0xFF, 0xFE] | [0xFE, 0xFF]))
        || mostly_ascii(u16::from_le_bytes)
        || mostly_ascii(u16::from_be_bytes)
}

/// Whether the invalid sequence at `at` could be a letter of a one-byte code page: the text before
/// it is ASCII, and no UTF-8 continuation byte follows it.
pub(super) fn looks_like_code_page(bytes: &[u8], at: usize) -> bool {
    bytes[..at].is_ascii() && !matches!(bytes.get(at + 1), Some(0x80..=0xBF))
}
