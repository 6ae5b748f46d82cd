# Faulty text next to line breaks (sections 9, 10.2 and 13).
# They replace the cases of the same names that expect newline tokens.
cases:
  - name: escape-is-named
    covers: [error.precise, escape.unknown]
    rulings: [semicolon-near-error]
    source: "x\n\"é\\q\""
    tokens: [[identifier, x]]
    diagnostics:
      - {code: invalid-escape, text: '\q', message: '\q'}
    also:
      - tokens: [[identifier, x], [punctuation, ""]]
        diagnostics:
          - {code: invalid-escape, text: '\q', message: '\q'}
      - tokens: [[identifier, x], [punctuation, "\n"]]
        diagnostics:
          - {code: invalid-escape, text: '\q', message: '\q'}

  - name: after-unterminated-string
    covers: [error.recovery, string.line-break]
    rulings: [semicolon-near-error]
    source: "f(\"a)\n\"b\""
    tokens: [[identifier, f], [punctuation, "("], [string, '"b"', b]]
    diagnostics:
      - {code: unterminated-string, text: '"a)'}
    also:
      - tokens: [[identifier, f], [punctuation, "("], [punctuation, ""], [string, '"b"', b]]
        diagnostics:
          - {code: unterminated-string, text: '"a)'}
      - tokens: [[identifier, f], [punctuation, "("], [punctuation, "\n"], [string, '"b"', b]]
        diagnostics:
          - {code: unterminated-string, text: '"a)'}

  - name: one-of-each
    covers: [error.recovery]
    rulings: [semicolon-near-error]
    source: "# do 0x \"\\q\" \"s\nz /* t"
    tokens: [[identifier, z]]
    diagnostics:
      - {code: unexpected-character, text: "#"}
      - {code: reserved-keyword, text: "do"}
      - {code: invalid-number, text: "0x"}
      - {code: invalid-escape, text: '\q'}
      - {code: unterminated-string, text: '"s'}
      - {code: unterminated-comment, text: "/* t"}
    also:
      - tokens: [[punctuation, ""], [identifier, z]]
        diagnostics:
          - {code: unexpected-character, text: "#"}
          - {code: reserved-keyword, text: "do"}
          - {code: invalid-number, text: "0x"}
          - {code: invalid-escape, text: '\q'}
          - {code: unterminated-string, text: '"s'}
          - {code: unterminated-comment, text: "/* t"}
      - tokens: [[punctuation, "\n"], [identifier, z]]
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
        rulings: [semicolon-near-error]
        source: "\"s\n"
        diagnostics: [{code: unterminated-string, text: '"s'}]
        also:
          - tokens: [[punctuation, ""]]
            diagnostics: [{code: unterminated-string, text: '"s'}]
          - tokens: [[punctuation, "\n"]]
            diagnostics: [{code: unterminated-string, text: '"s'}]
      - {covers: comment.unterminated, source: "/* t", diagnostics: [{code: unterminated-comment, text: "/* t"}]}

  - name: cut-by-lf
    covers: [string.line-break]
    rulings: [semicolon-near-error]
    source: "\"up\ndown\""
    tokens: [[identifier, down]]
    diagnostics:
      - {code: unterminated-string, text: '"up'}
      - {code: unterminated-string, text: '"', at: 8}
    also:
      - tokens: [[punctuation, ""], [identifier, down]]
        diagnostics:
          - {code: unterminated-string, text: '"up'}
          - {code: unterminated-string, text: '"', at: 8}
      - tokens: [[punctuation, "\n"], [identifier, down]]
        diagnostics:
          - {code: unterminated-string, text: '"up'}
          - {code: unterminated-string, text: '"', at: 8}
    alone:
      - rulings: [semicolon-near-error]
        source: "\"up\n"
        diagnostics: [{code: unterminated-string, text: '"up'}]
        also:
          - tokens: [[punctuation, ""]]
            diagnostics: [{code: unterminated-string, text: '"up'}]
          - tokens: [[punctuation, "\n"]]
            diagnostics: [{code: unterminated-string, text: '"up'}]
      - {source: 'down"', tokens: [[identifier, down]], diagnostics: [{code: unterminated-string, text: '"'}]}

  - name: cut-by-crlf
    covers: [string.line-break, source.line-endings]
    rulings: [semicolon-near-error]
    source: "\"up\r\nx"
    tokens: [[identifier, x]]
    diagnostics:
      - {code: unterminated-string, text: '"up'}
    also:
      - tokens: [[punctuation, ""], [identifier, x]]
        diagnostics:
          - {code: unterminated-string, text: '"up'}
      - tokens: [[punctuation, "\r\n"], [identifier, x]]
        diagnostics:
          - {code: unterminated-string, text: '"up'}

  - name: backslash-continues-no-line
    covers: [string.line-break]
    rulings: [semicolon-near-error]
    source: "\"up\\\nx"
    tokens: [[identifier, x]]
    diagnostics:
      - {code: unterminated-string, text: '"up\', or: [{code: invalid-escape, text: "\\\n"}]}
    also:
      - tokens: [[punctuation, ""], [identifier, x]]
        diagnostics:
          - {code: unterminated-string, text: '"up\', or: [{code: invalid-escape, text: "\\\n"}]}
      - tokens: [[punctuation, "\n"], [identifier, x]]
        diagnostics:
          - {code: unterminated-string, text: '"up\', or: [{code: invalid-escape, text: "\\\n"}]}

  - name: backslash-before-crlf
    covers: [string.line-break, source.line-endings]
    rulings: [semicolon-near-error]
    source: "\"up\\\r\nx"
    tokens: [[identifier, x]]
    diagnostics:
      - {code: unterminated-string, text: '"up\', or: [{code: invalid-escape, text: "\\\r\n"}]}
    also:
      - tokens: [[punctuation, ""], [identifier, x]]
        diagnostics:
          - {code: unterminated-string, text: '"up\', or: [{code: invalid-escape, text: "\\\r\n"}]}
      - tokens: [[punctuation, "\r\n"], [identifier, x]]
        diagnostics:
          - {code: unterminated-string, text: '"up\', or: [{code: invalid-escape, text: "\\\r\n"}]}

  - name: semicolon-before-a-later-error
    covers: [asi.insert, error.unexpected-character]
    rulings: [semicolon-place]
    source: "a\nb @"
    tokens: [[identifier, a], [punctuation, ""], [identifier, b]]
    diagnostics:
      - {code: unexpected-character, text: "@"}
    also:
      - tokens: [[identifier, a], [punctuation, "\n"], [identifier, b]]
        diagnostics:
          - {code: unexpected-character, text: "@"}
