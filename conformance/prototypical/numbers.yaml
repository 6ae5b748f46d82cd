# Numbers are runs of digits; the parser puts fractions and signs together.
cases:
  - name: every-digit
    covers: [number.digits]
    source: "0 9 1234567890"
    tokens: [[number, "0", "0"], [number, "9", "9"], [number, "1234567890", "1234567890"]]

  - name: leading-zeros-are-kept
    covers: [number.value]
    source: "007"
    tokens: [[number, "007", "007"]]

  - name: any-length
    covers: [number.value]
    source: "340282366920938463463374607431768211457"
    tokens:
      - [number, "340282366920938463463374607431768211457", "340282366920938463463374607431768211457"]

  - name: fraction
    covers: [number.dot]
    source: "27.05"
    tokens: [[number, "27", "27"], [".", "."], [number, "05", "05"]]

  - name: dot-at-either-end
    covers: [number.dot]
    source: ".5 6."
    tokens:
      - [".", "."]
      - [number, "5", "5"]
      - [number, "6", "6"]
      - [".", "."]

  - name: no-sign
    covers: [number.digits]
    source: "-4 +2"
    tokens:
      - ["-", "-"]
      - [number, "4", "4"]
      - ["+", "+"]
      - [number, "2", "2"]

  - name: then-letters
    covers: [number.digits, identifier.start]
    source: "12ab"
    tokens: [[number, "12", "12"], [identifier, ab]]

  - name: no-base-prefix
    covers: [number.digits]
    source: "0x1F"
    tokens: [[number, "0", "0"], [identifier, x1F]]

  - name: no-exponent
    covers: [number.digits]
    source: "1e5"
    tokens: [[number, "1", "1"], [identifier, e5]]

  - name: no-separators
    covers: [number.digits]
    source: "1_000"
    tokens: [[number, "1", "1"], [identifier, _000]]

  - name: ends-beside-digits
    covers: [number.digits]
    source: "1/2:3"
    tokens:
      - [number, "1", "1"]
      - ["/", "/"]
      - [number, "2", "2"]
      - [unknown, ":"]
      - [number, "3", "3"]

  - name: non-ascii-digit
    covers: [number.digits]
    rulings: [unicode-classes]
    source: "1٣"
    tokens: [[number, "1", "1"], [unknown, "٣"]]
    also:
      - tokens: [[number, "1٣"]]

  - name: vulgar-fraction
    covers: [number.digits]
    rulings: [unicode-classes]
    source: "½"
    tokens: [[unknown, "½"]]
    also:
      - tokens: [[number, "½"]]
