# Raw strings: a fence of one or more hashes, and no processing inside.
cases:
  - name: plain
    covers: [raw.form, disambiguation.raw-prefix]
    source: 'r#"some text"#'
    tokens: [[string, 'r#"some text"#', "some text"]]

  - name: empty
    covers: [raw.form]
    source: 'r#""# r##""##'
    tokens: [[string, 'r#""#', ""], [string, 'r##""##', ""]]

  - name: adjacent
    covers: [raw.form]
    source: '(r#"a"#r#"b"#c'
    tokens:
      - [punctuation, "("]
      - [string, 'r#"a"#', "a"]
      - [string, 'r#"b"#', "b"]
      - [identifier, c]

  - name: quotes-inside
    covers: [raw.form]
    source: 'r#"{"k": "v"} " #"#'
    tokens: [[string, 'r#"{"k": "v"} " #"#', '{"k": "v"} " #']]

  - name: quotes-next-to-the-fence
    covers: [raw.form, disambiguation.triple-quote]
    source: 'r#"""a"""#'
    tokens: [[string, 'r#"""a"""#', '""a""']]

  # The opening quote cannot begin the closer too.
  - name: hashes-next-to-the-fence
    covers: [raw.form]
    source: 'r#"#a#"#'
    tokens: [[string, 'r#"#a#"#', "#a#"]]

  - name: unicode-and-comment-markers
    covers: [raw.form, source.unicode-strings]
    source: 'r#" é😀 // /* "# a'
    tokens: [[string, 'r#" é😀 // /* "#', " é😀 // /* "], [identifier, a]]

  - name: escapes-are-text
    covers: [raw.no-escapes]
    source: 'r#"\n\\\u{0041}\q\$"#'
    tokens: [[string, 'r#"\n\\\u{0041}\q\$"#', '\n\\\u{0041}\q\$']]

  - name: backslash-before-closer
    covers: [raw.no-escapes]
    source: 'r#"C:\"# a'
    tokens: [[string, 'r#"C:\"#', 'C:\'], [identifier, a]]

  - name: interpolation-is-text
    covers: [raw.no-interpolation]
    source: 'r#"${a} ${"# }'
    tokens: [[string, 'r#"${a} ${"#', "${a} ${"], [punctuation, "}"]]

  - name: two-hashes
    covers: [raw.fence]
    source: 'r##"a "# b"##'
    tokens: [[string, 'r##"a "# b"##', 'a "# b']]

  - name: shorter-fences-inside
    covers: [raw.fence]
    source: 'r###"r#"a"# r##"b"## ###"###'
    tokens: [[string, 'r###"r#"a"# r##"b"## ###"###', 'r#"a"# r##"b"## ###']]

  - name: near-closer-before-closer
    covers: [raw.fence]
    source: 'r##"a"#"## b'
    tokens: [[string, 'r##"a"#"##', 'a"#'], [identifier, b]]

  - name: fence-of-300
    covers: [raw.fence]
    source: ["r", {repeat: "#", times: 300}, '"a"', {repeat: "#", times: 299}, '"', {repeat: "#", times: 300}]
    tokens:
      - kind: string
        text: ["r", {repeat: "#", times: 300}, '"a"', {repeat: "#", times: 299}, '"', {repeat: "#", times: 300}]
        value: ['a"', {repeat: "#", times: 299}]

  - name: hash-after-closer
    covers: [raw.fence, source.stray]
    source: 'r#"a"## b'
    tokens: [[string, 'r#"a"#', "a"], [identifier, b]]
    diagnostics:
      - {code: unexpected-character, text: "#", at: 6, or: [{code: unexpected-character, text: 'r#"a"##'}]}

  - name: line-breaks-are-kept-untrimmed
    covers: [raw.form, position.line]
    rulings: [raw-string-lines]
    source: |-
      r#"
        a
        "# b
    tokens: [[string, "r#\"\n  a\n  \"#", "\n  a\n  "], [identifier, b]]
    also:
      - diagnostics: [{text: "r#\"\n  a\n  \"#"}]

  - name: crlf
    covers: [raw.form]
    rulings: [raw-string-lines, crlf-in-string]
    source: "r#\"a\r\nb\"#"
    tokens: [[string, "r#\"a\r\nb\"#", "a\nb"]]
    also:
      - tokens: [[string, "r#\"a\r\nb\"#", "a\r\nb"]]
      - diagnostics: [{text: "r#\"a\r\nb\"#"}]

  - name: lone-cr
    covers: [raw.form]
    rulings: [lone-cr]
    source: "r#\"a\rb\"#"
    tokens: [[string, "r#\"a\rb\"#", "a\rb"]]

  - name: unterminated
    covers: [raw.closed]
    source: "a r#\"b\"\nc"
    tokens: [[identifier, a]]
    diagnostics:
      - {code: unterminated-string, text: "r#\"b\"\nc"}

  - name: only-an-opener
    covers: [raw.closed]
    source: 'r#"'
    diagnostics:
      - {code: unterminated-string, text: 'r#"'}

  - name: closer-too-short
    covers: [raw.closed, raw.fence]
    source: 'r##"a"#'
    diagnostics:
      - {code: unterminated-string, text: 'r##"a"#'}

  - name: no-hash
    covers: [disambiguation.raw-prefix]
    source: 'r"a\n"'
    tokens: [[identifier, r], [string, '"a\n"', "a\n"]]

  - name: no-quote
    covers: [disambiguation.raw-prefix]
    source: "r#x r##"
    tokens: [[identifier, r], [identifier, x], [identifier, r]]
    diagnostics:
      - code: unexpected-character
        text: "#"
        or: [{code: unexpected-character, text: "r#", at: 0}, {code: unterminated-string, text: "r#", at: 0}]
      - {code: unexpected-character, text: "#"}
      - {code: unexpected-character, text: "#"}
    alone:
      - source: "r#x"
        tokens: [[identifier, r], [identifier, x]]
        diagnostics:
          - code: unexpected-character
            text: "#"
            or: [{code: unexpected-character, text: "r#"}, {code: unterminated-string, text: "r#"}]

  - name: blank-in-the-prefix
    covers: [disambiguation.raw-prefix]
    source: 'r #"a" r# "b"'
    tokens:
      - [identifier, r]
      - [string, '"a"', "a"]
      - [identifier, r]
      - [string, '"b"', "b"]
    diagnostics:
      - {code: unexpected-character, text: "#"}
      - {code: unexpected-character, text: "#"}
    alone:
      - {source: '#"a"', tokens: [[string, '"a"', a]], diagnostics: [{code: unexpected-character, text: "#"}]}
      - source: "r#"
        tokens: [[identifier, r]]
        diagnostics:
          - code: unexpected-character
            text: "#"
            or: [{code: unexpected-character, text: "r#"}, {code: unterminated-string, text: "r#"}]

  - name: upper-case-r
    covers: [disambiguation.raw-prefix]
    source: 'R#"a"#'
    tokens: [[identifier, R], [string, '"a"', "a"]]
    diagnostics:
      - {code: unexpected-character, text: "#"}
      - {code: unexpected-character, text: "#"}
    alone:
      - source: 'R#"a"'
        tokens: [[identifier, "R"], [string, '"a"', a]]
        diagnostics: [{code: unexpected-character, text: "#"}]
      - {source: '"a"#', tokens: [[string, '"a"', a]], diagnostics: [{code: unexpected-character, text: "#"}]}

  - name: r-ends-a-longer-word
    covers: [disambiguation.raw-prefix, disambiguation.longest]
    source: 'for#"a" rr#"b"'
    tokens:
      - [keyword, for]
      - [string, '"a"', "a"]
      - [identifier, rr]
      - [string, '"b"', "b"]
    diagnostics:
      - {code: unexpected-character, text: "#"}
      - {code: unexpected-character, text: "#"}
    alone:
      - source: 'for#"a"'
        tokens: [[keyword, for], [string, '"a"', a]]
        diagnostics: [{code: unexpected-character, text: "#"}]

  - name: names-that-begin-with-r
    covers: [disambiguation.raw-prefix]
    source: "raw r2 r"
    tokens: [[identifier, raw], [identifier, r2], [identifier, r]]
