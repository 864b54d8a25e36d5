// Columns of a list that gearpick does not know, each with a tick that passes it through.

import { make } from "../form/fields.js";
import { byId } from "../requests.js";

export const ticked = (id) => [...byId(id).querySelectorAll("input:checked")].map((box) => box.value);

export function keepTicks(id, headings) {
  const kept = ticked(id);
  const box = (value) => make("label", {}, make("input", { type: "checkbox", value, checked: kept.includes(value) }), ` ${value}`);
  byId(id).replaceChildren("These hold no requirement:", ...[...new Set([...kept, ...headings])].map(box));
}
