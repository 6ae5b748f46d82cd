# Encoding, byte-order mark and size (section 1).
cases:
  - name: stray-continuation-byte
    covers: [source.utf8]
    source: ["a ", {hex: "80"}, " b"]
    diagnostics:
      - code: invalid-utf8
        text: [{hex: "80"}]
        or: [{code: invalid-utf8, text: ["a ", {hex: "80"}]}, {code: unexpected-character, text: ["a ", {hex: "80"}]}]

  - name: latin-1-in-string
    covers: [source.utf8]
    source: ['"caf', {hex: "e9"}, '"']
    diagnostics:
      - {code: invalid-utf8, text: [{hex: "e9"}], or: [{code: invalid-utf8, text: ['"caf', {hex: "e9"}]}]}

  - name: overlong-in-comment
    covers: [source.utf8]
    source: ["// ", {hex: "c0af"}]
    diagnostics:
      - {code: invalid-utf8, text: [{hex: "c0"}], or: [{code: invalid-utf8, text: ["// ", {hex: "c0"}]}]}

  - name: encoded-surrogate
    covers: [source.utf8]
    source: ['"', {hex: "eda080"}, '"']
    diagnostics:
      - {code: invalid-utf8, text: [{hex: "ed"}], or: [{code: invalid-utf8, text: ['"', {hex: "ed"}]}]}

  - name: cut-at-end-of-input
    covers: [source.utf8]
    source: ["a ", {hex: "e282"}]
    diagnostics:
      - code: invalid-utf8
        text: [{hex: "e282"}]
        or: [{code: invalid-utf8, text: ["a ", {hex: "e282"}]}, {code: unexpected-character, text: ["a ", {hex: "e2"}]}]

  - name: utf-16
    covers: [source.utf8]
    source: [{hex: "fffe6c0065007400"}]
    diagnostics:
      - code: invalid-utf8
        text: [{hex: "ff"}]
        message: "UTF-16"
        or: [{code: unexpected-character, text: [{hex: "ff"}]}]

  - name: leading-bom
    covers: [source.bom, location.columns]
    rulings: [leading-bom]
    source: "\uFEFFlet x"
    tokens:
      - [keyword, let]
      - [identifier, x]
    also:
      - tokens:
          - [keyword, let]
          - [identifier, x]
        diagnostics:
          - {code: unexpected-character, text: "\uFEFF"}

  - name: second-bom
    covers: [source.bom]
    rulings: [leading-bom]
    source: "\uFEFF\uFEFFx"
    tokens: [[identifier, x]]
    diagnostics:
      - {code: unexpected-character, text: "\uFEFF", at: 3}

  - name: bom-between-tokens
    covers: [error.unexpected-character]
    source: "a\uFEFFb"
    tokens:
      - [identifier, a]
      - [identifier, b]
    diagnostics:
      - {code: unexpected-character, text: "\uFEFF", or: [{code: unexpected-character, text: "a\uFEFF"}]}

  - name: bom-in-string
    covers: [string.single-line]
    source: "\"\uFEFF\""
    tokens: [[string, "\"\uFEFF\"", "\uFEFF"]]

  - name: over-the-size-limit
    covers: [source.size]
    rulings: [size-limit]
    source: [{repeat: " ", times: 67108865}]
    diagnostics:
      - {code: source-too-large, text: "", at: 0}
    also:
      - tokens: []
