// A robot's mounting, payload and waypoints.

import { button, byId, el } from "./dom.js";
import { fieldsAt, grid, withUnit } from "./fields.js";
import { machine } from "./machine-data.js";
import { change, isSection } from "./store.js";
import { shown } from "./units.js";

const WAYPOINTS = "robot.motion.waypoints";
const GRIPS = [["", "–"], [true, "pick"], [false, "put"]];
const { field, input, select, text } = fieldsAt(machine);

function triple(key, label, unit) {
  return ["x", "y", "z"].map((letter, index) => field(`${key}.${index}`, {
    label: `${label} ${letter}`, unit, placeholder: 0,
    store(value) {
      const all = [0, 1, 2].map((other) => (other === index ? value : machine.get(`${key}.${other}`)) ?? 0);
      machine.set(key, all.some(Boolean) ? all : null);
    },
  }));
}

// A file may give the positions by name, as a list in the model's order, or as one value.
function byName(at, names) {
  if (isSection(at) && !Array.isArray(at)) return { ...at };
  return Object.fromEntries([at ?? []].flat().map((value, index) => [names[index] ?? `joint ${index + 1}`, value]));
}

function waypointTable(waypoints, joints) {
  const names = joints.map(([name]) => name);
  function row(_, index) {
    const [key, of] = [`${WAYPOINTS}.${index}`, `of waypoint ${index + 1}`];
    const pose = () => byName(machine.get(`${key}.at`), names);
    const position = ([name, unit], column) => input(`${key}.at.${column}`, {
      "aria-label": `${withUnit(name, unit)} ${of}`, unit, show: () => shown(pose()[name], unit),
      store: (value) => machine.set(`${key}.at`, Object.fromEntries(Object.entries({ ...pose(), [name]: value }).filter(([, given]) => given !== null))),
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
  const add = () => change(() => waypoints.push({ at: structuredClone(waypoints.at(-1)?.at ?? {}), ...(waypoints.length > 0 && { time: 1 }) }));
  const titles = [...joints.map(([name, unit]) => withUnit(name, unit)), "Time, s", "Pause, s", "Payload"];
  return [
    el("div", { class: "scroll", "data-key": WAYPOINTS }, el("table", { class: "phases waypoints" },
      el("thead", {}, el("tr", {}, titles.map((title) => el("th", { scope: "col" }, title)), el("td"))), el("tbody", {}, waypoints.map(row)))),
    el("p", { class: "row" }, button("Add waypoint", add, { id: "add-waypoint" }),
      el("span", { class: "soft" }, "Each leg goes from rest to rest. An empty joint stays where it was.")),
  ];
}

function motion(model) {
  const waypoints = machine.get(WAYPOINTS);
  if (!Array.isArray(waypoints)) return el("p", { class: "soft" }, "This motion has no waypoints. Edit it under As YAML.");
  return model ? waypointTable(waypoints, model.units) : el("p", { class: "soft" }, "The waypoints show once the model can be read. Drop it on the page.");
}

export function robotCards(model) {
  const link = "robot.payload.link";
  const mounting = machine.get("robot.gravity")
    ? triple("robot.gravity", "Gravity", "m/s2")
    : select("robot.mounting", [["floor", "floor"], ["ceiling", "ceiling"], ["wall", "wall"]], { label: "Mounted on the" });
  return [
    el("section", { class: "card", "data-key": "robot.motion" }, el("h2", {}, "Motion"), motion(model)),
    el("section", { class: "card", "data-key": "robot" }, el("h2", {}, `Payload and mounting of ${machine.get("robot.model") ?? "the robot"}`), grid(
      field("robot.payload.mass", { label: "Payload", unit: "kg" }),
      model ? select(link, [["", "none"], ...model.links.map((name) => [name, name])], { label: "Held by the link" }) : text(link, { label: "Held by the link" }),
      mounting, select("robot.drives", [["added", "added"], ["included", "in the model"]], { label: "Gears' mass is" }),
      triple("robot.payload.centre", "Centre", "mm"), field("robot.motion.speed_factor", { label: "Play faster by", placeholder: 1 }),
      triple("robot.payload.inertia", "Inertia", "kgm2"))),
  ];
}
