# Line, block and doc comments.
cases:
  - name: line
    covers: [comment.line]
    source: |-
      // one
      a // two
      b
    tokens: [[identifier, a], [identifier, b]]
    docs: []

  - name: line-at-end-of-input
    covers: [comment.line]
    source: "a//"
    tokens: [[identifier, a]]
    docs: []

  - name: empty-line-comment
    covers: [comment.line]
    source: "//\na//\r\nb"
    tokens: [[identifier, a], [identifier, b]]

  # A backslash does not continue the comment.
  - name: line-hides-everything
    covers: [comment.line, comment.content]
    source: "// /* \" ${ r#\" ~ é😀 \\\na"
    tokens: [[identifier, a]]

  - name: lone-cr-in-line-comment
    covers: [comment.line]
    rulings: [lone-cr]
    source: "// x\ry\na"
    tokens: [[identifier, a]]

  - name: line-comment-wins-over-divide-assign
    covers: [comment.line, disambiguation.longest]
    source: "a //= 2\nb"
    tokens: [[identifier, a], [identifier, b]]

  - name: block
    covers: [comment.block]
    source: |-
      a /* one
       * two
       */ b
    tokens: [[identifier, a], [identifier, b]]
    docs: []

  - name: block-separates-tokens
    covers: [comment.block]
    source: "le/**/t 1/**/2 =/**/="
    tokens:
      - [identifier, le]
      - [identifier, t]
      - [integer, "1", "1"]
      - [integer, "2", "2"]
      - [operator, "="]
      - [operator, "="]
    docs: []

  - name: block-with-extra-stars
    covers: [comment.block]
    source: "/***/ a /* * / **/ b"
    tokens: [[identifier, a], [identifier, b]]

  - name: opener-star-does-not-close
    covers: [comment.block]
    source: "/*/ x */ a"
    tokens: [[identifier, a]]

  - name: block-ignores-quotes-and-slashes
    covers: [comment.block, comment.content]
    source: "/* \" é😀 \0 */ a /* // */ b"
    tokens: [[identifier, a], [identifier, b]]

  - name: closer-without-opener
    covers: [comment.block]
    source: "/* x */ a */ b"
    tokens:
      - [identifier, a]
      - [operator, "*"]
      - [operator, "/"]
      - [identifier, b]

  - name: slash-after-closer
    covers: [comment.block]
    source: "a /* x *// b /* y */* c"
    tokens:
      - [identifier, a]
      - {kind: operator, text: "/", at: 9}
      - [identifier, b]
      - {kind: operator, text: "*", at: 20}
      - [identifier, c]

  - name: nested
    covers: [comment.nesting]
    source: "/* 1 /* 2 /* 3 */ 2 */ 1 /* 2 */ 1 */ a"
    tokens: [[identifier, a]]

  # No character serves two markers.
  - name: nested-without-gaps
    covers: [comment.nesting]
    source: "/*/**/*/ a /*/*/ */*/ b"
    tokens: [[identifier, a], [identifier, b]]

  - name: nested-300-deep
    covers: [comment.nesting]
    source: [{repeat: "/* ", times: 300}, {repeat: "*/ ", times: 300}, "a"]
    tokens: [[identifier, a]]

  - name: unterminated
    covers: [comment.closed]
    source: "a /* x\ny *"
    tokens: [[identifier, a]]
    diagnostics:
      - {code: unterminated-comment, text: "/* x\ny *"}

  - name: unterminated-opener-and-slash
    covers: [comment.closed]
    source: "/*/"
    diagnostics:
      - {code: unterminated-comment, text: "/*/"}

  - name: unterminated-outer
    covers: [comment.closed, comment.nesting]
    source: "a /* x /* y */ z"
    tokens: [[identifier, a]]
    diagnostics:
      - {code: unterminated-comment, text: "/* x /* y */ z"}

  - name: doc
    covers: [comment.doc]
    source: "/// Adds *two* `values`: é😀.\nfn add"
    tokens: [[keyword, fn], [identifier, add]]
    docs:
      - {kind: item, text: "/// Adds *two* `values`: é😀.", attached: true}

  - name: doc-lines
    covers: [comment.doc, comment.doc-attachment]
    source: |-
      /// One
      ///
        ///Two
      pub
    tokens: [[keyword, pub]]
    docs:
      - {kind: item, text: "/// One", attached: true}
      - {kind: item, text: "///", attached: true}
      - {kind: item, text: "///Two", attached: true}

  - name: doc-ends-before-crlf
    covers: [comment.doc]
    source: "/// One\r\nfn"
    tokens: [[keyword, fn]]
    docs:
      - {kind: item, text: "/// One", attached: true}

  - name: doc-at-end-of-input
    covers: [comment.doc, comment.doc-attachment]
    source: "a /// Nothing follows"
    tokens: [[identifier, a]]
    docs:
      - {kind: item, text: "/// Nothing follows", attached: false}

  - name: doc-before-blank-line
    covers: [comment.doc-attachment]
    rulings: [doc-blank-line]
    source: "/// Loose\n \t\r\n/// Held\nfn"
    tokens: [[keyword, fn]]
    docs:
      - {kind: item, text: "/// Loose", attached: false}
      - {kind: item, text: "/// Held", attached: true}
    also:
      - tokens: [[keyword, fn]]
        docs:
          - {kind: item, text: "/// Loose", attached: true}
          - {kind: item, text: "/// Held", attached: true}

  - name: doc-before-other-comments
    covers: [comment.doc-attachment]
    source: |-
      /// One
      // two
      /* three */
      fn
    tokens: [[keyword, fn]]
    docs:
      - {kind: item, text: "/// One", attached: true}

  - name: four-slashes
    covers: [comment.doc]
    rulings: [four-slashes]
    source: "//// Banner\nfn"
    tokens: [[keyword, fn]]
    docs:
      - {kind: item, text: "//// Banner", attached: true}

  - name: not-doc-comments
    covers: [comment.doc]
    source: |-
      //! x
      /** y */
      // / z ////
      /* /// w */
      fn
    tokens: [[keyword, fn]]
    docs: []

  - name: doc-before-decorator
    covers: [comment.doc-attachment, operator.decorator]
    source: "/// One\n@retry fn"
    tokens: [[operator, "@"], [identifier, retry], [keyword, fn]]
    docs:
      - {kind: item, text: "/// One", attached: true}

  - name: doc-before-literal
    covers: [comment.doc-attachment]
    rulings: [doc-target]
    source: "/// One\n42"
    tokens: [[integer, "42", "42"]]
    docs:
      - {kind: item, text: "/// One", attached: false}
    also:
      - tokens: [[integer, "42", "42"]]
        docs: [{kind: item, text: "/// One", attached: true}]

  - name: doc-before-statement
    covers: [comment.doc-attachment]
    rulings: [doc-before-word]
    source: "/// One\nreturn"
    tokens: [[keyword, return]]
    docs: [{kind: item, text: "/// One", attached: true}]
    also:
      - tokens: [[keyword, return]]
        docs: [{kind: item, text: "/// One", attached: false}]
