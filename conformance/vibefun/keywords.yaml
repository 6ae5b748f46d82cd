# Keywords, reserved words and booleans (sections 2, 4.1, 16.1 and 16.2).
cases:
  - name: let
    covers: [keyword.active]
    source: "let"
    tokens: [[keyword, let]]

  - name: mut
    covers: [keyword.active]
    source: "mut"
    tokens: [[keyword, mut]]

  - name: type
    covers: [keyword.active]
    source: "type"
    tokens: [[keyword, type]]

  - name: if
    covers: [keyword.active]
    source: "if"
    tokens: [[keyword, if]]

  - name: then
    covers: [keyword.active]
    source: "then"
    tokens: [[keyword, then]]

  - name: else
    covers: [keyword.active]
    source: "else"
    tokens: [[keyword, else]]

  - name: match
    covers: [keyword.active]
    source: "match"
    tokens: [[keyword, match]]

  - name: when
    covers: [keyword.active]
    source: "when"
    tokens: [[keyword, when]]

  - name: rec
    covers: [keyword.active]
    source: "rec"
    tokens: [[keyword, rec]]

  - name: and
    covers: [keyword.active]
    source: "and"
    tokens: [[keyword, and]]

  - name: import
    covers: [keyword.active]
    source: "import"
    tokens: [[keyword, import]]

  - name: export
    covers: [keyword.active]
    source: "export"
    tokens: [[keyword, export]]

  - name: external
    covers: [keyword.active]
    source: "external"
    tokens: [[keyword, external]]

  - name: unsafe
    covers: [keyword.active]
    source: "unsafe"
    tokens: [[keyword, unsafe]]

  - name: from
    covers: [keyword.active]
    source: "from"
    tokens: [[keyword, from]]

  - name: as
    covers: [keyword.active]
    source: "as"
    tokens: [[keyword, as]]

  - name: ref
    covers: [keyword.active]
    source: "ref"
    tokens: [[keyword, ref]]

  - name: reserved-async
    covers: [keyword.reserved]
    source: "async"
    diagnostics:
      - {code: reserved-keyword, text: "async"}

  - name: reserved-await
    covers: [keyword.reserved]
    source: "await"
    diagnostics:
      - {code: reserved-keyword, text: "await"}

  - name: reserved-trait
    covers: [keyword.reserved]
    source: "trait"
    diagnostics:
      - {code: reserved-keyword, text: "trait"}

  - name: reserved-impl
    covers: [keyword.reserved]
    source: "impl"
    diagnostics:
      - {code: reserved-keyword, text: "impl"}

  - name: reserved-where
    covers: [keyword.reserved]
    source: "where"
    diagnostics:
      - {code: reserved-keyword, text: "where"}

  - name: reserved-do
    covers: [keyword.reserved]
    source: "do"
    diagnostics:
      - {code: reserved-keyword, text: "do"}

  - name: reserved-yield
    covers: [keyword.reserved]
    source: "yield"
    diagnostics:
      - {code: reserved-keyword, text: "yield"}

  - name: reserved-return
    covers: [keyword.reserved]
    source: "return"
    diagnostics:
      - {code: reserved-keyword, text: "return"}

  - name: reserved-message
    covers: [keyword.reserved, error.precise]
    source: "let yield"
    tokens: [[keyword, let]]
    diagnostics:
      - {code: reserved-keyword, text: "yield", message: "future"}

  - name: reserved-after-dot
    covers: [keyword.reserved]
    source: "job.await"
    tokens:
      - [identifier, job]
      - [operator, "."]
    diagnostics:
      - {code: reserved-keyword, text: "await"}

  - name: keyword-between-punctuation
    covers: [keyword.active]
    source: "(x.type)"
    tokens:
      - [punctuation, "("]
      - [identifier, x]
      - [operator, "."]
      - [keyword, type]
      - [punctuation, ")"]

  - name: longer-words
    covers: [keyword.exact]
    source: "letter iffy if_ as1 _ref unmatch letrec externals"
    tokens:
      - [identifier, letter]
      - [identifier, iffy]
      - [identifier, if_]
      - [identifier, as1]
      - [identifier, _ref]
      - [identifier, unmatch]
      - [identifier, letrec]
      - [identifier, externals]

  - name: shorter-words
    covers: [keyword.exact]
    source: "le i extern unsaf re"
    tokens:
      - [identifier, le]
      - [identifier, i]
      - [identifier, extern]
      - [identifier, unsaf]
      - [identifier, re]

  - name: other-case
    covers: [keyword.exact]
    source: "Let IF matcH Ref"
    tokens:
      - [identifier, Let]
      - [identifier, IF]
      - [identifier, matcH]
      - [identifier, Ref]

  - name: near-reserved-words
    covers: [keyword.exact]
    source: "done do_ do2 returns _async Await imp"
    tokens:
      - [identifier, done]
      - [identifier, do_]
      - [identifier, do2]
      - [identifier, returns]
      - [identifier, _async]
      - [identifier, Await]
      - [identifier, imp]

  - name: keywords-of-other-languages
    covers: [keyword.exact]
    source: "fn for while in of or not with const null"
    tokens:
      - [identifier, fn]
      - [identifier, for]
      - [identifier, while]
      - [identifier, in]
      - [identifier, of]
      - [identifier, or]
      - [identifier, not]
      - [identifier, with]
      - [identifier, const]
      - [identifier, "null"]

  - name: boolean-true
    covers: [boolean.literals]
    source: "true"
    tokens: [[boolean, "true"]]

  - name: boolean-false
    covers: [boolean.literals]
    source: "false"
    tokens: [[boolean, "false"]]

  - name: near-booleans
    covers: [boolean.literals]
    source: "True FALSE trueish false_ tru"
    tokens:
      - [identifier, "True"]
      - [identifier, "FALSE"]
      - [identifier, trueish]
      - [identifier, false_]
      - [identifier, tru]

  - name: try
    covers: [open.try-catch]
    rulings: [contextual-words]
    source: "try"
    tokens: [[identifier, try]]
    also:
      - tokens: [[keyword, try]]
      - diagnostics:
          - {code: reserved-keyword, text: "try"}

  - name: catch
    covers: [open.try-catch]
    rulings: [contextual-words]
    source: "catch"
    tokens: [[identifier, catch]]
    also:
      - tokens: [[keyword, catch]]
      - diagnostics:
          - {code: reserved-keyword, text: "catch"}

  - name: capital-type
    covers: [open.type]
    rulings: [contextual-words]
    source: "Type"
    tokens: [[identifier, Type]]
    also:
      - tokens: [[keyword, Type]]
      - diagnostics:
          - {code: reserved-keyword, text: "Type"}

  - name: near-contextual-words
    covers: [open.try-catch, open.type]
    source: "Try retry catcher Types TYPE"
    tokens:
      - [identifier, Try]
      - [identifier, retry]
      - [identifier, catcher]
      - [identifier, Types]
      - [identifier, TYPE]
