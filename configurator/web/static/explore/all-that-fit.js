// Every gear that fits, best first.

import { cutShort } from "../answers/gear.js";
import { button, card, el, table } from "../drawing/dom.js";
import { downloadButton, downloads } from "../answers/downloads.js";
import { codeText, figure, gearButtons, massLabel, verdict, warningsCard, worded } from "../words/figures.js";
import { withUnit } from "../forms/fields.js";
import { prefer } from "../state/store.js";

const PAGE_ROWS = 25;
let rowsShown = PAGE_ROWS;

function showMore() {
  rowsShown *= 2;
  prefer({});
}

const row = (gear, index) => [
  codeText(gear.code),
  figure(gear.total_mass_kg, "kg"),
  gear.cost?.toFixed(2) ?? figure(gear.cost_index),
  figure(gear.life_h, "h"),
  figure(gear.margin && 100 * gear.margin, "%", { maximumSignificantDigits: 2, roundingMode: "floor" }),
  [gear.lubricant, gear.motor?.name].filter(Boolean).join(", "),
  verdict(gear),
  gearButtons(gear.code, `all-${index}`),
];

export const allThatFit = {
  title: "All that fit",
  needsDuty: true,
  async answer({ panel, query, question }) {
    const result = await query("solve", { ...question, top: rowsShown + 1 });
    const { solutions: gears } = result;
    const hasMore = gears.length > rowsShown;
    const more = [
      downloadButton("Open choices", "options.csv", "page/options.csv", question),
      downloadButton("Solver's model", "model.pb", "export.pb", question),
      downloadButton("Solver's model as text", "model.txt", "export.txt", question),
    ];
    const cost = gears.some((gear) => gear.cost_index)
      ? "Cost index"
      : withUnit("Cost", gears.find((gear) => gear.currency)?.currency);
    const heads = [
      "Gear",
      `>${withUnit(massLabel(), "kg")}`,
      `>${cost}`,
      ">L10 life, h",
      ">Margin, %",
      "With",
      "Verdict",
      "",
    ];
    panel.show([[
      card(
        gears.length === 0 ? "No gear" : hasMore ? `The best ${rowsShown} that fit` : `All that fit (${gears.length})`,
        cutShort(result),
        downloads("solve", { ...question, top: null }, { more }),
        gears.length === 0
          ? el("p", {}, worded(result.summary ?? ""))
          : table(heads, gears.slice(0, rowsShown).map(row), "fitting"),
        cost === "Cost index" &&
          el("p", { class: "soft" }, "The cost index is an estimate, as there is no price list."),
        hasMore && el("p", {}, button("Show more", showMore, { id: "show-more" })),
      ),
      warningsCard(result.warnings),
    ]], "");
  },
};
