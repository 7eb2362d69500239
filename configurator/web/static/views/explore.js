// The view Explore: tools that ask about the scenario of One axis, or about the catalogue.

import { exampleNotice } from "../answers/example-notice.js";
import { answerPanel, prompting } from "../answers/panel.js";
import { el } from "../drawing/dom.js";
import { focusOn } from "../drawing/page.js";
import { button, pending, toggleButton } from "../drawing/parts.js";
import { allThatFitTool } from "../explore/all-that-fit.js";
import { catalogueTool } from "../explore/catalogue.js";
import { compareTool } from "../explore/compare.js";
import { dataSheetTool } from "../explore/data-sheet.js";
import { tradeOffTool } from "../explore/trade-off.js";
import { variantsTool } from "../explore/variants.js";
import { fieldGrid, fieldId, textField } from "../forms/fields.js";
import { checkOutcome } from "../questions/check.js";
import { headroomOutcome } from "../questions/headroom.js";
import { axisSubject } from "../questions/subject.js";
import { sweepFields, sweepSettings } from "../questions/sweep-settings.js";
import { sweepOutcome } from "../questions/sweep.js";
import { dutyKindOf, hasDuty } from "../state/duty.js";
import { pins } from "../state/pins.js";
import { codeToCheck, prefer, scenarioPlace, state, statePlace } from "../state/store.js";

/** @import { Outcome } from "../answers/panel.js" */
/** @import { Tool } from "../explore/tool.js" */
/** @import { Tab } from "./tab.js" */

/** @type {Record<string, Tool>} */
const TOOLS = {
  check: { title: "Check a gear", needsCode: true, needsDuty: true, outcome: () => checkOutcome(axisSubject()) },
  allThatFit: allThatFitTool,
  compare: compareTool,
  headroom: { title: "Headroom", needsCode: true, needsDuty: true, outcome: () => headroomOutcome(axisSubject()) },
  sweep: {
    title: "Sweep or map",
    needsDuty: true,
    controls: () => sweepFields(axisSubject()),
    outcome: () => sweepOutcome(axisSubject(), sweepSettings(axisSubject())),
  },
  tradeOff: tradeOffTool,
  variants: variantsTool,
  catalogue: catalogueTool,
  dataSheet: dataSheetTool,
};

const openTool = () => TOOLS[state.tool ?? ""] ?? TOOLS.check;

/** @param {string} text */
function dutyButton(text) {
  return button(text, () => {
    prefer({ view: "axis" });
    focusOn(fieldId("duty.phases.0.torque"), `source-${dutyKindOf(scenarioPlace)}`);
  });
}

/**
 * @param {string} name
 * @param {Tool} tool
 */
function toolButton(name, tool) {
  const count = tool === compareTool && pins().length > 0 ? ` (${pins().length})` : "";
  return toggleButton(tool.title + count, `tool-${name}`, tool === openTool(), () => prefer({ tool: name }));
}

/** @param {Tool} tool */
function controlsCard(tool) {
  const codeOptions = { label: "Ordering code", placeholder: "such as SHG-20-100-2UH", wide: false };
  const whoseDuty = "The duty, requirements and choices are those under One axis.";
  return el(
    "section",
    { class: "card controls" },
    tool.needsCode && fieldGrid(textField(statePlace, "code", codeOptions)),
    tool.controls?.(),
    tool.needsDuty && el("p", { class: "row soft" }, whoseDuty, dutyButton("Edit the duty")),
  );
}

/**
 * @param {Tool} tool
 * @returns {Outcome}
 */
function toolOutcome(tool) {
  if (tool.needsCode && !codeToCheck()) return prompting(el("p", {}, "Type the ordering code of a gear."));
  if (tool.needsDuty && !hasDuty(scenarioPlace)) {
    const request = tool.needsCode
      ? `To check ${codeToCheck()}, say what it has to do.`
      : "Say first what the gear has to do.";
    return prompting(el("p", {}, request), dutyButton("Enter the duty"));
  }
  const outcome = tool.outcome();
  return outcome.parts || outcome.problem ? outcome : { ...prompting(pending()), isPending: true };
}

function exploreScreen() {
  const tool = openTool();
  const outcome = toolOutcome(tool);
  const content = el(
    "div",
    { class: "explore", key: "explore" },
    el("nav", { "aria-label": "Tools" }, Object.entries(TOOLS).map(([name, listed]) => toolButton(name, listed))),
    controlsCard(tool),
    answerPanel(outcome, tool.needsDuty && exampleNotice(), tool.title),
  );
  return { content, outcome };
}

/** @type {Tab} */
export const exploreTab = {
  title: "Explore",
  screen: exploreScreen,
  work() {
    const code = openTool().needsCode ? codeToCheck() : "";
    return { kind: "scenario", content: state.scenario, code: code || null };
  },
  async takeFile(file) {
    const { takeTable } = openTool();
    if (!takeTable || !/\.(csv|tsv|txt|xlsx)$/i.test(file.name)) return false;
    await takeTable(file);
    return true;
  },
};
