// Suppliers' offers: uploaded or typed, kept with each axis, and set side by side for the open one.

import { clearErrors, showErrorAt } from "../form/errors.js";
import { systemOf } from "../form/fields.js";
import { ask, byId, fill, fillWithError, notice, onData, onPress, post, problem, whileBusy, wordsOf } from "../requests.js";
import { asInput } from "./document.js";
import { encoded, filesFor, listed, set, state } from "./store.js";

const form = byId("offer-form");
let corrected = null;

export async function showOffers() {
  for (const unit of form.querySelectorAll(".unit")) unit.textContent = unit.dataset[systemOf(state.scenario)];
  if (!listed("offers").length && !state.scenario.pin?.offer) {
    byId("offer-list").hidden = true;
    return;
  }
  const answer = await ask("offers");
  if (answer?.error) fillWithError("offer-list", "The offers cannot be checked", answer);
  else if (answer) fill("offer-list", answer.html);
}

function showForm(isShown, offer = null) {
  corrected = offer;
  form.reset();
  clearErrors(form);
  for (const input of offer ? form.querySelectorAll("input") : []) input.value = offer[input.name] ?? "";
  if (offer?.kind_is_assumed) form.elements.kind.value = "";
  form.hidden = !isShown;
  byId("type-offer").ariaExpanded = String(isShown);
  byId(isShown ? "offer-supplier" : "type-offer").focus();
}

// A workbook that comes again under its name takes the place of what it held before.
async function upload(files, changed) {
  const workbooks = Object.fromEntries(await Promise.all(files.map(async (file) => [file.name, await encoded(file)])));
  const { axes } = state.project;
  const answer = await post("read-offers", { ...asInput(state.project), files: filesFor(axes.map((axis) => axis.scenario)), workbooks });
  if (answer.error) return problem(wordsOf(answer));
  const read = Object.entries(answer.offers).filter(([, own]) => own.length);
  const isReplaced = (offer) => read.some(([name, own]) => offer.file === name && own.some(([, one]) => one.supplier === offer.supplier));
  const added = read.flatMap(([, own]) => own);
  let replaced = 0;
  for (const [number, { scenario }] of axes.entries()) {
    const kept = listed("offers", scenario).filter((offer) => !isReplaced(offer));
    replaced += listed("offers", scenario).length - kept.length;
    set("offers", [...kept, ...added.filter(([axis]) => axis === number).map(([, offer]) => offer)], scenario);
  }
  changed();
  const count = new Set(added.map(([axis]) => axis)).size;
  const earlier = replaced && `They replace ${replaced} from an earlier file of that name; Undo brings those back.`;
  notice([`Read ${added.length} ${added.length === 1 ? "offer" : "offers"} for ${count} ${count === 1 ? "axis" : "axes"}.`, earlier, ...answer.warnings].filter(Boolean).join(" "));
}

async function addTyped(changed) {
  const { axis } = state;
  const answer = await ask("typed-offer", { cells: Object.fromEntries([...new FormData(form)].filter(([, text]) => text.trim())) });
  clearErrors(form);
  if (!answer) return;
  if (answer.error) return byId(`offer-${answer.key}`) ? showErrorAt(byId(`offer-${answer.key}`), answer.message) : problem(wordsOf(answer));
  set("offers", [...listed("offers", axis.scenario).filter((one) => one !== corrected), answer.offer], axis.scenario);
  showForm(false);
  changed();
}

export function watchOffers(changed) {
  onPress({ "type-offer": () => showForm(form.hidden) });
  onData("correct", (place) => showForm(true, listed("offers")[place]));
  onData("withdraw", (place) => {
    set("offers", listed("offers").filter((_, number) => number !== Number(place)));
    byId("offer-list").hidden = true;
    changed();
    notice("The offer is removed. Undo brings it back.");
    byId("type-offer").focus();
  });
  form.addEventListener("submit", (event) => {
    event.preventDefault();
    whileBusy(byId("add-offer"), () => addTyped(changed));
  });
  byId("offers-file").addEventListener("change", async ({ target }) => {
    const files = [...target.files];
    if (files.length) await upload(files, changed);
    target.value = "";
  });
}
