// Saving a file to the reader's device, and choosing one from it.

import { html } from "./dom.js";
import { Mistake } from "./errors.js";

/** @type {(object: object) => string} with a line for each key and each rule */
function jsonText(object) {
  const entries = Object.entries(object).filter(([, value]) => value !== undefined);
  const lines = entries.map(([key, value]) => {
    const isRows = Array.isArray(value) && Array.isArray(value[0]);
    const rows = isRows ? value.map((row) => `\n    ${JSON.stringify(row)}`) : [];
    return `  ${JSON.stringify(key)}: ${isRows ? `[${rows}\n  ]` : JSON.stringify(value)}`;
  });
  return shielded(`{\n${lines.join(",\n")}\n}\n`);
}

/** @type {(text: string) => string} with escapes for what a reader of pasted text would tidy */
export const shielded = (text) =>
  text.replace(
    /(?![ \n])(?=[\0-\uffff])[\p{C}\p{Z}\p{M}‘’‚“”„]/gu,
    (character) => `\\u${character.charCodeAt(0).toString(16).padStart(4, "0")}`,
  );

/** @type {(name: string, object: object) => void} as JSON; the name gets its ending */
export function saveFile(name, object) {
  const link = document.createElement("a");
  link.href = URL.createObjectURL(new Blob([jsonText(object)], { type: "application/json" }));
  link.download = `${name.replace(/\.json$/, "").replace(/[^\p{L}\p{N}_-]+/gu, "-") || "answer"}.json`;
  link.click();
  setTimeout(() => URL.revokeObjectURL(link.href), 60_000);
}

/**
 * @returns {Promise<any>} the object in the JSON file that the reader picks; it stays pending if
 *   none is picked, and fails with a Mistake if the file holds no object
 */
export async function chooseFile() {
  const input = html("input", { type: "file", accept: ".json,application/json" });
  await new Promise((chosen) => {
    input.onchange = () => {
      if (input.files?.length) chosen(null);
    };
    input.click();
  });
  const [file] = input.files ?? [];
  try {
    const object = file.size < 2_000_000 && JSON.parse(await file.text());
    if (object?.constructor === Object) return object;
  } catch {
    // The error below covers this too.
  }
  throw new Mistake(
    `${file.name} is not a file that was saved here, or it is damaged. Nothing has changed.`,
  );
}
