// The catalogue as a table to filter and sort. It knows nothing of the duty.

import { bullets, button, card, el, table } from "../drawing/dom.js";
import { downloadButton, downloads } from "../answers/downloads.js";
import { codeText, figure, gearButtons } from "../words/figures.js";
import { fieldsAt, grid, withUnit } from "../forms/fields.js";
import { blankCatalogue, hasOwnCatalogue, lookUp } from "../files/list.js";
import { placeAt, prefer, state } from "../state/store.js";

const PAGE_ROWS = 50;
const ROUNDING = 1e-5; // a field shows six digits
// A column with a unit, even an empty one, holds numbers.
const COLUMNS = [
  ["code", "Gear"],
  ["vendor", "Vendor"],
  ["form", "Form"],
  ["size", "Size", ""],
  ["ratio", "Ratio", ""],
  ["rated_torque_nm", "Rated", "Nm"],
  ["average_torque_nm", "Average", "Nm"],
  ["peak_torque_nm", "Peak", "Nm"],
  ["momentary_torque_nm", "Momentary", "Nm"],
  ["mass_kg", "Mass", "kg"],
];
const equal = (value, given) => value === given;
const atLeast = (value, given) => value >= given * (1 - ROUNDING);
const atMost = (value, given) => value <= given * (1 + ROUNDING);
const LIMITS = [
  ["size", "Size", "", equal],
  ["ratio", "Ratio", "", equal],
  ["rated_torque_nm", "Min rated torque", "Nm", atLeast],
  ["peak_torque_nm", "Min peak torque", "Nm", atLeast],
  ["mass_kg", "Max mass", "kg", atMost],
];
let rowsShown = PAGE_ROWS;

// The server reads whatever is not a plain number, as it does for any other field.
async function limitTests(query) {
  const given = LIMITS.filter(([name]) => name in (state.filter ?? {}));
  const values = Object.fromEntries(given.map(([name, label, unit]) => [label, [state.filter[name], unit]]));
  const read = given.some(([name]) => typeof state.filter[name] !== "number")
    ? await query("page/quantities", { values })
    : {};
  return given.map(([name, label, , holds]) => (gear) =>
    gear[name] !== null && holds(gear[name], read[label] ?? values[label][0])
  );
}

function filtered(gears, tests) {
  const filter = state.filter ?? {};
  const words = (filter.words ?? "").toLowerCase().split(/\s+/);
  const isNamed = (gear) =>
    words.every((word) => `${gear.code} ${gear.vendor} ${gear.form}`.toLowerCase().includes(word));
  return gears.filter((gear) => isNamed(gear) && (gear.stock || !filter.stock) && tests.every((test) => test(gear)));
}

// A gear that lacks the figure comes last either way.
function sorted(gears, { by, falling }) {
  const order = (
    first,
    second,
  ) => (typeof first === "string" ? first.localeCompare(second, "en", { numeric: true }) : first - second);
  const known = gears.filter((gear) => gear[by] !== null).sort((first, second) =>
    (falling ? -1 : 1) * order(first[by], second[by])
  );
  return [...known, ...gears.filter((gear) => gear[by] === null)];
}

function gearTable(gears, sorting) {
  const cell = (
    gear,
    [name, , unit],
  ) => (name === "code" ? codeText(gear.code) : unit === undefined ? gear[name] : figure(gear[name], unit));
  const rows = gears.map((
    gear,
  ) => [...COLUMNS.map((column) => cell(gear, column)), gearButtons(gear.code, "catalogue")]);
  const element = table([...COLUMNS.map(([, , unit]) => (unit === undefined ? "" : ">")), ""], rows, "catalogue");
  const heads = element.querySelectorAll("thead th");
  COLUMNS.forEach(([by, label, unit], index) => {
    if (by === sorting.by) heads[index].setAttribute("aria-sort", sorting.falling ? "descending" : "ascending");
    heads[index].append(
      button(withUnit(label, unit), () => prefer({ sorting: { by, falling: by === sorting.by && !sorting.falling } }), {
        id: `sort-${by}`,
      }),
    );
  });
  return element;
}

const lintCard = ({ faults }) =>
  card(
    "Your catalogues, held to physics",
    faults.length === 0
      ? el("p", { class: "pass" }, "No figure looks wrong.")
      : el("div", { id: "faults", class: "unverified" }, bullets(faults.map(({ code, text }) => `${code}: ${text}`))),
  );

const ownCard = () =>
  card(
    "The whole catalogue, and your own",
    downloads("catalog/list", lookUp(), {
      more: downloadButton("Every ordering code", "codes.json", "codes", lookUp()),
    }),
    el("p", {}, "To add gears or correct figures, fill in a ", blankCatalogue(), " and give it under Your files."),
  );

export const catalogue = {
  title: "Catalogue",
  controls() {
    const { field, flag, text } = fieldsAt(placeAt());
    return grid(
      text("filter.words", { label: "Code, vendor or form", placeholder: "such as SHG unit", wide: false }),
      LIMITS.map(([name, label, unit]) => field(`filter.${name}`, { label, unit })),
      flag("filter.stock", { label: "From stock" }),
    );
  },
  async answer({ panel, query }) {
    const { gears } = await query("catalog/list", lookUp());
    const lint = hasOwnCatalogue() && (await query("catalog/lint", lookUp()));
    const sorting = state.sorting ?? { by: "code", falling: false };
    const found = sorted(filtered(gears, await limitTests(query)), sorting);
    const showMore = () => {
      rowsShown += PAGE_ROWS;
      draw();
    };
    const draw = () =>
      panel.show([[
        lint && lintCard(lint),
        card(
          `${figure(found.length)} of ${figure(gears.length)} rated gears`,
          el(
            "p",
            { class: "soft" },
            "Torque ratings, not checked against your duty. A data sheet says which figures are assumed.",
          ),
          gearTable(found.slice(0, rowsShown), sorting),
          found.length > rowsShown && el("p", {}, button("Show more", showMore, { id: "show-more" })),
        ),
        ownCard(),
      ]], "");
    draw();
  },
};
