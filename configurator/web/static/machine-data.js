// The machine in the store, as it would stand in a file, and the edits that go beyond one field.

import { post } from "./api.js";
import { change, isSection, placeAt, placeIn, prefer, state } from "./store.js";

export const machine = placeAt("machine");
const PLACEHOLDERS = { payload: "robot.payload.mass", motion: "robot.motion" };

export const hasMachine = () => Object.keys(state.machine).length > 0;

// These three are to be called inside `change`.
export function replaceMachine(fresh) {
  Object.assign(state, { machine: fresh, openPart: null, placeholders: {}, machineIsExample: false });
  Object.keys(state.drafts).filter((id) => id.startsWith('["machine"')).forEach((id) => delete state.drafts[id]);
}

export function useStarter(starter) {
  replaceMachine(starter);
  for (const [name, key] of Object.entries(PLACEHOLDERS)) state.placeholders[name] = JSON.stringify(machine.get(key));
}

export function removeAxis(name) {
  machine.set(["axes", name], null);
  for (const other of Object.keys(machine.get("axes") ?? {})) {
    if (machine.get(["axes", other, "carries", name]) !== undefined) partAt(["axes", other]).set(["carries", name], null);
  }
}

// Those of "payload" and "motion" that are still as the starter made them up.
export const placeholders = () =>
  Object.entries(state.placeholders ?? {}).filter(([name, given]) => JSON.stringify(machine.get(PLACEHOLDERS[name])) === given).map(([name]) => name);

// A place for ["axes", name] or ["defaults"], which need not exist yet and stays when it is emptied.
export function partAt(path) {
  const own = () => (isSection(machine.get(path)) ? machine.get(path) : {});
  function set(key, value) {
    const part = own();
    placeIn(() => part).set(key, value);
    machine.set(path, part);
  }
  return { id: JSON.stringify(["machine", ...path]), get: placeIn(own).get, set };
}

export function openPart(path) {
  prefer({ openPart: path });
  document.querySelector("#whole-machine, #field-name")?.focus();
}

// The server reads YAML, and makes a repair's changes just as --set does.
export async function rewrite(content, set = {}) {
  const data = await post("page/machine/data", { machine: content, set });
  change(() => (state.machine = data));
}
