# Identifiers and their prefixes.
cases:
  - name: first-letters
    covers: [identifier.start, identifier.value]
    source: "a z A Z"
    tokens:
      - [identifier, a]
      - [identifier, z]
      - [identifier, A]
      - [identifier, Z]

  - name: underscores
    covers: [identifier.start]
    source: "_ __ _1"
    tokens: [[identifier, _], [identifier, __], [identifier, _1]]

  - name: later-letters
    covers: [identifier.continue, identifier.value]
    source: "x_abcdefghijklmnopqrstuvwxyz xABCDEFGHIJKLMNOPQRSTUVWXYZ"
    tokens: [[identifier, x_abcdefghijklmnopqrstuvwxyz], [identifier, xABCDEFGHIJKLMNOPQRSTUVWXYZ]]

  - name: later-digits
    covers: [identifier.continue]
    source: "x0123456789y"
    tokens: [[identifier, x0123456789y]]

  # The ASCII neighbours of a-z, A-Z and 0-9.
  - name: ends-beside-letters-and-digits
    covers: [identifier.continue]
    source: "a`b{c[d/e:f"
    tokens:
      - [identifier, a]
      - [unknown, "`"]
      - [identifier, b]
      - ["{", "{"]
      - [identifier, c]
      - ["[", "["]
      - [identifier, d]
      - ["/", "/"]
      - [identifier, e]
      - [unknown, ":"]
      - [identifier, f]

  - name: ends-at-hyphen
    covers: [identifier.continue]
    source: "a-b"
    tokens: [[identifier, a], ["-", "-"], [identifier, b]]

  - name: non-ascii-first-letter
    covers: [identifier.start]
    rulings: [unicode-classes]
    source: "été"
    tokens: [[identifier, "été"]]
    also:
      - tokens: [[unknown, "é"], [identifier, t], [unknown, "é"]]

  - name: non-ascii-later-letter
    covers: [identifier.continue]
    rulings: [unicode-classes]
    source: "naïve"
    tokens: [[identifier, "naïve"]]
    also:
      - tokens: [[identifier, na], [unknown, "ï"], [identifier, ve]]

  - name: other-scripts
    covers: [identifier.start, identifier.continue]
    rulings: [unicode-classes]
    source: "名前 𐐀𐐨1"
    tokens: [[identifier, "名前"], [identifier, "𐐀𐐨1"]]

  # A Roman numeral is both Alphabetic and numeric.
  - name: alphabetic-but-no-letter
    covers: [identifier.start]
    rulings: [unicode-classes]
    source: "Ⅷ"
    tokens: [[identifier, "Ⅷ"]]
    also:
      - tokens: [[unknown, "Ⅷ"]]
      - tokens: [[number, "Ⅷ"]]

  - name: non-ascii-digit
    covers: [identifier.continue]
    rulings: [unicode-classes]
    source: "x٣"
    tokens: [[identifier, x], [unknown, "٣"]]
    also:
      - tokens: [[identifier, "x٣"]]

  - name: keyword-then-non-ascii-letter
    covers: [identifier.continue, keyword.words]
    rulings: [unicode-classes]
    source: "nullé"
    tokens: [[identifier, "nullé"]]
    also:
      - tokens: [["null", "null"], [unknown, "é"]]

  - name: combining-mark
    covers: [identifier.continue, unknown.character]
    rulings: [unicode-classes]
    source: "e\u0301x"
    tokens: [[identifier, e], [unknown, "\u0301"], [identifier, x]]
    also:
      - tokens: [[identifier, "e\u0301x"]]
      - tokens: [[identifier, "e\u0301x", "éx"]]

  # No reading of "alphabetical" lets a mark start a word.
  - name: combining-mark-after-no-word
    covers: [identifier.start, unknown.character]
    source: "a \u0301 1\u0301"
    tokens: [[identifier, a], [unknown, "\u0301"], [number, "1", "1"], [unknown, "\u0301"]]

  - name: at-prefix
    covers: [identifier.prefix]
    rulings: [prefix-in-value]
    source: "@size"
    tokens: [[identifier, "@size"]]
    also:
      - tokens: [[identifier, "@size", size]]

  - name: caret-prefix
    covers: [identifier.prefix]
    rulings: [prefix-in-value]
    source: "^outer"
    tokens: [[identifier, "^outer"]]
    also:
      - tokens: [[identifier, "^outer", outer]]

  - name: prefix-before-underscore
    covers: [identifier.prefix]
    rulings: [prefix-in-value]
    source: "@_1"
    tokens: [[identifier, "@_1"]]
    also:
      - tokens: [[identifier, "@_1", _1]]

  - name: prefix-before-non-ascii-letter
    covers: [identifier.prefix]
    rulings: [prefix-in-value, unicode-classes]
    source: "^é"
    tokens: [[identifier, "^é"]]
    also:
      - tokens: [[identifier, "^é", "é"]]
      - tokens: [[unknown, "^"], [unknown, "é"]]

  - name: prefix-starts-a-new-identifier
    covers: [identifier.prefix]
    rulings: [prefix-in-value]
    source: "a@b^c"
    tokens: [[identifier, a], [identifier, "@b"], [identifier, "^c"]]
    also:
      - tokens: [[identifier, a], [identifier, "@b", b], [identifier, "^c", c]]

  - name: two-prefixes
    covers: [identifier.prefix]
    rulings: [prefix-in-value]
    source: "@^x"
    tokens: [[unknown, "@"], [identifier, "^x"]]
    also:
      - tokens: [[unknown, "@"], [identifier, "^x", x]]

  - name: spaced-prefix
    covers: [identifier.prefix, unknown.character]
    source: "@ x"
    tokens: [[unknown, "@"], [identifier, x]]

  - name: prefix-before-digit
    covers: [identifier.prefix, unknown.character]
    source: "^2"
    tokens: [[unknown, "^"], [number, "2", "2"]]

  - name: prefix-before-non-ascii-symbol
    covers: [identifier.prefix, unknown.character]
    source: "@€"
    tokens: [[unknown, "@"], [unknown, "€"]]

  - name: prefix-at-end-of-input
    covers: [identifier.prefix, unknown.character]
    source: "x@"
    tokens: [[identifier, x], [unknown, "@"]]

  - name: prefixed-true
    covers: [identifier.prefix, keyword.words]
    rulings: [prefix-in-value, prefixed-keyword]
    source: "@true"
    tokens: [[identifier, "@true"]]
    also:
      - tokens: [[identifier, "@true", "true"]]
      - tokens: [[unknown, "@"], ["true", "true"]]
      - diagnostics: [{text: "@true"}]

  - name: prefixed-false
    covers: [identifier.prefix, keyword.words]
    rulings: [prefix-in-value, prefixed-keyword]
    source: "^false"
    tokens: [[identifier, "^false"]]
    also:
      - tokens: [[identifier, "^false", "false"]]
      - tokens: [[unknown, "^"], ["false", "false"]]
      - diagnostics: [{text: "^false"}]

  - name: prefixed-null
    covers: [identifier.prefix, keyword.words]
    rulings: [prefix-in-value, prefixed-keyword]
    source: "^null"
    tokens: [[identifier, "^null"]]
    also:
      - tokens: [[identifier, "^null", "null"]]
      - tokens: [[unknown, "^"], ["null", "null"]]
      - diagnostics: [{text: "^null"}]

  - name: prefixed-near-keyword
    covers: [identifier.prefix, keyword.words]
    rulings: [prefix-in-value]
    source: "@nullable"
    tokens: [[identifier, "@nullable"]]
    also:
      - tokens: [[identifier, "@nullable", nullable]]
