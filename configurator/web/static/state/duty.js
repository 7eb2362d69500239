// The kinds of duty that a scenario may have, and the switch from one to another.

import { isEmpty } from "./data.js";
import { state } from "./store.js";

/** @import { Place, Section } from "./data.js" */

export const DUTY_KINDS = { phases: "Phases", move: "Move", log: "Log", summary: "Summary", table: "Table file" };

/** @param {Place} place */
const givenKinds = (place) => Object.keys(DUTY_KINDS).filter((kind) => place.get(`duty.${kind}`));

/**
 * @param {Place} place
 * @returns {string}
 */
export const dutyKindOf = (place) => givenKinds(place).at(0) ?? state.drafts[place.id]?.source ?? "phases";

/**
 * @param {Place} place
 * @returns {(Section | null)[]}
 */
export function phasesOf(place) {
  const given = place.get("duty.phases");
  return Array.isArray(given) ? given : [];
}

/**
 * A table whose rows are all empty is no duty yet.
 * @param {Place} place
 */
export function hasDuty(place) {
  const isBlankTable = Array.isArray(place.get("duty.phases")) &&
    phasesOf(place).every((phase) => isEmpty(phase ?? {}));
  return givenKinds(place).some((kind) => kind !== "phases" || !isBlankTable);
}

/**
 * To be called inside `change`. The kind that is left is kept as a draft.
 * @param {Place} place
 * @param {string} kind
 * @param {unknown} [value]
 */
export function useDutyKind(place, kind, value) {
  const oldKind = dutyKindOf(place);
  state.drafts[place.id] ??= {};
  const drafts = state.drafts[place.id];
  drafts[oldKind] = place.get(`duty.${oldKind}`);
  drafts.source = kind;
  place.set(`duty.${oldKind}`, null);
  place.set(`duty.${kind}`, value ?? drafts[kind] ?? null);
}
