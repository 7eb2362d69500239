// Buttons that download an answer as the files that the command line writes.

import { isPlotted } from "../drawing/chart.js";
import { byId, el } from "../drawing/dom.js";
import { attempt } from "../drawing/notice.js";
import { button } from "../drawing/parts.js";
import { download } from "../files/saving.js";
import { postForFile } from "../server/api.js";

/** @import { Parts } from "../drawing/dom.js" */
/** @import { Route } from "../server/api.js" */

/**
 * The routes of the commands whose answer is also to be had as CSV.
 * @typedef {"solve" | "pareto" | "check" | "headroom" | "sweep" | "catalog/list"} Command
 */

/**
 * @template {Route} R
 * @param {string} text
 * @param {string} name
 * @param {R} route
 * @param {Api.Posts[R]["body"]} body
 */
export function downloadButton(text, name, route, body) {
  async function fetchFile() {
    download(name, await postForFile(route, body, { isJson: name.endsWith(".json") }));
  }
  return button(text, () => attempt(fetchFile), { id: `download-${name}` });
}

/** @param {...Parts} buttons */
export function downloadRow(...buttons) {
  return el(
    "p",
    { class: "row downloads", key: "downloads" },
    el("span", { class: "soft" }, "Download, in SI units:"),
    buttons,
  );
}

/**
 * @param {string} plotId
 * @param {string} filename
 */
export function plotDownloadButton(plotId, filename) {
  async function savePlot() {
    const element = byId(plotId);
    if (!element || !isPlotted(element)) throw new Error("The plot has not been drawn.");
    await Plotly.downloadImage(element, { format: "svg", filename });
  }
  return button("Plot as shown", () => attempt(savePlot), { id: "download-plot" });
}

/**
 * CSV and JSON of the answer that `command` gives to `question`, and then `more` buttons.
 * @template {Command} C
 * @param {C} command
 * @param {Api.Posts[C]["body"]} question
 * @param {...Parts} more
 */
export function commandDownloads(command, question, ...more) {
  const name = command.replace("/", "-");
  /** @type {Command} */
  const route = command;
  const body = { ...question, units: undefined }; // with units, the JSON would have the page's `display` too
  return downloadRow(
    downloadButton("CSV", `${name}.csv`, `page/${route}.csv`, body),
    downloadButton("JSON", `${name}.json`, route, body),
    more,
  );
}
