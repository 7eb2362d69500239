// A table of several checked gears, with a column for each.

import { el } from "../drawing/dom.js";
import { table } from "../drawing/parts.js";
import { amount, figure } from "../words/figures.js";
import { utilisationBar, utilisationOf } from "./gear.js";
import { codeText, gearVerdict } from "./verdicts.js";

/** @import { Parts } from "../drawing/dom.js" */
/** @import { Answer } from "../server/asking.js" */

/**
 * One gear in the table.
 * @typedef {object} GearColumn
 * @property {string} code
 * @property {Api.ShownCheck | null} checked
 * @property {string} [refusal] Why it was not checked, as for a gear of a catalogue that was removed.
 */

/** @type {[string, (gear: Api.Solution) => string | null][]} */
const FIGURE_ROWS = [
  ["Gear's mass", (gear) => amount(gear.mass_kg, "kg")],
  ["L10 life", (gear) => amount(gear.life_h, "h")],
  ["Stiffness K1", (gear) => amount(gear.stiffness_nm_rad, "Nm/rad")],
  ["Diameter", (gear) => amount(gear.diameter_mm, "mm")],
  ["Length", (gear) => amount(gear.length_mm, "mm")],
  ["Input inertia", (gear) => amount(gear.input_inertia_kgm2, "kgm2")],
  ["Cost", costText],
  ["Lubricant", (gear) => gear.lubricant],
];
/** @type {typeof FIGURE_ROWS} */
const MOTOR_ROWS = [["Motor", (gear) => gear.motor?.name ?? null], [
  "Mass with motor",
  (gear) => amount(gear.total_mass_kg, "kg"),
]];

/** @param {Api.Solution} gear */
function costText(gear) {
  if (gear.cost !== null) return `${gear.cost.toFixed(2)} ${gear.currency ?? ""}`;
  return gear.cost_index ? `index ${figure(gear.cost_index)}, an estimate` : null;
}

/**
 * @param {Api.ShownCheck} checked
 * @param {string} title
 */
function checkCell({ configuration: gear, display }, title) {
  const index = gear.checks.findIndex((check) => check.title === title);
  if (index < 0) return null;
  const check = gear.checks[index];
  const { value, limit, unit, result } = display.checks[index];
  const share = utilisationOf(check);
  return [
    el("span", { class: check.status }, result),
    check.value !== null && ` ${value} ${unit}`,
    check.limit !== null && el("span", { class: "soft" }, ` (limit ${limit})`),
    share !== null && utilisationBar(share, `${title}, ${gear.code}`),
  ];
}

/** @param {GearColumn} column */
function verdictCell({ checked, refusal }) {
  if (checked) return gearVerdict(checked.configuration, checked.status);
  return el("span", { class: "fail" }, `Not checked: ${refusal}`);
}

/**
 * Asks about each code in turn, and gives the answers that have something to show. None is asked until `mayAsk`.
 * @template T
 * @param {string[]} codes
 * @param {boolean} mayAsk
 * @param {(code: string, isItsTurn: boolean) => Answer<T>} askAbout
 */
export function askInTurn(codes, mayAsk, askAbout) {
  const answers = [];
  let isItsTurn = mayAsk;
  for (const code of codes) {
    const answer = askAbout(code, isItsTurn);
    isItsTurn = !answer.isPending;
    if (answer.error) answers.push({ code, reply: null, error: answer.error });
    else if (answer.latest) answers.push({ code, reply: answer.latest, error: null });
  }
  return { answers, isPending: !isItsTurn };
}

/**
 * `buttons` go under each code, and `moreRows` under the verdicts.
 * @param {GearColumn[]} columns
 * @param {(code: string, where: string) => Parts} buttons
 * @param {Parts[][]} [moreRows]
 */
export function sideBySide(columns, buttons, moreRows = []) {
  /**
   * @param {string} label
   * @param {(checked: Api.ShownCheck) => Parts} cell
   */
  function row(label, cell) {
    return [label, ...columns.map(({ checked }) => (checked && cell(checked)) ?? "–")];
  }
  const gears = columns.flatMap(({ checked }) => checked ? [checked.configuration] : []);
  const figureRows = gears.some((gear) => gear.motor) ? [...FIGURE_ROWS, ...MOTOR_ROWS] : FIGURE_ROWS;
  const checkTitles = new Set(gears.flatMap((gear) => gear.checks.map((check) => check.title)));
  return table([], [
    ["Gear", ...columns.map(({ code }) => [codeText(code), buttons(code, "compare")])],
    ["Verdict", ...columns.map(verdictCell)],
    ...moreRows,
    row("Kind", (checked) => checked.display.kind),
    ...figureRows.map(([label, textOf]) => row(label, (checked) => textOf(checked.configuration))),
    ...[...checkTitles].map((title) => row(title, (checked) => checkCell(checked, title))),
  ], "compared");
}
