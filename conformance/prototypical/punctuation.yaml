# Single punctuation characters.
cases:
  - name: open-parenthesis
    covers: [punctuation.single, token.value]
    source: "("
    tokens: [["(", "("]]

  - name: close-parenthesis
    covers: [punctuation.single, token.value]
    source: ")"
    tokens: [[")", ")"]]

  - name: open-brace
    covers: [punctuation.single, token.value]
    source: "{"
    tokens: [["{", "{"]]

  - name: close-brace
    covers: [punctuation.single, token.value]
    source: "}"
    tokens: [["}", "}"]]

  - name: open-bracket
    covers: [punctuation.single, token.value]
    source: "["
    tokens: [["[", "["]]

  - name: close-bracket
    covers: [punctuation.single, token.value]
    source: "]"
    tokens: [["]", "]"]]

  - name: plus
    covers: [punctuation.single, token.value]
    source: "+"
    tokens: [["+", "+"]]

  - name: minus
    covers: [punctuation.single, token.value]
    source: "-"
    tokens: [["-", "-"]]

  - name: asterisk
    covers: [punctuation.single, token.value]
    source: "*"
    tokens: [["*", "*"]]

  - name: slash
    covers: [punctuation.single, token.value]
    source: "/"
    tokens: [["/", "/"]]

  - name: percent
    covers: [punctuation.single, token.value]
    source: "%"
    tokens: [["%", "%"]]

  - name: equals
    covers: [punctuation.single, token.value]
    source: "="
    tokens: [["=", "="]]

  - name: exclamation-mark
    covers: [punctuation.single, token.value]
    source: "!"
    tokens: [["!", "!"]]

  - name: bar
    covers: [punctuation.single, token.value]
    source: "|"
    tokens: [["|", "|"]]

  - name: dot
    covers: [punctuation.single, token.value]
    source: "."
    tokens: [[".", "."]]

  - name: comma
    covers: [punctuation.single, token.value]
    source: ","
    tokens: [[",", ","]]

  - name: semicolon
    covers: [punctuation.single, token.value]
    source: ";"
    tokens: [[";", ";"]]

  - name: brackets-do-not-fuse
    covers: [punctuation.single, whitespace.optional]
    source: "()[[]]{}"
    tokens:
      - ["(", "("]
      - [")", ")"]
      - ["[", "["]
      - ["[", "["]
      - ["]", "]"]
      - ["]", "]"]
      - ["{", "{"]
      - ["}", "}"]

  - name: doubled-arithmetic
    covers: [punctuation.single]
    source: "++--**%%"
    tokens:
      - ["+", "+"]
      - ["+", "+"]
      - ["-", "-"]
      - ["-", "-"]
      - ["*", "*"]
      - ["*", "*"]
      - ["%", "%"]
      - ["%", "%"]

  - name: doubled-others
    covers: [punctuation.single]
    source: "||!!..;;"
    tokens:
      - ["|", "|"]
      - ["|", "|"]
      - ["!", "!"]
      - ["!", "!"]
      - [".", "."]
      - [".", "."]
      - [";", ";"]
      - [";", ";"]
