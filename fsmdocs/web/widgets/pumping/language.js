// Whether a word is in the language that the game is about.

import { KINDS } from "../../kinds/table.js";

/**
 * @typedef {"in" | "out" | "loops" | "unfinished" | "undecided"} Membership only "out" is a rejection
 * @typedef {{kind: string, language: any, budget: number, epsilon: string}} GameConfig
 */

/** @type {(config: GameConfig, word: string[], share?: number) => Membership} of the budget */
export function membership({ kind, language, budget }, word, share = 1) {
  const { ending } = KINDS[kind].decider(language, Math.ceil(budget * share))(word);
  if (ending === "accepted") return "in";
  if (ending === "escapes") return "unfinished";
  return ending === "rejected" || ending === "halted" ? "out" : ending;
}
