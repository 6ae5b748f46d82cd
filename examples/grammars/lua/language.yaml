# yaml-language-server: $schema=../../../harness/schemas/language.json
# Lua 5.4, with the standard 64-bit integers and floats. The rules follow section 3.1 of the manual.
# scripts/oracles/prove.py compares them with Lua's own lexer.
spec: {title: Lua 5.4, source: "Lua 5.4 Reference Manual, section 3.1", revision: "5.4.8"}
extension: lua
columns: bytes
line_breaks: ["\n", "\r", "\r\n", "\n\r"]
kinds:
  - {id: keyword, value: lexeme}
  - {id: name, value: lexeme}
  - {id: symbol, value: lexeme, about: An operator or a punctuation mark.}
  - {id: integer}
  - {id: float}
  - {id: string, about: In quotes or in long brackets.}
codes:
  - {id: malformed-number, about: A numeral runs into a letter or a dot.}
  - {id: escape-too-large, about: 'A `\ddd` is over 255, or a `\u{…}` is 2^31 or more.'}
  - {id: invalid-long-bracket, about: 'A `[` and some `=` have no second `[`.'}
  - {id: unfinished-long-string, about: No closing bracket has the level of the opening one.}
  - {id: unfinished-long-comment, about: The same for a comment.}
rulings:
  - id: touching-numeral
    question: Is `1or` or `1..2` a numeral and then another token? The manual does not say where a numeral ends.
    choice: It is an error, as in Lua's own lexer.
  - id: half-long-bracket
    question: Is `[=` with no second `[` two symbols? No valid program has them in a row.
    choice: It is an error, as in Lua's own lexer.
  - id: first-line
    question: Does the lexer skip a first line that starts with `#`? Section 7 says so of files, but not of other chunks.
    choice: It does, up to the first LF.
  - id: leading-bom
    question: May a source start with a byte-order mark? The manual does not mention one.
    choice: It is skipped, as when Lua loads a file.
grammar:
  define:
    blank: '[ \t\n\r\f\v]'
    break: '\n\r?|\r\n?'
    hex: '[0-9a-fA-F]'
    # A numeral needs a digit on only one side of its point. Both kinds of exponent are decimal.
    decimal: '(?:[0-9]+\.?[0-9]*|\.[0-9]+)(?:[eE][-+]?[0-9]+)?'
    hexadecimal: '0[xX](?:(?&hex)+\.?(?&hex)*|\.(?&hex)+)(?:[pP][-+]?[0-9]+)?'
  escapes:
    escape:
      - named: {'\a': "\a", '\b': "\b", '\f': "\f", '\n': "\n", '\r': "\r", '\t': "\t", '\v': "\v",
                '\\': '\', '\"': '"', "\\'": "'"}
      - {pattern: '\\(?&break)', text: "\n"}
      - {pattern: '\\z(?&blank)*', text: ""}
      # A string is bytes, and these two give one each.
      - {pattern: '\\x(?&hex){2}', radix: 16, bytes: true}
      - {pattern: '\\[0-9]{1,3}', radix: 10, bytes: true, max: 255, else: {error: escape-too-large}}
      # Any number below 2^31 will do, even if Unicode has no such character.
      - {pattern: '\\u\{(?&hex)+\}', radix: 16, max: 0x7FFFFFFF, surrogates: [alone], else: {error: escape-too-large}}
    newline:
      - {pattern: '(?&break)', text: "\n"}
  rules:
    - {skip: true, pattern: '(?&blank)+'}
    - {skip: true, pattern: '\A#[^\n]*', rulings: [first-line]}
    # A long bracket right after `--` makes a long comment, even if that ends before its line does.
    - {skip: true, pattern: '--\[(?<level>=*)\[', until: '\](?&level)\]', wins: true, unclosed: unfinished-long-comment}
    - {skip: true, pattern: '--[^\n\r]*'}

    - kind: keyword
      words: [and, break, do, else, elseif, end, "false", for, function, goto, if, in,
              local, nil, not, or, repeat, return, then, "true", until, while]
    - {kind: name, pattern: '[A-Za-z_][A-Za-z0-9_]*'}
    - kind: symbol
      words: ["+", "-", "*", "/", "%", "^", "#", "&", "~", "|", "<<", ">>", "//", "==", "~=", "<=", ">=", "<", ">", "=",
              "(", ")", "{", "}", "[", "]", "::", ";", ":", ",", ".", "..", "..."]

    # Digits alone are an integer. If they do not fit, decimal ones make a float, and hexadecimal ones wrap around.
    - {kind: integer, pattern: '[0-9]+', value: {radix: 10, max: 9223372036854775807, else: {kind: float}}}
    - kind: integer
      pattern: '0[xX](?&hex)+'
      value: {radix: 16, min: -9223372036854775808, max: 9223372036854775807, else: wrap}
    - {kind: float, pattern: '(?&decimal)', value: {radix: 10}}
    - {kind: float, pattern: '(?&hexadecimal)', value: {radix: 16}}
    - {error: malformed-number, pattern: '(?:(?&decimal)|(?&hexadecimal))[A-Za-z_.]', rulings: [touching-numeral]}

    # In quotes, a backslash must start an escape, and a line break must be part of one.
    - {kind: string, pattern: '"(?:[^"\\\n\r]|(?&escape))*"', value: {prefix: '"', suffix: '"', escapes: escape}}
    - {kind: string, pattern: '''(?:[^''\\\n\r]|(?&escape))*''', value: {prefix: "'", suffix: "'", escapes: escape}}
    # In long brackets, a line break that comes first is dropped, and every other one becomes LF.
    - kind: string
      pattern: '\[(?<level>=*)\['
      until: '\](?&level)\]'
      unclosed: unfinished-long-string
      value: {prefix: '(?&break)', escapes: newline}
    - {error: invalid-long-bracket, pattern: '\[=+', rulings: [half-long-bracket]}
