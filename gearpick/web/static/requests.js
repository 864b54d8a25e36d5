// Asks the server, and puts its pieces on the page. All engineering, and all escaping of text, is done there.

import { filesFor, state } from "./project/store.js";

export const byId = (id) => document.getElementById(id);
const turns = {};

export async function post(view, body) {
  try {
    const response = await fetch(`/view/${view}`, { method: "POST", headers: { "Content-Type": "application/json" }, body: JSON.stringify(body) });
    const name = /filename="(.+)"/.exec(response.headers.get("Content-Disposition"))?.[1];
    return name ? { name, blob: await response.blob() } : await response.json();
  } catch {
    return { error: "The server gave no answer. Is gearpick still running?" };
  }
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

export const problem = (text) => say("problem", text);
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
  ([...section.querySelectorAll("button")].find((one) => name(one) && name(one) === name(focused)) ?? section).focus({ preventScroll: true });
}

export function download(blob, ending) {
  const { machine, axes } = state.project;
  const title = machine.name ?? (axes.length > 1 ? "machine" : state.scenario.name ?? "gearbox");
  const name = String(title).replace(/[^\p{L}\p{N}]+/gu, "-").toLowerCase().slice(0, 60);
  const link = Object.assign(document.createElement("a"), { href: URL.createObjectURL(blob), download: `${name}${ending}` });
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
