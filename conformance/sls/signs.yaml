# Minus signs before numbers, which the spec never shows (2.3).
cases:
  - name: negative-integer
    covers: [integer.decimal]
    rulings: [negative-number]
    source: "-17"
    tokens: [[integer, "-17", "-17"]]
    also:
      - tokens: [[operator, "-"], [integer, "17", "17"]]
      - diagnostics: [{text: "-17"}]

  - name: negative-float
    covers: [float.form]
    rulings: [negative-number]
    source: "-2.5"
    tokens: [[float, "-2.5", "-2.5"]]
    also:
      - tokens: [[operator, "-"], [float, "2.5", "2.5"]]
      - diagnostics: [{text: "-2.5"}]

  - name: negative-in-other-bases
    covers: [integer.hex, integer.binary, integer.octal]
    rulings: [negative-number]
    source: "-0x1F -0b11 -0o17"
    tokens: [[integer, "-0x1F", "-31"], [integer, "-0b11", "-3"], [integer, "-0o17", "-15"]]

  - name: negative-zero
    covers: [integer.decimal, float.default-type]
    rulings: [negative-number]
    source: "-0 -0.0"
    tokens: [[integer, "-0", "0"], [float, "-0.0", "-0.0"]]

  - name: minus-directly-after-word
    covers: [integer.decimal]
    rulings: [negative-number]
    source: "a-1"
    tokens: [[identifier, a], [integer, "-1", "-1"]]

  - name: spaced-minus
    covers: [integer.decimal, operator.symbols]
    rulings: [operator-run]
    source: "- 1"
    tokens: [[operator, "-"], [integer, "1", "1"]]

  - name: minus-at-end-of-run
    covers: [integer.decimal, operator.symbols]
    rulings: [operator-run]
    source: "+-1 --2"
    tokens:
      - [operator, "+-"]
      - [integer, "1", "1"]
      - [operator, "--"]
      - [integer, "2", "2"]

  - name: plus-is-no-sign
    covers: [integer.decimal, operator.symbols]
    rulings: [operator-run]
    source: "+1"
    tokens: [[operator, "+"], [integer, "1", "1"]]

  - name: malformed-negative
    covers: [integer.hex]
    rulings: [negative-number, number-into-word]
    source: "-0x"
    diagnostics: [{code: invalid-number, text: "-0x"}]

  - name: smallest-i64
    covers: [integer.default-type]
    rulings: [negative-number]
    source: "-9223372036854775808"
    tokens: [[integer, "-9223372036854775808", "-9223372036854775808"]]

  - name: just-below-i64
    covers: [integer.default-type]
    rulings: [negative-number, integer-range]
    source: "-9223372036854775809"
    diagnostics: [{code: integer-overflow, text: "-9223372036854775809"}]
