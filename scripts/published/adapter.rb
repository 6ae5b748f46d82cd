# Puts Ruby's own lexer, Ripper, behind lexcheck's protocol.
require "json"
require "ripper"

$stdout.sync = true
$stdin.set_encoding("UTF-8").each_line do |line|
  request = JSON.parse(line)
  tokens = []
  begin
    lexer = Ripper::Lexer.new(request["source"])
    tokens = lexer.lex.map do |(row, column), kind, text|
      { kind: kind, text: text.dup.force_encoding("UTF-8").scrub, line: row, column: column }
    end
    is_rejected = lexer.error?
  rescue ArgumentError
    # A comment has named an encoding that does not exist.
    is_rejected = true
  end
  diagnostics = is_rejected ? [{ message: "syntax error" }] : []
  puts JSON.generate({ id: request["id"], tokens: tokens, diagnostics: diagnostics })
end
