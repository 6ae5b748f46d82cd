# Character literals (2.3).
cases:
  - name: ascii
    covers: [char.form]
    source: "'k' ' '"
    tokens: [[char, "'k'", "k"], [char, "' '", " "]]

  - name: multi-byte
    covers: [char.form]
    source: "'é' '€' '🦀'"
    tokens: [[char, "'é'", "é"], [char, "'€'", "€"], [char, "'🦀'", "🦀"]]

  - name: double-quote-and-hash
    covers: [char.form, directive.reserved]
    source: |-
      '"' '#'
    tokens: [[char, "'\"'", '"'], [char, "'#'", "#"]]

  - name: empty
    covers: [char.form, source.recovery]
    source: "'' z"
    tokens: [[identifier, z]]
    diagnostics: [{code: invalid-char, text: "''"}]

  - name: two-characters
    covers: [char.form, source.recovery]
    source: "'ab' z"
    tokens: [[identifier, z]]
    diagnostics: [{code: invalid-char, text: "'ab'"}]

  - name: escape-and-character
    covers: [char.form]
    source: |-
      '\na'
    diagnostics: [{code: invalid-char, text: "'\\na'"}]

  - name: letter-and-combining-mark
    covers: [char.form]
    source: "'e\u0301'"
    diagnostics: [{code: invalid-char, text: "'e\u0301'"}]

  - name: unclosed-at-end-of-input
    covers: [char.form]
    source: "'a"
    diagnostics: [{code: invalid-char, text: "'a", or: [{code: unterminated-string, text: "'a"}]}]

  - name: unclosed-at-line-break
    covers: [char.form, source.recovery]
    source: "'a b\n'c\r\n'z'"
    tokens: [[char, "'z'", "z"]]
    diagnostics:
      - {code: invalid-char, text: "'a b", or: [{code: unterminated-string, text: "'a b"}]}
      - {code: invalid-char, text: "'c"}
    # The spec does not end a literal at its line, so a lexer may look on for the closing quote.
    alone:
      - source: "'a b\n"
        diagnostics: [{code: invalid-char, text: "'a b", or: [{code: unterminated-string, text: "'a b"}]}]
        also: [{diagnostics: [{code: invalid-char, text: "'a b\n", or: [{code: unterminated-string, text: "'a b\n"}]}]}]
      - source: "\n'c\r\n"
        diagnostics: [{code: invalid-char, text: "'c", or: [{code: unterminated-string, text: "'c"}]}]
        also: [{diagnostics: [{code: invalid-char, text: "'c\r\n", or: [{code: unterminated-string, text: "'c\r\n"}]}]}]

  - name: line-break-between-quotes
    covers: [char.form]
    rulings: [line-break-in-char]
    source: "'\n'"
    diagnostics:
      - {code: invalid-char, text: "'", or: [{code: unterminated-string, text: "'", at: 0}]}
      - {code: invalid-char, text: "'"}
    also:
      - tokens: [[char, "'\n'", "\n"]]
    alone:
      - source: "'\n"
        diagnostics: [{code: invalid-char, text: "'", or: [{code: unterminated-string, text: "'"}]}]
        # A lexer that takes the line break for the character misses the quote only after it.
        also: [{diagnostics: [{code: invalid-char, text: "'\n", or: [{code: unterminated-string, text: "'\n"}]}]}]
      - {source: "\n'", diagnostics: [{code: invalid-char, text: "'", or: [{code: unterminated-string, text: "'"}]}]}

  - name: closing-quote-escaped
    covers: [char.form]
    source: |-
      '\'
    diagnostics: [{code: invalid-char, text: "'\\'", or: [{code: unterminated-string, text: "'\\'"}]}]

  - name: backslash-at-end-of-input
    covers: [char.form]
    source: "'\\"
    diagnostics:
      - code: invalid-char
        text: "'\\"
        or: [{code: unterminated-string, text: "'\\"}, {code: invalid-escape, text: '\'}]

  - name: unknown-escape
    covers: [char.form, escape.no-others]
    source: |-
      '\q' z
    tokens: [[identifier, z]]
    diagnostics: [{code: invalid-escape, text: '\q'}]

  - name: too-long-with-unknown-escape
    covers: [char.form, escape.no-others]
    source: |-
      'ab\q'
    diagnostics:
      - {code: invalid-char, text: "'ab\\q'"}
      - {code: invalid-escape, text: '\q', at: 3}
