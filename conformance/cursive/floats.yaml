# Floating-point literals, and dots next to numbers.
cases:
  - name: fraction
    covers: [float.fraction]
    source: "0.0 3.25 10.09 0.1"
    tokens: [[float, "0.0", "0.0"], [float, "3.25", "3.25"], [float, "10.09", "10.09"], [float, "0.1", "0.1"]]

  - name: exponent
    covers: [float.exponent]
    source: "1.5e3 2.5e+2 7.5e-10"
    tokens: [[float, "1.5e3", "1.5e3"], [float, "2.5e+2", "2.5e+2"], [float, "7.5e-10", "7.5e-10"]]

  - name: exponent-without-fraction
    covers: [float.exponent]
    source: "1e5 0e0 2e-3"
    tokens: [[float, "1e5", "1e5"], [float, "0e0", "0e0"], [float, "2e-3", "2e-3"]]

  - name: exponent-upper-case
    covers: [float.exponent]
    rulings: [exponent-spelling]
    source: "1E5"
    tokens: [[float, "1E5", "100000"]]
    also:
      - tokens: [[integer, "1", "1"], [identifier, E5]]
      - diagnostics: [{text: "1E5"}]

  - name: sign-after-exponent-is-an-operator
    covers: [float.exponent]
    source: "1e2-3"
    tokens: [[float, "1e2", "1e2"], [operator, "-"], [integer, "3", "3"]]

  - name: suffix
    covers: [float.suffix]
    source: "1.5f32 0.1f64 2.5e-1f32"
    tokens: [[float, "1.5f32", "1.5"], [float, "0.1f64", "0.1"], [float, "2.5e-1f32", "2.5e-1"]]

  - name: f32-that-would-round
    covers: [float.suffix]
    rulings: [f32-value]
    source: "0.1f32"
    tokens: [[float, "0.1f32", "0.1"]]
    also:
      - tokens: [[float, "0.1f32", "0.10000000149011612"]]

  - name: suffix-without-fraction
    covers: [float.suffix]
    source: "1f32 20f64"
    tokens: [[float, "1f32", "1"], [float, "20f64", "20"]]

  - name: separators
    covers: [number.separators, float.fraction, float.exponent]
    source: "1_0.2_5e1_0"
    tokens: [[float, "1_0.2_5e1_0", "10.25e10"]]

  - name: too-large-is-infinite
    covers: [number.range]
    rulings: [float-range]
    source: "1e999"
    tokens: [[float, "1e999", inf]]
    also:
      - diagnostics: [{text: "1e999"}]

  - name: too-small-is-zero
    covers: [number.range]
    rulings: [float-range]
    source: "1e-999"
    tokens: [[float, "1e-999", "0"]]
    also:
      - diagnostics: [{text: "1e-999"}]

  - name: separator-before-dot
    covers: [number.separator-placement, number.malformed]
    rulings: [underscore-beside-marker]
    source: "1_.5"
    diagnostics: [{code: E-SRC-0304, text: "1_.5"}]
    also:
      - tokens: [[float, "1_.5", "1.5"]]

  - name: separator-at-end
    covers: [number.separator-placement, number.malformed]
    source: "1.5_ 1e5_"
    diagnostics:
      - {code: E-SRC-0304, text: "1.5_"}
      - {code: E-SRC-0304, text: "1e5_"}
    alone:
      - {source: "1.5_", diagnostics: [{code: E-SRC-0304, text: "1.5_"}]}
      - {source: "1e5_", diagnostics: [{code: E-SRC-0304, text: "1e5_"}]}

  # No `also`: a lexer may accept, split or reject each of the three.
  - name: separator-next-to-exponent-marker
    covers: [number.separator-placement, number.malformed]
    rulings: [underscore-beside-marker]
    source: "1_e5 1e_5 1.5e+_5"
    diagnostics:
      - {code: E-SRC-0304, text: "1_e5"}
      - {code: E-SRC-0304, text: "1e_5"}
      - {code: E-SRC-0304, text: "1.5e+_5"}
    alone:
      - {rulings: [underscore-beside-marker], source: "1_e5", diagnostics: [{code: E-SRC-0304, text: "1_e5"}]}
      - {rulings: [underscore-beside-marker], source: "1e_5", diagnostics: [{code: E-SRC-0304, text: "1e_5"}]}
      - {rulings: [underscore-beside-marker], source: "1.5e+_5", diagnostics: [{code: E-SRC-0304, text: "1.5e+_5"}]}

  - name: separator-before-suffix
    covers: [number.separator-placement, number.malformed]
    source: "1.5_f32"
    diagnostics: [{code: E-SRC-0304, text: "1.5_f32"}]

  - name: exponent-without-digits
    covers: [float.exponent, number.malformed]
    rulings: [incomplete-number]
    source: "1e 1.5e+ 2e- 3ex"
    diagnostics:
      - {code: E-SRC-0304, text: "1e"}
      - {code: E-SRC-0304, text: "1.5e+"}
      - {code: E-SRC-0304, text: "2e-"}
      - {code: E-SRC-0304, text: "3ex"}
    also:
      - tokens: [
          [integer, "1", "1"], [identifier, e], [float, "1.5", "1.5"], [identifier, e], [operator, "+"],
          [integer, "2", "2"], [identifier, e], [operator, "-"], [integer, "3", "3"], [identifier, ex],
        ]
      - tokens: [[integer, "1", "1"], [identifier, e]]
        diagnostics: [{text: "1.5e+"}]
    alone:
      - rulings: [incomplete-number]
        source: "1e"
        diagnostics: [{code: E-SRC-0304, text: "1e"}]
        also:
          - tokens: [[integer, "1", "1"], [identifier, e]]
      - rulings: [incomplete-number]
        source: "1.5e+"
        diagnostics: [{code: E-SRC-0304, text: "1.5e+"}]
        also:
          - tokens: [[float, "1.5", "1.5"], [identifier, e], [operator, "+"]]
          - diagnostics: [{text: "1.5e+"}]
      - rulings: [incomplete-number]
        source: "2e-"
        diagnostics: [{code: E-SRC-0304, text: "2e-"}]
        also:
          - tokens: [[integer, "2", "2"], [identifier, e], [operator, "-"]]
          - diagnostics: [{text: "2e-"}]
      - rulings: [incomplete-number]
        source: "3ex"
        diagnostics: [{code: E-SRC-0304, text: "3ex"}]
        also:
          - tokens: [[integer, "3", "3"], [identifier, ex]]

  - name: unknown-suffix
    covers: [float.suffix, number.malformed]
    rulings: [number-into-word]
    source: "1.5f16 2.5x"
    diagnostics:
      - {code: E-SRC-0304, text: "1.5f16"}
      - {code: E-SRC-0304, text: "2.5x"}
    also:
      - tokens: [[float, "1.5", "1.5"], [identifier, f16], [float, "2.5", "2.5"], [identifier, x]]
    alone:
      - rulings: [number-into-word]
        source: "1.5f16"
        diagnostics: [{code: E-SRC-0304, text: "1.5f16"}]
        also:
          - tokens: [[float, "1.5", "1.5"], [identifier, "f16"]]
      - rulings: [number-into-word]
        source: "2.5x"
        diagnostics: [{code: E-SRC-0304, text: "2.5x"}]
        also:
          - tokens: [[float, "2.5", "2.5"], [identifier, x]]

  - name: integer-suffix
    covers: [float.suffix, number.malformed]
    rulings: [number-into-word]
    source: "1.5i32 1e5u8"
    diagnostics:
      - {code: E-SRC-0304, text: "1.5i32"}
      - {code: E-SRC-0304, text: "1e5u8"}
    also:
      - tokens: [[float, "1.5", "1.5"], [identifier, i32], [float, "1e5", "1e5"], [identifier, u8]]
    alone:
      - rulings: [number-into-word]
        source: "1.5i32"
        diagnostics: [{code: E-SRC-0304, text: "1.5i32"}]
        also:
          - tokens: [[float, "1.5", "1.5"], [identifier, "i32"]]
      - rulings: [number-into-word]
        source: "1e5u8"
        diagnostics: [{code: E-SRC-0304, text: "1e5u8"}]
        also:
          - tokens: [[float, "1e5", "1e5"], [identifier, "u8"]]

  - name: suffix-on-binary
    covers: [float.suffix, number.malformed]
    rulings: [number-into-word]
    source: "0b1f32"
    diagnostics: [{code: E-SRC-0304, text: "0b1f32"}]
    also:
      - tokens: [[integer, "0b1", "1"], [identifier, f32]]

  - name: ranges-are-not-fractions
    covers: [float.fraction, operator.munch]
    source: "1..2 3..=4 0.5..1.5"
    tokens: [
      [integer, "1", "1"], [operator, ".."], [integer, "2", "2"], [integer, "3", "3"], [operator, "..="],
      [integer, "4", "4"], [float, "0.5", "0.5"], [operator, ".."], [float, "1.5", "1.5"],
      ]

  - name: member-of-finished-number
    covers: [float.fraction]
    source: "1.5.a 2u8.b 0xF.c"
    tokens: [
      [float, "1.5", "1.5"], [punctuation, "."], [identifier, a], [integer, "2u8", "2"], [punctuation, "."],
      [identifier, b], [integer, "0xF", "15"], [punctuation, "."], [identifier, c],
      ]

  - name: no-integer-part
    covers: [float.fraction]
    rulings: [dot-in-number]
    source: ".5"
    tokens: [[punctuation, "."], [integer, "5", "5"]]
    also:
      - diagnostics: [{text: ".5"}]

  - name: no-digit-after-dot
    covers: [float.fraction]
    rulings: [dot-in-number]
    source: "5."
    tokens: [[integer, "5", "5"], [punctuation, "."]]
    also:
      - tokens: [[float, "5.", "5"]]
      - diagnostics: [{code: E-SRC-0304, text: "5."}]

  - name: exponent-right-after-dot
    covers: [float.fraction]
    rulings: [dot-in-number]
    source: "1.e5"
    tokens: [[integer, "1", "1"], [punctuation, "."], [identifier, e5]]
    also:
      - tokens: [[float, "1.e5", "1e5"]]
      - diagnostics: [{code: E-SRC-0304, text: "1.e5"}]

  - name: separator-after-dot
    covers: [float.fraction]
    rulings: [dot-in-number]
    source: "1._5"
    tokens: [[integer, "1", "1"], [punctuation, "."], [identifier, "_5"]]
    also:
      - diagnostics: [{code: E-SRC-0304, text: "1._5"}]
      - tokens: [[float, "1._5", "1.5"]]
      - tokens: [[float, "1.", "1"], [identifier, _5]]

  - name: second-fraction
    covers: [float.fraction]
    rulings: [dot-in-number]
    source: "1.2.3"
    tokens: [[float, "1.2", "1.2"], [punctuation, "."], [integer, "3", "3"]]
    also:
      - diagnostics: [{code: E-SRC-0304, text: "1.2.3"}]

  - name: no-fraction-in-hex
    covers: [float.fraction, integer.hex]
    rulings: [dot-in-number]
    source: "0x1.8"
    tokens: [[integer, "0x1", "1"], [punctuation, "."], [integer, "8", "8"]]
    also:
      - diagnostics: [{code: E-SRC-0304, text: "0x1.8"}]
