# Stray characters, messages and recovery (section 13).
cases:
  - name: at-sign
    covers: [error.unexpected-character, error.precise]
    source: "let @ = 1"
    tokens:
      - [keyword, let]
      - [punctuation, "="]
      - [integer, "1", "1"]
    diagnostics:
      - {code: unexpected-character, text: "@", message: "@"}

  - name: unused-ascii
    covers: [error.unexpected-character]
    source: '#$?\^~'
    diagnostics:
      - {code: unexpected-character, text: "#"}
      - {code: unexpected-character, text: "$"}
      - {code: unexpected-character, text: "?"}
      - {code: unexpected-character, text: '\'}
      - {code: unexpected-character, text: "^"}
      - {code: unexpected-character, text: "~"}
    alone:
      - {source: "#", diagnostics: [{code: unexpected-character, text: "#"}]}
      - {source: "$", diagnostics: [{code: unexpected-character, text: "$"}]}
      - {source: "?", diagnostics: [{code: unexpected-character, text: "?"}]}
      - {source: '\', diagnostics: [{code: unexpected-character, text: '\'}]}
      - {source: "^", diagnostics: [{code: unexpected-character, text: "^"}]}
      - {source: "~", diagnostics: [{code: unexpected-character, text: "~"}]}

  - name: nul-is-not-end-of-input
    covers: [error.unexpected-character]
    source: "a\u0000b"
    tokens:
      - [identifier, a]
      - [identifier, b]
    diagnostics:
      - {code: unexpected-character, text: "\u0000"}

  - name: control-characters
    covers: [error.unexpected-character]
    source: "\u0008\u001F\u007F"
    diagnostics:
      - {code: unexpected-character, text: "\u0008"}
      - {code: unexpected-character, text: "\u001F"}
      - {code: unexpected-character, text: "\u007F"}
    alone:
      - {source: "\u0008", diagnostics: [{code: unexpected-character, text: "\u0008"}]}
      - {source: "\u001F", diagnostics: [{code: unexpected-character, text: "\u001F"}]}
      - {source: "\u007F", diagnostics: [{code: unexpected-character, text: "\u007F"}]}

  - name: curly-quotes
    covers: [error.unexpected-character]
    source: "“a”"
    tokens: [[identifier, a]]
    diagnostics:
      - {code: unexpected-character, text: "“"}
      - {code: unexpected-character, text: "”"}
    alone:
      - {source: "“a", tokens: [[identifier, a]], diagnostics: [{code: unexpected-character, text: "“"}]}
      - source: "a”"
        tokens: [[identifier, a]]
        diagnostics: [{code: unexpected-character, text: "”", or: [{code: unexpected-character, text: "a”"}]}]

  - name: escape-is-named
    covers: [error.precise, escape.unknown]
    source: "x\n\"é\\q\""
    tokens:
      - [identifier, x]
      - [newline, "\n"]
    diagnostics:
      - {code: invalid-escape, text: '\q', message: '\q'}

  - name: after-reserved-word
    covers: [error.recovery, keyword.reserved]
    source: "return(x)"
    tokens:
      - [punctuation, "("]
      - [identifier, x]
      - [punctuation, ")"]
    diagnostics:
      - {code: reserved-keyword, text: "return"}

  - name: after-invalid-number
    covers: [error.recovery, number.second-dot]
    source: "[1.2.3,4]"
    tokens:
      - [punctuation, "["]
      - [punctuation, ","]
      - [integer, "4", "4"]
      - [punctuation, "]"]
    diagnostics:
      - {code: invalid-number, text: "1.2.3"}

  # The search for the closing brace must not leave the string.
  - name: after-invalid-escape
    covers: [error.recovery, escape.incomplete]
    source: '"\u{12" & "}"'
    tokens:
      - [operator, "&"]
      - [string, '"}"', "}"]
    diagnostics:
      - {code: invalid-escape, text: '\u{12'}

  - name: after-unterminated-string
    covers: [error.recovery, string.line-break]
    source: "f(\"a)\n\"b\""
    tokens:
      - [identifier, f]
      - [punctuation, "("]
      - [newline, "\n"]
      - [string, '"b"', b]
    diagnostics:
      - {code: unterminated-string, text: '"a)'}

  - name: escape-in-unterminated-string
    covers: [error.recovery, string.unterminated, escape.incomplete]
    source: '"a\x4'
    diagnostics:
      - {code: unterminated-string, text: '"a\x4'}
      - {code: invalid-escape, text: '\x4', at: 2}
    alone:
      - {covers: escape.incomplete, source: '"a\x4 "', diagnostics: [{code: invalid-escape, text: '\x4'}]}

  - name: one-of-each
    covers: [error.recovery]
    source: "# do 0x \"\\q\" \"s\nz /* t"
    tokens:
      - [newline, "\n"]
      - [identifier, z]
    diagnostics:
      - {code: unexpected-character, text: "#"}
      - {code: reserved-keyword, text: "do"}
      - {code: invalid-number, text: "0x"}
      - {code: invalid-escape, text: '\q'}
      - {code: unterminated-string, text: '"s'}
      - {code: unterminated-comment, text: "/* t"}
    alone:
      - {covers: escape.unknown, source: '"\q"', diagnostics: [{code: invalid-escape, text: '\q'}]}
      - covers: string.line-break
        source: "\"s\n"
        tokens: [[newline, "\n"]]
        diagnostics: [{code: unterminated-string, text: '"s'}]
      - {covers: comment.unterminated, source: "/* t", diagnostics: [{code: unterminated-comment, text: "/* t"}]}
