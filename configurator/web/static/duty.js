// The duty: a table of phases, a move, or a log.

import { post, upload } from "./api.js";
import { attempt, button, byId, el, filePicker, notify } from "./dom.js";
import { asText, field, fields, input, range, textField } from "./fields.js";
import { addFile, changed, setValue, state, typed, valueAt } from "./state.js";

const SOURCES = { phases: "Phases", move: "Move", log: "Log", summary: "Summary" };
const BLANK = {
  phases: () => [{ torque: 0, speed: 0, time: 1 }],
  move: () => ({ angle: 90, time: 1, ramp: 0.25, friction: 1 }),
  log: () => ({}),
  summary: () => ({}),
};
const COLUMNS = { name: "Phase", torque: "Torque, Nm", speed: "Speed, rpm", time: "Time, s" };
const MORE_COLUMNS = { radial: "Radial, N", axial: "Axial, N", moment: "Moment, Nm", acceleration: "Accel., rad/s²" };
const MOST_ROWS_SHOWN = 200;
let allColumns = false;

const source = () => ["phases", "move", "log", "summary", "table"].find((name) => valueAt(`duty.${name}`)) ?? state.lastSource ?? "phases";
const phases = () => (Array.isArray(valueAt("duty.phases")) ? valueAt("duty.phases") : []);

function useSource(name, value) {
  const old = source();
  state.otherSources[old] = valueAt(`duty.${old}`);
  setValue(`duty.${old}`, null);
  setValue(`duty.${name}`, value ?? state.otherSources[name] ?? BLANK[name]());
  state.lastSource = name;
  changed(true);
}

async function useTable(file) {
  const read = await post("files/phases", await upload(file));
  useSource("phases", read.phases);
  notify(read.warnings.join(" "));
}

async function useLog(file) {
  const uploaded = await upload(file);
  const columns = await post("files/columns", uploaded);
  addFile({ ...uploaded, columns }, "log");
  const before = valueAt("duty.log") ?? {};
  const same = before.file?.split(/[\\/]/).pop() === uploaded.name;
  useSource("log", same ? before : { file: uploaded.name });
}

// A dropped file with many rows is a log, and so is any file dropped while a log is being edited.
export async function useDroppedFile(file) {
  const uploaded = source() === "log" || file.size > 20000 ? null : await upload(file);
  const read = uploaded && (await post("files/phases", uploaded).catch(() => null));
  const times = read?.phases.map((phase) => phase.time) ?? [];
  const clockLike = times.length > 3 && times.every((time, index) => index === 0 || time > times[index - 1]);
  await (read && !clockLike ? useTable(file) : useLog(file));
}

// Cells from a spreadsheet fill the table from the cell pasted into; with a header row they replace it.
async function paste(text, row, column, names) {
  const rows = text.replace(/\r/g, "").split("\n").filter((line) => line.trim()).map((line) => line.split("\t"));
  const worded = (cells) => cells.filter((cell) => /^[^\d+\-−.]/.test(cell.trim())).length > 1;
  if (rows.slice(0, 3).some(worded) || (!text.includes("\t") && worded(rows[0][0].split(/[,;]/)))) return useTable(new Blob([text]));
  const first = column === 0 && rows.every((cells) => /^[\d+\-−.]/.test(cells[0].trim())) && rows[0].length < names.length ? 1 : column;
  if (rows.some((cells) => first + cells.length > names.length)) throw new Error("The pasted cells do not fit the columns. Copy them with their header row.");
  const list = phases();
  rows.forEach((cells, down) => {
    list[row + down] ??= {};
    cells.forEach((cell, across) => {
      const name = names[first + across];
      setValue(name, (name === "name" ? asText : typed)(cell), list[row + down]);
    });
  });
  changed(true);
}

function phaseTable() {
  const list = phases();
  const more = Object.entries(MORE_COLUMNS).filter(([name]) => allColumns || list.some((phase) => phase?.[name] !== undefined));
  const columns = [...Object.entries(COLUMNS), ...more];
  const cell = (row, [name, title], column) => {
    const onpaste = (event) => {
      const text = event.clipboardData.getData("text/plain");
      if (!/[\t\n]/.test(text.trim())) return;
      event.preventDefault();
      attempt(paste)(text, row, column, columns.map(([key]) => key));
    };
    const onkeydown = (event) => {
      const step = { ArrowDown: 1, Enter: 1, ArrowUp: -1 }[event.key];
      if (step) byId(`field-duty.phases.${row + step}.${name}`)?.focus();
    };
    const read = name === "name" ? asText : typed;
    return el("td", {}, input(`duty.phases.${row}.${name}`, { "aria-label": `${title} of phase ${row + 1}`, read, onpaste, onkeydown }));
  };
  const remove = (row) => () => {
    list.splice(row, 1);
    changed(true);
    byId("add-phase").focus();
  };
  const add = () => {
    setValue("duty.phases", [...list, { torque: 0, speed: 0, time: 1 }]);
    changed(true);
    byId(`field-duty.phases.${list.length}.torque`)?.select();
  };
  const rows = list.slice(0, MOST_ROWS_SHOWN).map((_, row) =>
    el("tr", {}, columns.map((column, index) => cell(row, column, index)), el("td", {}, button("×", remove(row), { "aria-label": `Remove phase ${row + 1}` }))));
  const head = el("tr", {}, columns.map(([, title]) => el("th", { scope: "col" }, title)), el("td"));
  const toggle = () => {
    allColumns = !allColumns;
    changed(true);
  };
  return [
    el("div", { class: "scroll", "data-key": "duty.phases" }, el("table", { class: "phases" }, el("thead", {}, head), el("tbody", {}, rows))),
    list.length > MOST_ROWS_SHOWN && el("p", { class: "soft" }, `${list.length - MOST_ROWS_SHOWN} more phases are counted but not shown.`),
    el("p", { class: "row" },
      button("Add phase", add, { id: "add-phase" }),
      filePicker("Import table…", "Phase table", useTable),
      button("More columns", toggle, { id: "more-columns", "aria-pressed": String(allColumns) })),
    el("p", { class: "soft" }, "Paste cells from a spreadsheet, or drop a table or a log anywhere. Any value may carry its own unit, such as 3500 in-lb."),
  ];
}

function move() {
  const labels = {
    angle: "Angle, °", time: "Time, s", ramp: "Each ramp, s", dwell: "Dwell, s", friction: "Friction, Nm",
    "payload.mass": "Payload, kg", "payload.arm": "At an arm of, mm",
  };
  return el("div", { "data-key": "duty.move" }, fields(Object.entries(labels).map(([key, label]) => field(`duty.move.${key}`, label))));
}

function summary() {
  const labels = {
    average_torque: "Average torque, Nm", peak_torque: "Peak torque, Nm", average_speed: "Average speed, rpm", max_speed: "Top speed, rpm",
  };
  return el("div", { "data-key": "duty.summary" }, fields(Object.entries(labels).map(([key, label]) => field(`duty.summary.${key}`, label))));
}

function log() {
  const name = valueAt("duty.log.file");
  const columns = state.files.find((file) => file.name === name)?.columns ?? [];
  const units = { time: ["s", "ms", "ns"], speed: ["rpm", "rad/s", "deg/s"], position: ["deg", "rad"], torque: ["Nm", "Ncm", "in-lb"] };
  const list = (id, values) => el("datalist", { id }, values.map((value) => el("option", { value })));
  const channel = ([role, suggested]) =>
    el("div", { "data-key": `duty.log.${role}` }, fields(
      field(`duty.log.${role}.column`, `${role[0].toUpperCase()}${role.slice(1)} column`, { list: "log-columns", placeholder: role === "position" ? "if no speed" : "by its name" }),
      field(`duty.log.${role}.unit`, `Unit of ${role}`, { list: `units-${role}`, placeholder: "from the header" }),
      field(`duty.log.${role}.scale`, `Scale on ${role}`, { placeholder: 1 }),
      list(`units-${role}`, suggested)));
  return el("div", { "data-key": "duty.log" },
    el("div", { class: "drop row", "data-key": "duty.log.file" }, filePicker("Choose a log…", "Log file", useLog), name ?? "or drop one anywhere"),
    list("log-columns", columns),
    name && [Object.entries(units).map(channel), fields(range("duty.log.window", ["From, s", "To, s"]))]);
}

export function dutyEditor() {
  const current = source();
  const tabs = Object.entries(SOURCES).map(([name, title]) =>
    button(title, () => name !== current && useSource(name), { id: `source-${name}`, "aria-pressed": String(name === current) }));
  const table = () => fields(textField("duty.table", "Phase table; add the file under Your files"));
  return [el("div", { class: "row", role: "group", "aria-label": "Kind of duty" }, tabs), { phases: phaseTable, move, log, summary, table }[current]()];
}
