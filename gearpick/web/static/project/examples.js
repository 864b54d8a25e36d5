// The examples: a drive takes the place of the form, and a whole project is opened as a new one.

import { make } from "../form/fields.js";
import { takeAsExample } from "../form/switches.js";
import { byId, notice, onData, onPress, post, problem, whileBusy } from "../requests.js";
import { fromDocument } from "./document.js";
import { begin, canStep } from "./history.js";
import { tablesOf } from "./project.js";
import { state } from "./store.js";
import { example } from "./units.js";

export function showExamples(isShown) {
  byId("examples").hidden = !isShown;
  byId("show-examples").ariaExpanded = String(isShown);
}

export function watchExamples(changed) {
  let wholeExample;
  onData("example", (title) => {
    if (JSON.stringify(state.project) === wholeExample) byId("new").click(); // another example is not the user's work
    const name = state.project.axes.length > 1 && { name: state.scenario.name };
    Object.assign(state, { scenario: { ...example(title), ...name, ...tablesOf(state.scenario) }, unit: null });
    takeAsExample();
    changed({ afresh: true });
    if (canStep(true)) notice("The example has replaced the form, and your tables stay. Undo brings your figures back.");
  });
  onData("sample", (title, button) => whileBusy(button, async () => {
    const opened = await post("example", { title });
    if (opened.error) return problem(opened.error);
    begin({ project: fromDocument(opened), files: opened.files });
    changed({ afresh: true });
    wholeExample = JSON.stringify(state.project);
    notice(`${opened.says} `);
    const onclick = () => document.dispatchEvent(new CustomEvent("review-page", { detail: opened.page }));
    if (opened.page) byId("notice").append(make("button", { type: "button", onclick }, "See how the page was read"));
    else byId("make-plan").click();
  }));
  onPress({
    "show-examples": () => showExamples(byId("examples").hidden),
    "hide-examples"() {
      showExamples(false);
      byId("show-examples").focus();
    },
  });
}
