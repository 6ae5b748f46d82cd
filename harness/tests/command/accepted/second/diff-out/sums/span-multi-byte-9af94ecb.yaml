# the error is in the wrong place: expected error at 1..3, got error at 0..? (1:1)
# Drafted from the output of grammar. Check it against the spec, and fill in `covers`.
language: sums
cases:
  - name: finding
    covers: []
    source: "(é"
    tokens:
      - [operator, "("]
    diagnostics:
      - {text: "é"}
