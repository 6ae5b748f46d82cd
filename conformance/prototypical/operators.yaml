# Compound assignments, comparisons and the insertion arrow, and what stands next to them.
cases:
  - name: add-assign
    covers: [compound-assignment.forms]
    source: "+="
    tokens: [[compound assignment, "+="]]

  - name: subtract-assign
    covers: [compound-assignment.forms]
    source: "-="
    tokens: [[compound assignment, "-="]]

  - name: multiply-assign
    covers: [compound-assignment.forms]
    source: "*="
    tokens: [[compound assignment, "*="]]

  - name: divide-assign
    covers: [compound-assignment.forms]
    source: "/="
    tokens: [[compound assignment, "/="]]

  - name: remainder-assign
    covers: [compound-assignment.forms]
    source: "%="
    tokens: [[compound assignment, "%="]]

  - name: less
    covers: [comparison.forms]
    source: "<"
    tokens: [[comparison, "<"]]

  - name: greater
    covers: [comparison.forms]
    source: ">"
    tokens: [[comparison, ">"]]

  - name: less-or-equal
    covers: [comparison.forms]
    source: "<="
    tokens: [[comparison, "<="]]

  - name: greater-or-equal
    covers: [comparison.forms]
    source: ">="
    tokens: [[comparison, ">="]]

  - name: not-equal
    covers: [comparison.forms]
    source: "!="
    tokens: [[comparison, "!="]]

  - name: equal
    covers: [comparison.forms]
    source: "=="
    tokens: [[comparison, "=="]]

  - name: arrow
    covers: [insert.arrow]
    source: "->"
    tokens: [[insert, "->"]]

  - name: spaced-assignments
    covers: [whitespace.separates, compound-assignment.forms]
    source: "+ = - = * = / = % ="
    tokens:
      - ["+", "+"]
      - ["=", "="]
      - ["-", "-"]
      - ["=", "="]
      - ["*", "*"]
      - ["=", "="]
      - ["/", "/"]
      - ["=", "="]
      - ["%", "%"]
      - ["=", "="]

  - name: spaced-comparisons
    covers: [whitespace.separates, comparison.forms]
    source: "< = > = ! = = ="
    tokens:
      - [comparison, "<"]
      - ["=", "="]
      - [comparison, ">"]
      - ["=", "="]
      - ["!", "!"]
      - ["=", "="]
      - ["=", "="]
      - ["=", "="]

  - name: spaced-arrow
    covers: [whitespace.separates, insert.arrow]
    source: "- >"
    tokens: [["-", "-"], [comparison, ">"]]

  - name: no-other-assignments
    covers: [compound-assignment.forms]
    source: "|= .= ]="
    tokens:
      - ["|", "|"]
      - ["=", "="]
      - [".", "."]
      - ["=", "="]
      - ["]", "]"]
      - ["=", "="]

  - name: no-shift-assignments
    covers: [compound-assignment.forms, comparison.forms]
    source: "<<= >>="
    tokens:
      - [comparison, "<"]
      - [comparison, "<="]
      - [comparison, ">"]
      - [comparison, ">="]

  - name: assignment-then-equals
    covers: [compound-assignment.forms]
    source: "+=="
    tokens: [[compound assignment, "+="], ["=", "="]]

  - name: assignment-then-greater
    covers: [compound-assignment.forms, insert.arrow]
    source: "-=>"
    tokens: [[compound assignment, "-="], [comparison, ">"]]

  - name: equals-then-sign
    covers: [compound-assignment.forms]
    source: "x=-y=+z"
    tokens:
      - [identifier, x]
      - ["=", "="]
      - ["-", "-"]
      - [identifier, y]
      - ["=", "="]
      - ["+", "+"]
      - [identifier, z]

  - name: no-strict-equality
    covers: [comparison.forms]
    source: "=== !=="
    tokens:
      - [comparison, "=="]
      - ["=", "="]
      - [comparison, "!="]
      - ["=", "="]

  - name: no-diamond-or-spaceship
    covers: [comparison.forms]
    source: "<> <=>"
    tokens:
      - [comparison, "<"]
      - [comparison, ">"]
      - [comparison, "<="]
      - [comparison, ">"]

  - name: no-reversed-comparisons
    covers: [comparison.forms]
    source: "=< => =!"
    tokens:
      - ["=", "="]
      - [comparison, "<"]
      - ["=", "="]
      - [comparison, ">"]
      - ["=", "="]
      - ["!", "!"]

  - name: no-left-arrow
    covers: [insert.arrow]
    source: "<-"
    tokens: [[comparison, "<"], ["-", "-"]]

  - name: minus-then-arrow
    covers: [insert.arrow]
    source: "-->"
    tokens: [["-", "-"], [insert, "->"]]

  - name: arrow-then-equals
    covers: [insert.arrow, comparison.forms]
    source: "->="
    tokens: [[insert, "->"], ["=", "="]]

  - name: only-minus-makes-an-arrow
    covers: [insert.arrow]
    source: "+> |>"
    tokens:
      - ["+", "+"]
      - [comparison, ">"]
      - ["|", "|"]
      - [comparison, ">"]
