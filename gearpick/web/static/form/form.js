// Keeps the form and the scenario alike, and shows an error at its field.

import { all, byId, finder, form, isInUse, keyOf, kindNow, make, namesAt, showField, showFields, showUnit, spellOutUnits, typedIn } from "./fields.js";
import { addEntry, dropEntry, showLists } from "./lists.js";
import { modeNow, motorChoice, switchKind, switchMode, switchMotor } from "./switches.js";
import { forgetFile, get, keepFile, leaves, listed, set, state } from "../project/store.js";

export { forgetSetAside } from "./switches.js";

const ONE_OF = [["load.torque", "load.power", "load.input_power"], ["load.radial", "load.transmission"]];
const NEEDS_NO_FIELD = /^(pin|schema|files)(\.|$)/;

const fileKey = (key) => (key === "motor.list" ? "motor.from" : key);
const isWithin = (key, block) => key === block || key.startsWith(`${block}.`);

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

export function showSeries(codes = []) {
  const chosen = namesAt("choose.series");
  const has = (list, code) => list.some((one) => one.toLowerCase() === code.toLowerCase());
  for (const code of [...codes, ...chosen]) {
    if (has(all("[data-series]").map((box) => box.dataset.series), code)) continue;
    const box = make("input", { type: "checkbox" });
    box.dataset.series = code;
    byId("series-boxes").append(make("label", {}, box, make("b", {}, code)));
    byId("own-series").hidden = false;
  }
  all("[data-series]").forEach((box) => (box.checked = has(chosen, box.dataset.series)));
}

// One series' options are on show; the list of series says where else some are set.
function showOrder() {
  const select = byId("order-series");
  all("[data-order]").forEach((panel, place) => {
    const count = all("[data-key]", panel).filter((control) => get(keyOf(control)) !== undefined).length;
    const option = select.options[place];
    option.textContent = `${option.dataset.words}${count ? ` (${count} set)` : ""}`;
    panel.hidden = panel.dataset.order !== select.value;
  });
}

function reveal(control) {
  const panel = control.closest("[data-order]");
  if (panel?.hidden) {
    byId("order-series").value = panel.dataset.order;
    showOrder();
  }
  for (let fold = control.closest("details"); fold; fold = fold.parentElement.closest("details")) fold.open = true;
}

function lightSketch(control) {
  const key = control?.dataset?.key?.replace(/^(mechanism|move)\.(\d+\.)?/, (_, block) => (block === "move" ? "move." : ""));
  all(".sketch [data-for]").forEach((part) => part.classList.toggle("lit", part.dataset.for.split(" ").includes(key)));
}

function showParts() {
  const [mode, kind, motor, hasMoves] = [modeNow(), kindNow(), motorChoice(), Array.isArray(get("move"))];
  form.elements.mode.value = mode;
  all("[data-mode]").forEach((part) => (part.hidden = part.dataset.mode !== mode));
  all("[data-kinds]").forEach((part) => (part.hidden = !part.dataset.kinds.split(" ").includes(kind)));
  byId("one-move").hidden = byId("one-move-more").hidden = hasMoves;
  byId("many-moves").hidden = !hasMoves;
  byId("motor.from").value = motor;
  byId("one-motor").hidden = motor !== "one";
  byId("listed-motor").hidden = ["", "one"].includes(motor);
}

// With `unfold`, any fold that holds a value opens, so that nothing in force is out of sight.
export function showScenario(unfold = false) {
  form.querySelector(".replaced")?.remove();
  showLists();
  showParts();
  showFiles();
  showSeries();
  showOrder();
  showFields();
  const controls = leaves().filter((key) => !NEEDS_NO_FIELD.test(key)).map(finder());
  const unshown = controls.filter((control) => !control).length;
  byId("unshown").textContent = unshown ? `(${unshown} more ${unshown > 1 ? "keys" : "key"})` : "";
  if (unfold) controls.filter(Boolean).forEach(reveal);
}

export function clearErrors(within = form) {
  within.querySelectorAll(".error").forEach((error) => error.remove());
  within.querySelectorAll("[aria-invalid]").forEach((input) => {
    input.removeAttribute("aria-invalid");
    input.removeAttribute("aria-errormessage");
  });
}

// A table's cell has no room for a message, which goes under the table.
export function showErrorAt(input, text) {
  const message = make("p", { className: "error", id: `${input.id}-error`, role: "alert" }, text);
  if (input.closest(".field")) input.closest(".field").append(message);
  else (input.closest("table") ?? input).after(message);
  input.setAttribute("aria-invalid", "true");
  input.setAttribute("aria-errormessage", message.id);
  reveal(input);
}

// An error in an uploaded file is shown at that file's field, with its line.
export function showError(error) {
  const upload = all("[data-file]").find((input) => listed(fileKey(input.dataset.file)).some((name) => error.file?.startsWith(name)));
  const input = upload ?? finder()(error.key ?? "");
  const needed = error.hint ? `Needed: ${error.hint}` : "This is needed.";
  if (input) showErrorAt(input, upload ? error.error : error.code === "missing" ? needed : error.message);
  return Boolean(input);
}

export function apply(key, value) {
  const others = ONE_OF.find((keys) => keys.some((one) => isWithin(key, one))) ?? [];
  const displaced = value === "" ? [] : others.filter((one) => !isWithin(key, one) && get(one) !== undefined);
  const controlsOf = (block) => all("[data-key]").filter((control) => isWithin(control.dataset.key, block));
  if (displaced.length) {
    const were = displaced.map((one) => `“${controlsOf(one)[0].dataset.name}”${typeof get(one) === "object" ? "" : ` (${get(one)})`}`);
    form.querySelector(".replaced")?.remove();
    byId(key)?.closest(".field").append(make("p", { className: "replaced quiet hint", role: "status" }, `This replaces ${were.join(" and ")}.`));
  }
  displaced.forEach((one) => set(one, ""));
  set(key, value);
  displaced.flatMap(controlsOf).forEach(showField);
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
  const restructured = (focus) => {
    showLists();
    spellOutUnits();
    showScenario();
    focus?.focus();
    changed();
  };
  form.addEventListener("submit", (event) => event.preventDefault());
  form.addEventListener("focusin", ({ target }) => lightSketch(target));
  form.addEventListener("focusout", () => lightSketch(null));
  form.addEventListener("input", async ({ target }) => {
    const control = target.closest("[data-key]");
    if (target.id === "order-series") return showOrder();
    if (target.name === "mode") switchMode(target.value);
    else if (target.id === "mechanism.kind") switchKind(target.value);
    else if (target.id === "motor.from") switchMotor(target.value);
    else if (target.id === "units") set("units", target.value);
    else if (target.dataset.series) set("choose.series", all("[data-series]:checked").map((box) => box.dataset.series));
    else if (target.dataset.file) await upload(target);
    else if (control) {
      keepingMode(() => apply(keyOf(control), typedIn(control)));
      showUnit(control);
      if (control.closest("[data-order]")) showOrder();
      return changed();
    } else return;
    restructured();
  });
  form.addEventListener("click", ({ target }) => {
    const { add, drop, index, remove, name } = target.dataset;
    if (add) {
      const start = addEntry(add);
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
