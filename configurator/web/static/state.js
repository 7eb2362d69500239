// What the user has entered. The scenario is kept as it would stand in a file, so keys without a field survive.

const STORE = "gear-configurator";

export const exampleScenario = () => ({
  name: "Catalogue example",
  duty: {
    phases: [
      { name: "accelerate", torque: 400, speed: 7, time: 0.3 },
      { name: "run", torque: 320, speed: 14, time: 3 },
      { name: "brake", torque: 200, speed: 7, time: 0.4 },
      { name: "wait", torque: 0, speed: 0, time: 0.2 },
    ],
    emergency_stop: { torque: 500, speed: 14, time: 0.15, count: 1000 },
  },
  require: { life: 7000 },
  motor: { max_speed: 1800 },
  choose: { series: ["CSF"] },
});

export const EXAMPLE_MACHINE = `name: Two-link arm          # the loads are invented
defaults:
  require: {life: 20000}
  choose: {form: unit}
axes:
  shoulder:
    duty:
      phases:
        - {torque: 90, speed: 10, time: 0.3}
        - {torque: 50, speed: 20, time: 1}
    carries: {elbow: 450}   # mm
    gravity: torque
    acceleration: 5         # rad/s^2
  elbow:
    duty:
      phases:
        - {torque: 35, speed: 12, time: 0.3}
        - {torque: 18, speed: 24, time: 1}
shared: {same_vendor: true}
`;

function stored() {
  try {
    return JSON.parse(localStorage.getItem(STORE)) ?? {};
  } catch {
    return {};
  }
}

export const state = {
  mode: "axis",
  units: "si",
  scenario: exampleScenario(),
  machine: EXAMPLE_MACHINE,
  files: [], // {name, id, role}
  otherSources: {}, // the phases, move or log that the user switched away from
  ...stored(),
};

const listeners = [];
export const onChange = (listener) => listeners.push(listener);

// `redraw` is for a change that the form did not make itself.
export function changed(redraw = false) {
  try {
    localStorage.setItem(STORE, JSON.stringify(state));
  } catch {
    // Storage is full or switched off; the page still works until it is reloaded.
  }
  listeners.forEach((listener) => listener(redraw));
}

const isSection = (value) => typeof value === "object" && value !== null;

export const valueAt = (key) => key.split(".").reduce((node, part) => (isSection(node) ? node[part] : undefined), state.scenario);

// Sets a dotted key. Null drops it, along with any section that this leaves empty.
export function setValue(key, value, node = state.scenario) {
  const [head, ...rest] = key.split(".");
  if (rest.length > 0) {
    if (!isSection(node[head])) node[head] = {};
    setValue(rest.join("."), value, node[head]);
    if (!Array.isArray(node) && Object.keys(node[head]).length === 0) delete node[head];
  } else if (value === null) delete node[head];
  else node[head] = value;
}

// A plain number is stored as one. Anything else, such as "3500 in-lb", goes to the server as it was typed.
export function typed(text) {
  const trimmed = text.trim();
  const plain = /^-?\d+(\.\d+)?(e-?\d{1,2})?$/i.test(trimmed);
  return trimmed === "" ? null : plain ? Number(trimmed) : trimmed;
}

// Spells out a file's short forms, so that each value has one place in the form.
export function adopt(scenario) {
  state.scenario = scenario;
  state.otherSources = {};
  if (typeof valueAt("duty.log") === "string") setValue("duty.log", { file: valueAt("duty.log") });
  for (const channel of ["time", "speed", "position", "torque", "radial", "axial", "moment"]) {
    const given = valueAt(`duty.log.${channel}`);
    if (given && !isSection(given)) setValue(`duty.log.${channel}`, { column: given });
  }
  for (const key of ["environment.ambient", "environment.lubricant_temperature"]) {
    const given = valueAt(key);
    if ((given ?? null) !== null && !isSection(given)) setValue(key, [given, given]);
  }
}

export function addFile(file, role) {
  const replaced = (other) => other.name === file.name || (role === "prices" && other.role === "prices");
  state.files = [...state.files.filter((other) => !replaced(other)), { ...file, role }];
}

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
