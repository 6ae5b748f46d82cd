// A lexer for calc, standing in for yours. It knows nothing of lexcheck.

/** @typedef {{kind: string, start: number, end: number, value: string}} Token */

/**
 * The first rule that matches wins. The flag `y` makes a pattern match only at its `lastIndex`.
 * @type {Record<string, RegExp>}
 */
const RULES = {
  SPACE: /[ \t\r\n]+/y,
  COMMENT: /#[^\n]*/y,
  NAME: /[A-Za-z_][A-Za-z0-9_]*/y,
  NUMBER: /[0-9][A-Za-z0-9_]*/y,
  OP_POWER: /\*\*/y,
  OP_SINGLE: /[-+*/=()]/y,
};

export class LexError extends Error {
  /**
   * @param {string} code
   * @param {number} offset
   */
  constructor(code, offset) {
    super(`${code} at offset ${offset}`);
    this.code = code;
    this.offset = offset;
  }
}

/**
 * @param {string} source
 * @param {number} start
 * @returns {Token}
 */
function tokenAt(source, start) {
  for (const [kind, pattern] of Object.entries(RULES)) {
    pattern.lastIndex = start;
    const found = pattern.exec(source);
    if (found) return { kind, start, end: pattern.lastIndex, value: found[0] };
  }
  throw new LexError("unexpected-character", start);
}

/**
 * @param {string} source
 * @returns {Generator<Token>}
 */
export function* tokenize(source) {
  let offset = source.startsWith("\ufeff") ? 1 : 0; // past a byte-order mark
  while (offset < source.length) {
    const token = tokenAt(source, offset);
    if (token.kind === "NUMBER" && /[^0-9]/.test(token.value)) {
      throw new LexError("invalid-number", offset);
    }
    if (token.kind !== "SPACE") yield token;
    offset = token.end;
  }
}
