// The fields that say where a log's file is, and which of its columns holds what. Each takes a `logPlace`.

import { el } from "../drawing/dom.js";
import { filePicker } from "../drawing/parts.js";
import { bagPicker } from "../files/bag-folder.js";
import { asText, field, fieldGrid, namedEntries, rangeFields, select } from "../forms/fields.js";
import { labelOf } from "../words/labels.js";
import { CHANNEL_UNITS, columnNamed, columnTitle, MOTION_ROLES, referenceTo } from "./log.js";

/** @import { ListEntry } from "../forms/fields.js" */
/** @import { Place } from "../state/data.js" */

const NARROW_FIELD_CHARACTERS = 12;

/**
 * One quantity of a log, and the columns that it can be read from.
 * @typedef {object} Channel
 * @property {string} role Such as torque.
 * @property {Api.InspectedColumn[]} columns Empty if they are not known, so that the column has to be typed.
 * @property {string} [key] If it is not duty.log.ROLE.
 * @property {string} [title]
 * @property {() => void} [afterPicking] Runs in the same undoable step as the picking of a column.
 */

/**
 * The buttons that ask for the file, and the lists of units that the channels' fields offer.
 * @param {Place} place
 * @param {string} key
 * @param {string} title
 * @param {(file: File) => Promise<unknown>} use
 */
export function logFileRow(place, key, title, use) {
  const unitLists = Object.entries(CHANNEL_UNITS).map(([role, units]) =>
    el("datalist", { id: `units-${role}` }, units.map((value) => el("option", { value })))
  );
  const row = el(
    "div",
    { class: "drop row", "data-key": key },
    filePicker(`Choose a ${title.toLowerCase()}…`, `${title} file`, use),
    bagPicker("Bag folder", use),
    place.get("duty.log.file") ?? "or drop one anywhere",
  );
  return [row, unitLists];
}

/**
 * @param {string} role
 * @param {Api.InspectedColumn | undefined} column
 */
function unitHint(role, column) {
  if (!column) return "";
  if (column.unit) return column.unit;
  return MOTION_ROLES.includes(role) ? "needed" : `read as ${CHANNEL_UNITS[role][0]}`;
}

/**
 * @param {Place} place
 * @param {Channel} channel
 */
export function channelFields(place, channel) {
  const { role, key = `duty.log.${role}`, title = labelOf(key) } = channel;
  // A channel's clock is in that channel's file, unless it names one of its own.
  const ownerKey = key.split(".").slice(0, 3).join(".");
  const isInAnotherFile = place.get(`${key}.file`) || place.get(`${ownerKey}.file`);
  const columns = isInAnotherFile ? [] : channel.columns;
  const given = place.get(`${key}.column`);
  const found = columnNamed(columns, given);

  /** @param {string | number | null} column */
  function storeColumn(column) {
    if (column === null) return place.set(key, null);
    // The unit and the scale were those of the column before.
    const { column: _column, unit: _unit, scale: _scale, ...rest } = place.get(key) ?? {};
    place.set(key, { column, ...rest });
    if (role === "speed") place.set("duty.log.position", null);
    if (role === "position") place.set("duty.log.speed", null);
    channel.afterPicking?.();
  }

  function columnList() {
    /** @type {ListEntry[]} */
    const entries = columns.map((column) => [referenceTo(column, columns), columnTitle(column)]);
    return select(place, `${key}.column`, [["", "not picked"], ...entries], {
      label: `${title} column`,
      value: found ? referenceTo(found, columns) : given,
      store: storeColumn,
      wide: columns.some(({ name }) => name.length > NARROW_FIELD_CHARACTERS), // else the joint at its end is cut off
    });
  }

  const quantity = title.toLowerCase();
  return el(
    "div",
    { "data-key": key },
    fieldGrid(
      columns.length > 0 ? columnList() : field(place, `${key}.column`, { label: `${title} column` }),
      field(place, `${key}.unit`, {
        label: `Unit of ${quantity}`,
        read: asText,
        placeholder: unitHint(role, found),
        attributes: { list: `units-${role}` },
      }),
      field(place, `${key}.scale`, { label: `Scale on ${quantity}`, placeholder: 1 }),
    ),
  );
}

/** @param {Place} place */
export const windowFields = (place) => rangeFields(place, "duty.log.window", [0, null]);

/** @param {Place} place */
export const rateField = (place) => field(place, "duty.log.rate", { placeholder: "if no time column" });

/**
 * @param {Place} place
 * @param {string} clockKey
 */
export const nanosecondsField = (place, clockKey) =>
  field(place, `${clockKey}.nanoseconds`, { label: "Nanoseconds column" });

/**
 * @param {Place} place
 * @param {string} key
 * @param {string} title
 */
export const ownFileField = (place, key, title) =>
  field(place, `${key}.file`, { label: `File of ${title}`, read: asText });

/**
 * Picks the rows that have one of these `labels` in the column `name`.
 * @param {Place} place
 * @param {string} name
 * @param {string[]} labels
 * @param {{ wide?: boolean }} [options]
 */
export function rowFilter(place, name, labels, { wide = false } = {}) {
  const path = ["duty", "log", "where", name]; // a column's name may hold a dot
  return select(place, path.join("."), namedEntries("anything", labels), {
    label: `Rows where ${name} is`,
    wide,
    value: place.get(path) ?? null,
    store: (label) => place.set(path, label),
  });
}
