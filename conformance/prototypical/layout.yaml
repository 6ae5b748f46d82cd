# Whitespace, comments, positions and the end of the file.
cases:
  - name: empty-source
    covers: [eof.token]
    source: ""

  - name: only-whitespace
    covers: [eof.token, whitespace.no-token]
    source: " \t\n\r\n "

  - name: no-whitespace
    covers: [whitespace.optional]
    source: 'f(x,"s")->y[1]+=z<=2;'
    tokens:
      - [identifier, f]
      - ["(", "("]
      - [identifier, x]
      - [",", ","]
      - [string, '"s"', "s"]
      - [")", ")"]
      - [insert, "->"]
      - [identifier, y]
      - ["[", "["]
      - [number, "1", "1"]
      - ["]", "]"]
      - [compound assignment, "+="]
      - [identifier, z]
      - [comparison, "<="]
      - [number, "2", "2"]
      - [";", ";"]

  - name: any-whitespace-separates
    covers: [whitespace.separates]
    source: "a b\tc 1\t2 <\n= !\r\n="
    tokens: [
      [identifier, a], [identifier, b], [identifier, c], [number, "1", "1"], [number, "2", "2"], [comparison, "<"],
      ["=", "="], ["!", "!"], ["=", "="],
    ]

  - name: form-feed-and-vertical-tab
    covers: [whitespace.no-token]
    rulings: [other-whitespace]
    source: "a\u000Cb\u000Bc"
    tokens: [[identifier, a], [identifier, b], [identifier, c]]
    also:
      - tokens: [[identifier, a], [identifier, b], [unknown, "\u000B"], [identifier, c]]
      - tokens: [[identifier, a], [unknown, "\u000C"], [identifier, b], [unknown, "\u000B"], [identifier, c]]

  - name: no-break-space
    covers: [whitespace.no-token]
    rulings: [unicode-classes]
    source: "a\u00A0b"
    tokens: [[identifier, a], [identifier, b]]
    also:
      - tokens: [[identifier, a], [unknown, "\u00A0"], [identifier, b]]

  - name: unicode-separators-end-no-line
    covers: [whitespace.no-token, token.position]
    rulings: [unicode-classes]
    source: "a\u0085b\u2028c\u3000d"
    tokens:
      - [identifier, a]
      - [identifier, b]
      - [identifier, c]
      - [identifier, d]

  - name: lone-cr
    covers: [whitespace.no-token, token.position]
    rulings: [lone-cr]
    source: "a\rb\r"
    tokens: [[identifier, a], [identifier, b]]

  # No `also`: the spec says neither which line breaks are safe nor what text an inserted semicolon has.
  - name: no-semicolon-at-line-breaks
    covers: [semicolon.not-inserted]
    rulings: [automatic-semicolon]
    source: "x = 1\nf(x)\n\ny\n"
    tokens:
      - [identifier, x]
      - ["=", "="]
      - [number, "1", "1"]
      - [identifier, f]
      - ["(", "("]
      - [identifier, x]
      - [")", ")"]
      - [identifier, y]

  - name: no-semicolon-in-unfinished-expression
    covers: [semicolon.not-inserted]
    source: "x =\nf(\n1 +\n2,\n3);\n"
    tokens: [
      [identifier, x], ["=", "="], [identifier, f], ["(", "("], [number, "1", "1"], ["+", "+"], [number, "2", "2"],
      [",", ","], [number, "3", "3"], [")", ")"], [";", ";"],
    ]

  - name: no-semicolon-before-brace-or-end
    covers: [semicolon.not-inserted, eof.token]
    source: "{ x }"
    tokens: [["{", "{"], [identifier, x], ["}", "}"]]

  - name: comment-ends-at-line-break
    covers: [comment.extent]
    source: "x; # note\ny; # again\r\nz"
    tokens: [[identifier, x], [";", ";"], [identifier, "y"], [";", ";"], [identifier, z]]

  - name: comment-at-end-of-input
    covers: [comment.extent, eof.token]
    source: "x# note"
    tokens: [[identifier, x]]

  - name: empty-comments
    covers: [comment.extent]
    source: "#\n#\nx #"
    tokens: [[identifier, x]]

  # The backslash does not join the next line to the comment.
  - name: comment-hides-anything
    covers: [comment.no-token]
    source: "# \"open ' @x é ٣ 🦀 # 1 \\\nz"
    tokens: [[identifier, z]]

  - name: comment-parts-operators
    covers: [comment.no-token, whitespace.separates]
    source: "=# note\n="
    tokens: [["=", "="], ["=", "="]]

  - name: hash-in-string
    covers: [comment.extent]
    source: |-
      "a # b" '#' z
    tokens: [[string, '"a # b"', "a # b"], [string, "'#'", "#"], [identifier, z]]

  - name: lone-cr-in-comment
    covers: [comment.extent]
    rulings: [lone-cr]
    source: "# a\rb\nz"
    tokens: [[identifier, z]]

  - name: slashes-start-no-comment
    covers: [comment.extent, punctuation.single]
    source: "// x /* y */"
    tokens:
      - ["/", "/"]
      - ["/", "/"]
      - [identifier, x]
      - ["/", "/"]
      - ["*", "*"]
      - [identifier, y]
      - ["*", "*"]
      - ["/", "/"]

  - name: lines-and-columns
    covers: [token.position]
    source: "\na;\n\n  b;\r\n\r\n\tc"
    tokens: [[identifier, a], [";", ";"], [identifier, b], [";", ";"], [identifier, c]]

  - name: columns-count-characters
    covers: [token.position]
    source: "\"é€🦀\" x; # 🦀\n'🦀' y"
    tokens: [[string, '"é€🦀"', "é€🦀"], [identifier, x], [";", ";"], [string, "'🦀'", "🦀"], [identifier, "y"]]
