// The tool that shows the pinned gears side by side, each checked against the scenario.

import { prompting } from "../answers/panel.js";
import { askInTurn, sideBySide } from "../answers/side-by-side.js";
import { gearButtons } from "../answers/verdicts.js";
import { el } from "../drawing/dom.js";
import { card, folding, table } from "../drawing/parts.js";
import { catalogueJob } from "../files/list.js";
import { ask } from "../server/asking.js";
import { pins } from "../state/pins.js";
import { scenarioJob } from "../state/store.js";
import { capitalised, sheetValue } from "../words/figures.js";

/** @import { Tool } from "./tool.js" */

/** @param {Api.SheetFigure | undefined} entry */
function sheetCell(entry) {
  if (!entry) return "–";
  return [sheetValue(entry), entry.evidence === "assumed" && el("span", { class: "unverified" }, " assumed")];
}

/** @param {Api.CodeInfo[]} gears */
function dataSheetsCard(gears) {
  const entries = gears.flatMap((gear) => Object.entries(gear.figures));
  const labels = new Map(entries.map(([name, entry]) => [name, entry.label]));
  const rows = [...labels].map((
    [name, label],
  ) => [capitalised(label), ...gears.map((gear) => sheetCell(gear.figures[name]))]);
  return folding("Data sheets side by side", {}, table(["Figure", ...gears.map((gear) => gear.code)], rows, "sheets"));
}

/** @type {Tool} */
export const compareTool = {
  title: "Compare",
  needsDuty: true,
  outcome() {
    if (pins().length === 0) {
      return prompting(el("p", {}, "Pin gears in an answer, the trade-off or the catalogue to see them side by side."));
    }
    const { answers, isPending } = askInTurn(
      pins(),
      true,
      (code, isItsTurn) => ask(`pinned ${code}`, "page/check", isItsTurn ? { ...scenarioJob(), code } : null),
    );
    if (answers.length === 0) return { isPending };

    const columns = answers.map(({ code, reply, error }) => ({ code, checked: reply, refusal: error?.message }));
    const codes = columns.filter((column) => column.checked).map((column) => column.code);
    const sheets = codes.length > 0
      ? ask("data sheets", "catalog/show", isPending ? null : { ...catalogueJob(), codes })
      : null;
    return {
      parts: [
        card("Pinned gears", sideBySide(columns, gearButtons)),
        sheets?.latest && dataSheetsCard(sheets.latest.gears),
      ],
      problem: sheets?.error?.message,
      isPending: isPending || sheets?.isPending,
    };
  },
};
