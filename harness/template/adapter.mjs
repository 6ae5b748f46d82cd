// Puts a lexer behind lexcheck's protocol: a JSON request a line in, a reply a line out.
// Standard output is for the replies alone. To print while debugging, use `console.error`.
import { createInterface } from "node:readline";

import { LexError, tokenize } from "./lexer.mjs";

/**
 * @param {string} source
 * @returns {{tokens: object[], diagnostics: object[]}}
 */
function replyTo(source) {
  const tokens = [];
  const diagnostics = [];
  try {
    for (const token of tokenize(source)) {
      // Only `kind` is needed; each other field is checked when it is there.
      tokens.push({ kind: token.kind, start: token.start, end: token.end, value: token.value });
    }
  } catch (error) {
    // Any other exception is a bug in the lexer. It ends this process, and lexcheck reports a crash.
    if (!(error instanceof LexError)) throw error;
    diagnostics.push({ code: error.code, start: error.offset });
  }
  return { tokens, diagnostics };
}

for await (const line of createInterface({ input: process.stdin })) {
  /** @type {{id: number, source: string}} */
  const request = JSON.parse(line);
  console.log(JSON.stringify({ id: request.id, ...replyTo(request.source) }));
}
