// Choices and exclusions as chips. A choice that leads nowhere is greyed out, and says why.

import { button, el, redraw } from "../drawing/dom.js";
import { CHOICES, plain } from "../words/labels.js";
import { change } from "../state/store.js";
import { shown, unitName } from "../words/units.js";

const HINTS = {
  choose:
    "With none picked, all are considered. Point at a value, or move to it with the arrow keys, for its best mass or the reason against it.",
  exclude: "What you pick here is never offered.",
};

const same = (first, second) => String(first).toLowerCase() === String(second).toLowerCase();
const text = (value) => (value === true ? "yes" : value === false ? "no" : String(value) || "none");

// `section` is "choose" or "exclude". Gives the element, and `draw`, which takes the server's options when they are new.
export function chipsEditor(place, section) {
  const groups = el("div");
  const hintLine = el(
    "p",
    { id: section === "choose" ? "choice-hint" : null, class: "soft", "aria-live": "polite" },
    HINTS[section],
  );
  let options = {};

  function picked(name) {
    const given = place.get(`${section}.${name}`) ?? [];
    if (typeof given !== "object" || Array.isArray(given)) return [given].flat();
    const values = (options[name] ?? []).map((option) => option.value);
    return values.filter((value) => value >= (given.min ?? -Infinity) && value <= (given.max ?? Infinity));
  }

  function hintFor(name, option) {
    if (section === "exclude") return HINTS.exclude;
    const money = option.cost ? `, ${option.cost} at the cheapest` : "";
    const mass = `${Number(Number(shown(option.mass_kg, "kg")).toPrecision(4))} ${unitName("kg")} at the lightest${
      place.get("motor.catalog") ? ", with its motor" : ""
    }`;
    return `${CHOICES[name]} ${text(option.value)}: ${
      option.possible && !option.reason ? `${option.mass_kg ? mass : "possible"}${money}.` : plain(option.reason ?? "")
    }`;
  }

  function chip(name, option, index) {
    const on = picked(name).some((value) => same(value, option.value));
    const deadEnd = section === "choose" && !option.possible && !on;
    const hint = hintFor(name, option);
    const showHint = () => (hintLine.textContent = hint);
    const toggle = () => {
      showHint();
      const values = on ? picked(name).filter((value) => !same(value, option.value)) : [...picked(name), option.value];
      if (!deadEnd) change(() => place.set(`${section}.${name}`, values.length > 0 ? values : null));
    };
    const onkeydown = (event) =>
      event.target[{ ArrowRight: "nextElementSibling", ArrowLeft: "previousElementSibling" }[event.key]]?.focus();
    return button(text(option.value), toggle, {
      id: `${section}-${name}-${index}`,
      title: hint,
      tabindex: index ? -1 : 0,
      "aria-pressed": String(on),
      "aria-disabled": String(deadEnd),
      onfocus: showHint,
      onmouseenter: showHint,
      onkeydown,
    });
  }

  function chips(name) {
    const listed = options[name] ?? [];
    // A value from a file that is no single chip, such as a kind of lubricant, gets one so that it can be taken off.
    const others = picked(name).filter((value) => !listed.some((option) => same(option.value, value)));
    const all = [...listed, ...others.map((value) => ({ value, possible: false, reason: "As written in the file." }))];
    return all.map((option, index) => chip(name, option, index));
  }

  // The groups stay while their chips are redrawn, and so does a conflict's mark on one.
  const bars = Object.entries(CHOICES).map(([name, title]) => {
    const bar = el("div", {
      class: "chips",
      role: "toolbar",
      "aria-label": section === "exclude" ? `Exclude: ${title}` : title,
    });
    groups.append(el("fieldset", { "data-key": `${section}.${name}` }, el("legend", {}, title), bar));
    return [name, bar];
  });

  function draw(fresh = options) {
    options = fresh;
    for (const [name, bar] of bars) {
      redraw(bar, chips(name));
      bar.parentElement.hidden = bar.children.length === 0;
    }
  }

  return { element: el("div", { class: section }, groups, hintLine), draw };
}
