// As much of a page as a Store looks at.

/** Newer versions of Node have a localStorage of their own, which can't be assigned to. */
export const setStorage = (get) =>
  Object.defineProperty(globalThis, "localStorage", { get, configurable: true });

/** A page with a widget for each key, and an empty storage. */
export function pageWith(pathname, ...keys) {
  const roots = keys.map((key) => ({ localName: "fsm-widget", dataset: { key } }));
  const items = new Map();
  globalThis.document = { querySelectorAll: () => roots };
  globalThis.location = { pathname };
  setStorage(() => ({
    getItem: (key) => items.get(key) ?? null,
    setItem: (key, text) => items.set(key, text),
    removeItem: (key) => items.delete(key),
  }));
  return { roots, items };
}
