// Search, filters and keys. The page reads in full without them.

/**
 * @param {string} selector
 * @param {ParentNode} root
 */
const all = (selector, root = document) =>
  /** @type {HTMLElement[]} */ ([...root.querySelectorAll(selector)]);
/** @param {string} id */
const byId = (id) => /** @type {HTMLInputElement} */ (document.getElementById(id));

const form = /** @type {HTMLFormElement} */ (document.getElementById("filters"));
const search = byId("search");
const cases = /** @type {HTMLDetailsElement[]} */ (all(".case"));
const holders = all("#cases section, #cases .fold, .group");
/** Unfolding more at once would stall the page. */
const UNFOLD_LIMIT = 200;
/** The folds that a filter opened, to be closed when it is cleared. */
const openedByFilter = /** @type {Set<HTMLDetailsElement>} */ (new Set());
const texts = /** @type {Map<HTMLElement, string>} */ (new Map());

/**
 * What a search looks through: the case, its id and its requirement.
 * @param {HTMLElement} item
 */
function textOf(item) {
  if (!texts.has(item)) {
    const heading = item.parentElement?.querySelector("h4")?.textContent;
    texts.set(item, `${item.lastElementChild?.id} ${heading} ${item.textContent}`.toLowerCase());
  }
  return texts.get(item) ?? "";
}

/**
 * @param {HTMLElement} item
 * @param {string} lexer its place among the lexers; empty for any
 * @returns {string[]}
 */
function statusesOf(item, lexer) {
  const each = item.firstElementChild?.querySelector(".each")?.children;
  if (!each) return lexer ? [] : [item.classList[1]];
  const names = [...each].map((mark) => mark.className);
  return (lexer ? [names[Number(lexer)]] : names).filter(Boolean);
}

/** @param {HTMLElement} item */
const languageOf = (item) => item.closest("[data-language]")?.getAttribute("data-language");

function filter() {
  const words = search.value.toLowerCase().split(/\s+/).filter(Boolean);
  const wanted = new FormData(form).getAll("status");
  const language = byId("language")?.value ?? "";
  const lexer = byId("lexer")?.value ?? "";
  const active = Boolean(words.length || wanted.length || language || lexer);
  const filled = /** @type {Set<HTMLElement>} */ (new Set());
  let shown = 0;
  for (const item of cases) {
    const matches =
      (!language || languageOf(item) === language) &&
      statusesOf(item, lexer).some((status) => !wanted.length || wanted.includes(status)) &&
      words.every((word) => textOf(item).includes(word));
    item.hidden = !matches;
    if (!matches) continue;
    shown += 1;
    for (let up = item.parentElement; up && !filled.has(up); up = up.parentElement) filled.add(up);
  }
  for (const fold of openedByFilter) fold.open = false;
  openedByFilter.clear();
  for (const holder of holders) {
    holder.hidden = active && !filled.has(holder);
    const reveal = (words.length || wanted.length) && filled.has(holder);
    if (reveal && holder instanceof HTMLDetailsElement && !holder.open) {
      holder.open = true;
      openedByFilter.add(holder);
    }
  }
  for (const table of all("main > section > [data-language]")) {
    table.hidden = Boolean(language) && languageOf(table) !== language;
  }
  document.body.classList.toggle("filtered", active);
  byId("nothing").hidden = !active || shown > 0;
  count(shown);
}

/** @param {number} shown */
function count(shown) {
  const of = shown < cases.length ? `${shown} of ` : "";
  byId("shown").value = `${of}${cases.length} ${cases.length === 1 ? "case" : "cases"}`;
}

function clear() {
  form.reset();
  filter();
}

/**
 * Unfolds what holds `target`.
 * @param {Element} target
 */
function reveal(target) {
  let fold = target.closest("details");
  for (; fold; fold = fold.parentElement?.closest("details") ?? null) {
    fold.open = true;
    openedByFilter.delete(fold);
  }
}

/**
 * Goes to an anchor, even one that a filter hides.
 * @param {string} hash
 */
function follow(hash) {
  const target = document.getElementById(hash.slice(1));
  if (!target) return;
  if (target.closest("[hidden]")) clear();
  reveal(target);
  const item = target.closest(".case");
  (item ?? target).scrollIntoView();
  item?.querySelector("summary")?.focus({ preventScroll: true });
}

/** @param {1 | -1} step */
function move(step) {
  const shown = cases.filter((item) => !item.hidden);
  const current = shown.findIndex((item) => item.contains(document.activeElement));
  const inView = () => shown.find((item) => item.getBoundingClientRect().top > 0) ?? shown[0];
  const next = current < 0 ? inView() : shown[current + step];
  if (!next?.parentElement) return;
  reveal(next.parentElement);
  next.querySelector("summary")?.focus({ preventScroll: true });
  next.scrollIntoView({ block: "nearest" });
}

/**
 * Scrolls a cause or an unfolded case to its first difference, and adds buttons that copy commands.
 * A passing case also gets its link to itself.
 * @param {HTMLElement} item
 */
function prepare(item) {
  for (const foot of all(".case .foot:not(:has(a))", item)) {
    const href = `#${foot.parentElement?.id}`;
    foot.append(Object.assign(document.createElement("a"), { href, textContent: "link" }));
  }
  for (const strip of all(".strip", item)) {
    const here = all(".text .here", strip)[0];
    const hidden = here && here.offsetLeft + 130 > strip.clientWidth;
    if (hidden) strip.scrollLeft = here.offsetLeft - strip.clientWidth / 2;
  }
  if (!navigator.clipboard) return;
  for (const line of all(".rerun:not(:has(button))", item)) {
    const button = Object.assign(document.createElement("button"), { textContent: "Copy" });
    button.onclick = () =>
      navigator.clipboard.writeText(line.querySelector("code")?.textContent ?? "").then(
        () => (button.textContent = "Copied"),
        () => (button.textContent = "Not allowed"),
      );
    line.append(button);
  }
}

/** Folds each section of the matrix to its totals, unless something in it did not pass. */
function foldMatrix() {
  for (const body of all(".matrix tbody:has(tr + tr)")) {
    const heading = all("th", body)[0];
    const button = document.createElement("button");
    button.append(...heading.childNodes);
    heading.append(button);
    /** @param {boolean} open */
    const set = (open) => {
      body.classList.toggle("folded", !open);
      button.setAttribute("aria-expanded", String(open));
    };
    button.onclick = () => set(body.classList.contains("folded"));
    set(body.classList.contains("attention"));
  }
}

let pending = 0;
form.oninput = () => {
  clearTimeout(pending);
  pending = window.setTimeout(() => {
    filter();
    if (byId("cases").getBoundingClientRect().top < 0) byId("cases").scrollIntoView();
  }, 80);
};
form.addEventListener("submit", (event) => event.preventDefault());
byId("nothing").querySelector("button")?.addEventListener("click", clear);

byId("unfold").onclick = () => {
  const open = byId("unfold").textContent === "Unfold";
  const shown = cases.filter((item) => !item.hidden);
  if (open) shown.slice(0, UNFOLD_LIMIT).forEach(reveal);
  else for (const item of cases) item.open = false;
  byId("unfold").textContent = open ? "Fold" : "Unfold";
};

byId("theme").onclick = () => {
  const style = document.documentElement.style;
  const preferred = matchMedia("(prefers-color-scheme: dark)").matches ? "dark" : "light";
  style.colorScheme = (style.colorScheme || preferred) === "dark" ? "light" : "dark";
};

document.addEventListener("keydown", (event) => {
  if (event.ctrlKey || event.metaKey || event.altKey) return;
  if (event.key === "Escape") return clear();
  if (event.target === search && event.key === "Enter") move(1);
  else if (event.target === search || event.target instanceof HTMLSelectElement) return;
  else if (event.key === "/") search.focus();
  else if (event.key === "j") move(1);
  else if (event.key === "k") move(-1);
  else return;
  event.preventDefault();
});

// `toggle` does not bubble, but it can be captured.
document.addEventListener(
  "toggle",
  ({ target }) => {
    if (target instanceof HTMLElement && target.matches(".case[open]")) prepare(target);
  },
  true,
);

// A link to the anchor that is already in the address fires no `hashchange`.
document.addEventListener("click", ({ target }) => {
  const link = target instanceof Element ? target.closest("a") : null;
  if (link?.hash && link.href === location.href) follow(link.hash);
});
window.addEventListener("hashchange", () => follow(location.hash));

for (const id of ["theme", "keys"]) byId(id).hidden = false;
form.hidden = cases.length === 0;
foldMatrix();
count(cases.length);
all(".case[open], .culprit").forEach(prepare);
follow(location.hash);
