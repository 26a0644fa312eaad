// Sentences for the reader; see fsmdocs/messages.py.

/**
 * A sentence, from a whole message with named slots: say("{state} is final.", { state }).
 * The result is text, never markup. Braces around anything but a name stay as they are.
 * @type {(message: string, slots?: Record<string, string | number>) => string}
 */
export function say(message, slots = {}) {
  return message.replace(/\{([A-Za-z_]\w*)\}/g, (_, name) => {
    if (!Object.hasOwn(slots, name)) throw new TypeError(`No value for {${name}} in: ${message}`);
    return String(slots[name]);
  });
}

/** @type {(items: string[], conjunction?: string) => string} */
export const listed = (items, conjunction = "and") =>
  [items.slice(0, -1).join(", "), items.at(-1)].filter(Boolean).join(` ${conjunction} `);

/** @type {(items: unknown[], one: string, many: string) => string} */
export const agree = (items, one, many) => (items.length === 1 ? one : many);

/** @type {(texts: string[]) => string} the first, if several are as long */
export const longestText = (texts) => texts.reduce((a, b) => (b.length > a.length ? b : a));
