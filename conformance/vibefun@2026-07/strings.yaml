# String values in NFC (tokens.md, "String Literals"), and unclosed strings: VF1001 to VF1003 (errors/lexer.md).
cases:
  - name: lone-cr
    covers: [string.single-line, whitespace.lone-cr]
    rulings: [lone-cr]
    source: "\"a\rb\""
    tokens: [[string, "\"a\rb\"", "a\rb"]]

  - name: multi-line-lone-cr
    covers: [string.multi-line, whitespace.lone-cr]
    rulings: [lone-cr]
    source: "\"\"\"a\rb\"\"\""
    tokens: [[string, "\"\"\"a\rb\"\"\"", "a\rb"]]

  - name: unterminated
    covers: [string.unterminated]
    source: '"adrift'
    diagnostics:
      - {code: VF1002, text: '"adrift'}

  - name: lone-quote
    covers: [string.unterminated]
    source: '"'
    diagnostics:
      - {code: VF1002, text: '"'}

  - name: closer-is-escaped
    covers: [string.unterminated, escape.simple]
    source: '"a\"'
    diagnostics:
      - {code: VF1002, text: '"a\"'}

  - name: backslash-at-end-of-input
    covers: [string.unterminated]
    source: '"a\'
    diagnostics:
      - {code: VF1002, text: '"a\', or: [{code: VF1010, text: '\'}]}

  - name: escaped-backslash-at-end-of-input
    covers: [string.unterminated, escape.simple]
    source: '"a\\'
    diagnostics:
      - {code: VF1002, text: '"a\\'}

  - name: cut-by-lf
    covers: [string.line-break]
    rulings: [newline-tokens]
    source: "\"up\ndown\""
    tokens: [[newline, "\n"], [identifier, down]]
    diagnostics:
      - {code: VF1001, text: '"up'}
      - {code: VF1002, text: '"', at: 8}
    also:
      - tokens: [[identifier, down]]
        diagnostics:
          - {code: VF1001, text: '"up'}
          - {code: VF1002, text: '"', at: 8}
    alone:
      - {source: 'down"', tokens: [[identifier, down]], diagnostics: [{code: VF1002, text: '"'}]}

  - name: cut-by-crlf
    covers: [string.line-break, source.line-endings]
    rulings: [newline-tokens]
    source: "\"up\r\nx"
    tokens: [[newline, "\r\n"], [identifier, x]]
    diagnostics:
      - {code: VF1001, text: '"up'}
    also:
      - tokens: [[identifier, x]]
        diagnostics:
          - {code: VF1001, text: '"up'}

  - name: backslash-continues-no-line
    covers: [string.line-break]
    rulings: [newline-tokens]
    source: "\"up\\\nx"
    tokens: [[newline, "\n"], [identifier, x]]
    diagnostics:
      - {code: VF1001, text: '"up\', or: [{code: VF1010, text: "\\\n"}]}
    also:
      - tokens: [[identifier, x]]
        diagnostics:
          - {code: VF1001, text: '"up\', or: [{code: VF1010, text: "\\\n"}]}

  - name: backslash-before-crlf
    covers: [string.line-break, source.line-endings]
    rulings: [newline-tokens]
    source: "\"up\\\r\nx"
    tokens: [[newline, "\r\n"], [identifier, x]]
    diagnostics:
      - {code: VF1001, text: '"up\', or: [{code: VF1010, text: "\\\r\n"}]}
    also:
      - tokens: [[identifier, x]]
        diagnostics:
          - {code: VF1001, text: '"up\', or: [{code: VF1010, text: "\\\r\n"}]}

  - name: multi-line-unterminated
    covers: [string.unterminated, string.multi-line]
    source: "\"\"\"a\nb\n"
    diagnostics:
      - {code: VF1003, text: "\"\"\"a\nb\n"}

  - name: multi-line-opener-only
    covers: [string.unterminated, string.multi-line]
    source: '"""'
    diagnostics:
      - {code: VF1003, text: '"""'}

  - name: multi-line-short-closer
    covers: [string.unterminated, string.multi-line]
    source: '"""a""'
    diagnostics:
      - {code: VF1003, text: '"""a""'}

  - name: decomposed-text
    covers: [string.nfc]
    source: "\"cafe\u0301\""
    tokens: [[string, "\"cafe\u0301\"", "café"]]

  - name: composed-text
    covers: [string.nfc]
    source: '"café"'
    tokens: [[string, '"café"', "café"]]

  - name: decomposed-in-multi-line
    covers: [string.nfc]
    source: "\"\"\"e\u0301\no\u0308\"\"\""
    tokens: [[string, "\"\"\"e\u0301\no\u0308\"\"\"", "é\nö"]]

  - name: marks-in-either-order
    covers: [string.nfc]
    source: "\"a\u0323\u0302 a\u0302\u0323\""
    tokens: [[string, "\"a\u0323\u0302 a\u0302\u0323\"", "ậ ậ"]]

  - name: singleton-and-jamo
    covers: [string.nfc]
    source: "\"\u212B \u1112\u1161\u11AB\""
    tokens: [[string, "\"\u212B \u1112\u1161\u11AB\"", "Å 한"]]

  - name: letter-that-nfc-splits
    covers: [string.nfc]
    source: "\"\u0958\""
    tokens: [[string, "\"\u0958\"", "क\u093C"]]

  # NFKC would turn the ligature into two letters.
  - name: mark-already-in-nfc
    covers: [string.nfc]
    source: "\"q\u0301 ﬁ\""
    tokens: [[string, "\"q\u0301 ﬁ\"", "q\u0301 ﬁ"]]

  # The escape has no part in the composition, so either order gives this value.
  - name: decomposed-beside-an-escape
    covers: [string.nfc]
    source: "\"e\u0301 \\t\""
    tokens: [[string, "\"e\u0301 \\t\"", "é \t"]]

  - name: decomposed-by-escape
    covers: [string.nfc]
    rulings: [nfc-after-escapes]
    source: '"e\u0301"'
    tokens: [[string, '"e\u0301"', "é"]]
    also:
      - tokens: [[string, '"e\u0301"', "e\u0301"]]

  - name: escaped-letter-before-mark
    covers: [string.nfc]
    rulings: [nfc-after-escapes]
    source: "\"\\x65\u0301\""
    tokens: [[string, "\"\\x65\u0301\"", "é"]]
    also:
      - tokens: [[string, "\"\\x65\u0301\"", "e\u0301"]]

  - name: singleton-by-escape
    covers: [string.nfc]
    rulings: [nfc-after-escapes]
    source: '"\u{212B}"'
    tokens: [[string, '"\u{212B}"', "Å"]]
    also:
      - tokens: [[string, '"\u{212B}"', "\u212B"]]

  - name: column-after-decomposed-text
    covers: [string.nfc, location.columns]
    source: "\"e\u0301\" x"
    tokens: [[string, "\"e\u0301\"", "é"], [identifier, x]]

  # In the other lawful outcome of this case and the next, the value is not compared.
  - name: multi-line-blank
    covers: [string.multi-line, string.whitespace]
    rulings: [multi-line-indentation]
    source: "\"\"\"\n\n\"\"\""
    tokens: [[string, "\"\"\"\n\n\"\"\"", "\n\n"]]
    also:
      - tokens: [[string, "\"\"\"\n\n\"\"\""]]

  - name: multi-line-keeps-indentation
    covers: [string.whitespace]
    rulings: [multi-line-indentation]
    source: "\"\"\"\n    deep \n\tless\n  \"\"\""
    tokens: [[string, "\"\"\"\n    deep \n\tless\n  \"\"\"", "\n    deep \n\tless\n  "]]
    also:
      - tokens: [[string, "\"\"\"\n    deep \n\tless\n  \"\"\""]]

  - name: multi-line-crlf
    covers: [string.multi-line, source.line-endings]
    rulings: [crlf-in-string]
    source: "\"\"\"a\r\nb\"\"\""
    tokens: [[string, "\"\"\"a\r\nb\"\"\"", "a\nb"]]
    also:
      - tokens: [[string, "\"\"\"a\r\nb\"\"\"", "a\r\nb"]]

  - name: multi-line-cr-before-crlf
    covers: [string.multi-line, whitespace.lone-cr]
    rulings: [crlf-in-string, lone-cr]
    source: "\"\"\"a\r\r\nb\"\"\""
    tokens: [[string, "\"\"\"a\r\r\nb\"\"\"", "a\r\nb"]]

  # The line break comes first, so this is not the code for the end of input.
  - name: line-break-at-end-of-input
    covers: [string.line-break, error.codes]
    rulings: [newline-tokens]
    source: "\"up\n"
    tokens: [[newline, "\n"]]
    diagnostics:
      - {code: VF1001, text: '"up'}
    also:
      - tokens: []
        diagnostics:
          - {code: VF1001, text: '"up'}

  - name: multi-line-ends-in-backslash
    covers: [string.unterminated, error.codes]
    source: '"""a\'
    diagnostics:
      - {code: VF1003, text: '"""a\', or: [{code: VF1010, text: '\'}]}
