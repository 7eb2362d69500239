// Says how a typed number such as 20.000 was read, until the user has said which of its two values is meant.

import { button, byId, el, redraw } from "../drawing/dom.js";
import { fieldName } from "../words/labels.js";
import { machineLabel } from "../words/machine-labels.js";
import { change, isSection, state, subscribe } from "../state/store.js";
import { twoReadings } from "../words/units.js";

const NOT_A_NUMBER = /\.(name|file|column|nanoseconds|sheet|topic|joint|link|words|(where|joints)\.[^.]*)$/;
const MOST_LISTED = 5;

function doubtsIn(holder, name, key = name) {
  const value = holder[name];
  if (isSection(value)) return Object.keys(value).flatMap((inner) => doubtsIn(value, inner, `${key}.${inner}`));
  const readings = twoReadings(value);
  return readings && !NOT_A_NUMBER.test(key)
    ? [{ key, text: value, readings, settle: (meant) => (holder[name] = meant) }]
    : [];
}

// The parts of the store that the answer in view rests on.
function partsInView() {
  if (state.view === "machine") return ["machine", "machineSweep"];
  return (state.view === "explore" &&
    { catalogue: ["filter"], sweep: ["scenario", "sweep", "map"], dataSheet: [] }[state.tool]) || ["scenario"];
}

const doubts = () => partsInView().flatMap((name) => doubtsIn(state, name));

// For beside a field.
export const readAs = (value) =>
  doubtsIn({ value }, "value").map(({ readings }) => `read as ${readings[0]}`).join("; ");

export const isInDoubt = (text) => Boolean(twoReadings(text)) && doubts().some((doubt) => doubt.text === text);

// For the line at the foot of the window; empty if there is no doubt.
export function readingsInShort() {
  const [first, ...others] = doubts();
  return first
    ? ` (${first.text} is read as ${first.readings[0]}${
      others.length > 0 ? `, and ${others.length} more like it` : ""
    })`
    : "";
}

export const readingsNote = el("div", { id: "readings", class: "note doubt", hidden: true });

const choices = (id, texts, listed) =>
  texts.map((text, way) =>
    button(text, () => {
      change(() => listed.forEach(({ settle, readings }) => settle(readings[way])));
      byId("answer").focus({ preventScroll: true });
    }, { id: `reading-${way}-${id}` })
  );

function row(doubt) {
  const { key, text, readings } = doubt;
  const [part, ...inside] = key.split(".");
  const label = { scenario: fieldName, machine: machineLabel }[part]?.(inside.join("."));
  const field = label ? `${label}: ` : "";
  return el(
    "p",
    { class: "row" },
    el("span", {}, `${field}${text} is read as ${readings[0]}. Which do you mean?`),
    choices(key, readings.map(String), [doubt]),
  );
}

function draw() {
  const all = doubts();
  readingsNote.hidden = all.length === 0;
  redraw(readingsNote, [
    all.slice(0, MOST_LISTED).map(row),
    all.length > 1 &&
    el(
      "p",
      { class: "row" },
      el("span", {}, `In all ${all.length} such numbers, the point marks`),
      choices("all", ["decimals", "thousands"], all),
    ),
  ]);
}

subscribe(draw);
queueMicrotask(draw); // once the other modules are ready
