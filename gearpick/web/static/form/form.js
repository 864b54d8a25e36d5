// Keeps the form and the scenario alike.

import { all, byId, fileKey, finder, form, isInUse, isWithin, keyOf, make, namesAt, rivalsOf, showField, showFields, typedIn } from "./fields.js";
import { reveal, showGists, showParts } from "./in-sight.js";
import { addEntry, dropEntry, showLists } from "./lists.js";
import { modeNow, motorChoice, switchKind, switchMode, switchMotor, takeAsOwn } from "./switches.js";
import { showWhile } from "../causes.js";
import { forgetFile, get, keepFile, leaves, listed, set, state } from "../project/store.js";
import { chooseUnits, spellOutUnits } from "../project/units.js";

const NEEDS_NO_FIELD = /^(pin|schema|files)(\.|$)/;
let known = [];

function showFiles() {
  for (const list of all("[data-listed]")) {
    const key = list.dataset.listed;
    const names = key === "motor.list" && motorChoice() !== "file" ? [] : listed(fileKey(key));
    list.replaceChildren(...names.map((name) => {
      const remove = make("button", { type: "button", ariaLabel: `Remove ${name}` }, "✕");
      Object.assign(remove.dataset, { remove: key, name });
      const isThere = Object.hasOwn(state.files, name) || String(name).startsWith("library:");
      return make("li", {}, `${name}${isThere ? "" : " (upload it)"}`, remove);
    }));
  }
}

// `codes` are the series that the server knows for this scenario.
export function showSeries(codes = known) {
  const chosen = namesAt("choose.series");
  const has = (list, code) => list.some((one) => one.toLowerCase() === code.toLowerCase());
  known = codes;
  all("#own-series ~ label").filter((label) => !has([...codes, ...chosen], label.textContent)).forEach((label) => label.remove());
  for (const code of [...codes, ...chosen]) {
    if (has(all("[data-series]").map((box) => box.dataset.series), code)) continue;
    const box = make("input", { type: "checkbox" });
    box.dataset.series = code;
    byId("series-boxes").append(make("label", {}, box, make("b", {}, code)));
  }
  byId("own-series").hidden = !byId("own-series").nextElementSibling;
  all("[data-series]").forEach((box) => (box.checked = has(chosen, box.dataset.series)));
}

function lightSketch(control) {
  const key = control?.dataset?.key?.replace(/^(mechanism|move)\.(\d+\.)?/, (_, block) => (block === "move" ? "move." : ""));
  all(".sketch [data-for]").forEach((part) => part.classList.toggle("lit", part.dataset.for.split(" ").includes(key)));
}

// With `unfold`, any fold that holds a value opens.
export function showScenario(unfold = false) {
  showLists();
  showParts();
  showFiles();
  showSeries();
  showFields();
  showGists();
  const controls = leaves().filter((key) => !NEEDS_NO_FIELD.test(key)).map(finder());
  const unshown = controls.filter((control) => !control).length;
  byId("unshown").textContent = unshown ? `(${unshown} more ${unshown > 1 ? "entries" : "entry"}, with no field)` : "";
  if (unfold) controls.map((control) => control ?? byId("yaml")).forEach(reveal);
}

export function apply(key, value) {
  const displaced = value === "" ? [] : rivalsOf(key);
  const controlsOf = (block) => all("[data-key]").filter((control) => isWithin(control.dataset.key, block));
  const were = displaced.map((one) => `“${controlsOf(one)[0].dataset.name}”${typeof get(one) === "object" ? "" : ` (${get(one)})`}`);
  displaced.forEach((one) => set(one, ""));
  set(key, value);
  takeAsOwn(key);
  displaced.flatMap(controlsOf).forEach(showField);
  if (!displaced.length) return;
  const note = make("p", { className: "replaced quiet hint", role: "status" }, `This replaces ${were.join(" and ")}.`);
  showWhile("replaced", () => [state.scenario, get(key) === undefined, ...displaced.map((one) => get(one))], () => note.remove());
  byId(key)?.closest(".field").append(note);
}

async function upload(input) {
  const [file] = input.files;
  if (!file) return;
  const key = fileKey(input.dataset.file);
  // A scenario that was opened may name the file with its folder.
  const name = listed(key).find((one) => String(one).split(/[/\\]/).pop() === file.name) ?? file.name;
  await keepFile(name, file);
  if (key === "motor.from") switchMotor("");
  set(key, "many" in input.dataset ? [...new Set([...listed(key), name])] : name);
  input.value = "";
}

// Emptying a block's last field must not switch the form to another kind of load.
function keepingMode(change) {
  const mode = modeNow();
  change();
  if (mode !== "steady") state.scenario[mode] ??= {};
}

export function watchForm(changed) {
  const restructured = (focus, unfold) => {
    spellOutUnits(state.scenario);
    showScenario(unfold);
    focus?.focus();
    changed();
  };
  form.addEventListener("submit", (event) => event.preventDefault());
  form.addEventListener("focusin", ({ target }) => lightSketch(target));
  form.addEventListener("focusout", () => lightSketch(null));
  form.addEventListener("input", async ({ target }) => {
    const control = target.closest("[data-key]");
    if (target.id === "order-series") return showParts();
    if (target.name === "mode") switchMode(target.value);
    else if (target.id === "mechanism.kind") switchKind(target.value);
    else if (target.id === "motor.from") switchMotor(target.value);
    else if (target.id === "units") chooseUnits(target.value);
    else if (target.dataset.series) set("choose.series", all("[data-series]:checked").map((box) => box.dataset.series));
    else if (target.dataset.file) await upload(target);
    else if (control) {
      keepingMode(() => apply(keyOf(control), typedIn(control)));
      showGists();
      return changed();
    } else return;
    restructured(null, target.name === "mode" || target.id === "mechanism.kind");
  });
  form.addEventListener("click", ({ target }) => {
    const { add, drop, index, remove, name } = target.dataset;
    if (add) {
      const start = addEntry(add);
      takeAsOwn(add);
      restructured();
      form.querySelector(`[data-key^="${start}"]`)?.focus();
    } else if (drop) {
      dropEntry(drop, Number(index));
      const button = form.querySelector(`[data-add="${drop}"]`);
      reveal(button);
      restructured(button);
    } else if (remove) {
      const rest = listed(fileKey(remove)).filter((one) => one !== name);
      keepingMode(() => set(fileKey(remove), "many" in byId(remove).dataset ? rest : ""));
      forgetFile(name);
      restructured(byId(remove));
    }
  });
}

// The numeric fields of the present kind of load, as keys and labels, for a sweep.
export function variables() {
  return all("[data-number]").filter(isInUse).map((input) => [keyOf(input), input.dataset.name]);
}
