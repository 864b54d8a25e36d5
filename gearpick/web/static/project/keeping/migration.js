// Moves projects from the browser's storage to the shelf. The old copy goes only once the new one has been read back whole.

import { namesOf, titleOf } from "../document.js";
import { folded } from "../files.js";
import { get, leaves, textsIn } from "../store.js";
import { parsed } from "./saving.js";
import { inBrowser, inDatabase, shelf } from "./shelves.js";

// Version 1 had each project in localStorage, and the files of all in one database, by their bare names.
const FIRST = "gearpick.project.";
const TRIED = "gearpick.moved.";
const inFirstFiles = (use) => inDatabase("gearpick", "files", "name", use);

export const idOfFirst = (key) => [...key].reduce((sum, sign) => (sum * 31 + sign.codePointAt(0)) % 2 ** 47, 0).toString(16).padStart(12, "0");

async function ofVersion1() {
  const kept = Object.entries(localStorage).filter(([key, text]) => key.startsWith(FIRST) && parsed(text));
  const files = kept.length ? await inFirstFiles((store) => store.getAll()) : [];
  return kept.map(([key, text]) => {
    const { project, time } = parsed(text);
    const named = new Set(textsIn(project));
    async function forget() {
      localStorage.removeItem(key);
      if (!Object.keys(localStorage).some((other) => other.startsWith(FIRST))) await inFirstFiles((store) => store.clear());
    }
    return { id: idOfFirst(key), project, time, forget, files: Object.fromEntries(files.filter(({ name }) => named.has(name)).map(({ name, base64 }) => [name, { base64 }])) };
  });
}

// Those of a visit without the key.
async function ofTheBrowser() {
  const records = shelf === inBrowser ? [] : await inBrowser.records();
  return records.filter((one) => !one.deleted).map((one) => ({ ...one, forget: () => inBrowser.forget(one.id) }));
}

function isWhole(found, { project, files }) {
  const figures = (own) => leaves(own).filter((key) => (get(key, own) ?? null) !== null).map((key) => `${folded(key)} ${String(get(key, own)).replace(/\s/g, " ")}`);
  const read = new Set(figures(found.project ?? {}));
  return figures(project).every((one) => read.has(one)) && Object.keys(files).every((name) => found.files[name]?.base64 === files[name].base64);
}

// Returns the names of those that are still in the browser too.
export async function migrate() {
  const left = [];
  const sources = await Promise.all([ofVersion1(), ofTheBrowser()].map((one) => one.catch(() => [])));
  for (const { id, project, files, time, forget } of sources.flat().filter((one) => !localStorage.getItem(TRIED + one.id))) {
    if (project.axes.length > 1) for (const [number, name] of namesOf(project).entries()) project.axes[number].scenario.name = name;
    const answer = await shelf.write({ id, base: null, revision: `${id}.1`, project, files, time });
    if (!answer.error && isWhole(await shelf.read(id), { project, files })) {
      await forget();
    } else {
      left.push(titleOf(project));
      if (!answer.error) localStorage.setItem(TRIED + id, "1");
    }
  }
  return left;
}
