// Pinned gears. Only codes are kept, so a comparison is always worked out for the scenario as it now stands.

import { change, state } from "./store.js";

export const pins = () => state.pins ?? [];

/**
 * @param {string} code
 * @param {boolean} isPinned
 */
export function setPinned(code, isPinned) {
  if (pins().includes(code) === isPinned) return;
  change(() => {
    state.pins = isPinned ? [...pins(), code] : pins().filter((other) => other !== code);
  });
}
