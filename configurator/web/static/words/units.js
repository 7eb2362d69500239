// Values as fields show and read them. A bare number in a scenario is SI, so one typed in imperial keeps its unit.

import { get } from "../server/api.js";
import { isSection, state } from "../state/store.js";

const SPELLED = { kgm2: "kg m²", "lb-in2": "lb-in²", "rad/s2": "rad/s²", deg: "°" };
const PLAIN_NUMBER = /^-?\d+(\.\d+)?(e-?\d{1,2})?$/i;
// Whatever ends in a digit or a mark and has no word in it, such as 1,5 or .5 or 2e+3, states no unit.
const statesNoUnit = (text) =>
  /[\p{N}.,]$/u.test(text) && !/\p{L}/u.test(text.replace(/(?<=[\d.,])e(?=[-+−]?\d)/i, ""));
// 20.000 is twenty to some and twenty thousand to others.
const TWO_WAYS = /^([-+−]?[1-9]\d{0,2})\.(\d{3})(?![\d.,]|e[-+]?\d)(.*)$/is;
const NOISY_DIGITS = /^-?\d{1,6}\.\d{9,}$/; // as a conversion leaves them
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
  const text = typeof value === "number" && NOISY_DIGITS.test(value) && !conversion(unit)
    ? rounded(value)
    : String(value ?? "");
  if (!imperial[unit] || text === "") return text;
  const [name, factor, offset] = imperial[unit];
  const number = text.endsWith(` ${name}`) ? text.slice(0, -name.length - 1) : "";
  if (!conversion(unit)) return PLAIN_NUMBER.test(number) ? rounded((number - offset) / factor) : text;
  if (statesNoUnit(number)) return number;
  if (PLAIN_NUMBER.test(text)) return rounded(inUserUnits(Number(text), unit));
  return statesNoUnit(text) ? `${text} ${unit}` : text;
}

// For a text that reads two ways, the value that it is read as and the other one, each written so that it reads one way.
export function twoReadings(text) {
  const [, whole, digits, unit] = (typeof text === "string" && text.trim().match(TWO_WAYS)) || [];
  if (!whole) return null;
  const signed = whole.replace("−", "-");
  const [small, large] = [Number(`${signed}.${digits}`), Number(signed + digits)];
  return unit ? [`${small}${digits.endsWith("0") ? "" : "0"}${unit}`, large + unit] : [small, large];
}

// Anything but a plain number, such as "2 years", goes to the server as it was typed. So does a number that reads two
// ways, which is thereby pointed out for as long as it stands.
export function typed(given, unit) {
  const text = given.trim();
  if (text === "") return null;
  if (conversion(unit) && statesNoUnit(text)) return `${text} ${conversion(unit)[0]}`;
  return PLAIN_NUMBER.test(text) && !TWO_WAYS.test(text) ? Number(text) : text;
}
