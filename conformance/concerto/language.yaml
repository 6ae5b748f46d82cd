spec:
  title: "Concerto: 01 - Lexical Structure"
  source: "github.com/Digine-Labs/concerto-lang, spec/01-lexical-structure.md"
  revision: "1a8ede9"
extension: conc
columns: bytes
line_breaks: lf
counting: {offsets: bytes, offset_base: 0, line_base: 1, column_base: 1, columns: bytes, tab: 1}

sections:
  - {id: overview, title: Overview}
  - {id: character-set, title: Character Set}
  - {id: whitespace, title: Whitespace}
  - {id: line-comments, title: Line Comments}
  - {id: block-comments, title: Block Comments}
  - {id: doc-comments, title: Doc Comments}
  - {id: keywords, title: Keywords}
  - {id: identifiers, title: Identifiers}
  - {id: integers, title: Integer Literals}
  - {id: floats, title: Float Literals}
  - {id: basic-strings, title: Basic Strings}
  - {id: escapes, title: Escape Sequences}
  - {id: interpolation, title: String Interpolation}
  - {id: multiline-strings, title: Multi-line Strings}
  - {id: raw-strings, title: Raw Strings}
  - {id: booleans, title: Boolean Literals}
  - {id: nil, title: Nil Literal}
  - {id: arrays, title: Array Literals}
  - {id: maps, title: Map Literals}
  - {id: tuples, title: Tuple Literals}
  - {id: operators, title: Operators}
  - {id: delimiters, title: Delimiters}
  - {id: disambiguation, title: Token Precedence (Disambiguation)}
  - {id: positions, title: Source Position Tracking}
  - {id: general, title: What the spec leaves to a ruling or to the protocol}

kinds:
  - {id: identifier, about: "A name that is not a keyword.", value: lexeme}
  - {id: keyword, about: "One of the 41 reserved words, `true`, `false`, `nil` and `self` among them."}
  - {id: integer, about: "A decimal, hexadecimal, binary or octal integer, without a sign.", value: integer}
  - {id: float, about: "A decimal number with a fraction or an exponent, without a sign.", value: float}
  - {id: string, about: "A whole string with no interpolation: one-line, triple-quoted or raw.", value: text}
  - {id: string_start, about: "An interpolated string from its opening quotes through the first `${`.", value: text}
  - {id: string_middle, about: "The piece of a string from one expression's `}` through the next `${`.", value: text}
  - {id: string_end, about: "An interpolated string from the last `}` through its closing quotes.", value: text}
  - {id: operator, about: "One of the spec's 30 operators, or a lone `|`."}
  - {id: punctuation, about: "A delimiter: a bracket of any sort, a comma, a semicolon or a colon."}
  - {id: eof, about: "The empty token at the end of input."}

codes:
  - {id: invalid-utf8, about: "The source is not UTF-8; it yields no tokens."}
  - {id: source-too-large, about: "The source is over 64 MiB; it yields no tokens."}
  - {id: unexpected-character, about: "A character that begins no token stands outside strings and comments."}
  - {id: unterminated-string, about: "A string, or an interpolation in one, is not closed."}
  - {id: unterminated-comment, about: "A block comment is still open at the end of input."}
  - {id: invalid-escape, about: "A backslash begins none of the seven escapes."}
  - {id: invalid-number, about: "Text that starts with a digit is no well-formed number."}
  - {id: integer-overflow, about: "An integer's magnitude is above 2^63."}

requirements:
  - {id: source.tokens, section: overview, text: "A source text becomes a sequence of tokens, in the order written."}
  - id: source.stray
    section: overview
    text: "The chapter gives every form of token, so a character that begins none is an error."

  - {id: source.utf8, section: character-set, text: "A source file must be valid UTF-8 throughout."}
  - {id: source.ascii-names, section: character-set, text: "No character outside ASCII belongs to an identifier."}
  - id: source.unicode-strings
    section: character-set
    text: "A string may hold any Unicode character, which stays as written."

  - id: whitespace.characters
    section: whitespace
    text: "Space, tab, line feed and carriage return are the only whitespace."
  - id: whitespace.separates
    section: whitespace
    text: "Whitespace keeps tokens apart and yields none; its amount does not matter."
  - {id: whitespace.indentation, section: whitespace, text: "A change of indentation yields no token and no error."}

  - {id: comment.line, section: line-comments, text: "`//` hides the rest of its line."}
  - {id: comment.content, section: line-comments, text: "A comment's text is not read as code or as a string."}

  - id: comment.block
    section: block-comments
    text: "`/*` opens a comment that `*/` closes, on the same line or a later one."
  - {id: comment.nesting, section: block-comments, text: "Each `/*` inside a block comment needs a `*/` of its own."}
  - {id: comment.closed, section: block-comments, text: "A block comment left open is an error."}

  - {id: comment.doc, section: doc-comments, text: "`///` makes the rest of its line documentation for the next item."}
  - id: comment.doc-attachment
    section: doc-comments
    text: "A doc comment is attached to the item that follows it, and to nothing if none does."

  - id: keyword.declaration
    section: keywords
    text: "`let mut const fn agent tool struct enum trait impl schema type` are keywords."
  - {id: keyword.visibility, section: keywords, text: "`pub` is a keyword."}
  - {id: keyword.module, section: keywords, text: "`use` and `mod` are keywords."}
  - id: keyword.control-flow
    section: keywords
    text: "`if else match for while loop break continue return` are keywords."
  - {id: keyword.error-handling, section: keywords, text: "`try`, `catch` and `throw` are keywords."}
  - {id: keyword.async, section: keywords, text: "`async` and `await` are keywords."}
  - {id: keyword.ai, section: keywords, text: "`emit pipeline stage hashmap connect with` are keywords."}
  - {id: keyword.value, section: keywords, text: "`true`, `false`, `nil` and `self` are keywords."}
  - {id: keyword.operator, section: keywords, text: "`as` and `in` are keywords."}
  - {id: keyword.exact, section: keywords, text: "Only a whole word spelt exactly as listed is a keyword."}

  - {id: identifier.start, section: identifiers, text: "An identifier begins with an ASCII letter or an underscore."}
  - id: identifier.continue
    section: identifiers
    text: "It goes on through any number of ASCII letters, digits and underscores."
  - id: identifier.conventions
    section: identifiers
    text: "Naming styles are conventions; a name in any style is an identifier."

  - {id: integer.decimal, section: integers, text: "A run of decimal digits is an integer."}
  - {id: integer.negative, section: integers, text: "A negative integer is written with `-` before its digits."}
  - id: integer.separators
    section: integers
    text: "Underscores may group an integer's digits and do not change its value."
  - {id: integer.hex, section: integers, text: "`0x` introduces hexadecimal digits."}
  - {id: integer.binary, section: integers, text: "`0b` introduces binary digits."}
  - {id: integer.octal, section: integers, text: "`0o` introduces octal digits."}
  - id: integer.digits
    section: integers
    text: "A base prefix needs at least one digit, and only digits of its base."
  - {id: integer.range, section: integers, text: "An integer is a signed 64-bit value."}

  - {id: float.fraction, section: floats, text: "Decimal digits on both sides of a dot make a float."}
  - {id: float.negative, section: floats, text: "A negative float is written with `-` before its digits."}
  - {id: float.exponent, section: floats, text: "A float may end in `e` and a power of ten, which may be negative."}
  - {id: float.exponent-digits, section: floats, text: "An exponent needs at least one digit."}
  - {id: float.separators, section: floats, text: "Underscores may group a float's digits and do not change its value."}
  - {id: float.binary64, section: floats, text: "A float has the IEEE 754 64-bit value that its digits round to."}

  - {id: string.basic, section: basic-strings, text: "A basic string is the text between two double quotes."}
  - {id: string.closed, section: basic-strings, text: "A string left open is an error."}

  - {id: escape.backslash, section: escapes, text: '`\\` stands for one backslash.'}
  - {id: escape.quote, section: escapes, text: '`\"` stands for a double quote and does not close the string.'}
  - {id: escape.newline, section: escapes, text: '`\n` stands for a line feed.'}
  - {id: escape.carriage-return, section: escapes, text: '`\r` stands for a carriage return.'}
  - {id: escape.tab, section: escapes, text: '`\t` stands for a tab.'}
  - {id: escape.nul, section: escapes, text: '`\0` stands for U+0000.'}
  - id: escape.unicode
    section: escapes
    text: '`\u{...}` stands for the code point that its hexadecimal digits name.'
  - id: escape.unicode-form
    section: escapes
    text: '`\u` needs both braces and, between them, hexadecimal digits up to 10FFFF.'
  - {id: escape.unknown, section: escapes, text: "The table lists every escape, so any other is an error."}

  - id: interpolation.form
    section: interpolation
    text: "`${` and `}` embed an expression in a string, any number of times."
  - id: interpolation.opener
    section: interpolation
    text: "Only `${` written inside a string opens an interpolation; a `$` or a brace alone is text there."
  - id: interpolation.expression
    section: interpolation
    text: "The embedded expression is lexed like any other code."
  - id: interpolation.braces
    section: interpolation
    text: "The expression may hold braces; the `}` that matches the `${` ends it."
  - id: interpolation.nesting
    section: interpolation
    text: "The expression may hold strings of every sort, with interpolations of their own."
  - id: interpolation.closed
    section: interpolation
    text: "An interpolation, and the string around it, must be closed."

  - id: multiline.delimiters
    section: multiline-strings
    text: 'A multi-line string runs from `"""` to the next unescaped `"""`.'
  - {id: multiline.lines, section: multiline-strings, text: "Line breaks between its lines are part of its value."}
  - id: multiline.escapes
    section: multiline-strings
    text: "It takes the same escapes as a basic string: only raw strings are exempt from them."
  - {id: multiline.interpolation, section: multiline-strings, text: "It takes interpolations as a basic string does."}
  - {id: multiline.closed, section: multiline-strings, text: "A multi-line string left open is an error."}
  - id: trim.indentation
    section: multiline-strings
    text: "Each line loses the indentation of the closing quotes and keeps any beyond it."
  - {id: trim.closer, section: multiline-strings, text: "The string's own closer alone decides how much is trimmed."}
  - {id: trim.leading-only, section: multiline-strings, text: "Only whitespace at the start of a line is trimmed."}
  - id: trim.interpolated
    section: multiline-strings
    text: "Trimming applies to every piece of an interpolated string, and not to its expressions."
  - id: trim.edges
    section: multiline-strings
    text: "Whatever becomes of the first line, the last line and irregular lines, the others are trimmed."

  - {id: raw.form, section: raw-strings, text: 'A raw string is the text between `r#"` and the next `"#`.'}
  - {id: raw.no-escapes, section: raw-strings, text: "A backslash in a raw string is text."}
  - {id: raw.no-interpolation, section: raw-strings, text: "`${` in a raw string is text."}
  - id: raw.fence
    section: raw-strings
    text: "A raw string opened with several hashes ends at a quote followed by as many."
  - {id: raw.closed, section: raw-strings, text: "A raw string left open is an error."}

  - {id: boolean.words, section: booleans, text: "The booleans are the keywords `true` and `false`."}

  - {id: nil.word, section: nil, text: "The absent value is the keyword `nil`."}

  - id: array.tokens
    section: arrays
    text: "An array literal is square brackets, commas and its elements' tokens, whatever their types."

  - {id: map.tokens, section: maps, text: "A map literal is braces, colons, commas and its entries' tokens."}

  - {id: tuple.tokens, section: tuples, text: "A tuple literal is parentheses, commas and its elements' tokens."}

  - {id: operator.arithmetic, section: operators, text: "`+ - * / %` are operators."}
  - {id: operator.comparison, section: operators, text: "`== != < > <= >=` are operators."}
  - {id: operator.logical, section: operators, text: "`&&`, `||` and `!` are operators."}
  - {id: operator.assignment, section: operators, text: "`= += -= *= /= %=` are operators."}
  - {id: operator.pipe, section: operators, text: "`|>` is an operator."}
  - {id: operator.propagation, section: operators, text: "`?` is an operator."}
  - {id: operator.coalescing, section: operators, text: "`??` is an operator."}
  - {id: operator.range, section: operators, text: "`..` and `..=` are operators, also right after a number."}
  - {id: operator.arrow, section: operators, text: "`->` and `=>` are operators."}
  - {id: operator.path, section: operators, text: "`::` is an operator."}
  - {id: operator.member, section: operators, text: "`.` is an operator."}
  - {id: operator.decorator, section: operators, text: "`@` is an operator, apart from the name after it."}

  - {id: delimiter.brackets, section: delimiters, text: "Each parenthesis, brace and square bracket is a token."}
  - {id: delimiter.separators, section: delimiters, text: "Each comma, semicolon and single colon is a token."}

  - {id: disambiguation.longest, section: disambiguation, text: "At each point the longest token that fits is taken."}
  - {id: disambiguation.keyword, section: disambiguation, text: "A keyword is a keyword wherever it stands."}
  - {id: disambiguation.digit, section: disambiguation, text: "A token that begins with a digit is a number."}
  - id: disambiguation.raw-prefix
    section: disambiguation
    text: "`r`, hashes and a quote, with nothing between them, open a raw string."
  - id: disambiguation.triple-quote
    section: disambiguation
    text: "Three quotes open a multi-line string, not an empty string and another."

  # The spec also gives each token its file's path. A case has no file, so no case can check that.
  - {id: position.line, section: positions, text: "A token gives its line, counted from 1."}
  - {id: position.column, section: positions, text: "A token gives its column, counted in bytes from 1."}
  - {id: position.offset, section: positions, text: "A token gives its offset in the file, counted in bytes from 0."}

  - id: source.recovery
    section: general
    text: "From lexcheck's protocol, and binding only under `--strict`: faulty text gives no token, and lexing goes on after it."
  - id: source.bom
    section: general
    text: "The spec does not speak of a byte-order mark: see the ruling `leading-bom`."
  - {id: source.size, section: general, text: "The spec sets no limit on a source's size: see the ruling `size-limit`."}
  - id: string.one-line
    section: general
    text: "The spec shows basic strings on one line only: see the rulings `line-break-in-string` and `lone-cr`."

rulings:
  - id: leading-bom
    question: "May a file begin with a byte-order mark?"
    choice: "Yes. It is skipped and takes no column."
  - id: size-limit
    question: "How large may a source be?"
    choice: "Up to and including 64 MiB."
  - id: lone-cr
    question: "Does a carriage return with no line feed after it end a line?"
    choice: "No. It is whitespace between tokens, and content in comments and strings."
  - id: four-slashes
    question: "Is a comment that starts with `////` a doc comment?"
    choice: "Yes."
  - id: lone-pipe
    question: "Is `|`, which the operator tables omit, a token?"
    choice: "Yes, an operator: closures use it."
  - id: minus-sign
    question: "Is the `-` of a negative number part of the literal?"
    choice: "No. It is always an operator."
  - id: integer-range
    question: "Which integers does the lexer reject as too large, given that the sign is a separate token?"
    choice: "Those above 2^63, in any base. 2^63 itself is the magnitude of the smallest integer."
  - id: base-prefix-case
    question: "Are `0X`, `0B` and `0O` base prefixes?"
    choice: "No. Each begins an invalid number."
  - id: underscore-placement
    question: "Where in a number may underscores stand?"
    choice: "Singly, between two digits."
  - id: number-into-word
    question: "Is a number that runs into a letter or digit that it cannot take (`12ab`, `0x`, `0b12`, `1.5e`) two tokens?"
    choice: "No. It is one invalid number."
  - id: dot-in-number
    question: "Are `.5` and `5.` floats?"
    choice: "No. A dot joins a number only between decimal digits, and only once."
  - id: exponent-without-dot
    question: "Is `1e10`, with no fraction, a float?"
    choice: "Yes."
  - id: exponent-spelling
    question: "May an exponent have `E`, `+` or underscores between its digits?"
    choice: "Yes, all three."
  - id: line-break-in-string
    question: "May a basic string hold a line break?"
    choice: "No. The string is unterminated, and lexing goes on at the break."
  - id: unicode-escape
    question: 'How many digits does `\u{...}` take, and may it name a surrogate?'
    choice: "One to six, and no surrogate."
  - id: dollar-escape
    question: 'Does `\$` write a dollar sign?'
    choice: "No. It is an invalid escape, and a `{` after it opens nothing."
  - id: line-break-in-interpolation
    question: "May an expression inside a basic string span lines?"
    choice: "Yes."
  - id: crlf-in-string
    question: "What does CRLF inside a multi-line or raw string stand for?"
    choice: "One line feed."
  - id: trim-opening-line
    question: "Is a blank rest of the line after the opening quotes part of a multi-line string?"
    choice: "No. It is dropped with its line break. Text on that line is kept untrimmed."
  - id: trim-closing-line
    question: "Is the line break before a closer that stands alone part of the string?"
    choice: "No."
  - id: trim-short-line
    question: "What becomes of a line that does not begin with the closer's whole indentation?"
    choice: "It loses the part that it shares with that indentation."
  - id: trim-before-escapes
    question: 'Do `\n` and `\t` count as line breaks and indentation for trimming?'
    choice: "No. Escapes are read after trimming."
  - id: trim-inline-closer
    question: "What is trimmed when the closer follows text on its line?"
    choice: "No indentation."
  - id: raw-string-lines
    question: "May a raw string span lines?"
    choice: "Yes, and it is never trimmed."
  - id: leading-zeros
    question: "May a decimal number have leading zeros, as in `010`?"
    choice: "Yes. They change nothing: only `0o` makes a number octal."
  - id: float-range
    question: "What becomes of a float too large for 64 bits, or so small that it rounds to zero?"
    choice: "It is accepted, as infinity or as zero."
  - id: doc-target
    question: "Is a doc comment attached when the next token, such as `}`, can start no declaration?"
    choice: "No. It is attached only before an identifier, a keyword, `@` or `[`; to tell more takes a parser."
  - id: doc-before-word
    question: "Is a doc comment attached before a word or a `[` that may or may not start an item?"
    choice: "Yes. Only `@` and the keywords that declare something are sure to start one."
  - id: doc-blank-line
    question: "Is a doc comment attached to an item that a blank line parts it from?"
    choice: "No."
  - id: empty-interpolation
    question: "What is `${}`, which holds no expression?"
    choice: "An interpolation with no tokens in it. Rejecting it is left to a parser."
  - id: brackets-in-interpolation
    question: "Must the parentheses and square brackets in an interpolation pair up before a `}` can end it?"
    choice: "No. Only braces are counted."
  - id: trim-one-line
    question: "Are the blanks after the opening quotes trimmed from a triple-quoted string on one line?"
    choice: "No."
