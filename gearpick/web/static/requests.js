// Asks the server, and puts its pieces on the page. All engineering, and all escaping of text, is done there.

import { showWhile } from "./causes.js";
import { withKey } from "./key.js";
import { basisOf, filesFor, state } from "./project/store.js";

export const byId = (id) => document.getElementById(id);
const RETRY = 1000;
const turns = {};
const problems = { answer: null, action: null };
let isLost = false;
let library = { request: 0 };
let posted = 0;

export const pause = (milliseconds) => new Promise((done) => setTimeout(done, milliseconds));

async function awaitServer() {
  if (isLost) return;
  isLost = true;
  do await pause(RETRY);
  while (!(await fetch("/static/icon.svg", { cache: "no-store" }).catch(() => null)));
  isLost = false;
  document.dispatchEvent(new Event("server-back"));
}

// Another tab, or a command, may change the library. The reply to an earlier request may come last, and is no news.
function followLibrary(stamp, request) {
  if (!stamp || request < library.request) return;
  const hasChanged = library.stamp && stamp !== library.stamp;
  library = { stamp, request };
  if (hasChanged) document.dispatchEvent(new Event("library-changed"));
}

export const lookAtLibrary = () => post("progress", {});

export async function post(view, body) {
  posted += 1;
  const number = posted;
  const request = { method: "POST", headers: { "Content-Type": "application/json" }, body: JSON.stringify(body) };
  const response = await fetch(`/view/${view}`, withKey(request)).catch(() => null);
  if (!response) {
    awaitServer();
    return { error: "The server gave no answer. Is gearpick still running?" };
  }
  followLibrary(response.headers.get("X-Gearpick-Library"), number);
  try {
    const name = /filename="(.+)"/.exec(response.headers.get("Content-Disposition"))?.[1];
    return name ? { name, blob: await response.blob() } : await response.json();
  } catch {
    return { error: "The server could not work this out." };
  }
}

// An error with its field's label in place of its key. One in a file says where.
export function wordsOf({ error, message, key, label, file }) {
  return !key || file ? error : label && label !== key ? `${label}: ${message}` : key.includes(".") ? error : message;
}

// Answers to these that are still on their way will be dropped.
export function drop(...views) {
  for (const view of views) turns[view] = (turns[view] ?? 0) + 1;
}

// About the open axis. Resolves to null if a later request of the same kind has been made meanwhile.
export async function ask(view, options = {}) {
  drop(view);
  const turn = turns[view];
  const answer = await post(view, { scenario: state.scenario, files: filesFor(state.scenario, options.pinned ?? {}), ...options });
  return turn === turns[view] ? answer : null;
}

function say(id, text) {
  byId(id).textContent = text ?? "";
  byId(id).hidden = !text;
}

function showProblem(source, text) {
  problems[source] = text;
  say("problem", [...new Set(Object.values(problems))].filter(Boolean).join("\n"));
}

export const projectBasis = () => [JSON.stringify(state.project), ...state.project.axes.flatMap((axis) => basisOf(axis.scenario))];

// Why there is no answer. It stands until there is one.
export const answerProblem = (text) => showProblem("answer", text);

// Why a button did not do its work. It stands until the project changes or the next such button is pressed.
export function problem(text) {
  showWhile("problem", projectBasis, () => showProblem("action", null));
  showProblem("action", text);
}

export const notice = (text) => say("notice", text);

// Replacing a piece must not cost the keyboard its place.
export function fill(id, html) {
  const section = byId(id);
  const focused = section.contains(document.activeElement) ? document.activeElement : null;
  const scrolled = section.querySelector(".scroll")?.scrollLeft;
  section.innerHTML = html;
  section.hidden = false;
  if (scrolled) section.querySelector(".scroll")?.scrollTo(scrolled, 0);
  if (!focused || focused === section) return;
  const name = (element) => element.dataset.unit ?? element.dataset.use ?? element.dataset.tab ?? element.id;
  ([...section.querySelectorAll("button, select")].find((one) => name(one) && name(one) === name(focused)) ?? section).focus({ preventScroll: true });
}

// A piece that cannot be worked out says why, and keeps the button that closes it.
export function fillWithError(id, title, refusal) {
  fill(id, (byId(`${id}-failed`) ?? byId("failed")).innerHTML);
  byId(id).querySelector("h2").textContent = title;
  byId(id).querySelector(".failure").textContent = wordsOf(refusal);
}

export function download(blob, ending) {
  const { machine, axes } = state.project;
  const title = machine.name ?? (axes.length > 1 ? "machine" : state.scenario.name ?? "gearbox");
  const name = String(title).replace(/[^\p{L}\p{N}]+/gu, "-").toLowerCase().slice(0, 60);
  saveAs(blob, `${name}${ending}`);
}

export function saveAs(blob, name) {
  const link = Object.assign(document.createElement("a"), { href: URL.createObjectURL(blob), download: name });
  link.click();
  setTimeout(() => URL.revokeObjectURL(link.href), 60000);
}

export async function whileBusy(button, work) {
  if (button.ariaBusy) return;
  button.ariaBusy = "true";
  try {
    await work();
  } finally {
    button.ariaBusy = null;
  }
}

// The second click of a double click would land on whatever has taken the button's place.
document.addEventListener("click", (event) => {
  if (event.detail > 1 && event.target.closest("button:not(#undo, #redo)")) {
    event.preventDefault();
    event.stopImmediatePropagation();
  }
}, true);

// Each button, by its id.
export function onPress(buttons) {
  document.addEventListener("click", ({ target }) => {
    const button = target.closest("button");
    if (button && Object.hasOwn(buttons, button.id)) buttons[button.id](button);
  });
}

// Each button of the page that has this data attribute.
export function onData(name, act) {
  document.addEventListener("click", ({ target }) => {
    const button = target.closest(`button[data-${name}]`);
    if (button && !button.closest("dialog")) act(button.dataset[name], button);
  });
}
