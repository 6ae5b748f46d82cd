# yaml-language-server: $schema=../../../harness/schemas/cases.json
cases:
  - name: two-statements
    covers: [line.logical, line.physical]
    source: "a\r\nb\n"
    tokens: [[name, a], [newline, "\r\n"], [name, b], [newline, "\n"]]
  - name: lone-cr
    covers: [line.physical]
    source: "a\rb\n"
    tokens: [[name, a], [newline, "\r"], [name, b], [newline, "\n"]]
  - name: break-in-brackets
    covers: [line.logical]
    source: "(a\n  b)"
    tokens: [[operator, "("], [name, a], [name, b], [operator, ")"]]
  - name: break-after-backslash
    covers: [line.logical]
    source: "a \\\n b"
    tokens: [[name, a], [name, b]]
  - name: hash-in-string-then-comment
    covers: [line.comment]
    source: "'#' # it's hidden\n"
    tokens: [[string, "'#'"], [newline, "\n"]]
  - name: astral-name-before-operator
    covers: [name.form]
    source: "é𝒜 = 1"
    tokens: [[name, é𝒜], [operator, "="], [number, 1]]
  - name: number-spellings
    covers: [number.form]
    source: "0x_fF, 1_0.e-2, .5j"
    tokens: [[number, 0x_fF], [operator, ","], [number, 1_0.e-2], [operator, ","], [number, .5j]]
  - name: raw-bytes-prefix
    covers: [string.form]
    source: "Rb'\\d' x"
    tokens: [[string, "Rb'\\d'"], [name, x]]
  - name: token-after-triple-quotes
    covers: [string.form]
    source: "'''a\nb'''.c"
    tokens: [[string, "'''a\nb'''"], [operator, .], [name, c]]
  - name: string-continued-by-backslash
    covers: [string.form]
    source: "'a\\\nb' c"
    tokens: [[string, "'a\\\nb'"], [name, c]]
  - name: unclosed-quote
    covers: [string.form]
    source: "x='a\n"
    tokens: [[name, x], [operator, "="]]
    diagnostics: [{code: unterminated-string, text: "'a"}]
  - name: unclosed-triple-quotes
    covers: [string.form]
    source: "'''a\n"
    diagnostics: [{code: unterminated-string, text: "'''a\n"}]
  - name: longest-operators
    covers: [operator.longest, operator.form]
    source: "a**=b//c->d"
    tokens: [[name, a], [operator, "**="], [name, b], [operator, //], [name, c], [operator, ->], [name, d]]
