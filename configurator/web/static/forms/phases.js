// The table of a duty's phases, into which cells can be typed or pasted.

import { el } from "../drawing/dom.js";
import { attempt } from "../drawing/notice.js";
import { focusOn } from "../drawing/page.js";
import { button, columnHeading, filePicker, inRow, softText, toggleButton } from "../drawing/parts.js";
import { usePhaseTable } from "../files/duty-file.js";
import { upload } from "../server/api.js";
import { phasesOf } from "../state/duty.js";
import { change, heldWhileTyping, prefer, state } from "../state/store.js";
import { twoReadings, typedValue, withUnit } from "../words/units.js";
import { asText, bareField, fieldId } from "./fields.js";

/** @import { Attributes } from "../drawing/dom.js" */
/** @import { Place } from "../state/data.js" */

/** @typedef {{ name: string, title: string, unit?: string }} PhaseColumn */

/** @type {PhaseColumn[]} */
const USUAL_COLUMNS = [
  { name: "name", title: "Phase" },
  { name: "torque", title: "Torque", unit: "Nm" },
  { name: "speed", title: "Speed", unit: "rpm" },
  { name: "time", title: "Time", unit: "s" },
];
/** @type {PhaseColumn[]} */
const RARER_COLUMNS = [
  { name: "radial", title: "Radial", unit: "N" },
  { name: "axial", title: "Axial", unit: "N" },
  { name: "moment", title: "Moment", unit: "Nm" },
  { name: "acceleration", title: "Accel.", unit: "rad/s2" },
];
const MOST_ROWS_SHOWN = 200;
/** @type {Record<string, number>} */
const ROW_STEPS = { ArrowDown: 1, Enter: 1, ArrowUp: -1 };
const STARTS_AS_NUMBER = /^[\d+\-−.]/;

/**
 * @param {number} row
 * @param {string} name
 */
const cellKey = (row, name) => `duty.phases.${row}.${name}`;

/** @param {PhaseColumn} column */
const readerOf = (column) => column.name === "name" ? asText : typedValue;

/**
 * @param {Place} place
 * @param {number} row
 * @param {string} name
 * @param {unknown} value
 */
function setCell(place, row, name, value) {
  place.set("duty.phases", phasesOf(place)); // so that it is a list, and no section with numbers as keys
  place.set(cellKey(row, name), value);
}

/**
 * The server gives the table back as numbers, in which a 1.200 could no longer be pointed out. So it is asked about
 * now.
 * @param {Place} place
 * @param {string} text
 */
async function pasteWholeTable(place, text) {
  const cells = text.split(text.includes("\t") ? /[\t\r\n]/ : /[,;"\r\n]/);
  const doubtful = cells.find(twoReadings);
  if (doubtful) {
    const [small, large] = twoReadings(doubtful) ?? [];
    const reading = `Unless its other cells have a decimal comma, that is read as ${small}, not as ${large}.`;
    if (!confirm(`The table has ${doubtful}. ${reading} Paste it?`)) return;
  }
  await usePhaseTable(place, await upload(new Blob([text])));
}

/** @param {string[]} cells */
function isHeader(cells) {
  const words = cells.map((cell) => cell.trim()).filter((cell) => cell && !STARTS_AS_NUMBER.test(cell));
  return words.length > 1;
}

/**
 * Cells from a spreadsheet fill the table from the cell pasted into. With a header row they replace it.
 * @param {Place} place
 * @param {string} text
 * @param {number} firstRow
 * @param {number} intoColumn
 * @param {PhaseColumn[]} columns
 */
async function paste(place, text, firstRow, intoColumn, columns) {
  const lines = text.replaceAll("\r", "").split("\n").filter((line) => line.trim());
  const rows = lines.map((line) => line.split("\t"));
  const hasCsvHeader = !text.includes("\t") && isHeader(lines[0].split(/[,;]/));
  if (hasCsvHeader || rows.slice(0, 3).some(isHeader)) return await pasteWholeTable(place, text);

  const lacksNames = rows[0].length < columns.length && rows.every(([first]) => STARTS_AS_NUMBER.test(first.trim()));
  const filled = columns.slice(intoColumn === 0 && lacksNames ? 1 : intoColumn);
  if (rows.some((cells) => cells.length > filled.length)) {
    throw new Error("The pasted cells do not fit the columns. Copy them with their header row.");
  }
  change(() => {
    for (const [down, cells] of rows.entries()) {
      for (const [across, cell] of cells.entries()) {
        const column = filled[across];
        setCell(place, firstRow + down, column.name, readerOf(column)(cell, column.unit));
      }
    }
  });
}

/**
 * @param {Place} place
 * @param {number} row
 * @param {PhaseColumn[]} columns
 */
function phaseRow(place, row, columns) {
  const cells = columns.map((column, index) => {
    /** @type {Attributes} */
    const attributes = {
      "aria-label": `${withUnit(column.title, column.unit)} of phase ${row + 1}`,
      onpaste(event) {
        const text = event.clipboardData?.getData("text/plain") ?? "";
        const isSeveralCells = /[\t\n]/.test(text.trim());
        if (!isSeveralCells) return;
        event.preventDefault();
        attempt(() => paste(place, text, row, index, columns));
      },
      onkeydown(event) {
        const step = ROW_STEPS[event.key];
        if (step) focusOn(fieldId(cellKey(row + step, column.name)));
      },
    };
    return bareField(place, cellKey(row, column.name), {
      unit: column.unit,
      read: readerOf(column),
      store: (value) => setCell(place, row, column.name, value),
      attributes,
    });
  });
  function remove() {
    change(() => phasesOf(place).splice(row, 1));
    focusOn("add-phase");
  }
  const removeButton = button("×", remove, { "aria-label": `Remove phase ${row + 1}` });
  return el("tr", {}, [...cells, removeButton].map((cell) => el("td", {}, cell)));
}

/** @param {Place} place */
export function phasesEditor(place) {
  const phases = phasesOf(place).length > 0 ? phasesOf(place) : [{}];
  const inUse = RARER_COLUMNS.filter(({ name }) =>
    state.allColumns || phases.some((phase) => phase?.[name] !== undefined)
  );
  const columns = [...USUAL_COLUMNS, ...heldWhileTyping(`columns ${place.id}`, inUse)];
  function add() {
    change(() => place.set("duty.phases", [...phases, {}]));
    focusOn(fieldId(cellKey(phases.length, "torque")));
  }
  const head = el("tr", {}, columns.map(({ title, unit }) => columnHeading(withUnit(title, unit))), el("td"));
  const rows = phases.slice(0, MOST_ROWS_SHOWN).map((_, row) => phaseRow(place, row, columns));
  const phaseTable = el("table", { class: "phases" }, el("thead", {}, head), el("tbody", {}, rows));
  const hiddenCount = phases.length - rows.length;
  return [
    el("div", { class: "scroll", "data-key": "duty.phases" }, phaseTable),
    hiddenCount > 0 && softText(`${hiddenCount} more phases are counted but not shown.`),
    inRow(
      button("Add phase", add, { id: "add-phase" }),
      filePicker("Import table…", "Phase table", async (file) => usePhaseTable(place, await upload(file))),
      toggleButton(
        "More columns",
        "more-columns",
        Boolean(state.allColumns),
        () => prefer({ allColumns: !state.allColumns }),
      ),
    ),
    softText(
      "Paste cells from a spreadsheet, or drop a table or a log anywhere. ",
      "Any value may carry its own unit, such as 3500 in-lb.",
    ),
  ];
}
