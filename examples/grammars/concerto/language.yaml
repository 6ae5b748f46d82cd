# yaml-language-server: $schema=../../../harness/schemas/language.json
# Concerto as a grammar, with modes for the expressions inside strings. Where the spec is silent, it
# follows the rulings in docs/languages/concerto.md.
#
# It differs from the reference lexer in two ways:
# - It accepts an integer of any size.
# - It rejects a raw string with more than four `#`, since each number of them takes a rule.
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
  - {id: unterminated-comment, about: A block comment is never closed.}
  - {id: unterminated-string, about: A raw string is never closed.}
grammar:
  define:
    digits: '[0-9]+(?:_[0-9]+)*'
    exponent: '[eE][-+]?(?&digits)'
    hex: '[0-9a-fA-F]'
    # One to six digits that name a character: at most 10FFFF, and none of D800 to DFFF.
    scalar: >-
      (?x) (?&hex){1,3}
      | 0{0,2} (?: [0-9a-ce-fA-CE-F] (?&hex){3} | [dD] [0-7] (?&hex){2} )
      | (?: 0? [1-9a-fA-F] | 10 ) (?&hex){4}
    escape: '\\(?:[\\"nrt0]|u\{(?&scalar)\})'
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
      pattern: '(?&digits)|0x(?&hex)+(?:_(?&hex)+)*|0b[01]+(?:_[01]+)*|0o[0-7]+(?:_[0-7]+)*'
    - {in: *code, kind: float, pattern: '(?&digits)(?:\.(?&digits)(?&exponent)?|(?&exponent))'}
    - {in: *code, error: invalid-number, pattern: '(?&digits)(?:\.(?&digits))?(?&exponent)?[a-zA-Z_][a-zA-Z0-9_]*'}

    - {in: *code, kind: string, pattern: '"(?:(?&part)+|\$)(?&closes)'}
    # Three quotes always open a multi-line string, and are never `""` and the start of another.
    - {in: *code, kind: string, words: ['""'], not_before: '"'}
    - {in: *code, kind: string, pattern: '"""(?&long-text)(?&long-closes)'}
    - {in: *code, kind: string_start, pattern: '"(?&text)(?&opens)', push: short}
    - {in: [short], kind: string_middle, pattern: '\}(?&text)(?&opens)'}
    - {in: [short], kind: string_end, pattern: '\}(?&text)(?&closes)', pop: true}
    - {in: *code, kind: string_start, pattern: '"""(?&long-text)(?&long-opens)', push: long}
    - {in: [long], kind: string_middle, pattern: '\}(?&long-text)(?&long-opens)'}
    - {in: [long], kind: string_end, pattern: '\}(?&long-text)(?&long-closes)', pop: true}
    - {in: *code, kind: string, between: ['r#"', '"#'], unclosed: unterminated-string}
    - {in: *code, kind: string, between: ['r##"', '"##'], unclosed: unterminated-string}
    - {in: *code, kind: string, between: ['r###"', '"###'], unclosed: unterminated-string}
    - {in: *code, kind: string, between: ['r####"', '"####'], unclosed: unterminated-string}

    - in: *code
      kind: operator
      words: ["+", "-", "*", "/", "%", "==", "!=", "<", ">", "<=", ">=", "&&", "||", "!", "=", "+=", "-=", "*=",
              "/=", "%=", "|>", "?", "??", "..", "..=", "->", "=>", "::", ".", "@", "|"]
    - {in: *code, kind: punctuation, words: ["(", ")", "[", "]", ",", ";", ":"]}
    # Braces are counted only inside a string, where the matching `}` takes up the string again.
    - {kind: punctuation, words: ["{", "}"]}
    - {in: [short, long, braces], kind: punctuation, words: ["{"], push: braces}
    - {in: [braces], kind: punctuation, words: ["}"], pop: true}
