// The open axis's results. The answer comes with each keystroke, and the rest once the typing pauses.

import { answerProblem, ask, byId, drop, fill, fillWithError, onData, onPress, pause, wordsOf } from "../requests.js";
import { showChoices } from "./passing-units.js";
import { clearErrors, showError } from "../form/errors.js";
import { showSeries } from "../form/form.js";
import { writeAddress } from "../project/address.js";
import { showOffers } from "../project/offers.js";
import { showGlance } from "../project/project.js";
import { state } from "../project/store.js";

const TYPING_PAUSE = 250;
const PIECES = ["comparison", "plots", "choose", "map", "sheet", "details", "offer-list"];
const renewed = new Set();
let isAsking, isDue, isOfAnother;
let edition = 0;

// "working" and "stale" mean that what is shown is not for what the form holds; "answered", that only the answer is.
const status = () => byId("results").dataset.status;

// Whether this part of the results is for what the form holds.
export const isCurrent = (element) => status() === "current" || [...renewed].some((id) => byId(id).contains(element));

function hide(id) {
  byId(id).hidden = true;
}

function renew(id, html) {
  fill(id, html);
  renewed.add(id);
}

// Answers that are still on their way are for a scenario that has gone.
export function outdate(next = status() === "stale" ? "stale" : "working") {
  edition += 1;
  isDue = false;
  drop("answer", "details", "plots", "choose", "sheet", "compare", "offers");
  renewed.clear();
  byId("results").dataset.status = next;
}

function markMap() {
  const cells = [...document.querySelectorAll("#map .cell")];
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

async function showSheet(focus = false) {
  if (!state.unit) return hide("sheet");
  const sheet = await ask("sheet", { unit: state.unit });
  if (!sheet || !state.unit) return;
  if (sheet.error) fillWithError("sheet", state.unit, sheet);
  else renew("sheet", sheet.html);
  if (focus) {
    byId("sheet").focus({ preventScroll: true });
    const { top } = byId("sheet").getBoundingClientRect();
    scrollBy({ top: top < 0 ? top : Math.max(0, top - innerHeight * 0.5) });
  }
}

async function showComparison() {
  if (!state.pinned) return hide("comparison");
  const comparison = await ask("compare", { pinned: state.pinned });
  if (!comparison || !state.pinned) return;
  if (comparison.error) fillWithError("comparison", "No comparison with the kept result", comparison);
  else fill("comparison", comparison.html);
}

async function showDetails() {
  const answer = await ask("details", { series: state.series });
  if (!answer) return;
  if (answer.error) return fillWithError("details", "No reasons", answer);
  for (const part of ["map", "details"]) renew(part, answer[part]);
  markMap();
}

async function showPlots() {
  const plots = await ask("plots");
  if (plots?.error) fillWithError("plots", "No plots", plots);
  else if (plots) fill("plots", plots.html);
}

async function showList() {
  const list = await ask("choose");
  if (!list) return;
  byId("choose").hidden = false;
  if (list.error) fillWithError("choices", "No list", list);
  else showChoices(list.html);
}

// The last answer stays, greyed, while its own figures are being put right; that of another drive goes.
function showRefusal(refusal) {
  outdate("stale");
  byId("spoken").textContent = "";
  if (isOfAnother) {
    fill("answer", byId("no-answer").innerHTML);
    PIECES.forEach(hide);
  }
  const errors = [refusal, ...(refusal.others ?? [])];
  byId("lost-pin").hidden = !state.scenario.pin || !errors.some((error) => /^pin(\.|$)/.test(error.key ?? "pin"));
  const unmarked = errors.filter((error) => !showError(error));
  const labels = [...new Set(errors.map((error) => error.label))].filter(Boolean).join(", ");
  answerProblem(unmarked.length ? `No current answer. ${wordsOf(unmarked[0])}` : `No current answer until the marked field is put right${labels && `: ${labels}`}.`);
}

async function update() {
  const begun = edition;
  [isAsking, isDue] = [true, false];
  const answer = await ask("answer");
  isAsking = false;
  if (isDue) return update();
  if (!answer) return;
  if (answer.error) await pause(TYPING_PAUSE); // a figure that is half typed is no error yet
  if (begun !== edition) return;
  clearErrors();
  showGlance(answer.glance ?? answer);
  if (answer.error) return showRefusal(answer);
  isOfAnother = false;
  byId("lost-pin").hidden = true;
  answerProblem(null);
  renew("answer", answer.answer);
  byId("spoken").textContent = answer.spoken;
  showSeries(answer.series);
  byId("results").dataset.status = "answered";
  for (const show of [() => pause(TYPING_PAUSE), showSheet, showOffers, showComparison, showPlots, showDetails, showList]) {
    await show();
    if (begun !== edition) return;
  }
  byId("results").dataset.status = "current";
}

// One request at a time: keys that come meanwhile wait for one further answer.
export function refresh(afresh) {
  if (afresh) {
    isOfAnother = true;
    hide("offer-list");
    answerProblem(null);
  }
  state.series = null;
  outdate();
  if (isAsking) isDue = true;
  else update();
}

export function openSheet(unit) {
  state.unit = unit;
  writeAddress();
  markMap();
  showSheet(true);
}

function closeSheet() {
  const cell = document.querySelector("#map .cell[aria-current]");
  state.unit = null;
  writeAddress();
  showSheet();
  markMap();
  (cell ?? byId("answer")).focus();
}

onData("unit", openSheet);
onData("tab", (code) => {
  state.series = code;
  showDetails();
});
onPress({
  "close-sheet": closeSheet,
  pin() {
    if (status() === "stale") return;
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
});

byId("map").addEventListener("keydown", (event) => {
  const move = { ArrowLeft: [0, -1], ArrowRight: [0, 1], ArrowUp: [-1, 0], ArrowDown: [1, 0] }[event.key];
  if (!move || !event.target.matches(".cell")) return;
  event.preventDefault();
  const { rows } = event.target.closest("table");
  const [top, left] = [event.target.closest("tr").rowIndex, event.target.closest("td").cellIndex];
  for (let [row, column] = [top + move[0], left + move[1]]; rows[row]?.cells[column]; row += move[0], column += move[1]) {
    const cell = rows[row].cells[column].querySelector(".cell");
    if (!cell) continue;
    [event.target.tabIndex, cell.tabIndex] = [-1, 0];
    return cell.focus();
  }
});
byId("sheet").addEventListener("keydown", (event) => event.key === "Escape" && closeSheet());
addEventListener("resize", markMap);
