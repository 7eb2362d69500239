// The view of one axis. `mountAxis` binds it to any place in the store, so that an axis of a machine can open in it.

import { axisAnswer, toneOf, whyParts } from "../answers/gear.js";
import { ask, dropLanes } from "../server/api.js";
import { byId, el, pending, redraw } from "../drawing/dom.js";
import { hasDuty } from "../forms/duty.js";
import { exampleNotice } from "../state/example.js";
import { clearMarks, markConflict, markError } from "../forms/fields.js";
import { scenarioForm } from "../forms/scenario.js";
import { plain } from "../words/labels.js";
import { ownGearNote } from "../answers/own-gear.js";
import { answerPanel } from "../answers/panel.js";
import { change, job, placeAt, state, subscribe } from "../state/store.js";

// `question` gives the body for /solve, or null while there is nothing to ask. `above` goes over the answer.
// The answer is that of the scenario in the question alone: it knows nothing of other axes.
export function mountAxis(
  element,
  { place, question = () => (hasDuty(place) ? job({ scenario: place.get() }) : null), ownKeys, above },
) {
  const form = scenarioForm(place, ownKeys);
  const ownGear = ownGearNote();
  const panel = answerPanel(ownGear.element, above);
  const whyBox = el("div", { id: "why" });
  let turn = 0;

  function apply(changes) {
    change(() => Object.entries(changes).forEach(([key, value]) => place.set(key, value)));
    byId("answer").focus({ preventScroll: true });
  }

  function show(result) {
    const [best] = result.solutions;
    const headline = best ? `${best.code}  ${result.display.subtitle}` : plain(result.display.summary);
    redraw(whyBox, [pending()]);
    panel.show(axisAnswer(result, apply, whyBox), headline, best ? toneOf(best) : "no");
    markConflict(form.element, result.conflict.map((entry) => entry.key));
  }

  function drop() {
    dropLanes("answer", "charts", "options", "why", "log");
    panel.wait();
    ownGear.wait();
    return ++turn;
  }

  // The answer goes first and alone, since requests that run together slow each other down; why takes as long again.
  async function update({ redraw: fresh }) {
    const asked = drop();
    if (fresh) form.draw();
    const body = question();
    try {
      const result = body && (await ask("answer", "solve", { ...body, grouped: true }));
      if (asked !== turn) return;
      clearMarks(form.element);
      if (!body) {
        return panel.prompt(
          el("h2", {}, "Enter the duty"),
          el(
            "p",
            {},
            "Type the torque, speed and time of each phase, paste them, or drop a log. The answer follows each edit.",
          ),
        );
      }
      show(result);
      const plotting = panel.plot(body);
      const options = await ask("options", "options", body);
      if (options) form.drawChoices(options.options);
      if (options) await ownGear.check(body);
      const reasons = asked === turn && result.solutions.length > 0 &&
        (await ask("why", "solve", { ...body, top: 1, why: true }));
      if (reasons) {
        redraw(whyBox, [whyParts(reasons, apply) || el("p", { class: "soft" }, "No reason was worked out.")]);
      }
      await plotting;
    } catch (error) {
      if (asked !== turn) return;
      clearMarks(form.element);
      panel.refuse(error);
      if (error.file) markError(form.element, "files", error.message);
      else markError(form.element, error.field, error.problem ?? error.message);
    }
    if (asked === turn) await form.refresh();
  }

  element.replaceChildren(el("div", { class: "columns" }, el("div", { class: "inputs" }, form.element), panel.element));
  const unsubscribe = subscribe(update);
  update({ redraw: true });
  return () => {
    unsubscribe();
    drop();
  };
}

export const subject = () => ({ scenario: state.scenario });

export function mount(element) {
  const notice = exampleNotice();
  const unmount = mountAxis(element, { place: placeAt("scenario"), above: notice.element });
  return () => [unmount, notice.unsubscribe].forEach((end) => end());
}
