// What a saved file keeps of the page besides the scenario. It stands in comments, which the command line passes over.

import { pins } from "./pins.js";
import { state } from "./store.js";

const line = (
  title,
  values,
) => (values.length > 0 ? `# ${title} on the page: ${values.map(encodeURIComponent).join(", ")}\n` : "");

export const settingsComment = () =>
  line("Pinned", pins()) + line("Checked", [state.code?.trim()].filter(Boolean)) +
  line("Units", state.units === "si" ? [] : [state.units]);

function valuesIn(text, title) {
  try {
    return text.match(new RegExp(`^# ${title} on the page: (.+)$`, "m"))?.[1].split(",").map((value) =>
      decodeURIComponent(value.trim())
    ).filter(Boolean);
  } catch {
    return undefined; // the comment was garbled, which must not keep the file from opening
  }
}

// To be called inside `change`. What the file does not state stays as it is.
export function restoreSettings(text) {
  state.pins = valuesIn(text, "Pinned") ?? state.pins;
  state.code = valuesIn(text, "Checked")?.[0] ?? state.code;
  if (valuesIn(text, "Units")?.[0] === "imperial") state.units = "imperial";
}
