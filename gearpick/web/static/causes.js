// What is on the screen stays only as long as its cause.

import { isSameBasis } from "./project/store.js";

const standing = new Map();

// `cause` lists all that it depends on. It is removed once any of that changes, or to make way for the next of its name.
export function showWhile(name, cause, remove) {
  standing.get(name)?.remove();
  standing.set(name, { cause, basis: cause(), remove });
}

export function dropOutlived() {
  for (const [name, { cause, basis, remove }] of standing) {
    if (isSameBasis(basis, cause())) continue;
    standing.delete(name);
    remove();
  }
}

addEventListener("input", dropOutlived);
