# Comments next to line breaks (sections 7 and 9).
# They replace the cases of the same names that expect newline tokens.
cases:
  - name: line
    covers: [comment.line]
    rulings: [semicolon-place]
    source: "a // note\nb"
    tokens: [[identifier, a], [punctuation, ""], [identifier, b]]
    also:
      - tokens: [[identifier, a], [punctuation, "\n"], [identifier, b]]

  - name: line-empty
    covers: [comment.line]
    source: "//\nb"
    tokens: [[identifier, b]]

  - name: line-before-crlf
    covers: [comment.line, source.line-endings]
    source: "// note\r\nb"
    tokens: [[identifier, b]]

  - name: line-past-lone-cr
    covers: [comment.line, whitespace.lone-cr]
    source: "// one\rtwo\nb"
    tokens: [[identifier, b]]

  - name: line-holds-anything
    covers: [comment.line]
    source: "/// await \"\\q 1__ @ \u0000 🎉\u2028 \\\nb"
    tokens: [[identifier, b]]

  - name: line-opens-no-block
    covers: [comment.line-flat]
    source: "//* one /*\nb"
    tokens: [[identifier, b]]

  - name: block-over-lines
    covers: [comment.block, location.multi-line]
    rulings: [comment-hides-newlines]
    source: "a /* one\n two */ b"
    tokens: [[identifier, a], [identifier, b]]
    also:
      - tokens: [[identifier, a], [punctuation, ""], [identifier, b]]
      - tokens: [[identifier, a], [punctuation, "\n"], [identifier, b]]

  - name: block-over-crlf
    covers: [comment.block, location.multi-line, source.line-endings]
    rulings: [comment-hides-newlines]
    source: "/* one\r\n*/ b"
    tokens: [[identifier, b]]
