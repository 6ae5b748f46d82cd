# Whitespace, positions, stray characters, encoding and size.
cases:
  - name: empty
    covers: [source.whitespace]
    source: ""

  - name: whitespace
    covers: [source.whitespace, identifier.excluded]
    source: " a\tb  c\nd \t\n"
    tokens:
      - [identifier, a]
      - [identifier, b]
      - [identifier, c]
      - [identifier, d]

  - name: lines
    covers: [source.positions]
    source: "\na\n\n  b\r\n\r\n\tc"
    tokens: [[identifier, a], [identifier, b], [identifier, c]]

  - name: columns-count-characters
    covers: [source.positions]
    source: "\"é€🦀\" x // 🦀\n'🦀' y"
    tokens:
      - [string, '"é€🦀"', "é€🦀"]
      - [identifier, x]
      - [char, "'🦀'", "🦀"]
      - [identifier, y]

  - name: lone-cr-between-tokens
    covers: [source.whitespace, source.positions]
    rulings: [lone-cr]
    source: "a\rb\r"
    tokens: [[identifier, a], [identifier, b]]

  - name: lone-cr-in-comment
    covers: [comment.line]
    rulings: [lone-cr]
    source: "// a\rb\nz"
    tokens: [[identifier, z]]

  - name: lone-cr-in-string
    covers: [string.form]
    rulings: [lone-cr]
    source: "\"a\rb\" z"
    tokens: [[string, "\"a\rb\"", "a\rb"], [identifier, z]]

  - name: stray-ascii
    covers: [source.stray, source.recovery]
    rulings: [other-symbols]
    source: 'a`b;;c\d'
    tokens:
      - [identifier, a]
      - [identifier, b]
      - [identifier, c]
      - [identifier, d]
    diagnostics:
      - {code: unexpected-character, text: "`"}
      - {code: unexpected-character, text: ";"}
      - {code: unexpected-character, text: ";"}
      - {code: unexpected-character, text: '\'}
    alone:
      - rulings: [other-symbols]
        source: "a`b"
        tokens: [[identifier, a], [identifier, b]]
        diagnostics: [{code: unexpected-character, text: "`"}]
      - rulings: [other-symbols]
        source: "b;"
        tokens: [[identifier, b]]
        diagnostics: [{code: unexpected-character, text: ";"}]
      - rulings: [other-symbols]
        source: ";c"
        tokens: [[identifier, c]]
        diagnostics: [{code: unexpected-character, text: ";"}]
      - rulings: [other-symbols]
        source: 'c\d'
        tokens: [[identifier, c], [identifier, d]]
        diagnostics: [{code: unexpected-character, text: '\'}]

  - name: semicolon-is-not-passed-over
    covers: [source.stray]
    rulings: [other-symbols]
    source: "a ; b"
    tokens: [[identifier, a], [identifier, b]]
    diagnostics:
      - {code: unexpected-character, text: ";"}
    also:
      - tokens: [[identifier, a], [operator, ";"], [identifier, b]]
      - tokens: [[identifier, a], [punctuation, ";"], [identifier, b]]

  - name: backslash-is-not-passed-over
    covers: [source.stray]
    rulings: [other-symbols]
    source: 'a \ b'
    tokens: [[identifier, a], [identifier, b]]
    diagnostics:
      - {code: unexpected-character, text: '\'}
    also:
      - tokens: [[identifier, a], [operator, '\'], [identifier, b]]
      - tokens: [[identifier, a], [punctuation, '\'], [identifier, b]]

  - name: backquote-is-not-passed-over
    covers: [source.stray]
    rulings: [other-symbols]
    source: "a ` b"
    tokens: [[identifier, a], [identifier, b]]
    diagnostics:
      - {code: unexpected-character, text: "`"}
    also:
      - tokens: [[identifier, a], [operator, "`"], [identifier, b]]
      - tokens: [[identifier, a], [punctuation, "`"], [identifier, b]]

  - name: stray-controls
    covers: [source.stray]
    source: "a\u0000b\u007F"
    tokens: [[identifier, a], [identifier, b]]
    diagnostics:
      - {code: unexpected-character, text: "\u0000"}
      - {code: unexpected-character, text: "\u007F"}
    alone:
      - source: "a\u0000b"
        tokens: [[identifier, a], [identifier, b]]
        diagnostics: [{code: unexpected-character, text: "\u0000"}]
      - {source: "b\u007F", tokens: [[identifier, b]], diagnostics: [{code: unexpected-character, text: "\u007F"}]}

  - name: stray-non-ascii
    covers: [source.stray, source.positions]
    source: "🦀 1é ٣ z"
    tokens: [[integer, "1", "1"], [identifier, z]]
    diagnostics:
      - {code: unexpected-character, text: "🦀"}
      - {code: unexpected-character, text: "é"}
      - {code: unexpected-character, text: "٣"}
    alone:
      - {source: "🦀", diagnostics: [{code: unexpected-character, text: "🦀"}]}
      - source: "1é"
        tokens: [[integer, "1", "1"]]
        diagnostics: [{code: unexpected-character, text: "é", or: [{code: invalid-number, text: "1é"}]}]
      - {source: "٣", diagnostics: [{code: unexpected-character, text: "٣"}]}

  - name: form-feed
    covers: [source.stray, source.whitespace]
    rulings: [other-whitespace]
    source: "a\fz"
    tokens: [[identifier, a], [identifier, z]]
    diagnostics: [{code: unexpected-character, text: "\f"}]
    also:
      - tokens: [[identifier, a], [identifier, z]]

  - name: vertical-tab
    covers: [source.stray, source.whitespace]
    rulings: [other-whitespace]
    source: "a\vz"
    tokens: [[identifier, a], [identifier, z]]
    diagnostics: [{code: unexpected-character, text: "\v"}]
    also:
      - tokens: [[identifier, a], [identifier, z]]

  - name: other-spaces
    covers: [source.stray, source.whitespace]
    rulings: [other-whitespace]
    source: "a\u00A0\u2028z"
    tokens: [[identifier, a], [identifier, z]]
    diagnostics:
      - {code: unexpected-character, text: "\u00A0"}
      - {code: unexpected-character, text: "\u2028"}
    alone:
      - rulings: [other-whitespace]
        source: "a\u00A0"
        tokens: [[identifier, a]]
        diagnostics: [{code: unexpected-character, text: "\u00A0"}]
      - rulings: [other-whitespace]
        source: "\u2028z"
        tokens: [[identifier, z]]
        diagnostics: [{code: unexpected-character, text: "\u2028"}]

  - name: leading-bom
    covers: [source.encoding, source.positions]
    rulings: [leading-bom]
    source: "\uFEFFx y"
    tokens: [[identifier, x], [identifier, y]]

  - name: later-bom
    covers: [source.stray]
    rulings: [library-whitespace]
    source: "x \uFEFFy"
    tokens: [[identifier, x], [identifier, y]]
    diagnostics: [{code: unexpected-character, text: "\uFEFF"}]
    also:
      - tokens: [[identifier, x], [identifier, "y"]]

  - name: bom-then-invalid-utf8
    covers: [source.encoding]
    rulings: [encoding]
    source: ["\uFEFFx ", {hex: "ff"}]
    diagnostics: [{code: invalid-utf8, text: [{hex: "ff"}]}]

  - name: utf8-overlong
    covers: [source.encoding]
    rulings: [encoding]
    source: ["x ", {hex: "c0af"}, " y ", {hex: "ff"}]
    diagnostics: [{code: invalid-utf8, text: [{hex: "c0"}]}]

  - name: utf8-cut-short-in-comment
    covers: [source.encoding]
    rulings: [encoding]
    source: ["x // ", {hex: "e282"}, "\ny"]
    diagnostics: [{code: invalid-utf8, text: [{hex: "e282"}]}]

  - name: utf16-little-endian
    covers: [source.encoding]
    rulings: [encoding]
    source: [{hex: "fffe31002000640075007000"}]
    diagnostics: [{code: invalid-utf8, text: [{hex: "ff"}], message: "UTF-16"}]

  - name: utf16-big-endian
    covers: [source.encoding]
    rulings: [encoding]
    source: [{hex: "feff00310020006400750070"}]
    diagnostics: [{code: invalid-utf8, text: [{hex: "fe"}], message: "UTF-16"}]

  - name: utf16-big-endian-without-mark
    covers: [source.encoding]
    rulings: [encoding]
    source: [{hex: "002200e90022"}]
    diagnostics: [{code: invalid-utf8, text: [{hex: "e9"}], message: "UTF-16"}]

  # Only the mark shows the encoding: none of the characters is ASCII.
  - name: utf16-without-ascii
    covers: [source.encoding]
    rulings: [encoding]
    source: [{hex: "fffe0d544d52"}]
    diagnostics: [{code: invalid-utf8, text: [{hex: "ff"}], message: "UTF-16"}]

  - name: latin-1
    covers: [source.encoding]
    rulings: [encoding]
    source: ['"caf', {hex: "e9"}, ' noir" print']
    diagnostics: [{code: invalid-utf8, text: [{hex: "e9"}], message: "code page"}]

  - name: at-size-limit
    covers: [source.size]
    rulings: [size-limit]
    source: ["//", {repeat: " ", times: 67108862}]

  - name: over-size-limit
    covers: [source.size]
    rulings: [size-limit]
    source: [{repeat: " ", times: 67108865}]
    diagnostics: [{code: source-too-large, text: "", at: 0}]
