# An interpolated string is a string_start, the tokens of each expression with a string_middle between them, and a
# string_end.
cases:
  - name: variable
    covers: [interpolation.form]
    source: '"Dear ${user}, welcome"'
    tokens: [[string_start, '"Dear ${', "Dear "], [identifier, user], [string_end, '}, welcome"', ", welcome"]]

  - name: empty-pieces
    covers: [interpolation.form]
    source: '"${a}${b}"'
    tokens:
      - [string_start, '"${', ""]
      - [identifier, a]
      - [string_middle, "}${", ""]
      - [identifier, b]
      - [string_end, '}"', ""]

  - name: several
    covers: [interpolation.form]
    source: '"1 ${a} 2 ${b} 3 ${c} 4";'
    tokens:
      - [string_start, '"1 ${', "1 "]
      - [identifier, a]
      - [string_middle, "} 2 ${", " 2 "]
      - [identifier, b]
      - [string_middle, "} 3 ${", " 3 "]
      - [identifier, c]
      - [string_end, '} 4"', " 4"]
      - [punctuation, ";"]

  - name: no-expression
    covers: [interpolation.form]
    rulings: [empty-interpolation]
    source: '"a${}b"'
    tokens: [[string_start, '"a${', "a"], [string_end, '}b"', "b"]]
    also:
      - diagnostics: [{text: '"a${}b"'}]
      - tokens: [[string, '"a${}b"', "a${}b"]]

  - name: arithmetic-with-blanks
    covers: [interpolation.expression]
    source: "\"${ 3 *\t1.5 } m\""
    tokens:
      - [string_start, '"${', ""]
      - [integer, "3", "3"]
      - [operator, "*"]
      - [float, "1.5", "1.5"]
      - [string_end, '} m"', " m"]

  - name: call-with-keyword
    covers: [interpolation.expression, disambiguation.keyword]
    source: '"${self.ask(q[0])?}"'
    tokens: [
      [string_start, '"${', ""], [keyword, self], [operator, "."], [identifier, ask], [punctuation, "("],
      [identifier, q], [punctuation, "["], [integer, "0", "0"], [punctuation, "]"], [punctuation, ")"], [operator, "?"],
      [string_end, '}"', ""],
    ]

  - name: escapes-in-every-piece
    covers: [interpolation.form, escape.tab]
    source: '"\t${a}\"${b}\\"'
    tokens:
      - [string_start, '"\t${', "\t"]
      - [identifier, a]
      - [string_middle, '}\"${', '"']
      - [identifier, b]
      - [string_end, '}\\"', '\']

  - name: dollar-without-brace
    covers: [interpolation.opener]
    source: '"$5 $name $ {a} $"'
    tokens: [[string, '"$5 $name $ {a} $"', "$5 $name $ {a} $"]]

  - name: braces-without-dollar
    covers: [interpolation.opener]
    source: '"{a} }{"'
    tokens: [[string, '"{a} }{"', "{a} }{"]]

  - name: dollar-before-opener
    covers: [interpolation.opener]
    source: '"$$${a}$"'
    tokens: [[string_start, '"$$${', "$$"], [identifier, a], [string_end, '}$"', "$"]]

  - name: escaped-backslash-before-opener
    covers: [interpolation.opener, escape.backslash]
    source: '"\\${a}"'
    tokens: [[string_start, '"\\${', '\'], [identifier, a], [string_end, '}"', ""]]

  - name: escapes-make-no-opener
    covers: [interpolation.opener, escape.unicode]
    source: '"\u{0024}{a} $\u{007B}b}"'
    tokens: [[string, '"\u{0024}{a} $\u{007B}b}"', "${a} ${b}"]]

  - name: escaped-dollar
    covers: [interpolation.opener, escape.unknown]
    rulings: [dollar-escape]
    source: '"\${a}"'
    diagnostics:
      - {code: invalid-escape, text: '\$'}
    also:
      - tokens: [[string, '"\${a}"', "${a}"]]

  - name: opener-outside-a-string
    covers: [interpolation.opener, source.stray]
    source: "${a}"
    tokens: [[punctuation, "{"], [identifier, a], [punctuation, "}"]]
    diagnostics:
      - {code: unexpected-character, text: "$"}

  - name: brace-after-closer-is-text
    covers: [interpolation.braces]
    source: '"{${a}}"'
    tokens: [[string_start, '"{${', "{"], [identifier, a], [string_end, '}}"', "}"]]

  - name: block-inside
    covers: [interpolation.braces]
    source: '"${if a { 1 } else { 2 }}!"'
    tokens: [
      [string_start, '"${', ""], [keyword, if], [identifier, a], [punctuation, "{"], [integer, "1", "1"],
      [punctuation, "}"], [keyword, else], [punctuation, "{"], [integer, "2", "2"], [punctuation, "}"],
      [string_end, '}!"', "!"],
    ]

  - name: nested-braces-inside
    covers: [interpolation.braces]
    source: '"${{{a}{}}}"'
    tokens:
      - [string_start, '"${', ""]
      - [punctuation, "{"]
      - [punctuation, "{"]
      - [identifier, a]
      - [punctuation, "}"]
      - [punctuation, "{"]
      - [punctuation, "}"]
      - [punctuation, "}"]
      - [string_end, '}"', ""]

  - name: inside-a-block
    covers: [interpolation.braces]
    source: '{ { "${a}" } b }'
    tokens:
      - [punctuation, "{"]
      - [punctuation, "{"]
      - [string_start, '"${', ""]
      - [identifier, a]
      - [string_end, '}"', ""]
      - [punctuation, "}"]
      - [identifier, b]
      - [punctuation, "}"]

  - name: after-unmatched-brace
    covers: [interpolation.braces]
    source: '} "${a}" }'
    tokens:
      - [punctuation, "}"]
      - [string_start, '"${', ""]
      - [identifier, a]
      - [string_end, '}"', ""]
      - [punctuation, "}"]

  - name: only-braces-are-counted
    covers: [interpolation.braces]
    rulings: [brackets-in-interpolation]
    source: '"${([}a${])}"'
    tokens:
      - [string_start, '"${', ""]
      - [punctuation, "("]
      - [punctuation, "["]
      - [string_middle, "}a${", "a"]
      - [punctuation, "]"]
      - [punctuation, ")"]
      - [string_end, '}"', ""]
    also:
      - diagnostics: [{text: '"${([}a${])}"'}]

  - name: string-inside
    covers: [interpolation.nesting]
    source: '"a${f("b")}c"'
    tokens:
      - [string_start, '"a${', "a"]
      - [identifier, f]
      - [punctuation, "("]
      - [string, '"b"', "b"]
      - [punctuation, ")"]
      - [string_end, '}c"', "c"]

  - name: braces-in-inner-string
    covers: [interpolation.nesting, interpolation.braces]
    source: '"${"}" + "{"}"'
    tokens:
      - [string_start, '"${', ""]
      - [string, '"}"', "}"]
      - [operator, "+"]
      - [string, '"{"', "{"]
      - [string_end, '}"', ""]

  - name: empty-inner-string
    covers: [interpolation.nesting]
    source: '"${""}"'
    tokens: [[string_start, '"${', ""], [string, '""', ""], [string_end, '}"', ""]]

  - name: raw-string-inside
    covers: [interpolation.nesting, raw.no-interpolation]
    source: '"${r#"}" ${"#}"'
    tokens: [[string_start, '"${', ""], [string, 'r#"}" ${"#', '}" ${'], [string_end, '}"', ""]]

  - name: two-levels
    covers: [interpolation.nesting]
    source: '"a${"b${x}c"}d"'
    tokens:
      - [string_start, '"a${', "a"]
      - [string_start, '"b${', "b"]
      - [identifier, x]
      - [string_end, '}c"', "c"]
      - [string_end, '}d"', "d"]

  - name: middles-at-every-level
    covers: [interpolation.nesting]
    source: '"a${"b${"c${1}d${2}e"}f${3}g"}h${4}i"'
    tokens: [
      [string_start, '"a${', "a"], [string_start, '"b${', "b"], [string_start, '"c${', "c"], [integer, "1", "1"],
      [string_middle, "}d${", "d"], [integer, "2", "2"], [string_end, '}e"', "e"], [string_middle, "}f${", "f"],
      [integer, "3", "3"], [string_end, '}g"', "g"], [string_middle, "}h${", "h"], [integer, "4", "4"],
      [string_end, '}i"', "i"],
    ]

  - name: each-level-counts-its-braces
    covers: [interpolation.nesting, interpolation.braces]
    source: '"a${ { "b${ { { x } } }c" } }d" }'
    tokens: [
      [string_start, '"a${', "a"], [punctuation, "{"], [string_start, '"b${', "b"], [punctuation, "{"],
      [punctuation, "{"], [identifier, x], [punctuation, "}"], [punctuation, "}"], [string_end, '}c"', "c"],
      [punctuation, "}"], [string_end, '}d"', "d"], [punctuation, "}"],
    ]

  - name: twenty-levels
    covers: [interpolation.nesting]
    source: '"${"${"${"${"${"${"${"${"${"${"${"${"${"${"${"${"${"${"${"${x}"}"}"}"}"}"}"}"}"}"}"}"}"}"}"}"}"}"}"}"'
    tokens: [
      [string_start, '"${', ""], [string_start, '"${', ""], [string_start, '"${', ""], [string_start, '"${', ""],
      [string_start, '"${', ""], [string_start, '"${', ""], [string_start, '"${', ""], [string_start, '"${', ""],
      [string_start, '"${', ""], [string_start, '"${', ""], [string_start, '"${', ""], [string_start, '"${', ""],
      [string_start, '"${', ""], [string_start, '"${', ""], [string_start, '"${', ""], [string_start, '"${', ""],
      [string_start, '"${', ""], [string_start, '"${', ""], [string_start, '"${', ""], [string_start, '"${', ""],
      [identifier, x], [string_end, '}"', ""], [string_end, '}"', ""], [string_end, '}"', ""], [string_end, '}"', ""],
      [string_end, '}"', ""], [string_end, '}"', ""], [string_end, '}"', ""], [string_end, '}"', ""],
      [string_end, '}"', ""], [string_end, '}"', ""], [string_end, '}"', ""], [string_end, '}"', ""],
      [string_end, '}"', ""], [string_end, '}"', ""], [string_end, '}"', ""], [string_end, '}"', ""],
      [string_end, '}"', ""], [string_end, '}"', ""], [string_end, '}"', ""], [string_end, '}"', ""],
    ]

  # However far back its opening quotes are, the outer string resumes as a triple-quoted one.
  - name: inner-string-after-long-text
    covers: [interpolation.nesting, multiline.interpolation]
    source: ['"""', {repeat: "a", times: 20001}, '${"b${x}c"}"d"""']
    tokens:
      - [string_start, ['"""', {repeat: "a", times: 20001}, "${"], [{repeat: "a", times: 20001}]]
      - [string_start, '"b${', "b"]
      - [identifier, x]
      - [string_end, '}c"', "c"]
      - [string_end, '}"d"""', '"d']

  # The two strings open exactly 8 KiB apart, where a narrow or packed offset has only zero bits.
  - name: inner-string-at-a-round-distance
    covers: [interpolation.nesting, multiline.interpolation]
    source: ['"""', {repeat: "a", times: 8187}, '${"b${x}c"}"d"""']
    tokens:
      - [string_start, ['"""', {repeat: "a", times: 8187}, "${"], [{repeat: "a", times: 8187}]]
      - [string_start, '"b${', "b"]
      - [identifier, x]
      - [string_end, '}c"', "c"]
      - [string_end, '}"d"""', '"d']

  - name: inner-string-in-a-later-string
    covers: [interpolation.nesting, interpolation.braces]
    source: '"${x}" """a${ {{ "b${y}c" }} }"d"""'
    tokens: [
      [string_start, '"${', ""], [identifier, x], [string_end, '}"', ""], [string_start, '"""a${', "a"],
      [punctuation, "{"], [punctuation, "{"], [string_start, '"b${', "b"], [identifier, "y"], [string_end, '}c"', "c"],
      [punctuation, "}"], [punctuation, "}"], [string_end, '}"d"""', '"d'],
    ]

  # Each level remembers its own closer.
  - name: triple-quoted-inside-one-line
    covers: [interpolation.nesting, multiline.interpolation]
    source: '"a${"""b${x}"c"""}d" y'
    tokens:
      - [string_start, '"a${', "a"]
      - [string_start, '"""b${', "b"]
      - [identifier, x]
      - [string_end, '}"c"""', '"c']
      - [string_end, '}d"', "d"]
      - [identifier, "y"]

  - name: one-line-inside-triple-quoted
    covers: [interpolation.nesting, multiline.interpolation]
    source: '"""a${"b${x}c"}"d""" y'
    tokens:
      - [string_start, '"""a${', "a"]
      - [string_start, '"b${', "b"]
      - [identifier, x]
      - [string_end, '}c"', "c"]
      - [string_end, '}"d"""', '"d']
      - [identifier, "y"]

  # The three quotes are a closer and an empty string.
  - name: one-line-end-before-empty-string
    covers: [interpolation.nesting]
    source: '"${a}"""'
    tokens:
      - [string_start, '"${', ""]
      - [identifier, a]
      - [string_end, '}"', ""]
      - [string, '""', ""]

  - name: block-comment-inside
    covers: [interpolation.expression, comment.block]
    source: '"${a /* } " { */}"'
    tokens: [[string_start, '"${', ""], [identifier, a], [string_end, '}"', ""]]

  - name: line-comment-inside
    covers: [interpolation.expression, comment.line]
    source: "\"\"\"${a // }\"\"\"\n}b\"\"\""
    tokens: [[string_start, '"""${', ""], [identifier, a], [string_end, '}b"""', "b"]]

  - name: comment-markers-after-closer
    covers: [interpolation.form]
    source: '"${a}//${b}/*" c'
    tokens:
      - [string_start, '"${', ""]
      - [identifier, a]
      - [string_middle, "}//${", "//"]
      - [identifier, b]
      - [string_end, '}/*"', "/*"]
      - [identifier, c]

  - name: line-break-inside
    covers: [interpolation.expression]
    rulings: [line-break-in-interpolation]
    source: "\"a${\nx}b\""
    tokens: [[string_start, '"a${', "a"], [identifier, x], [string_end, '}b"', "b"]]
    also:
      - diagnostics: [{text: "\"a${\nx}b\""}]

  - name: crlf-inside-braces-inside
    covers: [interpolation.expression, interpolation.braces]
    rulings: [line-break-in-interpolation]
    source: "\"${{x\r\n}}\""
    tokens:
      - [string_start, '"${', ""]
      - [punctuation, "{"]
      - [identifier, x]
      - [punctuation, "}"]
      - [string_end, '}"', ""]
    also:
      - diagnostics: [{text: "\"${{x\r\n}}\""}]

  - name: line-breaks-around-the-string
    covers: [interpolation.form]
    source: |-
      a
      "${x}"
      b
    tokens:
      - [identifier, a]
      - [string_start, '"${', ""]
      - [identifier, x]
      - [string_end, '}"', ""]
      - [identifier, b]

  - name: input-ends-after-opener
    covers: [interpolation.closed]
    source: 'a "b${'
    tokens: [[identifier, a], [string_start, '"b${', "b"]]
    diagnostics:
      - {code: unterminated-string, text: '"b${'}

  - name: input-ends-in-expression
    covers: [interpolation.closed, interpolation.braces]
    source: '"a${ { x }'
    tokens:
      - [string_start, '"a${', "a"]
      - [punctuation, "{"]
      - [identifier, x]
      - [punctuation, "}"]
    diagnostics:
      - {code: unterminated-string, text: '"a${ { x }'}

  - name: input-ends-two-levels-deep
    covers: [interpolation.closed, interpolation.nesting]
    source: '"a${x}b${"c${y'
    tokens:
      - [string_start, '"a${', "a"]
      - [identifier, x]
      - [string_middle, "}b${", "b"]
      - [string_start, '"c${', "c"]
      - [identifier, "y"]
    diagnostics:
      - {code: unterminated-string, text: '"a${x}b${"c${y'}

  - name: input-ends-in-last-piece
    covers: [interpolation.closed]
    source: '"a${x}b'
    tokens: [[string_start, '"a${', "a"], [identifier, x]]
    diagnostics:
      - {code: unterminated-string, text: "}b", or: [{code: unterminated-string, text: '"a${x}b'}]}

  - name: input-ends-after-backslash-in-last-piece
    covers: [interpolation.closed]
    source: '"a${x}b\'
    tokens: [[string_start, '"a${', a], [identifier, x]]
    diagnostics:
      - code: unterminated-string
        text: '}b\'
        or: [{code: unterminated-string, text: '"a${x}b\'}, {code: invalid-escape, text: '"a${x}b\'}]

  # The quote opens a second string, so two are left open.
  - name: quote-in-place-of-closing-brace
    covers: [interpolation.closed, interpolation.nesting]
    source: '"a${x"'
    tokens: [[string_start, '"a${', "a"], [identifier, x]]
    diagnostics:
      - {code: unterminated-string, text: '"', at: 5}
      - {code: unterminated-string, text: '"a${x"', at: 0}

  - name: last-piece-cut-by-line-break
    covers: [interpolation.closed, string.one-line, source.recovery]
    rulings: [line-break-in-string]
    source: "\"a${x}b\ny }"
    tokens:
      - [string_start, '"a${', "a"]
      - [identifier, x]
      - [identifier, "y"]
      - [punctuation, "}"]
    diagnostics:
      - {code: unterminated-string, text: "}b", or: [{code: unterminated-string, text: '"a${x}b'}]}

  - name: bad-escape-in-first-piece
    covers: [source.recovery, escape.unknown]
    source: '"\q${x}b" y'
    tokens: [[identifier, x], [string_end, '}b"', "b"], [identifier, "y"]]
    diagnostics:
      - {code: invalid-escape, text: '\q'}

  - name: bad-escape-in-middle-piece
    covers: [source.recovery, escape.unknown]
    source: '"a${x}\q${y}b" z'
    tokens:
      - [string_start, '"a${', "a"]
      - [identifier, x]
      - [identifier, "y"]
      - [string_end, '}b"', "b"]
      - [identifier, z]
    diagnostics:
      - {code: invalid-escape, text: '\q', or: [{code: invalid-escape, text: '"a${x}\q'}]}

  - name: bad-escape-in-last-piece
    covers: [source.recovery, escape.unknown]
    source: '"a${x}\q" y }'
    tokens:
      - [string_start, '"a${', "a"]
      - [identifier, x]
      - [identifier, "y"]
      - [punctuation, "}"]
    diagnostics:
      - {code: invalid-escape, text: '\q', or: [{code: invalid-escape, text: '"a${x}\q'}]}

  - name: errors-in-expression
    covers: [source.recovery, interpolation.expression]
    source: '"a${~x #}b" y'
    tokens:
      - [string_start, '"a${', "a"]
      - [identifier, x]
      - [string_end, '}b"', "b"]
      - [identifier, "y"]
    diagnostics:
      - {code: unexpected-character, text: "~"}
      - {code: unexpected-character, text: "#"}
    alone:
      - source: '"a${~x }b"'
        tokens: [[string_start, '"a${', a], [identifier, x], [string_end, '}b"', b]]
        diagnostics: [{code: unexpected-character, text: "~"}]
      - source: '"a${x #}b"'
        tokens: [[string_start, '"a${', a], [identifier, x], [string_end, '}b"', b]]
        diagnostics: [{code: unexpected-character, text: "#"}]
