// Puts acorn's parser behind lexcheck's protocol. Its argument is the folder of the acorn package.
//
// The tokens are those that the parser takes, since only it knows what a `/` is. A script that does
// not parse may still be lexically valid. So after a syntax error, acorn's tokenizer goes on alone,
// and the warning `past-syntax-error` says from where. Only a fault in a token rejects a source.
import { createRequire } from "node:module";
import { createInterface } from "node:readline";

const { Parser, tokContexts, tokTypes: types } = createRequire(import.meta.url)(process.argv[2]);

/**
 * @typedef {{type: {keyword?: string}, start: number, end: number, value: any}} AcornToken
 * @typedef {{kind: string, start: number, end: number, value?: string}} Token
 * @typedef {{start: number, message: string, code?: string, severity?: string}} Diagnostic
 */

class LexicalError extends Error {
  /** @param {SyntaxError & {pos: number}} error */
  constructor({ message, pos }) {
    super(message);
    this.start = pos;
  }
}

/**
 * Acorn gives its errors a position. Any other error is a crash, and is thrown again.
 * @param {unknown} error
 */
function raised(error) {
  if (error instanceof SyntaxError && "pos" in error) return Object(error);
  throw error;
}

/** Acorn's parser, changed only to tell the faults of a token from those of a script. */
class Reader extends Parser {
  /** @type {AcornToken[]} */
  taken = [];
  /** @type {Diagnostic[]} */
  diagnostics = [];

  /** @param {string} source */
  constructor(source) {
    const onToken = (/** @type {AcornToken} */ token) => this.taken.push(token);
    super({ ecmaVersion: 2025, allowReturnOutsideFunction: true, onToken }, source);
  }

  /**
   * Reads a token as it is read outside strict mode.
   * @param {() => void} read
   */
  lexically(read) {
    const { strict } = this;
    /** @type {boolean} */
    this.strict = false;
    try {
      read();
    } catch (error) {
      throw error instanceof LexicalError ? error : new LexicalError(raised(error));
    } finally {
      this.strict = strict;
    }
  }

  nextToken() {
    this.lexically(() => {
      // Acorn leaves it to its parser to reject a source that ends right where a template's text starts.
      const inText = this.curContext() === tokContexts.q_tmpl;
      if (inText && this.pos === this.input.length) this.raise(this.pos, "Unterminated template");
      super.nextToken();
    });
  }

  // The parser calls this itself when it wants an operand and finds a `/`.
  readRegexp() {
    this.lexically(() => super.readRegexp());
  }

  // What a regular expression holds is checked by 13.2.7.1, and is no part of the lexical grammar.
  validateRegExpFlags() {}

  /** @param {unknown} state */
  validateRegExpPattern(state) {
    try {
      super.validateRegExpFlags(state);
      super.validateRegExpPattern(state);
    } catch (error) {
      this.warn("invalid-regex", raised(error).message);
    }
  }

  /**
   * @param {string} code
   * @param {string} message
   */
  warn(code, message) {
    this.diagnostics.push({ severity: "warning", code, message, start: this.start });
  }

  parseOrTokenize() {
    try {
      this.parse();
    } catch (error) {
      if (error instanceof LexicalError) throw error;
      this.warn("past-syntax-error", raised(error).message);
      // With `true`, a reserved word may hold escapes, as it may after a dot.
      while (this.type !== types.eof) this.next(true);
    }
  }

  readAll() {
    try {
      this.parseOrTokenize();
    } catch (error) {
      if (!(error instanceof LexicalError)) throw error;
      this.diagnostics.push({ message: error.message, start: error.start });
    }
  }
}

/**
 * @param {AcornToken} token
 * @returns {{kind: string, value?: string}}
 */
function describe({ type, value }) {
  if (type === types.name || type.keyword) return { kind: "name", value };
  if (type === types.privateId) return { kind: "private_name", value };
  if (type === types.string) return { kind: "string", value };
  if (type === types.num) return { kind: typeof value, value: String(value) };
  return { kind: type === types.regexp ? "regex" : "punctuator" };
}

/**
 * Acorn gives a template's opener, text and closer apart, and the spec makes them one token.
 * @param {AcornToken} opener
 * @param {AcornToken} text
 * @param {AcornToken} closer
 * @returns {Token}
 */
function templatePiece(opener, text, closer) {
  const [ended, continued] =
    opener.type === types.backQuote ? ["template", "template_head"] : ["template_tail", "template_middle"];
  const kind = closer.type === types.backQuote ? ended : continued;
  const value = text.type === types.template ? text.value : undefined;
  return { kind, start: opener.start, end: closer.end, value };
}

/** @param {AcornToken[]} taken */
function toTokens(taken) {
  /** @type {Token[]} */
  const tokens = [];
  for (let index = 0; index < taken.length; index++) {
    const [token, text, closer] = taken.slice(index, index + 3);
    if (closer && (text.type === types.template || text.type === types.invalidTemplate)) {
      tokens.push(templatePiece(token, text, closer));
      index += 2;
    } else if (token.type !== types.eof) {
      tokens.push({ ...describe(token), start: token.start, end: token.end });
    }
  }
  return tokens;
}

/**
 * For each of acorn's offsets, which count UTF-16 units, the offset in bytes.
 * @param {string} source
 */
function byteOffsets(source) {
  const offsets = new Uint32Array(source.length + 1);
  for (let index = 0; index < source.length; index++) {
    const unit = source.charCodeAt(index);
    const surrogate = unit >= 0xd800 && unit <= 0xdfff;
    offsets[index + 1] = offsets[index] + (unit < 0x80 ? 1 : unit < 0x800 || surrogate ? 2 : 3);
  }
  return offsets;
}

/** @param {string} source */
function lex(source) {
  const reader = new Reader(source);
  reader.readAll();
  const offsets = byteOffsets(source);
  const bytes = (/** @type {number} */ offset) => offsets[Math.min(offset, source.length)];
  return {
    tokens: toTokens(reader.taken).map((it) => ({ ...it, start: bytes(it.start), end: bytes(it.end) })),
    diagnostics: reader.diagnostics.map((it) => ({ ...it, start: bytes(it.start) })),
  };
}

for await (const line of createInterface({ input: process.stdin })) {
  const { id, source } = JSON.parse(line);
  console.log(JSON.stringify({ id, ...lex(source) }));
}
