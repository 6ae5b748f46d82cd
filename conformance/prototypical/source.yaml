# Encoding and size.
cases:
  - name: leading-bom
    covers: [source.encoding, token.position]
    rulings: [leading-bom]
    source: "\uFEFFx y"
    tokens: [[identifier, x], [identifier, y]]

  - name: second-bom
    covers: [source.encoding, unknown.character]
    rulings: [leading-bom, library-whitespace]
    source: "\uFEFF\uFEFFx"
    tokens: [{kind: unknown, text: "\uFEFF", at: 3}, [identifier, x]]

  - name: later-bom
    covers: [unknown.character]
    rulings: [library-whitespace]
    source: "x \uFEFFy"
    tokens: [[identifier, x], [unknown, "\uFEFF"], [identifier, y]]
    also:
      - tokens: [[identifier, x], [identifier, "y"]]

  - name: utf8-surrogate-in-string
    covers: [source.encoding]
    rulings: [encoding]
    source: ['x = "', {hex: "eda080"}, '";']
    diagnostics: [{code: invalid-utf8, text: [{hex: "ed"}]}]

  - name: utf8-cut-short-at-end-of-input
    covers: [source.encoding]
    rulings: [encoding]
    source: ["x ", {hex: "f09fa6"}]
    diagnostics: [{code: invalid-utf8, text: [{hex: "f09fa6"}]}]

  - name: utf16-with-mark
    covers: [source.encoding]
    rulings: [encoding]
    source: [{hex: "fffe780020003d00200031003b00"}]
    diagnostics: [{code: invalid-utf8, text: [{hex: "ff"}], message: "UTF-16"}]

  - name: utf16-without-mark
    covers: [source.encoding]
    rulings: [encoding]
    source: [{hex: "780020003d0020002200e90022003b00"}]
    diagnostics: [{code: invalid-utf8, text: [{hex: "e9"}], message: "UTF-16"}]

  - name: windows-1252
    covers: [source.encoding]
    rulings: [encoding]
    source: ["x = 1; # ", {hex: "93"}, "quoted", {hex: "94"}, "\n"]
    diagnostics: [{code: invalid-utf8, text: [{hex: "93"}], message: "code page"}]

  - name: over-size-limit
    covers: [source.size]
    rulings: [size-limit]
    source: [{repeat: " ", times: 67108865}]
    diagnostics: [{code: source-too-large, text: "", at: 0}]
