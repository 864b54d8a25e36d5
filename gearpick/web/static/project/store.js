// The project, and the uploaded files, which live in the browser's database.

export const projectOf = (scenario) => ({ machine: {}, axes: [{ quantity: "1", scenario }], current: 0 });

// `pinned` is the scenario that is kept to compare with, and `unit` the one whose sheet is open.
// `edition` changes when the server may answer the same question otherwise.
export const state = {
  project: projectOf({}),
  files: {},
  pinned: null,
  unit: null,
  series: null,
  edition: 0,
  get axis() {
    return this.project.axes[this.project.current];
  },
  get scenario() {
    return this.axis.scenario;
  },
  set scenario(scenario) {
    this.axis.scenario = scenario;
  },
};

export function get(key, within = state.scenario) {
  return key.split(".").reduce((block, step) => (block && Object.hasOwn(Object(block), step) ? block[step] : undefined), within);
}

// Empty text removes a key, and with it any block that is then empty.
export function set(key, value, block = state.scenario) {
  const [step, ...rest] = key.split(".");
  if (rest.length) {
    if (typeof block[step] !== "object" || block[step] === null) block[step] = {};
    set(rest.join("."), value, block[step]);
    if (!Object.keys(block[step]).length && !Array.isArray(block)) delete block[step];
  } else if (value === "" || value === undefined || value === false || value.length === 0) {
    delete block[step];
  } else {
    block[step] = value;
  }
}

export function leaves(block = state.scenario, above = "") {
  return Object.entries(block).flatMap(([step, value]) =>
    value && typeof value === "object" ? leaves(value, `${above}${step}.`) : [above + step]);
}

export function listed(key) {
  return [get(key) ?? []].flat();
}

export const namesIn = (one) => [one.catalogues, one.rules, one.prices, one.motor?.from, one.trace?.file].flat();
const isPinned = (name) => namesIn(state.pinned ?? {}).includes(name);

// Only the files that a scenario names are sent with it.
export function filesFor(...scenarios) {
  const names = scenarios.flatMap(namesIn);
  return Object.fromEntries(names.filter((name) => Object.hasOwn(state.files, name)).map((name) => [name, state.files[name]]));
}

// All that an answer about a scenario depends on.
export const basisOf = (scenario) => [JSON.stringify(scenario), state.edition, ...Object.values(filesFor(scenario))];
export const isSameBasis = (one, other) => one.length === other.length && one.every((part, place) => part === other[place]);

function inDatabase(use) {
  return new Promise((done) => {
    const opening = indexedDB.open("gearpick");
    opening.onupgradeneeded = () => opening.result.createObjectStore("files", { keyPath: "name" });
    opening.onerror = () => done([]);
    opening.onsuccess = () => {
      const transaction = opening.result.transaction("files", "readwrite");
      const request = use(transaction.objectStore("files"));
      transaction.oncomplete = () => done(request.result);
      transaction.onabort = () => done([]);
    };
  }).catch(() => []);
}

export async function loadFiles() {
  for (const { name, base64 } of await inDatabase((files) => files.getAll())) state.files[name] = { base64 };
}

export function bytesOf({ base64 }) {
  return Uint8Array.from(atob(base64), (letter) => letter.charCodeAt(0));
}

export function encoded(file) {
  return new Promise((done, fail) => {
    const reader = new FileReader();
    reader.onload = () => done({ base64: reader.result.split(",")[1] ?? "" });
    reader.onerror = () => fail(reader.error);
    reader.readAsDataURL(file);
  });
}

export function store(name, content) {
  state.files[name] = content;
  return inDatabase((files) => files.put({ name, ...content }));
}

// The kept result keeps the edition of a file that it was worked out with.
export async function keepFile(name, file) {
  const [old, content] = [state.files[name], await encoded(file)];
  if (old && old.base64 !== content.base64 && isPinned(name)) {
    state.pinned = JSON.parse(JSON.stringify(state.pinned), (_, value) => (value === name ? `pinned-${name}` : value));
    await store(`pinned-${name}`, old);
  }
  await store(name, content);
}

// Once the change has been saved, and if no saved project still names it.
export function forgetFile(name) {
  setTimeout(() => {
    const isNamed = isPinned(name) || Object.values(localStorage).some((saved) => saved.includes(JSON.stringify(name)));
    if (!isNamed) inDatabase((files) => files.delete(name));
  });
}
