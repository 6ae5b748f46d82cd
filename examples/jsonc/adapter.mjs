// Puts the scanner of npm's jsonc-parser behind lexcheck's protocol.
// Install that package first, with `npm ci` in this folder.
import { createInterface } from "node:readline";
import jsonc from "jsonc-parser";

// The package's typings hide the names of these enums, which it exports all the same.
/** @type {Record<string, Record<number, string>>} */
const { SyntaxKind, ScanError } = Object(jsonc);

/** @param {string} source */
function lex(source) {
  const scanner = jsonc.createScanner(source);
  const tokens = [];
  const diagnostics = [];
  for (let kind = ""; kind !== "EOF"; ) {
    kind = SyntaxKind[scanner.scan()];
    const start = scanner.getTokenOffset();
    const end = Math.min(start + scanner.getTokenLength(), source.length);
    const line = scanner.getTokenStartLine();
    const column = scanner.getTokenStartCharacter();
    const error = scanner.getTokenError();
    if (error) diagnostics.push({ code: ScanError[error], start, end });
    else tokens.push({ kind, start, end, line, column, value: scanner.getTokenValue() });
  }
  return { tokens, diagnostics };
}

for await (const line of createInterface({ input: process.stdin })) {
  const { id, source } = JSON.parse(line);
  console.log(JSON.stringify({ id, ...lex(source) }));
}
