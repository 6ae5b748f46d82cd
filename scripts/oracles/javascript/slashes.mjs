// Writes valid scripts that have a `/` in all sorts of places, for `prove.py --files`.
//
//     node scripts/oracles/javascript/slashes.mjs FOLDER COUNT SEED
//
// Few of lexcheck's own inputs parse, and real files have few odd slashes. So these are what tests
// the grammar's labels against a parser. Each is one that Node's own parser accepts.
import { mkdirSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { Script } from "node:vm";

/**
 * A capital letter stands for one of its own forms, and a blank for any blank.
 * S is a statement, T the end of one, E an expression, N a name and P a property.
 * @type {Record<string, string[]>}
 */
const FORMS = {
  S: [
    ...["ET", "/@/T", "/=@/.aT", "++/@/.aT", ";", "{}", "{S S}", "N: S", "debuggerT", "throw ET"],
    ...["var NT", "let NT", "var N = E, NT", "const N = ET", "let {N} = ET", "do S while (E) S"],
    ...["if (E) S", "if (E) S else S", "while (E) S", "with (E) S", "for (E; E; E) S", "for (N in E) S"],
    ...["for (N of E) S", "for (var N of E) S", "for (let N of E) S", "for (const N of E) S"],
    ...["for ({N} of E) S", "for (var {N} of E) S", "for ([N] of E) S", "for (E.P of E) S"],
    ...["var letT", "for (var let of E) S", "let /1T"],
    ...["a: for (;;) {breakT S}", "a: for (;;) {continue aT S}", "switch (E) {case E: S default: S}"],
    ...["try {S} catch (N) {S}", "try {} finally {S}", "function f() {returnT S return ET}"],
    ...["function* f() {yieldT S yield ET}", "async function f() {await ET for await (N of E) S}"],
    ...["class N extends E {P() {S} P = ET #a = this.#a / ET static {S}}"],
  ],
  E: [
    ...["N", "/@/", "1", "/=@/g", "1n", "''", "``", "this", "null", "{}", "E / E", "E / E / E", "N /= E"],
    ...["(E)", "[E]", "[...E]", "E(E, E)", "E[E]", "E.P", "E?.P", "E.P(E)", "`${E}`", "`${E}${E}`"],
    ...["N ++", "-- E.P", "! E", "typeof E", "void E", "new E", "delete E", "E in E", "E instanceof E"],
    ...["E + E", "E < E", "E, E", "N = E", "E ? E : E", "{P: E}", "{P() {S}}", "N => E", "() => {S}"],
    ...["function () {S}", "async function () {}", "class {}", "yield E", "await E"],
  ],
  N: ["a", "b", "of", "async", "yield", "await", "static", "\\u0061"],
  P: ["a", "if", "for", "of", "return", "typeof", "do", "var", "break", "yield", "function", "class"],
  T: [";", "\n"],
  " ": [" ", " ", " ", " ", " ", "\n", "/**/", "/*\n*/"],
};

const [folder, count, seed] = process.argv.slice(2);
let state = Number(seed);

/** @param {number} bound */
function below(bound) {
  state = (Math.imul(state, 1664525) + 1013904223) >>> 0;
  return Math.floor((state / 2 ** 32) * bound);
}

/**
 * @param {string} form
 * @param {number} depth
 * @returns {string}
 */
function expand(form, depth) {
  return form.replace(/[SENPT ]/g, (letter) => {
    const forms = FORMS[letter];
    // The first three forms of a statement or an expression soon come to an end.
    const chosen = forms[below("SE".includes(letter) && below(3) >= depth ? 3 : forms.length)];
    return letter === " " ? chosen : expand(chosen, depth - 1);
  });
}

/** @param {string} source */
function parses(source) {
  try {
    return Boolean(new Script(source));
  } catch {
    return false;
  }
}

mkdirSync(folder, { recursive: true });
const written = new Set();
while (written.size < Number(count)) {
  const source = expand("S S", 3);
  if (written.has(source) || !/@| \/ /.test(source) || !parses(source)) continue;
  writeFileSync(join(folder, `${written.size}.js`), source);
  written.add(source);
}
