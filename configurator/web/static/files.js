// The user's uploads: a price list, catalogues, rules, and files that a scenario names.

import { upload } from "./api.js";
import { button, byId, el, filePicker, redraw } from "./dom.js";
import { addFile, changed, setValue, state, valueAt } from "./state.js";

const ROLES = { prices: "Price list", catalog: "Catalogue", rules: "Company rules", motors: "Motor list", log: "Log or table" };

function picker([role, title]) {
  return filePicker(`${title}…`, `${title} upload`, async (file) => {
    addFile(await upload(file), role);
    if (role === "motors" && state.mode === "axis") setValue("motor.catalog", file.name);
    changed(true);
  });
}

function row(file) {
  const remove = () => {
    state.files = state.files.filter((other) => other !== file);
    if (valueAt("motor.catalog") === file.name) setValue("motor.catalog", null);
    changed(true);
  };
  return el("p", { class: "row" }, `${ROLES[file.role]}: ${file.name}`, button("Remove", remove, { "aria-label": `Remove ${file.name}` }));
}

export function drawFiles() {
  redraw(byId("files"), [el("h2", {}, "Your files"), el("div", { class: "row" }, Object.entries(ROLES).map(picker)), state.files.map(row)]);
}
