// A lexer with plausible bugs, for reports with real failures: `lexcheck serve`, spoilt.
//
// Usage: node flawed-lexer.mjs LEXCHECK BUG...

import { spawn } from "node:child_process";
import { createInterface } from "node:readline";

/**
 * @typedef {{kind: string, start: number, end: number, line?: number, column?: number, value?: string}} Token
 * @typedef {{tokens: Token[], diagnostics: {code?: string}[]}} Reply
 * @typedef {(reply: Reply, source: Buffer) => void} Bug
 */

/**
 * A bug that reads some tokens as two.
 * @param {string} kind the kind of those tokens
 * @param {RegExp} pattern matches the first half of their text
 * @param {[string, string]} halves the kinds that it gives instead
 * @returns {Bug}
 */
const splits = (kind, pattern, halves) => (reply, source) => {
  reply.tokens = reply.tokens.flatMap((token) => {
    const { start, end, line, column = 1 } = token;
    const text = source.toString("utf8", start, end);
    const cut = token.kind === kind && pattern.exec(text)?.[0].length;
    if (!cut) return [token];
    /** @param {string} half */
    const value = (half) => (token.value === undefined ? undefined : half);
    const [head, tail] = [value(text.slice(0, cut)), value(text.slice(cut))];
    return [
      { kind: halves[0], start, end: start + cut, line, column, value: head },
      { kind: halves[1], start: start + cut, end, line, column: column + cut, value: tail },
    ];
  });
};

/**
 * A bug that gets every case wrong.
 * @param {string} suffix
 * @returns {Bug}
 */
const renames = (suffix) => (reply) => {
  reply.diagnostics = [];
  reply.tokens.unshift({ kind: "start", start: 0, end: 0, line: 1, column: 1 });
  for (const token of reply.tokens) if (token.kind !== "eof") token.kind += suffix;
};

/** @type {Record<string, Bug>} */
const BUGS = {
  exponents: splits("float", /^\d+(?=[eE]\d+$)/, ["integer", "identifier"]),
  shifts: splits("operator", /^>(?=>$)/, ["operator", "operator"]),
  astral(reply) {
    for (const token of reply.tokens.filter(({ kind }) => kind === "string")) {
      token.value = token.value?.replace(/[\u{10000}-\u{10ffff}]/gu, "\ufffd");
    }
  },
  comments(reply) {
    reply.diagnostics = reply.diagnostics.filter(({ code }) => code !== "unterminated-comment");
  },
  crash(_, source) {
    if (!source.includes(0)) return;
    console.error(`fatal: unexpected NUL at byte ${source.indexOf(0)}\n    in nextToken`);
    process.exit(101);
  },
  terse(reply) {
    reply.tokens = reply.tokens.map(({ kind, start, end }) => ({ kind, start, end }));
  },
  ...Object.fromEntries([1, 2, 3, 4, 5].map((n) => [`everything-${n}`, renames(`_${n}`)])),
};

const [lexcheck, ...names] = process.argv.slice(2);
const unknown = names.find((name) => !(name in BUGS));
if (unknown) throw new Error(`no bug is called ${unknown}`);

const server = spawn(lexcheck, ["serve"], { stdio: ["pipe", "pipe", "inherit"] });
const replies = createInterface({ input: server.stdout })[Symbol.asyncIterator]();
for await (const request of createInterface({ input: process.stdin })) {
  server.stdin.write(`${request}\n`);
  const reply = JSON.parse((await replies.next()).value);
  const source = Buffer.from(JSON.parse(request).source);
  for (const name of names) BUGS[name](reply, source);
  delete reply.lexer;
  console.log(JSON.stringify(reply));
}
server.stdin.end();
