# yaml-language-server: $schema=../../../harness/schemas/language.json
# The tokens of Python 3.13. Each § is a section of chapter 2 of the language reference.
#
# A source is text that has been decoded already, so an encoding declaration (§2.1.4) is just a comment.
# The chapter does not say how an f-string is cut into tokens; the kinds here are those of Python 3.12 and later.
spec: {title: Python 3.13, source: "The Python Language Reference, chapter 2, Lexical analysis", revision: "3.13"}
extension: py
line_breaks: ["\n", "\r\n", "\r"]
kinds:
  - {id: newline, about: The end of a logical line.}
  - {id: indent}
  - {id: dedent}
  - {id: keyword}
  - {id: name, about: "An identifier or a soft keyword. It has no value, since it is normalised only in parsing."}
  - {id: integer}
  - {id: float}
  - {id: imaginary, value: float, about: Its value is the number before the `j`.}
  - {id: string}
  - {id: bytes, about: "In its value, each byte is the character with that number."}
  - {id: fstring_start, about: An f-string's prefix and opening quotes.}
  - {id: fstring_middle, about: "A whole run of an f-string's text or of a format specifier, never empty."}
  - {id: fstring_end, about: An f-string's closing quotes.}
  - {id: operator, about: "An operator or a delimiter, since `@` is both."}
codes:
  - {id: bad-dedent, about: A line goes back to no open level.}
  - {id: bad-tabs, about: A line's level depends on how wide a tab is.}
  - {id: bad-join, about: A backslash has no next line to join.}
  - {id: bad-bracket, about: A closing bracket has no opener of its sort.}
  - {id: bad-character, about: "A NUL, or a character beyond ASCII in a bytes literal."}
  - {id: bad-number, about: A number has a leading zero or runs into a word.}
  - {id: bad-escape, about: An escape is cut short or names no character.}
  - {id: unterminated-string, about: A string is never closed.}
  - {id: deep-field, about: An f-string's fields are nested three deep.}
rulings:
  - id: unbalanced-brackets
    question: Is it the lexer or the parser that rejects `(]`, or a bracket without a partner?
    choice: The lexer.
  - id: number-into-word
    question: By the longest match, `1x`, `1_` and `0b12` are two tokens that no parser takes. May the lexer reject them?
    choice: It does. Only a keyword that can follow an expression may touch a number, as in `1if x else y`.
  - id: open-triple-quote
    question: With no closing three quotes, is `"""a"` an error, or by the longest match `""` and `"a"`?
    choice: An error.
  - id: join-at-end
    question: What if the last line ends in a backslash?
    choice: That is an error.
  - id: form-feed
    question: What does a form feed do after a space or a tab in indentation? §2.1.8 leaves it undefined.
    choice: It goes back to the margin.
  - id: nul
    question: May a comment or a literal hold a NUL? The chapter forbids it only in f-strings.
    choice: It may not.
  - id: character-name
    question: What if no name from Unicode follows `\N`? The chapter does not say, and a grammar has no list of the names.
    choice: Any letters, digits, spaces and hyphens in braces pass, and the token has no value. Anything else is an error.
  - id: escaped-brace
    question: §2.4.3 looks for fields after decoding escapes. So does `f"\x7b"` open one?
    choice: It does not. The brace is text.
  - id: deep-field
    question: §2.4.3 forbids `f"{a:{b:{c}}}"`, though CPython runs it. Is it the lexer that rejects it?
    choice: It is.
grammar:
  unicode: "15.1"
  # §2.1.8. A level may not depend on a tab's width, which is tried at 8 and at 1.
  indentation: {indent: indent, dedent: dedent, tab: [8, 1], unmatched: bad-dedent, mixed: bad-tabs}
  modes:
    round: {like: main, rulings: [unbalanced-brackets]}
    square: {like: main, rulings: [unbalanced-brackets]}
    curly: {like: main, rulings: [unbalanced-brackets]}
    field: {like: main}
    nested-field: {like: main}
  define:
    break: '\r\n?|\n'
    digits: '[0-9](?:_?[0-9])*'
    decimal: '[1-9](?:_?[0-9])*|0(?:_?0)*'
    binary: '0[bB](?:_?[01])+'
    octal: '0[oO](?:_?[0-7])+'
    hexadecimal: '0[xX](?:_?[0-9a-fA-F])+'
    exponent: '[eE][-+]?(?&digits)'
    float: '(?:(?&digits)?\.(?&digits)|(?&digits)\.)(?&exponent)?|(?&digits)(?&exponent)'
    imaginary: '(?:(?&float)|(?&digits))[jJ]'
    # Even in a raw string, a backslash keeps the next character from ending it.
    pair: '\\(?:\r\n|(?s:.))'
    short: '"(?:[^"\\\r\n]|(?&pair))*"|''(?:[^''\\\r\n]|(?&pair))*'''
    long: '"{3}(?:"{0,2}(?:[^"\\]|(?&pair)))*"{3}|''{3}(?:''{0,2}(?:[^''\\]|(?&pair)))*''{3}'
    quoted: '(?&short)|(?&long)'
    prefix: '[uU]|[bB]?[rR]?|[rR][bB]'
    quotes: '"{3}|''{3}|["'']'
    named: '\\N\{[-a-zA-Z0-9 ]+\}'
    # One step through the text of each sort of f-string: d for double quotes, s for single, 3 for triple, r for raw.
    f-pair: '\\(?:\r\n|[^{}])'
    rd: '[^"\\{}\r\n]|(?&f-pair)'
    rs: '[^''\\{}\r\n]|(?&f-pair)'
    d: '(?&rd)|(?&named)'
    s: '(?&rs)|(?&named)'
    rd3: '"{0,2}(?:(?&rd)|[\r\n])'
    rs3: '''{0,2}(?:(?&rs)|[\r\n])'
    d3: '"{0,2}(?:(?&d)|[\r\n])'
    s3: '''{0,2}(?:(?&s)|[\r\n])'
    doubled: '\\?(?:\{\{|\}\})'
  # §2.4.1.1. An escape that is in no table stays as it is, backslash and all.
  escapes:
    any:
      - {pattern: '\r\n?', text: "\n"}
      - {pattern: '\x00', error: bad-character, rulings: [nul]}
    common:
      - named: {'\\': '\', "\\'": "'", '\"': '"', '\a': "\a", '\b': "\b", '\f': "\f", '\n': "\n", '\r': "\r", '\t': "\t", '\v': "\v"}
      - {pattern: '\\(?&break)', text: ""}
      - {pattern: '\\[0-3][0-7]{2}|\\[0-7]{1,2}', radix: 8}
      - {pattern: '\\x[0-9a-fA-F]{2}', radix: 16}
      - {pattern: '\\x', error: bad-escape}
    in-string:
      - {pattern: '\\[4-7][0-7]{2}', radix: 8}
      - {pattern: '\\u[0-9a-fA-F]{4}|\\U[0-9a-fA-F]{8}', radix: 16, surrogates: [alone], else: {error: bad-escape}}
      - {pattern: '(?&named)', rulings: [character-name]}
      - {pattern: '\\N', error: bad-escape, rulings: [character-name]}
      - {pattern: '\\[uU]', error: bad-escape}
    # The chapter allows an octal escape above 377, but does not say which byte it is.
    in-bytes: [{pattern: '\\[4-7][0-7]{2}'}]
    ascii: [{pattern: '[^\x00-\x7f]', error: bad-character}]
    braces: [{named: {"{{": "{", "}}": "}"}}]
    coded-braces:
      - {pattern: '\\(?:x|u00|U0{6})7[bBdD]', radix: 16, rulings: [escaped-brace]}
      - {pattern: '\\17[35]', radix: 8, rulings: [escaped-brace]}
  rules:
    # §2.1. A line break ends a logical line, unless that is blank, a bracket is open or a backslash comes first.
    - {in: [round, square, curly, field, nested-field], skip: true, pattern: '(?&break)'}
    - {insert: newline, pattern: '(?&break)', not_after: [start, newline]}
    - {error: bad-join, pattern: '\\(?&break)?\z', rulings: [join-at-end]}
    - {skip: true, pattern: '[ \t\f]*[ \t]\f[ \t\f]*', after: [start, newline], before: '[^ \t\f#\r\n]', rulings: [form-feed]}
    - {skip: true, pattern: '[ \t\f]+|\\?(?&break)|#[^\r\n\x00]*'}
    - {error: bad-character, pattern: '#[^\r\n\x00]*\x00', rulings: [nul]}

    # §2.3. Soft keywords, such as `match`, are names to a lexer.
    - kind: keyword
      words: ["False", "None", "True", and, as, assert, async, await, break, class, continue, def, del, elif, else,
              except, finally, for, from, global, if, import, in, is, lambda, nonlocal, not, or, pass, raise, return,
              try, while, with, yield]
    - {kind: name, pattern: '[\p{XID_Start}_]\p{XID_Continue}*'}

    # §2.4.4 to §2.4.7. A decimal integer may start with a 0 only if it is all zeros.
    - error: bad-number
      pattern: '(?&decimal)|(?&binary)|(?&octal)|(?&hexadecimal)|(?&float)|(?&imaginary)'
      before: '[0-9a-zA-Z_]'
      not_before: '(?:and|as|async|else|for|from|if|in|is|not|or)(?:[^0-9a-zA-Z_\x80-\x{10FFFF}]|\z)'
      rulings: [number-into-word]
    - {kind: integer, pattern: '(?&decimal)', value: {radix: 10}}
    - {kind: integer, pattern: '(?&binary)', value: {radix: 2}}
    - {kind: integer, pattern: '(?&octal)', value: {radix: 8}}
    - {kind: integer, pattern: '(?&hexadecimal)', value: {radix: 16}}
    - {kind: float, pattern: '(?&float)', value: {radix: 10}}
    - {kind: imaginary, pattern: '(?&imaginary)', value: {radix: 10}}
    - {error: bad-number, pattern: '0_?(?&digits)'}

    # §2.4.1. An opener is the longest match only if its string is never closed.
    - {kind: string, pattern: '[uU]?(?&quoted)', value: {prefix: &open '(?&prefix)(?&quotes)', suffix: &close '(?&quotes)', escapes: [any, common, in-string]}}
    - {kind: string, pattern: '[rR](?&quoted)', value: {prefix: *open, suffix: *close, escapes: [any]}}
    - {kind: bytes, pattern: '[bB](?&quoted)', value: {prefix: *open, suffix: *close, escapes: [any, ascii, common, in-bytes]}}
    - {kind: bytes, pattern: '(?:[bB][rR]|[rR][bB])(?&quoted)', value: {prefix: *open, suffix: *close, escapes: [any, ascii]}}
    - {error: unterminated-string, pattern: *open}
    - {error: unterminated-string, pattern: '(?&prefix)(?:"{3}(?:[^"\\\r\n]|(?&pair))*"|''{3}(?:[^''\\\r\n]|(?&pair))*'')', rulings: [open-triple-quote]}

    # §2.4.3. Each sort of f-string has a mode, named as under `define`.
    - {kind: fstring_start, pattern: '[fF]"', push: d}
    - {kind: fstring_start, pattern: "[fF]'", push: s}
    - {kind: fstring_start, pattern: '[fF]"""', push: d3}
    - {kind: fstring_start, pattern: "[fF]'''", push: s3}
    - {kind: fstring_start, pattern: '(?:[fF][rR]|[rR][fF])"', push: rd}
    - {kind: fstring_start, pattern: "(?:[fF][rR]|[rR][fF])'", push: rs}
    - {kind: fstring_start, pattern: '(?:[fF][rR]|[rR][fF])"""', push: rd3}
    - {kind: fstring_start, pattern: "(?:[fF][rR]|[rR][fF])'''", push: rs3}
    - {in: [d, rd], not_after: &specs [spec, nested-spec], kind: fstring_end, words: ['"'], pop: true}
    - {in: [s, rs], not_after: *specs, kind: fstring_end, words: ["'"], pop: true}
    - {in: [d3, rd3], not_after: *specs, kind: fstring_end, words: ['"""'], pop: true}
    - {in: [s3, rs3], not_after: *specs, kind: fstring_end, words: ["'''"], pop: true}
    # Text. A backslash does not escape a brace, so it may come last; and so may a quote or two, inside three.
    - {in: [d], not_after: *specs, kind: fstring_middle, pattern: '(?:(?&d)|(?&doubled))+\\?|\\', value: &text {escapes: [any, braces, coded-braces, common, in-string]}}
    - {in: [s], not_after: *specs, kind: fstring_middle, pattern: '(?:(?&s)|(?&doubled))+\\?|\\', value: *text}
    - {in: [rd], not_after: *specs, kind: fstring_middle, pattern: '(?:(?&rd)|(?&doubled))+\\?|\\', value: &raw {escapes: [any, braces]}}
    - {in: [rs], not_after: *specs, kind: fstring_middle, pattern: '(?:(?&rs)|(?&doubled))+\\?|\\', value: *raw}
    - {in: [d3], not_after: *specs, kind: fstring_middle, pattern: '(?:(?&d3)|"{0,2}(?&doubled))+', value: *text}
    - {in: [s3], not_after: *specs, kind: fstring_middle, pattern: '(?:(?&s3)|''{0,2}(?&doubled))+', value: *text}
    - {in: [rd3], not_after: *specs, kind: fstring_middle, pattern: '(?:(?&rd3)|"{0,2}(?&doubled))+', value: *raw}
    - {in: [rs3], not_after: *specs, kind: fstring_middle, pattern: '(?:(?&rs3)|''{0,2}(?&doubled))+', value: *raw}
    - {in: [d3], not_after: *specs, kind: fstring_middle, pattern: '(?:(?&d3)|"{0,2}(?&doubled))*(?:"{1,2}\\?|\\)', before: '\{', value: *text}
    - {in: [s3], not_after: *specs, kind: fstring_middle, pattern: '(?:(?&s3)|''{0,2}(?&doubled))*(?:''{1,2}\\?|\\)', before: '\{', value: *text}
    - {in: [rd3], not_after: *specs, kind: fstring_middle, pattern: '(?:(?&rd3)|"{0,2}(?&doubled))*(?:"{1,2}\\?|\\)', before: '\{', value: *raw}
    - {in: [rs3], not_after: *specs, kind: fstring_middle, pattern: '(?:(?&rs3)|''{0,2}(?&doubled))*(?:''{1,2}\\?|\\)', before: '\{', value: *raw}
    # A field holds code up to its `}` or `:`. What follows the `:` is a format specifier. It is read in the string's own
    # mode, where the label `spec` tells it from plain text. It may hold fields too, but their specifiers may not.
    - {in: &fstring [d, s, d3, s3, rd, rs, rd3, rs3], not_after: *specs, kind: operator, words: ["{"], push: field}
    - {in: [field], kind: operator, words: ["}"], pop: true}
    - {in: [field], kind: operator, words: [":"], wins: true, pop: true, labels: [spec]}
    - {in: *fstring, after: [spec], kind: operator, words: ["}"]}
    - {in: *fstring, after: [spec], kind: operator, words: ["{"], push: nested-field}
    - {in: [nested-field], kind: operator, words: ["}"], pop: true, labels: [spec]}
    - {in: [nested-field], kind: operator, words: [":"], wins: true, pop: true, labels: [nested-spec]}
    - {in: *fstring, after: [nested-spec], kind: operator, words: ["}"], labels: [spec]}
    - {in: *fstring, after: [nested-spec], error: deep-field, words: ["{"], rulings: [deep-field]}
    # A specifier's text, which has no doubled braces.
    - {in: [d], after: [spec], labels: [spec], kind: fstring_middle, pattern: &d '(?&d)+\\?|\\', value: *text}
    - {in: [s], after: [spec], labels: [spec], kind: fstring_middle, pattern: &s '(?&s)+\\?|\\', value: *text}
    - {in: [rd], after: [spec], labels: [spec], kind: fstring_middle, pattern: &rd '(?&rd)+\\?|\\', value: *raw}
    - {in: [rs], after: [spec], labels: [spec], kind: fstring_middle, pattern: &rs '(?&rs)+\\?|\\', value: *raw}
    - {in: [d3], after: [spec], labels: [spec], kind: fstring_middle, pattern: &d3 '(?&d3)*(?:(?&d3)|"{1,2}\\?|\\)', before: '[{}]', value: *text}
    - {in: [s3], after: [spec], labels: [spec], kind: fstring_middle, pattern: &s3 '(?&s3)*(?:(?&s3)|''{1,2}\\?|\\)', before: '[{}]', value: *text}
    - {in: [rd3], after: [spec], labels: [spec], kind: fstring_middle, pattern: &rd3 '(?&rd3)*(?:(?&rd3)|"{1,2}\\?|\\)', before: '[{}]', value: *raw}
    - {in: [rs3], after: [spec], labels: [spec], kind: fstring_middle, pattern: &rs3 '(?&rs3)*(?:(?&rs3)|''{1,2}\\?|\\)', before: '[{}]', value: *raw}
    # The same again in a nested field, to keep its label.
    - {in: [d], after: [nested-spec], labels: [nested-spec], kind: fstring_middle, pattern: *d, value: *text}
    - {in: [s], after: [nested-spec], labels: [nested-spec], kind: fstring_middle, pattern: *s, value: *text}
    - {in: [rd], after: [nested-spec], labels: [nested-spec], kind: fstring_middle, pattern: *rd, value: *raw}
    - {in: [rs], after: [nested-spec], labels: [nested-spec], kind: fstring_middle, pattern: *rs, value: *raw}
    - {in: [d3], after: [nested-spec], labels: [nested-spec], kind: fstring_middle, pattern: *d3, before: '[{}]', value: *text}
    - {in: [s3], after: [nested-spec], labels: [nested-spec], kind: fstring_middle, pattern: *s3, before: '[{}]', value: *text}
    - {in: [rd3], after: [nested-spec], labels: [nested-spec], kind: fstring_middle, pattern: *rd3, before: '[{}]', value: *raw}
    - {in: [rs3], after: [nested-spec], labels: [nested-spec], kind: fstring_middle, pattern: *rs3, before: '[{}]', value: *raw}

    # §2.5 and §2.6. No rule takes `$`, `?` or a backquote.
    - kind: operator
      words: ["+", "-", "*", "**", "/", "//", "%", "@", "<<", ">>", "&", "|", "^", "~", ":=", "<", ">", "<=", ">=", "==",
              "!=", ",", ":", "!", ".", "...", ";", "=", "->", "+=", "-=", "*=", "/=", "//=", "%=", "@=", "&=", "|=",
              "^=", ">>=", "<<=", "**="]
    - {kind: operator, words: ["("], push: round}
    - {kind: operator, words: ["["], push: square}
    - {kind: operator, words: ["{"], push: curly}
    - {in: [round], kind: operator, words: [")"], pop: true}
    - {in: [square], kind: operator, words: ["]"], pop: true}
    - {in: [curly], kind: operator, words: ["}"], pop: true}
    - {error: bad-bracket, words: [")", "]", "}"], rulings: [unbalanced-brackets]}
