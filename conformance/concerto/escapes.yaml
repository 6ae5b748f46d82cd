# The seven escapes, and what is none.
cases:
  - name: backslash
    covers: [escape.backslash]
    source: '"x\\y"'
    tokens: [[string, '"x\\y"', 'x\y']]

  - name: quote
    covers: [escape.quote]
    source: '"x\"y"'
    tokens: [[string, '"x\"y"', 'x"y']]

  - name: newline
    covers: [escape.newline]
    source: '"x\ny"'
    tokens: [[string, '"x\ny"', "x\ny"]]

  - name: carriage-return
    covers: [escape.carriage-return]
    source: '"x\ry"'
    tokens: [[string, '"x\ry"', "x\ry"]]

  - name: tab
    covers: [escape.tab]
    source: '"x\ty"'
    tokens: [[string, '"x\ty"', "x\ty"]]

  - name: nul
    covers: [escape.nul]
    source: '"x\0y"'
    tokens: [[string, '"x\0y"', "x\0y"]]

  - name: backslash-before-closer
    covers: [escape.backslash]
    source: '"x\\" a'
    tokens: [[string, '"x\\"', 'x\'], [identifier, a]]

  - name: read-once
    covers: [escape.backslash, escape.unicode]
    source: '"\\n \\\" \u{005C}t"'
    tokens: [[string, '"\\n \\\" \u{005C}t"', '\n \" \t']]

  - name: nul-takes-no-digits
    covers: [escape.nul]
    source: '"\012"'
    tokens: [[string, '"\012"', "\012"]]

  - name: unicode-four-digits
    covers: [escape.unicode]
    source: '"\u{0000}\u{00e9}\u{8A9E}\u{ffFF}0"'
    tokens: [[string, '"\u{0000}\u{00e9}\u{8A9E}\u{ffFF}0"', "\0é語\uFFFF0"]]

  - name: unicode-astral
    covers: [escape.unicode]
    source: '"\u{10000}\u{1F3B5}\u{10FFFF}"'
    tokens: [[string, '"\u{10000}\u{1F3B5}\u{10FFFF}"', "𐀀🎵\U0010FFFF"]]

  - name: unicode-beside-surrogates
    covers: [escape.unicode]
    source: '"\u{D7FF}\u{E000}"'
    tokens: [[string, '"\u{D7FF}\u{E000}"', "\uD7FF\uE000"]]

  - name: unicode-one-digit
    covers: [escape.unicode]
    rulings: [unicode-escape]
    source: '"\u{9}"'
    tokens: [[string, '"\u{9}"', "\t"]]
    also:
      - diagnostics: [{text: '"\u{9}"'}]

  - name: unicode-three-digits
    covers: [escape.unicode]
    rulings: [unicode-escape]
    source: '"\u{3B1}"'
    tokens: [[string, '"\u{3B1}"', "α"]]
    also:
      - diagnostics: [{text: '"\u{3B1}"'}]

  - name: unicode-seven-digits
    covers: [escape.unicode]
    rulings: [unicode-escape]
    source: '"\u{0000041}"'
    diagnostics:
      - {code: invalid-escape, text: '\u{0000041}'}
    also:
      - tokens: [[string, '"\u{0000041}"', "A"]]

  - name: unicode-surrogates
    covers: [escape.unicode]
    rulings: [unicode-escape]
    source: '"\u{D800} \u{DFFF}"'
    diagnostics:
      - {code: invalid-escape, text: '\u{D800}'}
      - {code: invalid-escape, text: '\u{DFFF}'}
    alone:
      - {rulings: [unicode-escape], source: '"\u{D800} "', diagnostics: [{code: invalid-escape, text: '\u{D800}'}]}
      - {rulings: [unicode-escape], source: '" \u{DFFF}"', diagnostics: [{code: invalid-escape, text: '\u{DFFF}'}]}

  - name: unicode-past-last-code-point
    covers: [escape.unicode-form]
    source: '"\u{110000}"'
    diagnostics:
      - {code: invalid-escape, text: '\u{110000}'}

  - name: unicode-empty
    covers: [escape.unicode-form]
    source: '"\u{}"'
    diagnostics:
      - {code: invalid-escape, text: '\u{}'}

  - name: unicode-without-braces
    covers: [escape.unicode-form]
    source: '"\u0041"'
    diagnostics:
      - {code: invalid-escape, text: '\u'}

  - name: unicode-not-hex
    covers: [escape.unicode-form]
    source: '"\u{00G1} \u{+041}"'
    diagnostics:
      - {code: invalid-escape, text: '\u{00'}
      - {code: invalid-escape, text: '\u{'}
    alone:
      - {source: '"\u{00G1}"', diagnostics: [{code: invalid-escape, text: '\u{00'}]}
      - {source: '" \u{+041}"', diagnostics: [{code: invalid-escape, text: '\u{'}]}

  - name: unicode-unclosed
    covers: [escape.unicode-form]
    source: '"\u{0041" a'
    tokens: [[identifier, a]]
    diagnostics:
      - {code: invalid-escape, text: '\u{0041'}

  - name: unknown
    covers: [escape.unknown, source.recovery]
    source: 'a "x\qy" b'
    tokens: [[identifier, a], [identifier, b]]
    diagnostics:
      - {code: invalid-escape, text: '\q'}

  - name: escapes-of-other-languages
    covers: [escape.unknown]
    source: "\"\\a\\b\\f\\v\\'\\/\\1\\N\\U\\{\""
    diagnostics:
      - {code: invalid-escape, text: '\a'}
      - {code: invalid-escape, text: '\b'}
      - {code: invalid-escape, text: '\f'}
      - {code: invalid-escape, text: '\v'}
      - {code: invalid-escape, text: "\\'"}
      - {code: invalid-escape, text: '\/'}
      - {code: invalid-escape, text: '\1'}
      - {code: invalid-escape, text: '\N'}
      - {code: invalid-escape, text: '\U'}
      - {code: invalid-escape, text: '\{'}
    alone:
      - {source: '"\a"', diagnostics: [{code: invalid-escape, text: '\a'}]}
      - {source: '"\b"', diagnostics: [{code: invalid-escape, text: '\b'}]}
      - {source: '"\f"', diagnostics: [{code: invalid-escape, text: '\f'}]}
      - {source: '"\v"', diagnostics: [{code: invalid-escape, text: '\v'}]}
      - {source: '"\''"', diagnostics: [{code: invalid-escape, text: '\'''}]}
      - {source: '"\/"', diagnostics: [{code: invalid-escape, text: '\/'}]}
      - {source: '"\1"', diagnostics: [{code: invalid-escape, text: '\1'}]}
      - {source: '"\N"', diagnostics: [{code: invalid-escape, text: '\N'}]}
      - {source: '"\U"', diagnostics: [{code: invalid-escape, text: '\U'}]}
      - {source: '"\{"', diagnostics: [{code: invalid-escape, text: '\{'}]}

  - name: no-hex-escape
    covers: [escape.unknown]
    source: '"\x414"'
    diagnostics:
      - {code: invalid-escape, text: '\x41'}

  - name: unknown-astral
    covers: [escape.unknown]
    source: '"\😀" a'
    tokens: [[identifier, a]]
    diagnostics:
      - {code: invalid-escape, text: '\😀'}

  - name: escaped-quote-does-not-close
    covers: [escape.quote, string.closed]
    source: '"a\"'
    diagnostics:
      - {code: unterminated-string, text: '"a\"'}

  - name: backslash-at-end-of-input
    covers: [string.closed]
    source: '"a\'
    diagnostics:
      - {code: unterminated-string, text: '"a\', or: [{code: invalid-escape, text: '\'}]}

  - name: unknown-in-unterminated-string
    covers: [escape.unknown, string.closed]
    source: '"a\qb'
    diagnostics:
      - {code: unterminated-string, text: '"a\qb'}
      - {code: invalid-escape, text: '\q', at: 2}
