// The files under review. The server reads and judges their tables; this sends them with the user's changes.

import { encoded, filesFor, state } from "../project/store.js";
import { busily, isBusy, limits, stop } from "./asking.js";
import { button, dialog, fileOf, guarded, made, part, withKey } from "./dialog.js";
import { clearDraft, draft, saveChanges, savedDraft, saveFiles } from "./draft.js";
import { change, edit, leaveEditor, typedChange } from "./editor.js";

const options = part("options");
let reading = null; // the server's last answer, and in `asked` what it answered
let latest = Promise.resolve(null);

function request(without = []) {
  const values = (map) => Object.fromEntries([...map].map(([key, one]) => [key, one.value]));
  const files = [...draft.files].filter(([name]) => !without.includes(name));
  const answers = [...draft.answers.values()];
  const sizes = answers.filter(({ option }) => option === "sizes");
  return {
    ...Object.fromEntries(new FormData(options)),
    ...Object.fromEntries(answers.filter(({ option }) => !options.elements[option]?.value).map(({ option, value }) => [option, value])),
    sizes: Object.fromEntries(sizes.map(({ key, value }) => [key, value])),
    motors: options.elements.motors.checked,
    files: Object.fromEntries(files.map(([name, one]) => [name, one.content])),
    cells: values(draft.cells),
    mapping: values(draft.mapping),
    correcting: draft.correcting?.id,
  };
}

// A price list may be for a supplier that only the project has.
function projectsOwn() {
  const every = [state.project.machine, ...state.project.axes.map((axis) => axis.scenario)];
  const [catalogues, rules] = ["catalogues", "rules"].map((key) => every.flatMap((one) => one?.[key] ?? []));
  return { catalogues, rules, files: filesFor({ catalogues, rules }) };
}

function showDraft() {
  const { files, correcting } = draft;
  dialog.dataset.step = files.size ? "read" : "start";
  dialog.classList.toggle("sup-correcting", Boolean(correcting));
  part("title").textContent = correcting ? `Correct “${correcting.name}”` : "Add a supplier";
  part("keep").textContent = correcting ? "Save the corrections" : "Keep in my library";
  part("reset").textContent = correcting ? "Back to my library" : "Start again";
  const leaveOut = (name) => button("✕", guarded(() => dropFile(name)), `Leave out ${name}`);
  part("files").replaceChildren(...[...(correcting ? [] : files.keys())].map((name) => made("li", {}, name, leaveOut(name))));
  const items = [draft.cells, draft.mapping, draft.answers].flatMap((map) =>
    [...map].map(([key, { words }]) => {
      const undo = guarded(() => map.delete(key) && read());
      return made("li", {}, `${words} `, button("Undo", undo, `Undo: ${words}`, "link"));
    }));
  part("changes").hidden = !items.length;
  part("changes").querySelector("summary").textContent = `Your changes (${items.length})`;
  part("changes").querySelector("ul").replaceChildren(...items);
  saveChanges();
}

function take(typed) {
  if (typed) draft[typed[0]].set(typed[1], typed[2]);
  leaveEditor();
}

async function readNow(sheet, focus) {
  take(typedChange());
  showDraft();
  for (const name of ["taken", "whose"]) part(name).hidden = true;
  const before = reading;
  const scrolled = ["page", "tables"].map((name) => [name, part(name)?.scrollLeft, part(name)?.scrollTop]);
  const words = before ? "Reading…" : "Reading… A picture or a scanned page can take up to a minute.";
  const answer = await busily(words, "read", { ...request(), sheet, project: projectsOwn() }).catch((error) => {
    part("actions").hidden = true;
    throw error;
  });
  if (!answer) return null;
  reading = { ...answer, asked: request(answer.unusable) };
  part("result").innerHTML = answer.html; // escaped by the server's template
  for (const [name, left, top] of before?.sheet === answer.sheet ? scrolled : []) part(name)?.scrollTo(left, top);
  part("zoom")?.setAttribute("aria-pressed", dialog.classList.contains("sup-enlarged"));
  part("actions").hidden = !answer.key;
  part("download").hidden = !answer.yaml;
  dialog.classList.toggle("sup-whole", answer.is_whole);
  part("prices").hidden = !["catalogues", "motor.from"].includes(answer.key);
  part("name").value = draft.name ?? answer.name;
  if (![options, part("actions")].some((one) => one.contains(document.activeElement))) (focus() ?? part("outcome")).focus();
  return reading;
}

// Whatever is typed in the editor counts, also without Enter.
export function read({ sheet = reading?.sheet, focus = () => null } = {}) {
  const own = readNow(sheet, focus);
  latest = own.catch(() => null);
  return own;
}

export const readAgain = () => draft.files.size && read();

// The reading with every change in it; null if that cannot be used.
export async function settled() {
  if (typedChange()) await read();
  for (let last = null; last !== latest; ) {
    last = latest;
    await last;
  }
  return (await latest)?.key ? reading : null;
}

export function confirmChange() {
  const typed = change();
  take(typed);
  return read({ focus: () => withKey(typed[0] === "cells" ? "cell" : "column", typed[1]) });
}

// What is typed goes before what is ticked.
export function answerQuestions({ target: form }) {
  const given = [...form.querySelectorAll("fieldset")].map((one) =>
    [...one.querySelectorAll("input")].findLast((input) => (input.type === "radio" ? input.checked : input.value.trim())));
  if (!given.some(Boolean)) throw new Error("Choose an answer first.");
  for (const input of given.filter(Boolean)) {
    const { supOption: option, supKey: key } = input.dataset;
    const value = input.value.trim();
    const words = `${input.closest("fieldset").dataset.supWords.split("?")[0]}? ${input.type === "radio" ? input.parentElement.textContent.trim() : value}`;
    if (option === "mapping") draft.mapping.set(key, { value, unit: value.match(/\[(.*)\]/)?.[1] ?? "", words });
    else draft.answers.set(`${option} ${key}`, { option, key, value, words });
  }
  return read();
}

function forgetReading() {
  reading = null;
  leaveEditor();
  for (const name of ["result", "problem", "done"]) part(name).replaceChildren();
  for (const name of ["actions", "taken", "whose"]) part(name).hidden = true;
  dialog.classList.remove("sup-whole");
}

export function reset() {
  stop();
  clearDraft();
  forgetReading();
  options.reset();
  showDraft();
  part("pick").focus();
  return saveFiles();
}

function forgetCells(name) {
  for (const key of draft.cells.keys()) {
    if (key.startsWith(`${name}:`) || key.startsWith(`${name} [`)) draft.cells.delete(key);
  }
}

function refuseUnfit(added) {
  if (reading?.is_whole && reading.has_tables) {
    const [name] = draft.files.keys();
    throw new Error(`${name} is used on its own. Keep it or go back, and then add the next file.`);
  }
  const others = [...draft.files.values()].map((one) => one.file).filter((file) => !added.some(({ name }) => name === file.name));
  const megabytes = [...others, ...added].reduce((sum, file) => sum + file.size, 0) / 2 ** 20;
  if (megabytes > limits.megabytes) {
    throw new Error(
      `That makes ${Math.ceil(megabytes)} MB, and the limit is ${limits.megabytes} MB. Save only the pages with the ratings ` +
      "as a new PDF (in a PDF viewer: Print, choose the pages, Save as PDF), or paste a screenshot of each table.");
  }
}

async function contentOf(file) {
  const content = await encoded(file).catch(() => {
    throw new Error(`${file.name} cannot be opened. If it is a folder, add the files in it.`);
  });
  if (!file.size) throw new Error(`${file.name} is empty, and is left out.`);
  return content;
}

// A file that cannot be used costs only itself. Files in which the server found nothing make way.
export async function addFiles(added) {
  if (!added.length) return;
  const isUntouched = !draft.cells.size && !draft.mapping.size && !draft.answers.size && !draft.correcting;
  if (reading && !reading.has_tables && !isBusy() && isUntouched) draft.files.clear();
  refuseUnfit(added);
  take(typedChange());
  const contents = await Promise.allSettled(added.map(contentOf));
  for (const [number, file] of added.entries()) {
    const content = contents[number].value;
    if (!content) continue;
    if (JSON.stringify(draft.files.get(file.name)?.content) !== JSON.stringify(content)) forgetCells(file.name);
    draft.files.set(file.name, { file, content });
  }
  if (contents.some((one) => one.value)) forgetReading();
  await saveFiles();
  if (draft.files.size) await read();
  else await reset();
  const refusals = contents.filter((one) => one.reason).map((one) => one.reason.message);
  if (refusals.length) throw new Error(refusals.join(" "));
}

async function dropFile(name) {
  take(typedChange());
  draft.files.delete(name);
  forgetCells(name);
  await (draft.files.size ? saveFiles().then(() => read({ sheet: null })) : reset());
}

export async function openEntry({ id, name, file, maker, edition }) {
  await reset();
  draft.correcting = { id, name };
  options.elements.maker.value = maker ?? "";
  options.elements.edition.value = edition ?? "";
  await addFiles([fileOf(file)]);
}

// Takes up what a reload interrupted. Gives null if there was nothing, and else the fields and `isOpen`.
export async function resume() {
  const saved = await savedDraft();
  for (const [name, content] of saved?.files ?? []) {
    draft.files.set(name, { content, file: content.base64 ? fileOf({ name, ...content }) : new File([content], name) });
  }
  const { method, motors, ...texts } = saved?.fields ?? {};
  for (const [name, text] of Object.entries(texts)) options.elements[name].value = text;
  if (method) options.elements.method.replaceChildren(new Option(method, method));
  options.elements.motors.checked = Boolean(motors);
  return saved;
}

export const isUnread = () => draft.files.size > 0 && !reading && !isBusy();

// The file that a reading stands for.
export function tableOf({ yaml, changed, name, asked, key }) {
  const type = key === "prices" ? "csv" : "yaml";
  if (yaml) return new File([yaml], `${draft.name?.trim() || name}.${type}`, { type: `text/${type}` });
  return changed ? fileOf(changed) : draft.files.get(Object.keys(asked.files)[0]).file;
}

function pasted(content, type) {
  const ending = type.startsWith("image/") ? type.slice(6) : "txt";
  let number = 1;
  while (draft.files.has(`pasted-${number}.${ending}`)) number += 1;
  return new File([content], `pasted-${number}.${ending}`, { type });
}

// Cells copied from a spreadsheet come as text and as a picture of it; the text is the better.
export function onPaste(event) {
  if (!dialog.open) return;
  event.stopPropagation();
  const [text, own] = [event.clipboardData.getData("text/plain"), [...event.clipboardData.files]];
  const isTable = text.trim().includes("\n") && /\d/.test(text);
  if (!own.length && !isTable && event.target.closest?.("input")) return;
  const named = own.map((file) => (/^image\.\w+$/.test(file.name) ? pasted(file, file.type) : file));
  const isText = own.length ? isTable && text.includes("\t") : text.trim();
  guarded(() => addFiles(isText ? [pasted(text, "text/plain")] : named))(event);
}

export async function onResultClick({ target }) {
  const { supSheet, supGo, supBox, supCell } = target.dataset;
  if (target === part("zoom")) return target.setAttribute("aria-pressed", dialog.classList.toggle("sup-enlarged"));
  const [cell, column] = [supGo ?? supBox ?? supCell, target.closest("[data-sup-column]")?.dataset.supColumn];
  if (isBusy() || !(cell || column || supSheet)) return;
  const sheet = supSheet ? Number(supSheet) : reading.sheet;
  if (sheet !== reading.sheet || typedChange()) await read({ sheet, focus: () => document.getElementById(target.id) });
  const clicked = target.isConnected && target.closest("[data-sup-cell], [data-sup-column]");
  const element = clicked || (cell ? withKey("cell", cell) : column && withKey("column", column));
  if (element) await edit(element);
}
