# yaml-language-server: $schema=../../../harness/schemas/language.json
# Only the names of Python, §2.3 of its language reference.
spec: {title: Python's names, source: The Python Language Reference}
extension: py
kinds:
  - {id: name, about: An identifier or a keyword.}
grammar:
  rules:
    - {skip: true, pattern: '[ \t\f\r\n]+'}
    - {kind: name, pattern: '[\p{XID_Start}_]\p{XID_Continue}*'}
