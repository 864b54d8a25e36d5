// Checking a unit that the user already has, and finding its replacements.

import { showWhile } from "../causes.js";
import { ask, byId, drop, fill, fillWithError } from "../requests.js";
import { tablesOf } from "../project/project.js";
import { basisOf, state } from "../project/store.js";
import { openSheet } from "./results.js";

const terms = () => ({ code: byId("old-code").value.trim(), input_speed: byId("old-speed").value.trim() });
const cause = () => [state.project, ...Object.values(terms()), ...basisOf({ ...tablesOf(state.scenario), units: state.scenario.units, installed: state.scenario.installed })];

async function showReplacements() {
  showWhile("replacements", cause, () => {
    drop("replace");
    byId("replacements").hidden = true;
  });
  const found = await ask("replace", terms());
  if (found?.error) fillWithError("replacements", "No replacements", found);
  else if (found) fill("replacements", found.html);
}

byId("old").addEventListener("submit", (event) => {
  event.preventDefault();
  if (!terms().code && state.scenario.installed && event.submitter.id === "old-replace") showReplacements();
  else if (!terms().code) byId("old-code").focus();
  else if (event.submitter.id === "old-check") openSheet(terms().code);
  else showReplacements();
});
