# valid input was rejected: expected no error, got error at 0..? (1:1)
# Drafted from the output of grammar. Check it against the spec, and fill in `covers`.
language: sums
cases:
  - name: finding
    covers: []
    source: "("
    tokens:
      - [operator, "("]
