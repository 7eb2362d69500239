// Building the page. Text always goes in as text nodes, so a user's names and notes are never markup.

import { plain } from "../words/labels.js";

export const byId = (id) => document.getElementById(id);

export function el(tag, attributes = {}, ...children) {
  const node = document.createElement(tag);
  for (const [name, value] of Object.entries(attributes)) {
    if (name.startsWith("on")) node.addEventListener(name.slice(2), value);
    else if (value !== undefined && value !== null && value !== false) {
      node.setAttribute(name, value === true ? "" : value);
    }
  }
  node.append(...children.flat(Infinity).filter((child) => child || child === 0));
  return node;
}

export const button = (text, onclick, attributes = {}) =>
  el("button", { type: "button", onclick, ...attributes }, text);

export const card = (title, ...children) => el("section", { class: "card" }, el("h2", {}, title), ...children);

export const bullets = (texts) => el("ul", {}, texts.map((text) => el("li", {}, text)));

export const pending = () => el("p", { class: "soft pending" }, "Working it out…");

export function lines(pairs) {
  const rows = pairs.map(([label, text]) => el("tr", {}, el("th", { scope: "row" }, label), el("td", {}, text)));
  return el("table", { class: "lines" }, el("tbody", {}, rows));
}

// A header that starts with > is aligned right.
export function table(headers, rows, className = "") {
  const align = (index) => (headers[index]?.startsWith(">") ? "n" : null);
  const head = el(
    "tr",
    {},
    headers.map((text, index) => el("th", { scope: "col", class: align(index) }, text.replace(/^>/, ""))),
  );
  const body = rows.map((row) =>
    el("tr", {}, row.map((cell, index) => el(index ? "td" : "th", { class: align(index) }, cell)))
  );
  const grid = el(
    "table",
    { class: `grid ${className}` },
    headers.length > 0 && el("thead", {}, head),
    el("tbody", {}, body),
  );
  return el("div", { class: "scroll" }, grid);
}

export function download(name, blob) {
  const link = el("a", { href: URL.createObjectURL(blob), download: name });
  link.click();
  setTimeout(() => URL.revokeObjectURL(link.href), 60000);
}

export function notify(text) {
  const notice = byId("notice");
  notice.replaceChildren(plain(text), " ", button("Dismiss", () => (notice.hidden = true)));
  notice.hidden = !text;
}

// For actions outside the edit loop: a failure is shown and changes nothing.
export const attempt = (action) => async (...given) => {
  try {
    notify("");
    await action(...given);
  } catch (error) {
    notify(error.message);
  }
};

// With `fromFolder` a folder is picked, whose files that function turns into one.
export function filePicker(text, label, onFile, fromFolder) {
  const input = el("input", { type: "file", hidden: true, "aria-label": label, webkitdirectory: Boolean(fromFolder) });
  input.addEventListener(
    "change",
    attempt(async () => {
      const files = [...input.files];
      try {
        if (files.length > 0) await onFile(fromFolder ? await fromFolder(files) : files[0]);
      } finally {
        input.value = "";
      }
    }),
  );
  return [button(text, () => input.click(), { id: `pick-${label}` }), input];
}

// Redraws a part of the page without losing the keyboard's place in it. If that place is gone, it is the answer's start.
export function redraw(container, children) {
  const focused = container.contains(document.activeElement) ? document.activeElement : null;
  container.replaceChildren(...children.flat(Infinity).filter(Boolean));
  if (focused) (byId(focused.id) ?? container.closest("#answer"))?.focus({ preventScroll: true });
}

// As `redraw`, but a select that has the focus stays in place, since a new one would forget the letters typed into it.
export function redrawAroundSelect(container, children) {
  const [fresh, kept] = [el("div", {}, children), document.activeElement];
  const twin = kept.matches("select") && container.contains(kept) && fresh.querySelector(`#${CSS.escape(kept.id)}`);
  if (!twin || twin.textContent !== kept.textContent || twin.selectedIndex !== kept.selectedIndex) {
    return redraw(container, [...fresh.childNodes]);
  }
  for (let [old, made] = [kept, twin]; old !== container; [old, made] = [old.parentNode, made.parentNode]) {
    const siblings = [...made.parentNode.childNodes];
    [...old.parentNode.childNodes].forEach((node) => node !== old && node.remove());
    old.before(...siblings.slice(0, siblings.indexOf(made)));
    old.after(...siblings.slice(siblings.indexOf(made) + 1));
  }
}

// The line at the foot of the window, which keeps the answer and its reservations in sight.
export function announce(text, tone = "") {
  byId("strip").className = tone;
  byId("strip").replaceChildren(el("a", { href: "#answer", tabindex: -1 }, text));
  byId("strip").hidden = !text;
}

const unfolded = new Map();

// A card that folds, and stays as the user left it when it is redrawn.
export function folding(title, { open = false, ...attributes }, ...children) {
  const node = el(
    "details",
    { class: "card", open: unfolded.get(title) ?? open, ...attributes },
    el("summary", { id: `fold-${title}` }, title),
    ...children,
  );
  let wasOpen = node.open;
  node.addEventListener("toggle", () => node.open !== wasOpen && unfolded.set(title, wasOpen = node.open));
  return node;
}
