// What is under review: the files and the user's changes. The browser keeps a copy for each tab, to outlive a reload.

import { dialog, part } from "./dialog.js";

const blank = () => ({
  files: new Map(), // by name: { file, content }
  cells: new Map(), // by the server's key: { value, was, words }
  mapping: new Map(), // likewise: { value, unit, words }
  answers: new Map(), // to questions about a whole table: { option, key, value, words }
  name: null, // as typed
  correcting: null, // the library's entry that is open: { id, name }
});
const KEPT_FOR = 7 * 24 * 3600 * 1000;

export const draft = blank();
export const clearDraft = () => Object.assign(draft, blank());

function thisTab() {
  if (!sessionStorage.getItem("review")) {
    sessionStorage.setItem("review", `${Date.now()}-${crypto.getRandomValues(new Uint32Array(1))}`);
  }
  return sessionStorage.getItem("review");
}

let database = null;

// A browser that stores nothing still reviews.
async function inStore(use) {
  try {
    database ??= new Promise((done, failed) => {
      const opening = indexedDB.open("gearpick-review");
      opening.onupgradeneeded = () => opening.result.createObjectStore("files");
      opening.onsuccess = () => done(opening.result);
      opening.onerror = failed;
    });
    const transaction = (await database).transaction("files", "readwrite");
    const request = use(transaction.objectStore("files"), thisTab());
    return await new Promise((done, failed) => {
      transaction.oncomplete = () => done(request.result);
      transaction.onabort = failed;
    });
  } catch {
    return undefined;
  }
}

// `typed` is a change that is not yet confirmed: [the map's name, its key, the change].
export function saveChanges(typed = null) {
  const maps = { cells: [...draft.cells], mapping: [...draft.mapping], answers: [...draft.answers] };
  if (typed) maps[typed[0]].push(typed.slice(1));
  const fields = Object.fromEntries(new FormData(part("options")));
  try {
    const saved = { ...maps, fields, name: draft.name, correcting: draft.correcting, isOpen: dialog.open };
    sessionStorage.setItem("review-changes", JSON.stringify(saved));
  } catch {
    // as in inStore
  }
}

export function saveFiles() {
  const files = [...draft.files].map(([name, { content }]) => [name, content]);
  return inStore((store, tab) => (files.length ? store.put({ files, at: Date.now() }, tab) : store.delete(tab)));
}

function dropAbandoned(store, tab) {
  store.openCursor().onsuccess = ({ target: { result: cursor } }) => {
    if (cursor && cursor.key !== tab && Date.now() - cursor.value.at > KEPT_FOR) cursor.delete();
    cursor?.continue();
  };
  return store.get(tab);
}

// Gives the files' contents by name, the form's fields and whether the dialog was open; null if nothing was left.
export async function savedDraft() {
  const stored = await inStore(dropAbandoned);
  const saved = stored && JSON.parse(sessionStorage.getItem("review-changes"));
  if (!saved) return null;
  const { name, correcting } = saved;
  Object.assign(draft, { name, correcting, cells: new Map(saved.cells), mapping: new Map(saved.mapping), answers: new Map(saved.answers) });
  return { files: stored.files, fields: saved.fields, isOpen: saved.isOpen };
}
