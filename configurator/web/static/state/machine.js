// The machine in the store, as it would stand in a file, and the edits that go beyond one field.

import { post, send } from "../server/api.js";
import { attempt, byId, download } from "../drawing/dom.js";
import { inOrder } from "./ordered.js";
import { change, isSection, job, placeAt, placeIn, prefer, state } from "./store.js";

export const machine = placeAt("machine");

export const hasMachine = () => Object.keys(state.machine).length > 0;

// These five are to be called inside `change`.
export function replaceMachine(fresh) {
  Object.assign(state, {
    machine: fresh,
    machineNumber: (state.machineNumber ?? 0) + 1,
    openPart: null,
    machineIsExample: false,
    machineSweep: {},
  });
  Object.keys(state.drafts).filter((id) => id.startsWith('["machine"')).forEach((id) => delete state.drafts[id]);
}

// `marked` are the answer's placeholders. A file of an earlier release does not list them itself.
export function keepPlaceholder(name, marked) {
  const values = { payload: machine.get("robot.payload.mass"), motion: true };
  const { [name]: kept, ...rest } = machine.get("robot.placeholders") ??
    Object.fromEntries(marked.map((other) => [other, values[other]]));
  machine.set("robot.placeholders", rest);
}

export const addAxis = (name) =>
  machine.set("axes", inOrder([...Object.entries(machine.get("axes") ?? {}), [name, {}]]));

export function removeAxis(name) {
  machine.set(["axes", name], null);
  for (const path of [["defaults"], ...Object.keys(machine.get("axes") ?? {}).map((other) => ["axes", other])]) {
    if (machine.get([...path, "carries", name]) !== undefined) partAt(path).set(["carries", name], null);
  }
}

export function renameAxis(old, fresh) {
  const renamed = (section) =>
    inOrder(Object.entries(section).map(([name, value]) => [name === old ? fresh : name, value]));
  const [before, after] = [old, fresh].map((name) => partAt(["axes", name]).id);
  machine.set("axes", renamed(machine.get("axes")));
  for (const part of [machine.get("defaults"), ...Object.values(machine.get("axes"))]) {
    if (isSection(part?.carries)) part.carries = renamed(part.carries);
  }
  if (state.drafts[before]) state.drafts[after] = state.drafts[before];
  delete state.drafts[before];
  Object.assign(state, { openPart: ["axes", fresh], machineSweep: {} });
}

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

export const downloadOf = attempt(async (path, name, subject = { machine: state.machine }) =>
  download(name, await (await send(path, job(subject))).blob())
);

// The server reads YAML, and makes a repair's changes just as --set does.
export async function rewrite(content, set = {}) {
  const data = await post("page/machine/data", { machine: content, set });
  change(() => (state.machine = data));
}

export async function applyChanges(changes) {
  await rewrite(state.machine, changes);
  byId("answer").focus({ preventScroll: true });
}
