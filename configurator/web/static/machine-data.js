// The machine in the store, as it would stand in a file, and the edits that go beyond one field.

import { post, send } from "./api.js";
import { attempt, byId, download } from "./dom.js";
import { change, isSection, job, placeAt, placeIn, prefer, state } from "./store.js";

export const machine = placeAt("machine");
const PLACEHOLDERS = { payload: "robot.payload.mass", motion: "robot.motion" };

export const hasMachine = () => Object.keys(state.machine).length > 0;

// These four are to be called inside `change`.
export function replaceMachine(fresh) {
  Object.assign(state, { machine: fresh, openPart: null, placeholders: {}, machineIsExample: false, machineSweep: {} });
  Object.keys(state.drafts).filter((id) => id.startsWith('["machine"')).forEach((id) => delete state.drafts[id]);
}

export function useStarter(starter) {
  replaceMachine(starter);
  for (const [name, key] of Object.entries(PLACEHOLDERS)) state.placeholders[name] = JSON.stringify(machine.get(key));
}

export function removeAxis(name) {
  machine.set(["axes", name], null);
  for (const path of [["defaults"], ...Object.keys(machine.get("axes") ?? {}).map((other) => ["axes", other])]) {
    if (machine.get([...path, "carries", name]) !== undefined) partAt(path).set(["carries", name], null);
  }
}

export function renameAxis(old, fresh) {
  const renamed = (section) => Object.fromEntries(Object.entries(section).map(([name, value]) => [name === old ? fresh : name, value]));
  const [before, after] = [old, fresh].map((name) => partAt(["axes", name]).id);
  machine.set("axes", renamed(machine.get("axes")));
  for (const part of [machine.get("defaults"), ...Object.values(machine.get("axes"))]) {
    if (isSection(part?.carries)) part.carries = renamed(part.carries);
  }
  if (state.drafts[before]) state.drafts[after] = state.drafts[before];
  delete state.drafts[before];
  Object.assign(state, { openPart: ["axes", fresh], machineSweep: {} });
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

// The keyboard goes to the opened part, and comes back to the button that opens it.
export function openPart(path) {
  const left = state.openPart;
  prefer({ openPart: path });
  (path ? byId("whole-machine") : byId(`open-${left?.join(".")}`) ?? byId("field-name"))?.focus();
}

export const downloadOf = attempt(async (path, name, subject = { machine: state.machine }) => download(name, await (await send(path, job(subject))).blob()));

// The server reads YAML, and makes a repair's changes just as --set does.
export async function rewrite(content, set = {}) {
  const data = await post("page/machine/data", { machine: content, set });
  change(() => (state.machine = data));
}

export async function applyChanges(changes) {
  await rewrite(state.machine, changes);
  byId("answer").focus({ preventScroll: true });
}
