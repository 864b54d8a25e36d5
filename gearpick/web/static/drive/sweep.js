// The sweep's form and its plot. A range is in the unit that its field has in the form.

import { showWhile } from "../causes.js";
import { ask, byId, drop, whileBusy, wordsOf } from "../requests.js";
import { clearErrors, showErrorAt } from "../form/errors.js";
import { lookOf } from "../form/fields.js";
import { variables } from "../form/form.js";
import { roughly, showQuantity, split, typedQuantity, withUnit } from "../form/quantity.js";
import { basisOf, get, state } from "../project/store.js";

const RANGES = [0, 1];
// Each holds the key, its unit in a scenario, and the three texts, once the user has typed a range.
const typed = [null, null];

const keyAt = (number) => byId(`vary${number}`).value;
const inputsOf = (number) => ["from", "to", "step"].map((part) => byId(part + number));
const roundTo = (figure, digits) => Number(figure.toPrecision(digits));

// From a fifth of the figure to twice it, within what the field takes.
function suggestion(figure, { least = -Infinity, most = Infinity, isWhole }) {
  const sign = figure < 0 ? -1 : 1;
  const [low, high] = sign < 0 ? [-most, -least] : [least, most];
  const reach = Math.min(2 * Math.max(Math.abs(figure), low) || (high < Infinity ? high : 2000), high);
  const step = Math.max(roundTo(reach / 40, 1), isWhole ? 1 : 0);
  const [first, last] = [Math.max(step === 1 && isWhole ? 1 : 4, Math.ceil(low / step)), Math.min(Math.max(reach, isWhole ? 8 : 0), high) / step];
  return [first * step, Math.floor(Math.min(Math.round(last), high / step + 1e-9)) * step, step].map((one) => sign * roundTo(one, 6));
}

function showRange(number) {
  const key = keyAt(number);
  const look = lookOf(key) ?? { unit: "", bare: "", hint: "" };
  const [digits, written] = split(withUnit(get(key), look));
  const unit = written || look.unit;
  if (typed[number]?.key !== key || typed[number].bare !== look.bare) typed[number] = null;
  const figure = digits ? roughly(digits) : Number(look.hint || 10);
  const suggested = suggestion(Number.isFinite(figure) ? figure : 10, unit === look.unit ? look : {});
  const texts = typed[number]?.texts ?? suggested.map((one) => (key ? `${one} ${unit}` : ""));
  inputsOf(number).forEach((input, place) => {
    showQuantity(input, texts[place], { unit, bare: "" });
    input.disabled = !key;
  });
}

// A range follows its field until the user types one.
export function showVariables(afresh = false) {
  if (afresh) typed.fill(null);
  const fields = variables();
  for (const number of RANGES) {
    const select = byId(`vary${number}`);
    const options = number ? [["", "nothing else"], ...fields.filter(([key]) => key !== keyAt(0))] : fields;
    const before = afresh ? "" : select.value;
    if (afresh || String(options.map(([key]) => key)) !== String([...select.options].map((option) => option.value))) {
      select.replaceChildren(...options.map(([key, label]) => new Option(label, key, false, key === before)));
    }
    showRange(number);
  }
}

function showRefusal(refusal) {
  const [first, ...others] = RANGES.filter((number) => keyAt(number) === refusal.key).flatMap(inputsOf);
  if (first) showErrorAt(first, refusal.message, ...others);
  else showErrorAt(byId("sweep-error"), wordsOf(refusal));
}

async function plotSweep() {
  const ranges = () => RANGES.filter(keyAt).map((number) => `${keyAt(number)}=${inputsOf(number).map(typedQuantity).join(":")}`);
  showWhile("sweep", () => [...basisOf(state.scenario), ...ranges()], () => {
    drop("sweep");
    clearErrors(byId("sweep"));
    byId("swept").hidden = true;
  });
  const unfilled = RANGES.filter(keyAt).flatMap(inputsOf).find((input) => !split(input.value.trim())[0]);
  if (unfilled) return showErrorAt(unfilled, `${unfilled.labels[0].textContent} needs a number.`);
  const sweep = await ask("sweep", { vary: ranges() });
  if (!sweep) return;
  if (sweep.error) return showRefusal(sweep);
  URL.revokeObjectURL(byId("sweep-plot").src);
  byId("sweep-plot").src = URL.createObjectURL(new Blob([sweep.svg], { type: "image/svg+xml" }));
  byId("sweep-text").innerHTML = sweep.html;
  byId("swept").hidden = false;
}

byId("sweep").addEventListener("submit", (event) => {
  event.preventDefault();
  whileBusy(byId("sweep").querySelector("button"), plotSweep);
});
byId("sweep").addEventListener("input", ({ target }) => {
  const number = Number(target.id.at(-1));
  if (target.matches("select")) showVariables();
  else typed[number] = { key: keyAt(number), bare: lookOf(keyAt(number)).bare, texts: inputsOf(number).map(typedQuantity) };
});
