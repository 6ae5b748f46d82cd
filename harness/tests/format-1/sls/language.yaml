# Every key of format 1, as users may have stored it. Never edit the files in this folder.
format: 1
name: sls
spec: {title: Stored, source: here, revision: "1"}
extension: sls
columns: chars
line_breaks: lf
eof: required
sections: [{id: "1", title: All}, {id: "2", title: None, no_cases: Nothing lexical.}]
kinds:
  - {id: identifier, about: A name., value: lexeme}
  - {id: integer, value: integer}
  - {id: float, value: float}
  - {id: string, value: text}
codes:
  - {id: invalid-number, about: A bad number., severity: error, aliases: [E1]}
  - {id: invalid-utf8}
requirements: [{id: all, section: "1", text: Everything.}]
rulings: [{id: open, question: Is it open?, choice: It is.}]
