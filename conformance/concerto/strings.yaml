# One-line strings.
cases:
  - name: plain
    covers: [string.basic]
    source: '"Good morning, all"'
    tokens: [[string, '"Good morning, all"', "Good morning, all"]]

  - name: empty
    covers: [string.basic, disambiguation.triple-quote]
    source: '"" ""'
    tokens: [[string, '""', ""], [string, '""', ""]]

  - name: adjacent
    covers: [string.basic]
    source: 'a"b""c"1'
    tokens:
      - [identifier, a]
      - [string, '"b"', "b"]
      - [string, '"c"', "c"]
      - [integer, "1", "1"]

  - name: blanks-are-kept
    covers: [string.basic]
    source: "\"  a\tb \""
    tokens: [[string, "\"  a\tb \"", "  a\tb "]]

  - name: code-inside-is-text
    covers: [string.basic]
    source: "\"// /* let 0x -1 | ' r#\" a"
    tokens: [[string, "\"// /* let 0x -1 | ' r#\"", "// /* let 0x -1 | ' r#"], [identifier, a]]

  - name: any-unicode
    covers: [source.unicode-strings]
    source: "\"é語😀\uFEFF\U0010FFFF\""
    tokens: [[string, "\"é語😀\uFEFF\U0010FFFF\"", "é語😀\uFEFF\U0010FFFF"]]

  - name: not-normalised
    covers: [source.unicode-strings]
    source: "\"e\u0301Å\""
    tokens: [[string, "\"e\u0301Å\"", "e\u0301Å"]]

  - name: control-characters
    covers: [source.unicode-strings]
    source: "\"a\0b\u001B\u007F\""
    tokens: [[string, "\"a\0b\u001B\u007F\"", "a\0b\u001B\u007F"]]

  - name: lone-cr-is-content
    covers: [string.one-line]
    rulings: [lone-cr]
    source: "\"a\rb\" c"
    tokens: [[string, "\"a\rb\"", "a\rb"], [identifier, c]]

  - name: unterminated
    covers: [string.closed]
    source: 'a "b c'
    tokens: [[identifier, a]]
    diagnostics:
      - {code: unterminated-string, text: '"b c'}

  - name: lone-quote
    covers: [string.closed]
    source: '"'
    diagnostics:
      - {code: unterminated-string, text: '"'}

  - name: cut-by-line-break
    covers: [string.one-line]
    rulings: [line-break-in-string]
    source: "\"a\nb\""
    tokens: [[identifier, b]]
    diagnostics:
      - {code: unterminated-string, text: '"a'}
      - {code: unterminated-string, text: '"'}
    also:
      - tokens: [[string, "\"a\nb\"", "a\nb"]]
    alone:
      - rulings: [line-break-in-string]
        source: "\"a\n"
        diagnostics: [{code: unterminated-string, text: '"a'}]
        # Even where a string may span lines, this one is never closed.
        also: [{diagnostics: [{code: unterminated-string, text: "\"a\n"}]}]
      - {source: 'b"', tokens: [[identifier, b]], diagnostics: [{code: unterminated-string, text: '"'}]}

  - name: cut-by-crlf
    covers: [string.one-line, source.recovery]
    rulings: [line-break-in-string]
    source: "\"a\r\nlet b"
    tokens: [[keyword, let], [identifier, b]]
    diagnostics:
      - {code: unterminated-string, text: '"a'}

  - name: backslash-does-not-continue-line
    covers: [string.one-line]
    rulings: [line-break-in-string]
    source: "\"a\\\nb \"c\\\r\nd"
    tokens: [[identifier, b], [identifier, d]]
    diagnostics:
      - {code: unterminated-string, text: '"a\', or: [{code: invalid-escape, text: "\\\n"}]}
      - {code: unterminated-string, text: '"c\'}
    alone:
      - rulings: [line-break-in-string]
        source: "\"a\\\n"
        diagnostics: [{code: unterminated-string, text: '"a\', or: [{code: invalid-escape, text: "\\\n"}]}]
      - rulings: [line-break-in-string]
        source: "\"c\\\r\n"
        diagnostics: [{code: unterminated-string, text: '"c\', or: [{code: invalid-escape, text: "\\\r\n"}]}]
