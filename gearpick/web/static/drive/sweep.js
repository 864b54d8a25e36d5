// The sweep's form and its plot.

import { ask, byId, whileBusy } from "../requests.js";
import { clearErrors, showErrorAt, variables } from "../form/form.js";
import { get } from "../project/store.js";

const isTyped = [false, false];

function suggestRange(number) {
  isTyped[number] = false;
  const key = byId(`vary${number}`).value;
  const [, digits = "10", unit = ""] = /^([\d.]+)\s*(.*)$/.exec(get(key) ?? byId(key)?.placeholder ?? "") ?? [];
  const most = Number(byId(key)?.dataset.most || Infinity);
  const step = Math.min(Number((Number(digits) / 20 || 50).toPrecision(1)), most / 40);
  const suffix = unit || (get(key) === undefined && byId(key)?.dataset.adds) || "";
  const values = { from: step * 4, to: step * 40, step };
  for (const [part, value] of Object.entries(values)) {
    byId(`${part}${number}`).value = key ? `${Number(value.toPrecision(6))} ${suffix}`.trim() : "";
    byId(`${part}${number}`).disabled = !key;
  }
}

// A range follows its field until the user types one.
export function showVariables(afresh = false) {
  for (const number of [0, 1]) {
    const select = byId(`vary${number}`);
    const options = [...(number ? [["", "nothing else"]] : []), ...variables()];
    const before = afresh ? "" : select.value;
    if (afresh || String(options.map(([key]) => key)) !== String([...select.options].map((option) => option.value))) {
      select.replaceChildren(...options.map(([key, label]) => new Option(label, key, false, key === before)));
    }
    if (!isTyped[number] || select.value !== before) suggestRange(number);
  }
}

async function plotSweep() {
  const ranges = [0, 1].filter((number) => byId(`vary${number}`).value);
  const vary = ranges.map((number) => `${byId(`vary${number}`).value}=${["from", "to", "step"].map((part) => byId(part + number).value).join(":")}`);
  clearErrors(byId("sweep"));
  byId("swept").hidden = true;
  const sweep = await ask("sweep", { vary });
  if (!sweep) return;
  if (sweep.error) return showErrorAt(byId("sweep-error"), sweep.error);
  URL.revokeObjectURL(byId("sweep-plot").src);
  byId("sweep-plot").src = URL.createObjectURL(new Blob([sweep.svg], { type: "image/svg+xml" }));
  byId("sweep-text").innerHTML = sweep.html;
  byId("swept").hidden = false;
}

byId("sweep").addEventListener("submit", (event) => {
  event.preventDefault();
  whileBusy(byId("sweep").querySelector("button"), plotSweep);
});
[0, 1].forEach((number) => byId(`vary${number}`).addEventListener("change", () => suggestRange(number)));
byId("sweep").addEventListener("input", ({ target }) => target.matches("input") && (isTyped[target.id.at(-1)] = true));
