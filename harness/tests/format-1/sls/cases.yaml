format: 1
language: sls
cases:
  - name: tokens
    covers: [all]
    source: ["a ", {repeat: "b", times: 2}, {hex: "20"}, "0x10 1.50 \"s\""]
    tokens: [[identifier, a], {kind: identifier, text: bb, value: bb, at: 2}, [integer, 0x10, 16], [float, 1.50, 1.5], [string, '"s"', s]]
    docs: []
  - name: diagnostics
    covers: all
    rulings: [open]
    source: "1x // d"
    diagnostics: [{code: E1, severity: error, text: 1x, at: 0, message: number}]
    also:
      - tokens: [[integer, "1"], [identifier, x]]
        docs: [{kind: item, text: "// d", attached: false, at: 3}]
  - name: bytes
    source: {hex: ff}
    diagnostics: [{code: invalid-utf8}]
  - name: listed
    source: a
    tokens: [[integer, a]]
