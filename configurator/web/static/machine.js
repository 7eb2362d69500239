// The Machine view: the whole machine, or one opened axis. Either way the answer is that of the whole machine.

import { ask, dropLanes } from "./api.js";
import { drawGallery, releaseCharts } from "./chart.js";
import { attempt, el, redraw } from "./dom.js";
import { useDutyFile } from "./duty.js";
import { clearMarks, markConflict, markError } from "./fields.js";
import { fileNamed } from "./files.js";
import { scenarioForm } from "./form.js";
import { plain } from "./labels.js";
import { headline, openedAnswer, originNotes, placeholderWords, toneOf, utilisations, wholeAnswer } from "./machine-answer.js";
import { hasMachine, machine, partAt, rewrite } from "./machine-data.js";
import { allChoices, LINK_KEYS, machineForm, partCards } from "./machine-form.js";
import { questionsCard } from "./machine-questions.js";
import { answerPanel } from "./panel.js";
import { robotFigure } from "./robot-figure.js";
import { job, state, subscribe } from "./store.js";

const NO_LOG = /\.(urdf|xacro|mjcf|xml|ya?ml|json|zip)$/i;

export const subject = () => ({ machine: state.machine });

// A log dropped on an opened axis becomes its duty.
export async function drop(file) {
  if (state.openPart?.[0] !== "axes" || machine.get("robot") || NO_LOG.test(file.name)) return false;
  await useDutyFile(partAt(state.openPart), file);
  return true;
}

// An earlier release kept the machine as text. Text that cannot be read stays, for Save to hand out.
function readOldText() {
  if (typeof state.machine !== "string") return;
  if (state.machine.trim()) attempt(rewrite)(state.machine);
  else state.machine = {};
}

export function mount(element) {
  const origin = el("div");
  const [panel, figure, questions] = [answerPanel(origin), robotFigure(), questionsCard()];
  const [inputs, head, gallery] = [el("div", { class: "inputs" }), el("div"), el("div", { class: "gallery" })];
  const columns = el("div", { class: "columns machine" }, inputs, panel.element);
  let [turn, model, logged, form, opened] = [0, null, [], null, null];

  const axisNames = () => [...new Set([...(model?.revolute ?? []), ...(machine.get("log") ? logged : []), ...Object.keys(machine.get("axes") ?? {})])];

  function drawInputs() {
    const [path, top] = [state.openPart, inputs.scrollTop];
    const isNew = JSON.stringify(path ?? null) !== opened;
    opened = JSON.stringify(path ?? null);
    columns.classList.toggle("robot", Boolean(machine.get("robot")));
    inputs.classList.toggle("part-open", Boolean(path));
    if (path) {
      if (isNew) {
        form = scenarioForm(partAt(path), LINK_KEYS);
        redraw(inputs, [head, form.element]);
      }
      redraw(head, partCards(path, axisNames()));
      form.draw();
    } else {
      form = machineForm(axisNames(), model);
      redraw(inputs, form.parts);
    }
    inputs.scrollTo({ top: isNew ? 0 : top });
    if (isNew) panel.element.scrollTo({ top: 0 });
  }

  // A key of the machine as the open form knows it; null if it belongs elsewhere.
  function ownKey(key) {
    const prefix = state.openPart ? `${state.openPart.join(".")}.` : "";
    return key?.startsWith(prefix) ? key.slice(prefix.length) : null;
  }

  async function readModel() {
    const file = machine.get("robot") && fileNamed(machine.get("robot.model"));
    if (file?.id === model?.id) return;
    const asked = turn;
    // If it cannot be read, the answer says why.
    const parts = file ? await ask("model", "page/machine/model", { name: file.name, id: file.id }).catch(() => null) : null;
    if (asked !== turn || (!parts && !model)) return;
    model = parts && { ...parts, id: file.id };
    figure.show(null);
    drawInputs();
  }

  function show(result, parts, words = headline(result)) {
    clearMarks(inputs);
    panel.show(parts, words, toneOf(result));
    markConflict(inputs, result.conflict.map((entry) => ownKey(entry.key)).filter(Boolean));
  }

  async function showWhole(body) {
    const result = await ask("machine", "machine", body);
    if (!result) return;
    const hasNewAxes = machine.get("log") && Object.keys(result.axes).some((name) => !axisNames().includes(name));
    logged = Object.keys(result.axes);
    if (hasNewAxes) drawInputs();
    figure.colour(utilisations(result));
    show(result, [wholeAnswer(result, machine.get("robot") && figure.element, questions.element)]);
    const loads = machine.get("robot") && (await ask("loads", "loads", { ...body, series: true }));
    if (loads) figure.show(loads.series);
  }

  async function showAxis(body, axis) {
    const asked = turn;
    const reply = await ask("machine", "page/machine/axis", { ...body, axis });
    if (!reply) return;
    const [upper, lower] = openedAnswer(reply, axis);
    const words = reply.display ? `${placeholderWords()}${axis}: ${reply.machine.axes[axis].code}  ${reply.display.subtitle}` : undefined;
    show(reply.machine, [[upper, reply.charts.length > 0 && el("section", { class: "card" }, gallery)], lower], words);
    if (reply.charts.length === 0) return;
    drawGallery(gallery, reply.charts, () => asked === turn).catch((error) => gallery.replaceChildren(el("p", { class: "soft" }, plain(error.message))));
  }

  function dropQuestions() {
    dropLanes("machine", "loads", "model", "options", "log");
    questions.clear();
    return ++turn;
  }

  async function update({ redraw: fresh }) {
    const asked = dropQuestions();
    panel.wait();
    if (fresh) drawInputs();
    redraw(origin, originNotes());
    try {
      await readModel();
      if (asked !== turn) return;
      if (!hasMachine()) panel.prompt(el("h2", {}, "There is no machine yet"), el("p", {}, "Add an axis, drop a robot model, or take an example."));
      else if (state.openPart?.[0] === "axes") await showAxis(job(subject()), state.openPart[1]);
      else await showWhole(job(subject()));
    } catch (error) {
      if (asked !== turn) return;
      clearMarks(inputs);
      panel.refuse(error);
      markError(inputs, error.file ? "files" : ownKey(error.field), error.file ? error.message : error.problem ?? error.message);
    }
    if (asked === turn) await form.refresh();
    if (asked !== turn || !state.openPart || !fresh) return;
    const choices = await allChoices(job()).catch(() => null); // the answer has said what is wrong with a file
    if (choices) form.drawChoices(choices);
  }

  readOldText();
  element.replaceChildren(columns);
  const unsubscribe = subscribe(update);
  update({ redraw: true });
  return () => {
    unsubscribe();
    dropQuestions();
    figure.stop();
    releaseCharts(gallery);
  };
}
