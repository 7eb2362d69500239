// The note above an answer that names the values that still come from the example.

import { el } from "../drawing/dom.js";
import { button } from "../drawing/parts.js";
import { isUntouchedExample, leftOfExample, removeWhatIsLeftOfExample } from "../state/example.js";
import { change, state } from "../state/store.js";
import { fieldName } from "../words/labels.js";

export function exampleNotice() {
  const { keys, phases } = leftOfExample();
  const names = [...phases.map((phase) => `phase “${phase.name}”`), ...keys.map(fieldName)];
  if (names.length === 0) return null;
  const text = isUntouchedExample()
    ? "This is the selection example of the CSF catalogue."
    : `Still from the example: ${names.join(", ")}.`;
  return el(
    "div",
    { id: "example-notice", class: "note row" },
    el("span", {}, text),
    button("Remove its values", () => change(removeWhatIsLeftOfExample)),
    button("Keep them", () => change(() => (state.example = null))),
  );
}
