spec:
  title: Vibefun Lexer Requirements
  source: github.com/mbcrawfo/vibefun, LEXER_REQUIREMENTS.md
  revision: November 2025
extension: vf
columns: chars
line_breaks: lf
# The spec's sample code steps through a JavaScript string, so its "character" may be a UTF-16 unit.
counting: {line_base: 1, columns: [chars, utf16], tab: 1, lone_cr: [ordinary, no-width]}
eof: required

sections:
  - {id: "1", title: Source file structure}
  - {id: "2", title: Keywords}
  - {id: "3", title: Identifiers}
  - {id: "4.1", title: Boolean literals}
  - {id: "4.2", title: Integer literals}
  - {id: "4.3", title: Float literals}
  - {id: "4.4", title: String literals}
  - {id: "4.5", title: Unit literal}
  - {id: "5.1", title: Arithmetic operators}
  - {id: "5.2", title: Comparison operators}
  - {id: "5.3", title: Logical operators}
  - {id: "5.4", title: String operator}
  - {id: "5.5", title: Special operators}
  - {id: "5.6", title: Multi-character operator disambiguation}
  - {id: "6", title: Punctuation}
  - {id: "7.1", title: Single-line comments}
  - {id: "7.2", title: Multi-line comments}
  - {id: "8.1", title: Ignored whitespace}
  - {id: "8.2", title: Significant whitespace}
  - {id: "9", title: Automatic semicolon insertion}
  - {id: "10.1", title: Number validation errors}
  - {id: "10.2", title: String validation errors}
  - {id: "10.3", title: Comment validation errors}
  - {id: "10.4", title: Operator disambiguation}
  - {id: "11", title: Location tracking}
  - {id: "12", title: Token structure}
  - {id: "13", title: Error handling}
  - {id: "14.1", title: Unicode normalization}
  - {id: "14.2", title: Nested comments}
  - {id: "14.3", title: "Context-dependent ! operator"}
  - {id: "14.4", title: Leading zeros in decimal}
  - {id: "15", title: Implementation guidance, no_cases: "Advice on building and testing a lexer; it adds no lexical rule."}
  - {id: "16.1", title: try and catch}
  - {id: "16.2", title: Type}
  - {id: "16.3", title: String literal normalization}
  - {id: "16.4", title: Unary minus and whitespace}
  - {id: general, title: What the spec leaves to a ruling}

kinds:
  - {id: identifier, about: "A name; its value is the name in NFC.", value: lexeme}
  - {id: keyword, about: "One of the 17 active keywords."}
  - {id: boolean, about: "The word true or false.", value: lexeme}
  - {id: integer, about: "A decimal, hexadecimal or binary whole number, without a sign; its value is exact, or the nearest 64-bit float.", value: double}
  - {id: float, about: "A decimal number with a fraction, an exponent or both.", value: float}
  - {id: string, about: "A single-line or multi-line string; its value has the escapes resolved.", value: text}
  - {id: unit, about: "The pair () as one token, which the spec allows; the reference gives two parentheses instead."}
  - {id: operator, about: "One of the 24 operators, the dot among them."}
  - {id: punctuation, about: "A bracket, comma, semicolon, colon, single bar or single equals sign."}
  - {id: newline, about: "A line ending, LF or CRLF, outside strings and block comments."}
  - {id: eof, about: "The empty token that ends every stream."}

codes:
  - {id: invalid-utf8, about: "The source is not UTF-8."}
  - {id: source-too-large, about: "The source is larger than 64 MiB."}
  - {id: unexpected-character, about: "A character that can begin no token."}
  - {id: reserved-keyword, about: "One of the eight words kept for future use."}
  - {id: invalid-number, about: "A number with a wrong digit, a misplaced underscore, a second dot or a faulty exponent."}
  - {id: unterminated-string, about: "A string still open at the end of input or, if single-line, at the end of its line."}
  - {id: invalid-escape, about: "An escape that is unknown, incomplete or names no Unicode scalar value."}
  - {id: unterminated-comment, about: "A block comment still open at the end of input."}

requirements:
  - {id: source.utf8, section: "1", text: "A source file is UTF-8 throughout, comments and strings included."}
  - {id: source.line-endings, section: "1", text: "Lines may end in LF or in CRLF."}

  - {id: keyword.active, section: "2", text: "Seventeen words are keywords and never identifiers."}
  - {id: keyword.reserved, section: "2", text: "Eight more words are errors, whose message says that they are kept for the future."}
  - {id: keyword.exact, section: "2", text: "Only a whole word, spelt exactly as listed, is a keyword or reserved."}

  - {id: identifier.start, section: "3", text: "An identifier begins with a letter or an underscore."}
  - {id: identifier.continue, section: "3", text: "It goes on through letters, ASCII digits and underscores, and through nothing else."}
  - {id: identifier.unicode, section: "3", text: "A letter is any character of Unicode's general category L."}
  - {id: identifier.conventions, section: "3", text: "The lexer enforces no naming convention."}
  - {id: identifier.keyword-after-nfc, section: "3", text: "A word is looked up among the keywords only once it is normalised."}

  - {id: boolean.literals, section: "4.1", text: "The words true and false are boolean literals with those values."}

  - {id: integer.decimal, section: "4.2", text: "A run of decimal digits is an integer."}
  - {id: integer.hex, section: "4.2", text: "0x and at least one hexadecimal digit make an integer; prefix and digits may be in either case."}
  - {id: integer.binary, section: "4.2", text: "0b and at least one binary digit make an integer."}
  - {id: integer.separators, section: "4.2", text: "An underscore may stand singly between two digits, and nowhere else in an integer."}
  - {id: integer.large, section: "4.2", text: "An integer above 2^53 - 1 is no lexical error, and its value may be a bigint or a 64-bit float."}

  - {id: float.fraction, section: "4.3", text: "Digits, a dot and digits make a float."}
  - {id: float.exponent, section: "4.3", text: "An exponent is e or E, an optional sign and digits, and makes a float with or without a fraction."}
  - {id: float.digits-around-dot, section: "4.3", text: "A dot without a digit on both sides makes no float."}
  - {id: float.separators, section: "4.3", text: "Underscores may group a float's digits, but may be neither doubled nor last."}
  - {id: float.range, section: "4.3", text: "A float too large or too small for 64 bits is no error: it is infinity or zero."}
  - {id: float.special-values, section: "4.3", text: "Infinity and NaN are no literals."}

  - {id: string.single-line, section: "4.4", text: "A single-line string is any text, or none, between two double quotes."}
  - {id: string.multi-line, section: "4.4", text: "A string between triple double quotes may be empty and may hold line breaks."}
  - {id: string.whitespace, section: "4.4", text: "A string keeps all its whitespace, indentation included."}
  - {id: escape.simple, section: "4.4", text: "A backslash before a backslash, either quote, n, r or t stands for one character."}
  - {id: escape.hex, section: "4.4", text: '\x takes exactly two hexadecimal digits.'}
  - {id: escape.unicode, section: "4.4", text: '\u without a brace takes exactly four hexadecimal digits.'}
  - {id: escape.braced, section: "4.4", text: '\u{...} takes one to six hexadecimal digits and gives one code point.'}
  - {id: escape.surrogates, section: "4.4", text: 'Two \u escapes do not combine as a surrogate pair.'}
  - {id: escape.multi-line, section: "4.4", text: "Escapes mean the same in a multi-line string."}

  - {id: unit.literal, section: "4.5", text: "The unit value () is either one token or two parentheses."}

  - {id: operator.arithmetic, section: "5.1", text: "+, -, *, / and % are operators."}
  - {id: operator.minus, section: "5.1", text: "A minus is a token of its own, whether it negates or subtracts."}
  - {id: operator.comparison, section: "5.2", text: "==, !=, <, <=, > and >= are operators."}
  - {id: operator.logical, section: "5.3", text: "&&, || and ! are operators."}
  - {id: operator.concatenation, section: "5.4", text: "A single & is an operator."}
  - {id: operator.special, section: "5.5", text: "|>, >>, <<, ->, =>, ::, :=, the three-dot spread and the single dot are operators."}
  - {id: operator.longest-match, section: "5.6", text: "From left to right, the longest listed operator that fits is taken."}
  - {id: operator.fallback, section: "5.6", text: "Characters that together spell no listed operator are separate tokens."}

  - {id: punctuation.brackets, section: "6", text: "Each parenthesis, brace and square bracket is a token."}
  - {id: punctuation.separators, section: "6", text: "The comma, semicolon, colon, bar and equals sign are punctuation."}
  - {id: punctuation.no-grammar, section: "6", text: "Trailing commas, field shorthand and bracket matching are left to the parser."}

  - {id: comment.line, section: "7.1", text: "// opens a comment that runs to the end of its line and yields no token."}
  - {id: comment.line-flat, section: "7.1", text: "Nothing opens or closes inside a line comment."}
  - {id: comment.block, section: "7.2", text: "/* and */ enclose a comment, which may span lines and yields no token."}
  - {id: comment.nesting, section: "7.2", text: "Within a block comment every /* opens a level and every */ closes one."}

  - {id: whitespace.blanks, section: "8.1", text: "Spaces and tabs separate tokens and are otherwise ignored; no other blank is whitespace."}
  - {id: whitespace.lone-cr, section: "8.1", text: "A CR that no LF follows is whitespace and ends no line."}
  - {id: whitespace.newline, section: "8.2", text: "LF and CRLF are significant: each is one newline."}
  - {id: whitespace.indentation, section: "8.2", text: "Indentation means nothing."}

  - {id: newline.preserved, section: "9", text: "In the recommended approach every newline is a token, and inserting semicolons is left to the parser."}

  - {id: number.second-dot, section: "10.1", text: "A number with more than one decimal point is an error."}
  - {id: number.missing-exponent, section: "10.1", text: "An exponent marker without digits is an error, with or without a sign."}
  - {id: number.fractional-exponent, section: "10.1", text: "An exponent with a fraction is an error."}
  - {id: number.wrong-digit, section: "10.1", text: "A digit that does not belong to a hexadecimal or binary number's base is an error."}
  - {id: number.underscore-first, section: "10.1", text: "Digits after a leading underscore are an identifier."}

  - {id: escape.unknown, section: "10.2", text: "An escape that is not among the nine listed is an error."}
  - {id: escape.incomplete, section: "10.2", text: "An escape that lacks a digit or its closing brace is an error."}
  - {id: escape.range, section: "10.2", text: "An escape above U+10FFFF is an error."}
  - {id: string.unterminated, section: "10.2", text: "A string that is open at the end of input is an error."}
  - {id: string.line-break, section: "10.2", text: "A line break inside a single-line string is an error."}

  - {id: comment.unterminated, section: "10.3", text: "A block comment with any level open at the end of input is an error."}

  - {id: operator.separated, section: "10.4", text: "Characters with anything between them never join into one operator."}
  - {id: number.boundary, section: "10.4", text: "A number is the longest text that its pattern matches, so it ends before an operator, punctuation or whitespace."}

  - {id: location.lines, section: "11", text: "Lines count from 1 and advance once for each LF or CRLF, where the column starts again."}
  - {id: location.columns, section: "11", text: "Every character advances the column by one."}
  - {id: location.multi-line, section: "11", text: "Positions stay right across strings and comments that span lines."}

  - {id: token.stream, section: "12", text: "A source becomes its tokens in order, each with a kind, a location and, for names and literals, a value."}
  - {id: token.eof, section: "12", text: "The stream ends with an end-of-file token."}

  - {id: error.unexpected-character, section: "13", text: "A character that belongs to no token is an error."}
  - {id: error.precise, section: "13", text: "An error points at its place and says what is wrong there."}
  - {id: error.recovery, section: "13", text: "A lexer may stop at its first error, but had better go on and report the later ones."}

  - {id: identifier.nfc, section: "14.1", text: "An identifier's value is in NFC, so canonically equivalent spellings are one name."}
  - {id: comment.depth, section: "14.2", text: "Comments nest to any depth."}
  - {id: operator.bang, section: "14.3", text: "! is the same single token for negation and dereference, unless = follows it."}
  - {id: integer.leading-zeros, section: "14.4", text: "Leading zeros are allowed and never make a number octal."}

  - {id: open.try-catch, section: "16.1", text: "try and catch are on neither keyword list, and the spec leaves their status open."}
  - {id: open.type, section: "16.2", text: "Type is on neither keyword list, and the spec leaves its status open."}
  - {id: open.string-nfc, section: "16.3", text: "The spec leaves open whether the lexer normalises a string's value."}
  - {id: operator.minus-spacing, section: "16.4", text: "The whitespace around a minus does not change its token."}

  - {id: source.bom, section: general, text: "The spec does not speak of a byte-order mark: see the ruling `leading-bom`."}
  - {id: source.size, section: general, text: "The spec sets no limit on a source's size: see the ruling `size-limit`."}

rulings:
  - id: leading-bom
    question: "May a source begin with a byte-order mark?"
    choice: "Yes. It is skipped and takes no column."
  - id: size-limit
    question: "How large may a source be?"
    choice: "64 MiB. Anything larger is source-too-large."
  - id: crlf-in-string
    question: "What does CRLF inside a multi-line string contribute to the value?"
    choice: "One LF."
  - id: number-into-word
    question: "Is a decimal number that runs into a letter, such as 12ab, two tokens or an error?"
    choice: "The whole run is one invalid-number."
  - id: dot-in-number
    question: ".5 and 5. are no floats, but are they lexical errors?"
    choice: "No. A dot joins a number only between digits, so each is a dot and an integer."
  - id: huge-integer
    question: "What value does an integer of 2^128 or more carry?"
    choice: "None. The token is accepted without one."
  - id: high-hex-escape
    question: 'What does \xNN mean above 7F?'
    choice: "The character U+00NN."
  - id: unicode-escape
    question: "May an escape name a surrogate that is not half of a pair?"
    choice: "No. It is invalid-escape."
  - id: unit-tokens
    question: "Is () one token or two? The spec allows both."
    choice: "Two parentheses."
  - id: contextual-words
    question: "Are try, catch and Type keywords, reserved words or identifiers?"
    choice: "Identifiers."
  - id: string-not-normalised
    question: "Does the lexer put a string's value into NFC?"
    choice: "No. The value keeps its code points as written."
  - id: comment-hides-newlines
    question: "Do the line breaks inside a block comment yield newline tokens?"
    choice: "No. They only advance the line number."
  - id: upper-binary-prefix
    question: "0X is allowed for hexadecimal; is 0B allowed for binary?"
    choice: "Yes."
  - id: exponent-underscore
    question: "Underscores are allowed between digits, yet the float pattern has none in the exponent. Which holds?"
    choice: "The pattern. An underscore in an exponent is invalid-number."
  - id: marks-in-identifier
    question: "The identifier pattern has no combining marks. What of a mark that NFC cannot merge into a letter?"
    choice: "It stays in the identifier. A mark cannot begin one."
  - id: underscore-before-marker
    question: "The float patterns allow an underscore before the dot or the `e`, as in `1_.5` and `1_e5`, yet the prose allows one only between digits. Which holds?"
    choice: "The prose. Each is invalid-number."
  - id: spread-after-integer
    question: "`5.` is not valid. Is an integer directly before `...` an error too?"
    choice: "No. It is an integer and a spread."
