// A file with many joints in it: the fields that say how to read one, and a machine's log.

import { post, upload } from "../server/api.js";
import { pickedBag } from "../files/bag-folder.js";
import { mayReplace } from "../files/documents.js";
import { button, byId, el, filePicker, folding } from "../drawing/dom.js";
import { asText, fieldsAt, grid } from "../forms/fields.js";
import { addFile, baseName, fileNamed } from "../files/list.js";
import { draftedLog, inspect, jointTopics, logEditor, logPlace, preview, remembered, UNITS } from "./editor.js";
import { machine, replaceMachine } from "../state/machine.js";
import { change, state } from "../state/store.js";

export const fileOf = (log) => baseName(log?.file ?? log);

const inspected = (source) => source && remembered("inspect", source);

function sourceOf(log) {
  const file = fileNamed(log?.file ?? log);
  return file && { name: file.name, id: file.id, sheet: log.sheet, topic: log.topic };
}

export const loggedJoints = () =>
  [machine.get("log.joints") ?? inspected(sourceOf(machine.get("log")))?.joints ?? []].flat().map(String);

// The log picker knows a log as a scenario's duty.log, so the file at `root` poses as one and its fields have those keys.
export function readingFields(root, title, useFile) {
  const outer = { id: machine.id + root, get: () => machine.get(root), set: (_, log) => machine.set(root, log) };
  const place = logPlace(outer);
  const fields = fieldsAt(place);
  const at = (key) => place.get(`duty.log.${key}`);
  const source = sourceOf(machine.get(root));
  const inspection = inspected(source);
  const columns = inspection?.columns ?? [];
  const { channel } = logEditor(outer, useFile);

  function parts() {
    const part = (name, values) =>
      values.length > 1 &&
      fields.select(`duty.log.${name}`, [["", "not picked"], ...values.map((value) => [value, value])]);
    const oneJoint = inspection.duty.log?.where ?? {};
    const filter = ({ name, labels }) =>
      fields.select(`duty.log.where.${name}`, [["", "anything"], ...labels.map((value) => [value, value])], {
        label: `Rows where ${name} is`,
        value: at("where")?.[name] ?? null,
        store: (value) => place.set(["duty", "log", "where", name], value),
      });
    const filters = columns.filter(({ name, labels }) =>
      name in (at("where") ?? {}) || (name && labels.length > 1 && !(name in oneJoint))
    );
    const [shown] = inspection.kind.includes("bag") ? [inspection.duty.log?.joint] : Object.values(oneJoint);
    return [
      grid(part("sheet", inspection.sheets), part("topic", jointTopics(inspection)), filters.map(filter)),
      folding(
        "What the file holds",
        { class: "inner" },
        shown && el("p", { class: "soft" }, `For the joint ${shown}:`),
        preview(inspection, { ...source, joint: inspection.duty.log?.joint }, { ...oneJoint, ...at("where") }),
      ),
    ];
  }

  const top = [
    el(
      "div",
      { class: "drop row", "data-key": "duty.log" },
      filePicker(`Choose a ${title.toLowerCase()}…`, `${title} file`, useFile),
      filePicker("Bag folder…", "Bag folder", useFile, pickedBag),
      at("file") ?? "or drop one anywhere",
    ),
    Object.entries(UNITS).map(([role, units]) =>
      el("datalist", { id: `units-${role}` }, units.map((value) => el("option", { value })))
    ),
    inspection && parts(),
  ];
  const clock = [
    channel("time", columns),
    grid(fields.range("duty.log.window"), fields.field("duty.log.rate", { placeholder: "if no time column" })),
    folding(
      "A clock in two columns or another file",
      { class: "inner", open: ["time.nanoseconds", "time.file"].some(at) },
      grid(
        fields.field("duty.log.time.nanoseconds", { label: "Nanoseconds column" }),
        fields.field("duty.log.time.file", { label: "File of time", read: asText }),
      ),
    ),
    el("p", { class: "soft" }, "A column that is not picked is found by its name."),
  ];
  return { top, clock, fields, at, place, channel, inspection };
}

// Gives false for a file of one joint, unless `anyway`.
export async function useMachineLog(file, anyway = true) {
  const uploaded = await upload(file);
  const inspection = await inspect(uploaded);
  const before = machine.get("log");
  if (!inspection.machine_block && !anyway && !before) return false;
  const drafted = inspection.machine_block
    ? (await post("page/machine/data", { machine: inspection.machine_block })).log
    : { file: file.name };
  if (!before && !mayReplace("machine", `a new one for ${file.name}`)) return true;
  change(() => {
    addFile(uploaded, "log");
    if (!before) replaceMachine({});
    if (fileOf(before) !== file.name) machine.set("log", draftedLog({ duty: { log: drafted } }));
    state.view = "machine";
  });
  return true;
}

export function logCard() {
  const { top, clock, fields, channel, inspection } = readingFields("log", "Log", useMachineLog);
  // In a wide log each joint has columns of its own, so a column is a pattern and cannot be picked from a list.
  const isWide = inspection && !inspection.duty.log?.where && !inspection.duty.log?.joint;
  const joints = fields.text("duty.log.joints", {
    label: "Joints, with commas between",
    placeholder: inspection?.joints.length > 0 ? `all: ${inspection.joints.join(", ")}` : "all that are found",
    show: (names) => [names ?? []].flat().join(", "),
    read: (text) => (asText(text) ? text.split(",").map((name) => name.trim()).filter(Boolean) : null),
  });
  const remove = () => {
    change(() => machine.set("log", null));
    byId("axis-name").focus();
  };
  return el(
    "section",
    { class: "card" },
    el("div", { class: "row file" }, el("h2", {}, "Log of all joints"), button("Remove the log", remove)),
    top,
    grid(joints),
    clock,
    ["torque", "speed", "position"].map((role) => channel(role, isWide ? [] : inspection?.columns ?? [])),
    el(
      "p",
      { class: "soft" },
      isWide && "In a column, write {joint} for the joint's name, as in {joint}_current. ",
      "A current needs the torque for one unit of it as its scale.",
    ),
  );
}
