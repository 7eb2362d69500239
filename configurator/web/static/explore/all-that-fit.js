// The tool that lists every gear that fits, best first.

import { commandDownloads, downloadButton } from "../answers/downloads.js";
import { outcomeOf } from "../answers/panel.js";
import { codeText, cutShortNote, gearButtons, gearVerdict, warningsCard } from "../answers/verdicts.js";
import { el } from "../drawing/dom.js";
import { redraw } from "../drawing/page.js";
import { button, card, numberHeading, softText, table } from "../drawing/parts.js";
import { ask } from "../server/asking.js";
import { scenarioJob } from "../state/store.js";
import { figure, massLabel } from "../words/figures.js";
import { withUnit } from "../words/units.js";

/** @import { Tool } from "./tool.js" */

/** @type {Intl.NumberFormatOptions} */
const MARGIN_FORMAT = { maximumSignificantDigits: 2, roundingMode: "floor" };
let rowsShown = 25;

function showMore() {
  rowsShown *= 2;
  redraw();
}

/**
 * @param {Api.Solution} gear
 * @param {number} index
 */
function gearRow(gear, index) {
  const marginPercent = gear.margin === null ? null : 100 * gear.margin;
  return [
    codeText(gear.code),
    figure(gear.total_mass_kg, "kg"),
    gear.cost?.toFixed(2) ?? figure(gear.cost_index),
    figure(gear.life_h, "h"),
    figure(marginPercent, "%", MARGIN_FORMAT),
    [gear.lubricant, gear.motor?.name].filter(Boolean).join(", "),
    gearVerdict(gear),
    gearButtons(gear.code, `all-${index}`),
  ];
}

/** @param {Api.Solution[]} gears */
function gearTable(gears) {
  const isEstimated = gears.some((gear) => gear.cost_index);
  const currency = gears.find((gear) => gear.currency)?.currency;
  const costTitle = isEstimated ? "Cost index" : withUnit("Cost", currency);
  const numbers = [withUnit(massLabel(), "kg"), costTitle, "L10 life, h", "Margin, %"].map(numberHeading);
  return [
    table(["Gear", ...numbers, "With", "Verdict", ""], gears.map(gearRow), "fitting"),
    isEstimated && softText("The cost index is an estimate, as there is no price list."),
  ];
}

/** @param {number} count */
function titleFor(count) {
  if (count === 0) return "No gear";
  return count > rowsShown ? `The best ${rowsShown} that fit` : `All that fit (${count})`;
}

/** @param {Api.ShownResult} result */
function listCard(result) {
  const question = scenarioJob();
  const gears = result.solutions;
  const downloads = commandDownloads(
    "solve",
    { ...question, top: null },
    downloadButton("Open choices", "options.csv", "page/options.csv", question),
    downloadButton("Solver's model", "model.pb", "export.pb", question),
    downloadButton("Solver's model as text", "model.txt", "export.txt", question),
  );
  return card(
    titleFor(gears.length),
    cutShortNote(result),
    downloads,
    gears.length > 0 ? gearTable(gears.slice(0, rowsShown)) : el("p", {}, result.summary),
    gears.length > rowsShown && el("p", {}, button("Show more", showMore, { id: "show-more" })),
  );
}

/** @type {Tool} */
export const allThatFitTool = {
  title: "All that fit",
  needsDuty: true,
  outcome() {
    // One more than is shown tells whether there are more.
    const answer = ask("all that fit", "solve", { ...scenarioJob(), top: rowsShown + 1 });
    return outcomeOf(answer, (result) => ({ parts: [listCard(result), warningsCard(result.warnings)] }));
  },
};
