// The list of axes, each with its answer at a glance.

import { byId, notice, onData, onPress, post, wordsOf } from "../requests.js";
import { lookOf } from "../form/fields.js";
import { showQuantity, typedQuantity } from "../form/quantity.js";
import { isMachine, nameOf, uniqueNames } from "./document.js";
import { TABLES } from "./files.js";
import { basisOf, filesFor, isSameBasis, set, state } from "./store.js";

const MARKS = { pass: "✓", refer: "✓", typical: "≈", fail: "✕" };
const FEW = 6;
const glances = new WeakMap();
let planned = new Map();
let changed, shared, isGlancing;

const axes = () => state.project.axes;
export const tablesOf = (scenario) => structuredClone(Object.fromEntries(TABLES.filter((key) => scenario[key]).map((key) => [key, scenario[key]])));

// Gives these axes names that no other has, and returns what to say of that.
function nameApart(newcomers) {
  const wanted = newcomers.map((axis) => nameOf(axis));
  const others = axes().filter((axis) => !newcomers.includes(axis)).map((axis) => nameOf(axis));
  const names = uniqueNames([...others, ...wanted]).slice(others.length);
  const moved = names.flatMap((name, number) => (name === wanted[number] ? [] : [`“${wanted[number]}” is “${name}”`]));
  for (const [number, axis] of newcomers.entries()) axis.scenario.name = names[number];
  const more = moved.length > FEW ? `, and ${moved.length - FEW} more` : "";
  return moved.length ? `Each axis needs a name of its own, so a further ${moved.slice(0, FEW).join(", ")}${more}.` : "";
}

// A table that is added to one axis, or taken from it, is so for all.
export function shareTables(afresh) {
  const now = tablesOf(state.scenario);
  for (const key of afresh ? [] : TABLES) {
    const [before, after] = [shared[key], now[key]].map((names) => [names ?? []].flat());
    if (String(before) === String(after)) continue;
    for (const { scenario } of axes().filter((axis) => axis !== state.axis)) {
      const kept = [scenario[key] ?? []].flat().filter((name) => !before.includes(name));
      set(key, key === "prices" ? now.prices : [...new Set([...kept, ...after])], scenario);
    }
  }
  shared = now;
}

const glanceBasis = ({ scenario }) => basisOf({ ...scenario, name: null });

function glanceAt(axis) {
  const known = glances.get(axis);
  return known && isSameBasis(known.basis, glanceBasis(axis)) ? known.glance : null;
}

// What a plan takes stands in place of the axis's own choice, for as long as the plan does.
function inRow(axis) {
  const [own, taken] = [glanceAt(axis), planned.get(axis)];
  return taken ? { ...own, ...taken } : own;
}

export const isPlanned = (axis) => planned.has(axis);

export async function rowOf(axis) {
  return inRow(axis) ?? post("glance", { scenario: axis.scenario, files: filesFor(axis.scenario) });
}

// One for each axis, or none.
export function showPlanned(taken) {
  if (!taken.length && !planned.size) return;
  planned = new Map(taken.map((one, number) => [axes()[number], one]));
  showProject();
}

function describe(button, small, glance, groups) {
  button.className = `link ${glance?.error ? "fail faulty" : (glance?.verdict ?? "waiting")}`;
  button.textContent = !glance ? "…" : glance.error ? "✕ Needs attention" : `${MARKS[glance.verdict]} ${glance.choice}`;
  const pinned = glance?.pinned && (glance.verdict === "fail" ? "pinned, and does not pass" : "pinned");
  const warnings = glance?.warnings && `${glance.warnings} to read`;
  const caveat = glance?.verdict === "refer" && "with conditions";
  const [moved, group] = [glance?.reason && "as planned", groups?.length && `group ${groups.join(", ")}`];
  if (small) small.textContent = glance?.error ? wordsOf(glance) : [caveat, pinned, moved, group, glance?.motor, glance?.use, warnings && `warnings: ${warnings}`].filter(Boolean).join(" · ");
}

function showRow(row, axis) {
  const [name, quantity] = row.querySelectorAll("input");
  const [open, copy, remove] = row.querySelectorAll("button");
  const title = nameOf(axis);
  row.ariaCurrent = axis === state.axis ? "true" : null;
  if (name.value.trim() !== (axis.scenario.name ?? "")) name.value = axis.scenario.name ?? "";
  if (quantity.value.trim() !== axis.quantity) quantity.value = axis.quantity;
  name.placeholder = title;
  name.ariaLabel = `Name of axis ${row.sectionRowIndex + 1}`;
  quantity.ariaLabel = `Quantity of ${title}`;
  quantity.ariaInvalid = /^[1-9]\d*$/.test(axis.quantity) ? null : "true";
  [copy.ariaLabel, remove.ariaLabel] = [`Copy ${title}`, `Delete ${title}`];
  describe(open, row.querySelector("small"), inRow(axis), axis.same);
  open.ariaLabel = `Open ${title}: ${open.textContent}`;
  const text = `${title} ${row.cells[2].textContent}`.toLowerCase();
  row.hidden = axes().length > FEW && axis !== state.axis && !byId("axis-filter").value.toLowerCase().split(/\s+/).every((word) => text.includes(word));
}

function showCount() {
  const count = (selector) => byId("axes").querySelectorAll(selector).length;
  const [failing, waiting, hidden] = [".link.fail", ".link.waiting", "tr[hidden]"].map(count);
  const parts = [
    `${axes().length} axes`,
    failing ? `${failing} without a drive` : !waiting && "each has a drive",
    waiting && `${waiting} still to be worked out`,
    hidden && `${hidden} filtered out`,
  ];
  byId("axis-count").textContent = parts.filter(Boolean).join(" · ");
  byId("axis-count").parentElement.hidden = axes().length <= FEW;
  byId("next-failing").disabled = !failing;
}

export function showProject() {
  const body = byId("axes");
  while (body.rows.length > axes().length) body.lastElementChild.remove();
  while (body.rows.length < axes().length) body.append(byId("axis-row").content.firstElementChild.cloneNode(true));
  for (const [number, axis] of axes().entries()) showRow(body.rows[number], axis);
  byId("project").classList.toggle("single", !isMachine());
  const fields = [...document.querySelectorAll("[data-machine]")].map((input) => [input, state.project.machine[input.dataset.machine]]);
  for (const [input, value] of [...fields, [byId("same"), state.axis.same?.join(", ")]]) {
    if (input === document.activeElement && input.tagName !== "SELECT") continue;
    const look = lookOf(input.dataset.machine ?? "");
    if (look) showQuantity(input, value, look);
    else input.value = value === "cost" ? "" : (value ?? "");
  }
  const taken = planned.get(state.axis);
  byId("in-the-plan").hidden = !taken?.reason;
  byId("in-the-plan").textContent = taken?.reason ? `The plan buys ${[taken.choice, taken.motor].filter(Boolean).join(", ")}: this axis ${taken.reason}. Below is the axis by itself.` : "";
  document.title = `${state.project.machine.name ?? state.scenario.name ?? "Gearbox"} · gearpick`;
  showCount();
  glanceAtOthers();
}

export function showGlance(glance) {
  glances.set(state.axis, { basis: glanceBasis(state.axis), glance });
  describe(byId("glance"), null, glance);
  showRow(byId("axes").rows[state.project.current], state.axis);
  showCount();
}

// One at a time, and only those that have changed.
async function glanceAtOthers() {
  if (isGlancing) return;
  isGlancing = true;
  const next = () => axes().find((one) => one !== state.axis && !glanceAt(one));
  for (let axis = next(); axis; axis = next()) {
    const basis = glanceBasis(axis);
    glances.set(axis, { basis, glance: await post("glance", { scenario: axis.scenario, files: filesFor(axis.scenario) }) });
    if (axes().includes(axis)) showRow(byId("axes").rows[axes().indexOf(axis)], axis);
    showCount();
  }
  isGlancing = false;
}

function openAxis(number) {
  Object.assign(state, { pinned: null, unit: null });
  state.project.current = number;
  changed({ afresh: true });
  const [row, box] = [byId("axes").rows[number], byId("axes").closest(".scroll")];
  const [own, frame] = [row, box].map((one) => one.getBoundingClientRect());
  if (own.bottom > frame.bottom || own.top < frame.top) box.scrollTop += own.bottom - frame.bottom;
}

// Returns what to say of their names; null if there is no room for them.
export function insert(added, place = axes().length) {
  const most = Number(byId("project").dataset.most);
  if (axes().length + added.length > most) {
    notice(`A project on the page holds up to ${most} axes.`);
    return null;
  }
  for (const axis of axes()) axis.scenario.name ??= nameOf(axis);
  axes().splice(place, 0, ...added);
  const words = nameApart(added);
  openAxis(place);
  return words;
}

// What a new axis starts with.
export const fresh = () => ({ ...(state.scenario.units && { units: state.scenario.units }), ...tablesOf(state.scenario) });

const ACTS = {
  open: openAxis,
  copy(number) {
    const copy = structuredClone(axes()[number]);
    copy.scenario.name = nameOf(axes()[number]);
    delete copy.same;
    insert([copy], number + 1);
  },
  delete(number) {
    const [name, open] = [nameOf(axes()[number]), state.axis];
    if (axes().length === 1) axes().push({ quantity: "1", scenario: fresh() });
    axes().splice(number, 1);
    openAxis(axes().includes(open) ? axes().indexOf(open) : Math.min(number, axes().length - 1));
    notice(`Deleted ${name}. Undo brings it back.`);
    byId("add-axis").focus();
  },
};

export function watchProject(onChange) {
  changed = onChange;
  onData("act", (act, button) => ACTS[act](button.closest("tr").sectionRowIndex));
  onPress({
    "add-axis"() {
      insert([{ quantity: "1", scenario: { name: `Axis ${axes().length + 1}`, ...fresh() } }]);
      byId("name").focus();
      byId("name").select();
    },
    "next-failing"() {
      const failing = [...byId("axes").querySelectorAll("tr:has(.link.fail)")].map((row) => row.sectionRowIndex);
      openAxis(failing.find((number) => number > state.project.current) ?? failing[0]);
    },
  });
  document.addEventListener("change", ({ target }) => {
    const axis = target.id === "name" ? state.axis : target.dataset.part === "name" && axes()[target.closest("tr").sectionRowIndex];
    const words = axis && axes().length > 1 && nameApart([axis]);
    if (!words) return;
    byId("name").value = state.scenario.name ?? "";
    changed();
    notice(words);
  });
  byId("project").addEventListener("input", ({ target }) => {
    const { part, machine } = target.dataset;
    const [axis, text] = [axes()[target.closest("tr")?.sectionRowIndex], target.value.trim()];
    if (target.id === "axis-filter") return showProject();
    if (part === "name") set("name", text, axis.scenario);
    else if (part) axis.quantity = text;
    else if (machine) set(machine, typedQuantity(target), state.project.machine);
    else if (target.id === "same") set("same", text.split(/\s*,\s*/).filter(Boolean), state.axis);
    else return;
    if (part === "name" && axis === state.axis) byId("name").value = text;
    changed({ sameDrive: !(part === "name" && axis === state.axis) });
  });
}
