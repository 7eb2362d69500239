// Questions about a machine that take several solves, and so are asked by a button. An edit takes their answer away.

import { cutShort, verdictOf } from "../answers/gear.js";
import { post } from "../server/api.js";
import { axisTitled, COLOURS, releaseCharts } from "../drawing/chart.js";
import { bullets, button, el, redraw, table } from "../drawing/dom.js";
import { downloads } from "../answers/downloads.js";
import { machine } from "../state/machine.js";
import { sweepFields, sweepQuestion } from "./sweep.js";
import { problemOf, worded } from "../words/machine-labels.js";
import { jointLoads, plotted } from "../robot/loads.js";
import { job } from "../state/store.js";
import { inUserUnits, unitName } from "../words/units.js";

function verdict(reply, headers) {
  const doubted = reply.reservations.length > 0;
  const tone = reply.status === "fail" ? "fail" : reply.status === "pass" && !doubted ? "pass" : "unverified";
  const words = reply.status === "unknown" ? "No answer" : verdictOf(reply, reply.status);
  return [
    el(
      "p",
      {},
      el("strong", { class: tone, id: "machine-verdict" }, words),
      reply.summary && `: ${worded(reply.summary)}`,
    ),
    reply.reservations.length > 0 &&
    el("ul", { class: "reservations" }, reply.reservations.map((text) => el("li", {}, text))),
    reply.rows.length > 0 && table(headers, reply.rows),
    cutShort(reply),
    Object.entries(reply.notes).map(([title, texts]) => [el("h3", {}, title), bullets(worded(texts))]),
  ];
}

function commonality(result) {
  if (result.commonality.length === 0) {
    return [
      cutShort(result) || el("p", {}, "There is nothing to compare: this takes several axes and a machine that fits."),
    ];
  }
  const rows = result.commonality.filter((row) => row.mass_kg !== null);
  const chart = (title, value, color) => {
    const trace = {
      type: "bar",
      x: rows.map((row) => row.distinct_gears),
      y: rows.map(value),
      marker: { color },
      hovertemplate: "%{y:.4~r}<extra></extra>",
    };
    return plotted(`${title} against the number of distinct gears`, [trace], {
      height: 210,
      xaxis: axisTitled("Max distinct gears", { dtick: 1 }),
      yaxis: axisTitled(title),
    });
  };
  return [
    rows.length > 0 &&
    el(
      "div",
      { class: "gallery" },
      chart(`Best mass, ${unitName("kg")}`, (row) => inUserUnits(row.mass_kg, "kg"), COLOURS.blue),
      chart(
        result.currency ? `Best cost, ${result.currency}` : "Best cost, an index",
        (row) => row.cost ?? row.cost_index,
        COLOURS.green,
      ),
    ),
    table([">Max distinct gears", ">Best mass", ">Best cost", ""], result.display.commonality),
    cutShort(result),
  ];
}

const ofMachine = (draw, more = {}) => () => [{ machine: machine.get(), ...more }, draw];

// By title the route, what gives the request's body and the function that draws the reply, and the command for downloads.
const QUESTIONS = {
  "Price of commonality": ["machine", ofMachine(commonality, { commonality: true })],
  Check: [
    "page/machine/check",
    ofMachine((reply) => verdict(reply, ["Axis", "Gear", "Result", ">Margin", "Tightest check"])),
    "check",
  ],
  Headroom: [
    "page/machine/headroom",
    ofMachine((reply) => verdict(reply, ["Load", ">Now", ">Limit", "Unit", "Ended by"])),
    "headroom",
  ],
  "Sweep or map": ["sweep", sweepQuestion, "sweep"],
  "Joint loads": ["loads", ofMachine(jointLoads, { series: true })],
};
const SWEEP = "Sweep or map";

export function questionsCard(axisNames) {
  const [bar, controls, box] = [
    el("div", { class: "row" }),
    el("div", { class: "sweep" }),
    el("div", { id: "machine-question", "aria-live": "polite" }),
  ];
  let [underWay, sweeping] = [null, false];

  function fill(parts) {
    underWay?.abort();
    releaseCharts(box);
    redraw(box, parts);
  }

  async function put(title) {
    fill([el("p", { class: "soft" }, "Working it out…")]);
    const { signal } = (underWay = new AbortController());
    try {
      const [path, question, command] = QUESTIONS[title];
      const [body, drawReply] = question(axisNames());
      const reply = await post(path, job(body), signal);
      if (!signal.aborted) {
        fill([
          el("h3", {}, title),
          drawReply(reply),
          command && downloads(command, job({ scenario: machine.get(), vary: body.vary })),
        ]);
      }
    } catch (error) {
      if (!signal.aborted) fill([el("p", { class: "error" }, problemOf(error))]);
    }
  }

  // A sweep has fields to fill in first.
  function pick(title) {
    sweeping = title === SWEEP && !sweeping;
    draw();
    return title === SWEEP ? fill([]) : put(title);
  }

  function draw() {
    const titles = Object.keys(QUESTIONS).filter((title) => title !== "Joint loads" || machine.get("robot"));
    redraw(
      bar,
      titles.map((title, index) =>
        button(title, () => pick(title), {
          id: `question-${index}`,
          "aria-expanded": title === SWEEP && String(sweeping),
        })
      ),
    );
    redraw(
      controls,
      sweeping
        ? [
          sweepFields(axisNames()),
          el(
            "p",
            {},
            button("Run the sweep", () => put(SWEEP), { id: "run-sweep", class: "primary" }),
          ),
        ]
        : [],
    );
  }

  return { element: el("section", { class: "card" }, bar, controls, box), draw, clear: () => fill([]) };
}
