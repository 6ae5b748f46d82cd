// Puts one of several published JavaScript lexers behind lexcheck's protocol.
// `node adapter.mjs NAME` serves the one of that name, which it finds through NODE_PATH.
import { createRequire } from "node:module";
import { createInterface } from "node:readline";

const load = createRequire(import.meta.url);

/** @typedef {(source: string) => Iterable<Record<string, unknown>>} Lexer */
/** @typedef {{lex: Lexer, isRejection: (error: unknown) => boolean}} Adapter */

/** @type {Record<string, () => Adapter>} */
const adapters = {
  // A calculator, with one lexer for all sources. Its caller gives up at the first error token.
  lex() {
    const Lexer = load("lex");
    const lexer = new Lexer((/** @type {string} */ text) => [
      { kind: "error", text },
      { kind: "resume", text: "" },
    ]);
    lexer.addRule(/\s+/, () => undefined);
    const rules = { number: /\d+(\.\d+)?/, name: /[a-z]\w*/i, operator: /[-+*/=(),]/ };
    for (const [kind, pattern] of Object.entries(rules)) {
      lexer.addRule(pattern, (/** @type {string} */ text) => ({ kind, text }));
    }
    return {
      *lex(source) {
        lexer.setInput(source);
        for (let token; (token = lexer.lex()); ) {
          if (token.kind === "error") throw new SyntaxError(`unexpected ${token.text}`);
          yield token;
        }
      },
      isRejection: (error) => error instanceof SyntaxError,
    };
  },

  acorn() {
    const { tokenizer } = load("acorn");
    return {
      *lex(source) {
        const options = { ecmaVersion: "latest", locations: true };
        for (const { type, start, end, loc, value } of tokenizer(source, options)) {
          const ends = { end_line: loc.end.line, end_column: loc.end.column };
          const cooked = typeof value === "string" ? value : null;
          yield { kind: type.label, start, end, ...loc.start, ...ends, value: cooked };
        }
      },
      isRejection: (error) => error instanceof SyntaxError,
    };
  },

  "js-tokens"() {
    const tokens = load("js-tokens");
    return {
      *lex(source) {
        for (const { type, value, closed } of tokens(source)) {
          yield { kind: closed === false ? `Unclosed${type}` : type, text: value };
        }
      },
      isRejection: () => false,
    };
  },

  graphql() {
    const { GraphQLError, Lexer, Source } = load("graphql");
    return {
      *lex(source) {
        const lexer = new Lexer(new Source(source));
        while (lexer.token.kind !== "<EOF>") {
          const { kind, start, end, line, column, value } = lexer.advance();
          yield { kind, start, end, line, column, value };
        }
      },
      isRejection: (error) => error instanceof GraphQLError,
    };
  },

  "css-tree"() {
    const { tokenize, tokenNames } = load("css-tree/tokenizer");
    return {
      lex(source) {
        /** @type {Record<string, unknown>[]} */
        const tokens = [];
        /** @type {(type: number, start: number, end: number) => void} */
        const add = (type, start, end) => void tokens.push({ kind: tokenNames[type], start, end });
        tokenize(source, add);
        return tokens;
      },
      isRejection: () => false,
    };
  },
};

const { lex, isRejection } = adapters[process.argv[2]]();
for await (const line of createInterface({ input: process.stdin })) {
  const { id, source } = JSON.parse(line);
  const tokens = [];
  const diagnostics = [];
  try {
    for (const token of lex(source)) tokens.push(token);
  } catch (error) {
    if (!isRejection(error)) throw error;
    diagnostics.push({ message: String(error) });
  }
  console.log(JSON.stringify({ id, tokens, diagnostics }));
}
