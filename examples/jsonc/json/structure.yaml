# yaml-language-server: $schema=../../../harness/schemas/cases.json
cases:
  - name: every-mark
    covers: [structure.marks]
    source: "[]{}:,"
    tokens: [[punctuation, "["], [punctuation, "]"], [punctuation, "{"], [punctuation, "}"], [punctuation, ":"], [punctuation, ","]]
  - name: parenthesis
    covers: [structure.marks]
    source: "[("
    tokens: [[punctuation, "["]]
    diagnostics: [{code: unexpected-character, text: "("}]
  - name: every-blank
    covers: [structure.whitespace]
    source: " \t[\r\n\r\n  ,\n]"
    tokens: [[punctuation, "["], [punctuation, ","], [punctuation, "]"]]
  - name: no-break-space
    covers: [structure.whitespace]
    source: "\u00A0"
    diagnostics: [{code: unexpected-character, text: "\u00A0"}]
  - name: line-comment
    covers: [structure.whitespace]
    source: "//"
    diagnostics: [{code: unexpected-character, text: "//"}]
  - name: block-comment
    covers: [structure.whitespace]
    source: "/**/"
    diagnostics: [{code: unexpected-character, text: "/**/"}]
  - name: every-name
    covers: [literal.names]
    source: "true false null"
    tokens: [[literal, true], [literal, false], [literal, null]]
  - name: capital-name
    covers: [literal.names]
    source: "True"
    diagnostics: [{code: unexpected-character, text: "True"}]
  - name: name-into-digit
    covers: [literal.names]
    rulings: [name-runs-on]
    source: "null0"
    diagnostics: [{text: "null0"}]
    also:
      - tokens: [[literal, null], [number, 0, 0]]
  - name: byte-order-mark
    covers: [structure.whitespace]
    rulings: [leading-bom]
    source: "\uFEFF["
    tokens: [[punctuation, "["]]
    also:
      - diagnostics: [{text: "\uFEFF"}]
