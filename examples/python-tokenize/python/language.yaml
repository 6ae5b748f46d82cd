# yaml-language-server: $schema=../../../harness/schemas/language.json
spec: {title: A corner of Python's lexical analysis, source: The Python Language Reference, revision: "3.11"}
extension: py
columns: chars
line_breaks: any
sections:
  - {id: "2.1", title: Line structure}
  - {id: "2.2", title: Other tokens}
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
  - {id: line.physical, section: "2.1", text: "LF, CRLF and a lone CR each end a line."}
  - {id: line.logical, section: "2.1", text: "A line break ends a statement, unless it is in brackets or follows a backslash."}
  - {id: line.comment, section: "2.1", text: "A `#` outside a string hides the rest of its line."}
  - {id: operator.longest, section: "2.2", text: "Where text could be split in several ways, the longest token is taken."}
  - {id: name.form, section: "2.3", text: "A name may use letters from beyond ASCII."}
  - {id: number.form, section: "2.4", text: "A number may have a base prefix, underscores, a bare dot or a `j`."}
  - {id: string.form, section: "2.4", text: "A string may have a prefix, and spans lines in triple quotes or after a backslash."}
  - {id: operator.form, section: "2.5", text: "An operator may have several characters, as `//` has."}
