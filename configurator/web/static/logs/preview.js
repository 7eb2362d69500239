// A table of what each column of a log holds, with a sketch of its course.

import { el } from "../drawing/dom.js";
import { softText, table } from "../drawing/parts.js";
import { ask } from "../server/asking.js";
import { asList } from "../state/data.js";
import { figure } from "../words/figures.js";
import { columnTitle } from "./log.js";

/** @import { Place, Section } from "../state/data.js" */

const MOST_OUTLINES = 48;
const OUTLINE_WIDTH = 120;
const OUTLINE_HEIGHT = 22;

/** @param {number[]} values */
function outline(values) {
  const low = Math.min(...values);
  const span = Math.max(...values) - low || 1;
  const points = values.map((value, index) => {
    const x = OUTLINE_WIDTH * index / (values.length - 1 || 1);
    const y = OUTLINE_HEIGHT - 1 - (OUTLINE_HEIGHT - 2) * (value - low) / span;
    return `${x},${y}`;
  });
  const attributes = { viewBox: `0 0 ${OUTLINE_WIDTH} ${OUTLINE_HEIGHT}`, class: "outline", "aria-hidden": "true" };
  return el("svg", attributes, el("polyline", { points: points.join(" ") }));
}

/** @param {number} number */
function numberText(number) {
  const isUnwieldy = number !== 0 && (Math.abs(number) < 1e-4 || Math.abs(number) >= 1e9);
  return figure(number, "", { notation: isUnwieldy ? "scientific" : "standard" }).toLowerCase();
}

/**
 * `course` is of the picked rows only, and so gives a narrower range than the whole column has.
 * @param {Api.InspectedColumn} column
 * @param {number[]} course
 * @param {string[] | undefined} pickedLabels
 */
function contentsOf(column, course, pickedLabels) {
  if (column.problem) return column.problem;
  if (column.min === null || column.max === null) return (pickedLabels ?? column.labels).join(", ");
  const values = course.length > 0 ? course : [column.min, column.max];
  return `${numberText(Math.min(...values))} to ${numberText(Math.max(...values))} ${column.unit ?? ""}`;
}

/**
 * `where` picks rows, by the labels that they have in some columns.
 * @param {Place} place
 * @param {Api.Inspection} inspection
 * @param {Api.InspectJob} source
 * @param {Section} where
 */
export function logPreview(place, inspection, source, where) {
  const numeric = inspection.columns.filter((column) => column.min !== null).slice(0, MOST_OUTLINES);
  const labels = Object.fromEntries(Object.entries(where).map(([name, given]) => [name, asList(given).map(String)]));
  const question = { ...source, columns: numeric.map((column) => column.number), where: labels };
  const courses = ask(`outlines of ${source.id} for ${place.id}`, "page/log/outlines", question).current;
  const rows = inspection.columns.map((column) => {
    const course = courses?.[column.number];
    return [columnTitle(column), contentsOf(column, course ?? [], labels[column.name]), course && outline(course)];
  });
  const duration = inspection.duration_s ? `, ${numberText(inspection.duration_s)} s` : "";
  return [
    softText(`${inspection.rows.toLocaleString("en")} rows${duration}`),
    table(["Column", "Holds", "Course"], rows, "preview"),
  ];
}
