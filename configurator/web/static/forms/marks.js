// Marks the fields that an error or a conflict is about, in the description of a form.

import { el } from "../drawing/dom.js";
import { unfold } from "../drawing/parts.js";
import { sectionOf } from "../words/labels.js";

/** @import { View } from "../drawing/dom.js" */

/** @param {View} view */
const childViews = (view) => view.children.filter((child) => typeof child !== "string");

/**
 * @param {View} view
 * @param {string} name
 */
const hasClass = (view, name) => String(view.attributes.class).split(" ").includes(name);

/**
 * @param {View} view
 * @param {string} name
 */
function addClass(view, name) {
  view.attributes.class = `${view.attributes.class ?? ""} ${name}`.trim();
}

/**
 * The keys that the fields and sections inside a view stand for.
 * @param {View} view
 * @returns {string[]}
 */
export function keysShownIn(view) {
  const own = view.attributes["data-key"];
  const inner = childViews(view).flatMap(keysShownIn);
  return typeof own === "string" ? [own, ...inner] : inner;
}

/**
 * The view for this key, and after it those around it, from the inside out.
 * @param {View} view
 * @param {string} key
 * @returns {View[] | null}
 */
function pathTo(view, key) {
  if (view.attributes["data-key"] === key) return [view];
  for (const child of childViews(view)) {
    const path = pathTo(child, key);
    if (path) return [...path, view];
  }
  return null;
}

/**
 * As `pathTo`, for the key or else the nearest section around it. It unfolds the cards on the way.
 * @param {View} form
 * @param {string} key
 * @returns {View[] | null}
 */
function revealed(form, key) {
  const path = pathTo(form, key) ?? pathTo(form, `${key}.0`);
  if (!path) return sectionOf(key) ? revealed(form, sectionOf(key)) : null;
  path.filter((view) => view.tag === "details").forEach(unfold);
  return path;
}

/**
 * @param {View} form
 * @param {string | null | undefined} key
 * @param {string} text
 */
export function markError(form, key, text) {
  const path = key && revealed(form, key);
  if (!path) return;
  const [marked] = path;
  addClass(marked, "invalid");
  marked.attributes["aria-invalid"] = "true";
  marked.attributes["aria-describedby"] = "field-error";

  const message = el("div", { class: "error", id: "field-error" }, text);
  if (marked.tag === "details" || marked.tag === "section") {
    marked.children.push(message);
    return;
  }
  const block = path.find((view) => hasClass(view, "scroll") || hasClass(view, "field")) ?? marked;
  const siblings = path[path.indexOf(block) + 1].children;
  siblings.splice(siblings.indexOf(block) + 1, 0, message);
}

/**
 * @param {View} form
 * @param {string[]} keys
 */
export function markConflict(form, keys) {
  for (const key of new Set(keys)) {
    const path = revealed(form, key);
    if (path) addClass(path[0], "conflict");
  }
}
