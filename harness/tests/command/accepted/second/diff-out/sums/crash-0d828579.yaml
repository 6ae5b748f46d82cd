# the lexer crashed: it exited with code 1 before it replied
# Drafted from the output of grammar. Check it against the spec, and fill in `covers`.
language: sums
cases:
  - name: finding
    covers: []
    source: '""'
    tokens:
      - [string, '""']
