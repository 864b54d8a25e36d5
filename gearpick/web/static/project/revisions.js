// Freezing the project's drives, and checking those of an earlier revision against its jobs.

import { showWhile } from "../causes.js";
import { byId, fill, notice, onPress, post, problem, projectBasis, whileBusy, wordsOf } from "../requests.js";
import { asInput, nameOf } from "./document.js";
import { isPlanned, rowOf } from "./project.js";
import { encoded, filesFor, set, state } from "./store.js";

// An axis without a drive keeps whatever pin it has.
async function freeze(changed) {
  const axes = [...state.project.axes];
  const before = JSON.stringify(state.project.axes);
  const rows = [];
  const were = axes.map((axis) => axis.scenario.pin || isPlanned(axis));
  for (const axis of axes) rows.push(await rowOf(axis));
  if (before !== JSON.stringify(state.project.axes)) return notice("The project changed meanwhile. Freeze it again.");
  for (const [number, axis] of axes.entries()) if (rows[number].pin) set("pin", rows[number].pin, axis.scenario);
  changed();
  const left = axes.filter((_, number) => !rows[number].pin).map((axis) => nameOf(axis));
  const passed = axes.filter((axis, number) => rows[number].pin && !rows[number].pin.offer && axis.scenario.offers?.length && !were[number]).map((axis) => nameOf(axis));
  const count = axes.length - left.length;
  const words = `${count} ${count === 1 ? "drive is" : "drives are"} pinned, with motor and parts.`;
  notice([words, left.length && `Not ${left.join(", ")}, where the pinned drive fails or none passes.`,
    passed.length && `This passes over the offers for ${passed.join(", ")}. To take offers, undo it, plan the machine and freeze that.`,
    "Save the project, to compare a later revision with it."].filter(Boolean).join(" "));
}

async function compareWith(files) {
  const old = Object.fromEntries(await Promise.all(files.map(async (file) => [file.name, await encoded(file)])));
  const asked = String(projectBasis());
  problem(null);
  notice("Checking the old drives…");
  const answer = await post("revision", { ...asInput(state.project), files: filesFor(state.project.axes.map((axis) => axis.scenario)), old });
  notice(asked === String(projectBasis()) ? null : "The project changed meanwhile. Compare it again.");
  if (answer.error) return problem(answer.file ? answer.error : wordsOf(answer));
  if (asked !== String(projectBasis())) return;
  const basis = () => [JSON.stringify(asInput(state.project)), state.edition];
  showWhile("revision", basis, () => Object.assign(byId("revision"), { hidden: true }));
  fill("revision", answer.html);
  byId("revision").focus();
}

export function watchRevisions(changed) {
  onPress({
    freeze: (button) => whileBusy(button, () => freeze(changed)),
    "close-revision"() {
      byId("revision").hidden = true;
      byId("freeze").focus();
    },
  });
  byId("revision-file").addEventListener("change", async ({ target }) => {
    const files = [...target.files];
    if (files.length) await compareWith(files);
    target.value = "";
  });
}
