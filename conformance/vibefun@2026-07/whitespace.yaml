# Line breaks, which insert no semicolon and need give no token (basic-structure.md, "Semicolon Requirements").
cases:
  - name: lone-cr
    covers: [whitespace.lone-cr, location.lines]
    rulings: [lone-cr]
    source: "a\rb\r"
    tokens: [[identifier, a], [identifier, b]]

  - name: lf
    covers: [whitespace.newline, location.lines]
    rulings: [newline-tokens]
    source: "a\nb"
    tokens: [[identifier, a], [newline, "\n"], [identifier, b]]
    also:
      - tokens: [[identifier, a], [identifier, b]]

  - name: crlf
    covers: [whitespace.newline, source.line-endings, location.lines]
    rulings: [newline-tokens]
    source: "a\r\nb"
    tokens: [[identifier, a], [newline, "\r\n"], [identifier, b]]
    also:
      - tokens: [[identifier, a], [identifier, b]]

  - name: blank-lines
    covers: [semicolon.never-inserted, location.lines]
    rulings: [newline-tokens]
    source: "\n\n \r\na\n\n"
    tokens: [[newline, "\n"], [newline, "\n"], [newline, "\r\n"], [identifier, a], [newline, "\n"], [newline, "\n"]]
    also:
      - tokens: [[identifier, a]]

  - name: indentation
    covers: [whitespace.indentation]
    rulings: [newline-tokens]
    source: "a\n    b\n\tc\n d"
    tokens: [
      [identifier, a], [newline, "\n"], [identifier, b], [newline, "\n"], [identifier, c], [newline, "\n"],
      [identifier, d],
    ]
    also:
      - tokens: [[identifier, a], [identifier, b], [identifier, c], [identifier, d]]

  - name: newline-in-unfinished-expression
    covers: [semicolon.never-inserted]
    rulings: [newline-tokens]
    source: "a +\nb\n|> f"
    tokens: [
      [identifier, a], [operator, "+"], [newline, "\n"], [identifier, b], [newline, "\n"], [operator, "|>"],
      [identifier, f],
    ]
    also:
      - tokens: [[identifier, a], [operator, "+"], [identifier, b], [operator, "|>"], [identifier, f]]

  - name: newline-inside-brackets
    covers: [semicolon.never-inserted]
    rulings: [newline-tokens]
    source: "f(\n[1,\n])"
    tokens: [
      [identifier, f], [punctuation, "("], [newline, "\n"], [punctuation, "["], [integer, "1", "1"], [punctuation, ","],
      [newline, "\n"], [punctuation, "]"], [punctuation, ")"],
    ]
    also:
      - tokens: [
          [identifier, f], [punctuation, "("], [punctuation, "["], [integer, "1", "1"], [punctuation, ","],
          [punctuation, "]"], [punctuation, ")"],
        ]

  - name: no-semicolon-inserted
    covers: [semicolon.never-inserted]
    rulings: [newline-tokens]
    source: "f\n(x);\nlet"
    tokens: [
      [identifier, f], [newline, "\n"], [punctuation, "("], [identifier, x], [punctuation, ")"], [punctuation, ";"],
      [newline, "\n"], [keyword, let],
    ]
    also:
      - tokens: [
          [identifier, f], [punctuation, "("], [identifier, x], [punctuation, ")"], [punctuation, ";"], [keyword, let],
        ]

  - name: column-after-multi-byte
    covers: [location.columns]
    rulings: [newline-tokens]
    source: "é合 x\ny"
    tokens: [[identifier, "é合"], [identifier, x], [newline, "\n"], [identifier, "y"]]
    also:
      - tokens: [[identifier, "é合"], [identifier, x], [identifier, "y"]]

  - name: position-after-multi-line-string
    covers: [location.multi-line]
    rulings: [newline-tokens]
    source: "a \"\"\"one\n\né\"\"\" b\nc"
    tokens: [
      [identifier, a], [string, "\"\"\"one\n\né\"\"\"", "one\n\né"], [identifier, b], [newline, "\n"], [identifier, c],
    ]
    also:
      - tokens: [[identifier, a], [string, "\"\"\"one\n\né\"\"\"", "one\n\né"], [identifier, b], [identifier, c]]

  - name: no-semicolon-between-declarations
    covers: [semicolon.never-inserted]
    rulings: [newline-tokens]
    source: "let a = 1\nlet b = 2\n"
    tokens: [
      [keyword, let], [identifier, a], [punctuation, "="], [integer, "1", "1"], [newline, "\n"], [keyword, let],
      [identifier, b], [punctuation, "="], [integer, "2", "2"], [newline, "\n"],
    ]
    also:
      - tokens: [
          [keyword, let], [identifier, a], [punctuation, "="], [integer, "1", "1"], [keyword, let], [identifier, b],
          [punctuation, "="], [integer, "2", "2"],
        ]
