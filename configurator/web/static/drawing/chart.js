// Plots, drawn by plotly.js. `drawChart(element, traces, layout)` takes plotly's own SVG traces (WebGL ones need eval,
// which the page forbids) and escapes every text in them, since plotly reads tags in labels.

import { el } from "./dom.js";
import { isSection } from "../state/store.js";

export const COLOURS = { blue: "#1f5fa8", green: "#2e7d4f", amber: "#b9770e", red: "#b3261e", ink: "#17202a" };
const FEW_POINTS = 50;
let loading;

// Fetched on first need, so that its 5 MB never hold up the first answer.
function library() {
  loading ??= new Promise((resolve, reject) => {
    const onerror = ({ target }) => {
      target.remove();
      loading = null; // the server may only have been away
      reject(new Error('The plots need plotly. Install it with: pip install ".[ui]"'));
    };
    document.head.append(
      el("script", { src: "/api/v1/page/plotly.js", onload: () => resolve(window.Plotly), onerror }),
    );
  });
  return loading;
}

// A hover template is the page's own markup, and must never hold a user's text.
function escaped(value, key) {
  if (typeof value === "string") {
    return key === "hovertemplate" ? value : value.replace(/[&<>]/g, (mark) => `&#${mark.charCodeAt(0)};`);
  }
  if (Array.isArray(value)) return value.map((item) => escaped(item, key));
  return isSection(value)
    ? Object.fromEntries(Object.entries(value).map(([name, item]) => [name, escaped(item, name)]))
    : value;
}

export const axisTitled = (text, more = {}) => ({
  title: { text, standoff: 6 },
  gridcolor: "#edf0f4",
  zerolinecolor: "#aab5c1",
  ...more,
});

// `events` maps plotly's event names, such as plotly_click, to handlers.
export async function drawChart(element, traces, layout = {}, events = {}) {
  const plotly = await library();
  if (!element.isConnected) return;
  const base = {
    height: 250,
    margin: { l: 54, r: 14, t: 26, b: 40 },
    dragmode: false,
    hovermode: "closest",
    font: { family: "system-ui, sans-serif", size: 11, color: "#566270" },
    legend: { orientation: "h", x: 0, y: 1, yanchor: "bottom", itemwidth: 30 },
  };
  await plotly.react(element, escaped(traces), escaped({ ...base, ...layout }), {
    displayModeBar: false,
    responsive: true,
  });
  for (const [name, handler] of Object.entries(events)) {
    element.removeAllListeners(name);
    element.on(name, handler);
  }
}

// Plotly holds on to a plot until it is told to let go.
export const releaseCharts = (container) =>
  container.querySelectorAll(".js-plotly-plot").forEach((node) => window.Plotly.purge(node));

function traceOf({ name, look, x, y }) {
  const line = (color, more) => ({ mode: "lines", line: { color, width: x.length > 500 ? 1 : 1.5 }, ...more });
  const area = (color) => line(color, { fill: "tozeroy", fillcolor: `${color}14` });
  const marks = (marker) => ({ mode: "markers", marker, cliponaxis: false });
  const looks = {
    peak: area(COLOURS.blue),
    continuous: area(COLOURS.green),
    bound: line(COLOURS.red),
    line: line(COLOURS.blue),
    "second line": line(COLOURS.amber, { yaxis: "y2" }),
    points: marks({ color: COLOURS.ink, size: x.length < FEW_POINTS ? 7 : 3 }),
    mean: marks({ color: COLOURS.green, size: 9, symbol: "diamond" }),
  };
  return { type: "scatter", name, x, y, hovertemplate: "%{x:.4~r}, %{y:.4~r}", ...looks[look] };
}

// A chart as the server describes it. A second quantity gets a panel of its own under the first.
export function drawCurves(element, chart, layout = {}, events = {}) {
  const axes = chart.second_y_title
    ? {
      xaxis: axisTitled(chart.x_title, { anchor: "y2" }),
      yaxis: axisTitled(chart.y_title, { domain: [0.54, 1] }),
      yaxis2: axisTitled(chart.second_y_title, { domain: [0, 0.46] }),
      showlegend: false,
    }
    : {
      xaxis: axisTitled(chart.x_title, { rangemode: "tozero" }),
      yaxis: axisTitled(chart.y_title, { rangemode: "tozero" }),
    };
  return drawChart(element, chart.curves.map(traceOf), { ...axes, ...layout }, events);
}

// Fills a container with the server's charts. Figures are reused, and those that did not change are left alone.
export async function drawGallery(container, charts, isCurrent) {
  const figures = charts.map((chart) =>
    container.querySelector(`[data-chart="${chart.name}"]`) ??
      el(
        "figure",
        { "data-chart": chart.name, role: "img", "aria-label": chart.title },
        el("figcaption", {}, chart.title),
        el("div"),
      )
  );
  [...container.children].filter((figure) => !figures.includes(figure)).forEach(releaseCharts);
  container.replaceChildren(...figures);
  await library();
  for (const [index, chart] of charts.entries()) {
    if (!isCurrent()) return;
    const [figure, drawn] = [figures[index], JSON.stringify(chart)];
    if (figure.drawn !== drawn) await drawCurves(figure.lastChild, chart);
    figure.drawn = drawn;
    await new Promise((resolve) => setTimeout(resolve)); // lets a keystroke in between two plots
  }
}
