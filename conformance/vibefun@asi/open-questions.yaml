# Where section 9 is silent, or only a parser could decide. A lexer may insert the semicolon or leave it out.
cases:
  - name: at-end-of-input
    covers: [asi.insert]
    rulings: [semicolon-at-end]
    source: "let a = 1\n"
    tokens: [[keyword, let], [identifier, a], [punctuation, "="], [integer, "1", "1"]]
    also:
      - tokens: [[keyword, let], [identifier, a], [punctuation, "="], [integer, "1", "1"], [punctuation, ""]]
      - tokens: [[keyword, let], [identifier, a], [punctuation, "="], [integer, "1", "1"], [punctuation, "\n"]]

  - name: at-end-after-comment
    covers: [asi.insert]
    rulings: [semicolon-at-end]
    source: "f(a) // done\n\n"
    tokens: [[identifier, f], [punctuation, "("], [identifier, a], [punctuation, ")"]]
    also:
      - tokens: [[identifier, f], [punctuation, "("], [identifier, a], [punctuation, ")"], [punctuation, ""]]
      - tokens: [[identifier, f], [punctuation, "("], [identifier, a], [punctuation, ")"], [punctuation, "\n"]]
      - tokens: [
          [identifier, f], [punctuation, "("], [identifier, a], [punctuation, ")"],
          {kind: punctuation, text: "\n", at: 13},
        ]

  - name: at-end-of-unfinished-expression
    covers: [asi.complete]
    source: "a +\n"
    tokens: [[identifier, a], [operator, "+"]]

  - name: before-bang
    covers: [asi.insert]
    rulings: [unlisted-starter, semicolon-place]
    source: "a\n!b"
    tokens: [[identifier, a], [punctuation, ""], [operator, "!"], [identifier, b]]
    also:
      - tokens: [[identifier, a], [punctuation, "\n"], [operator, "!"], [identifier, b]]
      - tokens: [[identifier, a], [operator, "!"], [identifier, b]]

  - name: before-ref
    covers: [asi.insert]
    rulings: [unlisted-starter, semicolon-place]
    source: "a\nref(1)"
    tokens: [
      [identifier, a], [punctuation, ""], [keyword, ref], [punctuation, "("], [integer, "1", "1"], [punctuation, ")"],
    ]
    also:
      - tokens: [
          [identifier, a], [punctuation, "\n"], [keyword, ref], [punctuation, "("], [integer, "1", "1"],
          [punctuation, ")"],
        ]
      - tokens: [[identifier, a], [keyword, ref], [punctuation, "("], [integer, "1", "1"], [punctuation, ")"]]

  - name: before-unsafe
    covers: [asi.insert]
    rulings: [unlisted-starter, semicolon-place]
    source: "a\nunsafe { b }"
    tokens: [
      [identifier, a], [punctuation, ""], [keyword, unsafe], [punctuation, "{"], [identifier, b], [punctuation, "}"],
    ]
    also:
      - tokens: [
          [identifier, a], [punctuation, "\n"], [keyword, unsafe], [punctuation, "{"], [identifier, b],
          [punctuation, "}"],
        ]
      - tokens: [[identifier, a], [keyword, unsafe], [punctuation, "{"], [identifier, b], [punctuation, "}"]]

  - name: inside-parentheses
    covers: [asi.insert]
    rulings: [semicolon-in-brackets, semicolon-place]
    source: "(f\n(a))"
    tokens: [
      [punctuation, "("], [identifier, f], [punctuation, ""], [punctuation, "("], [identifier, a], [punctuation, ")"],
      [punctuation, ")"],
    ]
    also:
      - tokens: [
          [punctuation, "("], [identifier, f], [punctuation, "\n"], [punctuation, "("], [identifier, a],
          [punctuation, ")"], [punctuation, ")"],
        ]
      - tokens: [
          [punctuation, "("], [identifier, f], [punctuation, "("], [identifier, a], [punctuation, ")"],
          [punctuation, ")"],
        ]

  - name: inside-square-brackets
    covers: [asi.insert]
    rulings: [semicolon-in-brackets, semicolon-place]
    source: "[a\nb]"
    tokens: [[punctuation, "["], [identifier, a], [punctuation, ""], [identifier, b], [punctuation, "]"]]
    also:
      - tokens: [[punctuation, "["], [identifier, a], [punctuation, "\n"], [identifier, b], [punctuation, "]"]]
      - tokens: [[punctuation, "["], [identifier, a], [identifier, b], [punctuation, "]"]]

  - name: inside-parentheses-after-a-block
    covers: [asi.insert]
    rulings: [semicolon-in-brackets, semicolon-place]
    source: "({ a }\nb)"
    tokens: [
      [punctuation, "("], [punctuation, "{"], [identifier, a], [punctuation, "}"], [punctuation, ""], [identifier, b],
      [punctuation, ")"],
    ]
    also:
      - tokens: [
          [punctuation, "("], [punctuation, "{"], [identifier, a], [punctuation, "}"], [punctuation, "\n"],
          [identifier, b], [punctuation, ")"],
        ]
      - tokens: [
          [punctuation, "("], [punctuation, "{"], [identifier, a], [punctuation, "}"], [identifier, b],
          [punctuation, ")"],
        ]

  - name: closing-angle-before-let
    covers: [asi.continues, asi.keywords]
    rulings: [closing-angle, semicolon-place]
    source: "type A = List<Int>\nlet"
    tokens: [
      [keyword, type], [identifier, A], [punctuation, "="], [identifier, List], [operator, "<"], [identifier, Int],
      [operator, ">"], [punctuation, ""], [keyword, let],
    ]
    also:
      - tokens: [
          [keyword, type], [identifier, A], [punctuation, "="], [identifier, List], [operator, "<"], [identifier, Int],
          [operator, ">"], [punctuation, "\n"], [keyword, let],
        ]
      - tokens: [
          [keyword, type], [identifier, A], [punctuation, "="], [identifier, List], [operator, "<"], [identifier, Int],
          [operator, ">"], [keyword, let],
        ]

  - name: closing-angle-before-type
    covers: [asi.continues, asi.keywords]
    rulings: [closing-angle, semicolon-place]
    source: "type A = List<Int>\ntype"
    tokens: [
      [keyword, type], [identifier, A], [punctuation, "="], [identifier, List], [operator, "<"], [identifier, Int],
      [operator, ">"], [punctuation, ""], [keyword, type],
    ]
    also:
      - tokens: [
          [keyword, type], [identifier, A], [punctuation, "="], [identifier, List], [operator, "<"], [identifier, Int],
          [operator, ">"], [punctuation, "\n"], [keyword, type],
        ]
      - tokens: [
          [keyword, type], [identifier, A], [punctuation, "="], [identifier, List], [operator, "<"], [identifier, Int],
          [operator, ">"], [keyword, type],
        ]

  - name: closing-angle-before-external
    covers: [asi.continues, asi.keywords]
    rulings: [closing-angle, semicolon-place]
    source: "type A = List<Int>\nexternal"
    tokens: [
      [keyword, type], [identifier, A], [punctuation, "="], [identifier, List], [operator, "<"], [identifier, Int],
      [operator, ">"], [punctuation, ""], [keyword, external],
    ]
    also:
      - tokens: [
          [keyword, type], [identifier, A], [punctuation, "="], [identifier, List], [operator, "<"], [identifier, Int],
          [operator, ">"], [punctuation, "\n"], [keyword, external],
        ]
      - tokens: [
          [keyword, type], [identifier, A], [punctuation, "="], [identifier, List], [operator, "<"], [identifier, Int],
          [operator, ">"], [keyword, external],
        ]

  - name: closing-angle-before-import
    covers: [asi.continues, asi.keywords]
    rulings: [closing-angle, semicolon-place]
    source: "type A = List<Int>\nimport"
    tokens: [
      [keyword, type], [identifier, A], [punctuation, "="], [identifier, List], [operator, "<"], [identifier, Int],
      [operator, ">"], [punctuation, ""], [keyword, import],
    ]
    also:
      - tokens: [
          [keyword, type], [identifier, A], [punctuation, "="], [identifier, List], [operator, "<"], [identifier, Int],
          [operator, ">"], [punctuation, "\n"], [keyword, import],
        ]
      - tokens: [
          [keyword, type], [identifier, A], [punctuation, "="], [identifier, List], [operator, "<"], [identifier, Int],
          [operator, ">"], [keyword, import],
        ]

  - name: closing-angle-before-export
    covers: [asi.continues, asi.keywords]
    rulings: [closing-angle, semicolon-place]
    source: "type A = List<Int>\nexport"
    tokens: [
      [keyword, type], [identifier, A], [punctuation, "="], [identifier, List], [operator, "<"], [identifier, Int],
      [operator, ">"], [punctuation, ""], [keyword, export],
    ]
    also:
      - tokens: [
          [keyword, type], [identifier, A], [punctuation, "="], [identifier, List], [operator, "<"], [identifier, Int],
          [operator, ">"], [punctuation, "\n"], [keyword, export],
        ]
      - tokens: [
          [keyword, type], [identifier, A], [punctuation, "="], [identifier, List], [operator, "<"], [identifier, Int],
          [operator, ">"], [keyword, export],
        ]

  - name: two-closing-angles
    covers: [asi.continues, asi.keywords]
    rulings: [closing-angle, semicolon-place]
    source: "type A = List<Ref<Int>>\nlet b"
    tokens: [
      [keyword, type], [identifier, A], [punctuation, "="], [identifier, List], [operator, "<"], [identifier, Ref],
      [operator, "<"], [identifier, Int], [operator, ">>"], [punctuation, ""], [keyword, let], [identifier, b],
    ]
    also:
      - tokens: [
          [keyword, type], [identifier, A], [punctuation, "="], [identifier, List], [operator, "<"], [identifier, Ref],
          [operator, "<"], [identifier, Int], [operator, ">>"], [punctuation, "\n"], [keyword, let], [identifier, b],
        ]
      - tokens: [
          [keyword, type], [identifier, A], [punctuation, "="], [identifier, List], [operator, "<"], [identifier, Ref],
          [operator, "<"], [identifier, Int], [operator, ">>"], [keyword, let], [identifier, b],
        ]

  - name: greater-before-if
    covers: [asi.continues]
    source: "a >\nif b then 1 else 2"
    tokens: [
      [identifier, a], [operator, ">"], [keyword, if], [identifier, b], [keyword, then], [integer, "1", "1"],
      [keyword, else], [integer, "2", "2"],
    ]

  - name: brace-after-match
    covers: [asi.expressions]
    rulings: [brace-after-match]
    source: "match a\n{ | _ => 1 }"
    tokens: [
      [keyword, match], [identifier, a], [punctuation, "{"], [punctuation, "|"], [identifier, _], [operator, "=>"],
      [integer, "1", "1"], [punctuation, "}"],
    ]
    also:
      - tokens: [
          [keyword, match], [identifier, a], [punctuation, ""], [punctuation, "{"], [punctuation, "|"], [identifier, _],
          [operator, "=>"], [integer, "1", "1"], [punctuation, "}"],
        ]
      - tokens: [
          [keyword, match], [identifier, a], [punctuation, "\n"], [punctuation, "{"], [punctuation, "|"],
          [identifier, _], [operator, "=>"], [integer, "1", "1"], [punctuation, "}"],
        ]

  - name: brace-after-match-on-a-record
    covers: [asi.expressions]
    rulings: [brace-after-match]
    source: "match f({ a })\n{ | _ => 1 }"
    tokens: [
      [keyword, match], [identifier, f], [punctuation, "("], [punctuation, "{"], [identifier, a], [punctuation, "}"],
      [punctuation, ")"], [punctuation, "{"], [punctuation, "|"], [identifier, _], [operator, "=>"],
      [integer, "1", "1"], [punctuation, "}"],
    ]
    also:
      - tokens: [
          [keyword, match], [identifier, f], [punctuation, "("], [punctuation, "{"], [identifier, a],
          [punctuation, "}"], [punctuation, ")"], [punctuation, ""], [punctuation, "{"], [punctuation, "|"],
          [identifier, _], [operator, "=>"], [integer, "1", "1"], [punctuation, "}"],
        ]
      - tokens: [
          [keyword, match], [identifier, f], [punctuation, "("], [punctuation, "{"], [identifier, a],
          [punctuation, "}"], [punctuation, ")"], [punctuation, "\n"], [punctuation, "{"], [punctuation, "|"],
          [identifier, _], [operator, "=>"], [integer, "1", "1"], [punctuation, "}"],
        ]
