// The questions about a machine that take several solves, and so are asked by a button. An edit takes the answer away.

import { el } from "../drawing/dom.js";
import { redraw } from "../drawing/page.js";
import { button, pending } from "../drawing/parts.js";
import { checkOutcome } from "../questions/check.js";
import { headroomOutcome } from "../questions/headroom.js";
import { sweepFields, sweepSettings } from "../questions/sweep-settings.js";
import { sweepOutcome } from "../questions/sweep.js";
import { jointLoadsOutcome } from "../robot/loads.js";
import { isRobot } from "../state/machine.js";
import { commonalityOutcome } from "./commonality.js";

/** @import { Outcome } from "../answers/panel.js" */
/** @import { Subject } from "../questions/subject.js" */

/**
 * A question whose button was pressed.
 * @typedef {object} Pressed
 * @property {string} title
 * @property {() => Outcome} outcome
 * @property {object | null} about The question for the best machine, as it then stood.
 */

const SWEEP_TITLE = "Sweep or map";

/** @type {Pressed | null} */
let pressed = null;
let areSweepFieldsOpen = false;

/** @param {Pressed} question */
function answerParts(question) {
  const { parts, problem, isPending } = question.outcome();
  if (isPending) return pending();
  if (problem) return el("p", { class: "error" }, problem);
  return [el("h3", {}, question.title), parts];
}

/**
 * `about` is the question for the best machine, which is another object after each edit.
 * @param {Subject} subject
 * @param {object | null} about
 */
export function questionsCard(subject, about) {
  /**
   * @param {string} title
   * @param {() => Outcome} outcome
   */
  function put(title, outcome) {
    pressed = { title, outcome, about };
    redraw();
  }
  /**
   * @param {string} title
   * @param {() => Outcome} outcome
   */
  function questionButton(title, outcome) {
    return button(title, () => {
      areSweepFieldsOpen = false;
      put(title, outcome);
    }, { id: `question-${title}` });
  }
  function toggleSweepFields() {
    areSweepFieldsOpen = !areSweepFieldsOpen;
    pressed = null;
    redraw();
  }
  function runSweep() {
    const settings = sweepSettings(subject); // as they are now, so that typing starts no further sweep
    put(SWEEP_TITLE, () => sweepOutcome(subject, settings));
  }

  const buttons = [
    questionButton("Price of commonality", commonalityOutcome),
    questionButton("Check", () => checkOutcome(subject)),
    questionButton("Headroom", () => headroomOutcome(subject)),
    button(SWEEP_TITLE, toggleSweepFields, { id: "question-sweep", "aria-expanded": String(areSweepFieldsOpen) }),
    isRobot() && questionButton("Joint loads", jointLoadsOutcome),
  ];
  const sweepControls = areSweepFieldsOpen &&
    [sweepFields(subject), el("p", {}, button("Run the sweep", runSweep, { id: "run-sweep", class: "primary" }))];
  return el(
    "section",
    { class: "card", key: "questions" },
    el("div", { class: "row" }, buttons),
    el("div", { class: "sweep" }, sweepControls),
    el("div", { id: "machine-question", "aria-live": "polite" }, pressed?.about === about && answerParts(pressed)),
  );
}
