// Pinned gears. Only codes are kept, so a comparison is always worked out for the scenario as it now stands.

import { button } from "../drawing/dom.js";
import { change, state } from "./store.js";

export const pins = () => state.pins ?? [];

// `where` keeps ids apart when a gear is listed twice; the keyboard's place is found again by id.
export function pinButton(code, where) {
  const pinned = pins().includes(code);
  const toggle = () =>
    change(() => (state.pins = [...pins().filter((other) => other !== code), ...(pinned ? [] : [code])]));
  const verb = pinned ? "Unpin" : "Pin";
  return button(verb, toggle, {
    id: `pin-${where}-${code}`,
    "aria-label": `${verb} ${code}`,
    title: "Compare pinned gears under Explore",
  });
}
