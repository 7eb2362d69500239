// The column that shows an answer, and the line at the foot of the window that keeps it in sight.

import { gallery } from "../drawing/chart.js";
import { el } from "../drawing/dom.js";
import { softText } from "../drawing/parts.js";
import { markError } from "../forms/marks.js";
import { readingsInShort, readingsNote } from "../forms/readings.js";
import { faultOf, isServerAway } from "../server/api.js";
import { axisPlace, defaultsPlace } from "../state/machine.js";
import { state } from "../state/store.js";
import { capitalised } from "../words/figures.js";
import { fieldName, machineFieldName } from "../words/labels.js";

/** @import { Parts, View } from "../drawing/dom.js" */
/** @import { Answer } from "../server/asking.js" */

/**
 * Whether an answer is a plain yes, one with something to be said, or a no.
 * @typedef {"yes" | "doubt" | "no"} Tone
 */

/**
 * An answer as it is shown, or the reason that there is none.
 * @typedef {object} Outcome
 * @property {Parts} [parts]
 * @property {string} [headline] For the foot of the window.
 * @property {Tone} [tone]
 * @property {string} [problem] What is wrong with the input. The parts are then those of an earlier answer.
 * @property {boolean} [isPending]
 */

const DISCLAIMER = "This program is independent of the vendors. Confirm a selection with them before you order.";

/**
 * The key of a machine whose field has to change. The server names an axis even for what it only inherits.
 * @param {Error} error
 */
export function machineKeyAtFault(error) {
  const { key } = faultOf(error);
  const [, axis, ownKey] = key?.match(/^axes\.([^.]+)\.(.+)/) ?? [];
  const isInherited = axis && axisPlace(axis).get(ownKey) === undefined && defaultsPlace.get(ownKey) !== undefined;
  return isInherited ? `defaults.${ownKey}` : key;
}

/**
 * What is wrong, after the name that its field has in the view.
 * @param {Error} error
 */
export function problemText(error) {
  const { key, label, problem, file } = faultOf(error);
  if (!key || !label || file) return error.message;
  const name = state.view === "machine" ? machineFieldName(machineKeyAtFault(error) ?? key) : fieldName(key);
  return `${name}: ${problem}`;
}

/**
 * Marks the field with this key, or Your files if the fault is in one of them.
 * @param {View} form
 * @param {Error} error
 * @param {string | null | undefined} key
 */
export function markFault(form, error, key) {
  const { problem = error.message, file } = faultOf(error);
  if (file) markError(form, "files", error.message);
  else markError(form, key, capitalised(problem));
}

/**
 * Shows the latest reply through `describe`, with what has become of the question since.
 * @template T
 * @param {Answer<T>} answer
 * @param {(reply: T) => Outcome} describe
 * @returns {Outcome}
 */
export function outcomeOf(answer, describe) {
  const shown = answer.latest === null ? {} : describe(answer.latest);
  const problem = answer.error ? problemText(answer.error) : shown.problem;
  const isPending = answer.isPending || (!answer.error && shown.isPending);
  return { ...shown, problem, isPending };
}

/**
 * In place of an answer, while something has yet to be entered.
 * @param {...Parts} parts
 * @returns {Outcome}
 */
export const prompting = (...parts) => ({ parts: el("section", { class: "card empty" }, parts) });

/**
 * A panel with another `key` starts scrolled to its top.
 * @param {Outcome} outcome
 * @param {Parts} above
 * @param {string} [key]
 */
export function answerPanel({ parts, problem, isPending = false }, above, key) {
  // An answer to earlier inputs stays in view while the user types, but cannot be copied or acted on.
  const isStale = Boolean(problem);
  return el(
    "div",
    { class: "outputs", id: "answer", key, tabindex: -1, "aria-busy": String(isPending) },
    above,
    readingsNote(),
    el("div", { id: "problem", class: "banner", role: "alert", hidden: !problem }, problem),
    el("div", { id: "result", class: isStale && "stale", inert: isStale }, parts),
    softText(DISCLAIMER),
  );
}

/** @param {Answer<Api.Chart[]>} charts */
export function plotsCard(charts) {
  const content = charts.error ? softText(charts.error.message) : gallery(charts.latest ?? []);
  const hidden = !charts.error && !charts.latest?.length;
  return el("section", { id: "plots", class: "card", hidden, "aria-busy": String(charts.isPending) }, content);
}

/** @param {Outcome} outcome */
function footLine({ problem, headline, tone }) {
  if (problem) {
    const text = isServerAway() ? "The server does not answer; the page keeps trying" : "The input needs attention";
    return { text, tone: "no" };
  }
  if (!headline) return { text: "", tone };
  const readings = readingsInShort();
  return { text: headline + readings, tone: readings && tone === "yes" ? "doubt" : tone };
}

/**
 * @param {Outcome} outcome
 * @param {Parts} ending
 */
export function footStrip(outcome, ending) {
  const { text, tone } = footLine(outcome);
  const link = el("a", { href: "#answer", tabindex: -1 }, text);
  return el("div", { id: "strip", class: tone, "aria-live": "polite", hidden: !text }, link, ending);
}
