// The dialog "Add a supplier". The server reads and judges the tables; this holds the files and the user's changes.

import { encoded } from "../project/store.js";

const dialog = document.getElementById("supplier");
const part = (name) => document.getElementById(`supplier-${name}`);
const [options, cellForm, columnForm] = ["options", "cell", "column"].map(part);

const files = new Map(); // by name: { file, content }
const changes = { cells: new Map(), mapping: new Map() }; // by the server's key: { value, words }
let limits = { keeps: false, megabytes: Infinity };
let reading = null; // the server's last answer, and in `asked` what it answered
let running = null;
let chosen = null;
let isNamed = false;

function made(tag, properties = {}, ...children) {
  const element = Object.assign(document.createElement(tag), properties);
  element.append(...children);
  return element;
}

function button(words, onclick, ariaLabel = null, className = "") {
  return made("button", { type: "button", onclick, ariaLabel, className }, words);
}

async function ask(route, body, signal) {
  const sent = body && { method: "POST", body: JSON.stringify(body), headers: { "Content-Type": "application/json" } };
  const reply = await fetch(`/view/supplier/${route}`, { ...sent, signal }).catch((error) => {
    throw signal?.aborted ? error : new Error("gearpick does not answer. Is it still running?");
  });
  if (reply.ok) return reply;
  const refusal = await reply.json().catch(() => ({ message: "gearpick failed on this file." }));
  throw Object.assign(new Error(refusal.message ?? refusal.error), { where: refusal.file, status: reply.status });
}

const json = async (...request) => (await ask(...request)).json();

function complain(error) {
  part("problem").replaceChildren(made("b", {}, error.message), made("small", {}, error.where ?? ""));
  part("problem").scrollIntoView({ block: "nearest" });
}

const guarded = (work) => async (event) => {
  event?.preventDefault();
  part("problem").replaceChildren();
  try {
    await work(event);
  } catch (error) {
    complain(error);
  }
};

// The server takes few long jobs at a time, and one that was stopped ends only with its page.
async function inTurn(route, body, signal) {
  for (;;) {
    try {
      return await json(route, body, signal);
    } catch (error) {
      if (error.status !== 429) throw error;
      await new Promise((done) => setTimeout(done, 1500));
    }
  }
}

// One request runs at a time, and a new one stops the last. Gives null if it was stopped.
async function busily(words, route, body, mayStop = true) {
  running?.abort();
  const own = (running = new AbortController());
  const started = Date.now();
  const clock = setInterval(() => (part("clock").textContent = `${Math.round((Date.now() - started) / 1000)} s`), 1000);
  const show = (isBusy) => {
    dialog.ariaBusy = isBusy;
    part("busy").hidden = !isBusy;
    part("actions").inert = isBusy;
  };
  show(true);
  part("cancel").hidden = !mayStop;
  part("clock").textContent = "";
  part("busy").querySelector("[role=status]").textContent = words;
  try {
    return await inTurn(route, body, own.signal);
  } catch (error) {
    if (own.signal.aborted) return null;
    throw error;
  } finally {
    clearInterval(clock);
    if (running === own) {
      running = null;
      show(false);
    }
  }
}

function request() {
  const values = (map) => Object.fromEntries([...map].map(([key, one]) => [key, one.value]));
  return {
    ...Object.fromEntries(new FormData(options)),
    motors: options.elements.motors.checked,
    files: Object.fromEntries([...files].map(([name, one]) => [name, one.content])),
    cells: values(changes.cells),
    mapping: values(changes.mapping),
  };
}

function showLists() {
  dialog.dataset.step = files.size ? "read" : "start";
  part("files").replaceChildren(
    ...[...files.keys()].map((name) => made("li", {}, name, button("✕", guarded(() => dropFile(name)), `Leave out ${name}`))),
  );
  const items = Object.values(changes).flatMap((map) =>
    [...map].map(([key, { words }]) => {
      const undo = guarded(() => map.delete(key) && read({ sheet: reading?.sheet }));
      return made("li", {}, `${words} `, button("Undo", undo, `Undo: ${words}`, "link"));
    }));
  part("changes").hidden = !items.length;
  part("changes").querySelector("summary").textContent = `Your changes (${items.length})`;
  part("changes").querySelector("ul").replaceChildren(...items);
}

const withKey = (kind, key) => dialog.querySelector(`[data-sup-${kind}="${CSS.escape(key)}"]`);

// Until the answer comes, nothing can be kept or used: it would not be what the dialog shows.
async function read({ sheet = null, focus = () => null } = {}) {
  leaveEditor();
  showLists();
  part("taken").hidden = true;
  const [asked, before] = [request(), reading];
  const scrolled = ["page", "tables"].map((name) => [name, part(name)?.scrollLeft, part(name)?.scrollTop]);
  const words = before ? "Reading…" : "Reading… A picture or a scanned page can take up to a minute.";
  const answer = await busily(words, "read", { ...asked, sheet }).catch((error) => {
    part("actions").hidden = true;
    throw error;
  });
  if (!answer) return;
  reading = { ...answer, asked };
  part("result").innerHTML = answer.html; // escaped by the server's template
  for (const [name, left, top] of before?.sheet === answer.sheet ? scrolled : []) part(name)?.scrollTo(left, top);
  part("zoom")?.setAttribute("aria-pressed", dialog.classList.contains("sup-enlarged"));
  part("actions").hidden = !answer.key;
  part("download").hidden = !answer.yaml;
  options.hidden = Boolean(answer.key && !answer.yaml);
  part("prices").hidden = !["catalogues", "motor.from"].includes(answer.key);
  if (!isNamed) part("name").value = answer.name;
  if (!options.contains(document.activeElement)) (focus() ?? part("outcome")).focus();
}

function forgetReading() {
  reading = null;
  leaveEditor();
  for (const name of ["result", "problem", "done"]) part(name).replaceChildren();
  for (const name of ["actions", "taken"]) part(name).hidden = true;
  options.hidden = false;
}

function forgetFiles() {
  for (const map of [files, changes.cells, changes.mapping]) map.clear();
  isNamed = false;
  forgetReading();
  showLists();
}

function reset() {
  running?.abort();
  forgetFiles();
  options.reset();
  part("pick").focus();
}

async function addFiles(added) {
  if (!added.length) return;
  if (files.size && !running && !reading?.has_tables) forgetFiles();
  const others = [...files.values()].map((one) => one.file).filter((file) => !added.some(({ name }) => name === file.name));
  const megabytes = [...others, ...added].reduce((sum, file) => sum + file.size, 0) / 2 ** 20;
  if (megabytes > limits.megabytes) {
    throw new Error(
      `That makes ${Math.ceil(megabytes)} MB, and the limit is ${limits.megabytes} MB. Save only the pages with the ratings ` +
      "as a new PDF (in a PDF viewer: Print, choose the pages, Save as PDF), or paste a screenshot of each table.");
  }
  for (const file of added) {
    const content = await encoded(file).catch(() => {
      throw new Error(`${file.name} cannot be opened. If it is a folder, add the files in it.`);
    });
    forgetCells(file.name);
    files.set(file.name, { file, content });
  }
  forgetReading();
  await read();
}

function forgetCells(name) {
  for (const key of changes.cells.keys()) {
    if (key.startsWith(`${name}:`) || key.startsWith(`${name} [`)) changes.cells.delete(key);
  }
}

function dropFile(name) {
  files.delete(name);
  forgetCells(name);
  return files.size ? read() : reset();
}

function pasted(content, type) {
  const ending = type.startsWith("image/") ? type.slice(6) : "txt";
  let number = 1;
  while (files.has(`pasted-${number}.${ending}`)) number += 1;
  return new File([content], `pasted-${number}.${ending}`, { type });
}

// Cells copied from a spreadsheet come as text and as a picture of it; the text is the better.
function onPaste(event) {
  if (!dialog.open) return;
  event.stopPropagation();
  const [text, own] = [event.clipboardData.getData("text/plain"), [...event.clipboardData.files]];
  const isTable = text.trim().includes("\n") && /\d/.test(text);
  if (!own.length && !isTable && event.target.closest?.("input")) return;
  const named = own.map((file) => (/^image\.\w+$/.test(file.name) ? pasted(file, file.type) : file));
  const isText = own.length ? isTable && text.includes("\t") : text.trim();
  guarded(() => addFiles(isText ? [pasted(text, "text/plain")] : named))(event);
}

function leaveEditor() {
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
  const [left, top, width, height] = ["left", "top", "width", "height"].map((side) => parseFloat(box.style[side]) / 100);
  const shape = page.naturalHeight / page.naturalWidth || 1;
  const across = Math.min(26 / (height * shape), 230 / width);
  const [picture, frame] = loupe.children;
  picture.src = page.src;
  picture.style.cssText = `width:${across}px;left:calc(50% - ${(left + width / 2) * across}px);` +
    `top:calc(50% - ${(top + height / 2) * across * shape}px)`;
  frame.style.cssText = `width:${width * across}px;height:${height * across * shape}px`;
}

function showUnits() {
  const units = columnForm.elements.meaning.selectedOptions[0]?.dataset.supUnits;
  part("units").replaceChildren(...(units ? units.split("|") : []).map((value) => made("option", { value })));
  columnForm.elements.unit.parentElement.hidden = !units;
  columnForm.elements.unit.value = "";
}

async function edit(element) {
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
    unit.value = changes.mapping.get(key)?.unit ?? "";
    meaning.focus();
  }
  element.scrollIntoView({ block: "nearest", inline: "nearest" });
}

function correctCell() {
  const [key, value] = [chosen.dataset.supCell, cellForm.elements.text.value.trim()];
  const was = changes.cells.get(key)?.was ?? chosen.textContent;
  const heading = chosen.closest("table").rows[0].cells[chosen.cellIndex].querySelector("b").textContent;
  const change = value === was ? `“${value}” confirmed` : `“${was}” corrected to “${value}”`;
  changes.cells.set(key, { value, was, words: `${heading}, row ${chosen.parentElement.cells[0].textContent}: ${change}.` });
  return read({ sheet: reading.sheet, focus: () => withKey("cell", key) });
}

function changeColumn() {
  const [key, { meaning }] = [chosen.dataset.supColumn, columnForm.elements];
  const unit = columnForm.elements.unit.value.trim();
  const words = `“${key}”: ${meaning.selectedOptions[0].textContent}${unit && `, in ${unit}`}.`;
  changes.mapping.set(key, { value: unit ? `${meaning.value} [${unit}]` : meaning.value, unit, words });
  return read({ sheet: reading.sheet, focus: () => withKey("column", key) });
}

async function onResultClick({ target }) {
  const { supSheet, supGo, supBox } = target.dataset;
  if (target === part("zoom")) return target.setAttribute("aria-pressed", dialog.classList.toggle("sup-enlarged"));
  if (running) return;
  if (supSheet && Number(supSheet) !== reading.sheet) {
    await read({ sheet: Number(supSheet), focus: () => document.getElementById(target.id) });
  }
  const element = supGo || supBox ? withKey("cell", supGo ?? supBox) : target.closest("[data-sup-cell], [data-sup-column]");
  if (element) await edit(element);
}

const STEPS = { ArrowUp: [-1, 0], ArrowDown: [1, 0], ArrowLeft: [0, -1], ArrowRight: [0, 1] };

function onKey(event) {
  event.stopPropagation();
  const { target, key } = event;
  if (key === "Escape" && chosen) {
    event.preventDefault();
    leaveEditor().focus();
  } else if (target.matches("[data-sup-cell], [data-sup-column]") && (key in STEPS || key === "Enter" || key === " ")) {
    event.preventDefault();
    if (!(key in STEPS)) return target.click();
    const [down, across] = STEPS[key];
    target.closest("table").rows[target.parentElement.rowIndex + down]?.cells[target.cellIndex + across]?.focus();
  }
}

// Tab stops once in each table, at the cell that was last in focus.
function onFocus({ target }) {
  if (!target.matches("[data-sup-cell], [data-sup-column]")) return;
  target.closest("table").querySelector('[tabindex="0"]').tabIndex = -1;
  target.tabIndex = 0;
}

function table() {
  const name = part("name").value.trim() || reading.name;
  return reading.yaml ? new File([reading.yaml], `${name}.yaml`, { type: "text/yaml" }) : [...files.values()][0].file;
}

function download(blob, name) {
  const href = URL.createObjectURL(blob);
  made("a", { href, download: name }).click();
  setTimeout(() => URL.revokeObjectURL(href), 60_000);
}

const downloadTemplate = async (body) => download(await (await ask("price-template", body)).blob(), "prices.csv");

const USES = {
  catalogue: "Every project now finds these gearboxes.",
  motors: "To search it, choose it under “Motor”.",
  prices: "Projects use it while it is the only price list in the library, or when they name it.",
  rules: "Its rules now hold in every project.",
};

async function keep(replace) {
  if (running) return;
  const [name, { amount, asked }] = [part("name").value.trim() || reading.name, reading];
  part("taken").hidden = true;
  const kept = await busily("Keeping it…", "keep", { ...asked, name, replace }, false);
  if (kept?.is_taken) {
    part("taken").hidden = false;
    part("taken").querySelector("p").textContent = `Your library holds something else called “${name}”.`;
    return part("rename").focus();
  }
  document.dispatchEvent(new CustomEvent("library-changed"));
  if (kept) {
    reset();
    part("done").textContent = `Kept ${amount} in your library as “${kept.name}”. ${USES[kept.kind]}`;
  }
  await showLibrary();
}

function libraryItem({ name, kind }) {
  const [words, item] = [made("span", {}, name, made("small", {}, kind)), made("li")];
  const offer = (...buttons) => {
    item.replaceChildren(words, ...buttons);
    buttons.at(-1).focus();
  };
  const remove = guarded(async () => {
    await ask("remove", { name });
    document.dispatchEvent(new CustomEvent("library-changed"));
    part("done").textContent = `Removed “${name}” from your library.`;
    part("library-title").focus();
    await showLibrary();
  });
  const first = button("Remove", () => offer(button("Remove for good", remove), button("Keep it", () => offer(first))), `Remove ${name}`);
  item.append(words, first);
  return item;
}

// The list comes first: a file that stops the rest from loading can then still be removed.
async function showLibrary() {
  const kept = limits.keeps ? await json("library") : [];
  part("library").querySelector("ul").replaceChildren(...kept.map(libraryItem));
  part("empty").hidden = kept.length > 0;
  const { methods, series, motors, usual_motors } = await json("start", {});
  const fill = (select, none, choices, value) => {
    select.replaceChildren(new Option(none, ""), ...Object.entries(choices).map(([name, words]) => new Option(words, name)));
    select.value = Object.hasOwn(choices, value) ? value : "";
  };
  fill(options.elements.method, "Chosen from the table", methods, options.elements.method.value);
  fill(part("template").elements.motors, "None", motors, usual_motors);
  part("series").replaceChildren(...series.map(([value, checked]) =>
    made("label", {}, made("input", { type: "checkbox", name: "series", value, checked }), ` ${value}`)));
}

document.getElementById("add-supplier").addEventListener("click", guarded(async () => {
  part("done").textContent = "";
  dialog.showModal();
  limits = await json("limits");
  part("limits").textContent = `Up to ${limits.megabytes} MB, and ${limits.seconds} s of reading. ` +
    "Of a long or scanned catalogue, choose the pages with the ratings below.";
  part("library").hidden = part("keep").hidden = !limits.keeps;
  part("shared").hidden = limits.keeps;
  part("use").classList.toggle("primary", !limits.keeps);
  await showLibrary();
}));

const clicks = {
  close: () => dialog.close(),
  pick: () => part("input").click(),
  more: () => part("input").click(),
  reset,
  cancel() {
    running?.abort();
    part("actions").hidden = true;
    options.elements.pages.focus();
    throw new Error("Stopped. Choose fewer pages if you like, and click “Read again”.");
  },
  download: () => download(table(), table().name),
  async prices() {
    const file = table();
    await downloadTemplate({ files: { [file.name]: await encoded(file) }, motors: reading.key === "motor.from" ? file.name : null });
  },
  use() {
    document.dispatchEvent(new CustomEvent("use-table", { detail: { key: reading.key, file: table() } }));
    reset();
    dialog.close();
  },
  keep: () => keep(false),
  replace: () => keep(true),
  rename() {
    part("taken").hidden = true;
    part("name").focus();
    part("name").select();
  },
};
for (const [name, work] of Object.entries(clicks)) part(name).addEventListener("click", guarded(work));
for (const one of dialog.querySelectorAll(".sup-leave")) one.addEventListener("click", () => leaveEditor().focus());

// Leaving a changed field starts a reading, so the Enter or the click that follows has nothing to add.
const readAgain = () => files.size && read({ sheet: reading?.sheet });
options.addEventListener("change", guarded(readAgain));
options.addEventListener("submit", guarded(() => running || readAgain()));
cellForm.addEventListener("submit", guarded(correctCell));
cellForm.addEventListener("input", () => {
  part("confirm").textContent = cellForm.elements.text.value === chosen.textContent ? "Confirm" : "Correct";
});
columnForm.addEventListener("submit", guarded(changeColumn));
columnForm.elements.meaning.addEventListener("change", showUnits);
part("name").addEventListener("input", () => {
  isNamed = true;
  part("taken").hidden = true;
});
part("template").addEventListener("submit", guarded(({ target }) =>
  downloadTemplate({ series: new FormData(target).getAll("series"), motors: target.elements.motors.value })));
part("input").addEventListener("change", guarded(({ target }) => {
  const picked = [...target.files];
  target.value = "";
  return addFiles(picked);
}));
part("result").addEventListener("click", (event) => onResultClick(event).catch(complain));
part("result").addEventListener("focusin", onFocus);
part("result").addEventListener("change", guarded(({ target }) => read({ sheet: Number(target.value), focus: () => part("sheet") })));

dialog.addEventListener("keydown", onKey);
dialog.addEventListener("dragover", (event) => {
  event.preventDefault();
  dialog.classList.add("sup-over");
});
dialog.addEventListener("dragleave", () => dialog.classList.remove("sup-over"));
dialog.addEventListener("drop", guarded((event) => {
  dialog.classList.remove("sup-over");
  return addFiles([...event.dataTransfer.files]);
}));
// The page's own handlers are not for what happens in here.
for (const type of ["click", "input", "change", "drop", "dragover"]) dialog.addEventListener(type, (event) => event.stopPropagation());
window.addEventListener("paste", onPaste, true);
