// One field: its key, its unit, and its value on the way to and from the scenario.

import { get, listed, set } from "../project/store.js";

export const form = document.getElementById("form");
export const all = (selector, within = form) => [...within.querySelectorAll(selector)];
export const byId = (id) => document.getElementById(id);

const BARE_NUMBER = /^[-+−]?[\d.,](?:[\d.,\s'’/-]*[\d.,])?(?:e[-+]?\d+)?$/i;
const plain = (word) => String(word).trim().toLowerCase().replace(/[\s_-]+/g, "_");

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

const chosen = (key) => optionFor(byId(key), get(key) ?? "")?.value ?? byId(key).dataset.default;
export const kindNow = () => chosen("mechanism.kind");
const system = () => (chosen("units") === "imperial" ? "imperial" : "metric");

// The key as this scenario spells it: a file may use another name for it, or another letter case for a series.
export function keyOf({ dataset: { key, synonyms } }) {
  const [block, series, option] = key.split(".");
  if (block === "order") return `order.${Object.keys(get("order") ?? {}).find((one) => plain(one) === plain(series)) ?? series}.${option}`;
  return (get(key) === undefined && synonyms?.split(" ").find((other) => get(other) !== undefined)) || key;
}

// The options of a series that is not the one on show are still in force.
export const isInUse = (control) => !control.closest("[hidden]:not([data-order])");

// Finds the control of a key, or of the list or block that the key is in.
export function finder() {
  const controls = new Map();
  for (const control of all("[data-key], [data-block], [data-file], [id='motor.from'], [id='choose.series']").filter(isInUse)) {
    controls.set(plain(control.dataset.key ? keyOf(control) : control.id), control);
  }
  return (key) => controls.get(plain(key)) ?? controls.get(plain(key).replace(/\.\d+$/, ""));
}

// `bare` is the unit that the server gives a number without one; `unit` is the one that the field is typed in.
function lookOf(element) {
  const looks = JSON.parse(element.dataset.looks);
  const look = looks[kindNow()] ?? looks.usual;
  return { label: look.label, bare: look.bare, ...look[system()] };
}

export function showUnit(input) {
  const label = input.dataset.looks && byId(`${input.id}-unit`);
  if (!label) return;
  const { unit, bare } = lookOf(input);
  const [text, written] = [input.value.trim(), String(get(keyOf(input)) ?? "").trim()];
  label.textContent = !text || (BARE_NUMBER.test(text) && (unit === bare || written !== text)) ? unit : "";
}

function showNumber(input, value) {
  const { label, unit, bare, hint } = lookOf(input);
  const digits = value.endsWith(` ${unit}`) ? value.slice(0, -unit.length).trim() : "";
  const inOtherUnit = BARE_NUMBER.test(value) && bare && bare !== unit;
  input.value = inOtherUnit ? `${value} ${bare}` : BARE_NUMBER.test(digits) ? digits : value;
  input.placeholder = hint;
  input.dataset.adds = unit === bare ? "" : unit;
  if (input.labels.length) input.labels[0].textContent = label;
  showUnit(input);
}

export function showField(control) {
  const value = get(keyOf(control))?.toString() ?? "";
  if (control.type === "checkbox") {
    control.checked = ["true", "yes", "on", "y", "1"].includes(value.toLowerCase());
  } else if (control.tagName === "FIELDSET") {
    const codes = namesAt(keyOf(control)).map(plain);
    all("input", control).forEach((box) => (box.checked = codes.includes(plain(box.value))));
  } else if (control.tagName === "SELECT") {
    // A word that is not on the list is shown as it is written, not as the default.
    control.querySelector(".written")?.remove();
    if (value && !optionFor(control, value)) control.append(make("option", { className: "written", value }, value));
    control.value = optionFor(control, value)?.value ?? control.dataset.default;
  } else if (control.dataset.looks) {
    showNumber(control, value.trim());
  } else {
    control.value = value;
  }
}

export function showFields() {
  all("[data-key]").forEach(showField);
  all("[data-heading]").forEach((heading) => (heading.textContent = lookOf(heading).unit));
}

export function typedIn(control) {
  if (control.type === "checkbox") return control.checked;
  if (control.tagName === "FIELDSET") return all(":checked", control).map((box) => box.value);
  const text = control.value.trim();
  return control.dataset.adds && BARE_NUMBER.test(text) ? `${text} ${control.dataset.adds}` : text;
}

// Among imperial fields, a metric number says that it is one.
export function spellOutUnits() {
  if (system() !== "imperial") return;
  for (const input of all("input[data-looks]")) {
    const [{ unit, bare }, key] = [lookOf(input), keyOf(input)];
    const value = String(get(key) ?? "").trim();
    if (bare && bare !== unit && BARE_NUMBER.test(value)) set(key, `${value} ${bare}`);
  }
}
