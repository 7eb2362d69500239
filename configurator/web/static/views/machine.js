// The Machine view: the whole machine, or one opened axis. Either way the answer is that of the whole machine.

import { ask, dropLanes, post, upload } from "../server/api.js";
import { drawGallery, releaseCharts } from "../drawing/chart.js";
import { attempt, el, redraw } from "../drawing/dom.js";
import { hasDuty, useDutyFile } from "../forms/duty.js";
import { clearMarks, markConflict, markError } from "../forms/fields.js";
import { fileNamed } from "../files/list.js";
import { scenarioForm } from "../forms/scenario.js";
import { headline, openedAnswer, originNotes, toneOf, utilisations, wholeAnswer } from "../machine/answer.js";
import { axisQuestions } from "../machine/opened-axis.js";
import { hasMachine, machine, partAt, rewrite } from "../state/machine.js";
import { allChoices, LINK_KEYS, machineForm, partCards } from "../machine/form.js";
import { fileOf, loggedJoints, useMachineLog } from "../logs/machine-log.js";
import { questionsCard } from "../machine/questions.js";
import { keyAtFault, problemOf, worded } from "../words/machine-labels.js";
import { answerPanel } from "../answers/panel.js";
import { pins } from "../state/pins.js";
import { robotFigure } from "../robot/figure.js";
import { lacksMotion, TRAJECTORY, useTrajectory } from "../robot/motion.js";
import { job, state, subscribe } from "../state/store.js";

const NO_LOG = /\.(urdf|xacro|mjcf|xml|ya?ml|json)$/i;

export const subject = () => ({ machine: state.machine });

// Any other zip is a packed log.
const isSavedWork = async (file) =>
  /\.zip$/i.test(file.name) && post("bundle/open", { upload: (await upload(file)).id }).catch(() => false);

// A dropped log becomes a robot's motion, the duty of an opened axis, or else the machine's log if it has several joints.
export async function drop(file) {
  if (NO_LOG.test(file.name) || (await isSavedWork(file))) return false;
  if (machine.get("robot")) await useTrajectory(file);
  else if (state.openPart?.[0] === "axes") await useDutyFile(partAt(state.openPart), file);
  else return useMachineLog(file, false);
  return true;
}

// For a refusal that only says that something is yet to be entered: a heading and a hint.
function stillToEnter({ field = "" }) {
  if (!hasMachine()) {
    return ["There is no machine yet", "Add an axis, drop a robot model or a log of all joints, or take an example."];
  }
  if (field === "robot.motion" && lacksMotion()) {
    return ["Enter the motion", "Add waypoints, choose a trajectory file, or give the workspace's acceleration."];
  }
  const [, name] = field?.match(/^axes\.([^.]+)\.duty(\.phases.*)?$/) ?? [];
  const isIdle = name && !machine.get("robot") &&
    [["defaults"], ["axes", name]].every((path) => !hasDuty(partAt(path)));
  return isIdle &&
    [
      `Enter the duty of ${name}`,
      "In that axis, type the torque, speed and time of each phase, paste them, or drop a log.",
    ];
}

// A key of the machine as the open form knows it; null if it belongs elsewhere.
function ownKey(key) {
  if (!state.openPart) return key?.replace(TRAJECTORY, "log").replace(/^log\b/, "duty.log");
  const prefix = `${state.openPart.join(".")}.`;
  return key?.startsWith(prefix) ? key.slice(prefix.length) : null;
}

// An earlier release kept the machine as text. Text that cannot be read stays, for Save to hand out.
function readOldText() {
  if (typeof state.machine !== "string") return;
  if (state.machine.trim()) attempt(rewrite)(state.machine);
  else state.machine = {};
}

export function mount(element) {
  const origin = el("div");
  const [inputs, head, gallery] = [el("div", { class: "inputs" }), el("div"), el("div", { class: "gallery" })];
  let [model, form, opened, answered] = [null, null, null, null];
  let [work, placeholders] = [null, []]; // what the shown answer belongs to, and what in it is made up
  let [current, mark] = [new AbortController(), () => {}]; // the question under way, and what marks its faults in the form

  const axisNames =
    () => [...new Set([...(model?.revolute ?? []), ...loggedJoints(), ...Object.keys(machine.get("axes") ?? {})])];
  const [panel, figure, questions, ofAxis] = [
    answerPanel(origin),
    robotFigure(),
    questionsCard(axisNames),
    axisQuestions(),
  ];
  const columns = el("div", { class: "columns machine" }, inputs, panel.element);

  function remark(fresh = mark) {
    clearMarks(inputs);
    (mark = fresh)();
  }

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
      form = machineForm(axisNames, model);
      redraw(inputs, form.parts);
    }
    inputs.scrollTo({ top: isNew ? 0 : top });
    if (isNew) panel.element.scrollTo({ top: 0 });
    questions.draw();
    remark();
  }

  async function readModel(signal) {
    const file = machine.get("robot") && fileNamed(machine.get("robot.model"));
    if (file?.id === model?.id) return;
    // If it cannot be read, the answer says why.
    const parts = file
      ? await ask("model", "page/machine/model", { name: file.name, id: file.id }).catch(() => null)
      : null;
    if (signal.aborted || (!parts && !model)) return;
    model = parts && { ...parts, id: file.id };
    figure.show(null);
    drawInputs();
  }

  function show(result, parts, words = headline(result)) {
    panel.show(parts, words, toneOf(result));
    redraw(origin, originNotes(placeholders = result.placeholders));
    remark(() => markConflict(inputs, result.conflict.map((entry) => ownKey(entry.key)).filter(Boolean)));
  }

  const inPlainWords = (result) =>
    Object.assign(result, {
      display: { ...worded(result.display), axes: result.display.axes, bom: result.display.bom },
    });

  async function showWhole(body) {
    const result = await ask("machine", "machine", body);
    if (!result) return;
    figure.colour(utilisations(result));
    show(inPlainWords(result), [wholeAnswer(result, machine.get("robot") && figure.element, questions.element)]);
    const loads = machine.get("robot") && (await ask("loads", "loads", { ...body, series: true }));
    if (loads) figure.show(loads.series);
  }

  async function showAxis(body, signal) {
    const reply = await ask("machine", "page/machine/axis", body);
    if (!reply) return;
    const [{ axis }, result] = [body, inPlainWords(reply.machine)];
    const [upper, lower] = openedAnswer(reply, axis, ofAxis.cards(result, axis));
    const words = reply.display ? `${axis}: ${result.axes[axis].code}  ${reply.display.subtitle}` : undefined;
    show(result, [[upper, reply.charts.length > 0 && el("section", { class: "card" }, gallery)], lower], words);
    ofAxis.fill(body, result, form.drawChoices, signal);
    if (reply.charts.length === 0) return;
    drawGallery(gallery, reply.charts, () => !signal.aborted).catch((error) =>
      gallery.replaceChildren(el("p", { class: "soft" }, worded(error.message)))
    );
  }

  function dropQuestions() {
    dropLanes("machine", "loads", "model", "options", "log");
    questions.clear();
    current.abort();
    current = new AbortController();
    return current.signal;
  }

  function refuse(error) {
    answered = null; // the server may be back by the next time
    const [title, hint] = stillToEnter(error) || [];
    if (title) panel.prompt(el("h2", {}, title), el("p", {}, hint));
    else panel.refuse({ message: problemOf(error) });
    remark(() =>
      title ||
      markError(
        inputs,
        error.file ? "files" : ownKey(keyAtFault(error)),
        worded(error.file ? error.message : error.problem ?? error.message),
      )
    );
  }

  // The answer to an earlier edit may stay in view, but not that of another machine or another log.
  function forgetOtherWork() {
    const now = JSON.stringify([
      state.machineNumber,
      ...["log", TRAJECTORY].map((key) => fileOf(machine.get(key) ?? "")),
    ]);
    if (now === work) return;
    [work, placeholders, answered] = [now, [], null];
    panel.show([[]], "");
    figure.show(null);
  }

  // A change that bears on no answer, such as to a sweep's range, takes no solve.
  async function update({ redraw: fresh }) {
    const question = JSON.stringify([job(subject()), state.openPart, state.openPart && pins()]);
    const isNew = question !== answered;
    if (fresh) drawInputs();
    forgetOtherWork();
    redraw(origin, originNotes(placeholders));
    if (!isNew) return form.refresh();
    answered = question;
    const signal = dropQuestions();
    panel.wait();
    const axis = state.openPart?.[0] === "axes" && state.openPart[1];
    let refused = false;
    try {
      await readModel(signal);
      if (!signal.aborted) await (axis ? showAxis(job({ ...subject(), axis }), signal) : showWhole(job(subject())));
    } catch (error) {
      if (!signal.aborted) refuse(error);
      refused = true;
    }
    if (!signal.aborted) await form.refresh();
    if (signal.aborted || !state.openPart || (axis && !refused)) return; // an axis's answer brings its own choices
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
