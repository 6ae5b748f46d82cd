extends: vibefun
about: >-
  Vibefun as of July 2026: three more keywords, emoji in names, strings in NFC, no inserted semicolons, and
  numbered error codes. This spec has headings and no numbers, so what changed is cited by file and heading.
  What did not change keeps the section number that it has in the first spec.
spec:
  title: "Vibefun: Lexical Structure, and the catalogue of lexer errors"
  source: "github.com/mbcrawfo/vibefun, docs/spec/02-lexical-structure/ and docs/errors/lexer.md"
  revision: "1fdabe3, 2026-07-04"
eof: optional

sections:
  - {id: keywords, title: "tokens.md, Keywords"}
  - {id: identifiers, title: "tokens.md, Identifiers"}
  - {id: strings, title: "tokens.md, String Literals; operators.md, Unicode Normalization"}
  - {id: semicolons, title: "basic-structure.md, Semicolon Requirements"}
  - {id: arithmetic, title: "operators.md, Arithmetic Operators"}
  - {id: invalid-numbers, title: "operators.md, Invalid Number Formats"}
  - {id: codes, title: "errors/lexer.md"}
  - {id: general, title: What the spec leaves to a ruling or to the protocol}

kinds:
  - {id: identifier, about: "A name, which may hold emoji; its value is the name in NFC.", value: lexeme}
  - {id: keyword, about: "One of the 20 active keywords."}
  - {id: string, about: "A single-line or multi-line string; its value has the escapes resolved, and is in NFC.", value: text}
  - {id: newline, about: "A line ending, LF or CRLF, outside strings and block comments. A lexer need not give it.", optional: true}
  - {id: eof, about: "The empty token at the end of input."}

codes:
  - {id: VF1001, about: "A line break in a single-line string.", aliases: [unterminated-string]}
  - {id: VF1002, about: "The input ends in a single-line string.", aliases: [unterminated-string]}
  - {id: VF1003, about: "The input ends in a multi-line string.", aliases: [unterminated-string]}
  - {id: VF1010, about: "An unknown escape.", aliases: [invalid-escape]}
  - {id: VF1011, about: '`\x` without two hexadecimal digits.', aliases: [invalid-escape]}
  - {id: VF1012, about: '`\u` without four digits; or, in braces, without one to six, unclosed, or above 10FFFF.', aliases: [invalid-escape]}
  - {id: VF1100, about: "An underscore in a number that is not between two digits."}
  - {id: VF1101, about: "No binary digit after `0b` or `0B`."}
  - {id: VF1102, about: "No hexadecimal digit after `0x` or `0X`."}
  - {id: VF1103, about: "No octal digit after `0o`."}
  - {id: VF1104, about: "An exponent without digits."}
  - {id: VF1300, about: "A block comment still open at the end of input.", aliases: [unterminated-comment]}
  - {id: VF1400, about: "A character that can begin no token.", aliases: [unexpected-character]}
  - {id: VF1500, about: "One of the eight words kept for future use.", aliases: [reserved-keyword]}
  - {id: invalid-number, about: "A faulty number for which the catalogue has no code, such as `1.2.3`. Any code will do."}

requirements:
  - {id: keyword.active, section: keywords, text: "Twenty words, `try`, `catch` and `while` among them, are keywords and never identifiers."}
  - {id: keyword.reserved, section: keywords, text: "Eight more words are kept for the future, and are errors."}
  - {id: keyword.exact, section: keywords, text: "Only a whole word, spelt exactly as listed, is a keyword or reserved. `Type` is an identifier."}

  - {id: identifier.start, section: identifiers, text: "An identifier begins with a letter, an emoji or an underscore."}
  - id: identifier.continue
    section: identifiers
    text: "It goes on through those, ASCII digits, marks (category M) and the joiner U+200D, and through nothing else."
  - {id: identifier.unicode, section: identifiers, text: "A letter is any character of Unicode's general category L."}
  - {id: identifier.emoji, section: identifiers, text: "An emoji is a character with the property Emoji_Presentation, so a text-style symbol is none."}

  - {id: string.nfc, section: strings, text: "A string's value is in NFC."}
  - id: string.whitespace
    section: strings
    text: "A string keeps its whitespace. For the indentation of a multi-line one, see the ruling `multi-line-indentation`."

  - {id: semicolon.never-inserted, section: semicolons, text: "No semicolon is ever inserted, and a line break means nothing to the parser."}
  - {id: whitespace.newline, section: semicolons, text: "LF and CRLF separate tokens, and no other line separator is allowed between them."}

  - {id: operator.minus, section: arithmetic, text: "A minus is a token of its own, whether it negates or subtracts."}
  - {id: operator.minus-spacing, section: arithmetic, text: "The whitespace around a minus does not change its token."}

  - {id: integer.binary, section: "4.2", text: "0b or 0B and at least one binary digit make an integer."}
  - {id: integer.no-octal, section: invalid-numbers, text: "There are no octal numbers, though the catalogue has a code for one: see the ruling `octal-prefix`."}

  - {id: error.unexpected-character, section: codes, text: "A character that belongs to no token is an error."}
  - {id: error.codes, section: codes, text: "Each fault in the catalogue has its own code. No wording of a message is required."}

  - {id: float.separators, section: general, text: "An underscore in a float must be between two digits. Whether it is allowed there is open: see the ruling `float-underscore`."}
  - {id: escape.surrogates, section: general, text: "The spec no longer speaks of surrogates: see the ruling `unicode-escape`."}
  - {id: whitespace.lone-cr, section: general, text: "The spec no longer speaks of a CR that no LF follows: see the ruling `lone-cr`."}
  - {id: location.lines, section: general, text: "From lexcheck's protocol, for a lexer that gives positions: lines advance once for each LF or CRLF."}
  - {id: location.columns, section: general, text: "From lexcheck's protocol: columns count characters, unless the lexer's profile names another unit."}
  - {id: location.multi-line, section: general, text: "From lexcheck's protocol: positions stay right across strings and comments that span lines."}
  - {id: token.stream, section: general, text: "From lexcheck's protocol: a source becomes its tokens in order."}
  - {id: token.eof, section: general, text: "The spec no longer asks for an end-of-file token, so a stream may end with or without one."}
  - {id: error.recovery, section: general, text: "From lexcheck's protocol, and binding only under `--strict`: faulty text gives no token, and lexing goes on after it."}

rulings:
  - id: newline-tokens
    question: "A line break means nothing to the parser. Does it give a token?"
    choice: "Yes, a newline."
  - id: nfc-after-escapes
    question: 'Is a string put into NFC before or after its escapes are read, as in `"e\u0301"`?'
    choice: "After."
  - id: float-underscore
    question: "May underscores group the digits of a float before its exponent?"
    choice: "Yes."
  - id: exponent-underscore
    question: "May an underscore stand between two digits of an exponent?"
    choice: "No. It is invalid-number."
  - id: underscore-before-marker
    question: "May an underscore stand before the dot or the `e`, as in `1_.5` and `1_e5`?"
    choice: "No. Each is VF1100."
  - id: uncoded-number
    question: "Which code has a faulty number that the catalogue does not describe, such as `1.2.3`, `3.14e2.5` or `0b1012`?"
    choice: "invalid-number, which is lexcheck's own name."
  - id: octal-prefix
    question: "operators.md says that there is no octal, yet the catalogue has VF1103 for `0o` without a digit. What does `0o` begin?"
    choice: "An error: invalid-number if an octal digit follows, and otherwise VF1103."
  - id: unicode-version
    question: "Which version of Unicode says what is a letter, a mark or an emoji?"
    choice: "The one that lexcheck is built with. A code point that it leaves unassigned is VF1400. `diff` blames no lexer for a name with a character newer than Unicode 14."
  - id: reserved-field-name
    question: "May a future word name a field, as in `job.await` or `{ async: true }`?"
    choice: "No. It is VF1500 there too."
  - id: unicode-escape
    question: "May an escape name a surrogate, alone or as half of a pair?"
    choice: "No. It is VF1012."
  - id: lone-cr
    question: "What is a carriage return with no line feed after it?"
    choice: "It ends no line. It is whitespace between tokens, and content in comments and strings."
  - id: multi-line-indentation
    question: "Does a multi-line string keep its indentation, and the line breaks next to its quotes?"
    choice: "Yes. Nothing is trimmed."

removed:
  sections: ["2", "9", "11", "12", "13", "15", "16.1", "16.2", "16.3", "16.4"]
  requirements: [newline.preserved, error.precise, open.try-catch, open.type, open.string-nfc]
  rulings: [contextual-words, string-not-normalised, marks-in-identifier, upper-binary-prefix]

# A case that changed for several reasons stands under one of them.
superseded:
  - reason: "It demands a newline token, and a lexer may now give none."
    cases:
      - comments/line
      - comments/line-empty
      - comments/line-before-crlf
      - comments/line-holds-anything
      - comments/line-opens-no-block
      - longest-match/split-by-newline
      - whitespace/lf
      - whitespace/crlf
      - whitespace/blank-lines
      - whitespace/indentation
      - whitespace/newline-in-unfinished-expression
      - whitespace/newline-inside-brackets
      - whitespace/no-semicolon-inserted
      - whitespace/column-after-multi-byte
      - whitespace/position-after-multi-line-string
  - reason: "The spec no longer says what a lone CR is."
    cases:
      - comments/line-past-lone-cr
      - comments/block-holds-anything
      - strings/lone-cr
      - strings/multi-line-crlf
      - strings/multi-line-lone-cr
      - whitespace/lone-cr
      - whitespace/cr-next-to-line-endings
  - reason: "It asks for words in a message, and no wording is now required."
    cases: [errors/at-sign, keywords/reserved-message]
  - reason: "Its error now has one of several numbered codes, by the sort of fault."
    cases:
      - errors/escape-is-named
      - errors/after-invalid-escape
      - errors/after-unterminated-string
      - errors/escape-in-unterminated-string
      - errors/one-of-each
      - escapes/hex-just-above-ascii
      - escapes/hex-largest
      - escapes/unknown
      - escapes/no-nul-or-octal
      - escapes/no-other-c-escapes
      - escapes/no-escaped-symbols
      - escapes/no-upper-case-letters
      - escapes/unknown-non-ascii
      - escapes/unknown-in-multi-line
      - escapes/line-break-in-multi-line
      - escapes/hex-without-digits
      - escapes/hex-with-one-digit
      - escapes/hex-wrong-digit
      - escapes/sign-is-no-digit
      - escapes/unicode-without-digits
      - escapes/unicode-with-two-digits
      - escapes/unicode-with-three-digits
      - escapes/braced-empty
      - escapes/braced-unclosed
      - escapes/braced-wrong-digit
      - escapes/braced-seven-digits
      - escapes/braced-out-of-range
      - escapes/braced-past-32-bits
      - floats/missing-exponent
      - floats/missing-exponent-after-plus
      - floats/missing-exponent-after-minus
      - floats/missing-exponent-after-fraction
      - floats/letter-for-exponent
      - floats/two-exponent-signs
      - floats/trailing-separator
      - floats/doubled-separator
      - floats/separator-before-dot
      - floats/separator-before-exponent
      - floats/doubled-separator-before-dot
      - floats/separator-opens-exponent
      - floats/separator-ends-exponent
      - integers/trailing-separator
      - integers/doubled-separator
      - integers/separator-before-letter
      - integers/hex-trailing-separator
      - integers/hex-doubled-separator
      - integers/hex-separator-after-prefix
      - integers/hex-without-digits
      - integers/binary-trailing-separator
      - integers/binary-doubled-separator
      - integers/binary-separator-after-prefix
      - integers/binary-without-digits
      - integers/hex-wrong-first-digit
      - integers/binary-wrong-first-digit
      - strings/unterminated
      - strings/lone-quote
      - strings/closer-is-escaped
      - strings/backslash-at-end-of-input
      - strings/escaped-backslash-at-end-of-input
      - strings/cut-by-lf
      - strings/cut-by-crlf
      - strings/backslash-continues-no-line
      - strings/backslash-before-crlf
      - strings/multi-line-unterminated
      - strings/multi-line-opener-only
      - strings/multi-line-short-closer
  - reason: "The catalogue has no code for its faulty number, so any code will do."
    cases:
      - errors/after-invalid-number
      - floats/spread-between-digits
      - floats/two-decimal-points
      - floats/three-decimal-points
      - floats/fractional-exponent
      - floats/fractional-signed-exponent
      - floats/separator-in-exponent
      - floats/runs-into-letter
      - floats/second-exponent
      - integers/hex-wrong-later-digit
      - integers/binary-wrong-later-digit
      - integers/binary-with-letter
      - integers/runs-into-letters
      - integers/runs-into-non-ascii-letter
      - integers/prefix-needs-one-zero
  - reason: "The spec no longer speaks of surrogates, and the code of a faulty escape has changed."
    cases:
      - escapes/surrogate-pair
      - escapes/surrogate-pair-range-ends
      - escapes/lone-high-surrogate
      - escapes/lone-low-surrogate
      - escapes/two-high-surrogates
      - escapes/braced-surrogate
      - escapes/surrogate-halves-apart
  - reason: "Whether a float may hold underscores is now open."
    cases: [floats/separators]
  - reason: "An emoji now belongs to an identifier."
    cases: [identifiers/emoji]
  - reason: "Marks now belong to an identifier, so this is no longer a ruling."
    cases:
      - identifiers/mark-without-composed-form
      - identifiers/spacing-and-enclosing-marks
      - identifiers/letter-that-nfc-splits
      - identifiers/mark-blocked-by-its-own-class
      - identifiers/mark-composes-past-a-lower-class
  - reason: "The catalogue settles that `0B` is a prefix."
    cases: [integers/upper-binary-prefix]
  - reason: "The catalogue has a code for `0o`, which makes it a ruling of its own."
    cases: [integers/no-octal-prefix]
  - reason: "Whether a future word may name a field is now open."
    cases: [keywords/reserved-after-dot]
  - reason: "`try`, `catch` and `while` are now keywords, and `Type` is an identifier."
    cases:
      - keywords/keywords-of-other-languages
      - keywords/try
      - keywords/catch
      - keywords/capital-type
      - keywords/near-contextual-words
  - reason: "It demands newline tokens, and leaves out the semicolons that a program now needs."
    cases: [program-ledger/ledger, program-orbit/orbit]
  - reason: "The spec no longer says that a multi-line string is left untrimmed."
    cases: [strings/multi-line-blank, strings/multi-line-keeps-indentation]
  - reason: "A string's value is now in NFC."
    cases: [strings/decomposed-text, strings/decomposed-by-escape, strings/mark-already-in-nfc]
