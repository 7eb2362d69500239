// The verdict on the gear that was last checked under Explore, kept in sight beside the best gear of one axis.

import { el } from "../drawing/dom.js";
import { focusOn } from "../drawing/page.js";
import { button } from "../drawing/parts.js";
import { ask } from "../server/asking.js";
import { change, codeToCheck, prefer, scenarioJob, state } from "../state/store.js";
import { gearVerdict, toneOf, verdictOf } from "./verdicts.js";

/** @import { Parts } from "../drawing/dom.js" */
/** @import { Answer } from "../server/asking.js" */
/** @import { Tone } from "./panel.js" */

function forget() {
  change(() => (state.code = ""));
  focusOn("answer");
}

/**
 * No verdict outlives the input that it was for, so only the current reply counts.
 * @param {Answer<Api.ShownCheck>} answer
 * @returns {{ inFull: Parts, inShort?: string, tone?: Tone }}
 */
function judgementOf(answer) {
  if (answer.current) {
    const { configuration: gear, status } = answer.current;
    return { inFull: gearVerdict(gear, status), inShort: verdictOf(gear, status), tone: toneOf(gear, status) };
  }
  if (answer.isPending || !answer.error) return { inFull: "not checked yet" };
  return { inFull: `not checked. ${answer.error.message}`, inShort: "not checked", tone: "doubt" };
}

/**
 * Gives a note for above the answer and a line for the foot of the window. The check waits until `mayAsk`.
 * @param {boolean} mayAsk
 */
export function ownGearVerdict(mayAsk) {
  const code = codeToCheck();
  if (!code) return { note: null, atFoot: null };
  const answer = ask("own gear", "page/check", mayAsk ? { ...scenarioJob(), code } : null);
  const { inFull, inShort, tone = "" } = judgementOf(answer);
  return {
    note: el(
      "div",
      { id: "own-gear", class: `note row ${tone}` },
      el("span", {}, "Your gear ", el("strong", {}, code), ": ", inFull),
      button("Show its checks", () => prefer({ view: "explore", tool: "check" })),
      button("Forget it", forget),
    ),
    atFoot: inShort && el("div", { class: "own" }, `Your gear ${code}: ${inShort}`),
  };
}
