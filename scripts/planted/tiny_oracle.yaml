# The tiny lexer with no bugs. As an oracle it knows values, which a grammar does not.
name: tiny-oracle
command: [python3, -S, tiny_adapter.py]
offsets: chars
