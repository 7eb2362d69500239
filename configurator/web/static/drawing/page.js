// Draws the page anew whenever something has changed. It is the one place that moves the keyboard's focus.

import { byId, flattened, patchChildren } from "./dom.js";

/** @import { Parts } from "./dom.js" */

const root = /** @type {HTMLElement} */ (byId("page"));
/** @type {() => Parts} */
let describePage = () => null;
let isDrawingDue = false;
/**
 * Where the focus is to go after the next drawing: the first of these ids that is on the page.
 * @type {string[]}
 */
let wantedFocus = [];

/**
 * Draws the page at once, and from then on at each `redraw`.
 * @param {() => Parts} describe
 */
export function startDrawing(describe) {
  describePage = describe;
  draw();
}

/** However often this is called in one task, the page is drawn once, before the browser paints. */
export function redraw() {
  if (isDrawingDue) return;
  isDrawingDue = true;
  queueMicrotask(draw);
}

/**
 * Moves the focus, once the page is drawn, to the first of these that it has.
 * @param {...string} ids
 */
export function focusOn(...ids) {
  wantedFocus = ids;
  redraw();
}

/** @param {Element} element */
const canHaveFocus = (element) => element.isConnected && !element.matches(":disabled, [inert] *");

/** @param {string[]} ids */
function firstFocusable(ids) {
  return ids.map(byId).find((element) => element && canHaveFocus(element));
}

/**
 * Where the focus goes if this element loses it in a drawing: to its successor of the same id, to the place that it or
 * an element around it names in `data-focus-otherwise`, or else to the start of the answer.
 * @param {Element} element
 */
function substitutesFor(element) {
  const named = element.closest("[data-focus-otherwise]")?.getAttribute("data-focus-otherwise");
  return [element.id, named ?? "", "answer"];
}

function draw() {
  isDrawingDue = false;
  const focused = root.contains(document.activeElement) ? document.activeElement : null;
  const substitutes = focused ? substitutesFor(focused) : [];

  patchChildren(root, flattened(describePage()));

  const wanted = firstFocusable(wantedFocus);
  wantedFocus = [];
  if (wanted) {
    wanted.focus({ preventScroll: wanted.id === "answer" });
  } else if (focused && (focused !== document.activeElement || !canHaveFocus(focused))) {
    firstFocusable(substitutes)?.focus({ preventScroll: true });
  }
}
