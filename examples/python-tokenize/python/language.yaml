# yaml-language-server: $schema=../../../harness/schemas/language.json
spec: {title: A corner of Python's lexical analysis, source: The Python Language Reference, revision: "3.11"}
extension: py
columns: chars
sections:
  - {id: "2.1", title: Line structure}
  - {id: "2.3", title: Identifiers and keywords}
  - {id: "2.4", title: Literals}
  - {id: "2.5", title: Operators}
kinds:
  - {id: name, about: An identifier or a keyword.}
  - {id: number, about: "An integer, a float or an imaginary number."}
  - {id: string, about: A string or bytes literal with its prefix.}
  - {id: operator, about: An operator or a delimiter.}
  - {id: newline, about: The end of a logical line.}
codes:
  - {id: unterminated-string, about: A string lacks its closing quotes.}
requirements:
  - {id: line.logical, section: "2.1", text: "A line break ends a statement, unless it is in brackets or follows a backslash."}
  - {id: line.comment, section: "2.1", text: "A `#` outside a string hides the rest of its line."}
  - {id: name.form, section: "2.3", text: "A name may use letters from beyond ASCII."}
  - {id: number.form, section: "2.4", text: "A number may have a base prefix, underscores, a bare dot or a `j`."}
  - {id: string.form, section: "2.4", text: "A string may have a prefix, and spans lines only in triple quotes."}
  - {id: operator.longest, section: "2.5", text: "The longest operator that fits is taken."}
