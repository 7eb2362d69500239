// The loads on a robot's joints before any gear is chosen, from the reply of POST /loads.

import { axisTitled, drawChart } from "./chart.js";
import { bullets, button, el, table } from "./dom.js";
import { figure, worded as inUnits } from "./explore-parts.js";
import { withUnit } from "./fields.js";
import { downloadOf } from "./machine-data.js";
import { worded } from "./machine-words.js";
import { inUserUnits } from "./units.js";

// The title, the key of the figure, the unit, and the key of its course if it is plotted.
const LOADS = [
  ["Average torque", "average_torque_nm", "Nm"], ["Peak torque", "peak_torque_nm", "Nm", ["Torque", "torque_nm"]],
  ["Average speed", "average_speed_rpm", "rpm"], ["Top speed", "max_speed_rpm", "rpm", ["Speed", "speed_rpm"]],
  ["Radial force", "radial_n", "N", ["Radial force", "radial_n"]], ["Axial force", "axial_n", "N", ["Axial force", "axial_n"]],
  ["Tilting moment", "moment_nm", "Nm", ["Tilting moment", "moment_nm"]],
];

export function plotted(label, traces, layout) {
  const plot = el("div");
  drawChart(plot, traces, layout).catch((error) => plot.replaceChildren(el("p", { class: "soft" }, error.message)));
  return el("figure", { role: "img", "aria-label": label }, plot);
}

function course(series, unit, [title, key]) {
  const traces = Object.entries(series.loads).map(([name, loads]) => ({
    type: "scatter", mode: "lines", line: { width: 1.5 }, name, x: series.time_s, y: loads[key].map((value) => inUserUnits(value, unit)),
  }));
  return plotted(`${title} of each joint over time`, traces, { xaxis: axisTitled("Time, s"), yaxis: axisTitled(withUnit(title, unit)) });
}

export function jointLoads({ joints, series, warnings }) {
  // Rounded, so that the arithmetic's noise shows as 0.
  const rows = Object.entries(joints).map(([name, loads]) => [name, ...LOADS.map(([, key, unit]) => figure(Number(loads[key].toFixed(4)), unit))]);
  return [
    el("p", { class: "soft" }, "From the model and the payload alone, without the gears' own mass. Forces and moments are the largest."),
    table(["Joint", ...LOADS.map(([title, , unit]) => `>${withUnit(title, unit)}`)], rows, "joint-loads"),
    el("p", { class: "row" }, button("Download this table", () => downloadOf("page/machine/loads.csv", "joint-loads.csv")),
      button("Download a log for each joint", () => downloadOf("page/machine/loads.zip", "joint-logs.zip")), el("span", { class: "soft" }, "The files are in SI.")),
    !series.assumed && el("div", { class: "gallery" }, LOADS.map(([, , unit, curve]) => curve && course(series, unit, curve))),
    bullets(worded(warnings).map(inUnits)),
  ];
}
