// A recording's columns, with their first samples; and what was said of a recording, which does not pass to the next unasked.

import { ask, byId, fill } from "../requests.js";
import { basisOf, get, isSameBasis, set, state } from "../project/store.js";

const ROLES = ["time", "speed", "position", "torque"];
let shownFor = [];

export function forgetLastRecording() {
  const { file, ...said } = get("trace") ?? {};
  if (!Object.keys(said).length) return;
  state.axis.aside = { ...state.axis.aside, recording: said };
  state.scenario.trace = file ? { file } : {};
}

export function recallLastRecording() {
  state.scenario.trace = { ...state.axis.aside.recording, ...get("trace") };
  delete state.axis.aside.recording;
}

// A column is one thing, and a speed and a position stand for each other.
export function takeColumn({ value, dataset: { role: before } }) {
  const [role, text] = value ? JSON.parse(value) : [];
  const displaced = ["speed", "position"].includes(role) ? ["speed", "position"] : [];
  for (const one of ROLES.filter((own) => own === before || displaced.includes(own))) delete state.scenario.trace[one];
  if (role) set(`trace.${role}`, text);
}

export async function showRecording() {
  const said = Object.entries(state.axis.aside?.recording ?? {}).map(([key, value]) => `${byId(`trace.${key}`)?.dataset.name ?? key}: ${value}`);
  byId("last-recording").hidden = !said.length || !get("trace.file");
  byId("last-recording").firstElementChild.textContent = `Set aside with the last recording: ${said.join(" · ")}.`;
  const scenario = { trace: get("trace") };
  if (isSameBasis(shownFor, basisOf(scenario))) return;
  shownFor = basisOf(scenario);
  const columns = Object.hasOwn(state.files, get("trace.file") ?? "") ? await ask("columns") : {};
  if (columns?.html) fill("columns", columns.html);
  else if (columns) byId("columns").hidden = true;
}
