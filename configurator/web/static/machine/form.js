// The fields of the machine as a whole, and those that an axis has on top of a scenario's.

import { ask, send } from "../server/api.js";
import { attempt, bullets, button, byId, card, el, folding, notify, redraw, table } from "../drawing/dom.js";
import { hasDuty } from "../forms/duty.js";
import { asText, fieldsAt, grid } from "../forms/fields.js";
import { filesCard } from "../files/list.js";
import { LABELS } from "../words/labels.js";
import { addAxis, downloadOf, machine, openPart, partAt, removeAxis, renameAxis, rewrite } from "../state/machine.js";
import { logCard } from "../logs/machine-log.js";
import { waysToBegin } from "./begin.js";
import { labelled, MACHINE_LABELS, machineLabel } from "../words/machine-labels.js";
import { payloadCard } from "../robot/payload.js";
import { motionCard } from "../robot/motion.js";
import { change, isSection, state } from "../state/store.js";
import { shown, typed, unitName } from "../words/units.js";

export const LINK_KEYS = ["carries", "gravity", "acceleration", "count", "gear", "face", "driven"];

// `where` keeps the ids of two buttons for one axis apart.
export const openButton = (name, text = name, where = "axes") =>
  button(text, () => openPart(["axes", name]), {
    class: "link",
    id: `open-${where}.${name}`,
    "aria-label": `Open ${name}`,
  });

function settings(node, prefix = "") {
  return Object.entries(node).flatMap(([name, value]) => {
    const key = prefix + name;
    if (isSection(value) && !Array.isArray(value)) return settings(value, `${key}.`);
    const [, unit] = LABELS.get(key) ?? MACHINE_LABELS.get(key) ?? [];
    const label = machineLabel(key) + (LABELS.has(key) || !prefix ? "" : `, ${name.replaceAll("_", " ")}`);
    const word = (item) => ({ true: "yes", false: "no" }[item] ?? shown(item, unit));
    const text = [value].flat().some(isSection) ? `${value.length} given` : [value].flat().map(word).join(", ");
    return value === null ? [] : [`${label}: ${text}${unit && /\d$/.test(text) ? ` ${unitName(unit)}` : ""}`];
  });
}

function defaultsCard() {
  const given = settings(partAt(["defaults"]).get());
  return el(
    "section",
    { class: "card", "data-key": "defaults" },
    el("h2", {}, "Defaults for every axis"),
    el(
      "div",
      { class: "row file" },
      given.length > 0 ? bullets(given) : "None.",
      button("Edit defaults", () => openPart(["defaults"]), { id: "open-defaults" }),
    ),
  );
}

// A field for an axis's name, and the button that hands a free one to `use`.
function nameForm(names, action, attributes, use) {
  const input = el("input", { id: "axis-name", required: true, ...attributes });
  const submit = attempt(() => {
    const name = input.value.trim();
    if (name === attributes.value) return;
    if (!name) throw new Error("Give the axis a name.");
    if (names.includes(name)) throw new Error(`There is already an axis named “${name}”. Choose another name.`);
    if (name.includes(".")) throw new Error("An axis's name cannot have a dot. Leave it out, or write _ in its place.");
    if (name in {}) throw new Error(`The name “${name}” is reserved. Choose another.`);
    use(name);
  });
  const onsubmit = (event) => {
    event.preventDefault();
    submit();
  };
  return el("form", { class: "row", onsubmit }, input, el("button", { id: "name-axis" }, action));
}

function beginAxis(name) {
  change(() => addAxis(name));
  openPart(["axes", name]);
}

// A joint is named by its model or its log.
const isJoint = (name) => Boolean(machine.get("robot") || (machine.get("log") && !hasDuty(partAt(["axes", name]))));

function axesCard(names) {
  const isRobot = Boolean(machine.get("robot"));
  const row = (name) => {
    const part = partAt(["axes", name]);
    const driven = (part.get("driven") ?? machine.get("defaults.driven")) !== false;
    const gear = fieldsAt(machine).input(`axes.${name}.gear`, {
      "aria-label": `Gear that ${name} must have`,
      placeholder: "the best that fits",
      read: asText,
      show: () => part.get("gear") ?? "",
      store: (code) => part.set("gear", code),
    });
    const remove = () => {
      change(() => removeAxis(name));
      byId("axis-name").focus();
    };
    const action = isJoint(name)
      ? button(driven ? "No gear" : "Give it a gear", () => change(() => part.set("driven", !driven)), {
        "aria-label": `${driven ? "No" : "A"} gear for ${name}`,
        id: `driven-${name}`,
      })
      : button("Remove", remove, { "aria-label": `Remove ${name}` });
    return [el("span", { "data-key": `axes.${name}` }, openButton(name)), driven ? gear : "gets no gear", action];
  };
  return el(
    "section",
    { class: "card axes", "data-key": "axes" },
    el("h2", {}, "Axes"),
    names.length > 0 && table(["Axis", "Gear that it must have", ""], names.map(row)),
    !isRobot &&
      nameForm(names, "Add axis", { "aria-label": "Name of a new axis", placeholder: "name of a new axis" }, beginAxis),
  );
}

function yamlCard() {
  const text = el("textarea", { "aria-label": "Machine file", spellcheck: "false", rows: 18, wrap: "off" });
  const fold = folding(
    "As YAML",
    {},
    text,
    el(
      "p",
      { class: "row" },
      button("Use this text", attempt(() => rewrite(text.value)), { id: "use-text" }),
      button("Download the solver's model", () => downloadOf("export.pb", "model.pb", { scenario: state.machine })),
    ),
  );
  let turn = 0;
  const fill = async () => {
    const asked = ++turn;
    text.disabled = true;
    const written = await (await send("yaml", { scenario: state.machine })).text();
    if (asked === turn) Object.assign(text, { value: written, disabled: false });
  };
  const refresh = () => fold.open && fill().catch((error) => notify(error.message)); // `attempt` would dismiss any notice
  fold.addEventListener("toggle", refresh);
  return { fold, refresh };
}

// `model` has the parts of a robot's model, if they are known. `refresh` is for what follows typing.
export function machineForm(axisNames, model) {
  const { field, flag, select, text } = fieldsAt(machine);
  const limit = (name) => field(`shared.${name}`, labelled(`shared.${name}`));
  const [yaml, axes] = [yamlCard(), el("div", {}, axesCard(axisNames()))];
  let listed = String(axisNames());
  function refresh() {
    if (listed !== String(axisNames())) redraw(axes, [axesCard(axisNames())]); // a log's joints are typed
    listed = String(axisNames());
    return yaml.refresh();
  }
  const parts = [
    el(
      "section",
      { class: "card" },
      grid(
        text("name"),
        select("objective", [["mass", "lightest"], ["cost", "cheapest"]], {
          label: "Find the",
          value: [machine.get("objective")].flat()[0],
        }),
        ["max_distinct_gears", "max_mass", "max_cost"].map(limit),
        ["shared.same_vendor", "shared.same_lubricant"].map((key) => flag(key, labelled(key))),
      ),
    ),
    machine.get("robot") && [motionCard(model), payloadCard(model)],
    machine.get("log") && logCard(),
    axes,
    defaultsCard(),
    filesCard(),
    yaml.fold,
    card("Begin", waysToBegin()),
  ];
  return { parts, refresh };
}

// The card above the form of an opened axis, or of the defaults.
export function partCards([section, name], names) {
  const back = button("← Whole machine", () => openPart(null), { id: "whole-machine" });
  const head = (title) => el("div", { class: "row file" }, el("h2", {}, title), back);
  const part = partAt(section === "defaults" ? [section] : [section, name]);
  const { field, select, text } = fieldsAt(part);
  const distance = (other) =>
    field(`carries.${other}`, {
      label: `Carries ${other} at`,
      unit: "mm",
      placeholder: "not carried",
      show: () => [part.get(["carries", other]) ?? []].flat().map((value) => shown(value, "mm")).join("; "),
      read: (given) => given.split(";").map((value) => typed(value, "mm")).filter((value) => value !== null),
      store: (values) => part.set(["carries", other], values.length > 1 ? values : values[0] ?? null),
    });
  const inherited = section === "defaults" ? undefined : machine.get("defaults.gravity");
  const weights = [
    ["", inherited ? "as the defaults" : "not counted"],
    ["torque", "as torque"],
    ["tilt", "as tilt"],
    ...(inherited ? [["none", "not counted"]] : []),
  ];
  const links = machine.get("robot") ? field("face", labelled("face")) : [
    select("gravity", weights, labelled("gravity")),
    field("acceleration", labelled("acceleration")),
    section === "axes" && names.filter((other) => other !== name).map(distance),
  ];
  const own = grid(text("gear", labelled("gear")), field("count", labelled("count")), links);
  const rename = () =>
    !isJoint(name) &&
    nameForm(names, "Rename", { "aria-label": "Name of this axis", value: name }, (fresh) =>
      change(() =>
        renameAxis(name, fresh)
      ));
  return section === "defaults" ? [el("section", { class: "card" }, head("Defaults for every axis"), own)] : [
    el(
      "section",
      { class: "card" },
      head(`Axis ${name}`),
      rename(),
      own,
      el("p", { class: "soft" }, "A field left empty takes its value from the defaults."),
    ),
    defaultsCard(),
  ];
}

// Every value of each choice, for the defaults and for an axis of which nothing is known yet.
export async function allChoices(body) {
  const reply = await ask("options", "options", {
    ...body,
    scenario: { duty: { phases: [{ torque: 1, speed: 1, time: 1 }] } },
  });
  return reply &&
    Object.fromEntries(
      Object.entries(reply.options).map((
        [name, list],
      ) => [name, list.map(({ value }) => ({ value, possible: true, reason: "not tried." }))]),
    );
}
