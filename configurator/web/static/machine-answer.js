// The parts of a machine's answer, for the whole and for one axis.

import { checksCard, cutShort, detailsCard, gearCard, noAnswer, notes, utilisationBar } from "./answer.js";
import { send } from "./api.js";
import { attempt, bullets, button, card, download, el, table } from "./dom.js";
import { labelOf } from "./labels.js";
import { placeholders, rewrite } from "./machine-data.js";
import { openButton, SHARED_LABELS } from "./machine-form.js";
import { change, job, state } from "./store.js";

const isFound = (result) => Object.keys(result.axes).length > 0;
const applyRepair = attempt((changes) => rewrite(state.machine, changes));
const downloadBom = attempt(async (kind) =>
  download(`bill-of-materials.${kind}`, await (await send(`machine/bom.${kind}`, job({ machine: state.machine }))).blob()));

export const utilisations = (result) => new Map(Object.entries(result.axes).filter(([, axis]) => axis.margin !== null).map(([name, axis]) => [name, 1 - axis.margin]));

export function toneOf(result) {
  if (!isFound(result)) return "no";
  return result.status !== "optimal" || placeholders().length > 0 || Object.values(result.axes).some((axis) => axis.reservations.length > 0) ? "doubt" : "yes";
}

export const placeholderWords = () => (placeholders().length > 0 ? `Placeholder ${placeholders().join(" and ")}. ` : "");

export const headline = (result) => placeholderWords() + (isFound(result) ? `${result.display.mass}  ${result.display.subtitle}` : result.display.summary);

// Says what the answer rests on that is not the user's own.
export function originNotes() {
  const keep = (name) => button(`Keep this ${name}`, () => change(() => delete state.placeholders[name]));
  return [
    placeholders().map((name) => el("p", { class: "row file reservations placeholder" }, `The ${name} is a placeholder. Put in your own before you order.`, keep(name))),
    state.machineIsExample && el("p", { class: "note row" }, el("span", {}, "This began as an example, whose loads are invented."),
      button("Dismiss", () => change(() => (state.machineIsExample = false)))),
  ];
}

function conflictLabel(key) {
  const [, axis, own] = key.match(/^axes\.([^.]+)\.?(.*)/) ?? [];
  return axis ? [axis, own && labelOf(own)].filter(Boolean).join(", ") : SHARED_LABELS[key] ?? (key.startsWith("robot.") ? "Robot" : labelOf(key));
}

function nothingFits(result) {
  const section = noAnswer(result, applyRepair);
  section.querySelectorAll(".lines th").forEach((cell, index) => (cell.textContent = conflictLabel(result.conflict[index].key)));
  return section;
}

function axesTable(result) {
  const shares = utilisations(result);
  const rows = result.display.axes.map(([title, code, motor, mass, , tightest]) => {
    const name = Object.hasOwn(result.axes, title) ? title : title.replace(/ × \d+$/, "");
    const share = shares.get(name);
    return [
      openButton(name, title), [el("span", { class: "part" }, code), motor !== "-" && el("div", { class: "soft" }, motor)], mass,
      shares.has(name) && utilisationBar(share, `Utilisation of ${name}`), shares.has(name) && `${(100 * share).toFixed(0)} %`,
      [tightest, result.axes[name].reservations.map((text) => el("div", { class: "unverified" }, text))],
    ];
  });
  return table(["Axis", "Gear", ">Mass", "Utilisation", ">", "Tightest check"], rows, "machine-axes");
}

export function wholeAnswer(result, figure, questions) {
  const { display } = result;
  if (!isFound(result)) return [nothingFits(result), figure, questions, notes(display.notes)];
  return [
    el("section", { class: `card hero ${toneOf(result)}` },
      el("div", { class: "row" }, el("span", { class: "code" }, display.mass), display.subtitle), axesTable(result), cutShort(result)),
    figure, questions,
    card("Bill of materials", el("p", { class: "row" }, ["csv", "xlsx"].map((kind) => button(`Download ${kind.toUpperCase()}`, () => downloadBom(kind)))),
      table([">Quantity", "Item", `>${result.currency ?? ""}`, "For"], display.bom)),
    notes(display.notes),
  ];
}

// Gives the parts that go above the plots, and those that go below.
export function openedAnswer({ machine: result, display }, name) {
  if (!isFound(result)) return [[nothingFits(result)]];
  if (!display) return [[card("No gear", el("p", {}, `The machine gives ${name} no gear.`))]];
  const gear = result.axes[name];
  const carried = (result.display.notes["Carried mass"] ?? []).filter((text) => text.startsWith(`${name}: `)).map((text) => text.slice(name.length + 2));
  const context = [`In the machine of ${result.display.mass}: ${result.display.subtitle}`, ...carried];
  return [
    [gearCard(gear, display, placeholders().length > 0 ? "unverified" : "pass", bullets(context), cutShort(result)), checksCard(gear, display)],
    [notes(display.notes), result.warnings.length > 0 && card("Warnings for the machine", bullets(result.warnings)), detailsCard(gear, display)],
  ];
}
