// Opening and saving work, and finding the place for a dropped file.

import { post, send, upload } from "../server/api.js";
import { download, notify } from "../drawing/dom.js";
import { useDutyFile } from "../forms/duty.js";
import { isUntouchedExample, replaceScenario } from "../state/example.js";
import { addFile, baseName, ROLES, useFileAs } from "./list.js";
import { WHAT_THE_PAGE_TAKES } from "../words/labels.js";
import { hasMachine, partAt, replaceMachine } from "../state/machine.js";
import { restoreSettings, settingsComment } from "../state/saved-settings.js";
import { change, job, placeAt, state } from "../state/store.js";

const APPLIED_ROLES = ["catalog", "rules", "prices"];
const ROBOT_MODEL = /\.(urdf|xacro|mjcf|xml)$/i;

export function mayReplace(what, by) {
  const nothingToLose = what === "machine"
    ? !hasMachine()
    : Object.keys(state.scenario).length === 0 || isUntouchedExample();
  return nothingToLose || confirm(`Replace your ${what} with ${by}? Undo brings it back.`);
}

// `prepare` runs in the same undoable step.
async function openDocument(uploaded, title, prepare) {
  const opened = await post("files/document", uploaded);
  if (!mayReplace(opened.machine ? "machine" : "scenario", title)) return;
  change(() => {
    prepare?.();
    state.view = opened.machine ? "machine" : "axis";
    if (opened.machine) replaceMachine(opened.data);
    else replaceScenario(opened.data);
    restoreSettings(opened.text);
  });
}

async function openBundle(uploaded, body) {
  const content = body.machine ?? body.scenario;
  const roleOf = (name) => APPLIED_ROLES.find((role) => [body[role]].flat().includes(name)) ?? "saved";
  const text = new Blob([typeof content === "string" ? content : JSON.stringify(content)]);
  await openDocument(await upload(text), uploaded.name, () => {
    // The saved answer rests on the bundle's prices, catalogues and rules, in their order, and on no others.
    state.files = state.files.filter((file) => !APPLIED_ROLES.includes(file.role));
    for (const name of new Set([...(body.catalog ?? []), ...(body.rules ?? []), ...Object.keys(body.files ?? {})])) {
      addFile({ name, id: body.files[name], bundle: uploaded.id }, roleOf(name));
    }
  });
}

export async function openFile(file) {
  const uploaded = await upload(file);
  if (/\.zip$/i.test(file.name)) await openBundle(uploaded, await post("bundle/open", { upload: uploaded.id }));
  else await openDocument(uploaded, file.name);
}

export async function useRobotModel(file) {
  const uploaded = await upload(file);
  const isNamed = baseName(state.machine.robot?.model) === file.name; // the machine keeps its payload and motion
  const starter = isNamed ? null : await post("page/machine/starter", uploaded);
  if (starter && !mayReplace("machine", `a new one for ${file.name}`)) return;
  change(() => {
    addFile(uploaded, "model");
    if (starter) replaceMachine(starter);
    state.view = "machine";
  });
}

// From the start view, or onto the untouched example, a log begins a scenario of its own.
export async function useLog(file) {
  const afresh = state.view === "start" || isUntouchedExample();
  if (afresh && !mayReplace("scenario", `a new one for ${file.name}`)) return;
  await useDutyFile(placeAt("scenario"), file, () => {
    if (afresh) replaceScenario({});
    state.view = "axis";
  });
}

// Puts a price list, a catalogue, company rules or a motor list under Your files, and gives true if the file is one.
export async function useIfSource(file) {
  if (ROBOT_MODEL.test(file.name) || /\.zip$/i.test(file.name)) return false;
  const role = await post("page/file-role", await upload(file));
  if (role === "unknown") {
    throw new Error(`${file.name} has none of the keys of a scenario or a machine. ${WHAT_THE_PAGE_TAKES}`);
  }
  if (!role) return false;
  const place = state.view === "machine" ? state.openPart && partAt(state.openPart) : placeAt("scenario");
  const toUse = role === "motors" && !place ? " Pick it under Motor, in an axis or in the defaults." : "";
  notify(`${ROLES[role]}: ${file.name} is now under Your files.${toUse}`);
  await useFileAs(role, file, place);
  return true;
}

export async function useDroppedFile(file) {
  if (ROBOT_MODEL.test(file.name)) return useRobotModel(file);
  if (/\.(ya?ml|json)$/i.test(file.name)) return openFile(file);
  if (!/\.zip$/i.test(file.name)) return useLog(file);
  // A zip is saved work, or else a packed log.
  const uploaded = await upload(file);
  const body = await post("bundle/open", { upload: uploaded.id }).catch(() => null);
  return body ? openBundle(uploaded, body) : useLog(file);
}

function fileName({ machine, scenario }, ending) {
  const stem = String((machine ?? scenario).name ?? "").replace(/[^\p{L}\d]+/gu, "-").slice(0, 60);
  return `${stem || (machine === undefined ? "axis" : "machine")}.${ending}`;
}

export async function save({ code, ...subject }) {
  const content = subject.machine ?? subject.scenario;
  const settings = settingsComment();
  const text = settings +
    (typeof content === "string" ? content : await (await send("yaml", { scenario: content })).text());
  const strings = typeof content === "string" ? content : JSON.stringify(content);
  if (state.files.some((file) => APPLIED_ROLES.includes(file.role) || strings.includes(file.name))) {
    download(
      fileName(subject, "zip"),
      await (await send("bundle", job(settings ? { [subject.machine ? "machine" : "scenario"]: text } : subject)))
        .blob(),
    );
  } else download(fileName(subject, "yaml"), new Blob([text]));
}

export async function downloadSheet(subject) {
  const question = job({ scenario: subject.machine ?? subject.scenario, code: subject.code });
  download(fileName(subject, "html"), await (await send("report", question)).blob());
}
