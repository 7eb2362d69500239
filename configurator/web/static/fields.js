// Form fields bound to dotted scenario keys.

import { el } from "./dom.js";
import { changed, setValue, typed, valueAt } from "./state.js";

const idOf = (key) => `field-${key}`;
export const shown = (value) => (typeof value === "object" && value !== null ? JSON.stringify(value) : String(value ?? ""));

function labelled(key, label, control, className = "") {
  return el("div", { class: `field ${className}` }, el("label", { for: idOf(key) }, label), control);
}

export function input(key, { read = typed, store = (value) => setValue(key, value), ...attributes } = {}) {
  const oninput = (event) => {
    store(read(event.target.value));
    changed();
  };
  return el("input", { id: idOf(key), "data-key": key, value: shown(valueAt(key)), oninput, ...attributes });
}

export const asText = (text) => (text.trim() === "" ? null : text);

export const field = (key, label, attributes) => labelled(key, label, input(key, attributes));

export const textField = (key, label, attributes) => labelled(key, label, input(key, { read: asText, ...attributes }), "wide");

// Two fields for [low, high]. An end left empty takes its default, if there is one.
export function range(key, labels, defaults = ["", ""]) {
  return labels.map((label, end) => {
    const store = (value) => {
      const ends = [...(valueAt(key) ?? defaults)];
      ends[end] = value ?? defaults[end];
      setValue(key, ends.every((given, index) => given === defaults[index]) ? null : ends);
    };
    return field(`${key}.${end}`, label, { store, placeholder: defaults[end] });
  });
}

export function flag(key, label) {
  const onchange = (event) => {
    setValue(key, event.target.checked || null);
    changed();
  };
  const checked = /^(true|yes|on|y|t|1)$/i.test(shown(valueAt(key)));
  const box = el("input", { type: "checkbox", id: idOf(key), "data-key": key, checked, onchange });
  return el("div", { class: "field flag" }, el("label", {}, box, " ", label));
}

// The first option is the default, and is stored as nothing. A value from a file that is not on the list is kept.
export function select(key, label, options, className) {
  const given = valueAt(key) ?? options[0][0];
  const current = Array.isArray(given) && given.length === 1 ? given[0] : given;
  const all = options.some(([value]) => value === current) ? options : [...options, [current, [current].flat().join(", ")]];
  const onchange = (event) => {
    setValue(key, event.target.selectedIndex ? all[event.target.selectedIndex][0] : null);
    changed();
  };
  const items = all.map(([value, text]) => el("option", { value: shown(value), selected: value === current }, text));
  return labelled(key, label, el("select", { id: idOf(key), "data-key": key, onchange }, items), className);
}

export const fields = (...children) => el("div", { class: "fields" }, ...children);
