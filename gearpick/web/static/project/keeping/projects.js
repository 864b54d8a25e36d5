// The list of projects, and everything else that puts another project on the page.

import { make } from "../../form/fields.js";
import { handed, isOwn, isShared } from "../../key.js";
import { byId, notice, onPress, post, problem } from "../../requests.js";
import { holdAddress, readAddress } from "../address.js";
import { entitle, fromDocument, titleOf } from "../document.js";
import { showExamples } from "../examples.js";
import { begin } from "../history.js";
import { encoded, projectOf, state } from "../store.js";
import { example, preferredUnits, statedUnits } from "../units.js";
import { migrate } from "./migration.js";
import { giveUpChanges, goOnAsCopy, newerEdition, openId, recover, save, settled } from "./saving.js";
import { newId, shelf } from "./shelves.js";

const IN_BROWSER = isShared ? "This server is shared, so they are kept in this browser. Save writes one to a file."
  : "They are kept in this browser alone, until you open the page by the whole address that gearpick printed when it started.";
const quoted = (names) => names.map((name) => `“${name}”`).join(", ");
const newestFirst = (projects = []) => projects.toSorted((one, other) => other.time - one.time);
let changed;

function open(opened, words) {
  begin(opened);
  changed({ afresh: true });
  notice(words);
}

const openNew = (words) => open({ project: projectOf(example(null, preferredUnits() ?? statedUnits())) }, words);

async function read(id) {
  await settled();
  const found = await shelf.read(id);
  if (!found.project) throw new Error(found.error ?? "That project is no longer there.");
  return { ...found, id };
}

async function write({ id, revision, project, files }) {
  const answer = await shelf.write({ id, base: revision, revision: `${newId()}.1`, project, files });
  if (answer.error || answer.behind) throw new Error(answer.error ?? "Another tab has just changed it. Try again.");
}

async function move(id, deleted) {
  await settled();
  const { error } = await shelf.move(id, deleted);
  if (error) throw new Error(error);
}

const ACTS = {
  async open(id) {
    if (id !== openId()) open(await read(id));
    byId("projects").close();
  },
  async copy(id) {
    const { project, files } = await read(id);
    entitle(project, `${titleOf(project)} (copy)`);
    await write({ id: newId(), revision: null, project, files });
  },
  async rename(id, name) {
    const found = id === openId() ? state : await read(id);
    entitle(found.project, name);
    if (found === state) changed({ afresh: true });
    else await write(found);
  },
  async delete(id) {
    await move(id, true);
    if (id === openId()) openNew();
  },
  restore: (id) => move(id, false),
};

function rowOf({ id, name, edition, axes, time, deleted, fault }) {
  const button = (act, words) => make("button", { type: "button", name: act, ariaLabel: `${words} ${name}` }, words);
  const title = deleted || fault ? name : make("input", { value: name, ariaLabel: `Name of ${name}`, autocomplete: "off" });
  const buttons = deleted ? [button("restore", "Bring back")] : [...(fault ? [] : [button("open", "Open"), button("copy", "Copy")]), button("delete", "Delete")];
  const date = new Date(time).toLocaleString([], { dateStyle: "medium", timeStyle: "short" });
  const row = make("tr", { ariaCurrent: id === openId() ? "true" : null },
    make("th", { scope: "row" }, title, ...(edition ? [make("small", {}, `Revision ${edition}`)] : []), ...(fault ? [make("p", { className: "error" }, fault)] : [])),
    make("td", {}, fault ? "" : String(axes)), make("td", {}, date), make("td", {}, ...buttons));
  row.dataset.id = id;
  return row;
}

async function showList() {
  await settled();
  const { projects, place, error } = await shelf.list();
  const [kept, deleted] = [false, true].map((wanted) => newestFirst(projects).filter((one) => one.deleted === wanted));
  const focused = document.activeElement;
  byId("kept-projects").replaceChildren(...kept.map(rowOf));
  byId("deleted-projects").replaceChildren(...deleted.map(rowOf));
  byId("deleted-projects").closest("details").hidden = !deleted.length;
  byId("projects-place").textContent = error ?? `${kept.length ? "" : "There are none yet. "}${place ? `Each is saved as you type, as a file in ${place}` : IN_BROWSER}`;
  if (!focused.isConnected) ([...byId("projects").querySelectorAll("button, input")].find((one) => one.ariaLabel === focused.ariaLabel) ?? byId("close-projects")).focus();
}

// One after another, since leaving a name's field by a click on a button does two things.
let acting = Promise.resolve();
function act(name, element, ...more) {
  const { id } = element.closest("tr").dataset;
  byId("projects-problem").textContent = "";
  acting = acting.then(() => ACTS[name](id, ...more)).catch((error) => {
    byId("projects-problem").textContent = error.message;
  }).then(showList);
}

async function openFiles(chosen) {
  const isAlone = (file) => !chosen.some((other) => other !== file && other.name === file.name);
  const files = Object.fromEntries(await Promise.all(chosen.filter(isAlone).map(async (file) => [file.name, await encoded(file)])));
  const twins = [...new Set(chosen.filter((file) => !isAlone(file)).map((file) => file.name))];
  const left = twins.length ? [`Several of these files are called ${quoted(twins)}, so none of those was taken. Upload each at its own field.`] : [];
  problem(null);
  const opened = await post("open", { files });
  if (opened.error) return problem([opened.code === "no-file" ? `${opened.error}; choose this file too, together with the one that names it.` : opened.error, ...left].join(" "));
  open({ project: fromDocument(opened), files: opened.files }, [...opened.warnings, ...left].join(" "));
  save();
}

async function newest() {
  const found = newestFirst((await shelf.list()).projects).find((one) => !one.deleted && !one.fault);
  return found?.id;
}

// The project that the address names; else the axis that it holds, as a new project; else the last one worked on.
async function resume(words = []) {
  holdAddress();
  const address = readAddress();
  await settled();
  const id = address.id || (!address.scenario && (await newest()));
  const found = id ? await shelf.read(id) : {};
  if (found.project?.axes[address.axis]) found.project.current = address.axis;
  const isDeleted = id && !found.project && (await shelf.list()).projects?.some((one) => one.id === id && one.deleted);
  begin(found.project ? { ...found, id } : { project: projectOf(address.scenario ?? example(null, preferredUnits() ?? null)) });
  if (!id && !address.scenario) showExamples(true);
  Object.assign(state, { pinned: address.pinned, unit: address.unit });
  changed({ afresh: true });
  const lost = found.error ?? (isDeleted && "That project was deleted; Projects can bring it back.");
  notice([...words, ...(lost ? [`${lost} This is a new one.`] : [])].join(" "));
}

// A file that was saved or double-clicked here before is a project already, and goes on from there.
async function openHanded(words) {
  const found = await shelf.read(handed.id);
  function afresh(id) {
    const first = `This is ${handed.name}. Your changes are kept under Projects; Save writes them to a file.`;
    open({ id, project: fromDocument(structuredClone(handed)), files: handed.files }, [...words, first, ...handed.warnings].join(" "));
    save();
  }
  if (!found.project) return afresh((await shelf.list()).projects?.some((one) => one.id === handed.id) ? undefined : handed.id);
  open({ ...found, id: handed.id }, [...words, `${handed.name} is under Projects already, and this is that project as you left it. The file is unchanged. `].join(" "));
  return byId("notice").append(make("button", { type: "button", onclick: () => afresh() }, "Open the file as it is"));
}

async function catchUp() {
  const newer = !document.hidden && (await newerEdition());
  if (newer) open(newer, "This project was changed elsewhere. This is the latest.");
}

export async function watchProjects(onChange) {
  changed = onChange;
  const [left, copies] = [await migrate(), await recover()];
  await (handed ? openHanded : resume)([
    ...(isOwn || isShared ? [] : ["To reach your projects and change your library, open the whole address that gearpick printed when it started. Until then, new projects are kept in this browser."]),
    ...(left.length ? [`${quoted(left)} could not be moved whole from this browser's storage, where the old copy stays.`] : []),
    ...(copies.length ? [`Changes that a tab could not save are under Projects, as ${quoted(copies)}.`] : []),
  ]);
  addEventListener("hashchange", () => {
    const { hasTicket, bringsProject } = readAddress();
    return hasTicket && (!isOwn || bringsProject) ? location.reload() : resume();
  });
  addEventListener("focus", catchUp);
  document.addEventListener("visibilitychange", catchUp);
  onPress({
    new: () => openNew(),
    async "show-projects"() {
      byId("projects-problem").textContent = "";
      await showList();
      byId("projects").showModal();
    },
    "close-projects": () => byId("projects").close(),
    async "take-latest"() {
      const found = await shelf.read(openId());
      if (!found.project) return problem(found.error ?? "It has been deleted. Keep yours as a copy, or bring it back under Projects.");
      giveUpChanges();
      open({ ...found, id: openId() });
    },
    "keep-mine"() {
      goOnAsCopy();
      changed({ afresh: true });
    },
  });
  byId("projects").addEventListener("click", ({ target }) => target.matches("tr button") && act(target.name, target));
  byId("projects").addEventListener("change", ({ target }) => act("rename", target, target.value.trim()));
  byId("open-file").addEventListener("change", async ({ target }) => {
    if (target.files.length) await openFiles([...target.files]);
    target.value = "";
  });
}
