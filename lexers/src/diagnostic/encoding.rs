//! Guesses at what a source is, when it is not the UTF-8 that it should be.

/// How much of the start is looked at.
const SAMPLE: usize = 64;

/// Whether the bytes start with a UTF-16 byte-order mark, or are mostly ASCII with a NUL on one side.
pub(super) fn looks_like_utf16(bytes: &[u8]) -> bool {
    let (units, _) = bytes[..bytes.len().min(SAMPLE)].as_chunks::<2>();
    let (mut little_endian, mut big_endian) = (0_u8, 0_u8);
    for &[first, second] in units {
        match (first, second) {
            (0x01..=0x7F, 0) => little_endian += 1,
            (0, 0x01..=0x7F) => big_endian += 1,
            _ => {}
        }
    }
    matches!(units.first(), Some([0xFF, 0xFE] | [0xFE, 0xFF]))
        || (units.len() > 1 && 2 * usize::from(little_endian.max(big_endian)) > units.len())
}

/// Whether the invalid sequence at `at` could be a letter of a one-byte code page: the text before
/// it is ASCII, and no UTF-8 continuation byte follows it.
pub(super) fn looks_like_code_page(bytes: &[u8], at: usize) -> bool {
    bytes[..at].is_ascii() && !matches!(bytes.get(at + 1), Some(0x80..=0xBF))
}
