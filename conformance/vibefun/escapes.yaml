# Escape sequences and their errors (sections 4.4 and 10.2).
cases:
  - name: backslash
    covers: [escape.simple]
    source: '"a\\b"'
    tokens: [[string, '"a\\b"', 'a\b']]

  - name: double-quote
    covers: [escape.simple]
    source: '"a\"b"'
    tokens: [[string, '"a\"b"', 'a"b']]

  - name: single-quote
    covers: [escape.simple]
    source: '"a\''b"'
    tokens: [[string, '"a\''b"', "a'b"]]

  - name: line-feed
    covers: [escape.simple]
    source: '"a\nb"'
    tokens: [[string, '"a\nb"', "a\nb"]]

  - name: carriage-return
    covers: [escape.simple]
    source: '"a\rb"'
    tokens: [[string, '"a\rb"', "a\rb"]]

  - name: tab
    covers: [escape.simple]
    source: '"a\tb"'
    tokens: [[string, '"a\tb"', "a\tb"]]

  - name: backslash-before-closer
    covers: [escape.simple]
    source: '"dir\\" x'
    tokens:
      - [string, '"dir\\"', 'dir\']
      - [identifier, x]

  - name: resolved-only-once
    covers: [escape.simple, escape.hex]
    source: '"\\n\x5Ct\x22"'
    tokens: [[string, '"\\n\x5Ct\x22"', '\n\t"']]

  - name: hex
    covers: [escape.hex]
    source: '"\x41\x6a\x4F\x39"'
    tokens: [[string, '"\x41\x6a\x4F\x39"', AjO9]]

  - name: hex-ascii-range-ends
    covers: [escape.hex]
    source: '"\x00\x7F"'
    tokens: [[string, '"\x00\x7F"', "\u0000\u007F"]]

  - name: hex-takes-two-digits
    covers: [escape.hex]
    source: '"\x414"'
    tokens: [[string, '"\x414"', A4]]

  - name: hex-just-above-ascii
    covers: [escape.hex]
    rulings: [high-hex-escape]
    source: '"\x80"'
    tokens: [[string, '"\x80"', "\u0080"]]
    also:
      - diagnostics:
          - {code: invalid-escape, text: '\x80'}

  - name: hex-largest
    covers: [escape.hex]
    rulings: [high-hex-escape]
    source: '"\xff"'
    tokens: [[string, '"\xff"', "ÿ"]]
    also:
      - diagnostics:
          - {code: invalid-escape, text: '\xff'}

  - name: unicode
    covers: [escape.unicode]
    source: '"\u03B1\u00e9"'
    tokens: [[string, '"\u03B1\u00e9"', "αé"]]

  - name: unicode-takes-four-digits
    covers: [escape.unicode]
    source: '"\u00415"'
    tokens: [[string, '"\u00415"', A5]]

  - name: unicode-range-ends
    covers: [escape.unicode]
    source: '"\u0000\uD7FF\uE000\uFFFF"'
    tokens: [[string, '"\u0000\uD7FF\uE000\uFFFF"', "\u0000\uD7FF\uE000\uFFFF"]]

  - name: braced-one-to-six-digits
    covers: [escape.braced]
    source: '"\u{9}\u{41}\u{3bb}\u{20AC}\u{1F600}\u{00005A}"'
    tokens: [[string, '"\u{9}\u{41}\u{3bb}\u{20AC}\u{1F600}\u{00005A}"', "\tAλ€😀Z"]]

  - name: braced-range-ends
    covers: [escape.braced, escape.range]
    source: '"\u{0}\u{D7FF}\u{E000}\u{10FFFF}"'
    tokens: [[string, '"\u{0}\u{D7FF}\u{E000}\u{10FFFF}"', "\u0000\uD7FF\uE000\U0010FFFF"]]

  - name: braced-joined-emoji
    covers: [escape.braced]
    source: '"\u{1F469}\u{200D}\u{1F680}"'
    tokens: [[string, '"\u{1F469}\u{200D}\u{1F680}"', "👩\u200D🚀"]]

  - name: all-in-multi-line
    covers: [escape.multi-line]
    source: '"""\\\"\''\n\r\t\x41\u03B1\u{1F600}"""'
    tokens: [[string, '"""\\\"\''\n\r\t\x41\u03B1\u{1F600}"""', "\\\"'\n\r\tAα😀"]]

  - name: escaped-quote-in-closer
    covers: [escape.multi-line, string.multi-line]
    source: '"""a\"""b\\"""'
    tokens: [[string, '"""a\"""b\\"""', 'a"""b\']]

  - name: escaped-crlf-stays
    covers: [escape.multi-line]
    source: '"""a\r\nb"""'
    tokens: [[string, '"""a\r\nb"""', "a\r\nb"]]

  - name: unknown
    covers: [escape.unknown]
    source: '"say\q"'
    diagnostics:
      - {code: invalid-escape, text: '\q'}

  - name: no-nul-or-octal
    covers: [escape.unknown]
    source: '"\0 \101"'
    diagnostics:
      - {code: invalid-escape, text: '\0'}
      - {code: invalid-escape, text: '\1'}
    alone:
      - {source: '"\0 "', diagnostics: [{code: invalid-escape, text: '\0'}]}
      - {source: '" \101"', diagnostics: [{code: invalid-escape, text: '\1'}]}

  - name: no-other-c-escapes
    covers: [escape.unknown]
    source: '"\a\b\e\f\v"'
    diagnostics:
      - {code: invalid-escape, text: '\a'}
      - {code: invalid-escape, text: '\b'}
      - {code: invalid-escape, text: '\e'}
      - {code: invalid-escape, text: '\f'}
      - {code: invalid-escape, text: '\v'}
    alone:
      - {source: '"\a"', diagnostics: [{code: invalid-escape, text: '\a'}]}
      - {source: '"\b"', diagnostics: [{code: invalid-escape, text: '\b'}]}
      - {source: '"\e"', diagnostics: [{code: invalid-escape, text: '\e'}]}
      - {source: '"\f"', diagnostics: [{code: invalid-escape, text: '\f'}]}
      - {source: '"\v"', diagnostics: [{code: invalid-escape, text: '\v'}]}

  - name: no-escaped-symbols
    covers: [escape.unknown]
    source: '"\/\$\{\ "'
    diagnostics:
      - {code: invalid-escape, text: '\/'}
      - {code: invalid-escape, text: '\$'}
      - {code: invalid-escape, text: '\{'}
      - {code: invalid-escape, text: '\ '}
    alone:
      - {source: '"\/"', diagnostics: [{code: invalid-escape, text: '\/'}]}
      - {source: '"\$"', diagnostics: [{code: invalid-escape, text: '\$'}]}
      - {source: '"\{"', diagnostics: [{code: invalid-escape, text: '\{'}]}
      - {source: '"\ "', diagnostics: [{code: invalid-escape, text: '\ '}]}

  - name: no-upper-case-letters
    covers: [escape.unknown]
    source: '"\N\X41\U0041"'
    diagnostics:
      - {code: invalid-escape, text: '\N'}
      - {code: invalid-escape, text: '\X'}
      - {code: invalid-escape, text: '\U'}
    alone:
      - {source: '"\N"', diagnostics: [{code: invalid-escape, text: '\N'}]}
      - {source: '"\X41"', diagnostics: [{code: invalid-escape, text: '\X'}]}
      - {source: '"41\U0041"', diagnostics: [{code: invalid-escape, text: '\U'}]}

  - name: unknown-non-ascii
    covers: [escape.unknown]
    source: '"\🎉"'
    diagnostics:
      - {code: invalid-escape, text: '\🎉'}

  - name: unknown-in-multi-line
    covers: [escape.unknown, escape.multi-line]
    source: "\"\"\"a\n\\q\"\"\""
    diagnostics:
      - {code: invalid-escape, text: '\q'}

  - name: line-break-in-multi-line
    covers: [escape.unknown, escape.multi-line]
    source: "\"\"\"a\\\nb\"\"\""
    diagnostics:
      - {code: invalid-escape, text: '\'}

  - name: hex-without-digits
    covers: [escape.hex, escape.incomplete]
    source: '"\x"'
    diagnostics:
      - {code: invalid-escape, text: '\x'}

  - name: hex-with-one-digit
    covers: [escape.hex, escape.incomplete]
    source: '"\x4"'
    diagnostics:
      - {code: invalid-escape, text: '\x4'}

  - name: hex-wrong-digit
    covers: [escape.hex, escape.incomplete]
    source: '"\xG1 \x4g"'
    diagnostics:
      - {code: invalid-escape, text: '\x'}
      - {code: invalid-escape, text: '\x4'}
    alone:
      - {source: '"\xG1"', diagnostics: [{code: invalid-escape, text: '\x'}]}
      - {source: '" \x4g"', diagnostics: [{code: invalid-escape, text: '\x4'}]}

  # Library routines that parse numbers often accept a sign.
  - name: sign-is-no-digit
    covers: [escape.incomplete]
    source: '"\x+1 \u+041 \u{+41}"'
    diagnostics:
      - {code: invalid-escape, text: '\x'}
      - {code: invalid-escape, text: '\u'}
      - {code: invalid-escape, text: '\u{'}
    alone:
      - {source: '"\x+1"', diagnostics: [{code: invalid-escape, text: '\x'}]}
      - {source: '" \u+041"', diagnostics: [{code: invalid-escape, text: '\u'}]}
      - {source: '" \u{+41}"', diagnostics: [{code: invalid-escape, text: '\u{'}]}

  - name: unicode-without-digits
    covers: [escape.unicode, escape.incomplete]
    source: '"\u"'
    diagnostics:
      - {code: invalid-escape, text: '\u'}

  - name: unicode-with-two-digits
    covers: [escape.unicode, escape.incomplete]
    source: '"\u03"'
    diagnostics:
      - {code: invalid-escape, text: '\u03'}

  - name: unicode-with-three-digits
    covers: [escape.unicode, escape.incomplete]
    source: '"\u03Bz"'
    diagnostics:
      - {code: invalid-escape, text: '\u03B'}

  - name: braced-empty
    covers: [escape.braced, escape.incomplete]
    source: '"\u{}"'
    diagnostics:
      - {code: invalid-escape, text: '\u{}'}

  - name: braced-unclosed
    covers: [escape.braced, escape.incomplete]
    source: '"\u{12"'
    diagnostics:
      - {code: invalid-escape, text: '\u{12'}

  - name: braced-wrong-digit
    covers: [escape.braced, escape.incomplete]
    source: '"\u{4G} \u{1_0}"'
    diagnostics:
      - {code: invalid-escape, text: '\u{4'}
      - {code: invalid-escape, text: '\u{1'}
    alone:
      - {source: '"\u{4G}"', diagnostics: [{code: invalid-escape, text: '\u{4'}]}
      - {source: '" \u{1_0}"', diagnostics: [{code: invalid-escape, text: '\u{1'}]}

  - name: braced-seven-digits
    covers: [escape.braced]
    source: '"\u{0000041}"'
    diagnostics:
      - {code: invalid-escape, text: '\u{0000041}'}

  - name: braced-out-of-range
    covers: [escape.range]
    source: '"\u{110000}"'
    diagnostics:
      - {code: invalid-escape, text: '\u{110000}'}

  # Wrapping arithmetic would read this as "A".
  - name: braced-past-32-bits
    covers: [escape.braced, escape.range]
    source: '"\u{100000041}"'
    diagnostics:
      - {code: invalid-escape, text: '\u{100000041}'}

  - name: surrogate-pair
    covers: [escape.surrogates]
    source: '"\uD83D\uDE00"'
    diagnostics:
      - {code: invalid-escape, text: '\uD83D'}
      - {code: invalid-escape, text: '\uDE00'}
    alone:
      - {rulings: [unicode-escape], source: '"\uD83D"', diagnostics: [{code: invalid-escape, text: '\uD83D'}]}
      - {rulings: [unicode-escape], source: '"\uDE00"', diagnostics: [{code: invalid-escape, text: '\uDE00'}]}

  - name: surrogate-pair-range-ends
    covers: [escape.surrogates]
    source: '"\uD800\uDC00\uDBFF\uDFFF"'
    diagnostics:
      - {code: invalid-escape, text: '\uD800'}
      - {code: invalid-escape, text: '\uDC00'}
      - {code: invalid-escape, text: '\uDBFF'}
      - {code: invalid-escape, text: '\uDFFF'}
    alone:
      - {rulings: [unicode-escape], source: '"\uD800"', diagnostics: [{code: invalid-escape, text: '\uD800'}]}
      - {rulings: [unicode-escape], source: '"\uDC00"', diagnostics: [{code: invalid-escape, text: '\uDC00'}]}
      - {rulings: [unicode-escape], source: '"\uDBFF"', diagnostics: [{code: invalid-escape, text: '\uDBFF'}]}
      - {rulings: [unicode-escape], source: '"\uDFFF"', diagnostics: [{code: invalid-escape, text: '\uDFFF'}]}

  - name: lone-high-surrogate
    covers: [escape.surrogates]
    rulings: [unicode-escape]
    source: '"\uD800\u0041"'
    diagnostics:
      - {code: invalid-escape, text: '\uD800'}

  - name: lone-low-surrogate
    covers: [escape.surrogates]
    rulings: [unicode-escape]
    source: '"\uDFFF"'
    diagnostics:
      - {code: invalid-escape, text: '\uDFFF'}

  - name: two-high-surrogates
    covers: [escape.surrogates]
    rulings: [unicode-escape]
    source: '"\uD83D\uDBFF"'
    diagnostics:
      - {code: invalid-escape, text: '\uD83D'}
      - {code: invalid-escape, text: '\uDBFF'}

  - name: braced-surrogate
    covers: [escape.surrogates, escape.braced]
    rulings: [unicode-escape]
    source: '"\u{D800}"'
    diagnostics:
      - {code: invalid-escape, text: '\u{D800}'}

  - name: surrogate-halves-apart
    covers: [escape.surrogates]
    rulings: [unicode-escape]
    source: '"\uD83D \uDE00"'
    diagnostics:
      - {code: invalid-escape, text: '\uD83D'}
      - {code: invalid-escape, text: '\uDE00'}
    alone:
      - {rulings: [unicode-escape], source: '"\uD83D "', diagnostics: [{code: invalid-escape, text: '\uD83D'}]}
      - {rulings: [unicode-escape], source: '" \uDE00"', diagnostics: [{code: invalid-escape, text: '\uDE00'}]}
