# Every case checks each token's offsets, line and column. These put something awkward before a token.
cases:
  - name: lines-and-columns-start-at-one
    covers: [position.line, position.column, position.offset]
    source: |-
      a bb
      ccc d


       e
    tokens:
      - [identifier, a]
      - [identifier, bb]
      - [identifier, ccc]
      - [identifier, d]
      - [identifier, e]

  - name: crlf-is-one-line-break
    covers: [position.line, position.offset]
    source: "a\r\nb\r\n\r\n c"
    tokens: [[identifier, a], [identifier, b], [identifier, c]]

  - name: lone-cr-is-no-line-break
    covers: [position.line, whitespace.characters]
    rulings: [lone-cr]
    source: "a\rb\n\rc\r"
    tokens: [[identifier, a], [identifier, b], [identifier, c]]

  - name: tab-is-one-column
    covers: [position.column]
    source: "\ta\t\tb"
    tokens: [[identifier, a], [identifier, b]]

  - name: columns-count-bytes
    covers: [position.column, position.offset]
    source: '"é" a "語" b'
    tokens:
      - [string, '"é"', "é"]
      - [identifier, a]
      - [string, '"語"', "語"]
      - [identifier, b]

  - name: astral-character-is-four-columns
    covers: [position.column, position.offset]
    source: "/* 😀 */ a"
    tokens: [[identifier, a]]

  - name: column-restarts-and-offset-goes-on
    covers: [position.column, position.offset]
    source: "\"é😀\"\na"
    tokens: [[string, '"é😀"', "é😀"], [identifier, a]]

  - name: escape-counts-as-written
    covers: [position.column, position.line]
    source: '"\n\u{1F3B5}" a'
    tokens: [[string, '"\n\u{1F3B5}"', "\n🎵"], [identifier, a]]

  - name: lines-inside-block-comment
    covers: [position.line, position.column]
    source: "a /* 1\n2\r\né */ b"
    tokens: [[identifier, a], [identifier, b]]

  - name: unicode-line-separators-are-no-breaks
    covers: [position.line]
    source: "\"\u0085\u2028\u2029\" a"
    tokens: [[string, "\"\u0085\u2028\u2029\"", "\u0085\u2028\u2029"], [identifier, a]]

  - name: inside-interpolation
    covers: [position.column, position.offset]
    source: "\n \"é😀${ a }語${b}\" c"
    tokens:
      - [string_start, '"é😀${', "é😀"]
      - [identifier, a]
      - [string_middle, "}語${", "語"]
      - [identifier, b]
      - [string_end, '}"', ""]
      - [identifier, c]
