// Saves the open project as it is typed. Each change is first noted in the browser, until the shelf has taken it.

import { byId, pause } from "../../requests.js";
import { entitle, titleOf, uniqueNames } from "../document.js";
import { filesFor, state } from "../store.js";
import { newId, shelf } from "./shelves.js";

const UNSENT = "gearpick.unsent.";
const [DELAY, RETRY] = [300, 2000];
const unfinished = new Set();

// One project while it is open here. `base` is the revision that this tab has seen, and `held` the files that that has.
let open;
export const openId = () => open.id;

// A function that gives the last revision that this tab knows of the project that is open now.
export function lastRevision() {
  const own = open;
  return () => own.base;
}

export function bind({ id = newId(), revision = null, files = {} }) {
  open = { id, base: revision, held: revision ? { ...files } : {}, writer: newId(), count: 0, sent: 0 };
  show();
}

function show() {
  const { count, sent, base, fault, isBehind, isNoted } = open;
  const status = isBehind ? "behind" : count === sent ? "saved" : fault ? "failed" : "saving";
  const failed = `Not saved yet. ${fault} ${isNoted ? "This browser holds your changes until it is." : "Keep this tab open."}`;
  byId("kept").dataset.status = status;
  byId("kept").textContent = { saved: base ? "Saved" : "", saving: "Saving…", behind: "Not saved", failed }[status];
  byId("behind").hidden = !isBehind;
}

const writing = ({ id, base, writer, count, project }) => ({ id, base, revision: `${writer}.${count}`, project });

function note(own) {
  const fresh = Object.fromEntries(Object.entries(own.files).filter(([name, file]) => own.held[name] !== file));
  try {
    localStorage.setItem(UNSENT + own.writer, JSON.stringify({ ...writing(own), files: fresh }));
    own.isNoted = true;
  } catch {
    own.isNoted = false;
  }
}

async function send(own) {
  await pause(own.isNoted ? DELAY : 0);
  while (own.sent < own.count && !own.isBehind) {
    const [{ count, files }, request] = [own, writing(own)];
    const answer = await shelf.write({ ...request, files });
    Object.assign(own, { isBehind: Boolean(answer.behind), fault: answer.error });
    if (!answer.behind && !answer.error) Object.assign(own, { sent: count, base: request.revision, held: files });
    if (own.sent === own.count) localStorage.removeItem(UNSENT + own.writer);
    show();
    if (answer.error) await pause(RETRY);
    else if (own.sent < own.count) await pause(DELAY);
  }
  own.sending = null;
  if (own.sent === own.count) unfinished.delete(own);
  else if (own !== open) await recover(); // it was left before it turned out to be behind
}

export function save() {
  Object.assign(open, { count: open.count + 1, project: structuredClone(state.project), files: filesFor(state.project, state.pinned) });
  note(open);
  unfinished.add(open);
  open.sending ??= send(open);
  show();
}

// Until the shelf has all changes, or cannot take them.
export async function settled() {
  while ([...unfinished].some((own) => own.sending && !own.fault)) await pause(50);
}

export const isAllSaved = () => !unfinished.size;

export function giveUpChanges() {
  localStorage.removeItem(UNSENT + open.writer);
  unfinished.delete(open);
}

export function goOnAsCopy() {
  entitle(state.project, `${titleOf(state.project)} (copy)`);
  Object.assign(open, { id: open.writer, base: null, held: {}, isBehind: false });
}

// The open project as the shelf has it, if that is newer and nothing here is unsaved.
export async function newerEdition() {
  const [own, count] = [open, open.count];
  if (!own.base || own.sent < count) return null;
  const found = await shelf.read(own.id, own.base);
  return found.project && own === open && own.count === count ? { ...found, id: own.id } : null;
}

// Changes that a tab could not hand in. If their project has moved on, they become one of their own; returns those names.
export async function recover() {
  const copies = [];
  for (const [key, text] of Object.entries(localStorage).filter(([key]) => key.startsWith(UNSENT) && key !== UNSENT + open?.writer)) {
    const unsent = parsed(text);
    if (!unsent) continue;
    unsent.files = { ...(await shelf.read(unsent.id)).files, ...unsent.files };
    let answer = await shelf.write(unsent);
    if (answer.behind) {
      const taken = ((await shelf.list()).projects ?? []).map((one) => one.name);
      entitle(unsent.project, uniqueNames([...taken, `${titleOf(unsent.project)} (recovered)`]).at(-1));
      answer = await shelf.write({ ...unsent, id: key.slice(UNSENT.length), base: null });
      if (answer.behind) answer = await shelf.write({ ...unsent, id: newId(), base: null });
      if (!answer.error) copies.push(titleOf(unsent.project));
    }
    if (!answer.error && localStorage.getItem(key) === text) localStorage.removeItem(key);
  }
  return copies;
}

// A project as the browser's storage has it; null if that is damaged.
export function parsed(text) {
  try {
    const kept = JSON.parse(text);
    return kept.project.axes[kept.project.current].scenario ? kept : null;
  } catch {
    return null;
  }
}

addEventListener("beforeunload", (event) => {
  if ([...unfinished].some((own) => !own.isNoted)) event.preventDefault();
});
