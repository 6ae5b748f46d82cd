# Identifiers follow XID_Start and XID_Continue. The characters used here have the same properties in every Unicode
# version from 14 on.
cases:
  - name: ascii-range-edges
    covers: [identifier.start, identifier.continue]
    source: "a z A Z xazAZ09"
    tokens:
      - [identifier, a]
      - [identifier, z]
      - [identifier, A]
      - [identifier, Z]
      - [identifier, xazAZ09]

  - name: ascii-range-neighbours
    covers: [identifier.start, identifier.continue]
    source: "@A[z{Z/a9:b^_@"
    tokens: [
      [operator, "@"], [identifier, A], [punctuation, "["], [identifier, z], [punctuation, "{"], [identifier, Z],
      [operator, "/"], [identifier, a9], [punctuation, ":"], [identifier, b], [operator, "^"], [identifier, "_"],
      [operator, "@"],
      ]

  - name: underscore-alone
    covers: [identifier.start]
    source: "_"
    tokens: [[identifier, "_"]]

  - name: underscores-anywhere
    covers: [identifier.start, identifier.continue]
    source: "_a __ a_b c__"
    tokens: [[identifier, "_a"], [identifier, "__"], [identifier, a_b], [identifier, c__]]

  # A number cannot start with an underscore: this shape is an identifier.
  - name: underscore-then-digits
    covers: [identifier.start, number.separator-placement]
    source: "_1 _1_000"
    tokens: [[identifier, "_1"], [identifier, "_1_000"]]

  - name: long
    covers: [identifier.continue]
    source: "name_name_name_name_name_name_name_name_name_name_name_name_name_name_name_name_name_name_name_name_name_name_name_name_name_name_name_name_name_name_name_name_name_name_name_name_name_name_name_name_name_name_name_name_name_name_name_name_name_name_name_name_z"
    tokens:
      - [identifier, name_name_name_name_name_name_name_name_name_name_name_name_name_name_name_name_name_name_name_name_name_name_name_name_name_name_name_name_name_name_name_name_name_name_name_name_name_name_name_name_name_name_name_name_name_name_name_name_name_name_name_name_z]

  - name: latin-1-range-edges
    covers: [identifier.start]
    source: "ª µ º À Ö Ø ö ø"
    tokens: [
      [identifier, "ª"], [identifier, "µ"], [identifier, "º"], [identifier, "À"], [identifier, "Ö"],
      [identifier, "Ø"], [identifier, "ö"], [identifier, "ø"],
      ]

  - name: other-scripts
    covers: [identifier.start, identifier.continue]
    source: "λόγος имя 変数 이름 \u05E9\u05DD"
    tokens:
      - [identifier, "λόγος"]
      - [identifier, "имя"]
      - [identifier, "変数"]
      - [identifier, "이름"]
      - [identifier, "\u05E9\u05DD"]

  - name: ascii-and-non-ascii-mixed
    covers: [identifier.continue]
    source: "naïve_2 é1_x _ß"
    tokens: [[identifier, "naïve_2"], [identifier, "é1_x"], [identifier, "_ß"]]

  - name: astral-letters
    covers: [identifier.start, identifier.continue]
    source: "𐐀 x𝒳y 𠀀"
    tokens: [[identifier, "𐐀"], [identifier, "x𝒳y"], [identifier, "𠀀"]]

  - name: titlecase-modifier-and-number-letters
    covers: [identifier.start]
    source: "ǅ ʰ Ⅷ"
    tokens: [[identifier, "ǅ"], [identifier, "ʰ"], [identifier, "Ⅷ"]]

  # Symbols by category, yet XID_Start.
  - name: symbols-with-xid-start
    covers: [identifier.start]
    source: "℘ ℮"
    tokens: [[identifier, "℘"], [identifier, "℮"]]

  - name: marks-continue
    covers: [identifier.continue]
    source: "x\u0323\u0301 क\u093E _\u0301"
    tokens: [[identifier, "x\u0323\u0301"], [identifier, "क\u093E"], [identifier, "_\u0301"]]

  - name: non-ascii-digits-continue
    covers: [identifier.continue]
    source: "a\u0663 b１"
    tokens: [[identifier, "a\u0663"], [identifier, "b１"]]

  - name: connector-and-middle-dot-continue
    covers: [identifier.continue]
    source: "a‿b l·l"
    tokens: [[identifier, "a‿b"], [identifier, "l·l"]]

  - name: variation-selectors-continue
    covers: [identifier.continue]
    source: "a\uFE0F 葛\U000E0100"
    tokens: [[identifier, "a\uFE0F"], [identifier, "葛\U000E0100"]]

  - name: thai-sara-am-continues
    covers: [identifier.continue]
    source: "ก\u0E33"
    tokens: [[identifier, "ก\u0E33"]]

  - name: spelling-is-kept
    covers: [identifier.continue, token.stream]
    rulings: [identifier-not-normalised]
    source: "cafe\u0301 \u212B"
    tokens: [[identifier, "cafe\u0301"], [identifier, "\u212B"]]
    also:
      - tokens: [[identifier, "cafe\u0301", "caf\u00E9"], [identifier, "\u212B", "\u00C5"]]

  # Both are in NFC, and the ligature is a letter like any other.
  - name: composed-letter-and-ligature
    covers: [identifier.continue, token.stream]
    source: "café ﬁn"
    tokens: [[identifier, "café"], [identifier, "ﬁn"]]

  - name: non-ascii-ends-at-operator
    covers: [identifier.continue, token.location]
    source: "é+変(𐐀)"
    tokens:
      - [identifier, "é"]
      - [operator, "+"]
      - [identifier, "変"]
      - [punctuation, "("]
      - [identifier, "𐐀"]
      - [punctuation, ")"]

  - name: symbol-inside
    covers: [identifier.invalid, identifier.no-repair, error.recovery]
    source: "x a€b_1 y"
    tokens: [[identifier, x], [identifier, y]]
    diagnostics: [{code: E-SRC-0307, text: "a€b_1"}]

  - name: emoji-at-end
    covers: [identifier.invalid, identifier.no-repair]
    source: "ok😀"
    diagnostics: [{code: E-SRC-0307, text: "ok😀"}]

  - name: several-faults-one-error
    covers: [identifier.invalid]
    source: "é€b→c"
    diagnostics: [{code: E-SRC-0307, text: "é€b→c"}]

  - name: latin-1-range-gaps
    covers: [identifier.invalid]
    source: "a×b c÷d"
    diagnostics:
      - {code: E-SRC-0307, text: "a×b"}
      - {code: E-SRC-0307, text: "c÷d"}
    alone:
      - {source: "a×b", diagnostics: [{code: E-SRC-0307, text: "a×b"}]}
      - {source: "c÷d", diagnostics: [{code: E-SRC-0307, text: "c÷d"}]}

  # Numeric, but not XID_Continue.
  - name: superscript-and-fraction
    covers: [identifier.invalid]
    source: "x² y½"
    diagnostics:
      - {code: E-SRC-0307, text: "x²"}
      - {code: E-SRC-0307, text: "y½"}
    alone:
      - {source: "x²", diagnostics: [{code: E-SRC-0307, text: "x²"}]}
      - {source: "y½", diagnostics: [{code: E-SRC-0307, text: "y½"}]}

  - name: alphabetic-but-not-xid
    covers: [identifier.invalid]
    source: "aⒶ b\u2E2F"
    diagnostics:
      - {code: E-SRC-0307, text: "aⒶ"}
      - {code: E-SRC-0307, text: "b\u2E2F"}
    alone:
      - {source: "aⒶ", diagnostics: [{code: E-SRC-0307, text: "aⒶ"}]}
      - {source: "b\u2E2F", diagnostics: [{code: E-SRC-0307, text: "b\u2E2F"}]}

  # These have ID_Continue and lack XID_Continue.
  - name: id-but-not-xid
    covers: [identifier.invalid]
    source: "a\u037A b\u309B"
    diagnostics:
      - {code: E-SRC-0307, text: "a\u037A"}
      - {code: E-SRC-0307, text: "b\u309B"}
    alone:
      - {source: "aͺ", diagnostics: [{code: E-SRC-0307, text: "aͺ"}]}
      - {source: "b\u309B", diagnostics: [{code: E-SRC-0307, text: "b\u309B"}]}

  # Unlike other marks, enclosing ones are not XID_Continue.
  - name: enclosing-mark
    covers: [identifier.invalid]
    source: "a\u20DD"
    diagnostics: [{code: E-SRC-0307, text: "a\u20DD"}]

  - name: invisible-format-characters
    covers: [identifier.invalid]
    source: "a\u200Bb c\u00ADd e\u202Ef"
    diagnostics:
      - {code: E-SRC-0307, text: "a\u200Bb"}
      - {code: E-SRC-0307, text: "c\u00ADd"}
      - {code: E-SRC-0307, text: "e\u202Ef"}
    alone:
      - {source: "a\u200Bb", diagnostics: [{code: E-SRC-0307, text: "a\u200Bb"}]}
      - {source: "c\u00ADd", diagnostics: [{code: E-SRC-0307, text: "c\u00ADd"}]}
      - {source: "e\u202Ef", diagnostics: [{code: E-SRC-0307, text: "e\u202Ef"}]}

  - name: no-break-space-inside
    covers: [identifier.invalid, whitespace.separators]
    source: "a\u00A0b"
    diagnostics: [{code: E-SRC-0307, text: "a\u00A0b"}]

  - name: private-use-and-noncharacter
    covers: [identifier.invalid]
    source: "a\uE000 b\U0010FFFF"
    diagnostics:
      - {code: E-SRC-0307, text: "a\uE000"}
      - {code: E-SRC-0307, text: "b\U0010FFFF"}
    alone:
      - {source: "a\uE000", diagnostics: [{code: E-SRC-0307, text: "a\uE000"}]}
      - {source: "b\U0010FFFF", diagnostics: [{code: E-SRC-0307, text: "b\U0010FFFF"}]}

  - name: keyword-with-symbol
    covers: [identifier.no-repair]
    source: "let€"
    diagnostics: [{code: E-SRC-0307, text: "let€"}]

  - name: invalid-ends-at-operator
    covers: [identifier.invalid, error.recovery]
    source: "_€+b\n"
    tokens: [[operator, "+"], [identifier, b], [newline, "\n"]]
    diagnostics: [{code: E-SRC-0307, text: "_€"}]

  - name: symbol-first
    covers: [identifier.start, identifier.invalid]
    rulings: [non-xid-word]
    source: "€uro_1"
    diagnostics: [{code: E-SRC-0307, text: "€uro_1"}]
    also:
      - diagnostics: [{text: "€uro_1"}]

  - name: emoji-alone
    covers: [identifier.start, identifier.invalid]
    rulings: [non-xid-word]
    source: "😀"
    diagnostics: [{code: E-SRC-0307, text: "😀"}]
    also:
      - diagnostics: [{text: "😀"}]

  - name: mark-first
    covers: [identifier.start, identifier.invalid]
    rulings: [non-xid-word]
    source: "\u0301a"
    diagnostics: [{code: E-SRC-0307, text: "\u0301a"}]
    also:
      - diagnostics: [{text: "\u0301a"}]

  # It starts neither an identifier nor a number.
  - name: non-ascii-digit-first
    covers: [identifier.start, identifier.invalid]
    rulings: [non-xid-word]
    source: "\u0663a"
    diagnostics: [{code: E-SRC-0307, text: "\u0663a"}]
    also:
      - diagnostics: [{text: "\u0663a"}]

  # U+005F is the only connector that may come first.
  - name: connector-first
    covers: [identifier.start, identifier.invalid]
    rulings: [non-xid-word]
    source: "‿a"
    diagnostics: [{code: E-SRC-0307, text: "‿a"}]
    also:
      - diagnostics: [{text: "‿a"}]

  # A letter with ID_Start and XID_Continue, but not XID_Start.
  - name: thai-sara-am-first
    covers: [identifier.start, identifier.invalid]
    rulings: [non-xid-word]
    source: "\u0E33ก"
    diagnostics: [{code: E-SRC-0307, text: "\u0E33ก"}]
    also:
      - diagnostics: [{text: "\u0E33ก"}]

  - name: line-separator-alone
    covers: [newline.endings, whitespace.separators]
    rulings: [non-xid-word]
    source: "\u2028"
    diagnostics: [{code: E-SRC-0307, text: "\u2028"}]
    also:
      - diagnostics: [{text: "\u2028"}]
