// The pinned gears side by side, each checked against the scenario.

import { utilisationBar } from "../answers/gear.js";
import { Refusal } from "../server/api.js";
import { card, el, folding, table } from "../drawing/dom.js";
import { amount, capitalised, codeText, figure, gearButtons, sheetValue, verdict, worded } from "../words/figures.js";
import { lookUp } from "../files/list.js";
import { pins } from "../state/pins.js";

const FIGURES = [
  ["Gear's mass", "mass_kg", "kg"],
  ["L10 life", "life_h", "h"],
  ["Stiffness K1", "stiffness_nm_rad", "Nm/rad"],
  ["Diameter", "diameter_mm", "mm"],
  ["Length", "length_mm", "mm"],
  ["Input inertia", "input_inertia_kgm2", "kgm2"],
];
const costOf = (
  gear,
) => (gear.cost !== null
  ? `${gear.cost.toFixed(2)} ${gear.currency ?? ""}`
  : gear.cost_index && `index ${figure(gear.cost_index)}, an estimate`);

function checkCell({ configuration, display }, title) {
  const index = configuration.checks.findIndex((check) => check.title === title);
  if (index < 0) return null;
  const [check, [value, limit, unit, status]] = [configuration.checks[index], display.checks[index]];
  const graded = check.graded && check.utilisation !== null;
  return [
    el("span", { class: check.status }, status === "unverified" ? "not verified" : status),
    check.value !== null && ` ${value} ${unit}`,
    check.limit !== null && el("span", { class: "soft" }, ` (limit ${limit})`),
    graded && utilisationBar(check.utilisation, `${title}, ${configuration.code}`),
  ];
}

// `buttons(code, where)` go under each code, and `moreRows` under the verdicts.
export function sideBySide(columns, buttons = gearButtons, moreRows = []) {
  const row = (
    label,
    cell,
  ) => [label, ...columns.map(({ result }) => (result && cell(result.configuration, result)) || "–")];
  const titles = new Set(
    columns.flatMap(({ result }) => result?.configuration.checks.map((check) => check.title) ?? []),
  );
  return table([], [
    ["Gear", ...columns.map(({ code }) => [codeText(code), buttons(code, "compare")])],
    [
      "Verdict",
      ...columns.map((
        { result, refusal },
      ) => (result
        ? verdict(result.configuration, result.status)
        : el("span", { class: "fail" }, `Not checked: ${worded(refusal)}`))
      ),
    ],
    ...moreRows,
    row("Kind", (_, { display }) => display.kind),
    ...FIGURES.map(([label, name, unit]) => row(label, (gear) => amount(gear[name], unit))),
    row("Cost", costOf),
    row("Lubricant", (gear) => gear.lubricant),
    ...(columns.some(({ result }) => result?.configuration.motor)
      ? [row("Motor", (gear) => gear.motor?.name), row("Mass with motor", (gear) => amount(gear.total_mass_kg, "kg"))]
      : []),
    ...[...titles].map((title) => row(title, (_, result) => checkCell(result, title))),
  ], "compared");
}

function dataSheets(gears) {
  const labels = new Map(
    gears.flatMap(({ figures }) => Object.entries(figures).map(([name, { label }]) => [name, label])),
  );
  const cell = (
    entry,
  ) => (entry
    ? [sheetValue(entry), entry.evidence === "assumed" && el("span", { class: "unverified" }, " assumed")]
    : "–");
  const rows = [...labels].map((
    [name, label],
  ) => [capitalised(label), ...gears.map(({ figures }) => cell(figures[name]))]);
  return folding("Data sheets side by side", {}, table(["Figure", ...gears.map(({ code }) => code)], rows, "sheets"));
}

export const compare = {
  title: "Compare",
  needsDuty: true,
  async answer({ panel, query, question }) {
    if (pins().length === 0) {
      return panel.prompt(
        el("p", {}, "Pin gears in an answer, the trade-off or the catalogue to see them side by side."),
      );
    }
    const columns = [];
    for (const code of pins()) {
      try {
        columns.push({ code, result: await query("page/check", { ...question, code }) });
      } catch (error) {
        if (!(error instanceof Refusal)) throw error;
        columns.push({ code, refusal: error.message }); // such as a gear of a catalogue that was removed; it can still be unpinned
      }
    }
    const codes = columns.filter(({ result }) => result).map(({ code }) => code);
    const sheets = codes.length > 0 && dataSheets((await query("catalog/show", lookUp({ codes }))).gears);
    panel.show([[card("Pinned gears", sideBySide(columns)), sheets]], "");
  },
};
