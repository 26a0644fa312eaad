// Every kind, by the name that Python gives it.

import { finite } from "./finite/kind.js";
import { grammar } from "./grammar/kind.js";
import { pushdown } from "./pushdown/kind.js";
import { regex } from "./regex/kind.js";
import { turing } from "./turing/kind.js";

/** @import { DrawnKind, WrittenKind } from "./kind.js" */

/** @type {Record<string, DrawnKind<any, any>>} */
export const DRAWN_KINDS = { finite, pda: pushdown, tm: turing };

/** @type {Record<string, WrittenKind<any, any>>} */
export const WRITTEN_KINDS = { regex, grammar };

export const KINDS = { ...DRAWN_KINDS, ...WRITTEN_KINDS };
