// The gears that no other beats on each of two or three goals.

import { cutShort, toneOf } from "../answers/gear.js";
import { axisTitled, COLOURS, drawChart } from "../drawing/chart.js";
import { card, el, table } from "../drawing/dom.js";
import { downloads } from "../answers/downloads.js";
import { codeText, figure, gearButtons, massLabel, pick, verdict, warningsCard, worded } from "../words/figures.js";
import { fieldsAt, grid, withUnit } from "../forms/fields.js";
import { placeAt, state } from "../state/store.js";
import { inUserUnits } from "../words/units.js";

const GOALS = {
  mass: ["Mass", "kg"],
  life: ["L10 life", "h"],
  cost: ["Cost", ""],
  stiffness: ["Stiffness K1", "Nm/rad"],
  margin: ["Margin", "%"],
  diameter: ["Diameter", "mm"],
  length: ["Length", "mm"],
  inertia: ["Input inertia", "kgm2"],
};
const MARKS = {
  yes: ["Passes", COLOURS.blue, "circle"],
  doubt: ["Passes with reservations", COLOURS.amber, "diamond"],
};
const WIDE_SPAN = 50; // from here on a linear axis would crowd most gears into a corner
const plot = el("div", { id: "trade-off-plot", role: "img", "aria-label": "The table below as a plot" });

function goalSelect(key, label, byDefault) {
  const names = [byDefault, ...Object.keys(GOALS).filter((name) => name !== byDefault)];
  return fieldsAt(placeAt()).select(key, names.map((name) => [name, GOALS[name][0]]), { label });
}

function axisOf(name, { solutions: [gear], points }) {
  const [label, unit] = GOALS[name];
  const title = name !== "cost"
    ? withUnit(name === "mass" ? massLabel() : label, unit)
    : gear.cost === null
    ? "Cost index, an estimate"
    : withUnit(label, gear.currency);
  const values = points.map((point) => point[name] && inUserUnits(point[name] * (name === "margin" ? 100 : 1), unit));
  const known = values.filter((value) => value !== null);
  return {
    title,
    values,
    layout: axisTitled(title, {
      type: Math.min(...known) > 0 && Math.max(...known) > WIDE_SPAN * Math.min(...known) ? "log" : "linear",
    }),
  };
}

function draw(gears, across, up) {
  const traces = Object.entries(MARKS).map(([tone, [name, color, symbol]]) => {
    const own = (list) => list.filter((_, index) => toneOf(gears[index]) === tone);
    return {
      type: "scatter",
      mode: "markers",
      name,
      x: own(across.values),
      y: own(up.values),
      text: own(gears).map(({ code }) => code),
      hoverinfo: "text+x+y",
      marker: { color, symbol, size: 11 },
    };
  });
  // By place, since the chart's own copy of a code is escaped.
  const picked = ({ curveNumber, pointIndex }) =>
    gears.filter((gear) => toneOf(gear) === Object.keys(MARKS)[curveNumber])[pointIndex];
  return drawChart(plot, traces, { height: 320, showlegend: true, xaxis: across.layout, yaxis: up.layout }, {
    plotly_click: ({ points }) => pick(picked(points[0]).code),
  });
}

export const tradeOff = {
  title: "Trade-off",
  needsDuty: true,
  controls: () =>
    grid(
      goalSelect("tradeOff.across", "Across", "mass"),
      goalSelect("tradeOff.up", "Up", "life"),
      fieldsAt(placeAt()).select("tradeOff.third", [
        ["", "none"],
        ...Object.entries(GOALS).map(([name, [label]]) => [name, label]),
      ], { label: "Third goal, in the table" }),
    ),
  async answer({ panel, query, question }) {
    const objectives = [state.tradeOff?.across ?? "mass", state.tradeOff?.up ?? "life", state.tradeOff?.third].filter(
      Boolean,
    );
    if (new Set(objectives).size < objectives.length) throw new Error("A trade-off needs different goals.");
    const result = await query("pareto", { ...question, objectives });
    const { solutions: gears, warnings } = result;
    if (gears.length === 0) {
      return panel.show([[
        card("No trade-off", el("p", {}, worded(result.summary ?? "Nothing fits.")), cutShort(result)),
        warningsCard(warnings),
      ]], "");
    }
    const axes = objectives.map((name) => axisOf(name, result));
    const rows = gears.map((gear, index) => [
      codeText(gear.code),
      ...axes.map(({ values }) => (values[index] === null ? "unlimited" : figure(values[index]))),
      verdict(gear),
      gearButtons(gear.code, `front-${index}`),
    ]);
    panel.show([[
      card(
        `No gear beats these on ${axes.length > 2 ? "all three" : "both"}`,
        el("p", { class: "soft" }, "Click a point, or Check in its row, to pick that gear."),
        cutShort(result),
        plot,
        table(["Gear", ...axes.map(({ title }) => `>${title}`), "Verdict", ""], rows, "front"),
        downloads("pareto", { ...question, objectives }, { plot }),
      ),
      warningsCard(warnings),
    ]], "");
    await draw(gears, ...axes).catch((error) => plot.replaceChildren(error.message));
  },
};
