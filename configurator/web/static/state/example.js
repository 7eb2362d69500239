// The example, and what is left of it once the user has begun to make it their own.

import { asList, isSame, valueAt } from "./data.js";
import { change, scenarioPlace, state } from "./store.js";

/** @import { Section } from "./data.js" */

const STOP_KEYS = ["torque", "speed", "time", "count"].map((name) => `duty.emergency_stop.${name}`);
const KEYS_BESIDE_PHASES = ["name", ...STOP_KEYS, "require.life", "motor.max_speed", "choose.series"];
const PHASE_CELLS = ["torque", "speed", "time"];

function exampleScenario() {
  return {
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
  };
}

/**
 * To be called inside `change`.
 * @param {Section} fresh
 */
export function replaceScenario(fresh) {
  state.scenario = fresh;
  state.example = null;
  delete state.drafts[scenarioPlace.id];
}

export function openExample() {
  change(() => {
    replaceScenario(exampleScenario());
    state.example = exampleScenario();
    state.view = "axis";
  });
}

export const isUntouchedExample = () => isSame(state.scenario, state.example);

/**
 * The keys of an edited phase that are as in the example. It is known by its name, or by its row and two figures.
 * @param {Section | null} phase
 * @param {number} row
 * @param {Section[]} originals
 */
function keysLeftInPhase(phase, row, originals) {
  const namesake = originals.find((original) => original.name === phase?.name);
  const original = namesake ?? originals[row];
  if (!original) return [];
  const cells = PHASE_CELLS.filter((name) => phase?.[name] === original[name]);
  if (!namesake && cells.length < 2) return [];
  return cells.map((name) => `duty.phases.${row}.${name}`);
}

/**
 * The whole phases, and the keys besides, that are still the example's.
 * @returns {{ keys: string[], phases: Section[] }}
 */
export function leftOfExample() {
  if (!state.example) return { keys: [], phases: [] };
  const given = asList(scenarioPlace.get("duty.phases"));
  const originals = asList(valueAt(state.example, "duty.phases"));
  const phases = given.filter((phase) => originals.some((original) => isSame(phase, original)));
  const cells = given.flatMap((phase, row) => phases.includes(phase) ? [] : keysLeftInPhase(phase, row, originals));
  const others = KEYS_BESIDE_PHASES.filter((key) => isSame(scenarioPlace.get(key), valueAt(state.example, key)));
  return { keys: [...cells, ...others], phases };
}

/** To be called inside `change`. */
export function removeWhatIsLeftOfExample() {
  const { keys, phases } = leftOfExample();
  for (const key of keys) scenarioPlace.set(key, null);
  if (phases.length > 0) {
    const ownPhases = asList(scenarioPlace.get("duty.phases")).filter((phase) => !phases.includes(phase));
    scenarioPlace.set("duty.phases", ownPhases);
  }
  state.example = null;
}
