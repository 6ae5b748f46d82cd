# Integer literals, their separators and their suffixes.
cases:
  - name: decimal
    covers: [integer.decimal]
    source: "0 9 1234567890"
    tokens: [[integer, "0", "0"], [integer, "9", "9"], [integer, "1234567890", "1234567890"]]

  - name: leading-zeros-are-decimal
    covers: [integer.decimal]
    rulings: [leading-zeros]
    source: "010 09 0_0"
    tokens: [[integer, "010", "10"], [integer, "09", "9"], [integer, "0_0", "0"]]
    also:
      - diagnostics: [{text: "010"}]

  - name: sign-is-an-operator
    covers: [integer.decimal]
    source: "-1+2"
    tokens: [[operator, "-"], [integer, "1", "1"], [operator, "+"], [integer, "2", "2"]]

  - name: hex
    covers: [integer.hex]
    source: "0x0 0x0123456789u64 0xabcdef 0xABCDEF"
    tokens:
      - [integer, "0x0", "0"]
      - [integer, "0x0123456789u64", "4886718345"]
      - [integer, "0xabcdef", "11259375"]
      - [integer, "0xABCDEF", "11259375"]

  - name: hex-that-looks-like-a-float
    covers: [integer.hex]
    source: "0x1f32 0x1e+5"
    tokens: [[integer, "0x1f32", "7986"], [integer, "0x1e", "30"], [operator, "+"], [integer, "5", "5"]]

  - name: octal
    covers: [integer.octal]
    source: "0o0 0o1234567"
    tokens: [[integer, "0o0", "0"], [integer, "0o1234567", "342391"]]

  - name: binary
    covers: [integer.binary]
    source: "0b0 0b0110"
    tokens: [[integer, "0b0", "0"], [integer, "0b0110", "6"]]

  - name: separators-in-each-base
    covers: [number.separators]
    source: "1_2_3 0xF_f 0o7_0 0b1_0"
    tokens:
      - [integer, "1_2_3", "123"]
      - [integer, "0xF_f", "255"]
      - [integer, "0o7_0", "56"]
      - [integer, "0b1_0", "2"]

  - name: grouped-digits-in-bindings
    covers: [example.numeric-formatting]
    source: "let bits = 0b1010_0101u8\nlet page = 4_096\n"
    tokens: [
      [keyword, let], [identifier, bits], [operator, "="], [integer, "0b1010_0101u8", "165"], [newline, "\n"],
      [keyword, let], [identifier, page], [operator, "="], [integer, "4_096", "4096"], [newline, "\n"],
      ]

  - name: repeated-separators
    covers: [number.separators]
    rulings: [repeated-underscore]
    source: "1__0"
    tokens: [[integer, "1__0", "10"]]
    also:
      - diagnostics: [{code: E-SRC-0304, text: "1__0"}]

  - name: signed-suffixes
    covers: [integer.suffix]
    source: "1i8 2i16 3i32 4i64 5i128 6isize"
    tokens:
      - [integer, "1i8", "1"]
      - [integer, "2i16", "2"]
      - [integer, "3i32", "3"]
      - [integer, "4i64", "4"]
      - [integer, "5i128", "5"]
      - [integer, "6isize", "6"]

  - name: unsigned-suffixes
    covers: [integer.suffix]
    source: "1u8 2u16 3u32 4u64 5u128 6usize"
    tokens:
      - [integer, "1u8", "1"]
      - [integer, "2u16", "2"]
      - [integer, "3u32", "3"]
      - [integer, "4u64", "4"]
      - [integer, "5u128", "5"]
      - [integer, "6usize", "6"]

  - name: suffix-in-each-base
    covers: [integer.suffix]
    source: "0xFFu8 0o17i16 0b1usize 0u8"
    tokens:
      - [integer, "0xFFu8", "255"]
      - [integer, "0o17i16", "15"]
      - [integer, "0b1usize", "1"]
      - [integer, "0u8", "0"]

  # A lexer may reject any of these, but may not wrap or clamp a value.
  - name: out-of-range-for-its-type
    covers: [number.range]
    rulings: [literal-range]
    source: "256u8 2147483648 18446744073709551616"
    tokens:
      - [integer, "256u8", "256"]
      - [integer, "2147483648", "2147483648"]
      - [integer, "18446744073709551616", "18446744073709551616"]
    also:
      - diagnostics: [{text: "256u8"}]
      - tokens: [[integer, "256u8", "256"]]
        diagnostics: [{text: "2147483648"}]
      - tokens: [[integer, "256u8", "256"], [integer, "2147483648", "2147483648"]]
        diagnostics: [{text: "18446744073709551616"}]

  - name: largest-of-each-sort-of-type
    covers: [number.range]
    source: "127i8 255u8 2147483647 4294967295usize"
    tokens: [
      [integer, "127i8", "127"], [integer, "255u8", "255"], [integer, "2147483647", "2147483647"],
      [integer, "4294967295usize", "4294967295"],
    ]

  - name: largest-with-a-value
    covers: [number.range]
    source: "340282366920938463463374607431768211455u128 0xFFFFFFFFFFFFFFFFFFFFFFFFFFFFFFFFu128"
    tokens:
      - [integer, "340282366920938463463374607431768211455u128", "340282366920938463463374607431768211455"]
      - [integer, "0xFFFFFFFFFFFFFFFFFFFFFFFFFFFFFFFFu128", "340282366920938463463374607431768211455"]

  - name: past-128-bits-decimal
    covers: [number.range]
    rulings: [huge-integer]
    source: "340282366920938463463374607431768211456"
    tokens: [[integer, "340282366920938463463374607431768211456"]]
    also:
      - tokens:
          - [integer, "340282366920938463463374607431768211456", "340282366920938463463374607431768211456"]
      - diagnostics: [{text: "340282366920938463463374607431768211456"}]

  - name: past-128-bits-hex
    covers: [number.range]
    rulings: [huge-integer]
    source: "0x100000000000000000000000000000000"
    tokens: [[integer, "0x100000000000000000000000000000000"]]
    also:
      - tokens: [[integer, "0x100000000000000000000000000000000", "340282366920938463463374607431768211456"]]
      - diagnostics: [{text: "0x100000000000000000000000000000000"}]

  - name: many-leading-zeros
    covers: [number.range]
    source: "0x00000000000000000000000000000000000000001"
    tokens: [[integer, "0x00000000000000000000000000000000000000001", "1"]]

  - name: trailing-separator
    covers: [number.separator-placement, number.malformed, error.recovery]
    source: "a 12_+b"
    tokens: [[identifier, a], [operator, "+"], [identifier, b]]
    diagnostics: [{code: E-SRC-0304, text: "12_"}]

  - name: trailing-separators-in-other-forms
    covers: [number.separator-placement, number.malformed]
    source: "0xF_ 0o7_ 0b1_ 1__"
    diagnostics:
      - {code: E-SRC-0304, text: "0xF_"}
      - {code: E-SRC-0304, text: "0o7_"}
      - {code: E-SRC-0304, text: "0b1_"}
      - {code: E-SRC-0304, text: "1__"}
    alone:
      - {source: "0xF_", diagnostics: [{code: E-SRC-0304, text: "0xF_"}]}
      - {source: "0o7_", diagnostics: [{code: E-SRC-0304, text: "0o7_"}]}
      - {source: "0b1_", diagnostics: [{code: E-SRC-0304, text: "0b1_"}]}
      - {source: "1__", diagnostics: [{code: E-SRC-0304, text: "1__"}]}

  - name: separator-after-prefix
    covers: [number.separator-placement, number.malformed]
    source: "0x_F 0o_7 0b_1"
    diagnostics:
      - {code: E-SRC-0304, text: "0x_F"}
      - {code: E-SRC-0304, text: "0o_7"}
      - {code: E-SRC-0304, text: "0b_1"}
    alone:
      - {source: "0x_F", diagnostics: [{code: E-SRC-0304, text: "0x_F"}]}
      - {source: "0o_7", diagnostics: [{code: E-SRC-0304, text: "0o_7"}]}
      - {source: "0b_1", diagnostics: [{code: E-SRC-0304, text: "0b_1"}]}

  - name: separator-before-suffix
    covers: [number.separator-placement, number.malformed]
    source: "1_u8 0xF_i32"
    diagnostics:
      - {code: E-SRC-0304, text: "1_u8"}
      - {code: E-SRC-0304, text: "0xF_i32"}
    alone:
      - {source: "1_u8", diagnostics: [{code: E-SRC-0304, text: "1_u8"}]}
      - {source: "0xF_i32", diagnostics: [{code: E-SRC-0304, text: "0xF_i32"}]}

  - name: separator-after-suffix
    covers: [number.separator-placement, number.malformed, integer.suffix]
    source: "1u8_"
    diagnostics: [{code: E-SRC-0304, text: "1u8_"}]

  - name: prefix-without-digits
    covers: [number.malformed]
    rulings: [incomplete-number]
    source: "0x 0o 0b"
    diagnostics:
      - {code: E-SRC-0304, text: "0x"}
      - {code: E-SRC-0304, text: "0o"}
      - {code: E-SRC-0304, text: "0b"}
    also:
      - tokens: [
          [integer, "0", "0"], [identifier, x], [integer, "0", "0"], [identifier, o], [integer, "0", "0"],
          [identifier, b],
        ]
    alone:
      - rulings: [incomplete-number]
        source: "0x"
        diagnostics: [{code: E-SRC-0304, text: "0x"}]
        also:
          - tokens: [[integer, "0", "0"], [identifier, x]]
      - rulings: [incomplete-number]
        source: "0o"
        diagnostics: [{code: E-SRC-0304, text: "0o"}]
        also:
          - tokens: [[integer, "0", "0"], [identifier, o]]
      - rulings: [incomplete-number]
        source: "0b"
        diagnostics: [{code: E-SRC-0304, text: "0b"}]
        also:
          - tokens: [[integer, "0", "0"], [identifier, b]]

  - name: prefix-then-letter
    covers: [number.malformed]
    rulings: [incomplete-number]
    source: "0xG 0bu8"
    diagnostics:
      - {code: E-SRC-0304, text: "0xG"}
      - {code: E-SRC-0304, text: "0bu8"}
    also:
      - tokens: [[integer, "0", "0"], [identifier, xG], [integer, "0", "0"], [identifier, bu8]]
    alone:
      - rulings: [incomplete-number]
        source: "0xG"
        diagnostics: [{code: E-SRC-0304, text: "0xG"}]
        also:
          - tokens: [[integer, "0", "0"], [identifier, "xG"]]
      - rulings: [incomplete-number]
        source: "0bu8"
        diagnostics: [{code: E-SRC-0304, text: "0bu8"}]
        also:
          - tokens: [[integer, "0", "0"], [identifier, "bu8"]]

  - name: digit-outside-octal
    covers: [integer.octal, number.malformed]
    rulings: [incomplete-number]
    source: "0o8 0o179"
    diagnostics:
      - {code: E-SRC-0304, text: "0o8"}
      - {code: E-SRC-0304, text: "0o179"}
    also:
      - tokens: [[integer, "0", "0"], [identifier, o8], [integer, "0o17", "15"], [integer, "9", "9"]]
    alone:
      - rulings: [incomplete-number]
        source: "0o8"
        diagnostics: [{code: E-SRC-0304, text: "0o8"}]
        also:
          - tokens: [[integer, "0", "0"], [identifier, "o8"]]
      - rulings: [incomplete-number]
        source: "0o179"
        diagnostics: [{code: E-SRC-0304, text: "0o179"}]
        also:
          - tokens: [[integer, "0o17", "15"], [integer, "9", "9"]]

  - name: digit-outside-binary
    covers: [integer.binary, number.malformed]
    rulings: [incomplete-number]
    source: "0b2 0b102"
    diagnostics:
      - {code: E-SRC-0304, text: "0b2"}
      - {code: E-SRC-0304, text: "0b102"}
    also:
      - tokens: [[integer, "0", "0"], [identifier, b2], [integer, "0b10", "2"], [integer, "2", "2"]]
    alone:
      - rulings: [incomplete-number]
        source: "0b2"
        diagnostics: [{code: E-SRC-0304, text: "0b2"}]
        also:
          - tokens: [[integer, "0", "0"], [identifier, "b2"]]
      - rulings: [incomplete-number]
        source: "0b102"
        diagnostics: [{code: E-SRC-0304, text: "0b102"}]
        also:
          - tokens: [[integer, "0b10", "2"], [integer, "2", "2"]]

  - name: upper-case-prefix-hex
    covers: [integer.hex]
    rulings: [base-prefix-case]
    source: "0X1F"
    diagnostics: [{code: E-SRC-0304, text: "0X1F"}]
    also:
      - tokens: [[integer, "0X1F", "31"]]
      - tokens: [[integer, "0", "0"], [identifier, X1F]]

  - name: upper-case-prefix-octal
    covers: [integer.octal]
    rulings: [base-prefix-case]
    source: "0O17"
    diagnostics: [{code: E-SRC-0304, text: "0O17"}]
    also:
      - tokens: [[integer, "0O17", "15"]]
      - tokens: [[integer, "0", "0"], [identifier, O17]]

  - name: upper-case-prefix-binary
    covers: [integer.binary]
    rulings: [base-prefix-case]
    source: "0B11"
    diagnostics: [{code: E-SRC-0304, text: "0B11"}]
    also:
      - tokens: [[integer, "0B11", "3"]]
      - tokens: [[integer, "0", "0"], [identifier, B11]]

  - name: runs-into-letters
    covers: [number.malformed]
    rulings: [number-into-word]
    source: "12ab 3é"
    diagnostics:
      - {code: E-SRC-0304, text: "12ab"}
      - {code: E-SRC-0304, text: "3é"}
    also:
      - tokens: [[integer, "12", "12"], [identifier, ab], [integer, "3", "3"], [identifier, "é"]]
    alone:
      - rulings: [number-into-word]
        source: "12ab"
        diagnostics: [{code: E-SRC-0304, text: "12ab"}]
        also:
          - tokens: [[integer, "12", "12"], [identifier, ab]]
      - rulings: [number-into-word]
        source: "3é"
        diagnostics: [{code: E-SRC-0304, text: "3é"}]
        also:
          - tokens: [[integer, "3", "3"], [identifier, "é"]]

  - name: runs-into-letter-outside-base
    covers: [number.malformed]
    rulings: [number-into-word]
    source: "0xFFg 0b1a"
    diagnostics:
      - {code: E-SRC-0304, text: "0xFFg"}
      - {code: E-SRC-0304, text: "0b1a"}
    also:
      - tokens: [[integer, "0xFF", "255"], [identifier, g], [integer, "0b1", "1"], [identifier, a]]
    alone:
      - rulings: [number-into-word]
        source: "0xFFg"
        diagnostics: [{code: E-SRC-0304, text: "0xFFg"}]
        also:
          - tokens: [[integer, "0xFF", "255"], [identifier, g]]
      - rulings: [number-into-word]
        source: "0b1a"
        diagnostics: [{code: E-SRC-0304, text: "0b1a"}]
        also:
          - tokens: [[integer, "0b1", "1"], [identifier, a]]

  - name: unknown-suffix
    covers: [integer.suffix, number.malformed]
    rulings: [number-into-word]
    source: "1u7 2i 3U8"
    diagnostics:
      - {code: E-SRC-0304, text: "1u7"}
      - {code: E-SRC-0304, text: "2i"}
      - {code: E-SRC-0304, text: "3U8"}
    also:
      - tokens:
          - [integer, "1", "1"]
          - [identifier, u7]
          - [integer, "2", "2"]
          - [identifier, i]
          - [integer, "3", "3"]
          - [identifier, U8]
    alone:
      - rulings: [number-into-word]
        source: "1u7"
        diagnostics: [{code: E-SRC-0304, text: "1u7"}]
        also:
          - tokens: [[integer, "1", "1"], [identifier, "u7"]]
      - rulings: [number-into-word]
        source: "2i"
        diagnostics: [{code: E-SRC-0304, text: "2i"}]
        also:
          - tokens: [[integer, "2", "2"], [identifier, i]]
      - rulings: [number-into-word]
        source: "3U8"
        diagnostics: [{code: E-SRC-0304, text: "3U8"}]
        also:
          - tokens: [[integer, "3", "3"], [identifier, "U8"]]

  - name: letters-after-suffix
    covers: [integer.suffix, number.malformed]
    rulings: [number-into-word]
    source: "1u8x"
    diagnostics: [{code: E-SRC-0304, text: "1u8x"}]
    also:
      - tokens: [[integer, "1u8", "1"], [identifier, x]]

  # The euro sign continues no identifier, so the number ends before it.
  - name: before-non-xid-character
    covers: [integer.decimal, identifier.invalid]
    rulings: [non-xid-word]
    source: "1€"
    tokens: [[integer, "1", "1"]]
    diagnostics: [{code: E-SRC-0307, text: "€"}]
    also:
      - tokens: [[integer, "1", "1"]]
        diagnostics: [{text: "€"}]
      - diagnostics: [{code: E-SRC-0304, text: "1€"}]
