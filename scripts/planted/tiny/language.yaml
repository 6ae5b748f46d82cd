# The language of ../tiny_lexer.py. The two must say the same.
spec: {title: The tiny language}
extension: tiny
kinds:
  - {id: keyword}
  - {id: name, value: lexeme}
  - {id: integer, value: integer}
  - {id: float, value: float}
  - {id: string, value: text}
  - {id: operator}
codes: [{id: long-hex}, {id: unclosed-comment}]
grammar:
  rules:
    - {skip: true, pattern: '[ \t\r\n]+|//[^\r\n]*'}
    - {skip: true, between: ["/*", "*/"], unclosed: unclosed-comment}
    - {kind: keyword, words: [let, fn, if, else, for, in, while, return]}
    - {kind: name, pattern: '[A-Za-z_][A-Za-z0-9_]*'}
    - {kind: integer, pattern: '[0-9]+|0x[0-9A-Fa-f]{1,8}'}
    - {error: long-hex, pattern: '0x[0-9A-Fa-f]{9,}'}
    - {kind: float, pattern: '[0-9]+\.[0-9]+([eE][+-]?[0-9]+)?'}
    - {kind: string, pattern: '"([^"\\\r\n]|\\[ntr"\\]|\\x[0-7][0-9A-Fa-f])*"'}
    - kind: operator
      words: ["+", "+=", "-", "->", "*", "**", "/", "=", "==", "=>", "!", "!=", "<", "<=", "<<", ">", ">=", ">>", ">>=",
              ".", "..", "(", ")", "{", "}", ",", ";"]
