// An answer as the files that the command line writes.

import { send } from "../server/api.js";
import { attempt, button, download, el } from "../drawing/dom.js";

export const downloadButton = (text, name, path, body) =>
  button(text, attempt(async () => download(name, await (await send(path, body)).blob())), { id: `download-${name}` });

export const downloadRow = (...buttons) =>
  el("p", { class: "row downloads" }, el("span", { class: "soft" }, "Download, in SI units:"), buttons);

const plotButton = (plot, filename) =>
  button(
    "Plot as shown",
    attempt(() => {
      if (!plot.data) throw new Error("The plot has not been drawn.");
      return window.Plotly.downloadImage(plot, { format: "svg", filename });
    }),
    { id: "download-plot" },
  );

// `command` is the route that gave the answer, and `question` its body.
export function downloads(command, { units, ...question }, { plot, more } = {}) {
  const name = command.replace("/", "-");
  return downloadRow(
    downloadButton("CSV", `${name}.csv`, `page/${command}.csv`, question),
    downloadButton("JSON", `${name}.json`, command, question),
    plot && plotButton(plot, name),
    more,
  );
}
