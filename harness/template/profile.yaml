# yaml-language-server: $schema=schemas/profile.json
# How to start your lexer and read its replies. Paths are relative to this file.
name: calc-lexer
command: [python3, adapter.py]
suite: .
offsets: chars                # bytes, chars or utf16: Python counts characters
kinds:                        # from your lexer's names to those in language.yaml
  NAME: identifier
  NUMBER: integer
  "OP_*": operator
drop: [COMMENT]
require: [spans, values, codes]
known_failures: known-failures.yaml   # `lexcheck run --update-known` writes it
