// The scenario solved once for each row of a table of changes.

import { upload } from "../server/api.js";
import { button, card, download, el, filePicker, table } from "../drawing/dom.js";
import { downloadButton, downloadRow } from "../answers/downloads.js";
import { codeText, figure, gearButtons, massLabel, scenarioNumbers, verdict, worded } from "../words/figures.js";
import { withUnit } from "../forms/fields.js";
import { addFile } from "../files/list.js";
import { change, placeAt, state } from "../state/store.js";

const tableFile = () => state.files.find((file) => file.role === "variants");

function downloadStarter() {
  const valueAt = placeAt("scenario").get;
  const given = [...scenarioNumbers()].filter(([key]) => ["number", "string"].includes(typeof valueAt(key)));
  const rows = [["name", ...given.map(([, { label, unit }]) => (unit ? `${label} [${unit}]` : label))], [
    "as it stands",
    ...given.map(([key]) => valueAt(key)),
  ]];
  const line = (cells) =>
    `${cells.map((cell) => (typeof cell === "number" ? cell : `"${cell.replaceAll('"', '""')}"`)).join(",")}\r\n`;
  download("my-variants.csv", new Blob(["\ufeff", ...rows.map(line)]));
}

async function useTable(file) {
  const uploaded = await upload(file);
  change(() => addFile(uploaded, "variants"));
}

function row({ row: number, name, status, error, solutions: [gear] }) {
  const outcome = error
    ? el("span", { class: "fail" }, `Not solved: ${worded(error)}`)
    : gear
    ? verdict(gear)
    : el("span", { class: "fail" }, status === "infeasible" ? "Nothing fits" : "");
  const late = ["feasible", "unknown"].includes(status) &&
    el("span", { class: "unverified" }, " The time limit was reached.");
  return [
    number,
    name,
    gear && codeText(gear.code),
    gear && figure(gear.total_mass_kg, "kg"),
    [outcome, late],
    gear && gearButtons(gear.code, `variant-${number}`),
  ];
}

export const variants = {
  title: "Variants",
  needsDuty: true,
  controls: () =>
    el(
      "p",
      { class: "row" },
      button("Download a table to start from", downloadStarter, { id: "variants-starter" }),
      filePicker("Choose a table…", "Table of variants", useTable),
      tableFile()?.name,
    ),
  drop: useTable,
  async answer({ panel, query, question }) {
    if (!tableFile()) {
      return panel.prompt(
        el(
          "p",
          {},
          "Choose or drop a table with a row for each variant. Head each column as its field is labelled, such as Service factor or Phase 1 torque [Nm]. A number without a unit is SI, and an empty cell changes nothing.",
        ),
      );
    }
    const body = { ...question, table: tableFile().name };
    const rows = await query("page/variants", body);
    panel.show([[
      card(
        "The best gear for each variant",
        table(
          [
            "Row",
            "Name",
            "Best gear",
            `>${withUnit(massLabel(rows.some(({ solutions }) => solutions[0]?.motor)), "kg")}`,
            "Verdict",
            "",
          ],
          rows.map(row),
          "variants",
        ),
        downloadRow(
          downloadButton("CSV", "variants.csv", "page/variants.csv", body),
          downloadButton("JSON", "variants.json", "page/variants", body),
        ),
      ),
    ]], "");
  },
};
