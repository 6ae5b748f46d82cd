# Each token that starts a statement, and each that can end one (section 9).
# [punctuation, ""] is an inserted semicolon.
# The other lawful outcomes put the same semicolon on a line break, since the spec does not say where it lies.
cases:
  - name: before-let
    covers: [asi.insert, asi.keywords]
    rulings: [semicolon-place]
    source: "a\nlet b = 1"
    tokens: [
      [identifier, a], [punctuation, ""], [keyword, let], [identifier, b], [punctuation, "="], [integer, "1", "1"],
    ]
    also:
      - tokens: [
          [identifier, a], [punctuation, "\n"], [keyword, let], [identifier, b], [punctuation, "="],
          [integer, "1", "1"],
        ]

  - name: before-type
    covers: [asi.insert, asi.keywords]
    rulings: [semicolon-place]
    source: "a\ntype T = U"
    tokens: [[identifier, a], [punctuation, ""], [keyword, type], [identifier, T], [punctuation, "="], [identifier, U]]
    also:
      - tokens: [
          [identifier, a], [punctuation, "\n"], [keyword, type], [identifier, T], [punctuation, "="], [identifier, U],
        ]

  - name: before-match
    covers: [asi.insert, asi.keywords]
    rulings: [semicolon-place]
    source: "a\nmatch b { | _ => 1 }"
    tokens: [
      [identifier, a], [punctuation, ""], [keyword, match], [identifier, b], [punctuation, "{"], [punctuation, "|"],
      [identifier, _], [operator, "=>"], [integer, "1", "1"], [punctuation, "}"],
    ]
    also:
      - tokens: [
          [identifier, a], [punctuation, "\n"], [keyword, match], [identifier, b], [punctuation, "{"],
          [punctuation, "|"], [identifier, _], [operator, "=>"], [integer, "1", "1"], [punctuation, "}"],
        ]

  - name: before-if
    covers: [asi.insert, asi.keywords]
    rulings: [semicolon-place]
    source: "a\nif b then 1 else 2"
    tokens: [
      [identifier, a], [punctuation, ""], [keyword, if], [identifier, b], [keyword, then], [integer, "1", "1"],
      [keyword, else], [integer, "2", "2"],
    ]
    also:
      - tokens: [
          [identifier, a], [punctuation, "\n"], [keyword, if], [identifier, b], [keyword, then], [integer, "1", "1"],
          [keyword, else], [integer, "2", "2"],
        ]

  - name: before-external
    covers: [asi.insert, asi.keywords]
    rulings: [semicolon-place]
    source: "a\nexternal f: T = \"g\""
    tokens: [
      [identifier, a], [punctuation, ""], [keyword, external], [identifier, f], [punctuation, ":"], [identifier, T],
      [punctuation, "="], [string, '"g"', g],
    ]
    also:
      - tokens: [
          [identifier, a], [punctuation, "\n"], [keyword, external], [identifier, f], [punctuation, ":"],
          [identifier, T], [punctuation, "="], [string, '"g"', g],
        ]

  - name: before-import
    covers: [asi.insert, asi.keywords]
    rulings: [semicolon-place]
    source: "a\nimport { b } from \"m\""
    tokens: [
      [identifier, a], [punctuation, ""], [keyword, import], [punctuation, "{"], [identifier, b], [punctuation, "}"],
      [keyword, from], [string, '"m"', m],
    ]
    also:
      - tokens: [
          [identifier, a], [punctuation, "\n"], [keyword, import], [punctuation, "{"], [identifier, b],
          [punctuation, "}"], [keyword, from], [string, '"m"', m],
        ]

  - name: before-export
    covers: [asi.insert, asi.keywords]
    rulings: [semicolon-place]
    source: "a\nexport let b = 1"
    tokens: [
      [identifier, a], [punctuation, ""], [keyword, export], [keyword, let], [identifier, b], [punctuation, "="],
      [integer, "1", "1"],
    ]
    also:
      - tokens: [
          [identifier, a], [punctuation, "\n"], [keyword, export], [keyword, let], [identifier, b], [punctuation, "="],
          [integer, "1", "1"],
        ]

  - name: before-identifier
    covers: [asi.insert, asi.expressions]
    rulings: [semicolon-place]
    source: "a\nb"
    tokens: [[identifier, a], [punctuation, ""], [identifier, b]]
    also:
      - tokens: [[identifier, a], [punctuation, "\n"], [identifier, b]]

  - name: before-non-ascii-identifier
    covers: [asi.insert, asi.expressions]
    rulings: [semicolon-place]
    source: "a\nλ"
    tokens: [[identifier, a], [punctuation, ""], [identifier, "λ"]]
    also:
      - tokens: [[identifier, a], [punctuation, "\n"], [identifier, "λ"]]

  - name: before-word-that-begins-like-else
    covers: [asi.insert, asi.expressions]
    rulings: [semicolon-place]
    source: "a\nelsewhere"
    tokens: [[identifier, a], [punctuation, ""], [identifier, elsewhere]]
    also:
      - tokens: [[identifier, a], [punctuation, "\n"], [identifier, elsewhere]]

  - name: before-integer
    covers: [asi.insert, asi.expressions]
    rulings: [semicolon-place]
    source: "a\n1"
    tokens: [[identifier, a], [punctuation, ""], [integer, "1", "1"]]
    also:
      - tokens: [[identifier, a], [punctuation, "\n"], [integer, "1", "1"]]

  - name: before-float
    covers: [asi.insert, asi.expressions]
    rulings: [semicolon-place]
    source: "a\n1.5"
    tokens: [[identifier, a], [punctuation, ""], [float, "1.5", "1.5"]]
    also:
      - tokens: [[identifier, a], [punctuation, "\n"], [float, "1.5", "1.5"]]

  - name: before-string
    covers: [asi.insert, asi.expressions]
    rulings: [semicolon-place]
    source: "a\n\"s\""
    tokens: [[identifier, a], [punctuation, ""], [string, '"s"', s]]
    also:
      - tokens: [[identifier, a], [punctuation, "\n"], [string, '"s"', s]]

  - name: before-multi-line-string
    covers: [asi.insert, asi.expressions]
    rulings: [semicolon-place]
    source: "a\n\"\"\"s\"\"\""
    tokens: [[identifier, a], [punctuation, ""], [string, '"""s"""', s]]
    also:
      - tokens: [[identifier, a], [punctuation, "\n"], [string, '"""s"""', s]]

  - name: before-true
    covers: [asi.insert, asi.expressions]
    rulings: [semicolon-place]
    source: "a\ntrue"
    tokens: [[identifier, a], [punctuation, ""], [boolean, "true"]]
    also:
      - tokens: [[identifier, a], [punctuation, "\n"], [boolean, "true"]]

  - name: before-false
    covers: [asi.insert, asi.expressions]
    rulings: [semicolon-place]
    source: "a\nfalse"
    tokens: [[identifier, a], [punctuation, ""], [boolean, "false"]]
    also:
      - tokens: [[identifier, a], [punctuation, "\n"], [boolean, "false"]]

  - name: before-parenthesis
    covers: [asi.insert, asi.expressions]
    rulings: [semicolon-place]
    source: "a\n(b)"
    tokens: [[identifier, a], [punctuation, ""], [punctuation, "("], [identifier, b], [punctuation, ")"]]
    also:
      - tokens: [[identifier, a], [punctuation, "\n"], [punctuation, "("], [identifier, b], [punctuation, ")"]]

  - name: before-square-bracket
    covers: [asi.insert, asi.expressions]
    rulings: [semicolon-place]
    source: "a\n[1]"
    tokens: [[identifier, a], [punctuation, ""], [punctuation, "["], [integer, "1", "1"], [punctuation, "]"]]
    also:
      - tokens: [[identifier, a], [punctuation, "\n"], [punctuation, "["], [integer, "1", "1"], [punctuation, "]"]]

  - name: before-brace
    covers: [asi.insert, asi.expressions]
    rulings: [semicolon-place]
    source: "a\n{ b }"
    tokens: [[identifier, a], [punctuation, ""], [punctuation, "{"], [identifier, b], [punctuation, "}"]]
    also:
      - tokens: [[identifier, a], [punctuation, "\n"], [punctuation, "{"], [identifier, b], [punctuation, "}"]]

  - name: after-integer
    covers: [asi.insert, asi.complete]
    rulings: [semicolon-place]
    source: "1\nz"
    tokens: [[integer, "1", "1"], [punctuation, ""], [identifier, z]]
    also:
      - tokens: [[integer, "1", "1"], [punctuation, "\n"], [identifier, z]]

  - name: after-float
    covers: [asi.insert, asi.complete]
    rulings: [semicolon-place]
    source: "1.5\nz"
    tokens: [[float, "1.5", "1.5"], [punctuation, ""], [identifier, z]]
    also:
      - tokens: [[float, "1.5", "1.5"], [punctuation, "\n"], [identifier, z]]

  - name: after-string
    covers: [asi.insert, asi.complete]
    rulings: [semicolon-place]
    source: "\"s\"\nz"
    tokens: [[string, '"s"', s], [punctuation, ""], [identifier, z]]
    also:
      - tokens: [[string, '"s"', s], [punctuation, "\n"], [identifier, z]]

  - name: after-multi-line-string
    covers: [asi.insert, asi.complete]
    rulings: [semicolon-place]
    source: "\"\"\"s\nt\"\"\"\nz"
    tokens: [[string, "\"\"\"s\nt\"\"\"", "s\nt"], [punctuation, ""], [identifier, z]]
    also:
      - tokens: [[string, "\"\"\"s\nt\"\"\"", "s\nt"], [punctuation, "\n"], [identifier, z]]

  - name: after-true
    covers: [asi.insert, asi.complete]
    rulings: [semicolon-place]
    source: "true\nz"
    tokens: [[boolean, "true"], [punctuation, ""], [identifier, z]]
    also:
      - tokens: [[boolean, "true"], [punctuation, "\n"], [identifier, z]]

  - name: after-false
    covers: [asi.insert, asi.complete]
    rulings: [semicolon-place]
    source: "false\nz"
    tokens: [[boolean, "false"], [punctuation, ""], [identifier, z]]
    also:
      - tokens: [[boolean, "false"], [punctuation, "\n"], [identifier, z]]

  - name: after-parenthesis
    covers: [asi.insert, asi.complete]
    rulings: [semicolon-place]
    source: "f(a)\nz"
    tokens: [
      [identifier, f], [punctuation, "("], [identifier, a], [punctuation, ")"], [punctuation, ""], [identifier, z],
    ]
    also:
      - tokens: [
          [identifier, f], [punctuation, "("], [identifier, a], [punctuation, ")"], [punctuation, "\n"],
          [identifier, z],
        ]

  - name: after-square-bracket
    covers: [asi.insert, asi.complete]
    rulings: [semicolon-place]
    source: "[a]\nz"
    tokens: [[punctuation, "["], [identifier, a], [punctuation, "]"], [punctuation, ""], [identifier, z]]
    also:
      - tokens: [[punctuation, "["], [identifier, a], [punctuation, "]"], [punctuation, "\n"], [identifier, z]]

  - name: after-brace
    covers: [asi.insert, asi.complete]
    rulings: [semicolon-place]
    source: "{ a }\nz"
    tokens: [[punctuation, "{"], [identifier, a], [punctuation, "}"], [punctuation, ""], [identifier, z]]
    also:
      - tokens: [[punctuation, "{"], [identifier, a], [punctuation, "}"], [punctuation, "\n"], [identifier, z]]

  - name: after-field
    covers: [asi.insert, asi.complete]
    rulings: [semicolon-place]
    source: "a.b\nz"
    tokens: [[identifier, a], [operator, "."], [identifier, b], [punctuation, ""], [identifier, z]]
    also:
      - tokens: [[identifier, a], [operator, "."], [identifier, b], [punctuation, "\n"], [identifier, z]]

  - name: before-unit
    covers: [asi.insert, unit.literal]
    rulings: [unit-tokens, semicolon-place]
    source: "a\n()"
    tokens: [[identifier, a], [punctuation, ""], [punctuation, "("], [punctuation, ")"]]
    also:
      - tokens: [[identifier, a], [punctuation, "\n"], [punctuation, "("], [punctuation, ")"]]
      - tokens: [[identifier, a], [punctuation, ""], [unit, "()"]]
      - tokens: [[identifier, a], [punctuation, "\n"], [unit, "()"]]

  - name: after-unit
    covers: [asi.insert, unit.literal]
    rulings: [unit-tokens, semicolon-place]
    source: "()\na"
    tokens: [[punctuation, "("], [punctuation, ")"], [punctuation, ""], [identifier, a]]
    also:
      - tokens: [[punctuation, "("], [punctuation, ")"], [punctuation, "\n"], [identifier, a]]
      - tokens: [[unit, "()"], [punctuation, ""], [identifier, a]]
      - tokens: [[unit, "()"], [punctuation, "\n"], [identifier, a]]

  - name: inside-a-block
    covers: [asi.insert]
    rulings: [semicolon-place]
    source: "{\n  a\n  b\n}"
    tokens: [[punctuation, "{"], [identifier, a], [punctuation, ""], [identifier, b], [punctuation, "}"]]
    also:
      - tokens: [[punctuation, "{"], [identifier, a], [punctuation, "\n"], [identifier, b], [punctuation, "}"]]

  - name: inside-a-block-in-a-call
    covers: [asi.insert]
    rulings: [semicolon-place]
    source: "f({\n  a\n  b\n})"
    tokens: [
      [identifier, f], [punctuation, "("], [punctuation, "{"], [identifier, a], [punctuation, ""], [identifier, b],
      [punctuation, "}"], [punctuation, ")"],
    ]
    also:
      - tokens: [
          [identifier, f], [punctuation, "("], [punctuation, "{"], [identifier, a], [punctuation, "\n"],
          [identifier, b], [punctuation, "}"], [punctuation, ")"],
        ]

  - name: after-brackets-have-closed
    covers: [asi.insert]
    rulings: [semicolon-place]
    source: "f([a])\nb\nc"
    tokens: [
      [identifier, f], [punctuation, "("], [punctuation, "["], [identifier, a], [punctuation, "]"], [punctuation, ")"],
      [punctuation, ""], [identifier, b], [punctuation, ""], [identifier, c],
    ]
    also:
      - tokens: [
          [identifier, f], [punctuation, "("], [punctuation, "["], [identifier, a], [punctuation, "]"],
          [punctuation, ")"], [punctuation, "\n"], [identifier, b], [punctuation, "\n"], [identifier, c],
        ]

  - name: before-brace-after-a-whole-match
    covers: [asi.insert, asi.expressions]
    rulings: [semicolon-place]
    source: "match a { | _ => 1 }\n{ b }"
    tokens: [
      [keyword, match], [identifier, a], [punctuation, "{"], [punctuation, "|"], [identifier, _], [operator, "=>"],
      [integer, "1", "1"], [punctuation, "}"], [punctuation, ""], [punctuation, "{"], [identifier, b],
      [punctuation, "}"],
    ]
    also:
      - tokens: [
          [keyword, match], [identifier, a], [punctuation, "{"], [punctuation, "|"], [identifier, _], [operator, "=>"],
          [integer, "1", "1"], [punctuation, "}"], [punctuation, "\n"], [punctuation, "{"], [identifier, b],
          [punctuation, "}"],
        ]

  - name: one-for-several-line-breaks
    covers: [asi.insert]
    rulings: [semicolon-place]
    source: "a\n\n  \nb"
    tokens: [[identifier, a], [punctuation, ""], [identifier, b]]
    also:
      - tokens: [[identifier, a], [punctuation, "\n"], [identifier, b]]
      - tokens: [[identifier, a], {kind: punctuation, text: "\n", at: 5}, [identifier, b]]

  - name: past-line-comments
    covers: [asi.insert, comment.line]
    rulings: [semicolon-place]
    source: "a // ends in +\n// |> f\nb"
    tokens: [[identifier, a], [punctuation, ""], [identifier, b]]
    also:
      - tokens: [[identifier, a], [punctuation, "\n"], [identifier, b]]
      - tokens: [[identifier, a], {kind: punctuation, text: "\n", at: 22}, [identifier, b]]

  - name: past-block-comments
    covers: [asi.insert, comment.block]
    rulings: [semicolon-place]
    source: "a /* + */\n/* . */ b"
    tokens: [[identifier, a], [punctuation, ""], [identifier, b]]
    also:
      - tokens: [[identifier, a], [punctuation, "\n"], [identifier, b]]
