// The scenario form, and marking its fields with errors and conflicts.

import { get } from "./api.js";
import { choicesEditor, drawChoices } from "./choices.js";
import { button, byId, el, redraw } from "./dom.js";
import { dutyEditor } from "./duty.js";
import { field, fields, flag, range, select, shown, textField } from "./fields.js";
import { changed, setValue, state, valueAt } from "./state.js";

const OBJECTIVES = [
  ["mass", "lightest"], ["cost", "cheapest"], ["life", "longest life"], ["stiffness", "stiffest"], ["margin", "most margin"],
  ["diameter", "slimmest"], ["length", "shortest"], ["inertia", "least inertia"],
];
const opened = new Map();
let applications = {};

export async function loadApplications() {
  applications = await get("applications");
}

const several = (section, labels, placeholders = {}) =>
  Object.entries(labels).map(([key, label]) => field(`${section}.${key}`, label, { placeholder: placeholders[key] }));

function section(title, key, open, ...children) {
  const ontoggle = (event) => opened.set(title, event.target.open);
  return el("details", { class: "card", "data-key": key, open: opened.get(title) ?? open, ontoggle }, el("summary", {}, title), ...children);
}

function sections() {
  const used = (...keys) => keys.some((key) => valueAt(key));
  const uses = [["", "none"], ...Object.entries(applications).map(([name, hz]) => [name, `${name.replaceAll("_", " ")} (${hz} Hz)`])];
  return [
    el("section", { class: "card" }, fields(
      textField("name", "Name"),
      select("objective", "Find the", OBJECTIVES),
      select("evidence", "Rely on figures", [["assumed", "also assumed"], ["published", "published only"], ["any", "even missing"]]))),
    section("Duty at the output", "duty", true, dutyEditor(), fields(
      several("duty", { load_inertia: "Load inertia, kg m²", service_factor: "Factor on torque", speed_factor: "Factor on speed" }, { service_factor: 1, speed_factor: 1 }),
      several("duty", { max_speed: "Top speed, rpm", acceleration: "Acceleration, rad/s²" }),
      el("h3", {}, "Emergency stop"),
      several("duty.emergency_stop", { torque: "Stop torque, Nm", speed: "From speed, rpm", time: "Lasting, s", count: "Number of stops" }))),
    section("Requirements", "require", true, fields(
      several("require", {
        life: "L10 life, h", max_mass: "Max mass, kg", resonance: "Resonance, Hz", life_l50: "L50 life, h", max_diameter: "Max diameter, mm",
        max_length: "Max length, mm", stiffness: "Stiffness, Nm/rad", torsion: "Torsion, arcmin", accuracy: "Accuracy, arcmin",
        hysteresis: "Hysteresis, arcmin", backlash: "Backlash, arcsec", starting_torque: "Starting torque, Nm",
        backdriving_torque: "Back-driving, Nm", max_cost: "Max cost",
      }),
      flag("require.hollow", "Hollow shaft"),
      select("require.application", "Application, in place of a resonance", uses, "wide"))),
    section("Choices", "choose", true, choicesEditor()),
    section("Output bearing", "bearing", used("bearing"), fields(
      several("bearing", {
        radial: "Radial force, N", axial: "Axial force, N", moment: "Extra moment, Nm", radial_arm: "Radial arm, mm", axial_arm: "Axial arm, mm",
        load_factor: "Load factor", static_safety: "Static safety", "swing.angle": "Swing angle, °", "swing.per_minute": "Swings a minute",
      }, { load_factor: 1.5, static_safety: 1.5 }),
      several("require", { bearing_life: "Bearing life, h", tilt: "Max tilt, arcmin" }),
      flag("bearing.external", "Own bearing"))),
    section("Motor", "motor", used("motor"), fields(
      several("motor", {
        max_speed: "Motor speed, rpm", shaft: "Shaft, mm", pre_ratio: "Stage ahead, ratio", rated_torque: "Rated torque, Nm",
        peak_torque: "Peak torque, Nm", rotor_inertia: "Rotor inertia, kg m²", max_inertia_ratio: "Max inertia ratio", efficiency: "Gear efficiency",
      }, { pre_ratio: 1, efficiency: "assumed" }),
      textField("motor.catalog", "Motor list to choose from; add the file under Your files"))),
    section("Environment and mounting", "environment", used("environment", "mounting"), fields(
      range("environment.ambient", ["Ambient from, °C", "Ambient to, °C"], [0, 40]),
      flag("environment.food_grade", "Food-grade"),
      range("environment.lubricant_temperature", ["Lubricant from, °C", "Lubricant to, °C"]),
      several("environment", { thermal_resistance: "Housing to air, K/W" }),
      select("mounting.orientation", "Orientation", [["horizontal", "horizontal"], ["output_up", "output up"], ["output_down", "output down"]]),
      select("mounting.output", "Output", [["flexspline", "flexspline"], ["circular_spline", "circular spline"]]))),
  ];
}

// The scenario's keys that no field shows. They stay in force, so the user has to see them.
function unshownKeys(node, prefix, known) {
  return Object.entries(node).flatMap(([name, value]) => {
    const key = prefix + name;
    const inside = known.some((other) => other.startsWith(`${key}.`));
    if (value === null || ["format", "duty.phases"].includes(key) || (known.includes(key) && !inside)) return [];
    return (inside || key === "exclude") && typeof value === "object" ? unshownKeys(value, `${key}.`, known) : [key];
  });
}

export function drawForm() {
  const form = byId("axis-form");
  redraw(form, sections());
  drawChoices();
  const known = [...form.querySelectorAll("[data-key]")].map((node) => node.dataset.key);
  const rows = unshownKeys(state.scenario, "", known).map((key) => {
    const remove = () => {
      setValue(key, null);
      changed(true);
    };
    return el("p", { class: "row", "data-key": key }, `${key}: ${shown(valueAt(key))}`, button("Remove", remove, { "aria-label": `Remove ${key}` }));
  });
  if (rows.length > 0) form.append(section("Also in this scenario", null, true, rows));
}

// The field for a key, or else for the nearest key above it.
function fieldOf(key) {
  const parts = key.split(".");
  const nodes = parts.map((_, cut) => CSS.escape(parts.slice(0, parts.length - cut).join(".")))
    .map((name) => document.querySelector(`[data-key="${name}"]`) ?? document.querySelector(`[data-key="${name}.0"]`));
  const node = nodes.find(Boolean);
  if (node?.closest("details")) node.closest("details").open = true;
  return node;
}

export function clearMarks() {
  document.querySelectorAll(".error").forEach((node) => node.remove());
  document.querySelectorAll(".invalid, .conflict").forEach((node) => {
    node.classList.remove("invalid", "conflict");
    ["aria-invalid", "aria-describedby"].forEach((name) => node.removeAttribute(name));
  });
}

export function markError(key, text) {
  const node = key && fieldOf(key);
  if (!node) return;
  node.classList.add("invalid");
  node.setAttribute("aria-invalid", "true");
  node.setAttribute("aria-describedby", "field-error");
  const message = el("div", { class: "error", id: "field-error" }, text[0].toUpperCase() + text.slice(1));
  if (node.matches("details, section")) node.append(message);
  else (node.closest(".scroll, .field") ?? node).after(message);
}

export function markConflict(keys) {
  keys.forEach((key) => fieldOf(key)?.classList.add("conflict"));
}
