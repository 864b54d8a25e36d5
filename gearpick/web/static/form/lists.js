// The lists of a scenario: a cycle's segments, moves, turning parts and the points of a motor's curve.

import { all, byId } from "./fields.js";
import { get, listed, set, state } from "../project/store.js";

const MOST_SHOWN = 200;
const NEW_ENTRIES = { cycle: { time: "1" }, "mechanism.shapes": { shape: "disc" }, "motor.curve": {} };

export function showLists() {
  for (const list of all("[data-list]")) {
    const entries = get(list.dataset.list);
    const count = Array.isArray(entries) ? Math.min(entries.length, MOST_SHOWN) : 0;
    if (count === list.children.length) continue;
    const entry = byId(`${list.id}-entry`).innerHTML;
    list.innerHTML = Array.from({ length: count }, (_, index) => entry.replaceAll("#", index).replaceAll("№", index + 1)).join("");
  }
}

// A further move starts as a copy of the last. Returns the start of the new entry's keys.
export function addEntry(key) {
  const entries = listed(key);
  set(key, [...entries, structuredClone(NEW_ENTRIES[key] ?? entries.at(-1) ?? {})]);
  return `${key}.${entries.length}.`;
}

export function dropEntry(key, index) {
  const rest = listed(key).filter((_, place) => place !== index);
  if (key === "cycle") state.scenario.cycle = rest;
  else set(key, key === "move" && rest.length === 1 ? rest[0] : rest);
}
