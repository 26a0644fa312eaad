// Regular expressions made from the reader's own names and symbols.

/** @type {(text: string) => string} a pattern for just this text */
export const escapeRegex = (text) => text.replace(/[$()*+.?[\\\]^{|}]/g, "\\$&");

/** @type {(texts: string[]) => string} a pattern for the longest of these that fits */
export const longestOf = (texts) =>
  texts
    .toSorted((a, b) => b.length - a.length)
    .map(escapeRegex)
    .join("|") || "(?!)";
