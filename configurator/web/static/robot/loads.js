// The loads on a robot's joints before any gear is chosen, as a table and as plots.

import { downloadButton } from "../answers/downloads.js";
import { outcomeOf } from "../answers/panel.js";
import { axisTitled, plotFigure } from "../drawing/chart.js";
import { el } from "../drawing/dom.js";
import { redraw } from "../drawing/page.js";
import { bullets, inRow, numberHeading, softText, table } from "../drawing/parts.js";
import { ask } from "../server/asking.js";
import { machineJob } from "../state/machine.js";
import { figure } from "../words/figures.js";
import { inUserUnits, withUnit } from "../words/units.js";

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
/** @type {{ name: keyof Api.JointFigures, title: string, unit: string }[]} */
const COLUMNS = [
  { name: "average_torque_nm", title: "Average torque", unit: "Nm" },
  { name: "peak_torque_nm", title: "Peak torque", unit: "Nm" },
  { name: "average_speed_rpm", title: "Average speed", unit: "rpm" },
  { name: "max_speed_rpm", title: "Top speed", unit: "rpm" },
  { name: "radial_n", title: "Radial force", unit: "N" },
  { name: "axial_n", title: "Axial force", unit: "N" },
  { name: "moment_nm", title: "Tilting moment", unit: "Nm" },
];
/** @type {{ name: keyof Api.JointSeries, title: string, unit: string }[]} */
const COURSES = [
  { name: "torque_nm", title: "Torque", unit: "Nm" },
  { name: "speed_rpm", title: "Speed", unit: "rpm" },
  { name: "radial_n", title: "Radial force", unit: "N" },
  { name: "axial_n", title: "Axial force", unit: "N" },
  { name: "moment_nm", title: "Tilting moment", unit: "Nm" },
];

/**
 * The joints that the user has taken out of the plots.
 * @type {Set<string>}
 */
const hiddenJoints = new Set();

/**
 * @param {string} joint
 * @param {string} colour
 */
function legendEntry(joint, colour) {
  const box = el("input", {
    type: "checkbox",
    checked: !hiddenJoints.has(joint),
    style: `accent-color: ${colour}`,
    onchange({ target }) {
      if (target.checked) hiddenJoints.delete(joint);
      else hiddenJoints.add(joint);
      redraw();
    },
  });
  return el("label", {}, box, joint);
}

/**
 * One legend serves all plots, and picks the joints that they show.
 * @param {Api.LoadSeries} series
 */
function coursePlots(series) {
  const joints = Object.keys(series.loads).map((joint, index) => ({
    joint,
    color: JOINT_COLOURS[index % JOINT_COLOURS.length],
  }));
  const plots = COURSES.map(({ name, title, unit }) => {
    const traces = joints.filter(({ joint }) => !hiddenJoints.has(joint)).map(({ joint, color }) => ({
      type: "scatter",
      mode: "lines",
      line: { width: 1.5, color },
      name: joint,
      x: series.time_s,
      y: series.loads[joint][name].map((value) => inUserUnits(value, unit)),
    }));
    const layout = {
      height: 220,
      showlegend: false,
      xaxis: axisTitled("Time, s"),
      yaxis: axisTitled(withUnit(title, unit)),
    };
    return plotFigure(`${title} of each joint over time`, { traces, layout });
  });
  const legend = joints.map(({ joint, color }) => legendEntry(joint, color));
  return [
    el("div", { class: "row joint-legend", role: "group", "aria-label": "Joints in the plots" }, legend),
    el("div", { class: "gallery" }, plots),
  ];
}

/** @param {Api.LoadsResult | Api.LoadsWithSeries} result */
function loadsParts(result) {
  /** @param {number} value */
  const withoutNoise = (value) => Number(value.toFixed(4));
  const rows = Object.entries(result.joints).map((
    [joint, loads],
  ) => [joint, ...COLUMNS.map(({ name, unit }) => figure(withoutNoise(loads[name]), unit))]);
  const headings = COLUMNS.map(({ title, unit }) => numberHeading(withUnit(title, unit)));
  return [
    softText("From the model and the payload alone, without the gears' own mass. Forces and moments are the largest."),
    table(["Joint", ...headings], rows, "joint-loads"),
    inRow(
      downloadButton("Download this table", "joint-loads.csv", "page/machine/loads.csv", machineJob()),
      downloadButton("Download a log for each joint", "joint-logs.zip", "page/machine/loads.zip", machineJob()),
      el("span", { class: "soft" }, "The files are in SI."),
    ),
    "series" in result && !result.series.assumed && coursePlots(result.series),
    bullets(result.warnings),
  ];
}

export function jointLoadsOutcome() {
  const answer = ask("joint loads", "loads", { ...machineJob(), series: true });
  return outcomeOf(answer, (result) => ({ parts: loadsParts(result) }));
}
