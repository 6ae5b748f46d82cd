# The words that changed, and words that only resemble them. Each disputed word has a case to itself, since a lexer
# may follow chapter 01 on one word and a later chapter on another.
cases:
  - name: declaration
    covers: [keyword.declaration]
    source: "let mut const fn model tool struct enum trait impl schema type"
    tokens: [
      [keyword, let], [keyword, mut], [keyword, const], [keyword, fn], [keyword, model], [keyword, tool],
      [keyword, struct], [keyword, enum], [keyword, trait], [keyword, impl], [keyword, schema], [keyword, type],
    ]

  - name: model
    covers: [keyword.declaration]
    source: "model"
    tokens: [[keyword, model]]

  - name: ai
    covers: [keyword.ai]
    source: "emit pipeline stage hashmap with"
    tokens: [[keyword, emit], [keyword, pipeline], [keyword, stage], [keyword, hashmap], [keyword, with]]

  - name: model-where-a-name-belongs
    covers: [keyword.declaration, disambiguation.keyword]
    source: "{ model: call.model }"
    tokens: [
      [punctuation, "{"], [keyword, model], [punctuation, ":"], [identifier, call], [operator, "."], [keyword, model],
      [punctuation, "}"],
    ]

  - name: model-in-interpolation
    covers: [keyword.declaration, interpolation.expression]
    source: '"model ${model}"'
    tokens: [[string_start, '"model ${', "model "], [keyword, model], [string_end, '}"', ""]]

  - name: doc-before-model
    covers: [keyword.declaration, comment.doc-attachment]
    source: "/// Sorts.\nmodel"
    tokens: [[keyword, model]]
    docs: [{kind: item, text: "/// Sorts.", attached: true}]

  - name: agent
    covers: [keyword.later]
    rulings: [later-keywords]
    source: "agent"
    tokens: [[keyword, agent]]
    also:
      - tokens: [[identifier, agent]]

  - name: ledger
    covers: [keyword.later]
    rulings: [later-keywords]
    source: "ledger"
    tokens: [[keyword, ledger]]
    also:
      - tokens: [[identifier, ledger]]

  - name: memory
    covers: [keyword.later]
    rulings: [later-keywords]
    source: "memory"
    tokens: [[keyword, memory]]
    also:
      - tokens: [[identifier, memory]]

  - name: listen
    covers: [keyword.later]
    rulings: [later-keywords]
    source: "listen"
    tokens: [[keyword, listen]]
    also:
      - tokens: [[identifier, listen]]

  - name: mock
    covers: [keyword.later]
    rulings: [later-keywords]
    source: "mock"
    tokens: [[keyword, mock]]
    also:
      - tokens: [[identifier, mock]]

  - name: mcp
    covers: [keyword.mcp]
    rulings: [mcp-keyword]
    source: "mcp"
    tokens: [[keyword, mcp]]
    also:
      - tokens: [[identifier, mcp]]

  - name: connect
    covers: [keyword.connect]
    rulings: [connect-removed]
    source: "connect"
    tokens: [[identifier, connect]]
    also:
      - tokens: [[keyword, connect]]

  - name: other-case
    covers: [keyword.exact]
    source: "Model MODEL Agent Ledger Memory Listen Mock MCP Connect"
    tokens: [
      [identifier, Model], [identifier, MODEL], [identifier, Agent], [identifier, Ledger], [identifier, Memory],
      [identifier, Listen], [identifier, Mock], [identifier, MCP], [identifier, Connect],
    ]

  - name: longer-words
    covers: [keyword.exact, disambiguation.longest]
    source: "models model_id remodel agents ledger2 _memory listener mocked mcp_url connected"
    tokens: [
      [identifier, models], [identifier, model_id], [identifier, remodel], [identifier, agents], [identifier, ledger2],
      [identifier, _memory], [identifier, listener], [identifier, mocked], [identifier, mcp_url],
      [identifier, connected],
    ]

  - name: shorter-words
    covers: [keyword.exact]
    source: "mode agen ledge memo list moc mc"
    tokens: [
      [identifier, mode], [identifier, agen], [identifier, ledge], [identifier, memo], [identifier, list],
      [identifier, moc], [identifier, mc],
    ]

  - name: keywords-of-other-languages
    covers: [keyword.exact]
    source: "var null class import finally yield where super static"
    tokens: [
      [identifier, var], [identifier, "null"], [identifier, class], [identifier, import], [identifier, finally],
      [identifier, yield], [identifier, where], [identifier, super], [identifier, static],
    ]
