// A robot's motion: waypoints, a trajectory from a file, or its workspace.

import { upload } from "../server/api.js";
import { button, byId, el, folding } from "../drawing/dom.js";
import { fieldsAt, grid, withUnit } from "../forms/fields.js";
import { addFile } from "../files/list.js";
import { inspect } from "../logs/editor.js";
import { machine } from "../state/machine.js";
import { fileOf, readingFields } from "../logs/machine-log.js";
import { labelled } from "../words/machine-labels.js";
import { change, isSection, state } from "../state/store.js";
import { shown, unitName } from "../words/units.js";

export const TRAJECTORY = "robot.motion.trajectory";
const [MOTION, WAYPOINTS] = ["robot.motion", "robot.motion.waypoints"];
const KINDS = { waypoints: "Waypoints", trajectory: "Trajectory file", workspace: "Workspace" };
const DRAFTS = JSON.stringify(["machine", "robot", "motion"]);
const GRIPS = [["", "–"], [true, "pick"], [false, "put"]];
const LENGTH_UNIT = /^(m|mm|cm|in|ft)$/;
const { field, input, select } = fieldsAt(machine);

const givenKind = () => Object.keys(KINDS).find((kind) => machine.get(`${MOTION}.${kind}`));
const currentKind = () => givenKind() ?? state.drafts[DRAFTS]?.kind ?? "waypoints";
export const lacksMotion = () => Boolean(machine.get("robot")) && !givenKind();

// To be called inside `change`. The kind that is left is kept as a draft.
function useKind(kind) {
  const [{ speed_factor: factor, ...left }, old] = [machine.get(MOTION) ?? {}, currentKind()];
  const drafts = Object.assign(state.drafts[DRAFTS] ??= {}, { [old]: left, kind });
  machine.set(MOTION, { ...drafts[kind], ...(factor !== undefined && { speed_factor: factor }) });
}

export async function useTrajectory(file) {
  const uploaded = await upload(file);
  const { sheet, topic } = (await inspect(uploaded)).duty.log ?? {};
  change(() => {
    addFile(uploaded, "log");
    useKind("trajectory");
    if (fileOf(machine.get(TRAJECTORY)) !== file.name) {
      machine.set(TRAJECTORY, { file: file.name, ...(sheet && { sheet }), ...(topic && { topic }) });
    }
    state.openPart = null;
  });
}

// A file may give values by joint name, as a list in the model's order, or as one for all joints.
function byName(given, joints) {
  if (Array.isArray(given)) {
    return Object.fromEntries(given.map((value, index) => [joints[index]?.[0] ?? `joint ${index + 1}`, value]));
  }
  return isSection(given)
    ? { ...given }
    : Object.fromEntries((given ?? null) === null ? [] : joints.map(([name]) => [name, given]));
}

// The options of a field for one joint's value under `key`.
const ofJoint = (place, key, joints, name, unit) => ({
  unit,
  show: () => shown(byName(place.get(key), joints)[name], unit),
  store: (value) =>
    place.set(
      key,
      Object.fromEntries(
        Object.entries({ ...byName(place.get(key), joints), [name]: value }).filter(([, given]) => given !== null),
      ),
    ),
});

// The top speed and the acceleration under `section`, for all joints at once or for each.
function rateFields(section, joints) {
  const rates = [["speed", "/s", "the model's"], ["acceleration", "/s²"]].map(([name, per, placeholder]) => ({
    key: `${section}.${name}`,
    per,
    placeholder,
  }));
  const each = rates.some(({ key }) => isSection(machine.get(key)));
  const toggle = () =>
    change(() =>
      rates.forEach(({ key }) => {
        const values = byName(machine.get(key), joints);
        const distinct = [...new Set(joints.map(([name]) => values[name] ?? null))];
        machine.set(key, each ? (distinct.length === 1 ? distinct[0] : null) : values);
      })
    );
  const unitsOf = (some, per) =>
    [...new Set(some.map(([, unit]) => (unit === "deg" ? unitName(unit) : unit) + per))].join(" or ");
  const forAll = ({ key, per, placeholder }) =>
    field(key, { label: `${labelled(key).label}, ${unitsOf(joints, per)}`, placeholder });
  const forEach = ({ key, per, placeholder }) =>
    el(
      "div",
      { "data-key": key },
      grid(joints.map((joint, index) =>
        field(`${key}.${index}`, {
          label: `${labelled(key).label} of ${joint[0]}, ${unitsOf([joint], per)}`,
          placeholder,
          ...ofJoint(machine, key, joints, joint[0]),
        })
      )),
    );
  return [
    each ? rates.map(forEach) : grid(rates.map(forAll)),
    el("p", {}, button("For each joint", toggle, { id: "for-each-joint", "aria-pressed": String(each) })),
  ];
}

function waypointTable(joints) {
  const waypoints = Array.isArray(machine.get(WAYPOINTS)) ? machine.get(WAYPOINTS) : [];
  function row(_, index) {
    const [key, of] = [`${WAYPOINTS}.${index}`, `of waypoint ${index + 1}`];
    const position = ([name, unit], column) =>
      input(`${key}.at.${column}`, {
        "aria-label": `${withUnit(name, unit)} ${of}`,
        ...ofJoint(machine, `${key}.at`, joints, name, unit),
      });
    const remove = () => {
      change(() => {
        waypoints.splice(index, 1);
        machine.set(`${WAYPOINTS}.0.time`, null); // no leg leads to the first
      });
      byId("add-waypoint").focus();
    };
    const cells = [
      ...joints.map(position),
      (index > 0 || machine.get(`${key}.time`)) && input(`${key}.time`, { "aria-label": `Time, s ${of}` }),
      input(`${key}.dwell`, { "aria-label": `Pause, s ${of}` }),
      select(`${key}.payload`, GRIPS, { label: `Payload ${of}` }),
      button("×", remove, { "aria-label": `Remove waypoint ${index + 1}`, disabled: waypoints.length === 1 }),
    ];
    return el("tr", {}, cells.map((cell) => el("td", {}, cell)));
  }
  const add = () =>
    change(() =>
      machine.set(WAYPOINTS, [...waypoints, {
        at: structuredClone(waypoints.at(-1)?.at ?? {}),
        ...(waypoints.length > 0 && { time: 1 }),
      }])
    );
  const breakable = (title) => title.split(/(?<=[_/-])/).map((part) => [part, el("wbr")]);
  const titles = [
    ...joints.map(([name, unit]) => breakable(withUnit(name, unit).replace(/, (?=\S+$)/, ",\u00a0"))),
    "Time, s",
    "Pause, s",
    "Payload",
  ];
  return [
    el(
      "div",
      { class: "scroll", "data-key": WAYPOINTS },
      el(
        "table",
        { class: "phases waypoints" },
        el("thead", {}, el("tr", {}, titles.map((title) => el("th", { scope: "col" }, title)), el("td"))),
        el("tbody", {}, waypoints.map(row)),
      ),
    ),
    el(
      "p",
      { class: "row" },
      button("Add waypoint", add, { id: "add-waypoint" }),
      el("span", { class: "soft" }, "Each leg goes from rest to rest. An empty joint stays where it was."),
    ),
    folding("Limits for legs without a time", {
      class: "inner",
      open: ["speed", "acceleration"].some((name) => machine.get(`${MOTION}.${name}`)),
    }, rateFields(MOTION, joints)),
  ];
}

function trajectoryFields(joints) {
  const { top, clock, fields, at, place } = readingFields(TRAJECTORY, "Trajectory", useTrajectory);
  if (!machine.get(TRAJECTORY)) {
    return [
      top,
      el(
        "p",
        { class: "soft" },
        "A table with a time column and a column named after each joint, or a ROS bag of joint states.",
      ),
    ];
  }
  const units = [at("unit") ?? []].flat();
  function unit(key, label, isLength, values) {
    const others = units.filter((given) => LENGTH_UNIT.test(given) !== isLength);
    const store = (picked) =>
      place.set("duty.log.unit", picked || others.length > 0 ? [...others, picked].filter(Boolean) : null);
    const options = [["", `as stated, or ${values[0]}`], ...values.map((value) => [value, value])];
    return fields.select(key, options, { label, store, value: units.find((given) => !others.includes(given)) ?? null });
  }
  const held = ([name, own], index) =>
    fields.field(`duty.log.hold.${index}`, {
      label: `${name} stands at`,
      placeholder: "moves",
      ...ofJoint(place, "duty.log.hold", joints, name, own),
    });
  return [
    top,
    grid(
      unit("duty.log.unit", "Angles are in", false, ["rad", "deg", "rev"]),
      joints.some(([, own]) => own !== "deg") && unit("duty.log.unit.1", "Lengths are in", true, ["m", "mm", "in"]),
      fields.field("duty.log.cutoff", labelled(`${TRAJECTORY}.cutoff`)),
    ),
    clock,
    folding("Joints that stand still", {
      class: "inner",
      "data-key": "duty.log.hold",
      open: Object.keys(at("hold") ?? {}).length > 0,
    }, grid(joints.map(held))),
  ];
}

const workspaceFields = (joints) => [
  rateFields(`${MOTION}.workspace`, joints),
  el(
    "p",
    { class: "soft" },
    "For as long as no motion is known. The joints' ranges are searched for the worst poses; life and average torque rest on an assumed cycle.",
  ),
];

export function motionCard(model) {
  const current = currentKind();
  const tab = ([kind, title]) =>
    button(title, () => kind !== current && change(() => useKind(kind)), {
      id: `motion-${kind}`,
      "aria-pressed": String(kind === current),
    });
  const editor = { waypoints: waypointTable, trajectory: trajectoryFields, workspace: workspaceFields }[current];
  return el(
    "section",
    { class: "card", "data-key": MOTION },
    el("h2", {}, "Motion"),
    el("div", { class: "segments", role: "group", "aria-label": "Kind of motion" }, Object.entries(KINDS).map(tab)),
    model
      ? editor(model.units)
      : el("p", { class: "soft" }, "The motion shows once the model can be read. Drop it on the page."),
  );
}
