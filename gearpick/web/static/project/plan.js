// Planning the project, and what is downloaded of it.

import { showWhile } from "../causes.js";
import { byId, download, fill, lookAtLibrary, notice, onPress, pause, post, problem, projectBasis, whileBusy, wordsOf } from "../requests.js";
import { clearErrors, showErrorAt } from "../form/errors.js";
import { isOwn, isShared } from "../key.js";
import { asDocument, asInput, isMachine, nameOf } from "./document.js";
import { newId } from "./keeping/shelves.js";
import { showPlanned } from "./project.js";
import { bytesOf, filesFor, state } from "./store.js";

const POLLING = 300;
// `made` is the plan that is shown. Every document of the order is of that one.
let running, made, planned;

const asRequest = (asMachine) => ({ ...asInput(state.project, asMachine), files: filesFor(state.project.axes.map((axis) => axis.scenario)) });

// An error names the axis that it is in.
function explain(error) {
  const input = byId(`machine-${error.key}`);
  const [, number] = /^axes\.(\d+)/.exec(error.key) ?? [];
  const axis = state.project.axes[number];
  if (!input) return problem(axis ? `${nameOf(axis)}: ${error.label ? `${error.label}: ` : ""}${error.message}` : wordsOf(error));
  showWhile("limit", projectBasis, () => clearErrors(byId("limits")));
  showErrorAt(input, error.message);
}

function showProgress({ stage = "Starting", done, total, is_stopped: isStopped }) {
  const bar = byId("planning").querySelector("progress");
  byId("stage").textContent = isStopped ? "Stopping" : stage;
  if (total > 1) Object.assign(bar, { max: total, value: done });
  else bar.removeAttribute("value");
}

async function follow(own) {
  while (running === own) {
    await pause(POLLING);
    const progress = running === own && (await post("progress", own));
    if (running === own) showProgress(progress);
  }
}

const basis = () => JSON.stringify(asRequest(true));

async function plan() {
  const own = { ticket: newId(), stop: false };
  [running, made] = [own, null];
  showPlanned([]);
  planned = basis();
  problem(null);
  clearErrors(byId("limits"));
  showProgress({});
  [byId("plan").hidden, byId("planning").hidden] = [true, false];
  byId("stop-plan").focus();
  follow(own);
  const answer = await post("plan", { ...asRequest(true), ticket: own.ticket });
  if (byId("planning").contains(document.activeElement)) byId("make-plan").focus();
  [running, byId("planning").hidden] = [null, true];
  if (planned !== basis()) return notice("The project changed while it was being planned. Plan it again.");
  if (answer.error) return own.stop ? notice("Stopped before there was a plan.") : explain(answer);
  made = answer;
  showPlanned(answer.axes);
  fill("plan", answer.html);
  byId("plan").focus();
}

// A plan is shown only as long as the project is the one that was planned.
export function outdatePlan(always) {
  if (!planned || (!always && planned === basis())) return;
  [planned, made, byId("plan").hidden] = [null, null, true];
  showPlanned([]);
  if (running) running.stop = true;
}

const fetching = (view, options = () => ({})) => (button) => whileBusy(button, async () => {
  if (byId("yaml-error")) return byId("yaml").focus();
  problem(null);
  const answer = await post(view, { ...asRequest(), ...options() });
  if (answer.error) explain(answer);
  else if (answer.blob) download(answer.blob, `-${answer.name}`);
  else download(new Blob([answer.text], { type: "application/octet-stream" }), ".gearpick");
});

// A machine is planned first, in sight.
const ofThePlan = (view, options = () => ({})) => async (button) => {
  if (isMachine() && !made && !byId("yaml-error")) {
    await whileBusy(button, () => whileBusy(byId("make-plan"), plan));
    if (!made) return;
  }
  await fetching(view, () => ({ ...options(), held: isMachine() ? made?.held : null }))(button);
};

onPress({
  "make-plan": (button) => whileBusy(button, plan),
  "stop-plan"() {
    if (running) running.stop = true;
  },
  "close-plan"() {
    byId("plan").hidden = true;
    byId("make-plan").focus();
  },
  async parts() {
    await lookAtLibrary();
    if (made) download(new Blob([bytesOf(made.workbook)]), "-parts.xlsx");
  },
  report: ofThePlan("report", () => ({ short: isMachine() })),
  "full-report": ofThePlan("report"),
  enquiry: ofThePlan("enquiry"),
  "enquiry-workbook": ofThePlan("enquiry", () => ({ workbook: true })),
  async save(button) {
    await fetching("save", () => ({ ...asDocument(state.project), files: filesFor(state.project), whole: true }))(button);
    const faults = byId("axes").querySelectorAll(".link.faulty, [aria-invalid]").length;
    if (faults) notice("Saved as it stands. It opens here; the commands answer it once what is marked has been put right.");
    else if (!isOwn && !isShared) notice("Saved without the entries of your library. For those, open the whole address that gearpick printed when it started.");
  },
});
