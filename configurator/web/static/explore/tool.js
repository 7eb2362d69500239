// What each tool of Explore provides.

/** @import { Outcome } from "../answers/panel.js" */
/** @import { Parts } from "../drawing/dom.js" */

/**
 * @typedef {object} Tool
 * @property {string} title
 * @property {boolean} [needsCode]
 * @property {boolean} [needsDuty]
 * @property {() => Parts} [controls] Its fields, besides the ordering code.
 * @property {(file: File) => Promise<void>} [takeTable] Takes a dropped table.
 * @property {() => Outcome} outcome Is called only when the tool has what it needs.
 */

export {};
