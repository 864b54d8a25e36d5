// Choices that swap one part of the scenario for another. What was typed is kept aside, and comes back.

import { all, form, kindNow } from "./fields.js";
import { get, set, state } from "../project/store.js";

const { modes, kinds, forAnyMotor } = JSON.parse(form.dataset.setup);
const MODE_KEYS = {
  steady: ["load.torque", "load.power", "load.input_power", "load.speed", "load.speed_tolerance", "load.min_speed", "load.stage_ratio"],
  cycle: ["cycle", "load.torque_scale"],
  mechanism: ["mechanism", "move"],
  trace: ["trace"],
};
let setAside = {};

export const modeNow = () => ["cycle", "mechanism", "trace"].find((key) => key in state.scenario) ?? "steady";

export function forgetSetAside() {
  setAside = {};
}

function take(keys) {
  const values = keys.map(get);
  keys.forEach((key) => set(key, ""));
  return values;
}

function put(keys, values, start) {
  const fresh = (key) => structuredClone(key.split(".").reduce((block, step) => block?.[step], start));
  keys.forEach((key, place) => set(key, values ? values[place] : fresh(key)));
}

export function switchMode(next) {
  const mode = modeNow();
  setAside[mode] = take(MODE_KEYS[mode]);
  put(MODE_KEYS[next], setAside[next], modes[next]);
  if (next !== "steady") state.scenario[next] ??= next === "cycle" ? [] : {};
}

// A machine that runs steadily does not start with the servo list of the axis that was there before it.
export function switchKind(kind) {
  setAside[`kind ${kindNow()}`] = take(MODE_KEYS.mechanism);
  put(MODE_KEYS.mechanism, setAside[`kind ${kind}`], kinds[kind]);
  set("mechanism.kind", kind);
  const isSteady = String(Object.keys(kinds[kind]?.move ?? {})) === "speed";
  if (isSteady && motorChoice() === "servo") {
    setAside.servo = true;
    switchMotor("");
  } else if (!isSteady && setAside.servo && motorChoice() === "") {
    switchMotor("servo");
  }
}

const ownMotorKeys = () => Object.entries(get("motor") ?? {}).filter(([key]) => !forAnyMotor.includes(key));

export function motorChoice() {
  const from = get("motor.from")?.toString();
  if (!from) return ownMotorKeys().length ? "one" : "";
  const offered = all("[data-motors]").find(({ value }) => value.toLowerCase() === from.toLowerCase());
  return offered && !Object.hasOwn(state.files, from) ? offered.value : "file";
}

export function switchMotor(choice) {
  const own = ownMotorKeys();
  if (motorChoice() === "one") setAside.motor = own;
  if (choice) setAside.servo = false;
  own.forEach(([key]) => set(`motor.${key}`, ""));
  const fresh = choice === "one" ? (setAside.motor ?? [["speed", modeNow() === "steady" ? "1400" : "3000"]]) : [["from", choice]];
  fresh.forEach(([key, value]) => set(`motor.${key}`, value));
}
