// What the editor asks of a kind: how its rules are typed, drawn and saved.

/** @import { FiniteRules } from "./finite/rules.js" */
/** @import { ArrowPick, LabelPiece, Role, Work } from "./work.js" */

/**
 * What Python tells a workbench.
 * @typedef {object} WorkbenchData
 * @property {string} kind
 * @property {string} epsilon
 * @property {string[]} alphabet
 * @property {any} starter in the form that its simulator takes
 * @property {boolean} [free] any symbol may be typed
 * @property {boolean} [requireDfa]
 * @property {boolean} [takesAny] a Turing machine lists no alphabet
 * @property {[label: string, members: string[]][]} [groups]
 * @property {string[]} [symbols] those of all groups
 * @property {Record<string, string[]>} [classes]
 * @property {string[]} longSymbols of a stack or a tape
 * @property {any} conventions
 */

/**
 * @template Data the machine, as its simulator takes it
 * @typedef {object} Rules
 * @property {WorkbenchData} data
 * @property {Role[]} roles what a state can be
 * @property {string} example of a label
 * @property {string} help with typing one
 * @property {FiniteRules} [cells] where each state has a cell for each symbol, not a list of rules
 * @property {string} [heading] of the labels, in a list of rules
 * @property {string[]} [signs] those of a label that keyboards lack
 * @property {(work: Work) => {machine: Data, problems: string[], notices: string[]}} read
 *   as far as it can be read, with notices of what may be slips
 * @property {(work: Work) => LabelPiece[]} pieces
 * @property {(work: Work, pick: ArrowPick) => string} typed an arrow's label, to be edited
 * @property {(work: Work, pick: ArrowPick, text: string) => void} write it may throw a Mistake
 * @property {(work: Work, pick: ArrowPick) => void} erase
 * @property {(work: Work, old: string, name: string | undefined) => void} retarget
 *   after a state is renamed, or with no name removed
 * @property {(work: Work, rules: any[]) => void} fill with rules as `Data` has them
 * @property {(machine: Data) => Record<string, any>} entries the keys of its file
 * @property {(rows: any[][]) => any[]} fromRows the rules of a file, as `Data` has them
 * @property {(row: any[]) => string | undefined} sentence a row's label in a block, if it is plain
 */

export {};
