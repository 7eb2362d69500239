// The Start view: the ways to begin.

import { pickedBag } from "../files/bag-folder.js";
import { mayReplace, useLog, useRobotModel } from "../files/documents.js";
import { button, el, filePicker } from "../drawing/dom.js";
import { replaceScenario, useExample } from "../state/example.js";
import { change, state } from "../state/store.js";

const way = (title, text, ...controls) =>
  el("section", { class: "card way" }, el("h3", {}, title), el("p", {}, text), el("div", { class: "row" }, controls));

function startBlank() {
  if (!mayReplace("scenario", "a blank one")) return;
  change(() => {
    replaceScenario({});
    state.view = "axis";
  });
}

export function mount(element) {
  const code = el("input", { "aria-label": "Ordering code", placeholder: "SHG-20-100-2UH", required: true });
  const onsubmit = (event) => {
    event.preventDefault();
    change(() => Object.assign(state, { code: code.value.trim(), view: "explore", tool: "check" }));
  };
  element.replaceChildren(
    el(
      "div",
      { class: "start", id: "answer", tabindex: -1 },
      el("h2", {}, "Size a strain-wave gear"),
      el(
        "p",
        { class: "soft" },
        "Begin with what you have. You can drop a log, a robot model or saved work anywhere on the page. Nothing leaves this computer.",
      ),
      el(
        "div",
        { class: "ways" },
        way(
          "Torques and speeds",
          "Type or paste the phases of a cycle, or describe one move.",
          button("Start blank", startBlank, { class: "primary" }),
        ),
        way(
          "A measured log",
          "A table, a workbook or a ROS bag. You pick the columns, the joint and the window.",
          filePicker("Choose a log…", "Log to start from", useLog),
          filePicker("Bag folder…", "Bag folder to start from", useLog, pickedBag),
        ),
        way(
          "A robot model",
          "URDF or MJCF, to size all joints together.",
          filePicker("Choose a model…", "Robot model", useRobotModel),
        ),
        way(
          "A gear that you have",
          "Check whether it will do for a duty.",
          el("form", { class: "row", onsubmit }, code, el("button", {}, "Check")),
        ),
        way(
          "An example",
          "The selection example of the CSF catalogue, solved.",
          button("Open the example", () => mayReplace("scenario", "the example") && useExample()),
        ),
      ),
    ),
  );
  return () => {};
}
