// How far each load may grow before a gear fails.

import { gearCard, toneOf, verdictOf } from "../answers/gear.js";
import { card, el, table } from "../drawing/dom.js";
import { downloads } from "../answers/downloads.js";
import { amount, capitalised, figure, warningsCard } from "../words/figures.js";

const DOWN = { roundingMode: "floor" }; // a limit that is rounded up would not pass
const limitText = (
  value,
  unit,
) => (value === null ? "no check limits it" : value === 0 ? "none passes" : amount(value, unit, DOWN));

function roomRow({ title, unit, now, limit, needs, as_configured: own }, checks) {
  const rule = own.rule &&
    (checks.find((check) => check.rule === own.rule)?.title ?? capitalised(own.rule.replaceAll("_", " ")));
  const exceeded = own.value !== null && own.value < now;
  return [
    title,
    amount(now, unit),
    el("span", { class: exceeded && "fail" }, limitText(own.value, unit)),
    own.value && now ? `${figure(own.value / now, "", { maximumSignificantDigits: 3, ...DOWN })} ×` : "",
    rule,
    needs.length > 0 && `${limitText(limit, unit)} with ${needs.join(", ")}`,
  ];
}

export const headroom = {
  title: "Headroom",
  needsCode: true,
  needsDuty: true,
  async answer({ panel, query, question }) {
    const { configuration: gear, display, status } = await query("page/check", question);
    const result = await query("headroom", question);
    const rooms = card(
      "How far each load may grow",
      el(
        "p",
        { class: "soft" },
        "One load at a time, with all else as it is. Reservations still apply, and more may arise on the way.",
      ),
      table(
        ["Load", ">Now", ">At most", ">Factor", "Ended by", "With other options"],
        result.headroom.map((room) => roomRow(room, gear.checks)),
        "headroom",
      ),
      downloads("headroom", question),
    );
    panel.show(
      [[gearCard(gear, display, status), rooms, warningsCard(result.warnings)]],
      `${gear.code}  ${verdictOf(gear, status)}: ${display.subtitle}`,
      toneOf(gear, status),
    );
  },
};
