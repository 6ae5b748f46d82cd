# String literals and their escapes. Strings cut by a line ending are in line-endings.yaml.
cases:
  - name: empty
    covers: [string.form]
    source: '""'
    tokens: [[string, '""', ""]]

  - name: text-is-not-lexed
    covers: [string.form]
    source: "\"let\t'a' $ // /* {é😀}\""
    tokens: [[string, "\"let\t'a' $ // /* {é😀}\"", "let\t'a' $ // /* {é😀}"]]

  # There are no prefixes, suffixes or triple quotes.
  - name: adjacent-to-other-tokens
    covers: [string.form]
    source: 'r"a""""b"c'
    tokens:
      - [identifier, r]
      - [string, '"a"', a]
      - [string, '""', ""]
      - [string, '"b"', b]
      - [identifier, c]

  - name: escapes-for-controls
    covers: [escape.simple]
    source: '"a\nb\rc\td"'
    tokens: [[string, '"a\nb\rc\td"', "a\nb\rc\td"]]

  - name: escaped-quotes
    covers: [escape.simple]
    source: "\"\\\"a\\'\""
    tokens: [[string, "\"\\\"a\\'\"", "\"a'"]]

  - name: escaped-backslash
    covers: [escape.simple]
    source: '"\\n\\" a'
    tokens: [[string, '"\\n\\"', '\n\'], [identifier, a]]

  - name: escaped-nul-is-not-octal
    covers: [escape.simple]
    source: '"\012"'
    tokens: [[string, '"\012"', "\u000012"]]

  - name: hex-escape
    covers: [escape.hex]
    source: '"\x09\x4a\x4A\x7F"'
    tokens: [[string, '"\x09\x4a\x4A\x7F"', "\tJJ\u007F"]]

  - name: hex-escape-takes-two-digits
    covers: [escape.hex]
    source: '"\x414"'
    tokens: [[string, '"\x414"', A4]]

  - name: hex-escape-above-ascii
    covers: [escape.hex]
    rulings: [high-hex-escape]
    source: '"\x80\xff"'
    tokens: [[string, '"\x80\xff"', "\u0080ÿ"]]

  - name: unicode-escape-lengths
    covers: [escape.unicode]
    source: '"\u{9}\u{e9}\u{3A9}\u{20AC}\u{1f600}\u{000041}b"'
    tokens: [[string, '"\u{9}\u{e9}\u{3A9}\u{20AC}\u{1f600}\u{000041}b"', "\téΩ€😀Ab"]]

  - name: unicode-escape-range-edges
    covers: [escape.unicode]
    source: '"\u{D7FF}\u{E000}\u{10FFFF}"'
    tokens: [[string, '"\u{D7FF}\u{E000}\u{10FFFF}"', "\uD7FF\uE000\U0010FFFF"]]

  - name: unknown-escape
    covers: [escape.invalid, error.recovery]
    source: 'a "x\qy" b'
    tokens: [[identifier, a], [identifier, b]]
    diagnostics: [{code: E-SRC-0302, text: '\q'}]

  - name: escapes-of-other-languages
    covers: [escape.invalid]
    source: '"\a\b\f\v\e\1\N\X41\U{41}"'
    diagnostics:
      - {code: E-SRC-0302, text: '\a'}
      - {code: E-SRC-0302, text: '\b'}
      - {code: E-SRC-0302, text: '\f'}
      - {code: E-SRC-0302, text: '\v'}
      - {code: E-SRC-0302, text: '\e'}
      - {code: E-SRC-0302, text: '\1'}
      - {code: E-SRC-0302, text: '\N'}
      - {code: E-SRC-0302, text: '\X'}
      - {code: E-SRC-0302, text: '\U'}
    alone:
      - {source: '"\a"', diagnostics: [{code: E-SRC-0302, text: '\a'}]}
      - {source: '"\b"', diagnostics: [{code: E-SRC-0302, text: '\b'}]}
      - {source: '"\f"', diagnostics: [{code: E-SRC-0302, text: '\f'}]}
      - {source: '"\v"', diagnostics: [{code: E-SRC-0302, text: '\v'}]}
      - {source: '"\e"', diagnostics: [{code: E-SRC-0302, text: '\e'}]}
      - {source: '"\1"', diagnostics: [{code: E-SRC-0302, text: '\1'}]}
      - {source: '"\N"', diagnostics: [{code: E-SRC-0302, text: '\N'}]}
      - {source: '"\X41"', diagnostics: [{code: E-SRC-0302, text: '\X'}]}
      - {source: '"41\U{41}"', diagnostics: [{code: E-SRC-0302, text: '\U'}]}

  - name: escaped-non-ascii
    covers: [escape.invalid]
    source: '"\😀"'
    diagnostics: [{code: E-SRC-0302, text: '\😀'}]

  - name: hex-escape-too-short
    covers: [escape.hex, escape.invalid]
    source: '"\x4" "\x"'
    diagnostics:
      - {code: E-SRC-0302, text: '\x4'}
      - {code: E-SRC-0302, text: '\x'}
    alone:
      - {source: '"\x4"', diagnostics: [{code: E-SRC-0302, text: '\x4'}]}
      - {source: '"\x"', diagnostics: [{code: E-SRC-0302, text: '\x'}]}

  - name: hex-escape-bad-digit
    covers: [escape.hex, escape.invalid]
    source: '"\x4g" "\x+1"'
    diagnostics:
      - {code: E-SRC-0302, text: '\x4'}
      - {code: E-SRC-0302, text: '\x'}
    alone:
      - {source: '"\x4g"', diagnostics: [{code: E-SRC-0302, text: '\x4'}]}
      - {source: '"\x+1"', diagnostics: [{code: E-SRC-0302, text: '\x'}]}

  - name: unicode-escape-without-braces
    covers: [escape.unicode, escape.invalid]
    source: '"\u0041"'
    diagnostics: [{code: E-SRC-0302, text: '\u'}]

  - name: unicode-escape-empty
    covers: [escape.unicode, escape.invalid]
    source: '"\u{}"'
    diagnostics: [{code: E-SRC-0302, text: '\u{}'}]

  - name: unicode-escape-unclosed
    covers: [escape.unicode, escape.invalid]
    source: '"\u{41" a'
    tokens: [[identifier, a]]
    diagnostics: [{code: E-SRC-0302, text: '\u{41'}]

  - name: unicode-escape-bad-digit
    covers: [escape.unicode, escape.invalid]
    source: '"\u{4G}"'
    diagnostics: [{code: E-SRC-0302, text: '\u{4'}]

  - name: unicode-escape-past-last-scalar
    covers: [escape.unicode, escape.invalid]
    source: '"\u{110000}"'
    diagnostics: [{code: E-SRC-0302, text: '\u{110000}'}]

  - name: unicode-escape-surrogates
    covers: [escape.unicode, escape.invalid]
    rulings: [unicode-escape]
    source: '"\u{D800}" "\u{DFFF}"'
    diagnostics:
      - {code: E-SRC-0302, text: '\u{D800}'}
      - {code: E-SRC-0302, text: '\u{DFFF}'}
    alone:
      - {rulings: [unicode-escape], source: '"\u{D800}"', diagnostics: [{code: E-SRC-0302, text: '\u{D800}'}]}
      - {rulings: [unicode-escape], source: '"\u{DFFF}"', diagnostics: [{code: E-SRC-0302, text: '\u{DFFF}'}]}

  - name: unicode-escape-seven-digits
    covers: [escape.unicode, escape.invalid]
    rulings: [unicode-escape]
    source: '"\u{0000041}"'
    diagnostics: [{code: E-SRC-0302, text: '\u{0000041}'}]
    also:
      - tokens: [[string, '"\u{0000041}"', A]]

  - name: unterminated-at-end-of-input
    covers: [string.unterminated]
    source: 'a "b; c'
    tokens: [[identifier, a]]
    diagnostics: [{code: E-SRC-0301, text: '"b; c'}]

  - name: unterminated-lone-quote
    covers: [string.unterminated]
    source: '"'
    diagnostics: [{code: E-SRC-0301, text: '"'}]

  - name: unterminated-by-escaped-quote
    covers: [string.unterminated]
    source: '"a\"'
    diagnostics: [{code: E-SRC-0301, text: '"a\"'}]

  - name: unterminated-after-backslash
    covers: [string.unterminated]
    source: '"a\'
    diagnostics: [{code: E-SRC-0301, text: '"a\', or: [{code: E-SRC-0302, text: '\'}]}]

  - name: unterminated-with-bad-escape
    covers: [string.unterminated, escape.invalid]
    source: '"a\qb'
    diagnostics:
      - {code: E-SRC-0301, text: '"a\qb'}
      - {code: E-SRC-0302, text: '\q', at: 2}

  - name: not-closed-on-next-line
    covers: [string.unterminated]
    source: "\"a\nb\""
    tokens: [[newline, "\n"], [identifier, b]]
    diagnostics:
      - {code: E-SRC-0301, text: '"a'}
      - {code: E-SRC-0301, text: '"'}
    alone:
      - {source: "\"a\n", tokens: [[newline, "\n"]], diagnostics: [{code: E-SRC-0301, text: '"a'}]}
      - {source: 'b"', tokens: [[identifier, b]], diagnostics: [{code: E-SRC-0301, text: '"'}]}
