python/tokens/lone-cr: The compiler ends a line at a lone CR, but the tokenize module splits its input only at LF.
