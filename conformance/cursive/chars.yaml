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

  - name: unclosed-at-end-of-input
    covers: [char.invalid]
    source: "'a"
    diagnostics: [{code: E-SRC-0303, text: "'a"}]

  - name: unclosed-by-escaped-quote
    covers: [char.invalid]
    source: "'\\' + b"
    diagnostics: [{code: E-SRC-0303, text: "'\\' + b"}]

  - name: bad-escape
    covers: [escape.invalid, error.codes]
    source: "'\\q' a"
    tokens: [[identifier, a]]
    diagnostics: [{code: E-SRC-0302, text: '\q'}]

  - name: bad-escape-among-several-characters
    covers: [char.invalid, escape.invalid]
    source: "'ab\\q'"
    diagnostics:
      - {code: E-SRC-0303, text: "'ab\\q'"}
      - {code: E-SRC-0302, text: '\q', at: 3}
