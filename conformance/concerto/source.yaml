# The file as a whole: encoding, size, whitespace, and characters that begin no token.
cases:
  - name: empty
    covers: [source.tokens]
    source: ""

  - name: only-whitespace
    covers: [whitespace.characters]
    source: " \t\n\r\n "

  - name: each-whitespace-separates
    covers: [whitespace.characters, whitespace.separates]
    source: "a b\tc\nd\r\ne"
    tokens:
      - [identifier, a]
      - [identifier, b]
      - [identifier, c]
      - [identifier, d]
      - [identifier, e]

  - name: runs-of-whitespace
    covers: [whitespace.separates]
    source: "  let   total \t =\n\n  8   ;  "
    tokens:
      - [keyword, let]
      - [identifier, total]
      - [operator, "="]
      - [integer, "8", "8"]
      - [punctuation, ";"]

  - name: no-whitespace-needed
    covers: [whitespace.separates, source.tokens]
    source: "total=f(8);"
    tokens:
      - [identifier, total]
      - [operator, "="]
      - [identifier, f]
      - [punctuation, "("]
      - [integer, "8", "8"]
      - [punctuation, ")"]
      - [punctuation, ";"]

  - name: indentation-gives-no-tokens
    covers: [whitespace.indentation]
    source: |
      a
          b
              c
        d
      e
    tokens:
      - [identifier, a]
      - [identifier, b]
      - [identifier, c]
      - [identifier, d]
      - [identifier, e]

  - name: form-feed-and-vertical-tab
    covers: [whitespace.characters]
    source: "a\u000Cb\u000Bc"
    tokens: [[identifier, a], [identifier, b], [identifier, c]]
    diagnostics:
      - {code: unexpected-character, text: "\u000C"}
      - {code: unexpected-character, text: "\u000B"}
    alone:
      - source: "a\u000Cb"
        tokens: [[identifier, a], [identifier, b]]
        diagnostics: [{code: unexpected-character, text: "\u000C"}]
      - source: "b\u000Bc"
        tokens: [[identifier, b], [identifier, c]]
        diagnostics: [{code: unexpected-character, text: "\u000B"}]

  - name: unicode-spaces
    covers: [whitespace.characters]
    source: "a\u00A0b\u0085c\u2028d\u3000e"
    tokens:
      - [identifier, a]
      - [identifier, b]
      - [identifier, c]
      - [identifier, d]
      - [identifier, e]
    diagnostics:
      - {code: unexpected-character, text: "\u00A0"}
      - {code: unexpected-character, text: "\u0085"}
      - {code: unexpected-character, text: "\u2028"}
      - {code: unexpected-character, text: "\u3000"}
    alone:
      - source: "a\u00A0b"
        tokens: [[identifier, a], [identifier, b]]
        diagnostics: [{code: unexpected-character, text: "\u00A0"}]
      - source: "b\u0085c"
        tokens: [[identifier, b], [identifier, c]]
        diagnostics: [{code: unexpected-character, text: "\u0085"}]
      - source: "c\u2028d"
        tokens: [[identifier, c], [identifier, d]]
        diagnostics: [{code: unexpected-character, text: "\u2028"}]
      - source: "d\u3000e"
        tokens: [[identifier, d], [identifier, e]]
        diagnostics: [{code: unexpected-character, text: "\u3000"}]

  - name: control-characters
    covers: [source.stray]
    source: "a\u0008b\u000Ec\u001Fd\u007Fe"
    tokens:
      - [identifier, a]
      - [identifier, b]
      - [identifier, c]
      - [identifier, d]
      - [identifier, e]
    diagnostics:
      - {code: unexpected-character, text: "\u0008"}
      - {code: unexpected-character, text: "\u000E"}
      - {code: unexpected-character, text: "\u001F"}
      - {code: unexpected-character, text: "\u007F"}
    alone:
      - source: "a\u0008b"
        tokens: [[identifier, a], [identifier, b]]
        diagnostics: [{code: unexpected-character, text: "\u0008"}]
      - source: "b\u000Ec"
        tokens: [[identifier, b], [identifier, c]]
        diagnostics: [{code: unexpected-character, text: "\u000E"}]
      - source: "c\u001Fd"
        tokens: [[identifier, c], [identifier, d]]
        diagnostics: [{code: unexpected-character, text: "\u001F"}]
      - source: "d\u007Fe"
        tokens: [[identifier, d], [identifier, e]]
        diagnostics: [{code: unexpected-character, text: "\u007F"}]

  - name: nul-does-not-end-input
    covers: [source.stray]
    source: "a\0b"
    tokens: [[identifier, a], [identifier, b]]
    diagnostics:
      - {code: unexpected-character, text: "\0"}

  - name: unused-ascii
    covers: [source.stray]
    source: '# $ \ ^ ` ~'
    diagnostics:
      - {code: unexpected-character, text: "#"}
      - {code: unexpected-character, text: "$"}
      - {code: unexpected-character, text: '\'}
      - {code: unexpected-character, text: "^"}
      - {code: unexpected-character, text: "`"}
      - {code: unexpected-character, text: "~"}
    alone:
      - {source: "#", diagnostics: [{code: unexpected-character, text: "#"}]}
      - {source: "$", diagnostics: [{code: unexpected-character, text: "$"}]}
      - {source: '\', diagnostics: [{code: unexpected-character, text: '\'}]}
      - {source: "^", diagnostics: [{code: unexpected-character, text: "^"}]}
      - {source: "`", diagnostics: [{code: unexpected-character, text: "`"}]}
      - {source: "~", diagnostics: [{code: unexpected-character, text: "~"}]}

  # The language has no character literals.
  - name: single-quotes
    covers: [source.stray]
    source: "'a'"
    tokens: [[identifier, a]]
    diagnostics:
      - {code: unexpected-character, text: "'"}
      - {code: unexpected-character, text: "'"}
    alone:
      - {source: "'a", tokens: [[identifier, a]], diagnostics: [{code: unexpected-character, text: "'"}]}
      - {source: "a'", tokens: [[identifier, a]], diagnostics: [{code: unexpected-character, text: "'"}]}

  - name: one-error-per-character
    covers: [source.stray, source.recovery]
    source: "€😀~a"
    tokens: [[identifier, a]]
    diagnostics:
      - {code: unexpected-character, text: "€"}
      - {code: unexpected-character, text: "😀"}
      - {code: unexpected-character, text: "~"}
    alone:
      - {source: "€", diagnostics: [{code: unexpected-character, text: "€"}]}
      - {source: "😀", diagnostics: [{code: unexpected-character, text: "😀"}]}
      - {source: "~a", tokens: [[identifier, a]], diagnostics: [{code: unexpected-character, text: "~"}]}

  - name: errors-of-several-sorts
    covers: [source.recovery]
    source: 'a ~ b c "\q" d /* z'
    tokens:
      - [identifier, a]
      - [identifier, b]
      - [identifier, c]
      - [identifier, d]
    diagnostics:
      - {code: unexpected-character, text: "~"}
      - {code: invalid-escape, text: '\q'}
      - {code: unterminated-comment, text: "/* z"}
    alone:
      - {covers: escape.unknown, source: '"\q"', diagnostics: [{code: invalid-escape, text: '\q'}]}
      - {covers: comment.closed, source: "/* z", diagnostics: [{code: unterminated-comment, text: "/* z"}]}

  - name: leading-bom
    covers: [source.bom]
    rulings: [leading-bom]
    source: "\uFEFFlet a\nb"
    tokens: [[keyword, let], [identifier, a], [identifier, b]]

  - name: second-bom
    covers: [source.bom]
    rulings: [leading-bom]
    source: "\uFEFF\uFEFF\na"
    tokens: [[identifier, a]]
    diagnostics:
      - {code: unexpected-character, text: "\uFEFF", at: 3}

  - name: bom-after-the-start
    covers: [source.stray]
    source: "a \uFEFFb"
    tokens: [[identifier, a], [identifier, b]]
    diagnostics:
      - {code: unexpected-character, text: "\uFEFF"}

  - name: stray-continuation-byte
    covers: [source.utf8]
    source: ["a ", {hex: "80"}, " b"]
    diagnostics:
      - code: invalid-utf8
        text: [{hex: "80"}]
        or: [{code: invalid-utf8, text: ["a ", {hex: "80"}]}, {code: unexpected-character, text: ["a ", {hex: "80"}]}]

  - name: overlong-encoding-in-comment
    covers: [source.utf8]
    source: ["a // ", {hex: "c0af"}]
    diagnostics:
      - {code: invalid-utf8, text: [{hex: "c0"}], or: [{code: invalid-utf8, text: ["a // ", {hex: "c0"}]}]}

  - name: encoded-surrogate-in-string
    covers: [source.utf8]
    source: ['"', {hex: "eda080"}, '"']
    diagnostics:
      - {code: invalid-utf8, text: [{hex: "ed"}], or: [{code: invalid-utf8, text: ['"', {hex: "ed"}]}]}

  - name: sequence-cut-by-end-of-input
    covers: [source.utf8]
    source: ["a ", {hex: "f09f98"}]
    diagnostics:
      - code: invalid-utf8
        text: [{hex: "f09f98"}]
        or:
          - {code: invalid-utf8, text: ["a ", {hex: "f09f98"}]}
          - {code: unexpected-character, text: ["a ", {hex: "f0"}]}

  - name: utf-16-file
    covers: [source.utf8]
    source: [{hex: "fffe6c0065007400"}]
    diagnostics:
      - code: invalid-utf8
        text: [{hex: "ff"}]
        message: UTF-16
        or: [{code: unexpected-character, text: [{hex: "ff"}]}]

  # A lexer that decodes as it goes meets the tilde first.
  - name: stray-character-before-invalid-byte
    covers: [source.utf8, source.stray]
    source: ['~ "', {hex: "ff"}, '"']
    diagnostics:
      - code: invalid-utf8
        text: [{hex: "ff"}]
        or: [{code: invalid-utf8, text: ['~ "', {hex: "ff"}]}, {code: unexpected-character, text: "~"}]

  - name: over-the-size-limit
    covers: [source.size]
    rulings: [size-limit]
    source: [{repeat: " ", times: 67108865}]
    diagnostics:
      - {code: source-too-large, text: "", at: 0}
