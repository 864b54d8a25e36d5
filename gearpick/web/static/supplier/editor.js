// Correcting a cell, or a column's meaning, and moving among the cells by keyboard.

import { dialog, made, part, withKey } from "./dialog.js";
import { draft } from "./draft.js";

export const [cellForm, columnForm] = ["cell", "column"].map(part);
let chosen = null;

export function leaveEditor() {
  for (const one of dialog.querySelectorAll(".sup-chosen")) one.classList.remove("sup-chosen");
  cellForm.hidden = columnForm.hidden = true;
  const left = chosen;
  chosen = null;
  return left;
}

function showPrint(box) {
  const [loupe, page] = [part("loupe"), part("page")?.querySelector("img")];
  loupe.hidden = !box;
  if (!box) return;
  box.classList.add("sup-chosen");
  box.scrollIntoView({ block: "nearest", inline: "nearest" });
  const [left, top, width, height] = ["left", "top", "width", "height"].map((side) => Number.parseFloat(box.style[side]) / 100);
  const shape = page.naturalHeight / page.naturalWidth || 1;
  const across = Math.min(26 / (height * shape), 230 / width);
  const [picture, frame] = loupe.children;
  picture.src = page.src;
  picture.style.cssText = `width:${across}px;left:calc(50% - ${(left + width / 2) * across}px);` +
    `top:calc(50% - ${(top + height / 2) * across * shape}px)`;
  frame.style.cssText = `width:${width * across}px;height:${height * across * shape}px`;
}

export function showUnits() {
  const units = columnForm.elements.meaning.selectedOptions[0]?.dataset.supUnits;
  part("units").replaceChildren(...(units ? units.split("|") : []).map((value) => made("option", { value })));
  columnForm.elements.unit.parentElement.hidden = !units;
  columnForm.elements.unit.value = "";
}

export async function edit(element) {
  leaveEditor();
  chosen = element;
  element.classList.add("sup-chosen");
  if (element.dataset.supCell) {
    cellForm.hidden = false;
    part("says").textContent = element.title;
    part("confirm").textContent = "Confirm";
    cellForm.elements.text.value = element.textContent;
    cellForm.elements.text.focus();
    cellForm.elements.text.select();
    await part("page")?.querySelector("img").decode().catch(() => null);
    showPrint(withKey("box", element.dataset.supCell));
  } else {
    const { meaning, unit } = columnForm.elements;
    const key = element.dataset.supColumn;
    columnForm.hidden = false;
    part("heading").textContent = key === element.title
      ? `For every column headed “${key}”.`
      : `For ${key} of every table that is read.`;
    meaning.replaceChildren(part("meanings").content.cloneNode(true));
    meaning.value = element.dataset.supMeaning;
    showUnits();
    unit.value = draft.mapping.get(key)?.unit ?? "";
    meaning.focus();
  }
  element.scrollIntoView({ block: "nearest", inline: "nearest" });
}

function cellChange() {
  const [key, value] = [chosen.dataset.supCell, cellForm.elements.text.value.trim()];
  const was = draft.cells.get(key)?.was ?? chosen.textContent;
  const heading = chosen.closest("table").rows[0].cells[chosen.cellIndex].querySelector("b").textContent;
  const change = value === was ? `“${value}” confirmed` : `“${was}” corrected to “${value}”`;
  return ["cells", key, { value, was, words: `${heading}, row ${chosen.parentElement.cells[0].textContent}: ${change}.` }];
}

function columnChange() {
  const [key, { meaning }] = [chosen.dataset.supColumn, columnForm.elements];
  const unit = columnForm.elements.unit.value.trim();
  const words = `“${key}”: ${meaning.selectedOptions[0].textContent}${unit && `, in ${unit}`}.`;
  return ["mapping", key, { value: unit ? `${meaning.value} [${unit}]` : meaning.value, unit, words }];
}

// What the editor holds, as a change to the draft.
export const change = () => (chosen.dataset.supCell ? cellChange() : columnChange());

// The same, if the user has typed something other than what stands there.
export function typedChange() {
  if (!chosen) return null;
  if (chosen.dataset.supCell) return cellForm.elements.text.value.trim() === chosen.textContent.trim() ? null : change();
  const { meaning, unit } = columnForm.elements;
  const isSame = [chosen.dataset.supMeaning, ""].includes(meaning.value) &&
    unit.value.trim() === (draft.mapping.get(chosen.dataset.supColumn)?.unit ?? "");
  return isSame ? null : change();
}

const STEPS = { ArrowUp: [-1, 0], ArrowDown: [1, 0], ArrowLeft: [0, -1], ArrowRight: [0, 1] };

export function onKey(event) {
  event.stopPropagation();
  const { target, key } = event;
  if (key === "Escape" && chosen) {
    event.preventDefault();
    leaveEditor().focus();
  } else if (target.matches("#supplier-tables [tabindex]") && (key in STEPS || key === "Enter" || key === " ")) {
    event.preventDefault();
    if (!(key in STEPS)) return target.click();
    const [down, across] = STEPS[key];
    target.closest("table").rows[target.parentElement.rowIndex + down]?.cells[target.cellIndex + across]?.focus();
  }
}

// Tab stops once in each table, at the cell that was last in focus.
export function onFocus({ target }) {
  if (!target.matches("#supplier-tables [tabindex]")) return;
  target.closest("table").querySelector('[tabindex="0"]').tabIndex = -1;
  target.tabIndex = 0;
}
