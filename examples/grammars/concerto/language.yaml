# yaml-language-server: $schema=../../../harness/schemas/language.json
# Concerto as a grammar, with modes for the expressions inside strings. Where the spec is silent, it
# follows the rulings in docs/languages/concerto.md.
#
# It gives no value to a piece of a triple-quoted string that holds a line break. What is trimmed from
# those lines depends on the closing quotes, which may lie in a later token.
spec: {title: "Concerto as a grammar", source: "concerto-lang, spec/01-lexical-structure.md", revision: "1a8ede9"}
extension: conc
columns: bytes
counting: {offsets: bytes, offset_base: 0, line_base: 1, column_base: 1, columns: bytes, tab: 1}
kinds:
  - {id: identifier, value: lexeme}
  - {id: keyword}
  - {id: integer}
  - {id: float}
  - {id: string}
  - {id: string_start, about: 'A string up to its first `${`.'}
  - {id: string_middle, about: 'From the `}` of one expression through the next `${`.'}
  - {id: string_end, about: 'From the last `}` through the closing quotes.'}
  - {id: operator}
  - {id: punctuation}
codes:
  - {id: invalid-number, about: Text that starts with a digit is no number.}
  - {id: integer-overflow, about: An integer is above 2^63.}
  - {id: invalid-escape, about: An escape names no character.}
  - {id: unterminated-comment, about: A block comment is never closed.}
  - {id: unterminated-string, about: A raw string is never closed.}
grammar:
  define:
    digits: '[0-9]+(?:_[0-9]+)*'
    exponent: '[eE][-+]?(?&digits)'
    hex: '[0-9a-fA-F]'
    # The text of a one-line string, which holds no `${`, and what may end a piece of it.
    part: '\$*(?:[^"\\$\n{]|(?&escape))|\{'
    text: '(?&part)*'
    opens: '\$+\{'
    closes: '\$*"'
    # The same for a multi-line string, whose text holds no three quotes in a row either.
    signs: '(?:"{0,2}\$)*'
    long-text: '(?:(?&signs)"{0,2}(?:[^"\\${]|(?&escape))|(?:(?&signs)"{1,2})?\{)*'
    long-opens: '(?&signs)"{0,2}\$\{'
    long-closes: '(?&signs)"""'
  escapes:
    escape:
      - named: {'\n': "\n", '\r': "\r", '\t': "\t", '\0': "\0", '\\': '\', '\"': '"'}
      - {pattern: '\\u\{(?&hex){1,6}\}', radix: 16, else: {error: invalid-escape}}
    crlf:
      - named: {"\r\n": "\n"}
    trimmed:
      - pattern: '\n'
  rules:
    # Code is the same at the top, inside `${ }` of either sort of string, and between braces in there.
    - {in: &code [main, short, long, braces], skip: true, pattern: '[ \t\r\n]+'}
    - {in: *code, skip: true, pattern: '//[^\n]*'}
    - {in: *code, skip: true, nested: ["/*", "*/"], unclosed: unterminated-comment}
    - in: *code
      kind: keyword
      words: [let, mut, const, fn, agent, tool, struct, enum, trait, impl, schema, type, pub, use, mod,
              if, else, match, for, while, loop, break, continue, return, try, catch, throw, async, await,
              emit, pipeline, stage, hashmap, connect, with, "true", "false", nil, self, as, in]
    - {in: *code, kind: identifier, pattern: '[a-zA-Z_][a-zA-Z0-9_]*'}

    - in: *code
      kind: integer
      pattern: '(?&digits)'
      value: {radix: 10, max: &max 0x8000000000000000, else: &overflow {error: integer-overflow}}
    - {in: *code, kind: integer, pattern: '0x(?&hex)+(?:_(?&hex)+)*', value: {radix: 16, max: *max, else: *overflow}}
    - {in: *code, kind: integer, pattern: '0o[0-7]+(?:_[0-7]+)*', value: {radix: 8, max: *max, else: *overflow}}
    - {in: *code, kind: integer, pattern: '0b[01]+(?:_[01]+)*', value: {radix: 2, max: *max, else: *overflow}}
    - {in: *code, kind: float, pattern: '(?&digits)(?:\.(?&digits)(?&exponent)?|(?&exponent))', value: {radix: 10}}
    - {in: *code, error: invalid-number, pattern: '(?&digits)(?:\.(?&digits))?(?&exponent)?[a-zA-Z_][a-zA-Z0-9_]*'}

    - {in: *code, kind: string, pattern: '"(?:(?&part)+|\$)(?&closes)', value: &short {prefix: '["}]', suffix: '"|\$\{', escapes: escape}}
    # Three quotes always open a multi-line string, and are never `""` and the start of another.
    - {in: *code, kind: string, words: ['""'], not_before: '"', value: *short}
    - {in: *code, kind: string_start, pattern: '"(?&text)(?&opens)', push: short, value: *short}
    - {in: [short], kind: string_middle, pattern: '\}(?&text)(?&opens)', value: *short}
    - {in: [short], kind: string_end, pattern: '\}(?&text)(?&closes)', pop: true, value: *short}
    - in: *code
      kind: string
      pattern: '"""(?&long-text)(?&long-closes)'
      value: &long {prefix: '"""|\}', suffix: '"""|\$\{', escapes: [escape, trimmed]}
    - {in: *code, kind: string_start, pattern: '"""(?&long-text)(?&long-opens)', push: long, value: *long}
    - {in: [long], kind: string_middle, pattern: '\}(?&long-text)(?&long-opens)', value: *long}
    - {in: [long], kind: string_end, pattern: '\}(?&long-text)(?&long-closes)', pop: true, value: *long}
    - {in: *code, kind: string, pattern: 'r(?<fence>#+)"', until: '"(?&fence)', unclosed: unterminated-string, value: {escapes: crlf}}

    - in: *code
      kind: operator
      words: ["+", "-", "*", "/", "%", "==", "!=", "<", ">", "<=", ">=", "&&", "||", "!", "=", "+=", "-=", "*=",
              "/=", "%=", "|>", "?", "??", "..", "..=", "->", "=>", "::", ".", "@", "|"]
    - {in: *code, kind: punctuation, words: ["(", ")", "[", "]", ",", ";", ":"]}
    # Braces are counted only inside a string, where the matching `}` takes up the string again.
    - {kind: punctuation, words: ["{", "}"]}
    - {in: [short, long, braces], kind: punctuation, words: ["{"], push: braces}
    - {in: [braces], kind: punctuation, words: ["}"], pop: true}
