"""Lua 5.4's own lexer, to compare with examples/grammars/lua."""
