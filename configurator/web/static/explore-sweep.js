// The best gear along the range of one number, or on a map of two.

import { axisTitled, COLOURS, drawChart } from "./chart.js";
import { card, el, table } from "./dom.js";
import { codeText, figure, gearButtons, verdict, warningsCard } from "./explore-parts.js";
import { fieldsAt, grid, withUnit } from "./fields.js";
import { LABELS, labelOf } from "./labels.js";
import { placeAt, state } from "./store.js";
import { inUserUnits } from "./units.js";

const UNITLESS = /\.(\w+_factor|count|max_cost|static_safety|per_minute|pre_ratio|max_inertia_ratio|efficiency|pole_pairs)$/;
const PHASE_UNITS = { torque: "Nm", speed: "rpm", time: "s" };
// No green or red: a colour here tells gears apart and is no verdict.
const SHADES = ["#9ec5ee", "#c9b6e4", "#8fd3dc", "#e6c9a8", "#6f9fd8", "#e3b5d3", "#b5bde8", "#cdb98a"];
const EDGE = { maximumSignificantDigits: 5 };
const [store, scenario] = [placeAt(), placeAt("scenario")];
const plot = el("div", { id: "sweep-plot", role: "img", "aria-label": "The table below as a plot" });

// By key, the label and unit of each number that bears on this scenario.
function numbers() {
  const bears = (key) => !key.startsWith("duty.log") && ["duty.move", "duty.summary"].every((kind) => !key.startsWith(kind) || scenario.get(kind));
  const listed = [...LABELS].filter(([key, [, unit]]) => (unit || UNITLESS.test(key)) && bears(key));
  const phases = Array.isArray(scenario.get("duty.phases")) ? scenario.get("duty.phases") : [];
  return new Map([
    ...phases.flatMap((_, row) => Object.entries(PHASE_UNITS).map(([name, unit]) => [`duty.phases.${row}.${name}`, { label: `Phase ${row + 1} ${name}`, unit }])),
    ...listed.map(([key, [label, unit = ""]]) => [key, { label, unit }]),
  ]);
}

function rangeFields(slot, label, none, [fromLabel, toLabel]) {
  const { field, select } = fieldsAt(store);
  const [known, key] = [numbers(), state[slot]?.key];
  const options = [["", none], ...[...known].map(([name, number]) => [name, `${labelOf(name.split(".")[0])}: ${number.label}`])];
  const { unit } = known.get(key) ?? {};
  return grid(
    // A range means nothing for another number, so it goes with the old one.
    select(`${slot}.key`, options, { label, value: known.has(key) ? key : "", store: (picked) => store.set(slot, picked && { key: picked }) }),
    known.has(key) && [field(`${slot}.from`, { label: fromLabel, unit }), field(`${slot}.to`, { label: toLabel, unit })]);
}

const rangeIn = (slot) => numbers().has(state[slot]?.key) && { ...state[slot], ...numbers().get(state[slot].key) };
const titleOf = ({ label, unit }) => withUnit(label, unit);

function drawSweep(intervals, first) {
  const traces = intervals.filter(({ code }) => code).map(({ code, from, to, mass_kg: mass }) => ({
    type: "scatter", mode: "lines+markers", name: code, line: { color: COLOURS.blue, width: 3 }, hoverlabel: { namelength: -1 },
    x: [from, to].map((value) => inUserUnits(value, first.unit)), y: [mass, mass].map((value) => inUserUnits(value, "kg")),
  }));
  const range = [intervals[0].from, intervals.at(-1).to].map((value) => inUserUnits(value, first.unit));
  return drawChart(plot, traces, { height: 280, showlegend: false, xaxis: axisTitled(titleOf(first), { range }), yaxis: axisTitled(withUnit("Mass", "kg"), { rangemode: "tozero" }) });
}

// One band for each value of the second number, since nothing is known between them.
function drawMap(intervals, first, second) {
  const traces = [...Map.groupBy(intervals, ({ code }) => code)].map(([code, own], index) => ({
    type: "bar", orientation: "h", name: code ?? "Nothing fits", text: own.map(() => code ?? "Nothing fits"), hoverinfo: "text",
    textposition: "inside", insidetextanchor: "middle", textangle: 0, marker: { color: code ? SHADES[index % SHADES.length] : "#eceff3", line: { color: "white", width: 1 } },
    y: own.map(({ at }) => figure(at, second.unit)), base: own.map(({ from }) => inUserUnits(from, first.unit)),
    x: own.map(({ from, to }) => inUserUnits(to, first.unit) - inUserUnits(from, first.unit)),
  }));
  const categoryarray = [...new Set(intervals.map(({ at }) => figure(at, second.unit)))];
  return drawChart(plot, traces, {
    height: 320, barmode: "overlay", bargap: 0.15, showlegend: false,
    xaxis: axisTitled(titleOf(first)), yaxis: axisTitled(titleOf(second), { type: "category", categoryarray, automargin: true }),
  });
}

function intervalTable(intervals, verdictCells, first, second) {
  const rows = intervals.map(({ at, from, to, code, mass_kg: mass, variants }, index) => [
    ...(second ? [figure(at, second.unit)] : []), `${figure(from, first.unit, EDGE)} to ${figure(to, first.unit, EDGE)}`,
    code ? codeText(code) : "Nothing fits", code && figure(mass, "kg"),
    [...new Set(variants.map((variant) => [variant.lubricant, ...variant.specials.map((name) => name.replaceAll("_", " ")), variant.motor].filter(Boolean).join(", ")))].join("; then "),
    verdictCells[index], code && gearButtons(code, `sweep-${index}`),
  ]);
  return table([...(second ? [titleOf(second)] : []), titleOf(first), "Best gear", `>${withUnit("Mass", "kg")}`, "Options", "Verdict at mid-range", ""], rows, "intervals");
}

// A sweep's result has no reservations, so each gear is checked on its own.
async function fillVerdicts(intervals, cells, [first, second], query, question) {
  for (const [index, { code, from, to, at }] of intervals.entries()) {
    if (!code) continue;
    const middle = /\.(count|pole_pairs)$/.test(first.key) ? Math.round((from + to) / 2) : (from + to) / 2;
    const { configuration, status } = await query("check", { ...question, code, set: { [first.key]: middle, ...(second && { [second.key]: at }) } });
    cells[index].replaceChildren(verdict(configuration, status));
  }
}

export const sweep = {
  title: "Sweep or map",
  needsDuty: true,
  controls: () => [
    rangeFields("sweep", "Number to vary", "choose one", ["From", "To"]),
    rangeFields("map", "Second number, for a map", "none", ["Second from", "Second to"]),
  ],
  async answer({ panel, query, question }) {
    const [first, second] = [rangeIn("sweep"), rangeIn("map")];
    const ranges = second ? [first, second] : [first];
    if (!ranges.every((range) => range && "from" in range && "to" in range)) return panel.prompt(el("p", {}, "Choose a number and give both ends of its range."));
    if (first.key === second.key) throw new Error("A map needs two different numbers.");
    const { intervals, status, warnings } = await query("sweep", { ...question, vary: ranges.map(({ key, from, to }) => `${key}=${from} .. ${to}`) });
    const cells = intervals.map(({ code }) => el("span", {}, code && el("span", { class: "soft" }, "not yet checked")));
    const incomplete = ["feasible", "unknown"].includes(status) && el("p", { class: "unverified" }, "The time limit was reached, so this is incomplete.");
    panel.show([[card("The best gear over the range", incomplete, intervals.length > 0 && [plot, intervalTable(intervals, cells, first, second)]), warningsCard(warnings)]], "");
    if (intervals.length === 0) return;
    const drawing = (second ? drawMap : drawSweep)(intervals, first, second).catch((error) => plot.replaceChildren(error.message));
    await Promise.all([drawing, fillVerdicts(intervals, cells, ranges, query, question)]);
  },
};
