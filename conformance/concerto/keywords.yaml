# The 41 keywords, grouped as the spec groups them, and words that only resemble them.
cases:
  - name: declaration
    covers: [keyword.declaration]
    source: "let mut const fn agent tool struct enum trait impl schema type"
    tokens: [
      [keyword, let], [keyword, mut], [keyword, const], [keyword, fn], [keyword, agent], [keyword, tool],
      [keyword, struct], [keyword, enum], [keyword, trait], [keyword, impl], [keyword, schema], [keyword, type],
    ]

  - name: visibility
    covers: [keyword.visibility]
    source: "pub"
    tokens: [[keyword, pub]]

  - name: module
    covers: [keyword.module]
    source: "use mod"
    tokens: [[keyword, use], [keyword, mod]]

  - name: control-flow
    covers: [keyword.control-flow]
    source: "if else match for while loop break continue return"
    tokens:
      - [keyword, if]
      - [keyword, else]
      - [keyword, match]
      - [keyword, for]
      - [keyword, while]
      - [keyword, loop]
      - [keyword, break]
      - [keyword, continue]
      - [keyword, return]

  - name: error-handling
    covers: [keyword.error-handling]
    source: "try catch throw"
    tokens: [[keyword, try], [keyword, catch], [keyword, throw]]

  - name: async
    covers: [keyword.async]
    source: "async await"
    tokens: [[keyword, async], [keyword, await]]

  - name: ai
    covers: [keyword.ai]
    source: "emit pipeline stage hashmap connect with"
    tokens:
      - [keyword, emit]
      - [keyword, pipeline]
      - [keyword, stage]
      - [keyword, hashmap]
      - [keyword, connect]
      - [keyword, with]

  - name: value
    covers: [keyword.value, boolean.words, nil.word]
    source: "true false nil self"
    tokens:
      - [keyword, "true"]
      - [keyword, "false"]
      - [keyword, nil]
      - [keyword, self]

  - name: operator
    covers: [keyword.operator]
    source: "as in"
    tokens: [[keyword, as], [keyword, in]]

  - name: case-matters
    covers: [keyword.exact, boolean.words, nil.word]
    source: "Let FN Self True FALSE Nil HashMap"
    tokens:
      - [identifier, Let]
      - [identifier, FN]
      - [identifier, Self]
      - [identifier, "True"]
      - [identifier, "FALSE"]
      - [identifier, Nil]
      - [identifier, HashMap]

  - name: keyword-begins-a-name
    covers: [keyword.exact, disambiguation.longest]
    source: "letter format input asyncs pipelines continued if2 nil_"
    tokens:
      - [identifier, letter]
      - [identifier, format]
      - [identifier, input]
      - [identifier, asyncs]
      - [identifier, pipelines]
      - [identifier, continued]
      - [identifier, if2]
      - [identifier, nil_]

  - name: keyword-ends-a-name
    covers: [keyword.exact]
    source: "_let elif myself is_true"
    tokens:
      - [identifier, _let]
      - [identifier, elif]
      - [identifier, myself]
      - [identifier, is_true]

  - name: keyword-cut-short
    covers: [keyword.exact]
    source: "f le asyn pipe hash continu"
    tokens:
      - [identifier, f]
      - [identifier, le]
      - [identifier, asyn]
      - [identifier, pipe]
      - [identifier, hash]
      - [identifier, continu]

  - name: keywords-of-other-languages
    covers: [keyword.exact]
    source: "var null class import finally yield where super static model"
    tokens: [
      [identifier, var], [identifier, "null"], [identifier, class], [identifier, import], [identifier, finally],
      [identifier, yield], [identifier, where], [identifier, super], [identifier, static], [identifier, model],
    ]

  - name: keyword-where-a-name-belongs
    covers: [disambiguation.keyword]
    source: "let let = a.type::match(@tool)"
    tokens: [
      [keyword, let], [keyword, let], [operator, "="], [identifier, a], [operator, "."], [keyword, type],
      [operator, "::"], [keyword, match], [punctuation, "("], [operator, "@"], [keyword, tool], [punctuation, ")"],
    ]
