// Choices as chips. One that leads nowhere is greyed out, and says why.

import { button, byId, el, redraw } from "./dom.js";
import { changed, setValue, valueAt } from "./state.js";

const TITLES = {
  vendor: "Vendor", series: "Series", form: "Form", size: "Size", ratio: "Ratio", version: "Version", lubricant: "Lubricant",
  dowel_pins: "Dowel pins", coupling: "Coupling", accuracy_grade: "Accuracy grade", special: "Special design (-SP)", stock: "From stock (-BZ)",
  on_request: "Made on request",
};
const HINT = "With none picked, the solver chooses. Point at a value, or move to it with the arrow keys, for its best mass or the reason against it.";
let options = {};

const same = (first, second) => String(first).toLowerCase() === String(second).toLowerCase();
const text = (value) => (value === true ? "yes" : value === false ? "no" : String(value) || "none");

function picked(name) {
  const given = valueAt(`choose.${name}`) ?? [];
  if (typeof given !== "object" || Array.isArray(given)) return [given].flat();
  const values = (options[name] ?? []).map((option) => option.value);
  return values.filter((value) => value >= (given.min ?? -Infinity) && value <= (given.max ?? Infinity));
}

function chip(name, option, index) {
  const on = picked(name).some((value) => same(value, option.value));
  const money = option.cost ? `, ${option.cost} at the cheapest` : "";
  const hint = `${TITLES[name]} ${text(option.value)}: ${option.possible ? `${option.mass_kg} kg at the lightest${money}.` : option.reason}`;
  const toggle = () => {
    byId("choice-hint").textContent = hint;
    if (!option.possible && !on) return;
    const values = on ? picked(name).filter((value) => !same(value, option.value)) : [...picked(name), option.value];
    setValue(`choose.${name}`, values.length > 0 ? values : null);
    drawChoices();
    changed();
  };
  const showHint = () => (byId("choice-hint").textContent = hint);
  const onkeydown = (event) => {
    const next = { ArrowRight: "nextElementSibling", ArrowLeft: "previousElementSibling" }[event.key];
    event.target[next]?.focus();
  };
  return button(text(option.value), toggle, {
    id: `choice-${name}-${index}`, title: hint, tabindex: index ? -1 : 0, "aria-pressed": String(on), "aria-disabled": String(!option.possible && !on),
    onfocus: showHint, onmouseenter: showHint, onkeydown,
  });
}

function group(name) {
  const listed = options[name] ?? [];
  // A value from a file that is no single chip, such as a kind of lubricant, gets one so that it can be taken off.
  const others = picked(name).filter((value) => !listed.some((option) => same(option.value, value)));
  const all = [...listed, ...others.map((value) => ({ value, possible: false, reason: "As written in the file." }))];
  return el("fieldset", { "data-key": `choose.${name}` }, el("legend", {}, TITLES[name]),
    el("div", { class: "chips", role: "toolbar", "aria-label": TITLES[name] }, all.map((option, index) => chip(name, option, index))));
}

export function drawChoices(fresh) {
  options = fresh ?? options;
  redraw(byId("choices"), Object.keys(TITLES).map(group));
}

export const choicesEditor = () => [el("div", { id: "choices" }), el("p", { id: "choice-hint", class: "soft", "aria-live": "polite" }, HINT)];
