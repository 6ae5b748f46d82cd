# yaml-language-server: $schema=../../../harness/schemas/cases.json
cases:
  - name: negative-zero
    covers: [number.form]
    source: "-0"
    tokens: [[number, -0, -0.0]]
  - name: fraction-and-exponent
    covers: [number.form]
    source: "12.5E+2"
    tokens: [[number, 12.5E+2, 1250]]
  - name: minus-alone
    covers: [number.form]
    source: "-"
    diagnostics: [{code: invalid-number, text: "-"}]
  - name: dot-without-digits
    covers: [number.form]
    source: "1."
    diagnostics: [{code: invalid-number, text: "1."}]
  - name: exponent-without-digits
    covers: [number.form]
    source: "1e+"
    diagnostics: [{code: invalid-number, text: "1e+"}]
  - name: leading-zero
    covers: [number.zero]
    rulings: [leading-zero]
    source: "01"
    diagnostics: [{text: "01"}]
    also:
      - tokens: [[number, 0, 0], [number, 1, 1]]
