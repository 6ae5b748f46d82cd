# A lone `|`, which chapter 18 ("Token Kinds") lists as an operator.
cases:
  - name: lone-pipe
    covers: [operator.bar]
    source: "|a| b"
    tokens: [[operator, "|"], [identifier, a], [operator, "|"], [identifier, b]]

  - name: pipe-does-not-fuse
    covers: [operator.bar, disambiguation.longest]
    source: "||| |= | > | |"
    tokens: [
      [operator, "||"], [operator, "|"], [operator, "|"], [operator, "="], [operator, "|"], [operator, ">"],
      [operator, "|"], [operator, "|"],
    ]
