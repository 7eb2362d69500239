// The numbers of an answer as text, in the user's units.

import { scenarioPlace } from "../state/store.js";
import { withSpaces } from "./labels.js";
import { inUserUnits, unitName } from "./units.js";

const UNKNOWN = "–";

/**
 * By their options, since a format takes far longer to make than to use.
 * @type {Map<string, Intl.NumberFormat>}
 */
const numberFormats = new Map();

/**
 * @param {number | null} value
 * @param {string} [unit]
 * @param {Intl.NumberFormatOptions} [options]
 */
export function figure(value, unit = "", options = {}) {
  if (value === null) return UNKNOWN;
  const name = JSON.stringify(options);
  const format = numberFormats.get(name) ?? new Intl.NumberFormat("en-US", { maximumSignificantDigits: 4, ...options });
  numberFormats.set(name, format);
  return format.format(inUserUnits(value, unit));
}

/**
 * A figure with its unit.
 * @param {number | null} value
 * @param {string} unit
 * @param {Intl.NumberFormatOptions} [options]
 */
export function amount(value, unit, options = {}) {
  return value === null ? UNKNOWN : `${figure(value, unit, options)} ${unitName(unit)}`.trim();
}

/** @param {number} share */
export const percentText = (share) => `${(100 * share).toFixed(0)} %`;

/** @param {boolean} isSo */
export const yesOrNo = (isSo) => isSo ? "yes" : "no";

/** @param {string} text */
export const capitalised = (text) => text.charAt(0).toUpperCase() + text.slice(1);

/**
 * The mass that ranks an answer counts a motor that was chosen from a list.
 * @param {boolean} [hasMotor]
 */
export function massLabel(hasMotor = Boolean(scenarioPlace.get("motor.catalog"))) {
  return hasMotor ? "Mass with motor" : "Mass";
}

/**
 * A figure of a data sheet, which may be a number, a yes or no, or a word.
 * @param {Api.SheetFigure} entry
 */
export function sheetValue({ value, unit }) {
  if (typeof value === "number") return amount(value, unit);
  return typeof value === "boolean" ? yesOrNo(value) : withSpaces(String(value));
}
