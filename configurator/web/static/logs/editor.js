// A log as the duty: what it holds, which columns and joint to read, and a plot in which to drag out a window.

import { ask, post } from "../server/api.js";
import { pickedBag } from "../files/bag-folder.js";
import { COLOURS, drawCurves } from "../drawing/chart.js";
import { attempt, button, el, filePicker, folding, table } from "../drawing/dom.js";
import { asText, fieldsAt, grid } from "../forms/fields.js";
import { fileNamed } from "../files/list.js";
import { counterpart, distinctJoints } from "./joints.js";
import { labelOf } from "../words/labels.js";
import { change, isSection, job, placeIn, prefer } from "../state/store.js";

export const UNITS = {
  time: ["s", "ms", "us", "ns"],
  torque: ["Nm", "Ncm", "in-lb"],
  speed: ["rpm", "rad/s", "deg/s"],
  position: ["deg", "rad", "rev"],
  radial: ["N", "kN", "lbf"],
  axial: ["N", "kN", "lbf"],
  moment: ["Nm", "in-lb"],
};
const NEEDS_UNIT = ["speed", "position"];
const MOST_OUTLINES = 48;
const NARROW_FIELD_CHARACTERS = 12;
const OPEN = "?"; // what the server could not tell from the file
const replies = new Map();
// Where each joint has columns of its own, a scenario names only those.
const jointsByColumns = new Map();
const columnsKey = (log) =>
  JSON.stringify([log.file, log.sheet, ...["torque", ...NEEDS_UNIT].map((role) => log[role]?.column)]);

export const inspect = (file, parts = {}) => post("inspect", { name: file.name, id: file.id, ...parts });

export const jointTopics = ({ topics }) =>
  topics.filter((topic) => topic.type.endsWith("JointState")).map((topic) => topic.name);

// Asks once, and has the page redrawn when the reply is there. Null until then, and if the file cannot be read.
export function remembered(path, body) {
  const key = JSON.stringify([path, body]);
  if (!replies.has(key)) {
    replies.set(key, null);
    post(path, body).then((reply) => {
      replies.set(key, reply);
      prefer({});
    }, () => replies.delete(key)); // the answer says what is wrong with the file
  }
  return replies.get(key);
}

// Spells out a file's short forms, so that each value has one place in the form.
function spelledOut(given) {
  const log = isSection(given) ? structuredClone(given) : given ? { file: given } : {};
  const spell = (holder, role) =>
    holder?.[role] && !isSection(holder[role]) && (holder[role] = { column: holder[role] });
  Object.keys(UNITS).forEach((role) => spell(log, role));
  Object.keys(UNITS).forEach((role) => spell(log[role], "time"));
  return log;
}

// An open scale stays, so that the server refuses the log until it is given: without it the scale would count as 1.
export const draftedLog = (inspection) =>
  JSON.parse(
    JSON.stringify(
      spelledOut(inspection.duty.log),
      (key, value) => (value === OPEN && key !== "scale" ? undefined : value),
    ),
  );

// The log's keys, whichever form they were written in.
export function logPlace(place) {
  const inside = (log) => placeIn(() => ({ duty: { log } }));
  const set = (key, value) => {
    const log = spelledOut(place.get("duty.log"));
    inside(log).set(key, value);
    place.set("duty.log", Object.keys(log).length > 0 ? log : null);
  };
  return { id: place.id, get: (key) => inside(spelledOut(place.get("duty.log"))).get(key), set };
}

// A column may be named without the unit that its header has in brackets.
function columnNamed(columns, given) {
  const exact = columns.filter((column) => [column.name, column.number].includes(given));
  const found = exact.length > 0
    ? exact
    : columns.filter((column) => column.name.replace(/\s*[[(].*[\])]$/, "") === given);
  return found.length === 1 ? found[0] : undefined;
}

const referenceTo = (
  column,
  columns,
) => (column.name && columns.filter((other) => other.name === column.name).length === 1 ? column.name : column.number);

function outline(values = []) {
  const [low, high] = [Math.min(...values), Math.max(...values)];
  const node = (tag, attributes) => {
    const made = document.createElementNS("http://www.w3.org/2000/svg", tag);
    Object.entries(attributes).forEach(([name, value]) => made.setAttribute(name, value));
    return made;
  };
  const points = values.map((value, index) =>
    `${(120 * index) / (values.length - 1 || 1)},${21 - (20 * (value - low)) / (high - low || 1)}`
  );
  const svg = node("svg", { viewBox: "0 0 120 22", class: "outline", "aria-hidden": true });
  svg.append(node("polyline", { points: points.join(" ") }));
  return svg;
}

const isUnwieldy = (number) => number !== 0 && (Math.abs(number) < 1e-4 || Math.abs(number) >= 1e9);
const figure = (number) =>
  number.toLocaleString("en", { maximumSignificantDigits: 4, notation: isUnwieldy(number) ? "scientific" : "standard" })
    .toLowerCase();

export function preview(inspection, source, where) {
  const numeric = inspection.columns.filter((column) => column.min !== null).slice(0, MOST_OUTLINES);
  const labels = Object.fromEntries(Object.entries(where).map(([name, given]) => [name, [given].flat().map(String)]));
  const outlines = remembered("page/log/outlines", {
    ...source,
    columns: numeric.map((column) => column.number),
    where: labels,
  });
  const row = (column) => {
    const course = outlines?.[column.number];
    const [low, high] = course?.length ? [Math.min(...course), Math.max(...course)] : [column.min, column.max];
    const holds = column.problem ??
      (low === null
        ? (labels[column.name] ?? column.labels).join(", ")
        : `${figure(low)} to ${figure(high)} ${column.unit ?? ""}`);
    return [column.name || `column ${column.number}`, holds, course && outline(course)];
  };
  const facts = [
    `${inspection.rows.toLocaleString("en")} rows`,
    inspection.duration_s && `${figure(inspection.duration_s)} s`,
  ];
  return [
    el("p", { class: "soft" }, facts.filter(Boolean).join(", ")),
    table(["Column", "Holds", "Course"], inspection.columns.map(row), "preview"),
  ];
}

export function logEditor(outer, useFile) {
  const place = logPlace(outer);
  const { field, range, select } = fieldsAt(place);
  const at = (key) => place.get(`duty.log.${key}`);
  const plot = el("div");
  const plotBox = el(
    "figure",
    { id: "log-plot", hidden: true },
    el("figcaption", {}, "The whole log. Drag across it to size for a part only."),
    plot,
  );

  let inspection = null; // of the log that was last drawn

  // The motion of one joint must not stay beside the torque of another.
  function followTorque() {
    const columnOf = (role) => !at(`${role}.file`) && columnNamed(inspection.columns, at(`${role}.column`));
    for (const role of NEEDS_UNIT.filter(columnOf)) {
      const twin = counterpart(columnOf(role), columnOf("torque"), inspection);
      place.set(`duty.log.${role}`, twin ? { ...at(role), column: referenceTo(twin, inspection.columns) } : null);
    }
  }

  function channel(role, columns, key = `duty.log.${role}`, title = labelOf(key)) {
    const given = place.get(`${key}.column`);
    const elsewhere = place.get(`${key}.file`) || (key.split(".").length > 3 && at(`${key.split(".")[2]}.file`));
    const reference = (column) => referenceTo(column, columns);
    const options = [
      ["", "not picked"],
      ...columns.map((column) => [reference(column), column.name || `column ${column.number}`]),
    ];
    const found = elsewhere ? undefined : columnNamed(columns, given);
    // The unit and the scale were those of the column before.
    const store = (column) => {
      const { unit, scale, column: old, ...rest } = place.get(key) ?? {};
      place.set(key, column === null ? null : { column, ...rest });
      if (column !== null && NEEDS_UNIT.includes(role)) {
        place.set(`duty.log.${NEEDS_UNIT.find((other) => other !== role)}`, null);
      }
      if (column !== null && role === "torque" && inspection) followTorque();
    };
    const label = `${title} column`;
    const wide = columns.some(({ name }) => name.length > NARROW_FIELD_CHARACTERS); // else the joint at a name's end is cut off
    const unitHint = found?.unit ||
      (!given ? "" : found && NEEDS_UNIT.includes(role) ? "needed" : found ? `read as ${UNITS[role][0]}` : "");
    return el(
      "div",
      { "data-key": key },
      grid(
        elsewhere || columns.length === 0
          ? field(`${key}.column`, { label })
          : select(`${key}.column`, options, { label, store, wide, value: found ? reference(found) : given }),
        field(`${key}.unit`, {
          label: `Unit of ${title.toLowerCase()}`,
          read: asText,
          list: `units-${role}`,
          placeholder: unitHint,
        }),
        field(`${key}.scale`, { label: `Scale on ${title.toLowerCase()}`, placeholder: 1 }),
      ),
    );
  }

  const clockExtras = (key, title) =>
    grid(
      field(`${key}.file`, { label: `File of ${title}`, read: asText }),
      field(`${key}.nanoseconds`, { label: "Nanoseconds column" }),
    );

  function ownClock(role, columns) {
    const [key, title] = [`duty.log.${role}`, labelOf(`duty.log.${role}`).toLowerCase()];
    return folding(
      `Own file or clock for ${title}`,
      { class: "inner", open: ["file", "time", "offset"].some((name) => at(`${role}.${name}`)) },
      grid(
        field(`${key}.file`, { label: `File of ${title}`, read: asText }),
        field(`${key}.offset`, { label: "Added to its times", unit: "s" }),
      ),
      channel("time", columns, `${key}.time`, "Its clock"),
      clockExtras(`${key}.time`, "its clock"),
    );
  }

  // Another sheet, topic or joint has other columns, so the log is drafted anew.
  function parts(file) {
    const redraft = (names) =>
      attempt(async (picked) => {
        const asked = Object.fromEntries(
          names.map((name, index) => [name, index === names.length - 1 ? picked : at(name)]),
        );
        const log = draftedLog(await inspect(file, asked));
        for (const role of Object.keys(UNITS).filter((name) => log[name] && at(name))) {
          const { column, unit, scale } = at(role);
          if (log[role].column === column) log[role] = at(role);
          else if (asked.joint) Object.assign(log[role], unit && { unit }, scale && { scale }); // else it would count as Nm, unscaled
        }
        if (asked.joint && at("window")) log.window = at("window");
        if (asked.joint && !log.joint) jointsByColumns.set(columnsKey(log), asked.joint);
        change(() => outer.set("duty.log", log));
      });
    const part = (names, values, blank = "not picked", value = at(names.at(-1))) =>
      values.length > 1 &&
      select(`duty.log.${names.at(-1)}`, [["", blank], ...values.map((name) => [name, name])], {
        value,
        pick: redraft(names),
        wide: true,
      });
    const where = at("where") ?? {};
    const worded = inspection.columns.filter((column) => column.labels.length > 1 && column.name).map((column) =>
      column.name
    );
    const filter = (name) => {
      const labels = inspection.columns.find((column) => column.name === name)?.labels ?? [];
      const values = [
        ...new Set([...labels, ...(name in (inspection.duty.log?.where ?? {}) ? inspection.joints : [])]),
      ];
      return select(`duty.log.where.${name}`, [["", "anything"], ...values.map((value) => [value, value])], {
        label: `Rows where ${name} is`,
        wide: true,
        value: where[name] ?? null,
        store: (value) => place.set(["duty", "log", "where", name], value),
      });
    };
    const filters = [...new Set([...Object.keys(where), ...Object.keys(inspection.duty.log?.where ?? {}), ...worded])];
    return el(
      "div",
      { "data-key": "duty.log.where" },
      grid(
        part(["sheet"], inspection.sheets),
        part(["sheet", "topic"], jointTopics(inspection)),
        !inspection.duty.log?.where &&
          part(
            ["sheet", "topic", "joint"],
            distinctJoints(inspection),
            "as the columns say",
            at("joint") ?? jointsByColumns.get(columnsKey(place.get("duty.log"))),
          ),
        filters.map(filter),
      ),
    );
  }

  function draw() {
    const file = fileNamed(at("file"));
    const source = file && { name: file.name, id: file.id, sheet: at("sheet"), topic: at("topic"), joint: at("joint") };
    inspection = file && remembered("inspect", source);
    const columns = inspection?.columns ?? [];
    const loads = ["radial", "axial", "moment"];
    const motion = at("position") ? NEEDS_UNIT.toReversed() : NEEDS_UNIT;
    const others = [motion[1], ...loads];
    return el(
      "div",
      { "data-key": "duty.log" },
      el(
        "div",
        { class: "drop row", "data-key": "duty.log.file" },
        filePicker("Choose a log…", "Log file", useFile),
        filePicker("Bag folder…", "Bag folder", useFile, pickedBag),
        at("file") ?? "or drop one anywhere",
      ),
      Object.entries(UNITS).map(([role, units]) =>
        el("datalist", { id: `units-${role}` }, units.map((value) => el("option", { value })))
      ),
      inspection && [parts(file), preview(inspection, source, at("where") ?? {})],
      outer.get("duty.log") && [
        ["time", "torque", motion[0]].map((role) => channel(role, columns)),
        plotBox,
        grid(
          range("duty.log.window"),
          at("window") && el(
            "div",
            { class: "field flag" },
            button("Whole log", () => change(() => place.set("duty.log.window", null))),
          ),
        ),
        folding(
          "More columns and clocks",
          { class: "inner", open: [...others, "rate"].some(at) },
          others.map((role) => channel(role, columns)),
          grid(field("duty.log.rate", { placeholder: "if no time column" })),
          clockExtras("duty.log.time", "time"),
          ["torque", ...NEEDS_UNIT, ...loads].map((role) => ownClock(role, columns)),
        ),
      ],
    );
  }

  async function refresh() {
    if (!plot.isConnected) return;
    const chart = await ask("log", "page/log/chart", job({ log: spelledOut(outer.get("duty.log")) })).catch(() =>
      false
    );
    if (chart === null) return;
    plotBox.hidden = !chart;
    if (!chart) return;
    const endS = chart.curves[0].x.at(-1);
    const [x0, x1] = Array.isArray(at("window")) ? at("window").map((timeS) => Number(timeS ?? endS)) : [];
    const shade = {
      type: "rect",
      xref: "x",
      yref: "paper",
      x0,
      x1,
      y0: 0,
      y1: 1,
      fillcolor: `${COLOURS.green}26`,
      line: { width: 0 },
    };
    const useSpan = (event) => {
      if (!event?.range) return;
      const spanS = event.range.x.map((timeS) => Number(Math.min(Math.max(timeS, 0), endS).toPrecision(6))).sort((
        first,
        second,
      ) => first - second);
      change(() => place.set("duty.log.window", spanS));
    };
    const layout = {
      dragmode: "select",
      selectdirection: "h",
      selections: [],
      shapes: [x0, x1].every(Number.isFinite) ? [shade] : [],
      margin: { l: 54, r: 8, t: 6, b: 38 },
    };
    await drawCurves(plot, chart, layout, { plotly_selected: useSpan }).catch(() => (plotBox.hidden = true));
  }

  return { draw, refresh, channel };
}
