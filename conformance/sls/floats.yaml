# Floating point literals (2.3).
cases:
  - name: plain
    covers: [float.form]
    source: "2.75 0.0 90.09"
    tokens: [[float, "2.75", "2.75"], [float, "0.0", "0.0"], [float, "90.09", "90.09"]]

  - name: separators
    covers: [float.separators]
    source: "12_500.25 0.000_1"
    tokens: [[float, "12_500.25", "12500.25"], [float, "0.000_1", "0.0001"]]

  - name: trailing-separator
    covers: [float.separators]
    rulings: [loose-underscores]
    source: "1.5_"
    tokens: [[float, "1.5_", "1.5"]]
    also:
      - diagnostics: [{text: "1.5_"}]
      - tokens: [[float, "1.5", "1.5"], [identifier, _]]

  - name: repeated-separator
    covers: [float.separators]
    rulings: [loose-underscores]
    source: "1__0.5"
    tokens: [[float, "1__0.5", "10.5"]]

  - name: separator-before-dot
    covers: [float.separators]
    rulings: [loose-underscores, dot-in-number, dot-punctuation]
    source: "1_.5"
    tokens: [[integer, "1_", "1"], [punctuation, "."], [integer, "5", "5"]]

  - name: separator-after-dot
    covers: [float.separators]
    rulings: [dot-in-number, dot-punctuation]
    source: "1._5"
    tokens: [[integer, "1", "1"], [punctuation, "."], [identifier, _5]]

  # Just over halfway between two doubles: the last digit decides.
  - name: rounds-to-nearest-double
    covers: [float.default-type]
    source: "9007199254740993.000000000000000000001"
    tokens: [[float, "9007199254740993.000000000000000000001", "9007199254740994"]]

  - name: whole-part-past-u64
    covers: [float.default-type]
    source: "18446744073709551616.0"
    tokens: [[float, "18446744073709551616.0", "18446744073709551616.0"]]

  - name: too-large-is-infinite
    covers: [float.default-type]
    rulings: [float-range]
    source: ["1", {repeat: "0", times: 309}, ".0"]
    tokens: [[float, ["1", {repeat: "0", times: 309}, ".0"], "inf"]]
    also:
      - diagnostics: [{text: ["1", {repeat: "0", times: 309}, ".0"]}]

  - name: leading-dot
    covers: [float.form]
    rulings: [dot-in-number, dot-punctuation]
    source: ".5"
    tokens: [[punctuation, "."], [integer, "5", "5"]]
    also:
      - tokens: [[operator, "."], [integer, "5", "5"]]
      - tokens: [[float, ".5", "0.5"]]
      - diagnostics: [{text: ".5"}]

  - name: trailing-dot
    covers: [float.form]
    rulings: [dot-in-number, dot-punctuation]
    source: "5."
    tokens: [[integer, "5", "5"], [punctuation, "."]]
    also:
      - tokens: [[integer, "5", "5"], [operator, "."]]
      - tokens: [[float, "5.", "5"]]
      - diagnostics: [{text: "5."}]
      - tokens: [[integer, "5", "5"]]
        diagnostics: [{text: "."}]

  - name: second-dot
    covers: [float.form]
    rulings: [dot-in-number, dot-punctuation]
    source: "1.2.3"
    tokens: [[float, "1.2", "1.2"], [punctuation, "."], [integer, "3", "3"]]

  - name: dot-spaced-from-digits
    covers: [float.form]
    rulings: [dot-punctuation]
    source: "1 . 5"
    tokens: [[integer, "1", "1"], [punctuation, "."], [integer, "5", "5"]]

  - name: dot-after-float-or-hex
    covers: [float.form]
    rulings: [dot-punctuation]
    source: "1.5.x 0x1.y"
    tokens:
      - [float, "1.5", "1.5"]
      - [punctuation, "."]
      - [identifier, x]
      - [integer, "0x1", "1"]
      - [punctuation, "."]
      - [identifier, y]

  - name: no-hex-fraction
    covers: [float.form, integer.hex]
    rulings: [dot-in-number, dot-punctuation]
    source: "0x1.8"
    tokens: [[integer, "0x1", "1"], [punctuation, "."], [integer, "8", "8"]]

  - name: into-word
    covers: [float.form]
    rulings: [number-into-word]
    source: "1.5f32"
    diagnostics: [{code: invalid-number, text: "1.5f32"}]
    also:
      - tokens: [[float, "1.5", "1.5"], [identifier, f32]]

  - name: exponent
    covers: [float.form]
    rulings: [no-exponent]
    source: "1e5"
    diagnostics: [{code: invalid-number, text: "1e5"}]
    also:
      - tokens: [[float, "1e5", "100000"]]
      - tokens: [[integer, "1", "1"], [identifier, e5]]

  - name: signed-exponent
    covers: [float.form]
    rulings: [no-exponent, negative-number]
    source: "2.5E-3"
    tokens: [[integer, "-3", "-3"]]
    diagnostics: [{code: invalid-number, text: "2.5E"}]
