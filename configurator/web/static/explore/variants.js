// The tool that solves the scenario once for each row of a table of changes.

import { downloadButton, downloadRow } from "../answers/downloads.js";
import { outcomeOf, prompting } from "../answers/panel.js";
import { codeText, gearButtons, gearVerdict, isUnfinished } from "../answers/verdicts.js";
import { el } from "../drawing/dom.js";
import { button, card, filePicker, inRow, numberHeading, table } from "../drawing/parts.js";
import { addFile } from "../files/list.js";
import { download } from "../files/saving.js";
import { numbersOf } from "../questions/variables.js";
import { upload } from "../server/api.js";
import { ask } from "../server/asking.js";
import { change, scenarioJob, scenarioPlace, state } from "../state/store.js";
import { figure, massLabel } from "../words/figures.js";
import { withUnit } from "../words/units.js";

/** @import { Tool } from "./tool.js" */

const HOW_TO_BEGIN = "Choose or drop a table with a row for each variant. Head each column as its field is labelled, " +
  "such as Service factor or Phase 1 torque [Nm]. A number without a unit is SI, and an empty cell changes nothing.";
const BYTE_ORDER_MARK = "\ufeff"; // by which a spreadsheet knows the text to be UTF-8

const tableName = () => state.files.find((file) => file.role === "variants")?.name;

/** @param {(string | number)[]} cells */
function csvLine(cells) {
  const quoted = cells.map((cell) => typeof cell === "number" ? cell : `"${cell.replaceAll('"', '""')}"`);
  return `${quoted.join(",")}\r\n`;
}

function downloadStarter() {
  const given = numbersOf(scenarioPlace).filter(({ key }) =>
    ["number", "string"].includes(typeof scenarioPlace.get(key))
  );
  const header = ["name", ...given.map(({ label, unit }) => unit ? `${label} [${unit}]` : label)];
  const row = ["as it stands", ...given.map(({ key }) => scenarioPlace.get(key))];
  download("my-variants.csv", new Blob([BYTE_ORDER_MARK, csvLine(header), csvLine(row)]));
}

/** @param {File} file */
async function useVariantsTable(file) {
  const uploaded = await upload(file);
  change(() => addFile(uploaded, "variants"));
}

/** @param {Api.BatchRow} variant */
function variantVerdict(variant) {
  if (variant.error) return el("span", { class: "fail" }, `Not solved: ${variant.error}`);
  if (variant.solutions.length > 0) return gearVerdict(variant.solutions[0]);
  return variant.status === "infeasible" && el("span", { class: "fail" }, "Nothing fits");
}

/** @param {Api.BatchRow} variant */
function variantRow(variant) {
  const gear = variant.solutions.at(0);
  const lateness = isUnfinished(variant.status) && el("span", { class: "unverified" }, " The time limit was reached.");
  return [
    variant.row,
    variant.name,
    gear && codeText(gear.code),
    gear && figure(gear.total_mass_kg, "kg"),
    [variantVerdict(variant), lateness],
    gear && gearButtons(gear.code, `variant-${variant.row}`),
  ];
}

/**
 * @param {Api.BatchRow[]} variants
 * @param {Api.VariantsJob} question
 */
function variantsCard(variants, question) {
  const hasMotor = variants.some((variant) => variant.solutions.at(0)?.motor);
  const headings = ["Row", "Name", "Best gear", numberHeading(withUnit(massLabel(hasMotor), "kg")), "Verdict", ""];
  return card(
    "The best gear for each variant",
    table(headings, variants.map(variantRow), "variants"),
    downloadRow(
      downloadButton("CSV", "variants.csv", "page/variants.csv", question),
      downloadButton("JSON", "variants.json", "page/variants", question),
    ),
  );
}

/** @type {Tool} */
export const variantsTool = {
  title: "Variants",
  needsDuty: true,
  takeTable: useVariantsTable,
  controls() {
    return inRow(
      button("Download a table to start from", downloadStarter, { id: "variants-starter" }),
      filePicker("Choose a table…", "Table of variants", useVariantsTable),
      tableName(),
    );
  },
  outcome() {
    const name = tableName();
    if (!name) return prompting(el("p", {}, HOW_TO_BEGIN));
    const question = { ...scenarioJob(), table: name };
    return outcomeOf(
      ask("variants", "page/variants", question),
      (variants) => ({ parts: variantsCard(variants, question) }),
    );
  },
};
