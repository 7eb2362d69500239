// The tool that finds the gears that no other beats on each of two or three goals.

import { commandDownloads, plotDownloadButton } from "../answers/downloads.js";
import { outcomeOf } from "../answers/panel.js";
import {
  codeText,
  cutShortNote,
  exploreGear,
  gearButtons,
  gearVerdict,
  toneOf,
  warningsCard,
} from "../answers/verdicts.js";
import { axisTitled, COLOURS, plot } from "../drawing/chart.js";
import { el } from "../drawing/dom.js";
import { card, numberHeading, softText, table } from "../drawing/parts.js";
import { fieldGrid, select } from "../forms/fields.js";
import { ask } from "../server/asking.js";
import { scenarioJob, state, statePlace } from "../state/store.js";
import { figure, massLabel } from "../words/figures.js";
import { inUserUnits, withUnit } from "../words/units.js";

/** @import { ListEntry } from "../forms/fields.js" */
/** @import { Tool } from "./tool.js" */

/**
 * One goal's title, and each gear's value in the user's units. An unlimited value is null.
 * @typedef {{ title: string, values: (number | null)[] }} GoalColumn
 */

/** @type {Record<string, { label: string, unit: string }>} */
const GOALS = {
  mass: { label: "Mass", unit: "kg" },
  life: { label: "L10 life", unit: "h" },
  cost: { label: "Cost", unit: "" },
  stiffness: { label: "Stiffness K1", unit: "Nm/rad" },
  margin: { label: "Margin", unit: "%" },
  diameter: { label: "Diameter", unit: "mm" },
  length: { label: "Length", unit: "mm" },
  inertia: { label: "Input inertia", unit: "kgm2" },
};
const MARKS = [
  { tone: "yes", name: "Passes", color: COLOURS.blue, symbol: "circle" },
  { tone: "doubt", name: "Passes with reservations", color: COLOURS.amber, symbol: "diamond" },
];
const WIDE_SPAN = 50; // from here on a linear axis would crowd most gears into a corner
const PLOT_ID = "trade-off-plot";

/**
 * @param {string[]} names
 * @returns {ListEntry[]}
 */
const goalEntries = (names) => names.map((name) => [name, GOALS[name].label]);

/**
 * @param {string} key
 * @param {string} label
 * @param {string} byDefault
 */
function goalSelect(key, label, byDefault) {
  const others = Object.keys(GOALS).filter((name) => name !== byDefault);
  return select(statePlace, key, goalEntries([byDefault, ...others]), { label });
}

/**
 * @param {string} goal
 * @param {Api.Solution} gear
 */
function goalTitle(goal, gear) {
  if (goal === "cost") return gear.cost === null ? "Cost index, an estimate" : withUnit("Cost", gear.currency);
  return withUnit(goal === "mass" ? massLabel() : GOALS[goal].label, GOALS[goal].unit);
}

/**
 * @param {string} goal
 * @param {Api.ParetoResult} result
 * @returns {GoalColumn}
 */
function goalColumn(goal, result) {
  const values = result.points.map(({ [goal]: value }) => {
    if (value === null) return null;
    return goal === "margin" ? 100 * value : inUserUnits(value, GOALS[goal].unit);
  });
  return { title: goalTitle(goal, result.solutions[0]), values };
}

/** @param {GoalColumn} column */
function plotAxis({ title, values }) {
  const known = values.filter((value) => value !== null);
  const least = Math.min(...known);
  const isWide = least > 0 && Math.max(...known) > WIDE_SPAN * least;
  return axisTitled(title, { type: isWide ? "log" : "linear" });
}

/**
 * @param {Api.Solution[]} gears
 * @param {GoalColumn} across
 * @param {GoalColumn} up
 */
function frontPlot(gears, across, up) {
  const rowsByMark = MARKS.map(({ tone }) => [...gears.keys()].filter((row) => toneOf(gears[row]) === tone));
  const traces = MARKS.map(({ name, color, symbol }, mark) => ({
    type: "scatter",
    mode: "markers",
    name,
    x: rowsByMark[mark].map((row) => across.values[row]),
    y: rowsByMark[mark].map((row) => up.values[row]),
    text: rowsByMark[mark].map((row) => gears[row].code),
    hoverinfo: "text+x+y",
    marker: { color, symbol, size: 11 },
  }));
  // By the point's place, since the plot's own copy of a code is escaped.
  /** @param {PlotlyEvent} [event] */
  function checkClicked(event) {
    const point = event?.points?.at(0);
    if (point) exploreGear(gears[rowsByMark[point.curveNumber][point.pointIndex]].code);
  }
  const layout = { height: 320, showlegend: true, xaxis: plotAxis(across), yaxis: plotAxis(up) };
  const attributes = { id: PLOT_ID, role: "img", "aria-label": "The table below as a plot" };
  return plot({ traces, layout }, attributes, { plotly_click: checkClicked });
}

/**
 * @param {Api.ParetoResult} result
 * @param {Api.ParetoJob} question
 */
function frontCard(result, question) {
  const gears = result.solutions;
  if (gears.length === 0) {
    return card("No trade-off", el("p", {}, result.summary ?? "Nothing fits."), cutShortNote(result));
  }
  const columns = Object.keys(result.points[0]).map((goal) => goalColumn(goal, result));
  const rows = gears.map((gear, row) => [
    codeText(gear.code),
    ...columns.map(({ values }) => values[row] === null ? "unlimited" : figure(values[row])),
    gearVerdict(gear),
    gearButtons(gear.code, `front-${row}`),
  ]);
  return card(
    `No gear beats these on ${columns.length > 2 ? "all three" : "both"}`,
    softText("Click a point, or Check in its row, to pick that gear."),
    cutShortNote(result),
    frontPlot(gears, columns[0], columns[1]),
    table(["Gear", ...columns.map(({ title }) => numberHeading(title)), "Verdict", ""], rows, "front"),
    commandDownloads("pareto", question, plotDownloadButton(PLOT_ID, "pareto")),
  );
}

/** @type {Tool} */
export const tradeOffTool = {
  title: "Trade-off",
  needsDuty: true,
  controls() {
    return fieldGrid(
      goalSelect("tradeOff.across", "Across", "mass"),
      goalSelect("tradeOff.up", "Up", "life"),
      select(statePlace, "tradeOff.third", [["", "none"], ...goalEntries(Object.keys(GOALS))], {
        label: "Third goal, in the table",
      }),
    );
  },
  outcome() {
    const { across = "mass", up = "life", third } = state.tradeOff ?? {};
    const objectives = third ? [across, up, third] : [across, up];
    if (new Set(objectives).size < objectives.length) return { problem: "A trade-off needs different goals." };
    const question = { ...scenarioJob(), objectives };
    return outcomeOf(
      ask("trade-off", "pareto", question),
      (result) => ({ parts: [frontCard(result, question), warningsCard(result.warnings)] }),
    );
  },
};
