# The token stream as a whole: classes, whitespace and locations.
cases:
  - name: empty-source
    covers: [token.stream]
    source: ""
    tokens: []

  - name: only-whitespace
    covers: [whitespace.separators, token.stream]
    source: " \t\f "
    tokens: []

  - name: every-class
    covers: [token.classes, token.stream]
    source: "if n>=1{f(\"s\",'c',2.5)}\n"
    tokens: [
      [keyword, if], [identifier, n], [operator, ">="], [integer, "1", "1"], [punctuation, "{"], [identifier, f],
      [punctuation, "("], [string, '"s"', s], [punctuation, ","], [char, "'c'", c], [punctuation, ","],
      [float, "2.5", "2.5"], [punctuation, ")"], [punctuation, "}"], [newline, "\n"],
      ]

  - name: space-and-tab
    covers: [whitespace.separators]
    source: "  a b\tc \t d\t"
    tokens: [[identifier, a], [identifier, b], [identifier, c], [identifier, d]]

  # A form feed separates, but starts no new line.
  - name: form-feed
    covers: [whitespace.separators, newline.endings]
    source: "a\fb"
    tokens: [[identifier, a], [identifier, b]]

  - name: comment-line-then-binding
    covers: [example.token-stream]
    source: "// retries\nlet limit = 7\n"
    tokens:
      - [newline, "\n"]
      - [keyword, let]
      - [identifier, limit]
      - [operator, "="]
      - [integer, "7", "7"]
      - [newline, "\n"]

  - name: columns-count-bytes
    covers: [token.location]
    source: '"é€😀" a /* ü */ b'
    tokens: [[string, '"é€😀"', "é€😀"], [identifier, a], [identifier, b]]

  - name: columns-restart-on-each-line
    covers: [token.location]
    source: "\"😀\"\n\t a\nb"
    tokens:
      - [string, '"😀"', "😀"]
      - [newline, "\n"]
      - [identifier, a]
      - [newline, "\n"]
      - [identifier, b]
