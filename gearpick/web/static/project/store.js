// The open project, and its own files by the names that it gives them.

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

export function listed(key, within = state.scenario) {
  return [get(key, within) ?? []].flat();
}

export const CARRIED = "library:";
export const textsIn = (data) => (data && typeof data === "object" ? Object.values(data).flatMap(textsIn) : [data]);

// The files that these parts of the project name, and the entries that it has brought from another library.
export function filesFor(...parts) {
  const texts = new Set(textsIn(parts));
  return Object.fromEntries(Object.entries(state.files).filter(([name]) => texts.has(name) || name.startsWith(CARRIED)));
}

// All that an answer about a scenario depends on.
export const basisOf = (scenario) => [JSON.stringify(scenario), state.edition, ...Object.values(filesFor(scenario))];
export const isSameBasis = (one, other) => one.length === other.length && one.every((part, place) => part === other[place]);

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
