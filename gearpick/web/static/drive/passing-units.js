// Sorting and filtering the list of units that pass.

import { byId, fill } from "../requests.js";

let order = { id: "sort-unit", falling: false };

function arrange() {
  const body = byId("choices").querySelector("tbody");
  if (!body) return;
  const heading = (byId(order.id) ?? byId("sort-unit")).parentElement;
  for (const one of heading.parentElement.cells) one.ariaSort = one !== heading ? null : order.falling ? "descending" : "ascending";
  const value = (row) => row.cells[heading.cellIndex].dataset.value ?? row.cells[heading.cellIndex].textContent;
  const compare = (one, other) => (Number.isNaN(one - other) ? one.localeCompare(other) : one - other) * (order.falling ? -1 : 1);
  const rows = [...body.rows].sort((one, other) => !value(one) - !value(other) || compare(value(one), value(other)));
  if (rows.some((row, place) => row !== body.rows[place])) body.append(...rows);
  const words = byId("filter").value.toLowerCase().split(/\s+/);
  for (const row of rows) {
    const text = [...row.cells].slice(0, 3).map((cell) => cell.textContent).join(" ").toLowerCase();
    row.hidden = !words.every((word) => text.includes(word));
  }
}

export function showChoices(html) {
  fill("choices", html);
  // Where there is no room for columns, each figure stands beside its heading.
  for (const cell of byId("choices").querySelectorAll("td.number")) {
    cell.dataset.heading = cell.closest("table").rows[0].cells[cell.cellIndex].textContent;
  }
  arrange();
}

byId("filter").addEventListener("input", arrange);
byId("choices").addEventListener("click", ({ target }) => {
  if (!target.matches(".sort")) return;
  order = { id: target.id, falling: order.id === target.id && !order.falling };
  arrange();
});
