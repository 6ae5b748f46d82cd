# invalid input was accepted: expected error at 0..1, got no error
# Drafted from the output of grammar. Check it against the spec, and fill in `covers`.
language: sums
cases:
  - name: finding
    covers: []
    source: "@"
    tokens: []
    diagnostics:
      - {}
