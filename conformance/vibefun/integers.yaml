# Integer literals (sections 4.2, 10.1 and 14.4).
cases:
  - name: zero
    covers: [integer.decimal]
    source: "0"
    tokens: [[integer, "0", "0"]]

  - name: every-decimal-digit
    covers: [integer.decimal]
    source: "1234567890 9"
    tokens:
      - [integer, "1234567890", "1234567890"]
      - [integer, "9", "9"]

  - name: leading-zeros
    covers: [integer.leading-zeros]
    source: "0755 000 089"
    tokens:
      - [integer, "0755", "755"]
      - [integer, "000", "0"]
      - [integer, "089", "89"]

  - name: decimal-with-separators
    covers: [integer.decimal, integer.separators]
    source: "86_400_000 1_2_3 0_7"
    tokens:
      - [integer, "86_400_000", "86400000"]
      - [integer, "1_2_3", "123"]
      - [integer, "0_7", "7"]

  - name: every-hex-digit
    covers: [integer.hex]
    source: "0x0123456789 0xabcdef 0xABCDEF 0x0"
    tokens:
      - [integer, "0x0123456789", "4886718345"]
      - [integer, "0xabcdef", "11259375"]
      - [integer, "0xABCDEF", "11259375"]
      - [integer, "0x0", "0"]

  - name: upper-hex-prefix
    covers: [integer.hex]
    source: "0XaF"
    tokens: [[integer, "0XaF", "175"]]

  - name: hex-with-separators
    covers: [integer.hex, integer.separators]
    source: "0xFF_FF"
    tokens: [[integer, "0xFF_FF", "65535"]]

  - name: hex-has-no-exponent
    covers: [integer.hex]
    source: "0x1e+5"
    tokens:
      - [integer, "0x1e", "30"]
      - [operator, "+"]
      - [integer, "5", "5"]

  - name: hex-that-looks-binary
    covers: [integer.hex]
    source: "0x0b1"
    tokens: [[integer, "0x0b1", "177"]]

  - name: binary
    covers: [integer.binary]
    source: "0b0 0b1 0b001101"
    tokens:
      - [integer, "0b0", "0"]
      - [integer, "0b1", "1"]
      - [integer, "0b001101", "13"]

  - name: binary-with-separators
    covers: [integer.binary, integer.separators]
    source: "0b1100_0_011"
    tokens: [[integer, "0b1100_0_011", "195"]]

  - name: upper-binary-prefix
    covers: [integer.binary]
    rulings: [upper-binary-prefix]
    source: "0B11"
    tokens: [[integer, "0B11", "3"]]
    also:
      - diagnostics:
          - {code: invalid-number, text: "0B11"}
      - tokens:
          - [integer, "0", "0"]
          - [identifier, B11]

  - name: largest-safe
    covers: [integer.large]
    source: "9007199254740991 0x1FFFFFFFFFFFFF"
    tokens:
      - [integer, "9007199254740991", "9007199254740991"]
      - [integer, "0x1FFFFFFFFFFFFF", "9007199254740991"]

  - name: just-past-safe
    covers: [integer.large]
    source: "9007199254740992"
    tokens: [[integer, "9007199254740992", "9007199254740992"]]

  # The spec allows a bigint or a 64-bit float as the value, so from here on the nearest float is right too.
  - name: first-that-a-float-rounds
    covers: [integer.large]
    source: "9007199254740993"
    tokens: [[integer, "9007199254740993", "9007199254740993"]]

  - name: past-64-bits
    covers: [integer.large]
    source: "99999999999999999999"
    tokens: [[integer, "99999999999999999999", "99999999999999999999"]]

  - name: largest-with-a-value
    covers: [integer.large]
    source: "340282366920938463463374607431768211455"
    tokens: [[integer, "340282366920938463463374607431768211455", "340282366920938463463374607431768211455"]]

  - name: largest-hex-with-a-value
    covers: [integer.large]
    source: "0xFFFFFFFFFFFFFFFFFFFFFFFFFFFFFFFF"
    tokens: [[integer, "0xFFFFFFFFFFFFFFFFFFFFFFFFFFFFFFFF", "340282366920938463463374607431768211455"]]

  - name: long-but-small
    covers: [integer.large, integer.leading-zeros]
    source: "0000000000000000000000000000000000000000000012"
    tokens: [[integer, "0000000000000000000000000000000000000000000012", "12"]]

  - name: decimal-of-129-bits
    covers: [integer.large]
    rulings: [huge-integer]
    source: "340282366920938463463374607431768211456"
    tokens: [[integer, "340282366920938463463374607431768211456"]]
    also:
      - tokens: [[integer, "340282366920938463463374607431768211456", "340282366920938463463374607431768211456"]]

  - name: hex-of-129-bits
    covers: [integer.large]
    rulings: [huge-integer]
    source: "0x100000000000000000000000000000000"
    tokens: [[integer, "0x100000000000000000000000000000000"]]
    also:
      - tokens: [[integer, "0x100000000000000000000000000000000", "340282366920938463463374607431768211456"]]

  - name: underscore-first
    covers: [number.underscore-first]
    source: "_123"
    tokens: [[identifier, _123]]

  - name: ends-at-ascii-neighbours
    covers: [number.boundary]
    source: "9/0:0xF/0b1:"
    tokens:
      - [integer, "9", "9"]
      - [operator, "/"]
      - [integer, "0", "0"]
      - [punctuation, ":"]
      - [integer, "0xF", "15"]
      - [operator, "/"]
      - [integer, "0b1", "1"]
      - [punctuation, ":"]

  - name: trailing-separator
    covers: [integer.separators]
    source: "123_"
    diagnostics:
      - {code: invalid-number, text: "123_"}

  - name: doubled-separator
    covers: [integer.separators]
    source: "1__000"
    diagnostics:
      - {code: invalid-number, text: "1__000"}

  - name: separator-before-letter
    covers: [integer.separators]
    source: "12_px"
    diagnostics:
      - {code: invalid-number, text: "12_px"}

  - name: hex-trailing-separator
    covers: [integer.hex, integer.separators]
    source: "0xA_"
    diagnostics:
      - {code: invalid-number, text: "0xA_"}

  - name: hex-doubled-separator
    covers: [integer.hex, integer.separators]
    source: "0xA__A"
    diagnostics:
      - {code: invalid-number, text: "0xA__A"}

  - name: hex-separator-after-prefix
    covers: [integer.hex, integer.separators]
    source: "0x_A"
    diagnostics:
      - {code: invalid-number, text: "0x_A"}

  - name: hex-without-digits
    covers: [integer.hex]
    source: "0x"
    diagnostics:
      - {code: invalid-number, text: "0x"}

  - name: binary-trailing-separator
    covers: [integer.binary, integer.separators]
    source: "0b1_"
    diagnostics:
      - {code: invalid-number, text: "0b1_"}

  - name: binary-doubled-separator
    covers: [integer.binary, integer.separators]
    source: "0b1__1"
    diagnostics:
      - {code: invalid-number, text: "0b1__1"}

  - name: binary-separator-after-prefix
    covers: [integer.binary, integer.separators]
    source: "0b_1"
    diagnostics:
      - {code: invalid-number, text: "0b_1"}

  - name: binary-without-digits
    covers: [integer.binary]
    source: "0b"
    diagnostics:
      - {code: invalid-number, text: "0b"}

  - name: hex-wrong-first-digit
    covers: [integer.hex, number.wrong-digit]
    source: "0xGHI"
    diagnostics:
      - {code: invalid-number, text: "0xGHI", message: "invalid hex digit"}

  - name: hex-wrong-later-digit
    covers: [integer.hex, number.wrong-digit]
    source: "0xfg"
    diagnostics:
      - {code: invalid-number, text: "0xfg"}

  - name: binary-wrong-first-digit
    covers: [integer.binary, number.wrong-digit]
    source: "0b2"
    diagnostics:
      - {code: invalid-number, text: "0b2"}

  - name: binary-wrong-later-digit
    covers: [integer.binary, number.wrong-digit]
    source: "0b1012"
    diagnostics:
      - {code: invalid-number, text: "0b1012", message: "invalid binary digit"}

  - name: binary-with-letter
    covers: [integer.binary, number.wrong-digit]
    source: "0b1e1"
    diagnostics:
      - {code: invalid-number, text: "0b1e1"}

  - name: runs-into-letters
    covers: [number.boundary]
    rulings: [number-into-word]
    source: "12ab"
    diagnostics:
      - {code: invalid-number, text: "12ab"}
    also:
      - tokens:
          - [integer, "12", "12"]
          - [identifier, ab]

  - name: runs-into-non-ascii-letter
    covers: [number.boundary]
    rulings: [number-into-word]
    source: "2π"
    diagnostics:
      - {code: invalid-number, text: "2π"}
    also:
      - tokens:
          - [integer, "2", "2"]
          - [identifier, "π"]

  - name: no-octal-prefix
    covers: [number.boundary, integer.leading-zeros]
    rulings: [number-into-word]
    source: "0o7"
    diagnostics:
      - {code: invalid-number, text: "0o7"}
    also:
      - tokens:
          - [integer, "0", "0"]
          - [identifier, o7]

  - name: prefix-needs-one-zero
    covers: [number.boundary, integer.hex]
    rulings: [number-into-word]
    source: "00x1 1x1"
    diagnostics:
      - {code: invalid-number, text: "00x1"}
      - {code: invalid-number, text: "1x1"}
    also:
      - tokens:
          - [integer, "00", "0"]
          - [identifier, x1]
          - [integer, "1", "1"]
          - [identifier, x1]
    alone:
      - rulings: [number-into-word]
        source: "00x1"
        diagnostics: [{code: invalid-number, text: "00x1"}]
        also:
          - tokens: [[integer, "00", "0"], [identifier, "x1"]]
      - rulings: [number-into-word]
        source: "1x1"
        diagnostics: [{code: invalid-number, text: "1x1"}]
        also:
          - tokens: [[integer, "1", "1"], [identifier, "x1"]]
