# wrong span: expected operator `//` at 0..2, got operator `//` at 0..1
# Drafted from the output of grammar. Check it against the spec, and fill in `covers`.
language: sums
cases:
  - name: finding
    covers: []
    source: "//"
    tokens:
      - [operator, "//"]
