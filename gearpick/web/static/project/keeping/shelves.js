// Where projects are kept: in the user's folder, or in the browser if the server is not the user's own.
// A write names the revision that it is based on, and is `behind` if another writer has come between.

import { isOwn } from "../../key.js";
import { post } from "../../requests.js";
import { asDocument, fromDocument, titleOf } from "../document.js";

const inFolder = {
  list: () => post("projects/list", {}),
  async read(id, known) {
    const found = await post("projects/read", { id, known });
    return found.project ? { ...found, project: fromDocument(found) } : found;
  },
  write: ({ project, ...rest }) => post("projects/write", { ...asDocument(project), ...rest }),
  move: (id, deleted) => post("projects/move", { id, deleted }),
};

// `use` gets the store, and returns a request. Resolves once all that it did is stored.
export function inDatabase(database, store, keyPath, use) {
  return new Promise((done, fail) => {
    const opening = indexedDB.open(database);
    opening.onupgradeneeded = () => opening.result.createObjectStore(store, { keyPath });
    opening.onerror = () => fail(opening.error);
    opening.onsuccess = () => {
      const transaction = opening.result.transaction(store, "readwrite");
      const request = use(transaction.objectStore(store));
      transaction.oncomplete = () => done(request.result);
      transaction.onabort = () => fail(transaction.error);
      opening.result.close();
    };
  });
}

const inStore = (use) => inDatabase("gearpick-projects", "projects", "id", use);
const refused = () => ({ error: "The browser has no room for it, or keeps nothing for this page." });

// Reads and writes in one transaction.
async function change(id, changed) {
  let answer;
  await inStore((store) => {
    const request = store.get(id);
    request.onsuccess = () => {
      answer = changed(request.result, (record) => store.put(record));
    };
    return request;
  });
  return answer ?? {};
}

export const inBrowser = {
  records: () => inStore((store) => store.getAll()),
  forget: (id) => inStore((store) => store.delete(id)),
  list: () => inBrowser.records().then((all) => ({
    projects: all.map(({ id, project, time, deleted }) => ({ id, name: titleOf(project), axes: project.axes.length, time, deleted })),
  }), refused),
  read: (id, known) => change(id, (now) => (!now || now.deleted ? {} : now.revision === known ? { revision: known } : now)).catch(refused),
  write: ({ base, time, ...record }) => change(record.id, (now, put) => {
    const [[writer, count], [own, ownCount]] = [now?.revision ?? "", record.revision].map((one) => one.split("."));
    if (now?.deleted || (writer !== own && (now?.revision ?? null) !== base)) return { behind: true };
    if (writer !== own || Number(count) < Number(ownCount)) put({ ...record, time: time ?? Date.now(), deleted: false });
    return {};
  }).catch(refused),
  move: (id, deleted) => change(id, (now, put) => void (now && put({ ...now, deleted }))).catch(refused),
};

export const shelf = isOwn ? inFolder : inBrowser;
export const newId = () => Array.from(crypto.getRandomValues(new Uint8Array(6)), (byte) => byte.toString(16).padStart(2, "0")).join("");
