// The example, and the notice that names what is left of it once the user has begun to make it their own.

import { button, el, redraw } from "../drawing/dom.js";
import { fieldName } from "../words/labels.js";
import { change, placeAt, placeIn, state, subscribe } from "./store.js";

const example = () => ({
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
const STOP_KEYS = ["torque", "speed", "time", "count"].map((name) => `duty.emergency_stop.${name}`);
const KEYS = ["name", ...STOP_KEYS, "require.life", "motor.max_speed", "choose.series"];
const CELLS = ["torque", "speed", "time"];
const scenario = placeAt("scenario");
const same = (first, second) => JSON.stringify(first) === JSON.stringify(second);

// To be called inside `change`.
export function replaceScenario(fresh) {
  Object.assign(state, { scenario: fresh, example: null });
  delete state.drafts[scenario.id];
}

export const useExample = () =>
  change(() => {
    replaceScenario(example());
    Object.assign(state, { example: example(), view: "axis" });
  });

export const isUntouchedExample = () => same(state.scenario, state.example);

// The keys of an edited phase that are as in the example. It is known by its name, or else by its place and two figures.
function leftInPhase(phase, row, originals) {
  const shared = (original) => CELLS.filter((name) => original && phase?.[name] === original[name]);
  const named = originals.find((original) => original.name === phase?.name);
  const cells = shared(named ?? originals[row]);
  return named || cells.length > 1 ? cells.map((name) => `duty.phases.${row}.${name}`) : [];
}

function leftOvers() {
  if (!state.example) return { keys: [], phases: [] };
  const original = placeIn(() => state.example);
  const [given, originals] = [[scenario.get("duty.phases") ?? []].flat(), original.get("duty.phases")];
  const phases = given.filter((phase) => originals.some((other) => same(phase, other)));
  const cells = given.flatMap((phase, row) => (phases.includes(phase) ? [] : leftInPhase(phase, row, originals)));
  return { keys: [...cells, ...KEYS.filter((key) => same(scenario.get(key), original.get(key)))], phases };
}

function removeLeftOvers() {
  const { keys, phases } = leftOvers();
  keys.forEach((key) => scenario.set(key, null));
  if (phases.length > 0) {
    scenario.set(
      "duty.phases",
      scenario.get("duty.phases").filter((phase) => !phases.includes(phase)),
    );
  }
  state.example = null;
}

export function exampleNotice() {
  const element = el("div", { id: "example-notice", class: "note row" });
  function draw() {
    const { keys, phases } = leftOvers();
    const names = [...phases.map((phase) => `phase “${phase.name}”`), ...keys.map(fieldName)];
    element.hidden = names.length === 0;
    redraw(element, [
      el(
        "span",
        {},
        isUntouchedExample()
          ? "This is the selection example of the CSF catalogue."
          : `Still from the example: ${names.join(", ")}.`,
      ),
      button("Remove its values", () => change(removeLeftOvers)),
      button("Keep them", () => change(() => (state.example = null))),
    ]);
  }
  draw();
  return { element, unsubscribe: subscribe(draw) };
}
