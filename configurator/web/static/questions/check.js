// Whether a gear that the user has will do, and what is lighter.

import { checksCard, cutShort, detailsCard, gearCard, notes, toneOf, verdictOf } from "../answers/gear.js";
import { card, el, pending, redraw, table } from "../drawing/dom.js";
import { downloads } from "../answers/downloads.js";
import { amount, codeText, figure, gearButtons, massLabel, verdict, worded } from "../words/figures.js";
import { withUnit } from "../forms/fields.js";
import { placeAt } from "../state/store.js";

const massOf = (gear) => gear.total_mass_kg;
// Shown again while the same question is asked anew, as after a pin, so that the keyboard keeps its place in the list.
let last = {};

// The lightest gears are bare component sets, so the lightest of the gear's own form are looked for too.
async function lightest(gear, query, { code, ...question }) {
  const ownForm = gear.form && !placeAt("scenario").get("choose.form");
  const results = [];
  for (const narrowed of ownForm ? [{}, { "choose.form": gear.form }] : [{}]) {
    results.push(await query("solve", { ...question, set: { objective: "mass", ...narrowed }, grouped: true, top: 4 }));
  }
  return results;
}

function lighterParts(gear, results) {
  const kindOf = (result, index) => Object.fromEntries(result.display.comparison[index]).Kind;
  const byCode = new Map(
    results.flatMap((result) =>
      result.solutions.map((other, index) => [other.code, { ...other, kind: kindOf(result, index) }])
    ),
  );
  const found = [...byCode.values()].sort((first, second) => massOf(first) - massOf(second));
  if (found.length === 0) return [el("p", {}, worded(results[0].summary ?? "No gear fits.")), cutShort(results[0])];
  const lighter = found.filter((other) => massOf(other) < massOf(gear));
  const row = (
    other,
  ) => [
    codeText(other.code),
    other.kind,
    figure(massOf(other), "kg"),
    figure(other.life_h, "h"),
    verdict(other),
    gearButtons(other.code, "lighter"),
  ];
  const own = amount(massOf(gear), "kg") + (gear.motor ? " with its motor" : "");
  const lead = massOf(gear) === null
    ? "Its mass is not known. The lightest that fit:"
    : lighter.length > 0
    ? `Lighter than its ${own}, within your choices:`
    : `Within your choices nothing lighter than its ${own} fits. The lightest that do:`;
  return [
    el("p", {}, lead),
    table(
      ["Gear", "Kind", `>${withUnit(massLabel(), "kg")}`, ">L10 life, h", "Verdict", ""],
      (lighter.length > 0 ? lighter : found).map(row),
    ),
    results.map(cutShort).find(Boolean),
  ];
}

export const check = {
  title: "Check a gear",
  needsCode: true,
  needsDuty: true,
  async answer({ panel, query, question }) {
    const { configuration: gear, display, status } = await query("page/check", question);
    const asked = JSON.stringify(question);
    const lighter = el("div", { id: "lighter" }, last.asked === asked ? lighterParts(gear, last.results) : pending());
    const parts = [[gearCard(gear, display, status), checksCard(gear, display), card("What is lighter", lighter)], [
      notes(display.notes),
      detailsCard(gear, display),
      downloads("check", question),
    ]];
    panel.show(parts, `${gear.code}  ${verdictOf(gear, status)}: ${display.subtitle}`, toneOf(gear, status));
    const plotting = panel.plot(question);
    try {
      last = { asked, results: await lightest(gear, query, question) };
      redraw(lighter, lighterParts(gear, last.results));
    } catch (error) {
      if (!(error instanceof Error)) throw error;
      redraw(lighter, [el("p", { class: "unverified" }, worded(error.message))]); // the check itself still stands
    }
    await plotting;
  },
};
