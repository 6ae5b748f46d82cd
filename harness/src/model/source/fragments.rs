//! Bits of text that most languages have, with which a search starts and which it mixes into its inputs.

/// Short sources. Any one language accepts some of them, which is enough to build on.
#[rustfmt::skip]
pub const SOURCES: &[&str] = &[
    "a", "abc def", "x = 1;\ny = 22;\n", "f(a, b)", "[1, 2]", "{\"key\": [1.5, true, null]}", "a.b + c * 3",
    "if a:\n    b\n    c\nd\n", "if (a) {\n\tb;\n}\n", "a <= b && c != d", "0x1F 1e10 1_000 0.5",
    "\"some text\" a", "'some text' a", "\"a\\n\\\"b\" c", "'c' a", "`some text` a", "\"one\ntwo\" a",
    "\"\"\"one\ntwo\"\"\" a\n", "\"a ${b} c\" d", "`a ${b} c` d", "r\"raw\" a", "/ab+/g a / b",
    "a // some text\nb\n", "a /* some text */ b", "a /* one\n two */ b\nc", "a # some text\nb\n",
    "a -- some text\nb\n", "a ; some text\nb\n", "a % some text\nb\n", "a (* one\n two *) b", "a \\\n b\n",
    "(define (f x) x)", "<a b=\"c\">text</a>", "<!-- one\n two --> a", "text {{ a }} {% b %}\n",
    "a <<END\ntext\nEND\nb\n", "select a from b;\n", "key: value\n- item\n", "$a @b",
];

/// Openers, closers and the beginnings of tokens.
#[rustfmt::skip]
pub const PIECES: &[&str] = &[
    "\"", "'", "`", "\"\"\"", "\\", "\\\n", "\\u", "\\u{", "\\u00e9", "\\x", "\\n", "/*", "*/", "//", "#",
    "--", "(*", "*)", "(", ")", "[", "]", "{", "}", "${", "{{", "}}", "<", ">", "=", "==", "!", "+", "-", "*",
    "/", ".", "..", ",", ";", ":", "?", "@", "$", "%", "&", "|", "~", "^", "_", "a", "Z", "0", "1", "0x",
    "1.", "1e", "e", "99999999999999999999",
];

/// Whitespace of the usual sorts.
pub const SPACES: &[&str] = &[" ", "  ", "\n", "\n", "\n\n", "\n  ", " \n", "\t", "\n\t"];

/// Characters on which lexers differ, or stumble.
#[rustfmt::skip]
pub const ODD: &[&str] = &[
    "\r", "\r\n", "\t", "é", "𐐷", "😀", "中", "\u{301}", "\u{a0}", "\u{c}", "\u{b}", "\u{85}", "\u{2028}",
    "\u{feff}", "\0", "\u{1}", "\u{7f}", "²", "İ",
];

/// Small alphabets for numbers, strings, comments, blanks and operators. Short strings over one of them
/// soon reach the corners of its part of a language.
#[rustfmt::skip]
pub const ALPHABETS: &[&[&str]] = &[
    &["0", "1", "9", "_", ".", "e", "E", "x", "b", "o", "f", "+", "-"],
    &["\"", "'", "\\", "n", "x", "u", "{", "}", "0", "41", "a", "\n"],
    &["/*", "*/", "/", "*", "//", "#", "!", "a", " ", "\n"],
    &["a", " ", "\t", "\r", "\n", "\r\n", "\"", "é", "😀", "𝒜", "\u{301}", "\u{a0}", "\u{feff}", "\0"],
    &["<", ">", "=", "!", "|", "&", "-", "+", ".", ":", "?", "*", "(", ")"],
];
