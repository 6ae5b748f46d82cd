# yaml-language-server: $schema=../schemas/cases.json
cases:
  - name: name-with-digits            # its id is calc/tokens/name-with-digits
    covers: [identifier.form]
    source: "_x1"
    tokens:
      - [identifier, _x1]             # kind, text; offsets are worked out for you
  - name: leading-zeros
    covers: [integer.form]
    source: "007"
    tokens:
      - [integer, "007", "7"]         # kind, text, value
  - name: number-into-name
    covers: [integer.form]
    source: "x = 2pi"
    tokens: [[identifier, x], [operator, "="]]
    diagnostics:
      - {code: invalid-number, text: 2pi}
  - name: longest-operator
    covers: [operator.set]
    source: "***"
    tokens: [[operator, "**"], [operator, "*"]]
  - name: percent-is-no-operator
    covers: [operator.set]
    source: "%"
    diagnostics:
      - {code: unexpected-character, text: "%"}
  - name: token-after-astral-comment
    covers: [comment.line]
    source: "# 😀\r\n42"
    tokens: [[integer, "42", "42"]]
