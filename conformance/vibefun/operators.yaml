# Each operator and punctuation mark (sections 4.5, 5.1 to 5.5, 6, 14.3 and 16.4).
cases:
  - name: plus
    covers: [operator.arithmetic]
    source: "a+b"
    tokens:
      - [identifier, a]
      - [operator, "+"]
      - [identifier, b]

  - name: minus
    covers: [operator.arithmetic]
    source: "a-b"
    tokens:
      - [identifier, a]
      - [operator, "-"]
      - [identifier, b]

  - name: star
    covers: [operator.arithmetic]
    source: "a*b"
    tokens:
      - [identifier, a]
      - [operator, "*"]
      - [identifier, b]

  - name: slash
    covers: [operator.arithmetic]
    source: "a/b"
    tokens:
      - [identifier, a]
      - [operator, "/"]
      - [identifier, b]

  - name: percent
    covers: [operator.arithmetic]
    source: "a%b"
    tokens:
      - [identifier, a]
      - [operator, "%"]
      - [identifier, b]

  - name: equal
    covers: [operator.comparison]
    source: "a==b"
    tokens:
      - [identifier, a]
      - [operator, "=="]
      - [identifier, b]

  - name: not-equal
    covers: [operator.comparison]
    source: "a!=b"
    tokens:
      - [identifier, a]
      - [operator, "!="]
      - [identifier, b]

  - name: less
    covers: [operator.comparison]
    source: "a<b"
    tokens:
      - [identifier, a]
      - [operator, "<"]
      - [identifier, b]

  - name: less-or-equal
    covers: [operator.comparison]
    source: "a<=b"
    tokens:
      - [identifier, a]
      - [operator, "<="]
      - [identifier, b]

  - name: greater
    covers: [operator.comparison]
    source: "a>b"
    tokens:
      - [identifier, a]
      - [operator, ">"]
      - [identifier, b]

  - name: greater-or-equal
    covers: [operator.comparison]
    source: "a>=b"
    tokens:
      - [identifier, a]
      - [operator, ">="]
      - [identifier, b]

  - name: and
    covers: [operator.logical]
    source: "a&&b"
    tokens:
      - [identifier, a]
      - [operator, "&&"]
      - [identifier, b]

  - name: or
    covers: [operator.logical]
    source: "a||b"
    tokens:
      - [identifier, a]
      - [operator, "||"]
      - [identifier, b]

  - name: bang
    covers: [operator.logical]
    source: "a!b"
    tokens:
      - [identifier, a]
      - [operator, "!"]
      - [identifier, b]

  - name: ampersand
    covers: [operator.concatenation]
    source: "a&b"
    tokens:
      - [identifier, a]
      - [operator, "&"]
      - [identifier, b]

  - name: pipe
    covers: [operator.special]
    source: "a|>b"
    tokens:
      - [identifier, a]
      - [operator, "|>"]
      - [identifier, b]

  - name: compose-forward
    covers: [operator.special]
    source: "a>>b"
    tokens:
      - [identifier, a]
      - [operator, ">>"]
      - [identifier, b]

  - name: compose-backward
    covers: [operator.special]
    source: "a<<b"
    tokens:
      - [identifier, a]
      - [operator, "<<"]
      - [identifier, b]

  - name: arrow
    covers: [operator.special]
    source: "a->b"
    tokens:
      - [identifier, a]
      - [operator, "->"]
      - [identifier, b]

  - name: fat-arrow
    covers: [operator.special]
    source: "a=>b"
    tokens:
      - [identifier, a]
      - [operator, "=>"]
      - [identifier, b]

  - name: cons
    covers: [operator.special]
    source: "a::b"
    tokens:
      - [identifier, a]
      - [operator, "::"]
      - [identifier, b]

  - name: spread
    covers: [operator.special]
    source: "a...b"
    tokens:
      - [identifier, a]
      - [operator, "..."]
      - [identifier, b]

  - name: dot
    covers: [operator.special]
    source: "a.b"
    tokens:
      - [identifier, a]
      - [operator, "."]
      - [identifier, b]

  - name: assign
    covers: [operator.special]
    source: "a:=b"
    tokens:
      - [identifier, a]
      - [operator, ":="]
      - [identifier, b]

  - name: comma
    covers: [punctuation.separators]
    source: "a,b"
    tokens:
      - [identifier, a]
      - [punctuation, ","]
      - [identifier, b]

  - name: semicolon
    covers: [punctuation.separators]
    source: "a;b"
    tokens:
      - [identifier, a]
      - [punctuation, ";"]
      - [identifier, b]

  - name: colon
    covers: [punctuation.separators]
    source: "a:b"
    tokens:
      - [identifier, a]
      - [punctuation, ":"]
      - [identifier, b]

  - name: bar
    covers: [punctuation.separators]
    source: "a|b"
    tokens:
      - [identifier, a]
      - [punctuation, "|"]
      - [identifier, b]

  - name: equals
    covers: [punctuation.separators]
    source: "a=b"
    tokens:
      - [identifier, a]
      - [punctuation, "="]
      - [identifier, b]

  - name: parentheses
    covers: [punctuation.brackets]
    source: "(a)"
    tokens:
      - [punctuation, "("]
      - [identifier, a]
      - [punctuation, ")"]

  - name: braces
    covers: [punctuation.brackets]
    source: "{a}"
    tokens:
      - [punctuation, "{"]
      - [identifier, a]
      - [punctuation, "}"]

  - name: square-brackets
    covers: [punctuation.brackets]
    source: "[a]"
    tokens:
      - [punctuation, "["]
      - [identifier, a]
      - [punctuation, "]"]

  - name: unmatched-brackets
    covers: [punctuation.brackets, punctuation.no-grammar]
    source: ")]]}[[("
    tokens:
      - [punctuation, ")"]
      - [punctuation, "]"]
      - [punctuation, "]"]
      - [punctuation, "}"]
      - [punctuation, "["]
      - [punctuation, "["]
      - [punctuation, "("]

  - name: shorthand-with-trailing-comma
    covers: [punctuation.no-grammar]
    source: "{w,h,}"
    tokens:
      - [punctuation, "{"]
      - [identifier, w]
      - [punctuation, ","]
      - [identifier, h]
      - [punctuation, ","]
      - [punctuation, "}"]

  - name: unit
    covers: [unit.literal]
    rulings: [unit-tokens]
    source: "()"
    tokens:
      - [punctuation, "("]
      - [punctuation, ")"]
    also:
      - tokens: [[unit, "()"]]

  - name: other-empty-pairs
    covers: [unit.literal, punctuation.brackets]
    source: "( ) [] {}"
    tokens:
      - [punctuation, "("]
      - [punctuation, ")"]
      - [punctuation, "["]
      - [punctuation, "]"]
      - [punctuation, "{"]
      - [punctuation, "}"]

  - name: minus-is-no-part-of-a-number
    covers: [operator.minus]
    source: "-1 -2.5 x-0xF"
    tokens:
      - [operator, "-"]
      - [integer, "1", "1"]
      - [operator, "-"]
      - [float, "2.5", "2.5"]
      - [identifier, x]
      - [operator, "-"]
      - [integer, "0xF", "15"]

  - name: minus-with-any-spacing
    covers: [operator.minus-spacing]
    source: "- a -b- c - d"
    tokens:
      - [operator, "-"]
      - [identifier, a]
      - [operator, "-"]
      - [identifier, b]
      - [operator, "-"]
      - [identifier, c]
      - [operator, "-"]
      - [identifier, d]

  - name: bang-in-any-role
    covers: [operator.bang]
    source: "!true !!cell x!"
    tokens:
      - [operator, "!"]
      - [boolean, "true"]
      - [operator, "!"]
      - [operator, "!"]
      - [identifier, cell]
      - [identifier, x]
      - [operator, "!"]
