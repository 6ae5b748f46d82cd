# Names: ASCII letters, digits and underscores.
cases:
  - name: ends-of-the-start-ranges
    covers: [identifier.start]
    source: "a z A Z _"
    tokens:
      - [identifier, a]
      - [identifier, z]
      - [identifier, A]
      - [identifier, Z]
      - [identifier, _]

  - name: every-continuing-character
    covers: [identifier.continue]
    source: "xabcdefghijklmnopqrstuvwxyz xABCDEFGHIJKLMNOPQRSTUVWXYZ x0123456789_"
    tokens:
      - [identifier, xabcdefghijklmnopqrstuvwxyz]
      - [identifier, xABCDEFGHIJKLMNOPQRSTUVWXYZ]
      - [identifier, x0123456789_]

  - name: underscores-anywhere
    covers: [identifier.start, identifier.continue]
    source: "__ _1 _1_000 a__b c_"
    tokens:
      - [identifier, __]
      - [identifier, _1]
      - [identifier, _1_000]
      - [identifier, a__b]
      - [identifier, c_]

  # In ASCII these lie just outside 0-9, A-Z and a-z.
  - name: operators-beside-the-ranges
    covers: [identifier.continue]
    source: "a/b:c@d[e{f"
    tokens: [
      [identifier, a], [operator, "/"], [identifier, b], [punctuation, ":"], [identifier, c], [operator, "@"],
      [identifier, d], [punctuation, "["], [identifier, e], [punctuation, "{"], [identifier, f],
    ]

  - name: strays-beside-the-ranges
    covers: [identifier.start, identifier.continue]
    source: "a`b^c$d"
    tokens:
      - [identifier, a]
      - [identifier, b]
      - [identifier, c]
      - [identifier, d]
    diagnostics:
      - {code: unexpected-character, text: "`"}
      - {code: unexpected-character, text: "^"}
      - {code: unexpected-character, text: "$"}
    alone:
      - source: "a`b"
        tokens: [[identifier, a], [identifier, b]]
        diagnostics: [{code: unexpected-character, text: "`"}]
      - source: "b^c"
        tokens: [[identifier, b], [identifier, c]]
        diagnostics: [{code: unexpected-character, text: "^"}]
      - source: "c$d"
        tokens: [[identifier, c], [identifier, d]]
        diagnostics: [{code: unexpected-character, text: "$"}]

  - name: naming-conventions
    covers: [identifier.conventions]
    source: "let retry_count ReviewAgent MAX_DEPTH mIxEd_Up"
    tokens:
      - [keyword, let]
      - [identifier, retry_count]
      - [identifier, ReviewAgent]
      - [identifier, MAX_DEPTH]
      - [identifier, mIxEd_Up]

  - name: non-ascii-letter-cannot-start
    covers: [source.ascii-names, identifier.start]
    source: "éa 名"
    tokens: [[identifier, a]]
    diagnostics:
      - {code: unexpected-character, text: "é"}
      - {code: unexpected-character, text: "名"}
    alone:
      - {source: "éa", tokens: [[identifier, a]], diagnostics: [{code: unexpected-character, text: "é"}]}
      - {source: "名", diagnostics: [{code: unexpected-character, text: "名"}]}

  - name: non-ascii-cannot-continue
    covers: [source.ascii-names, identifier.continue]
    source: "naïve e\u0301 x٣"
    tokens:
      - [identifier, na]
      - [identifier, ve]
      - [identifier, e]
      - [identifier, x]
    diagnostics:
      - {code: unexpected-character, text: "ï", or: [{code: unexpected-character, text: "naï"}]}
      - {code: unexpected-character, text: "\u0301"}
      - {code: unexpected-character, text: "٣"}
    alone:
      - source: "naïve"
        tokens: [[identifier, na], [identifier, ve]]
        diagnostics: [{code: unexpected-character, text: "ï", or: [{code: unexpected-character, text: "naï"}]}]
      - source: "e\u0301"
        tokens: [[identifier, e]]
        diagnostics: [{code: unexpected-character, text: "\u0301", or: [{code: unexpected-character, text: "e\u0301"}]}]
      - source: "x٣"
        tokens: [[identifier, x]]
        diagnostics: [{code: unexpected-character, text: "٣", or: [{code: unexpected-character, text: "x٣"}]}]

  - name: long
    covers: [identifier.continue]
    source: [{repeat: "name_", times: 60}]
    tokens:
      - [identifier, [{repeat: "name_", times: 60}]]
