# Operators that touch (sections 5.6 and 10.4).
cases:
  - name: after-equals
    covers: [operator.longest-match]
    source: "=== ==> =>> =>="
    tokens:
      - [operator, "=="]
      - [punctuation, "="]
      - [operator, "=="]
      - [operator, ">"]
      - [operator, "=>"]
      - [operator, ">"]
      - [operator, "=>"]
      - [punctuation, "="]

  - name: after-bang
    covers: [operator.longest-match, operator.bang]
    source: "!== !=> !!="
    tokens:
      - [operator, "!="]
      - [punctuation, "="]
      - [operator, "!="]
      - [operator, ">"]
      - [operator, "!"]
      - [operator, "!="]

  - name: after-less
    covers: [operator.longest-match]
    source: "<<< <<= <== <=>"
    tokens:
      - [operator, "<<"]
      - [operator, "<"]
      - [operator, "<<"]
      - [punctuation, "="]
      - [operator, "<="]
      - [punctuation, "="]
      - [operator, "<="]
      - [operator, ">"]

  - name: after-greater
    covers: [operator.longest-match]
    source: ">>> >>= >== >=>"
    tokens:
      - [operator, ">>"]
      - [operator, ">"]
      - [operator, ">>"]
      - [punctuation, "="]
      - [operator, ">="]
      - [punctuation, "="]
      - [operator, ">="]
      - [operator, ">"]

  - name: after-bar
    covers: [operator.longest-match]
    source: "||| ||> |>> |>="
    tokens:
      - [operator, "||"]
      - [punctuation, "|"]
      - [operator, "||"]
      - [operator, ">"]
      - [operator, "|>"]
      - [operator, ">"]
      - [operator, "|>"]
      - [punctuation, "="]

  - name: after-ampersand
    covers: [operator.longest-match]
    source: "&&& &&&&"
    tokens:
      - [operator, "&&"]
      - [operator, "&"]
      - [operator, "&&"]
      - [operator, "&&"]

  - name: after-minus
    covers: [operator.longest-match]
    source: "->> ->= -->"
    tokens:
      - [operator, "->"]
      - [operator, ">"]
      - [operator, "->"]
      - [punctuation, "="]
      - [operator, "-"]
      - [operator, "->"]

  - name: after-colon
    covers: [operator.longest-match]
    source: "::: ::= :== :=>"
    tokens:
      - [operator, "::"]
      - [punctuation, ":"]
      - [operator, "::"]
      - [punctuation, "="]
      - [operator, ":="]
      - [punctuation, "="]
      - [operator, ":="]
      - [operator, ">"]

  - name: four-to-six-dots
    covers: [operator.longest-match]
    source: ".... ..... ......"
    tokens:
      - [operator, "..."]
      - [operator, "."]
      - [operator, "..."]
      - [operator, "."]
      - [operator, "."]
      - [operator, "..."]
      - [operator, "..."]

  - name: closing-type-arguments
    covers: [operator.longest-match]
    source: "List<Ref<Int>>"
    tokens:
      - [identifier, List]
      - [operator, "<"]
      - [identifier, Ref]
      - [operator, "<"]
      - [identifier, Int]
      - [operator, ">>"]

  - name: two-dots
    covers: [operator.fallback]
    source: "a..b.."
    tokens:
      - [identifier, a]
      - [operator, "."]
      - [operator, "."]
      - [identifier, b]
      - [operator, "."]
      - [operator, "."]

  - name: no-compound-assignment
    covers: [operator.fallback]
    source: "+= -= *= /= %= &= |="
    tokens:
      - [operator, "+"]
      - [punctuation, "="]
      - [operator, "-"]
      - [punctuation, "="]
      - [operator, "*"]
      - [punctuation, "="]
      - [operator, "/"]
      - [punctuation, "="]
      - [operator, "%"]
      - [punctuation, "="]
      - [operator, "&"]
      - [punctuation, "="]
      - [punctuation, "|"]
      - [punctuation, "="]

  - name: no-doubled-arithmetic
    covers: [operator.fallback]
    source: "++ -- ** %%"
    tokens:
      - [operator, "+"]
      - [operator, "+"]
      - [operator, "-"]
      - [operator, "-"]
      - [operator, "*"]
      - [operator, "*"]
      - [operator, "%"]
      - [operator, "%"]

  - name: no-mirrored-operators
    covers: [operator.fallback]
    source: "<- <| =< =! =: >- >|"
    tokens:
      - [operator, "<"]
      - [operator, "-"]
      - [operator, "<"]
      - [punctuation, "|"]
      - [punctuation, "="]
      - [operator, "<"]
      - [punctuation, "="]
      - [operator, "!"]
      - [punctuation, "="]
      - [punctuation, ":"]
      - [operator, ">"]
      - [operator, "-"]
      - [operator, ">"]
      - [punctuation, "|"]

  - name: no-mixed-pairs
    covers: [operator.fallback]
    source: "<> >< &| |& :> &>"
    tokens:
      - [operator, "<"]
      - [operator, ">"]
      - [operator, ">"]
      - [operator, "<"]
      - [operator, "&"]
      - [punctuation, "|"]
      - [punctuation, "|"]
      - [operator, "&"]
      - [punctuation, ":"]
      - [operator, ">"]
      - [operator, "&"]
      - [operator, ">"]

  - name: comment-closer-outside-a-comment
    covers: [operator.fallback, comment.block]
    source: "a*/b"
    tokens:
      - [identifier, a]
      - [operator, "*"]
      - [operator, "/"]
      - [identifier, b]

  # Without the spaces, neighbours here would spell every long operator and both comment openers.
  - name: split-by-spaces
    covers: [operator.separated]
    source: "= = > > = < < = ! = & & | | > - > : : = . . . / / *"
    tokens:
      - [punctuation, "="]
      - [punctuation, "="]
      - [operator, ">"]
      - [operator, ">"]
      - [punctuation, "="]
      - [operator, "<"]
      - [operator, "<"]
      - [punctuation, "="]
      - [operator, "!"]
      - [punctuation, "="]
      - [operator, "&"]
      - [operator, "&"]
      - [punctuation, "|"]
      - [punctuation, "|"]
      - [operator, ">"]
      - [operator, "-"]
      - [operator, ">"]
      - [punctuation, ":"]
      - [punctuation, ":"]
      - [punctuation, "="]
      - [operator, "."]
      - [operator, "."]
      - [operator, "."]
      - [operator, "/"]
      - [operator, "/"]
      - [operator, "*"]

  - name: split-by-comment
    covers: [operator.separated, comment.block]
    source: "-/**/>"
    tokens:
      - [operator, "-"]
      - [operator, ">"]

  - name: split-by-newline
    covers: [operator.separated]
    source: "|\n>"
    tokens:
      - [punctuation, "|"]
      - [newline, "\n"]
      - [operator, ">"]
