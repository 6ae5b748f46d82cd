# yaml-language-server: $schema=../../../harness/schemas/language.json
# JavaScript scripts, from clause 12 and Annex B.1.1 of ECMAScript 2025.
#
# It takes all code to be outside strict mode, so `010` and "\1" are valid. Reserved words are
# names, as they are in 12.7: only a parser tells the `if` of `if (a)` from that of `{if: a}`.
spec: {title: ECMAScript 2025, source: "ECMA-262, clause 12 and Annex B.1.1", revision: 16th edition}
extension: js
columns: utf16
line_breaks: ["\n", "\r\n", "\r", "\u2028", "\u2029"]
kinds:
  - {id: name, value: lexeme, about: An identifier or a reserved word.}
  - {id: private_name, value: text, about: 'Its value leaves out the `#`.'}
  - {id: punctuator}
  - {id: number, value: float}
  - {id: bigint, value: integer}
  - {id: string, value: text}
  - {id: regex, about: A regular expression with its flags.}
  - {id: template, value: text, about: 'A template with no `${`.'}
  - {id: template_head, value: text, about: 'A template through its first `${`.'}
  - {id: template_middle, value: text, about: 'From a `}` through the next `${`.'}
  - {id: template_tail, value: text, about: 'From the last `}` through the closing backtick.'}
codes:
  - {id: invalid-escape, about: 'An escape is malformed, or spells a character that a name cannot have there.'}
  - {id: invalid-number, about: A number runs into a digit or a name.}
  - {id: unterminated-comment, about: A block comment is never closed.}
  - {id: unterminated-template, about: 'The text after a substitution is never closed.'}
rulings:
  - id: unsure-slash
    question: >-
      Does a `/` divide where the tokens before it do not tell? That is after a `}` such as a function's,
      after `yield`, `await` or `default`, after a closer with no opener, and on the line after `var a` or `, a`.
    choice: It starts a regular expression if a whole one follows, and otherwise it divides.
  - id: unchecked-regex
    question: Must a lexer reject `/(/` and `/a/gg`? They are tokens by 12.9.5, but no script may hold them.
    choice: No. Every regular expression rests on this ruling, unless it is plainly valid.
  - id: template-escape
    question: Must a lexer reject a malformed escape in a template? It is valid only if the template has a tag.
    choice: No. That piece of the template has no value.
  - id: crossed-brackets
    question: What does the `}` of `(}` close, or the `)` of `{)`? No script has either.
    choice: Nothing.
  - id: leading-bom
    question: Is a byte-order mark at the start a blank, or no part of the source? A hashbang cannot follow a blank.
    choice: It is no part of the source.
grammar:
  define:
    line: '[^\n\r\x{2028}\x{2029}]'
    terminator: '[\n\r\x{2028}\x{2029}]'
    # 12.4: a comment with a line break in it counts as one.
    comment-text: '(?:\**[^*/]|/)*'
    break: '(?&terminator)|/\*(?&comment-text)\**(?&terminator)(?&comment-text)\*+/'

    hex: '[0-9a-fA-F]'
    unicode: '\\u(?:(?&hex){4}|\{0*(?:(?&hex){1,5}|10(?&hex){4})\})'
    first: '[\p{ID_Start}$_]'
    later: '[\p{ID_Continue}$]'
    name: '(?:(?&first)|(?&unicode))(?:(?&later)|(?&unicode))*'

    digits: '[0-9](?:_?[0-9])*'
    whole: '0|[1-9](?:_?[0-9])*'
    decimal: '(?:(?:(?&whole)|0[0-7]*[89][0-9]*)(?:\.(?&digits)?)?|\.(?&digits))(?:[eE][-+]?(?&digits))?'
    base2: '0[bB][01](?:_?[01])*'
    base8: '0[oO][0-7](?:_?[0-7])*'
    base16: '0[xX](?&hex)(?:_?(?&hex))*'
    numeric: '(?&decimal)|0[0-7]+|(?:(?&whole)|(?&base2)|(?&base8)|(?&base16))n?'

    escaped: '\\(?:\r\n|(?s:.))'
    template-text: '(?:\$*(?:[^`\\${]|(?&escaped))|\{)*\$*'

    # 12.9.5: a `/` does not end a regular expression inside a class.
    class: '\[(?:[^\]\\\n\r\x{2028}\x{2029}]|\\(?&line))*\]'
    regex-part: '[^*/\[\\\n\r\x{2028}\x{2029}]|\\(?&line)|(?&class)'
    regex: '/(?&regex-part)(?:(?&regex-part)|\*)*/(?&later)*'
    # Some that are plainly valid: they have no groups, no counts, and no ranges in their classes.
    atom: '[^*+?(){}/\[\]\\|^$\n\r\x{2028}\x{2029}]|\\[/\[\]\\.dsw]|\[(?:[^-\]\\\n\r\x{2028}\x{2029}]|\\[\]\\])*\]'
    plain-regex: '/(?:(?&atom)[*+?]?|[|^$])+/g?i?m?'

  escapes:
    # 12.7.1: an escape may spell only a character that could stand in its place.
    in-name:
      - {pattern: '^(?&unicode)', radix: 16, only: '(?&first)', else: {error: invalid-escape}}
      - {pattern: '(?&unicode)', radix: 16, only: '(?&later)', else: {error: invalid-escape}}
    # 12.9.4: a backslash takes a line break away with it. Before a character with no other meaning, it goes alone.
    in-text:
      - {named: {'\b': "\b", '\t': "\t", '\n': "\n", '\v': "\v", '\f': "\f", '\r': "\r", '\0': "\0", '\\': '\'}}
      - {pattern: '\\x(?&hex){2}|(?&unicode)', radix: 16, surrogates: [pair, alone]}
      - {pattern: '\\(?:\r\n|(?&terminator))?', text: ""}
    in-string:
      - {pattern: '\\(?:[0-3][0-7]{1,2}|[1-7][0-7]?)', radix: 8}
      - {pattern: '\\[xu]', error: invalid-escape}
    # 12.9.6: a template has no octal escapes, and reads CR and CRLF as LF.
    in-template:
      - {pattern: '\r\n?', text: "\n"}
      - {pattern: '\\(?:[xu1-9]|0[0-9])', rulings: [template-escape]}

  # Each `(`, `{` and `${` opens a mode, since its closer's meaning depends on it. One left open is no lexical error.
  modes:
    head: &code {like: main, may_end: true}  # the parentheses after `if`, `for`, `while` and `with`
    parens: *code
    block: *code
    object: *code
    braces: *code  # a `{` that may be either of those, or the body of a function or a class
    substitution: *code

  # By clause 12, a `/` starts a regular expression only where the syntax allows one. These labels say what a token is:
  #   operand    the end of an expression, so a `/` divides
  #   operator   an expression comes next, so a `/` starts a regular expression and a `{` an object
  #   statement  a statement comes next, so a `/` starts a regular expression and a `{` a block
  #   opening    one of those two comes next
  #   unsure     only a parser knows
  rules:
    # 12.2 to 12.5. A line break ends `break`, and may end `var a` or `break a`, by 12.10.
    - {skip: true, pattern: '[\t\v\f\x{FEFF}\p{Zs}]+'}
    - {skip: true, pattern: '(?&break)', after: [jump], labels: [new-line, statement]}
    - {skip: true, pattern: '(?&break)', after: [declared], labels: [new-line, unsure]}
    - {skip: true, pattern: '(?&break)', labels: [new-line]}
    - {skip: true, between: ['/*', '*/'], unclosed: unterminated-comment}
    - {skip: true, pattern: '(?://|\A#!)(?&line)*'}
    # B.1.1: the two halves of an HTML comment. The second must come before any token of its line.
    - {skip: true, pattern: '<!--(?&line)*'}
    - {skip: true, pattern: '-->(?&line)*', after: [start, new-line]}

    # 12.7. After a dot, no word has a meaning of its own.
    - {kind: name, pattern: '(?&name)', value: &name {escapes: in-name}, after: [dot], labels: [operand]}
    - {kind: name, words: [if, for, while, with], labels: [control]}
    - {kind: name, words: [await], after: [control], labels: [control]}
    - {kind: name, words: [await, yield, default], labels: [unsure]}
    - {kind: name, words: [case, delete, extends, in, instanceof, new, throw, typeof, void], labels: [operator]}
    - {kind: name, words: [do, else], labels: [statement]}
    - {kind: name, words: [return], labels: [opening]}
    - {kind: name, words: [break, continue, debugger], labels: [jump]}
    - {kind: name, words: [var, const], labels: [declares]}
    - {kind: name, words: [let], not_after: [declares], labels: [declares, operand]}
    - {kind: name, pattern: '(?&name)', value: *name, after: [declares, jump], labels: [declared, operand]}
    - {in: [head], kind: name, words: [of], after: [operand], labels: [operator]}
    - {in: [head], kind: name, words: [of], after: [unsure], labels: [unsure]}
    - {kind: name, pattern: '(?&name)', value: *name, labels: [operand]}
    - {kind: private_name, pattern: '#(?&name)', value: {prefix: '#', escapes: in-name}, labels: [operand]}

    # 12.9.3. More digits after a leading zero are octal, unless one is 8 or 9.
    - {kind: number, pattern: '(?&decimal)', value: {radix: 10}, labels: [operand]}
    - {kind: number, pattern: '(?&base2)', value: {radix: 2}, labels: [operand]}
    - {kind: number, pattern: '(?&base8)|0[0-7]+', value: {radix: 8}, labels: [operand]}
    - {kind: number, pattern: '(?&base16)', value: {radix: 16}, labels: [operand]}
    - {kind: bigint, pattern: '(?&whole)n', value: {radix: 10}, labels: [operand]}
    - {kind: bigint, pattern: '(?&base2)n', value: {radix: 2}, labels: [operand]}
    - {kind: bigint, pattern: '(?&base8)n', value: {radix: 8}, labels: [operand]}
    - {kind: bigint, pattern: '(?&base16)n', value: {radix: 16}, labels: [operand]}
    - {error: invalid-number, pattern: '(?&numeric)(?:[0-9]|(?&first)|(?&unicode))'}

    # 12.9.4. Of the line breaks, only LF and CR need a backslash.
    - kind: string
      pattern: '"(?:[^"\\\n\r]|(?&escaped))*"|''(?:[^''\\\n\r]|(?&escaped))*'''
      value: {prefix: '["'']', suffix: '["'']', escapes: [in-text, in-string]}
      labels: [operand]

    # 12.9.6. The value is the cooked text.
    - kind: template
      pattern: '`(?&template-text)`'
      value: &cooked {prefix: '[`}]', suffix: '`|\$\{', escapes: [in-text, in-template]}
      labels: [operand]
    - {kind: template_head, pattern: '`(?&template-text)\$\{', value: *cooked, labels: [operator], push: substitution}
    - {in: [substitution], kind: template_middle, pattern: '\}(?&template-text)\$\{', value: *cooked, labels: [operator]}
    - {in: [substitution], kind: template_tail, pattern: '\}(?&template-text)`', value: *cooked, labels: [operand], pop: true}
    - {in: [substitution], error: unterminated-template, pattern: '\}(?&template-text)\\?'}

    # 12.9.5, and the two punctuators that start with a slash.
    - {kind: regex, pattern: '(?&regex)', after: [unsure], labels: [operand], rulings: [unsure-slash]}
    - {kind: punctuator, words: ["/", "/="], after: [unsure], labels: [operator], rulings: [unsure-slash]}
    - {kind: regex, pattern: '(?&plain-regex)', after: &before-regex [start, operator, statement, opening], labels: [operand]}
    - {kind: regex, pattern: '(?&regex)', after: *before-regex, labels: [operand], rulings: [unchecked-regex]}
    - {kind: punctuator, words: ["/", "/="], not_after: *before-regex, labels: [operator]}

    # 12.8: brackets.
    - {kind: punctuator, words: ["("], after: [control], labels: [operator], push: head}
    - {kind: punctuator, words: ["("], labels: [operator], push: parens}
    - {kind: punctuator, words: ["{"], after: [start, statement], labels: [statement], push: block}
    - {kind: punctuator, words: ["{"], after: [operator], labels: [statement], push: object}
    - {kind: punctuator, words: ["{"], labels: [statement], push: braces}
    - {in: [head], kind: punctuator, words: [")"], labels: [statement], pop: true}
    - {in: [parens], kind: punctuator, words: [")"], labels: [operand], pop: true}
    - {in: [block], kind: punctuator, words: ["}"], labels: [statement], pop: true}
    - {in: [object], kind: punctuator, words: ["}"], labels: [operand], pop: true}
    - {in: [braces], kind: punctuator, words: ["}"], labels: [unsure], pop: true}
    - {in: [head, parens], kind: punctuator, words: ["}"], rulings: [crossed-brackets]}
    - {in: [block, object, braces, substitution], kind: punctuator, words: [")"], rulings: [crossed-brackets]}
    - {kind: punctuator, words: [")", "}"], labels: [unsure]}
    - {kind: punctuator, words: ["]"], labels: [operand]}

    # 12.8: the rest. `++` and `--` end an operand only on its own line, and `a?.5:b` holds the number `.5`.
    - {kind: punctuator, words: ["++", "--"], after: [operand], not_after: [new-line], labels: [operand]}
    - {kind: punctuator, words: ["++", "--"], not_after: [new-line, start, operator, statement, opening], labels: [unsure]}
    - {kind: punctuator, words: [".", "?."], not_before: '[0-9]', labels: [dot]}
    - {kind: punctuator, words: [","], labels: [operator, declares]}
    - {kind: punctuator, words: [":"], labels: [opening]}
    - {in: [head], kind: punctuator, words: [";"], labels: [operator]}
    - {kind: punctuator, words: [";", "=>"], labels: [statement]}
    - kind: punctuator
      words: ["[", "...", "?", "!", "~", "++", "--", "<", ">", "<=", ">=", "==", "!=", "===", "!==",
              "+", "-", "*", "%", "**", "<<", ">>", ">>>", "&", "|", "^", "&&", "||", "??", "=",
              "+=", "-=", "*=", "%=", "**=", "<<=", ">>=", ">>>=", "&=", "|=", "^=", "&&=", "||=", "??="]
      labels: [operator]
