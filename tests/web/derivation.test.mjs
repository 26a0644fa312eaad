import { Grammar } from "../../fsmdocs/web/kinds/grammar/grammar.js";
import { GrammarNarration } from "../../fsmdocs/web/kinds/grammar/narration.js";
import { layOutTree } from "../../fsmdocs/web/kinds/grammar/tree.js";
import { checkScript } from "./topics.mjs";

function places(tree) {
  const parents = tree.map((node) => node.parent);
  const widths = tree.map((_, n) => 24 + (n % 3) * 40);
  const { xs, ys } = layOutTree(parents, widths);
  return { xs, ys };
}

checkScript("derivation", (config) => {
  const grammar = new Grammar(config.grammar, config.maxParseSteps);
  const { steps, trees } = new GrammarNarration(grammar, config.word, config);
  return { captions: steps.map((step) => step.caption), trees: trees.map(places) };
});
