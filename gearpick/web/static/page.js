// Ties the form, the project and the results together.

import { dropOutlived } from "./causes.js";
import { answerProblem, ask, byId, notice, onData, onPress, post, problem } from "./requests.js";
import { clearErrors, showErrorAt } from "./form/errors.js";
import { apply, showScenario, watchForm } from "./form/form.js";
import { takeAsExample, takeAsOwn } from "./form/switches.js";
import { begin, canStep, remember, resume, savedProjects, step, writeAddress } from "./project/history.js";
import { outdatePlan } from "./project/plan.js";
import { shareTables, showProject, tablesOf, watchProject } from "./project/project.js";
import { encoded, keepFile, listed, loadFiles, projectOf, set, state, store } from "./project/store.js";
import { example, preferredUnits, shareUnits, statedUnits } from "./project/units.js";
import { isCurrent, outdate, refresh } from "./drive/results.js";
import { showVariables } from "./drive/sweep.js";
import "./drive/old-unit.js";

async function showYaml() {
  if (!byId("yaml-fold").open || document.activeElement === byId("yaml")) return;
  const yaml = await ask("save", { files: {} });
  if (yaml?.text && document.activeElement !== byId("yaml")) byId("yaml").value = yaml.text;
}

function showRecent() {
  const others = savedProjects().filter((one) => !one.isOpen);
  const title = ({ project: { machine, axes }, time }) =>
    `${machine.name ?? axes[0].scenario.name ?? "Unnamed"}${axes.length > 1 ? `, ${axes.length} axes` : ""} (${new Date(time).toLocaleString([], { dateStyle: "short", timeStyle: "short" })})`;
  byId("recent").replaceChildren(new Option("Earlier", ""), ...others.map((one) => new Option(title(one), one.id)));
  byId("recent").hidden = !others.length;
}

// `afresh`: the form has another scenario to show. `sameDrive`: the open axis's answer stands.
function changed({ afresh = false, sameDrive = false, isTyping = false } = {}) {
  shareTables(afresh);
  notice(remember() ? null : "The browser has no room to keep this project: save it as a file.");
  [byId("undo").disabled, byId("redo").disabled] = [!canStep(true), !canStep(false)];
  writeAddress(isTyping);
  if (afresh) {
    clearErrors();
    document.querySelectorAll("#form details:not(#yaml-fold)").forEach((fold) => (fold.open &&= fold.contains(document.activeElement)));
    showScenario(true);
  }
  showVariables(afresh);
  dropOutlived();
  if (!sameDrive) refresh(afresh);
  showProject();
  outdatePlan();
  showYaml();
}

async function open(project, savedAs) {
  await begin(project, savedAs);
  changed({ afresh: true });
  showRecent();
}

function stepTo(back) {
  if (!canStep(back)) return;
  const focused = document.activeElement;
  focused.blur();
  step(back);
  changed({ afresh: true });
  (focused.disabled ? byId(back ? "redo" : "undo") : (byId(focused.id) ?? focused)).focus({ preventScroll: true });
}

function pinUnit(unit) {
  set("pin", unit);
  changed();
  byId("answer").focus();
}

onData("example", (number) => {
  const name = state.project.axes.length > 1 && { name: state.scenario.name };
  Object.assign(state, { scenario: { ...example(number), ...name, ...tablesOf(state.scenario) }, unit: null });
  takeAsExample();
  changed({ afresh: true });
  if (canStep(true)) notice("The example has replaced the form, and your tables stay. Undo brings your figures back.");
});
onData("fix", (text, button) => {
  if (!isCurrent(button)) return;
  for (const [key, value] of JSON.parse(text)) apply(key, String(value ?? ""));
  showScenario(true);
  changed();
});
onData("use", pinUnit);
onData("press", (id) => byId(id).click());
onData("focus", (id) => {
  byId(id).closest("details")?.setAttribute("open", "");
  byId(id).focus();
});
onPress({
  undo: () => stepTo(true),
  redo: () => stepTo(false),
  new: () => open(projectOf(example(0, preferredUnits() ?? statedUnits()))),
  release: () => pinUnit(""),
});

document.addEventListener("keydown", (event) => {
  const key = event.key?.toLowerCase();
  if (!(event.ctrlKey || event.metaKey) || event.altKey || !["z", "y"].includes(key)) return;
  if (event.target.closest("dialog, textarea, #sweep, #old, #filter")) return;
  event.preventDefault();
  stepTo(key === "z" && !event.shiftKey);
});
byId("recent").addEventListener("change", ({ target }) => {
  const saved = savedProjects().find((one) => one.id === target.value);
  if (saved) open(saved.project, saved.id);
});

// It opens as a project of its own. The one that was open stays under "Earlier".
byId("open-file").addEventListener("change", async ({ target }) => {
  const files = Object.fromEntries(await Promise.all([...target.files].map(async (file) => [file.name, await encoded(file)])));
  target.value = "";
  if (!Object.keys(files).length) return;
  problem(null);
  const opened = await post("open", { files });
  if (opened.error) return problem(opened.error.replace("no file of this name was uploaded", "choose this file too, together with the one that names it"));
  await Promise.all(Object.entries(opened.files).map(([name, file]) => store(name, file)));
  await open({ ...opened.project, current: 0 });
  notice(opened.warnings.join(" "));
});
byId("yaml-fold").addEventListener("toggle", showYaml);
byId("yaml").addEventListener("input", async ({ target }) => {
  outdate();
  const opened = await ask("open", { files: { YAML: target.value } });
  if (!opened) return;
  clearErrors();
  if (opened.error || opened.project.axes.length > 1) {
    outdate("stale");
    answerProblem("No current answer until the YAML is put right.");
    return showErrorAt(target, opened.error ?? "This box holds one drive. Use Open for a machine.");
  }
  const units = statedUnits();
  state.scenario = opened.project.axes[0].scenario;
  shareUnits(state.scenario.units ?? units);
  takeAsOwn();
  showScenario();
  changed();
});
document.addEventListener("server-back", () => {
  state.edition += 1;
  changed({ sameDrive: Boolean(byId("yaml-error")) });
});
document.addEventListener("library-changed", async () => {
  state.edition += 1;
  outdatePlan(true);
  changed();
  const fresh = new DOMParser().parseFromString(await (await fetch("/")).text(), "text/html");
  byId("motor.from").replaceChildren(...fresh.getElementById("motor.from").children);
  showScenario();
});
document.addEventListener("use-table", async ({ detail: { key, file } }) => {
  await keepFile(file.name, file);
  set(key, ["catalogues", "rules"].includes(key) ? [...new Set([...listed(key), file.name])] : file.name);
  showScenario(true);
  changed();
});
document.querySelector(".skip").addEventListener("click", (event) => {
  event.preventDefault(); // the address holds the scenario
  byId("answer").focus();
});

async function start() {
  await resume(example(0, preferredUnits() ?? null));
  changed({ afresh: true });
  showRecent();
}

await loadFiles();
await start();
watchForm(() => changed({ isTyping: true }));
watchProject(changed);
addEventListener("hashchange", start);
