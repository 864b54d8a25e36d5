// Undo and redo. They reach back beyond New and Open, into the project that was open before.

import { bind, lastRevision, openId, save, settled } from "./keeping/saving.js";
import { shelf } from "./keeping/shelves.js";
import { CARRIED, filesFor, state } from "./store.js";
import { preferredUnits, shareUnits, statedUnits } from "./units.js";

const MOST_UNDONE = 200;
let [past, future] = [[], []];
let present, typedIn;

const snapshot = () => ({ id: openId(), revision: lastRevision(), text: JSON.stringify(state.project), files: filesFor(state.project) });
const content = ({ text }) => text.replace(/"current":\d+/, "");
const hasFilesOf = (one, other) => Object.keys(other.files).every((name) => one.files[name]?.base64 === other.files[name].base64);
const isSame = (one, other) => content(one) === content(other) && hasFilesOf(one, other) && hasFilesOf(other, one);

function enter(opened) {
  bind(opened);
  Object.assign(state, { project: opened.project, files: { ...opened.files }, pinned: null, unit: null, series: null });
  shareUnits(statedUnits() ?? (opened.revision ? undefined : preferredUnits()));
  present = snapshot();
  typedIn = null;
}

// `opened` has a project, and perhaps its files; one from the shelf also has its id and revision.
// Its earlier steps are dropped, since another tab may have worked on it meanwhile.
export function begin(opened) {
  past = [...past, present].filter((one) => one && one.id !== opened.id);
  future = [];
  enter(opened);
}

// Typing on in one field is one step.
export function remember() {
  const now = snapshot();
  if (!isSame(now, present)) {
    const field = document.activeElement.matches("input:not([type=checkbox], [type=radio], [type=file]), textarea") ? document.activeElement : null;
    if (!field || field !== typedIn) past = [...past, present].slice(-MOST_UNDONE);
    future = [];
    typedIn = field;
    save();
  }
  present = now;
}

export const canStep = (back) => (back ? past : future).length > 0;

async function stepInto(earlier) {
  await settled();
  const found = await shelf.read(earlier.id);
  if (!found.project) return enter({ id: earlier.revision() ? undefined : earlier.id, project: JSON.parse(earlier.text), files: earlier.files });
  enter({ ...found, id: earlier.id });
  if (found.revision !== earlier.revision()) [past, future] = [past, future].map((steps) => steps.filter((one) => one.id !== earlier.id));
}

export async function step(back) {
  const next = (back ? past : future).pop();
  (back ? future : past).push(present);
  if (next.id !== present.id) return stepInto(next);
  const compared = Object.fromEntries(Object.entries(filesFor(state.pinned)).filter(([name]) => !name.startsWith(CARRIED)));
  Object.assign(state, { project: JSON.parse(next.text), files: { ...compared, ...next.files } });
  if (!hasFilesOf(state, { files: compared })) state.pinned = null;
  [present, typedIn] = [next, null];
  save();
}

document.addEventListener("focusout", () => {
  typedIn = null;
});
