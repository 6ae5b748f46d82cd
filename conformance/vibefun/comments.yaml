# Line and block comments (sections 7, 10.3 and 14.2).
cases:
  - name: line
    covers: [comment.line]
    source: "a // note\nb"
    tokens:
      - [identifier, a]
      - [newline, "\n"]
      - [identifier, b]

  - name: line-at-end-of-input
    covers: [comment.line]
    source: "a//"
    tokens: [[identifier, a]]

  - name: line-empty
    covers: [comment.line]
    source: "//\nb"
    tokens:
      - [newline, "\n"]
      - [identifier, b]

  - name: line-before-crlf
    covers: [comment.line, source.line-endings]
    source: "// note\r\nb"
    tokens:
      - [newline, "\r\n"]
      - [identifier, b]

  - name: line-past-lone-cr
    covers: [comment.line, whitespace.lone-cr]
    source: "// one\rtwo\nb"
    tokens:
      - [newline, "\n"]
      - [identifier, b]

  - name: line-holds-anything
    covers: [comment.line]
    source: "/// await \"\\q 1__ @ \u0000 🎉\u2028 \\\nb"
    tokens:
      - [newline, "\n"]
      - [identifier, b]

  - name: line-opens-no-block
    covers: [comment.line-flat]
    source: "//* one /*\nb"
    tokens:
      - [newline, "\n"]
      - [identifier, b]

  - name: block
    covers: [comment.block]
    source: "a/* note */b"
    tokens:
      - [identifier, a]
      - [identifier, b]

  - name: block-empty
    covers: [comment.block]
    source: "/**/a"
    tokens: [[identifier, a]]

  - name: block-with-extra-stars
    covers: [comment.block]
    source: "/***/a/** * / **/b"
    tokens:
      - [identifier, a]
      - [identifier, b]

  - name: block-holds-anything
    covers: [comment.block]
    source: "/* await \\q 1__ @ \u0000 🎉\r */b"
    tokens: [[identifier, b]]

  - name: block-ignores-quotes
    covers: [comment.block]
    source: '/* " */ b'
    tokens: [[identifier, b]]

  - name: block-ignores-line-comment
    covers: [comment.block]
    source: "/* // */ b"
    tokens: [[identifier, b]]

  - name: slash-after-closer
    covers: [comment.block]
    source: "/**//b"
    tokens:
      - {kind: operator, text: "/", at: 4}
      - [identifier, b]

  - name: block-over-lines
    covers: [comment.block, location.multi-line]
    rulings: [comment-hides-newlines]
    source: "a /* one\n two */ b"
    tokens:
      - [identifier, a]
      - [identifier, b]
    also:
      - tokens:
          - [identifier, a]
          - [newline, "\n"]
          - [identifier, b]

  - name: block-over-crlf
    covers: [comment.block, location.multi-line, source.line-endings]
    rulings: [comment-hides-newlines]
    source: "/* one\r\n*/ b"
    tokens: [[identifier, b]]
    also:
      - tokens:
          - [newline, "\r\n"]
          - [identifier, b]

  - name: nested
    covers: [comment.nesting]
    source: "/* one /* two */ one */ b"
    tokens: [[identifier, b]]

  - name: nested-side-by-side
    covers: [comment.nesting]
    source: "/*/**//**/*/b"
    tokens: [[identifier, b]]

  - name: nested-300-deep
    covers: [comment.depth]
    source: [{repeat: "/* ", times: 300}, {repeat: "*/ ", times: 300}, "b"]
    tokens: [[identifier, b]]

  - name: unterminated
    covers: [comment.unterminated]
    source: "a /* on\nand on"
    tokens: [[identifier, a]]
    diagnostics:
      - {code: unterminated-comment, text: "/* on\nand on"}

  - name: opener-only
    covers: [comment.unterminated]
    source: "/*"
    diagnostics:
      - {code: unterminated-comment, text: "/*"}

  - name: opener-lends-no-star
    covers: [comment.unterminated]
    source: "/*/"
    diagnostics:
      - {code: unterminated-comment, text: "/*/"}

  - name: half-a-closer
    covers: [comment.unterminated]
    source: "/* a *"
    diagnostics:
      - {code: unterminated-comment, text: "/* a *"}

  - name: outer-level-unterminated
    covers: [comment.unterminated, comment.nesting]
    source: "/* a /* b */ c"
    diagnostics:
      - {code: unterminated-comment, text: "/* a /* b */ c"}

  - name: inner-opener-lends-no-star
    covers: [comment.unterminated, comment.nesting]
    source: "/* /*/ */"
    diagnostics:
      - {code: unterminated-comment, text: "/* /*/ */"}
