# Whitespace, newlines and positions (sections 8, 9, 11 and 12).
cases:
  - name: empty-source
    covers: [token.eof]
    source: ""
    tokens: []

  - name: blanks-only
    covers: [whitespace.blanks, token.eof]
    source: " \t "
    tokens: []

  - name: spaces-and-tabs
    covers: [whitespace.blanks, location.columns]
    source: "a  b\t\tc "
    tokens:
      - [identifier, a]
      - [identifier, b]
      - [identifier, c]

  - name: lone-cr
    covers: [whitespace.lone-cr, location.lines]
    source: "a\rb\r"
    tokens:
      - [identifier, a]
      - [identifier, b]

  - name: no-form-feed-or-vertical-tab
    covers: [whitespace.blanks, error.unexpected-character]
    source: "a\u000Cb\u000Bc"
    tokens:
      - [identifier, a]
      - [identifier, b]
      - [identifier, c]
    diagnostics:
      - {code: unexpected-character, text: "\u000C"}
      - {code: unexpected-character, text: "\u000B"}
    alone:
      - source: "a\u000Cb"
        tokens: [[identifier, a], [identifier, b]]
        diagnostics: [{code: unexpected-character, text: "\u000C"}]
      - source: "b\u000Bc"
        tokens: [[identifier, b], [identifier, c]]
        diagnostics: [{code: unexpected-character, text: "\u000B"}]

  - name: no-unicode-spaces
    covers: [whitespace.blanks, error.unexpected-character]
    source: "a\u00A0b\u3000c"
    tokens:
      - [identifier, a]
      - [identifier, b]
      - [identifier, c]
    diagnostics:
      - {code: unexpected-character, text: "\u00A0"}
      - {code: unexpected-character, text: "\u3000"}
    alone:
      - source: "a\u00A0b"
        tokens: [[identifier, a], [identifier, b]]
        diagnostics: [{code: unexpected-character, text: "\u00A0"}]
      - source: "b\u3000c"
        tokens: [[identifier, b], [identifier, c]]
        diagnostics: [{code: unexpected-character, text: "\u3000"}]

  - name: no-unicode-line-breaks
    covers: [whitespace.newline, error.unexpected-character]
    source: "a\u0085b\u2028c"
    tokens:
      - [identifier, a]
      - [identifier, b]
      - [identifier, c]
    diagnostics:
      - {code: unexpected-character, text: "\u0085"}
      - {code: unexpected-character, text: "\u2028"}
    alone:
      - source: "a\u0085b"
        tokens: [[identifier, a], [identifier, b]]
        diagnostics: [{code: unexpected-character, text: "\u0085"}]
      - source: "b\u2028c"
        tokens: [[identifier, b], [identifier, c]]
        diagnostics: [{code: unexpected-character, text: "\u2028"}]

  - name: lf
    covers: [whitespace.newline, location.lines]
    source: "a\nb"
    tokens:
      - [identifier, a]
      - [newline, "\n"]
      - [identifier, b]

  - name: crlf
    covers: [whitespace.newline, source.line-endings, location.lines]
    source: "a\r\nb"
    tokens:
      - [identifier, a]
      - [newline, "\r\n"]
      - [identifier, b]

  - name: cr-next-to-line-endings
    covers: [whitespace.newline, whitespace.lone-cr]
    source: "a \r\r\nb\n\rc"
    tokens:
      - [identifier, a]
      - [newline, "\r\n"]
      - [identifier, b]
      - [newline, "\n"]
      - [identifier, c]

  - name: blank-lines
    covers: [newline.preserved, location.lines]
    source: "\n\n \r\na\n\n"
    tokens:
      - [newline, "\n"]
      - [newline, "\n"]
      - [newline, "\r\n"]
      - [identifier, a]
      - [newline, "\n"]
      - [newline, "\n"]

  - name: indentation
    covers: [whitespace.indentation]
    source: "a\n    b\n\tc\n d"
    tokens:
      - [identifier, a]
      - [newline, "\n"]
      - [identifier, b]
      - [newline, "\n"]
      - [identifier, c]
      - [newline, "\n"]
      - [identifier, d]

  - name: newline-in-unfinished-expression
    covers: [newline.preserved]
    source: "a +\nb\n|> f"
    tokens:
      - [identifier, a]
      - [operator, "+"]
      - [newline, "\n"]
      - [identifier, b]
      - [newline, "\n"]
      - [operator, "|>"]
      - [identifier, f]

  - name: newline-inside-brackets
    covers: [newline.preserved]
    source: "f(\n[1,\n])"
    tokens:
      - [identifier, f]
      - [punctuation, "("]
      - [newline, "\n"]
      - [punctuation, "["]
      - [integer, "1", "1"]
      - [punctuation, ","]
      - [newline, "\n"]
      - [punctuation, "]"]
      - [punctuation, ")"]

  - name: no-semicolon-inserted
    covers: [newline.preserved]
    source: "f\n(x);\nlet"
    tokens:
      - [identifier, f]
      - [newline, "\n"]
      - [punctuation, "("]
      - [identifier, x]
      - [punctuation, ")"]
      - [punctuation, ";"]
      - [newline, "\n"]
      - [keyword, let]

  - name: column-after-multi-byte
    covers: [location.columns]
    source: "é合 x\ny"
    tokens:
      - [identifier, "é合"]
      - [identifier, x]
      - [newline, "\n"]
      - [identifier, y]

  - name: column-after-astral
    covers: [location.columns]
    source: '"🎉" x'
    tokens:
      - [string, '"🎉"', "🎉"]
      - [identifier, x]

  # Columns count the characters of the source, not those of the normalised name.
  - name: column-after-decomposed
    covers: [location.columns, identifier.nfc]
    source: "e\u0301 x"
    tokens:
      - [identifier, "e\u0301", "é"]
      - [identifier, x]

  - name: column-after-escapes
    covers: [location.columns, location.lines]
    source: '"\n\x41" y'
    tokens:
      - [string, '"\n\x41"', "\nA"]
      - [identifier, y]

  - name: position-after-multi-line-string
    covers: [location.multi-line]
    source: "a \"\"\"one\n\né\"\"\" b\nc"
    tokens:
      - [identifier, a]
      - [string, "\"\"\"one\n\né\"\"\"", "one\n\né"]
      - [identifier, b]
      - [newline, "\n"]
      - [identifier, c]
