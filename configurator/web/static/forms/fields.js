// Form fields. `fieldsAt(place)` gives the helpers bound to a place in the store; each takes a dotted key there.
// Label, unit and placeholder come from labels.js, or from the options {label, unit, placeholder}.

import { el } from "../drawing/dom.js";
import { LABELS, plain } from "../words/labels.js";
import { isInDoubt, readAs } from "./readings.js";
import { change } from "../state/store.js";
import { shown, typed, unitName } from "../words/units.js";

const WHOLE_LOG = [0, null];

export const idOf = (key) => `field-${key}`;
export const asText = (text) => (text.trim() === "" ? null : text);
export const withUnit = (label, unit) => (unit ? `${label}, ${unitName(unit)}` : label);
export const grid = (...children) => el("div", { class: "fields" }, ...children);

const labelled = (key, label, control, wide) =>
  el("div", { class: wide ? "field wide" : "field" }, el("label", { for: idOf(key) }, label), control);

export function fieldsAt(place) {
  function input(
    key,
    { unit, read = typed, show = shown, store = (value) => place.set(key, value), ...attributes } = {},
  ) {
    const readingOf = (value) => (read === asText ? "" : readAs(value));
    const text = show(place.get(key), unit);
    // A field with a `store` of its own may keep its value under another key.
    const reading = el("small", { class: "reading" }, readingOf(place.get(key) ?? (isInDoubt(text) && text)));
    const oninput = ({ target }) => {
      const value = read(target.value, unit);
      reading.textContent = readingOf(value);
      change(() => store(value), { typing: place.id + key });
    };
    return [el("input", { id: idOf(key), "data-key": key, value: text, oninput, ...attributes }), reading];
  }

  function field(key, options = {}) {
    const known = LABELS.get(key) ?? [];
    const { label = known[0], unit = known[1], placeholder = known[2], wide, ...rest } = options;
    return labelled(key, withUnit(label, unit), input(key, { unit, placeholder, ...rest }), wide);
  }

  const text = (key, options) => field(key, { read: asText, wide: true, ...options });

  const several = (section, names) => names.split(" ").map((name) => field(`${section}.${name}`));

  // Two fields for [low, high]. An end left empty takes its default, if there is one.
  function range(key, defaults = key.endsWith(".window") ? WHOLE_LOG : ["", ""]) {
    const [label, unit] = LABELS.get(key);
    const ends = () => {
      const given = place.get(key) ?? defaults;
      return Array.isArray(given) ? [...given] : [given, given];
    };
    return ["from", "to"].map((word, end) => {
      const store = (value) => {
        const both = ends().map((old, index) => (index === end ? value ?? defaults[end] : old));
        place.set(key, both.every((given, index) => given === defaults[index]) ? null : both);
      };
      const show = () => shown((place.get(key) ?? null) === null ? null : ends()[end], unit);
      return field(`${key}.${end}`, {
        label: `${label} ${word}`,
        unit,
        store,
        show,
        placeholder: shown(defaults[end] ?? "the end", unit),
      });
    });
  }

  function flag(key, { label = LABELS.get(key)[0], byDefault = false } = {}) {
    const onchange = ({ target }) => change(() => place.set(key, target.checked === byDefault ? null : target.checked));
    const checked = /^(true|yes|on|y|t|1)$/i.test(shown(place.get(key) ?? byDefault));
    return el(
      "div",
      { class: "field flag" },
      el("label", {}, el("input", { type: "checkbox", id: idOf(key), "data-key": key, checked, onchange }), " ", label),
    );
  }

  // Of the [value, text] pairs the first is the default, and is stored as nothing. A value that is not listed is kept.
  // `pick` takes the place of storing, for a choice that has to ask the server first.
  function select(
    key,
    options,
    { label = LABELS.get(key)[0], wide, value = place.get(key), store = (picked) => place.set(key, picked), pick } = {},
  ) {
    const current = value ?? options[0][0];
    const all = options.some(([listed]) => listed === current)
      ? options
      : [...options, [current, [current].flat().join(", ")]];
    const onchange = ({ target }) => {
      const picked = target.selectedIndex ? all[target.selectedIndex][0] : null;
      return pick ? pick(picked) : change(() => store(picked));
    };
    const items = all.map(([listed, words]) =>
      el("option", { value: shown(listed), selected: listed === current }, words)
    );
    return labelled(key, label, el("select", { id: idOf(key), "data-key": key, onchange }, items), wide);
  }

  return { input, field, text, several, range, flag, select };
}

// The field for a key, or else for the nearest key above it.
function revealed(form, key) {
  const parts = key.split(".");
  const node = parts.map((_, cut) => CSS.escape(parts.slice(0, parts.length - cut).join(".")))
    .map((name) => form.querySelector(`[data-key="${name}"]`) ?? form.querySelector(`[data-key="${name}.0"]`)).find(
      Boolean,
    );
  for (let fold = node?.closest("details"); fold; fold = fold.parentElement.closest("details")) fold.open = true;
  return node;
}

export function clearMarks(form) {
  form.querySelectorAll(".error").forEach((node) => node.remove());
  form.querySelectorAll(".invalid, .conflict").forEach((node) => {
    node.classList.remove("invalid", "conflict");
    ["aria-invalid", "aria-describedby"].forEach((name) => node.removeAttribute(name));
  });
}

export function markError(form, key, text) {
  const node = key && revealed(form, key);
  if (!node) return;
  node.classList.add("invalid");
  node.setAttribute("aria-invalid", "true");
  node.setAttribute("aria-describedby", "field-error");
  const message = el("div", { class: "error", id: "field-error" }, plain(text[0].toUpperCase() + text.slice(1)));
  if (node.matches("details, section")) node.append(message);
  else (node.closest(".scroll, .field") ?? node).after(message);
}

export function markConflict(form, keys) {
  keys.forEach((key) => revealed(form, key)?.classList.add("conflict"));
}
