// The tool that says what an ordering code means, with the gear's data sheet and its equivalents.

import { downloadButton, downloadRow } from "../answers/downloads.js";
import { outcomeOf } from "../answers/panel.js";
import { codeText, exploreGear, gearButtons, pinButton, warningsCard } from "../answers/verdicts.js";
import { el } from "../drawing/dom.js";
import { button, card, folding, labelledLines, numberHeading, softText, table } from "../drawing/parts.js";
import { catalogueJob } from "../files/list.js";
import { getJson } from "../server/api.js";
import { ask } from "../server/asking.js";
import { codeToCheck } from "../state/store.js";
import { capitalised, figure, sheetValue, yesOrNo } from "../words/figures.js";
import { withUnit } from "../words/units.js";

/** @import { Tool } from "./tool.js" */

/** @type {Record<string, string>} */
const EVIDENCE_WORDS = { published: "published", assumed: "assumed", user: "yours" };

/**
 * The label of each figure that a data sheet can have, by its name.
 * @type {Record<string, string>}
 */
let figureLabels = {};

export async function loadFigureLabels() {
  figureLabels = await getJson("page/figure-labels");
}

/** @param {Api.CodeInfo} info */
function meaningCard(info) {
  const meanings = info.fields.map((part) => [`${capitalised(part.field)} ${part.text}`, part.meaning]);
  return el(
    "section",
    { class: "card" },
    el(
      "div",
      { class: "row" },
      el("span", { class: "code" }, info.code),
      button("Check against the duty", () => exploreGear(info.code)),
      pinButton(info.code, "sheet"),
    ),
    info.message && el("p", { class: "unverified" }, info.message),
    labelledLines(meanings),
    info.stock && el("p", {}, "It is on the vendor's stock list."),
    info.on_request && el("p", { class: "unverified" }, "It is made on request only."),
  );
}

/** @param {Api.Equivalent[]} equivalents */
function equivalentsCard(equivalents) {
  if (equivalents.length === 0) return card("Equivalents", softText("No gear of another series comes near."));
  const rows = equivalents.map((gear) => [
    codeText(gear.code),
    gear.vendor,
    figure(gear.mass_kg, "kg"),
    gear.differences.join("; ") || "the same main figures",
    gearButtons(gear.code, "equivalent"),
  ]);
  return card(
    "Equivalents",
    softText("The nearest gears of other series. None is a drop-in part: check it, and compare the drawings."),
    table(["Gear", "Vendor", numberHeading(withUnit("Mass", "kg")), "Differences", ""], rows, "equivalents"),
  );
}

/** @param {Api.SheetFigure} entry */
function figureRow(entry) {
  const correction = entry.printed && `Corrected; the vendor prints ${entry.printed}`;
  const remarks = [entry.source, entry.reason, correction, entry.note].filter(Boolean);
  return [
    capitalised(entry.label),
    sheetValue(entry),
    el("span", { class: entry.evidence === "assumed" && "unverified" }, EVIDENCE_WORDS[entry.evidence]),
    remarks.map((text) => el("div", { class: "soft" }, text)),
  ];
}

/** @param {Api.CodeInfo} info */
function figuresCard(info) {
  const missing = info.missing.map((name) => figureLabels[name]);
  return card(
    "Data sheet",
    softText(`${info.document}. A lone letter in a figure's name is that on the vendor's drawing.`),
    missing.length > 0 && el("p", { class: "unverified" }, `No figure for: ${missing.join(", ")}.`),
    table(["Figure", "Value", "Evidence", "Source"], Object.values(info.figures).map(figureRow), "figures"),
  );
}

/** @param {Api.Arrangement[]} arrangements */
function arrangementsCard(arrangements) {
  const rows = arrangements.map((
    way,
  ) => [
    way.fixed,
    way.input,
    way.output,
    figure(way.ratio, "", { maximumSignificantDigits: 5 }),
    way.direction,
    yesOrNo(way.rated),
  ]);
  const headings = ["Fixed", "Input", "Output", numberHeading("Ratio"), "Turns", "Ratings apply"];
  return rows.length > 0 && folding("Ways to drive it", {}, table(headings, rows));
}

/** @type {Tool} */
export const dataSheetTool = {
  title: "Read a code",
  needsCode: true,
  outcome() {
    const question = { ...catalogueJob(), code: codeToCheck() };
    return outcomeOf(ask("code", "code", question), (info) => ({
      parts: [
        meaningCard(info),
        warningsCard(info.warnings),
        equivalentsCard(info.equivalents),
        arrangementsCard(info.arrangements),
        figuresCard(info),
        downloadRow(downloadButton("JSON", "code.json", "code", question)),
      ],
    }));
  },
};
