// The address names the project, for a reload or a bookmark, and holds the open axis, for a link to somebody else.

import { idOfFirst } from "./keeping/migration.js";
import { openId } from "./keeping/saving.js";
import { state } from "./store.js";

const DELAY = 250;
let timer;

export const holdAddress = () => clearTimeout(timer);

// Each new address keeps the browser busy, so typing puts it off until a pause.
export function writeAddress(isTyping = false) {
  holdAddress();
  if (isTyping) {
    timer = setTimeout(writeAddress, DELAY);
    return;
  }
  const query = new URLSearchParams({ project: openId(), axis: state.project.current + 1, scenario: JSON.stringify(state.scenario) });
  if (state.pinned) query.set("pinned", JSON.stringify(state.pinned));
  if (state.unit) query.set("unit", state.unit);
  history.replaceState(null, "", `#${query}`);
}

export function readAddress() {
  const query = new URLSearchParams(location.hash.slice(1));
  function scenario(name) {
    try {
      const found = JSON.parse(query.get(name));
      return found?.constructor === Object ? found : null;
    } catch {
      return null;
    }
  }
  // A tab of version 1 has its project in the history's state.
  const id = query.get("project") ?? (history.state?.project && idOfFirst(history.state.project));
  return { id, axis: Number(query.get("axis")) - 1, scenario: scenario("scenario"), pinned: scenario("pinned"), unit: query.get("unit"), hasTicket: query.has("key"), bringsProject: query.has("open") };
}
