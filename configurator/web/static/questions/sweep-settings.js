// The fields that say what a sweep varies, and over which values.

import { field, fieldGrid, select } from "../forms/fields.js";
import { nullIfEmpty } from "../state/data.js";
import { scenarioPlace, statePlace } from "../state/store.js";
import { figure, yesOrNo } from "../words/figures.js";
import { machineFieldName, withSpaces } from "../words/labels.js";
import { shownValue, shownValues, typedValues, withUnit } from "../words/units.js";
import { machineVariables, scenarioVariables } from "./variables.js";

/** @import { ListEntry } from "../forms/fields.js" */
/** @import { Subject } from "./subject.js" */
/** @import { Variable } from "./variables.js" */

/**
 * A variable with the values that the user has given for it. Its `title` heads a column or an axis of a plot.
 * @typedef {Variable & { title: string, from?: unknown, to?: unknown, values?: unknown[] }} Varied
 */

/**
 * What a sweep varies. A `second` makes it a map.
 * @typedef {{ first: Varied | null, second: Varied | null, rows: unknown }} SweepSettings
 */

const USUAL_ROWS = 7;
const FIRST_LABELS = {
  owner: "Of",
  key: "Number or choice to vary",
  none: "choose one",
  from: "From",
  to: "To",
  values: "Only at",
};
const SECOND_LABELS = {
  owner: "Second of",
  key: "Second one, for a map",
  none: "none",
  from: "Second from",
  to: "Second to",
  values: "Second only at",
};
const EDGE_FORMAT = { maximumSignificantDigits: 5 };

/**
 * The keys of the state that hold the first and the second setting.
 * @param {Subject} subject
 */
const slotsOf = (subject) => subject.isMachine ? ["machineSweep.first", "machineSweep.second"] : ["sweep", "map"];

/**
 * @param {Subject} subject
 * @param {string} slot
 */
function variablesFor(subject, slot) {
  if (!subject.isMachine) return scenarioVariables(scenarioPlace);
  return machineVariables(statePlace.get(`${slot}.of`), subject.axisNames);
}

/**
 * @param {Subject} subject
 * @param {string} slot
 * @returns {Varied | null}
 */
function variedIn(subject, slot) {
  const { of: owner, key, from, to, values } = statePlace.get(slot) ?? {};
  const variable = variablesFor(subject, slot).find((listed) => listed.key === key);
  if (!variable) return null;
  const name = owner ? `${machineFieldName(owner)}, ${variable.label}` : variable.label;
  return { ...variable, title: withUnit(name, variable.unit), from, to, values };
}

/**
 * @param {Subject} subject
 * @returns {SweepSettings}
 */
export function sweepSettings(subject) {
  const [first, second] = slotsOf(subject);
  return {
    first: variedIn(subject, first),
    second: variedIn(subject, second),
    rows: statePlace.get(`${second}.rows`) ?? USUAL_ROWS,
  };
}

/**
 * One value of a variable, as a table or a plot shows it.
 * @param {Varied} varied
 * @param {unknown} value
 */
export function variedValueText(varied, value) {
  if (typeof value === "number") return figure(value, varied.unit, EDGE_FORMAT);
  if (typeof value === "boolean") return yesOrNo(value);
  return withSpaces(shownValue(value, varied.unit)) || "none";
}

/**
 * @param {Subject} subject
 * @param {string} slot
 * @param {string} label
 */
function ownerSelect(subject, slot, label) {
  /** @type {ListEntry[]} */
  const axes = subject.axisNames.map((name) => [`axes.${name}`, name]);
  return select(statePlace, `${slot}.of`, [["", "the machine"], ["defaults", "the defaults"], ...axes], {
    label,
    store: (owner) => statePlace.set(slot, owner && { of: owner }),
  });
}

/**
 * @param {Subject} subject
 * @param {string} slot
 * @param {typeof FIRST_LABELS} labels
 */
function slotFields(subject, slot, labels) {
  /** @type {ListEntry[]} */
  const entries = variablesFor(subject, slot).map((
    { key, label, section },
  ) => [key, section ? `${section}: ${label}` : label]);
  // A range means nothing for another key, so it goes with the old one.
  /** @param {string | null} key */
  function storeKey(key) {
    const owner = statePlace.get(`${slot}.of`) ?? null;
    statePlace.set(slot, null);
    statePlace.set(`${slot}.of`, owner);
    statePlace.set(`${slot}.key`, key);
  }
  const varied = variedIn(subject, slot);
  const unit = varied?.unit;
  const hasRange = varied !== null && !varied.isChoice;
  return fieldGrid(
    subject.isMachine && ownerSelect(subject, slot, labels.owner),
    select(statePlace, `${slot}.key`, [["", labels.none], ...entries], {
      label: labels.key,
      value: varied?.key ?? "",
      store: storeKey,
    }),
    hasRange && field(statePlace, `${slot}.from`, { label: labels.from, unit }),
    hasRange && field(statePlace, `${slot}.to`, { label: labels.to, unit }),
    hasRange && labels === SECOND_LABELS &&
      field(statePlace, `${slot}.rows`, { label: "Rows of the map", placeholder: USUAL_ROWS }),
    varied && field(statePlace, `${slot}.values`, {
      label: labels.values,
      unit,
      placeholder: hasRange ? "such as 1; 2; 5" : "all",
      read: (text) => nullIfEmpty(typedValues(text, unit)),
      show: shownValues,
    }),
  );
}

/** @param {Subject} subject */
export function sweepFields(subject) {
  const [first, second] = slotsOf(subject);
  return [slotFields(subject, first, FIRST_LABELS), slotFields(subject, second, SECOND_LABELS)];
}
