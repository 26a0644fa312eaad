// As much of a page as a Store looks at.

/** Newer versions of Node have a localStorage of their own, which can't be assigned to. */
export const setStorage = (get) =>
  Object.defineProperty(globalThis, "localStorage", { get, configurable: true });

/** An empty storage. Its items are the properties of the object returned. */
export function emptyStorage() {
  const items = {};
  const methods = {
    getItem: (key) => items[key] ?? null,
    setItem: (key, text) => Reflect.set(items, key, text),
    removeItem: (key) => Reflect.deleteProperty(items, key),
  };
  setStorage(() => Object.assign(Object.create(methods), items));
  return { items, methods };
}

/**
 * A new tab, with a widget for each block: "title/question", or "/question" for one with no title.
 * `hear` tells the tab of an event.
 */
export function tabWith(pathname, ...blocks) {
  const roots = blocks.map((block) => {
    const [key, config] = block.split("/");
    const status = { textContent: "" };
    const figure = { getAttribute: () => (key ? null : config) };
    const lookups = { querySelector: () => status, closest: () => figure };
    return { localName: "fsm-widget", isConnected: true, dataset: { key, config }, ...lookups };
  });
  const events = new EventTarget();
  globalThis.addEventListener = (type, listener) => events.addEventListener(type, listener);
  globalThis.document = { querySelectorAll: () => roots };
  globalThis.location = { pathname };
  return { roots, hear: (type) => events.dispatchEvent(new Event(type)) };
}
