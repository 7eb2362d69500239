// What an ordering code means, the gear's data sheet, and its equivalents.

import { get } from "../server/api.js";
import { button, card, el, folding, lines, table } from "../drawing/dom.js";
import { downloadButton, downloadRow } from "../answers/downloads.js";
import {
  capitalised,
  codeText,
  figure,
  gearButtons,
  pick,
  sheetValue,
  warningsCard,
  worded,
} from "../words/figures.js";
import { withUnit } from "../forms/fields.js";
import { lookUp } from "../files/list.js";
import { pinButton } from "../state/pins.js";

const EVIDENCE = { published: "published", assumed: "assumed", user: "yours" };

const meaningCard = (info) =>
  el(
    "section",
    { class: "card" },
    el(
      "div",
      { class: "row" },
      el("span", { class: "code" }, info.code),
      button("Check against the duty", () => pick(info.code)),
      pinButton(info.code, "sheet"),
    ),
    info.message && el("p", { class: "unverified" }, info.message),
    lines(info.fields.map(({ field, text, meaning }) => [`${capitalised(field)} ${text}`, worded(meaning)])),
    info.stock && el("p", {}, "It is on the vendor's stock list."),
    info.on_request && el("p", { class: "unverified" }, "It is made on request only."),
  );

const equivalentsCard = ({ equivalents }) =>
  card(
    "Equivalents",
    el(
      "p",
      { class: "soft" },
      equivalents.length > 0
        ? "The nearest gears of other series. None is a drop-in part: check it, and compare the drawings."
        : "No gear of another series comes near.",
    ),
    equivalents.length > 0 &&
      table(
        ["Gear", "Vendor", `>${withUnit("Mass", "kg")}`, "Differences", ""],
        equivalents.map((
          { code, vendor, mass_kg: mass, differences },
        ) => [
          codeText(code),
          vendor,
          figure(mass, "kg"),
          worded(differences.join("; ")) || "the same main figures",
          gearButtons(code, "equivalent"),
        ]),
        "equivalents",
      ),
  );

function figureRow(entry) {
  const remarks = [
    entry.source,
    entry.reason,
    entry.printed && `Corrected; the vendor prints ${entry.printed}`,
    entry.note,
  ].filter(Boolean);
  return [
    capitalised(entry.label),
    sheetValue(entry),
    el("span", { class: entry.evidence === "assumed" && "unverified" }, EVIDENCE[entry.evidence]),
    remarks.map((text) => el("div", { class: "soft" }, text)),
  ];
}

const figuresCard = ({ figures, missing, document: source }, labels) =>
  card(
    "Data sheet",
    el("p", { class: "soft" }, `${source}. A lone letter in a figure's name is that on the vendor's drawing.`),
    missing.length > 0 &&
      el("p", { class: "unverified" }, `No figure for: ${missing.map((name) => labels[name]).join(", ")}.`),
    table(["Figure", "Value", "Evidence", "Source"], Object.values(figures).map(figureRow), "figures"),
  );

const arrangementsCard = ({ arrangements }) =>
  arrangements.length > 0 &&
  folding(
    "Ways to drive it",
    {},
    table(
      ["Fixed", "Input", "Output", ">Ratio", "Turns", "Ratings apply"],
      arrangements.map((
        way,
      ) => [
        way.fixed,
        way.input,
        way.output,
        figure(way.ratio, "", { maximumSignificantDigits: 5 }),
        way.direction,
        way.rated ? "yes" : "no",
      ]),
    ),
  );

export const dataSheet = {
  title: "Read a code",
  needsCode: true,
  async answer({ panel, query, question }) {
    const body = lookUp({ code: question.code });
    const labels = await get("page/figure-labels");
    const info = await query("code", body);
    const json = downloadRow(downloadButton("JSON", "code.json", "code", body));
    panel.show([[
      meaningCard(info),
      warningsCard(info.warnings),
      equivalentsCard(info),
      arrangementsCard(info),
      figuresCard(info, labels),
      json,
    ]], "");
  },
};
