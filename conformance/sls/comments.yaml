# Comments and directives (2.1).
cases:
  - name: ends-at-line-break
    covers: [comment.line]
    source: "x // note\ny // again\r\nz"
    tokens: [[identifier, x], [identifier, y], [identifier, z]]

  - name: at-end-of-input
    covers: [comment.line]
    source: "x// note"
    tokens: [[identifier, x]]

  - name: empty
    covers: [comment.line]
    source: "//\nx //"
    tokens: [[identifier, x]]

  # The backslash does not join the next line to the comment.
  - name: hides-anything
    covers: [comment.line]
    source: "/// \"open 'ab 0x : # é 😀 \\\nz"
    tokens: [[identifier, z]]

  - name: spaced-slashes
    covers: [comment.line, operator.symbols]
    source: "/ / x"
    tokens: [[operator, "/"], [operator, "/"], [identifier, x]]

  - name: no-block-comments
    covers: [comment.line-only]
    rulings: [operator-run]
    source: "/* x */"
    tokens: [[operator, "/*"], [identifier, x], [operator, "*/"]]

  - name: shebang
    covers: [directive.shebang]
    rulings: [shebang]
    source: "#!/usr/bin/env sls -q\nz"
    tokens: [[identifier, z]]
    also:
      - diagnostics: [{text: "#!/usr/bin/env sls -q"}]

  - name: shebang-at-end-of-input
    covers: [directive.shebang]
    rulings: [shebang]
    source: "#!/bin/sls"
    also:
      - diagnostics: [{text: "#!/bin/sls"}]

  # With the mark skipped, the line still opens the source.
  - name: shebang-after-byte-order-mark
    covers: [directive.shebang, source.encoding]
    rulings: [leading-bom, shebang]
    source: "\uFEFF#!/bin/sls\nz"
    tokens: [[identifier, z]]
    also:
      - diagnostics: [{text: "\uFEFF#!/bin/sls"}]

  - name: shebang-on-a-later-line
    covers: [directive.reserved]
    rulings: [directive-extent]
    source: "x\n#!/bin/sls\nz"
    tokens: [[identifier, x], [identifier, z]]

  - name: directive-at-start
    covers: [directive.reserved]
    rulings: [directive-extent]
    source: "#version \"2 '\r\nz"
    tokens: [[identifier, z]]

  - name: directive-ends-identifier
    covers: [directive.reserved, identifier.excluded]
    rulings: [directive-extent]
    source: "x#y w\nz"
    tokens: [[identifier, x], [identifier, z]]

  - name: bare-hash
    covers: [directive.reserved]
    rulings: [directive-extent]
    source: "#\nz #"
    tokens: [[identifier, z]]
