# Comments next to line breaks and carriage returns.
cases:
  - name: line
    covers: [comment.line]
    rulings: [newline-tokens]
    source: "a // note\nb"
    tokens: [[identifier, a], [newline, "\n"], [identifier, b]]
    also:
      - tokens: [[identifier, a], [identifier, b]]

  - name: line-empty
    covers: [comment.line]
    rulings: [newline-tokens]
    source: "//\nb"
    tokens: [[newline, "\n"], [identifier, b]]
    also:
      - tokens: [[identifier, b]]

  - name: line-before-crlf
    covers: [comment.line, source.line-endings]
    rulings: [newline-tokens]
    source: "// note\r\nb"
    tokens: [[newline, "\r\n"], [identifier, b]]
    also:
      - tokens: [[identifier, b]]

  - name: line-past-lone-cr
    covers: [comment.line, whitespace.lone-cr]
    rulings: [lone-cr]
    source: "a // one\rtwo"
    tokens: [[identifier, a]]

  - name: line-holds-anything
    covers: [comment.line]
    rulings: [newline-tokens]
    source: "/// await \"\\q 1__ @ \u0000 🎉\u2028 \\\nb"
    tokens: [[newline, "\n"], [identifier, b]]
    also:
      - tokens: [[identifier, b]]

  - name: line-opens-no-block
    covers: [comment.line-flat]
    rulings: [newline-tokens]
    source: "//* one /*\nb"
    tokens: [[newline, "\n"], [identifier, b]]
    also:
      - tokens: [[identifier, b]]

  - name: block-holds-anything
    covers: [comment.block]
    source: "/* await \\q 1__ @ \u0000 🎉 */b"
    tokens: [[identifier, b]]

  - name: block-holds-lone-cr
    covers: [comment.block, whitespace.lone-cr]
    rulings: [lone-cr]
    source: "/* \r */b"
    tokens: [[identifier, b]]
