# The reserved words, the words that resemble them, and keywords used as names.
cases:
  - name: declarations
    covers: [keyword.reserved]
    source: "let a var b procedure c record d enum e modal f"
    tokens: [
      [keyword, let], [identifier, a], [keyword, var], [identifier, b], [keyword, procedure], [identifier, c],
      [keyword, record], [identifier, d], [keyword, enum], [identifier, e], [keyword, modal], [identifier, f],
      ]

  - name: modules-and-types
    covers: [keyword.reserved]
    source: "import a as b module c type d"
    tokens: [
      [keyword, import], [identifier, a], [keyword, as], [identifier, b], [keyword, module], [identifier, c],
      [keyword, type], [identifier, d],
    ]

  - name: abstractions
    covers: [keyword.reserved]
    source: "abstract with where behavior"
    tokens: [[keyword, abstract], [keyword, with], [keyword, where], [keyword, behavior]]

  - name: visibility
    covers: [keyword.reserved]
    source: "public internal protected private"
    tokens: [[keyword, public], [keyword, internal], [keyword, protected], [keyword, private]]

  - name: control-flow
    covers: [keyword.reserved]
    source: "if else match loop by break continue defer result"
    tokens: [
      [keyword, if], [keyword, else], [keyword, match], [keyword, loop], [keyword, by], [keyword, break],
      [keyword, continue], [keyword, defer], [keyword, result],
      ]

  - name: concurrency
    covers: [keyword.reserved]
    source: "async await select case"
    tokens: [[keyword, async], [keyword, await], [keyword, select], [keyword, case]]

  - name: contracts
    covers: [keyword.reserved]
    source: "must will invariant forall exists grant witness contract"
    tokens: [
      [keyword, must], [keyword, will], [keyword, invariant], [keyword, forall], [keyword, exists],
      [keyword, grant], [keyword, witness], [keyword, contract],
      ]

  - name: permissions-and-storage
    covers: [keyword.reserved]
    source: "unique shared move new shadow comptime state region a static b const c"
    tokens: [
      [keyword, unique], [keyword, shared], [keyword, move], [keyword, new], [keyword, shadow], [keyword, comptime],
      [keyword, state], [keyword, region], [identifier, a], [keyword, static], [identifier, b], [keyword, const],
      [identifier, c],
    ]

  - name: values
    covers: [keyword.reserved]
    source: "true false none"
    tokens: [[keyword, "true"], [keyword, "false"], [keyword, none]]

  - name: self-in-both-cases
    covers: [keyword.reserved]
    source: "self Self"
    tokens: [[keyword, self], [keyword, Self]]

  - name: next-to-punctuation
    covers: [keyword.reserved]
    source: "if(!true){self.a}else{none}"
    tokens: [
      [keyword, if], [punctuation, "("], [operator, "!"], [keyword, "true"], [punctuation, ")"],
      [punctuation, "{"], [keyword, self], [punctuation, "."], [identifier, a], [punctuation, "}"],
      [keyword, else], [punctuation, "{"], [keyword, none], [punctuation, "}"],
      ]

  - name: other-case
    covers: [identifier.not-keyword]
    source: "Let IF True SELF None"
    tokens:
      - [identifier, Let]
      - [identifier, IF]
      - [identifier, "True"]
      - [identifier, SELF]
      - [identifier, None]

  - name: extended
    covers: [identifier.not-keyword]
    source: "letter iff as_ _if type1 selfSelf ifé as\u0332"
    tokens: [
      [identifier, letter], [identifier, iff], [identifier, as_], [identifier, "_if"], [identifier, type1],
      [identifier, selfSelf], [identifier, "ifé"], [identifier, "as\u0332"],
      ]

  - name: shortened
    covers: [identifier.not-keyword]
    source: "le proc witnes Sel"
    tokens: [[identifier, le], [identifier, proc], [identifier, witnes], [identifier, Sel]]

  # Full-width letters, a Cyrillic vowel and the British spelling.
  - name: look-alikes
    covers: [identifier.not-keyword]
    source: "ｌｅｔ l\u0435t behaviour"
    tokens: [[identifier, "ｌｅｔ"], [identifier, "l\u0435t"], [identifier, behaviour]]

  - name: not-reserved
    covers: [keyword.contextual, identifier.not-keyword]
    source: "fn for while in return struct mut pub use null i32 f64 bool string"
    tokens: [
      [identifier, fn], [identifier, for], [identifier, while], [identifier, in], [identifier, return],
      [identifier, struct], [identifier, mut], [identifier, pub], [identifier, use], [identifier, "null"],
      [identifier, i32], [identifier, f64], [identifier, bool], [identifier, string],
      ]

  - name: let-twice
    covers: [example.keyword-misuse, keyword.misuse]
    source: "let let = 9"
    tokens: [[keyword, let], [operator, "="], [integer, "9", "9"]]
    diagnostics: [{code: E-SRC-0305, text: let, at: 4}]

  - name: after-var
    covers: [keyword.misuse, error.recovery]
    source: "var state = true"
    tokens: [[keyword, var], [operator, "="], [keyword, "true"]]
    diagnostics: [{code: E-SRC-0305, text: state}]

  - name: literal-word-after-let
    covers: [keyword.misuse]
    source: "let false"
    tokens: [[keyword, let]]
    diagnostics: [{code: E-SRC-0305, text: "false"}]

  - name: after-let-and-comment
    covers: [keyword.misuse]
    source: "let\t/* name */\ftype"
    tokens: [[keyword, let]]
    diagnostics: [{code: E-SRC-0305, text: type}]

  - name: after-let-and-newline
    covers: [keyword.misuse]
    rulings: [keyword-as-name]
    source: "let\nif"
    tokens: [[keyword, let], [newline, "\n"], [keyword, if]]
    also:
      - tokens: [[keyword, let], [newline, "\n"]]
        diagnostics: [{code: E-SRC-0305, text: "if"}]

  - name: after-dot
    covers: [keyword.misuse]
    rulings: [keyword-as-name]
    source: "a.state"
    tokens: [[identifier, a], [punctuation, "."], [keyword, state]]
    also:
      - tokens: [[identifier, a], [punctuation, "."]]
        diagnostics: [{code: E-SRC-0305, text: "state"}]

  - name: after-let-and-other-token
    covers: [keyword.misuse]
    source: "let a as var (self)"
    tokens: [
      [keyword, let], [identifier, a], [keyword, as], [keyword, var], [punctuation, "("], [keyword, self],
      [punctuation, ")"],
      ]

  - name: longer-word-after-let
    covers: [keyword.misuse, identifier.not-keyword]
    source: "let results"
    tokens: [[keyword, let], [identifier, results]]

  - name: modifier-before-declarer
    covers: [keyword.misuse]
    source: "shadow let a; public record B"
    tokens: [
      [keyword, shadow], [keyword, let], [identifier, a], [punctuation, ";"], [keyword, public],
      [keyword, record], [identifier, B],
      ]

  - name: rejected-keyword-declares-nothing
    covers: [keyword.misuse, error.recovery]
    source: "let var if"
    tokens: [[keyword, let], [keyword, if]]
    diagnostics: [{code: E-SRC-0305, text: var}]

  - name: after-let-and-rejected-text
    covers: [keyword.misuse, error.recovery]
    source: "let 1_ if"
    tokens: [[keyword, let], [keyword, if]]
    diagnostics: [{code: E-SRC-0304, text: "1_"}]

  - name: after-procedure
    covers: [keyword.misuse]
    rulings: [keyword-after-declarer]
    source: "procedure move"
    tokens: [[keyword, procedure]]
    diagnostics: [{code: E-SRC-0305, text: move}]
    also:
      - tokens: [[keyword, procedure], [keyword, move]]

  - name: after-record
    covers: [keyword.misuse]
    rulings: [keyword-after-declarer]
    source: "record Self"
    tokens: [[keyword, record]]
    diagnostics: [{code: E-SRC-0305, text: Self}]
    also:
      - tokens: [[keyword, record], [keyword, Self]]

  - name: after-enum
    covers: [keyword.misuse]
    rulings: [keyword-after-declarer]
    source: "enum result"
    tokens: [[keyword, enum]]
    diagnostics: [{code: E-SRC-0305, text: result}]
    also:
      - tokens: [[keyword, enum], [keyword, result]]

  - name: after-modal
    covers: [keyword.misuse]
    rulings: [keyword-after-declarer]
    source: "modal state"
    tokens: [[keyword, modal]]
    diagnostics: [{code: E-SRC-0305, text: state}]
    also:
      - tokens: [[keyword, modal], [keyword, state]]
