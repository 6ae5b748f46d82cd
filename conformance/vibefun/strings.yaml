# String literals, apart from their escapes (sections 4.4, 10.2 and 16.3).
cases:
  - name: plain
    covers: [string.single-line]
    source: '"good morning!"'
    tokens: [[string, '"good morning!"', "good morning!"]]

  - name: empty
    covers: [string.single-line]
    source: '""'
    tokens: [[string, '""', ""]]

  - name: blanks-only
    covers: [string.whitespace]
    source: "\" \t \""
    tokens: [[string, "\" \t \"", " \t "]]

  - name: non-ascii
    covers: [string.single-line]
    source: '"é合🎉"'
    tokens: [[string, '"é合🎉"', "é合🎉"]]

  - name: code-is-text
    covers: [string.single-line]
    source: '"await // /* 1__0 '' @ ${x}"'
    tokens: [[string, '"await // /* 1__0 '' @ ${x}"', "await // /* 1__0 ' @ ${x}"]]

  - name: control-characters
    covers: [string.single-line]
    source: "\"a\u0000\u001B\u007F\u2028b\""
    tokens: [[string, "\"a\u0000\u001B\u007F\u2028b\"", "a\u0000\u001B\u007F\u2028b"]]

  - name: lone-cr
    covers: [string.single-line, whitespace.lone-cr]
    source: "\"a\rb\""
    tokens: [[string, "\"a\rb\"", "a\rb"]]

  - name: adjacent
    covers: [string.single-line]
    source: '"a""b"""'
    tokens:
      - [string, '"a"', a]
      - [string, '"b"', b]
      - [string, '""', ""]

  - name: touching-other-tokens
    covers: [string.single-line]
    source: 'r""x 1"b"2'
    tokens:
      - [identifier, r]
      - [string, '""', ""]
      - [identifier, x]
      - [integer, "1", "1"]
      - [string, '"b"', b]
      - [integer, "2", "2"]

  - name: no-single-quotes
    covers: [string.single-line, error.unexpected-character]
    source: "'a'"
    tokens: [[identifier, a]]
    diagnostics:
      - {code: unexpected-character, text: "'"}
      - {code: unexpected-character, text: "'"}
    alone:
      - {source: "'a", tokens: [[identifier, a]], diagnostics: [{code: unexpected-character, text: "'"}]}

  - name: multi-line
    covers: [string.multi-line]
    source: "\"\"\"one\ntwo\"\"\""
    tokens: [[string, "\"\"\"one\ntwo\"\"\"", "one\ntwo"]]

  - name: multi-line-empty
    covers: [string.multi-line]
    source: '""""""'
    tokens: [[string, '""""""', ""]]

  - name: multi-line-blank
    covers: [string.multi-line, string.whitespace]
    source: "\"\"\"\n\n\"\"\""
    tokens: [[string, "\"\"\"\n\n\"\"\"", "\n\n"]]

  - name: multi-line-keeps-indentation
    covers: [string.whitespace]
    source: "\"\"\"\n    deep \n\tless\n  \"\"\""
    tokens: [[string, "\"\"\"\n    deep \n\tless\n  \"\"\"", "\n    deep \n\tless\n  "]]

  - name: multi-line-holds-quotes
    covers: [string.multi-line]
    source: '""""a" and ""b"" c"""'
    tokens: [[string, '""""a" and ""b"" c"""', '"a" and ""b"" c']]

  - name: multi-line-ends-at-first-closer
    covers: [string.multi-line]
    source: '"""a""" x """b""""c"'
    tokens:
      - [string, '"""a"""', a]
      - [identifier, x]
      - [string, '"""b"""', b]
      - [string, '"c"', c]

  - name: multi-line-crlf
    covers: [string.multi-line, source.line-endings]
    rulings: [crlf-in-string]
    source: "\"\"\"a\r\nb\r\r\n\"\"\""
    tokens: [[string, "\"\"\"a\r\nb\r\r\n\"\"\"", "a\nb\r\n"]]
    also:
      - tokens: [[string, "\"\"\"a\r\nb\r\r\n\"\"\"", "a\r\nb\r\r\n"]]

  - name: multi-line-lone-cr
    covers: [string.multi-line, whitespace.lone-cr]
    source: "\"\"\"a\rb\"\"\""
    tokens: [[string, "\"\"\"a\rb\"\"\"", "a\rb"]]

  - name: decomposed-text
    covers: [open.string-nfc]
    rulings: [string-not-normalised]
    source: "\"cafe\u0301\""
    tokens: [[string, "\"cafe\u0301\"", "cafe\u0301"]]
    also:
      - tokens: [[string, "\"cafe\u0301\"", "café"]]

  - name: decomposed-by-escape
    covers: [open.string-nfc]
    rulings: [string-not-normalised]
    source: '"e\u0301"'
    tokens: [[string, '"e\u0301"', "e\u0301"]]
    also:
      - tokens: [[string, '"e\u0301"', "é"]]

  - name: mark-already-in-nfc
    covers: [open.string-nfc]
    source: "\"q\u0301 ﬁ\""
    tokens: [[string, "\"q\u0301 ﬁ\"", "q\u0301 ﬁ"]]

  - name: unterminated
    covers: [string.unterminated]
    source: '"adrift'
    diagnostics:
      - {code: unterminated-string, text: '"adrift'}

  - name: lone-quote
    covers: [string.unterminated]
    source: '"'
    diagnostics:
      - {code: unterminated-string, text: '"'}

  - name: closer-is-escaped
    covers: [string.unterminated, escape.simple]
    source: '"a\"'
    diagnostics:
      - {code: unterminated-string, text: '"a\"'}

  - name: backslash-at-end-of-input
    covers: [string.unterminated]
    source: '"a\'
    diagnostics:
      - {code: unterminated-string, text: '"a\', or: [{code: invalid-escape, text: '\'}]}

  # The escape is whole, so only the string is at fault.
  - name: escaped-backslash-at-end-of-input
    covers: [string.unterminated, escape.simple]
    source: '"a\\'
    diagnostics:
      - {code: unterminated-string, text: '"a\\'}

  - name: cut-by-lf
    covers: [string.line-break]
    source: "\"up\ndown\""
    tokens:
      - [newline, "\n"]
      - [identifier, down]
    diagnostics:
      - {code: unterminated-string, text: '"up'}
      - {code: unterminated-string, text: '"', at: 8}
    alone:
      - {source: "\"up\n", tokens: [[newline, "\n"]], diagnostics: [{code: unterminated-string, text: '"up'}]}
      - {source: 'down"', tokens: [[identifier, down]], diagnostics: [{code: unterminated-string, text: '"'}]}

  - name: cut-by-crlf
    covers: [string.line-break, source.line-endings]
    source: "\"up\r\nx"
    tokens:
      - [newline, "\r\n"]
      - [identifier, x]
    diagnostics:
      - {code: unterminated-string, text: '"up'}

  - name: backslash-continues-no-line
    covers: [string.line-break]
    source: "\"up\\\nx"
    tokens:
      - [newline, "\n"]
      - [identifier, x]
    diagnostics:
      - {code: unterminated-string, text: '"up\', or: [{code: invalid-escape, text: "\\\n"}]}

  - name: backslash-before-crlf
    covers: [string.line-break, source.line-endings]
    source: "\"up\\\r\nx"
    tokens:
      - [newline, "\r\n"]
      - [identifier, x]
    diagnostics:
      - {code: unterminated-string, text: '"up\', or: [{code: invalid-escape, text: "\\\r\n"}]}

  - name: multi-line-unterminated
    covers: [string.unterminated, string.multi-line]
    source: "\"\"\"a\nb\n"
    diagnostics:
      - {code: unterminated-string, text: "\"\"\"a\nb\n"}

  - name: multi-line-opener-only
    covers: [string.unterminated, string.multi-line]
    source: '"""'
    diagnostics:
      - {code: unterminated-string, text: '"""'}

  - name: multi-line-short-closer
    covers: [string.unterminated, string.multi-line]
    source: '"""a""'
    diagnostics:
      - {code: unterminated-string, text: '"""a""'}
