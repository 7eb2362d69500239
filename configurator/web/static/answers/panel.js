// The column that shows an answer: a problem with the input, the answer's two halves, and the plots between them.

import { ask, isServerAway } from "../server/api.js";
import { drawGallery, releaseCharts } from "../drawing/chart.js";
import { announce, el, redraw } from "../drawing/dom.js";
import { fieldName, LABELS, plain } from "../words/labels.js";
import { readingsInShort, readingsNote } from "../forms/readings.js";

export function problemText(error) {
  if (!error.problem || error.file || !LABELS.has(error.field?.split(".")[0])) return plain(error.message);
  return `${fieldName(error.field)}: ${plain(error.problem)}`;
}

export function answerPanel(...above) {
  const problem = el("div", { id: "problem", class: "banner", role: "alert", hidden: true });
  const [upper, lower, gallery] = [el("div"), el("div"), el("div", { class: "gallery" })];
  const plots = el("section", { id: "plots", class: "card", hidden: true }, gallery);
  const result = el("div", { id: "result" }, upper, plots, lower);
  const element = el(
    "div",
    { class: "outputs", id: "answer", tabindex: -1 },
    above,
    readingsNote,
    problem,
    result,
    el(
      "p",
      { class: "soft" },
      "This program is independent of the vendors. Confirm a selection with them before you order.",
    ),
  );
  let turn = 0;

  function settle(text) {
    // An answer to earlier inputs stays in view while the user types, but cannot be copied or acted on.
    result.classList.toggle("stale", Boolean(text));
    result.inert = Boolean(text);
    problem.textContent = text;
    problem.hidden = !text;
    element.setAttribute("aria-busy", "false");
  }

  return {
    element,
    // Call this as soon as the input changes.
    wait() {
      turn++;
      [element, plots].forEach((node) => node.setAttribute("aria-busy", "true"));
    },
    show([first, second = []], headline, tone) {
      redraw(upper, first);
      redraw(lower, second);
      settle("");
      const readings = headline && readingsInShort();
      announce(headline + readings, readings && tone === "yes" ? "doubt" : tone);
    },
    prompt(...parts) {
      plots.hidden = true;
      this.show([[el("section", { class: "card empty" }, parts)]], "");
    },
    refuse(error) {
      settle(problemText(error));
      result.querySelectorAll(".pending").forEach((node) => (node.closest(".empty") ?? node).remove());
      announce(
        isServerAway() ? "The server does not answer; the page keeps trying" : "The input needs attention",
        "no",
      );
    },
    async plot(question) {
      const asked = turn;
      try {
        const charts = await ask("charts", "page/charts", question);
        if (!charts || asked !== turn) return;
        plots.hidden = charts.length === 0;
        await drawGallery(gallery, charts, () => asked === turn);
      } catch (error) {
        releaseCharts(gallery);
        gallery.replaceChildren(el("p", { class: "soft" }, plain(error.message)));
      }
      if (asked === turn) plots.setAttribute("aria-busy", "false");
    },
  };
}
