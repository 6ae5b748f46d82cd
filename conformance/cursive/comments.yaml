# Line comments and nesting block comments.
cases:
  - name: line-at-end-of-input
    covers: [comment.line]
    source: "a// b"
    tokens: [[identifier, a]]

  - name: line-empty
    covers: [comment.line]
    source: "//\na//"
    tokens: [[newline, "\n"], [identifier, a]]

  - name: line-hides-other-syntax
    covers: [comment.line]
    source: "// /* \" ' $ € 1_ \\\na"
    tokens: [[newline, "\n"], [identifier, a]]

  - name: block-separates-tokens
    covers: [comment.block]
    source: "a/* é */b</**/="
    tokens: [[identifier, a], [identifier, b], [operator, "<"], [operator, "="]]

  - name: block-star-runs
    covers: [comment.block]
    source: "/**/a/***/b/* ** / **/c"
    tokens: [[identifier, a], [identifier, b], [identifier, c]]

  # Neither a line comment nor a quote can hide the closer.
  - name: block-hides-other-syntax
    covers: [comment.block]
    source: "/* // ' $ € \" */ a"
    tokens: [[identifier, a]]

  - name: block-opener-star-is-not-reused
    covers: [comment.block]
    source: "/*/ x */ a"
    tokens: [[identifier, a]]

  - name: nested
    covers: [comment.nesting]
    source: "/* p /* q */ r /* s */ t */ a"
    tokens: [[identifier, a]]

  - name: nested-closer-slash-is-not-reused
    covers: [comment.nesting]
    source: "/*/**/* x */ a"
    tokens: [[identifier, a]]

  - name: nested-opener-in-quotes
    covers: [comment.nesting]
    source: '/* "/*" */ x */ a'
    tokens: [[identifier, a]]

  - name: nested-300-deep
    covers: [comment.nesting]
    source: [{repeat: "/* ", times: 300}, {repeat: "*/ ", times: 300}, "a"]
    tokens: [[identifier, a]]

  - name: closer-without-opener
    covers: [comment.block, operator.munch]
    source: "/* x */ a */ b"
    tokens: [[identifier, a], [operator, "*"], [operator, "/"], [identifier, b]]

  - name: unterminated
    covers: [comment.unterminated, comment.depth]
    source: "a /* b *"
    tokens: [[identifier, a]]
    diagnostics: [{code: E-SRC-0306, text: "/* b *", message: "depth 1"}]

  - name: unterminated-opener-then-slash
    covers: [comment.unterminated, comment.depth]
    source: "/*/"
    diagnostics: [{code: E-SRC-0306, text: "/*/", message: "depth 1"}]

  - name: unterminated-three-deep
    covers: [comment.unterminated, comment.depth]
    source: "/* a /* b /*"
    diagnostics: [{code: E-SRC-0306, text: "/* a /* b /*", message: "depth 3"}]

  # The depth is the one at the end of input, not the greatest reached.
  - name: unterminated-after-inner-closes
    covers: [comment.unterminated, comment.depth, comment.nesting]
    source: "/* /* /* /* */ */ a"
    diagnostics: [{code: E-SRC-0306, text: "/* /* /* /* */ */ a", message: "depth 2"}]

  - name: unterminated-300-deep
    covers: [comment.unterminated, comment.depth]
    source: [{repeat: "/* ", times: 300}]
    diagnostics: [{code: E-SRC-0306, text: [{repeat: "/* ", times: 300}], message: "depth 300"}]

  - name: unterminated-over-lines
    covers: [comment.unterminated, comment.depth]
    source: "/* a */\n/* b\nc\r\n"
    tokens: [[newline, "\n"]]
    diagnostics: [{code: E-SRC-0306, text: "/* b\nc\r\n", message: "depth 1"}]
