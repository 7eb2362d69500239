// Plots, drawn by plotly.js. Only its SVG traces work, as the WebGL ones need eval, which the page forbids.

import { isSame, isSection } from "../state/data.js";
import { el } from "./dom.js";
import { asError } from "./notice.js";

/** @import { Attributes, Widget } from "./dom.js" */

/**
 * A plot in plotly's terms.
 * @typedef {object} Drawing
 * @property {object[]} traces
 * @property {object} layout
 */

/**
 * Handlers by the names of plotly's events, such as plotly_click.
 * @typedef {Record<string, (event?: PlotlyEvent) => void>} PlotHandlers
 */

export const COLOURS = { blue: "#1f5fa8", green: "#2e7d4f", amber: "#b9770e", red: "#b3261e", ink: "#17202a" };
const BASE_LAYOUT = {
  height: 250,
  margin: { l: 54, r: 14, t: 26, b: 40 },
  dragmode: false,
  hovermode: "closest",
  font: { family: "system-ui, sans-serif", size: 11, color: "#566270" },
  legend: { orientation: "h", x: 0, y: 1, yanchor: "bottom", itemwidth: 30 },
};
const FEW_POINTS = 50;
const MANY_POINTS = 500;

/**
 * What each plot's element shows, or is waiting to show.
 * @type {WeakMap<Element, { drawing: Drawing, handlers: PlotHandlers }>}
 */
const wantedPlots = new WeakMap();
let plotsUnderWay = Promise.resolve();
/** @type {Promise<unknown> | null} */
let loadingPlotly = null;

/** Fetched on first need, so that its 5 MB never hold up the first answer. */
function loadPlotly() {
  loadingPlotly ??= new Promise((resolve, reject) => {
    const script = document.createElement("script");
    script.src = "/api/v1/page/plotly.js";
    script.onload = resolve;
    script.onerror = () => {
      script.remove();
      loadingPlotly = null; // the server may only have been away
      reject(new Error('The plots need plotly. Install it with: pip install ".[ui]"'));
    };
    document.head.append(script);
  });
  return loadingPlotly;
}

/**
 * Plotly reads tags in its texts. A hover template is the page's own markup, and must never hold a user's text.
 * @param {unknown} value
 * @param {string} [key]
 * @returns {unknown}
 */
function escaped(value, key = "") {
  if (key === "hovertemplate") return value;
  if (typeof value === "string") return value.replace(/[&<>]/g, (mark) => `&#${mark.charCodeAt(0)};`);
  if (Array.isArray(value)) return value.map((item) => escaped(item));
  if (!isSection(value)) return value;
  return Object.fromEntries(Object.entries(value).map(([name, item]) => [name, escaped(item, name)]));
}

/** @param {Element} element */
export const isPlotted = (element) => element.querySelector(".plot-container") !== null;

/**
 * @param {Element} element
 * @param {Drawing} drawing
 */
async function drawPlot(element, drawing) {
  await loadPlotly();
  const wanted = wantedPlots.get(element);
  if (wanted?.drawing !== drawing) return;
  if (!isPlotted(element)) element.replaceChildren(); // it may say why an earlier drawing failed
  const layout = escaped({ ...BASE_LAYOUT, ...drawing.layout });
  const plotted = await Plotly.react(element, escaped(drawing.traces), layout, {
    displayModeBar: false,
    responsive: true,
  });
  for (const name of Object.keys(wanted.handlers)) {
    plotted.removeAllListeners(name);
    plotted.on(name, (event) => wantedPlots.get(element)?.handlers[name](event));
  }
}

/**
 * Plots are drawn one after another, with a pause that lets a keystroke in between two.
 * @param {Element} element
 * @param {Drawing} drawing
 */
function drawInTurn(element, drawing) {
  const isWanted = () => wantedPlots.get(element)?.drawing === drawing;
  element.setAttribute("aria-busy", "true");
  plotsUnderWay = plotsUnderWay.then(async () => {
    await new Promise((resolve) => setTimeout(resolve));
    try {
      if (isWanted()) await drawPlot(element, drawing);
    } catch (error) {
      element.replaceChildren(asError(error).message);
    }
    if (isWanted()) element.setAttribute("aria-busy", "false");
  });
}

/**
 * An element that shows a plot, which is drawn again only if it has changed.
 * @param {Drawing} drawing
 * @param {Attributes} [attributes]
 * @param {PlotHandlers} [handlers]
 */
export function plot(drawing, attributes = {}, handlers = {}) {
  /** @type {Widget} */
  const widget = {
    update(element) {
      const before = wantedPlots.get(element)?.drawing;
      if (before && isSame(before, drawing)) {
        wantedPlots.set(element, { drawing: before, handlers });
      } else {
        wantedPlots.set(element, { drawing, handlers });
        drawInTurn(element, drawing);
      }
    },
    release(element) {
      wantedPlots.delete(element);
      if (isPlotted(element)) Plotly.purge(element); // plotly holds on to a plot until it is told to let go
    },
  };
  return el("div", { ...attributes, widget });
}

/**
 * @param {string} label
 * @param {Drawing} drawing
 */
export const plotFigure = (label, drawing) => el("figure", { role: "img", "aria-label": label }, plot(drawing));

/**
 * @param {string} text
 * @param {object} [more]
 */
export function axisTitled(text, more = {}) {
  return { title: { text, standoff: 6 }, gridcolor: "#edf0f4", zerolinecolor: "#aab5c1", ...more };
}

/** @param {Api.Curve} curve */
function traceOf({ name, look, x, y }) {
  /** @param {string} color */
  const line = (color) => ({ mode: "lines", line: { color, width: x.length > MANY_POINTS ? 1 : 1.5 } });
  /** @param {string} color */
  const area = (color) => ({ ...line(color), fill: "tozeroy", fillcolor: `${color}14` });
  /** @param {object} marker */
  const marks = (marker) => ({ mode: "markers", marker, cliponaxis: false });
  const looks = {
    peak: area(COLOURS.blue),
    continuous: area(COLOURS.green),
    bound: line(COLOURS.red),
    line: line(COLOURS.blue),
    "second line": { ...line(COLOURS.amber), yaxis: "y2" },
    points: marks({ color: COLOURS.ink, size: x.length < FEW_POINTS ? 7 : 3 }),
    mean: marks({ color: COLOURS.green, size: 9, symbol: "diamond" }),
  };
  return { type: "scatter", name, x, y, hovertemplate: "%{x:.4~r}, %{y:.4~r}", ...looks[look] };
}

/**
 * A second quantity gets a panel of its own under the first.
 * @param {Api.Chart} chart
 */
function axesOf(chart) {
  if (!chart.second_y_title) {
    const fromZero = { rangemode: "tozero" };
    return { xaxis: axisTitled(chart.x_title, fromZero), yaxis: axisTitled(chart.y_title, fromZero) };
  }
  return {
    xaxis: axisTitled(chart.x_title, { anchor: "y2" }),
    yaxis: axisTitled(chart.y_title, { domain: [0.54, 1] }),
    yaxis2: axisTitled(chart.second_y_title, { domain: [0, 0.46] }),
    showlegend: false,
  };
}

/**
 * A chart as the server describes it.
 * @param {Api.Chart} chart
 * @param {object} [layout]
 * @returns {Drawing}
 */
export function drawingOf(chart, layout = {}) {
  return { traces: chart.curves.map(traceOf), layout: { ...axesOf(chart), ...layout } };
}

/** @param {Api.Chart[]} charts */
export function gallery(charts) {
  const figures = charts.map((chart) => {
    const attributes = { "data-chart": chart.name, role: "img", "aria-label": chart.title };
    return el("figure", attributes, el("figcaption", {}, chart.title), plot(drawingOf(chart)));
  });
  return el("div", { class: "gallery" }, figures);
}
