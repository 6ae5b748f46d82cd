# yaml-language-server: $schema=../../../harness/schemas/language.json
spec: {title: "The PostgreSQL manual, section 4.1", source: "https://www.postgresql.org/docs/17/sql-syntax-lexical.html", revision: "17"}
about: >-
  The tokens of PostgreSQL's SQL, in UTF-8 and with the default settings. Key words are names here, since the two have the
  same form. A name's value is not cut to 63 bytes. A UESCAPE clause is a name and a string of its own.
extension: sql
line_breaks: any
kinds:
  - {id: name, value: text, about: "A key word or an unquoted identifier. Its value is in lower case."}
  - {id: quoted_name, value: text}
  - {id: string, value: text}
  - {id: bit_string, value: text, about: Its value is its binary digits.}
  - {id: integer, about: A number of any size with no point and no exponent.}
  - {id: numeric, value: float}
  - {id: parameter, value: integer}
  - {id: operator, value: lexeme}
  - {id: punctuation}
codes:
  - {id: unterminated, about: "A comment, string or quoted name is never closed."}
  - {id: invalid-character, about: A character that may not stand where it does.}
  - {id: invalid-escape}
  - {id: invalid-number}
  - {id: empty-name}
  - {id: long-operator}
rulings:
  - {id: other-blanks, question: "Only space, tab and newline are named as whitespace. Are a lone CR, a form feed and a vertical tab?", choice: "All three are whitespace, and CR ends a line."}
  - {id: leading-bom, question: "What is a byte-order mark at the start?", choice: A leading byte-order mark is skipped.}
  - {id: other-letters, question: "Which characters beyond ASCII are letters?", choice: "Every character beyond ASCII counts as a letter."}
  - {id: empty-name, question: 'Is `""` a name?', choice: "A name may not be empty."}
  - {id: comment-in-gap, question: "Are two strings joined across a block comment and a newline?", choice: "They are joined, since a comment counts as whitespace."}
  - {id: odd-escape, question: 'What of `\u` with too few digits, `\400`, a byte beyond ASCII, or a surrogate in an `E` string?', choice: "Short and oversized escapes are errors. Bytes are not checked, and surrogates must pair."}
  - {id: split-escape, question: "May a `U&` string go on to the next line in the middle of an escape?", choice: "It may, and that escape is not checked."}
  - {id: number-junk, question: "May a number or parameter run into a name, a dollar sign or a digit, as in `1a` or `0b12`?", choice: "That is an error."}
  - {id: unlisted-symbols, question: "Are `:=` and `..` tokens? Section 4.1 lists neither.", choice: "Both are tokens, so `1..2` is three tokens."}
  - {id: stray-character, question: "Does the lexer or the parser reject a character that starts no token, such as `{`?", choice: The lexer rejects it.}

grammar:
  define:
    letter: '[a-zA-Z_[^[:ascii:]]]'
    comment: '--[^\r\n]*'
    flat_comment: '/\*(?:[^*/]|\*+[^*/]|/+[^*/])*\*+/'
    # 4.1.2.1: a string goes on after a gap that has a line break in it.
    gap: '(?:[ \t\f\v]|(?&comment))*[\r\n](?:[ \t\f\v\r\n]|(?&comment)[\r\n])*'
    wide_gap: '(?:[ \t\f\v]|(?&flat_comment))*(?&comment)?[\r\n](?&blanks)'
    blanks: '(?:[ \t\f\v\r\n]|(?&comment)[\r\n]|(?&flat_comment))*'
    uescape: '(?&blanks)uescape(?:[[:ascii:]--a-zA-Z0-9_$]|\z)'
    open_string: '''(?:[^'']|''''|(?&joint))*'
    open_e_string: '''(?:[^''\\]|\\(?s:.)|''''|(?&joint))*'
    open_name: '"(?:[^"]|"")*'
    digits: '[0-9](?:_?[0-9])*'
    bin: '0[bB](?:_?[01])+'
    oct: '0[oO](?:_?[0-7])+'
    hex: '0[xX](?:_?[0-9a-fA-F])+'
    exponent: '[eE][-+]?(?&digits)'
    numeric: '(?&digits)?\.(?&digits)(?&exponent)?|(?&digits)\.?(?&exponent)'
    number: '(?&digits)\.?|(?&bin)|(?&oct)|(?&hex)|(?&numeric)'
    # 4.1.3: a `run` of operator characters has neither -- nor /* in it, and ends in neither - nor /.
    rare: '[~!@#%^&|`?]'
    dashes: '-?(?:/+-)*'
    run: '(?:(?&dashes)(?:\*|/*(?:[+<>=]|(?&rare))))*'
    rare_run: '(?&run)(?&dashes)/*(?&rare)(?&run)'

  escapes:
    quote: [{named: {"''": "'"}}]
    joint:
      - {pattern: "'(?&gap)'", text: ""}
      - {pattern: "'(?&wide_gap)'", text: "", rulings: [comment-in-gap]}
    double_quote: [{named: {'""': '"'}}]
    no_nul: [{pattern: '\x00', error: invalid-character}]
    backslash:  # 4.1.2.2
      - {named: {'\b': "\b", '\f': "\f", '\n': "\n", '\r': "\r", '\t': "\t", '\\': '\', "\\'": "'"}}
      - {pattern: '\\[01]?[0-7]{1,2}', radix: 8, min: 1, else: {error: invalid-escape}}
      - {pattern: '\\x[0-7]?[0-9a-fA-F]', radix: 16, min: 1, else: {error: invalid-escape}}
      - {pattern: '\\[2-7][0-7]{2}', radix: 8, bytes: true, else: {error: invalid-escape}, rulings: [odd-escape]}
      - {pattern: '\\x[89a-fA-F][0-9a-fA-F]', radix: 16, bytes: true, rulings: [odd-escape]}
      - {pattern: '\\(?:u|U0000)[dD][89a-fA-F][0-9a-fA-F]{2}', radix: 16, surrogates: [pair], else: {error: invalid-escape}, rulings: [odd-escape]}
      - {pattern: '\\u[0-9a-fA-F]{4}|\\U[0-9a-fA-F]{8}', radix: 16, min: 1, else: {error: invalid-escape}}
      - {pattern: '\\[uU]', error: invalid-escape, rulings: [odd-escape]}
      - {pattern: '\\', text: ""}  # any other character stands for itself
    unicode:  # 4.1.1 and 4.1.2.3
      - {named: {'\\': '\'}}
      - {pattern: '\\[0-9a-fA-F]{4}|\\\+[0-9a-fA-F]{6}', radix: 16, min: 1, surrogates: [pair], else: {error: invalid-escape}}
      - {pattern: '\\', error: invalid-escape}
    split_escape: [{pattern: '\\(?:[0-9a-fA-F]{0,3}|\+[0-9a-fA-F]{0,5})(?&joint)', rulings: [split-escape]}]
    bits: [{pattern: '[^01]', error: invalid-character}]
    nibbles:
      - named: {0: "0000", 1: "0001", 2: "0010", 3: "0011", 4: "0100", 5: "0101", 6: "0110", 7: "0111", 8: "1000", 9: "1001",
                a: "1010", b: "1011", c: "1100", d: "1101", e: "1110", f: "1111", A: "1010", B: "1011", C: "1100", D: "1101", E: "1110", F: "1111"}
      - {pattern: '[^0-9a-fA-F]', error: invalid-character}
    capitals: [{pattern: '[\p{Changes_When_Lowercased}--A-Z]'}]  # `lowercase` folds only ASCII, so a name with these has no value
    unknown: [{pattern: '^.'}]  # leaves a token without a value
    long_operator: [{pattern: '^.{64}', error: long-operator}]

  rules:
    # 4.1 and 4.1.5: whitespace and comments. Block comments nest.
    - {skip: true, pattern: '(?:[ \t]|\r?\n)+|(?&comment)'}
    - {skip: true, pattern: '[\r\f\v]', rulings: [other-blanks]}
    - {skip: true, nested: ["/*", "*/"], unclosed: unterminated}

    # 4.1.1: names.
    - {kind: name, pattern: '[\p{L}_][\p{L}_0-9$]*', value: {lowercase: true, escapes: [capitals]}}
    - {kind: name, pattern: '(?&letter)(?:(?&letter)|[0-9$])*', rulings: [other-letters]}
    - {error: empty-name, pattern: '(?:[uU]&)?""', rulings: [empty-name]}
    - {kind: quoted_name, pattern: '(?&open_name)"', value: {prefix: '"', suffix: '"', escapes: [double_quote, no_nul]}}
    # After UESCAPE comes the character that replaces the backslash. A table cannot depend on that, so there is no value.
    - {kind: quoted_name, pattern: 'u&(?&open_name)"', before: '(?&uescape)', ignore_case: true, value: {escapes: [no_nul, unknown]}}
    - {kind: quoted_name, pattern: '[uU]&(?&open_name)"', value: {prefix: '.&"', suffix: '"', escapes: [double_quote, no_nul, unicode]}}

    # 4.1.2.1 to 4.1.2.5: strings that are plain, have escapes, are dollar-quoted, or hold bits.
    - {kind: string, pattern: "(?&open_string)'", value: {prefix: "'", suffix: "'", escapes: [quote, joint, no_nul]}}
    - {kind: string, pattern: "[eE](?&open_e_string)'", value: {prefix: ".'", suffix: "'", escapes: [quote, joint, no_nul, backslash]}}
    - {kind: string, pattern: "u&(?&open_string)'", before: '(?&uescape)', ignore_case: true, value: {escapes: [joint, no_nul, unknown]}}
    - {kind: string, pattern: "[uU]&(?&open_string)'", value: {prefix: ".&'", suffix: "'", escapes: [quote, joint, no_nul, unicode, split_escape]}}
    - {kind: string, pattern: '\$(?<tag>(?:[\p{L}_][\p{L}_0-9]*)?)\$', until: '\$(?&tag)\$', unclosed: unterminated, value: {escapes: no_nul}}
    - {kind: string, pattern: '\$(?<tag>(?&letter)(?:(?&letter)|[0-9])*)\$', until: '\$(?&tag)\$', unclosed: unterminated, value: {escapes: no_nul}, rulings: [other-letters]}
    - {kind: bit_string, pattern: "[bB](?&open_string)'", value: {prefix: ".'", suffix: "'", escapes: [joint, bits]}}
    - {kind: bit_string, pattern: "[xX](?&open_string)'", value: {prefix: ".'", suffix: "'", escapes: [joint, nibbles]}}
    - {error: unterminated, pattern: '(?:(?:[bBxX]|[uU]&)?(?&open_string)|[eE](?&open_e_string)\\?|(?:[uU]&)?(?&open_name))\z'}

    # 4.1.2.6: numbers. An underscore needs a digit after it, and a digit or a radix before it.
    - {kind: integer, pattern: '(?&digits)', value: {radix: 10}}
    - {kind: integer, pattern: '(?&bin)', value: {radix: 2}}
    - {kind: integer, pattern: '(?&oct)', value: {radix: 8}}
    - {kind: integer, pattern: '(?&hex)', value: {radix: 16}}
    - {kind: numeric, pattern: '(?&numeric)', value: {radix: 10}}
    - {kind: numeric, pattern: '(?&digits)\.', not_before: '\.', value: {radix: 10}}
    - {error: invalid-number, pattern: '(?&number)_'}
    - {error: invalid-number, pattern: '(?:(?&number)|\$[0-9]+)(?:(?&letter)|\$)|(?&bin)[2-9]|(?&oct)[89]', rulings: [number-junk]}

    # 4.1.3: operators. One stops where a comment starts, and may end in + or - only if it is that alone or has a `rare` character.
    - {kind: operator, pattern: '[-+]|(?&run)(?&dashes)(?:\*|/*[<>=])|(?&rare_run)', value: {escapes: long_operator}}
    - {kind: operator, pattern: '(?&run)(?&dashes)/+', not_before: '\*', value: {escapes: long_operator}}
    - {kind: operator, pattern: '(?&rare_run)/*-(?:/+-)*', not_before: '-', value: {escapes: long_operator}}

    # 4.1.4: special characters, and the cast of 4.1.2.7.
    - {kind: parameter, pattern: '\$[0-9]+', value: {radix: 10}}
    - {kind: punctuation, words: ["(", ")", "[", "]", ",", ";", ":", ".", "::"]}
    - {kind: punctuation, words: [":=", ".."], rulings: [unlisted-symbols]}
    - {error: invalid-character, pattern: '[{}\\$[:cntrl:]]', rulings: [stray-character]}
