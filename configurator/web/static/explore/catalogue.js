// The tool that shows the catalogue as a table to filter and sort. It knows nothing of the duty.

import { commandDownloads, downloadButton } from "../answers/downloads.js";
import { outcomeOf } from "../answers/panel.js";
import { codeText, gearButtons } from "../answers/verdicts.js";
import { el } from "../drawing/dom.js";
import { redraw } from "../drawing/page.js";
import { bullets, button, card, columnHeading, softText, table } from "../drawing/parts.js";
import { blankCatalogueLink, catalogueJob, hasOwnCatalogue } from "../files/list.js";
import { checkbox, field, fieldGrid, textField } from "../forms/fields.js";
import { ask } from "../server/asking.js";
import { prefer, state, statePlace } from "../state/store.js";
import { figure } from "../words/figures.js";
import { withUnit } from "../words/units.js";

/** @import { Answer } from "../server/asking.js" */
/** @import { Tool } from "./tool.js" */

/**
 * A column with a unit, even an empty one, holds numbers.
 * @typedef {{ name: keyof Api.GearRow, label: string, unit?: string }} CatalogueColumn
 */

/**
 * A field of the filter, and whether a gear's figure meets the number in it.
 * @typedef {CatalogueColumn & { unit: string, isMet: (value: number, given: number) => boolean }} FilterField
 */

const PAGE_ROWS = 50;
const ROUNDING = 1e-5; // a field shows six digits
/** @type {CatalogueColumn[]} */
const COLUMNS = [
  { name: "code", label: "Gear" },
  { name: "vendor", label: "Vendor" },
  { name: "form", label: "Form" },
  { name: "size", label: "Size", unit: "" },
  { name: "ratio", label: "Ratio", unit: "" },
  { name: "rated_torque_nm", label: "Rated", unit: "Nm" },
  { name: "average_torque_nm", label: "Average", unit: "Nm" },
  { name: "peak_torque_nm", label: "Peak", unit: "Nm" },
  { name: "momentary_torque_nm", label: "Momentary", unit: "Nm" },
  { name: "mass_kg", label: "Mass", unit: "kg" },
];
/** @type {FilterField["isMet"]} */
const isEqual = (value, given) => value === given;
/** @type {FilterField["isMet"]} */
const isAtLeast = (value, given) => value >= given * (1 - ROUNDING);
/** @type {FilterField["isMet"]} */
const isAtMost = (value, given) => value <= given * (1 + ROUNDING);
/** @type {FilterField[]} */
const FILTER_FIELDS = [
  { name: "size", label: "Size", unit: "", isMet: isEqual },
  { name: "ratio", label: "Ratio", unit: "", isMet: isEqual },
  { name: "rated_torque_nm", label: "Min rated torque", unit: "Nm", isMet: isAtLeast },
  { name: "peak_torque_nm", label: "Min peak torque", unit: "Nm", isMet: isAtLeast },
  { name: "mass_kg", label: "Max mass", unit: "kg", isMet: isAtMost },
];
const NATURAL_ORDER = new Intl.Collator("en", { numeric: true });
let rowsShown = PAGE_ROWS;

function showMore() {
  rowsShown += PAGE_ROWS;
  redraw();
}

/**
 * The numbers in the filter, by label. The server reads whatever is no plain number, as it does for any other field.
 * @returns {Answer<Record<string, number>>}
 */
function filterNumbers() {
  const filter = state.filter ?? {};
  const given = FILTER_FIELDS.filter(({ name }) => name in filter);
  if (given.every(({ name }) => typeof filter[name] === "number")) {
    const numbers = Object.fromEntries(given.map(({ name, label }) => [label, filter[name]]));
    return { current: numbers, latest: numbers, error: null, isPending: false, question: null };
  }
  /** @type {Api.Quantities["values"]} */
  const values = {};
  for (const { name, label, unit } of given) values[label] = [filter[name], unit];
  return ask("numbers in the filter", "page/quantities", { values });
}

/**
 * @param {Api.GearRow} gear
 * @param {Record<string, number>} numbers
 */
function passesFilter(gear, numbers) {
  const { words = "", stock } = state.filter ?? {};
  const description = `${gear.code} ${gear.vendor} ${gear.form}`.toLowerCase();
  if (!String(words).toLowerCase().split(/\s+/).every((word) => description.includes(word))) return false;
  if (stock && !gear.stock) return false;
  return FILTER_FIELDS.filter(({ label }) => label in numbers).every(({ name, label, isMet }) => {
    const value = gear[name];
    return typeof value === "number" && isMet(value, numbers[label]);
  });
}

const sorting = () => state.sorting ?? { by: "code", falling: false };

/**
 * A gear that lacks the figure comes last either way.
 * @param {Api.GearRow[]} gears
 */
function sorted(gears) {
  const { name, unit } = COLUMNS.find((column) => column.name === sorting().by) ?? COLUMNS[0];
  /**
   * @param {Api.GearRow} first
   * @param {Api.GearRow} second
   */
  function rising(first, second) {
    if (unit === undefined) return NATURAL_ORDER.compare(String(first[name]), String(second[name]));
    return Number(first[name]) - Number(second[name]);
  }
  const known = gears.filter((gear) => gear[name] !== null);
  known.sort(sorting().falling ? (first, second) => rising(second, first) : rising);
  return [...known, ...gears.filter((gear) => gear[name] === null)];
}

/** @param {CatalogueColumn} column */
function sortingHeading({ name, label, unit }) {
  const { by, falling } = sorting();
  const direction = falling ? "descending" : "ascending";
  const sort = () => prefer({ sorting: { by: name, falling: by === name && !falling } });
  return columnHeading(button(withUnit(label, unit), sort, { id: `sort-${name}` }), {
    class: unit !== undefined && "n",
    "aria-sort": by === name && direction,
  });
}

/**
 * @param {Api.GearRow} gear
 * @param {CatalogueColumn} column
 */
function cellOf(gear, { name, unit }) {
  const value = gear[name];
  if (name === "code") return codeText(gear.code);
  if (unit === undefined) return String(value ?? "");
  return figure(typeof value === "number" ? value : null, unit);
}

/**
 * @param {Api.GearRow[]} gears
 * @param {Record<string, number>} numbers
 */
function gearsCard(gears, numbers) {
  const found = sorted(gears.filter((gear) => passesFilter(gear, numbers)));
  const rows = found.slice(0, rowsShown).map((
    gear,
  ) => [...COLUMNS.map((column) => cellOf(gear, column)), gearButtons(gear.code, "catalogue")]);
  return card(
    `${figure(found.length)} of ${figure(gears.length)} rated gears`,
    softText("Torque ratings, not checked against your duty. A data sheet says which figures are assumed."),
    table([...COLUMNS.map(sortingHeading), ""], rows, "catalogue"),
    found.length > rowsShown && el("p", {}, button("Show more", showMore, { id: "show-more" })),
  );
}

/** @param {Api.LintResult} lint */
function lintCard(lint) {
  const faults = lint.faults.map(({ code, text }) => `${code}: ${text}`);
  const findings = faults.length > 0
    ? el("div", { id: "faults", class: "unverified" }, bullets(faults))
    : el("p", { class: "pass" }, "No figure looks wrong.");
  return card("Your catalogues, held to physics", findings);
}

function wholeCatalogueCard() {
  const codes = downloadButton("Every ordering code", "codes.json", "codes", catalogueJob());
  return card(
    "The whole catalogue, and your own",
    commandDownloads("catalog/list", catalogueJob(), codes),
    el("p", {}, "To add gears or correct figures, fill in a ", blankCatalogueLink(), " and give it under Your files."),
  );
}

/** @type {Tool} */
export const catalogueTool = {
  title: "Catalogue",
  controls() {
    return fieldGrid(
      textField(statePlace, "filter.words", {
        label: "Code, vendor or form",
        placeholder: "such as SHG unit",
        wide: false,
      }),
      FILTER_FIELDS.map(({ name, label, unit }) => field(statePlace, `filter.${name}`, { label, unit })),
      checkbox(statePlace, "filter.stock", { label: "From stock" }),
    );
  },
  outcome() {
    return outcomeOf(ask("catalogue", "catalog/list", catalogueJob()), ({ gears }) => {
      const lint = hasOwnCatalogue() ? ask("faults", "catalog/lint", catalogueJob()) : null;
      const numbers = filterNumbers();
      return {
        parts: [lint?.latest && lintCard(lint.latest), gearsCard(gears, numbers.latest ?? {}), wholeCatalogueCard()],
        problem: (lint?.error ?? numbers.error)?.message,
        isPending: lint?.isPending || numbers.isPending,
      };
    });
  },
};
