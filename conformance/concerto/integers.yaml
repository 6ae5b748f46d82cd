# Integer literals in four bases. The spec shows them by example only, so many near misses rest on rulings.
cases:
  - name: decimal
    covers: [integer.decimal, disambiguation.digit]
    source: "0 9 1234567890"
    tokens: [[integer, "0", "0"], [integer, "9", "9"], [integer, "1234567890", "1234567890"]]

  - name: leading-zeros-are-decimal
    covers: [integer.decimal]
    rulings: [leading-zeros]
    source: "010 09 00"
    tokens: [[integer, "010", "10"], [integer, "09", "9"], [integer, "00", "0"]]
    also:
      - diagnostics: [{text: "010"}]

  - name: leading-zero-before-separator
    covers: [integer.decimal, integer.separators]
    rulings: [leading-zeros]
    source: "0_7"
    tokens: [[integer, "0_7", "7"]]
    also:
      - diagnostics: [{text: "0_7"}]

  - name: hex
    covers: [integer.hex]
    source: "0x0 0x0123456789 0xABCDEF 0xabcdef"
    tokens:
      - [integer, "0x0", "0"]
      - [integer, "0x0123456789", "4886718345"]
      - [integer, "0xABCDEF", "11259375"]
      - [integer, "0xabcdef", "11259375"]

  - name: hex-e-is-a-digit
    covers: [integer.hex]
    source: "0x1e5 0x1e+2 0x0b1"
    tokens:
      - [integer, "0x1e5", "485"]
      - [integer, "0x1e", "30"]
      - [operator, "+"]
      - [integer, "2", "2"]
      - [integer, "0x0b1", "177"]

  - name: binary
    covers: [integer.binary]
    source: "0b0 0b1 0b01101"
    tokens: [[integer, "0b0", "0"], [integer, "0b1", "1"], [integer, "0b01101", "13"]]

  - name: octal
    covers: [integer.octal]
    source: "0o0 0o1234567"
    tokens: [[integer, "0o0", "0"], [integer, "0o1234567", "342391"]]

  - name: separators
    covers: [integer.separators]
    source: "2_500_000 1_2_3"
    tokens: [[integer, "2_500_000", "2500000"], [integer, "1_2_3", "123"]]

  - name: separators-after-a-prefix
    covers: [integer.separators]
    source: "0xF_a0 0b10_01 0o7_5"
    tokens: [[integer, "0xF_a0", "4000"], [integer, "0b10_01", "9"], [integer, "0o7_5", "61"]]

  - name: negative
    covers: [integer.negative]
    rulings: [minus-sign]
    source: "-38"
    tokens: [[operator, "-"], [integer, "38", "38"]]
    also:
      - tokens: [[integer, "-38", "-38"]]

  - name: minus-apart-from-digit
    covers: [integer.negative]
    source: "- 1 -a -=2 ->3 +4"
    tokens: [
      [operator, "-"], [integer, "1", "1"], [operator, "-"], [identifier, a], [operator, "-="], [integer, "2", "2"],
      [operator, "->"], [integer, "3", "3"], [operator, "+"], [integer, "4", "4"],
    ]

  - name: largest
    covers: [integer.range]
    source: "9223372036854775807 0x7FFF_FFFF_FFFF_FFFF 0o777777777777777777777 0b111111111111111111111111111111111111111111111111111111111111111"
    tokens:
      - [integer, "9223372036854775807", "9223372036854775807"]
      - [integer, "0x7FFF_FFFF_FFFF_FFFF", "9223372036854775807"]
      - [integer, "0o777777777777777777777", "9223372036854775807"]
      - [integer, "0b111111111111111111111111111111111111111111111111111111111111111", "9223372036854775807"]

  - name: zeros-do-not-count-toward-range
    covers: [integer.range]
    source: "0x0000000000000000000000000000000000F"
    tokens:
      - [integer, "0x0000000000000000000000000000000000F", "15"]

  # 2^63 is accepted so that the smallest Int can be written after a minus.
  - name: magnitude-of-the-smallest
    covers: [integer.range]
    rulings: [integer-range]
    source: "9223372036854775808"
    tokens: [[integer, "9223372036854775808", "9223372036854775808"]]
    also:
      - diagnostics: [{text: "9223372036854775808"}]

  - name: magnitude-of-the-smallest-in-other-bases
    covers: [integer.range]
    rulings: [integer-range]
    source: "0x8000000000000000 0o1000000000000000000000 0b1000000000000000000000000000000000000000000000000000000000000000"
    tokens:
      - [integer, "0x8000000000000000", "9223372036854775808"]
      - [integer, "0o1000000000000000000000", "9223372036854775808"]
      - [integer, "0b1000000000000000000000000000000000000000000000000000000000000000", "9223372036854775808"]

  # A lexer may leave the range to a later pass, but may not wrap or clamp the value.
  - name: overflow
    covers: [integer.range, source.recovery]
    rulings: [integer-range]
    source: "a 9223372036854775809 b"
    tokens: [[identifier, a], [identifier, b]]
    diagnostics:
      - {code: integer-overflow, text: "9223372036854775809"}
    also:
      - tokens: [[identifier, a], [integer, "9223372036854775809", "9223372036854775809"], [identifier, b]]

  - name: overflow-in-other-bases
    covers: [integer.range]
    rulings: [integer-range]
    source: "0x8000000000000001 0o1000000000000000000001 0b1000000000000000000000000000000000000000000000000000000000000001"
    diagnostics:
      - {code: integer-overflow, text: "0x8000000000000001"}
      - {code: integer-overflow, text: "0o1000000000000000000001"}
      - {code: integer-overflow, text: "0b1000000000000000000000000000000000000000000000000000000000000001"}
    alone:
      - rulings: [integer-range]
        source: "0x8000000000000001"
        diagnostics: [{code: integer-overflow, text: "0x8000000000000001"}]
      - rulings: [integer-range]
        source: "0o1000000000000000000001"
        diagnostics: [{code: integer-overflow, text: "0o1000000000000000000001"}]
      - rulings: [integer-range]
        source: "0b1000000000000000000000000000000000000000000000000000000000000001"
        diagnostics:
          - {code: integer-overflow, text: "0b1000000000000000000000000000000000000000000000000000000000000001"}

  # 2^64 and 2^128.
  - name: overflow-that-would-wrap-to-zero
    covers: [integer.range]
    rulings: [integer-range]
    source: "18446744073709551616 340282366920938463463374607431768211456"
    diagnostics:
      - {code: integer-overflow, text: "18446744073709551616"}
      - {code: integer-overflow, text: "340282366920938463463374607431768211456"}
    alone:
      - rulings: [integer-range]
        source: "18446744073709551616"
        diagnostics: [{code: integer-overflow, text: "18446744073709551616"}]
      - rulings: [integer-range]
        source: "340282366920938463463374607431768211456"
        diagnostics: [{code: integer-overflow, text: "340282366920938463463374607431768211456"}]

  - name: prefix-without-digits
    covers: [integer.digits]
    rulings: [number-into-word]
    source: "0x 0b; 0o"
    tokens: [[punctuation, ";"]]
    diagnostics:
      - {code: invalid-number, text: "0x"}
      - {code: invalid-number, text: "0b"}
      - {code: invalid-number, text: "0o"}
    also:
      - tokens: [
          [integer, "0", "0"], [identifier, x], [integer, "0", "0"], [identifier, b], [punctuation, ";"],
          [integer, "0", "0"], [identifier, o],
        ]
    alone:
      - rulings: [number-into-word]
        source: "0x"
        diagnostics: [{code: invalid-number, text: "0x"}]
        also:
          - tokens: [[integer, "0", "0"], [identifier, x]]
      - rulings: [number-into-word]
        source: "0b;"
        tokens: [[punctuation, ";"]]
        diagnostics: [{code: invalid-number, text: "0b"}]
        also:
          - tokens: [[integer, "0", "0"], [identifier, b], [punctuation, ";"]]
      - rulings: [number-into-word]
        source: "0o"
        diagnostics: [{code: invalid-number, text: "0o"}]
        also:
          - tokens: [[integer, "0", "0"], [identifier, o]]

  - name: letter-for-first-hex-digit
    covers: [integer.digits, integer.hex]
    rulings: [number-into-word]
    source: "0xG a"
    tokens: [[identifier, a]]
    diagnostics:
      - {code: invalid-number, text: "0xG"}
    also:
      - tokens: [[integer, "0", "0"], [identifier, xG], [identifier, a]]

  - name: digit-outside-binary
    covers: [integer.digits, integer.binary]
    rulings: [number-into-word]
    source: "0b102 a"
    tokens: [[identifier, a]]
    diagnostics:
      - {code: invalid-number, text: "0b102"}
    also:
      - tokens: [[integer, "0b10", "2"], [integer, "2", "2"], [identifier, a]]

  - name: digit-outside-octal
    covers: [integer.digits, integer.octal]
    rulings: [number-into-word]
    source: "0o8 0o179 a"
    tokens: [[identifier, a]]
    diagnostics:
      - {code: invalid-number, text: "0o8"}
      - {code: invalid-number, text: "0o179"}
    also:
      - tokens: [[integer, "0", "0"], [identifier, o8], [integer, "0o17", "15"], [integer, "9", "9"], [identifier, a]]
    alone:
      - rulings: [number-into-word]
        source: "0o8"
        diagnostics: [{code: invalid-number, text: "0o8"}]
        also:
          - tokens: [[integer, "0", "0"], [identifier, "o8"]]
      - rulings: [number-into-word]
        source: "0o179"
        diagnostics: [{code: invalid-number, text: "0o179"}]
        also:
          - tokens: [[integer, "0o17", "15"], [integer, "9", "9"]]

  - name: upper-case-prefixes
    covers: [integer.hex, integer.binary, integer.octal]
    rulings: [base-prefix-case]
    source: "0X1F 0B1 0O7"
    diagnostics:
      - {code: invalid-number, text: "0X1F"}
      - {code: invalid-number, text: "0B1"}
      - {code: invalid-number, text: "0O7"}
    also:
      - tokens: [[integer, "0X1F", "31"], [integer, "0B1", "1"], [integer, "0O7", "7"]]
      - tokens: [
          [integer, "0", "0"], [identifier, X1F], [integer, "0", "0"], [identifier, B1], [integer, "0", "0"],
          [identifier, O7],
        ]
    alone:
      - rulings: [base-prefix-case]
        source: "0X1F"
        diagnostics: [{code: invalid-number, text: "0X1F"}]
        also:
          - tokens: [[integer, "0X1F", "31"]]
          - tokens: [[integer, "0", "0"], [identifier, "X1F"]]
      - rulings: [base-prefix-case]
        source: "0B1"
        diagnostics: [{code: invalid-number, text: "0B1"}]
        also:
          - tokens: [[integer, "0B1", "1"]]
          - tokens: [[integer, "0", "0"], [identifier, "B1"]]
      - rulings: [base-prefix-case]
        source: "0O7"
        diagnostics: [{code: invalid-number, text: "0O7"}]
        also:
          - tokens: [[integer, "0O7", "7"]]
          - tokens: [[integer, "0", "0"], [identifier, "O7"]]

  - name: prefix-needs-a-lone-zero
    covers: [integer.hex]
    rulings: [number-into-word]
    source: "1x1 00x2"
    diagnostics:
      - {code: invalid-number, text: "1x1"}
      - {code: invalid-number, text: "00x2"}
    also:
      - tokens: [[integer, "1", "1"], [identifier, x1], [integer, "00", "0"], [identifier, x2]]
      - tokens: [[integer, "1", "1"], [identifier, x1]]
        diagnostics: [{text: "00x2"}]
    alone:
      - rulings: [number-into-word]
        source: "1x1"
        diagnostics: [{code: invalid-number, text: "1x1"}]
        also:
          - tokens: [[integer, "1", "1"], [identifier, "x1"]]
      - rulings: [number-into-word]
        source: "00x2"
        diagnostics: [{code: invalid-number, text: "00x2"}]
        also:
          - tokens: [[integer, "00", "0"], [identifier, "x2"]]
          - diagnostics: [{text: "00x2"}]

  # Whatever else it is, this is no identifier.
  - name: runs-into-word
    covers: [disambiguation.digit]
    rulings: [number-into-word]
    source: "3rd_try b"
    tokens: [[identifier, b]]
    diagnostics:
      - {code: invalid-number, text: "3rd_try"}
    also:
      - tokens: [[integer, "3", "3"], [identifier, rd_try], [identifier, b]]

  - name: prefixed-runs-into-word
    covers: [disambiguation.digit, integer.digits]
    rulings: [number-into-word]
    source: "0xFg 0b1a 0o7e1"
    diagnostics:
      - {code: invalid-number, text: "0xFg"}
      - {code: invalid-number, text: "0b1a"}
      - {code: invalid-number, text: "0o7e1"}
    also:
      - tokens: [
          [integer, "0xF", "15"], [identifier, g], [integer, "0b1", "1"], [identifier, a], [integer, "0o7", "7"],
          [identifier, e1],
        ]
    alone:
      - rulings: [number-into-word]
        source: "0xFg"
        diagnostics: [{code: invalid-number, text: "0xFg"}]
        also:
          - tokens: [[integer, "0xF", "15"], [identifier, g]]
      - rulings: [number-into-word]
        source: "0b1a"
        diagnostics: [{code: invalid-number, text: "0b1a"}]
        also:
          - tokens: [[integer, "0b1", "1"], [identifier, a]]
      - rulings: [number-into-word]
        source: "0o7e1"
        diagnostics: [{code: invalid-number, text: "0o7e1"}]
        also:
          - tokens: [[integer, "0o7", "7"], [identifier, "e1"]]

  - name: before-non-ascii-letter
    covers: [integer.decimal, source.ascii-names]
    source: "12é"
    tokens: [[integer, "12", "12"]]
    diagnostics:
      - {code: unexpected-character, text: "é", or: [{code: invalid-number, text: "12é"}]}

  - name: doubled-separator
    covers: [integer.separators]
    rulings: [underscore-placement]
    source: "1__0"
    diagnostics:
      - {code: invalid-number, text: "1__0"}
    also:
      - tokens: [[integer, "1__0", "10"]]
      - tokens: [[integer, "1", "1"], [identifier, __0]]

  - name: trailing-separator
    covers: [integer.separators]
    rulings: [underscore-placement]
    source: "10_ 0xF_"
    diagnostics:
      - {code: invalid-number, text: "10_"}
      - {code: invalid-number, text: "0xF_"}
    also:
      - tokens: [[integer, "10_", "10"], [integer, "0xF_", "15"]]
      - tokens: [[integer, "10", "10"], [identifier, _], [integer, "0xF", "15"], [identifier, _]]
    alone:
      - rulings: [underscore-placement]
        source: "10_"
        diagnostics: [{code: invalid-number, text: "10_"}]
        also:
          - tokens: [[integer, "10_", "10"]]
          - tokens: [[integer, "10", "10"], [identifier, "_"]]
      - rulings: [underscore-placement]
        source: "0xF_"
        diagnostics: [{code: invalid-number, text: "0xF_"}]
        also:
          - tokens: [[integer, "0xF_", "15"]]
          - tokens: [[integer, "0xF", "15"], [identifier, "_"]]

  - name: separator-right-after-prefix
    covers: [integer.separators]
    rulings: [underscore-placement]
    source: "0x_F"
    diagnostics:
      - {code: invalid-number, text: "0x_F"}
    also:
      - tokens: [[integer, "0x_F", "15"]]
      - tokens: [[integer, "0", "0"], [identifier, x_F]]

  - name: separator-before-letter
    covers: [integer.separators]
    rulings: [underscore-placement]
    source: "5_px a"
    tokens: [[identifier, a]]
    diagnostics:
      - {code: invalid-number, text: "5_px"}
