# Strings. Where a backslash meets a quote, a lexer may drop it, keep it, or know no escapes at all.
cases:
  - name: double-quoted
    covers: [string.quotes, string.value]
    source: '"two words"'
    tokens: [[string, '"two words"', "two words"]]

  - name: single-quoted
    covers: [string.quotes, string.value]
    source: "'two words'"
    tokens: [[string, "'two words'", "two words"]]

  - name: empty
    covers: [string.value]
    source: |-
      "" ''
    tokens: [[string, '""', ""], [string, "''", ""]]

  - name: single-quote-inside-double
    covers: [string.quotes]
    source: |-
      "it's"
    tokens: [[string, '"it''s"', "it's"]]

  - name: double-quotes-inside-single
    covers: [string.quotes]
    source: |-
      'a "b" c'
    tokens: [[string, "'a \"b\" c'", 'a "b" c']]

  - name: doubled-quote-is-two-strings
    covers: [string.quotes, whitespace.optional]
    source: "'a''b'"
    tokens: [[string, "'a'", "a"], [string, "'b'", "b"]]

  - name: no-triple-quotes
    covers: [string.quotes]
    source: '"""a"""'
    tokens: [[string, '""', ""], [string, '"a"', "a"], [string, '""', ""]]

  - name: blanks-are-kept
    covers: [whitespace.in-strings]
    source: "\"  a\t b \""
    tokens: [[string, "\"  a\t b \"", "  a\t b "]]

  - name: spans-lines
    covers: [whitespace.in-strings, token.position]
    source: "\"a\n\n  b\" z"
    tokens: [[string, "\"a\n\n  b\"", "a\n\n  b"], [identifier, z]]

  - name: crlf-is-kept
    covers: [whitespace.in-strings]
    source: "\"a\r\nb\""
    tokens: [[string, "\"a\r\nb\"", "a\r\nb"]]

  - name: lone-cr-is-kept
    covers: [whitespace.in-strings]
    rulings: [lone-cr]
    source: "\"a\rb\""
    tokens: [[string, "\"a\rb\"", "a\rb"]]

  - name: non-ascii
    covers: [string.value]
    source: "\"é\u00A0٣🦀e\u0301\""
    tokens: [[string, "\"é\u00A0٣🦀e\u0301\"", "é\u00A0٣🦀e\u0301"]]

  - name: control-characters
    covers: [string.value]
    source: "\"a\u0000\u001Bb\""
    tokens: [[string, "\"a\u0000\u001Bb\"", "a\u0000\u001Bb"]]

  - name: other-escapes-are-kept
    covers: [string.other-escapes]
    source: '"\n\t\x41\u{e9}\q\é"'
    tokens: [[string, '"\n\t\x41\u{e9}\q\é"', '\n\t\x41\u{e9}\q\é']]

  - name: doubled-backslash-is-kept
    covers: [string.other-escapes]
    source: '"a\\b"'
    tokens: [[string, '"a\\b"', 'a\\b']]

  - name: backslash-before-line-break
    covers: [string.other-escapes, whitespace.in-strings]
    source: "\"a\\\nb\""
    tokens: [[string, "\"a\\\nb\"", "a\\\nb"]]

  - name: escaped-double-quotes
    covers: [string.escaped-quote]
    rulings: [backslash]
    source: '"a\"b\"c"'
    tokens: [[string, '"a\"b\"c"', 'a"b"c']]
    also:
      - tokens: [[string, '"a\"b\"c"', 'a\"b\"c']]
      - tokens:
          - [string, '"a\"', 'a\']
          - [identifier, b]
          - [unknown, '\']
          - [string, '"c"', "c"]

  - name: escaped-single-quotes
    covers: [string.escaped-quote]
    rulings: [backslash]
    source: |-
      'a\'b\'c'
    tokens: [[string, "'a\\'b\\'c'", "a'b'c"]]
    also:
      - tokens: [[string, "'a\\'b\\'c'", 'a\''b\''c']]
      - tokens:
          - [string, "'a\\'", 'a\']
          - [identifier, b]
          - [unknown, '\']
          - [string, "'c'", "c"]

  - name: escaped-quote-of-the-other-sort
    covers: [string.escaped-quote]
    rulings: [backslash]
    source: |-
      "a\'b"
    tokens: [[string, '"a\''b"', "a'b"]]
    also:
      - tokens: [[string, '"a\''b"', 'a\''b']]

  # The first backslash protects the second, so the quote closes the string and both stay.
  - name: escaped-backslash-before-closer
    covers: [string.escaped-quote, string.other-escapes]
    rulings: [backslash]
    source: '"a\\" z'
    tokens: [[string, '"a\\"', 'a\\'], [identifier, z]]

  - name: escaped-backslash-then-escaped-quote
    covers: [string.escaped-quote, string.other-escapes]
    rulings: [backslash]
    source: '"a\\\"b"'
    tokens: [[string, '"a\\\"b"', 'a\\"b']]

  - name: unclosed
    covers: [string.quotes]
    rulings: [unclosed-string]
    source: "x \"ab\ny; # z\n"
    tokens: [[identifier, x]]
    diagnostics: [{code: unterminated-string, text: "\"ab\ny; # z\n"}]

  - name: closed-by-the-wrong-quote
    covers: [string.quotes]
    rulings: [unclosed-string]
    source: |-
      'ab"
    diagnostics: [{code: unterminated-string, text: "'ab\""}]

  - name: quote-at-end-of-input
    covers: [string.quotes]
    rulings: [unclosed-string]
    source: '"'
    diagnostics: [{code: unterminated-string, text: '"'}]

  - name: backslash-at-end-of-input
    covers: [string.quotes]
    rulings: [unclosed-string]
    source: '"ab\'
    diagnostics: [{code: unterminated-string, text: '"ab\'}]

  - name: closer-escaped
    covers: [string.quotes, string.escaped-quote]
    rulings: [backslash, unclosed-string]
    source: '"ab\"'
    diagnostics: [{code: unterminated-string, text: '"ab\"'}]
