// What both the form and the answer of a machine let the user do: open a part of it, and have the server change it.

import { attempt } from "../drawing/notice.js";
import { focusOn } from "../drawing/page.js";
import { button } from "../drawing/parts.js";
import { fieldId } from "../forms/fields.js";
import { post } from "../server/api.js";
import { change, prefer, state } from "../state/store.js";

/** @import { Apply } from "../answers/repairs.js" */
/** @import { Section } from "../state/data.js" */

/**
 * Opens ["axes", name] or ["defaults"].
 * @param {string[]} path
 */
export function openPart(path) {
  prefer({ openPart: path });
  focusOn("whole-machine");
}

/** The keyboard comes back to the button that opens the part. */
export function closePart() {
  const opener = `open-${state.openPart?.join(".")}`;
  prefer({ openPart: null });
  focusOn(opener, fieldId("name"));
}

/**
 * `where` keeps the ids of two buttons for one axis apart.
 * @param {string} name
 * @param {string} [text]
 * @param {string} [where]
 */
export function openAxisButton(name, text = name, where = "axes") {
  return button(text, () => openPart(["axes", name]), {
    class: "link",
    id: `open-${where}.${name}`,
    "aria-label": `Open ${name}`,
  });
}

/**
 * The server reads YAML, and makes changes just as --set does.
 * @param {Section | string} content
 * @param {Record<string, unknown>} [changes]
 */
export async function rewriteMachine(content, changes = {}) {
  const rewritten = await post("page/machine/data", { machine: content, set: changes });
  change(() => (state.machine = rewritten));
}

/** @type {Apply} */
export const applyToMachine = (changes) => rewriteMachine(state.machine, changes);

/** An earlier release kept the machine as text. Text that cannot be read stays, for Save to hand out. */
export function readMachineKeptAsText() {
  /** @type {unknown} */
  const kept = state.machine;
  if (typeof kept !== "string") return;
  if (kept.trim()) attempt(() => rewriteMachine(kept));
  else state.machine = {};
}
