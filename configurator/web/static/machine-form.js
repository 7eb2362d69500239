// The fields of the machine as a whole, and those that an axis has on top of a scenario's.

import { ask, send } from "./api.js";
import { attempt, bullets, button, card, el, folding, table } from "./dom.js";
import { asText, fieldsAt, grid } from "./fields.js";
import { filesCard } from "./files.js";
import { LABELS } from "./labels.js";
import { machine, openPart, partAt, removeAxis, rewrite } from "./machine-data.js";
import { waysToBegin } from "./machine-start.js";
import { robotCards } from "./robot-form.js";
import { change, isSection, state } from "./store.js";
import { shown, typed, unitName } from "./units.js";

export const LINK_KEYS = ["carries", "gravity", "acceleration", "count", "gear", "face", "driven"];
export const SHARED_LABELS = {
  "shared.max_distinct_gears": "Max distinct gears", "shared.max_mass": "Max total mass", "shared.max_cost": "Max total cost",
  "shared.same_vendor": "One vendor", "shared.same_lubricant": "One lubricant",
};

export const openButton = (name, text = name) => button(text, () => openPart(["axes", name]), { class: "link", "aria-label": `Open ${name}` });

function settings(node, prefix = "") {
  return Object.entries(node).flatMap(([name, value]) => {
    const key = prefix + name;
    if (isSection(value) && !Array.isArray(value)) return settings(value, `${key}.`);
    const [label = key, unit] = LABELS.get(key) ?? [];
    const text = [value].flat().map((item) => shown(item, unit)).join(", ");
    return value === null ? [] : [`${label}: ${text}${unit && /\d$/.test(text) ? ` ${unitName(unit)}` : ""}`];
  });
}

function defaultsCard() {
  const given = settings(partAt(["defaults"]).get());
  return el("section", { class: "card", "data-key": "defaults" }, el("h2", {}, "Defaults for every axis"),
    el("div", { class: "row file" }, given.length > 0 ? bullets(given) : "None.", button("Edit defaults", () => openPart(["defaults"]))));
}

function addAxisForm() {
  const input = el("input", { "aria-label": "Name of a new axis", placeholder: "name of a new axis", required: true });
  const add = attempt(() => {
    const name = input.value.trim();
    if (!name || name.includes(".") || name in (machine.get("axes") ?? {}) || name in {}) throw new Error("Give the axis a name of its own, without a dot.");
    change(() => machine.set(["axes", name], {}));
    openPart(["axes", name]);
  });
  const onsubmit = (event) => {
    event.preventDefault();
    add();
  };
  return el("form", { class: "row", onsubmit }, input, el("button", {}, "Add axis"));
}

function axesCard(names) {
  const isRobot = Boolean(machine.get("robot"));
  const row = (name) => {
    const part = partAt(["axes", name]);
    const driven = (part.get("driven") ?? machine.get("defaults.driven")) !== false;
    const gear = fieldsAt(machine).input(`axes.${name}.gear`, {
      "aria-label": `Gear that ${name} must have`, placeholder: "the best that fits", read: asText,
      show: () => part.get("gear") ?? "", store: (code) => part.set("gear", code),
    });
    const action = isRobot || machine.get("log")
      ? button(driven ? "No gear" : "Give it a gear", () => change(() => part.set("driven", !driven)), { "aria-label": `${driven ? "No" : "A"} gear for ${name}` })
      : button("Remove", () => change(() => removeAxis(name)), { "aria-label": `Remove ${name}` });
    return [el("span", { "data-key": `axes.${name}` }, openButton(name)), driven ? gear : "gets no gear", action];
  };
  return el("section", { class: "card axes", "data-key": "axes" }, el("h2", {}, "Axes"),
    names.length > 0 && table(["Axis", "Gear that it must have", ""], names.map(row)), !isRobot && addAxisForm());
}

function yamlCard() {
  const text = el("textarea", { "aria-label": "Machine file", spellcheck: "false", rows: 18, wrap: "off" });
  const fold = folding("As YAML", {}, text, button("Use this text", attempt(() => rewrite(text.value))));
  let turn = 0;
  const refresh = attempt(async () => {
    if (!fold.open) return;
    const asked = ++turn;
    text.disabled = true;
    const written = await (await send("yaml", { scenario: state.machine })).text();
    if (asked === turn) Object.assign(text, { value: written, disabled: false });
  });
  fold.addEventListener("toggle", refresh);
  return { fold, refresh };
}

// `model` has the parts of a robot's model, if they are known. `refresh` is for what follows typing.
export function machineForm(names, model) {
  const { field, flag, select, text } = fieldsAt(machine);
  const limit = (key, options) => field(key, { label: SHARED_LABELS[key], ...options });
  const yaml = yamlCard();
  const parts = [
    el("section", { class: "card" }, grid(text("name"),
      select("objective", [["mass", "lightest"], ["cost", "cheapest"]], { label: "Find the", value: [machine.get("objective")].flat()[0] }),
      limit("shared.max_distinct_gears"), limit("shared.max_mass", { unit: "kg" }), limit("shared.max_cost"),
      ["shared.same_vendor", "shared.same_lubricant"].map((key) => flag(key, { label: SHARED_LABELS[key] })))),
    machine.get("robot") && robotCards(model),
    axesCard(names), defaultsCard(), filesCard(), yaml.fold, card("Begin", waysToBegin()),
  ];
  return { parts, refresh: yaml.refresh };
}

// The card above the form of an opened axis, or of the defaults.
export function partCards([section, name], names) {
  const back = button("← Whole machine", () => openPart(null), { id: "whole-machine" });
  const head = (title) => el("div", { class: "row file" }, el("h2", {}, title), back);
  const part = partAt(section === "defaults" ? [section] : [section, name]);
  const { field, select, text } = fieldsAt(part);
  const distance = (other) => field(`carries.${other}`, {
    label: `Carries ${other} at`, unit: "mm", placeholder: "not carried",
    show: () => [part.get(["carries", other]) ?? []].flat().map((value) => shown(value, "mm")).join("; "),
    read: (given) => given.split(";").map((value) => typed(value, "mm")).filter((value) => value !== null),
    store: (values) => part.set(["carries", other], values.length > 1 ? values : values[0] ?? null),
  });
  const inherited = section === "defaults" ? undefined : machine.get("defaults.gravity");
  const weights = [["", inherited ? "as the defaults" : "not counted"], ["torque", "as torque"], ["tilt", "as tilt"], ...(inherited ? [["none", "not counted"]] : [])];
  const links = machine.get("robot")
    ? field("face", { label: "Origin to output face", unit: "mm" })
    : [select("gravity", weights, { label: "Carried weight acts" }), field("acceleration", { label: "Peak acceleration", unit: "rad/s2" }),
      section === "axes" && names.filter((other) => other !== name).map(distance)];
  const own = grid(text("gear", { label: "Gear that it must have", placeholder: "the best that fits" }), field("count", { label: "How many" }), links);
  return section === "defaults"
    ? [el("section", { class: "card" }, head("Defaults for every axis"), own)]
    : [el("section", { class: "card" }, head(`Axis ${name}`), own, el("p", { class: "soft" }, "A field left empty takes its value from the defaults.")), defaultsCard()];
}

// Every value of each choice. What is possible for an axis alone says nothing of the machine, so none is greyed out.
export async function allChoices(body) {
  const reply = await ask("options", "options", { ...body, scenario: { duty: { phases: [{ torque: 1, speed: 1, time: 1 }] } } });
  return reply && Object.fromEntries(Object.entries(reply.options).map(([name, list]) => [name, list.map(({ value }) => ({ value, possible: true }))]));
}
