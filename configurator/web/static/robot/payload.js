// A robot's mounting and payload.

import { el } from "../drawing/dom.js";
import { fieldsAt, grid } from "../forms/fields.js";
import { machine } from "../state/machine.js";
import { labelled } from "../words/machine-labels.js";

const [LINK, GRAVITY] = ["robot.payload.link", "robot.gravity"];
const STANDARD_GRAVITY = 9.80665;
const MOUNTINGS = [["floor", "floor"], ["ceiling", "ceiling"], ["wall", "wall"], ["other", "other: give gravity"]];
const { field, select, text } = fieldsAt(machine);

// Three zeros are the default, except for gravity, where they mean weightless.
function triple(key, { label, unit } = labelled(key)) {
  return ["x", "y", "z"].map((letter, index) =>
    field(`${key}.${index}`, {
      label: `${label} ${letter}`,
      unit,
      placeholder: 0,
      store(value) {
        const all = [0, 1, 2].map((other) => (other === index ? value : machine.get(`${key}.${other}`)) ?? 0);
        machine.set(key, key === GRAVITY || all.some(Boolean) ? all : null);
      },
    })
  );
}

function mount(picked) {
  machine.set(GRAVITY, picked === "other" ? [0, 0, -STANDARD_GRAVITY] : null);
  machine.set("robot.mounting", picked === "other" ? null : picked);
}

export function payloadCard(model) {
  const choice = (key, options, more) => select(key, options, { ...labelled(key), ...more });
  const hold = (link) => machine.set(link === null ? "robot.payload" : LINK, link);
  return el(
    "section",
    { class: "card", "data-key": "robot" },
    el("h2", {}, `Payload and mounting of ${machine.get("robot.model") ?? "the robot"}`),
    grid(
      field("robot.payload.mass", labelled("robot.payload.mass")),
      model
        ? choice(LINK, [["", "no payload"], ...model.links.map((name) => [name, name])], { store: hold })
        : text(LINK, labelled(LINK)),
      choice("robot.mounting", MOUNTINGS, { store: mount, ...(machine.get(GRAVITY) && { value: "other" }) }),
      choice("robot.drives", [["added", "added"], ["included", "in the model"]]),
      triple("robot.payload.centre"),
      field("robot.motion.speed_factor", labelled("robot.motion.speed_factor")),
      triple("robot.payload.inertia"),
      choice("robot.base", [["", "as modelled"], ["fixed", "held still"]]),
      machine.get(GRAVITY) && triple(GRAVITY, { label: "Gravity", unit: "m/s²" }),
    ),
  );
}
