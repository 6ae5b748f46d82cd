format: 1
name: stored
version: "1.0"
command: [./lexer, --be-lexer, utf16]
env: {STORED: "yes"}
languages: [sls]
suite: .
mode: stream
timeout: 60
startup_timeout: 60
max_restarts: 3
bytes: true
known_failures: known.yaml
offsets: utf16
strips_bom: false
folds_crlf: false
columns: chars
column_base: 1
line_base: 1
kinds: {NUM: [integer, float], "ID_*": identifier}
codes: {"E_*": invalid-number}
drop: [COMMENT]
drop_both: [string]
drop_inserted: true
error_kinds: [BAD]
require: [kinds, spans, positions, values, codes]
