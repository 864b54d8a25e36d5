// Giving the project a file. Two files of one name stay two files: the second is `2/NAME`.

import { encoded, listed, set, state, textsIn } from "./store.js";

// Every axis has the same of these.
export const TABLES = ["prices", "catalogues", "rules"];

// As the commands compare names.
export const folded = (name) => String(name).trim().toLowerCase().replace(/[\s-]+/g, "_");
const lastName = (name) => String(name).split(/[/\\]/).pop();
export const shownName = (name) => String(name).replace(/^(\d+)\/(.*)/, "$2 ($1)");

// Those that stay in use once `old` has gone from this key.
function namesBeside(key, old) {
  const rest = structuredClone(state.project.axes);
  for (const { scenario } of TABLES.includes(key) ? rest : [rest[state.project.current]]) {
    set(key, listed(key, scenario).filter((name) => name !== old), scenario);
  }
  return new Set(textsIn([rest, state.pinned]).map(folded));
}

// In a key that holds `many`, it takes the place of its namesake if `replaces`. Returns the name of a file that it has displaced.
export async function attach(file, key, { many, replaces = true }) {
  const content = await encoded(file);
  const present = listed(key);
  const old = many ? present.find((name) => replaces && lastName(name) === file.name) : present[0];
  const [before, beside] = [state.files[old], namesBeside(key, old)];
  const isFree = (name) => state.files[name]?.base64 === content.base64 || !beside.has(folded(name)) || (name === old && !before);
  let name = old && lastName(old) === file.name ? old : file.name;
  for (let number = 2; !isFree(name); number += 1) name = `${number}/${file.name}`;
  state.files[name] = content;
  set(key, many ? [...new Set([...present.map((one) => (one === old ? name : one)), name])] : name);
  return before && before.base64 !== content.base64 ? old : null;
}
