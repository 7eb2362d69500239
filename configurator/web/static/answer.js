// The answer for one axis or for a machine.

import { attempt, bullets, button, byId, card, el, lines, table } from "./dom.js";

let detailsOpen = false;

function repairs(list, texts, apply) {
  const item = (repair, index) =>
    el("li", {}, button("Apply", () => apply(repair.changes), { "aria-label": `Apply: ${repair.text}` }), el("span", {}, texts[index]));
  return el("ul", { class: "repairs" }, list.map(item));
}

const notes = (byTitle) => Object.entries(byTitle).map(([title, texts]) => card(title, bullets(texts)));

const cutShort = (result) => result.time_limit_reached && el("p", { class: "unverified" }, "The time limit was reached, so this is incomplete.");

function noAnswer(result, apply) {
  const { display } = result;
  return el("section", { class: "card hero no" },
    el("h2", {}, result.status === "infeasible" ? "Nothing fits" : "No answer"),
    el("p", {}, display.summary),
    lines(result.conflict.map((entry, index) => [entry.key, display.conflict[index]])),
    result.repairs.length > 0 && [el("h3", {}, "Each of these repairs is enough"), repairs(result.repairs, display.repairs, apply)],
    cutShort(result));
}

function checks(solution, texts) {
  const row = (check, index) => {
    const [value, limit, unit, status] = texts[index];
    const used = check.graded && check.utilisation !== null ? 100 * check.utilisation : null;
    const bar = used !== null && el("div", { class: `bar ${used > 90 ? "high" : ""}`, role: "meter", "aria-label": check.title, "aria-valuenow": used.toFixed(0) },
      el("span", { style: `width: ${Math.min(100, used)}%` }));
    const title = el("span", { title: [check.formula, check.working, check.source].filter(Boolean).join("\n") }, check.title);
    return [title, value, limit, unit, bar, used === null ? "" : `${used.toFixed(0)} %`, el("span", { class: status }, status)];
  };
  return table(["Check", ">Value", ">Limit", "Unit", "Utilisation", ">", "Result"], solution.checks.map(row));
}

function copyButton(code) {
  const copy = button("Copy", attempt(async () => {
    await navigator.clipboard.writeText(code);
    copy.textContent = "Copied";
  }), { id: "copy", "aria-label": "Copy the ordering code" });
  return copy;
}

export function axisAnswer(result, apply) {
  const { display, solutions: [best] } = result;
  if (!best) return [noAnswer(result, apply), notes(display.notes)];
  const columns = display.comparison;
  const ontoggle = (event) => (detailsOpen = event.target.open);
  return [
    el("section", { class: "card hero" },
      el("div", { class: "row" }, el("span", { class: "code", id: "code" }, best.code), copyButton(best.code), el("span", {}, display.subtitle)),
      lines([...display.headline, ["Duty", display.duty]]), cutShort(result)),
    card("Checks", checks(best, display.checks)),
    notes(display.notes),
    result.why && card("Why not better", el("p", {}, display.why), repairs(result.why.gains, display.gains, apply)),
    columns.length > 1 && card("The answer and the runners-up", table([], columns[0].map(([label], row) => [label, ...columns.map((column) => column[row][1])]), "side")),
    el("details", { class: "card", open: detailsOpen, ontoggle }, el("summary", {}, "Input side, mounting and other figures"), lines(display.details), bullets(best.mounting.instructions)),
  ];
}

export function machineAnswer(result, apply, downloadBom) {
  const { display } = result;
  const commonality = display.commonality.length > 0 && card("The price of commonality", table([">Distinct gears", ">Best mass", ">Best cost", ""], display.commonality));
  if (display.axes.length === 0) return [noAnswer(result, apply), commonality];
  return [
    el("section", { class: "card hero" },
      el("div", { class: "row" }, el("span", { class: "code" }, display.mass), display.subtitle),
      table(["Axis", "Code", "Motor", ">Mass", ">Margin", "Binding"], display.axes), cutShort(result)),
    card("Bill of materials", table([">Quantity", "Item", `>${result.currency ?? ""}`, "For"], display.bom),
      el("p", { class: "row" }, ["csv", "xlsx"].map((kind) => button(`Download ${kind.toUpperCase()}`, attempt(() => downloadBom(kind)))))),
    commonality,
    notes(display.notes),
  ];
}

export function drawPlots(plots) {
  // The SVG is Matplotlib's, which escapes every text in it.
  const svg = (text) => document.importNode(new DOMParser().parseFromString(text, "image/svg+xml").documentElement, true);
  const figures = plots.map((plot) => el("figure", { role: "img", "aria-label": plot.title }, el("figcaption", {}, plot.title), svg(plot.svg)));
  byId("plots").replaceChildren(el("h2", {}, "Plots"), el("div", { class: "gallery" }, figures));
  byId("plots").hidden = plots.length === 0;
  byId("plots").classList.remove("stale");
}
