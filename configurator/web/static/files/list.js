// The user's uploads: a price list, catalogues, rules, and files that a scenario names.

import { get, post, upload } from "../server/api.js";
import { button, el, filePicker, notify } from "../drawing/dom.js";
import { change, job, state } from "../state/store.js";

export const ROLES = {
  prices: "Price list",
  catalog: "Catalogue",
  rules: "Company rules",
  motors: "Motor list",
  log: "Log or table",
};
const OTHER_ROLES = { model: "Robot model", saved: "From the opened file", variants: "Table of variants" };
const ONE_ONLY = ["prices", "variants"];
let served = {};

// The files that `serve` was started with.
export async function loadServed() {
  served = await get("served");
}

export const hasOwnCatalogue = () => served.catalog.length > 0 || job().catalog.length > 0;

// The catalogue's routes take the user's catalogues and nothing else of a job.
export function lookUp(content) {
  const { files, catalog } = job();
  return { files, catalog, ...content };
}

async function warnOfFaults() {
  const { faults } = await post("catalog/lint", lookUp()).catch(() => ({ faults: [] })); // the answer says why it cannot be read
  if (faults.length > 0) {
    notify(
      `Some figures look wrong, such as in ${faults[0].code}: ${faults[0].text}. Catalogue, under Explore, lists all.`,
    );
  }
}

// To be called inside `change`.
export function addFile(file, role) {
  const replaced = (other) => other.name === file.name || (ONE_ONLY.includes(role) && other.role === role);
  state.files = [...state.files.filter((other) => !replaced(other)), { ...file, role }];
}

// A scenario may name a file with its folder, which a browser does not know.
export const baseName = (path) => String(path ?? "").split(/[\\/]/).pop();
export const fileNamed = (path) =>
  state.files.find((file) => file.name === path) ?? state.files.find((file) => file.name === baseName(path));

// With the `place` of a scenario, a motor list is put to use there.
export async function useFileAs(role, file, place) {
  const uploaded = await upload(file);
  change(() => {
    addFile(uploaded, role);
    if (role === "motors") place?.set("motor.catalog", file.name);
  });
  if (role === "catalog") await warnOfFaults();
}

export const blankCatalogue = () =>
  el("a", { href: "/api/v1/catalog/template", download: "my-catalog.csv" }, "blank catalogue");

const starters = () =>
  el(
    "p",
    { class: "soft" },
    "To write your own, start from a ",
    blankCatalogue(),
    " or from ",
    el("a", { href: "/api/v1/page/rules-template", download: "my-rules.yaml" }, "sample rules"),
    ".",
  );

export function filesCard(place) {
  const picker = ([role, title]) => filePicker(`${title}…`, `${title} upload`, (file) => useFileAs(role, file, place));
  const row = (file) => {
    const remove = () =>
      change(() => {
        state.files = state.files.filter((other) => other.name !== file.name);
        if (place?.get("motor.catalog") === file.name) place.set("motor.catalog", null);
      });
    return el(
      "p",
      { class: "row file" },
      `${ROLES[file.role] ?? OTHER_ROLES[file.role]}: ${file.name}`,
      button("Remove", remove, { "aria-label": `Remove ${file.name}` }),
    );
  };
  const servedRows = Object.entries(served).flatMap(([role, names]) =>
    [names ?? []].flat().map((name) =>
      el("p", { class: "soft" }, `${ROLES[role]} that the server was started with: ${name}`)
    )
  );
  return el(
    "section",
    { class: "card", "data-key": "files" },
    el("h2", {}, "Your files"),
    el("div", { class: "row" }, Object.entries(ROLES).map(picker)),
    state.files.map(row),
    servedRows,
    starters(),
  );
}
