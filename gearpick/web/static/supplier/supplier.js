// The dialog "Add a supplier": opening it, and what its buttons do with the files under review.

import { encoded } from "../project/store.js";
import { ask, busily, isBusy, json, limits, stop } from "./asking.js";
import { complain, dialog, download, fileOf, guarded, part } from "./dialog.js";
import { draft, saveChanges } from "./draft.js";
import { cellForm, columnForm, leaveEditor, onFocus, onKey, showUnits, typedChange } from "./editor.js";
import { afterChange, onLibraryClick, showLibrary } from "./library.js";
import { addFiles, answerQuestions, confirmChange, isUnread, onPaste, onResultClick, read, readAgain, reset, resume, settled, tableOf } from "./review.js";

const options = part("options");
const USES = {
  catalogue: "Every project now finds these gearboxes.",
  motors: "To search it, choose it under “Motor”.",
  parts: "Every project that needs such a part now looks there first.",
  prices: "Every project that names no price list now uses it.",
  rules: "Its rules now hold in every project.",
};
let isActing = false;
let onceAnswered = null;

// Does something with the reading, once every change is in it. A second click meanwhile does nothing.
const withReading = (work) => async () => {
  if (isActing) return;
  isActing = true;
  try {
    const reading = await settled();
    if (reading) await work(reading);
  } finally {
    isActing = false;
  }
};

// A table with the code of a built-in series is not laid over that unasked.
function withMaker(work) {
  const asking = withReading((reading) => {
    if (!reading.built_in) return work(reading);
    const { code, maker } = reading.built_in;
    onceAnswered = async () => {
      options.elements.maker.value = maker;
      await read();
      await asking();
    };
    part("whose").hidden = false;
    part("whose").querySelector("p").textContent = `${code} is also the code of a series by ${maker}. Whose table is this?`;
    part("theirs").textContent = `${maker}'s`;
    return part("another").focus();
  });
  return asking;
}

async function keep({ asked, name: proposed }, replace) {
  const name = draft.name?.trim() || proposed;
  part("taken").hidden = true;
  const kept = await busily("Keeping it…", "keep", { ...asked, name, replace }, false);
  if (kept?.is_taken) {
    part("taken").hidden = false;
    part("taken").querySelector("p").textContent =
      `Your library holds something else called “${name}”. If you replace it, you can bring it back.`;
    return part("rename").focus();
  }
  if (!kept) return afterChange();
  await reset();
  const done = asked.correcting ? `Saved your corrections to “${kept.name}”.` : `Kept ${kept.holds} in your library as “${kept.name}”. ${kept.twins.join(" ")}`.trim();
  return afterChange(`${done} ${USES[kept.kind]}`);
}

const downloadTemplate = async (body) => download(await (await ask("price-template", body)).blob(), "prices.csv");

async function open() {
  part("done").textContent = "";
  dialog.showModal();
  await resumed;
  Object.assign(limits, await json("limits"));
  part("limits").textContent = `Up to ${limits.megabytes} MB, and ${limits.seconds} s of reading${limits.keeps ? " for each picture" : ""}. ` +
    "Of a long or scanned catalogue, choose the pages with the ratings below.";
  part("library").hidden = part("keep").hidden = !limits.keeps;
  part("shared").hidden = limits.keeps;
  part("use").classList.toggle("primary", !limits.keeps);
  saveChanges(typedChange());
  await Promise.all([isUnread() && read(), showLibrary()]);
}

function askAgain(panel, field) {
  part(panel).hidden = true;
  field.focus();
  field.select();
}

const clicks = {
  close: () => dialog.close(),
  pick: () => part("input").click(),
  more: () => part("input").click(),
  reset,
  cancel() {
    stop();
    part("actions").hidden = true;
    options.elements.pages.focus();
    throw new Error("Stopped. Choose fewer pages if you like, and click “Read again”.");
  },
  download: withReading((reading) => download(tableOf(reading))),
  prices: withReading(async (reading) => {
    const file = tableOf(reading);
    await downloadTemplate({ files: { [file.name]: await encoded(file) }, motors: reading.key === "motor.from" ? file.name : null });
  }),
  use: withMaker(async (reading) => {
    document.dispatchEvent(new CustomEvent("use-table", { detail: { key: reading.key, file: tableOf(reading) } }));
    const prices = reading.prices && new File([reading.prices], `${draft.name?.trim() || reading.name}-prices.csv`);
    if (prices) document.dispatchEvent(new CustomEvent("use-table", { detail: { key: "prices", file: prices } }));
    await reset();
    dialog.close();
  }),
  keep: withMaker((reading) => keep(reading, false)),
  replace: withMaker((reading) => keep(reading, true)),
  rename: () => askAgain("taken", part("name")),
  theirs: () => onceAnswered(),
  another: () => askAgain("whose", options.elements.maker),
};
for (const [name, work] of Object.entries(clicks)) part(name).addEventListener("click", guarded(work));
for (const one of dialog.querySelectorAll(".sup-leave")) one.addEventListener("click", () => leaveEditor().focus());
document.getElementById("add-supplier").addEventListener("click", guarded(open));
document.addEventListener("review-page", guarded(async ({ detail }) => {
  await open();
  if ([...draft.files.keys()].some((name) => name !== detail.name)) throw new Error("Files of your own are under review. Finish with them, or start again, and then ask for the example.");
  for (const name of ["maker", "series"]) options.elements[name].value = detail[name];
  // Or the user's next file would be read as a further page of the example.
  dialog.addEventListener("close", () => draft.files.size === 1 && draft.files.has(detail.name) && reset(), { once: true });
  await addFiles([fileOf(detail)]);
}));

// Leaving a changed field starts a reading, so the Enter or the click that follows has nothing to add.
options.addEventListener("change", guarded(readAgain));
options.addEventListener("submit", guarded(() => isBusy() || readAgain()));
for (const form of [cellForm, columnForm]) form.addEventListener("submit", guarded(confirmChange));
cellForm.addEventListener("input", () => {
  part("confirm").textContent = typedChange() ? "Correct" : "Confirm";
});
columnForm.elements.meaning.addEventListener("change", showUnits);
part("name").addEventListener("input", ({ target }) => {
  draft.name = target.value;
  part("taken").hidden = true;
});
part("template").addEventListener("submit", guarded(({ target }) =>
  downloadTemplate({ series: new FormData(target).getAll("series"), motors: target.elements.motors.value })));
part("input").addEventListener("change", guarded(({ target }) => {
  const picked = [...target.files];
  target.value = "";
  return addFiles(picked);
}));
part("holdings").addEventListener("click", onLibraryClick);
part("result").addEventListener("click", (event) => onResultClick(event).catch(complain));
part("result").addEventListener("focusin", onFocus);
part("result").addEventListener("change", guarded(({ target }) =>
  target === part("sheet") && read({ sheet: Number(target.value), focus: () => part("sheet") })));
part("result").addEventListener("submit", guarded(answerQuestions));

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
window.addEventListener("pagehide", () => draft.files.size && saveChanges(typedChange()));

const resumed = resume();
if ((await resumed)?.isOpen) guarded(open)();
