# The three new keywords, and future words (tokens.md, "Keywords").
cases:
  - name: try
    covers: [keyword.active]
    source: "try"
    tokens: [[keyword, try]]

  - name: catch
    covers: [keyword.active]
    source: "catch"
    tokens: [[keyword, catch]]

  - name: while
    covers: [keyword.active]
    source: "while"
    tokens: [[keyword, while]]

  - name: capital-type
    covers: [keyword.exact]
    source: "Type"
    tokens: [[identifier, Type]]

  - name: new-keywords-in-use
    covers: [keyword.active]
    source: "while a { try { b } catch (e) { c } }"
    tokens: [
      [keyword, while], [identifier, a], [punctuation, "{"], [keyword, try], [punctuation, "{"], [identifier, b],
      [punctuation, "}"], [keyword, catch], [punctuation, "("], [identifier, e], [punctuation, ")"], [punctuation, "{"],
      [identifier, c], [punctuation, "}"], [punctuation, "}"],
    ]

  - name: near-new-keywords
    covers: [keyword.exact]
    source: "Try retry try_ catcher CATCH While whiles awhile whil Types TYPE"
    tokens: [
      [identifier, Try], [identifier, retry], [identifier, try_], [identifier, catcher], [identifier, CATCH],
      [identifier, While], [identifier, whiles], [identifier, awhile], [identifier, whil], [identifier, Types],
      [identifier, TYPE],
    ]

  - name: new-keyword-before-emoji
    covers: [keyword.exact, identifier.emoji]
    source: "try🎉 do🚀 true✅"
    tokens: [[identifier, "try🎉"], [identifier, "do🚀"], [identifier, "true✅"]]

  - name: keywords-of-other-languages
    covers: [keyword.exact]
    source: "fn for in of or not with const null finally throw break continue loop"
    tokens: [
      [identifier, fn], [identifier, for], [identifier, in], [identifier, of], [identifier, or], [identifier, not],
      [identifier, with], [identifier, const], [identifier, "null"], [identifier, finally], [identifier, throw],
      [identifier, break], [identifier, continue], [identifier, loop],
    ]

  - name: reserved-as-a-variable
    covers: [keyword.reserved, error.codes]
    source: "let yield"
    tokens: [[keyword, let]]
    diagnostics:
      - {code: VF1500, text: "yield"}

  - name: reserved-before-cons
    covers: [keyword.reserved]
    source: "where :: a"
    tokens: [[operator, "::"], [identifier, a]]
    diagnostics:
      - {code: VF1500, text: "where"}

  - name: reserved-after-dot
    covers: [keyword.reserved]
    rulings: [reserved-field-name]
    source: "job.await"
    tokens: [[identifier, job], [operator, "."]]
    diagnostics:
      - {code: VF1500, text: "await"}
    also:
      - tokens: [[identifier, job], [operator, "."], [identifier, await]]
      - tokens: [[identifier, job], [operator, "."], [keyword, await]]

  - name: reserved-before-colon
    covers: [keyword.reserved]
    rulings: [reserved-field-name]
    source: "{ async: true }"
    tokens: [[punctuation, "{"], [punctuation, ":"], [boolean, "true"], [punctuation, "}"]]
    diagnostics:
      - {code: VF1500, text: "async"}
    also:
      - tokens: [[punctuation, "{"], [identifier, async], [punctuation, ":"], [boolean, "true"], [punctuation, "}"]]
      - tokens: [[punctuation, "{"], [keyword, async], [punctuation, ":"], [boolean, "true"], [punctuation, "}"]]
