// Puts Go's own lexer, go/scanner, behind lexcheck's protocol.
package main

import (
	"encoding/json"
	"go/scanner"
	"go/token"
	"os"
)

type object = map[string]any

func place(at token.Position) object {
	return object{"start": at.Offset, "line": at.Line, "column": at.Column}
}

func lex(source string) (tokens, diagnostics []object) {
	tokens, diagnostics = []object{}, []object{}
	file := token.NewFileSet().AddFile("", -1, len(source))
	var lexer scanner.Scanner
	lexer.Init(file, []byte(source), func(at token.Position, message string) {
		diagnostic := place(at)
		diagnostic["message"] = message
		diagnostics = append(diagnostics, diagnostic)
	}, scanner.ScanComments)
	for at, kind, text := lexer.Scan(); kind != token.EOF; at, kind, text = lexer.Scan() {
		entry := place(file.Position(at))
		entry["kind"] = kind.String()
		if text != "" {
			entry["text"] = text
		}
		tokens = append(tokens, entry)
	}
	return
}

func main() {
	requests, replies := json.NewDecoder(os.Stdin), json.NewEncoder(os.Stdout)
	for {
		var request struct {
			ID     json.RawMessage
			Source string
		}
		if requests.Decode(&request) != nil {
			return
		}
		tokens, diagnostics := lex(request.Source)
		if replies.Encode(object{"id": request.ID, "tokens": tokens, "diagnostics": diagnostics}) != nil {
			return
		}
	}
}
