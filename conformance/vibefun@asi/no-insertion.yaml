# Line breaks that fail one of section 9's three conditions, and statements with no line break between them.
cases:
  - name: one-line
    covers: [asi.line-break]
    source: "let a = 1 let b = 2"
    tokens: [
      [keyword, let], [identifier, a], [punctuation, "="], [integer, "1", "1"], [keyword, let], [identifier, b],
      [punctuation, "="], [integer, "2", "2"],
    ]

  - name: end-of-input-without-line-break
    covers: [asi.line-break]
    source: "let a = 1"
    tokens: [[keyword, let], [identifier, a], [punctuation, "="], [integer, "1", "1"]]

  - name: line-break-in-string
    covers: [asi.line-break]
    source: "a \"\"\"s\nt\"\"\" b"
    tokens: [[identifier, a], [string, "\"\"\"s\nt\"\"\"", "s\nt"], [identifier, b]]

  - name: comment-on-one-line
    covers: [asi.line-break]
    source: "a /* s */ b"
    tokens: [[identifier, a], [identifier, b]]

  - name: start-of-input
    covers: [asi.complete]
    source: "\n\nlet a"
    tokens: [[keyword, let], [identifier, a]]

  - name: after-written-semicolon
    covers: [asi.complete]
    source: "a;\nb;\n"
    tokens: [[identifier, a], [punctuation, ";"], [identifier, b], [punctuation, ";"]]

  - name: after-equals
    covers: [asi.complete]
    source: "let a =\n1"
    tokens: [[keyword, let], [identifier, a], [punctuation, "="], [integer, "1", "1"]]

  - name: after-fat-arrow
    covers: [asi.complete]
    source: "(a) =>\nb"
    tokens: [[punctuation, "("], [identifier, a], [punctuation, ")"], [operator, "=>"], [identifier, b]]

  - name: after-arrow
    covers: [asi.complete]
    source: "A ->\nB"
    tokens: [[identifier, A], [operator, "->"], [identifier, B]]

  - name: after-assign
    covers: [asi.complete]
    source: "a :=\n1"
    tokens: [[identifier, a], [operator, ":="], [integer, "1", "1"]]

  - name: after-colon
    covers: [asi.complete]
    source: "let a:\nT"
    tokens: [[keyword, let], [identifier, a], [punctuation, ":"], [identifier, T]]

  - name: after-bar
    covers: [asi.complete]
    source: "A |\nB"
    tokens: [[identifier, A], [punctuation, "|"], [identifier, B]]

  - name: after-bang
    covers: [asi.complete]
    source: "!\na"
    tokens: [[operator, "!"], [identifier, a]]

  - name: after-spread
    covers: [asi.complete]
    source: "[...\na]"
    tokens: [[punctuation, "["], [operator, "..."], [identifier, a], [punctuation, "]"]]

  - name: after-opening-square-bracket
    covers: [asi.complete]
    source: "[\na]"
    tokens: [[punctuation, "["], [identifier, a], [punctuation, "]"]]

  - name: after-opening-brace
    covers: [asi.complete]
    source: "{\na }"
    tokens: [[punctuation, "{"], [identifier, a], [punctuation, "}"]]

  - name: after-let
    covers: [asi.complete]
    source: "let\na"
    tokens: [[keyword, let], [identifier, a]]

  - name: after-mut
    covers: [asi.complete]
    source: "mut\na"
    tokens: [[keyword, mut], [identifier, a]]

  - name: after-type
    covers: [asi.complete]
    source: "type\na"
    tokens: [[keyword, type], [identifier, a]]

  - name: after-if
    covers: [asi.complete]
    source: "if\na"
    tokens: [[keyword, if], [identifier, a]]

  - name: after-then
    covers: [asi.complete]
    source: "then\na"
    tokens: [[keyword, then], [identifier, a]]

  - name: after-else
    covers: [asi.complete]
    source: "else\na"
    tokens: [[keyword, else], [identifier, a]]

  - name: after-match
    covers: [asi.complete]
    source: "match\na"
    tokens: [[keyword, match], [identifier, a]]

  - name: after-when
    covers: [asi.complete]
    source: "when\na"
    tokens: [[keyword, when], [identifier, a]]

  - name: after-rec
    covers: [asi.complete]
    source: "rec\na"
    tokens: [[keyword, rec], [identifier, a]]

  - name: after-and
    covers: [asi.complete]
    source: "and\na"
    tokens: [[keyword, and], [identifier, a]]

  - name: after-import
    covers: [asi.complete]
    source: "import\na"
    tokens: [[keyword, import], [identifier, a]]

  - name: after-export
    covers: [asi.complete]
    source: "export\na"
    tokens: [[keyword, export], [identifier, a]]

  - name: after-external
    covers: [asi.complete]
    source: "external\na"
    tokens: [[keyword, external], [identifier, a]]

  - name: after-unsafe
    covers: [asi.complete]
    source: "unsafe\na"
    tokens: [[keyword, unsafe], [identifier, a]]

  - name: after-from
    covers: [asi.complete]
    source: "from\na"
    tokens: [[keyword, from], [identifier, a]]

  - name: after-as
    covers: [asi.complete]
    source: "as\na"
    tokens: [[keyword, as], [identifier, a]]

  - name: after-ref
    covers: [asi.complete]
    source: "ref\na"
    tokens: [[keyword, ref], [identifier, a]]

  - name: before-written-semicolon
    covers: [asi.no-statement]
    source: "a\n; b"
    tokens: [[identifier, a], [punctuation, ";"], [identifier, b]]

  - name: before-closing-parenthesis
    covers: [asi.no-statement]
    source: "f(a\n)"
    tokens: [[identifier, f], [punctuation, "("], [identifier, a], [punctuation, ")"]]

  - name: before-closing-square-bracket
    covers: [asi.no-statement]
    source: "[a\n]"
    tokens: [[punctuation, "["], [identifier, a], [punctuation, "]"]]

  - name: before-closing-brace
    covers: [asi.no-statement]
    source: "{ a\n}"
    tokens: [[punctuation, "{"], [identifier, a], [punctuation, "}"]]

  - name: before-bar
    covers: [asi.no-statement]
    source: "type T = A\n| B"
    tokens: [[keyword, type], [identifier, T], [punctuation, "="], [identifier, A], [punctuation, "|"], [identifier, B]]

  - name: before-equals
    covers: [asi.no-statement]
    source: "let a\n= 1"
    tokens: [[keyword, let], [identifier, a], [punctuation, "="], [integer, "1", "1"]]

  - name: before-fat-arrow
    covers: [asi.no-statement]
    source: "(a)\n=> b"
    tokens: [[punctuation, "("], [identifier, a], [punctuation, ")"], [operator, "=>"], [identifier, b]]

  - name: before-arrow
    covers: [asi.no-statement]
    source: "A\n-> B"
    tokens: [[identifier, A], [operator, "->"], [identifier, B]]

  - name: before-assign
    covers: [asi.no-statement]
    source: "a\n:= 1"
    tokens: [[identifier, a], [operator, ":="], [integer, "1", "1"]]

  - name: before-colon
    covers: [asi.no-statement]
    source: "let a\n: T"
    tokens: [[keyword, let], [identifier, a], [punctuation, ":"], [identifier, T]]

  - name: before-spread
    covers: [asi.no-statement]
    source: "a\n...b"
    tokens: [[identifier, a], [operator, "..."], [identifier, b]]

  - name: before-then
    covers: [asi.no-statement]
    source: "if a\nthen b"
    tokens: [[keyword, if], [identifier, a], [keyword, then], [identifier, b]]

  - name: before-else
    covers: [asi.no-statement]
    source: "if a then b\nelse c"
    tokens: [[keyword, if], [identifier, a], [keyword, then], [identifier, b], [keyword, else], [identifier, c]]

  - name: before-when
    covers: [asi.no-statement]
    source: "| a\nwhen b"
    tokens: [[punctuation, "|"], [identifier, a], [keyword, when], [identifier, b]]

  - name: before-and
    covers: [asi.no-statement]
    source: "let rec f = a\nand g = b"
    tokens: [
      [keyword, let], [keyword, rec], [identifier, f], [punctuation, "="], [identifier, a], [keyword, and],
      [identifier, g], [punctuation, "="], [identifier, b],
    ]

  - name: before-from
    covers: [asi.no-statement]
    source: "import { a }\nfrom \"m\""
    tokens: [
      [keyword, import], [punctuation, "{"], [identifier, a], [punctuation, "}"], [keyword, from], [string, '"m"', m],
    ]

  - name: before-as
    covers: [asi.no-statement]
    source: "import { a\nas b }"
    tokens: [[keyword, import], [punctuation, "{"], [identifier, a], [keyword, as], [identifier, b], [punctuation, "}"]]

  - name: before-mut
    covers: [asi.no-statement]
    source: "a\nmut b"
    tokens: [[identifier, a], [keyword, mut], [identifier, b]]

  - name: before-rec
    covers: [asi.no-statement]
    source: "a\nrec b"
    tokens: [[identifier, a], [keyword, rec], [identifier, b]]
