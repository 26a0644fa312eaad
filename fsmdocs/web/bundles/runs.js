// For pages on which the reader types a word, or practises a construction.

import "./steps.js";
import { defineActivity } from "../core/elements.js";
import { FiniteRunner } from "../kinds/finite/runner.js";
import { GrammarRunner } from "../kinds/grammar/runner.js";
import { PushdownRunner } from "../kinds/pushdown/runner.js";
import { TuringRunner } from "../kinds/turing/runner.js";
import { Practice } from "../widgets/practice/practice.js";
import { SplitRunner } from "../widgets/pumping/split.js";

defineActivity("fsm-run", (root, config) =>
  new FiniteRunner(root, config.machine, config).open(config.word),
);
defineActivity("fsm-derive", (root, config) =>
  new GrammarRunner(root, config.grammar, config).open(config.word),
);
defineActivity("fsm-pushdown", (root, config) =>
  new PushdownRunner(root, config.machine, config).open(config.word),
);
defineActivity("fsm-turing", (root, config) =>
  new TuringRunner(root, config.machine, config).open(config.word, config.step ?? Infinity),
);
defineActivity("fsm-pumping", (root, config) =>
  new SplitRunner(root, config.machine, config).open(config.word),
);
defineActivity("fsm-practice", (root, config) => new Practice(root, config));
