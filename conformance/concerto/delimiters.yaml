# Delimiters, and the array, map and tuple literals, which are built from ordinary tokens.
cases:
  - name: brackets
    covers: [delimiter.brackets]
    source: "(){}[]"
    tokens:
      - [punctuation, "("]
      - [punctuation, ")"]
      - [punctuation, "{"]
      - [punctuation, "}"]
      - [punctuation, "["]
      - [punctuation, "]"]

  - name: separators
    covers: [delimiter.separators]
    source: "a,b;c:d;;,,"
    tokens: [
      [identifier, a], [punctuation, ","], [identifier, b], [punctuation, ";"], [identifier, c], [punctuation, ":"],
      [identifier, d], [punctuation, ";"], [punctuation, ";"], [punctuation, ","], [punctuation, ","],
    ]

  - name: balance-is-not-checked
    covers: [delimiter.brackets]
    source: "} ) ] { [ ("
    tokens:
      - [punctuation, "}"]
      - [punctuation, ")"]
      - [punctuation, "]"]
      - [punctuation, "{"]
      - [punctuation, "["]
      - [punctuation, "("]

  - name: array
    covers: [array.tokens]
    source: "[[7, 8], []]"
    tokens: [
      [punctuation, "["], [punctuation, "["], [integer, "7", "7"], [punctuation, ","], [integer, "8", "8"],
      [punctuation, "]"], [punctuation, ","], [punctuation, "["], [punctuation, "]"], [punctuation, "]"],
    ]

  # An error for the type checker, not for the lexer.
  - name: mixed-array
    covers: [array.tokens]
    source: '[nil, 2, "x"]'
    tokens:
      - [punctuation, "["]
      - [keyword, nil]
      - [punctuation, ","]
      - [integer, "2", "2"]
      - [punctuation, ","]
      - [string, '"x"', "x"]
      - [punctuation, "]"]

  - name: map
    covers: [map.tokens]
    source: '{"depth": 3, "ratio":0.5,}'
    tokens: [
      [punctuation, "{"], [string, '"depth"', "depth"], [punctuation, ":"], [integer, "3", "3"], [punctuation, ","],
      [string, '"ratio"', "ratio"], [punctuation, ":"], [float, "0.5", "0.5"], [punctuation, ","], [punctuation, "}"],
    ]

  - name: tuple
    covers: [tuple.tokens]
    source: '(false, 6,"six")'
    tokens:
      - [punctuation, "("]
      - [keyword, "false"]
      - [punctuation, ","]
      - [integer, "6", "6"]
      - [punctuation, ","]
      - [string, '"six"', "six"]
      - [punctuation, ")"]
