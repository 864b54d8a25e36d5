// A project as the commands read it, and back. What only the page knows goes with it, as `page_state`.

import { folded } from "./files.js";
import { set, state } from "./store.js";

const OF_THE_PAGE = ["aside", "lent", "same"];

export const nameOf = (axis, { axes } = state.project) => String(axis.scenario.name ?? `Axis ${axes.indexOf(axis) + 1}`);
export const isMachine = ({ axes, machine } = state.project) => axes.length > 1 || axes[0].quantity !== "1" || Object.keys(machine).length > 0;
export const titleOf = (project) => String(project.machine.name ?? project.axes[0].scenario.name ?? "Unnamed");

// A single drive is called by its own name.
export const entitle = (project, name) => set("name", name, isMachine(project) ? project.machine : project.axes[0].scenario);

// A name that comes again gets a number that no other name has.
export function uniqueNames(wanted) {
  const [used, reserved] = [new Set(), new Set(wanted.map(folded))];
  return wanted.map((own) => {
    let name = own;
    for (let number = 2; used.has(folded(name)) || (name !== own && reserved.has(folded(name))); number += 1) name = `${own} ${number}`;
    used.add(folded(name));
    return name;
  });
}

export const namesOf = (project) => uniqueNames(project.axes.map((axis) => nameOf(axis, project)));

function groupsOf(axes, names) {
  const labels = [...new Set(axes.flatMap((axis) => axis.same ?? []))];
  return labels.map((label) => names.filter((_, number) => axes[number].same?.includes(label))).filter((group) => group.length > 1);
}

// A machine, or the scenario of a single drive.
export function asInput(project, asMachine = isMachine(project)) {
  const { axes } = project;
  if (!asMachine) return { scenario: axes[0].scenario };
  const [names, machine] = [namesOf(project), { ...project.machine }];
  const lists = new Set(axes.map((axis) => axis.scenario.prices).filter(Boolean));
  const units = axes[0].scenario.units ?? machine.units;
  for (const [key, value] of Object.entries({ units, prices: lists.size === 1 && [...lists][0], same: groupsOf(axes, names) })) set(key, value, machine);
  machine.axes = axes.map(({ quantity, scenario }, number) => ({ name: names[number], quantity, scenario }));
  return { machine };
}

export function asDocument(project) {
  const names = namesOf(project);
  const own = project.axes.map((axis, number) => [names[number], Object.fromEntries(OF_THE_PAGE.filter((key) => axis[key]).map((key) => [key, axis[key]]))]);
  const axes = own.filter(([, kept]) => Object.keys(kept).length);
  const hasAny = axes.length || project.current;
  return { ...asInput(project), page_state: hasAny ? JSON.stringify({ current: project.current, axes }) : null };
}

// The file may have been edited by hand since, and then its own keys hold.
export function fromDocument({ project, page_state: text }) {
  const [plain, names] = [{ ...project, current: 0 }, namesOf(project)];
  try {
    const { current, axes } = JSON.parse(text);
    const kept = new Map(axes);
    const whole = project.axes.map(({ same: _, ...axis }, number) => ({ ...kept.get(names[number]), ...axis }));
    if (String(groupsOf(whole, names).sort()) !== String(groupsOf(project.axes, names).sort())) {
      for (const [number, axis] of whole.entries()) set("same", project.axes[number].same, axis);
    }
    return { ...project, axes: whole, current: whole[current] ? current : 0 };
  } catch {
    return plain;
  }
}
