// Ties the form, the project and the results together.

import { dropOutlived } from "./causes.js";
import { answerProblem, ask, byId, lookAtLibrary, notice, onData, onPress } from "./requests.js";
import { clearErrors, showErrorAt } from "./form/errors.js";
import { apply, showScenario, watchForm } from "./form/form.js";
import { showRecording } from "./form/recording.js";
import { takeAsOwn } from "./form/switches.js";
import { writeAddress } from "./project/address.js";
import { watchDriveLists } from "./project/drive-lists.js";
import { watchExamples } from "./project/examples.js";
import { attach, shownName } from "./project/files.js";
import { canStep, remember, step } from "./project/history.js";
import { watchProjects } from "./project/keeping/projects.js";
import { watchOffers } from "./project/offers.js";
import { outdatePlan } from "./project/plan.js";
import { shareTables, showProject, watchProject } from "./project/project.js";
import { watchRevisions } from "./project/revisions.js";
import { set, state } from "./project/store.js";
import { shareUnits, statedUnits } from "./project/units.js";
import { isCurrent, outdate, refresh } from "./drive/results.js";
import { showVariables } from "./drive/sweep.js";
import "./drive/old-unit.js";
import "./plant/plant.js";
import "./quit.js";

let isStepping;

async function showYaml() {
  if (!byId("yaml-fold").open || document.activeElement === byId("yaml")) return;
  const yaml = await ask("save", { files: {} });
  if (yaml?.text && document.activeElement !== byId("yaml")) byId("yaml").value = yaml.text;
}

// `afresh`: the form has another scenario to show. `sameDrive`: the open axis's answer stands.
function changed({ afresh = false, sameDrive = false, isTyping = false } = {}) {
  shareTables(afresh);
  remember();
  notice(null);
  [byId("undo").disabled, byId("redo").disabled] = [!canStep(true), !canStep(false)];
  writeAddress(isTyping);
  if (afresh) {
    clearErrors();
    for (const fold of document.querySelectorAll("#form details:not(#yaml-fold)")) fold.open &&= fold.contains(document.activeElement);
    showScenario(true);
  }
  showVariables(afresh);
  dropOutlived();
  if (!sameDrive) refresh(afresh);
  showProject();
  outdatePlan();
  showRecording();
  showYaml();
}

async function stepTo(back) {
  if (!canStep(back) || isStepping) return;
  const focused = document.activeElement;
  focused.blur();
  isStepping = true;
  await step(back);
  isStepping = false;
  changed({ afresh: true });
  (focused.disabled ? byId(back ? "redo" : "undo") : (byId(focused.id) ?? focused)).focus({ preventScroll: true });
}

function pinUnit(pin) {
  set("pin", pin);
  changed();
  byId("answer").focus();
}

onData("fix", (text, button) => {
  if (!isCurrent(button)) return;
  for (const [key, value] of JSON.parse(text)) apply(key, String(value ?? ""));
  showScenario(true);
  changed();
});
onData("pin", (pin, button) => {
  if (isCurrent(button)) pinUnit(JSON.parse(pin));
  else notice("That row was for your earlier figures. Choose again when the list has caught up.");
});
onData("press", (id) => byId(id).click());
onData("focus", (id) => {
  byId(id).closest("details")?.setAttribute("open", "");
  byId(id).focus();
});
onPress({
  undo: () => stepTo(true),
  redo: () => stepTo(false),
  release: () => pinUnit(""),
  "release-lost": () => pinUnit(""),
});

document.addEventListener("keydown", (event) => {
  const key = event.key?.toLowerCase();
  if (!(event.ctrlKey || event.metaKey) || event.altKey || !["z", "y"].includes(key)) return;
  if (event.target.closest("dialog, textarea, #sweep, #old, #offer-form, [type=search]")) return;
  event.preventDefault();
  stepTo(key === "z" && !event.shiftKey);
});
byId("yaml-fold").addEventListener("toggle", showYaml);
byId("yaml").addEventListener("input", async ({ target }) => {
  outdate();
  const opened = await ask("open", { files: { YAML: target.value } });
  if (!opened) return;
  clearErrors();
  const isOther = Object.entries(opened.files ?? {}).some(([name, file]) => state.files[name]?.base64 !== file.base64);
  if (opened.error || opened.project.axes.length > 1 || isOther) {
    outdate("stale");
    answerProblem("No current answer until the YAML is put right.");
    return showErrorAt(target, opened.error ?? "This box holds one drive, without its files. For a machine or a whole project, use Open.");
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
  notice("Your library has changed, so every answer is worked out again.");
  const fresh = new DOMParser().parseFromString(await (await fetch("/")).text(), "text/html");
  byId("motor.from").replaceChildren(...fresh.getElementById("motor.from").children);
  showScenario();
});
addEventListener("focus", lookAtLibrary);
document.addEventListener("visibilitychange", () => document.hidden || lookAtLibrary());
document.addEventListener("use-table", async ({ detail: { key, file } }) => {
  const displaced = await attach(file, key, { many: ["catalogues", "rules"].includes(key), replaces: false });
  showScenario(true);
  changed();
  if (displaced) notice(`This has replaced ${shownName(displaced)}. Undo brings that back.`);
});
document.querySelector(".skip").addEventListener("click", (event) => {
  event.preventDefault(); // the address holds the scenario
  byId("answer").focus();
});

watchProject(changed);
watchDriveLists();
watchExamples(changed);
watchOffers(changed);
watchRevisions(changed);
await watchProjects(changed);
watchForm(() => changed({ isTyping: true }));
document.body.inert = false;
