# Operators (2.2) and dots.
cases:
  - name: star-and-slash
    covers: [operator.symbols]
    source: "6 r * 4 /"
    tokens:
      - [integer, "6", "6"]
      - [identifier, r]
      - [operator, "*"]
      - [integer, "4", "4"]
      - [operator, "/"]

  - name: without-spaces
    covers: [operator.symbols]
    source: "a*2/b"
    tokens:
      - [identifier, a]
      - [operator, "*"]
      - [integer, "2", "2"]
      - [operator, "/"]
      - [identifier, b]

  - name: each-symbol-alone
    covers: [operator.symbols]
    rulings: [operator-run]
    source: "+ % < > = ! & | ^ ~ ? @ $ -"
    tokens:
      - [operator, "+"]
      - [operator, "%"]
      - [operator, "<"]
      - [operator, ">"]
      - [operator, "="]
      - [operator, "!"]
      - [operator, "&"]
      - [operator, "|"]
      - [operator, "^"]
      - [operator, "~"]
      - [operator, "?"]
      - [operator, "@"]
      - [operator, "$"]
      - [operator, "-"]

  - name: all-symbols-in-one-run
    covers: [operator.symbols]
    rulings: [operator-run]
    source: "++-*/%<>=!&|^~?@$"
    tokens: [[operator, "++-*/%<>=!&|^~?@$"]]

  - name: run-of-stars
    covers: [operator.symbols]
    rulings: [operator-run]
    source: "**"
    tokens: [[operator, "**"]]

  - name: star-before-comment
    covers: [operator.symbols, comment.line]
    source: "*// note\nz"
    tokens: [[operator, "*"], [identifier, z]]

  - name: run-ends-before-comment
    covers: [operator.symbols, comment.line]
    rulings: [operator-run]
    source: "<=//= note\nz"
    tokens: [[operator, "<="], [identifier, z]]

  - name: run-ends-at-other-tokens
    covers: [operator.symbols]
    source: '*::a/[*"s"'
    tokens:
      - [operator, "*"]
      - [identifier_literal, "::a", a]
      - [operator, "/"]
      - [punctuation, "["]
      - [operator, "*"]
      - [string, '"s"', "s"]

  - name: dots-do-not-fuse
    covers: [operator.symbols]
    rulings: [dot-punctuation]
    source: "..*."
    tokens:
      - [punctuation, "."]
      - [punctuation, "."]
      - [operator, "*"]
      - [punctuation, "."]
