# Float literals, and the dots and exponents that make none.
cases:
  - name: fraction
    covers: [float.fraction]
    source: "0.0 6.28318 90.09"
    tokens:
      - [float, "0.0", "0.0"]
      - [float, "6.28318", "6.28318"]
      - [float, "90.09", "90.09"]

  - name: leading-zeros
    covers: [float.fraction]
    rulings: [leading-zeros]
    source: "00.5"
    tokens: [[float, "00.5", "0.5"]]
    also:
      - diagnostics: [{text: "00.5"}]

  - name: exponent
    covers: [float.exponent]
    source: "4.5e12 1.0e0 2.5e09"
    tokens: [[float, "4.5e12", "4.5e12"], [float, "1.0e0", "1.0e0"], [float, "2.5e09", "2.5e09"]]

  - name: negative-exponent
    covers: [float.exponent]
    source: "7.25e-3"
    tokens: [[float, "7.25e-3", "7.25e-3"]]

  - name: separators
    covers: [float.separators]
    source: "12_345.75 0.000_25"
    tokens: [[float, "12_345.75", "12345.75"], [float, "0.000_25", "0.00025"]]

  - name: negative
    covers: [float.negative]
    rulings: [minus-sign]
    source: "-0.75"
    tokens: [[operator, "-"], [float, "0.75", "0.75"]]
    also:
      - tokens: [[float, "-0.75", "-0.75"]]

  - name: needs-all-64-bits
    covers: [float.binary64]
    source: "0.1 0.30000000000000004 16777217.0"
    tokens:
      - [float, "0.1", "0.1"]
      - [float, "0.30000000000000004", "0.30000000000000004"]
      - [float, "16777217.0", "16777217.0"]

  # The first lies halfway between two floats; the second is just above.
  - name: rounds-to-nearest-even
    covers: [float.binary64]
    source: "9007199254740993.0 9007199254740993.000000000001"
    tokens:
      - [float, "9007199254740993.0", "9007199254740992"]
      - [float, "9007199254740993.000000000001", "9007199254740994"]

  - name: largest-and-smallest
    covers: [float.binary64]
    source: "1.7976931348623157e308 4.9e-324"
    tokens: [[float, "1.7976931348623157e308", "1.7976931348623157e308"], [float, "4.9e-324", "4.9e-324"]]

  - name: too-large-is-infinite
    covers: [float.binary64]
    rulings: [float-range]
    source: "1.0e309"
    tokens: [[float, "1.0e309", "inf"]]
    also:
      - diagnostics: [{text: "1.0e309"}]

  - name: too-small-is-zero
    covers: [float.binary64]
    rulings: [float-range]
    source: "1.0e-400"
    tokens: [[float, "1.0e-400", "0"]]
    also:
      - diagnostics: [{text: "1.0e-400"}]

  - name: whole-part-past-integer-range
    covers: [float.binary64]
    source: "100000000000000000000.5"
    tokens: [[float, "100000000000000000000.5", "100000000000000000000.5"]]

  - name: exponent-without-dot
    covers: [float.exponent]
    rulings: [exponent-without-dot]
    source: "3e8 0e-2"
    tokens: [[float, "3e8", "3e8"], [float, "0e-2", "0e-2"]]
    also:
      - diagnostics: [{text: "3e8"}]
      - tokens: [
          [integer, "3", "3"], [identifier, e8], [integer, "0", "0"], [identifier, e], [operator, "-"],
          [integer, "2", "2"],
        ]
      - tokens: [[integer, "3", "3"], [identifier, e8], [integer, "0", "0"], [identifier, e], [integer, "-2", "-2"]]

  - name: upper-case-exponent
    covers: [float.exponent]
    rulings: [exponent-spelling]
    source: "1.5E3"
    tokens: [[float, "1.5E3", "1.5E3"]]
    also:
      - tokens: [[float, "1.5", "1.5"], [identifier, E3]]
      - diagnostics: [{text: "1.5E3"}]

  - name: plus-in-exponent
    covers: [float.exponent]
    rulings: [exponent-spelling]
    source: "1.5e+3"
    tokens: [[float, "1.5e+3", "1.5e+3"]]
    also:
      - tokens: [[float, "1.5", "1.5"], [identifier, e], [operator, "+"], [integer, "3", "3"]]
      - diagnostics: [{text: "1.5e+3"}]

  - name: separator-in-exponent
    covers: [float.exponent, float.separators]
    rulings: [exponent-spelling]
    source: "1.5e1_0"
    tokens: [[float, "1.5e1_0", "1.5e10"]]
    also:
      - tokens: [[float, "1.5e1", "1.5e1"], [identifier, _0]]
      - diagnostics: [{text: "1.5e1_0"}]

  - name: exponent-without-digits
    covers: [float.exponent-digits]
    rulings: [number-into-word]
    source: "1.5e 2e 3.5ex"
    diagnostics:
      - {code: invalid-number, text: "1.5e"}
      - {code: invalid-number, text: "2e"}
      - {code: invalid-number, text: "3.5ex"}
    also:
      - tokens: [
          [float, "1.5", "1.5"], [identifier, e], [integer, "2", "2"], [identifier, e], [float, "3.5", "3.5"],
          [identifier, ex],
        ]
    alone:
      - rulings: [number-into-word]
        source: "1.5e"
        diagnostics: [{code: invalid-number, text: "1.5e"}]
        also:
          - tokens: [[float, "1.5", "1.5"], [identifier, e]]
      - rulings: [number-into-word]
        source: "2e"
        diagnostics: [{code: invalid-number, text: "2e"}]
        also:
          - tokens: [[integer, "2", "2"], [identifier, e]]
      - rulings: [number-into-word]
        source: "3.5ex"
        diagnostics: [{code: invalid-number, text: "3.5ex"}]
        also:
          - tokens: [[float, "3.5", "3.5"], [identifier, ex]]

  - name: exponent-sign-without-digits
    covers: [float.exponent-digits]
    rulings: [number-into-word]
    source: "1.5e- a 2.5e+"
    tokens: [[identifier, a]]
    diagnostics:
      - {code: invalid-number, text: "1.5e-"}
      - {code: invalid-number, text: "2.5e+"}
    also:
      - tokens: [
          [float, "1.5", "1.5"], [identifier, e], [operator, "-"], [identifier, a], [float, "2.5", "2.5"],
          [identifier, e], [operator, "+"],
        ]
    alone:
      - rulings: [number-into-word]
        source: "1.5e-"
        diagnostics: [{code: invalid-number, text: "1.5e-"}]
        also:
          - tokens: [[float, "1.5", "1.5"], [identifier, e], [operator, "-"]]
      - rulings: [number-into-word]
        source: "2.5e+"
        diagnostics: [{code: invalid-number, text: "2.5e+"}]
        also:
          - tokens: [[float, "2.5", "2.5"], [identifier, e], [operator, "+"]]

  - name: sign-after-exponent-digits
    covers: [float.exponent]
    source: "1.5e3+2 1.5e-3-a"
    tokens:
      - [float, "1.5e3", "1.5e3"]
      - [operator, "+"]
      - [integer, "2", "2"]
      - [float, "1.5e-3", "1.5e-3"]
      - [operator, "-"]
      - [identifier, a]

  - name: separator-before-dot
    covers: [float.separators]
    rulings: [underscore-placement]
    source: "1_.5 a"
    tokens: [[identifier, a]]
    diagnostics:
      - {code: invalid-number, text: "1_.5"}

  - name: separator-around-exponent-marker
    covers: [float.separators]
    rulings: [underscore-placement]
    source: "1.5_e3 1.5e_3"
    diagnostics:
      - {code: invalid-number, text: "1.5_e3"}
      - {code: invalid-number, text: "1.5e_3"}
    alone:
      - {rulings: [underscore-placement], source: "1.5_e3", diagnostics: [{code: invalid-number, text: "1.5_e3"}]}
      - {rulings: [underscore-placement], source: "1.5e_3", diagnostics: [{code: invalid-number, text: "1.5e_3"}]}

  - name: runs-into-word
    covers: [disambiguation.digit]
    rulings: [number-into-word]
    source: "1.5f 2.5e3s"
    diagnostics:
      - {code: invalid-number, text: "1.5f"}
      - {code: invalid-number, text: "2.5e3s"}
    also:
      - tokens: [[float, "1.5", "1.5"], [identifier, f], [float, "2.5e3", "2.5e3"], [identifier, s]]
    alone:
      - rulings: [number-into-word]
        source: "1.5f"
        diagnostics: [{code: invalid-number, text: "1.5f"}]
        also:
          - tokens: [[float, "1.5", "1.5"], [identifier, f]]
      - rulings: [number-into-word]
        source: "2.5e3s"
        diagnostics: [{code: invalid-number, text: "2.5e3s"}]
        also:
          - tokens: [[float, "2.5e3", "2.5e3"], [identifier, s]]

  - name: faulty-number-takes-a-fraction
    covers: [disambiguation.digit, source.recovery]
    rulings: [number-into-word]
    source: "1a2.5e+3 b"
    tokens: [[identifier, b]]
    diagnostics:
      - {code: invalid-number, text: "1a2.5e+3"}

  - name: faulty-float-takes-no-second-fraction
    covers: [disambiguation.digit, source.recovery]
    rulings: [number-into-word, dot-in-number]
    source: "1.5a2.7"
    tokens: [{kind: operator, text: ".", at: 5}, [integer, "7", "7"]]
    diagnostics:
      - {code: invalid-number, text: "1.5a2"}

  - name: no-fraction-after-exponent
    covers: [float.exponent, float.fraction]
    rulings: [exponent-without-dot, dot-in-number]
    source: "1e2.5"
    tokens: [[float, "1e2", "1e2"], [operator, "."], [integer, "5", "5"]]

  - name: no-digit-before-dot
    covers: [float.fraction]
    rulings: [dot-in-number]
    source: ".5"
    tokens: [[operator, "."], [integer, "5", "5"]]
    also:
      - tokens: [[float, ".5", ".5"]]
      - diagnostics: [{text: ".5"}]

  - name: no-digit-after-dot
    covers: [float.fraction]
    rulings: [dot-in-number]
    source: "5."
    tokens: [[integer, "5", "5"], [operator, "."]]
    also:
      - tokens: [[float, "5.", "5."]]
      - diagnostics: [{text: "5."}]

  - name: member-of-integer
    covers: [float.fraction]
    rulings: [dot-in-number]
    source: "5.abs 1.e3 2._5"
    tokens:
      - [integer, "5", "5"]
      - [operator, "."]
      - [identifier, abs]
      - [integer, "1", "1"]
      - [operator, "."]
      - [identifier, e3]
      - [integer, "2", "2"]
      - [operator, "."]
      - [identifier, _5]

  - name: second-dot
    covers: [float.fraction]
    rulings: [dot-in-number]
    source: "1.2.3"
    tokens: [[float, "1.2", "1.2"], [operator, "."], [integer, "3", "3"]]
    also:
      - tokens: [[float, "1.2", "1.2"], [float, ".3", ".3"]]
      - diagnostics: [{text: "1.2.3"}]

  - name: hex-has-no-fraction
    covers: [float.fraction, integer.hex]
    rulings: [dot-in-number]
    source: "0x1.8"
    tokens: [[integer, "0x1", "1"], [operator, "."], [integer, "8", "8"]]
    also:
      - tokens: [[integer, "0x1", "1"], [float, ".8", ".8"]]
      - diagnostics: [{text: "0x1.8"}]

  - name: member-of-float-or-hex
    covers: [float.fraction]
    source: "2.5.abs 0xF.max"
    tokens:
      - [float, "2.5", "2.5"]
      - [operator, "."]
      - [identifier, abs]
      - [integer, "0xF", "15"]
      - [operator, "."]
      - [identifier, max]

  - name: dot-apart-from-digits
    covers: [float.fraction]
    source: "1 . 5"
    tokens: [[integer, "1", "1"], [operator, "."], [integer, "5", "5"]]
