# Character literals.
cases:
  - name: ascii
    covers: [char.form]
    source: "'a'' ''\"''\t'"
    tokens: [[char, "'a'", a], [char, "' '", " "], [char, "'\"'", '"'], [char, "'\t'", "\t"]]

  - name: multi-byte
    covers: [char.form]
    source: "'é''€''😀''\u0301'"
    tokens: [[char, "'é'", "é"], [char, "'€'", "€"], [char, "'😀'", "😀"], [char, "'\u0301'", "\u0301"]]

  - name: simple-escapes
    covers: [char.form, escape.simple]
    source: "'\\n' '\\r' '\\t' '\\\\' '\\\"' '\\'' '\\0'"
    tokens: [
      [char, "'\\n'", "\n"], [char, "'\\r'", "\r"], [char, "'\\t'", "\t"], [char, "'\\\\'", '\'],
      [char, "'\\\"'", '"'], [char, "'\\''", "'"], [char, "'\\0'", "\u0000"],
      ]

  - name: numeric-escapes
    covers: [char.form, escape.hex, escape.unicode]
    source: "'\\x41' '\\u{1F600}'"
    tokens: [[char, "'\\x41'", A], [char, "'\\u{1F600}'", "😀"]]

  - name: high-hex-escape
    covers: [char.form, escape.hex]
    rulings: [high-hex-escape]
    source: "'\\xE9'"
    tokens: [[char, "'\\xE9'", "é"]]
    also:
      - diagnostics: [{code: E-SRC-0302, text: '\xE9'}]

  - name: empty
    covers: [char.invalid, error.recovery]
    source: "a '' b"
    tokens: [[identifier, a], [identifier, b]]
    diagnostics: [{code: E-SRC-0303, text: "''"}]

  - name: two-characters
    covers: [char.invalid]
    source: "'ab' c"
    tokens: [[identifier, c]]
    diagnostics: [{code: E-SRC-0303, text: "'ab'"}]

  # One glyph, but two scalar values.
  - name: letter-and-combining-mark
    covers: [char.invalid]
    source: "'e\u0301'"
    diagnostics: [{code: E-SRC-0303, text: "'e\u0301'"}]

  - name: escape-and-character
    covers: [char.invalid]
    source: "'\\na'"
    diagnostics: [{code: E-SRC-0303, text: "'\\na'"}]

  - name: unescaped-quote
    covers: [char.invalid]
    source: "'''"
    diagnostics:
      - {code: E-SRC-0303, text: "''"}
      - {code: E-SRC-0303, text: "'"}
    alone:
      - {source: "'", diagnostics: [{code: E-SRC-0303, text: "'", or: [{code: E-SRC-0301, text: "'"}]}]}

  - name: unclosed-at-end-of-input
    covers: [char.invalid]
    source: "'1"
    diagnostics: [{code: E-SRC-0303, text: "'1", or: [{code: E-SRC-0301, text: "'1"}]}]

  - name: unclosed-by-escaped-quote
    covers: [char.invalid]
    source: "'\\' + b"
    diagnostics: [{code: E-SRC-0303, text: "'\\' + b", or: [{code: E-SRC-0301, text: "'\\' + b"}]}]

  - name: backslash-at-end-of-input
    covers: [char.invalid]
    source: "'\\"
    diagnostics:
      - {code: E-SRC-0303, text: "'\\", or: [{code: E-SRC-0301, text: "'\\"}, {code: E-SRC-0302, text: '\'}]}

  - name: line-ending-between-quotes
    covers: [char.form]
    rulings: [line-break-in-char]
    source: "'\n'"
    tokens: [[newline, "\n"]]
    diagnostics:
      - {code: E-SRC-0303, text: "'", or: [{code: E-SRC-0301, text: "'", at: 0}]}
      - {code: E-SRC-0303, text: "'"}
    also:
      - tokens: [[char, "'\n'", "\n"]]
    alone:
      - source: "'\n"
        tokens: [[newline, "\n"]]
        diagnostics: [{code: E-SRC-0303, text: "'", or: [{code: E-SRC-0301, text: "'"}]}]
        # A lexer that takes the line break for the character misses the quote only after it.
        also: [{diagnostics: [{code: E-SRC-0303, text: "'\n", or: [{code: E-SRC-0301, text: "'\n"}]}]}]
      - source: "\n'"
        tokens: [[newline, "\n"]]
        diagnostics: [{code: E-SRC-0303, text: "'", or: [{code: E-SRC-0301, text: "'"}]}]

  # No `also`: §2.3 does not say which tokens would make up a label.
  - name: label
    covers: [char.invalid]
    rulings: [label]
    source: "'outer: loop"
    diagnostics:
      - {code: E-SRC-0303, text: "'outer: loop", or: [{code: E-SRC-0301, text: "'outer: loop"}]}

  - name: bad-escape
    covers: [escape.invalid, error.codes]
    source: "'\\q' a"
    tokens: [[identifier, a]]
    diagnostics: [{code: E-SRC-0302, text: '\q'}]

  - name: bad-escape-among-several-characters
    covers: [char.invalid, escape.invalid]
    source: "'12\\q'"
    diagnostics:
      - {code: E-SRC-0303, text: "'12\\q'"}
      - {code: E-SRC-0302, text: '\q', at: 3}
