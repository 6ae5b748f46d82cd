"""Acorn, as the implementation that the JavaScript grammar is compared with."""
