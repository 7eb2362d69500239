// The one store of all that the user has entered. Read `state`; write only inside `change`, which makes a step that
// can be undone, keeps it for the next visit and tells whoever called `subscribe`. A view may add JSON of its own.
// A scenario is kept as it would stand in a file, and `placeAt` binds fields to one anywhere in the state.

import { parsed } from "./ordered.js";

const STORAGE_KEY = "gear-configurator";
const MOST_UNDO_STEPS = 200;

function stored() {
  try {
    const { mode, otherSources, ...kept } = parsed(localStorage.getItem(STORAGE_KEY) ?? "{}") ?? {};
    return mode ? { view: mode, ...kept } : kept; // the first release called the view its mode
  } catch {
    return {};
  }
}

export const state = {
  view: "start",
  units: "si",
  scenario: {},
  example: null, // the example that the scenario began as, while its values are to be pointed out
  machine: {},
  code: "", // the gear to check
  files: [], // {name, id, role}
  drafts: {}, // by place, the kinds of duty that the user switched away from
  ...stored(),
};

const listeners = new Set();
const past = [];
const future = [];
let typingIn = null;

// The listener gets {redraw}, which is false while the user types, as the field then shows the value already.
// Returns the function that ends the subscription.
export function subscribe(listener) {
  listeners.add(listener);
  return () => listeners.delete(listener);
}

function publish(redraw) {
  let kept = true;
  try {
    localStorage.setItem(STORAGE_KEY, JSON.stringify(state));
  } catch {
    kept = false; // storage is full or switched off
  }
  [...listeners].forEach((listener) => listeners.has(listener) && listener({ redraw, kept }));
}

// `typing` names the field that is typed in; its keystrokes make one step.
export function change(mutate, { typing = null } = {}) {
  const before = JSON.stringify(state);
  mutate(state);
  if (JSON.stringify(state) !== before) {
    if (typing === null || typing !== typingIn) past.push(before);
    if (past.length > MOST_UNDO_STEPS) past.shift();
    future.length = 0;
    typingIn = typing;
  }
  publish(typing === null);
}

export function endTyping() {
  typingIn = null;
}

// For the view and the units, which are no work to be undone.
export function prefer(settings) {
  Object.assign(state, settings);
  publish(true);
}

function step(from, to) {
  if (from.length === 0) return;
  to.push(JSON.stringify(state));
  const restored = { ...parsed(from.pop()), units: state.units };
  Object.keys(state).forEach((key) => delete state[key]);
  endTyping();
  prefer(restored);
}

export const undo = () => step(past, future);
export const redo = () => step(future, past);
export const canUndo = () => past.length > 0;
export const canRedo = () => future.length > 0;

export const isSection = (value) => typeof value === "object" && value !== null;
const read = (node, parts) =>
  parts.reduce((inner, part) => (isSection(inner) && Object.hasOwn(inner, part) ? inner[part] : undefined), node);
const partsOf = (key) => (Array.isArray(key) ? key : key === "" ? [] : key.split("."));

function write(node, [head, ...rest], value) {
  if (rest.length > 0) {
    if (!isSection(read(node, [head]))) node[head] = {};
    write(node[head], rest, value);
    if (!Array.isArray(node) && Object.keys(node[head]).length === 0) delete node[head];
  } else if (value === null) delete node[head];
  else node[head] = value;
}

// Dotted keys, or lists of their parts, inside the object that `root` gives. Setting null drops a key, along with any
// section that this leaves empty.
export const placeIn = (root, id = "") => ({
  id,
  get: (key = "") => read(root(), partsOf(key)),
  set: (key, value) => write(root(), partsOf(key), value),
});

// For example placeAt("scenario") or placeAt("machine", "axes", "elbow"). The object there has to exist.
export const placeAt = (...path) => placeIn(() => read(state, path), JSON.stringify(path));

// What every request carries besides the scenario or the machine.
export function job(content) {
  const named = (role) => state.files.filter((file) => file.role === role).map((file) => file.name);
  return {
    files: Object.fromEntries(state.files.map((file) => [file.name, file.id])),
    catalog: named("catalog"),
    rules: named("rules"),
    prices: named("prices")[0] ?? null,
    units: state.units,
    ...content,
  };
}
