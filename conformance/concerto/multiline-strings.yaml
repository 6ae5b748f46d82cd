# Triple-quoted strings: delimiters, escapes and interpolation. Their indentation is the subject of trimming.yaml.
cases:
  - name: on-one-line
    covers: [multiline.delimiters, disambiguation.triple-quote]
    source: 'a """b c""" d'
    tokens: [[identifier, a], [string, '"""b c"""', "b c"], [identifier, d]]

  - name: empty
    covers: [multiline.delimiters]
    source: '""""""'
    tokens: [[string, '""""""', ""]]

  - name: quotes-inside
    covers: [multiline.delimiters]
    source: '""""a" ""b"" c"""'
    tokens: [[string, '""""a" ""b"" c"""', '"a" ""b"" c']]

  - name: adjacent
    covers: [multiline.delimiters]
    source: '"""a""""""b""""c"'
    tokens: [[string, '"""a"""', "a"], [string, '"""b"""', "b"], [string, '"c"', "c"]]

  - name: ends-at-first-triple-quote
    covers: [multiline.delimiters]
    source: '"""a""""'
    tokens: [[string, '"""a"""', "a"]]
    diagnostics:
      - {code: unterminated-string, text: '"', at: 7}

  - name: escaped-quote-breaks-the-closer
    covers: [multiline.escapes, escape.quote]
    source: '"""a\"""b\""""'
    tokens: [[string, '"""a\"""b\""""', 'a"""b"']]

  - name: escapes
    covers: [multiline.escapes]
    source: '"""\n\r\t\0\u{00E9}\\"""'
    tokens: [[string, '"""\n\r\t\0\u{00E9}\\"""', "\n\r\t\0é\\"]]

  - name: unknown-escape
    covers: [multiline.escapes, escape.unknown, source.recovery]
    source: '"""a\q"b""" c'
    tokens: [[identifier, c]]
    diagnostics:
      - {code: invalid-escape, text: '\q'}

  - name: backslash-before-line-break
    covers: [multiline.escapes, escape.unknown]
    rulings: [trim-inline-closer]
    source: "\"\"\"a\\\nb\"\"\" c"
    tokens: [[identifier, c]]
    diagnostics:
      - {code: invalid-escape, text: '\'}

  - name: interpolation
    covers: [multiline.interpolation]
    source: '"""a "${x}" b ""${y}"""'
    tokens:
      - [string_start, '"""a "${', 'a "']
      - [identifier, x]
      - [string_middle, '}" b ""${', '" b ""']
      - [identifier, "y"]
      - [string_end, '}"""', ""]

  # The breaks are not in the string's text, so there is nothing to trim.
  - name: line-break-in-expression
    covers: [multiline.interpolation]
    source: |-
      """a${
        x
        }  b"""
    tokens: [[string_start, '"""a${', "a"], [identifier, x], [string_end, '}  b"""', "  b"]]

  - name: line-break-in-expression-two-levels-deep
    covers: [multiline.interpolation, interpolation.nesting]
    source: "\"${\"\"\"a${\nx}\"\"\"}\""
    tokens:
      - [string_start, '"${', ""]
      - [string_start, '"""a${', "a"]
      - [identifier, x]
      - [string_end, '}"""', ""]
      - [string_end, '}"', ""]

  # The backslash is in the expression, where it escapes nothing, so the brace still ends the interpolation.
  - name: stray-backslash-before-closing-brace
    covers: [multiline.interpolation, source.stray, source.recovery]
    source: '"""a${x\}b""" c'
    tokens: [[string_start, '"""a${', a], [identifier, x], [string_end, '}b"""', b], [identifier, c]]
    diagnostics:
      - {code: unexpected-character, text: '\'}

  - name: stray-backslash-between-interpolations
    covers: [multiline.interpolation, source.stray, source.recovery]
    source: '"""${x\}${y\}""" c'
    tokens:
      - [string_start, '"""${', ""]
      - [identifier, x]
      - [string_middle, '}${', ""]
      - [identifier, "y"]
      - [string_end, '}"""', ""]
      - [identifier, c]
    diagnostics:
      - {code: unexpected-character, text: '\'}
      - {code: unexpected-character, text: '\'}
    alone:
      - source: '"""${y\}"""'
        tokens: [[string_start, '"""${', ""], [identifier, "y"], [string_end, '}"""', ""]]
        diagnostics: [{code: unexpected-character, text: '\'}]

  - name: only-an-opener
    covers: [multiline.closed, disambiguation.triple-quote]
    source: '"""'
    diagnostics:
      - {code: unterminated-string, text: '"""'}

  - name: two-quotes-do-not-close
    covers: [multiline.closed]
    source: |-
      a """
        b
        ""
    tokens: [[identifier, a]]
    diagnostics:
      - {code: unterminated-string, text: "\"\"\"\n  b\n  \"\""}

  - name: unterminated-after-interpolation
    covers: [multiline.closed, interpolation.closed]
    source: |-
      """a
        b${x}
        c"
    tokens: [[string_start, "\"\"\"a\n  b${", "a\n  b"], [identifier, x]]
    diagnostics:
      - code: unterminated-string
        text: "}\n  c\""
        or: [{code: unterminated-string, text: "\"\"\"a\n  b${x}\n  c\""}]
