// The best machine along the range of one number or the values of one choice, or on a map of two.

import { axisTitled } from "../drawing/chart.js";
import { bullets, el, table } from "../drawing/dom.js";
import { codeText, figure, scenarioNumbers, worded as inUnits } from "../words/figures.js";
import { CHOICE_KEYS, listOptions, varyText } from "../questions/sweep.js";
import { fieldsAt, grid, withUnit } from "../forms/fields.js";
import { labelOf } from "../words/labels.js";
import { machine, partAt } from "../state/machine.js";
import { labelled, machineLabel, worded } from "../words/machine-labels.js";
import { plotted } from "../robot/loads.js";
import { placeAt } from "../state/store.js";
import { inUserUnits, shown } from "../words/units.js";

const EDGE = { maximumSignificantDigits: 5 };
const SLOT_LABELS = [["Vary", "choose one", "Of", "From", "To", "Only at"], [
  "Second, for a map",
  "none",
  "Second of",
  "Second from",
  "Second to",
  "Second only at",
]];
const store = placeAt();
const slotOf = (index) => `machineSweep.${["first", "second"][index]}`;

// By key, what can be varied of the machine (""), of the defaults or of one axis. A choice takes no range.
function variables(of, names) {
  const number = (key, prefix = "") => [prefix + key, labelled(key)];
  const choice = (key) => [key, { label: machineLabel(key), isChoice: true }];
  const isRobot = Boolean(machine.get("robot"));
  if (!of) {
    return new Map([
      ...(machine.get("robot.payload") ? [number("robot.payload.mass")] : []),
      ...(isRobot ? [number("robot.motion.speed_factor"), choice("robot.mounting")] : []),
      ...["max_distinct_gears", "max_mass", "max_cost"].map((name) => number(`shared.${name}`)),
      ...["objective", "shared.same_vendor", "shared.same_lubricant"].map(choice),
    ]);
  }
  const part = partAt(of === "defaults" ? [of] : ["axes", of.slice("axes.".length)]);
  const ofScenario = (
    key,
    { label, ...more },
  ) => [`${of}.${key}`, { label: key.includes(".") ? `${labelOf(key.split(".")[0])}: ${label}` : label, ...more }];
  const carried = names.filter((name) => part.get(["carries", name]) !== undefined);
  return new Map([
    ...[...scenarioNumbers(part)].map(([key, { label, unit }]) => ofScenario(key, { label, unit })),
    number(isRobot ? "face" : "acceleration", `${of}.`),
    ...carried.map((name) => [`${of}.carries.${name}`, { label: `Carries ${name} at`, unit: "mm" }]),
    ...CHOICE_KEYS.filter((key) => key !== "objective").map((key) =>
      ofScenario(key, { label: labelOf(key), isChoice: true })
    ),
  ]);
}

function settingIn(index, names) {
  const { of, ...given } = store.get(slotOf(index)) ?? {};
  const variable = variables(of, names).get(given.key);
  return variable &&
    {
      ...variable,
      ...given,
      title: withUnit([of && machineLabel(of), variable.label].filter(Boolean).join(", "), variable.unit),
    };
}

export function sweepFields(names) {
  const { field, select } = fieldsAt(store);
  const owners = [["", "the machine"], ["defaults", "the defaults"], ...names.map((name) => [`axes.${name}`, name])];
  return SLOT_LABELS.map(([label, none, ofLabel, from, to, only], index) => {
    const [slot, setting] = [slotOf(index), settingIn(index, names)];
    const of = store.get(`${slot}.of`);
    const options = [["", none], ...[...variables(of, names)].map(([key, variable]) => [key, variable.label])];
    // A range means nothing for another number, so it goes with the old one.
    return grid(
      select(`${slot}.of`, owners, { label: ofLabel, store: (picked) => store.set(slot, picked && { of: picked }) }),
      select(`${slot}.key`, options, {
        label,
        value: setting?.key ?? "",
        store: (key) => store.set(slot, { ...(of && { of }), ...(key && { key }) }),
      }),
      setting && !setting.isChoice &&
        [
          field(`${slot}.from`, { label: from, unit: setting.unit }),
          field(`${slot}.to`, { label: to, unit: setting.unit }),
        ],
      setting && field(`${slot}.values`, listOptions(only, setting)),
    );
  });
}

const valueText = (
  value,
  unit,
) => (typeof value === "number"
  ? figure(value, unit, EDGE)
  : { true: "yes", false: "no" }[value] ?? shown(value, unit).replaceAll("_", " "));

// A line of steps for each value of the second number.
function chart(intervals, first, second, [title, totalOf]) {
  const traces = [...Map.groupBy(intervals, ({ at }) => at)].map(([at, own]) => ({
    type: "scatter",
    mode: "lines+markers",
    name: second ? valueText(at, second.unit) : title,
    line: { width: 2 },
    marker: { size: 4 },
    x: own.flatMap(({ from, to }) => [from, to].map((value) => inUserUnits(value, first.unit))),
    y: own.flatMap((interval) => Array(2).fill(interval.mass_kg === null ? null : totalOf(interval))),
  }));
  const layout = {
    height: 280,
    showlegend: Boolean(second),
    xaxis: axisTitled(first.title),
    yaxis: axisTitled(title, { rangemode: "tozero" }),
  };
  return plotted("The table below as a plot", traces, layout);
}

// Each reservation comes after its axis's name. One that every axis has needs none.
function saidOnce({ gears, reservations }) {
  const names = Object.keys(gears);
  const bare = (text) => text.slice(names.find((name) => text.startsWith(`${name}: `)).length + 2);
  const isOfAll = (text) => names.every((name) => reservations.includes(`${name}: ${bare(text)}`));
  return [...new Set(reservations.map((text) => (isOfAll(text) ? bare(text) : text)))];
}

function intervalRows(intervals, first, second) {
  const drivesOf = ({ gears, motors }) =>
    Object.entries(gears).map(([name, code]) => [name, [code, motors[name]].filter(Boolean).join(", ")]);
  return intervals.map((interval, index) => {
    const { at, from, to, value, mass_kg: mass } = interval;
    const before = new Map(intervals[index - 1]?.at === at ? drivesOf(intervals[index - 1]) : []);
    const changed = drivesOf(interval).filter(([name, drive]) => before.get(name) !== drive).map(([name, drive]) =>
      el("div", {}, `${name}: `, codeText(drive))
    );
    return [
      ...(second ? [valueText(at, second.unit)] : []),
      value !== null || from === to
        ? valueText(value ?? from, first.unit)
        : `${valueText(from, first.unit)} to ${valueText(to, first.unit)}`,
      mass !== null && figure(mass, "kg"),
      mass !== null && figure(interval.cost ?? interval.cost_index),
      mass === null ? el("span", { class: "fail" }, "Nothing fits") : changed.length > 0 ? changed : "as above",
      saidOnce(interval).map((text) => el("div", { class: "unverified" }, inUnits(text))),
    ];
  });
}

// The request's own part, and what draws its reply.
export function sweepQuestion(names) {
  const settings = [settingIn(0, names), settingIn(1, names)];
  const given = settings.filter(Boolean);
  if (!settings[0] || given.map(varyText).includes(null)) {
    throw new Error("Choose what to vary, and give both ends of a number's range.");
  }
  if (given[0].key === given[1]?.key) throw new Error("A map needs two different numbers.");

  function draw({ keys, intervals, status, currency, warnings }) {
    const [first, second] = keys.map((key) => given.find((setting) => setting.key === key));
    const [mass, cost] = [withUnit("Total mass", "kg"), currency ? `Cost, ${currency}` : "Cost index"];
    const total = [machine.get("objective")].flat()[0] === "cost"
      ? [cost, (it) => it.cost ?? it.cost_index]
      : [mass, (it) => inUserUnits(it.mass_kg, "kg")];
    return [
      ["feasible", "unknown"].includes(status) &&
      el("p", { class: "unverified" }, "The time limit was reached, so this is incomplete."),
      intervals[0]?.value === null && chart(intervals, first, second, total),
      table(
        [...(second ? [second.title] : []), first.title, `>${mass}`, `>${cost}`, "Gears that change", "Reservations"],
        intervalRows(intervals, first, second),
        "intervals",
      ),
      given.some(({ key }) => key.startsWith("defaults.")) &&
      el("p", { class: "soft" }, "An axis with a value of its own keeps it."),
      bullets(worded(warnings).map(inUnits)),
    ];
  }
  return [{ scenario: machine.get(), vary: given.map(varyText) }, draw];
}
