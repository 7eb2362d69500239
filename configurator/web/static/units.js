// Values as fields show and read them. A bare number in a scenario is SI, so one typed in imperial keeps its unit.

import { get } from "./api.js";
import { isSection, state } from "./store.js";

const SPELLED = { kgm2: "kg m²", "lb-in2": "lb-in²", "rad/s2": "rad/s²", deg: "°" };
const PLAIN_NUMBER = /^-?\d+(\.\d+)?(e-?\d{1,2})?$/i;
// Whatever ends in a digit or a mark and has no word in it, such as 1,5 or .5 or 2e+3, states no unit.
const statesNoUnit = (text) => /[\p{N}.,]$/u.test(text) && !/\p{L}/u.test(text.replace(/(?<=[\d.,])e(?=[-+−]?\d)/i, ""));
let imperial = {};

export async function loadUnits() {
  imperial = await get("page/imperial");
  imperial["Nm/A"] = [`${imperial.Nm[0]}/A`, ...imperial.Nm.slice(1)];
}

const conversion = (unit) => (state.units === "imperial" ? imperial[unit] : undefined);
const rounded = (number) => String(Number(number.toPrecision(6)));

export function unitName(unit) {
  const name = conversion(unit)?.[0] ?? unit;
  return SPELLED[name] ?? name;
}

export function inUserUnits(number, unit) {
  const [, factor, offset] = conversion(unit) ?? [unit, 1, 0];
  return number * factor + offset;
}

export function shown(value, unit) {
  if (isSection(value)) return JSON.stringify(value);
  const text = String(value ?? "");
  if (!imperial[unit] || text === "") return text;
  const [name, factor, offset] = imperial[unit];
  const number = text.endsWith(` ${name}`) ? text.slice(0, -name.length - 1) : "";
  if (!conversion(unit)) return PLAIN_NUMBER.test(number) ? rounded((number - offset) / factor) : text;
  if (statesNoUnit(number)) return number;
  if (PLAIN_NUMBER.test(text)) return rounded(inUserUnits(Number(text), unit));
  return statesNoUnit(text) ? `${text} ${unit}` : text;
}

// Anything but a plain number, such as "2 years", goes to the server as it was typed.
export function typed(given, unit) {
  const text = given.trim();
  if (text === "") return null;
  if (conversion(unit) && statesNoUnit(text)) return `${text} ${conversion(unit)[0]}`;
  return PLAIN_NUMBER.test(text) ? Number(text) : text;
}
