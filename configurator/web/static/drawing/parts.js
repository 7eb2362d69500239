// The small parts that all views are made of: buttons, cards, lists and tables.

import { heldWhileTyping } from "../state/store.js";
import { byId, el } from "./dom.js";
import { attempt } from "./notice.js";
import { redraw } from "./page.js";

/** @import { Attributes, Parts, View } from "./dom.js" */

/**
 * By title, whether the user has left a folding card open.
 * @type {Map<string, boolean>}
 */
const unfolded = new Map();

/**
 * @param {Parts} text
 * @param {() => unknown} onclick
 * @param {Attributes} [attributes]
 */
export function button(text, onclick, attributes = {}) {
  return el("button", { type: "button", onclick: () => void onclick(), ...attributes }, text);
}

/**
 * A button that shows whether it is on, such as a tab.
 * @param {string} text
 * @param {string} id
 * @param {boolean} isOn
 * @param {() => unknown} onclick
 */
export function toggleButton(text, id, isOn, onclick) {
  return button(text, onclick, { id, "aria-pressed": String(isOn) });
}

/**
 * @param {string} title
 * @param {...Parts} children
 */
export function card(title, ...children) {
  return el("section", { class: "card", key: title }, el("h2", {}, title), children);
}

/** @param {...Parts} children */
export const softText = (...children) => el("p", { class: "soft" }, children);

/** @param {...Parts} children */
export const inRow = (...children) => el("p", { class: "row" }, children);

export const pending = () => el("p", { class: "soft pending" }, "Working it out…");

/**
 * @param {string[]} texts
 * @param {Attributes} [attributes]
 */
export function bullets(texts, attributes = {}) {
  return el("ul", attributes, texts.map((text) => el("li", {}, text)));
}

/**
 * Pairs of a label and its text.
 * @param {string[][]} pairs
 */
export function labelledLines(pairs) {
  const rows = pairs.map(([label, text]) => el("tr", {}, el("th", { scope: "row" }, label), el("td", {}, text)));
  return el("table", { class: "lines" }, el("tbody", {}, rows));
}

/**
 * @param {Parts} title
 * @param {Attributes} [attributes]
 */
export const columnHeading = (title, attributes = {}) => el("th", { scope: "col", ...attributes }, title);

/**
 * The heading of a column that is aligned right.
 * @param {string} title
 */
export const numberHeading = (title) => columnHeading(title, { class: "n" });

/**
 * Each cell takes the class of its column's heading, and the first of a row is that row's heading.
 * @param {(string | View)[]} headings
 * @param {Parts[][]} rows
 * @param {string} [className]
 */
export function table(headings, rows, className = "") {
  const heads = headings.map((heading) => typeof heading === "string" ? columnHeading(heading) : heading);
  /**
   * @param {Parts} content
   * @param {number} column
   */
  const cell = (content, column) => el(column === 0 ? "th" : "td", { class: heads[column]?.attributes.class }, content);
  const head = heads.length > 0 && el("thead", {}, el("tr", {}, heads));
  const body = el("tbody", {}, rows.map((cells) => el("tr", {}, cells.map(cell))));
  return el("div", { class: "scroll", key: className }, el("table", { class: `grid ${className}` }, head, body));
}

/**
 * A card that folds. It is `open` or not until the user has folded or unfolded it.
 * @param {string} title
 * @param {Attributes} attributes
 * @param {...Parts} children
 */
export function folding(title, attributes, ...children) {
  const isOpenAtFirst = heldWhileTyping(`fold ${title}`, Boolean(attributes.open));
  const open = unfolded.get(title) ?? isOpenAtFirst;
  /** @param {{ target: HTMLDetailsElement }} event */
  function ontoggle(event) {
    if (event.target.open === open) return; // the drawing has caused it
    unfolded.set(title, event.target.open);
    redraw();
  }
  const summary = el("summary", { id: `fold-${title}` }, title);
  return el("details", { class: "card", ...attributes, key: title, open, ontoggle }, summary, children);
}

/**
 * Opens a card that `folding` has described, and keeps it open.
 * @param {View} fold
 */
export function unfold(fold) {
  fold.attributes.open = true;
  unfolded.set(String(fold.attributes.key), true);
}

/** @param {string} title */
export const isUnfolded = (title) => unfolded.get(title) ?? false;

/**
 * A form of one field, whose text is no part of the state until the form is sent. `use` gets it trimmed.
 * @param {View} field
 * @param {View} submit
 * @param {(text: string, form: HTMLFormElement) => unknown} use
 */
export function oneFieldForm(field, submit, use) {
  return el(
    "form",
    {
      class: "row",
      onsubmit(event) {
        event.preventDefault();
        const form = event.target;
        use(form.querySelector("input")?.value.trim() ?? "", form);
      },
    },
    field,
    submit,
  );
}

/**
 * A hidden input that hands the picked files to `use`. `label` is its id too.
 * @param {string} label
 * @param {(files: File[]) => Promise<unknown>} use
 * @param {Attributes} attributes
 */
function fileInput(label, use, attributes) {
  return el("input", {
    type: "file",
    hidden: true,
    id: label,
    "aria-label": label,
    ...attributes,
    onchange({ target }) {
      const files = [...(target.files ?? [])];
      target.value = ""; // so that the same file can be picked again
      if (files.length > 0) attempt(() => use(files));
    },
  });
}

/**
 * A button that asks for files, with the input that it opens. `label` has to be unique on the page.
 * @param {string} text
 * @param {string} label
 * @param {(files: File[]) => Promise<unknown>} use
 * @param {Attributes} [attributes]
 */
export function filesPicker(text, label, use, attributes = {}) {
  return [button(text, () => byId(label)?.click(), { id: `pick-${label}` }), fileInput(label, use, attributes)];
}

/**
 * @param {string} text
 * @param {string} label
 * @param {(file: File) => Promise<unknown>} use
 * @param {Attributes} [attributes]
 */
export function filePicker(text, label, use, attributes = {}) {
  return filesPicker(text, label, ([file]) => use(file), attributes);
}
