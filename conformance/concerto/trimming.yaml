# The spec requires that lines lose the closing quotes' indentation, and leaves the edges open: the first and last
# line breaks, lines indented less, escapes, CRLF. Each case expects our rulings and lists every other combination of
# choices under `also`. Wherever a closer stands alone below indented text, the untrimmed text is not among them.
cases:
  - name: level-with-closer
    covers: [trim.indentation, multiline.lines]
    rulings: [trim-opening-line, trim-closing-line]
    source: |-
      """
          one
          two
          """
    tokens: [[string, "\"\"\"\n    one\n    two\n    \"\"\"", "one\ntwo"]]
    also:
      - tokens: [[string, "\"\"\"\n    one\n    two\n    \"\"\"", "\none\ntwo"]]
      - tokens: [[string, "\"\"\"\n    one\n    two\n    \"\"\"", "one\ntwo\n"]]
      - tokens: [[string, "\"\"\"\n    one\n    two\n    \"\"\"", "\none\ntwo\n"]]

  - name: deeper-lines-keep-the-rest
    covers: [trim.indentation]
    rulings: [trim-opening-line, trim-closing-line]
    source: |-
      """
        a
           b
         c
        """
    tokens: [[string, "\"\"\"\n  a\n     b\n   c\n  \"\"\"", "a\n   b\n c"]]
    also:
      - tokens: [[string, "\"\"\"\n  a\n     b\n   c\n  \"\"\"", "\na\n   b\n c"]]
      - tokens: [[string, "\"\"\"\n  a\n     b\n   c\n  \"\"\"", "a\n   b\n c\n"]]
      - tokens: [[string, "\"\"\"\n  a\n     b\n   c\n  \"\"\"", "\na\n   b\n c\n"]]

  # Removing the indentation that the lines share would leave none.
  - name: closer-decides-not-the-text
    covers: [trim.closer]
    rulings: [trim-opening-line, trim-closing-line]
    source: |-
      """
            a
            b
        """
    tokens: [[string, "\"\"\"\n      a\n      b\n  \"\"\"", "    a\n    b"]]
    also:
      - tokens: [[string, "\"\"\"\n      a\n      b\n  \"\"\"", "\n    a\n    b"]]
      - tokens: [[string, "\"\"\"\n      a\n      b\n  \"\"\"", "    a\n    b\n"]]
      - tokens: [[string, "\"\"\"\n      a\n      b\n  \"\"\"", "\n    a\n    b\n"]]

  - name: closer-at-the-margin
    covers: [trim.closer]
    rulings: [trim-opening-line, trim-closing-line]
    source: |-
      """
        a
      b
      """
    tokens: [[string, "\"\"\"\n  a\nb\n\"\"\"", "  a\nb"]]
    also:
      - tokens: [[string, "\"\"\"\n  a\nb\n\"\"\"", "\n  a\nb"]]
      - tokens: [[string, "\"\"\"\n  a\nb\n\"\"\"", "  a\nb\n"]]
      - tokens: [[string, "\"\"\"\n  a\nb\n\"\"\"", "\n  a\nb\n"]]

  - name: opener-does-not-decide
    covers: [trim.closer]
    rulings: [trim-opening-line, trim-closing-line]
    source: "    a = \"\"\"\n   b\n \"\"\"; c"
    tokens:
      - [identifier, a]
      - [operator, "="]
      - [string, "\"\"\"\n   b\n \"\"\"", "  b"]
      - [punctuation, ";"]
      - [identifier, c]
    also:
      - tokens: [
          [identifier, a], [operator, "="], [string, "\"\"\"\n   b\n \"\"\"", "\n  b"], [punctuation, ";"],
          [identifier, c],
        ]
      - tokens: [
          [identifier, a], [operator, "="], [string, "\"\"\"\n   b\n \"\"\"", "  b\n"], [punctuation, ";"],
          [identifier, c],
        ]
      - tokens: [
          [identifier, a], [operator, "="], [string, "\"\"\"\n   b\n \"\"\"", "\n  b\n"], [punctuation, ";"],
          [identifier, c],
        ]

  - name: tabs
    covers: [trim.indentation]
    rulings: [trim-opening-line, trim-closing-line]
    source: "\"\"\"\n\ta\n\t\tb\n\t\"\"\""
    tokens: [[string, "\"\"\"\n\ta\n\t\tb\n\t\"\"\"", "a\n\tb"]]
    also:
      - tokens: [[string, "\"\"\"\n\ta\n\t\tb\n\t\"\"\"", "\na\n\tb"]]
      - tokens: [[string, "\"\"\"\n\ta\n\t\tb\n\t\"\"\"", "a\n\tb\n"]]
      - tokens: [[string, "\"\"\"\n\ta\n\t\tb\n\t\"\"\"", "\na\n\tb\n"]]

  - name: tab-and-spaces
    covers: [trim.indentation]
    rulings: [trim-opening-line, trim-closing-line]
    source: "\"\"\"\n\t  a\n\t \tb\n\t \"\"\""
    tokens: [[string, "\"\"\"\n\t  a\n\t \tb\n\t \"\"\"", " a\n\tb"]]
    also:
      - tokens: [[string, "\"\"\"\n\t  a\n\t \tb\n\t \"\"\"", "\n a\n\tb"]]
      - tokens: [[string, "\"\"\"\n\t  a\n\t \tb\n\t \"\"\"", " a\n\tb\n"]]
      - tokens: [[string, "\"\"\"\n\t  a\n\t \tb\n\t \"\"\"", "\n a\n\tb\n"]]

  - name: only-leading-blanks-go
    covers: [trim.leading-only]
    rulings: [trim-opening-line, trim-closing-line]
    source: "\"\"\"\n  a  b  \n  c\t\n  \"\"\""
    tokens: [[string, "\"\"\"\n  a  b  \n  c\t\n  \"\"\"", "a  b  \nc\t"]]
    also:
      - tokens: [[string, "\"\"\"\n  a  b  \n  c\t\n  \"\"\"", "\na  b  \nc\t"]]
      - tokens: [[string, "\"\"\"\n  a  b  \n  c\t\n  \"\"\"", "a  b  \nc\t\n"]]
      - tokens: [[string, "\"\"\"\n  a  b  \n  c\t\n  \"\"\"", "\na  b  \nc\t\n"]]

  - name: unicode-space-is-text
    covers: [trim.leading-only, source.unicode-strings]
    rulings: [trim-opening-line, trim-closing-line]
    source: "\"\"\"\n  \u00A0é\n  \u3000😀\n  \"\"\""
    tokens: [[string, "\"\"\"\n  \u00A0é\n  \u3000😀\n  \"\"\"", "\u00A0é\n\u3000😀"]]
    also:
      - tokens: [[string, "\"\"\"\n  \u00A0é\n  \u3000😀\n  \"\"\"", "\n\u00A0é\n\u3000😀"]]
      - tokens: [[string, "\"\"\"\n  \u00A0é\n  \u3000😀\n  \"\"\"", "\u00A0é\n\u3000😀\n"]]
      - tokens: [[string, "\"\"\"\n  \u00A0é\n  \u3000😀\n  \"\"\"", "\n\u00A0é\n\u3000😀\n"]]

  - name: quotes-and-comments-are-text
    covers: [trim.indentation, multiline.delimiters]
    rulings: [trim-opening-line, trim-closing-line]
    source: |-
      """
        ""
        // "a"
        """
    tokens: [[string, "\"\"\"\n  \"\"\n  // \"a\"\n  \"\"\"", "\"\"\n// \"a\""]]
    also:
      - tokens: [[string, "\"\"\"\n  \"\"\n  // \"a\"\n  \"\"\"", "\n\"\"\n// \"a\""]]
      - tokens: [[string, "\"\"\"\n  \"\"\n  // \"a\"\n  \"\"\"", "\"\"\n// \"a\"\n"]]
      - tokens: [[string, "\"\"\"\n  \"\"\n  // \"a\"\n  \"\"\"", "\n\"\"\n// \"a\"\n"]]

  - name: empty-line
    covers: [trim.indentation, multiline.lines]
    rulings: [trim-opening-line, trim-closing-line]
    source: |-
      """
        a

        b
        """
    tokens: [[string, "\"\"\"\n  a\n\n  b\n  \"\"\"", "a\n\nb"]]
    also:
      - tokens: [[string, "\"\"\"\n  a\n\n  b\n  \"\"\"", "\na\n\nb"]]
      - tokens: [[string, "\"\"\"\n  a\n\n  b\n  \"\"\"", "a\n\nb\n"]]
      - tokens: [[string, "\"\"\"\n  a\n\n  b\n  \"\"\"", "\na\n\nb\n"]]

  - name: only-one-break-goes-at-each-end
    covers: [trim.edges]
    rulings: [trim-opening-line, trim-closing-line]
    source: |-
      """

        a

        """
    tokens: [[string, "\"\"\"\n\n  a\n\n  \"\"\"", "\na\n"]]
    also:
      - tokens: [[string, "\"\"\"\n\n  a\n\n  \"\"\"", "\n\na\n"]]
      - tokens: [[string, "\"\"\"\n\n  a\n\n  \"\"\"", "\na\n\n"]]
      - tokens: [[string, "\"\"\"\n\n  a\n\n  \"\"\"", "\n\na\n\n"]]

  - name: blank-line-deeper-than-closer
    covers: [trim.edges]
    rulings: [trim-closing-line]
    source: "\"\"\"a\n     \n  b\n  \"\"\""
    tokens: [[string, "\"\"\"a\n     \n  b\n  \"\"\"", "a\n   \nb"]]
    also:
      - tokens: [[string, "\"\"\"a\n     \n  b\n  \"\"\"", "a\n   \nb\n"]]
      - tokens: [[string, "\"\"\"a\n     \n  b\n  \"\"\"", "a\n\nb"]]
      - tokens: [[string, "\"\"\"a\n     \n  b\n  \"\"\"", "a\n\nb\n"]]

  - name: only-a-line-break
    covers: [trim.edges]
    rulings: [trim-opening-line, trim-closing-line]
    source: "\"\"\"\n\"\"\""
    tokens: [[string, "\"\"\"\n\"\"\"", ""]]
    also:
      - tokens: [[string, "\"\"\"\n\"\"\"", "\n"]]

  - name: only-an-indented-closer
    covers: [trim.edges]
    rulings: [trim-opening-line, trim-closing-line]
    source: "\"\"\"\n    \"\"\""
    tokens: [[string, "\"\"\"\n    \"\"\"", ""]]
    also:
      - tokens: [[string, "\"\"\"\n    \"\"\"", "\n"]]

  - name: blanks-after-opener
    covers: [trim.edges]
    rulings: [trim-opening-line, trim-closing-line]
    source: "\"\"\" \t\n  a\n  \"\"\""
    tokens: [[string, "\"\"\" \t\n  a\n  \"\"\"", "a"]]
    also:
      - tokens: [[string, "\"\"\" \t\n  a\n  \"\"\"", " \t\na"]]
      - tokens: [[string, "\"\"\" \t\n  a\n  \"\"\"", "a\n"]]
      - tokens: [[string, "\"\"\" \t\n  a\n  \"\"\"", " \t\na\n"]]
      - tokens: [[string, "\"\"\" \t\n  a\n  \"\"\"", "\t\na"]]
      - tokens: [[string, "\"\"\" \t\n  a\n  \"\"\"", "\t\na\n"]]
      - tokens: [[string, "\"\"\" \t\n  a\n  \"\"\"", "\na"]]
      - tokens: [[string, "\"\"\" \t\n  a\n  \"\"\"", "\na\n"]]

  - name: text-on-opening-line
    covers: [trim.edges]
    rulings: [trim-closing-line]
    source: |-
      """  a
        b
        """
    tokens: [[string, "\"\"\"  a\n  b\n  \"\"\"", "  a\nb"]]
    also:
      - tokens: [[string, "\"\"\"  a\n  b\n  \"\"\"", "  a\nb\n"]]
      - tokens: [[string, "\"\"\"  a\n  b\n  \"\"\"", "a\nb"]]
      - tokens: [[string, "\"\"\"  a\n  b\n  \"\"\"", "a\nb\n"]]

  - name: one-line-is-not-trimmed
    covers: [trim.leading-only]
    rulings: [trim-one-line]
    source: '"""  a  """'
    tokens: [[string, '"""  a  """', "  a  "]]
    also:
      - tokens: [[string, '"""  a  """', "a  "]]

  - name: one-line-keeps-later-blanks
    covers: [trim.leading-only]
    source: '"""a  b  """'
    tokens: [[string, '"""a  b  """', "a  b  "]]

  - name: blanks-alone-are-not-trimmed
    covers: [trim.leading-only]
    rulings: [trim-one-line]
    source: '"""  """'
    tokens: [[string, '"""  """', "  "]]
    also:
      - tokens: [[string, '"""  """', ""]]

  - name: short-line
    covers: [trim.edges]
    rulings: [trim-closing-line, trim-short-line]
    source: |-
      """a
          b
         c
          """
    tokens: [[string, "\"\"\"a\n    b\n   c\n    \"\"\"", "a\nb\nc"]]
    also:
      - tokens: [[string, "\"\"\"a\n    b\n   c\n    \"\"\"", "a\nb\nc\n"]]
      - tokens: [[string, "\"\"\"a\n    b\n   c\n    \"\"\"", "a\nb\n   c"]]
      - tokens: [[string, "\"\"\"a\n    b\n   c\n    \"\"\"", "a\nb\n   c\n"]]
      - diagnostics: [{text: "\"\"\"a\n    b\n   c\n    \"\"\""}]

  - name: line-at-the-margin
    covers: [trim.edges]
    rulings: [trim-closing-line, trim-short-line]
    source: |-
      """a
      b
         c
        """
    tokens: [[string, "\"\"\"a\nb\n   c\n  \"\"\"", "a\nb\n c"]]
    also:
      - tokens: [[string, "\"\"\"a\nb\n   c\n  \"\"\"", "a\nb\n c\n"]]
      - diagnostics: [{text: "\"\"\"a\nb\n   c\n  \"\"\""}]

  - name: short-blank-line
    covers: [trim.edges]
    rulings: [trim-closing-line, trim-short-line]
    source: "\"\"\"a\n \n  b\n  \"\"\""
    tokens: [[string, "\"\"\"a\n \n  b\n  \"\"\"", "a\n\nb"]]
    also:
      - tokens: [[string, "\"\"\"a\n \n  b\n  \"\"\"", "a\n\nb\n"]]
      - tokens: [[string, "\"\"\"a\n \n  b\n  \"\"\"", "a\n \nb"]]
      - tokens: [[string, "\"\"\"a\n \n  b\n  \"\"\"", "a\n \nb\n"]]
      - diagnostics: [{text: "\"\"\"a\n \n  b\n  \"\"\""}]

  - name: tab-where-closer-has-space
    covers: [trim.edges]
    rulings: [trim-closing-line, trim-short-line]
    source: "\"\"\"a\n \t b\n   c\n   \"\"\""
    tokens: [[string, "\"\"\"a\n \t b\n   c\n   \"\"\"", "a\n\t b\nc"]]
    also:
      - tokens: [[string, "\"\"\"a\n \t b\n   c\n   \"\"\"", "a\n\t b\nc\n"]]
      - tokens: [[string, "\"\"\"a\n \t b\n   c\n   \"\"\"", "a\nb\nc"]]
      - tokens: [[string, "\"\"\"a\n \t b\n   c\n   \"\"\"", "a\nb\nc\n"]]
      - tokens: [[string, "\"\"\"a\n \t b\n   c\n   \"\"\"", "a\n \t b\nc"]]
      - tokens: [[string, "\"\"\"a\n \t b\n   c\n   \"\"\"", "a\n \t b\nc\n"]]
      - diagnostics: [{text: "\"\"\"a\n \t b\n   c\n   \"\"\""}]

  # The closer has no indentation of its own; the other choice takes that of its line.
  - name: closer-after-text
    covers: [trim.edges]
    rulings: [trim-inline-closer]
    source: |-
      """a
        b
        c """
    tokens: [[string, "\"\"\"a\n  b\n  c \"\"\"", "a\n  b\n  c "]]
    also:
      - tokens: [[string, "\"\"\"a\n  b\n  c \"\"\"", "a\nb\nc "]]
      - diagnostics: [{text: "\"\"\"a\n  b\n  c \"\"\""}]

  - name: closer-after-text-with-bare-opener
    covers: [trim.edges]
    rulings: [trim-opening-line, trim-inline-closer]
    source: "\"\"\"\n  a\"\"\""
    tokens: [[string, "\"\"\"\n  a\"\"\"", "  a"]]
    also:
      - tokens: [[string, "\"\"\"\n  a\"\"\"", "\n  a"]]
      - tokens: [[string, "\"\"\"\n  a\"\"\"", "a"]]
      - tokens: [[string, "\"\"\"\n  a\"\"\"", "\na"]]
      - diagnostics: [{text: "\"\"\"\n  a\"\"\""}]

  - name: newline-escape-starts-no-line
    covers: [trim.edges, multiline.escapes]
    rulings: [trim-closing-line, trim-before-escapes]
    source: |-
      """a
        b\n  c
        """
    tokens: [[string, "\"\"\"a\n  b\\n  c\n  \"\"\"", "a\nb\n  c"]]
    also:
      - tokens: [[string, "\"\"\"a\n  b\\n  c\n  \"\"\"", "a\nb\n  c\n"]]
      - tokens: [[string, "\"\"\"a\n  b\\n  c\n  \"\"\"", "a\nb\nc"]]
      - tokens: [[string, "\"\"\"a\n  b\\n  c\n  \"\"\"", "a\nb\nc\n"]]

  - name: tab-escape-after-indentation
    covers: [trim.edges, multiline.escapes]
    rulings: [trim-closing-line, trim-before-escapes]
    source: |-
      """a
        \tb
        """
    tokens: [[string, "\"\"\"a\n  \\tb\n  \"\"\"", "a\n\tb"]]
    also:
      - tokens: [[string, "\"\"\"a\n  \\tb\n  \"\"\"", "a\n\tb\n"]]

  - name: tab-escape-is-no-indentation
    covers: [trim.edges, multiline.escapes]
    rulings: [trim-closing-line, trim-short-line, trim-before-escapes]
    source: "\"\"\"a\n\\tb\n\tc\n\t\"\"\""
    tokens: [[string, "\"\"\"a\n\\tb\n\tc\n\t\"\"\"", "a\n\tb\nc"]]
    also:
      - tokens: [[string, "\"\"\"a\n\\tb\n\tc\n\t\"\"\"", "a\n\tb\nc\n"]]
      - tokens: [[string, "\"\"\"a\n\\tb\n\tc\n\t\"\"\"", "a\nb\nc"]]
      - tokens: [[string, "\"\"\"a\n\\tb\n\tc\n\t\"\"\"", "a\nb\nc\n"]]
      - diagnostics: [{text: "\"\"\"a\n\\tb\n\tc\n\t\"\"\""}]

  - name: escapes-that-cannot-affect-trimming
    covers: [trim.indentation, multiline.escapes]
    rulings: [trim-closing-line]
    source: |-
      """a
        b\t\\n
        \"c
        """
    tokens: [[string, "\"\"\"a\n  b\\t\\\\n\n  \\\"c\n  \"\"\"", "a\nb\t\\n\n\"c"]]
    also:
      - tokens: [[string, "\"\"\"a\n  b\\t\\\\n\n  \\\"c\n  \"\"\"", "a\nb\t\\n\n\"c\n"]]

  - name: escapes-with-closer-at-the-margin
    covers: [trim.closer, multiline.escapes]
    rulings: [trim-closing-line]
    source: |-
      """a\n
      \tb
      """
    tokens: [[string, "\"\"\"a\\n\n\\tb\n\"\"\"", "a\n\n\tb"]]
    also:
      - tokens: [[string, "\"\"\"a\\n\n\\tb\n\"\"\"", "a\n\n\tb\n"]]

  - name: crlf
    covers: [trim.indentation, multiline.lines]
    rulings: [trim-opening-line, trim-closing-line, crlf-in-string]
    source: "\"\"\"\r\n  a\r\n\r\n  b\r\n  \"\"\""
    tokens: [[string, "\"\"\"\r\n  a\r\n\r\n  b\r\n  \"\"\"", "a\n\nb"]]
    also:
      - tokens: [[string, "\"\"\"\r\n  a\r\n\r\n  b\r\n  \"\"\"", "\na\n\nb"]]
      - tokens: [[string, "\"\"\"\r\n  a\r\n\r\n  b\r\n  \"\"\"", "a\n\nb\n"]]
      - tokens: [[string, "\"\"\"\r\n  a\r\n\r\n  b\r\n  \"\"\"", "\na\n\nb\n"]]
      - tokens: [[string, "\"\"\"\r\n  a\r\n\r\n  b\r\n  \"\"\"", "a\r\n\r\nb"]]
      - tokens: [[string, "\"\"\"\r\n  a\r\n\r\n  b\r\n  \"\"\"", "\r\na\r\n\r\nb"]]
      - tokens: [[string, "\"\"\"\r\n  a\r\n\r\n  b\r\n  \"\"\"", "a\r\n\r\nb\r\n"]]
      - tokens: [[string, "\"\"\"\r\n  a\r\n\r\n  b\r\n  \"\"\"", "\r\na\r\n\r\nb\r\n"]]

  # No `also`: a lexer for which CR ends a line numbers its lines differently too.
  - name: lone-cr-starts-no-line
    covers: [trim.leading-only]
    rulings: [trim-closing-line, lone-cr]
    source: "\"\"\"a\n  b\r  c\n  \"\"\""
    tokens: [[string, "\"\"\"a\n  b\r  c\n  \"\"\"", "a\nb\r  c"]]

  # The first piece is trimmed by a closer that comes two tokens later.
  - name: around-interpolation
    covers: [trim.interpolated]
    rulings: [trim-opening-line, trim-closing-line]
    source: |-
      """
        a ${x}
         b
        """
    tokens: [[string_start, "\"\"\"\n  a ${", "a "], [identifier, x], [string_end, "}\n   b\n  \"\"\"", "\n b"]]
    also:
      - tokens: [[string_start, "\"\"\"\n  a ${", "\na "], [identifier, x], [string_end, "}\n   b\n  \"\"\"", "\n b"]]
      - tokens: [[string_start, "\"\"\"\n  a ${", "a "], [identifier, x], [string_end, "}\n   b\n  \"\"\"", "\n b\n"]]
      - tokens: [[string_start, "\"\"\"\n  a ${", "\na "], [identifier, x], [string_end, "}\n   b\n  \"\"\"", "\n b\n"]]

  - name: in-middle-piece
    covers: [trim.interpolated]
    rulings: [trim-closing-line]
    source: |-
      """${x}
        a
        ${y}
        """
    tokens:
      - [string_start, '"""${', ""]
      - [identifier, x]
      - [string_middle, "}\n  a\n  ${", "\na\n"]
      - [identifier, "y"]
      - [string_end, "}\n  \"\"\"", ""]
    also:
      - tokens: [
          [string_start, '"""${', ""], [identifier, x], [string_middle, "}\n  a\n  ${", "\na\n"], [identifier, "y"],
          [string_end, "}\n  \"\"\"", "\n"],
        ]

  - name: text-after-expression-starts-no-line
    covers: [trim.interpolated, trim.leading-only]
    rulings: [trim-closing-line]
    source: |-
      """a
        ${x}  b
        """
    tokens: [[string_start, "\"\"\"a\n  ${", "a\n"], [identifier, x], [string_end, "}  b\n  \"\"\"", "  b"]]
    also:
      - tokens: [[string_start, "\"\"\"a\n  ${", "a\n"], [identifier, x], [string_end, "}  b\n  \"\"\"", "  b\n"]]

  - name: blanks-before-expression-on-opening-line
    covers: [trim.interpolated, trim.edges]
    rulings: [trim-closing-line]
    source: |-
      """ ${x}
        a
        """
    tokens: [[string_start, '""" ${', " "], [identifier, x], [string_end, "}\n  a\n  \"\"\"", "\na"]]
    also:
      - tokens: [[string_start, '""" ${', " "], [identifier, x], [string_end, "}\n  a\n  \"\"\"", "\na\n"]]
      - tokens: [[string_start, '""" ${', ""], [identifier, x], [string_end, "}\n  a\n  \"\"\"", "\na"]]
      - tokens: [[string_start, '""" ${', ""], [identifier, x], [string_end, "}\n  a\n  \"\"\"", "\na\n"]]

  - name: expression-on-short-line
    covers: [trim.interpolated, trim.edges]
    rulings: [trim-closing-line, trim-short-line]
    source: |-
      """a
        b
       ${x}
        """
    tokens: [[string_start, "\"\"\"a\n  b\n ${", "a\nb\n"], [identifier, x], [string_end, "}\n  \"\"\"", ""]]
    also:
      - tokens: [[string_start, "\"\"\"a\n  b\n ${", "a\nb\n"], [identifier, x], [string_end, "}\n  \"\"\"", "\n"]]
      - tokens: [[string_start, "\"\"\"a\n  b\n ${", "a\nb\n "], [identifier, x], [string_end, "}\n  \"\"\"", ""]]
      - tokens: [[string_start, "\"\"\"a\n  b\n ${", "a\nb\n "], [identifier, x], [string_end, "}\n  \"\"\"", "\n"]]
      - diagnostics: [{text: "\"\"\"a\n  b\n ${x}\n  \"\"\""}]

  - name: closer-after-expression
    covers: [trim.interpolated, trim.edges]
    rulings: [trim-inline-closer]
    source: "\"\"\"a\n  ${x}  \"\"\""
    tokens: [[string_start, "\"\"\"a\n  ${", "a\n  "], [identifier, x], [string_end, '}  """', "  "]]
    also:
      - tokens: [[string_start, "\"\"\"a\n  ${", "a\n"], [identifier, x], [string_end, '}  """', "  "]]
      - diagnostics: [{text: "\"\"\"a\n  ${x}  \"\"\""}]

  - name: lines-of-an-expression-are-not-text
    covers: [trim.interpolated]
    rulings: [trim-closing-line]
    source: |-
      """a
          b${
      x
      }c
          """
    tokens: [[string_start, "\"\"\"a\n    b${", "a\nb"], [identifier, x], [string_end, "}c\n    \"\"\"", "c"]]
    also:
      - tokens: [[string_start, "\"\"\"a\n    b${", "a\nb"], [identifier, x], [string_end, "}c\n    \"\"\"", "c\n"]]

  # A lexer that looks ahead for the closer has to read the expression properly.
  - name: false-closers-in-expression
    covers: [trim.interpolated, trim.closer]
    rulings: [trim-closing-line]
    source: |-
      """a
        b${{r#"}""""#} /*
       """ */}
        """
    tokens:
      - [string_start, "\"\"\"a\n  b${", "a\nb"]
      - [punctuation, "{"]
      - [string, 'r#"}""""#', '}"""']
      - [punctuation, "}"]
      - [string_end, "}\n  \"\"\"", ""]
    also:
      - tokens: [
          [string_start, "\"\"\"a\n  b${", "a\nb"], [punctuation, "{"], [string, 'r#"}""""#', '}"""'],
          [punctuation, "}"], [string_end, "}\n  \"\"\"", "\n"],
        ]

  - name: inner-string-has-its-own-closer
    covers: [trim.interpolated, trim.closer, interpolation.nesting]
    rulings: [trim-closing-line]
    source: |-
      """a
        b${"""c
            d
           """}
         e
        """
    tokens:
      - [string_start, "\"\"\"a\n  b${", "a\nb"]
      - [string, "\"\"\"c\n      d\n     \"\"\"", "c\n d"]
      - [string_end, "}\n   e\n  \"\"\"", "\n e"]
    also:
      - tokens: [
          [string_start, "\"\"\"a\n  b${", "a\nb"], [string, "\"\"\"c\n      d\n     \"\"\"", "c\n d\n"],
          [string_end, "}\n   e\n  \"\"\"", "\n e\n"],
        ]

  - name: both-levels-interpolated
    covers: [trim.interpolated, trim.closer, interpolation.nesting]
    rulings: [trim-closing-line]
    source: |-
      """a
       ${"""b
          ${x}
         """}
        c
       """
    tokens:
      - [string_start, "\"\"\"a\n ${", "a\n"]
      - [string_start, "\"\"\"b\n    ${", "b\n "]
      - [identifier, x]
      - [string_end, "}\n   \"\"\"", ""]
      - [string_end, "}\n  c\n \"\"\"", "\n c"]
    also:
      - tokens: [
          [string_start, "\"\"\"a\n ${", "a\n"], [string_start, "\"\"\"b\n    ${", "b\n "], [identifier, x],
          [string_end, "}\n   \"\"\"", "\n"], [string_end, "}\n  c\n \"\"\"", "\n c\n"],
        ]

  - name: inside-one-line-string
    covers: [trim.interpolated, interpolation.nesting]
    rulings: [trim-closing-line]
    source: |-
      "  a${"""b
        c
        """}  d"
    tokens: [[string_start, '"  a${', "  a"], [string, "\"\"\"b\n  c\n  \"\"\"", "b\nc"], [string_end, '}  d"', "  d"]]
    also:
      - tokens: [
          [string_start, '"  a${', "  a"], [string, "\"\"\"b\n  c\n  \"\"\"", "b\nc\n"], [string_end, '}  d"', "  d"],
        ]

  - name: each-string-has-its-own-closer
    covers: [trim.closer, trim.interpolated]
    rulings: [trim-closing-line]
    source: |-
      """a
         ${x}
         """ """b
         ${y}
       """
    tokens:
      - [string_start, "\"\"\"a\n   ${", "a\n"]
      - [identifier, x]
      - [string_end, "}\n   \"\"\"", ""]
      - [string_start, "\"\"\"b\n   ${", "b\n  "]
      - [identifier, "y"]
      - [string_end, "}\n \"\"\"", ""]
    also:
      - tokens: [
          [string_start, "\"\"\"a\n   ${", "a\n"], [identifier, x], [string_end, "}\n   \"\"\"", "\n"],
          [string_start, "\"\"\"b\n   ${", "b\n  "], [identifier, "y"], [string_end, "}\n \"\"\"", "\n"],
        ]
