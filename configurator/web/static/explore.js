// The Explore view: checks a gear that the user has against the scenario of the axis view.

import { checksCard, detailsCard, gearCard, notes, toneOf, verdictOf } from "./answer.js";
import { ask, dropLanes } from "./api.js";
import { button, card, el, redraw } from "./dom.js";
import { hasDuty } from "./duty.js";
import { exampleNotice } from "./example.js";
import { fieldsAt, grid } from "./fields.js";
import { answerPanel } from "./panel.js";
import { job, placeAt, prefer, state, subscribe } from "./store.js";

export const subject = () => ({ scenario: state.scenario, code: state.code?.trim() || null });

export function mount(element) {
  const notice = exampleNotice();
  const panel = answerPanel(notice.element);
  const inputs = el("div", { class: "inputs" });
  const toDuty = (text) => button(text, () => prefer({ view: "axis" }));

  function drop() {
    dropLanes("answer", "charts");
    panel.wait();
  }

  async function update({ redraw: fresh }) {
    drop();
    if (fresh) {
      redraw(inputs, [card("Check a gear", grid(fieldsAt(placeAt()).text("code", { label: "Ordering code", placeholder: "such as SHG-20-100-2UH" })),
        el("p", { class: "soft" }, "It is checked against the duty and the requirements under One axis."), toDuty("Edit the duty"))]);
    }
    const question = job(subject());
    if (!question.code) return panel.prompt(el("p", {}, "Type the ordering code of a gear."));
    if (!hasDuty(placeAt("scenario"))) return panel.prompt(el("p", {}, `To check ${question.code}, say what it has to do.`), toDuty("Enter the duty"));
    try {
      const result = await ask("answer", "page/check", question);
      if (!result) return;
      const { configuration: gear, display, status } = result;
      const parts = [[gearCard(gear, display, status), checksCard(gear, display)], [notes(display.notes), detailsCard(gear, display)]];
      panel.show(parts, `${gear.code}  ${verdictOf(gear, status)}: ${display.subtitle}`, toneOf(gear, status));
      await panel.plot(question);
    } catch (error) {
      panel.refuse(error);
    }
  }

  element.replaceChildren(el("div", { class: "columns" }, inputs, panel.element));
  const unsubscribe = subscribe(update);
  update({ redraw: true });
  return () => [unsubscribe, notice.unsubscribe, drop].forEach((end) => end());
}
