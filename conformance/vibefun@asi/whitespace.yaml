# Line endings and positions (sections 8, 9 and 11).
# They replace the cases of the same names that expect newline tokens.
cases:
  - name: lf
    covers: [whitespace.newline, location.lines]
    rulings: [semicolon-place]
    source: "a\nb"
    tokens: [[identifier, a], [punctuation, ""], [identifier, b]]
    also:
      - tokens: [[identifier, a], [punctuation, "\n"], [identifier, b]]

  - name: crlf
    covers: [whitespace.newline, source.line-endings, location.lines]
    rulings: [semicolon-place]
    source: "a\r\nb"
    tokens: [[identifier, a], [punctuation, ""], [identifier, b]]
    also:
      - tokens: [[identifier, a], [punctuation, "\r\n"], [identifier, b]]

  - name: cr-next-to-line-endings
    covers: [whitespace.newline, whitespace.lone-cr]
    rulings: [semicolon-place]
    source: "a \r\r\nb\n\rc"
    tokens: [[identifier, a], [punctuation, ""], [identifier, b], [punctuation, ""], [identifier, c]]
    also:
      - tokens: [[identifier, a], [punctuation, "\r\n"], [identifier, b], [punctuation, "\n"], [identifier, c]]

  - name: blank-lines
    covers: [whitespace.newline, location.lines]
    source: "\n\n \r\na;\n\n"
    tokens: [[identifier, a], [punctuation, ";"]]

  - name: indentation
    covers: [whitespace.indentation]
    rulings: [semicolon-place]
    source: "a\n    b\n\tc\n d"
    tokens: [
      [identifier, a], [punctuation, ""], [identifier, b], [punctuation, ""], [identifier, c], [punctuation, ""],
      [identifier, d],
    ]
    also:
      - tokens: [
          [identifier, a], [punctuation, "\n"], [identifier, b], [punctuation, "\n"], [identifier, c],
          [punctuation, "\n"], [identifier, d],
        ]

  - name: newline-in-unfinished-expression
    covers: [asi.continues]
    source: "a +\nb\n|> f"
    tokens: [[identifier, a], [operator, "+"], [identifier, b], [operator, "|>"], [identifier, f]]

  - name: newline-inside-brackets
    covers: [asi.continues]
    source: "f(\n[1,\n])"
    tokens: [
      [identifier, f], [punctuation, "("], [punctuation, "["], [integer, "1", "1"], [punctuation, ","],
      [punctuation, "]"], [punctuation, ")"],
    ]

  - name: column-after-multi-byte
    covers: [location.columns]
    rulings: [semicolon-place]
    source: "é合 x\ny"
    tokens: [[identifier, "é合"], [identifier, x], [punctuation, ""], [identifier, "y"]]
    also:
      - tokens: [[identifier, "é合"], [identifier, x], [punctuation, "\n"], [identifier, "y"]]

  - name: position-after-multi-line-string
    covers: [location.multi-line]
    rulings: [semicolon-place]
    source: "a \"\"\"one\n\né\"\"\" b\nc"
    tokens: [
      [identifier, a], [string, "\"\"\"one\n\né\"\"\"", "one\n\né"], [identifier, b], [punctuation, ""],
      [identifier, c],
    ]
    also:
      - tokens: [
          [identifier, a], [string, "\"\"\"one\n\né\"\"\"", "one\n\né"], [identifier, b], [punctuation, "\n"],
          [identifier, c],
        ]

  - name: split-by-newline
    covers: [operator.separated]
    source: "|\n>"
    tokens: [[punctuation, "|"], [operator, ">"]]
