extends: concerto
about: >-
  Concerto as of February 2026. Only the keywords changed, and a lone `|` is now listed as an operator.
  Chapter 01 has not caught up with the later chapters, so every changed word but `model` is a ruling.
spec:
  title: "Concerto: 01 - Lexical Structure, and the keywords of later chapters"
  source: "github.com/Digine-Labs/concerto-lang, spec/"
  revision: "7ad10db, 2026-02-10"

sections:
  - {id: later-chapters, title: "Words that chapters 08, 21, 22, 24, 26, 27 and 28 add or remove"}
  - {id: token-kinds, title: "Chapter 18, Token Kinds"}

kinds:
  - {id: keyword, about: "One of the 46 reserved words, `true`, `false`, `nil` and `self` among them."}
  - {id: operator, about: "One of the 30 operators of chapter 01, or a lone `|`."}

requirements:
  - id: keyword.declaration
    section: keywords
    text: "`let mut const fn model tool struct enum trait impl schema type` are keywords."
  - {id: keyword.ai, section: keywords, text: "`emit pipeline stage hashmap with` are keywords."}
  - id: keyword.later
    section: later-chapters
    text: "Later chapters reserve `agent ledger memory listen mock`, which chapter 01 omits: see the ruling `later-keywords`."
  - {id: keyword.mcp, section: later-chapters, text: "`mcp` opens a declaration in chapter 08: see the ruling `mcp-keyword`."}
  - id: keyword.connect
    section: later-chapters
    text: "Chapter 22 removes `connect`, which chapter 01 still lists: see the ruling `connect-removed`."
  - {id: operator.bar, section: token-kinds, text: "A lone `|` is an operator."}

rulings:
  - id: later-keywords
    question: "Chapters 26, 21, 24, 27 and 28 make keywords of `agent`, `ledger`, `memory`, `listen` and `mock`, but chapter 01 lists none of them. Which holds?"
    choice: "The later chapters. All five are keywords."
  - id: mcp-keyword
    question: "`mcp` opens a declaration in chapter 08, but no chapter calls it a keyword. Is it one?"
    choice: "Yes."
  - id: connect-removed
    question: "Chapter 22 removes the keyword `connect`, but chapter 01 still lists it. Which holds?"
    choice: "Chapter 22. It is an identifier."

removed:
  rulings: [lone-pipe]

superseded:
  - cases: [keywords/declaration]
    reason: "`model` took the place of `agent` among the declaration keywords."
  - cases: [keywords/ai, programs/support-desk]
    reason: "It needs `connect` to be a keyword, and chapter 22 removes that word."
  - cases: [keywords/keywords-of-other-languages, programs/usage-report]
    reason: "It uses `model` as a name, and that word is now a keyword."
  - cases: [operators/lone-pipe, operators/pipe-does-not-fuse]
    reason: "It lets a lexer reject a lone `|`, which chapter 18 now lists as an operator."
