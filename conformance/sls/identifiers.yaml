# Identifiers, identifier literals, constants and booleans (2.2, 2.3).
cases:
  - name: first-characters
    covers: [identifier.form]
    source: "a z A Z _"
    tokens:
      - [identifier, a]
      - [identifier, z]
      - [identifier, A]
      - [identifier, Z]
      - [identifier, _]

  - name: later-characters
    covers: [identifier.form]
    source: "_abcdefghijklmnopqrstuvwxyz xABCDEFGHIJKLMNOPQRSTUVWXYZ x0123456789_"
    tokens:
      - [identifier, _abcdefghijklmnopqrstuvwxyz]
      - [identifier, xABCDEFGHIJKLMNOPQRSTUVWXYZ]
      - [identifier, x0123456789_]

  - name: underscore-before-digits
    covers: [identifier.form, integer.separators]
    source: "_1 __0x2"
    tokens: [[identifier, _1], [identifier, __0x2]]

  - name: case-is-kept
    covers: [identifier.case]
    source: "total Total TOTAL"
    tokens: [[identifier, total], [identifier, Total], [identifier, TOTAL]]

  - name: non-ascii-letter
    covers: [identifier.form, source.stray]
    source: "naïve"
    tokens: [[identifier, na], [identifier, ve]]
    diagnostics: [{code: unexpected-character, text: "ï", or: [{code: unexpected-character, text: "naï"}]}]

  - name: ends-at-brackets
    covers: [identifier.excluded]
    source: "a[b]c{d}e"
    tokens: [
      [identifier, a], [punctuation, "["], [identifier, b], [punctuation, "]"], [identifier, c], [punctuation, "{"],
      [identifier, d], [punctuation, "}"], [identifier, e],
    ]

  - name: ends-at-parentheses
    covers: [identifier.excluded]
    rulings: [parentheses]
    source: "a(b)c"
    tokens: [[identifier, a], [punctuation, "("], [identifier, b], [punctuation, ")"], [identifier, c]]
    also:
      - tokens: [[identifier, a], [operator, "("], [identifier, b], [operator, ")"], [identifier, c]]
      - tokens: [[identifier, a]]
        diagnostics: [{text: "("}]

  - name: ends-at-quotes
    covers: [identifier.excluded]
    source: |-
      r"x"b'y'z
    tokens:
      - [identifier, r]
      - [string, '"x"', "x"]
      - [identifier, b]
      - [char, "'y'", "y"]
      - [identifier, z]

  - name: ends-at-dot
    covers: [identifier.excluded]
    rulings: [dot-punctuation]
    source: "p.x"
    tokens: [[identifier, p], [punctuation, "."], [identifier, x]]
    also:
      - tokens: [[identifier, p], [operator, "."], [identifier, x]]
      - tokens: [[identifier, p]]
        diagnostics: [{text: "."}]

  - name: ends-at-symbols
    covers: [identifier.form, operator.symbols]
    rulings: [operator-run]
    source: "a@b-c?"
    tokens:
      - [identifier, a]
      - [operator, "@"]
      - [identifier, b]
      - [operator, "-"]
      - [identifier, c]
      - [operator, "?"]

  - name: no-keywords
    covers: [identifier.form]
    source: "if fn struct null i32"
    tokens:
      - [identifier, if]
      - [identifier, fn]
      - [identifier, struct]
      - [identifier, "null"]
      - [identifier, i32]

  - name: literal
    covers: [identifier-literal.form]
    source: "::Shape ::_ ::z_9"
    tokens:
      - [identifier_literal, "::Shape", Shape]
      - [identifier_literal, "::_", _]
      - [identifier_literal, "::z_9", z_9]

  # No identifier stands before the second literal, so this is no module path.
  - name: literals-back-to-back
    covers: [identifier-literal.form, identifier.excluded]
    source: "::a::b"
    tokens: [[identifier_literal, "::a", a], [identifier_literal, "::b", b]]

  - name: literal-after-spaced-identifier
    covers: [identifier-literal.form]
    source: "dup ::copy"
    tokens: [[identifier, dup], [identifier_literal, "::copy", copy]]

  - name: literal-with-spaced-name
    covers: [identifier-literal.form, source.recovery]
    source: ":: name"
    tokens: [[identifier, name]]
    diagnostics: [{code: expected-name, text: "::", or: [{code: unexpected-character, text: "::"}]}]

  - name: literal-with-digit-for-name
    covers: [identifier-literal.form]
    source: "::9"
    tokens: [[integer, "9", "9"]]
    diagnostics: [{code: expected-name, text: "::", or: [{code: unexpected-character, text: "::"}]}]

  - name: literal-without-name
    covers: [identifier-literal.form]
    rulings: [path-without-name]
    source: "x::"
    tokens: [[identifier, x]]
    diagnostics: [{code: expected-name, text: "::", or: [{code: unexpected-character, text: "::"}]}]
    also:
      - tokens: [[identifier, x], [punctuation, "::"]]
      - tokens: [[identifier, x], [operator, "::"]]

  - name: three-colons
    covers: [identifier-literal.form, source.recovery]
    rulings: [annotation-tokens]
    source: ":::a"
    tokens: [[annotation, ":a", a]]
    diagnostics: [{code: expected-name, text: "::", or: [{code: unexpected-character, text: "::"}]}]
    also:
      - tokens: [[punctuation, ":"], [identifier_literal, "::a", a]]
      - tokens: [[operator, ":"], [identifier_literal, "::a", a]]

  - name: constant
    covers: [constant.definition]
    source: "86400 ::seconds_a_day const"
    tokens:
      - [integer, "86400", "86400"]
      - [identifier_literal, "::seconds_a_day", seconds_a_day]
      - [identifier, const]

  - name: module-path
    covers: [constant.module-path, identifier.excluded]
    rulings: [module-path]
    source: "Math::TAU"
    tokens: [[identifier, Math], [identifier_literal, "::TAU", TAU]]
    also:
      - tokens: [[identifier, Math], [punctuation, "::"], [identifier, TAU]]
      - tokens: [[identifier, Math], [operator, "::"], [identifier, TAU]]
      - tokens: [[identifier, Math]]
        diagnostics: [{text: "::TAU"}]

  - name: boolean-true
    covers: [boolean.words]
    source: "true"
    tokens: [[boolean, "true", "true"]]

  - name: boolean-false
    covers: [boolean.words]
    source: "false"
    tokens: [[boolean, "false", "false"]]

  - name: booleans-are-lower-case
    covers: [boolean.words, identifier.case]
    source: "True FALSE"
    tokens: [[identifier, "True"], [identifier, "FALSE"]]

  - name: booleans-are-whole-words
    covers: [boolean.words]
    source: "tru trueish false_ true1 _false"
    tokens:
      - [identifier, tru]
      - [identifier, trueish]
      - [identifier, false_]
      - [identifier, true1]
      - [identifier, _false]

  - name: boolean-as-identifier-literal
    covers: [identifier-literal.form, boolean.words]
    rulings: [boolean-as-name]
    source: "::true ::false"
    tokens: [[identifier_literal, "::true", "true"], [identifier_literal, "::false", "false"]]
    also:
      - diagnostics: [{text: "::true"}]
