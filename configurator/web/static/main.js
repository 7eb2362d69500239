// The edit loop: each change asks the server again, and only the newest question's reply is shown.

import { axisAnswer, drawPlots, machineAnswer } from "./answer.js";
import { post, send, upload } from "./api.js";
import { drawChoices } from "./choices.js";
import { attempt, byId, download, el, redraw } from "./dom.js";
import { useDroppedFile } from "./duty.js";
import { drawFiles } from "./files.js";
import { clearMarks, drawForm, loadApplications, markConflict, markError } from "./form.js";
import { EXAMPLE_MACHINE, adopt, changed, exampleScenario, job, onChange, setValue, state } from "./state.js";

const TYPING_PAUSE_MS = { axis: 150, machine: 600 };
const PLOT_PAUSE_MS = 350;
let newest = 0;
let timer;

const isMachine = () => state.mode === "machine";
const fileName = (ending) => `${isMachine() ? "machine" : String(state.scenario.name ?? "").replace(/[^\p{L}\d]+/gu, "-").slice(0, 60) || "axis"}.${ending}`;

function applyRepair(changes) {
  Object.entries(changes).forEach(([key, value]) => setValue(key, value));
  changed(true);
  byId("answer").focus();
}

const applyMachineRepair = attempt(async (changes) => {
  state.machine = await (await send("yaml", { scenario: state.machine, set: changes })).text();
  changed(true);
});

async function downloadBom(kind) {
  download(`bill-of-materials.${kind}`, await (await send(`machine/bom.${kind}`, job({ machine: state.machine }))).blob());
}

function show(parts, headline, problem) {
  clearMarks();
  if (parts) redraw(byId("result"), parts);
  // An answer to earlier inputs stays in view while the user types, but cannot be copied or acted on.
  byId("result").classList.toggle("stale", !parts);
  byId("result").inert = !parts;
  byId("problem").textContent = problem ?? "";
  byId("problem").hidden = !problem;
  byId("strip").replaceChildren(el("a", { href: "#answer", tabindex: -1 }, headline));
  byId("answer").setAttribute("aria-busy", "false");
}

async function solveAxis(current) {
  const request = job({ scenario: structuredClone(state.scenario) });
  const [result, options] = await Promise.all([post("solve", { ...request, why: true, grouped: true }), post("options", request)]);
  if (!current()) return;
  drawChoices(options.options);
  const [best] = result.solutions;
  show(axisAnswer(result, applyRepair), best ? `${best.code}  ${result.display.subtitle}` : result.display.summary);
  markConflict(result.conflict.map((entry) => entry.key));
  await new Promise((resolve) => setTimeout(resolve, PLOT_PAUSE_MS));
  const plots = current() && (await post("plots", request));
  if (current()) drawPlots(plots);
}

async function solveMachine(current) {
  const result = await post("machine", job({ machine: state.machine, commonality: true }));
  if (current()) show(machineAnswer(result, applyMachineRepair, downloadBom), result.mass_kg ? result.display.mass : result.display.summary);
}

async function solve(turn) {
  const current = () => turn === newest;
  try {
    await (isMachine() ? solveMachine : solveAxis)(current);
  } catch (error) {
    if (!current()) return;
    show(null, "The input needs attention", error.message);
    if (error.file) markError("files", error.message);
    else if (isMachine()) markError("machine", error.message);
    else markError(error.field, error.problem ?? error.message);
  }
}

function drawInputs() {
  for (const mode of ["axis", "machine"]) {
    byId(`tab-${mode}`).setAttribute("aria-pressed", String(state.mode === mode));
    byId(`${mode}-form`).hidden = state.mode !== mode;
  }
  byId("units").value = state.units;
  byId("machine-text").value = state.machine;
  if (isMachine()) drawPlots([]);
  drawForm();
  drawFiles();
}

async function openFile(file) {
  const opened = await post("files/document", await upload(file));
  state.mode = opened.machine ? "machine" : "axis";
  if (opened.machine) state.machine = opened.text;
  else adopt(opened.data);
  changed(true);
}

function on(id, event, action) {
  byId(id).addEventListener(event, attempt(action));
}

function set(changes, redrawInputs) {
  Object.assign(state, changes);
  changed(redrawInputs);
}

onChange((redrawInputs) => {
  if (redrawInputs) drawInputs();
  const turn = ++newest;
  byId("answer").setAttribute("aria-busy", "true");
  byId("plots").classList.add("stale");
  clearTimeout(timer);
  timer = setTimeout(solve, redrawInputs ? 0 : TYPING_PAUSE_MS[state.mode], turn);
});

for (const mode of ["axis", "machine"]) {
  on(`tab-${mode}`, "click", () => {
    byId("result").replaceChildren();
    set({ mode }, true);
  });
}
on("units", "change", (event) => set({ units: event.target.value }));
on("machine-text", "input", (event) => set({ machine: event.target.value }));
on("open", "click", () => byId("open-file").click());
on("open-file", "change", ({ target }) => target.files[0] && openFile(target.files[0]).finally(() => (target.value = "")));
on("save", "click", async () => {
  download(fileName("yaml"), isMachine() ? new Blob([state.machine]) : await (await send("yaml", { scenario: state.scenario })).blob());
});
on("example", "click", () => {
  if (confirm("Replace your entries with the example?")) set(isMachine() ? { machine: EXAMPLE_MACHINE } : { scenario: exampleScenario() }, true);
});
on("report", "click", async () => {
  download(fileName("html"), await (await send("report", job({ scenario: isMachine() ? state.machine : state.scenario }))).blob());
});
byId("axis-form").addEventListener("submit", (event) => event.preventDefault());
addEventListener("dragover", (event) => event.dataTransfer.types.includes("Files") && event.preventDefault());
addEventListener("drop", (event) => {
  const [file] = event.dataTransfer.files;
  if (!file) return;
  event.preventDefault();
  state.mode = "axis";
  attempt(/\.(ya?ml|json)$/i.test(file.name) ? openFile : useDroppedFile)(file);
});

await attempt(loadApplications)();
changed(true);
