// Which parts of the form are on show. No figure in force is out of sight: its field shows, or its closed fold names it.

import { all, byId, form, holdsValue, isInUse, keyOf, kindOf, lookOf, make, optionFor, setup } from "./fields.js";
import { withUnit } from "./quantity.js";
import { appliesTo, lent, modeNow, motorChoice } from "./switches.js";
import { get } from "../project/store.js";

const MOST_NAMED = 12;

export function reveal(control) {
  for (let fold = control.closest("details"); fold; fold = fold.parentElement.closest("details")) fold.open = true;
}

export const showsOthers = (key) => Object.values(setup.onlyWith).some((own) => key in own);

function isCalledFor(key) {
  function has([other, values]) {
    const [control, written] = [byId(other), get(other)?.toString() ?? ""];
    return values.includes("*") ? written : values.includes((control.options && optionFor(control, written)?.value) ?? written);
  }
  return !setup.onlyWith[key] || Object.entries(setup.onlyWith[key]).some(has);
}

export function showParts() {
  const [mode, kind, motor, hasMoves] = [modeNow(), kindOf(), motorChoice(), Array.isArray(get("move"))];
  const [controls, applies] = [all("[data-key]"), appliesTo(mode, kind)];
  form.elements.mode.value = mode;
  byId("motor.from").value = motor;
  for (const part of all("[data-mode]")) part.hidden = part.dataset.mode !== mode;
  for (const part of all("[data-kinds]")) part.hidden = !part.dataset.kinds.split(" ").includes(kind);
  for (const panel of all("[data-order]")) panel.hidden = panel.dataset.order !== byId("order-series").value;
  for (const control of all(".field [data-key]")) control.closest(".field").hidden = !(applies(control.dataset.key) && isCalledFor(control.dataset.key));
  byId("one-move").hidden = byId("one-move-more").hidden = hasMoves;
  byId("many-moves").hidden = !hasMoves;
  byId("one-motor").hidden = motor !== "one";
  byId("listed-motor").hidden = ["", "one"].includes(motor);
  // A value shows even where it does not belong, so that it can be marked and removed.
  const shown = new Set(controls.filter(isInUse).map(keyOf));
  for (const control of controls.filter((one) => holdsValue(one) && !shown.has(keyOf(one)))) {
    while (!isInUse(control)) control.closest("[hidden]").hidden = false;
  }
}

function gistOf(control) {
  const [value, look] = [get(keyOf(control)), lookOf(control.dataset.key)];
  if (control.type === "checkbox") return `${control.dataset.name}: ${control.checked ? "yes" : "no"}`;
  return `${control.dataset.name}: ${look ? withUnit(value, look) : (control.selectedOptions?.[0]?.text ?? [value].flat().join(", "))}`;
}

function gistsIn(fold) {
  return [
    ...all("[data-series]:checked", fold).map((box) => box.dataset.series),
    ...all("[data-listed] li", fold).map((file) => file.firstChild.textContent),
    ...all("[data-key]", fold).filter((control) => holdsValue(control) && isInUse(control)).map(gistOf),
  ];
}

export function showGists() {
  for (const fold of all("details")) {
    if (!fold.nextElementSibling?.matches(".gist")) fold.after(make("p", { className: "gist" }));
    const gists = gistsIn(fold);
    const more = gists.length > MOST_NAMED ? [`and ${gists.length - MOST_NAMED} more`] : [];
    fold.nextElementSibling.textContent = [...gists.slice(0, MOST_NAMED), ...more].join(" · ");
  }
  const names = lent().map((key) => (key === "move" ? "the move" : byId(key).labels[0].textContent.toLowerCase()));
  byId("lent").textContent = names.length ? `Still an example’s: ${names.join(", ")}.` : "";
}
