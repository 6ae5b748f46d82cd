# Characters that no rule takes. They are tokens, not errors.
cases:
  - name: ascii-symbols
    covers: [unknown.character]
    source: '$ & : ? \ ` ~'
    tokens:
      - [unknown, "$"]
      - [unknown, "&"]
      - [unknown, ":"]
      - [unknown, "?"]
      - [unknown, '\']
      - [unknown, "`"]
      - [unknown, "~"]

  - name: one-token-each
    covers: [unknown.character]
    source: "a&&b"
    tokens:
      - [identifier, a]
      - [unknown, "&"]
      - [unknown, "&"]
      - [identifier, b]

  - name: before-equals
    covers: [unknown.character, compound-assignment.forms]
    source: "&= ^="
    tokens:
      - [unknown, "&"]
      - ["=", "="]
      - [unknown, "^"]
      - ["=", "="]

  - name: backslash-outside-a-string
    covers: [unknown.character]
    source: '\"a"'
    tokens: [[unknown, '\'], [string, '"a"', "a"]]

  - name: nul-is-not-the-end
    covers: [unknown.character, eof.token]
    source: "a\u0000b"
    tokens: [[identifier, a], [unknown, "\u0000"], [identifier, b]]

  - name: control-characters
    covers: [unknown.character]
    source: "\u0008\u000E\u007F"
    tokens: [[unknown, "\u0008"], [unknown, "\u000E"], [unknown, "\u007F"]]

  - name: multi-byte
    covers: [unknown.character, token.position]
    source: "×€🦀x"
    tokens:
      - [unknown, "×"]
      - [unknown, "€"]
      - [unknown, "🦀"]
      - [identifier, x]

  - name: zero-width-space
    covers: [unknown.character]
    source: "a\u200Bb"
    tokens: [[identifier, a], [unknown, "\u200B"], [identifier, b]]
