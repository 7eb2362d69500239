// A log as data: what a scenario says about reading it, and what the server has found in its file.

import { baseName } from "../files/list.js";
import { ask } from "../server/asking.js";
import { isSection, nullIfEmpty, placeIn } from "../state/data.js";

/** @import { Place, Section } from "../state/data.js" */

/**
 * By the role of a channel, the units that are offered for it. The first is the one that is assumed.
 * @type {Record<string, string[]>}
 */
export const CHANNEL_UNITS = {
  time: ["s", "ms", "us", "ns"],
  torque: ["Nm", "Ncm", "in-lb"],
  speed: ["rpm", "rad/s", "deg/s"],
  position: ["deg", "rad", "rev"],
  radial: ["N", "kN", "lbf"],
  axial: ["N", "kN", "lbf"],
  moment: ["Nm", "in-lb"],
};
/** A log has one of these, and no unit is assumed for it. */
export const MOTION_ROLES = ["speed", "position"];
const UNKNOWN_TO_SERVER = "?";

/**
 * A log may be given as its file's name alone.
 * @param {any} log
 */
export const logFileName = (log) => baseName(isSection(log) ? log.file : log);

/** @param {Api.Inspection} inspection */
export function jointTopics(inspection) {
  return inspection.topics.filter((topic) => topic.type.endsWith("JointState")).map((topic) => topic.name);
}

/**
 * How the server would read the file.
 * @param {Api.Inspection} inspection
 * @returns {Section}
 */
export function suggestedLog(inspection) {
  const { log } = inspection.duty;
  return isSection(log) ? log : {};
}

/**
 * Null until the server has looked at the file, and if it cannot be read. The answer then says why.
 * @param {Place} place
 * @param {Api.InspectJob | null} source
 */
export function inspectionOf(place, source) {
  if (!source) return null;
  const answer = ask(`inspection of ${source.id} for ${place.id}`, "inspect", source);
  return answer.error ? null : answer.latest;
}

/**
 * @param {Section | undefined} holder
 * @param {string} role
 */
function spellOutColumn(holder, role) {
  if (holder?.[role] && !isSection(holder[role])) holder[role] = { column: holder[role] };
}

/**
 * A copy without a file's short forms, so that each value has one place in the form.
 * @param {unknown} given
 * @returns {Section}
 */
export function spelledOut(given) {
  if (!isSection(given)) return given ? { file: given } : {};
  const log = structuredClone(given);
  for (const role of Object.keys(CHANNEL_UNITS)) {
    spellOutColumn(log, role);
    spellOutColumn(log[role], "time");
  }
  return log;
}

/**
 * Leaves out what the server could not tell. An unknown scale stays, so that the log is refused until it is given, for
 * without it the scale would count as 1.
 * @param {unknown} suggested
 * @returns {Section}
 */
export function draftedLog(suggested) {
  /**
   * @param {string} key
   * @param {unknown} value
   */
  const known = (key, value) => value === UNKNOWN_TO_SERVER && key !== "scale" ? undefined : value;
  return JSON.parse(JSON.stringify(spelledOut(suggested), known));
}

/**
 * The keys of the log that stands under `logKey`, whichever form they were written in. They all begin with duty.log,
 * even for a machine's log or a trajectory, so that one set of fields serves all three.
 * @param {Place} outer
 * @param {string} logKey
 * @returns {Place}
 */
export function logPlace(outer, logKey) {
  /** @param {Section} log */
  const around = (log) => placeIn(() => ({ duty: { log } }));
  return {
    id: outer.id + logKey,
    get: (key) => around(spelledOut(outer.get(logKey))).get(key),
    set(key, value) {
      const log = spelledOut(outer.get(logKey));
      around(log).set(key, value);
      outer.set(logKey, nullIfEmpty(log));
    },
  };
}

/**
 * A column may be named by its number, or without the unit that its header has in brackets.
 * @param {Api.InspectedColumn[]} columns
 * @param {unknown} given
 */
export function columnNamed(columns, given) {
  let found = columns.filter((column) => column.name === given || column.number === given);
  if (found.length === 0) found = columns.filter((column) => column.name.replace(/\s*[[(].*[\])]$/, "") === given);
  return found.length === 1 ? found[0] : undefined;
}

/**
 * What a scenario calls the column: its name if that is unique, and else its number.
 * @param {Api.InspectedColumn} column
 * @param {Api.InspectedColumn[]} columns
 */
export function referenceTo(column, columns) {
  const namesakes = columns.filter((other) => other.name === column.name);
  return column.name && namesakes.length === 1 ? column.name : column.number;
}

/** @param {Api.InspectedColumn} column */
export const columnTitle = (column) => column.name || `column ${column.number}`;
