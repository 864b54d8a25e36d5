// Units belong to the project, whose axes all state the same, and to the user, whose choice each new project takes.

import { lookOf, setup, systemOf } from "../form/fields.js";
import { isBare, withUnit } from "../form/quantity.js";
import { get, leaves, set, state } from "./store.js";

const PREFERENCE = "gearpick.units";
const scenarios = () => state.project.axes.map((axis) => axis.scenario);

export const preferredUnits = () => localStorage.getItem(PREFERENCE) ?? undefined;
export const statedUnits = () => [state.project.machine, state.scenario, ...scenarios()].find((one) => one.units)?.units;

// With no title, what a new project starts from.
export function example(title, units = statedUnits()) {
  const starts = setup.starts[systemOf({ units })];
  const scenario = title ? starts.examples[title] : starts.modes.steady;
  return { ...structuredClone(scenario), ...(units && { units }) };
}

// A bare number in a scenario is metric. Among imperial ones, it says so.
export function spellOutUnits(scenario) {
  for (const key of systemOf(scenario) === "imperial" ? leaves(scenario) : []) {
    const [look, text] = [lookOf(key, scenario), String(get(key, scenario)).trim()];
    if (look && look.metric.unit !== look.unit && isBare(text)) set(key, withUnit(text, look), scenario);
  }
}

export function shareUnits(units) {
  delete state.project.machine.units;
  for (const scenario of [...scenarios(), state.pinned].filter((one) => one && one.units !== units)) {
    set("units", units, scenario);
    spellOutUnits(scenario);
  }
}

export function chooseUnits(units) {
  shareUnits(units);
  try {
    localStorage.setItem(PREFERENCE, units);
  } catch {
    // The browser has no room, which saving the project reports.
  }
}
