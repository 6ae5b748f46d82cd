# yaml-language-server: $schema=../../harness/schemas/profile.json
# No adapter: the patterns read what `python3 -m tokenize` prints, such as
#   1,4-1,8:            NUMBER         '0x1F'
name: python-tokenize
command: [python3, -X, utf8, -m, tokenize, "{file}"]
suite: .
rejects: [1]
dump:
  token: '^(?<line>\d+),(?<column>\d+)-(?<end_line>\d+),(?<end_column>\d+):\s+(?<kind>\w+)\s+(?<text>.*\S)'
  quoted: true
column_base: 0
kinds: {NAME: name, NUMBER: number, STRING: string, OP: operator, NEWLINE: newline, ENDMARKER: eof}
drop: [ENCODING, COMMENT, NL, INDENT, DEDENT]
drop_inserted: true           # the NEWLINE that it adds to a last line without one
error_kinds: [ERRORTOKEN]
known_failures: known-failures.yaml
require: [kinds, spans, positions]
