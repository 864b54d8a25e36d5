// One field: its key, its unit, and its value on the way to and from the scenario.

import { get, listed, state } from "../project/store.js";
import { byId } from "../requests.js";
import { showQuantity, typedQuantity } from "./quantity.js";

export const form = document.getElementById("form");
export const setup = JSON.parse(form.dataset.setup);
export const all = (selector, within = form) => [...within.querySelectorAll(selector)];
export { byId };

const ONE_OF = [
  ["load.torque", "load.power", "load.input_power", "measured.current", "measured.power"],
  ["load.radial", "load.transmission"],
  ["mechanism.mass", "mechanism.line_pull"],
  ["mechanism.lift", "mechanism.incline"],
];
const plain = (word) => String(word).trim().toLowerCase().replace(/[\s_-]+/g, "_");

export const fileKey = (key) => (key === "motor.list" ? "motor.from" : key);
export const isWithin = (key, block) => key === block || key.startsWith(`${block}.`);

// The keys in force that cannot stand beside this one.
export function rivalsOf(key) {
  const rivals = ONE_OF.find((keys) => keys.some((one) => isWithin(key, one))) ?? [];
  return rivals.filter((one) => !isWithin(key, one) && get(one) !== undefined);
}

export function make(tag, properties = {}, ...children) {
  const element = Object.assign(document.createElement(tag), properties);
  element.append(...children);
  return element;
}

// A list, or names with commas between them.
export const namesAt = (key) => listed(key).flatMap((text) => String(text).split(/\s*[,;]\s*/)).filter(Boolean);

export function optionFor(select, word) {
  const options = [...select.options];
  return options.find((one) => plain(one.value) === plain(word))
    ?? options.find((one) => one.dataset.also?.split("|").map(plain).includes(plain(word)));
}

const chosen = (key, scenario) => optionFor(byId(key), get(key, scenario) ?? "")?.value ?? byId(key).dataset.default;
export const kindOf = (scenario = state.scenario) => chosen("mechanism.kind", scenario);
export const systemOf = (scenario = state.scenario) => (chosen("units", scenario) === "imperial" ? "imperial" : "metric");

// The key of a name's field. What is another name for a key in one kind of mechanism may be a key of its own in another.
export const fieldKey = (name, kind) => (setup.kindsWith[name]?.includes(kind) ? name : (setup.synonyms[name] ?? name));

// The key as this scenario spells it: a file may use another name for it, or another letter case for a series.
export function keyOf({ dataset: { key } }) {
  const [block, series, option] = key.split(".");
  if (block === "order") return `order.${Object.keys(get("order") ?? {}).find((one) => plain(one) === plain(series)) ?? series}.${option}`;
  return (get(key) === undefined && Object.keys(setup.synonyms).find((other) => get(other) !== undefined && fieldKey(other, kindOf()) === key)) || key;
}

export const isInUse = (control) => !control.closest("[hidden]");
// A part is true, false, or a block whose keys have their own fields.
const isBlock = (value) => Boolean(value) && typeof value === "object" && !Array.isArray(value);
const valueIn = (control) => (isBlock(get(keyOf(control))) ? undefined : get(keyOf(control)));
export const holdsValue = (control) => valueIn(control) !== undefined;

// Finds the control of a key, of the list that the key is in, or else the first of its block that is filled in.
export function finder() {
  const controls = new Map();
  for (const control of all("[data-key], [data-block], [data-file], [id='motor.from'], [id='choose.series']").filter(isInUse)) {
    controls.set(plain(control.dataset.key ? keyOf(control) : control.id), control);
  }
  function firstWithin(block) {
    const own = [...controls].filter(([key, control]) => control.dataset.key && isWithin(key, block)).map(([, control]) => control);
    return own.find(holdsValue) ?? own[0];
  }
  return (key) => controls.get(plain(key)) ?? firstWithin(plain(key)) ?? controls.get(plain(key).replace(/\.\d+$/, ""));
}

// Of a key that holds a number: its label, the `unit` that its field is typed in, and the one that it has if it is `bare`.
export function lookOf(key, scenario = state.scenario) {
  const usual = fieldKey(key, kindOf(scenario)).replace(/\.\d+\./, ".");
  if (!Object.hasOwn(setup.looks, usual)) return null;
  const look = setup.looks[usual][kindOf(scenario)] ?? setup.looks[usual].usual;
  return { ...look, ...look[systemOf(scenario)] };
}

export function showField(control) {
  const [value, look] = [valueIn(control)?.toString() ?? "", lookOf(control.dataset.key)];
  if (control.type === "checkbox") {
    control.checked = ["true", "yes", "on", "y", "1"].includes(value.toLowerCase());
  } else if (control.tagName === "FIELDSET") {
    const codes = namesAt(keyOf(control)).map(plain);
    for (const box of all("input", control)) box.checked = codes.includes(plain(box.value));
  } else if (control.tagName === "SELECT") {
    // A word that is not on the list is shown as it is written, not as the default.
    control.querySelector(".written")?.remove();
    if (value && !optionFor(control, value)) control.append(make("option", { className: "written", value }, value));
    control.value = optionFor(control, value)?.value ?? control.dataset.default;
  } else if (look) {
    showQuantity(control, value, look);
    control.placeholder = look.hint;
    if (control.labels.length) control.labels[0].textContent = look.label;
  } else {
    control.value = value;
  }
}

export function showFields() {
  all("[data-key]").forEach(showField);
  for (const heading of all("[data-heading]")) heading.textContent = lookOf(heading.dataset.heading).unit;
}

export function typedIn(control) {
  if (control.type === "checkbox") return control.checked;
  if (control.tagName === "FIELDSET") return all(":checked", control).map((box) => box.value);
  return typedQuantity(control);
}
