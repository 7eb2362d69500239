// The notice under the page's header, which reports on an action such as opening a file.

import { el } from "./dom.js";
import { redraw } from "./page.js";

let noticeText = "";

/**
 * An empty text takes the notice away.
 * @param {string} text
 */
export function notify(text) {
  noticeText = text;
  redraw();
}

/** @param {unknown} thrown */
export const asError = (thrown) => thrown instanceof Error ? thrown : new Error(String(thrown));

/**
 * Runs an action that the user has asked for. If it fails, the notice says why.
 * @param {() => unknown} action
 */
export async function attempt(action) {
  try {
    notify("");
    await action();
  } catch (error) {
    notify(asError(error).message);
  }
}

export function noticeBar() {
  const dismiss = el("button", { type: "button", onclick: () => notify("") }, "Dismiss");
  return el("div", { id: "notice", role: "status", hidden: !noticeText }, noticeText && [noticeText, " ", dismiss]);
}
