// What a saved file keeps of the page besides the scenario. It stands in comments, which the command line passes over.

import { pins } from "./pins.js";
import { codeToCheck, state } from "./store.js";

/**
 * @param {string} title
 * @param {string[]} values
 */
function commentLine(title, values) {
  if (values.length === 0) return "";
  return `# ${title} on the page: ${values.map(encodeURIComponent).join(", ")}\n`;
}

export function settingsComment() {
  const checked = codeToCheck() ? [codeToCheck()] : [];
  const units = state.units === "si" ? [] : [state.units];
  return commentLine("Pinned", pins()) + commentLine("Checked", checked) + commentLine("Units", units);
}

/**
 * @param {string} text
 * @param {string} title
 */
function valuesIn(text, title) {
  const listed = text.match(new RegExp(`^# ${title} on the page: (.+)$`, "m"))?.[1];
  try {
    return listed?.split(",").map((value) => decodeURIComponent(value.trim())).filter(Boolean);
  } catch {
    return undefined; // the comment was garbled, which must not keep the file from opening
  }
}

/**
 * To be called inside `change`. What the file does not state stays as it is.
 * @param {string} text
 */
export function restoreSettings(text) {
  state.pins = valuesIn(text, "Pinned") ?? state.pins;
  state.code = valuesIn(text, "Checked")?.[0] ?? state.code;
  if (valuesIn(text, "Units")?.[0] === "imperial") state.units = "imperial";
}
