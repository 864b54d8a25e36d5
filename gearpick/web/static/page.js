// Asks the server for each piece of the answer. All engineering, and all escaping of text, is done there.

import { apply, clearErrors, forgetSetAside, showError, showErrorAt, showScenario, showSeries, variables, watchForm } from "./form.js";
import { encoded, filesFor, get, loadFiles, readAddress, state, writeAddress } from "./store.js";

const byId = (id) => document.getElementById(id);
const TYPING_PAUSE = 180;
const UNTIL_PUT_RIGHT = "No current answer until the marked field is put right.";
const turns = {};
let timer;
let edition = 0;

// Resolves to null if a later request of the same kind has been made meanwhile.
async function ask(view, options = {}) {
  const turn = (turns[view] = (turns[view] ?? 0) + 1);
  const body = JSON.stringify({ scenario: state.scenario, files: filesFor(state.scenario, options.pinned ?? {}), ...options });
  let answer;
  try {
    const response = await fetch(`/view/${view}`, { method: "POST", headers: { "Content-Type": "application/json" }, body });
    answer = response.ok && view === "report" ? { blob: await response.blob() } : await response.json();
  } catch {
    answer = { error: "The server gave no answer. Is `gearpick serve` still running?" };
  }
  return turn === turns[view] ? answer : null;
}

function problem(text) {
  byId("problem").textContent = text ?? "";
  byId("problem").hidden = !text;
}

// "working" and "stale" both mean that what is shown is not for what the form holds.
function markResults(status) {
  byId("results").dataset.status = status;
}

// Answers that are still on their way are for a scenario that has gone.
function outdate(status) {
  edition += 1;
  clearTimeout(timer);
  for (const view of ["answer", "sheet", "compare", "sweep"]) turns[view] = (turns[view] ?? 0) + 1;
  byId("swept").hidden = true;
  markResults(status);
}

// Replacing a piece must not cost the keyboard its place.
function fill(id, html) {
  const section = byId(id);
  const focused = section.contains(document.activeElement) ? document.activeElement : null;
  const scrolled = section.querySelector(".scroll")?.scrollLeft;
  section.innerHTML = html;
  section.hidden = false;
  if (scrolled) section.querySelector(".scroll")?.scrollTo(scrolled, 0);
  if (!focused || focused === section) return;
  const name = (element) => element.dataset.unit ?? element.dataset.tab ?? element.id;
  ([...section.querySelectorAll("button")].find((one) => name(one) && name(one) === name(focused)) ?? section).focus({ preventScroll: true });
}

function markMap() {
  const cells = [...document.querySelectorAll(".cell")];
  for (const cell of cells) {
    cell.tabIndex = -1;
    cell.ariaCurrent = cell.dataset.unit === state.unit ? "true" : null;
  }
  const first = cells.find((cell) => cell.ariaCurrent) ?? cells.find((cell) => cell.matches(".chosen")) ?? cells.find((cell) => !cell.matches(".muted")) ?? cells[0];
  if (!first) return;
  first.tabIndex = 0;
  const box = first.closest(".scroll");
  const [cell, frame, heading] = [first, box, first.closest("tr").cells[0]].map((one) => one.getBoundingClientRect());
  if (cell.right > frame.right || cell.left < heading.right) box.scrollLeft += cell.left - frame.left - frame.width / 2;
}

// A piece that cannot be worked out says why, and keeps the button that closes it.
function fillWithError(id, title, text) {
  fill(id, byId(`${id}-failed`).innerHTML);
  byId(id).querySelector("h2").textContent = title;
  byId(id).querySelector(".failure").textContent = text;
}

async function showSheet(focus = false) {
  if (!state.unit) return (byId("sheet").hidden = true);
  const sheet = await ask("sheet", { unit: state.unit });
  if (!sheet || !state.unit) return;
  if (sheet.error) fillWithError("sheet", state.unit, sheet.error);
  else fill("sheet", sheet.html);
  if (focus) {
    byId("sheet").focus({ preventScroll: true });
    scrollBy({ top: Math.max(0, byId("sheet").getBoundingClientRect().top - innerHeight * 0.5) });
  }
}

async function showComparison() {
  if (!state.pinned) return (byId("comparison").hidden = true);
  const comparison = await ask("compare", { pinned: state.pinned });
  if (!comparison || !state.pinned) return;
  if (comparison.error) fillWithError("comparison", "No comparison with the pinned result", comparison.error);
  else fill("comparison", comparison.html);
}

async function showYaml() {
  if (!byId("yaml-fold").open || document.activeElement === byId("yaml")) return;
  const yaml = await ask("yaml");
  if (yaml?.text && document.activeElement !== byId("yaml")) byId("yaml").value = yaml.text;
}

async function update() {
  const begun = edition;
  writeAddress();
  const answer = await ask("answer", { series: state.series });
  if (!answer) return;
  clearErrors();
  showYaml();
  showVariables();
  if (answer.error) {
    outdate("stale");
    return problem(showError(answer) ? UNTIL_PUT_RIGHT : `No current answer. ${answer.error}`);
  }
  problem(null);
  for (const part of ["answer", "map", "details"]) fill(part, answer[part]);
  byId("spoken").textContent = answer.spoken;
  document.title = `${state.scenario.name ?? "Gearbox"} · gearpick`;
  showSeries(answer.series);
  markMap();
  await Promise.all([showSheet(), showComparison()]);
  if (begun === edition) markResults("current");
}

function changed() {
  state.series = null;
  outdate(byId("results").dataset.status === "stale" ? "stale" : "working");
  writeAddress();
  timer = setTimeout(update, TYPING_PAUSE);
}

function load(scenario) {
  Object.assign(state, { scenario, unit: null });
  forgetSetAside();
  document.querySelectorAll("#form details:not(#yaml-fold)").forEach((fold) => (fold.open = false));
  showScenario(true);
  [0, 1].forEach((number) => byId(`vary${number}`).replaceChildren());
  showVariables();
  changed();
}

function download(blob, ending) {
  const name = String(state.scenario.name ?? "gearbox").replace(/[^\p{L}\p{N}]+/gu, "-").toLowerCase().slice(0, 60);
  const link = Object.assign(document.createElement("a"), { href: URL.createObjectURL(blob), download: `${name}${ending}` });
  link.click();
  setTimeout(() => URL.revokeObjectURL(link.href), 60000);
}

async function whileBusy(button, work) {
  button.disabled = true;
  try {
    await work();
  } finally {
    button.disabled = false;
    button.focus({ preventScroll: true });
  }
}

function suggestRange(number) {
  const key = byId(`vary${number}`).value;
  const [, digits = "10", unit = ""] = /^([\d.]+)\s*(.*)$/.exec(get(key) ?? byId(key)?.placeholder ?? "") ?? [];
  const most = Number(byId(key)?.dataset.most || Infinity);
  const step = Math.min(Number((Number(digits) / 20 || 50).toPrecision(1)), most / 40);
  const suffix = unit || byId(key)?.dataset.adds || "";
  const values = { from: step * 4, to: step * 40, step };
  for (const [part, value] of Object.entries(values)) {
    byId(`${part}${number}`).value = key ? `${Number(value.toPrecision(6))} ${suffix}`.trim() : "";
    byId(`${part}${number}`).disabled = !key;
  }
}

function showVariables() {
  for (const number of [0, 1]) {
    const select = byId(`vary${number}`);
    const options = [...(number ? [["", "nothing else"]] : []), ...variables()];
    if (String(options.map(([key]) => key)) === String([...select.options].map((option) => option.value))) continue;
    const before = select.value;
    select.replaceChildren(...options.map(([key, label]) => new Option(label, key, false, key === before)));
    if (!before || select.value !== before) suggestRange(number);
  }
}

async function plotSweep() {
  const ranges = [0, 1].filter((number) => byId(`vary${number}`).value);
  const vary = ranges.map((number) => `${byId(`vary${number}`).value}=${["from", "to", "step"].map((part) => byId(part + number).value).join(":")}`);
  clearErrors(byId("sweep"));
  byId("swept").hidden = true;
  const sweep = await ask("sweep", { vary });
  if (!sweep) return;
  if (sweep.error) return showErrorAt(byId("sweep-error"), sweep.error);
  URL.revokeObjectURL(byId("sweep-plot").src);
  byId("sweep-plot").src = URL.createObjectURL(new Blob([sweep.svg], { type: "image/svg+xml" }));
  byId("sweep-text").textContent = sweep.text;
  byId("swept").hidden = false;
}

function closeSheet() {
  const cell = document.querySelector(".cell[aria-current]");
  state.unit = null;
  writeAddress();
  showSheet();
  markMap();
  (cell ?? byId("answer")).focus();
}

const BUTTONS = {
  open: () => byId("open-file").click(),
  "close-sheet": closeSheet,
  async save() {
    if (byId("yaml-error")) return byId("yaml").focus();
    const yaml = await ask("yaml");
    if (yaml) yaml.error ? problem(yaml.error) : download(new Blob([yaml.text], { type: "text/yaml" }), ".yaml");
  },
  report: (button) => whileBusy(button, async () => {
    if (byId("yaml-error")) return;
    const report = await ask("report");
    if (report) report.error ? problem(report.error) : download(report.blob, "-report.html");
  }),
  pin() {
    if (byId("results").dataset.status === "stale") return;
    state.pinned = structuredClone(state.scenario);
    writeAddress();
    showComparison();
  },
  unpin() {
    state.pinned = null;
    writeAddress();
    showComparison();
    byId("pin")?.focus();
  },
};

document.addEventListener("click", ({ target }) => {
  const button = target.closest("button");
  if (!button) return;
  const { example, unit, tab, fix } = button.dataset;
  if (example) {
    load(JSON.parse(example));
  } else if (unit) {
    state.unit = unit;
    writeAddress();
    markMap();
    showSheet(true);
  } else if (tab) {
    state.series = tab;
    update();
  } else if (fix) {
    if (byId("results").dataset.status !== "current") return;
    for (const [key, value] of JSON.parse(fix)) apply(key, String(value));
    showScenario(true);
    changed();
  } else {
    BUTTONS[button.id]?.(button);
  }
});

byId("map").addEventListener("keydown", (event) => {
  const move = { ArrowLeft: [0, -1], ArrowRight: [0, 1], ArrowUp: [-1, 0], ArrowDown: [1, 0] }[event.key];
  if (!move || !event.target.matches(".cell")) return;
  event.preventDefault();
  const { rows } = event.target.closest("table");
  let [row, column] = [event.target.closest("tr").rowIndex, event.target.closest("td").cellIndex];
  while (rows[(row += move[0])]?.cells[(column += move[1])]) {
    const cell = rows[row].cells[column].querySelector(".cell");
    if (!cell) continue;
    [event.target.tabIndex, cell.tabIndex] = [-1, 0];
    return cell.focus();
  }
});
byId("sheet").addEventListener("keydown", (event) => event.key === "Escape" && closeSheet());

byId("open-file").addEventListener("change", async ({ target }) => {
  const [file] = target.files;
  if (!file) return;
  const opened = await ask("open", { name: file.name, files: { [file.name]: await encoded(file) } });
  target.value = "";
  if (opened) opened.error ? problem(opened.error) : load(opened.scenario);
});
byId("yaml-fold").addEventListener("toggle", showYaml);
byId("yaml").addEventListener("input", async ({ target }) => {
  outdate(byId("results").dataset.status === "stale" ? "stale" : "working");
  const opened = await ask("open", { name: "YAML", files: { YAML: target.value } });
  if (!opened) return;
  clearErrors();
  if (opened.error) {
    outdate("stale");
    problem(UNTIL_PUT_RIGHT);
    return showErrorAt(target, opened.error);
  }
  state.scenario = opened.scenario;
  showScenario();
  changed();
});
byId("sweep").addEventListener("submit", (event) => {
  event.preventDefault();
  whileBusy(byId("sweep").querySelector("button"), plotSweep);
});
[0, 1].forEach((number) => byId(`vary${number}`).addEventListener("change", () => suggestRange(number)));
document.querySelector(".skip").addEventListener("click", (event) => {
  event.preventDefault(); // the address holds the scenario
  byId("answer").focus();
});
addEventListener("hashchange", () => {
  if (!readAddress()) return;
  forgetSetAside();
  showScenario(true);
  changed();
});
addEventListener("resize", markMap);

if (!readAddress()) state.scenario = JSON.parse(document.querySelector("[data-example]").dataset.example);
watchForm(changed);
showScenario(true);
await loadFiles();
showScenario();
update();
