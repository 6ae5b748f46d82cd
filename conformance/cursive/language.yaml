spec:
  title: "The Cursive Language Specification, §2.3 Lexical Elements"
  source: "github.com/CursiveCrow/Cursive"
  revision: "Draft 01"
about: >
  The suite stays at that draft, and has no later revision, because Cursive's two current specs contradict each other.
extension: cursive
columns: bytes
line_breaks: any
counting: {lone_cr: ends-line, joins_lf_cr: false, form_feed: [ordinary, no-width]}

sections:
  - {id: "2.3.1", title: Overview}
  - {id: "2.3.2", title: Syntax}
  - {id: "2.3.3", title: Constraints}
  - {id: "2.3.4", title: Semantics}
  - {id: "2.3.5", title: Examples}
  - {id: "2.3.6", title: Diagnostic Summary}
  - {id: "2.3.7", title: Conformance Requirements}
  - {id: general, title: Facts from other parts of Draft 01}

kinds:
  - {id: identifier, about: "A name made of XID characters and underscores that is not reserved.", value: lexeme}
  - {id: keyword, about: "One of the 54 reserved words, `true` and `false` among them."}
  - {id: integer, about: "An integer literal in one of four bases, with its type suffix if it has one.", value: integer}
  - {id: float, about: "A decimal literal with a fraction, an exponent or a float suffix.", value: float}
  - {id: string, about: "Text on one line between double quotes.", value: text}
  - {id: char, about: "One Unicode scalar value between single quotes.", value: text}
  - {id: operator, about: "An operator, the longest that matches."}
  - {id: punctuation, about: "A bracket, comma, colon, semicolon or dot, which the spec calls a punctuator."}
  - {id: newline, about: "One line ending: LF, CR or CRLF."}
  - {id: eof, about: "The empty token at the end of input."}

codes:
  - {id: E-SRC-0101, about: "The source is not valid UTF-8."}
  - {id: E-SRC-0102, about: "The source is larger than the size limit."}
  - {id: E-SRC-0103, about: "U+FEFF stands somewhere other than the very start of the source."}
  - {id: E-SRC-0104, about: "The source holds NUL, or another forbidden control character outside a string or character literal."}
  - {id: W-SRC-0101, about: "The source starts with a byte-order mark, which is accepted.", severity: warning}
  - {id: E-SRC-0301, about: "A string is still open at the end of its line or of the input."}
  - {id: E-SRC-0302, about: "A backslash in a string or character literal starts no valid escape."}
  - {id: E-SRC-0303, about: "A character literal is empty, holds several scalar values or is not closed."}
  - {id: E-SRC-0304, about: "A numeric literal is malformed; we rule that E02-206, which §2.3.3[5] gives for it, is an older name of this code, and accept both.", aliases: [E02-206]}
  - {id: E-SRC-0305, about: "A reserved word stands where a name is declared."}
  - {id: E-SRC-0306, about: "A block comment is still open at the end of input; the message gives the nesting depth there."}
  - {id: E-SRC-0307, about: "A word holds a scalar value that identifiers do not allow in that place."}
  - {id: E-SRC-0309, about: "An ASCII character starts no token; §2.3 has no code for this, so the choice is a ruling."}

requirements:
  - {id: token.stream, section: "2.3.1", text: "A source becomes a sequence of tokens, each with a kind and its text, and whitespace and ordinary comments leave none."}
  - {id: doc.retained, section: "2.3.1", text: "Documentation comments are kept beside the tokens, and no other comment is."}

  - {id: token.classes, section: "2.3.2", text: "All text but whitespace and comments is an identifier, keyword, literal, operator, punctuator or newline, and only one of them."}
  - {id: newline.token, section: "2.3.2", text: "Every line feed outside a literal gives a newline token of its own."}
  - {id: identifier.start, section: "2.3.2", text: "The first character of an identifier is an underscore or has the property XID_Start."}
  - {id: identifier.continue, section: "2.3.2", text: "Any number of underscores and XID_Continue characters may follow the first character."}
  - {id: identifier.not-keyword, section: "2.3.2", text: "A word of identifier shape is an identifier unless it is spelt exactly like a reserved word."}

  - {id: whitespace.separators, section: "2.3.3", text: "Space, tab and form feed separate tokens and give none."}
  - {id: comment.line, section: "2.3.3", text: "`//` starts a comment that is dropped and stops short of the next line ending."}
  - {id: comment.block, section: "2.3.3", text: "Everything from `/*` to its matching `*/` is a comment."}
  - {id: comment.nesting, section: "2.3.3", text: "Block comments nest to any depth."}
  - {id: comment.unterminated, section: "2.3.3", text: "A block comment that is never closed is E-SRC-0306."}
  - {id: comment.depth, section: "2.3.3", text: "The report of an unclosed block comment says how many levels were still open."}
  - {id: doc.marker, section: "2.3.3", text: "A comment is documentation when, and only when, it opens with `///` or `//!`."}
  - {id: doc.item, section: "2.3.3", text: "A `///` comment documents an item and gives no token."}
  - {id: doc.module, section: "2.3.3", text: "A `//!` comment documents a module and gives no token."}
  - {id: keyword.reserved, section: "2.3.3", text: "The 54 words of constraint [4] are keywords."}
  - {id: keyword.misuse, section: "2.3.3", text: "A keyword used as a name, as it is right after `let` or `var`, is E-SRC-0305."}
  - {id: integer.decimal, section: "2.3.3", text: "Decimal digits with no prefix form an integer."}
  - {id: integer.hex, section: "2.3.3", text: "`0x` and hexadecimal digits form an integer."}
  - {id: integer.octal, section: "2.3.3", text: "`0o` and octal digits form an integer."}
  - {id: integer.binary, section: "2.3.3", text: "`0b` and binary digits form an integer."}
  - {id: number.separators, section: "2.3.3", text: "Underscores may stand between digits and do not change the value."}
  - {id: number.separator-placement, section: "2.3.3", text: "An underscore cannot open or close a number, follow its base prefix or precede its suffix."}
  - {id: number.malformed, section: "2.3.3", text: "A number that breaks the rules of its form is E-SRC-0304."}
  - {id: float.fraction, section: "2.3.3", text: "A float has an integer part, which a fraction may follow."}
  - {id: float.exponent, section: "2.3.3", text: "A float may have an exponent, with or without a fraction."}
  - {id: float.suffix, section: "2.3.3", text: "A float may end in `f32` or `f64`."}
  - {id: string.form, section: "2.3.3", text: "A string is the text between two double quotes."}
  - {id: string.unterminated, section: "2.3.3", text: "A string that meets a line ending or the end of input is E-SRC-0301, and no closing quote is supplied for it."}
  - {id: escape.simple, section: "2.3.3", text: "A backslash before `n`, `r`, `t`, `0`, a backslash or either quote stands for one character."}
  - {id: escape.hex, section: "2.3.3", text: "`\\x` takes exactly two hexadecimal digits."}
  - {id: escape.unicode, section: "2.3.3", text: "`\\u{...}` names a Unicode scalar value in hexadecimal."}
  - {id: escape.invalid, section: "2.3.3", text: "Any other use of a backslash in a literal is E-SRC-0302."}
  - {id: char.form, section: "2.3.3", text: "A character literal is one scalar value, plain or escaped, between single quotes."}
  - {id: char.invalid, section: "2.3.3", text: "A character literal that does not enclose exactly one scalar value is E-SRC-0303."}
  - {id: identifier.invalid, section: "2.3.3", text: "A word that holds a scalar value which identifiers do not allow is E-SRC-0307."}
  - {id: identifier.no-repair, section: "2.3.3", text: "No part of an invalid identifier becomes a token."}
  - {id: operator.munch, section: "2.3.3", text: "The longest operator that matches is the one taken."}
  - {id: operator.reference-binding, section: "2.3.3", text: "The reference binding `<-` is one operator."}
  - {id: operator.shift-right, section: "2.3.3", text: "As a shift `>>` is one operator; where it closes generic arguments, a lexer or a parser splits it."}
  - {id: operator.receiver, section: "2.3.3", text: "The receiver shorthand `~` is an operator, and `%` or `!` may be joined to it."}
  - {id: number.range, section: "2.3.3", text: "A number that fits its type, which for a bare integer is `i32`, is accepted; what becomes of another is not stated."}

  - {id: token.location, section: "2.3.4", text: "Every token keeps its span, line and column."}
  - {id: doc.attached, section: "2.3.4", text: "A documentation comment belongs to the declaration or module that follows it with no blank line in between."}
  - {id: doc.detached, section: "2.3.4", text: "A documentation comment before a blank line or the end of input belongs to nothing, stays available to tools and is no error."}
  - {id: ingestion.utf8, section: "2.3.4", text: "A source that is not valid UTF-8 is E-SRC-0101."}
  - {id: ingestion.size, section: "2.3.4", text: "A source over the size limit is E-SRC-0102."}
  - {id: ingestion.leading-bom, section: "2.3.4", text: "A byte-order mark at the very start is accepted, and may draw the warning W-SRC-0101."}
  - {id: ingestion.misplaced-bom, section: "2.3.4", text: "U+FEFF anywhere past the start is E-SRC-0103."}
  - {id: ingestion.control, section: "2.3.4", text: "A forbidden control character is E-SRC-0104."}
  - {id: ingestion.stops-lexing, section: "2.3.4", text: "A source that fails an ingestion check is not lexed at all (so too §2.1.3); the checks have no stated order."}
  - {id: error.ill-formed, section: "2.3.4", text: "A source that breaks a lexical rule draws at least one E-SRC-03xx error."}

  - {id: example.token-stream, section: "2.3.5", text: "A comment line and a binding give the binding's tokens, with a newline token for each of the two lines."}
  - {id: example.keyword-misuse, section: "2.3.5", text: "When `let` is written twice in a row, the second is the one rejected."}
  - {id: example.numeric-formatting, section: "2.3.5", text: "Grouped digits are accepted in a decimal literal and in a binary one with a suffix."}

  - {id: error.codes, section: "2.3.6", text: "Each fault in the table is reported under its own code, and those codes are used for nothing else."}

  - {id: token.tooling, section: "2.3.7", text: "Tools can obtain the tokens of a whole compilation unit with their locations."}
  - {id: error.recovery, section: "2.3.7", text: "Reporting one lexical error need not suppress later ones; going on binds only under `--strict`."}
  - {id: keyword.contextual, section: "2.3.7", text: "A word outside the reserved set stays usable as an identifier, even where an implementation gives it a contextual meaning."}

  - {id: newline.endings, section: general, text: "§2.1.3[3]: LF, CR and CRLF are each one line ending, and nothing else is."}
  - {id: ingestion.minimum-size, section: general, text: "§2.1.3[5]: a source of 1 MiB is accepted."}
  - {id: ingestion.nul, section: general, text: "§2.1.3[4]: NUL is forbidden everywhere, in literals too."}
  - {id: ingestion.control-in-literal, section: general, text: "§2.1.3[4]: control characters other than NUL, tab, LF, CR and form feed are allowed only inside string and character literals."}
  - {id: integer.suffix, section: general, text: "Annex A.1: an integer token may end in `i` or `u` and then `8`, `16`, `32`, `64`, `128` or `size`."}
  - {id: operator.set, section: general, text: "Gathered from the grammar in Annex A, which has no closed list: `+ - * / % ** == != < <= > >= && || ! & | ^ << >> = += -= *= /= %= &= |= ^= <<= >>= .. ..= => -> <- :: ~ ? @` are operators."}
  - {id: punctuation.set, section: general, text: "Gathered from the grammar in Annex A, which has no closed list: `( ) [ ] { } , : ; .` are punctuators."}

rulings:
  - id: size-limit
    question: "How large may a source be, beyond the 1 MiB that must be accepted?"
    choice: "Up to 64 MiB; one byte more is E-SRC-0102."
  - id: stray-character
    question: "What are `#`, `$`, the backslash and the backquote? The list of operators is not closed, and §2.3 has no code for a character that starts no token."
    choice: "No tokens: each is one E-SRC-0309."
  - id: non-xid-word
    question: "What is text that starts with a non-ASCII scalar value which cannot start an identifier?"
    choice: "The whole run of ASCII letters, digits, underscores and non-ASCII scalar values is one E-SRC-0307."
  - id: keyword-after-declarer
    question: "Where, besides after `let` and `var`, can a lexer tell that a keyword is used as a name?"
    choice: "Right after `procedure`, `record`, `enum` or `modal`; other misuse is left to a parser."
  - id: comment-newlines
    question: "§2.3.2[1] makes a token of every line feed outside a literal, while §2.3.3 (6.2) lets a block comment consume all that it encloses. Which holds?"
    choice: "Each line ending inside a closed block comment is a newline token."
  - id: extra-operators
    question: "Are `~%`, `~!`, `<:`, `|-` and `\\/` single tokens?"
    choice: "Yes, each is one operator."
  - id: double-bracket
    question: "Are `[[` and `]]` single tokens?"
    choice: "No, each is two brackets."
  - id: repeated-underscore
    question: "May several underscores in a row separate two digits?"
    choice: "Yes: `1__0` is ten."
  - id: number-into-word
    question: "What is a well-formed number that runs into a letter, such as `12ab` or `1u7`?"
    choice: "One E-SRC-0304 over the whole run."
  - id: base-prefix-case
    question: "May a base prefix be upper case?"
    choice: "No: a number that starts `0X`, `0O` or `0B` is E-SRC-0304."
  - id: dot-in-number
    question: "Is a dot with a digit on one side only part of a number?"
    choice: "No: a dot joins a number only between decimal digits, and only once."
  - id: huge-integer
    question: "What becomes of an integer too large for every integer type?"
    choice: "From 2^128 up it is still an integer token, but carries no value."
  - id: high-hex-escape
    question: "What does `\\xNN` mean above 7F?"
    choice: "The character U+00NN."
  - id: unicode-escape
    question: "How many digits may `\\u{...}` have, and may it name a surrogate?"
    choice: "One to six digits and no surrogate; anything else is E-SRC-0302."
  - id: leading-zeros
    question: "May a decimal number have leading zeros, as in `010`?"
    choice: "Yes. They change nothing: only `0o` makes a number octal."
  - id: control-in-unclosed-literal
    question: "Is a control character after an opening quote that is never closed inside a literal?"
    choice: "Yes: the error is the unclosed literal, and not E-SRC-0104."
  - id: float-range
    question: "What becomes of a float too large for 64 bits, or so small that it rounds to zero?"
    choice: "It is accepted, as infinity or as zero."
  - id: doc-target
    question: "Is a doc comment attached when the next token, such as `}`, can start no declaration?"
    choice: "No. It is attached only before an identifier, a keyword, `@` or `[`; to tell more takes a parser."
  - id: exponent-spelling
    question: "May an exponent be marked with an upper-case `E`?"
    choice: "Yes."
  - id: identifier-not-normalised
    question: "Does the normalisation that §2.3.1 mentions put identifiers into NFC?"
    choice: "No. An identifier keeps its code points as written."
  - id: bom-warning
    question: "Does a byte-order mark at the start draw W-SRC-0101, which the spec only permits?"
    choice: "Yes, unless the source is not UTF-8."
  - id: label
    question: "Is a quote before a name that no quote closes, as in `'outer: loop`, a label (Annex A.5)? §2.3 has no token for one."
    choice: "No. It starts a character literal, which is E-SRC-0303."
  - id: line-break-in-char
    question: "May the one scalar value of a character literal be a line ending?"
    choice: "No. The literal is an E-SRC-0303 that ends before it."
  - id: incomplete-number
    question: "Are `1e`, `0x` and `0b12` malformed numbers, or a shorter number and another token?"
    choice: "Each is one E-SRC-0304."
  - id: underscore-beside-marker
    question: "May an underscore stand before a number's dot, or beside the marker or sign of its exponent? §2.3.3[5] does not list those places."
    choice: "No. It is E-SRC-0304."
  - id: literal-range
    question: "Must the lexer reject an integer that does not fit its type, such as `256u8`?"
    choice: "No. That is left to the type checker, and the value is kept as written."
  - id: f32-value
    question: "Is the value of a float with the suffix `f32` rounded to 32 bits?"
    choice: "No. It is the nearest 64-bit float, whatever the suffix."
  - id: operator-list
    question: "Are there operators beyond those that we list, such as `++`, `**=` or `|>`?"
    choice: "No. A run of symbols splits into the longest listed ones."
  - id: closing-angles
    question: "Does the lexer split a `>>` that may close generic arguments, because a `<` comes before it on its line?"
    choice: "No. That is left to a parser."
  - id: keyword-as-name
    question: "Is a keyword E-SRC-0305 after a dot, after `type`, `module`, `import`, `behavior`, `contract`, `region`, `const` or `static`, or on the line after a word that declares a name?"
    choice: "No. That is left to a parser."
  - id: doc-before-word
    question: "Is a doc comment attached before a word, `@` or `[` that may or may not start a declaration, or `//!` before anything but `module`?"
    choice: "Yes."
