# Operators, punctuators and maximal munch. The list of operators is not closed, so how a run of symbols splits rests
# on a ruling. The cases with `also` hold a lexer to the longest match whatever further operators it has.
cases:
  - name: arithmetic
    covers: [operator.set]
    source: "+ - * / % **"
    tokens:
      - [operator, "+"]
      - [operator, "-"]
      - [operator, "*"]
      - [operator, "/"]
      - [operator, "%"]
      - [operator, "**"]

  - name: comparison
    covers: [operator.set]
    source: "== != < <= > >="
    tokens:
      - [operator, "=="]
      - [operator, "!="]
      - [operator, "<"]
      - [operator, "<="]
      - [operator, ">"]
      - [operator, ">="]

  - name: logical
    covers: [operator.set]
    source: "&& || !"
    tokens: [[operator, "&&"], [operator, "||"], [operator, "!"]]

  - name: bitwise
    covers: [operator.set]
    source: "& | ^ <<"
    tokens: [[operator, "&"], [operator, "|"], [operator, "^"], [operator, "<<"]]

  - name: assignment
    covers: [operator.set]
    source: "= += -= *= /= %="
    tokens:
      - [operator, "="]
      - [operator, "+="]
      - [operator, "-="]
      - [operator, "*="]
      - [operator, "/="]
      - [operator, "%="]

  - name: bitwise-assignment
    covers: [operator.set]
    source: "&= |= ^= <<="
    tokens: [[operator, "&="], [operator, "|="], [operator, "^="], [operator, "<<="]]

  - name: ranges
    covers: [operator.set]
    source: ".. ..="
    tokens: [[operator, ".."], [operator, "..="]]

  - name: arrows
    covers: [operator.set]
    source: "=> ->"
    tokens: [[operator, "=>"], [operator, "->"]]

  - name: path-question-and-at
    covers: [operator.set]
    source: ":: ? @"
    tokens: [[operator, "::"], [operator, "?"], [operator, "@"]]

  - name: shift-right
    covers: [operator.set, operator.shift-right]
    source: "a>>2"
    tokens: [[identifier, a], [operator, ">>"], [integer, "2", "2"]]

  - name: shift-right-assignment
    covers: [operator.set, operator.shift-right]
    source: "a>>=2"
    tokens: [[identifier, a], [operator, ">>="], [integer, "2", "2"]]

  - name: closing-generic-arguments
    covers: [operator.shift-right]
    rulings: [closing-angles]
    source: "A<B<C>>"
    tokens: [[identifier, A], [operator, "<"], [identifier, B], [operator, "<"], [identifier, C], [operator, ">>"]]
    also:
      - tokens: [
          [identifier, A], [operator, "<"], [identifier, B], [operator, "<"], [identifier, C], [operator, ">"],
          [operator, ">"],
        ]

  - name: reference-binding
    covers: [operator.reference-binding]
    source: "let a <- b"
    tokens: [[keyword, let], [identifier, a], [operator, "<-"], [identifier, b]]

  - name: reference-binding-beats-less-than
    covers: [operator.reference-binding, operator.munch]
    source: "a<-1"
    tokens: [[identifier, a], [operator, "<-"], [integer, "1", "1"]]

  - name: receiver
    covers: [operator.receiver]
    source: "f(~, a)"
    tokens:
      - [identifier, f]
      - [punctuation, "("]
      - [operator, "~"]
      - [punctuation, ","]
      - [identifier, a]
      - [punctuation, ")"]

  - name: punctuators
    covers: [punctuation.set]
    source: "([{}]),:;."
    tokens: [
      [punctuation, "("], [punctuation, "["], [punctuation, "{"], [punctuation, "}"], [punctuation, "]"],
      [punctuation, ")"], [punctuation, ","], [punctuation, ":"], [punctuation, ";"], [punctuation, "."],
      ]

  - name: space-prevents-fusing
    covers: [operator.munch]
    source: "< - = > . . : : * * > > ~ ! | - < : [ ["
    tokens: [
      [operator, "<"], [operator, "-"], [operator, "="], [operator, ">"], [punctuation, "."], [punctuation, "."],
      [punctuation, ":"], [punctuation, ":"], [operator, "*"], [operator, "*"], [operator, ">"], [operator, ">"],
      [operator, "~"], [operator, "!"], [operator, "|"], [operator, "-"], [operator, "<"], [punctuation, ":"],
      [punctuation, "["], [punctuation, "["],
      ]

  - name: no-increment-or-decrement
    covers: [operator.munch]
    rulings: [operator-list]
    source: "++ -- -->"
    tokens:
      - [operator, "+"]
      - [operator, "+"]
      - [operator, "-"]
      - [operator, "-"]
      - [operator, "-"]
      - [operator, "->"]

  - name: equals-after-comparison
    covers: [operator.munch]
    rulings: [operator-list]
    source: "=== !== <== >== ==> <=>"
    tokens: [
      [operator, "=="], [operator, "="], [operator, "!="], [operator, "="], [operator, "<="], [operator, "="],
      [operator, ">="], [operator, "="], [operator, "=="], [operator, ">"], [operator, "<="], [operator, ">"],
      ]

  - name: no-power-or-logical-assignment
    covers: [operator.munch]
    rulings: [operator-list]
    source: "**= &&= ||="
    tokens:
      - [operator, "**"]
      - [operator, "="]
      - [operator, "&&"]
      - [operator, "="]
      - [operator, "||"]
      - [operator, "="]

  - name: tripled
    covers: [operator.munch]
    rulings: [operator-list]
    source: "*** &&& ||| <<< ::: ..."
    tokens: [
      [operator, "**"], [operator, "*"], [operator, "&&"], [operator, "&"], [operator, "||"], [operator, "|"],
      [operator, "<<"], [operator, "<"], [operator, "::"], [punctuation, ":"], [operator, ".."],
      [punctuation, "."],
      ]

  - name: longest-then-rest
    covers: [operator.munch]
    rulings: [operator-list]
    source: "<<== ..== ..=> ->= <-= -=>"
    tokens: [
      [operator, "<<="], [operator, "="], [operator, "..="], [operator, "="], [operator, "..="], [operator, ">"],
      [operator, "->"], [operator, "="], [operator, "<-"], [operator, "="], [operator, "-="], [operator, ">"],
      ]

  - name: inclusive-range-before-equals
    covers: [operator.munch]
    rulings: [operator-list]
    source: "..=="
    tokens: [[operator, "..="], [operator, "="]]
    also:
      - tokens: [[operator, "..=="]]

  - name: equality-before-greater
    covers: [operator.munch]
    rulings: [operator-list]
    source: "==>"
    tokens: [[operator, "=="], [operator, ">"]]
    also:
      - tokens: [[operator, "==>"]]

  - name: inequality-before-equals
    covers: [operator.munch]
    rulings: [operator-list]
    source: "!=="
    tokens: [[operator, "!="], [operator, "="]]
    also:
      - tokens: [[operator, "!=="]]

  - name: binding-before-equals
    covers: [operator.munch]
    rulings: [operator-list]
    source: "<-="
    tokens: [[operator, "<-"], [operator, "="]]
    also:
      - tokens: [[operator, "<-="]]

  - name: shift-assignment-before-equals
    covers: [operator.munch]
    rulings: [operator-list]
    source: "<<=="
    tokens: [[operator, "<<="], [operator, "="]]
    also:
      - tokens: [[operator, "<<=="]]

  - name: earlier-match-wins
    covers: [operator.munch]
    rulings: [operator-list]
    source: "<<- <<: ||- !~"
    tokens: [
      [operator, "<<"], [operator, "-"], [operator, "<<"], [punctuation, ":"], [operator, "||"], [operator, "-"],
      [operator, "!"], [operator, "~"],
      ]

  - name: operators-of-other-languages
    covers: [operator.munch]
    rulings: [operator-list]
    source: ":= <> |> ?. ?? =< ~= ^^ %% !! @="
    tokens: [
      [punctuation, ":"], [operator, "="], [operator, "<"], [operator, ">"], [operator, "|"], [operator, ">"],
      [operator, "?"], [punctuation, "."], [operator, "?"], [operator, "?"], [operator, "="], [operator, "<"],
      [operator, "~"], [operator, "="], [operator, "^"], [operator, "^"], [operator, "%"], [operator, "%"],
      [operator, "!"], [operator, "!"], [operator, "@"], [operator, "="],
      ]

  - name: comment-right-after-operator
    covers: [operator.munch, comment.line, comment.block]
    source: "a*/* x */b/=// y"
    tokens: [[identifier, a], [operator, "*"], [identifier, b], [operator, "/="]]

  - name: shared-receiver
    covers: [operator.receiver]
    rulings: [extra-operators]
    source: "~%"
    tokens: [[operator, "~%"]]
    also:
      - tokens: [[operator, "~"], [operator, "%"]]

  - name: unique-receiver
    covers: [operator.receiver]
    rulings: [extra-operators]
    source: "~!"
    tokens: [[operator, "~!"]]
    also:
      - tokens: [[operator, "~"], [operator, "!"]]

  - name: subtype
    covers: [operator.munch]
    rulings: [extra-operators]
    source: "<:"
    tokens: [[operator, "<:"]]
    also:
      - tokens: [[operator, "<"], [punctuation, ":"]]

  - name: turnstile
    covers: [operator.munch]
    rulings: [extra-operators]
    source: "|-"
    tokens: [[operator, "|-"]]
    also:
      - tokens: [[operator, "|"], [operator, "-"]]

  - name: union
    covers: [operator.munch]
    rulings: [extra-operators]
    source: 'A \/ B'
    tokens: [[identifier, A], [operator, '\/'], [identifier, B]]
    also:
      - tokens: [[identifier, A], [operator, "/"], [identifier, B]]
        diagnostics: [{text: '\'}]

  - name: receiver-before-equals
    covers: [operator.receiver, operator.munch]
    rulings: [extra-operators, operator-list]
    source: "~!="
    tokens: [[operator, "~!"], [operator, "="]]
    also:
      - tokens: [[operator, "~"], [operator, "!="]]
      - tokens: [[operator, "~!="]]

  - name: double-opening-bracket
    covers: [punctuation.set]
    rulings: [double-bracket]
    source: "[["
    tokens: [[punctuation, "["], [punctuation, "["]]
    also:
      - tokens: [[punctuation, "[["]]
      - tokens: [[operator, "[["]]

  - name: double-closing-bracket
    covers: [punctuation.set]
    rulings: [double-bracket]
    source: "]]"
    tokens: [[punctuation, "]"], [punctuation, "]"]]
    also:
      - tokens: [[punctuation, "]]"]]
      - tokens: [[operator, "]]"]]
