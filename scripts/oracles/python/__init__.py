"""CPython 3.13's own tokenizer, to compare with examples/grammars/python."""
