// Choices that swap one part of the scenario for another. What was typed carries over wherever it has a field, and is
// otherwise kept `aside` in its axis until it has one again. What is still missing is `lent` by an example.

import { all, fieldKey, isWithin, kindOf, rivalsOf, setup, systemOf } from "./fields.js";
import { get, set, state } from "../project/store.js";

const only = (modes, ...keys) => keys.map((key) => [key, modes]);
const MODES_WITH = new Map([
  ...only(["steady"], "load.torque", "load.power", "load.input_power", "load.speed", "load.speed_tolerance", "load.min_speed", "load.stage_ratio", "measured"),
  ...only(["steady", "mechanism"], "load.law"),
  ...only(["cycle"], "cycle", "load.torque_scale"),
  ...only(["mechanism"], "mechanism", "move"),
  ...only(["trace"], "trace"),
  ...only(["steady", "cycle", "trace"], "load.inertia", "load.transmission"),
]);

const aside = () => (state.axis.aside ??= {});
const starts = () => structuredClone(setup.starts[systemOf()]);
const hasField = (kind, key) => setup.kindsWith[key]?.includes(kind) ?? true;

export const lent = () => state.axis.lent ?? [];
export const modeNow = () => ["cycle", "mechanism", "trace"].find((key) => key in state.scenario) ?? "steady";

export function appliesTo(mode, kind) {
  return (key) => hasField(kind, key) && [...MODES_WITH].every(([block, modes]) => !isWithin(key, block) || modes.includes(mode));
}

// With no key, the whole scenario.
export function takeAsOwn(key) {
  set("lent", lent().filter((one) => key && !isWithin(key, one)), state.axis);
}

const lendable = ({ mechanism }) => (mechanism ? [...Object.keys(mechanism).filter((name) => name !== "kind").map((name) => `mechanism.${name}`), "move"] : []);

// An example has replaced the scenario.
export function takeAsExample() {
  delete state.axis.aside;
  set("lent", lendable(state.scenario), state.axis);
}

function putAside(key, name = key) {
  aside()[name] = get(key) ?? "";
  set(key, "");
}

function bringBack(key, name = key) {
  if (!Object.hasOwn(aside(), name) || rivalsOf(key).length) return false;
  set(key, aside()[name]);
  return delete aside()[name];
}

function lendMechanism(kind) {
  const start = starts().kinds[kind];
  state.axis.lent = lendable(start).filter((key) => get(key) === undefined && !rivalsOf(key).length);
  for (const key of [...lent(), "mechanism.kind"]) set(key, get(key, start));
}

export function switchMode(next) {
  const mode = modeNow();
  const isNew = !Object.hasOwn(aside(), "mechanism");
  for (const [key, modes] of MODES_WITH) {
    if (!modes.includes(next) && (modes.includes(mode) || get(key) !== undefined)) putAside(key);
  }
  for (const [key, modes] of MODES_WITH) {
    const isBegun = modes.includes(next) && !modes.includes(mode) && get(key) === undefined;
    if (isBegun && !bringBack(key) && next !== "mechanism") set(key, get(key, starts().modes[next] ?? {}));
  }
  if (next === "mechanism" && isNew) lendMechanism(kindOf(starts().modes.mechanism));
  if (next !== "steady") state.scenario[next] ??= next === "cycle" ? [] : {};
}

export function switchKind(kind) {
  const moveOf = (one) => (setup.turning.includes(one) ? "turn" : "travel"); // the one is in angles, the other in lengths
  const before = kindOf();
  for (const key of lent()) set(key, "");
  for (const key of Object.keys(get("mechanism") ?? {}).map((name) => `mechanism.${name}`)) putAside(key, fieldKey(key, before));
  putAside("move", moveOf(before));
  for (const key of Object.keys(aside()).filter((key) => key.startsWith("mechanism.") && hasField(kind, key))) bringBack(key);
  bringBack("move", moveOf(kind));
  lendMechanism(kind);
  suitMotorToMove();
}

// A machine that runs steadily does not start with the servo list of the axis that was there before it.
function suitMotorToMove() {
  const isSteady = String(Object.keys(get("move") ?? {})) === "speed";
  if (isSteady && motorChoice() === "servo") {
    aside().servo = true;
    switchMotor("");
  } else if (!isSteady && aside().servo && motorChoice() === "") {
    switchMotor("servo");
  }
}

const ownMotorKeys = () => Object.entries(get("motor") ?? {}).filter(([key]) => !setup.forAnyMotor.includes(key));

export function motorChoice() {
  const from = get("motor.from")?.toString();
  if (!from) return ownMotorKeys().length ? "one" : "";
  const offered = all("[data-motors]").find(({ value }) => value.toLowerCase() === from.toLowerCase());
  return offered && !Object.hasOwn(state.files, from) ? offered.value : "file";
}

export function switchMotor(choice) {
  const own = ownMotorKeys();
  if (motorChoice() === "one") aside().motor = own;
  if (choice) aside().servo = false;
  for (const [key] of own) set(`motor.${key}`, "");
  const fresh = choice === "one" ? (aside().motor ?? [["speed", modeNow() === "steady" ? "1400" : "3000"]]) : [["from", choice]];
  for (const [key, value] of fresh) set(`motor.${key}`, value);
}
