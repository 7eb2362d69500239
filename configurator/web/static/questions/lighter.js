// The card beside a checked gear that lists the lighter gears that fit.

import { codeText, gearButtons, gearVerdict, timeLimitNote } from "../answers/verdicts.js";
import { el } from "../drawing/dom.js";
import { card, numberHeading, pending, table } from "../drawing/parts.js";
import { displayOf } from "../server/api.js";
import { ask } from "../server/asking.js";
import { scenarioJob, scenarioPlace } from "../state/store.js";
import { amount, figure, massLabel } from "../words/figures.js";
import { withUnit } from "../words/units.js";

/** @import { Section } from "../state/data.js" */

/**
 * A gear that fits, and the words for its kind.
 * @typedef {{ gear: Api.Solution, kind: string }} Alternative
 */

/** @param {Api.Solution} gear */
const massOf = (gear) => gear.total_mass_kg ?? 0;

/**
 * @param {Api.Solution} checked
 * @param {boolean} isAnyLighter
 */
function leadIn(checked, isAnyLighter) {
  if (checked.total_mass_kg === null) return "Its mass is not known. The lightest that fit:";
  const mass = amount(checked.total_mass_kg, "kg") + (checked.motor ? " with its motor" : "");
  if (isAnyLighter) return `Lighter than its ${mass}, within your choices:`;
  return `Within your choices nothing lighter than its ${mass} fits. The lightest that do:`;
}

/** @param {Alternative} alternative */
function alternativeRow({ gear, kind }) {
  return [
    codeText(gear.code),
    kind,
    figure(gear.total_mass_kg, "kg"),
    figure(gear.life_h, "h"),
    gearVerdict(gear),
    gearButtons(gear.code, "lighter"),
  ];
}

/**
 * @param {Api.Solution} checked
 * @param {Api.ShownResult[]} results
 */
function lighterParts(checked, results) {
  /** @type {Map<string, Alternative>} */
  const byCode = new Map();
  for (const result of results) {
    result.solutions.forEach((gear, index) => byCode.set(gear.code, { gear, kind: displayOf(result).kinds[index] }));
  }
  const found = [...byCode.values()].sort((first, second) => massOf(first.gear) - massOf(second.gear));
  const incomplete = results.some((result) => result.time_limit_reached) && timeLimitNote();
  if (found.length === 0) return [el("p", {}, results[0].summary ?? "No gear fits."), incomplete];

  const lighter = found.filter(({ gear }) => massOf(gear) < massOf(checked));
  const listed = lighter.length > 0 ? lighter : found;
  const headings = [
    "Gear",
    "Kind",
    numberHeading(withUnit(massLabel(), "kg")),
    numberHeading("L10 life, h"),
    "Verdict",
    "",
  ];
  return [el("p", {}, leadIn(checked, lighter.length > 0)), table(headings, listed.map(alternativeRow)), incomplete];
}

/**
 * @param {Api.Solution} checked
 * @param {boolean} mayAsk
 */
function lighterContent(checked, mayAsk) {
  /**
   * @param {string} topic
   * @param {Section} narrowing
   * @param {boolean} isItsTurn
   */
  function askLightest(topic, narrowing, isItsTurn) {
    const question = { ...scenarioJob(), set: { objective: "mass", ...narrowing }, grouped: true, top: 4 };
    return ask(topic, "solve", isItsTurn ? question : null);
  }
  const answers = [askLightest("lightest", {}, mayAsk)];
  // The lightest gears are bare component sets, so the lightest of the gear's own form are looked for too.
  if (checked.form && !scenarioPlace.get("choose.form")) {
    answers.push(askLightest("lightest of its form", { "choose.form": checked.form }, !answers[0].isPending));
  }
  if (answers.some((answer) => answer.isPending)) return pending();
  const error = answers.find((answer) => answer.error)?.error;
  if (error) return el("p", { class: "unverified" }, error.message); // the check itself still stands
  return lighterParts(checked, answers.flatMap((answer) => answer.current ?? []));
}

/**
 * The search waits until `mayAsk`.
 * @param {Api.Solution} checked
 * @param {boolean} mayAsk
 */
export function lighterCard(checked, mayAsk) {
  return card("What is lighter", el("div", { id: "lighter" }, lighterContent(checked, mayAsk)));
}
