spec:
  title: "SLS, chapter 2: Lexical Structure"
  source: "YREA-SLS, docs/lexical_structure.md"
  revision: "undated"
extension: sls
columns: chars
line_breaks: lf

sections:
  - {id: "2.1", title: Comments and Directives}
  - {id: "2.2", title: Identifiers and Constants}
  - {id: "2.3", title: Literals}
  - {id: general, title: What the spec leaves to a ruling or to the protocol}

kinds:
  - {id: identifier, about: "A word to execute; the language has no keywords.", value: lexeme}
  - {id: identifier_literal, about: "Two colons and a name, which is the value.", value: text}
  - {id: annotation, about: "One colon and a type name, which is the value.", value: text}
  - {id: integer, about: "A whole number in base 2, 8, 10 or 16.", value: integer}
  - {id: float, about: "A decimal number with a fraction.", value: float}
  - {id: char, about: "One character or escape between single quotes.", value: text}
  - {id: string, about: "Text between double quotes.", value: text}
  - {id: boolean, about: "The word `true` or `false`.", value: lexeme}
  - {id: operator, about: "`*`, `/` or another run of operator symbols."}
  - {id: punctuation, about: "One of `( ) [ ] { }`, or a dot."}
  - {id: eof, about: "The empty token at the end of the input."}

codes:
  - {id: invalid-utf8, about: "The source is not UTF-8."}
  - {id: source-too-large, about: "The source is larger than 64 MiB."}
  - {id: unexpected-character, about: "A character starts no token."}
  - {id: expected-name, about: "No name directly follows `:` or `::`."}
  - {id: invalid-number, about: "A number is malformed or runs into a word."}
  - {id: integer-overflow, about: "An integer fits neither a signed nor an unsigned 64-bit type."}
  - {id: invalid-char, about: "A character literal is empty, too long or not closed."}
  - {id: unterminated-string, about: "A string is not closed before its line or the input ends."}
  - {id: invalid-escape, about: "A backslash starts no valid escape sequence."}

requirements:
  - {id: comment.line, section: "2.1", text: "`//` starts a comment, which gives no token and ends with its line."}
  - {id: comment.line-only, section: "2.1", text: "There is no other form of comment."}
  - {id: directive.reserved, section: "2.1", text: "`#` is set aside for compiler directives, which are no tokens of the language."}
  - {id: directive.shebang, section: "2.1", text: "An opening `#!` line is a directive, which an implementation may support."}

  - {id: identifier.form, section: "2.2", text: "An identifier is an ASCII letter or `_`, then any number of ASCII letters, digits and underscores."}
  - {id: identifier.case, section: "2.2", text: "Upper and lower case make different identifiers."}
  - {id: identifier.excluded, section: "2.2", text: "An identifier never takes in `#`, whitespace, a bracket, a dot, a quote or `::`."}
  - {id: identifier-literal.form, section: "2.2", text: "`::` directly before a name makes one token that stands for the name itself."}
  - {id: constant.definition, section: "2.2", text: "A constant is defined by a value, an identifier literal and the ordinary word `const`."}
  - {id: constant.module-path, section: "2.2", text: "A module's constant is to be written as the module's name, `::` and the constant's name."}
  - {id: operator.symbols, section: "2.2", text: "Symbols such as `*` and `/` stand in a program as operators."}
  - {id: source.whitespace, section: "2.2", text: "Whitespace separates tokens and gives none."}
  - {id: source.stray, section: "2.2", text: "Outside literals and comments, a character that is no part of a name or number, no symbol and no whitespace is an error."}

  - {id: integer.decimal, section: "2.3", text: "A run of decimal digits is an integer."}
  - {id: integer.hex, section: "2.3", text: "`0x` and hexadecimal digits make an integer."}
  - {id: integer.binary, section: "2.3", text: "`0b` and binary digits make an integer."}
  - {id: integer.octal, section: "2.3", text: "`0o` and octal digits make an integer."}
  - {id: integer.separators, section: "2.3", text: "Underscores may group an integer's digits and leave its value alone."}
  - {id: integer.default-type, section: "2.3", text: "An integer is an `i64` unless annotated, so every value of that type can be written."}
  - {id: annotation.number, section: "2.3", text: "A colon and a type name after a number give its type."}
  - {id: float.form, section: "2.3", text: "Decimal digits, a dot and more digits make a float."}
  - {id: float.separators, section: "2.3", text: "Underscores may group a float's digits and leave its value alone."}
  - {id: float.default-type, section: "2.3", text: "A float is an IEEE 754 double unless annotated."}
  - {id: char.form, section: "2.3", text: "A character literal is exactly one character or escape between single quotes."}
  - {id: string.form, section: "2.3", text: "A string is any number of characters and escapes between double quotes."}
  - {id: escape.simple, section: "2.3", text: "A backslash before `n`, `r`, `t` or `0` means LF, CR, tab or NUL; before a backslash or either quote it means that character."}
  - {id: escape.hex, section: "2.3", text: '`\x` and two hexadecimal digits mean the byte of that value.'}
  - {id: escape.unicode, section: "2.3", text: '`\u` and hexadecimal digits in braces mean the code point of that value.'}
  - {id: escape.no-others, section: "2.3", text: "The nine listed escape sequences are the only ones."}
  - {id: boolean.words, section: "2.3", text: "The words `true` and `false` are the boolean literals."}
  - {id: array.brackets, section: "2.3", text: "Square brackets enclose an array's elements, which need no separator and may be arrays."}
  - {id: array.annotation, section: "2.3", text: "A colon and a type name before the closing bracket give the elements' type."}
  - {id: array.structs, section: "2.3", text: "Braces enclose the fields of a struct in an array."}

  - {id: source.encoding, section: general, text: "The spec names no encoding: see the rulings `encoding` and `leading-bom`."}
  - {id: source.size, section: general, text: "The spec sets no limit on a source's size: see the ruling `size-limit`."}
  - {id: source.positions, section: general, text: "From lexcheck's protocol, for a lexer that gives positions: lines end at LF or CRLF, and columns count characters unless its profile says otherwise."}
  - {id: source.recovery, section: general, text: "From lexcheck's protocol, and binding only under `--strict`: faulty text gives no token, and lexing goes on after it."}

rulings:
  - id: leading-bom
    question: "May a source start with a byte-order mark?"
    choice: "Yes. It is skipped and takes no column."
  - id: size-limit
    question: "How large may a source be?"
    choice: "Up to and including 64 MiB."
  - id: lone-cr
    question: "Does a CR with no LF after it end a line?"
    choice: "No. It is whitespace between tokens, and content in comments and literals."
  - id: directive-extent
    question: "Where may a directive stand, and where does it end? The spec shows only an opening `#!` line."
    choice: "Any `#` outside a literal or comment starts one, and it is skipped to the end of the line."
  - id: operator-run
    question: "Which operators are there? The chapter shows only `*` and `/`."
    choice: "Any run of `+ - * / % < > = ! & | ^ ~ ? @ $` is one operator, and it ends before `//`."
  - id: dot-punctuation
    question: "What is a dot outside a float?"
    choice: "A punctuation token, one for each dot."
  - id: module-path
    question: "Which tokens make up `Module::NAME`?"
    choice: "An identifier and an identifier literal."
  - id: negative-number
    question: "Is a minus sign part of a number?"
    choice: "Yes, where a token starts with `-` and a digit."
  - id: number-into-word
    question: "Is a number that runs into a letter or digit that it cannot take (`12ab`, `0x`, `0b12`) two tokens?"
    choice: "No. It is one invalid-number."
  - id: base-prefix-case
    question: "May a base prefix be upper case?"
    choice: "No. `0X`, `0B` and `0O` start an invalid-number."
  - id: dot-in-number
    question: "Are `.5` and `5.` floats?"
    choice: "No. A dot joins a number only between digits."
  - id: no-exponent
    question: "May a number have an exponent?"
    choice: "No. A decimal number that runs into `e` or `E` is an invalid-number, which a sign after the letter does not join."
  - id: loose-underscores
    question: "Where in a number may underscores stand?"
    choice: "Anywhere after a digit, repeated or last too, but not directly after a base prefix."
  - id: integer-range
    question: "What becomes of an integer that does not fit `i64`?"
    choice: "It is accepted up to 2^64 - 1. Above that, or below -2^63, it is an integer-overflow."
  - id: annotation-range
    question: "Must the lexer reject an integer that does not fit its annotation?"
    choice: "No. The range is not checked, and the value is kept as written."
  - id: line-break-in-string
    question: "May a string span lines?"
    choice: "No. It is an unterminated-string that ends before the line break."
  - id: high-hex-escape
    question: 'What does `\xNN` above 7F mean in text?'
    choice: "The character U+00NN."
  - id: unicode-escape
    question: 'How many digits may `\u{...}` hold, and may it name a surrogate? The spec shows four and five digits.'
    choice: "One to six digits, and no surrogate."
  - id: leading-zeros
    question: "May a decimal number have leading zeros, as in `010`?"
    choice: "Yes. They change nothing: only `0o` makes a number octal."
  - id: other-whitespace
    question: "Are form feed, vertical tab and the spaces beyond ASCII whitespace? The spec does not define the word."
    choice: "No. Each is an unexpected-character."
  - id: boolean-as-name
    question: "May `true` or `false` be the name after `::` or `:`?"
    choice: "Yes."
  - id: float-range
    question: "What becomes of a float too large for 64 bits, or so small that it rounds to zero?"
    choice: "It is accepted, as infinity or as zero."
  - id: encoding
    question: "Which encoding does a source have? The spec names none."
    choice: "UTF-8. Any other source is invalid-utf8, and gives no tokens."
  - id: annotation-tokens
    question: "Which tokens make up `42:i32`, which the spec lists among the integer literals, and the `:i32` of an array?"
    choice: "The colon and the name are one annotation, apart from the number. A colon without a name is expected-name."
  - id: other-symbols
    question: "Are the comma, semicolon, backslash and backquote symbols of the language? The chapter lists none."
    choice: "No. Each is an unexpected-character."
  - id: parentheses
    question: "Are parentheses tokens? The chapter says only that no identifier holds one."
    choice: "Yes, punctuation."
  - id: shebang
    question: "Is an opening `#!` line accepted? The spec shows one, and leaves every directive to the implementation."
    choice: "Yes. It is skipped."
  - id: path-without-name
    question: "What is a `::` that follows a name and has none after it?"
    choice: "It is expected-name."
  - id: line-break-in-char
    question: "May the one character of a character literal be a line break?"
    choice: "No. The literal is an invalid-char that ends before the break."
  - id: library-whitespace
    question: "Are U+001C to U+001F whitespace, as in Python, or U+FEFF past the start, as in JavaScript?"
    choice: "No. Each is an unexpected-character."
