# yaml-language-server: $schema=../../harness/schemas/profile.json
# The same lexer as in profile.yaml, with its names and units left for lexcheck to work out.
name: python-tokenize
command: [python3, -X, utf8, -m, tokenize, "{file}"]
suite: .
rejects: [1]
dump:
  token: '^(?<line>\d+),(?<column>\d+)-(?<end_line>\d+),(?<end_column>\d+):\s+(?<kind>\w+)\s+(?<text>.*\S)'
  quoted: true
infer: true
known_failures: known-failures.yaml
