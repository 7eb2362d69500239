// What follows the answer of an opened axis: why no better gear, the pinned gears in its place, and dead-end choices.

import { verdictOf, whyParts } from "../answers/gear.js";
import { post } from "../server/api.js";
import { attempt, button, byId, card, el, redraw } from "../drawing/dom.js";
import { sideBySide } from "../explore/compare.js";
import { amount, worded as inUnits } from "../words/figures.js";
import { applyChanges, partAt } from "../state/machine.js";
import { problemOf, worded } from "../words/machine-labels.js";
import { pinButton, pins } from "../state/pins.js";
import { change, state } from "../state/store.js";

const SECONDS_FOR_CHOICES = 10;
const working = () => [el("p", { class: "soft" }, "Working it out…")];

function pinForm() {
  const input = el("input", {
    id: "code-to-pin",
    "aria-label": "Ordering code to compare",
    placeholder: "such as SHG-20-100-2UH",
    required: true,
  });
  const onsubmit = (event) => {
    event.preventDefault();
    const code = input.value.trim();
    input.value = "";
    if (code && !pins().includes(code)) change(() => (state.pins = [...pins(), code]));
  };
  return el("form", { class: "row", onsubmit }, input, el("button", { id: "pin-typed" }, "Pin this gear"));
}

function machineCell({ machine, reservations }) {
  if (!machine) return "–";
  const words = machine.status === "unknown" ? "No answer" : verdictOf({ reservations }, machine.status);
  const tone = machine.status === "fail"
    ? "fail"
    : machine.status === "pass" && reservations.length === 0
    ? "pass"
    : "unverified";
  const reasons = machine.summary ?? [amount(machine.mass_kg, "kg"), ...reservations].join("; ");
  return el("span", { class: `judged ${tone}` }, words, el("small", {}, `: ${inUnits(reasons)}`));
}

export function axisQuestions() {
  const [whyBox, nextDown, compared] = [
    el("div", { id: "why" }),
    el("div"),
    el("div", { class: "explore inset", id: "compared" }),
  ];
  const comparison = card("Compare gears on this axis", compared, nextDown, pinForm());

  // The machine's own gear comes first, or else the one that the axis was given, to show why it fails.
  async function compare(body, result, signal) {
    const part = partAt(["axes", body.axis]);
    const gears = Object.fromEntries(Object.entries(result.axes).map(([name, { code }]) => [name, code]));
    const own = gears[body.axis];
    const codes = [...new Set([own ?? part.get("gear"), ...pins()])].filter(Boolean);
    if (pins().length === 0 && (own || codes.length === 0)) {
      return redraw(compared, [
        el("p", { class: "soft" }, "Pin gears to see them side by side, each in this axis's place."),
      ]);
    }
    const columns = [];
    for (const code of codes) {
      const tried = await post("page/machine/axis/check", { ...body, gears: { ...gears, [body.axis]: code } }, signal)
        .catch((error) => ({ refusal: error.problem ?? error.message }));
      columns.push({ code, ...tried });
    }
    if (signal.aborted) return;
    const use = (code) =>
      button("Use", () => change(() => part.set("gear", code)), {
        id: `use-${code}`,
        "aria-label": `Use ${code} on this axis`,
        disabled: part.get("gear") === code,
      });
    const buttons = (code, where) => el("span", { class: "row actions" }, use(code), pinButton(code, where));
    redraw(compared, [
      el(
        "p",
        { class: "soft" },
        `Each is checked with what the axis carries${own ? ", while the other axes keep their gears" : ""}.`,
      ),
      sideBySide(columns, buttons, [["The whole machine", ...columns.map(machineCell)]]),
    ]);
  }

  async function explain(body, signal) {
    const reply = await post("page/machine/axis/why", body, signal).catch((error) => ({ error }));
    if (signal.aborted) return;
    redraw(whyBox, [
      reply.why
        ? whyParts({ why: reply.why, display: worded(reply.display) }, attempt(applyChanges))
        : el("p", { class: "soft" }, problemOf(reply.error)),
    ]);
  }

  return {
    // The cards, which `fill` completes.
    cards(result, name) {
      const smaller = result.axes[name]?.next_size_down?.code;
      redraw(whyBox, working());
      if (compared.contains(document.activeElement)) byId("code-to-pin").focus({ preventScroll: true });
      compared.setAttribute("aria-busy", "true");
      compared.inert = true;
      redraw(nextDown, [
        smaller && el("p", { class: "row" }, `The next size down is ${smaller}.`, pinButton(smaller, "next")),
      ]);
      return [
        result.axes[name] && card(`Why not a ${result.objective === "mass" ? "lighter" : "cheaper"} one`, whyBox),
        comparison,
      ];
    },
    // One after another, the quickest first. To try each choice with the other axes may take a solve for each.
    async fill(body, result, drawChoices, signal) {
      async function choices(more) {
        const options = await post("page/machine/axis/options", { ...body, ...more }, signal).catch(() => ({}));
        if (!signal.aborted && Object.keys(options).length > 0) drawChoices(options);
      }
      await choices({});
      await compare(body, result, signal);
      if (signal.aborted) return;
      compared.setAttribute("aria-busy", "false");
      compared.inert = false;
      if (result.axes[body.axis]) await explain(body, signal);
      await choices({ with_others: true, time_limit: SECONDS_FOR_CHOICES });
    },
  };
}
