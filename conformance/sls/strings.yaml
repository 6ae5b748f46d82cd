# String literals (2.3).
cases:
  - name: plain
    covers: [string.form]
    source: "\" it's\ttwo  words \""
    tokens: [[string, "\" it's\ttwo  words \"", " it's\ttwo  words "]]

  - name: empty
    covers: [string.form]
    source: '""'
    tokens: [[string, '""', ""]]

  - name: multi-byte
    covers: [string.form]
    source: "\"é€🦀e\u0301\""
    tokens: [[string, "\"é€🦀e\u0301\"", "é€🦀e\u0301"]]

  - name: holds-comment-and-directive-marks
    covers: [string.form, comment.line, directive.reserved]
    source: '"a // b # c" z'
    tokens: [[string, '"a // b # c"', "a // b # c"], [identifier, z]]

  - name: no-triple-quotes
    covers: [string.form]
    source: '"""a"""'
    tokens: [[string, '""', ""], [string, '"a"', "a"], [string, '""', ""]]

  - name: unclosed-at-end-of-input
    covers: [string.form]
    source: 'x "ab'
    tokens: [[identifier, x]]
    diagnostics: [{code: unterminated-string, text: '"ab'}]

  - name: closing-quote-escaped
    covers: [string.form, escape.simple]
    source: '"ab\"'
    diagnostics: [{code: unterminated-string, text: '"ab\"'}]

  - name: backslash-at-end-of-input
    covers: [string.form]
    source: '"ab\'
    diagnostics: [{code: unterminated-string, text: '"ab\', or: [{code: invalid-escape, text: '\'}]}]

  - name: line-break
    covers: [string.form]
    rulings: [line-break-in-string]
    source: "\"ab\ncd\""
    tokens: [[identifier, cd]]
    diagnostics:
      - {code: unterminated-string, text: '"ab'}
      - {code: unterminated-string, text: '"', at: 6}
    also:
      - tokens: [[string, "\"ab\ncd\"", "ab\ncd"]]
    alone:
      - rulings: [line-break-in-string]
        source: "\"ab\n"
        diagnostics: [{code: unterminated-string, text: '"ab'}]
        # Even where a string may span lines, this one is never closed.
        also: [{diagnostics: [{code: unterminated-string, text: "\"ab\n"}]}]
      - {source: 'cd"', tokens: [[identifier, cd]], diagnostics: [{code: unterminated-string, text: '"'}]}

  - name: cut-by-crlf
    covers: [string.form, source.recovery]
    rulings: [line-break-in-string]
    source: "\"ab\r\nz"
    tokens: [[identifier, z]]
    diagnostics: [{code: unterminated-string, text: '"ab'}]

  - name: backslash-before-line-break
    covers: [string.form, escape.no-others]
    rulings: [line-break-in-string]
    source: "\"a\\\ny \"b\\\r\nz"
    tokens: [[identifier, y], [identifier, z]]
    diagnostics:
      - {code: unterminated-string, text: '"a\', or: [{code: invalid-escape, text: "\\\n"}]}
      - {code: unterminated-string, text: '"b\'}
    alone:
      - rulings: [line-break-in-string]
        source: "\"a\\\n"
        diagnostics: [{code: unterminated-string, text: '"a\', or: [{code: invalid-escape, text: "\\\n"}]}]
      - rulings: [line-break-in-string]
        source: "\"b\\\r\n"
        diagnostics: [{code: unterminated-string, text: '"b\', or: [{code: invalid-escape, text: "\\\r\n"}]}]

  - name: unclosed-with-unknown-escape
    covers: [string.form, escape.no-others]
    source: '"a\qb'
    diagnostics:
      - {code: unterminated-string, text: '"a\qb'}
      - {code: invalid-escape, text: '\q', at: 2}
