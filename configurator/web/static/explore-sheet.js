// What an ordering code means, the gear's data sheet, and its equivalents.

import { button, card, el, folding, lines, table } from "./dom.js";
import { amount, capitalised, codeText, figure, gearButtons, lookUp, pick, warningsCard, worded } from "./explore-parts.js";
import { withUnit } from "./fields.js";
import { pinButton } from "./pins.js";

const UNIT_ENDING = /_(nm_rad|nm|rpm|kgm2|kg|mm|arcmin|arcsec|n|h|c)$/;
const EVIDENCE = { published: "published", assumed: "assumed", user: "yours" };
const valueText = ({ value, unit }) => (typeof value === "number" ? amount(value, unit) : value === true ? "yes" : value === false ? "no" : String(value).replaceAll("_", " "));

const meaningCard = (info) => el("section", { class: "card" },
  el("div", { class: "row" }, el("span", { class: "code" }, info.code), button("Check against the duty", () => pick(info.code)), pinButton(info.code, "sheet")),
  info.message && el("p", { class: "unverified" }, info.message),
  lines(info.fields.map(({ field, text, meaning }) => [`${capitalised(field)} ${text}`, worded(meaning)])),
  info.stock && el("p", {}, "It is on the vendor's stock list."),
  info.on_request && el("p", { class: "unverified" }, "It is made on request only."));

const equivalentsCard = ({ equivalents }) => card("Equivalents",
  el("p", { class: "soft" }, equivalents.length > 0 ? "The nearest gears of other series. None is a drop-in part: check it, and compare the drawings." : "No gear of another series comes near."),
  equivalents.length > 0 && table(["Gear", "Vendor", `>${withUnit("Mass", "kg")}`, "Differences", ""], equivalents.map(({ code, vendor, mass_kg: mass, differences }) =>
    [codeText(code), vendor, figure(mass, "kg"), worded(differences.join("; ")) || "the same main figures", gearButtons(code, "equivalent")]), "equivalents"));

function figureRow(entry) {
  const remarks = [entry.source, entry.reason, entry.printed && `Corrected; the vendor prints ${entry.printed}`, entry.note].filter(Boolean);
  return [capitalised(entry.label), valueText(entry), el("span", { class: entry.evidence === "assumed" && "unverified" }, EVIDENCE[entry.evidence]),
    remarks.map((text) => el("div", { class: "soft" }, text))];
}

const figuresCard = ({ figures, missing, document: source }) => card("Data sheet", el("p", { class: "soft" }, source),
  missing.length > 0 && el("p", { class: "unverified" }, `No figure for: ${missing.map((name) => name.replace(UNIT_ENDING, "").replaceAll("_", " ")).join(", ")}.`),
  table(["Figure", "Value", "Evidence", "Source"], Object.values(figures).map(figureRow), "figures"));

const arrangementsCard = ({ arrangements }) => arrangements.length > 0 && folding("Ways to drive it", {},
  table(["Fixed", "Input", "Output", ">Ratio", "Turns", "Ratings apply"], arrangements.map((way) =>
    [way.fixed, way.input, way.output, figure(way.ratio, "", { maximumSignificantDigits: 5 }), way.direction, way.rated ? "yes" : "no"])));

export const dataSheet = {
  title: "Read a code",
  needsCode: true,
  async answer({ panel, query, question }) {
    const info = await query("code", lookUp({ code: question.code }));
    panel.show([[meaningCard(info), warningsCard(info.warnings), equivalentsCard(info), arrangementsCard(info), figuresCard(info)]], "");
  },
};
