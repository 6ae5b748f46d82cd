# yaml-language-server: $schema=../../../harness/schemas/language.json
# SLS as a grammar. Where the spec is silent, it follows the rulings in docs/languages/sls.md.
#
# It differs from the reference lexer in one way: it accepts an integer of any size. A pattern could
# spell out every number below 2^64, but nobody could read it.
spec: {title: "SLS as a grammar", source: "YREA-SLS, docs/lexical_structure.md"}
extension: sls
columns: chars
kinds:
  - {id: identifier, value: lexeme}
  - {id: identifier_literal}
  - {id: annotation}
  - {id: integer}
  - {id: float}
  - {id: char}
  - {id: string}
  - {id: boolean, value: lexeme}
  - {id: operator}
  - {id: punctuation}
codes:
  - {id: invalid-number, about: A number is malformed or runs into a word.}
grammar:
  define:
    name: '[a-zA-Z_][a-zA-Z0-9_]*'
    digits: '[0-9][0-9_]*'
    fraction: '(?&digits)?[0-9]\.(?&digits)'
    hex: '[0-9a-fA-F]'
    # One to six digits that name a character: at most 10FFFF, and none of D800 to DFFF.
    scalar: >-
      (?x) (?&hex){1,3}
      | 0{0,2} (?: [0-9a-ce-fA-CE-F] (?&hex){3} | [dD] [0-7] (?&hex){2} )
      | (?: 0? [1-9a-fA-F] | 10 ) (?&hex){4}
    escape: '\\(?:[nrt0\\"'']|x(?&hex){2}|u\{(?&scalar)\})'
    # A symbol other than the slash, since two slashes start a comment.
    symbol: '[-+*%<>=!&|^~?@$]'
  rules:
    # §2.1
    - {skip: true, pattern: '[ \t\r\n]+'}
    - {skip: true, pattern: '(?://|#)[^\n]*'}
    # §2.3
    - {kind: boolean, words: ["true", "false"]}
    - {kind: integer, pattern: '-?(?:(?&digits)|0x(?&hex)[0-9a-fA-F_]*|0b[01][01_]*|0o[0-7][0-7_]*)'}
    - {kind: float, pattern: '-?(?&fraction)'}
    - {error: invalid-number, pattern: '-?(?:(?&digits)|(?&fraction))[a-zA-Z][a-zA-Z0-9_]*'}
    - {kind: char, pattern: '''(?:[^''\\\n]|(?&escape))'''}
    - {kind: string, pattern: '"(?:[^"\\\n]|(?&escape))*"'}
    - {kind: annotation, pattern: ':(?&name)'}
    - {kind: punctuation, words: ["(", ")", "[", "]", "{", "}", "."]}
    # §2.2
    - {kind: identifier, pattern: '(?&name)'}
    - {kind: identifier_literal, pattern: '::(?&name)'}
    - {kind: operator, pattern: '(?:/?(?&symbol))+'}
    - {kind: operator, pattern: '(?:/?(?&symbol))*/', not_before: /}
