# Operators that a line break parts.
cases:
  - name: split-by-newline
    covers: [operator.separated]
    rulings: [newline-tokens]
    source: "|\n>"
    tokens: [[punctuation, "|"], [newline, "\n"], [operator, ">"]]
    also:
      - tokens: [[punctuation, "|"], [operator, ">"]]
