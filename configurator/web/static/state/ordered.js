// JavaScript lists the keys that are whole numbers first, so an axis named 2 would leave its place in a machine.

const NUMBER_AS_KEY = /"\d+":/;
const STRING = /("[^"\\]*(?:\\.[^"\\]*)*")(:?)/g;

// An object whose keys stay in this order, with any later ones after them.
export function inOrder(entries) {
  const names = entries.map(([name]) => name);
  const ownKeys = (
    target,
  ) => [...new Set([...names.filter((name) => Object.hasOwn(target, name)), ...Reflect.ownKeys(target)])];
  return new Proxy(Object.fromEntries(entries), { ownKeys });
}

// As JSON.parse, but axes stay in the text's order. While it is read, each key has a prefix that makes it no number.
export function parsed(text) {
  if (!NUMBER_AS_KEY.test(text)) return JSON.parse(text);
  const prefixed = text.replace(STRING, (whole, string, colon) => (colon ? `"_${string.slice(1)}:` : whole));
  return JSON.parse(prefixed, (key, value) => {
    if (typeof value !== "object" || value === null || Array.isArray(value)) return value;
    const entries = Object.entries(value).map(([name, item]) => [name.slice(1), item]);
    return key === "_axes" ? inOrder(entries) : Object.fromEntries(entries);
  });
}
