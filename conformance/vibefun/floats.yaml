# Float literals (sections 4.3 and 10.1).
cases:
  - name: fraction
    covers: [float.fraction]
    source: "2.75 0.0 90.09"
    tokens:
      - [float, "2.75", "2.75"]
      - [float, "0.0", "0.0"]
      - [float, "90.09", "90.09"]

  - name: leading-zeros
    covers: [float.fraction, integer.leading-zeros]
    source: "010.50"
    tokens: [[float, "010.50", "10.5"]]

  - name: exponent-without-fraction
    covers: [float.exponent]
    source: "1e10 0e0"
    tokens:
      - [float, "1e10", "10000000000.0"]
      - [float, "0e0", "0.0"]

  - name: upper-exponent
    covers: [float.exponent]
    source: "2E3 2.5E3"
    tokens:
      - [float, "2E3", "2000.0"]
      - [float, "2.5E3", "2500.0"]

  - name: signed-exponent
    covers: [float.exponent]
    source: "4e+5 4e-5 6.25e-2"
    tokens:
      - [float, "4e+5", "400000.0"]
      - [float, "4e-5", "4e-05"]
      - [float, "6.25e-2", "0.0625"]

  - name: exponent-with-leading-zeros
    covers: [float.exponent]
    source: "1e010 1.5e+00 7.5e-09"
    tokens:
      - [float, "1e010", "10000000000.0"]
      - [float, "1.5e+00", "1.5"]
      - [float, "7.5e-09", "7.5e-09"]

  - name: sign-after-the-number
    covers: [float.exponent, number.boundary]
    source: "1e2-3.5+4"
    tokens:
      - [float, "1e2", "100.0"]
      - [operator, "-"]
      - [float, "3.5", "3.5"]
      - [operator, "+"]
      - [integer, "4", "4"]

  - name: separators
    covers: [float.separators]
    source: "9_876.543_21 1_0e2 1.2_5e1"
    tokens:
      - [float, "9_876.543_21", "9876.54321"]
      - [float, "1_0e2", "1000.0"]
      - [float, "1.2_5e1", "12.5"]

  # Just above the midpoint between two floats: every digit counts.
  - name: correct-rounding
    covers: [float.fraction]
    source: "9007199254740993.000000001"
    tokens: [[float, "9007199254740993.000000001", "9007199254740994.0"]]

  - name: largest
    covers: [float.range]
    source: "1e308 1.7976931348623157e308"
    tokens:
      - [float, "1e308", "1e+308"]
      - [float, "1.7976931348623157e308", "1.7976931348623157e+308"]

  - name: overflow-is-infinity
    covers: [float.range]
    source: "1e309"
    tokens: [[float, "1e309", inf]]

  - name: smallest
    covers: [float.range]
    source: "5e-324"
    tokens: [[float, "5e-324", "5e-324"]]

  # The spec puts 1e-324 near the smallest float, 5e-324, but it lies nearer to zero.
  - name: underflow-is-zero
    covers: [float.range]
    source: "1e-324 1e-325"
    tokens:
      - [float, "1e-324", "0.0"]
      - [float, "1e-325", "0.0"]

  - name: exponent-past-64-bits
    covers: [float.range]
    source: "1e99999999999999999999 1e-99999999999999999999"
    tokens:
      - [float, "1e99999999999999999999", inf]
      - [float, "1e-99999999999999999999", "0.0"]

  - name: infinity-and-nan
    covers: [float.special-values]
    source: "-Infinity NaN"
    tokens:
      - [operator, "-"]
      - [identifier, "Infinity"]
      - [identifier, "NaN"]

  - name: leading-dot
    covers: [float.digits-around-dot]
    rulings: [dot-in-number]
    source: ".5"
    tokens:
      - [operator, "."]
      - [integer, "5", "5"]
    also:
      - diagnostics:
          - {text: ".5"}

  - name: trailing-dot
    covers: [float.digits-around-dot]
    rulings: [dot-in-number]
    source: "5."
    tokens:
      - [integer, "5", "5"]
      - [operator, "."]
    also:
      - diagnostics:
          - {text: "5."}

  - name: dot-before-exponent
    covers: [float.digits-around-dot]
    rulings: [dot-in-number]
    source: "1.e5"
    tokens:
      - [integer, "1", "1"]
      - [operator, "."]
      - [identifier, e5]
    also:
      - diagnostics:
          - {text: "1.e5"}

  - name: separator-after-dot
    covers: [float.digits-around-dot]
    rulings: [dot-in-number]
    source: "1._5"
    tokens:
      - [integer, "1", "1"]
      - [operator, "."]
      - [identifier, _5]
    also:
      - diagnostics:
          - {text: "1._5"}

  - name: two-dots-between-digits
    covers: [float.digits-around-dot]
    rulings: [dot-in-number]
    source: "1..2"
    tokens:
      - [integer, "1", "1"]
      - [operator, "."]
      - [operator, "."]
      - [integer, "2", "2"]
    also:
      - diagnostics:
          - {text: "1..2"}

  - name: no-hex-fraction
    covers: [float.digits-around-dot]
    rulings: [dot-in-number]
    source: "0x1.8"
    tokens:
      - [integer, "0x1", "1"]
      - [operator, "."]
      - [integer, "8", "8"]
    also:
      - diagnostics:
          - {text: "0x1.8"}

  - name: spread-between-digits
    covers: [float.digits-around-dot, operator.longest-match]
    rulings: [spread-after-integer]
    source: "1...2"
    tokens:
      - [integer, "1", "1"]
      - [operator, "..."]
      - [integer, "2", "2"]
    also:
      - diagnostics: [{code: invalid-number, text: "1...2"}]

  - name: spaced-dot
    covers: [float.digits-around-dot]
    source: "1 . 5"
    tokens:
      - [integer, "1", "1"]
      - [operator, "."]
      - [integer, "5", "5"]

  # A dot that no digit follows is no second decimal point.
  - name: field-of-a-number
    covers: [number.boundary]
    source: "1.5.abs 2e1.abs 0xA.neg 0b1.neg"
    tokens:
      - [float, "1.5", "1.5"]
      - [operator, "."]
      - [identifier, abs]
      - [float, "2e1", "20.0"]
      - [operator, "."]
      - [identifier, abs]
      - [integer, "0xA", "10"]
      - [operator, "."]
      - [identifier, neg]
      - [integer, "0b1", "1"]
      - [operator, "."]
      - [identifier, neg]

  - name: two-decimal-points
    covers: [number.second-dot]
    source: "1.2.3"
    diagnostics:
      - {code: invalid-number, text: "1.2.3"}

  - name: three-decimal-points
    covers: [number.second-dot]
    source: "10.0.20.1"
    diagnostics:
      - {code: invalid-number, text: "10.0.20.1"}

  - name: missing-exponent
    covers: [number.missing-exponent]
    source: "1e"
    diagnostics:
      - {code: invalid-number, text: "1e"}

  - name: missing-exponent-after-plus
    covers: [number.missing-exponent]
    source: "1e+"
    diagnostics:
      - {code: invalid-number, text: "1e+"}

  - name: missing-exponent-after-minus
    covers: [number.missing-exponent]
    source: "1e-"
    diagnostics:
      - {code: invalid-number, text: "1e-"}

  - name: missing-exponent-after-fraction
    covers: [number.missing-exponent]
    source: "2.5E"
    diagnostics:
      - {code: invalid-number, text: "2.5E"}

  - name: letter-for-exponent
    covers: [number.missing-exponent]
    source: "1ex"
    diagnostics:
      - {code: invalid-number, text: "1ex"}

  - name: two-exponent-signs
    covers: [number.missing-exponent]
    source: "1e+-2"
    tokens:
      - [operator, "-"]
      - [integer, "2", "2"]
    diagnostics:
      - {code: invalid-number, text: "1e+"}

  - name: fractional-exponent
    covers: [number.fractional-exponent]
    source: "3.14e2.5"
    diagnostics:
      - {code: invalid-number, text: "3.14e2.5"}

  - name: fractional-signed-exponent
    covers: [number.fractional-exponent]
    source: "1e-2.5"
    diagnostics:
      - {code: invalid-number, text: "1e-2.5"}

  - name: trailing-separator
    covers: [float.separators]
    source: "3.14_"
    diagnostics:
      - {code: invalid-number, text: "3.14_"}

  - name: doubled-separator
    covers: [float.separators]
    source: "3.1__4"
    diagnostics:
      - {code: invalid-number, text: "3.1__4"}

  - name: separator-before-dot
    covers: [float.separators]
    rulings: [underscore-before-marker]
    source: "1_.5"
    diagnostics:
      - {code: invalid-number, text: "1_.5"}
    also:
      - tokens: [[float, "1_.5", "1.5"]]

  - name: separator-before-exponent
    covers: [float.separators]
    rulings: [underscore-before-marker]
    source: "1_e5"
    diagnostics:
      - {code: invalid-number, text: "1_e5"}
    also:
      - tokens: [[float, "1_e5", "1e5"]]

  # The pattern allows this too, but §4.3 lists consecutive underscores among its errors.
  - name: doubled-separator-before-dot
    covers: [float.separators]
    source: "1__.5"
    diagnostics:
      - {code: invalid-number, text: "1__.5"}

  - name: separator-in-exponent
    covers: [float.separators, float.exponent]
    rulings: [exponent-underscore]
    source: "1e1_0"
    diagnostics:
      - {code: invalid-number, text: "1e1_0"}
    also:
      - tokens: [[float, "1e1_0", "1e10"]]
      - tokens:
          - [float, "1e1", "10.0"]
          - [identifier, _0]

  # These underscores are not between digits, so either reading of the spec rejects them.
  - name: separator-opens-exponent
    covers: [float.separators, float.exponent]
    source: "1e_5"
    diagnostics:
      - {code: invalid-number, text: "1e_5"}

  - name: separator-ends-exponent
    covers: [float.separators, float.exponent]
    source: "1e5_"
    diagnostics:
      - {code: invalid-number, text: "1e5_"}

  - name: runs-into-letter
    covers: [number.boundary]
    rulings: [number-into-word]
    source: "1.5f"
    diagnostics:
      - {code: invalid-number, text: "1.5f"}
    also:
      - tokens:
          - [float, "1.5", "1.5"]
          - [identifier, f]

  - name: second-exponent
    covers: [number.boundary, float.exponent]
    rulings: [number-into-word]
    source: "1e2e3"
    diagnostics:
      - {code: invalid-number, text: "1e2e3"}
    also:
      - tokens:
          - [float, "1e2", "100.0"]
          - [identifier, e3]
