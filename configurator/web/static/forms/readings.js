// Says how a typed number such as 20.000 was read, until the user has said which of its two values is meant.

import { el } from "../drawing/dom.js";
import { focusOn } from "../drawing/page.js";
import { button, inRow } from "../drawing/parts.js";
import { isSection } from "../state/data.js";
import { change, state, statePlace } from "../state/store.js";
import { fieldName, machineFieldName } from "../words/labels.js";
import { twoReadings } from "../words/units.js";

/**
 * A typed number that reads two ways.
 * @typedef {object} Doubt
 * @property {string[]} path Its place in the state.
 * @property {string} text
 * @property {(string | number)[]} readings The value that it is read as, and the other one.
 */

const HOLDS_NO_NUMBER = /\.(name|file|column|nanoseconds|sheet|topic|joint|link|words|(where|joints)\.[^.]*)$/;
/** @type {Record<string, string[]>} */
const PARTS_BY_TOOL = { catalogue: ["filter"], sweep: ["scenario", "sweep", "map"], dataSheet: [] };
const MOST_LISTED = 5;

/**
 * @param {unknown} value
 * @param {string[]} path
 * @returns {Doubt[]}
 */
function doubtsIn(value, path) {
  if (isSection(value)) return Object.entries(value).flatMap(([name, inner]) => doubtsIn(inner, [...path, name]));
  const readings = twoReadings(value);
  if (!readings || HOLDS_NO_NUMBER.test(path.join("."))) return [];
  return [{ path, text: String(value), readings }];
}

/** The parts of the state that the answer in view rests on. */
function partsInView() {
  if (state.view === "machine") return ["machine", "machineSweep"];
  if (state.view === "explore") return PARTS_BY_TOOL[state.tool ?? ""] ?? ["scenario"];
  return ["scenario"];
}

const doubtsInView = () => partsInView().flatMap((name) => doubtsIn(statePlace.get(name), [name]));

/**
 * For beside a field; empty if there is no doubt.
 * @param {unknown} value
 */
export const readAs = (value) => doubtsIn(value, []).map(({ readings }) => `read as ${readings[0]}`).join("; ");

/** @param {string} text */
export const isInDoubt = (text) => twoReadings(text) !== null && doubtsInView().some((doubt) => doubt.text === text);

/** For the line at the foot of the window; empty if there is no doubt. */
export function readingsInShort() {
  const [first, ...others] = doubtsInView();
  if (!first) return "";
  const more = others.length > 0 ? `, and ${others.length} more like it` : "";
  return ` (${first.text} is read as ${first.readings[0]}${more})`;
}

/**
 * A button for each of the two readings, which settles all these doubts that way.
 * @param {string} id
 * @param {string[]} texts
 * @param {Doubt[]} doubts
 */
function settlingButtons(id, texts, doubts) {
  /** @param {number} way */
  function settle(way) {
    change(() => doubts.forEach(({ path, readings }) => statePlace.set(path, readings[way])));
    focusOn("answer");
  }
  return texts.map((text, way) => button(text, () => settle(way), { id: `reading-${way}-${id}` }));
}

/** @param {Doubt} doubt */
function labelBefore(doubt) {
  const [part, ...inside] = doubt.path;
  if (part === "scenario") return `${fieldName(inside.join("."))}: `;
  if (part === "machine") return `${machineFieldName(inside.join("."))}: `;
  return "";
}

/** @param {Doubt} doubt */
function doubtRow(doubt) {
  const question = `${labelBefore(doubt)}${doubt.text} is read as ${doubt.readings[0]}. Which do you mean?`;
  return inRow(el("span", {}, question), settlingButtons(doubt.path.join("."), doubt.readings.map(String), [doubt]));
}

export function readingsNote() {
  const doubts = doubtsInView();
  const forAll = doubts.length > 1 && inRow(
    el("span", {}, `In all ${doubts.length} such numbers, the point marks`),
    settlingButtons("all", ["decimals", "thousands"], doubts),
  );
  const attributes = { id: "readings", class: "note doubt", hidden: doubts.length === 0 };
  return el("div", attributes, doubts.slice(0, MOST_LISTED).map(doubtRow), forAll);
}
