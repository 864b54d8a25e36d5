// "My library": the server words the list, and each of its buttons says what it does to which entry.

import { lookAtLibrary } from "../requests.js";
import { json, limits } from "./asking.js";
import { button, download, fileOf, guarded, made, part } from "./dialog.js";
import { openEntry } from "./review.js";

function fill(select, none, choices, value) {
  select.replaceChildren(new Option(none, ""), ...Object.entries(choices).map(([name, words]) => new Option(words, name)));
  select.value = Object.hasOwn(choices, value) ? value : "";
}

export async function showLibrary() {
  if (limits.keeps) {
    const { html } = await json("library", {});
    const wasOpen = part("earlier")?.open;
    part("holdings").innerHTML = html; // escaped by the server's template
    if (wasOpen) part("earlier")?.setAttribute("open", "");
  }
  const { methods, series, motors, usual_motors } = await json("start", {});
  const { method } = part("options").elements;
  fill(method, "Chosen from the table", methods, method.value);
  fill(part("template").elements.motors, "None", motors, usual_motors);
  part("series").replaceChildren(...series.map(([value, checked]) =>
    made("label", {}, made("input", { type: "checkbox", name: "series", value, checked }), ` ${value}`)));
}

// Says what was done, and then puts any open question.
export async function afterChange(...words) {
  lookAtLibrary();
  await showLibrary();
  part("done").replaceChildren(...words);
  (part("holdings").querySelector("[role=group]") ?? part("library-title")).focus();
}

const deeds = {
  open: async ({ name }) => openEntry(await json("open", { name })),
  download: async ({ name }) => download(fileOf((await json("open", { name })).file)),
  async remove({ name }) {
    const removed = await json("remove", { name });
    await afterChange(`Removed “${removed.name}” from your library. `, button("Undo", guarded(() => deeds.restore({ name })), null, "link"));
  },
  async restore({ name, number }) {
    const restored = await json("restore", { name, number });
    await afterChange(`Brought back “${restored.name}”: ${restored.holds}.`);
  },
  async prefer({ name, over }) {
    await afterChange(`“${(await json("prefer", { name, over })).name}” now holds.`);
  },
};

// The list is drawn anew after each deed, so a double click would land on another entry's button.
export function onLibraryClick(event) {
  const { supDo, supName: name, supOver: over, supNumber: number } = event.target.dataset;
  if (supDo && event.detail < 2) guarded(() => deeds[supDo]({ name, over, number }))(event);
}
