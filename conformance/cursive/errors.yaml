# Characters that start no token, and several faults in one source. The list of operators is not closed, so a lexer may
# make a token of such a character, but may not pass over it.
cases:
  - name: stray-hash
    covers: [error.ill-formed, token.classes]
    rulings: [stray-character]
    source: "a # b"
    tokens: [[identifier, a], [identifier, b]]
    diagnostics: [{code: E-SRC-0309, text: "#"}]
    also:
      - tokens: [[identifier, a], [identifier, b]]
        diagnostics: [{text: "#"}]
      - tokens: [[identifier, a], [operator, "#"], [identifier, b]]
      - tokens: [[identifier, a], [punctuation, "#"], [identifier, b]]

  - name: stray-dollar
    covers: [error.ill-formed, token.classes]
    rulings: [stray-character]
    source: "a $ b"
    tokens: [[identifier, a], [identifier, b]]
    diagnostics: [{code: E-SRC-0309, text: "$"}]
    also:
      - tokens: [[identifier, a], [identifier, b]]
        diagnostics: [{text: "$"}]
      - tokens: [[identifier, a], [operator, "$"], [identifier, b]]
      - tokens: [[identifier, a], [punctuation, "$"], [identifier, b]]

  - name: stray-backtick
    covers: [error.ill-formed, token.classes]
    rulings: [stray-character]
    source: "a ` b"
    tokens: [[identifier, a], [identifier, b]]
    diagnostics: [{code: E-SRC-0309, text: "`"}]
    also:
      - tokens: [[identifier, a], [identifier, b]]
        diagnostics: [{text: "`"}]
      - tokens: [[identifier, a], [operator, "`"], [identifier, b]]
      - tokens: [[identifier, a], [punctuation, "`"], [identifier, b]]

  - name: stray-backslash
    covers: [error.ill-formed, token.classes]
    rulings: [stray-character]
    source: 'a \ b'
    tokens: [[identifier, a], [identifier, b]]
    diagnostics: [{code: E-SRC-0309, text: '\'}]
    also:
      - tokens: [[identifier, a], [identifier, b]]
        diagnostics: [{text: '\'}]
      - tokens: [[identifier, a], [operator, '\'], [identifier, b]]
      - tokens: [[identifier, a], [punctuation, '\'], [identifier, b]]

  - name: stray-characters-one-by-one
    covers: [error.ill-formed, token.classes, error.recovery]
    rulings: [stray-character]
    source: "$#a"
    tokens: [[identifier, a]]
    diagnostics:
      - {code: E-SRC-0309, text: "$"}
      - {code: E-SRC-0309, text: "#"}
    also:
      - tokens: [[identifier, a]]
        diagnostics:
          - {text: "$"}
          - {text: "#"}
      - tokens: [[identifier, a]]
        diagnostics: [{text: "$#"}]
      - tokens: [[operator, "$"], [operator, "#"], [identifier, a]]
      - tokens: [[operator, "$"], [punctuation, "#"], [identifier, a]]
      - tokens: [[punctuation, "$"], [operator, "#"], [identifier, a]]
      - tokens: [[punctuation, "$"], [punctuation, "#"], [identifier, a]]
      - tokens: [[operator, "$#"], [identifier, a]]
    alone:
      - rulings: [stray-character]
        source: "#a"
        tokens: [[identifier, a]]
        diagnostics: [{code: E-SRC-0309, text: "#"}]
        also:
          - tokens: [[identifier, a]]
            diagnostics: [{text: "#"}]
          - tokens: [[operator, "#"], [identifier, a]]
          - tokens: [[punctuation, "#"], [identifier, a]]

  - name: stray-inside-word
    covers: [error.ill-formed, token.classes]
    rulings: [stray-character]
    source: "a`z"
    tokens: [[identifier, a], [identifier, z]]
    diagnostics: [{code: E-SRC-0309, text: "`"}]
    also:
      - tokens: [[identifier, a], [identifier, z]]
        diagnostics: [{text: "`"}]
      - diagnostics: [{code: E-SRC-0307, text: "a`z"}]
      - tokens: [[identifier, a], [operator, "`"], [identifier, z]]
      - tokens: [[identifier, a], [punctuation, "`"], [identifier, z]]

  - name: every-code-in-one-source
    covers: [error.codes, error.recovery, error.ill-formed]
    source: "let loop = 1_\nf(\"\\z\", 'xy', p§q)\n\"open\ng /* end"
    tokens: [
      [keyword, let], [operator, "="], [newline, "\n"],
      [identifier, f], [punctuation, "("], [punctuation, ","], [punctuation, ","], [punctuation, ")"],
      [newline, "\n"],
      [newline, "\n"],
      [identifier, g],
      ]
    diagnostics:
      - {code: E-SRC-0305, text: loop}
      - {code: E-SRC-0304, text: "1_"}
      - {code: E-SRC-0302, text: '\z'}
      - {code: E-SRC-0303, text: "'xy'"}
      - {code: E-SRC-0307, text: "p§q"}
      - {code: E-SRC-0301, text: '"open'}
      - {code: E-SRC-0306, text: "/* end", message: "depth 1"}
    alone:
      - covers: keyword.misuse
        source: "let loop"
        tokens: [[keyword, let]]
        diagnostics: [{code: E-SRC-0305, text: loop}]
      - covers: number.separator-placement
        source: "1_\n"
        tokens: [[newline, "\n"]]
        diagnostics: [{code: E-SRC-0304, text: "1_"}]
      - {covers: escape.invalid, source: '"\z"', diagnostics: [{code: E-SRC-0302, text: '\z'}]}
      - covers: char.invalid
        source: "'xy',"
        tokens: [[punctuation, ","]]
        diagnostics: [{code: E-SRC-0303, text: "'xy'"}]
      - covers: identifier.invalid
        source: "p§q)"
        tokens: [[punctuation, ")"]]
        diagnostics: [{code: E-SRC-0307, text: "p§q"}]
      - covers: string.unterminated
        source: "\n\"open\n"
        tokens: [[newline, "\n"], [newline, "\n"]]
        diagnostics: [{code: E-SRC-0301, text: '"open'}]
      - {covers: comment.unterminated, source: "/* end", diagnostics: [{code: E-SRC-0306, text: "/* end"}]}
