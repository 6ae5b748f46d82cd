# yaml-language-server: $schema=../../../harness/schemas/language.json
# SLS as a grammar. Where the spec is silent, it follows the rulings in docs/languages/sls.md.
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
  - {id: integer-overflow, about: An integer fits neither a signed nor an unsigned 64-bit type.}
  - {id: invalid-escape, about: An escape names no character.}
grammar:
  define:
    name: '[a-zA-Z_][a-zA-Z0-9_]*'
    digits: '[0-9][0-9_]*'
    fraction: '(?&digits)?[0-9]\.(?&digits)'
    hex: '[0-9a-fA-F]'
    # A symbol other than the slash, since two slashes start a comment.
    symbol: '[-+*%<>=!&|^~?@$]'
  escapes:
    escape:
      - named: {'\n': "\n", '\r': "\r", '\t': "\t", '\0': "\0", '\\': '\', '\"': '"', '\''': "'"}
      - {pattern: '\\x(?&hex){2}|\\u\{(?&hex){1,6}\}', radix: 16, else: {error: invalid-escape}}
  rules:
    # §2.1
    - {skip: true, pattern: '[ \t\r\n]+'}
    - {skip: true, pattern: '(?://|#)[^\n]*'}
    # §2.3
    - {kind: boolean, words: ["true", "false"]}
    - kind: integer
      pattern: '-?(?&digits)'
      value: {radix: 10, min: &min -0x8000000000000000, max: &max 0xFFFFFFFFFFFFFFFF, else: &overflow {error: integer-overflow}}
    - {kind: integer, pattern: '-?0x(?&hex)[0-9a-fA-F_]*', value: {radix: 16, min: *min, max: *max, else: *overflow}}
    - {kind: integer, pattern: '-?0o[0-7][0-7_]*', value: {radix: 8, min: *min, max: *max, else: *overflow}}
    - {kind: integer, pattern: '-?0b[01][01_]*', value: {radix: 2, min: *min, max: *max, else: *overflow}}
    - {kind: float, pattern: '-?(?&fraction)', value: {radix: 10}}
    - {error: invalid-number, pattern: '-?(?:(?&digits)|(?&fraction))[a-zA-Z][a-zA-Z0-9_]*'}
    - {kind: char, pattern: '''(?:[^''\\\n]|(?&escape))''', value: {prefix: "'", suffix: "'", escapes: escape}}
    - {kind: string, pattern: '"(?:[^"\\\n]|(?&escape))*"', value: {prefix: '"', suffix: '"', escapes: escape}}
    - {kind: annotation, pattern: ':(?&name)', value: {prefix: ':'}}
    - {kind: punctuation, words: ["(", ")", "[", "]", "{", "}", "."]}
    # §2.2
    - {kind: identifier, pattern: '(?&name)'}
    - {kind: identifier_literal, pattern: '::(?&name)', value: {prefix: '::'}}
    - {kind: operator, pattern: '(?:/?(?&symbol))+'}
    - {kind: operator, pattern: '(?:/?(?&symbol))*/', not_before: /}
