// The parts of a machine's answer, for the whole and for one axis.

import { checksCard, cutShort, detailsCard, gearCard, noAnswer, notes, utilisationBar } from "../answers/gear.js";
import { attempt, bullets, button, byId, card, el, table } from "../drawing/dom.js";
import { applyChanges, downloadOf, keepPlaceholder } from "../state/machine.js";
import { openButton } from "./form.js";
import { machineLabel } from "../words/machine-labels.js";
import { change, state } from "../state/store.js";

const isFound = (result) => Object.keys(result.axes).length > 0;
const downloadBom = (kind) => downloadOf(`machine/bom.${kind}`, `bill-of-materials.${kind}`);
const textsOf = (result, title) => result.display.notes[title] ?? [];

export const utilisations = (result) =>
  new Map(
    Object.entries(result.axes).filter(([, axis]) => axis.margin !== null).map((
      [name, axis],
    ) => [name, 1 - axis.margin]),
  );

export function toneOf(result) {
  if (!isFound(result)) return "no";
  return result.status !== "optimal" || Object.values(result.axes).some((axis) => axis.reservations.length > 0)
    ? "doubt"
    : "yes";
}

export const headline = (
  result,
) => (isFound(result) ? `${result.display.mass}  ${result.display.subtitle}` : result.display.summary);

// Says what the answer rests on that is not the user's own.
export function originNotes(placeholders) {
  const ending = (text, mutate) =>
    button(text, () => {
      change(mutate);
      byId("answer").focus({ preventScroll: true });
    });
  const keep = (name) => ending(`Keep this ${name}`, () => keepPlaceholder(name, placeholders));
  return [
    placeholders.map((name) =>
      el(
        "p",
        { class: "row file reservations placeholder" },
        `The ${name} is a placeholder. Put in your own before you order.`,
        keep(name),
      )
    ),
    state.machineIsExample &&
    el(
      "p",
      { class: "note row" },
      el("span", {}, "This began as an example, whose loads are invented."),
      ending("Dismiss", () => (state.machineIsExample = false)),
    ),
  ];
}

function nothingFits(result) {
  const section = noAnswer(result, attempt(applyChanges));
  section.querySelectorAll(".lines th").forEach((
    cell,
    index,
  ) => (cell.textContent = machineLabel(result.conflict[index].key)));
  return section;
}

function axesTable(result) {
  const shares = utilisations(result);
  const isOfAll = (text) => Object.values(result.axes).every((axis) => axis.reservations.includes(text)); // the line above says those
  const rows = result.display.axes.map(([title, code, motor, mass, , tightest]) => {
    const name = Object.hasOwn(result.axes, title) ? title : title.replace(/ × \d+$/, "");
    const share = shares.get(name);
    return [
      openButton(name, title, "answer"),
      [el("span", { class: "part" }, code), motor !== "-" && el("div", { class: "soft" }, motor)],
      mass,
      shares.has(name) && utilisationBar(share, `Utilisation of ${name}`),
      shares.has(name) && `${(100 * share).toFixed(0)} %`,
      [
        tightest,
        result.axes[name].reservations.filter((text) => !isOfAll(text)).map((text) =>
          el("div", { class: "unverified" }, text)
        ),
      ],
    ];
  });
  const hasMotors = Object.values(result.axes).some((axis) => axis.motor);
  return table(
    ["Axis", "Gear", hasMotors ? ">Mass with motor" : ">Mass", "Utilisation", ">", "Tightest check"],
    rows,
    "machine-axes",
  );
}

export function wholeAnswer(result, figure, questions) {
  const { display } = result;
  if (!isFound(result)) return [nothingFits(result), figure, questions, notes(display.notes)];
  return [
    el(
      "section",
      { class: `card hero ${toneOf(result)}` },
      el("div", { class: "row" }, el("span", { class: "code" }, display.mass), display.subtitle),
      axesTable(result),
      cutShort(result),
    ),
    figure,
    questions,
    card(
      "Bill of materials",
      el(
        "p",
        { class: "row" },
        ["csv", "xlsx"].map((kind) =>
          button(`Download ${kind.toUpperCase()}`, () => downloadBom(kind), { id: `bom-${kind}` })
        ),
        button(
          "Download the answer as JSON",
          () => downloadOf("machine", "machine.json", { machine: state.machine, units: null }),
          { id: "machine-json" },
        ),
      ),
      textsOf(result, "Warnings").filter((text) => text.includes(" part numbers: ")).map((text) =>
        el("p", { class: "note" }, text)
      ),
      table([">Quantity", "Item", `>${result.currency ?? ""}`, "For"], display.bom),
    ),
    notes(display.notes),
  ];
}

// Gives the parts that go above the plots, and those that go below, among them the `questions`.
export function openedAnswer({ machine: result, display }, name, questions) {
  if (!isFound(result)) return [[nothingFits(result)], questions];
  if (!display) return [[card("No gear", el("p", {}, `The machine gives ${name} no gear.`))]];
  const gear = result.axes[name];
  const carried = textsOf(result, "Carried mass").filter((text) => text.startsWith(`${name}: `)).map((text) =>
    text.slice(name.length + 2)
  );
  const warnings = textsOf(result, "Warnings").slice(0, result.warnings.length); // the machine's own come first
  const context = [`In the machine of ${result.display.mass}: ${result.display.subtitle}`, ...carried];
  return [
    [gearCard(gear, display, "pass", bullets(context), cutShort(result)), checksCard(gear, display)],
    [
      questions,
      notes(display.notes),
      warnings.length > 0 && card("Warnings for the machine", bullets(warnings)),
      detailsCard(gear, display),
    ],
  ];
}
