// What the tools of Explore share: figures in the user's units, verdicts, and the buttons that go with a gear.

import { toneOf, verdictOf } from "../answers/gear.js";
import { bullets, button, card, el } from "../drawing/dom.js";
import { LABELS, plain } from "./labels.js";
import { pinButton } from "../state/pins.js";
import { change, placeAt, state } from "../state/store.js";
import { inUserUnits, unitName } from "./units.js";

const QUANTITY = /(?<![\w.,])(-?\d[\d,]*(?:\.\d+)?(?:e[-+]?\d+)?) (Nm\/rad|Nm|kgm2|kg|mm|N|g|°C)(?![\w/])/g;
const TONE_CLASSES = { yes: "pass", doubt: "unverified", no: "fail" };
const UNITLESS =
  /\.(\w+_factor|count|max_cost|static_safety|per_minute|pre_ratio|max_inertia_ratio|efficiency|pole_pairs)$/;
const PHASE_UNITS = { torque: "Nm", speed: "rpm", time: "s" };
const UNKNOWN = "–";

export const figure = (
  value,
  unit,
  more = {},
) => (value === null
  ? UNKNOWN
  : inUserUnits(value, unit).toLocaleString("en-US", { maximumSignificantDigits: 4, ...more }));

export const amount = (
  value,
  unit,
  more,
) => (value === null ? UNKNOWN : `${figure(value, unit, more)} ${unitName(unit)}`.trim());

// The mass that ranks an answer counts a motor that was chosen from a list.
export const massLabel = (
  withMotor = placeAt("scenario").get("motor.catalog"),
) => (withMotor ? "Mass with motor" : "Mass");

export const capitalised = (text) => text.charAt(0).toUpperCase() + text.slice(1);

// For the server's sentences that come in SI only.
export const worded = (text) =>
  plain(
    state.units === "si"
      ? text
      : text.replace(QUANTITY, (_, number, unit) => amount(Number(number.replaceAll(",", "")), unit)),
  );

export const warningsCard = (texts) => texts.length > 0 && card("Warnings", bullets(texts.map(worded)));

export function verdict(gear, status = "pass") {
  const failed = gear.checks.filter((check) => check.status === "fail").map((check) => check.title);
  const reasons = [...failed, ...gear.reservations].map(worded).join("; ");
  return el(
    "span",
    { class: `judged ${TONE_CLASSES[toneOf(gear, status)]}` },
    verdictOf(gear, status),
    reasons && el("small", {}, `: ${reasons}`),
  );
}

export const pick = (code, tool = "check") => change(() => Object.assign(state, { code, tool }));

export const sheetValue = (
  { value, unit },
) => (typeof value === "number"
  ? amount(value, unit)
  : value === true
  ? "yes"
  : value === false
  ? "no"
  : String(value).replaceAll("_", " "));

export const codeText = (code) => el("span", { class: "part" }, code);

export const gearButtons = (code, where) =>
  el(
    "span",
    { class: "row actions" },
    button("Check", () => pick(code), { id: `check-${where}-${code}`, "aria-label": `Check ${code}` }),
    button("Data sheet", () => pick(code, "dataSheet"), {
      id: `sheet-${where}-${code}`,
      "aria-label": `Data sheet of ${code}`,
    }),
    pinButton(code, where),
  );

// By key, the label and unit of each number that bears on the scenario.
export function scenarioNumbers(scenario = placeAt("scenario")) {
  const bears = (key) =>
    !key.startsWith("duty.log") &&
    ["duty.move", "duty.summary"].every((kind) => !key.startsWith(kind) || scenario.get(kind));
  const listed = [...LABELS].filter(([key, [, unit]]) => (unit || UNITLESS.test(key)) && bears(key));
  const phases = Array.isArray(scenario.get("duty.phases")) ? scenario.get("duty.phases") : [];
  return new Map([
    ...phases.flatMap((_, row) =>
      Object.entries(PHASE_UNITS).map((
        [name, unit],
      ) => [`duty.phases.${row}.${name}`, { label: `Phase ${row + 1} ${name}`, unit }])
    ),
    ...listed.map(([key, [label, unit = ""]]) => [key, { label, unit }]),
  ]);
}
