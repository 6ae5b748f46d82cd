# The checks made before lexing. A source that fails one yields no tokens, however sound the rest of it is.
# The checks have no stated order. `or` lists the last fault of each code, which makes every earlier place right too.
cases:
  # Scalar values at the edges of each encoded length and of the surrogate gap. U+FFFD is ordinary text.
  - name: utf8-range-edges
    covers: [ingestion.utf8]
    source: "\"\u00A0\u07FF\u0800\uD7FF\uE000\uFFFD𐀀\U0010FFFF\""
    tokens:
      - [string, "\"\u00A0\u07FF\u0800\uD7FF\uE000\uFFFD𐀀\U0010FFFF\"", "\u00A0\u07FF\u0800\uD7FF\uE000\uFFFD𐀀\U0010FFFF"]

  - name: utf8-lone-continuation
    covers: [ingestion.utf8, ingestion.stops-lexing]
    source: ["let a = ", {hex: "80"}]
    diagnostics: [{code: E-SRC-0101, text: [{hex: "80"}]}]

  - name: utf8-overlong-two-bytes
    covers: [ingestion.utf8]
    source: ["a ", {hex: "c0af"}, " b"]
    diagnostics: [{code: E-SRC-0101, text: [{hex: "c0"}], or: [{code: E-SRC-0101, text: [{hex: "af"}]}]}]

  - name: utf8-overlong-three-bytes
    covers: [ingestion.utf8]
    source: ["a ", {hex: "e09fbf"}]
    diagnostics: [{code: E-SRC-0101, text: [{hex: "e0"}], or: [{code: E-SRC-0101, text: [{hex: "bf"}]}]}]

  - name: utf8-encoded-surrogate
    covers: [ingestion.utf8]
    source: ["a ", {hex: "eda080"}]
    diagnostics: [{code: E-SRC-0101, text: [{hex: "ed"}], or: [{code: E-SRC-0101, text: [{hex: "80"}]}]}]

  - name: utf8-past-last-scalar
    covers: [ingestion.utf8]
    source: ["a ", {hex: "f4908080"}]
    diagnostics: [{code: E-SRC-0101, text: [{hex: "f4"}], or: [{code: E-SRC-0101, text: [{hex: "80"}], at: 5}]}]

  - name: utf8-cut-by-ascii
    covers: [ingestion.utf8]
    source: ["é ", {hex: "e282"}, " b"]
    diagnostics: [{code: E-SRC-0101, text: [{hex: "e282"}]}]

  - name: utf8-cut-by-end-of-input
    covers: [ingestion.utf8]
    source: ["a\n", {hex: "f09f98"}]
    diagnostics: [{code: E-SRC-0101, text: [{hex: "f09f98"}]}]

  - name: utf8-latin-1-in-string
    covers: [ingestion.utf8]
    source: ['"caf', {hex: "e9"}, '"']
    diagnostics: [{code: E-SRC-0101, text: [{hex: "e9"}]}]

  - name: utf8-invalid-in-comment
    covers: [ingestion.utf8]
    source: ["a // ", {hex: "ff"}, "\nb"]
    diagnostics: [{code: E-SRC-0101, text: [{hex: "ff"}]}]

  - name: utf8-first-fault-only
    covers: [ingestion.utf8]
    source: ["a ", {hex: "f520fe"}]
    diagnostics: [{code: E-SRC-0101, text: [{hex: "f5"}], or: [{code: E-SRC-0101, text: [{hex: "fe"}]}]}]

  # We check nothing more in a source that cannot be decoded, but a lexer may come to the NUL bytes first.
  - name: utf16-little-endian
    covers: [ingestion.utf8]
    source: [{hex: "fffe61000a00"}]
    diagnostics:
      - code: E-SRC-0101
        text: [{hex: "ff"}]
        message: "UTF-16"
        or: [{code: E-SRC-0101, text: [{hex: "fe"}]}, {code: E-SRC-0104, text: "\u0000", at: 5}]

  - name: utf16-big-endian
    covers: [ingestion.utf8]
    source: [{hex: "feff0061000a"}]
    diagnostics:
      - code: E-SRC-0101
        text: [{hex: "fe"}]
        message: "UTF-16"
        or: [{code: E-SRC-0101, text: [{hex: "ff"}]}, {code: E-SRC-0104, text: "\u0000", at: 4}]

  # ASCII in UTF-16 is valid UTF-8, so its NUL bytes are what is wrong.
  - name: utf16-without-mark
    covers: [ingestion.nul]
    source: [{hex: "61006200"}]
    diagnostics:
      - {code: E-SRC-0104, text: "\u0000", message: "UTF-16", or: [{code: E-SRC-0104, text: "\u0000", at: 3}]}
      - {code: E-SRC-0104, text: "\u0000"}
    alone:
      - {source: "b\u0000", diagnostics: [{code: E-SRC-0104, text: "\u0000"}]}

  # Exactly 1,048,576 bytes, with a token in the last of them.
  - name: one-mebibyte
    covers: [ingestion.minimum-size]
    source: ["a //", {repeat: " ", times: 1048570}, "\nb"]
    tokens: [[identifier, a], [newline, "\n"], [identifier, b]]

  - name: over-size-limit
    covers: [ingestion.size]
    rulings: [size-limit]
    source: [{repeat: " ", times: 67108865}]
    diagnostics: [{code: E-SRC-0102, text: "", at: 0}]
    also:
      - tokens: []

  - name: bom-before-keyword
    covers: [ingestion.leading-bom]
    rulings: [bom-warning]
    source: "\uFEFFlet a\nb"
    tokens: [[keyword, let], [identifier, a], [newline, "\n"], [identifier, b]]
    diagnostics: [{code: W-SRC-0101, text: "\uFEFF"}]
    also:
      - tokens: [[keyword, let], [identifier, a], [newline, "\n"], [identifier, b]]

  - name: bom-alone
    covers: [ingestion.leading-bom]
    rulings: [bom-warning]
    source: "\uFEFF"
    diagnostics: [{code: W-SRC-0101, text: "\uFEFF"}]
    also:
      - tokens: []

  - name: bom-does-not-stop-lexing
    covers: [ingestion.leading-bom, error.recovery]
    rulings: [bom-warning]
    source: "\uFEFFa 1_ b"
    tokens: [[identifier, a], [identifier, b]]
    diagnostics:
      - {code: W-SRC-0101, text: "\uFEFF"}
      - {code: E-SRC-0304, text: "1_"}
    also:
      - tokens: [[identifier, a], [identifier, b]]
        diagnostics: [{code: E-SRC-0304, text: "1_"}]

  # The mark vouches for nothing, and takes its three bytes in the error's offset.
  - name: bom-then-invalid-utf8
    covers: [ingestion.utf8, ingestion.leading-bom]
    rulings: [bom-warning]
    source: ["\uFEFFa ", {hex: "ff"}]
    diagnostics: [{code: E-SRC-0101, text: [{hex: "ff"}]}]
    also:
      - diagnostics: [{code: W-SRC-0101, text: "\uFEFF"}, {code: E-SRC-0101, text: [{hex: "ff"}]}]

  - name: bom-twice
    covers: [ingestion.misplaced-bom, ingestion.leading-bom]
    rulings: [bom-warning]
    source: "\uFEFF\uFEFFa"
    diagnostics:
      - {code: W-SRC-0101, text: "\uFEFF"}
      - {code: E-SRC-0103, text: "\uFEFF"}
    also:
      - diagnostics: [{code: E-SRC-0103, text: "\uFEFF", at: 3}]

  - name: bom-after-space
    covers: [ingestion.misplaced-bom]
    source: " \uFEFFa"
    diagnostics: [{code: E-SRC-0103, text: "\uFEFF"}]

  - name: bom-starting-second-line
    covers: [ingestion.misplaced-bom, ingestion.stops-lexing]
    source: "a\n\uFEFFb"
    diagnostics: [{code: E-SRC-0103, text: "\uFEFF"}]

  # Ingestion comes first, so this is not E-SRC-0307.
  - name: bom-inside-word
    covers: [ingestion.misplaced-bom]
    source: "a\uFEFFb"
    diagnostics: [{code: E-SRC-0103, text: "\uFEFF"}]

  - name: bom-in-string
    covers: [ingestion.misplaced-bom]
    source: "\"a\uFEFF\""
    diagnostics: [{code: E-SRC-0103, text: "\uFEFF"}]

  - name: bom-in-comment
    covers: [ingestion.misplaced-bom]
    source: "a // \uFEFF"
    diagnostics: [{code: E-SRC-0103, text: "\uFEFF"}]

  - name: bom-neighbours-in-string
    covers: [ingestion.misplaced-bom]
    source: "\"\uFEFE\uFF00\uFFFE\""
    tokens: [[string, "\"\uFEFE\uFF00\uFFFE\"", "\uFEFE\uFF00\uFFFE"]]

  # Ingestion looks at the source, not at the values of literals.
  - name: bom-and-nul-as-escapes
    covers: [ingestion.misplaced-bom, ingestion.nul]
    source: '"\u{FEFF}\u{0}\x00"'
    tokens: [[string, '"\u{FEFF}\u{0}\x00"', "\uFEFF\u0000\u0000"]]

  # NUL is not the end of input.
  - name: nul-between-tokens
    covers: [ingestion.nul, ingestion.control]
    source: "a \u0000 b"
    diagnostics: [{code: E-SRC-0104, text: "\u0000"}]

  - name: nul-in-string
    covers: [ingestion.nul]
    source: "\"a\u0000b\""
    diagnostics: [{code: E-SRC-0104, text: "\u0000"}]

  - name: nul-in-char
    covers: [ingestion.nul]
    source: "'\u0000'"
    diagnostics: [{code: E-SRC-0104, text: "\u0000"}]

  - name: control-c0-edges
    covers: [ingestion.control]
    source: "\u0001 \u0008 \u000E \u001F"
    diagnostics:
      - {code: E-SRC-0104, text: "\u0001", or: [{code: E-SRC-0104, text: "\u001F"}]}
      - {code: E-SRC-0104, text: "\u0008"}
      - {code: E-SRC-0104, text: "\u000E"}
      - {code: E-SRC-0104, text: "\u001F"}
    alone:
      - {source: "\u0008", diagnostics: [{code: E-SRC-0104, text: "\u0008"}]}
      - {source: "\u000E", diagnostics: [{code: E-SRC-0104, text: "\u000E"}]}
      - {source: "\u001F", diagnostics: [{code: E-SRC-0104, text: "\u001F"}]}

  - name: control-vertical-tab
    covers: [ingestion.control, whitespace.separators]
    source: "a\u000Bb"
    diagnostics: [{code: E-SRC-0104, text: "\u000B"}]

  - name: control-delete
    covers: [ingestion.control]
    source: "a\u007F"
    diagnostics: [{code: E-SRC-0104, text: "\u007F"}]

  - name: control-c1-edges
    covers: [ingestion.control]
    source: "\u0080 \u009F"
    diagnostics:
      - {code: E-SRC-0104, text: "\u0080", or: [{code: E-SRC-0104, text: "\u009F"}]}
      - {code: E-SRC-0104, text: "\u009F"}
    alone:
      - {source: "\u0080", diagnostics: [{code: E-SRC-0104, text: "\u0080"}]}
      - {source: "\u009F", diagnostics: [{code: E-SRC-0104, text: "\u009F"}]}

  - name: control-next-line
    covers: [ingestion.control, newline.endings]
    source: "a \u0085 b"
    diagnostics: [{code: E-SRC-0104, text: "\u0085"}]

  # Quotes in a comment make no literal.
  - name: control-in-line-comment
    covers: [ingestion.control, ingestion.control-in-literal]
    source: "a // \"\u001B\""
    diagnostics: [{code: E-SRC-0104, text: "\u001B"}]

  - name: control-in-block-comment
    covers: [ingestion.control, ingestion.control-in-literal]
    source: "/* /* */ \"\u0007\" */ a"
    diagnostics: [{code: E-SRC-0104, text: "\u0007"}]

  - name: control-in-doc-comment
    covers: [ingestion.control, ingestion.stops-lexing]
    source: "/// Rings \u0007\nlet a"
    diagnostics: [{code: E-SRC-0104, text: "\u0007"}]
    docs: []

  - name: tab-and-form-feed-in-comments
    covers: [ingestion.control]
    source: "/*\t\f*/ a //\t\fb"
    tokens: [[identifier, a]]

  - name: control-in-string
    covers: [ingestion.control-in-literal]
    source: "\"\u0001\u000B\u001F\u007F\u0085\u009F\""
    tokens: [[string, "\"\u0001\u000B\u001F\u007F\u0085\u009F\"", "\u0001\u000B\u001F\u007F\u0085\u009F"]]

  - name: control-in-char
    covers: [ingestion.control-in-literal]
    source: "'\u001B'"
    tokens: [[char, "'\u001B'", "\u001B"]]

  - name: control-after-escaped-quote
    covers: [ingestion.control-in-literal]
    source: "\"\\\"\u0001\""
    tokens: [[string, "\"\\\"\u0001\"", "\"\u0001"]]

  - name: control-in-string-after-comment-markers
    covers: [ingestion.control-in-literal]
    source: "\"// /* \u0001\""
    tokens: [[string, "\"// /* \u0001\"", "// /* \u0001"]]

  - name: control-after-string-ending-in-backslash
    covers: [ingestion.control-in-literal]
    source: "\"\\\\\"\u0001\"\""
    diagnostics: [{code: E-SRC-0104, text: "\u0001"}]

  # The two double quotes are character literals and enclose nothing.
  - name: control-between-quote-chars
    covers: [ingestion.control-in-literal]
    source: "'\"' \u0001 '\"'"
    diagnostics: [{code: E-SRC-0104, text: "\u0001"}]

  - name: control-on-line-after-open-string
    covers: [ingestion.control-in-literal, ingestion.stops-lexing]
    source: "\"a\n\u0001\""
    diagnostics: [{code: E-SRC-0104, text: "\u0001"}]

  - name: control-in-unclosed-string
    covers: [ingestion.control-in-literal, string.unterminated]
    rulings: [control-in-unclosed-literal]
    source: "\"a\u0001"
    diagnostics: [{code: E-SRC-0301, text: "\"a\u0001"}]
    also:
      - diagnostics: [{code: E-SRC-0104, text: "\u0001"}]

  - name: control-in-unclosed-char
    covers: [ingestion.control-in-literal, char.invalid]
    rulings: [control-in-unclosed-literal]
    source: "'\u001B\n"
    tokens: [[newline, "\n"]]
    diagnostics: [{code: E-SRC-0303, text: "'\u001B", or: [{code: E-SRC-0301, text: "'\u001B"}]}]
    also:
      - diagnostics: [{code: E-SRC-0104, text: "\u001B"}]

  - name: tab-and-form-feed-in-unclosed-string
    covers: [ingestion.control, string.unterminated]
    source: "\"a\t\fb"
    diagnostics: [{code: E-SRC-0301, text: "\"a\t\fb"}]

  - name: faults-in-source-order
    covers: [ingestion.control, ingestion.misplaced-bom]
    source: "a\u0002\u0002é\uFEFF\r\n\u0000"
    diagnostics:
      - {code: E-SRC-0104, text: "\u0002", or: [{code: E-SRC-0104, text: "\u0000"}, {code: E-SRC-0103, text: "\uFEFF"}]}
      - {code: E-SRC-0104, text: "\u0002"}
      - {code: E-SRC-0103, text: "\uFEFF"}
      - {code: E-SRC-0104, text: "\u0000"}
    alone:
      - {source: "a\u0002", diagnostics: [{code: E-SRC-0104, text: "\u0002"}]}
      - {source: "\u0002é", diagnostics: [{code: E-SRC-0104, text: "\u0002"}]}
      - {source: "é\uFEFF\r", diagnostics: [{code: E-SRC-0103, text: "\uFEFF"}]}
      - {source: "\n\u0000", diagnostics: [{code: E-SRC-0104, text: "\u0000"}]}

  - name: fault-of-each-sort
    covers: [ingestion.utf8, ingestion.control, ingestion.misplaced-bom]
    source: ["a\u0001 \uFEFF ", {hex: "ff"}]
    diagnostics:
      - code: E-SRC-0101
        text: [{hex: "ff"}]
        or: [{code: E-SRC-0104, text: "\u0001"}, {code: E-SRC-0103, text: "\uFEFF"}]

  - name: fault-hides-lexical-errors
    covers: [ingestion.stops-lexing]
    source: "1_ $ let if \"\\q\" \u001A"
    diagnostics: [{code: E-SRC-0104, text: "\u001A"}]
