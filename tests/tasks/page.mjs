// Marks answers as an exercise's page does, and saves each as "Save my answer" would.
// It reads a list of {config, answers} as JSON, and writes the results in the same order.

import { readFileSync } from "node:fs";
import { KINDS } from "../../fsmdocs/web/kinds/table.js";
import { workAsFile } from "../../fsmdocs/web/widgets/editor/machine-file.js";
import { AnswerKey } from "../../fsmdocs/web/widgets/exercise/answer-key.js";
import { Marking } from "../../fsmdocs/web/widgets/exercise/marking.js";
import { Trial } from "../../fsmdocs/web/widgets/exercise/trial.js";
import { finished } from "../web/helpers.mjs";
import { drawn, rulesFor } from "../web/workbench.mjs";

/** An answer is a text, the arrows of a machine, or a machine's data. */
function read(config, answer) {
  const kind = KINDS[config.kind];
  if (typeof answer === "string") {
    const { alphabet, notation } = config;
    const file = { [config.kind]: answer, plus: notation?.plus, classes: notation?.classes, alphabet };
    return { attempt: kind.attempt(answer, config), file };
  }
  if (!Array.isArray(answer)) return { attempt: kind.attempt(answer, config) };
  const rules = rulesFor(config.workbench);
  const work = drawn(rules, ...answer);
  return { attempt: kind.attempt(rules.read(work).machine, config), file: workAsFile(work, rules) };
}

function marked(config, answer) {
  const key = new AnswerKey(config.key, config.alphabet, config.groups);
  const { attempt, file } = read(config, answer);
  const own = config.listsOwnWords && finished(new Trial(attempt, key, config).ownWords());
  return { ...finished(new Marking(key, config).check(attempt)), file, own };
}

const tasks = JSON.parse(readFileSync(0, "utf8"));
const results = tasks.map(({ config, answers }) => answers.map((each) => marked(config, each)));
process.stdout.write(JSON.stringify(results));
