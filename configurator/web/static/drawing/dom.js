// Describes elements with `el`, and makes the document match a description with `patchChildren`.
// An element that is still described stays in place, and so keeps its focus, caret, scroll position and open list.
// Text always goes in as text nodes, so a user's names and notes are never markup.

/**
 * The description of an element.
 * @typedef {object} View
 * @property {string} tag
 * @property {Attributes} attributes
 * @property {(View | string)[]} children
 * @property {string} identity Siblings of one identity take over each other's nodes, in their order.
 */

/**
 * What may stand inside an element. Lists are flattened, and false, null, undefined and "" are left out.
 * @typedef {View | string | number | false | null | undefined | PartList} Parts
 */

/** @typedef {Parts[]} PartList */

/**
 * Code that fills an element by itself, such as a plot.
 * @typedef {object} Widget
 * @property {(element: Element) => void} update Called each time that the page is drawn.
 * @property {(element: Element) => void} release Called before the element is removed.
 */

/**
 * The attributes that are more than text.
 * @typedef {object} SpecialAttributes
 * @property {string} [key] Tells an element from its siblings, if it has no id.
 * @property {Widget} [widget]
 * @property {string} [initialValue] The text of a field that, unlike one with a `value`, keeps whatever the user types.
 * @property {(event: { target: HTMLInputElement & HTMLSelectElement }) => void} [onchange]
 * @property {(event: { target: HTMLInputElement }) => void} [oninput]
 * @property {(event: KeyboardEvent) => void} [onkeydown]
 * @property {(event: ClipboardEvent) => void} [onpaste]
 * @property {(event: SubmitEvent & { target: HTMLFormElement }) => void} [onsubmit]
 * @property {(event: { target: HTMLDetailsElement }) => void} [ontoggle]
 */

/**
 * An attribute that is false, null or undefined is left out.
 * @typedef {SpecialAttributes & Record<string, unknown>} Attributes
 */

const SVG_NAMESPACE = "http://www.w3.org/2000/svg";
const SVG_TAGS = new Set(["svg", "circle", "ellipse", "polyline", "rect", "text", "tspan"]);
const TEXT_IDENTITY = "#text";

/**
 * What each element was last made to show.
 * @type {WeakMap<Node, View>}
 */
const shownViews = new WeakMap();

/** @param {string} id */
export const byId = (id) => document.getElementById(id);

/**
 * @param {Parts} parts
 * @returns {(View | string)[]}
 */
export function flattened(parts) {
  if (Array.isArray(parts)) return parts.flatMap(flattened);
  if (typeof parts === "number") return [String(parts)];
  return parts ? [parts] : [];
}

/**
 * @param {string} tag
 * @param {Attributes} [attributes]
 * @param {...Parts} children
 * @returns {View}
 */
export function el(tag, attributes = {}, ...children) {
  const name = attributes.key ?? attributes.id ?? attributes["data-key"] ?? attributes["aria-label"] ?? "";
  const identity = `${tag} ${name} ${attributes.widget ? "widget" : ""}`;
  return { tag, attributes, children: flattened(children), identity };
}

/** @param {View | string | undefined} view */
const identityOf = (view) => typeof view === "object" ? view.identity : TEXT_IDENTITY;

/** @param {View | string} view */
function newNode(view) {
  if (typeof view === "string") return document.createTextNode(view);
  return SVG_TAGS.has(view.tag) ? document.createElementNS(SVG_NAMESPACE, view.tag) : document.createElement(view.tag);
}

/** @param {Node} node */
function releaseWidgets(node) {
  const widget = shownViews.get(node)?.attributes.widget;
  if (widget && node instanceof Element) widget.release(node);
  else node.childNodes.forEach(releaseWidgets);
}

/**
 * @param {Element} element
 * @param {string} name
 * @param {unknown} value
 */
function writeAttribute(element, name, value) {
  if (name === "key" || name === "widget") return;
  if (name.startsWith("on")) Reflect.set(element, name, value ?? null);
  else if (name === "initialValue") element.setAttribute("value", String(value));
  else if (value === undefined || value === null || value === false) element.removeAttribute(name);
  else element.setAttribute(name, value === true ? "" : String(value));
}

/**
 * Once the user has touched a control, its attributes no longer decide what it shows.
 * @param {Element} element
 * @param {Attributes} given
 */
function writeControl(element, { value, checked, selected }) {
  if (element instanceof HTMLInputElement) {
    if (value !== undefined && element.value !== String(value)) element.value = String(value);
    if (checked !== undefined) element.checked = Boolean(checked);
  } else if (element instanceof HTMLOptionElement && selected && !element.selected) {
    element.selected = true;
  }
}

/**
 * @param {Element} element
 * @param {View} view
 */
function patchElement(element, view) {
  const before = shownViews.get(element)?.attributes ?? {};
  const now = view.attributes;
  shownViews.set(element, view);
  for (const name in before) {
    if (!(name in now)) writeAttribute(element, name, null);
  }
  for (const name in now) {
    if (now[name] !== before[name]) writeAttribute(element, name, now[name]);
  }
  writeControl(element, now);
  if (now.widget) now.widget.update(element);
  else patchChildren(element, view.children);
}

/**
 * Gives a node for each view, which is one of the parent's own where that can be, and removes the parent's others.
 * @param {Element} parent
 * @param {(View | string)[]} views
 */
function nodesFor(parent, views) {
  /** @type {ChildNode[]} */
  const existing = [];
  for (let node = parent.firstChild; node; node = node.nextSibling) existing.push(node);
  // Most elements keep their children, and seeing that at once saves a good third of the time of a drawing.
  const areAllKept = existing.length === views.length &&
    existing.every((node, index) => identityOf(shownViews.get(node)) === identityOf(views[index]));
  if (areAllKept) return existing;

  const spare = Map.groupBy(existing, (node) => identityOf(shownViews.get(node)));
  const nodes = views.map((view) => spare.get(identityOf(view))?.shift() ?? newNode(view));
  for (const node of [...spare.values()].flat()) {
    releaseWidgets(node);
    node.remove();
  }
  return nodes;
}

/**
 * @param {Element} parent
 * @param {(View | string)[]} views
 */
export function patchChildren(parent, views) {
  const nodes = nodesFor(parent, views);
  let next = parent.firstChild;
  for (const [index, node] of nodes.entries()) {
    if (node === next) next = node.nextSibling;
    else parent.insertBefore(node, next);
    const view = views[index];
    if (typeof view !== "string") patchElement(/** @type {Element} */ (node), view);
    else if (node.nodeValue !== view) node.nodeValue = view;
  }
}
