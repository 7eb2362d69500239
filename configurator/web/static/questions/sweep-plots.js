// A sweep as mass over its key, or as a map. `first` and `second` each have a title, a unit and `text(value)`.

import { axisTitled, COLOURS, drawChart } from "../drawing/chart.js";
import { massLabel } from "../words/figures.js";
import { withUnit } from "../forms/fields.js";
import { inUserUnits } from "../words/units.js";

// No green or red: a colour here tells gears apart and is no verdict.
const SHADES = ["#9ec5ee", "#c9b6e4", "#8fd3dc", "#e6c9a8", "#6f9fd8", "#e3b5d3", "#b5bde8", "#cdb98a"];
const PATTERNS = ["", "/", ".", "\\", "x", "|", "+", "-"]; // for each further round of the shades
const LEGEND_ENTRY_PX = 170;
const RESERVED = "With reservations";

// The x axis, and where on it an interval or a part of one lies. Listed values stand side by side.
function acrossAxis(intervals, { title, unit, text }) {
  if (intervals[0].value === null) {
    const span = (_, { from, to }) => [from, to].map((value) => inUserUnits(value, unit));
    return {
      span,
      xaxis: axisTitled(title, {
        range: span(null, { from: intervals[0].from, to: Math.max(...intervals.map(({ to }) => to)) }),
      }),
    };
  }
  const values = [...new Set(intervals.map(({ value }) => value))];
  return {
    span: ({ value }) => [values.indexOf(value) - 0.4, values.indexOf(value) + 0.4],
    xaxis: axisTitled(title, {
      tickvals: [...values.keys()],
      ticktext: values.map(text),
      range: [-0.5, values.length - 0.5],
      automargin: true,
      showgrid: false,
      zeroline: false,
    }),
  };
}

const whole = (intervals) => intervals.map((interval) => [interval, interval]);
const reserved = (intervals) => intervals.flatMap((interval) => interval.reservations.map((held) => [interval, held]));

export function drawSweep(plot, intervals, first) {
  const { span, xaxis } = acrossAxis(intervals, first);
  const trace = (name, color, parts) => ({
    type: "scatter",
    mode: "lines+markers",
    name,
    line: { color, width: 3 },
    hoverinfo: "text+x+y",
    x: parts.flatMap((part) => [...span(...part), null]),
    text: parts.flatMap(([{ code }]) => [code, code, ""]),
    y: parts.flatMap(([{ mass_kg: mass }]) => [inUserUnits(mass, "kg"), inUserUnits(mass, "kg"), null]),
  });
  const traces = [
    trace("Passes", COLOURS.blue, whole(intervals.filter(({ code }) => code))),
    trace(RESERVED, COLOURS.amber, reserved(intervals)),
  ];
  return drawChart(plot, traces, {
    height: 280,
    showlegend: true,
    xaxis,
    yaxis: axisTitled(withUnit(massLabel(), "kg"), { rangemode: "tozero" }),
  });
}

// One band for each value of the second key, since nothing is known between them.
export function drawMap(plot, intervals, first, second) {
  const { span, xaxis } = acrossAxis(intervals, first);
  const bars = (parts, more) => ({
    type: "bar",
    orientation: "h",
    y: parts.map(([{ at }]) => second.text(at)),
    base: parts.map((part) => span(...part)[0]),
    x: parts.map((part) => span(...part)[1] - span(...part)[0]),
    ...more,
  });
  const patternOf = (index) => ({
    shape: PATTERNS[Math.floor(index / SHADES.length) % PATTERNS.length],
    fillmode: "overlay",
    fgcolor: "white",
    fgopacity: 0.7,
    size: 7,
  });
  const gears = [...Map.groupBy(intervals, ({ code }) => code)].map(([code, own], index) =>
    bars(whole(own), {
      name: code ?? "Nothing fits",
      textfont: { color: COLOURS.ink },
      text: own.map(() => code ?? "Nothing fits"),
      hoverinfo: "text",
      textposition: "inside",
      insidetextanchor: "middle",
      textangle: 0,
      marker: {
        color: code ? SHADES[index % SHADES.length] : "#eceff3",
        pattern: code ? patternOf(index) : {},
        line: { color: "white", width: 1 },
      },
    })
  );
  const marks = bars(reserved(intervals), {
    name: RESERVED,
    hoverinfo: "skip",
    width: 0.16,
    offset: -0.425,
    marker: { color: COLOURS.amber },
  });
  const categoryarray = [...new Set(intervals.map(({ at }) => second.text(at)))];
  const legendRows = Math.ceil(
    (gears.length + 1) / Math.max(1, Math.floor((plot.clientWidth - 100) / LEGEND_ENTRY_PX)),
  );
  return drawChart(plot, [...gears, marks], {
    uniformtext: { mode: "hide", minsize: 10 }, // where a code does not fit, the legend gives it
    height: 90 + 20 * legendRows + 30 * categoryarray.length,
    barmode: "overlay",
    bargap: 0.15,
    showlegend: true,
    xaxis,
    yaxis: axisTitled(second.title, { type: "category", categoryarray, automargin: true }),
  });
}
