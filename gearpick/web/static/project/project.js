// The list of axes, each with its answer at a glance.

import { showWhile } from "../causes.js";
import { byId, notice, onData, onPress, post, wordsOf } from "../requests.js";
import { clearErrors, showErrorAt } from "../form/errors.js";
import { lookOf } from "../form/fields.js";
import { showQuantity, typedQuantity } from "../form/quantity.js";
import { basisOf, encoded, filesFor, isSameBasis, set, state } from "./store.js";
import { example } from "./units.js";

const TABLES = ["prices", "catalogues", "rules"];
const MARKS = { pass: "✓", refer: "✓", typical: "≈", fail: "✕" };
const glances = new WeakMap();
let changed, shared, isGlancing;

const axes = () => state.project.axes;
export const nameOf = (axis) => String(axis.scenario.name ?? `Axis ${axes().indexOf(axis) + 1}`);
export const tablesOf = (scenario) => structuredClone(Object.fromEntries(TABLES.filter((key) => scenario[key]).map((key) => [key, scenario[key]])));

function freeName(wanted) {
  const taken = new Set(axes().map((axis) => nameOf(axis).toLowerCase()));
  let name = wanted;
  for (let number = 2; taken.has(name.toLowerCase()); number += 1) name = `${wanted} ${number}`;
  return name;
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

function describe(button, small, glance) {
  button.className = `link ${glance?.error ? "fail" : (glance?.verdict ?? "waiting")}`;
  button.textContent = !glance ? "…" : glance.error ? "✕ Needs attention" : `${MARKS[glance.verdict]} ${glance.choice}`;
  const pinned = glance?.pinned && (glance.verdict === "fail" ? "pinned, and does not pass" : "pinned");
  const warnings = glance?.warnings && `${glance.warnings} to read`;
  const caveat = glance?.verdict === "refer" && "with conditions";
  if (small) small.textContent = glance?.error ? wordsOf(glance) : [caveat, pinned, glance?.motor, glance?.use, warnings && `warnings: ${warnings}`].filter(Boolean).join(" · ");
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
  describe(open, row.querySelector("small"), glanceAt(axis));
  open.ariaLabel = `Open ${title}: ${open.textContent}`;
}

export function showProject() {
  const body = byId("axes");
  while (body.rows.length > axes().length) body.lastElementChild.remove();
  while (body.rows.length < axes().length) body.append(byId("axis-row").content.firstElementChild.cloneNode(true));
  axes().forEach((axis, number) => showRow(body.rows[number], axis));
  byId("project").classList.toggle("single", !isMachine());
  const fields = [...document.querySelectorAll("[data-machine]")].map((input) => [input, state.project.machine[input.dataset.machine]]);
  for (const [input, value] of [...fields, [byId("same"), state.axis.same?.join(", ")]]) {
    if (input === document.activeElement && input.tagName !== "SELECT") continue;
    const look = lookOf(input.dataset.machine ?? "");
    if (look) showQuantity(input, value, look);
    else input.value = value === "cost" ? "" : (value ?? "");
  }
  document.title = `${state.project.machine.name ?? state.scenario.name ?? "Gearbox"} · gearpick`;
  glanceAtOthers();
}

export function showGlance(glance) {
  glances.set(state.axis, { basis: glanceBasis(state.axis), glance });
  describe(byId("glance"), null, glance);
  showRow(byId("axes").rows[state.project.current], state.axis);
}

// One at a time, and only those that have changed.
async function glanceAtOthers() {
  if (isGlancing) return;
  isGlancing = true;
  for (let axis; (axis = axes().find((one) => one !== state.axis && !glanceAt(one))); ) {
    const basis = glanceBasis(axis);
    glances.set(axis, { basis, glance: await post("glance", { scenario: axis.scenario, files: filesFor(axis.scenario) }) });
    if (axes().includes(axis)) showRow(byId("axes").rows[axes().indexOf(axis)], axis);
  }
  isGlancing = false;
}

export const isMachine = () => axes().length > 1 || state.axis.quantity !== "1" || Object.keys(state.project.machine).length > 0;

// The project as the commands read it: a machine, or the scenario of a single drive.
export function asRequest(asMachine = isMachine()) {
  const scenarios = axes().map((axis) => axis.scenario);
  const files = filesFor(...scenarios);
  if (!asMachine) return { scenario: state.scenario, files };
  const groups = [...new Set(axes().flatMap((axis) => axis.same ?? []))].map((group) => axes().filter((axis) => axis.same?.includes(group)).map(nameOf));
  const machine = { ...state.project.machine };
  const own = { units: state.scenario.units, prices: scenarios.find((one) => one.prices)?.prices, same: groups.filter((group) => group.length > 1) };
  for (const [key, value] of Object.entries(own)) set(key, value, machine);
  machine.axes = axes().map((axis) => ({ name: nameOf(axis), quantity: axis.quantity, scenario: axis.scenario }));
  return { machine, files };
}

function openAxis(number) {
  Object.assign(state, { pinned: null, unit: null });
  state.project.current = number;
  changed({ afresh: true });
  const [row, box] = [byId("axes").rows[number], byId("axes").closest(".scroll")];
  const [own, frame] = [row, box].map((one) => one.getBoundingClientRect());
  if (own.bottom > frame.bottom || own.top < frame.top) box.scrollTop += own.bottom - frame.bottom;
}

function insert(added, place = axes().length) {
  const most = Number(byId("project").dataset.most);
  if (axes().length + added.length > most) return notice(`A project on the page holds up to ${most} axes.`);
  axes().forEach((axis) => (axis.scenario.name ??= nameOf(axis)));
  for (const [number, axis] of added.entries()) {
    axis.scenario.name = freeName(String(axis.scenario.name));
    axes().splice(place + number, 0, axis);
  }
  openAxis(place);
}

const fresh = () => ({ ...(state.scenario.units && { units: state.scenario.units }), ...tablesOf(state.scenario) });

async function addDrives(name, content) {
  showWhile("drives", () => [byId("drives-text").value, state.project, state.edition], () => clearErrors(byId("drives")));
  const list = await post("drives", { scenario: fresh(), name, files: { [name]: content } });
  if (list.error) return showErrorAt(byId("drives-text"), [list, ...(list.others ?? [])].slice(0, 8).map((one) => one.error).join("\n"));
  // The example that the page opens with is no axis of the user's machine.
  const isExample = axes().length === 1 && JSON.stringify({ ...example(), ...fresh() }) === JSON.stringify(state.scenario);
  if (isExample) axes().length = 0;
  insert(list.axes);
  byId("drives-text").value = "";
  showDrives(false);
  notice([`Added ${list.axes.length} from the list.`, ...list.warnings].join(" "));
}

function showDrives(isShown) {
  byId("drives").hidden = !isShown;
  byId("add-list").ariaExpanded = String(isShown);
  byId(isShown ? "drives-text" : "add-list").focus();
}

const ACTS = {
  open: openAxis,
  copy(number) {
    const copy = structuredClone(axes()[number]);
    copy.scenario.name = nameOf(axes()[number]);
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
    "add-list": () => showDrives(byId("drives").hidden),
    "add-pasted": () => addDrives("The list", byId("drives-text").value),
  });
  byId("drives-file").addEventListener("change", async ({ target }) => {
    const [file] = target.files;
    if (file) await addDrives(file.name, await encoded(file));
    target.value = "";
  });
  byId("project").addEventListener("input", ({ target }) => {
    const { part, machine } = target.dataset;
    const [axis, text] = [axes()[target.closest("tr")?.sectionRowIndex], target.value.trim()];
    if (part === "name") set("name", text, axis.scenario);
    else if (part) axis.quantity = text;
    else if (machine) set(machine, typedQuantity(target), state.project.machine);
    else if (target.id === "same") set("same", text.split(/\s*,\s*/).filter(Boolean), state.axis);
    else return;
    if (part === "name" && axis === state.axis) byId("name").value = text;
    changed({ sameDrive: !(part === "name" && axis === state.axis) });
  });
}
