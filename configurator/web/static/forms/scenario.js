// The form of one scenario, bound to a place in the store.

import { get } from "../server/api.js";
import { chipsEditor } from "./choices.js";
import { button, el, folding, redraw } from "../drawing/dom.js";
import { dutyEditor } from "./duty.js";
import { asText, fieldsAt, grid } from "./fields.js";
import { filesCard } from "../files/list.js";
import { labelOf } from "../words/labels.js";
import { change, isSection, state } from "../state/store.js";
import { shown, typed, unitName } from "../words/units.js";

const GOALS = [
  ["mass", "lightest"],
  ["cost", "cheapest"],
  ["life", "longest life"],
  ["stiffness", "stiffest"],
  ["margin", "most margin"],
  ["diameter", "slimmest"],
  ["length", "shortest"],
  ["inertia", "least inertia"],
];
const WINDING =
  "supply_voltage torque_constant resistance back_emf inductance pole_pairs peak_current winding_temperature max_winding_temperature thermal_time_constant rated_speed torque_at_speed";
let applications = {};

export async function loadApplications() {
  applications = await get("applications");
}

function goals(place) {
  const given = [place.get("objective") ?? "mass"].flat();
  return [...given, null].slice(0, Math.max(2, given.length + (given.length > 1))).map((value, rank) => {
    const store = (picked) => {
      const list = [
        ...new Set(
          [...given.slice(0, rank), picked ?? (rank ? null : "mass"), ...given.slice(rank + 1)].filter(Boolean),
        ),
      ];
      place.set("objective", list.length > 1 ? list : list[0] === "mass" ? null : list[0]);
    };
    const key = rank ? `objective.${rank}` : "objective";
    return fieldsAt(place).select(key, rank ? [["", "no preference"], ...GOALS] : GOALS, {
      label: rank ? "Among equals" : "Find the",
      value,
      store,
    });
  });
}

// A point's figures may each carry a unit, so a space parts two points only where a figure follows it.
const pointsIn = (text) =>
  text.trim().replace(/\s*:\s*/g, ":").split(/\s*[;|]\s*|\s+(?=[\d.])/).filter(Boolean).map((point) =>
    point.split(":")
  );

function curveField(place) {
  const each = (convert, point) => [point].flat().map((value, index) => convert(value, index === 1 ? "Nm" : ""));
  const pointsOf = (
    curve,
  ) => (Array.isArray(curve) ? curve : isSection(curve) ? Object.entries(curve) : pointsIn(String(curve ?? "")));
  return fieldsAt(place).text("motor.curve", {
    label: `${labelOf("motor.curve")}, as pairs of rpm:${unitName("Nm")}`,
    placeholder: "such as 0:3.1 3000:3.1 5200:0",
    read: (text) => asText(text) && pointsIn(text).map((point) => each(typed, point)),
    show: (curve) => pointsOf(curve).map((point) => each(shown, point).join(":")).join(" "),
  });
}

function sections(place, duty, chips) {
  const { flag, range, select, several, text } = fieldsAt(place);
  const used = (...keys) => keys.some((key) => place.get(key));
  const section = (title, key, open, ...children) => folding(title, { "data-key": key, open }, ...children);
  const uses = [
    ["", "none"],
    ...Object.entries(applications).map(([name, hz]) => [name, `${name.replaceAll("_", " ")} (${hz} Hz)`]),
  ];
  const motorLists = [
    "kollmorgen-tbm2g",
    ...state.files.filter((file) => ["motors", "saved"].includes(file.role)).map((file) => file.name),
  ];
  return [
    el(
      "section",
      { class: "card" },
      grid(
        text("name"),
        goals(place),
        select("evidence", [["assumed", "also assumed"], ["published", "published only"], ["any", "even missing"]]),
      ),
    ),
    section(
      "Duty at the output",
      "duty",
      true,
      duty.draw(),
      grid(
        several("duty", "load_inertia service_factor speed_factor max_speed acceleration"),
        el("h3", {}, "Emergency stop"),
        several("duty.emergency_stop", "torque speed time count"),
      ),
    ),
    section(
      "Requirements",
      "require",
      true,
      grid(
        several(
          "require",
          "life life_l50 max_cost max_mass max_diameter max_length resonance stiffness torsion accuracy hysteresis backlash",
        ),
        several("require", "starting_torque backdriving_torque hollow_diameter"),
        flag("require.hollow"),
        select("require.application", uses, { wide: true }),
      ),
    ),
    section("Choices", "choose", true, chips.choose.element),
    section("Exclusions", "exclude", used("exclude"), chips.exclude.element),
    section(
      "Output bearing",
      "bearing",
      used("bearing", "require.bearing_life", "require.tilt"),
      grid(
        several(
          "bearing",
          "radial axial moment radial_arm axial_arm load_factor static_safety swing.angle swing.per_minute",
        ),
        several("require", "bearing_life tilt"),
        flag("bearing.external"),
      ),
    ),
    section(
      "Motor",
      "motor",
      used("motor"),
      grid(
        several(
          "motor",
          "max_speed shaft pre_ratio rated_torque peak_torque rotor_inertia max_inertia_ratio efficiency temperature_rise rated_ambient outer_diameter hollow_diameter",
        ),
        select("motor.catalog", [
          ["", "none; add your own under Your files"],
          ...motorLists.map((name) => [name, name]),
        ], { wide: true }),
        flag("motor.part_load", { byDefault: true }),
        flag("motor.shares_housing", { byDefault: true }),
        flag("motor.frameless"),
      ),
      folding(
        "Winding and drive",
        { class: "inner", open: used(...`${WINDING} curve`.split(" ").map((name) => `motor.${name}`)) },
        grid(
          several("motor", WINDING),
          curveField(place),
        ),
      ),
    ),
    section(
      "Environment and mounting",
      "environment",
      used("environment", "mounting"),
      grid(
        range("environment.ambient", [0, 40]),
        several("environment", "thermal_resistance"),
        range("environment.lubricant_temperature"),
        flag("environment.food_grade"),
        select("mounting.orientation", [["horizontal", "horizontal"], ["output_up", "output up"], [
          "output_down",
          "output down",
        ]]),
        select("mounting.output", [["flexspline", "flexspline"], ["circular_spline", "circular spline"]]),
      ),
    ),
  ];
}

// The scenario's keys that no field shows, such as misspelt ones. They stay in force, so the user has to see them.
function unshownKeys(node, prefix, known) {
  return Object.entries(node).flatMap(([name, value]) => {
    const key = prefix + name;
    const inside = known.some((other) => other.startsWith(`${key}.`));
    if (value === null || ["format", "objective", "duty.phases"].includes(key) || (known.includes(key) && !inside)) {
      return [];
    }
    return !inside ? [key] : isSection(value) ? unshownKeys(value, `${key}.`, known) : [];
  });
}

// `ownKeys` are those of the place that the caller shows itself, such as what an axis of a machine carries.
export function scenarioForm(place, ownKeys = []) {
  const element = el("form", {
    autocomplete: "off",
    "aria-label": "Scenario",
    onsubmit: (event) => event.preventDefault(),
  });
  const duty = dutyEditor(place);
  const chips = { choose: chipsEditor(place, "choose"), exclude: chipsEditor(place, "exclude") };
  const drawChoices = (options) => Object.values(chips).forEach((editor) => editor.draw(options));

  function leftOver(parts) {
    const known = [
      ...ownKeys,
      ...parts.flatMap((part) => [part, ...part.querySelectorAll("[data-key]")]).map((node) => node.dataset.key ?? ""),
    ];
    const rows = unshownKeys(place.get(), "", known).map((key) => {
      const words = key.includes(".")
        ? `${labelOf(key.replace(/\.[^.]*$/, ""))}, ${key.split(".").pop().replaceAll("_", " ")}`
        : labelOf(key);
      return el(
        "p",
        { class: "row", "data-key": key },
        `${words}: ${shown(place.get(key))}`,
        button("Remove", () => change(() => place.set(key, null)), { "aria-label": `Remove ${words}` }),
      );
    });
    return rows.length > 0 && folding("Also in this scenario", { open: true }, rows);
  }

  function draw() {
    // The chips move into the new form, which would lose the keyboard's place and the scroll position.
    const [{ id, selectionStart, selectionEnd, value }, scroller] = [document.activeElement, element.parentElement];
    const [hadFocus, top, pageTop] = [element.contains(document.activeElement), scroller?.scrollTop, scrollY];
    const parts = sections(place, duty, chips);
    redraw(element, [parts, leftOver(parts), filesCard(place)]);
    drawChoices();
    const focused = hadFocus && id ? document.getElementById(id) : null;
    focused?.focus({ preventScroll: true });
    if (typeof selectionStart === "number" && focused?.value === value) {
      focused.setSelectionRange(selectionStart, selectionEnd);
    }
    scroller?.scrollTo({ top });
    scrollTo({ top: pageTop });
  }

  return { element, draw, drawChoices, refresh: duty.refresh };
}
