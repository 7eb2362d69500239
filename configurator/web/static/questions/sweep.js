// The best gear along one number or choice, or on a map of two.

import { card, el, table } from "../drawing/dom.js";
import { downloads } from "../answers/downloads.js";
import { codeText, figure, gearButtons, massLabel, scenarioNumbers, warningsCard, worded } from "../words/figures.js";
import { drawMap, drawSweep } from "./sweep-plots.js";
import { asText, fieldsAt, grid, withUnit } from "../forms/fields.js";
import { CHOICES, labelOf } from "../words/labels.js";
import { placeAt, state } from "../state/store.js";
import { shown, typed } from "../words/units.js";

// The server knows the values of these.
export const CHOICE_KEYS = [
  ...Object.keys(CHOICES).map((name) => `choose.${name}`),
  "mounting.orientation",
  "mounting.output",
  "require.application",
  "require.hollow",
  "environment.food_grade",
  "bearing.external",
  "motor.part_load",
  "objective",
  "evidence",
];
const [USUAL_ROWS, MOST_ROWS] = [7, 200];
const EDGE = { maximumSignificantDigits: 5 };
const store = placeAt();
const plot = el("div", { id: "sweep-plot", role: "img", "aria-label": "The table below as a plot" });

const variables = () =>
  new Map([
    ...scenarioNumbers(),
    ...CHOICE_KEYS.map((key) => [key, { label: labelOf(key), unit: "", isChoice: true }]),
  ]);

export const listOptions = (label, { unit, isChoice }) => ({
  label,
  unit,
  placeholder: isChoice ? "all" : "such as 1; 2; 5",
  read: (text) => asText(text) && text.split(";").map((item) => typed(item, unit)).filter((item) => item !== null),
  show: (values) => (values ?? []).map((value) => shown(value, unit)).join("; "),
});

function variableFields(slot, label, none, [fromLabel, toLabel, listLabel]) {
  const { field, select } = fieldsAt(store);
  const [known, key] = [variables(), state[slot]?.key];
  const options = [
    ["", none],
    ...[...known].map((
      [name, { label: own }],
    ) => [name, name.includes(".") ? `${labelOf(name.split(".")[0])}: ${own}` : own]),
  ];
  const { unit, isChoice } = known.get(key) ?? {};
  const isRange = known.has(key) && !isChoice;
  return grid(
    // A range means nothing for another key, so it goes with the old one.
    select(`${slot}.key`, options, {
      label,
      value: known.has(key) ? key : "",
      store: (picked) => store.set(slot, picked && { key: picked }),
    }),
    isRange && [field(`${slot}.from`, { label: fromLabel, unit }), field(`${slot}.to`, { label: toLabel, unit })],
    isRange && slot === "map" && field("map.rows", { label: "Rows of the map", placeholder: USUAL_ROWS }),
    known.has(key) && field(`${slot}.values`, listOptions(listLabel, { unit, isChoice })),
  );
}

// As the command's --vary takes it, or null while it is incomplete. Listed values come before a range.
export function varyText({ key, from, to, values, isChoice }) {
  if (values?.length > 0) return `${key}=${JSON.stringify(values)}`;
  return isChoice ? key : from === undefined || to === undefined ? null : `${key}=${from} .. ${to}`;
}

function variableIn(slot) {
  const variable = { ...state[slot], ...variables().get(state[slot]?.key) };
  const text = (
    value,
  ) => (typeof value === "number"
    ? figure(value, variable.unit, EDGE)
    : typeof value === "boolean"
    ? (value ? "yes" : "no")
    : shown(value, variable.unit).replaceAll("_", " ") || "none");
  return variable.label ? { ...variable, title: withUnit(variable.label, variable.unit), text } : null;
}

const stretchText = ({ from, to }, { text }) => `${text(from)} to ${text(to)}`;

function verdictCell(interval, first) {
  const isWhole = (held) => held.from === interval.from && held.to === interval.to;
  const reasons = interval.reservations.map((held) =>
    (isWhole(held) ? "" : `from ${stretchText(held, first)}, `) + worded(held.text)
  ).join("; ");
  return el(
    "span",
    { class: `judged ${reasons ? "unverified" : "pass"}` },
    reasons ? ["Passes with reservations", el("small", {}, `: ${reasons}`)] : "Passes",
  );
}

function intervalTable(intervals, first, second) {
  const optionsOf = (variant) =>
    [variant.lubricant, ...variant.specials.map((name) => name.replaceAll("_", " ")), variant.motor].filter(Boolean)
      .join(", ");
  const row = (interval, index) => {
    const { at, value, code, mass_kg: mass, variants } = interval;
    return [
      ...(second ? [second.text(at)] : []),
      value === null ? stretchText(interval, first) : first.text(value),
      code ? codeText(code) : "Nothing fits",
      code && figure(mass, "kg"),
      variants.map((variant, place) => (place ? `from ${first.text(variant.from)}, ` : "") + optionsOf(variant)).join(
        "; ",
      ),
      code && verdictCell(interval, first),
      code && gearButtons(code, `sweep-${index}`),
    ];
  };
  return table(
    [
      ...(second ? [second.title] : []),
      first.title,
      "Best gear",
      `>${withUnit(massLabel(), "kg")}`,
      "Options",
      "Verdict",
      "",
    ],
    intervals.map(row),
    "intervals",
  );
}

export const sweep = {
  title: "Sweep or map",
  needsDuty: true,
  controls: () => [
    variableFields("sweep", "Number or choice to vary", "choose one", ["From", "To", "Only at"]),
    variableFields("map", "Second one, for a map", "none", ["Second from", "Second to", "Second only at"]),
  ],
  async answer({ panel, query, question }) {
    const given = [variableIn("sweep"), variableIn("map")].filter(Boolean);
    const [vary, steps] = [given.map(varyText), state.map?.rows ?? USUAL_ROWS];
    if (!variableIn("sweep") || vary.includes(null)) {
      return panel.prompt(el("p", {}, "Pick a choice, or a number with both ends of its range."));
    }
    if (given[0].key === given[1]?.key) throw new Error("A map needs two different things to vary.");
    if (!Number.isInteger(steps) || steps < 2 || steps > MOST_ROWS) {
      throw new Error(`Rows of the map: give a whole number from 2 to ${MOST_ROWS}.`);
    }
    const body = { ...question, vary, steps };
    const { keys, intervals, status, warnings } = await query("sweep", body);
    const [first, second] = keys.map((key) => given.find((variable) => variable.key === key)); // a range comes first
    const incomplete = ["feasible", "unknown"].includes(status) &&
      el("p", { class: "unverified" }, "The time limit was reached, so this is incomplete.");
    const parts = intervals.length > 0 &&
      [plot, intervalTable(intervals, first, second), downloads("sweep", body, { plot })];
    panel.show([[card("The best gear at each value", incomplete, parts), warningsCard(warnings)]], "");
    if (parts) {
      await (second ? drawMap : drawSweep)(plot, intervals, first, second).catch((error) =>
        plot.replaceChildren(error.message)
      );
    }
  },
};
