// Uses the reports that `check` made in the folder $REPORTS, as a reader would.

import assert from "node:assert/strict";
import { readFileSync, statSync } from "node:fs";
import { join } from "node:path";
import { after, test } from "node:test";
import { launch, open } from "./chromium.mjs";

/**
 * @typedef {import("playwright-core").Page} Page
 * @typedef {{id: string, status: string, covers: string[], stderr?: string, rerun?: string}} Case
 */

/** @param {string} name */
const path = (name) => join(process.env.REPORTS ?? ".", name);
/** @type {(name: string) => Case[]} */
const casesIn = (name) => JSON.parse(readFileSync(path(name), "utf8")).cases;
/** @type {(cases: Case[]) => string[]} */
const idsOf = (cases) => cases.map(({ id }) => id).sort();
/** @type {(page: Page, id: string) => import("playwright-core").Locator} */
const body = (page, id) => page.locator(`[id="${id}"]`);

const cases = casesIn("flawed.json");
const failures = cases.filter(({ status }) => status === "fail");
const passing = /** @type {Case} */ (cases.findLast(({ status }) => status === "pass"));
const crash = /** @type {Case} */ (failures.find(({ stderr }) => stderr));
const PHONE = { viewport: { width: 375, height: 740 } };

const browser = await launch();
after(() => browser.close());

/**
 * A test on a freshly opened report, which must log no error and request nothing.
 * @param {string} name
 * @param {string} file
 * @param {Parameters<typeof open>[2]} options
 * @param {(page: Page) => Promise<void>} use
 */
function reading(name, file, options, use) {
  test(name, async () => {
    const { page, faults } = await open(browser, path(file), options);
    await use(page);
    await page.close();
    assert.deepEqual(faults, []);
  });
}

/**
 * The ids of the cases that are left once `act` has changed the filters.
 * @param {Page} page
 * @param {() => Promise<unknown>} act
 */
async function shownAfter(page, act) {
  const before = await page.locator("#shown").textContent();
  await act();
  await page.waitForFunction((old) => document.getElementById("shown")?.textContent !== old, before);
  const shown = page.locator(".case:visible > div");
  return (await shown.evaluateAll((bodies) => bodies.map(({ id }) => id))).sort();
}

/** @param {import("playwright-core").Locator} locator */
async function assertOnScreen(locator) {
  await locator.waitFor();
  const [box, screen] = [await locator.boundingBox(), locator.page().viewportSize()];
  assert.ok(box && screen && box.y >= 0 && box.y < screen.height, `at ${box?.y}`);
}

test("the whole suite's report grows by under 700 bytes for each case", (t) => {
  for (const name of ["reference", "flawed"]) {
    const [{ size }, count] = [statSync(path(`${name}.html`)), casesIn(`${name}.json`).length];
    t.diagnostic(`${name}: ${size} bytes for ${count} cases`);
    assert.ok(size < 300_000 + 700 * count, `${name} has ${size} bytes for ${count} cases`);
  }
});

reading("the first screen gives the verdict and the causes", "flawed.html", {}, async (page) => {
  assert.equal(await page.locator("h1").textContent(), "Does not conform");
  assert.equal(await page.locator(".totals .fail dd").textContent(), String(failures.length));
  const causes = page.locator("#causes article");
  const headline = `${await causes.count()} causes explain ${failures.length} failures`;
  assert.equal(await page.locator("#causes h2").textContent(), headline);
  await assertOnScreen(causes.nth(2).locator(".strip"));
  const links = page.locator("#causes a");
  const linked = await links.evaluateAll((all) => all.map((a) => a.getAttribute("href")?.slice(1)));
  assert.deepEqual([...new Set(linked)].sort(), idsOf(failures));
});

reading("every case is there, and every link has a target", "flawed.html", {}, async (page) => {
  assert.equal(await page.locator(".case").count(), cases.length);
  const dead = await page.evaluate(() =>
    [...document.links].filter(({ hash }) => hash && !document.getElementById(hash.slice(1))),
  );
  assert.equal(dead.length, 0);
});

reading("filters and search narrow the cases", "flawed.html", {}, async (page) => {
  const failing = await shownAfter(page, () => page.getByLabel("fail", { exact: true }).check());
  assert.deepEqual(failing, idsOf(failures));
  const crashes = await shownAfter(page, () => page.fill("#search", "NEXTTOKEN fatal"));
  assert.deepEqual(crashes, idsOf(failures.filter(({ stderr }) => stderr)));
  assert.deepEqual(await shownAfter(page, () => page.fill("#search", "no-such-thing")), []);
  await page.getByRole("button", { name: "Clear the filters" }).click();
  assert.ok((await shownAfter(page, () => page.fill("#search", passing.id))).includes(passing.id));
});

reading("a cell of the matrix leads to its cases, past a filter", "flawed.html", {}, async (page) => {
  await shownAfter(page, () => page.fill("#search", "no-such-thing"));
  await page.locator(".matrix tr:not(.total) a.fail[href^='#failing']").last().click();
  await assertOnScreen(page.locator(".group:target .case.fail").first());
});

reading("a link to a case unfolds it", "flawed.html", { hash: `#${passing.id}` }, async (page) => {
  await assertOnScreen(body(page, passing.id).locator(".tokens"));
  const link = body(page, passing.id).locator(".foot a");
  assert.equal(await link.getAttribute("href"), `#${passing.id}`);
});

reading("the keyboard is enough", "flawed.html", {}, async (page) => {
  await page.keyboard.press("/");
  await shownAfter(page, () => page.keyboard.insertText(passing.id));
  await page.keyboard.press("Enter");
  await page.keyboard.press("Enter");
  await assertOnScreen(page.locator(".case:focus-within .tokens"));
  await page.keyboard.press("Escape");
  const focused = () => page.locator(".case:focus-within > div").getAttribute("id");
  const start = await focused();
  await page.keyboard.press("k");
  assert.notEqual(await focused(), start);
  await page.keyboard.press("j");
  assert.equal(await focused(), start);
});

reading("it reads without JavaScript", "flawed.html", { javaScriptEnabled: false }, async (page) => {
  await assertOnScreen(page.locator("h1"));
  assert.equal(await page.locator("#filters").isVisible(), false);
  // With so many failures, each starts folded.
  await page.locator(".case.fail > summary").first().click();
  assert.equal(await page.locator(".case.fail .strip").first().isVisible(), true);
  await page.goto(`${page.url()}#${crash.id}`);
  const text = await body(page, crash.id).innerText();
  assert.ok(text.includes("unexpected NUL") && text.includes(String(crash.rerun)), text);
  await page.locator(".matrix tr:not(.total) a.pass").last().click();
  await assertOnScreen(page.locator(".group:target"));
});

reading("the theme follows the system and the button", "flawed.html", { colorScheme: "dark" }, async (page) => {
  const red = () => page.evaluate(() => getComputedStyle(document.body).backgroundColor.slice(4));
  assert.ok(parseInt(await red()) < 50);
  await page.getByRole("button", { name: "Theme" }).click();
  assert.ok(parseInt(await red()) > 200);
});

for (const file of ["flawed.html", "together.html"]) {
  reading(`${file} fits a phone`, file, PHONE, async (page) => {
    await page.getByRole("button", { name: "Unfold" }).click();
    assert.equal(await page.evaluate(() => document.documentElement.scrollWidth), 375);
  });
}

reading("shards merge, beside other lexers and findings", "together.html", {}, async (page) => {
  assert.equal(await page.locator(".scores thead th").count(), 3);
  assert.equal(await page.locator(".notice.open").count(), 0);
  assert.ok((await page.locator("#findings .case").count()) > 0);
  await shownAfter(page, () => page.selectOption("#lexer", { label: "flawed" }));
  const failing = await shownAfter(page, () => page.getByLabel("fail", { exact: true }).check());
  assert.deepEqual(failing, idsOf(failures));
});

reading("the baseline's changes are listed", "flawed.html", {}, async (page) => {
  const before = idsOf(casesIn("earlier.json").filter(({ status }) => status === "fail"));
  const expected = idsOf(failures).filter((id) => !before.includes(id));
  const links = page.locator("#changes .card", { hasText: "Newly failing" }).locator("a");
  const listed = await links.evaluateAll((all) => all.map((a) => a.getAttribute("href")?.slice(1)));
  assert.ok(expected.length > 0);
  assert.deepEqual(listed.sort(), expected);
});

reading("five lexers that fail everything can be searched", "hopeless.html", {}, async (page) => {
  assert.equal(await page.locator("h1").textContent(), "0 of 5 lexers pass");
  assert.ok((await shownAfter(page, () => page.fill("#search", passing.id))).includes(passing.id));
  await page.locator(`.case:has(> [id="${passing.id}"]) > summary`).click();
  assert.equal(await body(page, passing.id).locator(".strip:visible").count(), 5);
});
