// Keeps the form and the scenario alike.

import { all, byId, fileKey, finder, form, isInUse, isWithin, keyOf, make, namesAt, rivalsOf, showField, showFields, typedIn } from "./fields.js";
import { reveal, showGists, showParts, showsOthers } from "./in-sight.js";
import { addEntry, dropEntry, showLists } from "./lists.js";
import { forgetLastRecording, recallLastRecording, takeColumn } from "./recording.js";
import { modeNow, motorChoice, switchKind, switchMode, switchMotor, takeAsOwn } from "./switches.js";
import { showWhile } from "../causes.js";
import { notice } from "../requests.js";
import { attach, shownName, TABLES } from "../project/files.js";
import { CARRIED, get, leaves, listed, set, state } from "../project/store.js";
import { chooseUnits, spellOutUnits } from "../project/units.js";

const NEEDS_NO_FIELD = /^(pin|offers|schema|files)(\.|$)/;
let known = [];

function fileEntry(words, removal) {
  const remove = make("button", { type: "button", ariaLabel: `Remove ${words}` }, "✕");
  Object.assign(remove.dataset, removal);
  return make("li", {}, words, remove);
}

function showFiles() {
  for (const list of all("[data-listed]:not(#carried)")) {
    const key = list.dataset.listed;
    const names = key === "motor.list" && motorChoice() !== "file" ? [] : listed(fileKey(key));
    const isThere = (name) => Object.hasOwn(state.files, name) || String(name).startsWith(CARRIED);
    list.replaceChildren(...names.map((name) => fileEntry(`${shownName(name)}${isThere(name) ? "" : " (upload it)"}`, { remove: key, name })));
  }
  const carried = Object.keys(state.files).filter((name) => name.startsWith(CARRIED));
  byId("carried").replaceChildren(...carried.map((name) => fileEntry(name.slice(CARRIED.length).replace(/^(\w+)\/(.*?)(\.\w+)?$/, "$2 ($1)"), { carried: name })));
  byId("carried").parentElement.hidden = !carried.length;
}

// `codes` are the series that the server knows for this scenario.
export function showSeries(codes = known) {
  const chosen = namesAt("choose.series");
  const has = (list, code) => list.some((one) => one.toLowerCase() === code.toLowerCase());
  known = codes;
  for (const label of all("#own-series ~ label").filter((label) => !has([...codes, ...chosen], label.textContent))) label.remove();
  for (const code of [...codes, ...chosen]) {
    if (has(all("[data-series]").map((box) => box.dataset.series), code)) continue;
    const box = make("input", { type: "checkbox" });
    box.dataset.series = code;
    byId("series-boxes").append(make("label", {}, box, make("b", {}, code)));
  }
  byId("own-series").hidden = !byId("own-series").nextElementSibling;
  for (const box of all("[data-series]")) box.checked = has(chosen, box.dataset.series);
}

function lightSketch(control) {
  const key = control?.dataset?.key?.replace(/^(mechanism|move)\.(\d+\.)?/, (_, block) => (block === "move" ? "move." : ""));
  for (const part of all(".sketch [data-for]")) part.classList.toggle("lit", part.dataset.for.split(" ").includes(key));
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
  for (const one of displaced) set(one, "");
  set(key, value);
  takeAsOwn(key);
  displaced.flatMap(controlsOf).forEach(showField);
  if (isWithin(key, "parts")) {
    controlsOf(key.split(".", 2).join(".")).filter((control) => control.dataset.key !== key).forEach(showField);
    showFiles();
  }
  if (!displaced.length) return;
  const note = make("p", { className: "replaced quiet hint", role: "status" }, `This replaces ${were.join(" and ")}.`);
  showWhile("replaced", () => [state.scenario, get(key) === undefined, ...displaced.map((one) => get(one))], () => note.remove());
  byId(key)?.closest(".field").append(note);
}

// Returns what to say of a file that it has displaced.
async function upload(input) {
  const [file] = input.files;
  const key = fileKey(input.dataset.file);
  if (!file) return null;
  if (key === "motor.from" && motorChoice() !== "file") switchMotor("");
  const displaced = await attach(file, key, { many: "many" in input.dataset });
  input.value = "";
  if (key === "trace.file" && displaced) forgetLastRecording();
  const reach = TABLES.includes(key) && state.project.axes.length > 1 ? ", for every axis" : "";
  return displaced && `This has replaced the earlier ${shownName(displaced)}${reach}. Undo brings that back.`;
}

// Emptying a block's last field must not switch the form to another kind of load.
function keepingMode(change) {
  const mode = modeNow();
  change();
  if (mode !== "steady") state.scenario[mode] ??= {};
}

function askForName(select) {
  const box = select.nextElementSibling;
  box.value = select.querySelector(".written")?.value ?? "";
  box.hidden = false;
  box.focus();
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
    if (target.selectedOptions?.[0]?.hasAttribute("data-other")) return askForName(target);
    if (target.dataset.otherFor) {
      apply(target.dataset.otherFor, target.value);
      showField(byId(target.dataset.otherFor));
      showGists();
      return changed();
    }
    if (target.name === "mode") switchMode(target.value);
    else if (target.id === "mechanism.kind") switchKind(target.value);
    else if (target.id === "motor.from") switchMotor(target.value);
    else if (target.id === "units") chooseUnits(target.value);
    else if (target.dataset.series) set("choose.series", all("[data-series]:checked").map((box) => box.dataset.series));
    else if (target.dataset.file) {
      const words = await upload(target);
      restructured();
      return notice(words);
    } else if (target.dataset.column) takeColumn(target);
    else if (control) {
      keepingMode(() => apply(keyOf(control), typedIn(control)));
      if (control.nextElementSibling?.dataset.otherFor) control.nextElementSibling.hidden = true;
      if (showsOthers(control.dataset.key)) showParts();
      showGists();
      return changed();
    } else return;
    restructured(null, target.name === "mode" || target.id === "mechanism.kind");
  });
  form.addEventListener("click", ({ target }) => {
    const { add, drop, index, remove, name, carried } = target.dataset;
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
      if (remove === "trace.file") forgetLastRecording();
      restructured(byId(remove));
    } else if (carried) {
      delete state.files[carried];
      restructured(byId("catalogues"));
    } else if (target.id === "as-last-recording") {
      recallLastRecording();
      restructured(byId("trace.file"), true);
    }
  });
}

// The numeric fields of the present kind of load, as keys and labels, for a sweep.
export function variables() {
  return all("[data-number]").filter(isInUse).map((input) => [keyOf(input), input.dataset.name]);
}
