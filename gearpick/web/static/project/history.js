// Loses nothing: every change is saved in the browser at once, and can be undone. The address holds the open axis.

import { filesFor, projectOf, state, store } from "./store.js";
import { preferredUnits, shareUnits, statedUnits } from "./units.js";

const PREFIX = "gearpick.project.";
const MOST_UNDONE = 200;
const [past, future] = [[], []];
const ADDRESS_DELAY = 250;
let present, typedIn, id, release, addressTimer;

export const ticket = () => crypto.getRandomValues(new Uint32Array(3)).join("-");
const scenarios = () => state.project.axes.map((axis) => axis.scenario);
const snapshot = () => ({ text: JSON.stringify(state.project), files: filesFor(...scenarios()) });
const content = ({ text }) => text.replace(/"current":\d+/, "");
const isSame = (one, other) => content(one) === content(other) && Object.keys(other.files).every((name) => one.files[name] === other.files[name]);

// Newest first.
export function savedProjects() {
  const read = ([key, text]) => {
    try {
      const saved = JSON.parse(text);
      return key.startsWith(PREFIX) && saved.project.axes[saved.project.current].scenario ? [{ ...saved, id: key, isOpen: key === id }] : [];
    } catch {
      return [];
    }
  };
  return Object.entries(localStorage).flatMap(read).sort((one, other) => other.time - one.time);
}

// A project that another tab has open goes on here as a copy, so that neither overwrites the other.
async function hold(wanted = PREFIX + ticket()) {
  release?.();
  const isFree = !navigator.locks || (await new Promise((known) => {
    navigator.locks.request(wanted, { signal: AbortSignal.timeout(500) }, () => new Promise((done) => {
      release = done;
      known(true);
    })).catch(() => known(false));
  }));
  if (!isFree) return hold();
  id = wanted;
  sessionStorage.setItem("open", id);
}

// Each new address keeps the browser busy, so typing puts it off until a pause.
export function writeAddress(isTyping = false) {
  clearTimeout(addressTimer);
  if (isTyping) return void (addressTimer = setTimeout(writeAddress, ADDRESS_DELAY));
  const query = new URLSearchParams({ scenario: JSON.stringify(state.scenario) });
  if (state.pinned) query.set("pinned", JSON.stringify(state.pinned));
  if (state.unit) query.set("unit", state.unit);
  history.replaceState({ project: id }, "", `#${query}`);
}

function readAddress() {
  const query = new URLSearchParams(location.hash.slice(1));
  try {
    const scenario = JSON.parse(query.get("scenario"));
    return scenario?.constructor === Object ? { scenario, pinned: JSON.parse(query.get("pinned")), unit: query.get("unit") } : null;
  } catch {
    return null;
  }
}

// Whether the browser took it.
function save() {
  try {
    localStorage.setItem(id, JSON.stringify({ project: state.project, time: Date.now() }));
    return true;
  } catch {
    return false;
  }
}

// The project that was open stays among the saved ones.
export async function begin(project, savedAs, isWork = true) {
  await hold(savedAs);
  Object.assign(state, { project, pinned: null, unit: null, series: null });
  shareUnits(statedUnits() ?? (savedAs ? undefined : preferredUnits()));
  past.length = future.length = 0;
  present = snapshot();
  if (isWork) save();
}

// A link opens as a project of its own, unless it is the address of a saved one.
export async function resume(example) {
  clearTimeout(addressTimer);
  const linked = readAddress();
  const own = sessionStorage.getItem("open");
  const saved = savedProjects().sort((one, other) => (other.id === own) - (one.id === own));
  const isLinked = ({ project }) => !linked || JSON.stringify(project.axes[project.current].scenario) === JSON.stringify(linked.scenario);
  // A reloaded address may lag behind the typing, and loses its state if it is rewritten while the reload is under way.
  const isReload = !id && performance.getEntriesByType("navigation")[0]?.type === "reload";
  const found = saved.find((one) => one.id === (history.state?.project ?? (isReload && own))) ?? saved.find(isLinked);
  await begin(found?.project ?? projectOf(linked?.scenario ?? example), found?.id, false);
  if (linked) Object.assign(state, { pinned: linked.pinned, unit: linked.unit });
}

// Typing on in one field is one step. Returns false if the change could not be saved.
export function remember() {
  const now = snapshot();
  if (now.text === present.text && isSame(now, present)) return true;
  if (!isSame(now, present)) {
    const field = document.activeElement.matches("input:not([type=checkbox], [type=radio], [type=file]), textarea") ? document.activeElement : null;
    if (!field || field !== typedIn) past.push(present);
    past.splice(0, past.length - MOST_UNDONE);
    future.length = 0;
    typedIn = field;
  }
  present = now;
  return save();
}

export const canStep = (back) => (back ? past : future).length > 0;

export function step(back) {
  (back ? future : past).push(present);
  present = (back ? past : future).pop();
  typedIn = null;
  state.project = JSON.parse(present.text);
  for (const [name, file] of Object.entries(present.files)) store(name, file);
  save();
}

document.addEventListener("focusout", () => (typedIn = null));
