# yaml-language-server: $schema=../../../harness/schemas/language.json
spec: {title: The Rust Reference, source: "https://doc.rust-lang.org/1.95.0/reference/lexical-structure.html", revision: "1.95, edition 2021"}
about: >-
  The tokens of Rust 2021. Doc comments are checked and then skipped, weak keywords such as `union` are identifiers,
  and pairing brackets is left to the parser.
extension: rs
kinds:
  - {id: keyword, value: lexeme}
  - {id: identifier, value: text, about: "A name, less any `r#`. Only ASCII names have a value, since the others need NFC."}
  - {id: lifetime, value: text, about: "A lifetime or label. Its value is its name, as for an identifier."}
  - {id: integer}
  - {id: float}
  - {id: char, value: text}
  - {id: byte, value: text}
  - {id: string, value: text}
  - {id: byte_string, value: text}
  - {id: c_string, value: text}
  - {id: punctuation}
codes:
  - {id: unterminated, about: A comment or raw string is never closed.}
  - {id: bare-cr, about: A doc comment or raw string holds a CR that no LF follows.}
  - {id: invalid-literal, about: A quoted literal is malformed.}
  - {id: reserved-number, about: "A number such as `0b2`, `0x1.0` or `1e`."}
  - {id: reserved-prefix, about: "A name runs into a quote or `#`."}
  - {id: reserved-name, about: A name that cannot be raw.}
rulings:
  - id: shebang-or-attribute
    question: Does a leading `#!` start an attribute if a doc comment or a nested comment lies between it and a later `[`?
    choice: It does. The Reference looks past "comments" without naming doc comments, and no pattern can follow nesting.
  - id: cr-after-continuation
    question: May a lone CR be among the blanks that a backslash at the end of a line skips?
    choice: It may. "Literal expressions" lists CR among them, though "Tokens" bars it from strings.
  - id: underscore-suffix
    question: A lone `_` is no suffix. Is `"a"_` then two tokens, or an error?
    choice: A lone `_` right after a quoted literal is an error.

grammar:  # The Reference names Unicode 17. The properties here are those of Unicode 16.
  define:
    blank: '\p{Pattern_White_Space}'
    more: '[\p{XID_Continue}--\x{200C}\x{200D}]'  # "Identifiers" bars the two zero-width joiners
    name: '[\p{XID_Start}_](?&more)*'
    ascii_name: '[a-zA-Z_][a-zA-Z0-9_]*'
    suffix: '\p{XID_Start}(?&more)*|_(?&more)+'
    suffix_no_e: '[\p{XID_Start}--eE](?&more)*'
    hex_suffix: '[\p{XID_Start}--a-fA-F](?&more)*'
    dec: '[0-9][0-9_]*'
    bin: '0b_*[01][01_]*'
    oct: '0o_*[0-7][0-7_]*'
    hex: '0x_*[0-9a-fA-F][0-9a-fA-F_]*'
    exponent: '[eE][-+]?_*(?&dec)'
    plain_line_comment: '//(?:(?:[^/!\n]|//)[^\n]*)?'
    flat_text: '(?:[^*/]|\*+[^*/]|/+[^*/])*'  # has neither /* nor */
    gap: '(?:(?&blank)|(?&plain_line_comment)\n|/\*(?:(?:[^*!/]|/+[^*/]|\*\*+[^*/])(?&flat_text))?\*+/)*'
    unsure: '//[/!]|/\*[*!]|/\*(?&flat_text)/+\*'  # starts a doc comment or a nested one
  modes:
    shebang: {may_end: true}

  # "Tokens" gives the forms of the escapes, and "Literal expressions" their values.
  escapes:
    simple: [{named: {'\n': "\n", '\r': "\r", '\t': "\t", '\0': "\0", '\\': '\', "\\'": "'", '\"': '"'}}]
    ascii: [{pattern: '\\x[0-7][0-9a-fA-F]', radix: 16}]
    bytes: [{pattern: '\\x[0-9a-fA-F]{2}', radix: 16, bytes: true}]
    unicode: [{pattern: '\\u\{(?:[0-9a-fA-F]_*){1,6}\}', radix: 16, else: {error: invalid-literal}}]
    lines:
      - {named: {"\r\n": "\n"}}  # "Input format" turns CRLF into LF before lexing
      - {pattern: '\\\r?\n(?:[ \t]|\r?\n)*', text: ""}
      - {pattern: '\\\r?\n[ \t\r\n]*', text: "", rulings: [cr-after-continuation]}
    raw: [{named: {"\r\n": "\n"}}, {pattern: '\r', error: bare-cr}]
    only_ascii: [{pattern: '[^[:ascii:]]', error: invalid-literal}]
    no_nul: [{pattern: '\x00', error: invalid-literal}]
    no_nul_escape: [{pattern: '\\(?:0|x00|u\{(?:0_*){1,6}\})', error: invalid-literal}]

  rules:
    # "Input format": a first line that starts with #! is dropped, unless a [ comes next.
    - {skip: true, pattern: '\A#!', not_before: '(?&gap)(?:(?&unsure)[^\[]*)?\[', push: shebang}
    - {in: [shebang], skip: true, pattern: '[^\n]+|\n', pop: true}
    - {kind: punctuation, pattern: '\A#', before: '!(?&gap)(?&unsure)[^\[]*\[', rulings: [shebang-or-attribute]}

    # "Whitespace" and "Comments". Block comments nest, and a doc comment may hold no lone CR.
    - {skip: true, pattern: '(?&blank)+|(?&plain_line_comment)|//[/!][^\r\n]*', labels: [spaced]}
    - {error: bare-cr, pattern: '//[/!][^\r\n]*\r', not_before: '\n'}
    - {skip: true, pattern: '/\*!|/\*\*(?:[^*/\r]|\r\n)', push: doc, wins: true, labels: [spaced]}
    - {error: bare-cr, words: ["/**\r"], wins: true}
    - {skip: true, nested: ["/*", "*/"], unclosed: unterminated, labels: [spaced]}
    - {in: [doc], skip: true, words: ["/*"], push: doc}
    - {in: [doc], skip: true, words: ["*/"], pop: true}
    - {in: [doc], skip: true, pattern: '[^*/\r]+|[*/]|\r\n'}
    - {in: [doc], error: bare-cr, words: ["\r"]}

    # "Tokens": a lone _ is not a suffix. This rule comes first so that it beats the keyword.
    - {error: invalid-literal, words: [_], after: [char, byte, string, byte_string, c_string], not_after: [spaced], rulings: [underscore-suffix]}

    # "Keywords": the strict ones, then the reserved ones.
    - kind: keyword
      words: [_, as, async, await, break, const, continue, crate, dyn, else, enum, extern, "false", fn, for, if, impl, in, let, loop,
              match, mod, move, mut, pub, ref, return, self, Self, static, struct, super, trait, "true", type, unsafe, use, where, while,
              abstract, become, box, do, final, macro, override, priv, try, typeof, unsized, virtual, yield]

    # "Identifiers", and lifetimes from "Tokens". A quote may not follow a lifetime, nor any part of one.
    - {error: reserved-name, pattern: '''?r#(?:_|crate|self|Self|super)', not_before: '(?&more)'}
    - {kind: identifier, pattern: '(?:r#)?(?&ascii_name)', value: {prefix: 'r#'}}
    - {kind: identifier, pattern: '(?:r#)?(?&name)'}
    - {kind: lifetime, pattern: '''(?:r#)?(?&ascii_name)', not_before: '''|(?&more)', value: {prefix: '''(?:r#)?'}}
    - {kind: lifetime, pattern: '''(?:r#)?(?&name)', not_before: '''|(?&more)'}

    # "Tokens": quoted literals. Any name may follow one as its suffix.
    - kind: char
      pattern: '''(?:[^''\\\n\r\t]|(?&simple)|(?&ascii)|(?&unicode))''(?&suffix)?'
      value: {prefix: "'", suffix: "'(?&suffix)?", escapes: [simple, ascii, unicode]}
    - kind: byte
      pattern: 'b''(?:[[:ascii:]--''\\\n\r\t]|(?&simple)|(?&bytes))''(?&suffix)?'
      value: {prefix: "b'", suffix: "'(?&suffix)?", escapes: [simple, bytes]}
    - kind: string
      pattern: '"(?:[^"\\\r]|(?&simple)|(?&ascii)|(?&unicode)|(?&lines))*"(?&suffix)?'
      value: {prefix: '"', suffix: '"(?&suffix)?', escapes: [simple, ascii, unicode, lines]}
    - kind: byte_string
      pattern: 'b"(?:[[:ascii:]--"\\\r]|(?&simple)|(?&bytes)|(?&lines))*"(?&suffix)?'
      value: {prefix: 'b"', suffix: '"(?&suffix)?', escapes: [simple, bytes, lines]}
    - kind: c_string
      pattern: 'c"(?:[^"\\\r]|(?&simple)|(?&bytes)|(?&unicode)|(?&lines))*"(?&suffix)?'
      value: {prefix: 'c"', suffix: '"(?&suffix)?', escapes: [no_nul, no_nul_escape, simple, bytes, unicode, lines]}
    - {kind: string, pattern: 'r(?<n>#{0,255})"', until: '"(?&n)(?&suffix)?', unclosed: unterminated, value: {escapes: raw}}
    - {kind: byte_string, pattern: 'br(?<n>#{0,255})"', until: '"(?&n)(?&suffix)?', unclosed: unterminated, value: {escapes: [raw, only_ascii]}}
    - {kind: c_string, pattern: 'cr(?<n>#{0,255})"', until: '"(?&n)(?&suffix)?', unclosed: unterminated, value: {escapes: [raw, no_nul]}}

    # "Tokens": reserved prefixes. The first rule takes the real prefixes, where no literal above matched.
    - {error: invalid-literal, words: ["b'", 'b"', 'c"', "r#", "br#", "cr#", "'r#"]}
    - {error: reserved-prefix, pattern: '(?&name)["''#]|''(?&name)#'}

    # "Tokens": numbers. Those with a radix win, or `0b2` would be 0 with the suffix `b2`.
    - {kind: integer, pattern: '(?&bin)(?&suffix_no_e)?', wins: true, value: {prefix: 0b, suffix: '(?&suffix_no_e)', radix: 2}}
    - {kind: integer, pattern: '(?&oct)(?&suffix_no_e)?', wins: true, value: {prefix: 0o, suffix: '(?&suffix_no_e)', radix: 8}}
    - {kind: integer, pattern: '(?&hex)(?&hex_suffix)?', wins: true, value: {prefix: 0x, suffix: '(?&hex_suffix)', radix: 16}}
    - {error: reserved-number, pattern: '0[box]_*|(?&bin)[2-9eE]|(?&oct)[89eE]', wins: true}
    - {error: reserved-number, pattern: '(?:(?&bin)|(?&oct)|(?&hex))\.', not_before: '[._\p{XID_Start}]', wins: true}
    - {kind: integer, pattern: '(?&dec)(?&suffix_no_e)?', value: {suffix: '(?&suffix_no_e)', radix: 10}}
    - {kind: float, pattern: '(?&dec)\.', not_before: '[._\p{XID_Start}]', value: {radix: 10}}
    - {kind: float, pattern: '(?&dec)(?:\.(?&dec)|(?:\.(?&dec))?(?&exponent))(?&suffix_no_e)?', value: {suffix: '(?&suffix_no_e)', radix: 10}}
    - {kind: float, pattern: '(?&dec)(?:\.(?&dec))?(?&exponent)[eE](?&more)*'}  # no value: `suffix` cannot tell the two e's of 1e2e3 apart
    - {error: reserved-number, pattern: '(?&dec)(?:\.(?&dec))?[eE]'}

    # "Tokens": punctuation and brackets.
    - kind: punctuation
      words: ["...", "..=", "<<=", ">>=", "!=", "%=", "&&", "&=", "*=", "+=", "-=", "->", "..", "/=", "::", "<-", "<<", "<=", "==", "=>",
              ">=", ">>", "^=", "|=", "||", "!", "#", "$", "%", "&", "*", "+", ",", "-", ".", "/", ":", ";", "<", "=", ">", "?", "@",
              "^", "|", "~", "(", ")", "[", "]", "{", "}"]
