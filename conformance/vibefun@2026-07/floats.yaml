# Underscores in floats, and faulty floats (operators.md, "Invalid Number Formats"; errors/lexer.md).
cases:
  - name: spread-between-digits
    covers: [float.digits-around-dot, operator.longest-match]
    rulings: [spread-after-integer]
    source: "1...2"
    tokens: [[integer, "1", "1"], [operator, "..."], [integer, "2", "2"]]
    also:
      - diagnostics:
          - {text: "1...2"}

  - name: two-decimal-points
    covers: [number.second-dot]
    rulings: [uncoded-number]
    source: "1.2.3"
    diagnostics:
      - {code: invalid-number, text: "1.2.3"}
    also:
      - diagnostics:
          - {text: "1.2.3"}

  - name: three-decimal-points
    covers: [number.second-dot]
    rulings: [uncoded-number]
    source: "10.0.20.1"
    diagnostics:
      - {code: invalid-number, text: "10.0.20.1"}
    also:
      - diagnostics:
          - {text: "10.0.20.1"}

  - name: missing-exponent
    covers: [number.missing-exponent]
    source: "1e"
    diagnostics:
      - {code: VF1104, text: "1e"}

  - name: missing-exponent-after-plus
    covers: [number.missing-exponent]
    source: "1e+"
    diagnostics:
      - {code: VF1104, text: "1e+"}

  - name: missing-exponent-after-minus
    covers: [number.missing-exponent]
    source: "1e-"
    diagnostics:
      - {code: VF1104, text: "1e-"}

  - name: missing-exponent-after-fraction
    covers: [number.missing-exponent]
    source: "2.5E"
    diagnostics:
      - {code: VF1104, text: "2.5E"}

  - name: letter-for-exponent
    covers: [number.missing-exponent]
    source: "1ex"
    diagnostics:
      - {code: VF1104, text: "1ex"}

  - name: two-exponent-signs
    covers: [number.missing-exponent]
    source: "1e+-2"
    tokens: [[operator, "-"], [integer, "2", "2"]]
    diagnostics:
      - {code: VF1104, text: "1e+"}

  - name: fractional-exponent
    covers: [number.fractional-exponent]
    rulings: [uncoded-number]
    source: "3.14e2.5"
    diagnostics:
      - {code: invalid-number, text: "3.14e2.5"}
    also:
      - diagnostics:
          - {text: "3.14e2.5"}

  - name: fractional-signed-exponent
    covers: [number.fractional-exponent]
    rulings: [uncoded-number]
    source: "1e-2.5"
    diagnostics:
      - {code: invalid-number, text: "1e-2.5"}
    also:
      - diagnostics:
          - {text: "1e-2.5"}

  - name: trailing-separator
    covers: [float.separators]
    source: "3.14_"
    diagnostics:
      - {code: VF1100, text: "3.14_"}

  - name: doubled-separator
    covers: [float.separators]
    source: "3.1__4"
    diagnostics:
      - {code: VF1100, text: "3.1__4"}

  - name: separator-before-dot
    covers: [float.separators]
    rulings: [underscore-before-marker]
    source: "1_.5"
    diagnostics:
      - {code: VF1100, text: "1_.5"}
    also:
      - tokens: [[float, "1_.5", "1.5"]]

  - name: separator-before-exponent
    covers: [float.separators]
    rulings: [underscore-before-marker]
    source: "1_e5"
    diagnostics:
      - {code: VF1100, text: "1_e5"}
    also:
      - tokens: [[float, "1_e5", "1e5"]]

  - name: doubled-separator-before-dot
    covers: [float.separators]
    source: "1__.5"
    diagnostics:
      - {code: VF1100, text: "1__.5"}

  - name: separator-in-exponent
    covers: [float.separators, float.exponent]
    rulings: [exponent-underscore, uncoded-number]
    source: "1e1_0"
    diagnostics:
      - {code: invalid-number, text: "1e1_0"}
    also:
      - diagnostics:
          - {text: "1e1_0"}
      - tokens: [[float, "1e1_0", "1e10"]]
      - tokens: [[float, "1e1", "10.0"], [identifier, _0]]

  - name: separator-opens-exponent
    covers: [float.separators, float.exponent]
    source: "1e_5"
    diagnostics:
      - {code: VF1104, text: "1e_5", or: [{code: VF1100, text: "1e_5"}]}

  - name: separator-ends-exponent
    covers: [float.separators, float.exponent]
    source: "1e5_"
    diagnostics:
      - {code: VF1100, text: "1e5_"}

  - name: runs-into-letter
    covers: [number.boundary]
    rulings: [number-into-word, uncoded-number]
    source: "1.5f"
    diagnostics:
      - {code: invalid-number, text: "1.5f"}
    also:
      - diagnostics:
          - {text: "1.5f"}
      - tokens: [[float, "1.5", "1.5"], [identifier, f]]

  - name: second-exponent
    covers: [number.boundary, float.exponent]
    rulings: [number-into-word, uncoded-number]
    source: "1e2e3"
    diagnostics:
      - {code: invalid-number, text: "1e2e3"}
    also:
      - diagnostics:
          - {text: "1e2e3"}
      - tokens: [[float, "1e2", "100.0"], [identifier, e3]]

  - name: separator-in-whole-part
    covers: [float.separators]
    rulings: [float-underscore]
    source: "9_876.5"
    tokens: [[float, "9_876.5", "9876.5"]]
    also:
      - diagnostics:
          - {text: "9_876.5"}

  - name: separator-in-fraction
    covers: [float.separators]
    rulings: [float-underscore]
    source: "1.2_5"
    tokens: [[float, "1.2_5", "1.25"]]
    also:
      - diagnostics:
          - {text: "1.2_5"}
      - tokens: [[float, "1.2", "1.2"], [identifier, _5]]

  - name: separator-and-exponent
    covers: [float.separators]
    rulings: [float-underscore]
    source: "1_0e2"
    tokens: [[float, "1_0e2", "1000.0"]]
    also:
      - diagnostics:
          - {text: "1_0e2"}
