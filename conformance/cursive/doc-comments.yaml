# Documentation comments give no tokens and are listed under `docs`, one entry a line.
cases:
  - name: item
    covers: [doc.item, doc.retained, doc.attached]
    source: "/// Adds up.\nprocedure f"
    tokens: [[newline, "\n"], [keyword, procedure], [identifier, f]]
    docs: [{kind: item, text: "/// Adds up.", attached: true}]

  - name: module
    covers: [doc.module, doc.retained, doc.attached]
    source: "//! Tools.\nmodule m"
    tokens: [[newline, "\n"], [keyword, module], [identifier, m]]
    docs: [{kind: module, text: "//! Tools.", attached: true}]

  - name: markers-alone
    covers: [doc.marker]
    source: "//!\n///\nmodule m"
    tokens: [[newline, "\n"], [newline, "\n"], [keyword, module], [identifier, m]]
    docs:
      - {kind: module, text: "//!", attached: true}
      - {kind: item, text: "///", attached: true}

  - name: no-space-after-marker
    covers: [doc.marker]
    source: "///x\nlet a"
    tokens: [[newline, "\n"], [keyword, let], [identifier, a]]
    docs: [{kind: item, text: "///x", attached: true}]

  # Only the first three characters count.
  - name: four-slashes
    covers: [doc.marker]
    source: "//// Rule\nlet a"
    tokens: [[newline, "\n"], [keyword, let], [identifier, a]]
    docs: [{kind: item, text: "//// Rule", attached: true}]

  - name: third-character-decides-kind
    covers: [doc.marker, doc.item, doc.module]
    source: "//!/ One\n///! Two\nmodule m"
    tokens: [[newline, "\n"], [newline, "\n"], [keyword, module], [identifier, m]]
    docs:
      - {kind: module, text: "//!/ One", attached: true}
      - {kind: item, text: "///! Two", attached: true}

  - name: spaced-markers-are-ordinary
    covers: [doc.marker, doc.retained]
    source: "// / x\n// ! y /// z\nlet a"
    tokens: [[newline, "\n"], [newline, "\n"], [keyword, let], [identifier, a]]
    docs: []

  - name: block-forms-are-ordinary
    covers: [doc.marker]
    source: "/** x */ /*! y */ let a"
    tokens: [[keyword, let], [identifier, a]]
    docs: []

  - name: marker-in-block-comment
    covers: [doc.marker]
    source: "/* /// x */ let a"
    tokens: [[keyword, let], [identifier, a]]
    docs: []

  - name: marker-in-string
    covers: [doc.marker]
    source: '"/// x //! y"'
    tokens: [[string, '"/// x //! y"', "/// x //! y"]]
    docs: []

  # The entry runs to the line ending, trailing blanks included.
  - name: text-is-not-lexed
    covers: [doc.item]
    source: "/// é😀 /* \"q $ \t\nlet a"
    tokens: [[newline, "\n"], [keyword, let], [identifier, a]]
    docs: [{kind: item, text: "/// é😀 /* \"q $ \t", attached: true}]

  - name: several-lines
    covers: [doc.attached]
    source: "/// One\n/// Two\nlet a"
    tokens: [[newline, "\n"], [newline, "\n"], [keyword, let], [identifier, a]]
    docs:
      - {kind: item, text: "/// One", attached: true}
      - {kind: item, text: "/// Two", attached: true}

  - name: indented
    covers: [doc.attached]
    source: "{\n  /// Field\n\tpublic a\n}"
    tokens: [
      [punctuation, "{"], [newline, "\n"],
      [newline, "\n"],
      [keyword, public], [identifier, a], [newline, "\n"],
      [punctuation, "}"],
      ]
    docs: [{kind: item, text: "/// Field", attached: true}]

  - name: after-code-on-its-line
    covers: [doc.attached]
    source: "let a /// Next\nlet b"
    tokens:
      - [keyword, let]
      - [identifier, a]
      - [newline, "\n"]
      - [keyword, let]
      - [identifier, b]
    docs: [{kind: item, text: "/// Next", attached: true}]

  # A line that holds a comment is not blank.
  - name: line-comment-between
    covers: [doc.attached]
    source: "/// Kept\n//\nlet a"
    tokens: [[newline, "\n"], [newline, "\n"], [keyword, let], [identifier, a]]
    docs: [{kind: item, text: "/// Kept", attached: true}]

  - name: block-comment-between
    covers: [doc.attached]
    source: "/// Kept\n /* x */ \nlet a"
    tokens: [[newline, "\n"], [newline, "\n"], [keyword, let], [identifier, a]]
    docs: [{kind: item, text: "/// Kept", attached: true}]

  - name: empty-line-inside-comment-between
    covers: [doc.attached]
    rulings: [comment-newlines]
    source: "/// Kept\n/*\n\n*/\nlet a"
    tokens:
      - [newline, "\n"]
      - [newline, "\n"]
      - [newline, "\n"]
      - [newline, "\n"]
      - [keyword, let]
      - [identifier, a]
    docs: [{kind: item, text: "/// Kept", attached: true}]
    also:
      - tokens: [[newline, "\n"], {kind: newline, text: "\n", at: 15}, [keyword, let], [identifier, a]]
        docs: [{kind: item, text: "/// Kept", attached: true}]

  - name: blank-line-before
    covers: [doc.attached]
    source: "let a\n\n/// Kept\nlet b"
    tokens: [
      [keyword, let], [identifier, a], [newline, "\n"],
      [newline, "\n"],
      [newline, "\n"],
      [keyword, let], [identifier, b],
      ]
    docs: [{kind: item, text: "/// Kept", attached: true}]

  # CRLF is one line ending, so no blank line follows; the CR is not part of the comment.
  - name: crlf
    covers: [doc.attached, newline.endings]
    source: "/// Kept\r\nlet a"
    tokens: [[newline, "\r\n"], [keyword, let], [identifier, a]]
    docs: [{kind: item, text: "/// Kept", attached: true}]

  - name: cr
    covers: [doc.attached, newline.endings]
    source: "/// Kept\rlet a"
    tokens: [[newline, "\r"], [keyword, let], [identifier, a]]
    docs: [{kind: item, text: "/// Kept", attached: true}]

  - name: after-byte-order-mark
    covers: [doc.module, ingestion.leading-bom]
    rulings: [bom-warning]
    source: "\uFEFF//! Tools.\nmodule m"
    tokens: [[newline, "\n"], [keyword, module], [identifier, m]]
    diagnostics: [{code: W-SRC-0101, text: "\uFEFF"}]
    docs: [{kind: module, text: "//! Tools.", attached: true}]
    also:
      - tokens: [[newline, "\n"], [keyword, module], [identifier, m]]
        docs: [{kind: module, text: "//! Tools.", attached: true}]

  - name: at-end-of-input
    covers: [doc.detached]
    source: "let a\n/// Lost"
    tokens: [[keyword, let], [identifier, a], [newline, "\n"]]
    docs: [{kind: item, text: "/// Lost", attached: false}]

  - name: only-comments-follow
    covers: [doc.detached]
    source: "/// Lost\n// x\n"
    tokens: [[newline, "\n"], [newline, "\n"]]
    docs: [{kind: item, text: "/// Lost", attached: false}]

  - name: blank-line
    covers: [doc.detached]
    source: "/// Lost\n\nlet a"
    tokens: [[newline, "\n"], [newline, "\n"], [keyword, let], [identifier, a]]
    docs: [{kind: item, text: "/// Lost", attached: false}]

  - name: blank-line-of-whitespace
    covers: [doc.detached]
    source: "/// Lost\n \t\f\nlet a"
    tokens: [[newline, "\n"], [newline, "\n"], [keyword, let], [identifier, a]]
    docs: [{kind: item, text: "/// Lost", attached: false}]

  - name: blank-line-crlf
    covers: [doc.detached, newline.endings]
    source: "/// Lost\r\n\r\nlet a"
    tokens: [[newline, "\r\n"], [newline, "\r\n"], [keyword, let], [identifier, a]]
    docs: [{kind: item, text: "/// Lost", attached: false}]

  - name: blank-line-lf-cr
    covers: [doc.detached, newline.endings]
    source: "/// Lost\n\rlet a"
    tokens: [[newline, "\n"], [newline, "\r"], [keyword, let], [identifier, a]]
    docs: [{kind: item, text: "/// Lost", attached: false}]

  - name: blank-line-after-module-doc
    covers: [doc.detached, doc.module]
    source: "//! Lost\n\nmodule m"
    tokens: [[newline, "\n"], [newline, "\n"], [keyword, module], [identifier, m]]
    docs: [{kind: module, text: "//! Lost", attached: false}]

  - name: blank-line-after-ordinary-comment
    covers: [doc.detached]
    source: "/// Lost\n// x\n\nlet a"
    tokens:
      - [newline, "\n"]
      - [newline, "\n"]
      - [newline, "\n"]
      - [keyword, let]
      - [identifier, a]
    docs: [{kind: item, text: "/// Lost", attached: false}]

  - name: blank-line-splits-a-run
    covers: [doc.detached, doc.attached]
    source: "/// One\n/// Two\n\n/// Three\nlet a"
    tokens:
      - [newline, "\n"]
      - [newline, "\n"]
      - [newline, "\n"]
      - [newline, "\n"]
      - [keyword, let]
      - [identifier, a]
    docs:
      - {kind: item, text: "/// One", attached: false}
      - {kind: item, text: "/// Two", attached: false}
      - {kind: item, text: "/// Three", attached: true}

  - name: later-blank-line-changes-nothing
    covers: [doc.attached, doc.detached]
    source: "/// Kept\nlet a\n/// Lost\n\n"
    tokens:
      - [newline, "\n"]
      - [keyword, let]
      - [identifier, a]
      - [newline, "\n"]
      - [newline, "\n"]
      - [newline, "\n"]
    docs:
      - {kind: item, text: "/// Kept", attached: true}
      - {kind: item, text: "/// Lost", attached: false}

  - name: before-closing-brace
    covers: [doc.detached]
    rulings: [doc-target]
    source: "{\n/// Lost\n}"
    tokens: [[punctuation, "{"], [newline, "\n"], [newline, "\n"], [punctuation, "}"]]
    docs: [{kind: item, text: "/// Lost", attached: false}]
    also:
      - tokens: [[punctuation, "{"], [newline, "\n"], [newline, "\n"], [punctuation, "}"]]
        docs: [{kind: item, text: "/// Lost", attached: true}]

  - name: before-field-name
    covers: [doc.attached]
    rulings: [doc-before-word]
    source: "/// Kept\nx: u8"
    tokens: [[newline, "\n"], [identifier, x], [punctuation, ":"], [identifier, u8]]
    docs: [{kind: item, text: "/// Kept", attached: true}]
    also:
      - tokens: [[newline, "\n"], [identifier, x], [punctuation, ":"], [identifier, u8]]
        docs: [{kind: item, text: "/// Kept", attached: false}]

  - name: module-doc-before-binding
    covers: [doc.module]
    rulings: [doc-before-word]
    source: "//! Tools.\nlet a"
    tokens: [[newline, "\n"], [keyword, let], [identifier, a]]
    docs: [{kind: module, text: "//! Tools.", attached: true}]
    also:
      - tokens: [[newline, "\n"], [keyword, let], [identifier, a]]
        docs: [{kind: module, text: "//! Tools.", attached: false}]
