# Integer literals (2.3).
cases:
  - name: zero
    covers: [integer.decimal]
    source: "0"
    tokens: [[integer, "0", "0"]]

  - name: every-decimal-digit
    covers: [integer.decimal]
    source: "1234567890 9"
    tokens: [[integer, "1234567890", "1234567890"], [integer, "9", "9"]]

  - name: leading-zero-is-not-octal
    covers: [integer.decimal, integer.octal]
    rulings: [leading-zeros]
    source: "0644 09"
    tokens: [[integer, "0644", "644"], [integer, "09", "9"]]
    also:
      - diagnostics: [{text: "0644"}]

  - name: hex
    covers: [integer.hex]
    source: "0x0123456789 0xABCDEF"
    tokens: [[integer, "0x0123456789", "4886718345"], [integer, "0xABCDEF", "11259375"]]

  - name: hex-lower-case-digits
    covers: [integer.hex]
    source: "0xabcdef 0x1e5 0x0b1"
    tokens:
      - [integer, "0xabcdef", "11259375"]
      - [integer, "0x1e5", "485"]
      - [integer, "0x0b1", "177"]

  - name: binary
    covers: [integer.binary]
    source: "0b1101 0b0"
    tokens: [[integer, "0b1101", "13"], [integer, "0b0", "0"]]

  - name: octal
    covers: [integer.octal]
    source: "0o1234567 0o0"
    tokens: [[integer, "0o1234567", "342391"], [integer, "0o0", "0"]]

  - name: hex-without-digits
    covers: [integer.hex]
    rulings: [number-into-word]
    source: "0x"
    diagnostics: [{code: invalid-number, text: "0x"}]
    also:
      - tokens: [[integer, "0", "0"], [identifier, x]]

  - name: hex-with-bad-first-digit
    covers: [integer.hex]
    rulings: [number-into-word]
    source: "0xG"
    diagnostics: [{code: invalid-number, text: "0xG"}]
    also:
      - tokens: [[integer, "0", "0"], [identifier, xG]]

  - name: binary-without-digits
    covers: [integer.binary, source.recovery]
    rulings: [number-into-word]
    source: "x 0b y"
    tokens: [[identifier, x], [identifier, y]]
    diagnostics: [{code: invalid-number, text: "0b"}]
    also:
      - tokens: [[identifier, x], [integer, "0", "0"], [identifier, b], [identifier, y]]

  - name: binary-digit-too-high
    covers: [integer.binary]
    rulings: [number-into-word]
    source: "0b12"
    diagnostics: [{code: invalid-number, text: "0b12"}]
    also:
      - tokens: [[integer, "0b1", "1"], [integer, "2", "2"]]

  - name: octal-digit-too-high
    covers: [integer.octal]
    rulings: [number-into-word]
    source: "0o8 0o79"
    diagnostics:
      - {code: invalid-number, text: "0o8"}
      - {code: invalid-number, text: "0o79"}
    also:
      - tokens: [[integer, "0", "0"], [identifier, o8], [integer, "0o7", "7"], [integer, "9", "9"]]
    alone:
      - rulings: [number-into-word]
        source: "0o8"
        diagnostics: [{code: invalid-number, text: "0o8"}]
        also:
          - tokens: [[integer, "0", "0"], [identifier, "o8"]]
      - rulings: [number-into-word]
        source: "0o79"
        diagnostics: [{code: invalid-number, text: "0o79"}]
        also:
          - tokens: [[integer, "0o7", "7"], [integer, "9", "9"]]

  - name: upper-case-hex-prefix
    covers: [integer.hex]
    rulings: [base-prefix-case]
    source: "0X1F"
    diagnostics: [{code: invalid-number, text: "0X1F"}]
    also:
      - tokens: [[integer, "0X1F", "31"]]
      - tokens: [[integer, "0", "0"], [identifier, X1F]]

  - name: upper-case-binary-prefix
    covers: [integer.binary]
    rulings: [base-prefix-case]
    source: "0B11"
    diagnostics: [{code: invalid-number, text: "0B11"}]
    also:
      - tokens: [[integer, "0B11", "3"]]
      - tokens: [[integer, "0", "0"], [identifier, B11]]

  - name: upper-case-octal-prefix
    covers: [integer.octal]
    rulings: [base-prefix-case]
    source: "0O17"
    diagnostics: [{code: invalid-number, text: "0O17"}]
    also:
      - tokens: [[integer, "0O17", "15"]]
      - tokens: [[integer, "0", "0"], [identifier, O17]]

  - name: prefix-needs-a-lone-zero
    covers: [integer.hex]
    rulings: [number-into-word]
    source: "1x1 00x1"
    diagnostics:
      - {code: invalid-number, text: "1x1"}
      - {code: invalid-number, text: "00x1"}
    also:
      - tokens:
          - [integer, "1", "1"]
          - [identifier, x1]
          - [integer, "00", "0"]
          - [identifier, x1]
      - tokens: [[integer, "1", "1"], [identifier, x1]]
        diagnostics: [{text: "00x1"}]
    alone:
      - rulings: [number-into-word]
        source: "1x1"
        diagnostics: [{code: invalid-number, text: "1x1"}]
        also:
          - tokens: [[integer, "1", "1"], [identifier, "x1"]]
      - rulings: [number-into-word]
        source: "00x1"
        diagnostics: [{code: invalid-number, text: "00x1"}]
        also:
          - tokens: [[integer, "00", "0"], [identifier, "x1"]]
          - diagnostics: [{text: "00x1"}]

  - name: decimal-into-word
    covers: [integer.decimal]
    rulings: [number-into-word]
    source: "12ab_3 z"
    tokens: [[identifier, z]]
    diagnostics: [{code: invalid-number, text: "12ab_3"}]
    also:
      - tokens: [[integer, "12", "12"], [identifier, ab_3], [identifier, z]]

  - name: hex-into-word
    covers: [integer.hex]
    rulings: [number-into-word]
    source: "0xFg"
    diagnostics: [{code: invalid-number, text: "0xFg"}]
    also:
      - tokens: [[integer, "0xF", "15"], [identifier, g]]

  # Only a decimal number could have an exponent.
  - name: binary-into-word
    covers: [integer.binary]
    rulings: [number-into-word]
    source: "0b1e"
    diagnostics: [{code: invalid-number, text: "0b1e"}]
    also:
      - tokens: [[integer, "0b1", "1"], [identifier, e]]

  - name: separators
    covers: [integer.separators]
    source: "12_345_6"
    tokens: [[integer, "12_345_6", "123456"]]

  - name: separators-in-other-bases
    covers: [integer.separators]
    source: "0xA_B 0b1_0 0o7_0"
    tokens: [[integer, "0xA_B", "171"], [integer, "0b1_0", "2"], [integer, "0o7_0", "56"]]

  - name: repeated-separator
    covers: [integer.separators]
    rulings: [loose-underscores]
    source: "1__0"
    tokens: [[integer, "1__0", "10"]]
    also:
      - diagnostics: [{text: "1__0"}]
      - tokens: [[integer, "1", "1"], [identifier, __0]]

  - name: trailing-separator
    covers: [integer.separators]
    rulings: [loose-underscores]
    source: "0xF_"
    tokens: [[integer, "0xF_", "15"]]
    also:
      - diagnostics: [{text: "0xF_"}]
      - tokens: [[integer, "0xF", "15"], [identifier, _]]

  - name: separator-after-prefix
    covers: [integer.separators, integer.hex]
    rulings: [loose-underscores]
    source: "0x_F"
    diagnostics: [{code: invalid-number, text: "0x_F"}]
    also:
      - tokens: [[integer, "0x_F", "15"]]
      - tokens: [[integer, "0", "0"], [identifier, x_F]]

  - name: largest-i64
    covers: [integer.default-type]
    source: "9223372036854775807 0x7FFFFFFFFFFFFFFF"
    tokens:
      - [integer, "9223372036854775807", "9223372036854775807"]
      - [integer, "0x7FFFFFFFFFFFFFFF", "9223372036854775807"]

  - name: leading-zeros-do-not-overflow
    covers: [integer.default-type]
    source: "0x0000000000000000000000000000000000000001"
    tokens: [[integer, "0x0000000000000000000000000000000000000001", "1"]]

  - name: just-past-i64
    covers: [integer.default-type]
    rulings: [integer-range]
    source: "9223372036854775808"
    tokens: [[integer, "9223372036854775808", "9223372036854775808"]]

  - name: largest-u64
    covers: [integer.default-type]
    rulings: [integer-range]
    source: "18446744073709551615 0xFFFF_FFFF_FFFF_FFFF"
    tokens:
      - [integer, "18446744073709551615", "18446744073709551615"]
      - [integer, "0xFFFF_FFFF_FFFF_FFFF", "18446744073709551615"]

  - name: just-past-u64
    covers: [integer.default-type, source.recovery]
    rulings: [integer-range]
    source: "18446744073709551616 z"
    tokens: [[identifier, z]]
    diagnostics: [{code: integer-overflow, text: "18446744073709551616"}]

  - name: just-past-u64-in-hex
    covers: [integer.default-type, integer.hex]
    rulings: [integer-range]
    source: "0x1_0000_0000_0000_0000"
    diagnostics: [{code: integer-overflow, text: "0x1_0000_0000_0000_0000"}]

  # 2^128 + 1, which reads as 1 if the sum wraps.
  - name: past-128-bits
    covers: [integer.default-type]
    rulings: [integer-range]
    source: "340282366920938463463374607431768211457"
    diagnostics: [{code: integer-overflow, text: "340282366920938463463374607431768211457"}]
