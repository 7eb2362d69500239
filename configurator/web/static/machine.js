// The Machine view: a machine file as text, and the answer for all its axes.

import { cutShort, noAnswer, notes } from "./answer.js";
import { ask, dropLanes, send } from "./api.js";
import { attempt, button, card, download, el, redraw, table } from "./dom.js";
import { clearMarks, markError } from "./fields.js";
import { filesCard } from "./files.js";
import { answerPanel } from "./panel.js";
import { change, job, state, subscribe } from "./store.js";

const EXAMPLE_MACHINE = `name: Two-link arm          # the loads are invented
defaults:
  require: {life: 20000}
  choose: {form: unit}
axes:
  shoulder:
    duty:
      phases:
        - {torque: 90, speed: 10, time: 0.3}
        - {torque: 50, speed: 20, time: 1}
    carries: {elbow: 450}   # mm
    gravity: torque
    acceleration: 5         # rad/s^2
  elbow:
    duty:
      phases:
        - {torque: 35, speed: 12, time: 0.3}
        - {torque: 18, speed: 24, time: 1}
shared: {same_vendor: true}
`;

export const subject = () => ({ machine: state.machine });

const apply = attempt(async (changes) => {
  const text = await (await send("yaml", { scenario: state.machine, set: changes })).text();
  change(() => (state.machine = text));
});

const downloadBom = attempt(async (kind) => download(`bill-of-materials.${kind}`, await (await send(`machine/bom.${kind}`, job(subject()))).blob()));

const toneOf = (result) => (result.status !== "optimal" || Object.values(result.axes).some((axis) => axis.reservations.length > 0) ? "doubt" : "yes");

function machineAnswer(result) {
  const { display } = result;
  const commonality = display.commonality.length > 0 && card("The price of commonality", table([">Distinct gears", ">Best mass", ">Best cost", ""], display.commonality));
  if (display.axes.length === 0) return [noAnswer(result, apply), commonality];
  return [
    el("section", { class: `card hero ${toneOf(result)}` },
      el("div", { class: "row" }, el("span", { class: "code" }, display.mass), display.subtitle),
      table(["Axis", "Code", "Motor", ">Mass", ">Margin", "Tightest check"], display.axes), cutShort(result)),
    card("Bill of materials", table([">Quantity", "Item", `>${result.currency ?? ""}`, "For"], display.bom),
      el("p", { class: "row" }, ["csv", "xlsx"].map((kind) => button(`Download ${kind.toUpperCase()}`, () => downloadBom(kind))))),
    commonality,
    notes(display.notes),
  ];
}

function editor() {
  const oninput = ({ target }) => change(() => (state.machine = target.value), { typing: "machine" });
  return card(el("label", { for: "machine-text" }, "Machine file"),
    el("p", { class: "soft" }, "Open a machine file, or write one here. Add the logs and motor lists that it names under Your files."),
    state.droppedModel && el("p", { class: "note" }, `The robot model ${state.droppedModel} is among your files, for the machine file to name.`),
    el("textarea", { id: "machine-text", spellcheck: "false", rows: 28, wrap: "off", "data-key": "machine", oninput }, state.machine));
}

export function mount(element) {
  const panel = answerPanel();
  const inputs = el("div", { class: "inputs" });

  async function update({ redraw: fresh }) {
    dropLanes("machine");
    panel.wait();
    if (fresh) redraw(inputs, [editor(), filesCard()]);
    if (!state.machine.trim()) {
      return panel.prompt(el("p", {}, "There is no machine yet."), button("Use the example machine", () => change(() => (state.machine = EXAMPLE_MACHINE))));
    }
    try {
      const result = await ask("machine", "machine", job({ ...subject(), commonality: true }));
      if (!result) return;
      const { display } = result;
      const found = display.axes.length > 0;
      clearMarks(inputs);
      panel.show([machineAnswer(result)], found ? `${display.mass}  ${display.subtitle}` : display.summary, found ? toneOf(result) : "no");
    } catch (error) {
      clearMarks(inputs);
      panel.refuse(error);
      markError(inputs, error.file ? "files" : "machine", error.message);
    }
  }

  element.replaceChildren(el("div", { class: "columns" }, inputs, panel.element));
  const unsubscribe = subscribe(update);
  update({ redraw: true });
  return () => {
    unsubscribe();
    dropLanes("machine");
  };
}
