# yaml-language-server: $schema=../../../harness/schemas/cases.json
cases:
  - name: token-after-astral-character
    covers: [string.form]
    source: '"é😀":1'
    tokens: [[string, '"é😀"', é😀], [punctuation, ":"], [number, 1, 1]]
  - name: unclosed
    covers: [string.form]
    source: '["a'
    tokens: [[punctuation, "["]]
    diagnostics: [{code: unterminated-string, text: '"a'}]
  - name: raw-tab
    covers: [string.form]
    source: "\"\t\""
    diagnostics: [{code: control-character, text: "\t"}]
  - name: short-escapes
    covers: [string.escapes]
    source: '"\"\\\/\b\f\n\r\t"'
    tokens: [[string, '"\"\\\/\b\f\n\r\t"', "\"\\/\b\f\n\r\t"]]
  - name: surrogate-pair
    covers: [string.escapes]
    source: '"\uD83D\uDE00"'
    tokens: [[string, '"\uD83D\uDE00"', 😀]]
  - name: unknown-escape
    covers: [string.escapes]
    source: '"\x"'
    diagnostics: [{code: invalid-escape, text: '\x'}]
  - name: three-hex-digits
    covers: [string.escapes]
    source: '"\u041"'
    diagnostics: [{code: invalid-escape, text: '\u041'}]
