# Each token that prevents a semicolon, at the start of a line and at the end of one (section 9).
cases:
  - name: before-plus
    covers: [asi.continues]
    source: "a\n+ b"
    tokens: [[identifier, a], [operator, "+"], [identifier, b]]

  - name: after-plus
    covers: [asi.continues]
    source: "a +\nb"
    tokens: [[identifier, a], [operator, "+"], [identifier, b]]

  - name: before-minus
    covers: [asi.continues]
    source: "a\n- b"
    tokens: [[identifier, a], [operator, "-"], [identifier, b]]

  - name: after-minus
    covers: [asi.continues]
    source: "a -\nb"
    tokens: [[identifier, a], [operator, "-"], [identifier, b]]

  - name: before-star
    covers: [asi.continues]
    source: "a\n* b"
    tokens: [[identifier, a], [operator, "*"], [identifier, b]]

  - name: after-star
    covers: [asi.continues]
    source: "a *\nb"
    tokens: [[identifier, a], [operator, "*"], [identifier, b]]

  - name: before-slash
    covers: [asi.continues]
    source: "a\n/ b"
    tokens: [[identifier, a], [operator, "/"], [identifier, b]]

  - name: after-slash
    covers: [asi.continues]
    source: "a /\nb"
    tokens: [[identifier, a], [operator, "/"], [identifier, b]]

  - name: before-percent
    covers: [asi.continues]
    source: "a\n% b"
    tokens: [[identifier, a], [operator, "%"], [identifier, b]]

  - name: after-percent
    covers: [asi.continues]
    source: "a %\nb"
    tokens: [[identifier, a], [operator, "%"], [identifier, b]]

  - name: before-equal
    covers: [asi.continues]
    source: "a\n== b"
    tokens: [[identifier, a], [operator, "=="], [identifier, b]]

  - name: after-equal
    covers: [asi.continues]
    source: "a ==\nb"
    tokens: [[identifier, a], [operator, "=="], [identifier, b]]

  - name: before-not-equal
    covers: [asi.continues]
    source: "a\n!= b"
    tokens: [[identifier, a], [operator, "!="], [identifier, b]]

  - name: after-not-equal
    covers: [asi.continues]
    source: "a !=\nb"
    tokens: [[identifier, a], [operator, "!="], [identifier, b]]

  - name: before-less
    covers: [asi.continues]
    source: "a\n< b"
    tokens: [[identifier, a], [operator, "<"], [identifier, b]]

  - name: after-less
    covers: [asi.continues]
    source: "a <\nb"
    tokens: [[identifier, a], [operator, "<"], [identifier, b]]

  - name: before-greater
    covers: [asi.continues]
    source: "a\n> b"
    tokens: [[identifier, a], [operator, ">"], [identifier, b]]

  - name: after-greater
    covers: [asi.continues]
    source: "a >\nb"
    tokens: [[identifier, a], [operator, ">"], [identifier, b]]

  - name: before-less-or-equal
    covers: [asi.continues]
    source: "a\n<= b"
    tokens: [[identifier, a], [operator, "<="], [identifier, b]]

  - name: after-less-or-equal
    covers: [asi.continues]
    source: "a <=\nb"
    tokens: [[identifier, a], [operator, "<="], [identifier, b]]

  - name: before-greater-or-equal
    covers: [asi.continues]
    source: "a\n>= b"
    tokens: [[identifier, a], [operator, ">="], [identifier, b]]

  - name: after-greater-or-equal
    covers: [asi.continues]
    source: "a >=\nb"
    tokens: [[identifier, a], [operator, ">="], [identifier, b]]

  - name: before-and
    covers: [asi.continues]
    source: "a\n&& b"
    tokens: [[identifier, a], [operator, "&&"], [identifier, b]]

  - name: after-and
    covers: [asi.continues]
    source: "a &&\nb"
    tokens: [[identifier, a], [operator, "&&"], [identifier, b]]

  - name: before-or
    covers: [asi.continues]
    source: "a\n|| b"
    tokens: [[identifier, a], [operator, "||"], [identifier, b]]

  - name: after-or
    covers: [asi.continues]
    source: "a ||\nb"
    tokens: [[identifier, a], [operator, "||"], [identifier, b]]

  - name: before-ampersand
    covers: [asi.continues]
    source: "a\n& b"
    tokens: [[identifier, a], [operator, "&"], [identifier, b]]

  - name: after-ampersand
    covers: [asi.continues]
    source: "a &\nb"
    tokens: [[identifier, a], [operator, "&"], [identifier, b]]

  - name: before-cons
    covers: [asi.continues]
    source: "a\n:: b"
    tokens: [[identifier, a], [operator, "::"], [identifier, b]]

  - name: after-cons
    covers: [asi.continues]
    source: "a ::\nb"
    tokens: [[identifier, a], [operator, "::"], [identifier, b]]

  - name: before-pipe
    covers: [asi.continues]
    source: "a\n|> b"
    tokens: [[identifier, a], [operator, "|>"], [identifier, b]]

  - name: after-pipe
    covers: [asi.continues]
    source: "a |>\nb"
    tokens: [[identifier, a], [operator, "|>"], [identifier, b]]

  - name: before-compose-forward
    covers: [asi.continues]
    source: "a\n>> b"
    tokens: [[identifier, a], [operator, ">>"], [identifier, b]]

  - name: after-compose-forward
    covers: [asi.continues]
    source: "a >>\nb"
    tokens: [[identifier, a], [operator, ">>"], [identifier, b]]

  - name: before-compose-backward
    covers: [asi.continues]
    source: "a\n<< b"
    tokens: [[identifier, a], [operator, "<<"], [identifier, b]]

  - name: after-compose-backward
    covers: [asi.continues]
    source: "a <<\nb"
    tokens: [[identifier, a], [operator, "<<"], [identifier, b]]

  - name: before-dot
    covers: [asi.continues]
    source: "a\n. b"
    tokens: [[identifier, a], [operator, "."], [identifier, b]]

  - name: after-dot
    covers: [asi.continues]
    source: "a.\nb"
    tokens: [[identifier, a], [operator, "."], [identifier, b]]

  - name: before-comma
    covers: [asi.continues]
    source: "[a\n, b]"
    tokens: [[punctuation, "["], [identifier, a], [punctuation, ","], [identifier, b], [punctuation, "]"]]

  - name: after-comma
    covers: [asi.continues]
    source: "[a,\nb]"
    tokens: [[punctuation, "["], [identifier, a], [punctuation, ","], [identifier, b], [punctuation, "]"]]

  - name: after-opening-parenthesis
    covers: [asi.continues]
    source: "f(\na)"
    tokens: [[identifier, f], [punctuation, "("], [identifier, a], [punctuation, ")"]]

  # This could be a negation, but the list of continuing tokens makes no exception for one.
  - name: minus-touching-its-operand
    covers: [asi.continues]
    source: "a\n-1"
    tokens: [[identifier, a], [operator, "-"], [integer, "1", "1"]]

  - name: past-blank-lines-and-comments
    covers: [asi.continues]
    source: "a // one\n\n  /* two */\n  |> f"
    tokens: [[identifier, a], [operator, "|>"], [identifier, f]]

  - name: keyword-as-operand
    covers: [asi.continues]
    source: "a +\nif b then 1 else 2"
    tokens: [
      [identifier, a], [operator, "+"], [keyword, if], [identifier, b], [keyword, then], [integer, "1", "1"],
      [keyword, else], [integer, "2", "2"],
    ]
