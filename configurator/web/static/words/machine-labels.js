// The plain names of a machine's keys, and the server's sentences with those in place of the keys.

import tables from "/api/v1/page/labels.js";
import { fieldName, plain } from "./labels.js";
import { partAt } from "../state/machine.js";
import { isSection } from "../state/store.js";

// Label, unit and what an empty field stands for, as in labels.js.
export const MACHINE_LABELS = new Map(Object.entries(tables.machine));

const WAYPOINT_PARTS = { at: "position", time: "time", dwell: "pause", payload: "payload" };
const KEY = /(?<![\w./“-])(?:axes|defaults|shared|robot|log)(?:\.\w+)+(?![\w/-])/g;
const FILE_ENDING = /\.(csv|tsv|txt|gz|zip|xlsx|mat|parquet|bag|db3|mcap|urdf|xacro|mjcf|xml|ya?ml|json)$/i;
// Remedies that are worded for a file or a terminal.
const ON_THE_PAGE = [
  ["with `loads --plot`", "under Joint loads"],
  [/say where one stands still, like hold: .*/, "give it a position under “Joints that stand still”."],
  ["and give it as unit.", "and pick it under “Angles are in”."],
  ["Leave it out with window.", "Leave it out with “Window”."],
  [/Write \{unit: ([^}]*)\}/, "Give its unit, such as $1"],
  ["; a robot section works it out", "; a robot's model gives it"],
  [
    /List them as log\.joints or, for one axis, put the file under duty\./,
    "Name them under “Joints”, or use the log under One axis.",
  ],
  ["gives them under bearing.", "gives them under “Output bearing”."],
];

export function labelled(key) {
  const [label, unit, placeholder] = MACHINE_LABELS.get(key);
  return { label, unit, placeholder };
}

export function machineLabel(key) {
  if (MACHINE_LABELS.has(key)) return MACHINE_LABELS.get(key)[0];
  const [, part, own] = key.match(/^(?:axes\.([^.]+)|defaults)\.?(.*)/) ?? [];
  if (own !== undefined) return [part ?? "Defaults", own && machineLabel(own)].filter(Boolean).join(", ");
  const [, row, cell] = key.match(/^robot\.motion\.waypoints\.(\d+)\.?(\w*)/) ?? [];
  if (row) return `Waypoint ${Number(row) + 1} ${WAYPOINT_PARTS[cell] ?? cell}`.trim();
  const [, reading] = key.match(/^(?:log|robot\.motion\.trajectory)\.(?!hold|unit|joints)(.*)/) ?? [];
  if (reading) return fieldName(`duty.log.${reading}`);
  return key.includes(".") && MACHINE_LABELS.has(key.split(".")[0])
    ? machineLabel(key.replace(/\.[^.]*$/, ""))
    : fieldName(key);
}

// Of a text, or of every text in a list or a section.
export function worded(given) {
  if (Array.isArray(given)) return given.map(worded);
  if (isSection(given)) return Object.fromEntries(Object.entries(given).map(([name, value]) => [name, worded(value)]));
  if (typeof given !== "string") return given;
  const text = ON_THE_PAGE.reduce((before, [old, fresh]) => before.replace(old, fresh), given);
  return plain(text.replace(KEY, (key) => (FILE_ENDING.test(key) ? key : `“${machineLabel(key)}”`)));
}

// The key whose field has to change. The server names an axis for what it only inherits, and "code" for any gear.
export function keyAtFault({ field, message }) {
  if (field === "code") return message.match(/^axes\..*?\.gear(?=: )/)?.[0];
  const [, name, own] = field?.match(/^axes\.([^.]+)\.(.+)/) ?? [];
  const isInherited = own && partAt(["axes", name]).get(own) === undefined &&
    partAt(["defaults"]).get(own) !== undefined;
  return isInherited ? `defaults.${own}` : field;
}

export function problemOf(error) {
  const [key, { problem, file, message }] = [keyAtFault(error), error];
  const isAtField = key && problem && key !== "files" && (!file || file === "--vary");
  return isAtField ? `${machineLabel(key)}: ${worded(problem)}` : worded(message);
}
