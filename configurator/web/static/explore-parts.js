// What the tools of Explore share: figures in the user's units, verdicts, and the buttons that go with a gear.

import { toneOf, verdictOf } from "./answer.js";
import { bullets, button, card, el } from "./dom.js";
import { plain } from "./labels.js";
import { pinButton } from "./pins.js";
import { change, job, state } from "./store.js";
import { inUserUnits, unitName } from "./units.js";

const QUANTITY = /(?<![\w.,])(-?\d[\d,]*(?:\.\d+)?(?:e[-+]?\d+)?) (Nm\/rad|Nm|kgm2|kg|mm|N|g|°C)(?![\w/])/g;
const TONE_CLASSES = { yes: "pass", doubt: "unverified", no: "fail" };
const UNKNOWN = "–";

export const figure = (value, unit, more = {}) =>
  (value === null ? UNKNOWN : inUserUnits(value, unit).toLocaleString("en-US", { maximumSignificantDigits: 4, ...more }));

export const amount = (value, unit, more) => (value === null ? UNKNOWN : `${figure(value, unit, more)} ${unitName(unit)}`.trim());

export const capitalised = (text) => text.charAt(0).toUpperCase() + text.slice(1);

// For the server's sentences that come in SI only.
export const worded = (text) =>
  plain(state.units === "si" ? text : text.replace(QUANTITY, (_, number, unit) => amount(Number(number.replaceAll(",", "")), unit)));

export const warningsCard = (texts) => texts.length > 0 && card("Warnings", bullets(texts.map(worded)));

export function verdict(gear, status = "pass") {
  const failed = gear.checks.filter((check) => check.status === "fail").map((check) => check.title);
  const reasons = [...failed, ...gear.reservations].map(worded).join("; ");
  return el("span", { class: `judged ${TONE_CLASSES[toneOf(gear, status)]}` }, verdictOf(gear, status), reasons && el("small", {}, `: ${reasons}`));
}

export const pick = (code, tool = "check") => change(() => Object.assign(state, { code, tool }));

export const codeText = (code) => el("span", { class: "part" }, code);

export const gearButtons = (code, where) => el("span", { class: "row actions" },
  button("Check", () => pick(code), { id: `check-${where}-${code}`, "aria-label": `Check ${code}` }),
  button("Data sheet", () => pick(code, "dataSheet"), { id: `sheet-${where}-${code}`, "aria-label": `Data sheet of ${code}` }),
  pinButton(code, where));

// The catalogue's routes take the user's catalogues and nothing else of a job.
export function lookUp(content) {
  const { files, catalog } = job();
  return { files, catalog, ...content };
}
