# Identifiers and their normalisation (sections 3 and 14.1).
cases:
  - name: ascii-letter-range-ends
    covers: [identifier.start]
    source: "a z A Z"
    tokens:
      - [identifier, a]
      - [identifier, z]
      - [identifier, A]
      - [identifier, Z]

  - name: underscores
    covers: [identifier.start, identifier.continue]
    source: "_ __ _tmp a__b_"
    tokens:
      - [identifier, _]
      - [identifier, __]
      - [identifier, _tmp]
      - [identifier, a__b_]

  - name: every-ascii-continuation
    covers: [identifier.continue]
    source: "x0123456789_abcdefghijklmnopqrstuvwxyzABCDEFGHIJKLMNOPQRSTUVWXYZ"
    tokens: [[identifier, x0123456789_abcdefghijklmnopqrstuvwxyzABCDEFGHIJKLMNOPQRSTUVWXYZ]]

  # These four characters border the digits and the letters in ASCII.
  - name: ends-at-ascii-neighbours
    covers: [identifier.continue]
    source: "a/b:c[d{e"
    tokens:
      - [identifier, a]
      - [operator, "/"]
      - [identifier, b]
      - [punctuation, ":"]
      - [identifier, c]
      - [punctuation, "["]
      - [identifier, d]
      - [punctuation, "{"]
      - [identifier, e]

  - name: no-at-sign-or-backtick
    covers: [identifier.continue, error.unexpected-character]
    source: "a@b`c"
    tokens:
      - [identifier, a]
      - [identifier, b]
      - [identifier, c]
    diagnostics:
      - {code: unexpected-character, text: "@"}
      - {code: unexpected-character, text: "`"}
    alone:
      - source: "a@b"
        tokens: [[identifier, a], [identifier, b]]
        diagnostics: [{code: unexpected-character, text: "@"}]
      - source: "b`c"
        tokens: [[identifier, b], [identifier, c]]
        diagnostics: [{code: unexpected-character, text: "`"}]

  - name: no-prime-dollar-or-question-mark
    covers: [identifier.continue, error.unexpected-character]
    source: "a' b$ c?"
    tokens:
      - [identifier, a]
      - [identifier, b]
      - [identifier, c]
    diagnostics:
      - {code: unexpected-character, text: "'"}
      - {code: unexpected-character, text: "$"}
      - {code: unexpected-character, text: "?"}
    alone:
      - {source: "a'", tokens: [[identifier, a]], diagnostics: [{code: unexpected-character, text: "'"}]}
      - {source: "b$", tokens: [[identifier, b]], diagnostics: [{code: unexpected-character, text: "$"}]}
      - {source: "c?", tokens: [[identifier, c]], diagnostics: [{code: unexpected-character, text: "?"}]}

  - name: any-naming-style
    covers: [identifier.conventions]
    source: "rowCount RowCount row_count ROW_COUNT"
    tokens:
      - [identifier, rowCount]
      - [identifier, RowCount]
      - [identifier, row_count]
      - [identifier, ROW_COUNT]

  - name: accented-latin
    covers: [identifier.unicode]
    source: "café étéX1"
    tokens:
      - [identifier, "café"]
      - [identifier, "étéX1"]

  - name: other-scripts
    covers: [identifier.unicode]
    source: "λόγος Привет 合計_2"
    tokens:
      - [identifier, "λόγος"]
      - [identifier, "Привет"]
      - [identifier, "合計_2"]

  - name: astral-letters
    covers: [identifier.unicode]
    source: "𠮷 a𐐀b"
    tokens:
      - [identifier, "𠮷"]
      - [identifier, "a𐐀b"]

  - name: titlecase-and-modifier-letters
    covers: [identifier.unicode]
    source: "ǅx ʰa aʰ"
    tokens:
      - [identifier, "ǅx"]
      - [identifier, "ʰa"]
      - [identifier, "aʰ"]

  - name: latin-1-letter-range-ends
    covers: [identifier.unicode]
    source: "ª µ º À Ö Ø ö ø ÿ"
    tokens:
      - [identifier, "ª"]
      - [identifier, "µ"]
      - [identifier, "º"]
      - [identifier, "À"]
      - [identifier, "Ö"]
      - [identifier, "Ø"]
      - [identifier, "ö"]
      - [identifier, "ø"]
      - [identifier, "ÿ"]

  - name: signs-among-latin-1-letters
    covers: [identifier.unicode, error.unexpected-character]
    source: "a×b÷c"
    tokens:
      - [identifier, a]
      - [identifier, b]
      - [identifier, c]
    diagnostics:
      - {code: unexpected-character, text: "×", or: [{code: unexpected-character, text: "a×"}]}
      - {code: unexpected-character, text: "÷"}
    alone:
      - source: "a×b"
        tokens: [[identifier, a], [identifier, b]]
        diagnostics: [{code: unexpected-character, text: "×", or: [{code: unexpected-character, text: "a×"}]}]
      - source: "b÷c"
        tokens: [[identifier, b], [identifier, c]]
        diagnostics: [{code: unexpected-character, text: "÷", or: [{code: unexpected-character, text: "b÷"}]}]

  # Both are in category Lm, though XID_Start and XID_Continue leave them out.
  - name: letter-outside-xid
    covers: [identifier.unicode]
    source: "\u037A aⸯ"
    tokens:
      - [identifier, "\u037A"]
      - [identifier, "aⸯ"]

  # Categories Nl and Sm.
  - name: xid-start-that-is-no-letter
    covers: [identifier.start, identifier.unicode]
    source: "Ⅷ ℘"
    diagnostics:
      - {code: unexpected-character, text: "Ⅷ"}
      - {code: unexpected-character, text: "℘"}
    alone:
      - {source: "Ⅷ", diagnostics: [{code: unexpected-character, text: "Ⅷ"}]}
      - {source: "℘", diagnostics: [{code: unexpected-character, text: "℘"}]}

  - name: xid-continue-that-is-no-letter
    covers: [identifier.continue, identifier.unicode]
    source: "a·b‿c"
    tokens:
      - [identifier, a]
      - [identifier, b]
      - [identifier, c]
    diagnostics:
      - {code: unexpected-character, text: "·", or: [{code: unexpected-character, text: "a·"}]}
      - {code: unexpected-character, text: "‿"}
    alone:
      - source: "a·b"
        tokens: [[identifier, a], [identifier, b]]
        diagnostics: [{code: unexpected-character, text: "·", or: [{code: unexpected-character, text: "a·"}]}]
      - source: "b‿c"
        tokens: [[identifier, b], [identifier, c]]
        diagnostics: [{code: unexpected-character, text: "‿", or: [{code: unexpected-character, text: "b‿"}]}]

  - name: non-ascii-digit
    covers: [identifier.continue]
    source: "x\u0663 ５"
    tokens: [[identifier, x]]
    diagnostics:
      - {code: unexpected-character, text: "\u0663", or: [{code: unexpected-character, text: "x٣"}]}
      - {code: unexpected-character, text: "５"}
    alone:
      - source: "x٣"
        tokens: [[identifier, x]]
        diagnostics: [{code: unexpected-character, text: "٣", or: [{code: unexpected-character, text: "x٣"}]}]
      - {source: "５", diagnostics: [{code: unexpected-character, text: "５"}]}

  - name: emoji
    covers: [identifier.unicode, error.unexpected-character]
    source: "a🎉b"
    tokens:
      - [identifier, a]
      - [identifier, b]
    diagnostics:
      - {code: unexpected-character, text: "🎉", or: [{code: unexpected-character, text: "a🎉"}]}

  - name: decomposed-equals-composed
    covers: [identifier.nfc]
    source: "cafe\u0301 café"
    tokens:
      - [identifier, "cafe\u0301", "café"]
      - [identifier, "café"]

  - name: marks-in-either-order
    covers: [identifier.nfc]
    source: "a\u0323\u0302 a\u0302\u0323"
    tokens:
      - [identifier, "a\u0323\u0302", "ậ"]
      - [identifier, "a\u0302\u0323", "ậ"]

  # The angstrom and ohm signs become ordinary letters.
  - name: singleton-equivalents
    covers: [identifier.nfc]
    source: "\u212B \u2126m"
    tokens:
      - [identifier, "\u212B", "Å"]
      - [identifier, "\u2126m", "Ωm"]

  - name: hangul-jamo
    covers: [identifier.nfc]
    source: "\u1112\u1161\u11AB"
    tokens: [[identifier, "\u1112\u1161\u11AB", "한"]]

  # NFKC would give "fix" and the keyword "let".
  - name: compatibility-forms-stay
    covers: [identifier.nfc, identifier.keyword-after-nfc]
    source: "ﬁx ｌｅｔ"
    tokens:
      - [identifier, "ﬁx"]
      - [identifier, "ｌｅｔ"]

  - name: keyword-with-accent
    covers: [identifier.keyword-after-nfc, keyword.exact]
    source: "as\u0301 do\u0308 true\u0301"
    tokens:
      - [identifier, "as\u0301", "aś"]
      - [identifier, "do\u0308", "dö"]
      - [identifier, "true\u0301", "trué"]

  - name: mark-without-composed-form
    covers: [identifier.nfc, identifier.continue]
    rulings: [marks-in-identifier]
    source: "q\u0301x"
    tokens: [[identifier, "q\u0301x"]]
    also:
      - tokens:
          - [identifier, q]
          - [identifier, x]
        diagnostics:
          - {code: unexpected-character, text: "\u0301"}

  - name: spacing-and-enclosing-marks
    covers: [identifier.continue]
    rulings: [marks-in-identifier]
    source: "क\u093E a\u20DD"
    tokens:
      - [identifier, "क\u093E"]
      - [identifier, "a\u20DD"]
    also:
      - tokens:
          - [identifier, "क"]
          - [identifier, a]
        diagnostics:
          - {code: unexpected-character, text: "\u093E"}
          - {code: unexpected-character, text: "\u20DD"}

  # U+0958 is excluded from composition, so NFC leaves a letter and a mark.
  - name: letter-that-nfc-splits
    covers: [identifier.nfc]
    rulings: [marks-in-identifier]
    source: "\u0958"
    tokens: [[identifier, "\u0958", "क\u093C"]]
    also:
      - diagnostics:
          - {text: "\u0958"}

  - name: mark-cannot-start
    covers: [identifier.start]
    source: "\u0301a"
    tokens: [[identifier, a]]
    diagnostics:
      - {code: unexpected-character, text: "\u0301"}

  # The overline merges with nothing, and keeps the acute, of the same combining class, from the letter.
  - name: mark-blocked-by-its-own-class
    covers: [identifier.nfc]
    rulings: [marks-in-identifier]
    source: "a\u0305\u0301"
    tokens: [[identifier, "a\u0305\u0301"]]

  # The low line has a lower combining class, so the acute reaches the letter past it.
  - name: mark-composes-past-a-lower-class
    covers: [identifier.nfc]
    rulings: [marks-in-identifier]
    source: "a\u0332\u0301"
    tokens: [[identifier, "a\u0332\u0301", "\u00E1\u0332"]]

  # The dot below comes first in canonical order, and takes the letter from its circumflex.
  - name: mark-after-composed-letter
    covers: [identifier.nfc]
    source: "\u00E2\u0323"
    tokens: [[identifier, "\u00E2\u0323", "\u1EAD"]]
