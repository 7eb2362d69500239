// The duty: a table of phases, a move, a log or a summary.

import { post, upload } from "../server/api.js";
import { attempt, button, byId, el, filePicker, notify } from "../drawing/dom.js";
import { asText, fieldsAt, grid, idOf, withUnit } from "./fields.js";
import { addFile, baseName } from "../files/list.js";
import { distinctJoints } from "../logs/joints.js";
import { WHAT_THE_PAGE_TAKES } from "../words/labels.js";
import { draftedLog, inspect, jointTopics, logEditor } from "../logs/editor.js";
import { change, prefer, state } from "../state/store.js";
import { twoReadings, typed } from "../words/units.js";

const SOURCES = { phases: "Phases", move: "Move", log: "Log", summary: "Summary", table: "Table file" };
const COLUMNS = [["name", "Phase"], ["torque", "Torque", "Nm"], ["speed", "Speed", "rpm"], ["time", "Time", "s"]];
const MORE_COLUMNS = [["radial", "Radial", "N"], ["axial", "Axial", "N"], ["moment", "Moment", "Nm"], [
  "acceleration",
  "Accel.",
  "rad/s2",
]];
const MOST_ROWS_SHOWN = 200;
const FEW_ROWS = 20; // so few durations may well rise like a clock

const givenSources = (place) => Object.keys(SOURCES).filter((name) => place.get(`duty.${name}`));
const sourceOf = (place) => givenSources(place)[0] ?? state.drafts[place.id]?.source ?? "phases";
const phasesOf = (place) => (Array.isArray(place.get("duty.phases")) ? place.get("duty.phases") : []);

export const hasDuty = (place) =>
  givenSources(place).some((name) =>
    name !== "phases" || !Array.isArray(place.get("duty.phases")) ||
    phasesOf(place).some((phase) => Object.keys(phase ?? {}).length > 0)
  );

// To be called inside `change`. The kind that is left is kept as a draft.
function useSource(place, name, value) {
  const [old, drafts] = [sourceOf(place), state.drafts[place.id] ??= {}];
  drafts[old] = place.get(`duty.${old}`);
  drafts.source = name;
  place.set(`duty.${old}`, null);
  place.set(`duty.${name}`, value ?? drafts[name] ?? null);
}

async function useTable(place, uploaded, prepare) {
  const read = await post("files/phases", uploaded);
  change(() => {
    prepare?.();
    useSource(place, "phases", read.phases);
  });
  const units = state.units === "imperial"
    ? ["A column that states no unit was read in SI (Nm, N), and is shown converted."]
    : [];
  notify([...read.warnings, ...units].join(" "));
}

// Nearly any text can be read as columns, so a file takes the place of a duty unasked only if its columns say what they are.
function mayBeLog({ duty, columns, rows }, name, replacesDuty) {
  const log = draftedLog({ duty });
  const named = ["time", "torque", "speed", "position"].filter((role) => log[role]?.column);
  const numeric = columns.filter((column) => column.min !== null || column.problem);
  if (rows < 2 || numeric.length < (log.torque?.column ? 1 : 2)) {
    throw new Error(`${name} is no log, as it lacks the rows or columns of numbers. ${WHAT_THE_PAGE_TAKES}`);
  }
  return named.length > 1 || !replacesDuty ||
    confirm(`The columns of ${name} do not show that it is a log. Read it as one, in place of the duty?`);
}

// Takes a log or a table of phases, whichever the file is. `prepare` runs in the same undoable step.
export async function useDutyFile(place, file, prepare) {
  const uploaded = await upload(file);
  const inspection = await inspect(uploaded);
  if (inspection.duty.table) return useTable(place, uploaded, prepare);
  if (!inspection.duty.log) throw new Error(inspection.to_complete.join(" "));
  const isNamed = () => baseName(place.get("duty.log.file") ?? place.get("duty.log")) === uploaded.name;
  if (!isNamed() && !mayBeLog(inspection, file.name, hasDuty(place))) return;
  change(() => {
    prepare?.();
    addFile(uploaded, "log");
    useSource(place, "log", isNamed() ? place.get("duty.log") : draftedLog(inspection));
  });
  const parts = Object.entries({
    sheets: inspection.sheets,
    topics: jointTopics(inspection),
    joints: distinctJoints(inspection),
  });
  const several = parts.filter(([, names]) => names.length > 1).map(([noun, names]) => `${names.length} ${noun}`);
  const mayBePhases = inspection.rows < FEW_ROWS && inspection.joints.length === 0;
  notify(
    [
      several.length > 0 && `The log holds ${several.join(" and ")}. Make sure that the right one is picked.`,
      mayBePhases &&
      `${file.name} was read as a log, whose times are moments. If they are the durations of phases, use Import table under Phases.`,
    ].filter(Boolean).join(" "),
  );
}

// The server gives the table back as numbers, in which a 1.200 could no longer be pointed out.
async function pasteTable(place, text) {
  const cell = text.split(text.includes("\t") ? /[\t\r\n]/ : /[,;"\r\n]/).find(twoReadings);
  const [small, large] = twoReadings(cell) ?? [];
  if (
    cell &&
    !confirm(
      `The table has ${cell}. Unless its other cells have a decimal comma, that is read as ${small}, not as ${large}. Paste it?`,
    )
  ) return;
  await useTable(place, await upload(new Blob([text])));
}

// Cells from a spreadsheet fill the table from the cell pasted into; with a header row they replace it.
async function paste(place, text, row, column, columns) {
  const rows = text.replace(/\r/g, "").split("\n").filter((line) => line.trim()).map((line) => line.split("\t"));
  const worded = (cells) => cells.filter((cell) => /^[^\d+\-−.]/.test(cell.trim())).length > 1;
  if (rows.slice(0, 3).some(worded) || (!text.includes("\t") && worded(rows[0][0].split(/[,;]/)))) {
    return pasteTable(place, text);
  }
  const first =
    column === 0 && rows.every((cells) => /^[\d+\-−.]/.test(cells[0].trim())) && rows[0].length < columns.length
      ? 1
      : column;
  if (rows.some((cells) => first + cells.length > columns.length)) {
    throw new Error("The pasted cells do not fit the columns. Copy them with their header row.");
  }
  change(() =>
    rows.forEach((cells, down) =>
      cells.forEach((cell, across) => {
        const [name, , unit] = columns[first + across];
        setCell(place, row + down, name, (name === "name" ? asText : typed)(cell, unit));
      })
    )
  );
}

function setCell(place, row, name, value) {
  place.set("duty.phases", phasesOf(place));
  place.set(`duty.phases.${row}.${name}`, value);
}

function phaseTable(place) {
  const list = phasesOf(place).length > 0 ? phasesOf(place) : [{}];
  const columns = [
    ...COLUMNS,
    ...MORE_COLUMNS.filter(([name]) => state.allColumns || list.some((phase) => phase?.[name] !== undefined)),
  ];
  const cell = (row, [name, title, unit], column) => {
    const onpaste = (event) => {
      const text = event.clipboardData.getData("text/plain");
      if (!/[\t\n]/.test(text.trim())) return;
      event.preventDefault();
      attempt(paste)(place, text, row, column, columns);
    };
    const onkeydown = (event) => {
      const step = { ArrowDown: 1, Enter: 1, ArrowUp: -1 }[event.key];
      if (step) byId(idOf(`duty.phases.${row + step}.${name}`))?.focus();
    };
    return el(
      "td",
      {},
      fieldsAt(place).input(`duty.phases.${row}.${name}`, {
        "aria-label": `${withUnit(title, unit)} of phase ${row + 1}`,
        unit,
        read: name === "name" ? asText : typed,
        store: (value) => setCell(place, row, name, value),
        onpaste,
        onkeydown,
      }),
    );
  };
  const remove = (row) => () => {
    change(() => phasesOf(place).splice(row, 1));
    byId("add-phase").focus();
  };
  const add = () => {
    change(() => place.set("duty.phases", [...(phasesOf(place).length > 0 ? phasesOf(place) : [{}]), {}]));
    byId(idOf(`duty.phases.${list.length}.torque`))?.focus();
  };
  const rows = list.slice(0, MOST_ROWS_SHOWN).map((_, row) =>
    el(
      "tr",
      {},
      columns.map((column, index) => cell(row, column, index)),
      el("td", {}, button("×", remove(row), { "aria-label": `Remove phase ${row + 1}` })),
    )
  );
  const head = el(
    "tr",
    {},
    columns.map(([, title, unit]) => el("th", { scope: "col" }, withUnit(title, unit))),
    el("td"),
  );
  return [
    el(
      "div",
      { class: "scroll", "data-key": "duty.phases" },
      el("table", { class: "phases" }, el("thead", {}, head), el("tbody", {}, rows)),
    ),
    list.length > MOST_ROWS_SHOWN &&
    el("p", { class: "soft" }, `${list.length - MOST_ROWS_SHOWN} more phases are counted but not shown.`),
    el(
      "p",
      { class: "row" },
      button("Add phase", add, { id: "add-phase" }),
      filePicker("Import table…", "Phase table", async (file) => useTable(place, await upload(file))),
      button("More columns", () => prefer({ allColumns: !state.allColumns }), {
        id: "more-columns",
        "aria-pressed": String(Boolean(state.allColumns)),
      }),
    ),
    el(
      "p",
      { class: "soft" },
      "Paste cells from a spreadsheet, or drop a table or a log anywhere. Any value may carry its own unit, such as 3500 in-lb.",
    ),
  ];
}

// Gives `draw` for the editor's parts, and `refresh` for those that follow typing.
export function dutyEditor(place) {
  const { several, text } = fieldsAt(place);
  const log = logEditor(place, (file) => useDutyFile(place, file));
  const group = (key, names) => el("div", { "data-key": key }, grid(several(key, names)));
  const editors = {
    phases: () => phaseTable(place),
    move: () => group("duty.move", "angle time ramp dwell friction payload.mass payload.arm"),
    summary: () => group("duty.summary", "average_torque peak_torque average_speed max_speed"),
    table: () => grid(text("duty.table", { placeholder: "the name of a table under Your files" })),
    log: log.draw,
  };
  function draw() {
    const current = sourceOf(place);
    const tabs = Object.entries(SOURCES).map(([name, title]) =>
      button(title, () => name !== current && change(() => useSource(place, name)), {
        id: `source-${name}`,
        "aria-pressed": String(name === current),
      })
    );
    return [el("div", { class: "segments", role: "group", "aria-label": "Kind of duty" }, tabs), editors[current]()];
  }
  return { draw, refresh: log.refresh };
}
