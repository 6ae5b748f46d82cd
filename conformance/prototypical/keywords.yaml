# The three keywords.
cases:
  - name: true-keyword
    covers: [keyword.words, token.value]
    source: "true"
    tokens: [["true", "true"]]

  - name: false-keyword
    covers: [keyword.words, token.value]
    source: "false"
    tokens: [["false", "false"]]

  - name: null-keyword
    covers: [keyword.words, token.value]
    source: "null"
    tokens: [["null", "null"]]

  - name: lower-case-only
    covers: [keyword.words, identifier.value]
    source: "True FALSE Null"
    tokens: [[identifier, "True"], [identifier, "FALSE"], [identifier, "Null"]]

  - name: inside-longer-words
    covers: [keyword.words]
    source: "trueish false_ null0 _true"
    tokens:
      - [identifier, trueish]
      - [identifier, false_]
      - [identifier, null0]
      - [identifier, _true]

  - name: cut-short
    covers: [keyword.words]
    source: "tru fals nul"
    tokens: [[identifier, tru], [identifier, fals], [identifier, nul]]

  - name: no-others
    covers: [keyword.words]
    source: "if else while return function nil eof"
    tokens:
      - [identifier, if]
      - [identifier, else]
      - [identifier, while]
      - [identifier, return]
      - [identifier, function]
      - [identifier, nil]
      - [identifier, eof]

  - name: after-dot
    covers: [keyword.words]
    source: "x.null"
    tokens: [[identifier, x], [".", "."], ["null", "null"]]

  - name: after-number
    covers: [keyword.words, number.digits]
    source: "1true"
    tokens: [[number, "1", "1"], ["true", "true"]]
