// The verdict on the gear that was last checked under Explore, kept in sight beside the best gear of one axis.

import { toneOf, verdictOf } from "./gear.js";
import { ask, dropLanes } from "../server/api.js";
import { button, byId, el } from "../drawing/dom.js";
import { verdict } from "../words/figures.js";
import { plain } from "../words/labels.js";
import { change, prefer, state } from "../state/store.js";

const ownCode = () => state.code?.trim();

function forget() {
  change(() => (state.code = ""));
  byId("answer").focus({ preventScroll: true });
}

export function ownGearNote() {
  const [words, atFoot] = [el("span"), el("div", { class: "own" })];
  const element = el(
    "div",
    { id: "own-gear", hidden: true },
    words,
    button("Show its checks", () => prefer({ view: "explore", tool: "check" })),
    button("Forget it", forget),
  );

  function say(outcome, tone = "") {
    element.hidden = !ownCode();
    element.className = `note row ${tone}`;
    words.replaceChildren("Your gear ", el("strong", {}, ownCode()), ": ", outcome);
  }

  function sayAtFoot(outcome) {
    atFoot.textContent = `Your gear ${ownCode()}: ${outcome}`;
    byId("strip").append(atFoot);
  }

  return {
    element,
    // Call this as soon as the input changes, so that no verdict outlives the input that it was for.
    wait() {
      dropLanes("own gear");
      say("not checked yet");
      atFoot.remove();
    },
    async check(question) {
      if (!ownCode()) return;
      try {
        const reply = await ask("own gear", "page/check", { ...question, code: ownCode() });
        if (!reply) return;
        say(verdict(reply.configuration, reply.status), toneOf(reply.configuration, reply.status));
        sayAtFoot(verdictOf(reply.configuration, reply.status));
      } catch (error) {
        say(`not checked. ${plain(error.message)}`, "doubt");
        sayAtFoot("not checked");
      }
    },
  };
}
