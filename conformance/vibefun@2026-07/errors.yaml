# Stray characters and recovery, with the codes of errors/lexer.md.
cases:
  - name: at-sign
    covers: [error.unexpected-character, error.codes]
    source: "let @ = 1"
    tokens: [[keyword, let], [punctuation, "="], [integer, "1", "1"]]
    diagnostics:
      - {code: VF1400, text: "@"}

  - name: escape-on-a-later-line
    covers: [error.codes, escape.unknown]
    rulings: [newline-tokens]
    source: "x\n\"é\\q\""
    tokens: [[identifier, x], [newline, "\n"]]
    diagnostics:
      - {code: VF1010, text: '\q'}
    also:
      - tokens: [[identifier, x]]
        diagnostics:
          - {code: VF1010, text: '\q'}

  - name: after-invalid-number
    covers: [error.recovery, number.second-dot]
    rulings: [uncoded-number]
    source: "[1.2.3,4]"
    tokens: [[punctuation, "["], [punctuation, ","], [integer, "4", "4"], [punctuation, "]"]]
    diagnostics:
      - {code: invalid-number, text: "1.2.3"}
    also:
      - tokens: [[punctuation, "["], [punctuation, ","], [integer, "4", "4"], [punctuation, "]"]]
        diagnostics:
          - {text: "1.2.3"}

  - name: after-invalid-escape
    covers: [error.recovery, escape.incomplete]
    source: '"\u{12" & "}"'
    tokens: [[operator, "&"], [string, '"}"', "}"]]
    diagnostics:
      - {code: VF1012, text: '\u{12'}

  - name: after-unterminated-string
    covers: [error.recovery, string.line-break]
    rulings: [newline-tokens]
    source: "f(\"a)\n\"b\""
    tokens: [[identifier, f], [punctuation, "("], [newline, "\n"], [string, '"b"', b]]
    diagnostics:
      - {code: VF1001, text: '"a)'}
    also:
      - tokens: [[identifier, f], [punctuation, "("], [string, '"b"', b]]
        diagnostics:
          - {code: VF1001, text: '"a)'}

  - name: escape-in-unterminated-string
    covers: [error.recovery, string.unterminated, escape.incomplete]
    source: '"a\x4'
    diagnostics:
      - {code: VF1002, text: '"a\x4'}
      - {code: VF1011, text: '\x4', at: 2}
    alone:
      - {covers: escape.incomplete, source: '"a\x4 "', diagnostics: [{code: VF1011, text: '\x4'}]}

  - name: one-of-each
    covers: [error.recovery, error.codes]
    rulings: [newline-tokens]
    source: "# do 0x \"\\q\" \"s\nz /* t"
    tokens: [[newline, "\n"], [identifier, z]]
    diagnostics:
      - {code: VF1400, text: "#"}
      - {code: VF1500, text: "do"}
      - {code: VF1102, text: "0x"}
      - {code: VF1010, text: '\q'}
      - {code: VF1001, text: '"s'}
      - {code: VF1300, text: "/* t"}
    also:
      - tokens: [[identifier, z]]
        diagnostics:
          - {code: VF1400, text: "#"}
          - {code: VF1500, text: "do"}
          - {code: VF1102, text: "0x"}
          - {code: VF1010, text: '\q'}
          - {code: VF1001, text: '"s'}
          - {code: VF1300, text: "/* t"}
    alone:
      - {covers: escape.unknown, source: '"\q"', diagnostics: [{code: VF1010, text: '\q'}]}
      - covers: string.line-break
        rulings: [newline-tokens]
        source: "\"s\n"
        tokens: [[newline, "\n"]]
        diagnostics: [{code: VF1001, text: '"s'}]
        also:
          - diagnostics: [{code: VF1001, text: '"s'}]
      - {covers: comment.unterminated, source: "/* t", diagnostics: [{code: VF1300, text: "/* t"}]}
