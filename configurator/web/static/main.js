// The frame: tabs, undo, files and units. Each tab is a module, of which one is mounted at a time. It exports
//   mount(element)  draws the view, and gives the function that ends its subscriptions and lanes;
//   subject()       optional: {scenario, code?} or {machine}, for Save and the calculation sheet;
//   drop(file)      optional: takes a dropped file, and gives true if it did.

import * as axis from "./views/axis.js";
import { droppedBag } from "./files/bag-folder.js";
import { releaseCharts } from "./drawing/chart.js";
import { downloadSheet, openFile, save, useDroppedFile, useIfSource } from "./files/documents.js";
import { announce, attempt, button, byId, notify } from "./drawing/dom.js";
import * as explore from "./views/explore.js";
import { loadServed } from "./files/list.js";
import { loadApplications } from "./forms/scenario.js";
import * as machine from "./views/machine.js";
import * as start from "./views/start.js";
import { canRedo, canUndo, endTyping, prefer, redo, state, subscribe, undo } from "./state/store.js";
import { loadUnits } from "./words/units.js";
import { keepOnly } from "./state/vault.js";

const TABS = {
  start: ["Start", start],
  axis: ["One axis", axis],
  explore: ["Explore", explore],
  machine: ["Machine", machine],
};
const view = () => (TABS[state.view] ?? TABS.start)[1];
let mounted = null;
let unmount = () => {};

function drawFrame({ kept = true } = {}) {
  Object.keys(TABS).forEach((name) => byId(`tab-${name}`).setAttribute("aria-pressed", String(state.view === name)));
  byId("units").value = state.units;
  const focused = document.activeElement;
  byId("undo").disabled = !canUndo();
  byId("redo").disabled = !canRedo();
  if (focused?.disabled) byId({ undo: "redo", redo: "undo" }[focused.id])?.focus(); // a disabled button would drop the focus
  byId("save").disabled = byId("report").disabled = !view().subject;
  if (!kept) notify("The browser cannot keep this work over a reload. Save it.");
  if (view() === mounted) return;
  const hadFocus = byId("view").contains(document.activeElement);
  unmount();
  releaseCharts(byId("view"));
  announce("");
  mounted = view();
  unmount = mounted.mount(byId("view"));
  if (hadFocus) byId("answer").focus({ preventScroll: true });
}

function onKey(event) {
  const key = event.key?.toLowerCase();
  const isUnbound = event.target.matches("input:not([data-key]), textarea:not([data-key])"); // these keep the browser's own undo
  if (!(event.ctrlKey || event.metaKey) || event.altKey || !["z", "y"].includes(key) || isUnbound) return;
  event.preventDefault();
  (key === "y" || event.shiftKey ? redo : undo)();
}

const open = async (file) => (await useIfSource(file)) || openFile(file);
const on = (id, event, action) => byId(id).addEventListener(event, attempt(action));

// Without the units a field could show an imperial value under an SI label, so the page does not start.
await attempt(async () => {
  await Promise.all([
    loadUnits(),
    loadApplications(),
    loadServed(),
    keepOnly(state.files.map((file) => file.bundle ?? file.id)),
  ]);
  byId("tabs").append(
    ...Object.entries(TABS).map(([name, [title]]) =>
      button(title, () => prefer({ view: name }), { id: `tab-${name}` })
    ),
  );
  on("units", "change", ({ target }) => prefer({ units: target.value }));
  on("undo", "click", undo);
  on("redo", "click", redo);
  new ResizeObserver(([{ target }]) => document.body.style.setProperty("--strip-height", `${target.offsetHeight}px`))
    .observe(byId("strip"));
  on("open", "click", () => byId("open-file").click());
  on(
    "open-file",
    "change",
    ({ target }) => target.files[0] && open(target.files[0]).finally(() => (target.value = "")),
  );
  on("save", "click", () => save(view().subject()));
  on("report", "click", () => downloadSheet(view().subject()));
  addEventListener("keydown", onKey);
  addEventListener("focusout", endTyping);
  addEventListener("dragover", (event) => event.dataTransfer.types.includes("Files") && event.preventDefault());
  addEventListener("drop", (event) => {
    const [dropped, ...others] = event.dataTransfer.files;
    if (!dropped) return;
    const entry = [...event.dataTransfer.items].find((item) => item.kind === "file").webkitGetAsEntry();
    event.preventDefault();
    attempt(async () => {
      if (others.length > 0) throw new Error("Drop one file, or the folder of one bag, at a time.");
      const file = entry?.isDirectory ? await droppedBag(entry) : dropped;
      if (!(await useIfSource(file)) && !(await view().drop?.(file))) await useDroppedFile(file);
    })();
  });
  subscribe(drawFrame);
  drawFrame();
})();
