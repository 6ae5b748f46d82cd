extends: vibefun
about: >-
  The second approach of section 9: the lexer inserts semicolons, and gives no newline tokens. An inserted
  semicolon is of the same kind as a written one, `punctuation`. It may lie anywhere between its neighbours,
  and may be empty or cover the line break. It may have the text `;`, and may then also share the place of the
  token before or after it.
spec:
  title: "Vibefun Lexer Requirements, with semicolons inserted by the lexer"
  source: github.com/mbcrawfo/vibefun, LEXER_REQUIREMENTS.md
  revision: November 2025

kinds:
  - {id: punctuation, about: "A bracket, comma, semicolon, colon, single bar or single equals sign. An inserted semicolon is an empty token of this kind.", inserted: ";"}

requirements:
  - {id: whitespace.newline, section: "8.2", text: "LF and CRLF are significant: each is one line break, at which a semicolon may be inserted."}
  - id: asi.insert
    section: "9"
    text: "One semicolon is inserted where line breaks part a complete expression from a token that starts a statement. A line break gives no other token."
  - id: asi.complete
    section: "9"
    text: "An expression is complete only after an identifier, a literal or a closing bracket. Nothing is inserted after any other token."
  - id: asi.line-break
    section: "9"
    text: "Nothing is inserted without a line break."
  - id: asi.continues
    section: "9"
    text: "Nothing is inserted before or after `+ - * / % == != < > <= >= && || & :: |> >> <<`, a dot or a comma, nor after `(`."
  - id: asi.keywords
    section: "9"
    text: "`let`, `type`, `match`, `if`, `external`, `import` and `export` start a statement."
  - id: asi.expressions
    section: "9"
    text: "An identifier, a literal, `[` and `{` start a statement. So does `(`, even after a function's name, as the section's last example shows."
  - id: asi.no-statement
    section: "9"
    text: "Nothing is inserted before a token that can start no statement, such as a closing bracket, `else`, `|` or a written semicolon."

rulings:
  - id: comment-hides-newlines
    question: "Does a line break inside a block comment count for inserting a semicolon?"
    choice: "No. It only advances the line number."
  - id: semicolon-place
    question: "Where does an inserted semicolon lie, and does it cover the line break?"
    choice: "It is empty, and lies at the end of the token before it."
  - id: semicolon-at-end
    question: "The rules need a next token, yet the examples end in a semicolon. Is one inserted at a line break between a complete expression and the end of input?"
    choice: "No."
  - id: unlisted-starter
    question: "`!`, `ref` and `unsafe` can start an expression, but are on neither list. Is a semicolon inserted before them?"
    choice: "Yes."
  - id: semicolon-in-brackets
    question: "No statement can start directly inside `( )` or `[ ]`, but the rules make no exception there. Is a semicolon inserted?"
    choice: "Yes, as anywhere else."
  - id: closing-angle
    question: "A `>` or `>>` at the end of a line prevents insertion, but may close a type such as `List<Int>`, which only a parser can tell. Is a semicolon inserted after it?"
    choice: "Only before `let`, `type`, `external`, `import` or `export`, which cannot be an operand."
  - id: brace-after-match
    question: "A `{` at the start of a line may open the arms of a `match` and not a new expression. Is a semicolon inserted before it?"
    choice: "Not while a `match` inside the same brackets still waits for its `{`."
  - id: semicolon-near-error
    question: "Is a semicolon inserted between two tokens that have both a line break and faulty text between them?"
    choice: "No."

removed:
  kinds: [newline]
  requirements: [newline.preserved]

superseded:
  - reason: "It expects a newline token, which this approach never gives."
    cases:
      - comments/line
      - comments/line-empty
      - comments/line-before-crlf
      - comments/line-past-lone-cr
      - comments/line-holds-anything
      - comments/line-opens-no-block
      - errors/escape-is-named
      - errors/after-unterminated-string
      - errors/one-of-each
      - longest-match/split-by-newline
      - program-ledger/ledger
      - program-orbit/orbit
      - strings/cut-by-lf
      - strings/cut-by-crlf
      - strings/backslash-continues-no-line
      - strings/backslash-before-crlf
      - whitespace/lf
      - whitespace/crlf
      - whitespace/cr-next-to-line-endings
      - whitespace/blank-lines
      - whitespace/indentation
      - whitespace/newline-in-unfinished-expression
      - whitespace/newline-inside-brackets
      - whitespace/no-semicolon-inserted
      - whitespace/column-after-multi-byte
      - whitespace/position-after-multi-line-string
  - reason: "Its other lawful outcome has a newline token, where this approach has a semicolon or nothing."
    cases: [comments/block-over-lines, comments/block-over-crlf]
