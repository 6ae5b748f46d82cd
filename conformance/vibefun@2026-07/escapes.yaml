# Faulty escapes: VF1010, VF1011 and VF1012 (errors/lexer.md).
cases:
  - name: hex-just-above-ascii
    covers: [escape.hex]
    rulings: [high-hex-escape]
    source: '"\x80"'
    tokens: [[string, '"\x80"', "\u0080"]]
    also:
      - diagnostics:
          - {text: '\x80'}

  - name: hex-largest
    covers: [escape.hex]
    rulings: [high-hex-escape]
    source: '"\xff"'
    tokens: [[string, '"\xff"', "ÿ"]]
    also:
      - diagnostics:
          - {text: '\xff'}

  - name: unknown
    covers: [escape.unknown]
    source: '"say\q"'
    diagnostics:
      - {code: VF1010, text: '\q'}

  - name: no-nul-or-octal
    covers: [escape.unknown]
    source: '"\0 \101"'
    diagnostics:
      - {code: VF1010, text: '\0'}
      - {code: VF1010, text: '\1'}
    alone:
      - {source: '"\0 "', diagnostics: [{code: VF1010, text: '\0'}]}
      - {source: '" \101"', diagnostics: [{code: VF1010, text: '\1'}]}

  - name: no-other-c-escapes
    covers: [escape.unknown]
    source: '"\a\b\e\f\v"'
    diagnostics:
      - {code: VF1010, text: '\a'}
      - {code: VF1010, text: '\b'}
      - {code: VF1010, text: '\e'}
      - {code: VF1010, text: '\f'}
      - {code: VF1010, text: '\v'}
    alone:
      - {source: '"\a"', diagnostics: [{code: VF1010, text: '\a'}]}
      - {source: '"\b"', diagnostics: [{code: VF1010, text: '\b'}]}
      - {source: '"\e"', diagnostics: [{code: VF1010, text: '\e'}]}
      - {source: '"\f"', diagnostics: [{code: VF1010, text: '\f'}]}
      - {source: '"\v"', diagnostics: [{code: VF1010, text: '\v'}]}

  - name: no-escaped-symbols
    covers: [escape.unknown]
    source: '"\/\$\{\ "'
    diagnostics:
      - {code: VF1010, text: '\/'}
      - {code: VF1010, text: '\$'}
      - {code: VF1010, text: '\{'}
      - {code: VF1010, text: '\ '}
    alone:
      - {source: '"\/"', diagnostics: [{code: VF1010, text: '\/'}]}
      - {source: '"\$"', diagnostics: [{code: VF1010, text: '\$'}]}
      - {source: '"\{"', diagnostics: [{code: VF1010, text: '\{'}]}
      - {source: '"\ "', diagnostics: [{code: VF1010, text: '\ '}]}

  - name: no-upper-case-letters
    covers: [escape.unknown]
    source: '"\N\X41\U0041"'
    diagnostics:
      - {code: VF1010, text: '\N'}
      - {code: VF1010, text: '\X'}
      - {code: VF1010, text: '\U'}
    alone:
      - {source: '"\N"', diagnostics: [{code: VF1010, text: '\N'}]}
      - {source: '"\X41"', diagnostics: [{code: VF1010, text: '\X'}]}
      - {source: '"41\U0041"', diagnostics: [{code: VF1010, text: '\U'}]}

  - name: unknown-non-ascii
    covers: [escape.unknown]
    source: '"\🎉"'
    diagnostics:
      - {code: VF1010, text: '\🎉'}

  - name: unknown-in-multi-line
    covers: [escape.unknown, escape.multi-line]
    source: "\"\"\"a\n\\q\"\"\""
    diagnostics:
      - {code: VF1010, text: '\q'}

  - name: line-break-in-multi-line
    covers: [escape.unknown, escape.multi-line]
    source: "\"\"\"a\\\nb\"\"\""
    diagnostics:
      - {code: VF1010, text: '\'}

  - name: hex-without-digits
    covers: [escape.hex, escape.incomplete]
    source: '"\x"'
    diagnostics:
      - {code: VF1011, text: '\x'}

  - name: hex-with-one-digit
    covers: [escape.hex, escape.incomplete]
    source: '"\x4"'
    diagnostics:
      - {code: VF1011, text: '\x4'}

  - name: hex-wrong-digit
    covers: [escape.hex, escape.incomplete]
    source: '"\xG1 \x4g"'
    diagnostics:
      - {code: VF1011, text: '\x'}
      - {code: VF1011, text: '\x4'}
    alone:
      - {source: '"\xG1"', diagnostics: [{code: VF1011, text: '\x'}]}
      - {source: '" \x4g"', diagnostics: [{code: VF1011, text: '\x4'}]}

  - name: sign-is-no-digit
    covers: [escape.incomplete]
    source: '"\x+1 \u+041 \u{+41}"'
    diagnostics:
      - {code: VF1011, text: '\x'}
      - {code: VF1012, text: '\u'}
      - {code: VF1012, text: '\u{'}
    alone:
      - {source: '"\x+1"', diagnostics: [{code: VF1011, text: '\x'}]}
      - {source: '" \u+041"', diagnostics: [{code: VF1012, text: '\u'}]}
      - {source: '" \u{+41}"', diagnostics: [{code: VF1012, text: '\u{'}]}

  - name: unicode-without-digits
    covers: [escape.unicode, escape.incomplete]
    source: '"\u"'
    diagnostics:
      - {code: VF1012, text: '\u'}

  - name: unicode-with-two-digits
    covers: [escape.unicode, escape.incomplete]
    source: '"\u03"'
    diagnostics:
      - {code: VF1012, text: '\u03'}

  - name: unicode-with-three-digits
    covers: [escape.unicode, escape.incomplete]
    source: '"\u03Bz"'
    diagnostics:
      - {code: VF1012, text: '\u03B'}

  - name: braced-empty
    covers: [escape.braced, escape.incomplete]
    source: '"\u{}"'
    diagnostics:
      - {code: VF1012, text: '\u{}'}

  - name: braced-unclosed
    covers: [escape.braced, escape.incomplete]
    source: '"\u{12"'
    diagnostics:
      - {code: VF1012, text: '\u{12'}

  - name: braced-wrong-digit
    covers: [escape.braced, escape.incomplete]
    source: '"\u{4G} \u{1_0}"'
    diagnostics:
      - {code: VF1012, text: '\u{4'}
      - {code: VF1012, text: '\u{1'}
    alone:
      - {source: '"\u{4G}"', diagnostics: [{code: VF1012, text: '\u{4'}]}
      - {source: '" \u{1_0}"', diagnostics: [{code: VF1012, text: '\u{1'}]}

  - name: braced-seven-digits
    covers: [escape.braced]
    source: '"\u{0000041}"'
    diagnostics:
      - {code: VF1012, text: '\u{0000041}'}

  - name: braced-out-of-range
    covers: [escape.range]
    source: '"\u{110000}"'
    diagnostics:
      - {code: VF1012, text: '\u{110000}'}

  - name: braced-past-32-bits
    covers: [escape.braced, escape.range]
    source: '"\u{100000041}"'
    diagnostics:
      - {code: VF1012, text: '\u{100000041}'}

  # A lexer that joins the halves into one character differs here, and does not fail.
  - name: surrogate-pair
    covers: [escape.surrogates]
    rulings: [unicode-escape]
    source: '"\uD83D\uDE00"'
    diagnostics:
      - {code: VF1012, text: '\uD83D'}
      - {code: VF1012, text: '\uDE00'}
    alone:
      - {rulings: [unicode-escape], source: '"\uD83D"', diagnostics: [{code: VF1012, text: '\uD83D'}]}
      - {rulings: [unicode-escape], source: '"\uDE00"', diagnostics: [{code: VF1012, text: '\uDE00'}]}

  - name: surrogate-pair-range-ends
    covers: [escape.surrogates]
    rulings: [unicode-escape]
    source: '"\uD800\uDC00\uDBFF\uDFFF"'
    diagnostics:
      - {code: VF1012, text: '\uD800'}
      - {code: VF1012, text: '\uDC00'}
      - {code: VF1012, text: '\uDBFF'}
      - {code: VF1012, text: '\uDFFF'}
    alone:
      - {rulings: [unicode-escape], source: '"\uDC00"', diagnostics: [{code: VF1012, text: '\uDC00'}]}
      - {rulings: [unicode-escape], source: '"\uDBFF"', diagnostics: [{code: VF1012, text: '\uDBFF'}]}

  - name: lone-high-surrogate
    covers: [escape.surrogates]
    rulings: [unicode-escape]
    source: '"\uD800\u0041"'
    diagnostics:
      - {code: VF1012, text: '\uD800'}

  - name: lone-low-surrogate
    covers: [escape.surrogates]
    rulings: [unicode-escape]
    source: '"\uDFFF"'
    diagnostics:
      - {code: VF1012, text: '\uDFFF'}

  - name: two-high-surrogates
    covers: [escape.surrogates]
    rulings: [unicode-escape]
    source: '"\uD83D\uDBFF"'
    diagnostics:
      - {code: VF1012, text: '\uD83D'}
      - {code: VF1012, text: '\uDBFF'}

  - name: braced-surrogate
    covers: [escape.surrogates, escape.braced]
    rulings: [unicode-escape]
    source: '"\u{D800}"'
    diagnostics:
      - {code: VF1012, text: '\u{D800}'}

  - name: surrogate-halves-apart
    covers: [escape.surrogates]
    rulings: [unicode-escape]
    source: '"\uD83D \uDE00"'
    diagnostics:
      - {code: VF1012, text: '\uD83D'}
      - {code: VF1012, text: '\uDE00'}
    alone:
      - {rulings: [unicode-escape], source: '"\uD83D "', diagnostics: [{code: VF1012, text: '\uD83D'}]}
      - {rulings: [unicode-escape], source: '" \uDE00"', diagnostics: [{code: VF1012, text: '\uDE00'}]}
