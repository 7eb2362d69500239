// Questions about a machine that take several solves, and so are asked by a button. An edit takes their answer away.

import { cutShort, verdictOf } from "./answer.js";
import { ask, dropLanes } from "./api.js";
import { axisTitled, COLOURS, drawChart, releaseCharts } from "./chart.js";
import { bullets, button, el, redraw, table } from "./dom.js";
import { plain } from "./labels.js";
import { placeholderWords } from "./machine-answer.js";
import { job, state } from "./store.js";
import { inUserUnits, unitName } from "./units.js";

function verdict(reply, headers) {
  const doubted = reply.reservations.length > 0 || placeholderWords();
  const tone = reply.status === "fail" ? "fail" : reply.status === "pass" && !doubted ? "pass" : "unverified";
  const words = reply.status === "unknown" ? "No answer" : verdictOf(reply, reply.status);
  return [
    el("p", {}, el("strong", { class: tone, id: "machine-verdict" }, placeholderWords() + words), reply.summary && `: ${plain(reply.summary)}`),
    reply.reservations.length > 0 && el("ul", { class: "reservations" }, reply.reservations.map((text) => el("li", {}, text))),
    reply.rows.length > 0 && table(headers, reply.rows), cutShort(reply),
    Object.entries(reply.notes).map(([title, texts]) => [el("h3", {}, title), bullets(texts.map(plain))]),
  ];
}

function commonality(result) {
  if (result.commonality.length === 0) return [cutShort(result) || el("p", {}, "There is nothing to compare: this takes several axes and a machine that fits.")];
  const rows = result.commonality.filter((row) => row.mass_kg !== null);
  const chart = (title, value, color) => {
    const plot = el("div");
    const trace = { type: "bar", x: rows.map((row) => row.distinct_gears), y: rows.map(value), marker: { color }, hovertemplate: "%{y:.4~r}<extra></extra>" };
    drawChart(plot, [trace], { height: 210, xaxis: axisTitled("Max distinct gears", { dtick: 1 }), yaxis: axisTitled(title) })
      .catch((error) => plot.replaceChildren(el("p", { class: "soft" }, error.message)));
    return el("figure", { role: "img", "aria-label": `${title} against the number of distinct gears` }, plot);
  };
  return [
    rows.length > 0 && el("div", { class: "gallery" },
      chart(`Best mass, ${unitName("kg")}`, (row) => inUserUnits(row.mass_kg, "kg"), COLOURS.blue),
      chart(result.currency ? `Best cost, ${result.currency}` : "Best cost, an index", (row) => row.cost ?? row.cost_index, COLOURS.green)),
    table([">Max distinct gears", ">Best mass", ">Best cost", ""], result.display.commonality), cutShort(result),
  ];
}

const QUESTIONS = {
  "Price of commonality": ["machine", { commonality: true }, commonality],
  Check: ["page/machine/check", {}, (reply) => verdict(reply, ["Axis", "Gear", "Result", ">Margin", "Tightest check"])],
  Headroom: ["page/machine/headroom", {}, (reply) => verdict(reply, ["Load", ">Now", ">Limit", "Unit", "Ended by"])],
};

export function questionsCard() {
  const box = el("div", { id: "machine-question", "aria-live": "polite" });

  function fill(parts) {
    releaseCharts(box);
    redraw(box, parts);
  }

  async function put(title) {
    const [path, options, draw] = QUESTIONS[title];
    fill([el("p", { class: "soft" }, "Working it out…")]);
    try {
      const reply = await ask("machine question", path, job({ machine: state.machine, ...options }));
      if (reply) fill([el("h3", {}, title), draw(reply)]);
    } catch (error) {
      fill([el("p", { class: "error" }, plain(error.message))]);
    }
  }

  function clear() {
    dropLanes("machine question");
    fill([]);
  }

  const buttons = Object.keys(QUESTIONS).map((title, index) => button(title, () => put(title), { id: `question-${index}` }));
  return { element: el("section", { class: "card" }, el("div", { class: "row" }, buttons), box), clear };
}
