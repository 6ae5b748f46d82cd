# yaml-language-server: $schema=../../harness/schemas/profile.json
name: jsonc-parser
command: [node, adapter.mjs]
suite: .
offsets: utf16
columns: utf16
column_base: 0
line_base: 0
kinds:
  "*Token": punctuation
  "*Keyword": literal
  StringLiteral: string
  NumericLiteral: number
  EOF: eof
drop: [Trivia, LineBreakTrivia, "*CommentTrivia"]
error_kinds: [Unknown]
codes:
  Unknown: [unexpected-character, invalid-number]
  UnexpectedEndOfString: unterminated-string
  UnexpectedEndOfNumber: invalid-number
  UnexpectedEndOfComment: unexpected-character
  InvalidUnicode: invalid-escape
  InvalidEscapeCharacter: invalid-escape
  InvalidCharacter: control-character
require: [kinds, spans, positions, values, codes]
known_failures: known-failures.yaml
