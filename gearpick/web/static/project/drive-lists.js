// "Add a list": axes from a table of drives.

import { showWhile } from "../causes.js";
import { clearErrors, showErrorAt } from "../form/errors.js";
import { make } from "../form/fields.js";
import { keepTicks, ticked } from "../plant/columns.js";
import { byId, notice, onPress, post, whileBusy } from "../requests.js";
import { fresh, insert } from "./project.js";
import { encoded, get, leaves, state } from "./store.js";
import { example } from "./units.js";

const MOST_NAMED = 8;
const figuresOf = (axis) => leaves(axis).map((key) => `${key} ${get(key, axis)}`).sort().join("\n");

function showDrives(isShown) {
  byId("drives").hidden = !isShown;
  byId("add-list").ariaExpanded = String(isShown);
  byId(isShown ? "drives-text" : "add-list").focus();
}

function tell(lines) {
  const more = lines.length > MOST_NAMED ? [`and ${lines.length - MOST_NAMED} more`] : [];
  showWhile("drives", () => [byId("drives-text").value, state.project, state.edition], () => clearErrors(byId("drives")));
  showErrorAt(byId("drives-text"), [...lines.slice(0, MOST_NAMED), ...more].join("\n"));
}

function askForSheet(titles, name, content) {
  const buttons = titles.map((title) => make("button", { type: "button", onclick: () => addDrives(name, content, title) }, title));
  byId("drives-sheets").replaceChildren(`Which sheet of ${name}?`, ...buttons);
  buttons[0].focus();
}

// A list may come again with its faulty rows put right, so a row that an axis stands for already is passed over.
function newAmong(axes) {
  const unnamed = ({ quantity, scenario }) => figuresOf({ quantity, scenario: { ...scenario, name: String(scenario.name).replace(/( \d+)+$/, "") } });
  const present = state.project.axes.map((axis) => ({ name: String(axis.scenario.name), figures: unnamed(axis) }));
  return axes.filter((axis) => {
    const [{ name }, figures] = [axis.scenario, unnamed(axis)];
    const place = present.findIndex((one) => one.figures === figures && (one.name === name || one.name.startsWith(`${name} `)));
    return place < 0 || !present.splice(place, 1);
  });
}

async function addDrives(name, content, sheet) {
  const list = await post("drives", { scenario: fresh(), name: sheet ? `${name} [${sheet}]` : name, files: { [name]: content }, keep: ticked("drives-keep") });
  clearErrors(byId("drives"));
  if (!sheet) byId("drives-sheets").replaceChildren();
  if (list.error) return tell([list, ...(list.others ?? [])].map((one) => one.error));
  if (list.unknown) {
    keepTicks("drives-keep", list.unknown);
    byId("drives-keep").append(make("button", { type: "button", onclick: () => addDrives(name, content, sheet) }, "Add with these passed over"));
    return tell([list.words]);
  }
  if (list.sheets) return askForSheet(list.sheets, name, content);
  const [added, { axes }] = [newAmong(list.axes), state.project];
  // The example that the page opens with is no axis of the user's machine.
  const isExample = axes.length === 1 && figuresOf(axes[0]) === figuresOf({ quantity: "1", scenario: { ...example(), ...fresh() } });
  if (isExample && added.length) axes.length = 0;
  const renamed = added.length ? insert(added) : "";
  if (renamed === null) return;
  const known = list.axes.length - added.length;
  const left = list.refused.length && `${list.refused.length} could not be read: put those right, and add the list again.`;
  notice([`Added ${added.length} from the list.`, known && `${known} ${known > 1 ? "were" : "was"} there already.`, left, renamed, ...list.warnings].filter(Boolean).join(" "));
  if (left) return tell(list.refused);
  if (sheet) return;
  byId("drives-text").value = "";
  byId("drives-keep").replaceChildren();
  showDrives(false);
}

export function watchDriveLists() {
  onPress({
    "add-list": () => showDrives(byId("drives").hidden),
    "add-pasted": (button) => whileBusy(button, () => addDrives("The list", byId("drives-text").value)),
  });
  byId("drives-file").addEventListener("change", async ({ target }) => {
    const [file] = target.files;
    if (file) await addDrives(file.name, await encoded(file));
    target.value = "";
  });
}
