# Escape sequences (2.3). Strings and character literals take the same ones.
cases:
  - name: newline
    covers: [escape.simple]
    source: |-
      "a\n" '\n'
    tokens: [[string, '"a\n"', "a\n"], [char, "'\\n'", "\n"]]

  - name: carriage-return
    covers: [escape.simple]
    source: |-
      "a\r" '\r'
    tokens: [[string, '"a\r"', "a\r"], [char, "'\\r'", "\r"]]

  - name: tab
    covers: [escape.simple]
    source: |-
      "a\t" '\t'
    tokens: [[string, '"a\t"', "a\t"], [char, "'\\t'", "\t"]]

  - name: backslash
    covers: [escape.simple]
    source: |-
      "a\\" '\\'
    tokens: [[string, '"a\\"', 'a\'], [char, "'\\\\'", '\']]

  - name: double-quote
    covers: [escape.simple]
    source: |-
      "a\"" '\"'
    tokens: [[string, '"a\""', 'a"'], [char, "'\\\"'", '"']]

  - name: single-quote
    covers: [escape.simple]
    source: |-
      "a\'" '\''
    tokens: [[string, '"a\''"', "a'"], [char, "'\\''", "'"]]

  - name: nul
    covers: [escape.simple]
    source: |-
      "a\0" '\0'
    tokens: [[string, '"a\0"', "a\u0000"], [char, "'\\0'", "\u0000"]]

  - name: read-once
    covers: [escape.simple]
    source: '"\\n\\\tz"'
    tokens: [[string, '"\\n\\\tz"', "\\n\\\tz"]]

  - name: nul-starts-no-octal
    covers: [escape.simple]
    source: '"\012"'
    tokens: [[string, '"\012"', "\u000012"]]

  - name: unknown
    covers: [escape.no-others, source.recovery]
    source: 'x "a\qb" z'
    tokens: [[identifier, x], [identifier, z]]
    diagnostics: [{code: invalid-escape, text: '\q'}]

  - name: from-other-languages
    covers: [escape.no-others]
    source: '"\a\b\e\f\v\1\$"'
    diagnostics:
      - {code: invalid-escape, text: '\a'}
      - {code: invalid-escape, text: '\b'}
      - {code: invalid-escape, text: '\e'}
      - {code: invalid-escape, text: '\f'}
      - {code: invalid-escape, text: '\v'}
      - {code: invalid-escape, text: '\1'}
      - {code: invalid-escape, text: '\$'}
    alone:
      - {source: '"\a"', diagnostics: [{code: invalid-escape, text: '\a'}]}
      - {source: '"\b"', diagnostics: [{code: invalid-escape, text: '\b'}]}
      - {source: '"\e"', diagnostics: [{code: invalid-escape, text: '\e'}]}
      - {source: '"\f"', diagnostics: [{code: invalid-escape, text: '\f'}]}
      - {source: '"\v"', diagnostics: [{code: invalid-escape, text: '\v'}]}
      - {source: '"\1"', diagnostics: [{code: invalid-escape, text: '\1'}]}
      - {source: '"\$"', diagnostics: [{code: invalid-escape, text: '\$'}]}

  - name: letters-are-lower-case
    covers: [escape.no-others]
    source: '"\N\X41\U{0041}"'
    diagnostics:
      - {code: invalid-escape, text: '\N'}
      - {code: invalid-escape, text: '\X'}
      - {code: invalid-escape, text: '\U'}
    alone:
      - {source: '"\N"', diagnostics: [{code: invalid-escape, text: '\N'}]}
      - {source: '"\X41"', diagnostics: [{code: invalid-escape, text: '\X'}]}
      - {source: '"41\U{0041}"', diagnostics: [{code: invalid-escape, text: '\U'}]}

  - name: unknown-multi-byte
    covers: [escape.no-others]
    source: '"\🦀"'
    diagnostics: [{code: invalid-escape, text: '\🦀'}]

  - name: hex
    covers: [escape.hex]
    source: |-
      "\x4a\x4F\x39" '\x7a'
    tokens: [[string, '"\x4a\x4F\x39"', "JO9"], [char, "'\\x7a'", "z"]]

  - name: hex-ascii-limits
    covers: [escape.hex]
    source: '"\x00\x7F"'
    tokens: [[string, '"\x00\x7F"', "\u0000\u007F"]]

  - name: hex-takes-two-digits
    covers: [escape.hex]
    source: '"\x414"'
    tokens: [[string, '"\x414"', "A4"]]

  - name: hex-just-past-ascii
    covers: [escape.hex]
    rulings: [high-hex-escape]
    source: '"\x80"'
    tokens: [[string, '"\x80"', "\u0080"]]

  - name: hex-highest
    covers: [escape.hex]
    rulings: [high-hex-escape]
    source: |-
      '\xFF'
    tokens: [[char, "'\\xFF'", "ÿ"]]

  - name: hex-one-digit
    covers: [escape.hex]
    source: '"\x4"'
    diagnostics: [{code: invalid-escape, text: '\x4'}]

  - name: hex-bad-digits
    covers: [escape.hex]
    source: '"\xG1 \x4g \x+1"'
    diagnostics:
      - {code: invalid-escape, text: '\x'}
      - {code: invalid-escape, text: '\x4'}
      - {code: invalid-escape, text: '\x'}
    alone:
      - {source: '"\xG1"', diagnostics: [{code: invalid-escape, text: '\x'}]}
      - {source: '" \x4g"', diagnostics: [{code: invalid-escape, text: '\x4'}]}
      - {source: '" \x+1"', diagnostics: [{code: invalid-escape, text: '\x'}]}

  - name: unicode
    covers: [escape.unicode]
    source: |-
      "\u{00e9}1\u{20AC}" '\u{1F980}'
    tokens: [[string, '"\u{00e9}1\u{20AC}"', "é1€"], [char, "'\\u{1F980}'", "🦀"]]

  - name: unicode-limits
    covers: [escape.unicode]
    source: '"\u{0000}\u{10FFFF}"'
    tokens: [[string, '"\u{0000}\u{10FFFF}"', "\u0000\U0010FFFF"]]

  - name: unicode-beside-surrogates
    covers: [escape.unicode]
    source: '"\u{D7FF}\u{E000}"'
    tokens: [[string, '"\u{D7FF}\u{E000}"', "\uD7FF\uE000"]]

  - name: unicode-past-last-code-point
    covers: [escape.unicode]
    source: '"\u{110000}"'
    diagnostics: [{code: invalid-escape, text: '\u{110000}'}]

  - name: unicode-first-surrogate
    covers: [escape.unicode]
    rulings: [unicode-escape]
    source: '"\u{D800}"'
    diagnostics: [{code: invalid-escape, text: '\u{D800}'}]

  - name: unicode-last-surrogate
    covers: [escape.unicode]
    rulings: [unicode-escape]
    source: '"\u{DFFF}"'
    diagnostics: [{code: invalid-escape, text: '\u{DFFF}'}]

  - name: unicode-one-digit
    covers: [escape.unicode]
    rulings: [unicode-escape]
    source: '"\u{9}"'
    tokens: [[string, '"\u{9}"', "\t"]]
    also:
      - diagnostics: [{text: '\u{9}'}]

  - name: unicode-three-digits
    covers: [escape.unicode]
    rulings: [unicode-escape]
    source: |-
      '\u{3A9}'
    tokens: [[char, "'\\u{3A9}'", "Ω"]]
    also:
      - diagnostics: [{text: '\u{3A9}'}]

  - name: unicode-seven-digits
    covers: [escape.unicode]
    rulings: [unicode-escape]
    source: '"\u{0000041}"'
    diagnostics: [{code: invalid-escape, text: '\u{0000041}'}]
    also:
      - tokens: [[string, '"\u{0000041}"', "A"]]

  # Reads as A if the sum wraps. Only a rejection is lawful.
  - name: unicode-past-32-bits
    covers: [escape.unicode]
    rulings: [unicode-escape]
    source: '"\u{100000041}"'
    diagnostics: [{code: invalid-escape, text: '\u{100000041}'}]
    also:
      - diagnostics: [{text: '\u{100000041}'}]

  - name: unicode-no-digits
    covers: [escape.unicode]
    source: '"\u{}"'
    diagnostics: [{code: invalid-escape, text: '\u{}'}]

  - name: unicode-no-braces
    covers: [escape.unicode]
    source: '"\u0041"'
    diagnostics: [{code: invalid-escape, text: '\u'}]

  - name: unicode-bad-digit
    covers: [escape.unicode]
    source: '"\u{00G1}"'
    diagnostics: [{code: invalid-escape, text: '\u{00'}]

  - name: unicode-unclosed
    covers: [escape.unicode, source.recovery]
    source: '"\u{0041" z'
    tokens: [[identifier, z]]
    diagnostics: [{code: invalid-escape, text: '\u{0041'}]
