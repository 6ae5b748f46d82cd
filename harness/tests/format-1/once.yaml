command: [./lexer, --be-lexer, "once={language}", "file={file}", dump]
suite: [.]
mode: once
rejects: [65]
known_failures: known.yaml
dump:
  token: '^(?<kind>\w+)@(?<start>\d+)\.\.(?<end>\d+) (?<value>.+)?'
  error: '^oops (?<code>\S+) at (?<start>\d+)'
  ignore: '^--'
  quoted: true
