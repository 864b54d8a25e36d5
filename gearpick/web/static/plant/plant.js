// A list of installed drives: their check, and their spares. Nothing of it is kept with the project.

import { make } from "../form/fields.js";
import { newId } from "../project/keeping/shelves.js";
import { tablesOf } from "../project/project.js";
import { bytesOf, encoded, filesFor, state } from "../project/store.js";
import { byId, fill, onPress, pause, post, saveAs, whileBusy, wordsOf } from "../requests.js";
import { keepTicks, ticked } from "./columns.js";

const POLLING = 300;
const UPLOADS = { table: "plant-file", shelf: "plant-shelf", spare_rules: "plant-rules" };
let running, made, sheet;

function outdate() {
  made = null;
  for (const id of ["plant-result", "plant-pair"]) byId(id).hidden = true;
  for (const id of ["plant-problem", "plant-reasons"]) byId(id).textContent = "";
  if (running) running.stop = running.isOutdated = true;
}

async function lists(keys) {
  const [named, files] = [{ table: "The list" }, { "The list": byId("plant-text").value }];
  for (const key of keys) {
    const [file] = byId(UPLOADS[key]).files;
    if (file) {
      named[key] = key !== "table" && file.name === named.table ? `${key} ${file.name}` : file.name;
      files[named[key]] = await encoded(file);
    }
  }
  return { ...named, table: sheet ? `${named.table} [${sheet}]` : named.table, files };
}

async function follow(own) {
  while (running === own) {
    await pause(POLLING);
    const { stage, done, total } = await post("progress", { ticket: own.ticket, stop: own.stop });
    if (running === own) byId("plant-stage").textContent = total > 1 ? `${stage}: ${done} of ${total}` : stage;
  }
}

// Resolves to null if there is nothing to show, or a question has been asked.
async function run(view, options, again) {
  const own = { ticket: newId(), stop: false };
  running = own;
  byId("plant-problem").textContent = "";
  byId("plant-stop").hidden = false;
  follow(own);
  const answer = await post(view, { ...options, ticket: own.ticket });
  if (running === own) [running, byId("plant-stop").hidden, byId("plant-stage").textContent] = [null, true, ""];
  if (own.isOutdated) return null;
  if (answer.unknown) keepTicks("plant-asks", answer.unknown);
  if (answer.sheets) {
    const choose = (title) => () => {
      sheet = title;
      byId("plant-asks").replaceChildren();
      again();
    };
    byId("plant-asks").replaceChildren("Which sheet?", ...answer.sheets.map((title) => make("button", { type: "button", onclick: choose(title) }, title)));
  }
  if (answer.error || answer.unknown) byId("plant-problem").textContent = answer.unknown ? answer.words : wordsOf(answer);
  return answer.error || answer.unknown || answer.sheets ? null : answer;
}

function show(answer, isSpares) {
  if (!answer) return;
  made = answer;
  fill("plant-result", answer.html);
  byId("plant-pair").hidden = !isSpares;
  byId("plant-result").focus();
}

async function check() {
  outdate();
  const energy = { hours_per_year: byId("plant-hours").value.trim(), price_per_kwh: byId("plant-price").value.trim() };
  const scenario = { ...tablesOf(state.scenario), units: state.scenario.units, energy: Object.fromEntries(Object.entries(energy).filter(([, text]) => text)) };
  const { table, files } = await lists(["table"]);
  const terms = { table, keep: ticked("plant-asks"), rows: byId("plant-rows").value, rank: byId("plant-rank").value };
  show(await run("plant", { scenario, files: { ...filesFor(scenario), ...files }, ...terms }, check), false);
}

const forSpares = async (more) => ({ scenario: { units: state.scenario.units }, ...(await lists(Object.keys(UPLOADS))), ...more });

async function spares() {
  outdate();
  show(await run("spares", await forSpares(), spares), true);
}

async function why() {
  const answer = await run("spares", await forSpares({ why: [byId("plant-spare").value, byId("plant-drive").value] }), why);
  byId("plant-reasons").textContent = answer?.words.join(" ") ?? "";
}

onPress({
  "show-plant": () => byId("plant").showModal(),
  "close-plant": () => byId("plant").close(),
  "plant-check": (button) => whileBusy(button, check),
  "plant-spares": (button) => whileBusy(button, spares),
  "plant-why": (button) => whileBusy(button, why),
  "plant-stop"() {
    if (running) running.stop = true;
  },
  "plant-download"() {
    const name = byId("plant-file").files[0]?.name.replace(/\.\w+$/, "") ?? "drives";
    if (made) saveAs(new Blob([bytesOf(made.workbook)]), `${name}-${made.ending}.xlsx`);
  },
});
byId("plant-form").addEventListener("submit", (event) => event.preventDefault());
byId("plant-form").addEventListener("input", ({ target }) => {
  outdate();
  if (!["plant-text", "plant-file"].includes(target.id)) return;
  byId(target.id === "plant-text" ? "plant-file" : "plant-text").value = "";
  byId("plant-asks").replaceChildren();
  sheet = null;
});
document.addEventListener("library-changed", outdate);
byId("plant").addEventListener("close", outdate);
