// Keeps a machine's axes in their order. JavaScript lists whole numbers first, and so would move an axis named 2.

const NUMBER_AS_KEY = /"\d+":/;
const STRING_AND_COLON = /("[^"\\]*(?:\\.[^"\\]*)*")(:?)/g;

/**
 * An object whose keys stay in this order, with any later ones after them.
 * @param {[string, unknown][]} entries
 */
export function inOrder(entries) {
  const names = entries.map(([name]) => name);
  /** @param {object} target */
  function ownKeys(target) {
    const remaining = names.filter((name) => Object.hasOwn(target, name));
    return [...new Set([...remaining, ...Reflect.ownKeys(target)])];
  }
  return new Proxy(Object.fromEntries(entries), { ownKeys });
}

/**
 * As JSON.parse, but axes stay in the text's order. While it is read, each key has a prefix that makes it no number.
 * @param {string} text
 * @returns {any}
 */
export function parsedInOrder(text) {
  if (!NUMBER_AS_KEY.test(text)) return JSON.parse(text);
  const prefixed = text.replace(STRING_AND_COLON, (whole, string, colon) => colon ? `"_${string.slice(1)}:` : whole);
  return JSON.parse(prefixed, (key, value) => {
    if (typeof value !== "object" || value === null || Array.isArray(value)) return value;
    /** @type {[string, unknown][]} */
    const entries = Object.entries(value).map(([name, item]) => [name.slice(1), item]);
    return key === "_axes" ? inOrder(entries) : Object.fromEntries(entries);
  });
}
