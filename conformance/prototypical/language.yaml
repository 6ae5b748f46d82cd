spec:
  title: "prototypical: Lexing"
  source: "github.com/ackwell/prototypical"
  revision: "2014"
extension: prt
columns: chars
line_breaks: lf
eof: required

sections:
  - {id: tokens, title: Tokens}
  - {id: whitespace, title: Whitespace}
  - {id: automatic-semicolons, title: Automatic Semicolons}
  - {id: comments, title: Comments}
  - {id: punctuation, title: Punctuation}
  - {id: compound-assignment, title: Compound Assignment}
  - {id: comparison, title: Comparison}
  - {id: insert, title: Insert}
  - {id: keywords, title: Keywords}
  - {id: identifiers, title: Identifiers}
  - {id: strings, title: "Literals: Strings"}
  - {id: numbers, title: "Literals: Numbers"}
  - {id: end-of-file, title: End Of File}
  - {id: unknown-characters, title: Unknown Characters}
  - {id: general, title: What the spec leaves to a ruling}

kinds:
  - {id: "(", about: "An opening parenthesis.", value: lexeme}
  - {id: ")", about: "A closing parenthesis.", value: lexeme}
  - {id: "{", about: "An opening brace.", value: lexeme}
  - {id: "}", about: "A closing brace.", value: lexeme}
  - {id: "[", about: "An opening square bracket.", value: lexeme}
  - {id: "]", about: "A closing square bracket.", value: lexeme}
  - {id: "+", about: "A plus sign.", value: lexeme}
  - {id: "-", about: "A minus sign.", value: lexeme}
  - {id: "*", about: "An asterisk.", value: lexeme}
  - {id: "/", about: "A slash.", value: lexeme}
  - {id: "%", about: "A percent sign.", value: lexeme}
  - {id: "=", about: "A single equals sign.", value: lexeme}
  - {id: "!", about: "An exclamation mark.", value: lexeme}
  - {id: "|", about: "A vertical bar.", value: lexeme}
  - {id: ".", about: "A dot.", value: lexeme}
  - {id: ",", about: "A comma.", value: lexeme}
  - {id: ";", about: "A semicolon.", value: lexeme}
  - {id: compound assignment, about: "One of `+= -= *= /= %=`.", value: lexeme}
  - {id: comparison, about: "One of `< > <= >= != ==`.", value: lexeme}
  - {id: insert, about: "The arrow `->`.", value: lexeme}
  - {id: "true", about: "The keyword `true`.", value: lexeme}
  - {id: "false", about: "The keyword `false`.", value: lexeme}
  - {id: "null", about: "The keyword `null`.", value: lexeme}
  - {id: identifier, about: "A name, perhaps with the prefix `@` or `^`.", value: lexeme}
  - {id: string, about: "Text between matching quotes; the value leaves the quotes out.", value: text}
  - {id: number, about: "A run of digits; the value is those digits as written.", value: lexeme}
  - {id: unknown, about: "One character that no other rule takes.", value: lexeme}
  - {id: eof, about: "The empty token at the end of the input."}

codes:
  - {id: invalid-utf8, about: "The source is not UTF-8."}
  - {id: source-too-large, about: "The source is larger than 64 MiB."}
  - {id: unterminated-string, about: "A string is not closed before the input ends."}

requirements:
  - {id: token.value, section: tokens, text: "A token has a type and a value, which are the same unless its rule says otherwise."}
  - {id: token.position, section: tokens, text: "A token tells where in the source it stands."}
  - {id: whitespace.optional, section: whitespace, text: "Tokens that cannot be read as one need no whitespace between them."}
  - {id: whitespace.separates, section: whitespace, text: "Whitespace keeps apart two tokens that would otherwise be read as one."}
  - {id: whitespace.in-strings, section: whitespace, text: "Whitespace inside a string is kept unchanged."}
  - {id: whitespace.no-token, section: whitespace, text: "Whitespace gives no token, and that goes for line breaks too."}
  - {id: semicolon.not-inserted, section: automatic-semicolons, text: "A semicolon may be inserted only at a line break, and only where an expression can end."}
  - {id: comment.no-token, section: comments, text: "A comment gives no token, whatever it holds."}
  - {id: comment.extent, section: comments, text: "A `#` outside a string starts a comment, which ends with its line."}
  - {id: punctuation.single, section: punctuation, text: "Each of `( ) { } [ ] + - * / % = ! | . , ;` is a token whose type is that character."}
  - {id: compound-assignment.forms, section: compound-assignment, text: "`+=`, `-=`, `*=`, `/=` and `%=`, and no others, have the type `compound assignment` and their text as value."}
  - {id: comparison.forms, section: comparison, text: "`<`, `>`, `<=`, `>=`, `!=` and `==`, and no others, have the type `comparison` and their text as value."}
  - {id: insert.arrow, section: insert, text: "`->` has the type `insert` and its text as value."}
  - {id: keyword.words, section: keywords, text: "`true`, `false` and `null` are the only keywords; each is a type of its own and never an identifier."}
  - {id: identifier.value, section: identifiers, text: "An identifier's value is its name as the source spells it."}
  - {id: identifier.start, section: identifiers, text: "An identifier starts with a letter or an underscore."}
  - {id: identifier.continue, section: identifiers, text: "After its first character an identifier may also hold digits."}
  - {id: identifier.prefix, section: identifiers, text: "One `@` or `^` may stand directly before an identifier, as part of its token."}
  - {id: string.quotes, section: strings, text: "A string opens with a single or double quote and closes at the next quote of the same sort."}
  - {id: string.value, section: strings, text: "A string's value is the text between its quotes."}
  - {id: string.escaped-quote, section: strings, text: "A backslash is meant to let a quote stand inside a string, which the spec marks as not implemented."}
  - {id: string.other-escapes, section: strings, text: "Every other escape is left in the value for the parser."}
  - {id: number.digits, section: numbers, text: "A number is an unbroken run of digits and nothing else."}
  - {id: number.value, section: numbers, text: "A number's value is its characters as the source spells them."}
  - {id: number.dot, section: numbers, text: "A dot is never part of a number, so a decimal fraction is three tokens."}
  # The spec also has eof repeat on every later request. A reply is one finite list, so no case can show that.
  - {id: eof.token, section: end-of-file, text: "The end of the source gives the token `eof`."}
  - {id: unknown.character, section: unknown-characters, text: "A character that no rule takes is an `unknown` token with that character as value, and no error."}
  - {id: source.encoding, section: general, text: "The spec names no encoding: see the rulings `encoding` and `leading-bom`."}
  - {id: source.size, section: general, text: "The spec sets no limit on a source's size: see the ruling `size-limit`."}

rulings:
  - id: leading-bom
    question: "Is a byte-order mark at the start an unknown character?"
    choice: "No. It is skipped and takes no column."
  - id: size-limit
    question: "How large may a source be?"
    choice: "Up to and including 64 MiB."
  - id: lone-cr
    question: "Does a CR with no LF after it end a line?"
    choice: "No. It is whitespace between tokens, and content in comments and strings."
  - id: backslash
    question: "Does a backslash protect a quote? The spec describes it and marks it as not implemented."
    choice: "A backslash protects the next character. It is dropped from the value when that is a quote, and kept otherwise."
  - id: unclosed-string
    question: "What becomes of a string that is never closed?"
    choice: "It is an unterminated-string to the end of the input, and gives no token."
  - id: prefix-in-value
    question: "Is the prefix `@` or `^` part of an identifier's value? The spec allows both answers."
    choice: "Yes."
  - id: prefixed-keyword
    question: "What is a keyword with a prefix, such as `@true`?"
    choice: "An identifier."
  - id: unicode-classes
    question: "Which characters outside ASCII are letters, digits or whitespace?"
    choice: "Letters are those with Unicode's Alphabetic property and whitespace those with White_Space; digits are ASCII only. A mark that is not Alphabetic ends a word."
  - id: other-whitespace
    question: "Are form feed and vertical tab whitespace? The spec does not define the word."
    choice: "Yes."
  - id: encoding
    question: "Which encoding does a source have? The spec names none."
    choice: "UTF-8. Any other source is invalid-utf8, and gives no tokens."
  - id: automatic-semicolon
    question: "Is a semicolon inserted at a line break after a token that can end an expression? The spec plans it."
    choice: "No. Each `;` token is one that the source holds."
  - id: library-whitespace
    question: "Are U+001C to U+001F whitespace, as in Python, or U+FEFF past the start, as in JavaScript?"
    choice: "No. Each is an `unknown` token."
