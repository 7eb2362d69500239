// The price of commonality: the best mass and cost of a machine for each number of distinct gears.

import { outcomeOf } from "../answers/panel.js";
import { cutShortNote } from "../answers/verdicts.js";
import { axisTitled, COLOURS, plotFigure } from "../drawing/chart.js";
import { el } from "../drawing/dom.js";
import { numberHeading, table } from "../drawing/parts.js";
import { displayOf } from "../server/api.js";
import { ask } from "../server/asking.js";
import { machineJob } from "../state/machine.js";
import { inUserUnits, withUnit } from "../words/units.js";

/**
 * @param {string} title
 * @param {string} color
 * @param {Api.Commonality[]} rows
 * @param {(row: Api.Commonality) => number | null} valueOf
 */
function barChart(title, color, rows, valueOf) {
  const trace = {
    type: "bar",
    x: rows.map((row) => row.distinct_gears),
    y: rows.map(valueOf),
    marker: { color },
    hovertemplate: "%{y:.4~r}<extra></extra>",
  };
  const layout = { height: 210, xaxis: axisTitled("Max distinct gears", { dtick: 1 }), yaxis: axisTitled(title) };
  return plotFigure(`${title} against the number of distinct gears`, { traces: [trace], layout });
}

/** @param {Api.ShownMachine} result */
function commonalityParts(result) {
  if (result.commonality.length === 0) {
    return cutShortNote(result) ||
      el("p", {}, "There is nothing to compare: this takes several axes and a machine that fits.");
  }
  const fitting = result.commonality.filter((row) => row.mass_kg !== null);
  const costTitle = `Best cost, ${result.currency ?? "an index"}`;
  const headings = ["Max distinct gears", "Best mass", "Best cost"].map(numberHeading);
  return [
    fitting.length > 0 &&
    el(
      "div",
      { class: "gallery" },
      barChart(
        withUnit("Best mass", "kg"),
        COLOURS.blue,
        fitting,
        (row) => row.mass_kg && inUserUnits(row.mass_kg, "kg"),
      ),
      barChart(costTitle, COLOURS.green, fitting, (row) => row.cost ?? row.cost_index),
    ),
    table([...headings, ""], displayOf(result).commonality),
    cutShortNote(result),
  ];
}

export function commonalityOutcome() {
  const answer = ask("commonality", "machine", { ...machineJob(), commonality: true });
  return outcomeOf(answer, (result) => ({ parts: commonalityParts(result) }));
}
