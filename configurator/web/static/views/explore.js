// The Explore view: questions about the scenario of the axis view, and the catalogue. Each tool is an object with
//   title, needsCode, needsDuty
//   controls()                        optional: its fields, besides the ordering code;
//   drop(file)                        optional: takes a dropped table;
//   answer({panel, query, question})  fills the panel. `query(path, body)` ends it if the input has changed since.

import { dropLanes, post } from "../server/api.js";
import { releaseCharts } from "../drawing/chart.js";
import { button, byId, el, pending, redraw, redrawAroundSelect } from "../drawing/dom.js";
import { hasDuty } from "../forms/duty.js";
import { exampleNotice } from "../state/example.js";
import { allThatFit } from "../explore/all-that-fit.js";
import { catalogue } from "../explore/catalogue.js";
import { check } from "../questions/check.js";
import { compare } from "../explore/compare.js";
import { headroom } from "../questions/headroom.js";
import { dataSheet } from "../explore/data-sheet.js";
import { sweep } from "../questions/sweep.js";
import { tradeOff } from "../explore/trade-off.js";
import { variants } from "../explore/variants.js";
import { fieldsAt, grid, idOf } from "../forms/fields.js";
import { answerPanel } from "../answers/panel.js";
import { pins } from "../state/pins.js";
import { job, placeAt, prefer, state, subscribe } from "../state/store.js";

const TOOLS = { check, allThatFit, compare, headroom, sweep, tradeOff, variants, catalogue, dataSheet };
const OUTDATED = Symbol("the input has changed");
const tool = () => TOOLS[state.tool] ?? check;

const toDuty = (text) =>
  button(text, () => {
    prefer({ view: "axis" });
    (byId(idOf("duty.phases.0.torque")) ?? document.querySelector('.segments [aria-pressed="true"]')).focus();
  });

export const subject = () => ({ scenario: state.scenario, code: (tool().needsCode && state.code?.trim()) || null });

export async function drop(file) {
  if (!tool().drop || !/\.(csv|tsv|txt|xlsx)$/i.test(file.name)) return false;
  await tool().drop(file);
  return true;
}

function toolButton([name, listed]) {
  const count = listed === compare && pins().length > 0 ? ` (${pins().length})` : "";
  return button(listed.title + count, () => prefer({ tool: name }), {
    id: `tool-${name}`,
    "aria-pressed": String(listed === tool()),
  });
}

function controls({ needsCode, needsDuty, controls: own }) {
  return [
    needsCode &&
    grid(
      fieldsAt(placeAt()).text("code", { label: "Ordering code", placeholder: "such as SHG-20-100-2UH", wide: false }),
    ),
    own?.(),
    needsDuty &&
    el(
      "p",
      { class: "row soft" },
      "The duty, requirements and choices are those under One axis.",
      toDuty("Edit the duty"),
    ),
  ];
}

export function mount(element) {
  const notice = exampleNotice();
  const [bar, inputs, outputs] = [
    el("nav", { "aria-label": "Tools" }),
    el("section", { class: "card controls" }),
    el("div"),
  ];
  let [shownTool, panel, asking] = [null, null, null];
  const lastReplies = new Map(); // by route, so that a pin does not have a long map worked out again

  function outdate() {
    dropLanes("charts");
    panel?.wait();
    asking?.abort(); // hanging up stops the server's search
    asking = new AbortController();
    return asking.signal;
  }

  // Each tool starts on an empty panel, so that no other tool's verdict or plot is taken for its own.
  function switchTool() {
    const hadFocus = outputs.contains(document.activeElement);
    shownTool = tool();
    lastReplies.clear();
    panel = answerPanel(shownTool.needsDuty && notice.element);
    releaseCharts(outputs);
    outputs.replaceChildren(panel.element);
    panel.prompt(pending());
    panel.wait();
    if (hadFocus) panel.element.focus();
  }

  async function update({ redraw: fresh }) {
    const signal = outdate();
    if (tool() !== shownTool) switchTool();
    if (fresh) {
      redraw(bar, Object.entries(TOOLS).map(toolButton));
      redrawAroundSelect(inputs, controls(shownTool));
    }
    const { code } = subject();
    if (shownTool.needsCode && !code) return panel.prompt(el("p", {}, "Type the ordering code of a gear."));
    if (shownTool.needsDuty && !hasDuty(placeAt("scenario"))) {
      return panel.prompt(
        el("p", {}, code ? `To check ${code}, say what it has to do.` : "Say first what the gear has to do."),
        toDuty("Enter the duty"),
      );
    }
    async function query(path, body) {
      const [asked, last] = [JSON.stringify(body), lastReplies.get(path)];
      try {
        if (last?.asked !== asked) lastReplies.set(path, { asked, reply: await post(path, body, signal) });
      } catch (error) {
        if (!signal.aborted) throw error;
      }
      if (signal.aborted) throw OUTDATED;
      return lastReplies.get(path).reply;
    }
    try {
      await shownTool.answer({ panel, query, question: job(code ? subject() : { scenario: state.scenario }) });
    } catch (error) {
      if (!signal.aborted) panel.refuse(error);
    }
  }

  element.replaceChildren(el("div", { class: "explore" }, bar, inputs, outputs));
  const unsubscribe = subscribe(update);
  update({ redraw: true });
  return () => [unsubscribe, notice.unsubscribe, outdate].forEach((end) => end());
}
