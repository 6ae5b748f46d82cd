//! The error codes of `vibefun@2026-07`, from its catalogue `docs/errors/lexer.md`.

use crate::fault::Fault;

/// The code of a fault in `text`, if the catalogue has one.
pub(super) fn code(fault: Fault, text: &[u8]) -> Option<&'static str> {
    Some(match (fault, text) {
        (Fault::CutString, _) => "VF1001",
        (Fault::UnclosedString, [b'"', b'"', b'"', ..]) => "VF1003",
        (Fault::UnclosedString, _) => "VF1002",
        (Fault::UnknownEscape | Fault::EscapedLineBreak, _) => "VF1010",
        (Fault::IncompleteEscape, [b'\\', b'x', ..]) => "VF1011",
        _ if fault.is_escape() => "VF1012",
        (Fault::Underscore, _) => "VF1100",
        (Fault::NoDigits, [b'0', b'b' | b'B', ..]) => "VF1101",
        (Fault::NoDigits, _) => "VF1102",
        (Fault::EmptyOctal, _) => "VF1103",
        (Fault::EmptyExponent, _) => "VF1104",
        (Fault::UnclosedComment, _) => "VF1300",
        (Fault::StrayCharacter, _) => "VF1400",
        (Fault::ReservedWord, _) => "VF1500",
        _ => return None,
    })
}
