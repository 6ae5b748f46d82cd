# yaml-language-server: $schema=../schemas/language.json
# The folder's name is the language's. Everything declared here needs a case.
spec: {title: The calc language, source: this file, revision: "1"}
extension: calc
columns: chars
sections:
  - {id: "1", title: Tokens}
  - {id: "2", title: Whitespace and comments}
kinds:
  - {id: identifier, about: A name., value: lexeme}
  - {id: integer, about: A whole number., value: integer}
  - {id: operator, about: A sign or a bracket.}
codes:
  - {id: invalid-number, about: Digits run into a letter.}
  - {id: unexpected-character, about: No token starts with this character.}
grammar:                      # the oracle for `lexcheck diff`: the longest match wins, then the first rule
  rules:
    - {skip: true, pattern: '[ \t\r\n]+'}
    - {skip: true, pattern: '#[^\n]*'}
    - {kind: identifier, pattern: '[A-Za-z_][A-Za-z0-9_]*'}
    - {kind: integer, pattern: '[0-9]+'}
    - {error: invalid-number, pattern: '[0-9]+[A-Za-z_][A-Za-z0-9_]*'}
    - {kind: operator, words: ["+", "-", "*", "/", "**", "=", "(", ")"]}
    - {error: unexpected-character, pattern: '.'}
requirements:
  - {id: identifier.form, section: "1", text: "A name is ASCII letters, digits and `_`, and starts with no digit."}
  - {id: integer.form, section: "1", text: "An integer is decimal digits, with no letter right after them."}
  - {id: operator.set, section: "1", text: "The operators are `+ - * / ** = ( )`, and the longest one wins."}
  - {id: comment.line, section: "2", text: "A `#` hides the rest of its line."}
