# The 30 operators, and where neighbouring ones do and do not fuse.
cases:
  - name: arithmetic
    covers: [operator.arithmetic]
    source: "a+b-c*d/e%f"
    tokens: [
      [identifier, a], [operator, "+"], [identifier, b], [operator, "-"], [identifier, c], [operator, "*"],
      [identifier, d], [operator, "/"], [identifier, e], [operator, "%"], [identifier, f],
    ]

  - name: comparison
    covers: [operator.comparison]
    source: "a==b!=c<d>e<=f>=g"
    tokens: [
      [identifier, a], [operator, "=="], [identifier, b], [operator, "!="], [identifier, c], [operator, "<"],
      [identifier, d], [operator, ">"], [identifier, e], [operator, "<="], [identifier, f], [operator, ">="],
      [identifier, g],
    ]

  - name: logical
    covers: [operator.logical]
    source: "!a&&b||c"
    tokens:
      - [operator, "!"]
      - [identifier, a]
      - [operator, "&&"]
      - [identifier, b]
      - [operator, "||"]
      - [identifier, c]

  - name: assignment
    covers: [operator.assignment]
    source: "a=b+=c-=d*=e/=f%=g"
    tokens: [
      [identifier, a], [operator, "="], [identifier, b], [operator, "+="], [identifier, c], [operator, "-="],
      [identifier, d], [operator, "*="], [identifier, e], [operator, "/="], [identifier, f], [operator, "%="],
      [identifier, g],
    ]

  - name: pipe
    covers: [operator.pipe]
    source: "a|>b"
    tokens: [[identifier, a], [operator, "|>"], [identifier, b]]

  - name: propagation
    covers: [operator.propagation]
    source: "a?"
    tokens: [[identifier, a], [operator, "?"]]

  - name: coalescing
    covers: [operator.coalescing]
    source: "a??b"
    tokens: [[identifier, a], [operator, "??"], [identifier, b]]

  - name: ranges
    covers: [operator.range]
    source: "a..b..=c"
    tokens:
      - [identifier, a]
      - [operator, ".."]
      - [identifier, b]
      - [operator, "..="]
      - [identifier, c]

  - name: ranges-between-numbers
    covers: [operator.range, float.fraction]
    source: "0..9 1..=8 0.5..2.5 3.."
    tokens: [
      [integer, "0", "0"], [operator, ".."], [integer, "9", "9"], [integer, "1", "1"], [operator, "..="],
      [integer, "8", "8"], [float, "0.5", "0.5"], [operator, ".."], [float, "2.5", "2.5"], [integer, "3", "3"],
      [operator, ".."],
    ]

  - name: arrows
    covers: [operator.arrow]
    source: "a->b=>c"
    tokens:
      - [identifier, a]
      - [operator, "->"]
      - [identifier, b]
      - [operator, "=>"]
      - [identifier, c]

  - name: path
    covers: [operator.path]
    source: "a::b"
    tokens: [[identifier, a], [operator, "::"], [identifier, b]]

  - name: member
    covers: [operator.member]
    source: "a1.b"
    tokens: [[identifier, a1], [operator, "."], [identifier, b]]

  - name: decorator
    covers: [operator.decorator]
    source: "@cache"
    tokens: [[operator, "@"], [identifier, cache]]

  - name: lone-pipe
    covers: [operator.pipe]
    rulings: [lone-pipe]
    source: "|a| b"
    tokens:
      - [operator, "|"]
      - [identifier, a]
      - [operator, "|"]
      - [identifier, b]
    also:
      - diagnostics: [{text: "|"}]
      - tokens: [[punctuation, "|"], [identifier, a], [punctuation, "|"], [identifier, b]]

  - name: pipe-does-not-fuse
    covers: [disambiguation.longest]
    rulings: [lone-pipe]
    source: "||| |= | > | |"
    tokens:
      - [operator, "||"]
      - [operator, "|"]
      - [operator, "|"]
      - [operator, "="]
      - [operator, "|"]
      - [operator, ">"]
      - [operator, "|"]
      - [operator, "|"]
    also:
      - tokens: [[operator, "||"]]
        diagnostics: [{text: "|", at: 2}]
      - tokens: [
          [operator, "||"], [punctuation, "|"], [punctuation, "|"], [operator, "="], [punctuation, "|"],
          [operator, ">"], [punctuation, "|"], [punctuation, "|"],
        ]

  - name: lone-ampersand
    covers: [operator.logical, source.stray]
    source: "a & b &&& &= &"
    tokens:
      - [identifier, a]
      - [identifier, b]
      - [operator, "&&"]
      - [operator, "="]
    diagnostics:
      - {code: unexpected-character, text: "&"}
      - {code: unexpected-character, text: "&", at: 8}
      - {code: unexpected-character, text: "&"}
      - {code: unexpected-character, text: "&"}
    alone:
      - {source: "&", diagnostics: [{code: unexpected-character, text: "&"}]}
      - {source: "&&&", tokens: [[operator, "&&"]], diagnostics: [{code: unexpected-character, text: "&"}]}
      - {source: "&=", tokens: [[operator, "="]], diagnostics: [{code: unexpected-character, text: "&"}]}

  - name: blank-splits-comparison
    covers: [disambiguation.longest, whitespace.separates]
    source: "= = ! = < = > ="
    tokens:
      - [operator, "="]
      - [operator, "="]
      - [operator, "!"]
      - [operator, "="]
      - [operator, "<"]
      - [operator, "="]
      - [operator, ">"]
      - [operator, "="]

  - name: blank-splits-assignment
    covers: [disambiguation.longest, whitespace.separates]
    source: "+ = - = * = / = % ="
    tokens: [
      [operator, "+"], [operator, "="], [operator, "-"], [operator, "="], [operator, "*"], [operator, "="],
      [operator, "/"], [operator, "="], [operator, "%"], [operator, "="],
    ]

  - name: blank-splits-special
    covers: [disambiguation.longest, whitespace.separates]
    source: "? ? . . .. = - > = > : :"
    tokens: [
      [operator, "?"], [operator, "?"], [operator, "."], [operator, "."], [operator, ".."], [operator, "="],
      [operator, "-"], [operator, ">"], [operator, "="], [operator, ">"], [punctuation, ":"], [punctuation, ":"],
    ]

  - name: blank-splits-comment-openers
    covers: [disambiguation.longest, whitespace.separates]
    source: "/ / * /"
    tokens:
      - [operator, "/"]
      - [operator, "/"]
      - [operator, "*"]
      - [operator, "/"]

  - name: runs-of-equals
    covers: [disambiguation.longest]
    source: "=== !== <== +== ..== ===="
    tokens: [
      [operator, "=="], [operator, "="], [operator, "!="], [operator, "="], [operator, "<="], [operator, "="],
      [operator, "+="], [operator, "="], [operator, "..="], [operator, "="], [operator, "=="], [operator, "=="],
    ]

  - name: runs-of-dots
    covers: [disambiguation.longest]
    source: "... .... ...= .="
    tokens:
      - [operator, ".."]
      - [operator, "."]
      - [operator, ".."]
      - [operator, ".."]
      - [operator, ".."]
      - [operator, "."]
      - [operator, "="]
      - [operator, "."]
      - [operator, "="]

  - name: runs-of-questions-and-colons
    covers: [disambiguation.longest]
    source: "??? ::: ::::"
    tokens:
      - [operator, "??"]
      - [operator, "?"]
      - [operator, "::"]
      - [punctuation, ":"]
      - [operator, "::"]
      - [operator, "::"]

  - name: left-operator-takes-the-shared-character
    covers: [disambiguation.longest]
    source: "==> <=> -=> ..=> ||> >=> ->= =>= |>="
    tokens: [
      [operator, "=="], [operator, ">"], [operator, "<="], [operator, ">"], [operator, "-="], [operator, ">"],
      [operator, "..="], [operator, ">"], [operator, "||"], [operator, ">"], [operator, ">="], [operator, ">"],
      [operator, "->"], [operator, "="], [operator, "=>"], [operator, "="], [operator, "|>"], [operator, "="],
    ]

  - name: no-doubled-operators
    covers: [disambiguation.longest]
    source: "++ -- ** %% !! @@ -->"
    tokens: [
      [operator, "+"], [operator, "+"], [operator, "-"], [operator, "-"], [operator, "*"], [operator, "*"],
      [operator, "%"], [operator, "%"], [operator, "!"], [operator, "!"], [operator, "@"], [operator, "@"],
      [operator, "-"], [operator, "->"],
    ]

  - name: no-shifts
    covers: [disambiguation.longest]
    source: "<< >> <<= >>="
    tokens:
      - [operator, "<"]
      - [operator, "<"]
      - [operator, ">"]
      - [operator, ">"]
      - [operator, "<"]
      - [operator, "<="]
      - [operator, ">"]
      - [operator, ">="]

  - name: no-reversed-operators
    covers: [disambiguation.longest]
    source: "=+ =- =! =< <- <>"
    tokens: [
      [operator, "="], [operator, "+"], [operator, "="], [operator, "-"], [operator, "="], [operator, "!"],
      [operator, "="], [operator, "<"], [operator, "<"], [operator, "-"], [operator, "<"], [operator, ">"],
    ]

  - name: no-operators-of-other-languages
    covers: [disambiguation.longest]
    source: "?. ?: ??= := &&= ||="
    tokens: [
      [operator, "?"], [operator, "."], [operator, "?"], [punctuation, ":"], [operator, "??"], [operator, "="],
      [punctuation, ":"], [operator, "="], [operator, "&&"], [operator, "="], [operator, "||"], [operator, "="],
    ]
