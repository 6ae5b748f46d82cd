# yaml-language-server: $schema=../../../harness/schemas/language.json
spec: {title: The JSON data interchange format, source: RFC 8259, revision: December 2017}
extension: json
columns: chars
line_breaks: any
sections:
  - {id: "2", title: Grammar}
  - {id: "3", title: Values}
  - {id: "4", title: Objects and arrays, no_cases: How tokens combine is a parser's business.}
  - {id: "6", title: Numbers}
  - {id: "7", title: Strings}
kinds:
  - {id: punctuation, about: "A bracket, brace, colon or comma."}
  - {id: literal, about: "`true`, `false` or `null`."}
  - {id: number, about: A number of any form., value: float}
  - {id: string, about: Text in double quotes., value: text}
codes:
  - {id: unexpected-character, about: No token starts this way.}
  - {id: invalid-number, about: A number lacks digits that it needs.}
  - {id: unterminated-string, about: The input ends inside a string.}
  - {id: invalid-escape, about: A backslash starts no escape.}
  - {id: control-character, about: A string holds a raw control character.}
grammar:
  define:
    integer: '-?(?:0|[1-9][0-9]*)'
    escape: '\\(?:["\\/bfnrt]|u[0-9a-fA-F]{4})'
  rules:
    - {skip: true, pattern: '[ \t\n\r]+'}
    - {kind: punctuation, words: ["[", "]", "{", "}", ":", ","]}
    - {kind: literal, words: ["true", "false", "null"]}
    - {error: unexpected-character, pattern: '(?:true|false|null)[^\[\]{}:,"/ \t\n\r]+', rulings: name-runs-on}
    - {kind: number, pattern: '(?&integer)(?:\.[0-9]+)?(?:[eE][-+]?[0-9]+)?'}
    - {error: invalid-number, pattern: '-?0[0-9]+', rulings: leading-zero}
    - {error: invalid-number, pattern: '(?&integer)(?:\.|(?:\.[0-9]+)?[eE][-+]?)'}
    - {kind: string, pattern: '"(?:[^"\\\x00-\x1F]|(?&escape))*"'}
requirements:
  - {id: structure.marks, section: "2", text: "Six characters give structure: `[ ] { } : ,`."}
  - {id: structure.whitespace, section: "2", text: "Only space, tab, LF and CR may stand between tokens."}
  - {id: literal.names, section: "3", text: "The literal names are `true`, `false` and `null`, in lower case."}
  - {id: number.form, section: "6", text: "A number is digits, with an optional minus, fraction and exponent."}
  - {id: number.zero, section: "6", text: "No zero may lead other digits."}
  - {id: string.form, section: "7", text: "A string holds any characters but controls, between double quotes."}
  - {id: string.escapes, section: "7", text: "A backslash starts one of eight short escapes, or `u` and four hex digits."}
rulings:
  - id: leading-zero
    question: Is `01` a malformed number, or two numbers that no parser will accept?
    choice: A malformed number; giving two numbers is lawful too.
  - id: name-runs-on
    question: Is `null0` one bad word, or two tokens that no parser will accept?
    choice: One bad word.
  - id: leading-bom
    question: Is a byte-order mark skipped? §8.1 leaves that to each parser.
    choice: Yes.
