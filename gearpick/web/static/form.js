// Keeps the form and the scenario alike, and shows an error at its field.

import { forgetFile, get, keepFile, leaves, listed, set, state } from "./store.js";

const form = document.getElementById("form");
const all = (selector) => [...form.querySelectorAll(selector)];
const byId = (id) => document.getElementById(id);

const MODE_KEYS = {
  steady: ["load.torque", "load.power", "load.input_power", "load.speed", "load.speed_tolerance", "load.min_speed"],
  cycle: ["cycle", "load.torque_scale"],
  mechanism: ["mechanism", "move"],
  trace: ["trace"],
};
const ONE_OF = [["load.torque", "load.power", "load.input_power"], ["load.radial", "load.transmission"]];
const SEGMENT = { time: "time", speed: "speed", end_speed: "end speed", torque: "torque" };
const FOR_ANY_MOTOR = ["brake", "braking_torque", "torque_limit"];
const BARE_NUMBER = /^\s*[-+]?[\d.,]*\s*$/;
let setAside = {};
let mode = "steady";

function make(tag, properties = {}, ...children) {
  const element = Object.assign(document.createElement(tag), properties);
  element.append(...children);
  return element;
}

function example(wanted) {
  const examples = [...document.querySelectorAll("[data-example]")].map((button) => JSON.parse(button.dataset.example));
  return examples.find((one) => modeOf(one) === wanted) ?? {};
}

function modeOf(scenario) {
  return ["cycle", "mechanism", "trace"].find((key) => key in scenario) ?? "steady";
}

export function forgetSetAside() {
  setAside = {};
}

// What was typed for one kind of load is kept aside while another is shown.
function switchMode(next) {
  setAside[mode] = MODE_KEYS[mode].map(get);
  MODE_KEYS[mode].forEach((key) => set(key, ""));
  const fresh = example(next);
  const values = setAside[next] ?? MODE_KEYS[next].map((key) => key.split(".").reduce((block, step) => block?.[step], fresh));
  MODE_KEYS[next].forEach((key, place) => set(key, values[place]));
  if (next === "trace") state.scenario.trace ??= {};
}

function switchKind(kind) {
  const before = get("mechanism.kind");
  const turned = (before === "turntable") !== (kind === "turntable");
  const foreign = all("[data-kinds]")
    .filter((field) => !field.dataset.kinds.split(" ").includes(kind))
    .map((field) => field.querySelector("[data-key]").dataset.key);
  const leaving = [...foreign, "mechanism.pressure_angle", ...(turned ? ["move.speed", "move.distance"] : [])].filter((key) => get(key) !== undefined);
  setAside[`kind ${before}`] = leaving.map((key) => [key, get(key)]);
  leaving.forEach((key) => set(key, ""));
  for (const [key, value] of setAside[`kind ${kind}`] ?? []) if (get(key) === undefined) set(key, value);
  set("mechanism.kind", kind);
}

function motorChoice() {
  const from = get("motor.from")?.toString().toLowerCase();
  if (from) return ["iec", "servo"].includes(from) ? from : "file";
  return Object.keys(get("motor") ?? {}).some((key) => !FOR_ANY_MOTOR.includes(key)) ? "one" : "";
}

function switchMotor(choice) {
  const own = Object.entries(get("motor") ?? {}).filter(([key]) => !FOR_ANY_MOTOR.includes(key));
  if (motorChoice() === "one") setAside.motor = own;
  own.forEach(([key]) => set(`motor.${key}`, ""));
  const fresh = choice === "one" ? (setAside.motor ?? [["speed", mode === "steady" ? "1400" : "3000"]]) : [["from", choice]];
  fresh.forEach(([key, value]) => set(`motor.${key}`, value));
}

function showUnit(input) {
  const unit = byId(`${input.id}-unit`);
  if (!unit) return;
  const own = get("mechanism.kind") === "turntable" ? unit.dataset.turning : unit.dataset.unit;
  unit.textContent = BARE_NUMBER.test(input.value) ? own : "";
}

function showField(input) {
  const value = get(input.dataset.key)?.toString() ?? "";
  if (input.type === "checkbox") {
    input.checked = ["true", "yes", "on", "y", "1"].includes(value.toLowerCase());
  } else if (input.tagName === "SELECT") {
    // A word that is not on the list is shown as it is written, not as the default.
    input.querySelector(".written")?.remove();
    const find = () => [...input.options].find((option) => option.value.toLowerCase() === value.toLowerCase());
    if (value && !find()) input.append(make("option", { className: "written", value }, value));
    input.value = find()?.value ?? input.dataset.default;
  } else {
    const suffix = ` ${input.dataset.adds}`;
    input.value = value.endsWith(suffix) ? value.slice(0, -suffix.length) : value;
    showUnit(input);
  }
}

function showSegments() {
  const segments = Array.isArray(get("cycle")) ? get("cycle").slice(0, 200) : [];
  byId("segments").replaceChildren(...segments.map((_, number) => {
    const cells = Object.entries(SEGMENT).map(([key, words]) => {
      const input = make("input", { id: `cycle.${number}.${key}`, ariaLabel: `Segment ${number + 1} ${words}`, autocomplete: "off" });
      input.dataset.key = input.id;
      return make("td", {}, input);
    });
    const remove = make("button", { type: "button", ariaLabel: `Remove segment ${number + 1}` }, "✕");
    remove.dataset.segment = number;
    return make("tr", {}, ...cells, make("td", {}, remove));
  }));
}

const fileKey = (key) => (key === "motor.list" ? "motor.from" : key);

function showFiles() {
  for (const list of all("[data-listed]")) {
    const key = list.dataset.listed;
    const names = key === "motor.list" && motorChoice() !== "file" ? [] : listed(fileKey(key));
    list.replaceChildren(...names.map((name) => {
      const remove = make("button", { type: "button", ariaLabel: `Remove ${name}` }, "✕");
      Object.assign(remove.dataset, { remove: key, name });
      return make("li", {}, `${name}${Object.hasOwn(state.files, name) ? "" : " (upload it)"}`, remove);
    }));
  }
}

export function showSeries(codes = []) {
  const chosen = listed("choose.series").flatMap((text) => String(text).split(/\s*[,;]\s*/)).filter(Boolean);
  const has = (list, code) => list.some((one) => one.toLowerCase() === code.toLowerCase());
  for (const code of [...codes, ...chosen]) {
    if (has(all("[data-series]").map((box) => box.dataset.series), code)) continue;
    const box = make("input", { type: "checkbox" });
    box.dataset.series = code;
    byId("series-boxes").append(make("label", {}, box, ` ${code}`));
  }
  all("[data-series]").forEach((box) => (box.checked = has(chosen, box.dataset.series)));
}

// With `unfold`, any fold that holds a value opens, so that nothing in force is out of sight.
export function showScenario(unfold = false) {
  mode = modeOf(state.scenario);
  form.querySelector(".replaced")?.remove();
  form.elements.mode.value = mode;
  all("[data-mode]").forEach((part) => (part.hidden = part.dataset.mode !== mode));
  all("[data-kinds]").forEach((field) => (field.hidden = !field.dataset.kinds.split(" ").includes(get("mechanism.kind"))));
  byId("one-move").hidden = Array.isArray(get("move"));
  byId("many-moves").hidden = !byId("one-move").hidden;
  all('[data-key^="move."]').forEach((input) => (input.disabled = byId("one-move").hidden));
  byId("motor.from").value = motorChoice();
  byId("one-motor").hidden = motorChoice() !== "one";
  showSegments();
  showFiles();
  showSeries();
  all("[data-key]").forEach(showField);
  const isShown = (key) => (byId(key) && !byId(key).closest("[hidden]")) || /^(catalogues|rules|choose\.series)\b/.test(key);
  const unshown = leaves().filter((key) => !isShown(key)).length;
  byId("unshown").textContent = unshown ? `(${unshown} more ${unshown > 1 ? "keys" : "key"})` : "";
  for (const key of unfold ? leaves() : []) {
    (byId(key) ?? byId(key.replace(/\.\d+$/, "")))?.closest("details")?.setAttribute("open", "");
  }
}

export function clearErrors(within = form) {
  within.querySelectorAll(".error").forEach((error) => error.remove());
  within.querySelectorAll("[aria-invalid]").forEach((input) => {
    input.removeAttribute("aria-invalid");
    input.removeAttribute("aria-errormessage");
  });
}

export function showErrorAt(input, text) {
  const message = make("p", { className: "error", id: `${input.id}-error`, role: "alert" }, text);
  (input.closest(".field") ?? byId("cycle")).append(message);
  input.setAttribute("aria-invalid", "true");
  input.setAttribute("aria-errormessage", message.id);
  input.closest("details")?.setAttribute("open", "");
}

// An error in an uploaded file is shown at that file's field, with its line.
export function showError(error) {
  const upload = all("[data-file]").find((input) => listed(fileKey(input.dataset.file)).some((name) => error.file?.startsWith(name)));
  const key = error.key ?? "";
  const own = byId(key) ?? byId(key.replace(/\.\d+$/, ""));
  const input = upload ?? (form.contains(own) && !own.closest("[hidden]") ? own : null);
  if (input) showErrorAt(input, upload ? error.error : error.message.replace(/^missing; this key is required$/, "This is needed.").replace(/^missing; /, "Needed: "));
  return Boolean(input);
}

export function apply(key, value) {
  const others = ONE_OF.find((keys) => keys.some((one) => key === one || key.startsWith(`${one}.`))) ?? [];
  const displaced = value === "" ? [] : others.filter((one) => key !== one && !key.startsWith(`${one}.`) && get(one) !== undefined);
  if (displaced.length) {
    const were = displaced.map((one) => (typeof get(one) === "object" ? one : `${one} (${get(one)})`));
    form.querySelector(".replaced")?.remove();
    byId(key)?.closest(".field").append(make("p", { className: "replaced quiet hint", role: "status" }, `This replaces ${were.join(" and ")}.`));
  }
  displaced.forEach((one) => set(one, ""));
  set(key, value);
  all("[data-key]").filter((input) => displaced.some((one) => input.dataset.key.startsWith(one))).forEach(showField);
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

export function watchForm(changed) {
  const restructured = (focus) => {
    showScenario();
    focus?.focus();
    changed();
  };
  form.addEventListener("submit", (event) => event.preventDefault());
  form.addEventListener("input", async ({ target }) => {
    const { key, adds, series, file } = target.dataset;
    if (target.name === "mode") switchMode(target.value);
    else if (key === "mechanism.kind") switchKind(target.value);
    else if (target.id === "motor.from") switchMotor(target.value);
    else if (series) set("choose.series", all("[data-series]:checked").map((box) => box.dataset.series));
    else if (file) await upload(target);
    else if (key) {
      const text = target.type === "checkbox" ? target.checked : target.value.trim();
      apply(key, adds && text && BARE_NUMBER.test(text) ? `${text} ${adds}` : text);
      if (mode !== "steady") state.scenario[mode] ??= {};
      showUnit(target);
      return changed();
    } else return;
    restructured();
  });
  form.addEventListener("click", ({ target }) => {
    const { segment, remove, name } = target.dataset;
    if (target.id === "add-segment") {
      state.scenario.cycle = [...listed("cycle"), { time: "1" }];
      restructured();
      byId(`cycle.${state.scenario.cycle.length - 1}.time`)?.focus();
    } else if (segment) {
      state.scenario.cycle.splice(Number(segment), 1);
      restructured(byId("add-segment"));
    } else if (remove) {
      const rest = listed(fileKey(remove)).filter((one) => one !== name);
      set(fileKey(remove), "many" in byId(remove).dataset ? rest : "");
      if (mode === "trace") state.scenario.trace ??= {};
      forgetFile(name);
      restructured(byId(remove));
    }
  });
}

// The numeric fields of the present kind of load, as keys and labels, for a sweep.
export function variables() {
  return all("[data-number]")
    .filter((input) => !input.closest("[hidden]") && !input.disabled)
    .map((input) => [input.dataset.key, `${input.labels[0].textContent} (${input.dataset.key})`]);
}
