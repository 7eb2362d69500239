// The loads on a robot's joints before any gear is chosen, from the reply of POST /loads.

import { axisTitled, drawChart, releaseCharts } from "../drawing/chart.js";
import { bullets, button, el, redraw, table } from "../drawing/dom.js";
import { figure, worded as inUnits } from "../words/figures.js";
import { withUnit } from "../forms/fields.js";
import { downloadOf } from "../state/machine.js";
import { worded } from "../words/machine-labels.js";
import { inUserUnits } from "../words/units.js";

const JOINT_COLOURS = [
  "#1f77b4",
  "#ff7f0e",
  "#2ca02c",
  "#d62728",
  "#9467bd",
  "#8c564b",
  "#e377c2",
  "#7f7f7f",
  "#bcbd22",
  "#17becf",
];
// The title, the key of the figure, the unit, and the key of its course if it is plotted.
const LOADS = [
  ["Average torque", "average_torque_nm", "Nm"],
  ["Peak torque", "peak_torque_nm", "Nm", ["Torque", "torque_nm"]],
  ["Average speed", "average_speed_rpm", "rpm"],
  ["Top speed", "max_speed_rpm", "rpm", ["Speed", "speed_rpm"]],
  ["Radial force", "radial_n", "N", ["Radial force", "radial_n"]],
  ["Axial force", "axial_n", "N", ["Axial force", "axial_n"]],
  ["Tilting moment", "moment_nm", "Nm", ["Tilting moment", "moment_nm"]],
];

export function plotted(label, traces, layout) {
  const plot = el("div");
  drawChart(plot, traces, layout).catch((error) => plot.replaceChildren(el("p", { class: "soft" }, error.message)));
  return el("figure", { role: "img", "aria-label": label }, plot);
}

function course(series, joints, unit, [title, key]) {
  const traces = joints.map(({ name, color }) => ({
    type: "scatter",
    mode: "lines",
    line: { width: 1.5, color },
    name,
    x: series.time_s,
    y: series.loads[name][key].map((value) => inUserUnits(value, unit)),
  }));
  const layout = {
    height: 220,
    showlegend: false,
    xaxis: axisTitled("Time, s"),
    yaxis: axisTitled(withUnit(title, unit)),
  };
  return plotted(`${title} of each joint over time`, traces, layout);
}

// One legend serves all plots, and picks the joints that they show.
function courses(series) {
  const gallery = el("div", { class: "gallery" });
  const joints = Object.keys(series.loads).map((name, index) => ({
    name,
    color: JOINT_COLOURS[index % JOINT_COLOURS.length],
    box: el("input", { type: "checkbox", checked: true, onchange: draw }),
  }));
  function draw() {
    releaseCharts(gallery);
    redraw(
      gallery,
      LOADS.map(([, , unit, curve]) => curve && course(series, joints.filter(({ box }) => box.checked), unit, curve)),
    );
  }
  joints.forEach(({ box, color }) => (box.style.accentColor = color));
  draw();
  const legend = joints.map(({ box, name }) => el("label", {}, box, name));
  return [
    el("div", { class: "row joint-legend", role: "group", "aria-label": "Joints in the plots" }, legend),
    gallery,
  ];
}

export function jointLoads({ joints, series, warnings }) {
  // Rounded, so that the arithmetic's noise shows as 0.
  const rows = Object.entries(joints).map((
    [name, loads],
  ) => [name, ...LOADS.map(([, key, unit]) => figure(Number(loads[key].toFixed(4)), unit))]);
  return [
    el(
      "p",
      { class: "soft" },
      "From the model and the payload alone, without the gears' own mass. Forces and moments are the largest.",
    ),
    table(["Joint", ...LOADS.map(([title, , unit]) => `>${withUnit(title, unit)}`)], rows, "joint-loads"),
    el(
      "p",
      { class: "row" },
      button("Download this table", () => downloadOf("page/machine/loads.csv", "joint-loads.csv")),
      button("Download a log for each joint", () => downloadOf("page/machine/loads.zip", "joint-logs.zip")),
      el("span", { class: "soft" }, "The files are in SI."),
    ),
    !series.assumed && courses(series),
    bullets(worded(warnings).map(inUnits)),
  ];
}
