// The user's uploads: a price list, catalogues, rules, and files that a scenario names.

import { upload } from "./api.js";
import { button, el, filePicker } from "./dom.js";
import { change, state } from "./store.js";

const ROLES = { prices: "Price list", catalog: "Catalogue", rules: "Company rules", motors: "Motor list", log: "Log or table" };
const OTHER_ROLES = { model: "Robot model", saved: "From the opened file" };

// To be called inside `change`.
export function addFile(file, role) {
  const replaced = (other) => other.name === file.name || (role === "prices" && other.role === "prices");
  state.files = [...state.files.filter((other) => !replaced(other)), { ...file, role }];
}

// A scenario may name a file with its folder, which a browser does not know.
export const baseName = (path) => String(path ?? "").split(/[\\/]/).pop();
export const fileNamed = (path) => state.files.find((file) => file.name === path) ?? state.files.find((file) => file.name === baseName(path));

// With the `place` of a scenario, a motor list is put to use there.
export function filesCard(place) {
  const picker = ([role, title]) => filePicker(`${title}…`, `${title} upload`, async (file) => {
    const uploaded = await upload(file);
    change(() => {
      addFile(uploaded, role);
      if (role === "motors") place?.set("motor.catalog", file.name);
    });
  });
  const row = (file) => {
    const remove = () => change(() => {
      state.files = state.files.filter((other) => other.name !== file.name);
      if (place?.get("motor.catalog") === file.name) place.set("motor.catalog", null);
    });
    return el("p", { class: "row file" }, `${ROLES[file.role] ?? OTHER_ROLES[file.role]}: ${file.name}`, button("Remove", remove, { "aria-label": `Remove ${file.name}` }));
  };
  return el("section", { class: "card", "data-key": "files" }, el("h2", {}, "Your files"), el("div", { class: "row" }, Object.entries(ROLES).map(picker)), state.files.map(row));
}
