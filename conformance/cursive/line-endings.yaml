# LF, CR and CRLF are each one newline token, and end the same constructs.
cases:
  - name: lf-between-tokens
    covers: [newline.token, newline.endings, token.location]
    source: "a\n b"
    tokens: [[identifier, a], [newline, "\n"], [identifier, b]]

  - name: lf-repeated
    covers: [newline.token, newline.endings]
    source: "\n\n\n"
    tokens: [[newline, "\n"], [newline, "\n"], [newline, "\n"]]

  - name: lf-ends-line-comment
    covers: [comment.line, newline.endings]
    source: "a // note\nb"
    tokens: [[identifier, a], [newline, "\n"], [identifier, b]]

  - name: lf-ends-string
    covers: [string.unterminated, newline.endings]
    source: "\"ab\nc"
    tokens: [[newline, "\n"], [identifier, c]]
    diagnostics: [{code: E-SRC-0301, text: '"ab'}]

  # A backslash does not continue a string on the next line.
  - name: lf-after-backslash-in-string
    covers: [string.unterminated, newline.endings]
    source: "\"ab\\\nc"
    tokens: [[newline, "\n"], [identifier, c]]
    diagnostics: [{code: E-SRC-0301, text: '"ab\', or: [{code: E-SRC-0302, text: "\\\n"}]}]

  - name: lf-ends-char
    covers: [char.invalid, newline.endings]
    source: "'1\nc"
    tokens: [[newline, "\n"], [identifier, c]]
    diagnostics: [{code: E-SRC-0303, text: "'1", or: [{code: E-SRC-0301, text: "'1"}]}]

  - name: lf-in-block-comment
    covers: [newline.token, comment.block, newline.endings]
    rulings: [comment-newlines]
    source: "a /* x\ny */ b"
    tokens: [[identifier, a], [newline, "\n"], [identifier, b]]
    also:
      - tokens: [[identifier, a], [identifier, b]]

  - name: cr-between-tokens
    covers: [newline.token, newline.endings, token.location]
    source: "a\r b"
    tokens: [[identifier, a], [newline, "\r"], [identifier, b]]

  - name: cr-repeated
    covers: [newline.token, newline.endings]
    source: "\r\r\r"
    tokens: [[newline, "\r"], [newline, "\r"], [newline, "\r"]]

  - name: cr-ends-line-comment
    covers: [comment.line, newline.endings]
    source: "a // note\rb"
    tokens: [[identifier, a], [newline, "\r"], [identifier, b]]

  - name: cr-ends-string
    covers: [string.unterminated, newline.endings]
    source: "\"ab\rc"
    tokens: [[newline, "\r"], [identifier, c]]
    diagnostics: [{code: E-SRC-0301, text: '"ab'}]

  - name: cr-after-backslash-in-string
    covers: [string.unterminated, newline.endings]
    source: "\"ab\\\rc"
    tokens: [[newline, "\r"], [identifier, c]]
    diagnostics: [{code: E-SRC-0301, text: '"ab\', or: [{code: E-SRC-0302, text: "\\\r"}]}]

  - name: cr-ends-char
    covers: [char.invalid, newline.endings]
    source: "'1\rc"
    tokens: [[newline, "\r"], [identifier, c]]
    diagnostics: [{code: E-SRC-0303, text: "'1", or: [{code: E-SRC-0301, text: "'1"}]}]

  - name: cr-in-block-comment
    covers: [newline.token, comment.block, newline.endings]
    rulings: [comment-newlines]
    source: "a /* x\ry */ b"
    tokens: [[identifier, a], [newline, "\r"], [identifier, b]]
    also:
      - tokens: [[identifier, a], [identifier, b]]

  - name: crlf-between-tokens
    covers: [newline.token, newline.endings, token.location]
    source: "a\r\n b"
    tokens: [[identifier, a], [newline, "\r\n"], [identifier, b]]

  - name: crlf-repeated
    covers: [newline.token, newline.endings]
    source: "\r\n\r\n\r\n"
    tokens: [[newline, "\r\n"], [newline, "\r\n"], [newline, "\r\n"]]

  - name: crlf-ends-line-comment
    covers: [comment.line, newline.endings]
    source: "a // note\r\nb"
    tokens: [[identifier, a], [newline, "\r\n"], [identifier, b]]

  - name: crlf-ends-string
    covers: [string.unterminated, newline.endings]
    source: "\"ab\r\nc"
    tokens: [[newline, "\r\n"], [identifier, c]]
    diagnostics: [{code: E-SRC-0301, text: '"ab'}]

  - name: crlf-after-backslash-in-string
    covers: [string.unterminated, newline.endings]
    source: "\"ab\\\r\nc"
    tokens: [[newline, "\r\n"], [identifier, c]]
    diagnostics: [{code: E-SRC-0301, text: '"ab\', or: [{code: E-SRC-0302, text: "\\\r\n"}]}]

  - name: crlf-ends-char
    covers: [char.invalid, newline.endings]
    source: "'1\r\nc"
    tokens: [[newline, "\r\n"], [identifier, c]]
    diagnostics: [{code: E-SRC-0303, text: "'1", or: [{code: E-SRC-0301, text: "'1"}]}]

  - name: crlf-in-block-comment
    covers: [newline.token, comment.block, newline.endings]
    rulings: [comment-newlines]
    source: "a /* x\r\ny */ b"
    tokens: [[identifier, a], [newline, "\r\n"], [identifier, b]]
    also:
      - tokens: [[identifier, a], [identifier, b]]

  - name: lf-then-cr-is-two
    covers: [newline.endings]
    source: "a\n\rb"
    tokens: [[identifier, a], [newline, "\n"], [newline, "\r"], [identifier, b]]

  - name: cr-then-crlf-is-two
    covers: [newline.endings]
    source: "a\r\r\nb"
    tokens: [[identifier, a], [newline, "\r"], [newline, "\r\n"], [identifier, b]]

  - name: cr-space-lf-is-two
    covers: [newline.endings]
    source: "a\r \nb"
    tokens: [[identifier, a], [newline, "\r"], [newline, "\n"], [identifier, b]]

  - name: mixed-endings
    covers: [newline.endings, token.location]
    source: "a\r\nb\rc\nd\r\n\ne"
    tokens: [
      [identifier, a], [newline, "\r\n"],
      [identifier, b], [newline, "\r"],
      [identifier, c], [newline, "\n"],
      [identifier, d], [newline, "\r\n"],
      [newline, "\n"],
      [identifier, e],
      ]

  # Whether a line continues is for a later phase to decide.
  - name: kept-in-brackets-and-after-operators
    covers: [newline.token]
    source: "(a +\nb\n)"
    tokens: [
      [punctuation, "("], [identifier, a], [operator, "+"], [newline, "\n"],
      [identifier, b], [newline, "\n"],
      [punctuation, ")"],
      ]

  - name: each-line-of-nested-comment
    covers: [newline.token, comment.nesting]
    rulings: [comment-newlines]
    source: "/*\n/*\r\n\r*/*/a"
    tokens: [[newline, "\n"], [newline, "\r\n"], [newline, "\r"], [identifier, a]]
    also:
      - tokens: [[identifier, a]]

  - name: unicode-separators-in-comment
    covers: [newline.endings, comment.line]
    source: "// a\u2028b\u2029c\nd"
    tokens: [[newline, "\n"], [identifier, d]]

  - name: unicode-separators-in-string
    covers: [newline.endings, string.form]
    source: "\"a\u2028b\u2029c\u0085\" d"
    tokens: [[string, "\"a\u2028b\u2029c\u0085\"", "a\u2028b\u2029c\u0085"], [identifier, d]]
