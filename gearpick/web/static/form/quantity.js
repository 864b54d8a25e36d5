// A field for a quantity. It shows its unit beside it, and a bare number is in that unit; any other is typed after the number.

const NUMBER = /^[-+−±]?[\d.,](?:[\d.,\s'’/-]*[\d.,])?(?:e[-+]?\d+)?/i;

// The number and the unit of "25,5 Nm" or "47 1/min". Both are empty if it begins with no number.
export function split(text) {
  const [number = ""] = NUMBER.exec(text.replace(/\s1\/[a-z].*/i, "")) ?? [];
  return [number, number && text.slice(number.length).trim()];
}

export const isBare = (text) => text !== "" && split(text)[0] === text;

// Near enough to suggest a range from. The server alone reads what is computed with.
export function roughly(number) {
  const [, whole = 0, above, below] = /^(?:(\d+)[- ])?(\d+)\/(\d+)$/.exec(number) ?? [];
  if (below) return Number(whole) + above / below;
  const digits = number.replace("−", "-").replace(/[\s'’±]/g, "").replace(/[.,](?=.*[.,])/g, "");
  return Number(digits.replace(/^(-?[1-9]\d{0,2}),(\d{3})$/, "$1$2").replace(",", "."));
}

// A scenario's value, with the unit that it has there.
export function withUnit(value, { bare, takesFractions }) {
  const text = String(value ?? "").trim();
  if (!isBare(text)) return text;
  if (takesFractions && Number(text)) return `${Number(text) > 1 ? text : Number((text * 100).toPrecision(12))} %`;
  return `${text} ${bare}`.trim();
}

function showUnit(input, isInIt = !input.value.trim() || isBare(input.value.trim())) {
  const label = document.getElementById(`${input.id}-unit`);
  if (label) label.textContent = isInIt ? input.dataset.typedIn : "";
  else input.style.minWidth = `${input.value.length + 1}ch`; // a table's cell makes room for a unit that is not its column's
}

export function showQuantity(input, value, look) {
  const text = withUnit(value, look);
  const [number, unit] = split(text);
  const isInIt = !text || (number !== "" && unit === look.unit);
  input.value = isInIt ? number : text;
  Object.assign(input.dataset, { typedIn: look.unit, bare: look.bare });
  showUnit(input, isInIt);
}

// What the field holds, for a scenario: a number keeps its unit with it, unless it would have that one anyway.
export function typedQuantity(input) {
  const [text, { typedIn = "", bare = typedIn }] = [input.value.trim(), input.dataset];
  return isBare(text) && typedIn !== bare ? `${text} ${typedIn}` : text;
}

addEventListener("input", ({ target }) => "typedIn" in target.dataset && showUnit(target), true);
