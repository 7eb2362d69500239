// The plots of a sweep: the mass of the best gear, a map of the best gears, and a total of the best machine.

import { axisTitled, COLOURS } from "../drawing/chart.js";
import { massLabel } from "../words/figures.js";
import { inUserUnits, withUnit } from "../words/units.js";
import { variedValueText } from "./sweep-settings.js";

/** @import { Drawing } from "../drawing/chart.js" */
/** @import { Varied } from "./sweep-settings.js" */

/**
 * A range of the varied number.
 * @typedef {{ from: number | null, to: number | null }} Stretch
 */

/**
 * An interval, and the whole of it or the part over which a reservation holds.
 * @typedef {{ interval: Api.Interval, stretch: Stretch }} Piece
 */

/**
 * A figure of a whole machine that can be plotted, in the user's units.
 * @typedef {{ title: string, of: (interval: Api.MachineInterval) => number | null }} Total
 */

// No green or red: a colour here tells gears apart and is no verdict.
const SHADES = ["#9ec5ee", "#c9b6e4", "#8fd3dc", "#e6c9a8", "#6f9fd8", "#e3b5d3", "#b5bde8", "#cdb98a"];
const PATTERNS = ["", "/", ".", "\\", "x", "|", "+", "-"]; // for each further round of the shades
const NOTHING_FITS_SHADE = "#eceff3";
const WITH_RESERVATIONS = "With reservations";
const HALF_BAND = 0.4; // of a listed value, whose neighbours are 1 away
const LEGEND_ENTRY_PX = 170;
const WIDEST_PAGE_PX = 1240;
const BESIDE_LEGEND_PX = 160;

/**
 * @param {Stretch} stretch
 * @param {Varied} across
 */
const endsOf = (stretch, across) => [stretch.from, stretch.to].map((end) => inUserUnits(end ?? 0, across.unit ?? ""));

/**
 * @param {Api.Interval[]} intervals
 * @returns {Piece[]}
 */
const wholePieces = (intervals) => intervals.map((interval) => ({ interval, stretch: interval }));

/**
 * @param {Api.Interval[]} intervals
 * @returns {Piece[]}
 */
function reservedPieces(intervals) {
  return intervals.flatMap((interval) => interval.reservations.map((stretch) => ({ interval, stretch })));
}

/**
 * The x axis, and where on it a piece lies. Listed values stand side by side.
 * @param {Api.Interval[]} intervals
 * @param {Varied} across
 * @returns {{ xaxis: object, spanOf: (piece: Piece) => number[] }}
 */
function horizontalAxis(intervals, across) {
  if (intervals[0].value === null) {
    const end = Math.max(...intervals.map((interval) => interval.to ?? -Infinity));
    const range = endsOf({ from: intervals[0].from, to: end }, across);
    return { xaxis: axisTitled(across.title, { range }), spanOf: ({ stretch }) => endsOf(stretch, across) };
  }
  const values = [...new Set(intervals.map((interval) => interval.value))];
  const xaxis = axisTitled(across.title, {
    tickvals: [...values.keys()],
    ticktext: values.map((value) => variedValueText(across, value)),
    range: [-0.5, values.length - 0.5],
    automargin: true,
    showgrid: false,
    zeroline: false,
  });
  /** @param {Piece} piece */
  function spanOf(piece) {
    const middle = values.indexOf(piece.interval.value);
    return [middle - HALF_BAND, middle + HALF_BAND];
  }
  return { xaxis, spanOf };
}

/**
 * @param {Api.Interval[]} intervals
 * @param {Varied} across
 * @returns {Drawing}
 */
export function gearMassSteps(intervals, across) {
  const { xaxis, spanOf } = horizontalAxis(intervals, across);
  /** @param {Piece} piece */
  const massOf = (piece) => inUserUnits(piece.interval.mass_kg ?? 0, "kg");
  // A null parts one piece from the next.
  /**
   * @param {string} name
   * @param {string} color
   * @param {Piece[]} pieces
   */
  function trace(name, color, pieces) {
    return {
      type: "scatter",
      mode: "lines+markers",
      name,
      line: { color, width: 3 },
      hoverinfo: "text+x+y",
      x: pieces.flatMap((piece) => [...spanOf(piece), null]),
      y: pieces.flatMap((piece) => [massOf(piece), massOf(piece), null]),
      text: pieces.flatMap(({ interval }) => [interval.code, interval.code, ""]),
    };
  }
  const fitting = intervals.filter((interval) => interval.code);
  const yaxis = axisTitled(withUnit(massLabel(), "kg"), { rangemode: "tozero" });
  return {
    traces: [
      trace("Passes", COLOURS.blue, wholePieces(fitting)),
      trace(WITH_RESERVATIONS, COLOURS.amber, reservedPieces(intervals)),
    ],
    layout: { height: 280, showlegend: true, xaxis, yaxis },
  };
}

/**
 * @param {string | null} code
 * @param {number} index
 */
function gearMarker(code, index) {
  const line = { color: "white", width: 1 };
  if (!code) return { color: NOTHING_FITS_SHADE, line };
  const shape = PATTERNS[Math.floor(index / SHADES.length) % PATTERNS.length];
  const pattern = { shape, fillmode: "overlay", fgcolor: "white", fgopacity: 0.7, size: 7 };
  return { color: SHADES[index % SHADES.length], pattern, line };
}

/** @param {number} entryCount */
function legendRowsFor(entryCount) {
  const widthPx = Math.min(innerWidth, WIDEST_PAGE_PX) - BESIDE_LEGEND_PX;
  return Math.ceil(entryCount / Math.max(1, Math.floor(widthPx / LEGEND_ENTRY_PX)));
}

/**
 * One band for each value of the second key, since nothing is known between them.
 * @param {Api.Interval[]} intervals
 * @param {Varied} across
 * @param {Varied} rows
 * @returns {Drawing}
 */
export function gearMap(intervals, across, rows) {
  const { xaxis, spanOf } = horizontalAxis(intervals, across);
  /** @param {Piece[]} pieces */
  function bars(pieces) {
    const spans = pieces.map(spanOf);
    return {
      type: "bar",
      orientation: "h",
      y: pieces.map(({ interval }) => variedValueText(rows, interval.at)),
      base: spans.map(([start]) => start),
      x: spans.map(([start, end]) => end - start),
    };
  }
  const gears = [...Map.groupBy(intervals, (interval) => interval.code)].map(([code, own], index) => {
    const name = code ?? "Nothing fits";
    return {
      ...bars(wholePieces(own)),
      name,
      marker: gearMarker(code, index),
      text: own.map(() => name),
      textfont: { color: COLOURS.ink },
      textposition: "inside",
      insidetextanchor: "middle",
      textangle: 0,
      hoverinfo: "text",
    };
  });
  const marks = {
    ...bars(reservedPieces(intervals)),
    name: WITH_RESERVATIONS,
    marker: { color: COLOURS.amber },
    width: 0.16,
    offset: -0.425,
    hoverinfo: "skip",
  };
  const bands = [...new Set(intervals.map((interval) => variedValueText(rows, interval.at)))];
  const layout = {
    uniformtext: { mode: "hide", minsize: 10 }, // where a code does not fit, the legend gives it
    height: 90 + 20 * legendRowsFor(gears.length + 1) + 30 * bands.length,
    barmode: "overlay",
    bargap: 0.15,
    showlegend: true,
    xaxis,
    yaxis: axisTitled(rows.title, { type: "category", categoryarray: bands, automargin: true }),
  };
  return { traces: [...gears, marks], layout };
}

/**
 * A line of steps for each value of the second key.
 * @param {Api.MachineInterval[]} intervals
 * @param {Varied} across
 * @param {Varied | undefined} rows
 * @param {Total} total
 * @returns {Drawing}
 */
export function machineTotalSteps(intervals, across, rows, total) {
  const traces = [...Map.groupBy(intervals, (interval) => interval.at)].map(([at, own]) => ({
    type: "scatter",
    mode: "lines+markers",
    name: rows ? variedValueText(rows, at) : total.title,
    line: { width: 2 },
    marker: { size: 4 },
    x: own.flatMap((interval) => endsOf(interval, across)),
    y: own.flatMap((interval) => [total.of(interval), total.of(interval)]),
  }));
  const yaxis = axisTitled(total.title, { rangemode: "tozero" });
  return { traces, layout: { height: 280, showlegend: rows !== undefined, xaxis: axisTitled(across.title), yaxis } };
}
