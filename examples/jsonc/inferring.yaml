# yaml-language-server: $schema=../../harness/schemas/profile.json
# The same lexer as in profile.yaml, with its names and units left for lexcheck to work out.
name: jsonc-parser
command: [node, adapter.mjs]
suite: .
infer: true
known_failures: known-failures.yaml
