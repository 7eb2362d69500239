// What each of the four views provides. One of them is shown at a time.

/** @import { Outcome } from "../answers/panel.js" */
/** @import { Parts, View } from "../drawing/dom.js" */
/** @import { Work } from "../files/saving.js" */

/**
 * @typedef {object} Tab
 * @property {string} title
 * @property {() => { content: View, outcome: Outcome, atFoot?: Parts }} screen Describes it as it is now.
 * @property {() => Work} [work] What Save and the calculation sheet are about.
 * @property {(file: File) => Promise<boolean>} [takeFile] Is offered a dropped file, and gives true if it took it.
 */

export {};
