// The parts of an answer: a gear with its checks, or a conflict with its repairs.

import { attempt, bullets, button, card, el, folding, lines, table } from "../drawing/dom.js";
import { labelOf, plain } from "../words/labels.js";
import { pinButton } from "../state/pins.js";

const PLAIN_TITLES = { Binding: "Tightest check", "Sized by": "Size set by", Smaller: "Could be smaller" };
const VERDICTS = { pass: "Passes", fail: "Fails", unverified: "Not verified" };
const titled = (pairs) => pairs.map(([title, text]) => [PLAIN_TITLES[title] ?? title, plain(text)]);
const slowsDown = (repair) =>
  Object.entries(repair.changes).some(([key, value]) => /speed_factor$/.test(key) && value !== null && value < 1);

export function repairs(list, texts, apply) {
  const item = (repair, index) =>
    el(
      "li",
      {},
      button("Apply", () => apply(repair.changes), { "aria-label": `Apply: ${plain(repair.text)}` }),
      el(
        "span",
        {},
        plain(texts[index]),
        slowsDown(repair) && el("strong", { class: "unverified" }, " This checks less than the duty that you gave."),
      ),
    );
  return el("ul", { class: "repairs" }, list.map(item));
}

// No button, since no setting makes a load smaller.
const smallerDuties = ({ smaller_duties: texts = [] }) =>
  texts.length > 0 && [el("h3", {}, "With a smaller load"), bullets(texts.map(plain))];

export const notes = (byTitle) =>
  Object.entries(byTitle).map(([title, texts]) => card(PLAIN_TITLES[title] ?? title, bullets(texts.map(plain))));

export const cutShort = (result) =>
  result.time_limit_reached && el("p", { class: "unverified" }, "The time limit was reached, so this is incomplete.");

export function noAnswer(result, apply) {
  const { display } = result;
  return el(
    "section",
    { class: "card hero no" },
    el("h2", {}, result.status === "infeasible" ? "Nothing fits" : "No answer"),
    el("p", {}, plain(display.summary)),
    lines(result.conflict.map((entry, index) => [labelOf(entry.key), plain(display.conflict[index])])),
    result.repairs.length > 0 &&
      [el("h3", {}, "Each of these repairs is enough"), repairs(result.repairs, display.repairs, apply)],
    smallerDuties(display),
    cutShort(result),
  );
}

export function utilisationBar(share, label) {
  const percent = 100 * share;
  return el("div", {
    class: `bar ${percent > 100 ? "over" : percent > 90 ? "high" : ""}`,
    role: "meter",
    "aria-label": label,
    "aria-valuenow": percent.toFixed(0),
  }, el("span", { style: `width: ${Math.min(100, percent)}%` }));
}

function checks(solution, texts) {
  const row = (check, index) => {
    const [value, limit, unit, status] = texts[index];
    const graded = check.graded && check.utilisation !== null;
    const title = el(
      "span",
      { title: [check.formula, check.working, check.source].filter(Boolean).join("\n") },
      check.title,
    );
    return [
      title,
      value,
      limit,
      unit,
      graded && utilisationBar(check.utilisation, check.title),
      graded && `${(100 * check.utilisation).toFixed(0)} %`,
      el("span", { class: status }, status === "unverified" ? "not verified" : status),
    ];
  };
  return table(["Check", ">Value", ">Limit", "Unit", "Utilisation", ">", "Result"], solution.checks.map(row));
}

function copyButton(code) {
  const copy = button(
    "Copy",
    attempt(async () => {
      await navigator.clipboard.writeText(code);
      copy.textContent = "Copied";
    }),
    { id: "copy", "aria-label": "Copy the ordering code" },
  );
  return copy;
}

// A pass is plain only if nothing has to be said with it.
export const toneOf = (
  gear,
  status = "pass",
) => (status === "fail" ? "no" : status !== "pass" || gear.reservations.length > 0 ? "doubt" : "yes");

export const verdictOf = (gear, status = "pass") =>
  VERDICTS[status] + (status === "pass" && gear.reservations.length > 0 ? " with reservations" : "");

export function gearCard(gear, display, status, ...more) {
  const failed = gear.checks.filter((check) => check.status === "fail").map((check) => check.title);
  return el(
    "section",
    { class: `card hero ${toneOf(gear, status)}` },
    el(
      "div",
      { class: "row" },
      el("span", { class: "code", id: "code" }, gear.code),
      copyButton(gear.code),
      pinButton(gear.code, "answer"),
      el("span", { class: "verdict", id: "verdict" }, verdictOf(gear, status)),
    ),
    el("p", {}, display.kind),
    failed.length > 0 && el("p", { class: "fail" }, `Fails on: ${failed.join("; ")}`),
    gear.reservations.length > 0 &&
      el("ul", { class: "reservations" }, gear.reservations.map((text) => el("li", {}, text))),
    lines(titled([...display.headline, ["Duty", display.duty]])),
    more,
  );
}

export const checksCard = (gear, display) => card("Checks", checks(gear, display.checks));

export const detailsCard = (gear, display) =>
  folding(
    "Input side, mounting and other figures",
    {},
    lines(titled(display.details)),
    bullets(gear.mounting.instructions),
  );

// Of a result that was asked with `why`.
export const whyParts = ({ why, display }, apply) =>
  why && [el("p", {}, plain(display.why)), repairs(why.gains, display.gains, apply), smallerDuties(display)];

// Gives the parts that go above the plots, and those that go below. `whyBox` is for the caller to fill with `whyParts`.
export function axisAnswer(result, apply, whyBox) {
  const { display, solutions: [best] } = result;
  if (!best) return [[noAnswer(result, apply)], notes(display.notes)];
  const columns = display.comparison.map(titled);
  const whyTitle = result.objective[0] === "mass" ? "Why not a lighter one" : "Why not a better one";
  return [
    [gearCard(best, display, "pass", cutShort(result)), checksCard(best, display)],
    [
      notes(display.notes),
      whyBox && card(whyTitle, whyBox),
      columns.length > 1 &&
      card(
        "The answer and the runners-up",
        table(
          [],
          columns[0].map(([label], row) => [label, ...columns.map((column) => column[row][1])]),
          "side",
        ),
      ),
      detailsCard(best, display),
    ],
  ];
}
